#include "solver/optimiser/packing/sw-evictor.h"

#include "solver/optimiser/common/sw-blocks.h"
#include "solver/optimiser/common/sw-pairs.h"
#include "solver/optimiser/packing/sw-bidder.h"

#define UNIT_WEIGHT 256
#define MAX_WEIGHT (SW_TOLL_BARRED >> 5)
#define HOME_FACTOR 8
/* Half of the strikes are forgotten after this many moves an item. */
#define MOVES_TO_FADE 10
/* The widest of this many pooled items goes next: it would only evict the narrow ones again. */
#define POOL_SAMPLE 64
/* How steeply a lane's fare rises as it fills, and how fast it follows. */
#define FARE_SHARPNESS 25
#define FARE_AGILITY 0.05
#define WIDTH_POWER 0.8
#define FADES_A_TURN 6
#define MOVES_TO_NEW_PAIR 16
/* In as many moves as there are items. */
#define N_TILTS 2

typedef struct {
  double strictness;   /* wasting all the slack is as bad as evicting this many average blocks */
  double fare;         /* an average block's, beside its weight */
  double flat_fare;    /* of all lanes, beside 2 for those that are scarce */
  double avoid_chance; /* that an evicted block may not go straight back to its slot */
} Mood;

/* Strictness helps where the bound can be met and hinders where it cannot, and dear detours help
 * where every lane is nearly full. So these take turns, and two workers start a turn apart. */
static const Mood moods[] = {
    {0.5, 1, 0.5, 0.7},
    {60, 2, 1.5, 0.2},
    {0.5, 2, 1.5, 0.7},
    {60, 4, 5, 0.4},
};

struct SwEvictor {
  const SwAtlas *atlas;
  const SwProblem *problem;
  const SwBlock *homes;
  SwRandom random;
  SwBoard *board;
  SwBidder *bidder;
  GArray *items, *pool, *clashes; /* guint */
  guint ceiling;

  float *strikes; /* per item */
  const double *given_fares;
  double *scarcity; /* per lane */
  float *fares;     /* per lane, in the units of weights */
  const SwSlack *slack;
  float per_waste, per_length;
  double thrift; /* a unit of length, beside an average block's weight */
  gint32 noise;
  guint64 moves, next_review, next_fade, next_tilt, n_fades;
};

static guint item_at(const GArray *items, guint index) {
  return g_array_index(items, guint, index);
}

static const Mood *mood_of(const SwEvictor *self) {
  return &moods[self->n_fades / FADES_A_TURN % G_N_ELEMENTS(moods)];
}

static gint32 weigh(const SwEvictor *self, guint item, const SwBlock *block) {
  if (sw_atlas_is_fixed(self->atlas, item))
    return SW_TOLL_BARRED;
  float weight =
      UNIT_WEIGHT * self->strikes[item] * powf((float)block->path->width, (float)WIDTH_POWER);
  if (self->homes && sw_block_equal(&self->homes[item], block))
    weight *= HOME_FACTOR;
  /* The low bits tell blocks of equal weight apart. */
  return (gint32)MIN(weight, 2.0F * MAX_WEIGHT) + (gint32)(item * 0x9e3779b1U >> 26);
}

static void put(SwEvictor *self, guint item, const SwBlock *block) {
  sw_board_put(self->board, item, block, weigh(self, item, block));
}

static void evict(SwEvictor *self, guint item) {
  sw_board_lift(self->board, item);
  g_array_append_val(self->pool, item);
}

static guint64 ticks_to_move(const SwEvictor *self, const SwPath *path) {
  return (guint64)path->n_lanes * (80 + MIN(self->ceiling, 512) / 3);
}

SwEvictor *sw_evictor_new(const SwAtlas *atlas, guint n_slots, const double *fares,
                          const SwBlock *homes, guint64 seed) {
  const SwProblem *problem = atlas->problem;
  SwTolls *tolls = sw_tolls_new(problem, n_slots, atlas->max_width);
  if (!tolls)
    return NULL;
  SwEvictor *self = g_new(SwEvictor, 1);
  *self = (SwEvictor){.atlas = atlas,
                      .problem = problem,
                      .homes = homes,
                      .random = {seed},
                      .board = sw_board_new(problem),
                      .items = g_array_new(FALSE, FALSE, sizeof(guint)),
                      .pool = g_array_new(FALSE, FALSE, sizeof(guint)),
                      .clashes = g_array_new(FALSE, FALSE, sizeof(guint)),
                      .ceiling = n_slots,
                      .next_tilt = homes || atlas->max_width == 1 ? G_MAXUINT64 : 0,
                      .n_fades = seed % 2 * FADES_A_TURN,
                      .strikes = g_new(float, 2 * problem->n_demands),
                      .given_fares = fares,
                      .scarcity = g_new0(double, problem->n_lanes),
                      .fares = g_new0(float, problem->n_lanes)};
  self->board->tolls = tolls;
  self->bidder = sw_bidder_new(atlas, self->board, &self->random);
  for (guint item = 0; item < 2 * problem->n_demands; item++)
    self->strikes[item] = 1;
  return self;
}

