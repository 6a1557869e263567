#include "solver/optimiser/bound/sw-resources.h"

/* Breaks ties; rounding down drops it again. */
#define HOP_COST 0x1p-14

static void note_size(SwResources *self, guint size) {
  for (guint i = 0; i < self->n_sizes && size > 0; i++) {
    guint known = self->sizes[i];
    self->sizes[i] = MAX(known, size);
    size = known == size ? 0 : MIN(known, size);
  }
  if (size > 1 && self->n_sizes < SW_MAX_WIDE_SIZES)
    self->sizes[self->n_sizes++] = size;
}

SwResources *sw_resources_new(const SwAtlas *atlas, const guint8 *included) {
  const SwProblem *problem = atlas->problem;
  SwResources *self = g_new(SwResources, 1);
  *self = (SwResources){.atlas = atlas,
                        .capacity = sw_capacity_under(problem, SW_RULES_FULL),
                        .items = g_array_new(FALSE, FALSE, sizeof(guint)),
                        .n_resources = problem->n_lanes,
                        .of_node = g_new(gint, problem->n_nodes),
                        .arcs = g_new(SwArc, problem->n_nodes),
                        .rows = g_new(guint, 3 * problem->n_nodes),
                        .router = sw_router_new(problem),
                        .arc_costs = g_new(double, 2 * problem->n_links),
                        .found = g_new(guint, 3 * problem->n_nodes)};
  gboolean has_two_way = FALSE;
  for (guint item = 0; item < 2 * problem->n_demands; item++) {
    const SwProblemDemand *owner = &problem->demands[item / 2];
    if (!included[item / 2] || item % 2 >= sw_request_n_roles(&owner->request))
      continue;
    g_array_append_val(self->items, item);
    has_two_way |= !owner->request.one_way;
    for (guint i = 0; i < owner->n_reaches; i++)
      note_size(self, owner->reaches[i].width + problem->guard);
  }
  for (guint node = 0; node < problem->n_nodes; node++)
    self->of_node[node] =
        has_two_way && problem->out_start[node + 1] - problem->out_start[node] == 3
            ? (gint)self->n_resources++
            : SW_NONE;
  self->n_rows = sw_resources_row(self, self->n_resources, 0);
  return self;
}

void sw_resources_free(SwResources *self) {
  g_array_unref(self->items);
  g_free(self->of_node);
  g_free(self->arcs);
  g_free(self->rows);
  sw_router_free(self->router);
  g_free(self->arc_costs);
  g_free(self->found);
  g_free(self);
}

guint64 sw_resources_capacity(const SwResources *self, guint resource, guint top) {
  if (resource < self->atlas->problem->n_lanes)
    return sw_capacity_of(&self->capacity, resource, top);
  return (guint64)(top + self->capacity.guard) * self->capacity.cores;
}

/* Where in a resource's rows a block of this width counts, and for how much. */
typedef struct {
  guint size, column, amount;
} Entry;

static Entry entry_of(const SwResources *self, guint width) {
  guint size = width + self->capacity.guard;
  for (guint i = 0; i < self->n_sizes; i++)
    if (self->sizes[i] == size)
      return (Entry){size, i, 1};
  return (Entry){size, self->n_sizes, size};
}

/* Writes the rows that the item enters by taking an arc, and counts them. */
static guint list_rows(const SwResources *self, guint item, SwArc arc, Entry entry, guint *rows) {
  const SwProblem *problem = self->atlas->problem;
  const SwRequest *request = sw_item_request(problem, item);
  guint n_rows = 0, tail = problem->arc_head[arc ^ 1];
  rows[n_rows++] = sw_resources_row(self, arc >> problem->lane_shift, entry.column);
  if (sw_demand_is_two_lane(problem, item / 2))
    rows[n_rows++] = sw_resources_row(self, arc ^ 1, entry.column);
  if (!request->one_way && tail != request->from && self->of_node[tail] != SW_NONE)
    rows[n_rows++] = sw_resources_row(self, (guint)self->of_node[tail], entry.column);
  return n_rows;
}

static double price_rows(const guint *rows, guint n_rows, const double *prices) {
  double price = 0;
  for (guint i = 0; i < n_rows; i++)
    price += prices[rows[i]];
  return price;
}

static void keep_if_cheaper(SwResources *self, guint item, const SwArc *arcs, guint n_arcs,
                            Entry entry, const double *prices, double *least) {
  guint n_found = 0;
  for (guint i = 0; i < n_arcs; i++)
    n_found += list_rows(self, item, arcs[i], entry, self->found + n_found);
  double cost = entry.amount * price_rows(self->found, n_found, prices);
  if (cost >= *least)
    return;
  *least = cost;
  memcpy(self->rows, self->found, n_found * sizeof(guint));
  self->n_used = n_found;
  memcpy(self->arcs, arcs, n_arcs * sizeof(SwArc));
  self->n_arcs = n_arcs;
  self->size = entry.size;
  self->amount = entry.amount;
}

double sw_resources_route(SwResources *self, guint item, const double *prices, const guint8 *barred,
                          guint64 *ticks) {
  const SwProblem *problem = self->atlas->problem;
  const SwProblemDemand *owner = &problem->demands[item / 2];
  const GPtrArray *choices = self->atlas->choices[item];
  double least = INFINITY;
  for (guint i = 0; choices && i < choices->len; i++) {
    const SwPath *path = choices->pdata[i];
    if (!sw_arcs_are_barred(path->arcs, path->n_arcs, barred))
      keep_if_cheaper(self, item, path->arcs, path->n_arcs, entry_of(self, path->width), prices,
                      &least);
    *ticks += 50;
  }
  for (guint i = 0; !choices && i < owner->n_reaches && least > 0; i++) {
    Entry entry = entry_of(self, owner->reaches[i].width);
    guint rows[3], n_arcs;
    for (SwArc arc = 0; arc < 2 * problem->n_links; arc++)
      self->arc_costs[arc] =
          barred && barred[arc]
              ? INFINITY
              : HOP_COST + price_rows(rows, list_rows(self, item, arc, entry, rows), prices);
    sw_router_start(self->router, owner->request.from, self->arc_costs,
                    (SwPathRange){&owner->reaches[i], 1});
    const SwArc *arcs = sw_router_arcs(self->router, owner->request.to, &n_arcs);
    if (arcs)
      keep_if_cheaper(self, item, arcs, n_arcs, entry, prices, &least);
    *ticks += 25 * (problem->n_nodes + problem->n_links);
  }
  return least;
}
