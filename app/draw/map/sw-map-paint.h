/* Paints a scene. */
#pragma once

#include "app/draw/map/sw-map-labels.h"
#include "app/draw/map/sw-map-symbols.h"

/* By how many of a thing's ends are among the scene's moving nodes. An editor keeps pictures of the
 * still and the carried part, and paints only the stretched one on each frame, over the two. */
typedef enum {
  SW_MAP_STILL,
  SW_MAP_STRETCHED,
  SW_MAP_CARRIED,
} SwMapPart;

/* Land and sea, or plain paper with a grid of dots if `dotted`. Covers the viewport. */
void sw_map_paint_ground(cairo_t *cr, const SwMapScene *scene, gboolean dotted);
void sw_map_paint_network(cairo_t *cr, const SwMapScene *scene, const GArray *labels,
                          SwMapPart part);

void sw_map_paint_track(cairo_t *cr, const SwMapScene *scene, const SwTrack *track, SwPen pen);
void sw_map_paint_node(cairo_t *cr, const SwMapScene *scene, guint node);
