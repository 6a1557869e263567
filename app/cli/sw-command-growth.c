/* slotwise-cli growth: the spectrum needed as traffic grows, and when the band runs out. */
#include "app/analysis/sw-analysis-json.h"
#include "app/cli/sw-cli-analysis.h"
#include "app/draw/charts/sw-sweep-plots.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>

static void print_sweep(const SwGrowthSweep *sweep) {
  static const char *const headings[] = {N_("Growth"), N_("Carried"), N_("Slots"), N_("Bound"),
                                         N_("Fits")};
  g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
  for (guint i = 0; i < G_N_ELEMENTS(headings); i++)
    g_ptr_array_add(cells, g_strdup(_(headings[i])));
  for (guint i = 0; i < sweep->points->len; i++) {
    const SwGrowthPoint *point = &g_array_index(sweep->points, SwGrowthPoint, i);
    g_ptr_array_add(cells, g_strdup_printf("%u%%", point->percent));
    g_ptr_array_add(cells, sw_wording_gbps(point->gbps));
    g_ptr_array_add(cells, g_strdup_printf("%u", point->slots_used));
    g_ptr_array_add(cells,
                    point->lower_bound ? g_strdup_printf("%u", point->lower_bound) : g_strdup("–"));
    g_ptr_array_add(cells,
                    g_strdup((gint)point->percent <= sweep->fits_up_to ? _("yes") : _("no")));
  }
  sw_cli_print_table(cells, G_N_ELEMENTS(headings));

  g_autofree char *headline = sw_growth_sweep_headline(sweep);
  g_autofree char *remarks = sw_growth_sweep_remarks(sweep);
  sw_cli_print("\n%s\n%s%s", headline, remarks, *remarks ? "\n" : "");
}

typedef struct {
  const SwGrowthSweep *sweep;
  const char *title, *scenario;
} Delivery;

static gboolean write_output(SwCliOutput output, const char *path, gconstpointer data,
                             GError **error) {
  const Delivery *delivery = data;
  return output == SW_CLI_JSON
             ? sw_cli_write(path, sw_growth_sweep_json(delivery->sweep, delivery->scenario), error)
             : sw_growth_plot_save(delivery->sweep, delivery->title, path, error);
}

static gboolean read_settings(const SwCliAnalysis *analysis, const SwPlan *plan,
                              SwSettings *settings, GError **error) {
  *settings = *sw_plan_settings(plan);
  settings->objective = SW_OBJECTIVE_MIN_MAX;
  if (!sw_cli_settings_apply(analysis->settings, settings, error))
    return FALSE;
  if (settings->objective == SW_OBJECTIVE_MIN_MAX)
    return TRUE;
  g_set_error_literal(error, SW_ERROR, SW_ERROR_USAGE,
                      _("A growth sweep seeks the fewest slots. Leave out --objective."));
  return FALSE;
}

SwExit sw_command_growth(int argc, char **argv, GError **error) {
  g_autofree char *name = NULL, *band_text = NULL, *up_to_text = NULL;
  const GOptionEntry entries[] = {
      {"scenario", 0, 0, G_OPTION_ARG_STRING, &name, N_("Sweep this scenario, not the base"),
       N_("NAME")},
      {"band", 0, 0, G_OPTION_ARG_STRING, &band_text,
       N_("Measure against this band (default: the plan’s, else the C band)"), N_("SLOTS")},
      {"up-to", 0, 0, G_OPTION_ARG_STRING, &up_to_text,
       N_("Sweep to this growth (default: until the band runs out)"), N_("PERCENT")},
      {NULL},
  };
  g_autofree char *examples = g_strconcat(_("Examples:"), "\n",
                                          "  slotwise-cli growth nsfnet --png growth.png\n"
                                          "  slotwise-cli growth conus --band 768 --time-limit 120",
                                          NULL);
  g_autoptr(GOptionContext) context = sw_cli_context_new(
      _("PLAN"),
      _("Solves a plan again and again with more traffic, and finds the growth at which the band\n"
        "runs out. The time limit is shared among some twenty solves."),
      examples, entries);
  g_auto(SwCliAnalysis) analysis = {0};
  guint64 band = 0, up_to = 0;
  guint scenario;
  SwSettings settings;
  if (!sw_cli_analysis_begin(&analysis, context, &argc, argv, 1, error) ||
      !sw_cli_integer("--band", band_text, 1, SW_MAX_SLOTS, &band, error) ||
      !sw_cli_integer("--up-to", up_to_text, 1, SW_GROWTH_MOST, &up_to, error) ||
      !sw_cli_find_scenario(analysis.project, name, &scenario, error))
    return SW_EXIT_FAILED;
  const SwPlan *plan = sw_project_plan(analysis.project, scenario);
  if (!read_settings(&analysis, plan, &settings, error))
    return SW_EXIT_FAILED;

  g_autoptr(SwPathCache) paths = sw_path_cache_new();
  SwBatch batch = sw_cli_batch(_("Solving"), analysis.threads);
  batch.path_cache = paths;
  double taken = sw_cli_seconds_taken(sw_growth_settings(&settings).time_limit,
                                      sw_cli_outputs_seconds(&analysis.outputs, 0), plan);
  SwGrowthRequest request = {&settings, (guint)band, (guint)up_to, taken};
  g_autoptr(SwGrowthSweep) sweep = sw_growth_sweep(plan, &request, &batch, error);
  if (!sw_cli_batch_end(error))
    return SW_EXIT_FAILED;
  if (!sw_cli_outputs_are_piped(&analysis.outputs))
    print_sweep(sweep);
  Delivery delivery = {sweep, sw_plan_name(plan),
                       sw_scenario_name_or_null(analysis.project, scenario)};
  sw_cli_outputs_write(&analysis.outputs, write_output, &delivery, error);
  return SW_EXIT_OK;
}
