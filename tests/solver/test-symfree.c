/* SymFree against its literal form and against brute force, on threads, and when stopped. */
#include "solver/symfree/sw-pruned.h"
#include "solver/symfree/sw-symfree.h"
#include "tests/solver/sw-brute-force.h"
#include "tests/solver/sw-random-problem.h"
#include "tests/solver/sw-solver-test.h"

static SwProblem *mixed_problem(guint seed, guint n_demands, guint max_width) {
  SwRandomShape shape = {4 + seed % 3, 7 + seed % 4, n_demands, max_width,
                         sw_random_variants(seed, SW_VARIANT_ALL)};
  return sw_random_problem(seed, &shape);
}

static SwOptions mixed_options(guint seed) {
  SwOptions options = sw_test_symfree(1 + seed % 3, seed % 3 == 2 ? 3 + seed % 2 : 4 + seed % 2);
  options.objective = seed / 6 % 2;
  options.metric = seed / 12 % 2;
  options.rank = seed / 24 % 4;
  return options;
}

/* A small search ends in its brief stage, so this goes straight to the one that threads share. */
static SwSolution *solve_shared(SwProblem *problem, const SwOptions *options) {
  g_autoptr(SwRun) run = sw_run_new(problem, options, NULL);
  g_assert_true(sw_first_fit_baseline(run));
  g_autoptr(SwRanking) ranking = sw_ranking_new(run);
  g_autoptr(SwSpace) space = sw_space_new(run, ranking, options->k, options->c);
  g_assert_true(sw_pruned_search(space));
  g_autoptr(GError) error = NULL;
  SwSolution *solution = sw_run_finish(run, TRUE, &error);
  g_assert_no_error(error);
  return solution;
}

static void test_pruned_equals_exhaustive(void) {
  guint n_improved = 0, n_seeds = sw_test_n_seeds(600);
  for (guint seed = 0; seed < n_seeds; seed++) {
    g_autoptr(SwProblem) problem = mixed_problem(seed, 5 + seed % 7, seed % 5 ? 4 : 50);
    SwOptions options = mixed_options(seed);
    g_autoptr(SwSolution) pruned = sw_test_solve(problem, &options);
    g_autoptr(SwSolution) shared = solve_shared(problem, &options);
    options.exhaustive = TRUE;
    g_autoptr(SwSolution) literal = sw_test_solve(problem, &options);
    g_assert_true(pruned->complete && literal->complete);
    if (sw_solutions_compare(problem, pruned, literal, options.objective) != 0 ||
        sw_solutions_compare(problem, shared, literal, options.objective) != 0)
      g_error("seed %u: the searches disagree", seed);
    n_improved += pruned->slots_used < pruned->first_fit_slots;
  }
  g_assert_cmpuint(n_improved, >, n_seeds / 5);
}

/* First-fit reaches an optimum in some order where a demand has one block and no choice of core. */
static void test_all_equals_brute_force(void) {
  for (guint seed = 0; seed < sw_test_n_seeds(400); seed++) {
    SwRandomShape shape = {4, 5 + seed % 2, 3 + seed % 3, 3,
                           sw_random_variants(seed, SW_VARIANT_ALL)};
    gboolean exact = !(shape.variants & (SW_VARIANT_CORES | SW_VARIANT_PROTECTION));
    shape.n_demands = exact ? shape.n_demands : 3;
    g_autoptr(SwProblem) problem = sw_random_problem(seed, &shape);
    SwOptions options = sw_test_symfree(100, SW_ALL);
    options.objective = seed / 6 % 2;
    g_autoptr(SwSolution) solution = sw_test_solve(problem, &options);
    g_autofree SwScore *found = sw_solution_score(problem, solution);
    g_autofree SwScore *optimum = sw_brute_force(problem, options.objective);
    int order = sw_score_compare(found, optimum, options.objective);
    /* Between pins that clash, the rank decides and not the objective. */
    exact &= !(shape.variants & SW_VARIANT_PINS) || optimum->n_blocked == 0;
    if (order < 0 || (order > 0 && exact))
      g_error("seed %u: SymFree is %s than brute force", seed, order < 0 ? "better" : "worse");
  }
}

