/* A demand's path, and where a search has put it. */
#include "solver/sw-path.h"

SwPath *sw_path_new(const SwProblem *problem, guint demand, const SwArc *arcs, guint n_arcs) {
  const SwProblemDemand *owner = &problem->demands[demand];
  double km = 0;
  for (guint i = 0; i < n_arcs; i++)
    km += problem->links[arcs[i] / 2].km;
  const SwReach *reach = owner->reaches, *end = reach + owner->n_reaches;
  while (reach < end && !sw_reach_covers(reach, n_arcs, km))
    reach++;
  if (reach == end)
    return NULL;

  gboolean two_lanes = problem->lane_shift == 0 && !owner->request.one_way;
  guint n_lanes = two_lanes ? 2 * n_arcs : n_arcs;
  SwPath *path = g_atomic_rc_box_alloc(sizeof(SwPath) + (n_lanes + n_arcs) * sizeof(guint));
  guint *lanes = (guint *)(path + 1);
  SwArc *own_arcs = lanes + n_lanes;
  for (guint i = 0; i < n_arcs; i++) {
    own_arcs[i] = arcs[i];
    lanes[i] = arcs[i] >> problem->lane_shift;
    if (two_lanes)
      lanes[n_arcs + i] = arcs[i] ^ 1;
  }
  *path = (SwPath){km, reach->width, reach->mode, n_arcs, n_lanes, own_arcs, lanes};
  return path;
}

gboolean sw_path_trace(const SwProblem *problem, guint demand, const guint *links, guint n_links,
                       GArray *arcs) {
  const SwRequest *request = &problem->demands[demand].request;
  guint node = request->from, start = arcs->len;
  for (guint i = 0; i < n_links; i++) {
    if (links[i] >= problem->n_links)
      return FALSE;
    const SwProblemLink *link = &problem->links[links[i]];
    if (link->down || (link->a != node && link->b != node))
      return FALSE;
    SwArc arc = 2 * links[i] + (link->a != node);
    g_array_append_val(arcs, arc);
    node = problem->arc_head[arc];
    for (guint j = start; j < arcs->len; j++)
      if (problem->arc_head[g_array_index(arcs, SwArc, j) ^ 1] == node)
        return FALSE;
  }
  return node == request->to;
}

SwPath *sw_path_new_from_links(const SwProblem *problem, guint demand, const guint *links,
                               guint n_links) {
  g_autoptr(GArray) arcs = g_array_new(FALSE, FALSE, sizeof(SwArc));
  if (!sw_path_trace(problem, demand, links, n_links, arcs))
    return NULL;
  return sw_path_new(problem, demand, (gpointer)arcs->data, arcs->len);
}

SwPath *sw_path_ref(SwPath *path) {
  return g_atomic_rc_box_acquire(path);
}

void sw_path_unref(SwPath *path) {
  g_atomic_rc_box_release(path);
}

static gboolean lists_meet(const guint *one, guint n_one, const guint *other, guint n_other) {
  for (guint i = 0; i < n_one; i++)
    for (guint j = 0; j < n_other; j++)
      if (one[i] == other[j])
        return TRUE;
  return FALSE;
}

static gboolean share_risk(const SwProblem *problem, SwArc one, SwArc other) {
  const GArray *ours = problem->links[one / 2].risks, *theirs = problem->links[other / 2].risks;
  return ours && theirs &&
         lists_meet((gpointer)ours->data, ours->len, (gpointer)theirs->data, theirs->len);
}

gboolean sw_paths_are_disjoint(const SwProblem *problem, SwProtection protection, const SwPath *one,
                               const SwPath *other) {
  for (guint i = 0; i < one->n_arcs; i++) {
    for (guint j = 0; j < other->n_arcs; j++) {
      SwArc ours = one->arcs[i], theirs = other->arcs[j];
      if (ours / 2 == theirs / 2)
        return FALSE;
      if (protection == SW_PROTECTION_NODE && i + 1 < one->n_arcs &&
          problem->arc_head[ours] == problem->arc_head[theirs])
        return FALSE;
      if (protection == SW_PROTECTION_RISK && share_risk(problem, ours, theirs))
        return FALSE;
    }
  }
  return TRUE;
}

gboolean sw_paths_equal(const SwPath *one, const SwPath *other) {
  return one->n_arcs == other->n_arcs &&
         memcmp(one->arcs, other->arcs, one->n_arcs * sizeof(SwArc)) == 0;
}

gboolean sw_paths_share_lane(const SwPath *one, const SwPath *other) {
  return lists_meet(one->lanes, one->n_lanes, other->lanes, other->n_lanes);
}

double sw_path_cost(const SwPath *path, const double *costs) {
  double cost = 0;
  for (guint i = 0; i < path->n_arcs; i++)
    cost += costs[path->arcs[i]];
  return cost;
}

SwConnection sw_path_describe(const SwPath *path, guint demand, SwRole role, guint *links) {
  for (guint i = 0; i < path->n_arcs; i++)
    links[i] = path->arcs[i] / 2;
  return (SwConnection){
      demand, role, links, path->n_arcs, path->km, path->mode, .slots = path->width};
}

void sw_route_clear(SwRoute *route) {
  g_clear_pointer(&route->paths[SW_ROLE_WORKING], sw_path_unref);
  g_clear_pointer(&route->paths[SW_ROLE_BACKUP], sw_path_unref);
}

GArray *sw_routes_new(void) {
  GArray *routes = g_array_new(FALSE, FALSE, sizeof(SwRoute));
  g_array_set_clear_func(routes, (GDestroyNotify)sw_route_clear);
  return routes;
}

void sw_routes_add(GArray *routes, SwPath *working, SwPath *backup) {
  SwRoute route = {{sw_path_ref(working), backup ? sw_path_ref(backup) : NULL}};
  g_array_append_val(routes, route);
}

SwBlock *sw_blocks_copy(const SwProblem *problem, const SwBlock *blocks) {
  SwBlock *copy = g_new0(SwBlock, 2 * problem->n_demands + 1); /* never NULL */
  for (guint i = 0; i < 2 * problem->n_demands; i++)
    if (blocks[i].path)
      copy[i] = (SwBlock){sw_path_ref(blocks[i].path), blocks[i].first, blocks[i].core};
  return copy;
}

void sw_blocks_free(const SwProblem *problem, SwBlock *blocks) {
  for (guint i = 0; blocks && i < 2 * problem->n_demands; i++)
    g_clear_pointer(&blocks[i].path, sw_path_unref);
  g_free(blocks);
}
