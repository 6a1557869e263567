/* One field of one row in a table: text, a check mark or a connection's bar. GTK keeps some 200
 * rows of these alive, so a cell has a fixed size and lays out its text only when it is drawn. */
#pragma once

#include "app/edit/sw-edit-sheet.h"

#include <gtk/gtk.h>

#define SW_TYPE_CELL_VIEW (sw_cell_view_get_type())
G_DECLARE_FINAL_TYPE(SwCellView, sw_cell_view, SW, CELL_VIEW, GtkWidget)

typedef struct {
  gboolean in_trouble;  /* blocked or down */
  gboolean out_of_date; /* the row's result answers an older plan */
  guint n_slots;        /* that a bar spans */
} SwCellLook;

GtkWidget *sw_cell_view_new(const SwEditField *field);
const SwEditField *sw_cell_view_get_field(SwCellView *self);

/* GTK_INVALID_LIST_POSITION while it shows no row. */
guint sw_cell_view_get_position(SwCellView *self);
void sw_cell_view_set_position(SwCellView *self, guint position);
/* Reads the value; the cell keeps what it needs. */
void sw_cell_view_show(SwCellView *self, SwRow row, SwCellLook look);

/* Whether `x`, in the cell's coordinates, is on its check mark. */
gboolean sw_cell_view_is_on_check(SwCellView *self, double x);
