/* The entry that opens over a table's cell, and the explanation beside it of a refused value. */
#include "ui/common/sw-widgets.h"
#include "ui/editors/sw-table-private.h"
#include "ui/editors/sw-typing.h"
#include "ui/editors/sw-watch.h"

#include <glib/gi18n.h>

#define LEAST_ENTRY_WIDTH 110
#define MOST_ERROR_WIDTH 460

void sw_table_go_to_wanted_row(SwTable *self) {
  const SwListing *listing = sw_row_model_get_listing(self->model);
  if (!listing || sw_row_model_is_busy(self->model))
    return;
  if (self->wants_top_row && sw_listing_size(listing) > 0) {
    gtk_selection_model_select_item(GTK_SELECTION_MODEL(self->model), 0, TRUE);
    sw_table_focus_row(self, 0);
  }
  self->wants_top_row = FALSE;
  if (!self->wanted_id)
    return;
  g_autofree char *id = g_steal_pointer(&self->wanted_id);
  gint position = sw_listing_find(listing, id);
  if (position == SW_NONE || self->edited_id)
    return;
  if (self->wanted == SW_WANT_SHOWN)
    sw_table_scroll_to(self, position);
  else if (self->wanted == SW_WANT_FOCUSED)
    sw_table_focus_row(self, position);
  else
    sw_table_begin_edit(self, position, NULL);
}

void sw_table_want_row(SwTable *self, const char *id, SwWant how) {
  char *copy = g_strdup(id); /* `id` may belong to the listing that is about to go */
  if (gtk_widget_get_mapped(GTK_WIDGET(self)))
    sw_watch_flush(self);
  g_free(self->wanted_id);
  self->wanted_id = copy;
  self->wanted = how;
  if (gtk_widget_get_mapped(GTK_WIDGET(self)))
    sw_table_go_to_wanted_row(self);
}

void sw_table_begin_edit(SwTable *self, guint position, const char *typed) {
  const SwListing *listing = sw_row_model_get_listing(self->model);
  if (position >= sw_table_n_rows(self) || !sw_field_is_typed(self->cursor))
    return;
  sw_table_focus_row(self, position);
  self->edited_position = position;
  self->edited_id = g_strdup(sw_listing_id(listing, position));
  self->edited_text = sw_field_format(self->cursor, sw_listing_row(listing, position));

  GtkEditable *entry = GTK_EDITABLE(self->entry);
  gtk_editable_set_text(entry, typed ? typed : self->edited_text);
  gtk_entry_set_placeholder_text(self->entry, self->cursor->empty ? _(self->cursor->empty) : NULL);
  sw_widget_set_accessible_name(entry, _(self->cursor->title));
  sw_typing_complete_nodes(self->entry, self->cursor->type == SW_FIELD_NODE ? self->session : NULL);
  gtk_widget_show(GTK_WIDGET(entry));
  gtk_widget_grab_focus(GTK_WIDGET(entry));
  if (typed)
    gtk_editable_set_position(entry, -1);
}

void sw_table_cancel_edit(SwTable *self) {
  if (!self->edited_id)
    return;
  g_clear_pointer(&self->edited_id, g_free);
  g_clear_pointer(&self->edited_text, g_free);
  if (sw_typing_has_focus(self->entry))
    sw_table_focus_row(self, self->edited_position);
  sw_typing_show_error(GTK_WIDGET(self->entry), self->entry_error, NULL);
  gtk_widget_hide(GTK_WIDGET(self->entry));
}

static gboolean write_entry(SwTable *self, GError **error) {
  const char *text = gtk_editable_get_text(GTK_EDITABLE(self->entry));
  g_autoptr(SwTarget) target = sw_target_new_item(self->sheet->kind, self->edited_id);
  return g_str_equal(text, self->edited_text) ||
         sw_typing_write(self->session, target, self->cursor, text, error);
}

/* The row is followed by its id, since the new value may have moved it in a sorted table. */
static void finish_edit(SwTable *self, gint columns, gint rows) {
  g_autoptr(GError) error = NULL;
  if (!write_entry(self, &error)) {
    sw_typing_show_error(GTK_WIDGET(self->entry), self->entry_error, error->message);
    return;
  }
  guint position = self->edited_position + rows;
  g_autofree char *id = g_strdup(self->edited_id);
  if (rows != 0 && position < sw_table_n_rows(self)) {
    g_free(id);
    id = g_strdup(sw_listing_id(sw_row_model_get_listing(self->model), position));
    gtk_selection_model_select_item(GTK_SELECTION_MODEL(self->model), position, TRUE);
  }
  sw_table_cancel_edit(self);
  const SwEditField *next = columns != 0 ? sw_table_next_column(self, columns, TRUE) : NULL;
  sw_table_set_cursor(self, next);
  sw_table_want_row(self, id, next ? SW_WANT_EDITED : SW_WANT_FOCUSED);
}

