/* Brings a focused control back into view. */
#include "ui/shell/sw-stray-focus.h"

#include <gtk/gtk.h>

static gboolean may_open_menu(GtkWidget *focus, guint keyval, GdkModifierType state) {
  if (keyval == GDK_KEY_Menu || (keyval == GDK_KEY_F10 && (state & GDK_SHIFT_MASK)))
    return TRUE;
  return !GTK_IS_TEXT(focus) && !GTK_IS_TEXT_VIEW(focus) &&
         (keyval == GDK_KEY_space || keyval == GDK_KEY_Return || keyval == GDK_KEY_KP_Enter);
}

/* Returns whether none of the stretch was in view. */
static gboolean scroll_back(GtkAdjustment *adjustment, double start, double length) {
  if (start + length > 0 && start < gtk_adjustment_get_page_size(adjustment))
    return FALSE;
  start += gtk_adjustment_get_value(adjustment);
  gtk_adjustment_clamp_page(adjustment, start, start + length);
  return TRUE;
}

static gboolean key_pressed_cb(GtkWindow *window, guint keyval, guint keycode,
                               GdkModifierType state) {
  GtkWidget *focus = gtk_window_get_focus(window);
  GtkWidget *viewport = focus ? gtk_widget_get_ancestor(focus, GTK_TYPE_VIEWPORT) : NULL;
  graphene_rect_t bounds;
  if (!viewport || gtk_widget_get_native(focus) != gtk_widget_get_native(viewport) ||
      !may_open_menu(focus, keyval, state) ||
      !gtk_widget_compute_bounds(focus, viewport, &bounds) || graphene_rect_get_area(&bounds) == 0)
    return GDK_EVENT_PROPAGATE;
  GtkScrollable *scrollable = GTK_SCROLLABLE(viewport);
  return scroll_back(gtk_scrollable_get_hadjustment(scrollable), bounds.origin.x,
                     bounds.size.width) |
         scroll_back(gtk_scrollable_get_vadjustment(scrollable), bounds.origin.y,
                     bounds.size.height);
}

static void windows_changed_cb(GListModel *windows, guint position, guint removed, guint added) {
  for (guint i = 0; i < added; i++) {
    g_autoptr(GtkWidget) window = g_list_model_get_item(windows, position + i);
    GtkEventController *keys = gtk_event_controller_key_new();
    gtk_event_controller_set_propagation_phase(keys, GTK_PHASE_CAPTURE);
    g_signal_connect_swapped(keys, "key-pressed", G_CALLBACK(key_pressed_cb), window);
    gtk_widget_add_controller(window, keys);
  }
}

void sw_stray_focus_watch(void) {
  g_signal_connect(gtk_window_get_toplevels(), "items-changed", G_CALLBACK(windows_changed_cb),
                   NULL);
}
