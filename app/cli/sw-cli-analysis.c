/* What the commands compare, failures, growth and study share. */
#include "app/cli/sw-cli-analysis.h"

#include "app/model/sw-fields.h"

#include <glib/gi18n.h>

static gboolean check_endings(const SwCliOutputs *outputs, GError **error) {
  static const struct {
    SwCliOutput output;
    const char *flag, *ending;
  } rules[] = {
      {SW_CLI_PLAN, "save", "slotwise"},
      {SW_CLI_PNG, "png", "png"},
      {SW_CLI_SVG, "svg", "svg"},
      {SW_CLI_PDF, "pdf", "pdf"},
  };
  for (guint i = 0; i < G_N_ELEMENTS(rules); i++) {
    const char *path = outputs->paths[rules[i].output], *dot = path ? strrchr(path, '.') : NULL;
    if (!path || (dot && g_ascii_strcasecmp(dot + 1, rules[i].ending) == 0))
      continue;
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, SW_ERROR, SW_ERROR_USAGE,
                _("--%s needs a file name that ends in .%s, not “%s”."), rules[i].flag,
                rules[i].ending, name);
    return FALSE;
  }
  return TRUE;
}

gboolean sw_cli_analysis_begin(SwCliAnalysis *analysis, GOptionContext *context, int *argc,
                               char **argv, guint most_operands, GError **error) {
  char **paths = analysis->outputs.paths;
  const GOptionEntry entries[] = {
      {"json", 0, 0, G_OPTION_ARG_FILENAME, &paths[SW_CLI_JSON],
       N_("Write it all as JSON; - for standard output"), N_("OUT")},
      {"png", 0, 0, G_OPTION_ARG_FILENAME, &paths[SW_CLI_PNG], N_("Draw it as a PNG"), N_("OUT")},
      {"svg", 0, 0, G_OPTION_ARG_FILENAME, &paths[SW_CLI_SVG], N_("Draw it as an SVG"), N_("OUT")},
      {"pdf", 0, 0, G_OPTION_ARG_FILENAME, &paths[SW_CLI_PDF], N_("Draw it as a PDF"), N_("OUT")},
      {NULL},
  };
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
  analysis->settings = sw_cli_settings_new(context);
  analysis->input = sw_cli_input_new(context);
  if (!sw_cli_parse(context, argc, argv, 1, most_operands, error) ||
      !sw_cli_settings_threads(analysis->settings, &analysis->threads, error) ||
      !check_endings(&analysis->outputs, error) ||
      !sw_cli_outputs_check(&analysis->outputs, analysis->input, argv[1], error))
    return FALSE;
  analysis->project = sw_cli_load(analysis->input, argv[1], error);
  return analysis->project != NULL;
}

void sw_cli_analysis_clear(SwCliAnalysis *analysis) {
  g_clear_pointer(&analysis->input, sw_cli_input_free);
  g_clear_pointer(&analysis->settings, sw_cli_settings_free);
  g_clear_pointer(&analysis->project, sw_project_unref);
  sw_cli_outputs_clear(&analysis->outputs);
}

/* Whether the scenario's saved result is current, and was made as the flags ask. */
static gboolean saved_result_serves(const SwCliAnalysis *analysis, guint scenario) {
  if (sw_scenario_needs_solving(analysis->project, scenario))
    return FALSE;
  const SwSettings *saved = &sw_project_result(analysis->project, scenario)->settings;
  SwSettings asked = *saved;
  return sw_cli_settings_apply(analysis->settings, &asked, NULL) &&
         !sw_fields_differing(SW_RECORD_SETTINGS, &asked, saved);
}

/* The limit of the whole command: --time-limit, or that of its only solve. Else 0, and each solve
 * has its own. */
static double whole_limit(const SwCliAnalysis *analysis, SwSettings last, guint n_solves) {
  if (n_solves == 1)
    return sw_settings_in_effect(&last).time_limit;
  last.time_limit = 0;
  sw_cli_settings_apply(analysis->settings, &last, NULL);
  return last.time_limit;
}

