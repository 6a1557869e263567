/* The parts with which the optimiser moves one block. */
#include "solver/optimiser/packing/sw-bidder.h"
#include "solver/search/sw-run.h"
#include "tests/optimiser/sw-optimiser-test.h"
#include "tests/solver/sw-random-problem.h"
#include "tests/solver/sw-solver-test.h"

#define SIDE 5
#define N_SLOTS 64

/* A grid of uneven links with one mode, and a demand from a corner to every other node. */
static SwProblem *grid_problem(guint max_hops) {
  SwRandom random = {1};
  SwProblem *problem = sw_problem_new(SIDE * SIDE);
  sw_problem_add_rate(problem, sw_problem_add_mode(problem, 700, max_hops), 100, 1);
  for (guint node = 0; node < SIDE * SIDE; node++) {
    if (node % SIDE > 0)
      sw_problem_add_link(problem, node - 1, node, 10 + sw_random_below(&random, 200));
    if (node >= SIDE)
      sw_problem_add_link(problem, node - SIDE, node, 10 + sw_random_below(&random, 200));
    SwRequest request = SW_REQUEST_DEFAULT;
    request.to = node;
    request.gbps = 100;
    if (node > 0)
      sw_problem_add_demand(problem, &request);
  }
  g_assert_true(sw_problem_seal(problem, NULL));
  return problem;
}

static void draw_fares(const SwProblem *problem, SwRandom *random, float *fares) {
  for (guint lane = 0; lane < problem->n_lanes; lane++)
    fares[lane] = (float)(1U << sw_random_below(random, 12));
}

static void test_ways_stay_within_km(void) {
  g_autoptr(SwProblem) problem = grid_problem(0);
  SwOptions options = sw_test_optimize(0);
  g_autoptr(SwRun) run = sw_run_new(problem, &options, NULL);
  g_autoptr(SwAtlas) atlas = sw_atlas_new(problem, sw_run_first_routes(run), options.metric);
  g_autofree float *fares = g_new(float, problem->n_lanes);
  SwCorridor *corridor = sw_corridor_new(atlas);
  SwRandom random = {1};
  guint n_ways = 0;
  for (guint i = 0; i < 5000; i++) {
    guint demand = i % problem->n_demands;
    draw_fares(problem, &random, fares);
    sw_corridor_open(corridor, demand, problem->demands[demand].reaches, SIDE * SIDE, NULL,
                     &(SwWayFares){fares});
    SwVector costs = {0};
    sw_corridor_cross(corridor, &costs, SW_TOLL_BARRED);
    if (costs[0] == SW_TOLL_BARRED)
      continue;
    SwArc arcs[SIDE * SIDE];
    guint n_arcs = sw_corridor_trace(corridor, 0, arcs);
    g_autoptr(SwPath) path = sw_path_new(problem, demand, arcs, n_arcs);
    g_assert_nonnull(path);
    n_ways++;
  }
  g_assert_cmpuint(n_ways, >, 4000);
  sw_corridor_free(corridor);
}

static void test_bids_succeed_under_km_and_hops(void) {
  g_autoptr(SwProblem) problem = grid_problem(6);
  SwOptions options = sw_test_optimize(0);
  g_autoptr(SwRun) run = sw_run_new(problem, &options, NULL);
  g_autoptr(SwAtlas) atlas = sw_atlas_new(problem, sw_run_first_routes(run), options.metric);
  g_autofree float *fares = g_new(float, problem->n_lanes);
  g_autoptr(SwBoard) board = sw_board_new(problem);
  board->tolls = sw_tolls_new(problem, N_SLOTS, atlas->max_width);
  SwRandom random = {1};
  SwBidder *bidder = sw_bidder_new(atlas, board, &random);
  for (guint i = 0; i < 5000; i++) {
    guint demand = i % problem->n_demands;
    SwBlock block = {atlas->routes[demand].paths[SW_ROLE_WORKING]};
    if (!block.path)
      continue;
    sw_board_set_last(board, 2 * demand, &block);
    draw_fares(problem, &random, fares);
    SwBid bid = {2 * demand, N_SLOTS, {fares}, .detour = SIDE};
    g_assert_true(sw_bidder_find(bidder, &bid, &block, &(guint64){0}));
    sw_path_unref(block.path);
  }
  sw_bidder_free(bidder);
}

/* The last first slot that the block reaches when it goes a slot at a time. */
static guint creep(const SwSpectrum *spectrum, SwBlock block, gint step) {
  do
    block.first += (guint)step;
  while (sw_spectrum_fits(spectrum, &block));
  return block.first - (guint)step;
}

static void test_blocks_slide_as_far_as_they_fit(void) {
  guint variants = SW_VARIANT_ONE_WAY | SW_VARIANT_GUARD | SW_VARIANT_RESERVED | SW_VARIANT_CORES;
  for (guint seed = 0; seed < sw_test_n_seeds(20); seed++) {
    g_autoptr(SwProblem) problem =
        sw_random_problem(seed, &(SwRandomShape){6, 9, 10, 5, sw_random_variants(seed, variants)});
    SwOptions options = sw_test_optimize(0);
    g_autoptr(SwRun) run = sw_run_new(problem, &options, NULL);
    g_autoptr(SwBoard) board = sw_board_new(problem);
    board->spectrum = sw_spectrum_new(problem, N_SLOTS);
    SwRandom random = {seed};
    for (guint i = 0; i < 200; i++) {
      guint demand = i % problem->n_demands;
      SwBlock block = {sw_run_first_routes(run)[demand].paths[SW_ROLE_WORKING]};
      block.first = sw_random_below(&random, N_SLOTS);
      block.core = sw_random_below(&random, problem->cores);
      if (board->placed[2 * demand])
        sw_board_lift(board, 2 * demand);
      if (!sw_spectrum_fits(board->spectrum, &block))
        continue;
      guint lowest = creep(board->spectrum, block, -1), highest = creep(board->spectrum, block, 1);
      sw_board_put(board, 2 * demand, &block, 1);
      g_assert_cmpuint(sw_board_slide_down(board, &block), ==, lowest);
      g_assert_cmpuint(sw_board_slide_up(board, &block, N_SLOTS), ==, highest);
    }
  }
}

int main(int argc, char **argv) {
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/packing/ways-stay-within-km", test_ways_stay_within_km);
  g_test_add_func("/packing/bids-succeed-under-km-and-hops", test_bids_succeed_under_km_and_hops);
  g_test_add_func("/packing/blocks-slide-as-far-as-they-fit", test_blocks_slide_as_far_as_they_fit);
  return g_test_run();
}
