/* Cheapest paths from one source, within a range. */
#include "solver/sw-router.h"

#include "solver/sw-heap.h"

#include <math.h>

#define NO_LABEL G_MAXUINT

/* One path, as its last arc and the label of the rest. */
typedef struct {
  double cost, km;
  guint hops, node, parent;
  SwArc arc;
  guint next_settled; /* at the same node */
} Label;

typedef struct {
  guint64 search; /* the labels below belong to this search */
  guint cheapest; /* settled or not */
  guint last_settled;
} Visit;

struct SwRouter {
  const SwProblem *problem;
  const double *costs;
  SwPathRange range;
  gboolean limits_hops, limits_km;
  guint64 search;
  Visit *visits;
  Label *labels;
  guint n_labels, max_labels;
  SwHeap heap;
  /* By hops and with no limits, labels are made a layer at a time, and need no heap. */
  gboolean breadth_first;
  guint n_taken;
  SwArc *arcs;
  gboolean (*should_stop)(gpointer);
  gpointer stop_data;
};

SwRouter *sw_router_new(const SwProblem *problem) {
  SwRouter *router = g_new0(SwRouter, 1);
  router->problem = problem;
  router->visits = g_new0(Visit, problem->n_nodes);
  router->arcs = g_new(SwArc, problem->n_nodes);
  return router;
}

void sw_router_free(SwRouter *router) {
  g_free(router->visits);
  g_free(router->labels);
  g_free(router->heap.entries);
  g_free(router->arcs);
  g_free(router);
}

const SwProblem *sw_router_problem(const SwRouter *router) {
  return router->problem;
}

static inline Visit *visit_of(SwRouter *router, guint node) {
  Visit *visit = &router->visits[node];
  if (visit->search != router->search)
    *visit = (Visit){router->search, NO_LABEL, NO_LABEL};
  return visit;
}

static inline gboolean is_as_short(const SwRouter *router, const Label *one, const Label *other) {
  return (!router->limits_hops || one->hops <= other->hops) &&
         (!router->limits_km || one->km <= other->km);
}

/* Labels settle by rising cost, so only lengths are left to compare. */
static inline gboolean is_beaten(const SwRouter *router, const Visit *visit, const Label *label) {
  for (guint i = visit->last_settled; i != NO_LABEL; i = router->labels[i].next_settled)
    if (is_as_short(router, &router->labels[i], label))
      return TRUE;
  return FALSE;
}

static inline gboolean is_in_range(SwPathRange range, const Label *label) {
  for (guint i = 0; i < range.n_reaches; i++)
    if (sw_reach_covers(&range.reaches[i], label->hops, label->km))
      return TRUE;
  return range.n_reaches == 0;
}

static inline void propose(SwRouter *router, const Label *label) {
  Visit *visit = visit_of(router, label->node);
  const Label *rival = visit->cheapest == NO_LABEL ? NULL : &router->labels[visit->cheapest];
  gboolean cheapest = !rival || label->cost < rival->cost;
  if (!cheapest && (is_as_short(router, rival, label) || is_beaten(router, visit, label)))
    return;
  if (!is_in_range(router->range, label))
    return;
  if (router->n_labels == router->max_labels) {
    router->max_labels = MAX(2 * router->problem->n_nodes, 2 * router->max_labels);
    router->labels = g_renew(Label, router->labels, router->max_labels);
  }
  if (cheapest)
    visit->cheapest = router->n_labels;
  router->labels[router->n_labels] = *label;
  if (!router->breadth_first)
    sw_heap_push(&router->heap, label->cost, router->n_labels);
  router->n_labels++;
}

