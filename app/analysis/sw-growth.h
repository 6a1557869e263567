/* The growth sweep: the spectrum that a plan needs as all its traffic grows, and the growth at
 * which the band runs out. Each point is solved afresh, for the fewest slots, with no edge to the
 * band. Pinned paths are kept; pinned slots are not, since a block that widens has to move. */
#pragma once

#include "app/analysis/sw-batch.h"

#define SW_GROWTH_MOST 10000 /* per cent */

typedef struct {
  guint percent;
  guint slots_used, lower_bound; /* the bound is 0 where the method gives none */
  guint blocked;                 /* for want of a path, never of spectrum */
  double gbps;
} SwGrowthPoint;

typedef struct {
  GArray *points; /* SwGrowthPoint, by rising growth, from 0 */
  guint band;
  gboolean band_assumed; /* the plan's band is unlimited, so this is the C band */
  gint fits_up_to;       /* the most growth that was found to fit, or SW_NONE */
  gint runs_out_at;      /* one per cent more; SW_NONE if the last point fits */
  gboolean proven;       /* the lower bound at `runs_out_at` is above the band */
  gboolean pins_freed;
  SwSettings settings; /* as used */
} SwGrowthSweep;

/* All of it is optional. */
typedef struct {
  const SwSettings *settings; /* in place of the plan's; the time limit covers the whole sweep */
  guint band;                 /* in place of the plan's */
  guint up_to;                /* per cent; without it, the sweep goes on until the band runs out */
  double seconds_spent;       /* of the time limit, outside the call */
} SwGrowthRequest;

/* The settings as a sweep uses them. */
SwSettings sw_growth_settings(const SwSettings *settings);

/* Blocks for some twenty solves. */
SwGrowthSweep *sw_growth_sweep(const SwPlan *plan, const SwGrowthRequest *request, SwBatch *batch,
                               GError **error);
void sw_growth_sweep_free(SwGrowthSweep *sweep);

/* Translated plain text: "The band of 384 slots runs out at 85% growth." */
char *sw_growth_sweep_headline(const SwGrowthSweep *sweep);
/* How sure that is, and what was assumed. May be empty. */
char *sw_growth_sweep_remarks(const SwGrowthSweep *sweep);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwGrowthSweep, sw_growth_sweep_free)