static void activate_cb(SwTable *self) {
  finish_edit(self, 0, 0);
}

static gboolean key_pressed_cb(SwTable *self, guint keyval, guint keycode, GdkModifierType state) {
  if (!self->edited_id ||
      !gtk_widget_has_focus(GTK_WIDGET(gtk_editable_get_delegate(GTK_EDITABLE(self->entry)))))
    return GDK_EVENT_PROPAGATE;
  if (keyval == GDK_KEY_Escape)
    sw_table_cancel_edit(self);
  else if (keyval == GDK_KEY_Tab || keyval == GDK_KEY_ISO_Left_Tab)
    finish_edit(self, state & GDK_SHIFT_MASK ? -1 : 1, 0);
  else if (keyval == GDK_KEY_Up || keyval == GDK_KEY_Down)
    finish_edit(self, 0, keyval == GDK_KEY_Up ? -1 : 1);
  else
    return GDK_EVENT_PROPAGATE;
  return GDK_EVENT_STOP;
}

void sw_table_leave_edit(SwTable *self) {
  g_autoptr(GError) error = NULL;
  if (self->edited_id && !write_entry(self, &error))
    sw_session_tell(self->session, error->message, FALSE);
  sw_table_cancel_edit(self);
}

static void focus_left_cb(SwTable *self) {
  if (!sw_typing_has_focus(self->entry))
    sw_table_leave_edit(self);
}

static void text_changed_cb(SwTable *self) {
  sw_typing_show_error(GTK_WIDGET(self->entry), self->entry_error, NULL);
}

/* On its cell, but never under the header or outside the table when the cell scrolls away. */
static GdkRectangle place_entry(SwTable *self) {
  GtkWidget *overlay = GTK_WIDGET(self->overlay);
  GtkWidget *cell = sw_table_cursor_cell(self, self->edited_position);
  graphene_rect_t list = GRAPHENE_RECT_INIT(0, 0, 0, 0), bounds;
  if (!gtk_widget_compute_bounds(self->list, overlay, &list) || !cell ||
      !gtk_widget_compute_bounds(cell, overlay, &bounds))
    bounds = GRAPHENE_RECT_INIT(0, 0, 0, 0);

  GtkRequisition least;
  gtk_widget_get_preferred_size(GTK_WIDGET(self->entry), &least, NULL);
  GdkRectangle place = {.width = MAX(MAX((gint)bounds.size.width, LEAST_ENTRY_WIDTH), least.width),
                        .height = MAX((gint)bounds.size.height, least.height)};
  place.x = MAX(0, MIN((gint)bounds.origin.x, gtk_widget_get_width(overlay) - place.width));
  place.y = MAX((gint)list.origin.y,
                MIN((gint)bounds.origin.y, gtk_widget_get_height(overlay) - place.height));
  return place;
}

static GdkRectangle place_error(SwTable *self, GdkRectangle entry) {
  GtkWidget *label = GTK_WIDGET(self->entry_error), *overlay = GTK_WIDGET(self->overlay);
  GdkRectangle place;
  gtk_widget_measure(label, GTK_ORIENTATION_HORIZONTAL, -1, NULL, &place.width, NULL, NULL);
  place.width = MIN(place.width, MOST_ERROR_WIDTH);
  gtk_widget_measure(label, GTK_ORIENTATION_VERTICAL, place.width, &place.height, NULL, NULL, NULL);
  place.x = MAX(0, MIN(entry.x, gtk_widget_get_width(overlay) - place.width));
  place.y = entry.y + entry.height;
  if (place.y + place.height > gtk_widget_get_height(overlay))
    place.y = MAX(0, entry.y - place.height);
  return place;
}

static gboolean place_cb(SwTable *self, GtkWidget *child, GdkRectangle *place) {
  GdkRectangle entry = place_entry(self);
  *place = child == GTK_WIDGET(self->entry) ? entry : place_error(self, entry);
  return TRUE;
}

static void scrolled_cb(SwTable *self) {
  if (self->edited_id)
    gtk_widget_queue_allocate(GTK_WIDGET(self->overlay));
}

void sw_table_init_editing(SwTable *self) {
  g_signal_connect_swapped(self->overlay, "get-child-position", G_CALLBACK(place_cb), self);
  g_signal_connect_swapped(self->entry, "activate", G_CALLBACK(activate_cb), self);
  g_signal_connect_swapped(self->entry, "changed", G_CALLBACK(text_changed_cb), self);
  sw_connect_swapped(gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(self->view)), "value-changed",
                     scrolled_cb, self);

  GtkEventController *keys = gtk_event_controller_key_new();
  gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(key_pressed_cb), self);
  gtk_widget_add_controller(GTK_WIDGET(self->entry), keys);

  GtkEventController *focus = gtk_event_controller_focus_new();
  g_signal_connect_swapped(focus, "leave", G_CALLBACK(focus_left_cb), self);
  gtk_widget_add_controller(GTK_WIDGET(self->entry), focus);
}
