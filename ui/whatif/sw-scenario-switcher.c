/* The header bar's button that names the scenario in view, and lists them all. */
#include "app/analysis/sw-compare.h"
#include "ui/common/sw-widgets.h"
#include "ui/whatif/sw-scenario-details.h"
#include "ui/whatif/sw-scenario-runner.h"
#include "ui/whatif/sw-whatif-pages.h"
#include "ui/whatif/sw-whatif.h"

#define SW_TYPE_SCENARIO_SWITCHER (sw_scenario_switcher_get_type())
G_DECLARE_FINAL_TYPE(SwScenarioSwitcher, sw_scenario_switcher, SW, SCENARIO_SWITCHER, AdwBin)

struct _SwScenarioSwitcher {
  AdwBin parent_instance;

  SwSession *session;
  gboolean updating;

  GtkMenuButton *button;
  GtkListBox *list;
  GtkStack *stack;
  GtkWidget *title, *popover, *base_notice, *details;
};

G_DEFINE_FINAL_TYPE(SwScenarioSwitcher, sw_scenario_switcher, ADW_TYPE_BIN)

static GtkWidget *line_new(void) {
  return g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END,
                      "max-width-chars", 1, NULL);
}

static GtkListBoxRow *append_row(GtkListBox *list) {
  GtkWidget *status = line_new();
  gtk_widget_set_css_classes(status, (const char *[]){"caption", "dim-label", NULL});
  GtkBox *box = g_object_new(GTK_TYPE_BOX, "orientation", GTK_ORIENTATION_VERTICAL, "margin-top", 4,
                             "margin-bottom", 4, NULL);
  gtk_box_append(box, line_new());
  gtk_box_append(box, status);
  GtkWidget *row = g_object_new(GTK_TYPE_LIST_BOX_ROW, "child", box, NULL);
  gtk_list_box_append(list, row);
  return GTK_LIST_BOX_ROW(row);
}

/* Rows are kept and filled again, so that the keyboard focus stays where it is. */
static void update_list(SwScenarioSwitcher *self, const SwProject *project, guint in_view) {
  gint n_scenarios = (gint)sw_project_n_scenarios(project);
  GtkListBoxRow *row;
  self->updating = TRUE;
  while ((row = gtk_list_box_get_row_at_index(self->list, n_scenarios)))
    gtk_list_box_remove(self->list, GTK_WIDGET(row));
  for (gint i = 0; i < n_scenarios; i++) {
    if (!(row = gtk_list_box_get_row_at_index(self->list, i)))
      row = append_row(self->list);
    const char *name = sw_project_scenario_name(project, i);
    g_autofree char *status = sw_scenario_dup_status(project, i);
    GtkWidget *box = gtk_list_box_row_get_child(row);
    sw_label_set_in_order(gtk_widget_get_first_child(box), name);
    gtk_label_set_text(GTK_LABEL(gtk_widget_get_last_child(box)), status);
    sw_widget_set_accessible_name(row, name);
  }
  gtk_list_box_select_row(self->list, gtk_list_box_get_row_at_index(self->list, (gint)in_view));
  self->updating = FALSE;
}

static void update(SwScenarioSwitcher *self) {
  SwDocument *document = sw_session_get_document(self->session);
  const SwProject *project = sw_document_get_project(document);
  guint scenario = sw_document_get_scenario(document);
  sw_label_set_in_order(self->title, sw_project_scenario_name(project, scenario));
  /* So that nobody edits a scenario in the belief that it is the base. */
  gtk_widget_set_css_classes(self->title,
                             (const char *[]){scenario == SW_BASE ? NULL : "accent", NULL});
  /* Even while hidden: opening focuses the selected row, which brings its scenario into view. */
  update_list(self, project, scenario);
  gtk_stack_set_visible_child(self->stack, scenario == SW_BASE ? self->base_notice : self->details);
}

static void row_selected_cb(SwScenarioSwitcher *self, GtkListBoxRow *row) {
  if (self->updating || !row || !gtk_widget_get_mapped(self->popover))
    return;
  guint scenario = gtk_list_box_row_get_index(row);
  sw_scenario_details_finish_typing(SW_SCENARIO_DETAILS(self->details));
  sw_document_set_scenario(sw_session_get_document(self->session), scenario);
}

static void closed_cb(SwScenarioSwitcher *self) {
  sw_scenario_details_finish_typing(SW_SCENARIO_DETAILS(self->details));
}

static void name_scenario_cb(SwScenarioSwitcher *self) {
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  gtk_menu_button_popup(self->button);
  sw_scenario_details_focus_name(SW_SCENARIO_DETAILS(self->details));
}

static void sw_scenario_switcher_finalize(GObject *object) {
  g_object_unref(SW_SCENARIO_SWITCHER(object)->session);
  G_OBJECT_CLASS(sw_scenario_switcher_parent_class)->finalize(object);
}

static void sw_scenario_switcher_class_init(SwScenarioSwitcherClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = sw_scenario_switcher_finalize;
  gtk_widget_class_set_template_from_resource(widget_class,
                                              SW_WHATIF_RESOURCE("sw-scenario-switcher.ui"));
  gtk_widget_class_bind_template_child(widget_class, SwScenarioSwitcher, button);
  gtk_widget_class_bind_template_child(widget_class, SwScenarioSwitcher, list);
  gtk_widget_class_bind_template_child(widget_class, SwScenarioSwitcher, stack);
  gtk_widget_class_bind_template_child(widget_class, SwScenarioSwitcher, title);
  gtk_widget_class_bind_template_child(widget_class, SwScenarioSwitcher, popover);
  gtk_widget_class_bind_template_child(widget_class, SwScenarioSwitcher, base_notice);
  gtk_widget_class_bind_template_callback(widget_class, closed_cb);
  gtk_widget_class_bind_template_callback(widget_class, row_selected_cb);
}

static void sw_scenario_switcher_init(SwScenarioSwitcher *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *sw_scenario_switcher_new(SwSession *session) {
  sw_load_style(SW_WHATIF_RESOURCE("whatif.css"));
  SwScenarioSwitcher *self = g_object_new(SW_TYPE_SCENARIO_SWITCHER, NULL);
  self->session = g_object_ref(session);
  self->details = sw_scenario_details_new(session);
  gtk_stack_add_child(self->stack, self->details);
  sw_stack_hide_pages_behind(self->stack);
  sw_connect_swapped(sw_session_get_document(session), "changed", update, self);
  sw_connect_swapped(sw_scenario_runner_get(session), "name-scenario", name_scenario_cb, self);
  update(self);
  return GTK_WIDGET(self);
}
