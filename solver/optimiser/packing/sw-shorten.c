#include "solver/optimiser/packing/sw-shorten.h"

#include "solver/optimiser/common/sw-blocks.h"
#include "solver/optimiser/common/sw-random.h"

/* What a link of average length costs, beside an average block's weight. */
#define THRIFT 0.3
#define FIRST_MOVES 300
#define MOVES_PER_POOLED 150
#define MAX_FAILURES 20
#define TICKS_PER_DEMAND 250000
#define MAX_TICKS 1000000000

typedef struct {
  const SwAtlas *atlas;
  SwEvictor *evictor;
  SwRandom random;
  SwBlock *best;
  GArray *detoured; /* guint: the items of `best` whose paths could be clearly shorter */
  double length;    /* of all its paths */
  double mean_link;
} Shortener;

static double length_of(const SwAtlas *atlas, const SwPath *path) {
  return path ? sw_path_cost(path, sw_distances_arc_costs(atlas->length)) : 0;
}

static double total_length(const SwAtlas *atlas, const SwBlock *blocks) {
  double length = 0;
  for (guint item = 0; item < 2 * atlas->problem->n_demands; item++)
    length += length_of(atlas, blocks[item].path);
  return length;
}

static double mean_link_length(const SwAtlas *atlas) {
  double length = 0;
  for (guint link = 0; link < atlas->problem->n_links; link++)
    length += sw_distances_arc_costs(atlas->length)[2 * link] / atlas->problem->n_links;
  return length;
}

static void take_best(Shortener *self, SwBlock *blocks) {
  const SwAtlas *atlas = self->atlas;
  sw_blocks_replace(atlas->problem, &self->best, blocks);
  self->length = total_length(atlas, blocks);
  g_array_set_size(self->detoured, 0);
  for (guint item = 0; item < 2 * atlas->problem->n_demands; item++)
    if (length_of(atlas, blocks[item].path) >
        length_of(atlas, atlas->routes[item / 2].paths[item % 2]) + self->mean_link / 2)
      g_array_append_val(self->detoured, item);
}

/* Returns whether that made the best shorter. */
static gboolean refit_some(Shortener *self, guint count, SwSlice *slice) {
  for (guint i = 0; i < count; i++) {
    guint drawn = sw_random_below(&self->random, self->detoured->len);
    sw_evictor_pool(self->evictor, g_array_index(self->detoured, guint, drawn));
  }
  guint64 moves_left = FIRST_MOVES + MOVES_PER_POOLED * count;
  if (sw_evictor_run(self->evictor, slice, &moves_left)) {
    SwBlock *blocks = sw_evictor_dup_blocks(self->evictor, slice);
    if (total_length(self->atlas, blocks) < self->length) {
      take_best(self, blocks);
      return TRUE;
    }
    sw_blocks_free(self->atlas->problem, blocks);
  }
  sw_evictor_load(self->evictor, self->best, slice);
  return FALSE;
}

/* Many at a time while that works, since they can make room for each other. */
static void refit_while_it_gains(Shortener *self, SwSlice *slice) {
  guint count = 1 + self->detoured->len / 2;
  for (guint failures = 0; !slice->over && self->detoured->len > 0 && failures < MAX_FAILURES;) {
    gboolean gained = refit_some(self, count, slice);
    count = gained ? MIN(2 * count, self->detoured->len) : MAX(1, count / 2);
    failures = gained ? 0 : failures + 1;
  }
}

void sw_shorten(const SwAtlas *atlas, const double *fares, const SwSlack *slack, SwSlice *slice) {
  const SwProblem *problem = atlas->problem;
  guint64 effort = MIN((guint64)TICKS_PER_DEMAND * problem->n_demands, MAX_TICKS);
  slice->max_ticks = slice->max_ticks ? MIN(slice->max_ticks, effort) : effort;
  g_autoptr(GArray) detoured = g_array_new(FALSE, FALSE, sizeof(guint));
  guint64 seed = sw_run_options(slice->run)->seed;
  Shortener self = {atlas, .random = {seed}, .detoured = detoured,
                    .mean_link = mean_link_length(atlas)};
  take_best(&self, sw_run_dup_best(slice->run));
  if (detoured->len > 0)
    self.evictor = sw_evictor_new(atlas, sw_blocks_top(problem, self.best), fares, NULL, seed);
  if (self.evictor) {
    sw_evictor_set_slack(self.evictor, slack);
    sw_evictor_set_thrift(self.evictor, THRIFT / self.mean_link);
    sw_evictor_load(self.evictor, self.best, slice);
    refit_while_it_gains(&self, slice);
    sw_run_offer(slice->run, self.best, 0);
    sw_evictor_free(self.evictor);
  }
  sw_blocks_free(problem, self.best);
}
