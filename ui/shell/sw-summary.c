/* The result in plain words, and how the search is going. */
#include "ui/shell/sw-summary.h"

#include "app/draw/sw-phrases.h"
#include "app/model/sw-wording.h"
#include "ui/common/sw-widgets.h"
#include "ui/shell/sw-guide.h"
#include "ui/spectrum/sw-plot-view.h"

#include <glib/gi18n.h>

#define MAX_NAMED_BOTTLENECKS 3
#define ALL_BOTTLENECKS "all"

struct _SwSummary {
  GtkBox parent_instance;

  SwSession *session;

  GtkWidget *stale_box, *figures, *quality_box, *quality_icon, *blocked_box, *bottleneck_box;
  GtkLabel *headline, *quality, *blocked, *first_fit, *shortest_path_bound, *status;
  GtkLabel *bottleneck_heading, *bottlenecks;
  SwPlotView *plot;
};

G_DEFINE_FINAL_TYPE(SwSummary, sw_summary, GTK_TYPE_BOX)

/* Frees `text`. With none, `row` is hidden. */
static void take_text(GtkLabel *label, gpointer row, char *text) {
  gtk_label_set_text(label, text ? text : "");
  gtk_widget_set_visible(row, text != NULL);
  g_free(text);
}

/* Selecting what the summary names */

static void select_if_present(SwSummary *self, SwKind kind, const char *id) {
  if (sw_plan_find(sw_session_get_plan(self->session), kind, id) != SW_NONE)
    sw_selection_set(sw_session_get_selection(self->session), kind, id, TRUE);
}

static void show_blocked_cb(SwSummary *self) {
  const SwResult *result = sw_session_get_result(self->session);
  const SwSolution *solution = result->solution;
  SwSelection *selection = sw_session_get_selection(self->session);
  sw_selection_freeze(selection);
  sw_selection_clear(selection);
  for (guint i = 0; i < solution->n_blocked; i++)
    select_if_present(self, SW_KIND_DEMAND,
                      sw_plan_id(result->plan, SW_KIND_DEMAND, solution->blocked[i].demand));
  sw_selection_thaw(selection);
  sw_session_show_page(self->session, "connections");
  sw_session_reveal(self->session, SW_KIND_DEMAND,
                    sw_plan_id(result->plan, SW_KIND_DEMAND, solution->blocked[0].demand));
}

/* `target` is a link's index in the result's plan, or ALL_BOTTLENECKS. */
static gboolean bottleneck_activated_cb(SwSummary *self, const char *target) {
  const SwResult *result = sw_session_get_result(self->session);
  gboolean all = g_str_equal(target, ALL_BOTTLENECKS);
  guint chosen = (guint)g_ascii_strtoull(target, NULL, 10);
  SwSelection *selection = sw_session_get_selection(self->session);
  sw_selection_freeze(selection);
  sw_selection_clear(selection);
  for (guint link = 0; link < sw_plan_count(result->plan, SW_KIND_LINK); link++) {
    if (all ? sw_result_is_bottleneck(result, link) : link == chosen)
      select_if_present(self, SW_KIND_LINK, sw_plan_id(result->plan, SW_KIND_LINK, link));
  }
  sw_selection_thaw(selection);
  if (!all)
    sw_session_reveal(self->session, SW_KIND_LINK, sw_plan_id(result->plan, SW_KIND_LINK, chosen));
  return GDK_EVENT_STOP;
}

/* Showing */

static gint by_falling_load(gconstpointer one, gconstpointer other, gpointer result) {
  return (gint)sw_result_link_load(result, *(const guint *)other) -
         (gint)sw_result_link_load(result, *(const guint *)one);
}

static void append_anchor(GString *markup, const char *target, const char *text) {
  g_autofree char *shown = sw_dup_in_order(text);
  g_autofree char *anchor = g_markup_printf_escaped("<a href=\"%s\">%s</a>", target, shown);
  g_string_append_printf(markup, "%s%s", markup->len ? "\n" : "", anchor);
}

