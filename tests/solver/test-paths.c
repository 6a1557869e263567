/* Candidate paths and pairs against a list of all paths; widths; the path cache. */
#include "solver/sw-candidates.h"
#include "solver/sw-disjoint.h"
#include "solver/sw-path-cache.h"
#include "solver/sw-suurballe.h"
#include "tests/solver/sw-brute-force.h"
#include "tests/solver/sw-random-problem.h"
#include "tests/solver/sw-solver-test.h"

#include <math.h>

#define ROUTING_VARIANTS                                                                           \
  (SW_VARIANT_ONE_WAY | SW_VARIANT_MODES | SW_VARIANT_DOWN | SW_VARIANT_PROTECTION)

/* Orders as the metric does, since a random link has a whole number of km. */
static double length_key(SwMetric metric, guint hops, double km) {
  return metric == SW_METRIC_HOPS ? 1e6 * hops + km : 1e3 * km + hops;
}

static int compare_doubles(gconstpointer a, gconstpointer b) {
  return (*(const double *)a > *(const double *)b) - (*(const double *)a < *(const double *)b);
}

static GArray *all_lengths(const GArray *routes, SwMetric metric) {
  GArray *lengths = g_array_new(FALSE, FALSE, sizeof(double));
  for (guint i = 0; i < routes->len; i++) {
    const SwBrutePath *paths = g_array_index(routes, SwBruteRoute, i).paths;
    double length = length_key(metric, paths[0].hops + paths[1].hops, paths[0].km + paths[1].km);
    if (paths[0].links > paths[1].links) /* each pair once */
      g_array_append_val(lengths, length);
  }
  g_array_sort(lengths, compare_doubles);
  return lengths;
}

static guint64 link_set(const SwPath *path) {
  guint64 links = 0;
  for (guint i = 0; path && i < path->n_arcs; i++)
    links |= G_GUINT64_CONSTANT(1) << path->arcs[i] / 2;
  return links;
}

/* Asserts that the route is among them, and takes it out so that it cannot come twice. */
static SwBruteRoute take_route(GArray *all, const SwRoute *route) {
  for (guint i = 0; i < all->len; i++) {
    SwBruteRoute known = g_array_index(all, SwBruteRoute, i);
    if (known.paths[0].links == link_set(route->paths[0]) &&
        known.paths[1].links == link_set(route->paths[1])) {
      g_assert_cmpuint(route->paths[0]->width, ==, known.paths[0].width);
      g_array_remove_index(all, i);
      return known;
    }
  }
  g_assert_not_reached();
}

static void test_shortest_come_first(void) {
  for (guint seed = 0; seed < sw_test_n_seeds(200); seed++) {
    SwRandomShape shape = {7, 9 + seed % 4, 6, 4,
                           seed % 2 ? ROUTING_VARIANTS : SW_VARIANT_PROTECTION};
    g_autoptr(SwProblem) problem = sw_random_problem(seed, &shape);
    SwMetric metric = seed / 2 % 2;
    for (guint demand = 0; demand < problem->n_demands; demand++) {
      guint k = demand % 2 ? 1 + seed % 5 : 12;
      g_autoptr(GArray) all = sw_brute_routes(problem, demand);
      g_autoptr(GArray) lengths = all_lengths(all, metric);
      g_autoptr(GArray) found = sw_candidates_find(problem, NULL, demand, k, metric);
      g_assert_cmpuint(found->len, ==, MIN(k, lengths->len));
      for (guint i = 0; i < found->len; i++) {
        SwBruteRoute route = take_route(all, &g_array_index(found, SwRoute, i));
        const SwBrutePath *paths = route.paths;
        g_assert_cmpfloat(
            length_key(metric, paths[0].hops + paths[1].hops, paths[0].km + paths[1].km), ==,
            g_array_index(lengths, double, i));
      }
    }
  }
}

static void test_empty_only_without_a_route(void) {
  for (guint seed = 0; seed < sw_test_n_seeds(300); seed++) {
    g_autoptr(SwProblem) problem =
        sw_random_problem(seed, &(SwRandomShape){8, 12, 8, 4, SW_VARIANT_ALL});
    g_autoptr(SwRouter) router = sw_router_new(problem);
    for (guint demand = 0; demand < problem->n_demands; demand++) {
      g_autoptr(GArray) all = sw_brute_routes(problem, demand);
      g_autoptr(GArray) found = sw_candidates_find(problem, NULL, demand, 3, SW_METRIC_HOPS);
      SwRoute first = sw_candidates_first(router, NULL, demand, SW_METRIC_HOPS);
      g_assert_cmpint(found->len > 0, ==, all->len > 0);
      g_assert_cmpint(first.paths[0] != NULL, ==, all->len > 0);
      if (found->len > 0) {
        take_route(all, &first);
        g_assert_true(sw_paths_equal(first.paths[0], g_array_index(found, SwRoute, 0).paths[0]));
      }
      sw_route_clear(&first);
    }
  }
}

