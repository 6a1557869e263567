/* The true optimum of a tiny problem. */
#include "tests/solver/sw-brute-force.h"

#define BIT(index) (G_GUINT64_CONSTANT(1) << (index))
#define MAX_LINKS 32
#define MAX_DEMANDS 12

/* Routes */

typedef struct {
  const SwProblem *problem;
  const SwProblemDemand *demand;
  SwRole role;
  guint links[MAX_LINKS];
  GArray *paths;
} Walk;

static guint fewest_slots(const GArray *rates, guint first_rate, double gbps) {
  if (gbps <= 1e-9)
    return 0;
  guint fewest = G_MAXUINT / 2;
  for (guint i = first_rate; i < rates->len; i++) {
    SwProblemRate rate = g_array_index(rates, SwProblemRate, i);
    guint slots = rate.slots + fewest_slots(rates, i, gbps - rate.gbps);
    fewest = MIN(fewest, slots);
  }
  return fewest;
}

static guint width_on(const Walk *walk, const SwBrutePath *path) {
  guint width = walk->demand->request.slots;
  for (guint i = 0; walk->demand->request.gbps > 0 && i < walk->problem->n_modes; i++) {
    const SwProblemMode *mode = &walk->problem->modes[i];
    guint slots = fewest_slots(mode->rates, 0, walk->demand->request.gbps);
    if (path->hops <= mode->max_hops && path->km <= mode->max_km && (!width || slots < width))
      width = slots;
  }
  return width;
}

static gboolean walked(const Walk *walk, guint hops, const GArray *links) {
  return links->len == hops && memcmp(links->data, walk->links, hops * sizeof(guint)) == 0;
}

static gboolean is_allowed(const Walk *walk, guint hops) {
  const GPtrArray *listed = walk->demand->listed;
  const GArray *pinned = walk->demand->pinned[walk->role];
  guint matches = 0;
  for (guint i = 0; listed && i < listed->len; i++)
    matches += walked(walk, hops, listed->pdata[i]);
  return (!listed || matches > 0) && (!pinned || walked(walk, hops, pinned));
}

static void extend(Walk *walk, guint node, SwBrutePath path) {
  const SwRequest *request = &walk->demand->request;
  if (node == request->to) {
    path.width = width_on(walk, &path);
    path.inner_nodes &= ~BIT(request->from);
    if (path.width > 0 && is_allowed(walk, path.hops))
      g_array_append_val(walk->paths, path);
    return;
  }
  path.inner_nodes |= BIT(node);
  for (guint i = 0; i < walk->problem->n_links; i++) {
    const SwProblemLink *link = &walk->problem->links[i];
    guint next = link->a == node ? link->b : link->a;
    if (link->down || (link->a != node && link->b != node) || path.inner_nodes & BIT(next))
      continue;
    SwBrutePath longer = path;
    walk->links[longer.hops++] = i;
    longer.km += link->km;
    longer.links |= BIT(i);
    longer.fibres |= request->one_way ? BIT(2 * i + (link->a != node)) : 3 * BIT(2 * i);
    for (guint j = 0; link->risks && j < link->risks->len; j++)
      longer.risks |= BIT(g_array_index(link->risks, guint, j));
    extend(walk, next, longer);
  }
}

static GArray *all_paths(const SwProblem *problem, guint demand, SwRole role) {
  Walk walk = {problem, &problem->demands[demand], role,
               .paths = g_array_new(FALSE, FALSE, sizeof(SwBrutePath))};
  extend(&walk, walk.demand->request.from, (SwBrutePath){0});
  return walk.paths;
}

static gboolean are_apart(SwProtection protection, const SwBrutePath *pair) {
  return !(pair[0].links & pair[1].links) &&
         !(protection == SW_PROTECTION_NODE && pair[0].inner_nodes & pair[1].inner_nodes) &&
         !(protection == SW_PROTECTION_RISK && pair[0].risks & pair[1].risks);
}

