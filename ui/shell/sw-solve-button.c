/* The button that says Solve, or Stop during a solve. */
#include "ui/shell/sw-solve-button.h"

#include "ui/common/sw-widgets.h"
#include "ui/shell/sw-solve-settings.h"

#include <glib/gi18n.h>

static void show_state(AdwSplitButton *button, gboolean solving) {
  gtk_stack_set_visible_child_name(GTK_STACK(adw_split_button_get_child(button)),
                                   solving ? "stop" : "solve");
  gtk_actionable_set_action_name(GTK_ACTIONABLE(button), solving ? "win.stop" : "win.solve");
  gtk_widget_set_tooltip_text(GTK_WIDGET(button),
                              solving ? _("Stop, and keep the best result so far")
                                      : _("Find a path and a block of spectrum for every demand"));
  gtk_widget_remove_css_class(GTK_WIDGET(button),
                              solving ? "suggested-action" : "destructive-action");
  gtk_widget_add_css_class(GTK_WIDGET(button), solving ? "destructive-action" : "suggested-action");
  sw_split_button_set_names(button, solving ? _("Stop") : _("Solve"), _("Solver Settings"));
}

static void stop_enabled_cb(AdwSplitButton *button, const char *action, gboolean enabled) {
  show_state(button, enabled);
}

GtkWidget *sw_solve_button_new(GtkApplicationWindow *window, SwSession *session) {
  /* A stack is as wide as its widest word, so the button stays under the pointer. */
  GtkStack *words = GTK_STACK(gtk_stack_new());
  gtk_stack_add_named(words, gtk_label_new(_("Solve")), "solve");
  gtk_stack_add_named(words, gtk_label_new(_("Stop")), "stop");
  sw_stack_hide_pages_behind(words);
  AdwSplitButton *button = g_object_new(ADW_TYPE_SPLIT_BUTTON, "child", words, "popover",
                                        sw_solve_settings_new(session), NULL);
  gtk_widget_add_css_class(GTK_WIDGET(button), "solve");
  sw_connect_swapped(window, "action-enabled-changed::stop", stop_enabled_cb, button);
  show_state(button, FALSE);
  return GTK_WIDGET(button);
}
