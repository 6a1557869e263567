/* slotwise-cli verify: holds a report against its plan, and says what that proves. */
#include "app/cli/sw-cli.h"

#include "app/formats/sw-report-file.h"
#include "app/formats/sw-text.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>

static void print_bound(const SwSolution *solution) {
  guint proven = solution->certificate_bound;
  g_autoptr(GString) lines = g_string_new(NULL);
  if (solution->weights)
    g_string_printf(lines,
                    ngettext("The certificate proves that all demands need at least %u slot.\n",
                             "The certificate proves that all demands need at least %u slots.\n",
                             proven),
                    proven);
  if (solution->lower_bound > proven)
    g_string_append_printf(lines,
                           _("The report claims a lower bound of %u by another argument, which "
                             "has no certificate and was not checked.\n"),
                           solution->lower_bound);
  else if (solution->optimal)
    g_string_append(lines, _("No valid plan uses fewer slots.\n"));
  sw_cli_print("%s", lines->str);
}

static void print_verdict(const SwResult *result) {
  guint count = result->solution->n_connections;
  g_autofree char *headline = sw_wording_headline(result);
  g_autofree char *blocking = sw_wording_blocking(result);
  sw_cli_print(ngettext("The report is valid: %u connection in %s.\n",
                        "The report is valid: %u connections in %s.\n", count),
               count, headline);
  print_bound(result->solution);
  if (blocking)
    sw_cli_print("%s.\n", blocking);
}

static GOptionContext *context_new(char **scenario) {
  const GOptionEntry entries[] = {
      {"scenario", 0, 0, G_OPTION_ARG_STRING, scenario,
       N_("Check against this scenario, not the one that the report names"), N_("NAME")},
      {NULL},
  };
  g_autofree char *examples =
      g_strconcat(_("Examples:"),
                  "\n  slotwise-cli verify plan.slotwise report.json"
                  "\n  slotwise-cli solve nsfnet --json - | slotwise-cli verify nsfnet -",
                  NULL);
  return sw_cli_context_new(_("PLAN REPORT"),
                            _("Checks a report’s connections, figures and certificate against the "
                              "plan. Exits with 1 if it breaks a rule."),
                            examples, entries);
}

SwExit sw_command_verify(int argc, char **argv, GError **error) {
  g_autofree char *scenario = NULL;
  g_autoptr(GOptionContext) context = context_new(&scenario);
  g_autoptr(SwCliInput) input = sw_cli_input_new(context);
  if (!sw_cli_parse(context, &argc, argv, 2, 2, error))
    return SW_EXIT_BAD_INPUT;
  guint index;
  g_autoptr(SwProject) project = sw_cli_load(input, argv[1], error);
  if (!project || !sw_cli_find_scenario(project, scenario, &index, error))
    return SW_EXIT_BAD_INPUT;

  const char *path = g_str_equal(argv[2], "-") ? "/dev/stdin" : argv[2];
  g_autofree char *name = g_filename_display_name(path);
  g_autoptr(GBytes) bytes = sw_text_read_file(path, error);
  g_autoptr(SwResult) result =
      bytes ? sw_report_file_read(bytes, name, project, scenario, error) : NULL;
  if (!result)
    return SW_EXIT_FAILED;
  print_verdict(result);
  return result->solution->n_blocked ? SW_EXIT_BLOCKED : SW_EXIT_OK;
}
