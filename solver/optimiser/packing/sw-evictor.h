/* Fits a pool of connections below a ceiling. It keeps putting a pooled block where it evicts the
 * least weight, and pools what that evicts. A block gains weight each time that it is placed, so
 * the awkward ones come to stay and the easy ones move. */
#pragma once

#include "solver/optimiser/common/sw-slack.h"
#include "solver/optimiser/common/sw-slice.h"

typedef struct SwEvictor SwEvictor;

/* Empty, for ceilings up to `n_slots`. `fares` (per lane) steer paths away from scarce lanes, and
 * blocks that are at their place in `homes` (may be NULL) are slow to move; both are borrowed.
 * NULL where the problem is too large for the tables. */
SwEvictor *sw_evictor_new(const SwAtlas *atlas, guint n_slots, const double *fares,
                          const SwBlock *homes, guint64 seed);
void sw_evictor_free(SwEvictor *self);

/* Carries just the demands that `blocks` does, in those places. Quick where little differs.
 * If the run stops meanwhile, it is left half done and fit only to be freed. */
void sw_evictor_load(SwEvictor *self, const SwBlock *blocks, SwSlice *slice);
/* Pools a demand that it does not carry yet. */
void sw_evictor_add(SwEvictor *self, guint demand);
/* Keeps it from wasting that slack, which is borrowed. NULL for none. */
void sw_evictor_set_slack(SwEvictor *self, const SwSlack *slack);
/* Makes each unit of a path's length cost this much of an average block's weight. */
void sw_evictor_set_thrift(SwEvictor *self, double thrift);
/* Pools an item, if it is placed. */
void sw_evictor_pool(SwEvictor *self, guint item);
/* Pools the blocks that stick out. */
void sw_evictor_set_ceiling(SwEvictor *self, guint ceiling);

/* Makes moves until the pool is empty, which it returns, or the slice is over, or `moves_left`
 * has been counted down to 0. */
gboolean sw_evictor_run(SwEvictor *self, SwSlice *slice, guint64 *moves_left);

guint sw_evictor_n_items(const SwEvictor *self);
/* With an empty pool: the answer. Free it with sw_blocks_free(). */
SwBlock *sw_evictor_dup_blocks(const SwEvictor *self, SwSlice *slice);
