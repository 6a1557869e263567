#include "solver/optimiser/packing/sw-bidder.h"

/* Up to this many first slots are all priced; of more, a shortlist is. */
#define MAX_DENSE_SLOTS 640
#define SHORTLIST 48
#define MIN_SLOTS_TO_LOOK_AHEAD 64
#define MAX_SCANNED_SLOTS 4096
#define MAX_PROBES 4
#define FIRST_DETOUR 1
#define LONGER_DETOUR_CHANCE 0.4
#define MAX_CORES_TRIED 4
#define MAX_CHOICES_TRIED 16

struct SwBidder {
  const SwAtlas *atlas;
  const SwBoard *board;
  SwRandom *random;
  SwCorridor *corridor;

  const SwBid *bid;
  guint64 ticks;
  struct {
    gint32 cost;
    SwBlock block; /* with a borrowed path if it was one of the item's choices, else none */
    guint width;
    SwArc *arcs;
    guint n_arcs;
  } best;
  SwPath *chain; /* the path that the corridor follows, or NULL */
};

guint sw_random_detour(const SwProblem *problem, SwRandom *random) {
  guint detour = FIRST_DETOUR;
  while (detour < problem->n_nodes && sw_random_unit(random) < LONGER_DETOUR_CHANCE)
    detour = 2 * detour + 1;
  return detour;
}

SwBidder *sw_bidder_new(const SwAtlas *atlas, const SwBoard *board, SwRandom *random) {
  SwBidder *bidder = g_new0(SwBidder, 1);
  bidder->atlas = atlas;
  bidder->board = board;
  bidder->random = random;
  bidder->corridor = sw_corridor_new(atlas);
  bidder->best.arcs = g_new(SwArc, atlas->problem->n_nodes);
  return bidder;
}

void sw_bidder_free(SwBidder *bidder) {
  sw_corridor_free(bidder->corridor);
  g_free(bidder->best.arcs);
  g_free(bidder);
}

static void charge_for_span(SwBidder *bidder, guint core, const guint *firsts) {
  SwCorridor *corridor = bidder->corridor;
  gint32 fare = bidder->bid->span_fare, max_rise = SW_TOLL_BARRED / fare;
  SwVector ends = *(const SwVector *)firsts + (gint32)corridor->width;
  for (guint i = 0; i < corridor->n_lanes; i++) {
    SwVector rise = ends - (gint32)sw_board_top(bidder->board, corridor->lanes[i], core);
    rise &= ~(rise >> 31);
    corridor->surcharges[i] = SW_SELECT(SW_WHERE_LESS(rise, max_rise), rise, max_rise) * fare;
  }
  bidder->ticks += 8 * corridor->n_lanes;
}

/* Prices sixteen first slots whose tolls have been read. */
static void price(SwBidder *bidder, guint core, const guint *firsts) {
  const SwBid *bid = bidder->bid;
  const SwBlock *last = &bidder->board->blocks[bid->item];
  SwCorridor *corridor = bidder->corridor;
  guint avoided = bid->avoid_last_slot && core == last->core ? last->first : G_MAXUINT;
  guint32 salt = (guint32)sw_random_next(bidder->random) | 1;
  SwVector costs;
  for (guint i = 0; i < SW_VECTOR_SIZE; i++) {
    gboolean open = (firsts[i] + corridor->width <= bid->ceiling) & (firsts[i] != avoided);
    guint32 luck = ((salt >> 16) * 0x9e3779b1U + i * salt) >> 24;
    costs[i] = open ? (gint32)(luck * (guint32)bid->noise >> 8) : SW_TOLL_BARRED;
  }
  corridor->has_surcharges = bid->span_fare > 0;
  if (corridor->has_surcharges)
    charge_for_span(bidder, core, firsts);
  bidder->ticks += sw_corridor_cross(corridor, &costs, bidder->best.cost);

  guint cheapest = 0;
  for (guint i = 1; i < SW_VECTOR_SIZE; i++)
    cheapest = costs[i] < costs[cheapest] ? i : cheapest;
  if (costs[cheapest] >= bidder->best.cost)
    return;
  bidder->best.cost = costs[cheapest];
  bidder->best.block = (SwBlock){bidder->chain, firsts[cheapest], core};
  bidder->best.width = corridor->width;
  bidder->best.n_arcs = sw_corridor_trace(corridor, cheapest, bidder->best.arcs);
}

static void price_scattered(SwBidder *bidder, guint core, const guint *firsts) {
  SwCorridor *corridor = bidder->corridor;
  sw_tolls_read_scattered(bidder->board->tolls, corridor->lanes, corridor->n_lanes, core, firsts,
                          corridor->width, corridor->tolls);
  bidder->ticks += 24 * corridor->n_lanes;
  price(bidder, core, firsts);
}

