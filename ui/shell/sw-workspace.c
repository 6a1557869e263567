/* The window below its header bar: the map, the lower pane and the side panel. */
#include "ui/shell/sw-workspace.h"

#include "ui/canvas/sw-canvas-pane.h"
#include "ui/common/sw-widgets.h"
#include "ui/editors/sw-editors.h"
#include "ui/shell/sw-guide.h"
#include "ui/shell/sw-preferences.h"
#include "ui/shell/sw-summary.h"
#include "ui/spectrum/sw-spectrum-view.h"
#include "ui/whatif/sw-scenario-runner.h"
#include "ui/whatif/sw-whatif.h"

#include <glib/gi18n.h>

struct _SwWorkspace {
  AdwBin parent_instance;

  SwSession *session;
  /* Where the user put the dividers, in terms that hold when the window is resized. */
  double map_share;
  int side_panel_width;
  gboolean placing;

  GtkPaned *columns, *rows;
  GtkWidget *map, *side_panel;
  GtkBox *summary_box;
  AdwBin *inspector_bin;
  AdwViewStack *pages;
  GtkToggleButton *enlarge_button;
  GtkProgressBar *progress;
};

G_DEFINE_FINAL_TYPE(SwWorkspace, sw_workspace, ADW_TYPE_BIN)

static const struct {
  const char *name, *title, *icon;
  GtkWidget *(*create)(SwSession *session);
} pages[] = {
    {"spectrum", N_("Spectrum"), "sw-page-spectrum-symbolic", sw_spectrum_view_new},
    {"connections", N_("Connections"), "sw-page-connections-symbolic", sw_connections_table_new},
    {"demands", N_("Demands"), "sw-page-demands-symbolic", sw_demands_table_new},
    {"links", N_("Links"), "sw-page-links-symbolic", sw_links_table_new},
    {"nodes", N_("Nodes"), "sw-page-nodes-symbolic", sw_nodes_table_new},
    {"whatif", N_("What If"), "sw-page-whatif-symbolic", sw_whatif_page_new},
};

static void divider_moved_cb(SwWorkspace *self, GParamSpec *pspec, GtkPaned *paned) {
  int position = gtk_paned_get_position(paned);
  if (self->placing || !gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  if (paned == self->rows)
    self->map_share = (double)position / MAX(gtk_widget_get_height(GTK_WIDGET(self)), 1);
  else
    self->side_panel_width = gtk_widget_get_width(GTK_WIDGET(self)) - position;
}

static void sw_workspace_measure(GtkWidget *widget, GtkOrientation orientation, int for_size,
                                 int *minimum, int *natural, int *minimum_baseline,
                                 int *natural_baseline) {
  gtk_widget_measure(adw_bin_get_child(ADW_BIN(widget)), orientation, -1, minimum, natural, NULL,
                     NULL);
}

static void sw_workspace_size_allocate(GtkWidget *widget, int width, int height, int baseline) {
  SwWorkspace *self = SW_WORKSPACE(widget);
  GtkWidget *child = adw_bin_get_child(ADW_BIN(self));
  self->placing = TRUE;
  gtk_paned_set_position(self->columns, width - self->side_panel_width);
  gtk_paned_set_position(self->rows, (int)(self->map_share * height + 0.5));
  gtk_widget_measure(child, GTK_ORIENTATION_HORIZONTAL, -1, NULL, NULL, NULL, NULL);
  gtk_widget_allocate(child, width, height, baseline, NULL);
  self->placing = FALSE;
}

static void sw_workspace_unmap(GtkWidget *widget) {
  SwWorkspace *self = SW_WORKSPACE(widget);
  g_settings_set_double(sw_preferences_get(), "map-share", CLAMP(self->map_share, 0, 1));
  g_settings_set_int(sw_preferences_get(), "side-panel-width", MAX(self->side_panel_width, 0));
  g_settings_set_boolean(sw_preferences_get(), "show-side-panel",
                         gtk_widget_get_visible(self->side_panel));
  GTK_WIDGET_CLASS(sw_workspace_parent_class)->unmap(widget);
}

static gboolean sw_workspace_grab_focus(GtkWidget *widget) {
  SwWorkspace *self = SW_WORKSPACE(widget);
  gtk_toggle_button_set_active(self->enlarge_button, FALSE);
  return gtk_widget_grab_focus(self->map);
}

static void sw_workspace_finalize(GObject *object) {
  g_object_unref(SW_WORKSPACE(object)->session);
  G_OBJECT_CLASS(sw_workspace_parent_class)->finalize(object);
}

static void sw_workspace_class_init(SwWorkspaceClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = sw_workspace_finalize;
  widget_class->measure = sw_workspace_measure;
  widget_class->size_allocate = sw_workspace_size_allocate;
  widget_class->unmap = sw_workspace_unmap;
  widget_class->grab_focus = sw_workspace_grab_focus;

  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/slotwise/Slotwise/shell/sw-workspace.ui");
  gtk_widget_class_bind_template_child(widget_class, SwWorkspace, columns);
  gtk_widget_class_bind_template_child(widget_class, SwWorkspace, rows);
  gtk_widget_class_bind_template_child(widget_class, SwWorkspace, side_panel);
  gtk_widget_class_bind_template_child(widget_class, SwWorkspace, summary_box);
  gtk_widget_class_bind_template_child(widget_class, SwWorkspace, inspector_bin);
  gtk_widget_class_bind_template_child(widget_class, SwWorkspace, pages);
  gtk_widget_class_bind_template_child(widget_class, SwWorkspace, enlarge_button);
  gtk_widget_class_bind_template_child(widget_class, SwWorkspace, progress);
}

static void sw_workspace_init(SwWorkspace *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_widget_set_layout_manager(GTK_WIDGET(self), NULL);
  self->map_share = g_settings_get_double(sw_preferences_get(), "map-share");
  self->side_panel_width = g_settings_get_int(sw_preferences_get(), "side-panel-width");
  gtk_widget_set_visible(self->side_panel,
                         g_settings_get_boolean(sw_preferences_get(), "show-side-panel"));
  sw_connect_swapped(self->columns, "notify::position", divider_moved_cb, self);
  sw_connect_swapped(self->rows, "notify::position", divider_moved_cb, self);
}

static void show_page(SwWorkspace *self, const char *name) {
  if (adw_view_stack_get_child_by_name(self->pages, name))
    adw_view_stack_set_visible_child_name(self->pages, name);
}

static void show_page_cb(GSimpleAction *action, GVariant *name, gpointer data) {
  SwWorkspace *self = data;
  show_page(self, g_variant_get_string(name, NULL));
  GtkWidget *page = adw_view_stack_get_visible_child(self->pages);
  if (!gtk_widget_grab_focus(page))
    gtk_widget_child_focus(page, GTK_DIR_TAB_FORWARD);
}

static void focus_map_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  gtk_widget_grab_focus(data);
}

