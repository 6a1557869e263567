#include "solver/optimiser/common/sw-pricer.h"

#include "solver/optimiser/common/sw-near-paths.h"
#include "solver/sw-disjoint.h"

#include "solver/sw-listed.h"
#include "solver/sw-suurballe.h"

/* Less than one weight over any two paths, so it only breaks ties, and rounding down drops it. */
#define HOP_COST 0x1p-15

/* A search from one source, which serves all its demands with these limits. */
typedef struct {
  gboolean two_lane;
  SwReach reach;
  SwRouter *router;
  gint source; /* SW_NONE while it is out of date */
} Tree;

struct SwPricer {
  const SwAtlas *atlas;
  const SwProblem *problem;
  SwRules rules;
  guint guard;
  GArray *demands, *uses;
  guint n_arcs[2]; /* of the route in `uses` */
  SwArc *arcs[2];
  guint32 *weights;
  double *costs[2]; /* per arc, for demands on one lane a link and on two */
  GPtrArray *trees;
  SwNearPaths *near; /* per demand, once a protected one has been priced */
  SwRouter *router;
  guint64 ticks;
};

static void free_tree(gpointer data) {
  Tree *tree = data;
  sw_router_free(tree->router);
  g_free(tree);
}

static int compare_sources(gconstpointer one, gconstpointer other, gpointer data) {
  const SwProblemDemand *demands = data;
  return (int)demands[*(const guint *)one].request.from -
         (int)demands[*(const guint *)other].request.from;
}

SwPricer *sw_pricer_new(const SwAtlas *atlas, SwRules rules, const guint8 *included) {
  const SwProblem *problem = atlas->problem;
  SwPricer *pricer = g_new(SwPricer, 1);
  *pricer = (SwPricer){
      .atlas = atlas,
      .problem = problem,
      .rules = rules,
      .guard = rules == SW_RULES_UNGUARDED ? 0 : problem->guard,
      .demands = g_array_new(FALSE, FALSE, sizeof(guint)),
      .uses = g_array_new(FALSE, FALSE, sizeof(SwUse)),
      .arcs = {g_new(SwArc, problem->n_nodes), g_new(SwArc, problem->n_nodes)},
      .weights = g_new0(guint32, problem->n_lanes),
      .costs = {g_new(double, 2 * problem->n_links), g_new(double, 2 * problem->n_links)},
      .trees = g_ptr_array_new_with_free_func(free_tree),
      .near = g_new0(SwNearPaths, problem->n_demands),
      .router = sw_router_new(problem)};
  for (guint demand = 0; demand < problem->n_demands; demand++)
    if (included[demand])
      g_array_append_val(pricer->demands, demand);
  g_array_sort_with_data(pricer->demands, compare_sources, problem->demands);
  return pricer;
}

void sw_pricer_free(SwPricer *pricer) {
  g_array_unref(pricer->demands);
  g_array_unref(pricer->uses);
  g_free(pricer->arcs[0]);
  g_free(pricer->arcs[1]);
  g_free(pricer->weights);
  g_free(pricer->costs[0]);
  g_free(pricer->costs[1]);
  g_ptr_array_unref(pricer->trees);
  for (guint demand = 0; demand < pricer->problem->n_demands; demand++)
    g_clear_pointer(&pricer->near[demand].paths, g_ptr_array_unref);
  g_free(pricer->near);
  sw_router_free(pricer->router);
  g_free(pricer);
}

const GArray *sw_pricer_demands(const SwPricer *pricer) {
  return pricer->demands;
}

const guint32 *sw_pricer_set_weights(SwPricer *pricer, const double *shares, guint scale) {
  const SwProblem *problem = pricer->problem;
  double highest = 0;
  for (guint lane = 0; lane < problem->n_lanes; lane++)
    highest = MAX(highest, shares[lane]);
  for (guint lane = 0; lane < problem->n_lanes; lane++)
    pricer->weights[lane] = highest > 0 ? (guint32)lround(shares[lane] / highest * scale) : scale;
  for (SwArc arc = 0; arc < 2 * problem->n_links; arc++) {
    pricer->costs[0][arc] = HOP_COST + pricer->weights[arc >> problem->lane_shift];
    pricer->costs[1][arc] =
        pricer->costs[0][arc] + pricer->weights[(arc ^ 1) >> problem->lane_shift];
  }
  for (guint i = 0; i < pricer->trees->len; i++)
    ((Tree *)pricer->trees->pdata[i])->source = SW_NONE;
  return pricer->weights;
}

