#include "solver/optimiser/packing/sw-corridor.h"

/* A reach is measured out in this many parts. */
#define REACH_PARTS (1 << 28)
#define MAX_SWEEPS 3
#define MAX_FARE (SW_TOLL_BARRED / 64.0F)

struct SwCorridorStep {
  guint tail, head, lane_index;
  gint32 arc, fare;
  gint32 uses, allowed; /* of the reach: this arc's part, and the most that leaves a way on */
};

/* `via` is the visit that made the node this cheap: a step in one sweep, counted across sweeps. */
struct SwCorridorNode {
  SwVector cost, last_toll, via, used;
};

SwCorridor *sw_corridor_new(const SwAtlas *atlas) {
  const SwProblem *problem = atlas->problem;
  SwCorridor *corridor = g_new0(SwCorridor, 1);
  corridor->atlas = atlas;
  corridor->lanes = g_new0(guint, 4 * problem->n_links + 2);
  corridor->tolls = sw_vectors_new(2 * problem->n_links);
  corridor->surcharges = sw_vectors_new(2 * problem->n_links);
  corridor->steps = g_new(SwCorridorStep, 2 * problem->n_links + 1);
  corridor->nodes = sw_vectors_new(problem->n_nodes * sizeof(SwCorridorNode) / sizeof(SwVector));
  corridor->visits_before = sw_vectors_new(MAX_SWEEPS * 2 * problem->n_links);
  corridor->lane_index = g_new0(guint, problem->n_lanes);
  return corridor;
}

void sw_corridor_free(SwCorridor *corridor) {
  g_free(corridor->lanes);
  g_aligned_free(corridor->tolls);
  g_aligned_free(corridor->surcharges);
  g_free(corridor->steps);
  g_aligned_free(corridor->nodes);
  g_aligned_free(corridor->visits_before);
  g_free(corridor->lane_index);
  g_free(corridor);
}

/* An arc wastes what it adds to the lightest way on, and a width what it adds to the narrowest. */
static void charge_for_waste(SwCorridor *corridor, const SwWayFares *fares) {
  const SwProblem *problem = corridor->atlas->problem;
  const SwProblemDemand *owner = &problem->demands[corridor->demand];
  SwDistances *weights = sw_tariff_for(fares->slack->tariff, problem, corridor->demand);
  const double *arc_weights = sw_distances_arc_costs(weights);
  const double *ahead = sw_distances_to(weights, owner->request.to)->cost;
  double per_weight = (double)fares->per_waste * (corridor->width + problem->guard);
  for (guint i = 0; i < corridor->n_steps; i++) {
    SwCorridorStep *step = &corridor->steps[i];
    double waste = arc_weights[step->arc] + ahead[step->head] - ahead[step->tail];
    step->fare += (gint32)MIN(waste * per_weight, MAX_FARE);
  }
  const SwReach *narrowest = owner->reaches;
  while (!sw_atlas_may_reach(corridor->atlas, corridor->demand, narrowest))
    narrowest++;
  double waste = ahead[owner->request.from] * (corridor->width - narrowest->width);
  corridor->entry_fare = (gint32)MIN(waste * fares->per_waste, MAX_FARE);
}

/* Lists each step's lanes once, and gives it its fare. */
static void price_steps(SwCorridor *corridor, const SwWayFares *fares) {
  const SwProblem *problem = corridor->atlas->problem;
  gboolean two_lane = sw_demand_is_two_lane(problem, corridor->demand);
  float size = (float)(corridor->width + problem->guard);
  const double *lengths = sw_distances_arc_costs(corridor->atlas->length);
  guint *lanes = corridor->lanes, n_lanes = 0;
  for (guint i = 0; i < corridor->n_steps; i++) {
    SwCorridorStep *step = &corridor->steps[i];
    guint lane = two_lane ? step->arc & ~1U : (guint)step->arc >> problem->lane_shift;
    guint index = corridor->lane_index[lane];
    gboolean is_new = (index >= n_lanes) | (lanes[index] != lane);
    lanes[n_lanes] = lane;
    lanes[n_lanes + 1] = lane + 1;
    step->lane_index = corridor->lane_index[lane] = is_new ? n_lanes : index;
    n_lanes += (guint)is_new << two_lane;
    float fare = size * (fares->per_lane[lane] + (two_lane ? fares->per_lane[lane + 1] : 0));
    fare += fares->per_length * (float)lengths[step->arc];
    step->fare = 1 + (gint32)MIN(fare, MAX_FARE);
  }
  corridor->n_lanes = n_lanes;
  corridor->entry_fare = 0;
  if (fares->slack)
    charge_for_waste(corridor, fares);
}