static void show_bottlenecks(SwSummary *self, const SwResult *result) {
  g_autoptr(GArray) links = g_array_new(FALSE, FALSE, sizeof(guint));
  for (guint link = 0; link < sw_plan_count(result->plan, SW_KIND_LINK); link++) {
    if (sw_result_is_bottleneck(result, link))
      g_array_append_val(links, link);
  }
  g_array_sort_with_data(links, by_falling_load, (gpointer)result);

  g_autoptr(GString) markup = g_string_new(NULL);
  guint n_named = links->len > MAX_NAMED_BOTTLENECKS ? MAX_NAMED_BOTTLENECKS - 1 : links->len;
  for (guint i = 0; i < n_named; i++) {
    guint link = g_array_index(links, guint, i);
    g_autofree char *target = g_strdup_printf("%u", link);
    g_autofree char *label = sw_plan_dup_label(result->plan, SW_KIND_LINK, link);
    append_anchor(markup, target, label);
  }
  if (n_named < links->len) {
    g_autofree char *label = g_strdup_printf(
        ngettext("Select all %u link", "Select all %u links", links->len), links->len);
    append_anchor(markup, ALL_BOTTLENECKS, label);
  }
  if (!g_str_equal(markup->str, gtk_label_get_label(self->bottlenecks)))
    gtk_label_set_markup(self->bottlenecks, markup->str);
  gtk_label_set_text(self->bottleneck_heading, ngettext("Bottleneck", "Bottlenecks", links->len));
  gtk_widget_set_visible(self->bottleneck_box, links->len > 0);
}

static void show_figures(SwSummary *self, const SwResult *result) {
  gboolean optimal = result->solution->optimal;
  take_text(self->headline, self->headline, sw_wording_headline(result));
  take_text(self->quality, self->quality_box, sw_wording_quality(result));
  take_text(self->blocked, self->blocked_box, sw_wording_blocking(result));
  take_text(self->first_fit, self->first_fit, sw_wording_first_fit(result));
  take_text(self->shortest_path_bound, self->shortest_path_bound,
            sw_wording_shortest_path_bound(result));
  gtk_widget_set_visible(self->quality_icon, optimal);
  (optimal ? gtk_widget_add_css_class : gtk_widget_remove_css_class)(self->quality_box, "success");
  show_bottlenecks(self, result);
}

static void show_plot(SwSummary *self) {
  const GArray *samples = sw_session_get_samples(self->session);
  gtk_widget_set_visible(GTK_WIDGET(self->plot), samples->len > 1);
  if (samples->len <= 1)
    return;
  g_autoptr(SwPlot) plot = sw_plot_new(_("The search"), _("Seconds"), _("Slots"));
  sw_plot_set_compact(plot, TRUE);
  sw_plot_set_whole(plot, SW_PLOT_Y);
  /* Translators: follows a number of seconds. */
  sw_plot_set_unit(plot, SW_PLOT_X, _(" s"));
  sw_plot_include(plot, SW_PLOT_X, 0);
  guint used = sw_plot_add_series(plot, _("Result"), SW_PLOT_STEP);
  gboolean has_bound = g_array_index(samples, SwSample, samples->len - 1).lower_bound > 0;
  guint bound = has_bound ? sw_plot_add_series(plot, _("Bound"), SW_PLOT_STEP | SW_PLOT_DASHED) : 0;
  for (guint i = 0; i < samples->len; i++) {
    const SwSample *sample = &g_array_index(samples, SwSample, i);
    sw_plot_add_point(plot, used, sample->seconds, sample->slots_used);
    if (has_bound && sample->lower_bound > 0)
      sw_plot_add_point(plot, bound, sample->seconds, sample->lower_bound);
  }
  sw_plot_view_set_plot(self->plot, plot);
}

static char *dup_method(const SwSettings *settings) {
  if (settings->method == SW_METHOD_OPTIMIZE)
    return g_strdup(_("Optimiser"));
  if (settings->method == SW_METHOD_FIRST_FIT)
    return g_strdup(_("First-fit"));
  if (settings->c == SW_ALL)
    return g_strdup_printf(_("SymFree, k = %u, c = all"), settings->k);
  return g_strdup_printf(_("SymFree, k = %u, c = %u"), settings->k, settings->c);
}