static const double *costs_for(const SwPricer *pricer, guint demand) {
  return pricer->costs[sw_demand_is_two_lane(pricer->problem, demand)];
}

static Tree *find_tree(SwPricer *pricer, gboolean two_lane, const SwReach *reach) {
  for (guint i = 0; i < pricer->trees->len; i++) {
    Tree *tree = pricer->trees->pdata[i];
    if (tree->two_lane == two_lane && tree->reach.max_km == reach->max_km &&
        tree->reach.max_hops == reach->max_hops)
      return tree;
  }
  Tree *tree = g_new(Tree, 1);
  *tree = (Tree){two_lane, *reach, sw_router_new(pricer->problem), SW_NONE};
  g_ptr_array_add(pricer->trees, tree);
  return tree;
}

static SwRouter *router_within(SwPricer *pricer, guint demand, const SwReach *reach) {
  const SwProblem *problem = pricer->problem;
  Tree *tree = find_tree(pricer, sw_demand_is_two_lane(problem, demand), reach);
  guint source = problem->demands[demand].request.from;
  if (tree->source != (gint)source) {
    tree->source = (gint)source;
    sw_router_start(tree->router, source, costs_for(pricer, demand),
                    (SwPathRange){&tree->reach, 1});
    pricer->ticks += 25 * (problem->n_nodes + problem->n_links);
  }
  return tree->router;
}

/* The least weight of a path within the reach, or INFINITY. */
static double weigh_within(SwPricer *pricer, guint demand, const SwReach *reach) {
  return floor(sw_router_cost(router_within(pricer, demand, reach),
                              pricer->problem->demands[demand].request.to));
}

static guint64 size_of(const SwPricer *pricer, guint width) {
  return width + pricer->guard;
}

static guint64 cost_of(SwPricer *pricer, const SwPath *path) {
  guint64 weight = 0;
  for (guint i = 0; i < path->n_lanes; i++)
    weight += pricer->weights[path->lanes[i]];
  pricer->ticks += 20;
  return size_of(pricer, path->width) * weight;
}

static void use_arcs(SwPricer *pricer, guint demand, const SwArc *arcs, guint n_arcs, guint width) {
  guint per_arc = sw_demand_is_two_lane(pricer->problem, demand) ? 2 : 1, at = pricer->uses->len;
  guint role = at > 0;
  memcpy(pricer->arcs[role], arcs, n_arcs * sizeof *arcs);
  pricer->n_arcs[role] = n_arcs;
  g_array_set_size(pricer->uses, at + per_arc * n_arcs);
  for (guint i = 0; i < n_arcs; i++)
    for (guint way = 0; way < per_arc; way++)
      g_array_index(pricer->uses, SwUse, at++) =
          (SwUse){(arcs[i] ^ way) >> pricer->problem->lane_shift, width + pricer->guard};
}

static guint64 use_cheapest_of(SwPricer *pricer, guint demand, const GPtrArray *paths) {
  const SwPath *cheapest = NULL;
  guint64 least = G_MAXUINT64;
  for (guint i = 0; i < paths->len; i++) {
    guint64 cost = cost_of(pricer, paths->pdata[i]);
    if (cost < least) {
      least = cost;
      cheapest = paths->pdata[i];
    }
  }
  g_assert(cheapest);
  use_arcs(pricer, demand, cheapest->arcs, cheapest->n_arcs, cheapest->width);
  return least;
}

