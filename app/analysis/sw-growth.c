/* The growth sweep: even steps until the band is passed, then a search for the crossing. */
#include "app/analysis/sw-growth.h"

#include "app/model/sw-error.h"
#include "app/model/sw-traffic.h"

#include <glib/gi18n.h>
#include <math.h>

#define DEFAULT_SECONDS 10
#define N_STEPS 8
/* Fixed, so that the points do not depend on the number of threads. */
#define N_PROBES 2
#define USUAL_SEARCH_ROUNDS 4

typedef struct {
  SwGrowthSweep *sweep;
  SwBatch *batch;
  const SwPlan *plan;
  SwSettings settings; /* with the time limit of one point */
  double seconds;      /* for all points together */
  GTimer *timer;
  guint first_new; /* the points from here on are being solved */
} Sweeper;

static SwGrowthPoint *point_at(const SwGrowthSweep *sweep, guint index) {
  return &g_array_index(sweep->points, SwGrowthPoint, index);
}

static SwPlan *without_limits(const SwPlan *plan, gboolean *pins_freed) {
  SwPlan *copy = sw_plan_copy(plan);
  sw_plan_edit_grid(copy)->slots = 0;
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_DEMAND); i++) {
    const SwDemand *demand = sw_plan_demand(plan, i);
    if (demand->pin.first_slot == SW_NONE && demand->backup_pin.first_slot == SW_NONE)
      continue;
    SwDemand *freed = sw_plan_edit_demand(copy, i);
    freed->pin.first_slot = freed->backup_pin.first_slot = SW_NONE;
    *pins_freed = TRUE;
  }
  return copy;
}

static gboolean solve_point(guint index, gpointer data, GError **error) {
  const Sweeper *sweeper = data;
  SwGrowthPoint *point = point_at(sweeper->sweep, sweeper->first_new + index);
  guint n_jobs = sweeper->sweep->points->len - sweeper->first_new;
  g_autoptr(SwPlan) plan = sw_plan_copy(sweeper->plan);
  sw_traffic_grow(plan, point->percent);

  g_autoptr(SwResult) result = NULL;
  if (sw_plan_validate(plan, error))
    result =
        sw_batch_solve(sweeper->batch, n_jobs, plan, (SwSolveRequest){&sweeper->settings}, error);
  if (!result) {
    g_prefix_error(error, _("At %u%% growth: "), point->percent);
    return FALSE;
  }
  point->slots_used = result->solution->slots_used;
  point->lower_bound = result->solution->lower_bound;
  point->blocked = result->solution->n_blocked;
  point->gbps = sw_result_carried_gbps(result);
  return TRUE;
}

static gint by_growth(gconstpointer one, gconstpointer other) {
  return (gint)((const SwGrowthPoint *)one)->percent -
         (gint)((const SwGrowthPoint *)other)->percent;
}

/* More traffic never needs less spectrum, so a bound holds for every point above its own. */
static void carry_bounds_up(SwGrowthSweep *sweep) {
  for (guint i = 1; i < sweep->points->len; i++) {
    SwGrowthPoint *point = point_at(sweep, i);
    point->lower_bound = MAX(point->lower_bound, point[-1].lower_bound);
  }
}

/* What fits would fit with less traffic too, so the highest point that fits counts. */
static void find_crossing(SwGrowthSweep *sweep) {
  guint above = sweep->points->len;
  while (above > 0 && point_at(sweep, above - 1)->slots_used > sweep->band)
    above--;
  gboolean runs_out = above < sweep->points->len;
  sweep->fits_up_to = above > 0 ? (gint)point_at(sweep, above - 1)->percent : SW_NONE;
  sweep->runs_out_at = runs_out ? (gint)point_at(sweep, above)->percent : SW_NONE;
  sweep->proven = runs_out && point_at(sweep, above)->lower_bound > sweep->band;
}

/* Solves up to `n` points that divide the growth above `from` and up to `to` evenly, and leaves
 * time for `later_rounds`. */