static void keep_within_km(SwCorridor *corridor, double max_km) {
  const SwAtlas *atlas = corridor->atlas;
  const SwRequest *request = &atlas->problem->demands[corridor->demand].request;
  const double *behind = sw_distances_to(atlas->km, request->from)->cost;
  const double *ahead = sw_distances_to(atlas->km, request->to)->cost;
  double parts_per_km = REACH_PARTS / max_km;
  guint n_kept = 0;
  for (guint i = 0; i < corridor->n_steps; i++) {
    SwCorridorStep step = corridor->steps[i];
    double km = atlas->problem->links[step.arc / 2].km;
    if (behind[step.tail] + km + ahead[step.head] > max_km)
      continue;
    step.uses = (gint32)(km * parts_per_km);
    step.allowed = (gint32)((max_km - ahead[step.head]) * parts_per_km);
    corridor->steps[n_kept++] = step;
  }
  corridor->n_steps = n_kept;
}

void sw_corridor_open(SwCorridor *corridor, guint demand, const SwReach *reach, guint detour,
                      const double *avoiding, const SwWayFares *fares) {
  const SwProblem *problem = corridor->atlas->problem;
  const SwRequest *request = &problem->demands[demand].request;
  const SwDistanceRow *behind = sw_distances_to(corridor->atlas->hops, request->from);
  const double *ahead = sw_distances_to(corridor->atlas->hops, request->to)->cost;
  double max_hops = MIN(ahead[request->from] + detour, reach->max_hops);
  gint32 hop_limit = (gint32)MIN(reach->max_hops, problem->n_nodes);

  /* Arcs nearer the source come first, so that one sweep finds every way that never turns back. */
  guint n_steps = 0;
  for (guint i = 0; i < behind->n_nearest; i++) {
    guint tail = behind->nearest[i];
    double hops_left = max_hops - behind->cost[tail];
    if (ahead[tail] > hops_left || tail == request->to)
      continue;
    for (guint at = problem->out_start[tail]; at < problem->out_start[tail + 1]; at++) {
      SwArc arc = problem->out_arcs[at];
      guint head = problem->arc_head[arc];
      corridor->steps[n_steps] = (SwCorridorStep){.tail = tail,
                                                  .head = head,
                                                  .arc = (gint32)arc,
                                                  .uses = 1,
                                                  .allowed = hop_limit - (gint32)ahead[head]};
      n_steps +=
          (ahead[head] < hops_left) & (head != request->from) & !(avoiding && isinf(avoiding[arc]));
    }
  }
  corridor->demand = demand;
  corridor->width = reach->width;
  corridor->n_steps = n_steps;
  corridor->is_chain = FALSE;
  corridor->is_limited = reach->max_hops != G_MAXUINT || !isinf(reach->max_km);
  if (!isinf(reach->max_km))
    keep_within_km(corridor, reach->max_km + SW_KM_TOLERANCE);
  price_steps(corridor, fares);
}

void sw_corridor_open_path(SwCorridor *corridor, guint demand, const SwPath *path,
                           const SwWayFares *fares) {
  const guint *head = corridor->atlas->problem->arc_head;
  for (guint i = 0; i < path->n_arcs; i++)
    corridor->steps[i] = (SwCorridorStep){
        .tail = head[path->arcs[i] ^ 1], .head = head[path->arcs[i]], .arc = (gint32)path->arcs[i]};
  corridor->demand = demand;
  corridor->width = path->width;
  corridor->n_steps = path->n_arcs;
  corridor->is_chain = TRUE;
  corridor->is_limited = FALSE;
  price_steps(corridor, fares);
}

#define INLINE static inline __attribute__((always_inline))

/* Equal tolls on a link's two fibres are taken for one two-way block. */
INLINE void join_fibres(SwCorridor *corridor) {
  SwVector *tolls = corridor->tolls;
  for (guint i = 0; i < corridor->n_lanes; i += 2) {
    tolls[i] += tolls[i + 1] & SW_WHERE_UNEQUAL(tolls[i], tolls[i + 1]);
    if (corridor->has_surcharges)
      corridor->surcharges[i] += corridor->surcharges[i + 1];
  }
}

