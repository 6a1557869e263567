/* The routes among which a demand may choose. */
#include "solver/sw-candidates.h"

#include "solver/sw-disjoint.h"
#include "solver/sw-listed.h"
#include "solver/sw-path-cache.h"
#include "solver/sw-yen.h"

static GArray *shortest_paths(SwRouter *router, guint demand, const double *costs, guint k) {
  GArray *routes = sw_routes_new();
  g_autoptr(SwYen) yen = sw_yen_new(router, demand, costs);
  for (SwPath *path; routes->len < k && (path = sw_yen_next(yen));)
    sw_routes_add(routes, path, NULL);
  return routes;
}

static GArray *search(SwRouter *router, SwPathCache *cache, guint demand, guint k,
                      SwMetric metric) {
  const SwProblem *problem = sw_router_problem(router);
  const SwProblemDemand *owner = &problem->demands[demand];
  gboolean paired = owner->request.protection != SW_PROTECTION_NONE;
  /* One path comes from a tree faster than from the cache. */
  gboolean cached = cache && (paired || k > 1) && !owner->pinned[SW_ROLE_WORKING] &&
                    !owner->pinned[SW_ROLE_BACKUP];
  GArray *routes = cached ? sw_path_cache_lookup(cache, problem, demand, k, metric) : NULL;
  if (routes)
    return routes;
  const double *costs = problem->metric_costs[metric];
  routes = paired ? sw_disjoint_list(router, demand, costs, k)
                  : shortest_paths(router, demand, costs, k);
  if (cached && !sw_router_is_interrupted(router))
    sw_path_cache_store(cache, problem, demand, k, metric, routes);
  return routes;
}

/* Whether it matters which path of a pair is the working one. */
static gboolean roles_differ(const SwProblemDemand *demand) {
  const SwRequest *request = &demand->request;
  return request->protection != SW_PROTECTION_NONE && !demand->pinned[SW_ROLE_WORKING] &&
         !demand->pinned[SW_ROLE_BACKUP] &&
         (request->pinned_slot[SW_ROLE_WORKING] != request->pinned_slot[SW_ROLE_BACKUP] ||
          request->pinned_core[SW_ROLE_WORKING] != request->pinned_core[SW_ROLE_BACKUP]);
}

static void add_mirror_images(GArray *routes, guint k) {
  for (guint i = 0; i < routes->len; i += 2) {
    SwPath *const *paths = g_array_index(routes, SwRoute, i).paths;
    SwRoute mirror = {{sw_path_ref(paths[SW_ROLE_BACKUP]), sw_path_ref(paths[SW_ROLE_WORKING])}};
    g_array_insert_val(routes, i + 1, mirror);
  }
  g_array_set_size(routes, MIN(routes->len, k));
}

GArray *sw_candidates_find_with(SwRouter *router, SwPathCache *cache, guint demand, guint k,
                                SwMetric metric) {
  const SwProblem *problem = sw_router_problem(router);
  const SwProblemDemand *owner = &problem->demands[demand];
  GArray *routes = sw_listed_decides(owner) ? sw_listed_routes(problem, demand, k)
                                            : search(router, cache, demand, k, metric);
  if (roles_differ(owner))
    add_mirror_images(routes, k);
  return routes;
}

GArray *sw_candidates_find(const SwProblem *problem, SwPathCache *cache, guint demand, guint k,
                           SwMetric metric) {
  g_autoptr(SwRouter) router = sw_router_new(problem);
  return sw_candidates_find_with(router, cache, demand, k, metric);
}

SwRoute sw_candidates_first(SwRouter *router, SwPathCache *cache, guint demand, SwMetric metric) {
  const SwProblem *problem = sw_router_problem(router);
  const SwProblemDemand *owner = &problem->demands[demand];
  if (owner->request.protection == SW_PROTECTION_NONE && !sw_listed_decides(owner)) {
    sw_router_start(router, owner->request.from, problem->metric_costs[metric], owner->range);
    return (SwRoute){{sw_router_path(router, demand)}};
  }
  g_autoptr(GArray) routes = sw_candidates_find_with(router, cache, demand, 1, metric);
  SwRoute first = {0};
  for (guint role = 0; routes->len > 0 && role < 2; role++)
    first.paths[role] = g_steal_pointer(&g_array_index(routes, SwRoute, 0).paths[role]);
  return first;
}

static void clear_candidate(gpointer data) {
  SwConnection *candidate = data;
  g_free((gpointer)candidate->links);
}

static void add_candidate(GArray *list, guint demand, SwRole role, const SwPath *path) {
  guint *links = g_new(guint, path->n_arcs);
  SwConnection candidate = sw_path_describe(path, demand, role, links);
  g_array_append_val(list, candidate);
}

GArray *sw_list_candidates(SwProblem *problem, guint demand, guint k, SwMetric metric,
                           GError **error) {
  g_return_val_if_fail(demand < problem->n_demands && k > 0 && metric <= SW_METRIC_KM, NULL);
  if (!sw_problem_seal(problem, error))
    return NULL;
  g_autoptr(GArray) routes = sw_candidates_find(problem, NULL, demand, k, metric);
  GArray *list = g_array_new(FALSE, FALSE, sizeof(SwConnection));
  g_array_set_clear_func(list, clear_candidate);
  for (guint i = 0; i < routes->len; i++)
    for (guint role = 0; role < sw_request_n_roles(&problem->demands[demand].request); role++)
      add_candidate(list, demand, role, g_array_index(routes, SwRoute, i).paths[role]);
  return list;
}
