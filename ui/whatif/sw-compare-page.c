/* Any two scenarios side by side, with their differences on the map. */
#include "app/draw/charts/sw-overlays.h"
#include "ui/common/sw-widgets.h"
#include "ui/spectrum/sw-export.h"
#include "ui/spectrum/sw-spectrum-view.h"
#include "ui/whatif/sw-changes-table.h"
#include "ui/whatif/sw-page-overlay.h"
#include "ui/whatif/sw-scenario-runner.h"
#include "ui/whatif/sw-whatif-pages.h"

#include <glib/gi18n.h>

#define SW_TYPE_COMPARE_PAGE (sw_compare_page_get_type())
G_DECLARE_FINAL_TYPE(SwComparePage, sw_compare_page, SW, COMPARE_PAGE, GtkBox)

typedef struct {
  GtkDropDown *choice;
  GtkLabel *status;
  SwSpectrumView *chart;
  guint64 key;            /* of the scenario, which outlasts its index */
  guint scenario;         /* as of the last update */
  const SwResult *result; /* in the chart; NULL unless both sides have a current one */
} Side;

struct _SwComparePage {
  GtkBox parent_instance;

  SwSession *session;
  SwDocument *document;
  Side first, second;
  gboolean updating;

  GtkStringList *names;
  GtkStack *stack;
  GtkLabel *summary, *notice_label;
  GtkWidget *bar, *charts, *changes, *notice, *notice_button, *list_button, *export_button;
  GtkWidget *optimise_button;
};

G_DEFINE_FINAL_TYPE(SwComparePage, sw_compare_page, GTK_TYPE_BOX)

static void choose(SwComparePage *self, Side *side, guint scenario) {
  side->scenario = scenario;
  side->key = sw_document_scenario_key(self->document, scenario);
}

/* The map shows the scenario in view, so that one is always of the pair. */
static void choose_pair(SwComparePage *self, const SwProject *project) {
  gint in_view = (gint)sw_document_get_scenario(self->document);
  gint first = sw_project_find_key(project, self->first.key);
  gint second = sw_project_find_key(project, self->second.key);
  if (first == SW_NONE)
    first = SW_BASE;
  if (in_view != first)
    second = in_view;
  if (second == SW_NONE || second == first)
    second = first == SW_BASE ? (gint)sw_project_n_scenarios(project) - 1 : SW_BASE;
  choose(self, &self->first, first);
  choose(self, &self->second, second);
}

static void update_names(SwComparePage *self, const SwProject *project) {
  guint n_listed = g_list_model_get_n_items(G_LIST_MODEL(self->names));
  guint n_scenarios = sw_project_n_scenarios(project);
  g_autofree const char **names = g_new0(const char *, n_scenarios + 1);
  gboolean same = n_listed == n_scenarios;
  for (guint i = 0; i < n_scenarios; i++) {
    names[i] = sw_project_scenario_name(project, i);
    same = same && g_str_equal(names[i], gtk_string_list_get_string(self->names, i));
  }
  if (!same)
    gtk_string_list_splice(self->names, 0, n_listed, names);
}

/* Returns the side's result if it is current. */
static const SwResult *update_side(Side *side, const SwProject *project) {
  g_autofree char *status = sw_scenario_dup_status(project, side->scenario);
  gtk_drop_down_set_selected(side->choice, side->scenario);
  gtk_label_set_text(side->status, status);
  return sw_project_result_is_current(project, side->scenario)
             ? sw_project_result(project, side->scenario)
             : NULL;
}

static void show_result(Side *side, const SwResult *result, guint n_slots) {
  g_clear_pointer(&side->result, sw_result_unref);
  side->result = result ? sw_result_ref(result) : NULL;
  sw_spectrum_view_show_result(side->chart, result, n_slots);
}

static void show_results(SwComparePage *self, const SwResult *first, const SwResult *second) {
  guint n_slots = first ? MAX(sw_spectrum_extent(first), sw_spectrum_extent(second)) : 0;
  show_result(&self->first, first, n_slots);
  show_result(&self->second, second, n_slots);

  SwDifference *difference = first ? sw_difference_new(first, second) : NULL;
  g_autofree char *summary = first ? sw_difference_describe(difference) : NULL;
  g_autoptr(SwMapOverlay) overlay =
      first ? sw_difference_overlay(difference, _("Change in load")) : NULL;
  gtk_label_set_text(self->summary, summary ? summary : "");
  sw_page_set_overlay(GTK_WIDGET(self), self->session, overlay);
  sw_changes_table_take(SW_CHANGES_TABLE(self->changes), difference);
}

