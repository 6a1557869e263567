/* The failure sweep: every link and every risk group fails in turn. Connections that a failure
 * does not touch stay exactly where they are; those that it takes give up their spectrum. */
#pragma once

#include "app/analysis/sw-batch.h"

/* What becomes of a demand that is hit. */
typedef enum {
  SW_FATE_PROTECTED,  /* one of its two paths survives */
  SW_FATE_RESTORABLE, /* it fits on another allowed path, unprotected and whatever its pin */
  SW_FATE_LOST,
  SW_N_FATES,
} SwFate;

typedef struct {
  guint demand;
  SwFate fate;
  SwBlockReason reason; /* why it is lost */
} SwCasualty;

/* Demands given in slots count as 0 Gb/s. */
typedef struct {
  guint demands;
  double gbps;
} SwToll;

/* Indices are into the plan of the sweep's result. */
typedef struct {
  char *risk;         /* the risk group's name, or NULL for a single link */
  GArray *links;      /* guint */
  GArray *casualties; /* SwCasualty, by demand */
  SwToll hit, fates[SW_N_FATES];
  guint slots_used; /* once all that can be has been restored */
} SwFailure;

typedef struct {
  const SwResult *result;
  GPtrArray *failures; /* SwFailure, worst first: by what is lost, then by what is restorable */
} SwFailureSweep;

/* Blocks for one sw_restore() a failure. Links that are down already are left out, and demands
 * that `result` blocks take no part. */
SwFailureSweep *sw_failure_sweep(const SwResult *result, SwBatch *batch, GError **error);
void sw_failure_sweep_free(SwFailureSweep *sweep);
/* About how long a sweep of a result of `plan` will take here and now. Costs one first-fit. */
double sw_failure_sweep_seconds(const SwPlan *plan, guint threads);

/* The sweep in a sentence or two of translated plain text. */
char *sw_failure_sweep_describe(const SwFailureSweep *sweep);
/* "restorable", for files. */
const char *sw_fate_name(SwFate fate);

/* The sweep as a table with a row for each failure, the same in the window and on a terminal. */
typedef enum {
  SW_FAILURES_NAME,
  SW_FAILURES_HIT,
  SW_FAILURES_PROTECTED,
  SW_FAILURES_RESTORABLE,
  SW_FAILURES_LOST,
  SW_FAILURES_SLOTS,
  SW_FAILURES_N_COLUMNS,
} SwFailuresColumn;

const char *sw_failures_heading(SwFailuresColumn column);
char *sw_failures_dup_cell(const SwFailureSweep *sweep, guint row, SwFailuresColumn column);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwFailureSweep, sw_failure_sweep_free)
