/* What a comparison or a failure sweep puts on the map in place of load: shades, marks and notes
 * by link id, and the words for its legend. Fill it in, then share it and change it no more.
 * Ids that the plan on the map lacks are passed over, unless their ends are given. All text is
 * plain and is copied. */
#pragma once

#include "app/model/sw-plan.h"

typedef struct SwMapOverlay SwMapOverlay;

typedef enum {
  SW_MAP_SCALE_HARM,   /* shades run from 0, grey, to 1, red */
  SW_MAP_SCALE_CHANGE, /* from -1, blue, through grey to 1, red */
} SwMapScale;

typedef enum {
  SW_MAP_MARK_NONE,
  SW_MAP_MARK_ADDED, /* green, with a plus */
  SW_MAP_MARK_CUT,   /* dashed, with a cross */
  SW_MAP_N_MARKS,
} SwMapMark;

/* `low` and `high` label the ends of the scale in the legend; NULL leaves the scale out. */
SwMapOverlay *sw_map_overlay_new(const char *title, SwMapScale scale, const char *low,
                                 const char *high);
SwMapOverlay *sw_map_overlay_ref(SwMapOverlay *overlay);
void sw_map_overlay_unref(SwMapOverlay *overlay);

/* A link that is given no shade has 0. */
void sw_map_overlay_shade(SwMapOverlay *overlay, const char *link_id, double shade);
/* The legend lists each kind of mark that is used. */
void sw_map_overlay_mark(SwMapOverlay *overlay, const char *link_id, SwMapMark mark);
/* A few characters, such as "+12", shown on the link where there is room, and in its tooltip. */
void sw_map_overlay_note(SwMapOverlay *overlay, const char *link_id, const char *note);
/* Lets a map whose plan lacks this marked link draw it all the same, between these nodes. */
void sw_map_overlay_place(SwMapOverlay *overlay, const char *link_id, const char *a, const char *b);

typedef struct {
  char *link_id, *a, *b;
} SwMapOverlayPlace;

typedef struct {
  double shade;
  SwMapMark mark;
  char *note; /* or NULL */
} SwMapOverlayLink;

typedef struct {
  char *title, *low, *high;
  SwMapScale scale;
} SwMapOverlayKey;

/* Never NULL. O(1). */
const SwMapOverlayLink *sw_map_overlay_link(const SwMapOverlay *overlay, const char *link_id);
const SwMapOverlayKey *sw_map_overlay_key(const SwMapOverlay *overlay);
const GArray *sw_map_overlay_places(const SwMapOverlay *overlay); /* SwMapOverlayPlace */

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwMapOverlay, sw_map_overlay_unref)
