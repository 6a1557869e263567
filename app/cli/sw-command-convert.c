/* slotwise-cli convert: from any readable format to the one that the output's ending picks. */
#include "app/cli/sw-cli-output.h"

#include "app/formats/exchange/sw-formats.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>

static GOptionContext *context_new(char **scenario) {
  const GOptionEntry entries[] = {
      {"scenario", 0, 0, G_OPTION_ARG_STRING, scenario,
       N_("Write this scenario alone, with its changes made"), N_("NAME")},
      {NULL},
  };
  g_autofree char *examples =
      g_strconcat(_("Examples:"),
                  "\n  slotwise-cli convert germany50.xml germany50.slotwise"
                  "\n  slotwise-cli convert links.csv plan.slotwise --demands traffic.xlsx"
                  "\n  slotwise-cli convert nsfnet nsfnet.graphml",
                  NULL);
  return sw_cli_context_new(_("IN OUT"),
                            _("Reads a network in any known format. OUT’s ending picks the output: "
                              ".slotwise, .csv, .graphml or .gnpy.json."),
                            examples, entries);
}

static gboolean ensure_result(SwProject *project, GError **error) {
  if (sw_project_result_is_current(project, SW_BASE))
    return TRUE;
  const SwPlan *plan = sw_project_plan(project, SW_BASE);
  g_autoptr(SwResult) result = sw_cli_solve(plan, sw_plan_settings(plan), 0, 0, error);
  if (!result)
    return FALSE;
  g_autofree char *headline = sw_wording_headline(result);
  sw_cli_note(_("This format holds routes and slots, so the plan was solved first: %s."), headline);
  sw_project_set_result(project, SW_BASE, result);
  return TRUE;
}

/* Makes the scenario of that name the base of a project of its own. */
static gboolean single_out(SwProject **project, const char *name, GError **error) {
  guint scenario;
  if (!sw_cli_find_scenario(*project, name, &scenario, error))
    return FALSE;
  g_autoptr(SwProject) whole = *project;
  *project = sw_project_new(sw_project_plan(whole, scenario));
  sw_project_set_result(*project, SW_BASE, sw_project_result(whole, scenario));
  return TRUE;
}

SwExit sw_command_convert(int argc, char **argv, GError **error) {
  g_autofree char *scenario_name = NULL;
  g_autoptr(GOptionContext) context = context_new(&scenario_name);
  g_autoptr(SwCliInput) input = sw_cli_input_new(context);
  if (!sw_cli_parse(context, &argc, argv, 2, 2, error))
    return SW_EXIT_BAD_INPUT;
  const char *format = sw_cli_export_format(argv[2], input, argv[1], !scenario_name, error);
  g_autoptr(SwProject) project = format ? sw_cli_load(input, argv[1], error) : NULL;
  if (!project || (scenario_name && !single_out(&project, scenario_name, error)))
    return SW_EXIT_BAD_INPUT;
  if (sw_formats_export_needs_result(format) && !ensure_result(project, error))
    return SW_EXIT_FAILED;
  return sw_cli_export(project, format, argv[2], error) ? SW_EXIT_OK : SW_EXIT_FAILED;
}
