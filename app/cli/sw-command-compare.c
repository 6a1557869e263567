/* slotwise-cli compare: solves a plan's scenarios and sets them beside the base. */
#include "app/analysis/sw-analysis-json.h"
#include "app/analysis/sw-cut.h"
#include "app/cli/sw-cli-analysis.h"
#include "app/formats/sw-plan-file.h"
#include "app/model/sw-suggest.h"

#include <glib/gi18n.h>

/* The ids of the link, or of the links of the risk group, that `name` stands for. */
static GStrv find_links(const SwPlan *plan, const char *name, GError **error) {
  guint n_links = sw_plan_count(plan, SW_KIND_LINK);
  gboolean is_link = sw_plan_find(plan, SW_KIND_LINK, name) != SW_NONE;
  g_autoptr(GStrvBuilder) found = g_strv_builder_new();
  for (guint i = 0; i < n_links; i++) {
    const SwLink *link = sw_plan_link(plan, i);
    if (!link->down && (is_link ? g_str_equal(link->id, name)
                                : link->risks && g_strv_contains((gconstpointer)link->risks, name)))
      g_strv_builder_add(found, link->id);
  }
  g_auto(GStrv) ids = g_strv_builder_end(found);
  if (ids[0])
    return g_steal_pointer(&ids);
  g_autofree char *excerpt = sw_excerpt(name);
  g_set_error(error, SW_ERROR, SW_ERROR_USAGE,
              _("--cut: “%s” is no link or risk group in service. Give a link’s id, as the plan "
                "file and “slotwise-cli failures” have it."),
              excerpt);
  return NULL;
}

/* These two return the scenario, or SW_NONE. A cut may be one that the plan has already. */
static gint add_cut(SwProject *project, const char *name, GError **error) {
  const SwPlan *base = sw_project_plan(project, SW_BASE);
  g_auto(GStrv) ids = find_links(base, name, error);
  g_autoptr(SwPlan) cut = ids ? sw_plan_cut(base, (const char *const *)ids, error) : NULL;
  return cut ? (gint)sw_project_add_cut(project, SW_BASE, cut, (const char *const *)ids) : SW_NONE;
}

static gint add_growth(SwProject *project, const char *text, GError **error) {
  double percent = 0;
  if (!sw_cli_number("--grow", text, -99, SW_GROWTH_MOST, &percent, error))
    return SW_NONE;
  g_autofree char *name = g_strdup_printf(_("%s%% growth"), text);
  guint scenario = sw_project_add_scenario(project, name, SW_BASE);
  return sw_project_set_growth(project, scenario, percent, error) ? (gint)scenario : SW_NONE;
}

typedef struct {
  guint one, other; /* the scenarios that are set side by side */
  gboolean named;   /* by the user */
  GArray *wanted;   /* gboolean, by scenario: all that take part */
} Choice;

static void choice_clear(Choice *choice) {
  g_array_unref(choice->wanted);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Choice, choice_clear)

static void want(Choice *choice, guint scenario) {
  g_array_set_size(choice->wanted, MAX(choice->wanted->len, scenario + 1));
  g_array_index(choice->wanted, gboolean, scenario) = TRUE;
}

static gboolean add_scenarios(SwProject *project, GStrv texts,
                              gint (*add)(SwProject *, const char *, GError **), Choice *choice,
                              GError **error) {
  for (; texts && *texts; texts++) {
    gint scenario = add(project, *texts, error);
    if (scenario == SW_NONE)
      return FALSE;
    choice->other = scenario;
    want(choice, scenario);
  }
  return TRUE;
}

static gboolean choose_all(const SwProject *project, Choice *choice, GError **error) {
  guint last = sw_project_n_scenarios(project) - 1;
  if (last == SW_BASE) {
    g_set_error_literal(error, SW_ERROR, SW_ERROR_INVALID,
                        _("The plan has no scenario to compare. Make one in the window, or try "
                          "--cut LINK or --grow PERCENT."));
    return FALSE;
  }
  for (guint i = 0; i <= last; i++)
    want(choice, i);
  if (choice->other == SW_BASE)
    choice->other = last;
  return TRUE;
}

