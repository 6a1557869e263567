#include "solver/optimiser/packing/sw-tidy.h"

#include "solver/optimiser/common/sw-blocks.h"
#include "solver/optimiser/packing/sw-rebuild.h"

#define SLOT_WEIGHT 256.0
#define FORCED_TRIES 8
#define MAX_FORCING_CELLS 2000000
#define MAX_FORCING_TICKS 200000000

typedef struct {
  SwRebuild rebuild;
  const SwBlock *homes;
  gboolean keeps_span;
} Tidier;

static gboolean is_home(const Tidier *self, guint item, const SwBlock *block) {
  return self->homes && sw_block_equal(&self->homes[item], block);
}

static double length_of(const Tidier *self, const SwPath *path) {
  return sw_path_cost(path, sw_distances_arc_costs(self->rebuild.atlas->length));
}

/* Narrow blocks are the easy ones to refit. */
static double weigh(SwRebuild *rebuild, guint item, const SwBlock *block) {
  return SLOT_WEIGHT * block->path->width * (is_home((Tidier *)rebuild, item, block) ? 8 : 1);
}

/* Whether the item has a home that its partner's path allows. */
static gboolean can_go_home(const Tidier *self, guint item) {
  const SwProblem *problem = self->rebuild.problem;
  const SwPath *partner = self->rebuild.board->blocks[item ^ 1].path;
  const SwBlock *home = self->homes ? &self->homes[item] : NULL;
  return home && home->path && sw_block_end(home) <= self->rebuild.ceiling &&
         (!partner || sw_paths_are_disjoint(problem, sw_item_request(problem, item)->protection,
                                            home->path, partner));
}

static gboolean refit(SwRebuild *rebuild, guint item, SwBlock *block) {
  const Tidier *self = (const Tidier *)rebuild;
  if (!can_go_home(self, item) || !sw_spectrum_fits(rebuild->board->spectrum, &self->homes[item]))
    return sw_rebuild_find_free(rebuild, item, rebuild->atlas->length, FALSE, block);
  *block = self->homes[item];
  sw_path_ref(block->path);
  return TRUE;
}

static const SwRebuildRules rules = {weigh, refit};

/* More blocks at home, or as many and shorter paths. */
static gboolean is_tidier(const Tidier *self) {
  const SwTrial *trial = self->rebuild.trial;
  double shorter = 0;
  gint more_at_home = 0;
  for (guint i = 0; i < trial->changes->len; i++) {
    const SwChange *change = &g_array_index(trial->changes, SwChange, i);
    const SwBlock *block = &trial->board->blocks[change->item];
    shorter += length_of(self, change->block.path) - length_of(self, block->path);
    more_at_home +=
        is_home(self, change->item, block) - is_home(self, change->item, &change->block);
  }
  return more_at_home != 0 ? more_at_home > 0 : shorter > 1e-9;
}

static gboolean is_untidy(const Tidier *self, guint item) {
  const SwRebuild *rebuild = &self->rebuild;
  const SwBlock *block = &rebuild->board->blocks[item];
  const SwRequest *request = sw_item_request(rebuild->problem, item);
  if (!rebuild->board->placed[item] || is_home(self, item, block) ||
      sw_atlas_is_fixed(rebuild->atlas, item))
    return FALSE;
  return can_go_home(self, item) ||
         length_of(self, block->path) >
             sw_distances_to(rebuild->atlas->length, request->to)->cost[request->from] + 1e-9;
}

static void force_straighter(Tidier *self, guint item) {
  SwRebuild *rebuild = &self->rebuild;
  if (can_go_home(self, item)) {
    sw_rebuild_force_at(rebuild, item, &self->homes[item]);
    return;
  }
  SwBid bid = sw_rebuild_bid(rebuild, item);
  bid.detour = sw_random_below(&rebuild->random, 2);
  bid.is_straightening = TRUE;
  bid.noise = (gint32)weigh(rebuild, item, &rebuild->board->blocks[item]);
  sw_rebuild_force(rebuild, &bid);
}

/* Returns whether anything got tidier. Only a forceful pass moves others out of the way. */
static gboolean straighten_all(Tidier *self, gboolean forceful, SwSlice *slice) {
  SwRebuild *rebuild = &self->rebuild;
  gboolean changed = FALSE;
  for (guint item = 0; item < 2 * rebuild->problem->n_demands && !slice->over; item++) {
    rebuild->ticks = 20;
    if (is_untidy(self, item)) {
      gint64 span = rebuild->trial->span;
      sw_rebuild_lift(rebuild, item);
      if (forceful)
        force_straighter(self, item);
      if (sw_rebuild_refit_all(rebuild) && is_tidier(self) &&
          (!self->keeps_span || rebuild->trial->span <= span)) {
        sw_trial_keep(rebuild->trial);
        changed = TRUE;
      } else {
        sw_trial_take_back(rebuild->trial);
      }
    }
    sw_slice_spend(slice, rebuild->ticks);
  }
  return changed;
}

