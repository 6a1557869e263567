/* The routes that the plan spells out: listed and pinned paths. */
#include "solver/sw-listed.h"

gboolean sw_listed_decides(const SwProblemDemand *demand) {
  return demand->listed || (demand->pinned[SW_ROLE_WORKING] &&
                            demand->pinned[sw_request_n_roles(&demand->request) - 1]);
}

static gboolean have_same_links(gconstpointer a, gconstpointer b) {
  const GArray *one = a, *other = b;
  return one->len == other->len &&
         (one->len == 0 || memcmp(one->data, other->data, one->len * sizeof(guint)) == 0);
}

static SwPath *path_along(const SwProblem *problem, guint demand, const GArray *links) {
  return sw_path_new_from_links(problem, demand, (gpointer)links->data, links->len);
}

SwPath *sw_listed_pinned_path(const SwProblem *problem, guint demand, SwRole role) {
  const SwProblemDemand *owner = &problem->demands[demand];
  if (owner->listed &&
      !g_ptr_array_find_with_equal_func(owner->listed, owner->pinned[role], have_same_links, NULL))
    return NULL;
  return path_along(problem, demand, owner->pinned[role]);
}

GPtrArray *sw_listed_paths(const SwProblem *problem, guint demand, SwRole role, guint most) {
  const SwProblemDemand *owner = &problem->demands[demand];
  GPtrArray *paths = g_ptr_array_new_with_free_func((GDestroyNotify)sw_path_unref);
  guint n_given = owner->pinned[role] ? 1 : owner->listed->len;
  for (guint i = 0; i < n_given && paths->len < most; i++) {
    SwPath *path = owner->pinned[role] ? sw_listed_pinned_path(problem, demand, role)
                                       : path_along(problem, demand, owner->listed->pdata[i]);
    if (path)
      g_ptr_array_add(paths, path);
  }
  return paths;
}

static void add_pairs(const SwProblem *problem, guint demand, guint k, GArray *routes) {
  const SwProblemDemand *owner = &problem->demands[demand];
  g_autoptr(GPtrArray) working = sw_listed_paths(problem, demand, SW_ROLE_WORKING, G_MAXUINT);
  g_autoptr(GPtrArray) backup = sw_listed_paths(problem, demand, SW_ROLE_BACKUP, G_MAXUINT);
  gboolean same_list = !owner->pinned[SW_ROLE_WORKING] && !owner->pinned[SW_ROLE_BACKUP];
  for (guint i = 0; i < working->len; i++)
    for (guint j = same_list ? i + 1 : 0; j < backup->len && routes->len < k; j++)
      if (sw_paths_are_disjoint(problem, owner->request.protection, working->pdata[i],
                                backup->pdata[j]))
        sw_routes_add(routes, working->pdata[i], backup->pdata[j]);
}

GArray *sw_listed_routes(const SwProblem *problem, guint demand, guint k) {
  GArray *routes = sw_routes_new();
  if (problem->demands[demand].request.protection != SW_PROTECTION_NONE) {
    add_pairs(problem, demand, k, routes);
    return routes;
  }
  g_autoptr(GPtrArray) paths = sw_listed_paths(problem, demand, SW_ROLE_WORKING, k);
  for (guint i = 0; i < paths->len; i++)
    sw_routes_add(routes, paths->pdata[i], NULL);
  return routes;
}
