/* Solving a project's scenarios together. */
#include "app/analysis/sw-solve-all.h"

#include "app/model/sw-fields.h"

#include <glib/gi18n.h>

gboolean sw_scenario_needs_solving(const SwProject *project, guint scenario) {
  if (!sw_project_result_is_current(project, scenario))
    return TRUE;
  const SwSettings *own = sw_plan_settings(sw_project_plan(project, scenario));
  const SwSettings *base = sw_plan_settings(sw_project_plan(project, SW_BASE));
  const SwSettings *used = &sw_project_result(project, scenario)->settings;
  SwSettings wanted = sw_settings_in_effect(own);
  return (sw_fields_differing(SW_RECORD_SETTINGS, own, base) &
          sw_fields_differing(SW_RECORD_SETTINGS, &wanted, used)) != 0;
}

/* Scenarios that are solved side by side. */
typedef struct {
  const SwProject *project;
  const SwSolveAllRequest *request;
  const SwBatch *batch;
  const guint *scenarios;
  SwResult **results;
  guint n_scenarios;
  double seconds_each;
  const SwResult *start;
} Wave;

static gboolean solve_scenario(guint index, gpointer data, GError **error) {
  Wave *wave = data;
  const SwSolveAllRequest *request = wave->request;
  guint scenario = wave->scenarios[index];
  const SwPlan *plan = sw_project_plan(wave->project, scenario);
  SwSettings settings = request->settings ? request->settings[scenario] : *sw_plan_settings(plan);
  if (request->time_limit > 0)
    settings.time_limit = request->time_limit;

  SwSolveRequest solve = {.settings = &settings,
                          .seconds_spent = request->time_limit - wave->seconds_each,
                          .start = wave->start,
                          .start_slack =
                              request->origin == SW_FROM_BASE_MOVING_LEAST ? SW_MAX_SLOTS : 0};
  SwResult *result = sw_batch_solve(wave->batch, wave->n_scenarios, plan, solve, error);
  if (!result) {
    g_prefix_error(error, _("Scenario “%s”: "), sw_project_scenario_name(wave->project, scenario));
    return FALSE;
  }
  wave->results[index] = result;
  if (request->solved)
    request->solved(scenario, result, request->solved_data);
  return TRUE;
}

static gboolean solve_wave(SwProject *project, const SwSolveAllRequest *request, SwBatch *batch,
                           const guint *scenarios, guint n_scenarios, double seconds_each,
                           GError **error) {
  g_autofree SwResult **results = g_new0(SwResult *, n_scenarios);
  Wave wave = {project, request, batch, scenarios, results, n_scenarios, seconds_each};
  if (request->origin != SW_FROM_NOTHING && scenarios[0] != SW_BASE &&
      sw_project_result_is_current(project, SW_BASE))
    wave.start = sw_project_result(project, SW_BASE);

  gboolean finished = sw_batch_run(batch, n_scenarios, solve_scenario, &wave, error);
  for (guint i = 0; i < n_scenarios; i++) {
    g_autoptr(SwResult) result = results[i];
    if (result)
      sw_project_set_result(project, scenarios[i], result);
  }
  return finished;
}

/* An equal share of what is left of the limit, or 0 if there is no limit. */
static double share_of_time(const SwSolveAllRequest *request, GTimer *timer, guint rounds) {
  if (request->time_limit <= 0)
    return 0;
  return (request->time_limit - request->seconds_spent - g_timer_elapsed(timer, NULL)) / rounds;
}

gboolean sw_solve_all(SwProject *project, const SwSolveAllRequest *request, SwBatch *batch,
                      GError **error) {
  g_autoptr(GTimer) timer = g_timer_new();
  g_autofree guint *scenarios = g_new(guint, sw_project_n_scenarios(project));
  guint n_wanted = 0;
  for (guint i = 0; i < sw_project_n_scenarios(project); i++)
    if (request->wanted ? request->wanted[i] : sw_scenario_needs_solving(project, i))
      scenarios[n_wanted++] = i;
  batch->expected = n_wanted;

  guint n_base = n_wanted > 0 && scenarios[0] == SW_BASE, n_others = n_wanted - n_base;
  guint rounds = sw_batch_rounds(batch, n_others);
  if (n_base && !solve_wave(project, request, batch, scenarios, 1,
                            share_of_time(request, timer, rounds + 1), error))
    return FALSE;
  return !n_others || solve_wave(project, request, batch, scenarios + n_base, n_others,
                                 share_of_time(request, timer, rounds), error);
}
