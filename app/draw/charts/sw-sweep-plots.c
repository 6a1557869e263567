/* Sweeps and studies as plots. */
#include "app/draw/charts/sw-sweep-plots.h"

#include "app/analysis/sw-study-summary.h"

#include <glib/gi18n.h>
#include <math.h>

/* More would make a picture too tall, so each gets figures of its own. */
#define MOST_TOPOLOGIES_A_FIGURE 4

SwPlot *sw_growth_plot(const SwGrowthSweep *sweep, const char *title) {
  SwPlot *plot = sw_plot_new(title, _("Traffic growth"), _("Slots"));
  const SwGrowthPoint *points = (gconstpointer)sweep->points->data;
  guint needed = sw_plot_add_series(plot, _("Slots used"), SW_PLOT_MARKERS);
  for (guint i = 0; i < sweep->points->len; i++)
    sw_plot_add_point(plot, needed, points[i].percent, points[i].slots_used);
  if (points[sweep->points->len - 1].lower_bound) {
    guint bound = sw_plot_add_series(plot, _("Lower bound"), SW_PLOT_DASHED);
    for (guint i = 0; i < sweep->points->len; i++)
      sw_plot_add_point(plot, bound, points[i].percent,
                        points[i].lower_bound ? (double)points[i].lower_bound : NAN);
  }
  g_autofree char *band =
      g_strdup_printf(ngettext("Band: %u slot", "Band: %u slots", sweep->band), sweep->band);
  sw_plot_mark_level(plot, SW_PLOT_Y, sweep->band, band);
  if (sweep->runs_out_at > 0) {
    g_autofree char *edge = g_strdup_printf(_("Runs out at %d%%"), sweep->runs_out_at);
    sw_plot_mark_level(plot, SW_PLOT_X, sweep->runs_out_at, edge);
  }
  sw_plot_include(plot, SW_PLOT_Y, 0);
  sw_plot_set_whole(plot, SW_PLOT_Y);
  sw_plot_set_unit(plot, SW_PLOT_X, "%");
  return plot;
}

gboolean sw_growth_plot_save(const SwGrowthSweep *sweep, const char *title, const char *path,
                             GError **error) {
  g_autofree char *headline = sw_growth_sweep_headline(sweep);
  g_autoptr(SwPlot) plot = sw_growth_plot(sweep, headline);
  return sw_plot_save(&plot, 1, 1, *title ? title : NULL, path, error);
}

static SwPlot *percent_plot_new(const char *title, SwKcAxis axis, const char *y_label) {
  SwPlot *plot = sw_plot_new(
      title, axis == SW_ALONG_C ? _("c, demands searched") : _("k, candidate paths"), y_label);
  sw_plot_set_whole(plot, SW_PLOT_X);
  sw_plot_set_unit(plot, SW_PLOT_Y, "%");
  sw_plot_include(plot, SW_PLOT_Y, 0);
  return plot;
}

static void add_percent(SwPlot *plot, guint series, double x, SwEstimate value) {
  if (isnan(value.margin))
    sw_plot_add_point(plot, series, x, 100 * value.mean);
  else
    sw_plot_add_interval(plot, series, x, 100 * value.mean, 100 * value.margin);
}

typedef SwEstimate (*ExcessFunc)(gconstpointer source, guint k, guint c);

static SwPlot *excess_plot_new(const char *title, SwKcGrid grid, SwKcAxis axis, ExcessFunc excess,
                               gconstpointer source) {
  SwPlot *plot = percent_plot_new(title, axis, _("h, slots above SPLB"));
  gboolean along_c = axis == SW_ALONG_C;
  SwRange lines = along_c ? grid.k : grid.c, along = along_c ? grid.c : grid.k;
  for (guint line = lines.first; line <= lines.last; line++) {
    g_autofree char *name = g_strdup_printf("%s = %u", along_c ? "k" : "c", line);
    guint series = sw_plot_add_series(plot, name, SW_PLOT_MARKERS);
    for (guint x = along.first; x <= along.last; x++)
      add_percent(plot, series, x, along_c ? excess(source, line, x) : excess(source, x, line));
  }
  return plot;
}

static SwEstimate excess_of_sweep(gconstpointer source, guint k, guint c) {
  const SwKcSweep *sweep = source;
  guint slots = sweep->slots[sw_kc_grid_cell(sweep->grid, k, c)];
  return (SwEstimate){sw_excess(slots, sweep->shortest_path_bound), NAN};
}

SwPlot *sw_kc_plot(const SwKcSweep *sweep, SwKcAxis axis, const char *title) {
  SwPlot *plot = excess_plot_new(title, sweep->grid, axis, excess_of_sweep, sweep);
  sw_plot_mark_level(plot, SW_PLOT_Y,
                     100 * sw_excess(sweep->first_fit_slots, sweep->shortest_path_bound),
                     _("First-fit"));
  return plot;
}

