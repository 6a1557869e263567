/* The routes of a protected demand, each found as a pair. */
#include "solver/sw-disjoint.h"

#include "solver/sw-hazard.h"
#include "solver/sw-listed.h"
#include "solver/sw-suurballe.h"
#include "solver/sw-yen.h"

#include <math.h>

/* Working paths to try: for any pair at all, and per pair wanted for cheaper ones. */
#define ESCAPE_EFFORT 2000
#define QUICK_ESCAPE_EFFORT 50
#define IMPROVE_EFFORT 8
/* Covers the tolerance of a reach, and the tie-break in the costs by km. */
#define KM_MARGIN 0.01

typedef struct {
  SwRouter *router;
  const SwProblem *problem;
  guint demand;
  const SwProblemDemand *owner;
  const double *costs;
  guint k;
  GArray *pairs; /* the cheapest so far, in order */
  guint escapes_left;
} Pairing;

static double pair_cost(const Pairing *pairing, const SwRoute *pair) {
  return sw_path_cost(pair->paths[0], pairing->costs) +
         sw_path_cost(pair->paths[1], pairing->costs);
}

/* What a pair must cost less than to be kept. */
static double cost_to_beat(const Pairing *pairing) {
  if (pairing->pairs->len < pairing->k)
    return INFINITY;
  return pair_cost(pairing, &g_array_index(pairing->pairs, SwRoute, pairing->k - 1));
}

static void keep(Pairing *pairing, SwPath *working, SwPath *backup) {
  SwRoute pair = {{working, backup}};
  double cost = pair_cost(pairing, &pair);
  if (cost >= cost_to_beat(pairing))
    return;
  guint at = 0;
  for (guint i = 0; i < pairing->pairs->len; i++) {
    const SwRoute *known = &g_array_index(pairing->pairs, SwRoute, i);
    for (guint role = 0; role < 2; role++)
      if (sw_paths_equal(known->paths[role], working) &&
          sw_paths_equal(known->paths[!role], backup))
        return;
    at += pair_cost(pairing, known) <= cost;
  }
  sw_path_ref(working);
  sw_path_ref(backup);
  g_array_insert_val(pairing->pairs, at, pair);
  g_array_set_size(pairing->pairs, MIN(pairing->pairs->len, pairing->k));
}

static void keep_cheaper_first(Pairing *pairing, SwPath *one, SwPath *other) {
  if (sw_path_cost(other, pairing->costs) < sw_path_cost(one, pairing->costs))
    keep(pairing, other, one);
  else
    keep(pairing, one, other);
}

/* Pairs `path` with its cheapest partners. It keeps `role`, unless that is SW_NONE. */
static void try_partners(Pairing *pairing, SwPath *path, gint role) {
  g_autoptr(GArray) hazards =
      sw_hazards_list(pairing->problem, pairing->owner->request.protection, path);
  g_autofree double *costs =
      sw_hazards_avoid(pairing->problem, pairing->costs, (gpointer)hazards->data, hazards->len);
  g_autoptr(SwYen) partners = sw_yen_new(pairing->router, pairing->demand, costs);
  for (guint i = 0; i < pairing->k; i++) {
    SwPath *partner = sw_yen_next(partners);
    if (!partner || pair_cost(pairing, &(SwRoute){{path, partner}}) >= cost_to_beat(pairing))
      return;
    if (role == SW_NONE)
      keep_cheaper_first(pairing, path, partner);
    else
      keep(pairing, role == SW_ROLE_WORKING ? path : partner,
           role == SW_ROLE_WORKING ? partner : path);
  }
}

static SwPath *path_avoiding(Pairing *pairing, const GArray *hazards) {
  g_autofree double *costs =
      sw_hazards_avoid(pairing->problem, pairing->costs, (gpointer)hazards->data, hazards->len);
  sw_router_start(pairing->router, pairing->owner->request.from, costs, pairing->owner->range);
  return sw_router_path(pairing->router, pairing->demand);
}

/* Of the hazards of a path that has no partner, a least set that still leaves it none. */
static GArray *find_trap(Pairing *pairing, const SwPath *path) {
  GArray *trap = sw_hazards_list(pairing->problem, pairing->owner->request.protection, path);
  for (guint i = 0; i < trap->len && !sw_router_is_interrupted(pairing->router);) {
    SwHazard hazard = g_array_index(trap, SwHazard, i);
    g_array_remove_index(trap, i);
    g_autoptr(SwPath) partner = path_avoiding(pairing, trap);
    if (partner)
      g_array_insert_val(trap, i++, hazard);
  }
  return trap;
}

static int compare_hazards(gconstpointer a, gconstpointer b) {
  return memcmp(a, b, sizeof(SwHazard));
}

static void queue_once(GQueue *queue, GHashTable *seen, GArray *avoided, SwHazard hazard) {
  g_autoptr(GArray) more = g_array_copy(avoided);
  g_array_append_val(more, hazard);
  g_array_sort(more, compare_hazards);
  if (g_hash_table_add(seen, g_bytes_new(more->data, more->len * sizeof(SwHazard))))
    g_queue_push_tail(queue, g_steal_pointer(&more));
}

/* Looks for any pair. A path that has a partner cannot hold all of a trap, so the search branches
 * on which of the trap's hazards it avoids. */
