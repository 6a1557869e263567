/* Scenarios side by side: a table of all of them, and what differs between any two results.
 * Demands and links are matched by id and ends, so the results may answer different plans. */
#pragma once

#include "app/model/sw-project.h"

/* What became of a demand between two results. */
typedef enum {
  SW_DEMAND_SAME,        /* on the same paths and blocks, or blocked in both */
  SW_DEMAND_RETUNED,     /* on the same paths, in another block */
  SW_DEMAND_REROUTED,    /* on another path */
  SW_DEMAND_UNPROTECTED, /* on two paths before, on one after */
  SW_DEMAND_LOST,        /* carried before, blocked after */
  SW_DEMAND_GAINED,      /* blocked before, carried after */
  SW_DEMAND_ADDED,
  SW_DEMAND_REMOVED,
  SW_N_DEMAND_CHANGES,
} SwDemandChange;

typedef enum {
  SW_LINK_KEPT,
  SW_LINK_ADDED, /* new, or back in service */
  SW_LINK_CUT,   /* removed, or out of service */
} SwLinkChange;

/* `before` and `after` are indices into the plans of the two results, or SW_NONE. */
typedef struct {
  gint before, after;
  SwDemandChange change;
  gboolean hit; /* it crossed a link that is cut */
} SwDemandDifference;

typedef struct {
  gint before, after;
  SwLinkChange change;
  guint load_before, load_after; /* as sw_result_link_load() */
} SwLinkDifference;

typedef struct {
  const SwResult *before, *after;
  GArray *demands; /* SwDemandDifference: those that changed, in the plans' order */
  GArray *links;   /* SwLinkDifference: those that `after` lacks, then its own by index */
  guint counts[SW_N_DEMAND_CHANGES];
  guint hit;
  guint saved; /* of those hit, the ones that protection keeps up */
  guint moved; /* connections of both results whose path, core or block differs */
  double lost_gbps;
} SwDifference;

/* O(hops of all connections). */
SwDifference *sw_difference_new(const SwResult *before, const SwResult *after);
void sw_difference_free(SwDifference *difference);

/* The id of a demand or link of the difference, from its `before` and `after`. */
const char *sw_difference_id(const SwDifference *difference, SwKind kind, gint before, gint after);

/* "12 demands are hit. 14 connections move. Nothing is lost." */
char *sw_difference_describe(const SwDifference *difference);
/* "Rerouted", translated; and "rerouted", for files. */
const char *sw_demand_change_label(SwDemandChange change);
const char *sw_demand_change_name(SwDemandChange change);

/* Slots and bound are in `result`. */
typedef struct {
  char *name;
  const SwResult *result; /* NULL unless it is current */
  gboolean out_of_date;   /* there is a result, but of an earlier plan */
  gint moved;             /* against the base; SW_NONE for the base, or without both results */
} SwComparisonRow;

typedef struct {
  SwComparisonRow *rows; /* by scenario, so the base comes first */
  guint n_rows;
} SwComparison;

SwComparison *sw_comparison_new(const SwProject *project);
void sw_comparison_free(SwComparison *comparison);

/* As files give it: the base has no name. */
const char *sw_scenario_name_or_null(const SwProject *project, guint scenario);
/* How a scenario stands, in a few words: "70 slots, 2 blocked", or "Out of date". */
char *sw_scenario_dup_status(const SwProject *project, guint scenario);

/* The table as translated plain text, the same in the window, on a terminal and in reports. */
typedef enum {
  SW_COMPARISON_NAME,
  SW_COMPARISON_SLOTS,
  SW_COMPARISON_BOUND,
  SW_COMPARISON_BLOCKED,
  SW_COMPARISON_CARRIED,
  SW_COMPARISON_MOVED,
  SW_COMPARISON_N_COLUMNS,
} SwComparisonColumn;

const char *sw_comparison_heading(SwComparisonColumn column);
char *sw_comparison_dup_cell(const SwComparison *comparison, guint row, SwComparisonColumn column);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwDifference, sw_difference_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwComparison, sw_comparison_free)