static char *dup_status(SwSummary *self, const SwResult *result) {
  if (sw_session_is_solving(self->session))
    return g_strdup_printf(_("Searching… %.0f%%"), 100 * sw_session_get_progress(self->session));
  g_autofree char *method = dup_method(&result->settings);
  double seconds = result->solution->seconds;
  int digits = seconds < 0.1 ? 3 : seconds < 1 ? 2 : 1;
  /* Translators: a method, such as “Optimiser”, and a number of seconds. */
  return g_strdup_printf(result->solution->complete ? _("%s: finished in %.*f s")
                                                    : _("%s: stopped after %.*f s"),
                         method, digits, MAX(seconds, 0.001));
}

static void update_progress(SwSummary *self) {
  if (!gtk_widget_get_visible(GTK_WIDGET(self)))
    return;
  take_text(self->status, self->status, dup_status(self, sw_session_get_result(self->session)));
  show_plot(self);
}

static void update(SwSummary *self) {
  const SwResult *result = sw_session_get_result(self->session);
  gboolean stale = result && !sw_document_result_is_current(sw_session_get_document(self->session));
  gtk_widget_set_visible(GTK_WIDGET(self), !sw_guide_is_needed(self->session));
  gtk_widget_set_visible(self->stale_box, stale);
  gtk_widget_set_visible(self->figures, result != NULL);
  gtk_widget_set_opacity(self->figures, stale ? 0.55 : 1);
  if (result)
    show_figures(self, result);
  update_progress(self);
}

static void sw_summary_finalize(GObject *object) {
  g_object_unref(SW_SUMMARY(object)->session);
  G_OBJECT_CLASS(sw_summary_parent_class)->finalize(object);
}

static void sw_summary_class_init(SwSummaryClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = sw_summary_finalize;

  g_type_ensure(SW_TYPE_PLOT_VIEW);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/slotwise/Slotwise/shell/sw-summary.ui");
  gtk_widget_class_bind_template_child(widget_class, SwSummary, stale_box);
  gtk_widget_class_bind_template_child(widget_class, SwSummary, figures);
  gtk_widget_class_bind_template_child(widget_class, SwSummary, headline);
  gtk_widget_class_bind_template_child(widget_class, SwSummary, quality_box);
  gtk_widget_class_bind_template_child(widget_class, SwSummary, quality_icon);
  gtk_widget_class_bind_template_child(widget_class, SwSummary, quality);
  gtk_widget_class_bind_template_child(widget_class, SwSummary, blocked_box);
  gtk_widget_class_bind_template_child(widget_class, SwSummary, blocked);
  gtk_widget_class_bind_template_child(widget_class, SwSummary, first_fit);
  gtk_widget_class_bind_template_child(widget_class, SwSummary, shortest_path_bound);
  gtk_widget_class_bind_template_child(widget_class, SwSummary, plot);
  gtk_widget_class_bind_template_child(widget_class, SwSummary, bottleneck_box);
  gtk_widget_class_bind_template_child(widget_class, SwSummary, bottleneck_heading);
  gtk_widget_class_bind_template_child(widget_class, SwSummary, bottlenecks);
  gtk_widget_class_bind_template_child(widget_class, SwSummary, status);
  gtk_widget_class_bind_template_callback(widget_class, show_blocked_cb);
  gtk_widget_class_bind_template_callback(widget_class, bottleneck_activated_cb);
}

static void sw_summary_init(SwSummary *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *sw_summary_new(SwSession *session) {
  SwSummary *self = g_object_new(SW_TYPE_SUMMARY, NULL);
  self->session = g_object_ref(session);
  sw_connect_swapped(sw_session_get_document(session), "changed", update, self);
  sw_connect_swapped(session, "solving-changed", update, self);
  sw_connect_swapped(session, "progress", update_progress, self);
  update(self);
  return GTK_WIDGET(self);
}
