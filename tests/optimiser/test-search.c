/* The optimiser on problems too large for a complete search: what it promises of any run. */
#include "solver/optimiser/packing/sw-tidy.h"
#include "solver/sw-fit.h"
#include "tests/optimiser/sw-optimiser-test.h"
#include "tests/solver/sw-brute-force.h"
#include "tests/solver/sw-random-problem.h"
#include "tests/solver/sw-solver-test.h"

static SwProblem *mixed_problem(guint seed, guint variants) {
  SwRandomShape shape = {6 + seed % 6, 14 + seed % 7, 40 + seed % 30, seed % 4 ? 5 : 70, variants};
  return sw_random_problem(seed, &shape);
}

/* sw_test_solve() asserts that the checker has passed the solution and its certificate. */
static void test_beats_first_fit(void) {
  guint n_better = 0, n_seeds = sw_test_n_seeds(60);
  for (guint seed = 0; seed < n_seeds; seed++) {
    g_autoptr(SwProblem) problem = mixed_problem(seed, sw_random_variants(seed, SW_VARIANT_ALL));
    SwOptions options = sw_test_optimize(20000), plain = sw_test_symfree(1, 0);
    plain.objective = options.objective = seed % 3 == 0;
    g_autoptr(SwSolution) ours = sw_test_solve(problem, &options);
    g_autoptr(SwSolution) first_fit = sw_test_solve(problem, &plain);
    int order = sw_solutions_compare(problem, ours, first_fit, options.objective);
    g_assert_cmpint(order, <=, 0);
    n_better += order < 0;
  }
  g_assert_cmpuint(n_better, >, n_seeds * 8 / 10);
}

static void test_work_limit_repeats(void) {
  for (guint seed = 0; seed < sw_test_n_seeds(12); seed++) {
    g_autoptr(SwProblem) problem = mixed_problem(seed, sw_random_variants(seed, SW_VARIANT_ALL));
    SwOptions options = sw_test_optimize(20000);
    options.objective = seed % 3 == 0;
    g_autoptr(SwSolution) one = sw_test_solve(problem, &options);
    options.threads = 2 + seed % 3;
    g_autoptr(SwSolution) other = sw_test_solve(problem, &options);
    sw_test_assert_same_solution(one, other);
    g_assert_cmpuint(one->lower_bound, ==, other->lower_bound);
    g_assert_cmpuint(one->work, ==, other->work);
  }
}

static SwSpectrum *spectrum_without(SwProblem *problem, const SwSolution *solution,
                                    guint left_out) {
  SwSpectrum *spectrum = sw_spectrum_new(problem, solution->slots_used);
  for (guint i = 0; i < solution->n_connections; i++) {
    const SwConnection *other = &solution->connections[i];
    g_autoptr(SwPath) path =
        sw_path_new_from_links(problem, other->demand, other->links, other->n_links);
    if (i != left_out)
      sw_spectrum_place(spectrum, &(SwBlock){path, other->first_slot, other->core});
  }
  return spectrum;
}

static void assert_cannot_improve(SwProblem *problem, const SwSolution *solution, guint index) {
  const SwConnection *connection = &solution->connections[index];
  g_autoptr(SwSpectrum) spectrum = spectrum_without(problem, solution, index);
  g_autoptr(GArray) paths =
      sw_list_candidates(problem, connection->demand, 30, SW_METRIC_HOPS, NULL);
  for (guint i = 0; i < paths->len; i++) {
    const SwConnection *candidate = &g_array_index(paths, SwConnection, i);
    g_autoptr(SwPath) path =
        sw_path_new_from_links(problem, connection->demand, candidate->links, candidate->n_links);
    SwBlock block = {path};
    gboolean fits = sw_spectrum_first_fit(spectrum, &block, SW_NONE, SW_NONE);
    if (candidate->n_links < connection->n_links)
      g_assert_false(fits);
    if (candidate->n_links == connection->n_links &&
        memcmp(candidate->links, connection->links, connection->n_links * sizeof(guint)) == 0)
      g_assert_cmpuint(block.first, ==, connection->first_slot);
  }
}

static void test_no_detours_or_gaps(void) {
  guint variants = SW_VARIANT_ONE_WAY | SW_VARIANT_MODES | SW_VARIANT_GUARD | SW_VARIANT_RESERVED;
  for (guint seed = 0; seed < sw_test_n_seeds(12); seed++) {
    g_autoptr(SwProblem) problem = mixed_problem(seed, sw_random_variants(seed, variants));
    SwOptions options = sw_test_optimize(20000);
    g_autoptr(SwSolution) solution = sw_test_solve(problem, &options);
    for (guint i = 0; i < solution->n_connections; i++)
      assert_cannot_improve(problem, solution, i);
  }
}

/* However soon the search has to stop. */
static void test_blocked_demands_have_no_room(void) {
  guint n_blocked = 0;
  for (guint seed = 0; seed < sw_test_n_seeds(12); seed++) {
    g_autoptr(SwProblem) problem =
        sw_random_problem(seed, &(SwRandomShape){16, 20, 150, 5, SW_VARIANT_BAND});
    SwOptions options = sw_test_optimize(1 + 100 * seed);
    g_autoptr(SwSolution) solution = sw_test_solve(problem, &options);
    g_autoptr(SwSolution) refitted =
        sw_restore(problem, solution->connections, solution->n_connections, NULL);
    g_assert_cmpuint(refitted->n_blocked, ==, solution->n_blocked);
    n_blocked += solution->n_blocked;
  }
  g_assert_cmpuint(n_blocked, >, 50);
}