/* First-fit in order of first slot, each block on its own core, so that none goes up. Returns
 * whether any went down. */
static gboolean pack_down(const Tidier *self, const SwProblem *problem, SwBlock *blocks) {
  g_autoptr(SwSpectrum) spectrum = sw_spectrum_new_growing(problem, sw_problem_slot_limit(problem));
  g_autoptr(GArray) order = g_array_new(FALSE, FALSE, sizeof(guint));
  for (guint item = 0; item < 2 * problem->n_demands; item++) {
    if (!blocks[item].path)
      continue;
    if (sw_item_pinned_slot(problem, item) != SW_NONE || is_home(self, item, &blocks[item]))
      sw_spectrum_place(spectrum, &blocks[item]);
    else
      g_array_append_val(order, item);
  }
  g_array_sort_with_data(order, sw_items_compare_first_slots, blocks);
  gboolean moved = FALSE;
  for (guint i = 0; i < order->len; i++) {
    SwBlock *block = &blocks[g_array_index(order, guint, i)];
    guint before = block->first;
    gboolean fits = sw_spectrum_first_fit(spectrum, block, SW_NONE, (gint)block->core);
    g_assert(fits && block->first <= before);
    sw_spectrum_place(spectrum, block);
    moved |= block->first < before;
  }
  return moved;
}

/* Straightens what is on the board, and returns whether that changed `blocks`. */
static gboolean straighten(Tidier *self, SwBlock **blocks, gboolean forceful, SwSlice *slice) {
  SwRebuild *rebuild = &self->rebuild;
  rebuild->ceiling = sw_blocks_top(rebuild->problem, *blocks);
  sw_rebuild_load(rebuild, *blocks);
  gboolean changed = straighten_all(self, FALSE, slice);
  guint64 end = slice->ticks + MAX_FORCING_TICKS;
  for (guint tries = 0; forceful && tries < FORCED_TRIES && slice->ticks < end; tries++)
    changed |= straighten_all(self, TRUE, slice);
  while (changed && straighten_all(self, FALSE, slice))
    ;
  sw_blocks_replace(rebuild->problem, blocks, sw_board_dup_blocks(rebuild->board));
  return changed;
}

static void straighten_and_pack(Tidier *self, const SwAtlas *atlas, SwBlock **blocks,
                                SwSlice *slice) {
  const SwProblem *problem = atlas->problem;
  guint top = MAX(1, sw_blocks_top(problem, *blocks));
  SwTolls *tolls = (guint64)top * problem->n_lanes * problem->cores <= MAX_FORCING_CELLS
                       ? sw_tolls_new(problem, top, atlas->max_width)
                       : NULL;
  sw_rebuild_init(&self->rebuild, &rules, atlas, top, tolls, sw_run_options(slice->run)->seed);
  for (guint lane = 0; lane < problem->n_lanes; lane++)
    self->rebuild.fares[lane] = SLOT_WEIGHT;
  for (gboolean forceful = tolls != NULL; straighten(self, blocks, forceful, slice) &&
                                          pack_down(self, problem, *blocks) && !slice->over;)
    forceful = FALSE;
  sw_rebuild_clear(&self->rebuild);
}

/* Where the roles are open, the shorter path of a pair is the working one. */
static void assign_roles(const SwAtlas *atlas, const SwBlock *homes, SwBlock *blocks) {
  const double *lengths = sw_distances_arc_costs(atlas->length);
  for (guint demand = 0; demand < atlas->problem->n_demands; demand++) {
    SwBlock *pair = &blocks[2 * demand], working = pair[SW_ROLE_WORKING];
    if (!pair[SW_ROLE_BACKUP].path ||
        !sw_demand_has_alike_roles(&atlas->problem->demands[demand]) ||
        (homes && (homes[2 * demand].path || homes[2 * demand + 1].path)) ||
        sw_path_cost(working.path, lengths) <= sw_path_cost(pair[SW_ROLE_BACKUP].path, lengths))
      continue;
    pair[SW_ROLE_WORKING] = pair[SW_ROLE_BACKUP];
    pair[SW_ROLE_BACKUP] = working;
  }
}

void sw_tidy(const SwAtlas *atlas, const SwBlock *homes, SwSlice *slice) {
  SwBlock *blocks = sw_run_dup_best(slice->run);
  Tidier self = {.homes = homes,
                 .keeps_span = sw_run_options(slice->run)->objective == SW_OBJECTIVE_MIN_FRAG};
  pack_down(&self, atlas->problem, blocks);
  if (sw_slice_spend(slice, 0))
    straighten_and_pack(&self, atlas, &blocks, slice);
  assign_roles(atlas, homes, blocks);
  sw_slice_offer(slice, blocks);
  sw_blocks_free(atlas->problem, blocks);
}