static void price_every_slot(SwBidder *bidder, guint core, guint n_firsts) {
  SwCorridor *corridor = bidder->corridor;
  for (guint first = 0; first < n_firsts; first += SW_VECTOR_SIZE) {
    SwVector firsts = SW_VECTOR_INDICES + (gint32)first;
    sw_tolls_read_run(bidder->board->tolls, corridor->lanes, corridor->n_lanes, core, first,
                      corridor->width, corridor->tolls);
    price(bidder, core, (const guint *)&firsts);
  }
}

/* Some lanes of the item's last path, the dearer the likelier. */
static guint choose_probes(SwBidder *bidder, guint *probes) {
  const SwPath *path =
      bidder->chain ? bidder->chain : bidder->board->blocks[bidder->bid->item].path;
  guint n_probes = 1 + sw_random_below(bidder->random, MAX_PROBES);
  for (guint i = 0; i < n_probes; i++) {
    guint one = path->lanes[sw_random_below(bidder->random, path->n_lanes)];
    guint other = path->lanes[sw_random_below(bidder->random, path->n_lanes)];
    probes[i] = bidder->bid->fares.per_lane[one] > bidder->bid->fares.per_lane[other] ? one : other;
  }
  return n_probes;
}

/* The lowest of the first slots from `low` to `high` - 1 with the least toll on the probes. */
SW_VECTORISED static guint scan(const SwTolls *tolls, const guint *probes, guint n_probes,
                                guint core, guint width, guint low, guint high) {
  SwVector read[MAX_PROBES];
  SwVector least = (SwVector){0} + G_MAXINT32, least_first = (SwVector){0} + (gint32)low;
  for (guint first = low; first < high; first += SW_VECTOR_SIZE) {
    sw_tolls_read_run(tolls, probes, n_probes, core, first, width, read);
    for (guint i = 1; i < n_probes; i++)
      read[0] += read[i];
    SwVector firsts = SW_VECTOR_INDICES + (gint32)first;
    SwVector better = SW_WHERE_LESS(read[0], least) & SW_WHERE_LESS(firsts, (gint32)high);
    least = SW_SELECT(better, read[0], least);
    least_first = SW_SELECT(better, firsts, least_first);
  }
  guint64 best = G_MAXUINT64;
  for (guint i = 0; i < SW_VECTOR_SIZE; i++)
    best = MIN(best, (guint64)least[i] << 32 | (guint32)least_first[i]);
  return (guint32)best;
}

/* Cuts a stretch of the band into parts, and prices the likeliest first slot of each. */
static void price_shortlist(SwBidder *bidder, guint core, guint n_firsts) {
  guint probes[MAX_PROBES], n_probes = choose_probes(bidder, probes);
  guint n_runs = (n_firsts + SW_VECTOR_SIZE - 1) / SW_VECTOR_SIZE;
  guint n_scanned = MIN(n_runs, MAX_SCANNED_SLOTS / SW_VECTOR_SIZE);
  guint first_run = sw_random_below(bidder->random, n_runs - n_scanned + 1);
  guint n_parts = MIN(SHORTLIST, n_scanned / SW_VECTOR_SIZE * SW_VECTOR_SIZE);
  guint firsts[SW_VECTOR_SIZE];
  for (guint part = 0; part < n_parts; part++) {
    guint low = (first_run + part * n_scanned / n_parts) * SW_VECTOR_SIZE;
    guint high = (first_run + (part + 1) * n_scanned / n_parts) * SW_VECTOR_SIZE;
    firsts[part % SW_VECTOR_SIZE] = scan(bidder->board->tolls, probes, n_probes, core,
                                         bidder->corridor->width, low, MIN(high, n_firsts));
    if (part % SW_VECTOR_SIZE == SW_VECTOR_SIZE - 1)
      price_scattered(bidder, core, firsts);
  }
  bidder->ticks += n_scanned * (6 + 4 * n_probes);
}

static void price_core(SwBidder *bidder, guint core) {
  guint n_firsts = bidder->bid->ceiling - bidder->corridor->width + 1;
  gint pinned = sw_item_pinned_slot(bidder->atlas->problem, bidder->bid->item);
  if (pinned == SW_NONE && n_firsts <= MAX_DENSE_SLOTS) {
    price_every_slot(bidder, core, n_firsts);
  } else if (pinned == SW_NONE) {
    price_shortlist(bidder, core, n_firsts);
  } else if ((guint)pinned < n_firsts) {
    SwVector firsts = (SwVector){0} + pinned;
    price_scattered(bidder, core, (const guint *)&firsts);
  }
}