static void escape_traps(Pairing *pairing) {
  g_autoptr(GHashTable) seen =
      g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
  GQueue queue = G_QUEUE_INIT;
  g_queue_push_tail(&queue, g_array_new(FALSE, FALSE, sizeof(SwHazard)));
  for (; queue.length > 0 && pairing->escapes_left > 0; pairing->escapes_left--) {
    g_autoptr(GArray) avoided = g_queue_pop_head(&queue);
    g_autoptr(SwPath) path = path_avoiding(pairing, avoided);
    if (!path)
      continue;
    try_partners(pairing, path, SW_NONE);
    if (pairing->pairs->len > 0 || sw_router_is_interrupted(pairing->router))
      break;
    g_autoptr(GArray) trap = find_trap(pairing, path);
    for (guint i = 0; i < trap->len; i++)
      queue_once(&queue, seen, avoided, g_array_index(trap, SwHazard, i));
  }
  g_queue_clear_full(&queue, (GDestroyNotify)g_array_unref);
}

/* The cheaper path of a pair costs at most half of it, which ends the enumeration. */
static void improve(Pairing *pairing) {
  g_autoptr(SwYen) paths = sw_yen_new(pairing->router, pairing->demand, pairing->costs);
  for (guint64 i = 0; i < IMPROVE_EFFORT * (guint64)pairing->k; i++) {
    SwPath *path = sw_yen_next(paths);
    if (!path || 2 * sw_path_cost(path, pairing->costs) >= cost_to_beat(pairing))
      return;
    try_partners(pairing, path, SW_NONE);
  }
}

/* Keeps the cheapest pair under `costs`, unless a risk group or the reach rules it out. Returns
 * what it costs. */
static double try_cheapest_pair(Pairing *pairing, const double *costs) {
  SwRoute pair = {0};
  double cost = sw_suurballe(pairing->router, pairing->demand, costs, &pair);
  if (pair.paths[0] && pair.paths[1] &&
      sw_paths_are_disjoint(pairing->problem, pairing->owner->request.protection, pair.paths[0],
                            pair.paths[1]))
    keep_cheaper_first(pairing, pair.paths[0], pair.paths[1]);
  sw_route_clear(&pair);
  return cost;
}

/* The shortest pair is the likeliest to be in reach. Returns FALSE if it shows that none can be. */
static gboolean try_shortest_pair(Pairing *pairing) {
  SwPathRange range = pairing->owner->range;
  double reach = range.n_reaches > 0 ? range.reaches[range.n_reaches - 1].max_km : INFINITY;
  return isinf(reach) || try_cheapest_pair(pairing, pairing->problem->metric_costs[SW_METRIC_KM]) <=
                             2 * reach + KM_MARGIN;
}

static void pair_freely(Pairing *pairing, gboolean thorough) {
  if (isinf(try_cheapest_pair(pairing, pairing->costs)))
    return;
  gboolean have_cheapest = pairing->pairs->len > 0;
  if (!have_cheapest && try_shortest_pair(pairing) && pairing->pairs->len == 0)
    escape_traps(pairing);
  if (thorough && pairing->pairs->len > 0 && (!have_cheapest || pairing->k > 1))
    improve(pairing);
}

static void pair_listed(Pairing *pairing) {
  g_autoptr(GArray) routes = sw_listed_routes(pairing->problem, pairing->demand, G_MAXUINT);
  for (guint i = 0; i < routes->len; i++) {
    SwRoute *route = &g_array_index(routes, SwRoute, i);
    keep(pairing, route->paths[SW_ROLE_WORKING], route->paths[SW_ROLE_BACKUP]);
  }
}

static GArray *find_pairs(SwRouter *router, guint demand, const double *costs, guint k,
                          gboolean thorough) {
  const SwProblem *problem = sw_router_problem(router);
  const SwProblemDemand *owner = &problem->demands[demand];
  Pairing pairing = {
      router, problem, demand,          owner,
      costs,  k,       sw_routes_new(), thorough ? ESCAPE_EFFORT : QUICK_ESCAPE_EFFORT};
  if (sw_listed_decides(owner)) {
    pair_listed(&pairing);
  } else if (owner->pinned[SW_ROLE_WORKING] || owner->pinned[SW_ROLE_BACKUP]) {
    SwRole role = owner->pinned[SW_ROLE_WORKING] ? SW_ROLE_WORKING : SW_ROLE_BACKUP;
    g_autoptr(SwPath) pinned = sw_listed_pinned_path(problem, demand, role);
    if (pinned)
      try_partners(&pairing, pinned, (gint)role);
  } else {
    pair_freely(&pairing, thorough);
  }
  return pairing.pairs;
}

GArray *sw_disjoint_list(SwRouter *router, guint demand, const double *costs, guint k) {
  return find_pairs(router, demand, costs, k, TRUE);
}

gboolean sw_disjoint_find(SwRouter *router, guint demand, const double *costs, SwRoute *route) {
  g_autoptr(GArray) pairs = find_pairs(router, demand, costs, 1, FALSE);
  *route = (SwRoute){0};
  if (pairs->len > 0)
    for (guint role = 0; role < 2; role++)
      route->paths[role] = sw_path_ref(g_array_index(pairs, SwRoute, 0).paths[role]);
  return pairs->len > 0;
}