static void update_notice(SwComparePage *self, gboolean has_pair) {
  gboolean solving = sw_session_is_solving(self->session) ||
                     sw_scenario_runner_is_solving(sw_scenario_runner_get(self->session));
  gtk_label_set_text(self->notice_label,
                     !has_pair ? _("There is no scenario to compare with the base yet.")
                     : solving ? _("Solving…")
                               : _("Both scenarios need a current result."));
  gtk_button_set_label(GTK_BUTTON(self->notice_button),
                       has_pair ? _("Solve All") : _("New Scenario"));
  gtk_actionable_set_action_name(GTK_ACTIONABLE(self->notice_button),
                                 has_pair ? "win.solve-all" : "win.new-scenario");
  gtk_widget_set_visible(self->notice_button, !has_pair || !solving);
}

/* A cut and live mode move as little as they can, which may leave spectrum to gain. */
static void update_optimise_button(SwComparePage *self) {
  const SwResult *result = self->second.result;
  gboolean solving = sw_scenario_runner_is_solving(sw_scenario_runner_get(self->session));
  const char *label = solving ? _("Stop") : _("Optimise");
  gtk_button_set_label(GTK_BUTTON(self->optimise_button), label);
  sw_widget_set_accessible_name(self->optimise_button, label);
  gtk_widget_set_visible(self->optimise_button,
                         solving || (result && self->second.scenario != SW_BASE &&
                                     !result->solution->optimal &&
                                     sw_plan_settings(result->plan)->method == SW_METHOD_OPTIMIZE));
}

static void optimise_cb(SwComparePage *self) {
  SwScenarioRunner *runner = sw_scenario_runner_get(self->session);
  if (sw_scenario_runner_is_solving(runner))
    sw_scenario_runner_stop(runner);
  else
    sw_scenario_runner_solve(runner, self->second.scenario);
}

static void update_view(SwComparePage *self) {
  gboolean ready = self->first.result != NULL;
  gboolean as_list = gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->list_button));
  gtk_stack_set_visible_child(self->stack, !ready    ? self->notice
                                           : as_list ? self->changes
                                                     : self->charts);
  gtk_widget_set_sensitive(self->list_button, ready);
  gtk_widget_set_sensitive(self->export_button, ready);
}

static void update(SwComparePage *self) {
  if (!gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  const SwProject *project = sw_document_get_project(self->document);
  gboolean has_pair = sw_project_n_scenarios(project) > 1;
  self->updating = TRUE;
  choose_pair(self, project);
  update_names(self, project);
  const SwResult *first = update_side(&self->first, project);
  const SwResult *second = update_side(&self->second, project);
  self->updating = FALSE;

  if (!has_pair || !first || !second)
    first = second = NULL;
  if (first != self->first.result || second != self->second.result)
    show_results(self, first, second);
  SwScenarioPair pair = {(gint)self->first.scenario, (gint)self->second.scenario};
  sw_session_set_compared(self->session, first ? pair : SW_NO_PAIR);
  gtk_widget_set_visible(self->bar, has_pair);
  update_notice(self, has_pair);
  update_optimise_button(self);
  update_view(self);
}

static void unmap_cb(SwComparePage *self) {
  sw_session_set_compared(self->session, SW_NO_PAIR);
}

static void compare_cb(SwComparePage *self, guint first, guint second) {
  choose(self, &self->first, first);
  choose(self, &self->second, second);
  sw_document_set_scenario(self->document, second);
  update(self);
}

/* Choosing the other side's scenario swaps the two. */
static void chosen_cb(SwComparePage *self) {
  if (self->updating || !gtk_widget_get_mapped(GTK_WIDGET(self)))
    return;
  guint first = gtk_drop_down_get_selected(self->first.choice);
  guint second = gtk_drop_down_get_selected(self->second.choice);
  if (first == second)
    compare_cb(self, self->second.scenario, self->first.scenario);
  else
    compare_cb(self, first, second);
}

static void export_cb(SwComparePage *self) {
  sw_export_comparison(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))), self->session,
                       self->first.scenario, self->second.scenario);
}