static void test_exhaustive_makes_every_pass(void) {
  g_autoptr(SwProblem) problem = sw_test_network("AB BC CD DA");
  for (guint i = 0; i < 6; i++)
    sw_test_add_demand(problem, i % 2 ? "AC" : "BC", 1 + i);
  SwOptions options = sw_test_symfree(2, 4);
  options.exhaustive = TRUE;
  g_autoptr(SwSolution) solution = sw_test_solve(problem, &options);
  g_assert_cmpuint(solution->work, ==, 1 + 16 * 24); /* the baseline, and k^c x c! */
}

static void test_threads_change_nothing(void) {
  for (guint seed = 0; seed < sw_test_n_seeds(36); seed++) {
    g_autoptr(SwProblem) problem = mixed_problem(seed, 14, 6);
    SwOptions options = mixed_options(seed);
    g_autoptr(SwSolution) pruned = solve_shared(problem, &options);
    SwOptions literally = options;
    literally.exhaustive = TRUE;
    g_autoptr(SwSolution) literal = sw_test_solve(problem, &literally);
    for (guint threads = 2; threads <= 4; threads++) {
      options.threads = literally.threads = threads;
      g_autoptr(SwSolution) pruned_again = solve_shared(problem, &options);
      g_autoptr(SwSolution) literal_again = sw_test_solve(problem, &literally);
      sw_test_assert_same_solution(pruned, pruned_again);
      sw_test_assert_same_solution(literal, literal_again);
    }
  }
}

static void test_no_seats_is_first_fit(void) {
  for (guint seed = 0; seed < 30; seed++) {
    g_autoptr(SwProblem) problem = mixed_problem(seed, 20, 6);
    SwOptions options = sw_test_symfree(3, 0);
    g_autoptr(SwSolution) symfree = sw_test_solve(problem, &options);
    options.method = SW_METHOD_FIRST_FIT;
    g_autoptr(SwSolution) first_fit = sw_test_solve(problem, &options);
    sw_test_assert_same_solution(symfree, first_fit);
    g_assert_cmpuint(first_fit->first_fit_slots, ==, first_fit->slots_used);
    g_assert_cmpuint(first_fit->first_fit_blocked, ==, first_fit->n_blocked);
  }
}

static guint lowest_demand(SwProblem *problem, SwRank rank) {
  SwOptions options = {.method = SW_METHOD_FIRST_FIT, .rank = rank};
  g_autoptr(SwSolution) solution = sw_test_solve(problem, &options);
  guint demand = 0;
  while (solution->connections[demand].first_slot > 0)
    demand++;
  return demand;
}

static void test_ranks(void) {
  g_autoptr(SwProblem) problem = sw_test_network("AB:100 BC:300 CD:100");
  SwRequest lucrative = sw_test_request("AB");
  lucrative.slots = 1;
  lucrative.revenue = 5;
  sw_problem_add_demand(problem, &lucrative);
  guint widest = sw_test_add_demand(problem, "AB", 9);
  guint longest = sw_test_add_demand(problem, "AD", 2);
  guint bulkiest = sw_test_add_demand(problem, "AC", 4);
  g_assert_cmpuint(lowest_demand(problem, SW_RANK_REVENUE), ==, 0);
  g_assert_cmpuint(lowest_demand(problem, SW_RANK_SIZE), ==, widest);
  g_assert_cmpuint(lowest_demand(problem, SW_RANK_DISTANCE), ==, longest);
  g_assert_cmpuint(lowest_demand(problem, SW_RANK_SIZE_DISTANCE), ==, bulkiest);
}

/* No search of this ends by itself. */
static SwProblem *endless_problem(void) {
  return sw_random_problem(1, &(SwRandomShape){14, 24, 120, 20});
}

typedef struct {
  SwProblem *problem;
  GCancellable *cancellable;
  guint n_reports;
  guint64 last_span;
  double last_fraction;
} Watcher;

