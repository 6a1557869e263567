/* The keys and clicks of a table, beyond those with which GTK moves through rows and selects. */
#include "ui/editors/sw-table-private.h"
#include "ui/editors/sw-watch.h"

#define COMMAND_KEYS (GDK_CONTROL_MASK | GDK_ALT_MASK | GDK_SUPER_MASK)

/* GTK 4.8 would visit every row on the way out. */
static void tab_out(SwTable *self, GtkDirectionType direction) {
  GtkWidget *view = GTK_WIDGET(self->view);
  gtk_widget_set_can_focus(view, FALSE);
  g_signal_emit_by_name(gtk_widget_get_root(view), "move-focus", direction);
  gtk_widget_set_can_focus(view, TRUE);
}

static gboolean type_into_cell(SwTable *self, guint position, gunichar character) {
  if (character == ' ' && self->cursor->type == SW_FIELD_FLAG) {
    sw_table_activate_cell(self, position);
    return GDK_EVENT_STOP;
  }
  if (!g_unichar_isgraph(character) || !sw_field_is_typed(self->cursor))
    return GDK_EVENT_PROPAGATE;
  char typed[8] = {0};
  g_unichar_to_utf8(character, typed);
  sw_table_begin_edit(self, position, typed);
  return GDK_EVENT_STOP;
}

static gboolean key_pressed_cb(SwTable *self, guint keyval, guint keycode, GdkModifierType state) {
  /* Ctrl+C may follow Ctrl+A before the actions have heard of the new selection. */
  sw_watch_flush(self);
  guint position = sw_table_focused_row(self);
  gboolean shift = (state & GDK_SHIFT_MASK) != 0;
  gint right = gtk_widget_get_direction(GTK_WIDGET(self)) == GTK_TEXT_DIR_RTL ? -1 : 1;
  if (state & COMMAND_KEYS)
    return GDK_EVENT_PROPAGATE;
  if (keyval == GDK_KEY_Left || keyval == GDK_KEY_Right)
    sw_table_set_cursor(
        self, sw_table_next_column(self, keyval == GDK_KEY_Right ? right : -right, FALSE));
  else if (keyval == GDK_KEY_Return || keyval == GDK_KEY_KP_Enter || keyval == GDK_KEY_F2)
    sw_table_activate_cell(self, position);
  else if (keyval == GDK_KEY_BackSpace)
    sw_table_begin_edit(self, position, "");
  else if (keyval == GDK_KEY_Menu || (keyval == GDK_KEY_F10 && shift))
    sw_table_show_menu(self, position, NULL);
  else if (keyval == GDK_KEY_Tab || keyval == GDK_KEY_ISO_Left_Tab)
    tab_out(self, shift ? GTK_DIR_TAB_BACKWARD : GTK_DIR_TAB_FORWARD);
  else
    return type_into_cell(self, position, gdk_keyval_to_unicode(keyval));
  return GDK_EVENT_STOP;
}

static SwCellView *cell_at(SwTable *self, double x, double y) {
  GtkWidget *picked = gtk_widget_pick(self->list, x, y, GTK_PICK_DEFAULT);
  return SW_IS_CELL_VIEW(picked) ? SW_CELL_VIEW(picked) : NULL;
}

static void pressed_cb(GtkGestureSingle *click, gint n_press, double x, double y, SwTable *self) {
  sw_table_leave_edit(self);
  SwCellView *cell = cell_at(self, x, y);
  if (cell)
    sw_table_set_cursor(self, sw_cell_view_get_field(cell));
  if (gtk_gesture_single_get_current_button(click) != GDK_BUTTON_SECONDARY)
    return;
  gtk_gesture_set_state(GTK_GESTURE(click), GTK_EVENT_SEQUENCE_CLAIMED);
  gtk_widget_translate_coordinates(self->list, GTK_WIDGET(self), x, y, &x, &y);
  sw_table_show_menu(self, cell ? sw_cell_view_get_position(cell) : GTK_INVALID_LIST_POSITION,
                     &(GdkRectangle){(gint)x, (gint)y, 1, 1});
}

/* On release, because a row takes the focus when it is pressed. */
static void released_cb(GtkGestureSingle *click, gint n_press, double x, double y, SwTable *self) {
  SwCellView *cell = cell_at(self, x, y);
  GdkModifierType state = gtk_event_controller_get_current_event_state(GTK_EVENT_CONTROLLER(click));
  if (!cell || gtk_gesture_single_get_current_button(click) != GDK_BUTTON_PRIMARY ||
      (state & (COMMAND_KEYS | GDK_SHIFT_MASK)))
    return;
  gtk_widget_translate_coordinates(self->list, GTK_WIDGET(cell), x, y, &x, &y);
  if (n_press != (sw_cell_view_is_on_check(cell, x) ? 1 : 2))
    return;
  guint position = sw_cell_view_get_position(cell);
  gtk_selection_model_select_item(GTK_SELECTION_MODEL(self->model), position, TRUE);
  sw_table_activate_cell(self, position);
}

static gboolean search_key_cb(SwTable *self, guint keyval) {
  if (keyval != GDK_KEY_Down && keyval != GDK_KEY_Return && keyval != GDK_KEY_KP_Enter)
    return GDK_EVENT_PROPAGATE;
  g_signal_emit_by_name(self->search, "search-changed");
  self->wants_top_row = TRUE;
  sw_table_go_to_wanted_row(self);
  return GDK_EVENT_STOP;
}

static void stop_search_cb(SwTable *self) {
  sw_table_clear_search(self);
  sw_table_focus_row(self, 0);
}

static void capture_keys(SwTable *self, gpointer widget, GCallback pressed) {
  GtkEventController *keys = gtk_event_controller_key_new();
  gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
  g_signal_connect_swapped(keys, "key-pressed", pressed, self);
  gtk_widget_add_controller(widget, keys);
}

void sw_table_init_input(SwTable *self) {
  capture_keys(self, self->view, G_CALLBACK(key_pressed_cb));
  capture_keys(self, self->search, G_CALLBACK(search_key_cb));
  g_signal_connect_swapped(self->search, "stop-search", G_CALLBACK(stop_search_cb), self);

  GtkEventController *click = g_object_new(GTK_TYPE_GESTURE_CLICK, "button", 0, "propagation-phase",
                                           GTK_PHASE_CAPTURE, NULL);
  g_signal_connect(click, "pressed", G_CALLBACK(pressed_cb), self);
  g_signal_connect(click, "released", G_CALLBACK(released_cb), self);
  gtk_widget_add_controller(self->list, click);
}
