/* The arcs that one connection may take at one width, and the cheapest way through them for
 * sixteen first slots at once (Bellman-Ford on vectors). */
#pragma once

#include "solver/optimiser/common/sw-slack.h"
#include "solver/optimiser/packing/sw-tolls.h"

typedef struct SwCorridorStep SwCorridorStep;
typedef struct SwCorridorNode SwCorridorNode;

/* What a way costs, apart from its tolls. */
typedef struct {
  const float *per_lane; /* for each slot of width */
  const SwSlack *slack;  /* or NULL */
  float per_waste;       /* for each unit of that slack */
  float per_length;      /* for each unit of the atlas's length, whatever the width */
} SwWayFares;

typedef struct {
  const SwAtlas *atlas;
  guint demand, width;

  /* The lanes whose tolls the caller reads into `tolls` before each crossing. */
  guint *lanes, n_lanes;
  SwVector *tolls;
  SwVector *surcharges; /* per lane, where `has_surcharges`: costs that belong to no block */
  gboolean has_surcharges;

  SwCorridorStep *steps;
  guint n_steps;
  gint32 entry_fare;
  gboolean is_chain, is_limited;
  SwCorridorNode *nodes;
  SwVector *visits_before; /* where `is_limited`: per visit, the one that it went on from */
  guint *lane_index;
} SwCorridor;

SwCorridor *sw_corridor_new(const SwAtlas *atlas);
void sw_corridor_free(SwCorridor *corridor);

/* Opens the arcs that lie on a path within `reach`, with at most `detour` more hops than the
 * fewest, less those that `avoiding` (may be NULL) makes infinite. */
void sw_corridor_open(SwCorridor *corridor, guint demand, const SwReach *reach, guint detour,
                      const double *avoiding, const SwWayFares *fares);
void sw_corridor_open_path(SwCorridor *corridor, guint demand, const SwPath *path,
                           const SwWayFares *fares);

/* Adds to each of `costs` that of the cheapest way found, up to `limit`. A block that the way
 * follows over several links is paid for once. Returns the ticks spent. */
guint sw_corridor_cross(SwCorridor *corridor, SwVector *costs, gint32 limit);
/* Writes the arcs of the way for an element that stayed below the limit, and counts them. */
guint sw_corridor_trace(const SwCorridor *corridor, guint element, SwArc *arcs);