void sw_evictor_free(SwEvictor *self) {
  sw_bidder_free(self->bidder);
  sw_board_free(self->board);
  g_array_unref(self->items);
  g_array_unref(self->pool);
  g_array_unref(self->clashes);
  g_free(self->strikes);
  g_free(self->scarcity);
  g_free(self->fares);
  g_free(self);
}

void sw_evictor_load(SwEvictor *self, const SwBlock *blocks, SwSlice *slice) {
  SwBoard *board = self->board;

  for (guint i = 0; i < self->items->len; i++) {
    guint item = item_at(self->items, i);
    if (board->placed[item] && !sw_block_equal(&board->blocks[item], &blocks[item]))
      sw_board_lift(board, item);
  }
  g_array_set_size(self->items, 0);
  g_array_set_size(self->pool, 0);
  for (guint item = 0; item < 2 * self->problem->n_demands; item++) {
    if (blocks[item].path)
      g_array_append_val(self->items, item);
    if (blocks[item].path && !board->placed[item]) {
      put(self, item, &blocks[item]);
      if (!sw_slice_spend(slice, 2 * ticks_to_move(self, blocks[item].path)) &&
          sw_run_should_stop(slice->run))
        return;
    }
  }
  sw_slice_spend(slice, 20 * self->problem->n_demands);
}

void sw_evictor_add(SwEvictor *self, guint demand) {
  for (guint role = 0; role < sw_demand_n_roles(self->problem, demand); role++) {
    guint item = 2 * demand + role;
    sw_board_set_last(self->board, item, &(SwBlock){self->atlas->routes[demand].paths[role]});
    g_array_append_val(self->items, item);
    g_array_append_val(self->pool, item);
  }
}

void sw_evictor_set_slack(SwEvictor *self, const SwSlack *slack) {
  self->slack = slack;
}

void sw_evictor_set_thrift(SwEvictor *self, double thrift) {
  self->thrift = thrift;
}

void sw_evictor_pool(SwEvictor *self, guint item) {
  if (self->board->placed[item])
    evict(self, item);
}

void sw_evictor_set_ceiling(SwEvictor *self, guint ceiling) {
  self->ceiling = ceiling;
  for (guint i = 0; i < self->items->len; i++) {
    guint item = item_at(self->items, i);
    if (self->board->placed[item] && sw_block_end(&self->board->blocks[item]) > ceiling)
      evict(self, item);
  }
}

/* Forgets part of the past, which also keeps the weights in range. */
static void fade_strikes(SwEvictor *self, guint64 *ticks) {
  for (guint i = 0; i < self->items->len; i++) {
    guint item = item_at(self->items, i);
    const SwBlock *block = &self->board->blocks[item];
    self->strikes[item] = (1 + self->strikes[item]) / 2;
    if (self->board->placed[item])
      sw_board_reweigh(self->board, item, weigh(self, item, block));
    *ticks += ticks_to_move(self, block->path) / 2;
  }
  self->next_fade = self->moves + (guint64)MOVES_TO_FADE * self->items->len;
  self->next_review = 0;
  self->n_fades++;
}

/* Makes lanes dearer that stay nearly full. Returns what the placed blocks would pay. */
static double follow_loads(SwEvictor *self) {
  const guint *load = self->board->load;
  guint n_lanes = self->problem->n_lanes, max_load = 1;
  for (guint lane = 0; lane < n_lanes; lane++)
    max_load = MAX(max_load, load[lane]);
  double scarcity = 0, given = G_MINDOUBLE, paid = 0;
  for (guint lane = 0; lane < n_lanes; lane++) {
    double fullness = exp(FARE_SHARPNESS * ((double)load[lane] / max_load - 1));
    scarcity += self->scarcity[lane] += FARE_AGILITY * (fullness - self->scarcity[lane]);
    given += self->given_fares[lane];
  }
  for (guint lane = 0; lane < n_lanes; lane++) {
    self->fares[lane] = (float)(self->scarcity[lane] / scarcity + self->given_fares[lane] / given +
                                mood_of(self)->flat_fare / n_lanes);
    paid += (double)self->fares[lane] * load[lane];
  }
  return paid;
}

/* Keeps the fares in step with the weights. */
static void review_fares(SwEvictor *self, guint64 *ticks) {
  const SwBoard *board = self->board;
  guint n_lanes = self->problem->n_lanes, n_weighed = 1;
  double paid = follow_loads(self) + 1.0 / n_lanes, weight = UNIT_WEIGHT;
  for (guint i = 0; i < self->items->len; i++) {
    guint item = item_at(self->items, i);
    if (board->placed[item] && board->weights[item] < SW_TOLL_BARRED) {
      weight += board->weights[item];
      n_weighed++;
    }
  }
  for (guint lane = 0; lane < n_lanes; lane++)
    self->fares[lane] *= (float)(mood_of(self)->fare * weight / paid);
  if (self->slack)
    self->per_waste = (float)(mood_of(self)->strictness * weight / n_weighed /
                              sw_slack_below(self->slack, self->ceiling));
  self->per_length = (float)(self->thrift * weight / n_weighed);
  self->noise = (gint32)(weight / n_weighed / 20);
  self->next_review = self->moves + 20 + (self->items->len + 8 * n_lanes) / 32;
  *ticks += 3 * self->items->len + 30 * n_lanes;
}