GArray *sw_brute_routes(const SwProblem *problem, guint demand) {
  g_assert_cmpuint(problem->n_links, <=, MAX_LINKS);
  SwProtection protection = problem->demands[demand].request.protection;
  g_autoptr(GArray) working = all_paths(problem, demand, SW_ROLE_WORKING);
  g_autoptr(GArray) backups = protection ? all_paths(problem, demand, SW_ROLE_BACKUP) : NULL;
  GArray *routes = g_array_new(FALSE, FALSE, sizeof(SwBruteRoute));
  for (guint i = 0; i < working->len; i++) {
    for (guint j = 0; j < (backups ? backups->len : 1); j++) {
      SwBruteRoute route = {{g_array_index(working, SwBrutePath, i)}};
      if (backups)
        route.paths[SW_ROLE_BACKUP] = g_array_index(backups, SwBrutePath, j);
      if (are_apart(protection, route.paths))
        g_array_append_val(routes, route);
    }
  }
  return routes;
}

/* Placements */

typedef struct {
  const SwBrutePath *path;
  guint first, core;
} Placed;

typedef struct {
  const SwProblem *problem;
  SwObjective objective;
  GArray *routes[MAX_DEMANDS];
  guint n_slots;
  guint carried[MAX_DEMANDS], n_carried;
  Placed placed[2 * MAX_DEMANDS];
  guint n_placed;
  guint64 limit; /* the cost to beat */
} Packing;

static gboolean is_reserved(const SwProblem *problem, const Placed *block) {
  for (guint i = 0; i < problem->n_links; i++) {
    const GArray *reserved = block->path->links & BIT(i) ? problem->links[i].reserved : NULL;
    for (guint j = 0; reserved && j < reserved->len; j++)
      if (g_array_index(reserved, SwSlotRange, j).last >= block->first &&
          g_array_index(reserved, SwSlotRange, j).first < block->first + block->path->width)
        return TRUE;
  }
  return FALSE;
}

static gboolean is_free(const Packing *packing, const Placed *block) {
  const SwProblem *problem = packing->problem;
  for (const Placed *other = packing->placed; other < packing->placed + packing->n_placed;
       other++) {
    if (!(other->path->fibres & block->path->fibres))
      continue;
    gint gap = MAX((gint)other->first - (gint)(block->first + block->path->width),
                   (gint)block->first - (gint)(other->first + other->path->width));
    if (other->core == block->core ? gap < (gint)problem->guard
                                   : gap < 0 && problem->adjacent[other->core] & BIT(block->core))
      return FALSE;
  }
  return !is_reserved(problem, block);
}

static guint64 cost_with(const Packing *packing, const Placed *block, guint64 cost) {
  guint end = block->first + block->path->width;
  if (packing->objective == SW_OBJECTIVE_MIN_MAX)
    return MAX(cost, end);
  for (guint64 fibres = block->path->fibres; fibres; fibres &= fibres - 1) {
    guint top = 0;
    for (guint i = 0; i < packing->n_placed; i++) {
      const Placed *other = &packing->placed[i];
      if (other->core == block->core && other->path->fibres & fibres & -fibres)
        top = MAX(top, other->first + other->path->width);
    }
    cost += end - MIN(end, top);
  }
  return cost;
}

static void pack_from(Packing *packing, guint position, guint64 cost);

static void place_role(Packing *packing, guint position, const SwBruteRoute *route, guint role,
                       guint64 cost) {
  const SwRequest *request = &packing->problem->demands[packing->carried[position]].request;
  if (role == sw_request_n_roles(request)) {
    pack_from(packing, position + 1, cost);
    return;
  }
  gint slot = request->pinned_slot[role], core = request->pinned_core[role];
  Placed block = {&route->paths[role]};
  for (; block.first + block.path->width <= packing->n_slots; block.first++) {
    if (block.first + block.path->width >= packing->limit)
      return;
    for (block.core = 0; block.core < packing->problem->cores; block.core++) {
      if ((slot != SW_NONE && block.first != (guint)slot) ||
          (core != SW_NONE && block.core != (guint)core) || !is_free(packing, &block))
        continue;
      guint64 new_cost = cost_with(packing, &block, cost);
      packing->placed[packing->n_placed++] = block;
      if (new_cost < packing->limit)
        place_role(packing, position, route, role + 1, new_cost);
      packing->n_placed--;
    }
  }
}

static void pack_from(Packing *packing, guint position, guint64 cost) {
  if (position == packing->n_carried) {
    packing->limit = cost;
    return;
  }
  const GArray *routes = packing->routes[packing->carried[position]];
  for (guint i = 0; i < routes->len && cost < packing->limit; i++)
    place_role(packing, position, &g_array_index(routes, SwBruteRoute, i), 0, cost);
}

