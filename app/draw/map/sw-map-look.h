/* What a result, an overlay and a selection make of each node, link and demand. Nothing here
 * depends on the camera. Indices are those of the content's plan. */
#pragma once

#include "app/draw/map/sw-map-content.h"

typedef struct {
  guint degree;
  gboolean selected;
  gboolean blocked; /* an end of a blocked demand */
  gboolean on_path; /* of a selected demand */
  gboolean lit;     /* an end of a selected demand, */
  SwColour colour;  /* in this colour */
} SwNodeLook;

typedef struct {
  guint a, b;
  double fan;       /* its place among parallel links, counted from their middle */
  guint n_parallel; /* the links between its nodes, itself included */
  SwColour colour;
  double weight;  /* from 0, the thinnest line, to 1 */
  gint in_result; /* its index in the result's plan, or SW_NONE */
  gboolean selected, bottleneck;
  SwMapMark mark; /* a link that is down is marked as cut */
  const char *note;
  guint n_strands;
} SwLinkLook;

/* A selected connection's passage over one link. */
typedef struct {
  guint link, lane;
  SwColour colour;
  gboolean backup;
} SwStrand;

/* A demand, drawn from end to end. */
typedef struct {
  guint demand, from, to;
  guint rank; /* among the arcs between these nodes */
  SwColour colour;
  gboolean one_way, blocked, selected;
} SwArcLook;

/* A link that the overlay marks and the plan lacks. */
typedef struct {
  SwArcLook arc; /* of no demand */
  SwMapMark mark;
} SwAbsentLink;

/* Read-only. */
typedef struct {
  SwMapContent content; /* holds references, and no selection */
  guint n_nodes, n_links;
  SwNodeLook *nodes;
  SwLinkLook *links;
  GArray *strands, *arcs, *absent_links;
  guint max_load;
  guint n_blocked, n_blocked_arcs;
} SwMapLook;

/* O(nodes + links + blocked and selected demands). */
SwMapLook *sw_map_look_new(const SwMapContent *content);
void sw_map_look_free(SwMapLook *look);

/* The colour of a load, from 0 to 1 of the highest, or of an overlay's shade. */
SwColour sw_map_look_shade(const SwMapLook *look, double shade);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwMapLook, sw_map_look_free)
