#include "solver/optimiser/common/sw-all-routes.h"

#include "solver/sw-yen.h"

static GPtrArray *all_paths(const SwAtlas *atlas, guint item, guint most, guint64 *ticks) {
  if (atlas->choices[item])
    return g_ptr_array_ref(atlas->choices[item]);
  g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func((GDestroyNotify)sw_path_unref);
  g_autoptr(SwRouter) router = sw_router_new(atlas->problem);
  g_autoptr(SwYen) yen = sw_yen_new(router, item / 2, sw_distances_arc_costs(atlas->length));
  for (SwPath *path; paths->len <= most && (path = sw_yen_next(yen));) {
    g_ptr_array_add(paths, sw_path_ref(path));
    *ticks += 20 * path->n_arcs * (atlas->problem->n_nodes + atlas->problem->n_links);
  }
  return paths->len <= most ? g_steal_pointer(&paths) : NULL;
}

static guint64 area_of(const SwRoute *route) {
  guint64 area = 0;
  for (guint role = 0; role < 2 && route->paths[role]; role++)
    area += (guint64)route->paths[role]->width * route->paths[role]->n_lanes;
  return area;
}

static int compare_areas(gconstpointer one, gconstpointer other) {
  return (area_of(one) > area_of(other)) - (area_of(one) < area_of(other));
}

GArray *sw_all_routes(const SwAtlas *atlas, guint demand, guint most, guint64 *ticks) {
  const SwProblemDemand *owner = &atlas->problem->demands[demand];
  gboolean is_protected = owner->request.protection != SW_PROTECTION_NONE;
  g_autoptr(GPtrArray) working = all_paths(atlas, 2 * demand, most, ticks);
  g_autoptr(GPtrArray) backup = is_protected ? all_paths(atlas, 2 * demand + 1, most, ticks) : NULL;
  if (!working || (is_protected && !backup))
    return NULL;
  g_autoptr(GArray) routes = sw_routes_new();
  for (guint i = 0; i < working->len && routes->len <= most; i++) {
    if (!is_protected)
      sw_routes_add(routes, working->pdata[i], NULL);
    for (guint j = sw_demand_has_alike_roles(owner) ? i + 1 : 0; is_protected && j < backup->len;
         j++)
      if (sw_paths_are_disjoint(atlas->problem, owner->request.protection, working->pdata[i],
                                backup->pdata[j]))
        sw_routes_add(routes, working->pdata[i], backup->pdata[j]);
  }
  g_array_sort(routes, compare_areas);
  return routes->len <= most ? g_steal_pointer(&routes) : NULL;
}