static void cancel_at_third_report(const SwProgress *progress, gpointer data) {
  Watcher *watcher = data;
  g_assert_true(sw_check(watcher->problem, progress->best, NULL, NULL));
  g_assert_false(progress->best->complete);
  g_assert_cmpuint(progress->best->total_span, <=, watcher->last_span);
  g_assert_true(progress->fraction >= watcher->last_fraction && progress->fraction <= 1);
  watcher->last_span = progress->best->total_span;
  watcher->last_fraction = progress->fraction;
  if (++watcher->n_reports == 3)
    g_cancellable_cancel(watcher->cancellable);
}

static void test_cancel(gconstpointer exhaustive) {
  g_autoptr(SwProblem) problem = endless_problem();
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  Watcher watcher = {problem, cancellable, .last_span = G_MAXUINT64};
  SwOptions options = sw_test_symfree(3, SW_ALL);
  options.objective = SW_OBJECTIVE_MIN_FRAG;
  options.exhaustive = exhaustive != NULL;
  options.threads = 3;
  options.progress = cancel_at_third_report;
  options.progress_data = &watcher;
  g_autoptr(SwSolution) solution = sw_solve(problem, &options, cancellable, NULL);
  g_assert_false(solution->complete);
  g_assert_cmpuint(solution->total_span, <=, watcher.last_span);
  g_assert_cmpuint(watcher.n_reports, ==, 3);

  options.progress = NULL;
  g_autoptr(SwSolution) at_once = sw_solve(problem, &options, cancellable, NULL);
  g_assert_false(at_once->complete);
  g_assert_cmpuint(at_once->n_connections, ==, 120);
}

static void test_time_limit(void) {
  g_autoptr(SwProblem) problem = endless_problem();
  SwOptions options = sw_test_symfree(3, SW_ALL);
  options.objective = SW_OBJECTIVE_MIN_FRAG;
  options.time_limit = 0.05;
  g_autoptr(SwSolution) solution = sw_test_solve(problem, &options);
  g_assert_false(solution->complete);
  g_assert_cmpfloat(solution->seconds, >=, options.time_limit);
}

static void assert_refused(SwOptions options) {
  g_autoptr(SwProblem) problem = sw_test_network("AB");
  g_autoptr(GError) error = NULL;
  g_assert_null(sw_solve(problem, &options, NULL, &error));
  g_assert_error(error, SW_SOLVER_ERROR, SW_SOLVER_ERROR_OPTIONS);
}

static void test_refused_options(void) {
  SwConnection start = {0};
  assert_refused(sw_test_symfree(0, 3));
  assert_refused(sw_test_symfree(SW_MAX_K + 1, 3));
  assert_refused((SwOptions){.method = SW_METHOD_SYMFREE, .k = 1, .work_limit = 5});
  assert_refused((SwOptions){.method = SW_METHOD_FIRST_FIT, .start = &start, .n_start = 1});
  assert_refused((SwOptions){.method = SW_METHOD_FIRST_FIT, .exhaustive = TRUE});
  assert_refused((SwOptions){.method = SW_METHOD_OPTIMIZE, .exhaustive = TRUE});
  assert_refused((SwOptions){.method = SW_METHOD_FIRST_FIT, .time_limit = -1});
  assert_refused((SwOptions){.method = SW_METHOD_FIRST_FIT + 1});
}

int main(int argc, char **argv) {
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/symfree/pruned-equals-exhaustive", test_pruned_equals_exhaustive);
  g_test_add_func("/symfree/all-equals-brute-force", test_all_equals_brute_force);
  g_test_add_func("/symfree/exhaustive-makes-every-pass", test_exhaustive_makes_every_pass);
  g_test_add_func("/symfree/no-seats-is-first-fit", test_no_seats_is_first_fit);
  g_test_add_func("/symfree/ranks", test_ranks);
  g_test_add_func("/symfree/refused-options", test_refused_options);
  g_test_add_func("/symfree/time-limit", test_time_limit);
  g_test_add_func("/symfree/threads/change-nothing", test_threads_change_nothing);
  g_test_add_data_func("/symfree/threads/cancel-pruned", NULL, test_cancel);
  g_test_add_data_func("/symfree/threads/cancel-exhaustive", "exhaustive", test_cancel);
  return g_test_run();
}