static gboolean add_points(Sweeper *sweeper, gint from, gint to, guint n, guint later_rounds,
                           GError **error) {
  GArray *points = sweeper->sweep->points;
  n = MIN(n, (guint)(to - from));
  sweeper->first_new = points->len;
  for (guint i = 1; i <= n; i++) {
    SwGrowthPoint point = {.percent = from + (to - from) * (gint)i / (gint)n};
    g_array_append_val(points, point);
  }
  double seconds_left = sweeper->seconds - g_timer_elapsed(sweeper->timer, NULL);
  guint rounds = sw_batch_rounds(sweeper->batch, n) + later_rounds;
  if (sweeper->sweep->settings.time_limit > 0)
    sweeper->settings.time_limit = MAX(seconds_left / rounds, 0.001);
  if (!sw_batch_run(sweeper->batch, n, solve_point, sweeper, error))
    return FALSE;
  g_array_sort(points, by_growth);
  carry_bounds_up(sweeper->sweep);
  find_crossing(sweeper->sweep);
  return TRUE;
}

/* The least of 1, 2, 5, 10, 20, ... that is at least `least`. */
static guint round_step(double least) {
  static const guint factors[] = {1, 2, 5};
  for (guint scale = 1;; scale *= 10)
    for (guint i = 0; i < G_N_ELEMENTS(factors); i++)
      if (factors[i] * scale >= least)
        return factors[i] * scale;
}

/* Steps on from the last point, to a little past where the band would run out if spectrum grew in
 * proportion to traffic. */
static gboolean step_towards_edge(Sweeper *sweeper, GError **error) {
  const SwGrowthSweep *sweep = sweeper->sweep;
  const SwGrowthPoint *last = point_at(sweep, sweep->points->len - 1);
  double guess = (100.0 + last->percent) * sweep->band / last->slots_used * 1.1 - 100;
  double to = CLAMP(guess, last->percent + 40, SW_GROWTH_MOST);
  guint step = round_step(to / (N_STEPS + 2));
  guint n = (guint)ceil((to - last->percent) / step);
  guint end = MIN(last->percent + n * step, SW_GROWTH_MOST);
  return add_points(sweeper, (gint)last->percent, (gint)end, n, USUAL_SEARCH_ROUNDS, error);
}

static gboolean close_in(Sweeper *sweeper, GError **error) {
  const SwGrowthSweep *sweep = sweeper->sweep;
  gint gap;
  while (sweep->fits_up_to != SW_NONE && (gap = sweep->runs_out_at - sweep->fits_up_to) > 1) {
    guint later_rounds = (guint)ceil(log(gap) / log(N_PROBES + 1)) - 1;
    gint last_probe = sweep->fits_up_to + gap * N_PROBES / (N_PROBES + 1);
    sweeper->batch->expected = sweeper->batch->done + (later_rounds + 1) * N_PROBES;
    if (!add_points(sweeper, sweep->fits_up_to, last_probe, N_PROBES,
                    later_rounds * sw_batch_rounds(sweeper->batch, N_PROBES), error))
      return FALSE;
  }
  return TRUE;
}

static gboolean run_sweep(Sweeper *sweeper, guint up_to, GError **error) {
  const SwGrowthSweep *sweep = sweeper->sweep;
  guint step_rounds = sw_batch_rounds(sweeper->batch, N_STEPS);
  sweeper->batch->expected = 1 + N_STEPS + USUAL_SEARCH_ROUNDS * N_PROBES;
  if (!add_points(sweeper, -1, 0, 1, step_rounds + USUAL_SEARCH_ROUNDS, error))
    return FALSE;
  if (point_at(sweep, 0)->slots_used == 0) {
    g_set_error_literal(error, SW_ERROR, SW_ERROR_INVALID,
                        _("The plan carries no traffic that could grow. Add demands and links."));
    return FALSE;
  }
  if (up_to)
    return add_points(sweeper, 0, (gint)up_to, N_STEPS + 2, USUAL_SEARCH_ROUNDS, error) &&
           close_in(sweeper, error);
  do {
    if (!step_towards_edge(sweeper, error))
      return FALSE;
  } while (sweep->runs_out_at == SW_NONE && sweep->fits_up_to < SW_GROWTH_MOST);
  return close_in(sweeper, error);
}