static guint64 use_cheapest_path(SwPricer *pricer, guint demand) {
  const SwProblemDemand *owner = &pricer->problem->demands[demand];
  const SwReach *cheapest = NULL;
  guint64 least = G_MAXUINT64;
  for (guint i = 0; i < owner->n_reaches && least > 0; i++) {
    double weight = weigh_within(pricer, demand, &owner->reaches[i]);
    if (!isinf(weight) && size_of(pricer, owner->reaches[i].width) * (guint64)weight < least) {
      cheapest = &owner->reaches[i];
      least = size_of(pricer, cheapest->width) * (guint64)weight;
    }
  }
  g_assert(cheapest);
  guint n_arcs;
  const SwArc *arcs =
      sw_router_arcs(router_within(pricer, demand, cheapest), owner->request.to, &n_arcs);
  use_arcs(pricer, demand, arcs, n_arcs, cheapest->width);
  return least;
}

static guint64 use_cheapest(SwPricer *pricer, guint item) {
  const GPtrArray *choices = pricer->atlas->choices[item];
  return choices ? use_cheapest_of(pricer, item / 2, choices) : use_cheapest_path(pricer, item / 2);
}

static guint64 use_cheapest_unpinned(SwPricer *pricer, guint demand) {
  const SwProblemDemand *owner = &pricer->problem->demands[demand];
  if (!owner->listed)
    return use_cheapest_path(pricer, demand);
  if (!owner->pinned[SW_ROLE_WORKING])
    return use_cheapest(pricer, 2 * demand);
  g_autoptr(GPtrArray) paths = g_ptr_array_new_with_free_func((GDestroyNotify)sw_path_unref);
  for (guint i = 0; i < owner->listed->len; i++) {
    const GArray *links = owner->listed->pdata[i];
    SwPath *path =
        sw_path_new_from_links(pricer->problem, demand, (const guint *)links->data, links->len);
    if (path)
      g_ptr_array_add(paths, path);
  }
  return use_cheapest_of(pricer, demand, paths);
}

/* Of the pairs whose paths both need `first_reach` or a wider one. Two disjoint paths weigh at
 * least `pair` together, and each at least the lightest in its reach. The cheapest case puts all
 * the excess on the narrower one. */
static guint64 least_for_pair(SwPricer *pricer, guint demand, guint first_reach) {
  const SwProblemDemand *owner = &pricer->problem->demands[demand];
  double pair = floor(sw_suurballe(pricer->router, demand, costs_for(pricer, demand), NULL));
  guint64 least = G_MAXUINT64;
  for (guint i = first_reach; i < owner->n_reaches; i++)
    for (guint j = i; j < owner->n_reaches; j++) {
      double narrow = weigh_within(pricer, demand, &owner->reaches[i]);
      double wide = weigh_within(pricer, demand, &owner->reaches[j]);
      if (!isinf(narrow + wide))
        least = MIN(least,
                    size_of(pricer, owner->reaches[i].width) * (guint64)MAX(narrow, pair - wide) +
                        size_of(pricer, owner->reaches[j].width) * (guint64)wide);
    }
  return least;
}

static guint64 cost_of_pair(SwPricer *pricer, const SwRoute *route) {
  return cost_of(pricer, route->paths[0]) + cost_of(pricer, route->paths[1]);
}

static guint64 use_pair(SwPricer *pricer, guint demand, const SwRoute *route) {
  g_array_set_size(pricer->uses, 0);
  for (guint role = 0; role < 2; role++)
    use_arcs(pricer, demand, route->paths[role]->arcs, route->paths[role]->n_arcs,
             route->paths[role]->width);
  return cost_of_pair(pricer, route);
}

static SwPrice price_listed_pair(SwPricer *pricer, guint demand) {
  g_autoptr(GArray) routes = sw_listed_routes(pricer->problem, demand, G_MAXUINT);
  const SwRoute *cheapest = &pricer->atlas->routes[demand];
  for (guint i = 0; i < routes->len; i++)
    if (cost_of_pair(pricer, &g_array_index(routes, SwRoute, i)) < cost_of_pair(pricer, cheapest))
      cheapest = &g_array_index(routes, SwRoute, i);
  pricer->ticks += 200 * routes->len;
  guint64 cost = use_pair(pricer, demand, cheapest);
  return (SwPrice){cost, cost};
}

