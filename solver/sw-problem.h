/* The problem as the searches see it. */
#pragma once

#include "solver/slotwise.h"

/* Slack when a length is held against a reach. */
#define SW_KM_TOLERANCE 1e-6

/* An arc is a link in one direction: 2 x link from a to b, + 1 from b to a. It is also the index
 * of that direction's fibre. */
typedef guint SwArc;

typedef struct {
  guint first, last;
} SwSlotRange;

typedef struct {
  guint a, b;
  double km;
  gboolean down;
  GArray *reserved; /* SwSlotRange, or NULL; sealing sorts and merges them */
  GArray *risks;    /* guint, or NULL */
} SwProblemLink;

typedef struct {
  double gbps;
  guint slots;
} SwProblemRate;

typedef struct {
  double max_km;  /* INFINITY for no limit */
  guint max_hops; /* G_MAXUINT for no limit */
  GArray *rates;  /* SwProblemRate */
} SwProblemMode;

/* One width that a demand can have, and how far it goes at that width. */
typedef struct {
  guint width;
  gint mode;
  double max_km;
  guint max_hops;
} SwReach;

/* How far a path may go: it must be within one of these reaches. None sets no limit. */
typedef struct {
  const SwReach *reaches;
  guint n_reaches;
} SwPathRange;

#define SW_RANGE_UNLIMITED ((SwPathRange){NULL, 0})

typedef struct {
  SwRequest request;
  GPtrArray *listed; /* a GArray of link indices per path, or NULL */
  GArray *pinned[2]; /* by SwRole: link indices, or NULL */

  /* Set by sealing: by rising width, less those that another entry makes pointless. A demand
   * given in slots has one entry, with no limits. */
  const SwReach *reaches;
  guint n_reaches;
  SwPathRange range; /* at any width, by rising km; demands with equal ranges share the pointer */

  /* Set by sealing: blocking this demand adds `amount` to `level` of the objective. Level 0
   * counts most. Demands with a pinned slot come first, then each priority from the highest. */
  guint level;
  guint64 amount; /* Gb/s or slots, in thousandths */
} SwProblemDemand;

struct SwProblem {
  guint n_nodes, n_links, n_modes, n_demands;
  SwProblemLink *links;
  SwProblemMode *modes;
  SwProblemDemand *demands;
  guint band; /* 0 for unlimited */
  guint guard, cores;
  guint64 adjacent[SW_MAX_CORES]; /* per core, a bit for each of its neighbours */

  /* Set by sealing. The arcs that leave node n on links that are up are out_arcs[out_start[n]]
   * to out_arcs[out_start[n + 1] - 1]. */
  guint *out_start;
  SwArc *out_arcs;
  guint *arc_head; /* the node that an arc leads to; its tail is arc_head[arc ^ 1] */

  /* A lane is a unit of spectrum state: a fibre, or a whole link where no demand is one-way and
   * both fibres therefore stay alike. An arc's lane is arc >> lane_shift. */
  guint lane_shift, n_lanes;

  guint n_levels;
  double *metric_costs[2]; /* by SwMetric, per arc, with the other metric as the tie-break */
  GHashTable *risk_links;  /* risk group -> GArray of its links */
  GBytes *topology;        /* by which a path cache knows the network again */

  GArray *link_store, *mode_store, *demand_store;
  GHashTable *reach_store; /* GBytes, each a list of SwReach that demands point into */
  GMutex seal_lock;
  gboolean sealed;
  GError *seal_error;
};

static inline gboolean sw_reach_covers(const SwReach *reach, guint hops, double km) {
  return hops <= reach->max_hops && km <= reach->max_km + SW_KM_TOLERANCE;
}

/* Whether the demand belongs to the installed base, which is placed before anything else. */
static inline gboolean sw_request_has_pinned_slot(const SwRequest *request) {
  return request->pinned_slot[SW_ROLE_WORKING] != SW_NONE ||
         request->pinned_slot[SW_ROLE_BACKUP] != SW_NONE;
}

static inline guint sw_request_n_roles(const SwRequest *request) {
  return request->protection == SW_PROTECTION_NONE ? 1 : 2;
}

/* The slots that blocks may use: the band, or SW_MAX_SLOTS for an unlimited one. */
static inline guint sw_problem_slot_limit(const SwProblem *problem) {
  return problem->band ? problem->band : SW_MAX_SLOTS;
}

/* Validates the problem and derives the fields above, once. Thread-safe. */
gboolean sw_problem_seal(SwProblem *problem, GError **error);