/* The study's figures */

static SwEstimate excess_of_group(gconstpointer source, guint k, guint c) {
  const SwStudyGroup *group = source;
  return sw_study_excess(*group, sw_outcome_symfree(&group->study->design, k, c));
}

static SwPlot *group_plot_new(SwStudyGroup group, SwKcAxis axis) {
  const SwStudyDesign *design = &group.study->design;
  g_autofree char *title =
      g_strdup_printf("%s, %s", (const char *)g_ptr_array_index(design->names, group.topology),
                      sw_mix_name(design->mixes[group.mix]));
  SwPlot *plot = excess_plot_new(title, design->grid, axis, excess_of_group, &group);
  if (design->work_limit) {
    SwRange along = axis == SW_ALONG_C ? design->grid.c : design->grid.k;
    SwEstimate optimiser = sw_study_excess(group, SW_OUTCOME_OPTIMISER);
    guint series = sw_plot_add_series(plot, _("Optimiser"), SW_PLOT_DASHED);
    add_percent(plot, series, along.first, optimiser);
    if (along.last > along.first)
      add_percent(plot, series, along.last, optimiser);
  }
  return plot;
}

static SwPlot *share_plot_new(const SwStudy *study, guint topology) {
  const SwStudyDesign *design = &study->design;
  SwPlot *plot = percent_plot_new(g_ptr_array_index(design->names, topology), SW_ALONG_C,
                                  _("Share of demand, in slots"));
  for (guint mix = 0; mix < design->n_mixes; mix++) {
    guint series = sw_plot_add_series(plot, sw_mix_name(design->mixes[mix]), SW_PLOT_MARKERS);
    for (guint c = design->grid.c.first; c <= design->grid.c.last; c++)
      add_percent(plot, series, c, sw_study_top_share((SwStudyGroup){study, topology, mix}, c));
  }
  return plot;
}

typedef enum {
  FIGURE_BY_C,
  FIGURE_BY_K,
  FIGURE_SHARE,
  N_FIGURES,
} Figure;

static const struct {
  const char *stem, *title;
} figures[N_FIGURES] = {
    /* xgettext:no-c-format */
    [FIGURE_BY_C] = {"h-by-c", N_("h against c: means with 95% intervals")},
    /* xgettext:no-c-format */
    [FIGURE_BY_K] = {"h-by-k", N_("h against k: means with 95% intervals")},
    /* xgettext:no-c-format */
    [FIGURE_SHARE] = {"top-share", N_("Demand in the top c: means with 95% intervals")},
};

static gboolean save_figure(const SwStudy *study, Figure figure, SwRange topologies,
                            const char *path, GError **error) {
  g_autoptr(GPtrArray) plots = g_ptr_array_new_with_free_func((GDestroyNotify)sw_plot_unref);
  for (guint topology = topologies.first; topology <= topologies.last; topology++) {
    guint first = plots->len;
    if (figure == FIGURE_SHARE)
      g_ptr_array_add(plots, share_plot_new(study, topology));
    for (guint mix = 0; figure != FIGURE_SHARE && mix < study->design.n_mixes; mix++)
      g_ptr_array_add(plots, group_plot_new((SwStudyGroup){study, topology, mix},
                                            figure == FIGURE_BY_C ? SW_ALONG_C : SW_ALONG_K));
    sw_plot_share_scale((SwPlot *const *)plots->pdata + first, plots->len - first, SW_PLOT_Y);
  }
  guint columns = figure == FIGURE_SHARE || study->design.n_mixes == 1 ? 2 : study->design.n_mixes;
  return sw_plot_save((SwPlot *const *)plots->pdata, plots->len, MIN(columns, plots->len),
                      _(figures[figure].title), path, error);
}

gboolean sw_study_save_figures(const SwStudy *study, const char *folder, const char *ending,
                               GError **error) {
  const GPtrArray *names = study->design.names;
  gboolean apart = names->len > MOST_TOPOLOGIES_A_FIGURE;
  for (guint i = 0; i < (apart ? names->len : 1); i++)
    for (Figure figure = 0; figure < N_FIGURES; figure++) {
      g_autofree char *name = g_strconcat(apart ? names->pdata[i] : "", apart ? "-" : "",
                                          figures[figure].stem, ".", ending, NULL);
      g_autofree char *path = g_build_filename(folder, name, NULL);
      if (!save_figure(study, figure, (SwRange){i, apart ? i : names->len - 1}, path, error))
        return FALSE;
    }
  return TRUE;
}
