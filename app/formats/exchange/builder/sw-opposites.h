/* Pairs records that run between the same nodes in opposite directions. */
#pragma once

#include "solver/slotwise.h"

typedef struct {
  guint record, from, to;
  double weight; /* only equal weights pair; never NAN */
} SwRecordArc;

/* Sets `partner[record]` on both arcs of each pair, earliest with earliest, and returns the number
 * of pairs. `partner` may be NULL to count alone. Reorders `arcs`. O(n log n). */
guint sw_pair_opposites(GArray *arcs, gint *partner);

/* FALSE only if some arc would stay unpaired, and nearly always then. O(n). */
gboolean sw_arcs_may_all_pair(const GArray *arcs);

/* `n` times SW_NONE. */
gint *sw_partners_new(guint n);
