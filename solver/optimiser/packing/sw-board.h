/* A placement that can be changed block by block, and that knows which block is where.
 * A lifted item keeps its last path and slot. */
#pragma once

#include "solver/optimiser/packing/sw-tolls.h"
#include "solver/sw-fit.h"

typedef struct SwTenants SwTenants;

typedef struct {
  const SwProblem *problem;
  SwBlock *blocks; /* per item */
  guint8 *placed;  /* per item */
  gint32 *weights; /* per item, as entered in the tolls */
  guint *load;     /* per lane: the slots and guards of its placed blocks */
  SwTenants *rows;

  /* Views that the board keeps current, and frees. Set those you need while it is empty. */
  SwSpectrum *spectrum;
  SwTolls *tolls;
} SwBoard;

SwBoard *sw_board_new(const SwProblem *problem);
void sw_board_free(SwBoard *board);

/* The block must fit. Takes a reference to its path. */
void sw_board_put(SwBoard *board, guint item, const SwBlock *block, gint32 weight);
void sw_board_lift(SwBoard *board, guint item);
/* Changes where a lifted item last was. Takes a reference to the path. */
void sw_board_set_last(SwBoard *board, guint item, const SwBlock *block);
/* Gives a lifted demand the route's paths, and takes over their references. */
void sw_board_take_route(SwBoard *board, guint demand, const SwRoute *route);
void sw_board_reweigh(SwBoard *board, guint item, gint32 weight);

/* Fills `items` (guint) with the placed items that the block would clash with, each once. FALSE
 * where one of them is barred from eviction, or the block is in a reserved range. */
gboolean sw_board_find_evictable(const SwBoard *board, const SwBlock *block, GArray *items);
/* The lowest first slot to which a block that fits can slide without meeting anything. */
guint sw_board_slide_down(const SwBoard *board, const SwBlock *block);
/* And the highest, with its end at or below `ceiling`. */
guint sw_board_slide_up(const SwBoard *board, const SwBlock *block, guint ceiling);
/* The highest used slot + 1 on a lane's core, and the item there (SW_NONE if it is dark). */
guint sw_board_top(const SwBoard *board, guint lane, guint core);
gint sw_board_top_item(const SwBoard *board, guint lane, guint core);
/* By how much a block that is not placed would raise the tops of its lanes, in all. */
guint sw_board_rise(const SwBoard *board, const SwBlock *block);

/* The placed blocks, as an answer. Free it with sw_blocks_free(). */
SwBlock *sw_board_dup_blocks(const SwBoard *board);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwBoard, sw_board_free)
