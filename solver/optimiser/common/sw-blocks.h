/* Small questions about blocks, and about answers (2 x n_demands blocks). */
#pragma once

#include "solver/search/sw-run.h"

static inline guint sw_block_end(const SwBlock *block) {
  return block->first + block->path->width;
}

static inline gboolean sw_block_equal(const SwBlock *one, const SwBlock *other) {
  return one->first == other->first && one->core == other->core && one->path && other->path &&
         sw_paths_equal(one->path, other->path);
}

/* For sorting items (guint) by where they are in `blocks`. */
static inline int sw_items_compare_first_slots(gconstpointer one, gconstpointer other,
                                               gpointer blocks) {
  const SwBlock *all = blocks;
  return (int)all[*(const guint *)one].first - (int)all[*(const guint *)other].first;
}

/* The highest used slot + 1. */
static inline guint sw_blocks_top(const SwProblem *problem, const SwBlock *blocks) {
  guint top = 0;
  for (guint item = 0; item < 2 * problem->n_demands; item++)
    if (blocks[item].path)
      top = MAX(top, sw_block_end(&blocks[item]));
  return top;
}

/* Frees the answer at `place`, if there is one, and puts `blocks` there. */
static inline void sw_blocks_replace(const SwProblem *problem, SwBlock **place, SwBlock *blocks) {
  sw_blocks_free(problem, *place);
  *place = blocks;
}
