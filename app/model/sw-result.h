/* A checked solution, together with the plan that it answers. Immutable. */
#pragma once

#include "app/model/sw-plan.h"

typedef struct {
  const SwPlan *plan; /* every index in `solution` is into this plan */
  const SwSolution *solution;
  SwSettings settings; /* as used */
  guint threads;
} SwResult;

/* Takes its own references to `plan` and `solution`. */
SwResult *sw_result_new(const SwPlan *plan, SwSolution *solution, const SwSettings *settings,
                        guint threads);
/* The same solution for a plan that poses the same problem, so that it shows that plan's names
 * and positions. O(1). */
SwResult *sw_result_rebind(const SwResult *result, const SwPlan *plan);
const SwResult *sw_result_ref(const SwResult *result);
void sw_result_unref(const SwResult *result);

/* Each is O(1), and NULL where there is none. */
const SwConnection *sw_result_connection(const SwResult *result, guint demand, SwRole role);
const SwBlocked *sw_result_blocked(const SwResult *result, guint demand);

/* The indices of the connections that light a fibre (2 x link, + 1 for b to a), by rising slot. */
const guint *sw_result_on_fibre(const SwResult *result, guint fibre, guint *n_connections);
/* The slots held on a link's busier fibre, over all its cores. */
guint sw_result_link_load(const SwResult *result, guint link);
/* Whether this link weighs heavily in the certificate. None does if the bound rests on another
 * argument, or is too weak to account for the result. */
gboolean sw_result_is_bottleneck(const SwResult *result, guint link);
/* Demands given in slots count as 0. */
double sw_result_carried_gbps(const SwResult *result);
double sw_result_blocked_gbps(const SwResult *result);
/* The paper's h: how far the slots lie above the shortest-path bound, as a share of it; 0 where
 * nothing is carried. */
double sw_excess(guint slots, guint shortest_path_bound);
double sw_solution_h(const SwSolution *solution);

/* The fibres that a connection lights. `fibres` needs room for two a link; returns how many. */
guint sw_plan_path_fibres(const SwPlan *plan, const SwConnection *connection, guint *fibres);
/* The ids of the n_links + 1 nodes on a connection's path. Free the array alone. */
const char **sw_plan_path_nodes(const SwPlan *plan, const SwConnection *connection);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwResult, sw_result_unref)