static void keep_if_cheaper(SwPricer *pricer, SwRoute pair, SwRoute *cheapest) {
  if (pair.paths[0] && pair.paths[1] &&
      cost_of_pair(pricer, &pair) < cost_of_pair(pricer, cheapest)) {
    sw_path_ref(pair.paths[0]);
    sw_path_ref(pair.paths[1]);
    sw_route_clear(cheapest);
    *cheapest = pair;
  }
}

/* Tries `path` in `role` with its cheapest partner at each width. */
static void try_partners(SwPricer *pricer, guint demand, SwPath *path, SwRole role,
                         SwRoute *cheapest) {
  const SwProblem *problem = pricer->problem;
  const SwProblemDemand *owner = &problem->demands[demand];
  g_autofree double *costs = sw_costs_avoiding(problem, demand, costs_for(pricer, demand), path);
  for (guint i = 0; i < owner->n_reaches; i++) {
    sw_router_start(pricer->router, owner->request.from, costs,
                    (SwPathRange){&owner->reaches[i], 1});
    g_autoptr(SwPath) partner = sw_router_path(pricer->router, demand);
    keep_if_cheaper(
        pricer, role == SW_ROLE_WORKING ? (SwRoute){{path, partner}} : (SwRoute){{partner, path}},
        cheapest);
    pricer->ticks += 20 * (problem->n_nodes + problem->n_links);
  }
}

/* Exact where one path is pinned, or is among the demand's few narrow ones. */
static SwPrice price_pair(SwPricer *pricer, guint demand) {
  const SwRoute *known = &pricer->atlas->routes[demand];
  SwRoute cheapest = {{sw_path_ref(known->paths[0]), sw_path_ref(known->paths[1])}}, found;
  SwRole role = pricer->atlas->choices[2 * demand + 1] ? SW_ROLE_BACKUP : SW_ROLE_WORKING;
  const GPtrArray *paths = pricer->atlas->choices[2 * demand + role];
  guint64 least_alone = use_cheapest_path(pricer, demand), least_other = G_MAXUINT64;
  if (!paths) {
    SwNearPaths *near = &pricer->near[demand];
    if (!near->paths)
      *near = sw_near_paths_find(pricer->atlas, demand, &pricer->ticks);
    paths = near->paths;
    least_other = least_for_pair(pricer, demand, near->n_reaches);
    sw_disjoint_find(pricer->router, demand, costs_for(pricer, demand), &found);
    keep_if_cheaper(pricer, found, &cheapest);
    sw_route_clear(&found);
    pricer->ticks += 80 * (pricer->problem->n_nodes + pricer->problem->n_links);
  }
  for (guint i = 0; i < paths->len; i++)
    if (cost_of(pricer, paths->pdata[i]) + least_alone < cost_of_pair(pricer, &cheapest))
      try_partners(pricer, demand, paths->pdata[i], role, &cheapest);
  guint64 cost = use_pair(pricer, demand, &cheapest);
  sw_route_clear(&cheapest);
  return (SwPrice){MIN(cost, least_other), cost};
}

SwPrice sw_pricer_price(SwPricer *pricer, guint demand, guint64 *ticks) {
  SwPrice price;
  pricer->ticks = 100;
  g_array_set_size(pricer->uses, 0);
  if (pricer->rules == SW_RULES_CERTIFICATE)
    price.least = price.cost = use_cheapest_unpinned(pricer, demand);
  else if (sw_demand_n_roles(pricer->problem, demand) == 1)
    price.least = price.cost = use_cheapest(pricer, 2 * demand);
  else if (sw_listed_decides(&pricer->problem->demands[demand]))
    price = price_listed_pair(pricer, demand);
  else
    price = price_pair(pricer, demand);
  price.uses = (const SwUse *)pricer->uses->data;
  price.n_uses = pricer->uses->len;
  *ticks += pricer->ticks;
  return price;
}

SwRoute sw_pricer_dup_route(const SwPricer *pricer, guint demand) {
  SwRoute route = {0};
  for (guint role = 0; role < sw_demand_n_roles(pricer->problem, demand); role++)
    route.paths[role] =
        sw_path_new(pricer->problem, demand, pricer->arcs[role], pricer->n_arcs[role]);
  return route;
}
