#include "solver/optimiser/bound/sw-load-bound.h"

#include "solver/optimiser/bound/sw-master.h"

/* Demands share a column in groups, which keeps the programme small. */
#define MAX_GROUPS 200
/* The programme's own weights swing wildly, so the next try stays this near the best so far. */
#define STEADINESS 0.8
#define MAX_TRIES 2000

static const guint simple_scales[] = {1, 2, 3, 4, 6, 12, 60, 1000};

typedef enum {
  PRICING,
  SOLVING,
  SIMPLIFYING,
  FINISHED,
} Stage;

struct SwLoadBound {
  const SwProblem *problem;
  SwPricer *pricer;
  SwCapacity capacity;
  SwMaster *master;
  guint n_groups;
  Stage stage;
  guint n_tries, n_simplified;
  double steadiness;

  /* The pass over the demands that is under way. */
  const guint32 *weights;
  guint cursor, n_columns;
  SwCostSum cost;
  double *loads;

  guint value;
  double exact_value; /* before rounding up */
  guint32 *best_weights;
  double *best_shares;
};

static void start_pass(SwLoadBound *self, const double *shares, guint scale) {
  self->weights = sw_pricer_set_weights(self->pricer, shares, scale);
  self->cursor = self->n_columns = 0;
  self->cost = 0;
}

SwLoadBound *sw_load_bound_new(const SwAtlas *atlas, SwRules rules, const guint8 *included,
                               const double *fares) {
  const SwProblem *problem = atlas->problem;
  SwLoadBound *self = g_new0(SwLoadBound, 1);
  self->problem = problem;
  self->pricer = sw_pricer_new(atlas, rules, included);
  self->capacity = sw_capacity_under(problem, rules);
  self->n_groups = MIN(sw_pricer_demands(self->pricer)->len, MAX_GROUPS);
  self->stage = self->n_groups > 0 ? PRICING : FINISHED;
  self->steadiness = STEADINESS;
  self->loads = g_new0(double, problem->n_lanes);
  self->best_shares = g_new0(double, problem->n_lanes);
  start_pass(self, fares, SW_MAX_LANE_WEIGHT);
  return self;
}

void sw_load_bound_free(SwLoadBound *self) {
  sw_pricer_free(self->pricer);
  g_clear_pointer(&self->master, sw_master_free);
  g_free(self->loads);
  g_free(self->best_weights);
  g_free(self->best_shares);
  g_free(self);
}

static guint group_at(const SwLoadBound *self, guint cursor) {
  return (guint)((guint64)cursor * self->n_groups / sw_pricer_demands(self->pricer)->len);
}

static void add_to_column(SwLoadBound *self, const SwPrice *price, guint64 *ticks) {
  for (guint i = 0; i < price->n_uses; i++)
    self->loads[price->uses[i].lane] += price->uses[i].slots;
  guint group = group_at(self, self->cursor);
  if (group_at(self, self->cursor + 1) == group)
    return;
  self->n_columns += (guint)sw_master_offer(self->master, group, self->loads);
  memset(self->loads, 0, self->problem->n_lanes * sizeof(double));
  *ticks += 3 * self->problem->n_lanes;
}

/* FALSE if the slice ended first. */
static gboolean continue_pass(SwLoadBound *self, SwSlice *slice) {
  const GArray *demands = sw_pricer_demands(self->pricer);
  for (; self->cursor < demands->len && !slice->over; self->cursor++) {
    guint64 ticks = 0;
    SwPrice price =
        sw_pricer_price(self->pricer, g_array_index(demands, guint, self->cursor), &ticks);
    self->cost += price.least;
    if (self->stage == PRICING && self->master)
      add_to_column(self, &price, &ticks);
    sw_slice_spend(slice, ticks);
  }
  return self->cursor == demands->len;
}

static void keep_weights(SwLoadBound *self, guint value) {
  self->value = value;
  g_free(self->best_weights);
  self->best_weights = g_memdup2(self->weights, self->problem->n_lanes * sizeof(guint32));
}

static void judge_weights(SwLoadBound *self) {
  guint value = sw_capacity_lowest_top(&self->capacity, self->weights, self->cost);
  double total = 0, room = 0;
  for (guint lane = 0; lane < self->problem->n_lanes; lane++) {
    total += (double)self->weights[lane] * self->capacity.cores;
    room += (double)self->weights[lane] * (double)sw_capacity_of(&self->capacity, lane, value);
  }
  double exact_value = value - (room - (double)self->cost) / total;
  if (self->best_weights && (value < self->value || exact_value <= self->exact_value))
    return;
  keep_weights(self, value);
  self->exact_value = exact_value;
  for (guint lane = 0; lane < self->problem->n_lanes; lane++)
    self->best_shares[lane] = self->weights[lane] / total;
}

static void simplify_further(SwLoadBound *self) {
  self->stage = self->n_simplified < G_N_ELEMENTS(simple_scales) ? SIMPLIFYING : FINISHED;
  if (self->stage == SIMPLIFYING)
    start_pass(self, self->best_shares, simple_scales[self->n_simplified++]);
}

static void try_next_weights(SwLoadBound *self) {
  const double *shares = sw_master_shares(self->master);
  g_autofree double *mixed = g_new(double, self->problem->n_lanes);
  for (guint lane = 0; lane < self->problem->n_lanes; lane++)
    mixed[lane] = shares[lane] + self->steadiness * (self->best_shares[lane] - shares[lane]);
  self->stage = PRICING;
  start_pass(self, mixed, SW_MAX_LANE_WEIGHT);
}

static void after_pricing(SwLoadBound *self, guint known_top) {
  judge_weights(self);
  gboolean has_converged = self->master && self->n_columns == 0 && self->steadiness == 0;
  if (has_converged || self->value >= known_top || ++self->n_tries > MAX_TRIES) {
    simplify_further(self);
  } else if (!self->master) {
    self->master = sw_master_new(&self->capacity, self->value, self->n_groups);
    try_next_weights(self);
  } else if (self->n_columns > 0) {
    self->steadiness = STEADINESS;
    self->stage = SOLVING;
  } else {
    self->steadiness = MAX(0, 2 * self->steadiness - 1.1);
    try_next_weights(self);
  }
}

/* The programme's top is one that no weights can prove more than. */
static void after_solving(SwLoadBound *self) {
  double top = sw_master_top(self->master);
  if (isnan(top) || top <= self->value + 1e-6)
    simplify_further(self);
  else
    try_next_weights(self);
}

static void after_simplifying(SwLoadBound *self) {
  guint value = sw_capacity_lowest_top(&self->capacity, self->weights, self->cost);
  if (value < self->value) {
    simplify_further(self);
    return;
  }
  keep_weights(self, value);
  self->stage = FINISHED;
}

gboolean sw_load_bound_run(SwLoadBound *self, SwSlice *slice, guint known_top) {
  while (self->stage != FINISHED && !slice->over) {
    if (self->stage == SOLVING) {
      if (sw_master_solve(self->master, slice))
        after_solving(self);
    } else if (continue_pass(self, slice)) {
      if (self->stage == PRICING)
        after_pricing(self, known_top);
      else
        after_simplifying(self);
    }
  }
  return self->stage == FINISHED;
}

guint sw_load_bound_value(const SwLoadBound *self) {
  return self->value;
}

const guint32 *sw_load_bound_weights(const SwLoadBound *self) {
  return self->best_weights;
}

double sw_load_bound_exact_value(const SwLoadBound *self) {
  return self->exact_value;
}
