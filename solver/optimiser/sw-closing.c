#include "solver/optimiser/sw-closing.h"

#include "solver/optimiser/packing/sw-fill.h"
#include "solver/optimiser/packing/sw-shorten.h"
#include "solver/optimiser/packing/sw-tidy.h"

typedef struct {
  const SwOpening *opening;
  const SwSlack *slack;
} Shortening;

static void shorten(guint index, SwSlice *slice, gpointer data) {
  const Shortening *shortening = data;
  sw_shorten(shortening->opening->atlas, shortening->opening->fares, shortening->slack, slice);
}

/* After a start it would move too much, and under min-frag it could raise the span. */
void sw_closing_shorten(const SwOpening *opening, const SwSlack *slack, SwClock *clock) {
  if (!opening->homes && sw_run_options(clock->run)->objective == SW_OBJECTIVE_MIN_MAX &&
      !sw_clock_has_run_out(clock))
    sw_clock_run_once(clock, 1, 1, shorten, &(Shortening){opening, slack});
}

static guint count_carried(const SwProblem *problem, const SwBlock *blocks) {
  guint count = 0;
  for (guint demand = 0; demand < problem->n_demands; demand++)
    count += blocks[2 * demand].path != NULL;
  return count;
}

/* Returns whether any demand was added. */
static gboolean top_up(const SwOpening *opening, SwSlice *slice) {
  const SwProblem *problem = opening->atlas->problem;
  SwBlock *best = sw_run_dup_best(slice->run), *filled = NULL;
  SwFill fill = {.included = opening->wanted,
                 .fares = opening->admission_fares ? opening->admission_fares : opening->fares,
                 .ceiling = sw_problem_slot_limit(problem),
                 .rationed = TRUE,
                 .settled = best};
  if (sw_opening_leaves_out_wanted(opening, best))
    filled = sw_fill(opening->atlas, &fill, slice);
  gboolean has_added = filled && count_carried(problem, filled) > count_carried(problem, best);
  if (has_added)
    sw_slice_offer(slice, filled);
  sw_blocks_free(problem, filled);
  sw_blocks_free(problem, best);
  return has_added;
}

/* Tidying can make room for more. */
gboolean sw_closing_play(const SwOpening *opening, const SwClock *clock) {
  SwSlice slice = sw_clock_last_slice(clock);
  top_up(opening, &slice);
  do
    sw_tidy(opening->atlas, opening->homes, &slice);
  while (!slice.over && top_up(opening, &slice));
  return !slice.over;
}