/* Slides every block to one end of the band, which joins the small gaps between them. */
static void tilt(SwEvictor *self, guint64 *ticks) {
  SwBoard *board = self->board;
  gboolean upwards = (gboolean)sw_random_below(&self->random, 2);
  guint n_items = self->items->len;
  g_array_sort_with_data(self->items, sw_items_compare_first_slots, board->blocks);
  for (guint i = 0; i < n_items; i++) {
    guint item = item_at(self->items, upwards ? n_items - 1 - i : i);
    SwBlock block = board->blocks[item];
    if (!board->placed[item] || sw_item_pinned_slot(self->problem, item) != SW_NONE)
      continue;
    block.first = upwards ? sw_board_slide_up(board, &block, self->ceiling)
                          : sw_board_slide_down(board, &block);
    if (block.first == board->blocks[item].first)
      continue;
    sw_board_lift(board, item);
    put(self, item, &block);
    *ticks += ticks_to_move(self, block.path);
  }
  *ticks += 100 * n_items;
  self->next_tilt = self->moves + 1 + n_items / N_TILTS;
}

static guint choose_from_pool(SwEvictor *self) {
  const SwBlock *blocks = self->board->blocks;
  guint chosen = sw_random_below(&self->random, self->pool->len);
  for (guint i = 1; i < POOL_SAMPLE; i++) {
    guint other = sw_random_below(&self->random, self->pool->len);
    if (blocks[item_at(self->pool, other)].path->width >
        blocks[item_at(self->pool, chosen)].path->width)
      chosen = other;
  }
  return chosen;
}

static void pair_afresh(SwEvictor *self, guint item, guint64 *ticks) {
  SwRoute route;
  if (self->board->weights[item ^ 1] == SW_TOLL_BARRED ||
      !sw_pair_at_random(self->atlas, item / 2, self->fares, &self->random, &route, ticks))
    return;
  if (self->board->placed[item ^ 1])
    evict(self, item ^ 1);
  sw_board_take_route(self->board, item / 2, &route);
}

static void move(SwEvictor *self, guint64 *ticks) {
  guint index = choose_from_pool(self), item = item_at(self->pool, index);
  if (self->board->blocks[item ^ 1].path && sw_random_below(&self->random, MOVES_TO_NEW_PAIR) == 0)
    pair_afresh(self, item, ticks);
  SwBid bid = {.item = item,
               .ceiling = self->ceiling,
               .fares = {self->fares, self->slack, self->per_waste, self->per_length},
               .is_straightening = self->thrift > 0,
               .detour = sw_random_detour(self->problem, &self->random),
               .avoid_last_slot = sw_random_unit(&self->random) < mood_of(self)->avoid_chance,
               .noise = self->noise};
  SwBlock block;
  if (!sw_bidder_find(self->bidder, &bid, &block, ticks))
    return;
  g_autoptr(SwPath) path = block.path;
  if (!sw_board_find_evictable(self->board, &block, self->clashes))
    return;

  g_array_remove_index_fast(self->pool, index);
  for (guint i = 0; i < self->clashes->len; i++)
    evict(self, item_at(self->clashes, i));
  if (sw_item_pinned_slot(self->problem, item) == SW_NONE && path->width > 1)
    block.first = sw_board_slide_down(self->board, &block);
  self->strikes[item]++;
  put(self, item, &block);
  *ticks += ticks_to_move(self, path) * (1 + self->clashes->len);
  if (self->board->weights[item] > MAX_WEIGHT && self->board->weights[item] < SW_TOLL_BARRED)
    self->next_fade = MIN(self->next_fade, self->moves + self->items->len / 4);
}

gboolean sw_evictor_run(SwEvictor *self, SwSlice *slice, guint64 *moves_left) {
  for (; self->pool->len > 0 && *moves_left > 0 && !slice->over; --*moves_left, self->moves++) {
    guint64 ticks = 200;
    if (self->moves >= self->next_fade)
      fade_strikes(self, &ticks);
    if (self->moves >= self->next_review)
      review_fares(self, &ticks);
    if (self->moves >= self->next_tilt)
      tilt(self, &ticks);
    move(self, &ticks);
    sw_slice_spend(slice, ticks);
  }
  return self->pool->len == 0;
}

guint sw_evictor_n_items(const SwEvictor *self) {
  return self->items->len;
}

SwBlock *sw_evictor_dup_blocks(const SwEvictor *self, SwSlice *slice) {
  sw_slice_spend(slice, 40 * self->problem->n_demands);
  return sw_board_dup_blocks(self->board);
}
