/* A solution with its plan, and the indices that views look things up in. */
#include "app/model/sw-result.h"

#include <stdlib.h>

/* A certificate names bottlenecks if it proves this much of the bound, and of the slots used. */
#define LEAST_SHARE_OF_BOUND 0.9
#define LEAST_SHARE_OF_RESULT 0.5
/* Weights that a limit cut short give every link a little, so the light ones are passed over. */
#define LEAST_SHARE_OF_HEAVIEST 0.3

/* Shared between results that differ only in names and positions. */
typedef struct {
  gint *connection_of, *blocked_of; /* by demand: its first connection, its entry; or SW_NONE */
  guint *fibre_start, *on_fibre;    /* fibre f's connections start at on_fibre[fibre_start[f]] */
  guint *fibre_load;
  double bottleneck_weight; /* the least that a bottleneck has; 0 if there is none */
  double carried_gbps, blocked_gbps;
} Lookup;

typedef struct {
  SwResult result;
  Lookup *lookup;
} Whole;

static const Lookup *lookup_of(const SwResult *result) {
  return ((const Whole *)result)->lookup;
}

static void index_demands(Lookup *lookup, const SwPlan *plan, const SwSolution *solution) {
  guint n_demands = sw_plan_count(plan, SW_KIND_DEMAND);
  lookup->connection_of = g_new(gint, n_demands);
  lookup->blocked_of = g_new(gint, n_demands);
  for (guint i = 0; i < n_demands; i++)
    lookup->connection_of[i] = lookup->blocked_of[i] = SW_NONE;
  for (guint i = 0; i < solution->n_connections; i++) {
    guint demand = solution->connections[i].demand;
    if (lookup->connection_of[demand] != SW_NONE)
      continue;
    lookup->connection_of[demand] = (gint)i;
    lookup->carried_gbps += sw_plan_demand(plan, demand)->gbps;
  }
  for (guint i = 0; i < solution->n_blocked; i++) {
    lookup->blocked_of[solution->blocked[i].demand] = (gint)i;
    lookup->blocked_gbps += sw_plan_demand(plan, solution->blocked[i].demand)->gbps;
  }
}

static int compare_keys(const void *one, const void *other) {
  guint64 a = *(const guint64 *)one, b = *(const guint64 *)other;
  return (a > b) - (a < b);
}

/* Each key holds a connection's first slot above its index. */
static guint64 *order_by_slot(const SwSolution *solution) {
  guint64 *keys = g_new(guint64, solution->n_connections + 1);
  for (guint i = 0; i < solution->n_connections; i++)
    keys[i] = (guint64)solution->connections[i].first_slot << 32 | i;
  qsort(keys, solution->n_connections, sizeof *keys, compare_keys);
  return keys;
}

guint sw_plan_path_fibres(const SwPlan *plan, const SwConnection *connection, guint *fibres) {
  const SwDemand *demand = sw_plan_demand(plan, connection->demand);
  const char *at = demand->from;
  guint count = 0;
  for (guint i = 0; i < connection->n_links; i++) {
    guint link = connection->links[i];
    if (!demand->one_way) {
      fibres[count++] = 2 * link;
      fibres[count++] = 2 * link + 1;
      continue;
    }
    const SwLink *crossed = sw_plan_link(plan, link);
    gboolean backwards = !g_str_equal(crossed->a, at);
    fibres[count++] = 2 * link + backwards;
    at = backwards ? crossed->a : crossed->b;
  }
  return count;
}

static void index_fibres(Lookup *lookup, const SwPlan *plan, const SwSolution *solution) {
  guint n_fibres = 2 * sw_plan_count(plan, SW_KIND_LINK);
  g_autofree guint *lit = g_new(guint, n_fibres);
  guint *start = lookup->fibre_start = g_new0(guint, n_fibres + 2);
  lookup->fibre_load = g_new0(guint, n_fibres);

  /* A counting sort. While it is filled, start[f + 1] is the next free place of fibre f. */
  for (guint i = 0; i < solution->n_connections; i++)
    for (guint n = sw_plan_path_fibres(plan, &solution->connections[i], lit); n-- > 0;) {
      start[lit[n] + 2]++;
      lookup->fibre_load[lit[n]] += solution->connections[i].slots;
    }
  for (guint f = 2; f < n_fibres + 2; f++)
    start[f] += start[f - 1];
  lookup->on_fibre = g_new(guint, start[n_fibres + 1] + 1);
  g_autofree guint64 *order = order_by_slot(solution);
  for (guint i = 0; i < solution->n_connections; i++)
    for (guint n = sw_plan_path_fibres(plan, &solution->connections[(guint)order[i]], lit);
         n-- > 0;)
      lookup->on_fibre[start[lit[n] + 1]++] = (guint)order[i];
}

static double least_bottleneck_weight(const SwSolution *solution) {
  if (!solution->weights ||
      solution->certificate_bound < LEAST_SHARE_OF_BOUND * solution->lower_bound ||
      solution->certificate_bound < LEAST_SHARE_OF_RESULT * solution->slots_used)
    return 0;
  double heaviest = 0;
  for (guint f = 0; f + 1 < solution->n_weights; f += 2)
    heaviest = MAX(heaviest, (double)solution->weights[f] + solution->weights[f + 1]);
  return LEAST_SHARE_OF_HEAVIEST * heaviest;
}

