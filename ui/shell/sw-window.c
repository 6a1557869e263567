/* The window: puts its parts together. */
#include "ui/common/sw-widgets.h"
#include "ui/editors/sw-editors.h"
#include "ui/import/sw-import.h"
#include "ui/shell/sw-preferences.h"
#include "ui/shell/sw-shortcuts.h"
#include "ui/shell/sw-solve-button.h"
#include "ui/shell/sw-start-page.h"
#include "ui/shell/sw-window-private.h"
#include "ui/shell/sw-workspace.h"
#include "ui/spectrum/sw-export.h"
#include "ui/whatif/sw-whatif.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE(SwWindow, sw_window, ADW_TYPE_APPLICATION_WINDOW)

static void restore_size(SwWindow *self) {
  int width, height;
  g_settings_get(sw_preferences_get(), "window-size", "(ii)", &width, &height);
  /* The size may come from a larger screen. */
  GListModel *monitors = gdk_display_get_monitors(gtk_widget_get_display(GTK_WIDGET(self)));
  g_autoptr(GdkMonitor) monitor = g_list_model_get_item(monitors, 0);
  GdkRectangle screen = {0, 0, width, height};
  if (monitor)
    gdk_monitor_get_geometry(monitor, &screen);
  gtk_window_set_default_size(GTK_WINDOW(self), CLAMP(width, 1, screen.width),
                              CLAMP(height, 1, screen.height));
  if (g_settings_get_boolean(sw_preferences_get(), "window-maximised"))
    gtk_window_maximize(GTK_WINDOW(self));
}

static void remember_size(SwWindow *self) {
  int width, height;
  gtk_window_get_default_size(GTK_WINDOW(self), &width, &height);
  g_settings_set(sw_preferences_get(), "window-size", "(ii)", width, height);
  g_settings_set_boolean(sw_preferences_get(), "window-maximised",
                         gtk_window_is_maximized(GTK_WINDOW(self)));
}

static void sw_window_unmap(GtkWidget *widget) {
  remember_size(SW_WINDOW(widget));
  GTK_WIDGET_CLASS(sw_window_parent_class)->unmap(widget);
}

static void sw_window_finalize(GObject *object) {
  SwWindow *self = SW_WINDOW(object);
  g_clear_weak_pointer(&self->toast);
  g_clear_weak_pointer(&self->close_question);
  g_object_unref(self->lifetime);
  g_object_unref(self->autosave);
  g_object_unref(self->storage);
  g_object_unref(self->session);
  G_OBJECT_CLASS(sw_window_parent_class)->finalize(object);
}

static void sw_window_class_init(SwWindowClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = sw_window_finalize;
  widget_class->unmap = sw_window_unmap;

  g_type_ensure(SW_TYPE_START_PAGE);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/slotwise/Slotwise/shell/sw-window.ui");
  gtk_widget_class_bind_template_child(widget_class, SwWindow, toasts);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, screens);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, title);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, title_box);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, solve_box);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, plan_box);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, spinner);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, undo_button);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, redo_button);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, open_button);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, plan_menu);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, app_menu);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, recent_menu);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, examples_menu);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, disk_bar);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, disk_label);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, reload_button);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, draft_bar);
  gtk_widget_class_bind_template_child(widget_class, SwWindow, draft_label);
}

static void sw_window_init(SwWindow *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  sw_stack_hide_pages_behind(self->screens);
  g_menu_append_section(self->plan_menu, NULL, G_MENU_MODEL(self->app_menu));
  g_autoptr(SwPlan) plan = sw_plan_new();
  g_autoptr(SwProject) project = sw_project_new(plan);
  self->session = sw_session_new(project);
  self->document = sw_session_get_document(self->session);
  self->storage = sw_storage_new(self->document);
  self->autosave = sw_autosave_new(self->document, self->storage);
  self->lifetime = g_cancellable_new();
}

static void add_parts(SwWindow *self) {
  GtkApplicationWindow *window = GTK_APPLICATION_WINDOW(self);
  sw_editors_add_actions(window, self->session);
  sw_export_add_actions(window, self->session);
  sw_import_add_actions(window, self->session);
  sw_whatif_add_actions(window, self->session);
  gtk_box_append(self->title_box, sw_scenario_switcher_new(self->session));
  gtk_box_append(self->solve_box, sw_solve_button_new(window, self->session));
  self->workspace = sw_workspace_new(window, self->session);
  gtk_box_append(self->plan_box, self->workspace);
  sw_split_button_set_names(self->open_button, _("Open"), _("Recent Files and Examples"));
}

SwWindow *sw_window_new(GtkApplication *application) {
  SwWindow *self = g_object_new(SW_TYPE_WINDOW, "application", application, NULL);
  /* A group of its own, so that one window's dialog does not freeze the others. */
  g_autoptr(GtkWindowGroup) group = gtk_window_group_new();
  gtk_window_group_add_window(group, GTK_WINDOW(self));
  add_parts(self);
  sw_window_init_status(self);
  sw_window_init_saving(self);
  sw_window_init_opening(self);
  sw_window_init_actions(self);
  sw_shortcuts_attach(GTK_WIDGET(self));
  restore_size(self);
  return self;
}
