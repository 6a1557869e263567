/* The state of a table, shared by the files that make it up. From the bottom:
 *
 *   sw-table-columns.c     columns, cells, sorting and the cursor
 *   sw-table-editing.c     the entry over a cell
 *   sw-table-clipboard.c   copying and pasting
 *   sw-table-actions.c     what can be done to the selected rows
 *   sw-table-menu.c        the menus that offer it
 *   sw-table-input.c       keys and clicks
 *   sw-table.c             the widget, and keeping it up to date */
#pragma once

#include "app/edit/sw-target.h"
#include "ui/editors/sw-cell-view.h"
#include "ui/editors/sw-row-model.h"

#include <adwaita.h>

#define SW_TYPE_TABLE (sw_table_get_type())
G_DECLARE_FINAL_TYPE(SwTable, sw_table, SW, TABLE, GtkBox)

typedef enum {
  SW_WANT_SHOWN,
  SW_WANT_FOCUSED,
  SW_WANT_EDITED,
} SwWant;

struct _SwTable {
  GtkBox parent;
  SwSession *session;
  const SwEditSheet *sheet;
  SwRowModel *model;
  SwRowQuery query;
  GSimpleActionGroup *actions; /* "table.*" */

  GtkStack *bars, *pages;
  GtkWidget *search, *crossing, *add, *paste, *empty_add, *empty_solve, *empty_traffic;
  GtkLabel *count, *empty_title, *empty_text;
  GtkOverlay *overlay;
  GtkColumnView *view;
  GtkWidget *list; /* the view's rows, without its header */
  GtkWidget *add_bar, *menu;

  GHashTable *cells;         /* every SwCellView that shows a row */
  SwCellLook look;           /* as far as all rows share it */
  const SwEditField *cursor; /* the column that keys act on */

  /* Once the listing is up to date: the row to scroll to, and whether to focus or edit it. */
  char *wanted_id;
  SwWant wanted;
  gboolean wants_top_row; /* to select it, whichever it is */

  GtkEntry *entry;
  GtkLabel *entry_error;
  char *edited_id, *edited_text; /* while the entry is open: its row, and the text it began with */
  guint edited_position;
};

/* sw-table-columns.c */
void sw_table_add_columns(SwTable *self);
/* Shows the columns that apply, and reads every cell again. */
void sw_table_refresh_cells(SwTable *self);
void sw_table_sort(SwTable *self, const SwEditField *field, gboolean descending);
void sw_table_clear_search(SwTable *self);
guint sw_table_n_rows(SwTable *self);
void sw_table_set_cursor(SwTable *self, const SwEditField *field);
/* The next column to either side of the cursor, or NULL. */
const SwEditField *sw_table_next_column(SwTable *self, gint step, gboolean typed_only);
/* The cursor's cell in a row; NULL if the row is far out of view. */
GtkWidget *sw_table_cursor_cell(SwTable *self, guint position);
/* GTK_INVALID_LIST_POSITION if no row has the focus. */
guint sw_table_focused_row(SwTable *self);
void sw_table_scroll_to(SwTable *self, guint position);
void sw_table_focus_row(SwTable *self, guint position);

/* sw-table-editing.c */
void sw_table_init_editing(SwTable *self);
/* Opens the entry on the cursor's cell, with `typed` or else the cell's text. */
void sw_table_begin_edit(SwTable *self, guint position, const char *typed);
void sw_table_cancel_edit(SwTable *self);
/* Commits what was typed; a refused value is dropped, and the planner told. */
void sw_table_leave_edit(SwTable *self);
/* Goes to a row as soon as the listing is up to date, if it has the row. */
void sw_table_want_row(SwTable *self, const char *id, SwWant how);
void sw_table_go_to_wanted_row(SwTable *self);

/* sw-table-clipboard.c */
void sw_table_copy(SwTable *self);
/* A column of numbers goes into the cursor's column, if that takes numbers; all else is rows. */
void sw_table_paste(SwTable *self);

/* sw-table-actions.c */
void sw_table_init_actions(SwTable *self);
void sw_table_update_actions(SwTable *self);
SwTarget *sw_table_target_selected(SwTable *self);
/* Tells the planner if the value is refused. */
void sw_table_write_selected(SwTable *self, const SwEditField *field, const char *text);
gboolean sw_table_can_fill_down(SwTable *self);

/* sw-table-menu.c */
/* Opens the entry on the cursor's cell; or flips its flag, or offers its choices, for all selected
 * rows. */
void sw_table_activate_cell(SwTable *self, guint position);
/* `at` is in the table's coordinates; NULL for the cursor's cell. */
void sw_table_show_menu(SwTable *self, guint position, const GdkRectangle *at);

/* sw-table-input.c */
void sw_table_init_input(SwTable *self);