static void add_toggle(GActionMap *map, const char *name, gpointer object, const char *property) {
  g_autoptr(GPropertyAction) action = g_property_action_new(name, object, property);
  g_action_map_add_action(map, G_ACTION(action));
}

static void add_actions(SwWorkspace *self, GActionMap *map) {
  static const GActionEntry entries[] = {{"show-page", show_page_cb, "s"},
                                         {"focus-map", focus_map_cb}};
  g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), self);
  add_toggle(map, "show-side-panel", self->side_panel, "visible");
  add_toggle(map, "enlarge-pane", self->enlarge_button, "active");
}

static void update_progress(SwWorkspace *self) {
  SwScenarioRunner *runner = sw_scenario_runner_get(self->session);
  gboolean several = sw_scenario_runner_is_solving(runner);
  gtk_widget_set_visible(GTK_WIDGET(self->progress),
                         several || sw_session_is_solving(self->session));
  gtk_progress_bar_set_fraction(self->progress, several ? sw_scenario_runner_get_progress(runner)
                                                        : sw_session_get_progress(self->session));
}

static void update_blocked_badge(SwWorkspace *self) {
  const SwResult *result = sw_session_get_result(self->session);
  guint n_blocked = result ? result->solution->n_blocked : 0;
  AdwViewStackPage *page = adw_view_stack_get_page(
      self->pages, adw_view_stack_get_child_by_name(self->pages, "connections"));
  adw_view_stack_page_set_badge_number(page, n_blocked);
  adw_view_stack_page_set_needs_attention(page, n_blocked > 0);
}

static void add_views(SwWorkspace *self) {
  self->map = sw_canvas_pane_new(self->session);
  gtk_paned_set_start_child(self->rows, self->map);
  g_object_bind_property(self->enlarge_button, "active", self->map, "visible",
                         G_BINDING_INVERT_BOOLEAN);
  for (guint i = 0; i < G_N_ELEMENTS(pages); i++)
    adw_view_stack_add_titled_with_icon(self->pages, pages[i].create(self->session), pages[i].name,
                                        _(pages[i].title), pages[i].icon);
  sw_stack_hide_pages_behind(self->pages);
  gtk_box_append(self->summary_box, sw_guide_new(self->session));
  gtk_box_append(self->summary_box, sw_summary_new(self->session));
  adw_bin_set_child(self->inspector_bin, sw_inspector_new(self->session));
}

GtkWidget *sw_workspace_new(GtkApplicationWindow *window, SwSession *session) {
  SwWorkspace *self = g_object_new(SW_TYPE_WORKSPACE, NULL);
  self->session = g_object_ref(session);
  add_views(self);
  add_actions(self, G_ACTION_MAP(window));
  sw_connect_swapped(session, "show-page", show_page, self);
  sw_connect_swapped(session, "progress", update_progress, self);
  sw_connect_swapped(session, "solving-changed", update_progress, self);
  sw_connect_swapped(sw_scenario_runner_get(session), "progress", update_progress, self);
  sw_connect_swapped(sw_session_get_document(session), "result-changed", update_blocked_badge,
                     self);
  return GTK_WIDGET(self);
}