static void settle_next(SwRouter *router) {
  const SwProblem *problem = router->problem;
  guint index = router->breadth_first ? router->n_taken : sw_heap_pop(&router->heap).index;
  router->n_taken++;
  Label from = router->labels[index];
  Visit *visit = &router->visits[from.node];
  if (router->breadth_first ? index != visit->cheapest : is_beaten(router, visit, &from))
    return;
  router->labels[index].next_settled = visit->last_settled;
  visit->last_settled = index;
  for (guint i = problem->out_start[from.node]; i < problem->out_start[from.node + 1]; i++) {
    SwArc arc = problem->out_arcs[i];
    if (isinf(router->costs[arc]))
      continue;
    Label next = {.cost = from.cost + router->costs[arc],
                  .km = from.km + problem->links[arc / 2].km,
                  .hops = from.hops + 1,
                  .node = problem->arc_head[arc],
                  .parent = index,
                  .arc = arc};
    propose(router, &next);
  }
}

static void restart(SwRouter *router, const double *costs, SwPathRange range) {
  router->costs = costs;
  router->range = range;
  router->limits_hops = router->limits_km = FALSE;
  for (guint i = 0; i < range.n_reaches; i++) {
    router->limits_hops |= range.reaches[i].max_hops != G_MAXUINT;
    router->limits_km |= !isinf(range.reaches[i].max_km);
  }
  router->search++;
  router->n_labels = router->n_taken = router->heap.size = 0;
  router->breadth_first = costs == router->problem->metric_costs[SW_METRIC_HOPS] &&
                          !router->limits_hops && !router->limits_km;
}

static gboolean can_carry_on(const SwRouter *router, guint source, const double *costs,
                             SwPathRange range) {
  double *const *metrics = router->problem->metric_costs;
  return router->n_labels > 0 && router->labels[0].node == source && router->labels[0].hops == 0 &&
         costs == router->costs &&
         (costs == metrics[SW_METRIC_HOPS] || costs == metrics[SW_METRIC_KM]) &&
         range.reaches == router->range.reaches && range.n_reaches == router->range.n_reaches;
}

void sw_router_start(SwRouter *router, guint source, const double *costs, SwPathRange range) {
  if (can_carry_on(router, source, costs, range))
    return;
  restart(router, costs, range);
  propose(router, &(Label){.node = source, .parent = NO_LABEL});
}

void sw_router_start_after(SwRouter *router, const SwArc *root, guint n_root, const double *costs,
                           SwPathRange range) {
  g_assert(n_root > 0);
  const SwProblem *problem = router->problem;
  Label start = {.hops = n_root, .node = problem->arc_head[root[n_root - 1]], .parent = NO_LABEL};
  for (guint i = 0; i < n_root; i++) {
    router->arcs[i] = root[i];
    start.km += problem->links[root[i] / 2].km;
  }
  restart(router, costs, range);
  propose(router, &start);
}

static const Label *search_to(SwRouter *router, guint target) {
  const Visit *visit = visit_of(router, target);
  while (visit->last_settled == NO_LABEL && router->n_taken < router->n_labels)
    settle_next(router);
  return visit->last_settled == NO_LABEL ? NULL : &router->labels[visit->cheapest];
}

double sw_router_cost(SwRouter *router, guint target) {
  const Label *label = search_to(router, target);
  return label ? label->cost : INFINITY;
}

const SwArc *sw_router_arcs(SwRouter *router, guint target, guint *n_arcs) {
  const Label *label = search_to(router, target);
  *n_arcs = label ? label->hops : 0;
  if (!label)
    return NULL;
  for (; label->parent != NO_LABEL; label = &router->labels[label->parent])
    router->arcs[label->hops - 1] = label->arc;
  return router->arcs;
}

SwPath *sw_router_path(SwRouter *router, guint demand) {
  guint n_arcs;
  const SwArc *arcs = sw_router_arcs(router, router->problem->demands[demand].request.to, &n_arcs);
  return arcs ? sw_path_new(router->problem, demand, arcs, n_arcs) : NULL;
}

void sw_router_set_interrupt(SwRouter *router, gboolean (*should_stop)(gpointer), gpointer data) {
  router->should_stop = should_stop;
  router->stop_data = data;
}

gboolean sw_router_is_interrupted(const SwRouter *router) {
  return router->should_stop && router->should_stop(router->stop_data);
}