/* Returns whether anything got cheaper. The flags are constants where this is inlined. */
INLINE gboolean sweep(SwCorridor *corridor, gint32 visit, gboolean is_limited,
                      gboolean has_surcharges) {
  SwCorridorNode *nodes = corridor->nodes;
  const SwVector *tolls = corridor->tolls;
  SwVector changed = {0};
  const SwCorridorStep *end = corridor->steps + corridor->n_steps;
  for (const SwCorridorStep *next = corridor->steps; next < end; next++, visit++) {
    const SwCorridorStep step = *next;
    const SwCorridorNode *tail = &nodes[step.tail];
    SwCorridorNode *head = &nodes[step.head];
    SwVector toll = tolls[step.lane_index];
    SwVector cost = tail->cost + step.fare + (toll & SW_WHERE_UNEQUAL(toll, tail->last_toll));
    if (has_surcharges)
      cost += corridor->surcharges[step.lane_index];
    SwVector better = SW_WHERE_LESS(cost, head->cost);
    if (is_limited) {
      SwVector used = tail->used + step.uses;
      better &= ~SW_WHERE_LESS(step.allowed, used);
      head->used = SW_SELECT(better, used, head->used);
      corridor->visits_before[visit] = tail->via;
    }
    head->cost = SW_SELECT(better, cost, head->cost);
    head->last_toll = SW_SELECT(better, toll, head->last_toll);
    head->via = SW_SELECT(better, visit, head->via);
    changed |= better;
  }
  gint32 any = 0;
  for (guint i = 0; i < SW_VECTOR_SIZE; i++)
    any |= changed[i];
  return any != 0;
}

SW_VECTORISED static guint cross(SwCorridor *corridor, SwVector *costs, gint32 limit) {
  const SwProblem *problem = corridor->atlas->problem;
  const SwRequest *request = &problem->demands[corridor->demand].request;
  SwCorridorNode *nodes = corridor->nodes;
  if (sw_demand_is_two_lane(problem, corridor->demand))
    join_fibres(corridor);

  SwVector unreached = (SwVector){0} + limit;
  for (guint i = 0; i < corridor->n_steps; i++)
    nodes[corridor->steps[i].head].cost = nodes[corridor->steps[i].tail].cost = unreached;
  nodes[request->to].cost = unreached;
  nodes[request->from] = (SwCorridorNode){.cost = *costs + corridor->entry_fare};

  guint sweeps = 0;
  gboolean changed = TRUE;
  for (; changed && sweeps < (corridor->is_chain ? 1 : MAX_SWEEPS); sweeps++) {
    gint32 visit = (gint32)(sweeps * corridor->n_steps);
    if (corridor->has_surcharges)
      changed = sweep(corridor, visit, corridor->is_limited, TRUE);
    else if (corridor->is_limited)
      changed = sweep(corridor, visit, TRUE, FALSE);
    else
      changed = sweep(corridor, visit, FALSE, FALSE);
  }
  *costs = nodes[request->to].cost;
  return 30 + corridor->n_steps * (1 + 2 * sweeps);
}

guint sw_corridor_cross(SwCorridor *corridor, SwVector *costs, gint32 limit) {
  return cross(corridor, costs, limit);
}

/* A node may have got cheaper, by a longer way, after the next was priced. Under a limit, the trace
 * therefore follows the visits as they were then. */
guint sw_corridor_trace(const SwCorridor *corridor, guint element, SwArc *arcs) {
  const SwProblem *problem = corridor->atlas->problem;
  const SwRequest *request = &problem->demands[corridor->demand].request;
  guint n_arcs = 0;
  gint32 visit = corridor->nodes[request->to].via[element];
  for (guint node = request->to; node != request->from; n_arcs++) {
    const SwCorridorStep *step = &corridor->steps[(guint)visit % corridor->n_steps];
    arcs[n_arcs] = (SwArc)step->arc;
    node = step->tail;
    visit = corridor->is_limited ? corridor->visits_before[visit][element]
                                 : corridor->nodes[node].via[element];
  }
  for (guint i = 0; i < n_arcs / 2; i++) {
    SwArc arc = arcs[i];
    arcs[i] = arcs[n_arcs - 1 - i];
    arcs[n_arcs - 1 - i] = arc;
  }
  return n_arcs;
}