static double cheapest_pair(const GArray *routes, const double *costs) {
  double least = INFINITY;
  for (guint i = 0; i < routes->len; i++) {
    const SwBrutePath *paths = g_array_index(routes, SwBruteRoute, i).paths;
    double cost = 0;
    for (guint fibre = 0; fibre < 64; fibre++)
      cost += (paths[0].fibres | paths[1].fibres) >> fibre & 1 ? costs[fibre] : 0;
    least = fmin(least, cost);
  }
  return least;
}

static void test_pairs_under_any_costs(void) {
  guint n_pairs = 0;
  for (guint seed = 0; seed < sw_test_n_seeds(400); seed++) {
    SwRandomShape shape = {7, 12, 12, 1, SW_VARIANT_PROTECTION | SW_VARIANT_ONE_WAY};
    g_autoptr(SwProblem) problem = sw_random_problem(seed, &shape);
    g_autoptr(SwRouter) router = sw_router_new(problem);
    g_autoptr(GRand) rand = g_rand_new_with_seed(seed);
    double costs[64];
    for (guint arc = 0; arc < G_N_ELEMENTS(costs); arc++)
      costs[arc] = g_rand_boolean(rand) ? 0 : g_rand_int_range(rand, 1, 9);
    for (guint demand = 0; demand < problem->n_demands; demand++) {
      const SwRequest *request = &problem->demands[demand].request;
      if (!request->one_way || request->protection == SW_PROTECTION_NONE)
        continue;
      g_autoptr(GArray) all = sw_brute_routes(problem, demand);
      if (request->protection != SW_PROTECTION_RISK)
        g_assert_cmpfloat(sw_suurballe(router, demand, costs, NULL), ==, cheapest_pair(all, costs));
      SwRoute route;
      g_assert_cmpint(sw_disjoint_find(router, demand, costs, &route), ==, all->len > 0);
      n_pairs += all->len > 0;
      if (all->len > 0)
        take_route(all, &route);
      sw_route_clear(&route);
    }
  }
  g_assert_cmpuint(n_pairs, >, 300);
}

/* Thousands of paths through the ladder are shorter than the only one that has a partner. */
static void test_risk_trap_behind_many_paths(void) {
  g_autoptr(GString) links = g_string_new("AB AB AZ:90000 AY YZ:90000");
  for (int node = 'B'; node < 'P'; node++)
    g_string_append_printf(links, " %c%c %c%c", node, node + 1, node, node + 1);
  g_autoptr(SwProblem) problem = sw_test_network(g_string_append(links, " PZ PZ")->str);
  for (guint link = 0; link < 2; link++) {
    sw_problem_add_risk(problem, link, 1);
    sw_problem_add_risk(problem, link, 2);
    sw_problem_add_risk(problem, 2 + link, 1 + link);
  }
  SwRequest request = sw_test_request("AZ");
  request.slots = 1;
  request.protection = SW_PROTECTION_RISK;
  sw_problem_add_demand(problem, &request);
  g_autoptr(GArray) pair = sw_list_candidates(problem, 0, 1, SW_METRIC_KM, NULL);
  g_assert_cmpuint(pair->len, ==, 2);
  g_assert_cmpuint(g_array_index(pair, SwConnection, 0).n_links, ==, 1);
  g_assert_cmpuint(g_array_index(pair, SwConnection, 1).role, ==, SW_ROLE_BACKUP);
}

static void test_listed_keep_their_order(void) {
  g_autoptr(SwProblem) problem = sw_test_network("AB BC AC AC");
  sw_problem_set_link_down(problem, 2);
  guint demand = sw_test_add_demand(problem, "AC", 1);
  sw_problem_allow_path(problem, demand, (guint[]){2}, 1);
  sw_problem_allow_path(problem, demand, (guint[]){0, 1}, 2);
  sw_problem_allow_path(problem, demand, (guint[]){3}, 1);
  g_autoptr(GArray) paths = sw_list_candidates(problem, demand, 5, SW_METRIC_HOPS, NULL);
  g_assert_cmpuint(paths->len, ==, 2);
  g_assert_cmpuint(g_array_index(paths, SwConnection, 0).n_links, ==, 2);
  g_assert_cmpuint(g_array_index(paths, SwConnection, 1).links[0], ==, 3);
}