/* The least cost below `limit` of carrying this set of demands, or else `limit`. */
static guint64 least_cost(Packing *packing, guint set, guint64 limit) {
  packing->n_carried = 0;
  for (guint level = 0; level < packing->problem->n_levels; level++) /* pins fail first */
    for (guint demand = 0; demand < packing->problem->n_demands; demand++)
      if (set & BIT(demand) && packing->problem->demands[demand].level == level)
        packing->carried[packing->n_carried++] = demand;
  packing->limit = limit;
  pack_from(packing, 0, 0);
  return packing->limit;
}

/* Room for every block side by side, above all that is pinned or reserved. */
static guint ample_slots(const Packing *packing) {
  const SwProblem *problem = packing->problem;
  guint fixed = 0, floating = 0;
  for (guint i = 0; i < problem->n_links; i++)
    for (guint j = 0; problem->links[i].reserved && j < problem->links[i].reserved->len; j++)
      fixed = MAX(fixed, g_array_index(problem->links[i].reserved, SwSlotRange, j).last + 1);
  for (guint i = 0; i < 2 * problem->n_demands; i++) {
    guint widest = 0;
    for (guint j = 0; j < packing->routes[i / 2]->len; j++)
      widest =
          MAX(widest, g_array_index(packing->routes[i / 2], SwBruteRoute, j).paths[i % 2].width);
    floating += widest ? widest + problem->guard : 0;
    fixed = MAX(fixed, (guint)(problem->demands[i / 2].request.pinned_slot[i % 2] + 1));
  }
  return fixed + floating;
}

static void block_demand(SwScore *score, const SwProblem *problem, guint demand) {
  score->blocked[problem->demands[demand].level] += problem->demands[demand].amount;
  score->n_blocked++;
}

static SwScore *score_carrying(const SwProblem *problem, guint set) {
  SwScore *score = sw_score_new(problem);
  for (guint demand = 0; demand < problem->n_demands; demand++)
    if (!(set & BIT(demand)))
      block_demand(score, problem, demand);
  return score;
}

static guint placeable_alone(Packing *packing) {
  guint set = 0;
  for (guint demand = 0; demand < packing->problem->n_demands; demand++)
    if (least_cost(packing, 1u << demand, G_MAXUINT64) != G_MAXUINT64)
      set |= 1u << demand;
  return set;
}

SwScore *sw_brute_force(const SwProblem *problem, SwObjective objective) {
  g_assert_cmpuint(problem->n_demands, <=, MAX_DEMANDS);
  Packing packing = {problem, objective};
  for (guint demand = 0; demand < problem->n_demands; demand++)
    packing.routes[demand] = sw_brute_routes(problem, demand);
  packing.n_slots = problem->band ? problem->band : ample_slots(&packing);

  SwScore *best = score_carrying(problem, 0);
  guint placeable = placeable_alone(&packing);
  for (guint set = placeable; set > 0; set = (set - 1) & placeable) {
    g_autofree SwScore *score = score_carrying(problem, set);
    int order = sw_score_compare_blocking(score, best);
    guint64 limit = order == 0 ? sw_score_cost(best, objective) : G_MAXUINT64;
    guint64 cost = order > 0 ? limit : least_cost(&packing, set, limit);
    if (cost == limit)
      continue;
    score->slots_used = objective == SW_OBJECTIVE_MIN_MAX ? (guint)cost : 0;
    score->total_span = objective == SW_OBJECTIVE_MIN_FRAG ? cost : 0;
    sw_score_assign(best, score);
  }
  for (guint demand = 0; demand < problem->n_demands; demand++)
    g_array_unref(packing.routes[demand]);
  return best;
}

SwScore *sw_solution_score(const SwProblem *problem, const SwSolution *solution) {
  SwScore *score = sw_score_new(problem);
  score->slots_used = solution->slots_used;
  score->total_span = solution->total_span;
  for (guint i = 0; i < solution->n_blocked; i++)
    block_demand(score, problem, solution->blocked[i].demand);
  return score;
}

int sw_solutions_compare(const SwProblem *problem, const SwSolution *one, const SwSolution *other,
                         SwObjective objective) {
  g_autofree SwScore *ours = sw_solution_score(problem, one);
  g_autofree SwScore *theirs = sw_solution_score(problem, other);
  return sw_score_compare(ours, theirs, objective);
}
