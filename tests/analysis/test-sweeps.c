/* The sweeps of growth and of k and c, and the study's statistics. */
#include "app/analysis/sw-growth.h"
#include "app/analysis/sw-solve-all.h"
#include "app/analysis/sw-study-summary.h"
#include "app/model/sw-error.h"
#include "tests/analysis/networks.h"

#include <math.h>

static SwGrowthSweep *grow(const SwPlan *plan, SwGrowthRequest request) {
  g_autoptr(GError) error = NULL;
  SwGrowthSweep *sweep = sw_growth_sweep(plan, &request, &(SwBatch){0}, &error);
  g_assert_no_error(error);
  for (guint i = 1; i < sweep->points->len; i++)
    g_assert_cmpuint(g_array_index(sweep->points, SwGrowthPoint, i).percent, >,
                     g_array_index(sweep->points, SwGrowthPoint, i - 1).percent);
  return sweep;
}

/* One demand of 100 slots on one link needs 100 + g slots at g% growth. */
static void test_growth_finds_the_edge(void) {
  static const guint bands[] = {100, 101, 137, 384, 2999};
  g_autoptr(SwPlan) plan = network_new("AB");
  add_demand(plan, NULL, "AB", 100);
  for (guint i = 0; i < G_N_ELEMENTS(bands); i++) {
    sw_plan_edit_grid(plan)->slots = bands[i];
    g_autoptr(SwGrowthSweep) sweep = grow(plan, (SwGrowthRequest){0});
    g_assert_cmpint(sweep->fits_up_to, ==, (gint)bands[i] - 100);
    g_assert_cmpint(sweep->runs_out_at, ==, (gint)bands[i] - 99);
    g_assert_true(sweep->proven);
  }
}

static void test_growth_without_an_edge_in_reach(void) {
  g_autoptr(SwPlan) plan = network_new("AB");
  add_demand(plan, NULL, "AB", 100);
  g_autoptr(SwGrowthSweep) roomy = grow(plan, (SwGrowthRequest){.up_to = 7});
  g_assert_true(roomy->band_assumed);
  g_assert_cmpuint(roomy->band, ==, 384);
  g_assert_cmpint(roomy->fits_up_to, ==, 7);
  g_assert_cmpint(roomy->runs_out_at, ==, SW_NONE);

  g_autoptr(SwGrowthSweep) full = grow(plan, (SwGrowthRequest){.band = 99});
  g_assert_cmpint(full->fits_up_to, ==, SW_NONE);
  g_assert_cmpint(full->runs_out_at, ==, 0);
}

static void test_growth_moves_pinned_blocks(void) {
  g_autoptr(SwPlan) plan = network_new("AB");
  add_demand(plan, NULL, "AB", 10)->pin.first_slot = 0;
  add_demand(plan, NULL, "AB", 10)->pin.first_slot = 10;
  g_autoptr(SwGrowthSweep) sweep = grow(plan, (SwGrowthRequest){.band = 30});
  g_assert_true(sweep->pins_freed);
  g_assert_cmpint(sweep->runs_out_at, ==, 51);
}

/* Long before this band is full, the demand is wider than any block may be. */
static void test_growth_ends_at_the_widest_block(void) {
  g_autoptr(SwPlan) plan = network_new("AB");
  add_demand(plan, NULL, "AB", 1000);
  g_autoptr(GError) error = NULL;
  g_assert_null(sw_growth_sweep(plan, &(SwGrowthRequest){.band = 100000}, &(SwBatch){0}, &error));
  g_assert_error(error, SW_ERROR, SW_ERROR_INVALID);
  g_assert_nonnull(strstr(error->message, "% growth: "));
}

static void test_growth_needs_traffic(void) {
  g_autoptr(SwPlan) plan = network_new("AB");
  g_autoptr(GError) error = NULL;
  g_assert_null(sw_growth_sweep(plan, &(SwGrowthRequest){0}, &(SwBatch){0}, &error));
  g_assert_error(error, SW_ERROR, SW_ERROR_INVALID);
}

/* These searches would outlast the test, were they given the time that is spent. */
static void test_time_that_is_spent_counts(void) {
  g_autoptr(SwPlan) plan = network_new("AB BC CA");
  for (guint i = 0; i < 20; i++)
    add_demand(plan, NULL, "AB", 1 + i);
  *sw_plan_edit_settings(plan) = (SwSettings){
      .method = SW_METHOD_SYMFREE, .k = 2, .c = SW_ALL, .exhaustive = TRUE, .time_limit = 1e6};
  g_autoptr(SwGrowthSweep) sweep = grow(plan, (SwGrowthRequest){.up_to = 2, .seconds_spent = 1e6});
  g_assert_cmpuint(sweep->points->len, ==, 3);

  g_autoptr(SwProject) project = sw_project_new(plan);
  SwSolveAllRequest request = {.time_limit = 1e6, .seconds_spent = 1e6};
  g_assert_true(sw_solve_all(project, &request, &(SwBatch){0}, NULL));
  g_assert_false(sw_project_result(project, SW_BASE)->solution->complete);
}

static void test_kc_cells_are_symfree(void) {
  const SwKcGrid grid = {{1, 3}, {0, 3}};
  for (guint32 seed = 0; seed < 8; seed++) {
    g_autoptr(SwPlan) plan = random_network_new(seed);
    g_autoptr(SwKcSweep) sweep = sw_kc_sweep(plan, grid, 0, &(SwBatch){0}, NULL);
    sw_plan_edit_grid(plan)->slots = 0;
    SwSettings settings = *sw_plan_settings(plan);
    settings.method = SW_METHOD_SYMFREE;
    for (settings.k = grid.k.first; settings.k <= grid.k.last; settings.k++)
      for (settings.c = grid.c.first; settings.c <= grid.c.last; settings.c++) {
        g_autoptr(SwResult) result = sw_plan_solve(plan, &(SwSolveRequest){&settings}, NULL, NULL);
        g_assert_cmpuint(sweep->slots[sw_kc_grid_cell(grid, settings.k, settings.c)], ==,
                         result->solution->slots_used);
      }
  }
}

/* Samples of -1, 1 and zeros have a known deviation, which leaves Student's t. */
static void test_intervals(void) {
  static const struct {
    guint n;
    double t;
  } table[] = {{2, 12.706}, {5, 2.776}, {7, 2.447}, {10, 2.262}, {30, 2.045}, {100, 1.984}};
  const double samples[100] = {-1, 1};
  for (guint i = 0; i < G_N_ELEMENTS(table); i++) {
    guint n = table[i].n;
    SwEstimate estimate = sw_estimate(samples, n);
    g_assert_cmpfloat(estimate.mean, ==, 0);
    g_assert_cmpfloat_with_epsilon(estimate.margin / sqrt(2.0 / (n - 1) / n), table[i].t, 0.001);
  }
  g_assert_true(isnan(sw_estimate(samples, 1).margin));
}

int main(int argc, char **argv) {
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/growth/edge", test_growth_finds_the_edge);
  g_test_add_func("/growth/no-edge", test_growth_without_an_edge_in_reach);
  g_test_add_func("/growth/pins", test_growth_moves_pinned_blocks);
  g_test_add_func("/growth/widest-block", test_growth_ends_at_the_widest_block);
  g_test_add_func("/growth/no-traffic", test_growth_needs_traffic);
  g_test_add_func("/limits/time-spent", test_time_that_is_spent_counts);
  g_test_add_func("/kc/cells", test_kc_cells_are_symfree);
  g_test_add_func("/study/intervals", test_intervals);
  return g_test_run();
}