/* Whether the corridor could win if nothing were in its way. A wide mode seldom can. */
static gboolean can_win(SwBidder *bidder) {
  SwCorridor *corridor = bidder->corridor;
  if (bidder->best.n_arcs == 0 || bidder->bid->ceiling < MIN_SLOTS_TO_LOOK_AHEAD)
    return TRUE;
  SwVector costs = {0};
  memset(corridor->tolls, 0, corridor->n_lanes * sizeof(SwVector));
  corridor->has_surcharges = FALSE;
  bidder->ticks += sw_corridor_cross(corridor, &costs, bidder->best.cost);
  return costs[0] < bidder->best.cost;
}

static void price_corridor(SwBidder *bidder) {
  const SwProblem *problem = bidder->atlas->problem;
  bidder->ticks += 3 * bidder->corridor->n_steps;
  if (bidder->corridor->n_steps == 0 || bidder->corridor->width > bidder->bid->ceiling ||
      !can_win(bidder))
    return;
  gint pinned = sw_item_pinned_core(problem, bidder->bid->item);
  if (pinned != SW_NONE) {
    price_core(bidder, (guint)pinned);
    return;
  }
  guint start = sw_random_below(bidder->random, problem->cores);
  for (guint i = 0; i < MIN(problem->cores, MAX_CORES_TRIED); i++)
    price_core(bidder, (start + i) % problem->cores);
}

static const SwPath *partner_of(const SwBidder *bidder) {
  return bidder->board->blocks[bidder->bid->item ^ 1].path;
}

static void price_path(SwBidder *bidder, SwPath *path) {
  const SwProblem *problem = bidder->atlas->problem;
  SwProtection protection = sw_item_request(problem, bidder->bid->item)->protection;
  if (partner_of(bidder) && !sw_paths_are_disjoint(problem, protection, path, partner_of(bidder)))
    return;
  bidder->chain = path;
  sw_corridor_open_path(bidder->corridor, bidder->bid->item / 2, path, &bidder->bid->fares);
  price_corridor(bidder);
}

static void price_choices(SwBidder *bidder, const GPtrArray *choices) {
  guint start = sw_random_below(bidder->random, choices->len);
  for (guint i = 0; i < MIN(choices->len, MAX_CHOICES_TRIED); i++)
    price_path(bidder, choices->pdata[(start + i) % choices->len]);
}

static void price_any_path(SwBidder *bidder) {
  const SwPath *partner = partner_of(bidder);
  const SwBid *bid = bidder->bid;
  const SwProblemDemand *demand = &bidder->atlas->problem->demands[bid->item / 2];
  g_autofree double *avoiding = partner ? sw_atlas_avoid(bidder->atlas, bid->item, partner) : NULL;
  double fewest_hops =
      sw_distances_to(bidder->atlas->hops, demand->request.to)->cost[demand->request.from];
  guint last_detour = bidder->board->blocks[bid->item].path->n_arcs - (guint)fewest_hops;
  guint detour = bid->is_straightening ? bid->detour : MAX(bid->detour, last_detour);
  bidder->chain = NULL;
  for (guint i = 0; i < demand->n_reaches; i++) {
    if (!sw_atlas_may_reach(bidder->atlas, bid->item / 2, &demand->reaches[i]))
      continue;
    sw_corridor_open(bidder->corridor, bid->item / 2, &demand->reaches[i], detour, avoiding,
                     &bid->fares);
    bidder->ticks += 3 * bidder->atlas->problem->n_nodes;
    price_corridor(bidder);
  }
}

/* NULL if there is none. A way that was kept within a reach's km can have too many hops for it. */
static SwPath *dup_best_path(const SwBidder *bidder) {
  if (bidder->best.n_arcs == 0)
    return NULL;
  if (bidder->best.block.path)
    return sw_path_ref(bidder->best.block.path);
  g_autoptr(SwPath) path = sw_path_new(bidder->atlas->problem, bidder->bid->item / 2,
                                       bidder->best.arcs, bidder->best.n_arcs);
  return path && path->width <= bidder->best.width ? g_steal_pointer(&path) : NULL;
}

static void forget_best(SwBidder *bidder) {
  bidder->best.cost = SW_TOLL_BARRED;
  bidder->best.n_arcs = 0;
}

gboolean sw_bidder_find(SwBidder *bidder, const SwBid *bid, SwBlock *block, guint64 *ticks) {
  const GPtrArray *choices = bidder->atlas->choices[bid->item];
  bidder->bid = bid;
  bidder->ticks = 100;
  forget_best(bidder);
  if (choices)
    price_choices(bidder, choices);
  else
    price_any_path(bidder);
  SwPath *path = dup_best_path(bidder);
  /* The same search would fail again, and the item would then hold up all the others. */
  if (!path && !choices) {
    forget_best(bidder);
    price_path(bidder, bidder->board->blocks[bid->item].path);
    path = dup_best_path(bidder);
  }
  *ticks += bidder->ticks;
  *block = (SwBlock){path, bidder->best.block.first, bidder->best.block.core};
  return path != NULL;
}
