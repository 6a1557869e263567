/* A session's map as one camera sees it. Each stage, from layout to labels, is rebuilt only when
 * it is out of date and asked for. What the getters return lasts until the next change. */
#pragma once

#include "app/draw/map/sw-map-hit.h"
#include "ui/common/sw-session.h"

#define SW_MAX_OBSTACLES 4

/* Each includes those before it. */
typedef enum {
  SW_STALE_NOTHING,
  SW_STALE_CAMERA,
  SW_STALE_LOOK,
  SW_STALE_PLAN,
  SW_STALE_ALL, /* another file */
} SwStale;

typedef struct SwMapView SwMapView;

SwMapView *sw_map_view_new(SwSession *session);
void sw_map_view_free(SwMapView *view);

void sw_map_view_invalidate(SwMapView *view, SwStale stale);
void sw_map_view_set_size(SwMapView *view, double width, double height);
void sw_map_view_set_dark(SwMapView *view, gboolean dark);
void sw_map_view_set_drawing_demands(SwMapView *view, gboolean drawing);
/* Whether an empty plan is drawn on the world. */
void sw_map_view_set_world(SwMapView *view, gboolean world);
/* The parts of the viewport that controls hide. TRUE if a fitted map has to make way for them. */
gboolean sw_map_view_set_obstacles(SwMapView *view, const SwRect *obstacles, guint n_obstacles);

const SwMapScene *sw_map_view_scene(SwMapView *view);
const GArray *sw_map_view_labels(SwMapView *view);
/* Changes whenever the still part of the picture does, unless only the camera has moved. */
guint sw_map_view_revision(SwMapView *view);
/* Whether a point is in the viewport and under no control. */
gboolean sw_map_view_shows(SwMapView *view, SwVec point);

SwVec sw_map_view_to_layout(SwMapView *view, SwVec point);

/* 1 is 100%. */
double sw_map_view_zoom(SwMapView *view);
/* Keeps what is at `point` there. */
void sw_map_view_zoom_by(SwMapView *view, double factor, SwVec point);
/* To the next round zoom, in or out. */
void sw_map_view_zoom_step(SwMapView *view, gboolean in);
void sw_map_view_pan(SwMapView *view, SwVec by);
/* The view stays fitted through resizes until it is moved, or held. */
void sw_map_view_fit(SwMapView *view);
void sw_map_view_hold(SwMapView *view);
/* Whether the fitted network reaches into the row with the legend. */
gboolean sw_map_view_is_tight(SwMapView *view);
/* Pans, and zooms out if need be, until this part of the screen's plane is in view. */
void sw_map_view_reveal(SwMapView *view, SwRect area);

/* Shows the selected nodes moved by `shift`, in the layout's units; NULL puts them back. */
void sw_map_view_lift(SwMapView *view, const SwVec *shift);
gboolean sw_map_view_is_lifted(SwMapView *view);