static gboolean choose(const SwProject *project, char **names, guint n_names, Choice *choice,
                       GError **error) {
  if (n_names == 0)
    return choose_all(project, choice, error);
  if (!sw_cli_find_scenario(project, n_names == 2 ? names[0] : NULL, &choice->one, error) ||
      !sw_cli_find_scenario(project, names[n_names - 1], &choice->other, error))
    return FALSE;
  if (choice->one == choice->other) {
    g_set_error(error, SW_ERROR, SW_ERROR_USAGE, _("“%s” would be compared with itself."),
                sw_project_scenario_name(project, choice->one));
    return FALSE;
  }
  choice->named = TRUE;
  g_array_set_size(choice->wanted, sw_project_n_scenarios(project));
  want(choice, SW_BASE);
  want(choice, choice->one);
  want(choice, choice->other);
  return TRUE;
}

/* A copy with only the scenarios that take part. `choice` then counts in it. */
static SwProject *keep_wanted(const SwProject *project, Choice *choice) {
  SwProject *kept = sw_project_copy(project);
  for (guint i = sw_project_n_scenarios(project); i-- > 0;) {
    if (g_array_index(choice->wanted, gboolean, i))
      continue;
    sw_project_remove_scenario(kept, i);
    choice->one -= choice->one > i;
    choice->other -= choice->other > i;
  }
  return kept;
}

static void print_difference(const SwComparison *comparison, guint one, guint other) {
  const SwComparisonRow *rows = comparison->rows;
  g_autoptr(SwDifference) difference = sw_difference_new(rows[one].result, rows[other].result);
  g_autofree char *description = sw_difference_describe(difference);
  g_autofree char *before = sw_excerpt(rows[one].name), *after = sw_excerpt(rows[other].name);
  sw_cli_print("\n%s → %s\n  %s\n", before, after, description);
}

static void print_comparison(const SwProject *project, const Choice *choice) {
  g_autoptr(SwComparison) comparison = sw_comparison_new(project);
  g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
  for (SwComparisonColumn column = 0; column < SW_COMPARISON_N_COLUMNS; column++)
    g_ptr_array_add(cells, g_strdup(sw_comparison_heading(column)));
  for (guint row = 0; row < comparison->n_rows; row++)
    for (SwComparisonColumn column = 0; column < SW_COMPARISON_N_COLUMNS; column++)
      g_ptr_array_add(cells, sw_comparison_dup_cell(comparison, row, column));
  sw_cli_print_table(cells, SW_COMPARISON_N_COLUMNS);

  if (choice->named)
    print_difference(comparison, choice->one, choice->other);
  for (guint row = 1; !choice->named && row < comparison->n_rows; row++)
    print_difference(comparison, SW_BASE, row);
}

typedef struct {
  const SwProject *whole, *compared;
  const Choice *choice;
  SwReportOptions picture;
} Delivery;

static gboolean write_output(SwCliOutput output, const char *path, gconstpointer data,
                             GError **error) {
  const Delivery *delivery = data;
  guint one = delivery->choice->one, other = delivery->choice->other;
  if (output == SW_CLI_JSON)
    return sw_cli_write(path, sw_comparison_json(delivery->compared, one, other), error);
  if (output == SW_CLI_PLAN)
    return sw_plan_file_save(delivery->whole, path, error);
  SwReportOptions picture = delivery->picture;
  picture.format = sw_cli_output_format(output);
  return sw_report_save_comparison(delivery->compared, one, other, &picture, path, NULL, error);
}

static SwExit report(const SwCliAnalysis *analysis, Choice *choice, SwReportOptions picture,
                     GError **error) {
  g_autoptr(SwProject) project = keep_wanted(analysis->project, choice);
  if (!sw_cli_outputs_are_piped(&analysis->outputs))
    print_comparison(project, choice);
  sw_cli_outputs_write(&analysis->outputs, write_output,
                       &(Delivery){analysis->project, project, choice, picture}, error);
  for (guint i = 0; i < sw_project_n_scenarios(project); i++)
    if (sw_project_result(project, i)->solution->n_blocked)
      return SW_EXIT_BLOCKED;
  return SW_EXIT_OK;
}