gboolean sw_cli_analysis_solve(SwCliAnalysis *analysis, const gboolean *wanted, SwOrigin origin,
                               double seconds_after, GError **error) {
  guint n_scenarios = sw_project_n_scenarios(analysis->project), n_solves = 0, last = 0;
  g_autofree gboolean *needed = g_new0(gboolean, n_scenarios);
  g_autofree SwSettings *settings = g_new0(SwSettings, n_scenarios);
  for (guint i = 0; i < n_scenarios; i++) {
    if (!wanted[i])
      continue;
    settings[i] = *sw_plan_settings(sw_project_plan(analysis->project, i));
    if (!sw_cli_settings_apply(analysis->settings, &settings[i], error))
      return FALSE;
    needed[i] = origin == SW_FROM_NOTHING || (origin != SW_FROM_BASE && i != SW_BASE) ||
                !saved_result_serves(analysis, i);
    n_solves += needed[i];
    last = needed[i] ? i : last;
  }
  if (n_solves == 0)
    return TRUE;

  double limit = whole_limit(analysis, settings[last], n_solves);
  SwSolveAllRequest request = {
      .wanted = needed,
      .settings = settings,
      .time_limit = limit,
      .seconds_spent =
          sw_cli_seconds_taken(limit, seconds_after, sw_project_plan(analysis->project, last)),
      .origin = origin,
  };
  g_autoptr(SwPathCache) paths = sw_path_cache_new();
  SwBatch batch = sw_cli_batch(_("Solving"), analysis->threads);
  batch.path_cache = paths;
  sw_solve_all(analysis->project, &request, &batch, error);
  return sw_cli_batch_end(error);
}

static void show_progress(guint done, guint total, gpointer activity) {
  g_autofree char *line = g_strdup_printf(_("%s: %u of %u"), (const char *)activity, done, total);
  sw_cli_progress(line);
}

SwBatch sw_cli_batch(const char *activity, guint threads) {
  sw_cli_progress(activity);
  return (SwBatch){.threads = threads,
                   .cancellable = sw_cli_interrupt(),
                   .progress = show_progress,
                   .progress_data = (gpointer)activity};
}

gboolean sw_cli_batch_end(GError **error) {
  sw_cli_progress(NULL);
  if (g_error_matches(*error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
    g_clear_error(error);
    g_set_error_literal(error, SW_ERROR, SW_ERROR_FAILED, _("Interrupted."));
  }
  return *error == NULL;
}

/* Tables */

/* A user's name stays on its line, and cannot steer the terminal. Returns its width in cells. */
static guint append_printable(GString *line, const char *text) {
  guint width = 0;
  for (; *text; text = g_utf8_next_char(text)) {
    gunichar c = g_unichar_iscntrl(g_utf8_get_char(text)) ? ' ' : g_utf8_get_char(text);
    g_string_append_unichar(line, c);
    width += g_unichar_iszerowidth(c) ? 0 : 1 + g_unichar_iswide(c);
  }
  return width;
}

void sw_cli_print_table(const GPtrArray *cells, guint n_columns) {
  g_autoptr(GString) cell = g_string_new(NULL);
  g_autofree guint *widths = g_new0(guint, n_columns);
  for (guint i = 0; i < cells->len; i++) {
    guint width = append_printable(g_string_truncate(cell, 0), cells->pdata[i]);
    widths[i % n_columns] = MAX(widths[i % n_columns], width);
  }
  for (guint i = 0; i < cells->len; i++) {
    guint column = i % n_columns;
    int gap = (int)(widths[column] - append_printable(g_string_truncate(cell, 0), cells->pdata[i]));
    if (column == 0)
      sw_cli_print("%s%*s", cell->str, gap, "");
    else
      sw_cli_print("%*s%s%s", gap + 2, "", cell->str, column == n_columns - 1 ? "\n" : "");
  }
}
