/* slotwise-cli solve: one scenario of a plan, to a summary and any of the reports. */
#include "app/analysis/sw-compare.h"
#include "app/cli/sw-cli-layout.h"
#include "app/cli/sw-cli-output.h"
#include "app/formats/sw-plan-file.h"
#include "app/formats/sw-report-file.h"

#include <glib/gi18n.h>

typedef struct {
  const SwProject *project;
  const SwResult *result;
  SwReportOptions picture;
} Delivery;

static GOptionContext *context_new(SwCliOutputs *outputs, char **scenario) {
  const GOptionEntry entries[] = {
      {"scenario", 0, 0, G_OPTION_ARG_STRING, scenario, N_("Solve this scenario, not the base"),
       N_("NAME")},
      {"json", 0, 0, G_OPTION_ARG_FILENAME, &outputs->paths[SW_CLI_JSON],
       N_("Write the JSON report; - is standard output"), N_("OUT")},
      {"png", 0, 0, G_OPTION_ARG_FILENAME, &outputs->paths[SW_CLI_PNG],
       N_("Draw the report as PNG"), N_("OUT")},
      {"svg", 0, 0, G_OPTION_ARG_FILENAME, &outputs->paths[SW_CLI_SVG],
       N_("Draw the report as SVG"), N_("OUT")},
      {"pdf", 0, 0, G_OPTION_ARG_FILENAME, &outputs->paths[SW_CLI_PDF],
       N_("Draw the report as a paged PDF"), N_("OUT")},
      {"connections-csv", 0, 0, G_OPTION_ARG_FILENAME, &outputs->paths[SW_CLI_CONNECTIONS],
       N_("Write a table of the connections"), N_("OUT")},
      {"loads-csv", 0, 0, G_OPTION_ARG_FILENAME, &outputs->paths[SW_CLI_LOADS],
       N_("Write a table of the fibres’ loads"), N_("OUT")},
      {"save", 0, 0, G_OPTION_ARG_FILENAME, &outputs->paths[SW_CLI_PLAN],
       N_("Save the plan with the result in it"), N_("OUT")},
      {NULL},
  };
  g_autofree char *examples =
      g_strconcat(_("Examples:"),
                  "\n  slotwise-cli solve nsfnet --png nsfnet.png"
                  "\n  slotwise-cli solve plan.slotwise --time-limit 60 --json report.json"
                  "\n  slotwise-cli solve nsfnet --method symfree -k 3 -c 7 --json -"
                  "\n  slotwise-cli solve network.gml --demands traffic.csv --save plan.slotwise",
                  NULL);
  return sw_cli_context_new(_("PLAN"),
                            _("Routes the demands of a plan and assigns their spectrum. Ctrl+C "
                              "keeps the best result so far."),
                            examples, entries);
}

static gboolean write_output(SwCliOutput output, const char *path, gconstpointer data,
                             GError **error) {
  const Delivery *delivery = data;
  SwReportOptions picture = delivery->picture;
  switch (output) {
  case SW_CLI_JSON:
    return sw_cli_write(path, sw_report_file_write(delivery->result, picture.scenario), error);
  case SW_CLI_PLAN:
    return sw_plan_file_save(delivery->project, path, error);
  case SW_CLI_CONNECTIONS:
    return sw_report_save_connections_csv(delivery->result, path, error);
  case SW_CLI_LOADS:
    return sw_report_save_loads_csv(delivery->result, path, error);
  default:
    picture.format = sw_cli_output_format(output);
    return sw_report_save(delivery->result, &picture, path, NULL, error);
  }
}

SwExit sw_command_solve(int argc, char **argv, GError **error) {
  g_auto(SwCliOutputs) outputs = {0};
  g_auto(SwCliLayout) layout = {0};
  g_autofree char *name = NULL;
  g_autoptr(GOptionContext) context = context_new(&outputs, &name);
  sw_cli_layout_add(&layout, context);
  g_autoptr(SwCliSettings) solver_flags = sw_cli_settings_new(context);
  g_autoptr(SwCliInput) input = sw_cli_input_new(context);
  SwReportOptions picture;
  guint scenario, threads;
  if (!sw_cli_parse(context, &argc, argv, 1, 1, error) ||
      !sw_cli_layout_read(&layout, &outputs, &picture, error) ||
      !sw_cli_settings_threads(solver_flags, &threads, error) ||
      !sw_cli_outputs_check(&outputs, input, argv[1], error))
    return SW_EXIT_BAD_INPUT;

  g_autoptr(SwProject) project = sw_cli_load(input, argv[1], error);
  if (!project || !sw_cli_find_scenario(project, name, &scenario, error))
    return SW_EXIT_BAD_INPUT;
  const SwPlan *plan = sw_project_plan(project, scenario);
  SwSettings settings = *sw_plan_settings(plan);
  if (!sw_cli_settings_apply(solver_flags, &settings, error))
    return SW_EXIT_BAD_INPUT;

  double seconds_after = sw_cli_outputs_seconds(&outputs, sw_plan_count(plan, SW_KIND_DEMAND));
  g_autoptr(SwResult) result = sw_cli_solve(plan, &settings, threads, seconds_after, error);
  if (!result)
    return SW_EXIT_FAILED;
  sw_project_set_result(project, scenario, result);
  picture.scenario = sw_scenario_name_or_null(project, scenario);
  if (!sw_cli_outputs_are_piped(&outputs))
    sw_cli_print_summary(result, picture.scenario);
  sw_cli_outputs_write(&outputs, write_output, &(Delivery){project, result, picture}, error);
  return result->solution->n_blocked ? SW_EXIT_BLOCKED : SW_EXIT_OK;
}