static void lookup_clear(gpointer data) {
  Lookup *lookup = data;
  g_free(lookup->connection_of);
  g_free(lookup->blocked_of);
  g_free(lookup->fibre_start);
  g_free(lookup->on_fibre);
  g_free(lookup->fibre_load);
}

/* Takes references to the plan and the solution of `contents`, and takes over `lookup`. */
static SwResult *assemble(SwResult contents, Lookup *lookup) {
  Whole *whole = g_atomic_rc_box_new(Whole);
  *whole = (Whole){contents, lookup};
  sw_plan_ref(contents.plan);
  sw_solution_ref((SwSolution *)contents.solution);
  return &whole->result;
}

SwResult *sw_result_new(const SwPlan *plan, SwSolution *solution, const SwSettings *settings,
                        guint threads) {
  Lookup *lookup = g_atomic_rc_box_new0(Lookup);
  index_demands(lookup, plan, solution);
  index_fibres(lookup, plan, solution);
  lookup->bottleneck_weight = least_bottleneck_weight(solution);
  return assemble((SwResult){plan, solution, *settings, threads}, lookup);
}

SwResult *sw_result_rebind(const SwResult *result, const SwPlan *plan) {
  return assemble((SwResult){plan, result->solution, result->settings, result->threads},
                  g_atomic_rc_box_acquire((Lookup *)lookup_of(result)));
}

const SwResult *sw_result_ref(const SwResult *result) {
  return g_atomic_rc_box_acquire((SwResult *)result);
}

static void whole_clear(gpointer data) {
  Whole *whole = data;
  sw_plan_unref(whole->result.plan);
  sw_solution_unref((SwSolution *)whole->result.solution);
  g_atomic_rc_box_release_full(whole->lookup, lookup_clear);
}

void sw_result_unref(const SwResult *result) {
  if (result)
    g_atomic_rc_box_release_full((SwResult *)result, whole_clear);
}

const SwConnection *sw_result_connection(const SwResult *result, guint demand, SwRole role) {
  g_return_val_if_fail(demand < sw_plan_count(result->plan, SW_KIND_DEMAND), NULL);
  gint first = lookup_of(result)->connection_of[demand];
  if (first == SW_NONE || first + role >= result->solution->n_connections)
    return NULL;
  const SwConnection *connection = &result->solution->connections[first + role];
  return connection->demand == demand ? connection : NULL;
}

const SwBlocked *sw_result_blocked(const SwResult *result, guint demand) {
  g_return_val_if_fail(demand < sw_plan_count(result->plan, SW_KIND_DEMAND), NULL);
  gint index = lookup_of(result)->blocked_of[demand];
  return index == SW_NONE ? NULL : &result->solution->blocked[index];
}

const guint *sw_result_on_fibre(const SwResult *result, guint fibre, guint *n_connections) {
  const Lookup *lookup = lookup_of(result);
  g_assert(fibre / 2 < sw_plan_count(result->plan, SW_KIND_LINK));
  *n_connections = lookup->fibre_start[fibre + 1] - lookup->fibre_start[fibre];
  return lookup->on_fibre + lookup->fibre_start[fibre];
}

guint sw_result_link_load(const SwResult *result, guint link) {
  g_assert(link < sw_plan_count(result->plan, SW_KIND_LINK));
  const guint *load = lookup_of(result)->fibre_load;
  return MAX(load[2 * link], load[2 * link + 1]);
}

gboolean sw_result_is_bottleneck(const SwResult *result, guint link) {
  const SwSolution *solution = result->solution;
  double least = lookup_of(result)->bottleneck_weight;
  return least > 0 && 2 * link + 1 < solution->n_weights &&
         (double)solution->weights[2 * link] + solution->weights[2 * link + 1] >= least;
}

double sw_result_carried_gbps(const SwResult *result) {
  return lookup_of(result)->carried_gbps;
}

double sw_result_blocked_gbps(const SwResult *result) {
  return lookup_of(result)->blocked_gbps;
}

double sw_excess(guint slots, guint shortest_path_bound) {
  return shortest_path_bound ? ((double)slots - shortest_path_bound) / shortest_path_bound : 0;
}

double sw_solution_h(const SwSolution *solution) {
  return sw_excess(solution->slots_used, solution->shortest_path_bound);
}

const char **sw_plan_path_nodes(const SwPlan *plan, const SwConnection *connection) {
  const char **nodes = g_new0(const char *, connection->n_links + 2);
  nodes[0] = sw_plan_demand(plan, connection->demand)->from;
  for (guint i = 0; i < connection->n_links; i++) {
    const SwLink *link = sw_plan_link(plan, connection->links[i]);
    nodes[i + 1] = g_str_equal(link->a, nodes[i]) ? link->b : link->a;
  }
  return nodes;
}
