/* SymFree over a grid of k and c for one plan. */
#include "app/analysis/sw-kc-sweep.h"

#include <glib/gi18n.h>

guint sw_range_length(SwRange range) {
  return range.last - range.first + 1;
}

guint sw_kc_grid_size(SwKcGrid grid) {
  return sw_range_length(grid.k) * sw_range_length(grid.c);
}

guint sw_kc_grid_cell(SwKcGrid grid, guint k, guint c) {
  return (k - grid.k.first) * sw_range_length(grid.c) + c - grid.c.first;
}

static void locate_cell(SwKcGrid grid, guint cell, guint *k, guint *c) {
  *k = grid.k.first + cell / sw_range_length(grid.c);
  *c = grid.c.first + cell % sw_range_length(grid.c);
}

typedef struct {
  SwKcSweep *sweep;
  SwProblem *problem; /* one for all cells */
  SwOptions options;
  GCancellable *cancellable;
  GMutex lock; /* guards the sweep */
} Sweeper;

static gboolean solve_cell(guint cell, gpointer data, GError **error) {
  Sweeper *sweeper = data;
  SwKcSweep *sweep = sweeper->sweep;
  SwOptions options = sweeper->options;
  locate_cell(sweep->grid, cell, &options.k, &options.c);
  g_autoptr(SwSolution) solution =
      sw_solve(sweeper->problem, &options, sweeper->cancellable, error);
  if (!solution)
    return FALSE;

  g_autoptr(GMutexLocker) locker G_GNUC_UNUSED = g_mutex_locker_new(&sweeper->lock);
  sweep->slots[cell] = solution->slots_used;
  sweep->shortest_path_bound = solution->shortest_path_bound;
  sweep->first_fit_slots = solution->first_fit_slots;
  sweep->blocked = MAX(sweep->blocked, solution->n_blocked);
  sweep->n_incomplete += !solution->complete;
  return TRUE;
}

SwKcSweep *sw_kc_sweep(const SwPlan *plan, SwKcGrid grid, double seconds_each, SwBatch *batch,
                       GError **error) {
  g_autoptr(SwKcSweep) sweep = g_new0(SwKcSweep, 1);
  sweep->grid = grid;
  sweep->slots = g_new0(guint, sw_kc_grid_size(grid));

  g_autoptr(SwPlan) unlimited = sw_plan_copy(plan);
  sw_plan_edit_grid(unlimited)->slots = 0;
  g_autoptr(SwProblem) problem = sw_plan_to_problem(unlimited);
  g_autoptr(SwPathCache) paths =
      batch->path_cache ? sw_path_cache_ref(batch->path_cache) : sw_path_cache_new();

  Sweeper sweeper = {sweep, problem, SW_OPTIONS_DEFAULT, batch->cancellable};
  sweeper.options.method = SW_METHOD_SYMFREE;
  sweeper.options.metric = sw_plan_settings(plan)->metric;
  sweeper.options.rank = sw_plan_settings(plan)->rank;
  sweeper.options.time_limit = seconds_each;
  sweeper.options.threads = 1;
  sweeper.options.path_cache = paths;
  g_mutex_init(&sweeper.lock);
  gboolean finished = sw_batch_run(batch, sw_kc_grid_size(grid), solve_cell, &sweeper, error);
  g_mutex_clear(&sweeper.lock);
  return finished ? g_steal_pointer(&sweep) : NULL;
}

void sw_kc_sweep_free(SwKcSweep *sweep) {
  g_free(sweep->slots);
  g_free(sweep);
}

char *sw_kc_sweep_headline(const SwKcSweep *sweep) {
  guint best = 0, k, c;
  for (guint cell = 1; cell < sw_kc_grid_size(sweep->grid); cell++)
    if (sweep->slots[cell] < sweep->slots[best])
      best = cell;
  locate_cell(sweep->grid, best, &k, &c);
  guint slots = sweep->slots[best];
  return g_strdup_printf(ngettext("SymFree gets down to %u slot at k = %u, c = %u.",
                                  "SymFree gets down to %u slots at k = %u, c = %u.", slots),
                         slots, k, c);
}

char *sw_kc_sweep_remarks(const SwKcSweep *sweep) {
  GString *text = g_string_new(NULL);
  guint n = sweep->first_fit_slots;
  g_string_append_printf(text,
                         ngettext("First-fit takes %u slot, and the shortest-path bound is %u.",
                                  "First-fit takes %u slots, and the shortest-path bound is %u.",
                                  n),
                         n, sweep->shortest_path_bound);
  if ((n = sweep->n_incomplete))
    g_string_append_printf(g_string_append_c(text, ' '),
                           ngettext("%u search met its time limit, so its point may be too high.",
                                    "%u searches met their time limit, so their points may be too "
                                    "high.",
                                    n),
                           n);
  if ((n = sweep->blocked))
    g_string_append_printf(
        g_string_append_c(text, ' '),
        ngettext("%u blocked demand is left out.", "%u blocked demands are left out.", n), n);
  return g_string_free(text, FALSE);
}