static void set_up_name_cb(GtkListItemFactory *factory, GtkListItem *item) {
  gtk_list_item_set_child(item, g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize",
                                             PANGO_ELLIPSIZE_END, "max-width-chars", 28, NULL));
}

static void bind_name_cb(GtkListItemFactory *factory, GtkListItem *item) {
  sw_label_set_in_order(gtk_list_item_get_child(item),
                        gtk_string_object_get_string(gtk_list_item_get_item(item)));
}

static void sw_compare_page_finalize(GObject *object) {
  SwComparePage *self = SW_COMPARE_PAGE(object);
  g_clear_pointer(&self->first.result, sw_result_unref);
  g_clear_pointer(&self->second.result, sw_result_unref);
  g_object_unref(self->session);
  G_OBJECT_CLASS(sw_compare_page_parent_class)->finalize(object);
}

#define BIND_CHILD(member) gtk_widget_class_bind_template_child(widget_class, SwComparePage, member)
#define BIND_SIDE(name, member)                                                                    \
  gtk_widget_class_bind_template_child_full(widget_class, name, FALSE,                             \
                                            G_STRUCT_OFFSET(SwComparePage, member))

static void sw_compare_page_class_init(SwComparePageClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = sw_compare_page_finalize;
  gtk_widget_class_set_template_from_resource(widget_class,
                                              SW_WHATIF_RESOURCE("sw-compare-page.ui"));
  BIND_SIDE("first_choice", first.choice);
  BIND_SIDE("first_status", first.status);
  BIND_SIDE("second_choice", second.choice);
  BIND_SIDE("second_status", second.status);
  BIND_CHILD(names);
  BIND_CHILD(stack);
  BIND_CHILD(summary);
  BIND_CHILD(bar);
  BIND_CHILD(charts);
  BIND_CHILD(notice);
  BIND_CHILD(notice_label);
  BIND_CHILD(notice_button);
  BIND_CHILD(optimise_button);
  BIND_CHILD(list_button);
  BIND_CHILD(export_button);
  gtk_widget_class_bind_template_callback(widget_class, update);
  gtk_widget_class_bind_template_callback(widget_class, update_view);
  gtk_widget_class_bind_template_callback(widget_class, chosen_cb);
  gtk_widget_class_bind_template_callback(widget_class, export_cb);
  gtk_widget_class_bind_template_callback(widget_class, optimise_cb);
  gtk_widget_class_bind_template_callback(widget_class, set_up_name_cb);
  gtk_widget_class_bind_template_callback(widget_class, bind_name_cb);
}

static void sw_compare_page_init(SwComparePage *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}

static void add_chart(SwComparePage *self, Side *side) {
  side->chart = SW_SPECTRUM_VIEW(sw_spectrum_view_new_fixed(self->session));
  gtk_box_append(GTK_BOX(self->charts), GTK_WIDGET(side->chart));
  choose(self, side, SW_BASE);
}

GtkWidget *sw_compare_page_new(SwSession *session) {
  SwComparePage *self = g_object_new(SW_TYPE_COMPARE_PAGE, NULL);
  self->session = g_object_ref(session);
  self->document = sw_session_get_document(session);
  add_chart(self, &self->first);
  add_chart(self, &self->second);
  sw_spectrum_view_couple(self->first.chart, self->second.chart);
  self->changes = sw_changes_table_new(session);
  gtk_stack_add_child(self->stack, self->changes);
  sw_stack_hide_pages_behind(self->stack);

  SwScenarioRunner *runner = sw_scenario_runner_get(session);
  sw_connect_swapped(runner, "compare", compare_cb, self);
  sw_connect_swapped(runner, "progress", update, self);
  sw_connect_swapped(session, "solving-changed", update, self);
  sw_connect_swapped(self->document, "changed", update, self);
  g_signal_connect(self, "unmap", G_CALLBACK(unmap_cb), NULL);
  return GTK_WIDGET(self);
}