static guint count_hops(const SwSolution *solution) {
  guint hops = 0;
  for (guint i = 0; i < solution->n_connections; i++)
    hops += solution->connections[i].n_links;
  return hops;
}

/* A search from a start leaves out the shortening, and so shows what that gains. */
static void test_spare_time_shortens_paths(void) {
  guint shortened = 0, only_tidied = 0;
  for (guint seed = 0; seed < sw_test_n_seeds(4); seed++) {
    g_autoptr(SwProblem) problem = sw_random_problem(seed, &(SwRandomShape){20, 40, 200, 1, 0});
    SwOptions options = sw_test_optimize(200000);
    g_autoptr(SwSolution) solution = sw_test_solve(problem, &options);
    options.start = &(SwConnection){0};
    g_autoptr(SwSolution) plain = sw_test_solve(problem, &options);
    g_assert_cmpuint(solution->slots_used, ==, plain->slots_used);
    shortened += count_hops(solution);
    only_tidied += count_hops(plain);
  }
  g_assert_cmpuint(shortened, <, only_tidied);
}

/* The opening SymFree offers with the lowest tie-break, and its answer must be tidied too. */
static void test_tidying_wins_ties(void) {
  g_autoptr(SwProblem) problem = sw_test_network("AB BC AC");
  sw_test_add_demand(problem, "AC", 1);
  g_assert_true(sw_problem_seal(problem, NULL));
  SwOptions options = sw_test_optimize(0);
  g_autoptr(SwRun) run = sw_run_new(problem, &options, NULL);
  g_autoptr(SwAtlas) atlas = sw_atlas_new(problem, sw_run_first_routes(run), options.metric);
  g_autoptr(SwPath) detour = sw_path_new_from_links(problem, 0, (guint[]){0, 1}, 2);
  sw_run_set_baselines(run, 1, 1, 0);
  sw_run_offer(run, (SwBlock[2]){{detour}}, 0);
  sw_tidy(atlas, NULL, &(SwSlice){run});
  g_autoptr(SwSolution) solution = sw_run_finish(run, TRUE, NULL);
  g_assert_cmpuint(solution->connections[0].n_links, ==, 1);
}

static void test_working_is_the_shorter(void) {
  guint n_pairs = 0;
  for (guint seed = 0; seed < sw_test_n_seeds(4); seed++) {
    g_autoptr(SwProblem) problem = mixed_problem(seed, SW_VARIANT_PROTECTION);
    SwOptions options = sw_test_optimize(20000);
    g_autoptr(SwSolution) solution = sw_test_solve(problem, &options);
    for (guint i = 0; i < solution->n_connections; i++)
      if (solution->connections[i].role == SW_ROLE_BACKUP) {
        g_assert_cmpuint(solution->connections[i - 1].n_links, <=,
                         solution->connections[i].n_links);
        n_pairs++;
      }
  }
  g_assert_cmpuint(n_pairs, >, 10);
}

/* One demand is wider than the band, and the others overfill it. */
static void test_band_to_carry_all(void) {
  g_autoptr(SwProblem) problem = sw_test_network("AB");
  sw_problem_set_band(problem, 8, 0);
  sw_test_add_demand(problem, "AB", 9);
  sw_test_add_demand(problem, "AB", 5);
  sw_test_add_demand(problem, "AB", 5);
  SwOptions options = sw_test_optimize(20000);
  g_autoptr(SwSolution) solution = sw_test_solve(problem, &options);
  g_assert_cmpuint(solution->n_blocked, ==, 2);
  g_assert_cmpuint(solution->slots_to_carry_all, ==, 19);
}

static void cancel_on_progress(const SwProgress *progress, gpointer cancellable) {
  g_cancellable_cancel(cancellable);
}

static void test_cancel_keeps_an_answer(void) {
  g_autoptr(SwProblem) problem = sw_random_problem(1, &(SwRandomShape){30, 50, 600, 20, 0});
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  SwOptions options = sw_test_optimize(0);
  options.threads = 2;
  options.progress = cancel_on_progress;
  options.progress_data = cancellable;
  g_autoptr(SwSolution) solution = sw_solve(problem, &options, cancellable, NULL);
  g_assert_false(solution->complete);
  g_assert_cmpuint(solution->n_connections, ==, 600);
  g_assert_cmpint(solution->proof, !=, SW_PROOF_NONE);
}

int main(int argc, char **argv) {
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/search/beats-first-fit", test_beats_first_fit);
  g_test_add_func("/search/work-limit-repeats", test_work_limit_repeats);
  g_test_add_func("/search/no-detours-or-gaps", test_no_detours_or_gaps);
  g_test_add_func("/search/blocked-demands-have-no-room", test_blocked_demands_have_no_room);
  g_test_add_func("/search/spare-time-shortens-paths", test_spare_time_shortens_paths);
  g_test_add_func("/search/tidying-wins-ties", test_tidying_wins_ties);
  g_test_add_func("/search/working-is-the-shorter", test_working_is_the_shorter);
  g_test_add_func("/search/band-to-carry-all", test_band_to_carry_all);
  g_test_add_func("/search/cancel-keeps-an-answer", test_cancel_keeps_an_answer);
  return g_test_run();
}