static gboolean choose_origin(const SwCliAnalysis *analysis, const Choice *choice, gboolean afresh,
                              gboolean fewest_moves, SwOrigin *origin, GError **error) {
  *origin = afresh ? SW_FROM_NOTHING : fewest_moves ? SW_FROM_BASE_MOVING_LEAST : SW_FROM_BASE;
  gboolean can_keep = !afresh;
  for (guint i = 0; fewest_moves && i < sw_project_n_scenarios(analysis->project); i++) {
    if (!g_array_index(choice->wanted, gboolean, i))
      continue;
    SwSettings settings = *sw_plan_settings(sw_project_plan(analysis->project, i));
    if (!sw_cli_settings_apply(analysis->settings, &settings, error))
      return FALSE;
    can_keep &= settings.method == SW_METHOD_OPTIMIZE;
  }
  if (!fewest_moves || can_keep)
    return TRUE;
  g_set_error_literal(error, SW_ERROR, SW_ERROR_USAGE,
                      _("--fewest-moves needs --method optimize, and cannot go with --afresh."));
  return FALSE;
}

SwExit sw_command_compare(int argc, char **argv, GError **error) {
  g_auto(GStrv) cuts = NULL;
  g_auto(GStrv) growths = NULL;
  g_auto(SwCliAnalysis) analysis = {0};
  gboolean afresh = FALSE, fewest_moves = FALSE;
  const GOptionEntry entries[] = {
      {"cut", 0, 0, G_OPTION_ARG_STRING_ARRAY, &cuts,
       N_("Add a scenario with this link or risk group cut; may be repeated"), N_("LINK")},
      {"grow", 0, 0, G_OPTION_ARG_STRING_ARRAY, &growths,
       N_("Add a scenario with all traffic grown; may be repeated"), N_("PERCENT")},
      {"fewest-moves", 0, 0, G_OPTION_ARG_NONE, &fewest_moves,
       N_("Move only the connections that have to, however many slots that takes")},
      {"afresh", 0, 0, G_OPTION_ARG_NONE, &afresh,
       N_("Solve each from nothing, not from saved results or the base’s")},
      {"save", 0, 0, G_OPTION_ARG_FILENAME, &analysis.outputs.paths[SW_CLI_PLAN],
       N_("Write the plan with its scenarios and their results"), N_("OUT")},
      {NULL},
  };
  g_autofree char *examples =
      g_strconcat(_("Examples:"), "\n",
                  "  slotwise-cli compare network.slotwise\n"
                  "  slotwise-cli compare nsfnet --cut L3 --grow 50\n"
                  "  slotwise-cli compare network.slotwise \"New link\" --pdf comparison.pdf",
                  NULL);
  g_autoptr(GOptionContext) context = sw_cli_context_new(
      _("PLAN [SCENARIO [SCENARIO]]"),
      _("Solves the scenarios of a plan, each for the fewest slots from the base’s result, and\n"
        "compares them. A picture sets two side by side: those named, else the base and the last."),
      examples, entries);
  g_auto(SwCliLayout) layout = {0};
  sw_cli_layout_add(&layout, context);
  SwReportOptions options;
  g_auto(Choice) choice = {.wanted = g_array_new(FALSE, TRUE, sizeof(gboolean))};
  SwOrigin origin;
  if (!sw_cli_analysis_begin(&analysis, context, &argc, argv, 3, error) ||
      !sw_cli_layout_read(&layout, &analysis.outputs, &options, error) ||
      !add_scenarios(analysis.project, cuts, add_cut, &choice, error) ||
      !add_scenarios(analysis.project, growths, add_growth, &choice, error) ||
      !choose(analysis.project, argv + 2, argc - 2, &choice, error) ||
      !choose_origin(&analysis, &choice, afresh, fewest_moves, &origin, error))
    return SW_EXIT_FAILED;

  guint n_demands = sw_plan_count(sw_project_plan(analysis.project, choice.other), SW_KIND_DEMAND);
  if (!sw_cli_analysis_solve(&analysis, &g_array_index(choice.wanted, gboolean, 0), origin,
                             sw_cli_outputs_seconds(&analysis.outputs, 2 * n_demands), error))
    return SW_EXIT_FAILED;
  return report(&analysis, &choice, options, error);
}
