/* Cheapest paths from one source: Dijkstra's algorithm, which under a limit on hops or km keeps
 * every path to a node that is not beaten on all counts. A router serves one thread. */
#pragma once

#include "solver/sw-path.h"

typedef struct SwRouter SwRouter;

SwRouter *sw_router_new(const SwProblem *problem);
void sw_router_free(SwRouter *router);
const SwProblem *sw_router_problem(const SwRouter *router);

/* Begins a search in O(1). `costs` has one entry per arc, none negative and INFINITY to forbid
 * the arc, and must stay as it is while the search is asked for paths. A search on one of the
 * problem's `metric_costs` carries on from the last if that was the same. */
void sw_router_start(SwRouter *router, guint source, const double *costs, SwPathRange range);
/* The same for paths that begin with the `n_root` arcs of `root`, which count against the range
 * but cost nothing. The caller forbids the root's nodes. */
void sw_router_start_after(SwRouter *router, const SwArc *root, guint n_root, const double *costs,
                           SwPathRange range);

/* Searches as far as `target`, and returns the cost of its cheapest path or INFINITY. Asking for
 * many targets costs one search in all. */
double sw_router_cost(SwRouter *router, guint target);
/* That path's arcs, which are loop-free and last until the next call; NULL if there is none. */
const SwArc *sw_router_arcs(SwRouter *router, guint target, guint *n_arcs);
/* That path to the demand's end; NULL if there is none, or if it is out of the demand's reach. */
SwPath *sw_router_path(SwRouter *router, guint demand);

/* Long enumerations on this router poll `should_stop`, and end early with what they have. */
void sw_router_set_interrupt(SwRouter *router, gboolean (*should_stop)(gpointer), gpointer data);
gboolean sw_router_is_interrupted(const SwRouter *router);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwRouter, sw_router_free)
