/* Small parts that the inspector, the tables and the dialogs are built from. */
#pragma once

#include "ui/editors/sw-watch.h"

#include <adwaita.h>

#define SW_EDITORS_RESOURCE(name) "/org/slotwise/Slotwise/editors/" name

void sw_editors_load_style(void);

/* A vertical box. */
GtkBox *sw_column_new(gint spacing);
/* Removes every child, first taking the focus out so that what was being typed is committed. */
void sw_box_clear(GtkBox *box);
/* Appends a sw_paragraph_new(). */
GtkWidget *sw_box_add_text(GtkBox *box, const char *css_class, const char *format, ...)
    G_GNUC_PRINTF(3, 4);
/* Appends the title of what follows. */
void sw_box_add_title(GtkBox *box, const char *title);

/* A flat button with a title at its start and a dim detail at its end, both plain text. */
GtkWidget *sw_line_button_new(const char *title, const char *detail);
/* The same, which selects an item when it is clicked. */
GtkWidget *sw_item_button_new(SwSession *session, SwKind kind, guint index, const SwPlan *plan,
                              const char *detail);

/* A column that `fill` fills anew whenever something `watched` changes, with the focus kept on the
 * child in the same place. `ids` (may be NULL) are copied and passed on. */
typedef void (*SwFillFunc)(GtkBox *box, SwSession *session, char **ids);
GtkWidget *sw_section_new(SwSession *session, SwWatched watched, char **ids, SwFillFunc fill);
/* The ids of the section that a widget is in. */
char **sw_section_get_ids(gpointer widget);