SwSettings sw_growth_settings(const SwSettings *settings) {
  SwSettings used = sw_settings_in_effect(settings);
  used.objective = SW_OBJECTIVE_MIN_MAX;
  if (settings->time_limit == 0 && used.work_limit == 0)
    used.time_limit = DEFAULT_SECONDS;
  return used;
}

SwGrowthSweep *sw_growth_sweep(const SwPlan *plan, const SwGrowthRequest *request, SwBatch *batch,
                               GError **error) {
  const SwGrid *grid = sw_plan_grid(plan);
  g_autoptr(SwGrowthSweep) sweep = g_new0(SwGrowthSweep, 1);
  sweep->points = g_array_new(FALSE, FALSE, sizeof(SwGrowthPoint));
  sweep->band = request->band ? request->band : grid->slots;
  sweep->band_assumed = sweep->band == 0;
  if (sweep->band_assumed)
    sweep->band = (guint)CLAMP(SW_C_BAND_GHZ / grid->slot_ghz, 1, SW_MAX_SLOTS);

  g_autoptr(SwPlan) unlimited = without_limits(plan, &sweep->pins_freed);
  g_autoptr(GTimer) timer = g_timer_new();
  sweep->settings =
      sw_growth_settings(request->settings ? request->settings : sw_plan_settings(plan));
  Sweeper sweeper = {.sweep = sweep,
                     .batch = batch,
                     .plan = unlimited,
                     .settings = sweep->settings,
                     .seconds = sweep->settings.time_limit - request->seconds_spent,
                     .timer = timer};
  return run_sweep(&sweeper, request->up_to, error) ? g_steal_pointer(&sweep) : NULL;
}

void sw_growth_sweep_free(SwGrowthSweep *sweep) {
  g_array_unref(sweep->points);
  g_free(sweep);
}

char *sw_growth_sweep_headline(const SwGrowthSweep *sweep) {
  guint band = sweep->band;
  if (sweep->fits_up_to == SW_NONE)
    return g_strdup_printf(ngettext("Today’s traffic already overflows the band of %u slot.",
                                    "Today’s traffic already overflows the band of %u slots.",
                                    band),
                           band);
  if (sweep->runs_out_at == SW_NONE)
    return g_strdup_printf(ngettext("The band of %u slot still holds %d%% growth.",
                                    "The band of %u slots still holds %d%% growth.", band),
                           band, sweep->fits_up_to);
  return g_strdup_printf(ngettext("The band of %u slot runs out at %d%% growth.",
                                  "The band of %u slots runs out at %d%% growth.", band),
                         band, sweep->runs_out_at);
}

char *sw_growth_sweep_remarks(const SwGrowthSweep *sweep) {
  g_autoptr(GStrvBuilder) remarks = g_strv_builder_new();
  if (sweep->runs_out_at != SW_NONE)
    g_strv_builder_add(remarks, sweep->proven
                                    ? _("The lower bound proves that no plan fits there.")
                                    : _("No plan was found there, but none is ruled out."));
  if (sweep->band_assumed)
    g_strv_builder_add(remarks, _("The plan’s band is unlimited, so the C band is assumed."));
  if (sweep->pins_freed)
    g_strv_builder_add(remarks, _("Pinned blocks keep their paths, but move as they widen."));
  if (point_at(sweep, sweep->points->len - 1)->blocked)
    g_strv_builder_add(remarks, _("Demands that no path can carry are left out."));
  g_auto(GStrv) sentences = g_strv_builder_end(remarks);
  return g_strjoinv(" ", sentences);
}
