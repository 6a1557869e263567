/* Work on scenarios that goes on off the main loop: solving several at once, and trying a cut.
 *
 * Signals:
 *   "progress"                            solving has started, moved on or ended
 *   "compare" (guint one, guint other)    these two scenarios should be shown side by side
 *   "name-scenario"                       the scenario in view is new, and wants a name */
#pragma once

#include "ui/common/sw-session.h"

#define SW_TYPE_SCENARIO_RUNNER (sw_scenario_runner_get_type())
G_DECLARE_FINAL_TYPE(SwScenarioRunner, sw_scenario_runner, SW, SCENARIO_RUNNER, GObject)

/* The session's own, which lives as long as it does. */
SwScenarioRunner *sw_scenario_runner_get(SwSession *session);

/* Solves the scenarios that need it, and takes over the one that the session is solving.
 * If there is none, solves all but the base again from the base's result. */
void sw_scenario_runner_solve_all(SwScenarioRunner *self);
/* For the fewest slots, from the base's result. */
void sw_scenario_runner_solve(SwScenarioRunner *self, guint scenario);
/* Keeps the best results so far. */
void sw_scenario_runner_stop(SwScenarioRunner *self);
/* Drops whatever is under way. */
void sw_scenario_runner_abandon(SwScenarioRunner *self);
gboolean sw_scenario_runner_is_solving(SwScenarioRunner *self);
double sw_scenario_runner_get_progress(SwScenarioRunner *self);

/* Makes a scenario from the one in view with these links cut, solves it and compares the two. */
void sw_scenario_runner_cut(SwScenarioRunner *self, const char *const *link_ids);
