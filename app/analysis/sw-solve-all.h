/* Solving a project's scenarios together: the base first, then the others from its result. */
#pragma once

#include "app/analysis/sw-batch.h"
#include "app/model/sw-project.h"

/* Called on the pool's threads, perhaps on several at once. */
typedef void (*SwSolvedFunc)(guint scenario, const SwResult *result, gpointer user_data);

typedef enum {
  SW_FROM_BASE,              /* seek the fewest slots, and move no more than that takes */
  SW_FROM_BASE_MOVING_LEAST, /* move only what has to, however many slots that takes */
  SW_FROM_NOTHING,
} SwOrigin;

/* All of it is optional. */
typedef struct {
  const gboolean *wanted;     /* by scenario; without it, those that need solving */
  const SwSettings *settings; /* by scenario, in place of their own */
  double time_limit;          /* for all of them together, in place of each one's own */
  double seconds_spent;       /* of that limit, outside the call */
  SwOrigin origin;
  SwSolvedFunc solved;
  gpointer solved_data;
} SwSolveAllRequest;

/* Whether the scenario has no current result, or has one that was not found with the solver
 * settings in which it differs from the base, as when it was copied from there. */
gboolean sw_scenario_needs_solving(const SwProject *project, guint scenario);

/* Blocks, and puts the results into `project`. A cancel is an error, but what was found by then is
 * kept. Only the optimiser can start from the base: other methods always start afresh. */
gboolean sw_solve_all(SwProject *project, const SwSolveAllRequest *request, SwBatch *batch,
                      GError **error);
