/* slotwise-cli failures: what each link's and each risk group's failure does to a solved plan. */
#include "app/analysis/sw-analysis-json.h"
#include "app/cli/sw-cli-analysis.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>

/* A link's id goes before its name, for `compare --cut`. */
static char *dup_cell(const SwFailureSweep *sweep, guint row, SwFailuresColumn column) {
  const SwFailure *failure = g_ptr_array_index(sweep->failures, row);
  g_autofree char *text = sw_failures_dup_cell(sweep, row, column);
  if (column != SW_FAILURES_NAME || failure->risk)
    return g_steal_pointer(&text);
  guint link = g_array_index(failure->links, guint, 0);
  return g_strdup_printf("%s: %s", sw_plan_id(sweep->result->plan, SW_KIND_LINK, link), text);
}

static void print_sweep(const SwFailureSweep *sweep) {
  g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
  for (SwFailuresColumn column = 0; column < SW_FAILURES_N_COLUMNS; column++)
    g_ptr_array_add(cells, g_strdup(sw_failures_heading(column)));
  for (guint row = 0; row < sweep->failures->len; row++)
    for (SwFailuresColumn column = 0; column < SW_FAILURES_N_COLUMNS; column++)
      g_ptr_array_add(cells, dup_cell(sweep, row, column));
  sw_cli_print_table(cells, SW_FAILURES_N_COLUMNS);

  g_autofree char *headline = sw_wording_headline(sweep->result);
  g_autofree char *blocking = sw_wording_blocking(sweep->result);
  g_autofree char *description = sw_failure_sweep_describe(sweep);
  sw_cli_print("\n");
  sw_cli_print(_("With no failure: %s\n"), headline);
  if (blocking)
    sw_cli_print("%s\n", blocking);
  sw_cli_print("%s\n", description);
}

typedef struct {
  const SwFailureSweep *sweep;
  SwReportOptions picture;
} Delivery;

static gboolean write_output(SwCliOutput output, const char *path, gconstpointer data,
                             GError **error) {
  const Delivery *delivery = data;
  SwReportOptions picture = delivery->picture;
  if (output == SW_CLI_JSON)
    return sw_cli_write(path, sw_failure_sweep_json(delivery->sweep, picture.scenario), error);
  picture.format = sw_cli_output_format(output);
  return sw_report_save_failures(delivery->sweep, &picture, path, error);
}

static SwFailureSweep *solve_and_sweep(SwCliAnalysis *analysis, guint scenario, GError **error) {
  const SwPlan *plan = sw_project_plan(analysis->project, scenario);
  g_autofree gboolean *wanted = g_new0(gboolean, sw_project_n_scenarios(analysis->project));
  wanted[scenario] = TRUE;
  double seconds_after =
      sw_failure_sweep_seconds(plan, analysis->threads) +
      sw_cli_outputs_seconds(&analysis->outputs, sw_plan_count(plan, SW_KIND_DEMAND));
  if (!sw_cli_analysis_solve(analysis, wanted, SW_FROM_BASE, seconds_after, error))
    return NULL;
  SwBatch batch = sw_cli_batch(_("Trying failures"), analysis->threads);
  SwFailureSweep *sweep =
      sw_failure_sweep(sw_project_result(analysis->project, scenario), &batch, error);
  sw_cli_batch_end(error);
  return sweep;
}

SwExit sw_command_failures(int argc, char **argv, GError **error) {
  g_autofree char *name = NULL;
  const GOptionEntry entries[] = {
      {"scenario", 0, 0, G_OPTION_ARG_STRING, &name, N_("Sweep this scenario, not the base"),
       N_("NAME")},
      {NULL},
  };
  g_autofree char *examples = g_strconcat(
      _("Examples:"), "\n",
      "  slotwise-cli failures geant\n"
      "  slotwise-cli failures network.slotwise --json failures.json --png failures.png",
      NULL);
  g_autoptr(GOptionContext) context = sw_cli_context_new(
      _("PLAN"),
      _("Fails every link and risk group in turn, leaving the other connections in place, and\n"
        "lists what is hit, protected, restorable and lost, worst first. It starts from the\n"
        "result saved with the plan, and solves the plan if there is none."),
      examples, entries);
  g_auto(SwCliAnalysis) analysis = {0};
  g_auto(SwCliLayout) layout = {0};
  sw_cli_layout_add_sheet(&layout, context);
  SwReportOptions options;
  guint scenario;
  if (!sw_cli_analysis_begin(&analysis, context, &argc, argv, 1, error) ||
      !sw_cli_layout_read(&layout, &analysis.outputs, &options, error) ||
      !sw_cli_find_scenario(analysis.project, name, &scenario, error))
    return SW_EXIT_FAILED;

  g_autoptr(SwFailureSweep) sweep = solve_and_sweep(&analysis, scenario, error);
  if (!sweep)
    return SW_EXIT_FAILED;
  options.scenario = sw_scenario_name_or_null(analysis.project, scenario);
  if (!sw_cli_outputs_are_piped(&analysis.outputs))
    print_sweep(sweep);
  sw_cli_outputs_write(&analysis.outputs, write_output, &(Delivery){sweep, options}, error);
  return sweep->result->solution->n_blocked ? SW_EXIT_BLOCKED : SW_EXIT_OK;
}
