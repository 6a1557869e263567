/* SymFree over a grid of k and c for one plan: the unit of the paper's study. Every cell seeks the
 * fewest slots with no edge to the band, so that h means what it does in the paper. */
#pragma once

#include "app/analysis/sw-batch.h"

#define SW_PAPER_K ((SwRange){2, 7})
#define SW_PAPER_C ((SwRange){1, 7})

typedef struct {
  SwRange k, c;
} SwKcGrid;

guint sw_range_length(SwRange range);
guint sw_kc_grid_size(SwKcGrid grid);
/* Cells run through every c of the first k, then of the next. */
guint sw_kc_grid_cell(SwKcGrid grid, guint k, guint c);

typedef struct {
  SwKcGrid grid;
  guint *slots; /* by cell */
  guint shortest_path_bound, first_fit_slots;
  guint blocked;      /* by any cell, for want of a path or by a pin */
  guint n_incomplete; /* cells that met the time limit */
} SwKcSweep;

/* Blocks. `seconds_each` limits each cell; 0 sets no limit, and then the sweep repeats exactly.
 * The rank and the metric are the plan's. */
SwKcSweep *sw_kc_sweep(const SwPlan *plan, SwKcGrid grid, double seconds_each, SwBatch *batch,
                       GError **error);
void sw_kc_sweep_free(SwKcSweep *sweep);

/* The best cell against first-fit, in translated plain text. */
char *sw_kc_sweep_headline(const SwKcSweep *sweep);
char *sw_kc_sweep_remarks(const SwKcSweep *sweep);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwKcSweep, sw_kc_sweep_free)