static guint width_for(double gbps) {
  g_autoptr(SwProblem) problem = sw_test_network("AB");
  guint mode = sw_problem_add_mode(problem, 0, 0);
  sw_problem_add_rate(problem, mode, 12.1, 2);
  sw_problem_add_rate(problem, mode, 31, 5);
  SwRequest request = sw_test_request("AB");
  request.gbps = gbps;
  sw_problem_add_demand(problem, &request);
  g_autoptr(SwSolution) solution =
      sw_solve(problem, &(SwOptions){.method = SW_METHOD_FIRST_FIT}, NULL, NULL);
  return solution ? solution->slots_used : 0;
}

static void test_widths(void) {
  g_assert_cmpuint(width_for(1e-12), ==, 2);
  g_assert_cmpuint(width_for(36.3), ==, 6); /* 3 x 12.1 falls short of it in floating point */
  g_assert_cmpuint(width_for(36.31), ==, 7);
  g_assert_cmpuint(width_for(31), ==, 5);
  g_assert_cmpuint(width_for(31 * 819), ==, 4095);
  g_assert_cmpuint(width_for(31 * 820), ==, 0);
  g_assert_cmpuint(width_for(1e300), ==, 0);
}

static SwProblem *triangle(const char *links, guint slots) {
  SwProblem *problem = sw_test_network(links);
  sw_test_add_demand(problem, "AC", slots);
  g_assert_true(sw_problem_seal(problem, NULL));
  return problem;
}

static void test_cache(void) {
  g_autoptr(SwPathCache) cache = sw_path_cache_new();
  g_autoptr(SwProblem) before = triangle("AB BC AC", 1);
  g_array_unref(sw_candidates_find(before, cache, 0, 2, SW_METRIC_KM));

  g_autoptr(SwProblem) wider = triangle("AB BC AC", 7);
  g_autoptr(GArray) kept = sw_path_cache_lookup(cache, wider, 0, 2, SW_METRIC_KM);
  g_assert_cmpuint(kept->len, ==, 2);
  g_assert_cmpuint(g_array_index(kept, SwRoute, 0).paths[0]->n_arcs, ==, 1);
  g_assert_cmpuint(g_array_index(kept, SwRoute, 0).paths[0]->width, ==, 7);
  g_assert_null(sw_path_cache_lookup(cache, wider, 0, 2, SW_METRIC_HOPS));

  g_autoptr(SwProblem) longer = triangle("AB BC AC:900", 1);
  g_autoptr(GArray) fresh = sw_candidates_find(longer, cache, 0, 2, SW_METRIC_KM);
  g_assert_cmpuint(g_array_index(fresh, SwRoute, 0).paths[0]->n_arcs, ==, 2);
}

static void test_cache_changes_no_result(void) {
  g_autoptr(SwPathCache) cache = sw_path_cache_new();
  for (guint seed = 0; seed < 40; seed++) {
    g_autoptr(SwProblem) problem =
        sw_random_problem(seed, &(SwRandomShape){5, 9, 12, 4, SW_VARIANT_ALL});
    SwOptions options = sw_test_symfree(3, 4);
    g_autoptr(SwSolution) alone = sw_test_solve(problem, &options);
    options.path_cache = cache;
    for (guint round = 0; round < 2; round++) {
      g_autoptr(SwSolution) cached = sw_test_solve(problem, &options);
      sw_test_assert_same_solution(alone, cached);
    }
  }
}

int main(int argc, char **argv) {
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/paths/shortest-come-first", test_shortest_come_first);
  g_test_add_func("/paths/empty-only-without-a-route", test_empty_only_without_a_route);
  g_test_add_func("/paths/pairs-under-any-costs", test_pairs_under_any_costs);
  g_test_add_func("/paths/risk-trap-behind-many-paths", test_risk_trap_behind_many_paths);
  g_test_add_func("/paths/listed-keep-their-order", test_listed_keep_their_order);
  g_test_add_func("/paths/widths", test_widths);
  g_test_add_func("/paths/cache", test_cache);
  g_test_add_func("/paths/cache-changes-no-result", test_cache_changes_no_result);
  return g_test_run();
}
