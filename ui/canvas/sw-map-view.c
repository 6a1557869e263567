/* The camera, and the stages that are built from it and the session. */
#include "ui/canvas/sw-map-view.h"

#define MIN_ZOOM (1.0 / 32)
#define MAX_ZOOM 512.0
/* What the palette and the row with the legend take from a fitted map. */
#define SIDE_INSET 36.0
#define BOTTOM_INSET 26.0
/* All that a network leaves above and below, if it keeps this far from those controls too. */
#define TIGHT_MARGIN 14.0
#define CROWDED_SPACING 60.0 /* pixels along a typical link */

struct SwMapView {
  SwSession *session;
  SwStale stale;
  guint revision;
  gboolean dark, drawing_demands, world;

  SwCamera camera;
  SwRect viewport;
  gboolean fitted, needs_fit;
  gboolean tight; /* the fit reaches into the row with the legend */
  SwRect obstacles[SW_MAX_OBSTACLES];
  guint n_obstacles;
  gboolean lifted;
  SwVec shift;

  SwMapLayout *layout;
  SwMapLook *look;
  SwMapScene *scene;
  GArray *labels;
};

SwMapView *sw_map_view_new(SwSession *session) {
  SwMapView *view = g_new0(SwMapView, 1);
  view->session = g_object_ref(session);
  view->stale = SW_STALE_ALL;
  return view;
}

void sw_map_view_free(SwMapView *view) {
  g_clear_pointer(&view->labels, g_array_unref);
  g_clear_pointer(&view->scene, sw_map_scene_free);
  g_clear_pointer(&view->look, sw_map_look_free);
  g_clear_pointer(&view->layout, sw_map_layout_free);
  g_object_unref(view->session);
  g_free(view);
}

void sw_map_view_invalidate(SwMapView *view, SwStale stale) {
  view->stale = MAX(view->stale, stale);
  view->revision += stale > SW_STALE_CAMERA;
  if (stale == SW_STALE_ALL)
    view->world = FALSE;
}

void sw_map_view_set_size(SwMapView *view, double width, double height) {
  if (width == view->viewport.right && height == view->viewport.bottom)
    return;
  view->viewport = (SwRect){0, 0, width, height};
  view->needs_fit |= view->fitted;
  view->revision++;
  sw_map_view_invalidate(view, SW_STALE_CAMERA);
}

void sw_map_view_set_dark(SwMapView *view, gboolean dark) {
  view->dark = dark;
  sw_map_view_invalidate(view, SW_STALE_LOOK);
}

void sw_map_view_set_drawing_demands(SwMapView *view, gboolean drawing) {
  view->drawing_demands = drawing;
  sw_map_view_invalidate(view, SW_STALE_LOOK);
}

void sw_map_view_set_world(SwMapView *view, gboolean world) {
  sw_map_view_invalidate(view, SW_STALE_ALL);
  view->world = world;
}

static gboolean hides_a_node(const SwMapView *view) {
  for (guint i = 0; i < view->n_obstacles; i++) {
    SwRect hidden = sw_rect_grow(view->obstacles[i], TIGHT_MARGIN);
    for (guint node = 0; node < sw_plan_count(view->layout->plan, SW_KIND_NODE); node++)
      if (sw_rect_has(hidden, sw_camera_to_screen(view->camera, view->layout->points[node])))
        return TRUE;
  }
  return FALSE;
}

gboolean sw_map_view_set_obstacles(SwMapView *view, const SwRect *obstacles, guint n_obstacles) {
  gboolean same = n_obstacles == view->n_obstacles;
  for (guint i = 0; i < n_obstacles; i++) {
    same &= sw_rect_holds(obstacles[i], view->obstacles[i]) &&
            sw_rect_holds(view->obstacles[i], obstacles[i]);
    view->obstacles[i] = obstacles[i];
  }
  view->n_obstacles = n_obstacles;
  if (same)
    return FALSE;
  g_clear_pointer(&view->labels, g_array_unref);
  view->revision++;
  gboolean in_the_way = view->fitted && view->tight && hides_a_node(view);
  if (in_the_way)
    sw_map_view_fit(view);
  return in_the_way;
}

static SwRect free_area(const SwMapView *view) {
  SwRect all = view->viewport;
  SwRect area = sw_map_room_for_nodes(
      (SwRect){SIDE_INSET, 0, fmax(all.right, SIDE_INSET), fmax(all.bottom - BOTTOM_INSET, 0)});
  return view->tight ? (SwRect){area.left, TIGHT_MARGIN, area.right, all.bottom - TIGHT_MARGIN}
                     : area;
}

static void update_layout(SwMapView *view) {
  const SwPlan *plan = sw_session_get_plan(view->session);
  if (view->stale == SW_STALE_ALL) {
    g_clear_pointer(&view->layout, sw_map_layout_free);
    view->layout = sw_map_layout_new(plan, view->world);
    view->needs_fit = TRUE;
  } else if (sw_map_layout_update(view->layout, plan)) {
    view->needs_fit = TRUE;
  } else if (view->fitted && !sw_rect_is_empty(view->layout->bounds)) {
    SwRect shown = sw_camera_rect(view->camera, view->layout->bounds);
    view->needs_fit |= !sw_rect_holds(sw_rect_grow(free_area(view), 1), shown);
  }
}

static void update_look(SwMapView *view) {
  SwSession *session = view->session;
  SwMapContent content = {
      .plan = view->layout->plan,
      .theme = sw_theme_get(view->dark),
      .result = sw_session_get_result(session),
      .overlay = sw_session_get_overlay(session),
      .selection = sw_session_get_selection(session),
      .drawing_demands = view->drawing_demands,
  };
  content.out_of_date =
      content.result && !sw_document_result_is_current(sw_session_get_document(session));
  g_clear_pointer(&view->look, sw_map_look_free);
  view->look = sw_map_look_new(&content);
}

/* A drawing in pixels is shown no larger than it was drawn. A crowded network that is short of
 * height takes all there is, if it can pass between the controls. */
static void fit_camera(SwMapView *view) {
  const SwMapLayout *layout = view->layout;
  gboolean in_pixels = !layout->geographic && layout->natural_scale == 1;
  double max_scale = in_pixels ? 1 : INFINITY;
  view->tight = FALSE;
  SwCamera roomy = sw_map_layout_fit(layout, free_area(view), max_scale);
  view->tight =
      !sw_rect_is_empty(layout->bounds) && layout->spacing * roomy.scale < CROWDED_SPACING;
  view->camera = sw_map_layout_fit(layout, free_area(view), max_scale);
  if (view->camera.scale <= roomy.scale || hides_a_node(view)) {
    view->tight = FALSE;
    view->camera = roomy;
  }
  view->fitted = TRUE;
  view->needs_fit = FALSE;
}

static void apply_lift(SwMapView *view) {
  sw_map_scene_lift_selection(view->scene, view->lifted);
  sw_map_scene_set_shift(view->scene, sw_vec_scale(view->shift, view->camera.scale));
}

const SwMapScene *sw_map_view_scene(SwMapView *view) {
  /* Another handler of the document's signal may ask before the canvas has heard of the change. */
  if (view->layout && view->layout->plan != sw_session_get_plan(view->session))
    sw_map_view_invalidate(view, SW_STALE_PLAN);
  if (view->stale == SW_STALE_NOTHING)
    return view->scene;

  g_clear_pointer(&view->labels, g_array_unref);
  g_clear_pointer(&view->scene, sw_map_scene_free);
  if (view->stale >= SW_STALE_PLAN)
    update_layout(view);
  if (view->stale >= SW_STALE_LOOK)
    update_look(view);
  if (view->needs_fit)
    fit_camera(view);
  view->scene = sw_map_scene_new(view->look, view->layout, view->camera, view->viewport);
  apply_lift(view);
  view->stale = SW_STALE_NOTHING;
  return view->scene;
}

const GArray *sw_map_view_labels(SwMapView *view) {
  const SwMapScene *scene = sw_map_view_scene(view);
  if (!view->labels)
    view->labels = sw_map_labels_place(scene, view->obstacles, view->n_obstacles);
  return view->labels;
}

guint sw_map_view_revision(SwMapView *view) {
  return view->revision;
}

gboolean sw_map_view_shows(SwMapView *view, SwVec point) {
  for (guint i = 0; i < view->n_obstacles; i++)
    if (sw_rect_has(view->obstacles[i], point))
      return FALSE;
  return sw_rect_has(view->viewport, point);
}

static SwCamera current_camera(SwMapView *view) {
  return view->stale > SW_STALE_CAMERA || view->needs_fit ? sw_map_view_scene(view)->camera
                                                          : view->camera;
}

static void move_camera(SwMapView *view, SwCamera camera) {
  view->camera = camera;
  view->fitted = view->tight = FALSE;
  sw_map_view_invalidate(view, SW_STALE_CAMERA);
}

SwVec sw_map_view_to_layout(SwMapView *view, SwVec point) {
  return sw_camera_to_layout(current_camera(view), point);
}

double sw_map_view_zoom(SwMapView *view) {
  double scale = current_camera(view).scale;
  return scale / view->layout->natural_scale;
}

void sw_map_view_zoom_by(SwMapView *view, double factor, SwVec point) {
  double zoom = sw_map_view_zoom(view);
  double wanted = CLAMP(zoom * factor, fmin(zoom, MIN_ZOOM), fmax(zoom, MAX_ZOOM));
  move_camera(view, sw_camera_pinned(wanted * view->layout->natural_scale,
                                     sw_map_view_to_layout(view, point), point));
}

/* The round zooms are 25, 37.5, 50, 75, 100, 150, 200% and so on. */
void sw_map_view_zoom_step(SwMapView *view, gboolean in) {
  double zoom = sw_map_view_zoom(view), past = in ? zoom * 1.05 : zoom / 1.05;
  double octave = exp2(floor(log2(past)));
  gboolean upper = past >= 1.5 * octave;
  double next = octave * (in ? (upper ? 2 : 1.5) : (upper ? 1.5 : 1));
  sw_map_view_zoom_by(view, next / zoom, sw_rect_centre(free_area(view)));
}

void sw_map_view_pan(SwMapView *view, SwVec by) {
  SwCamera camera = current_camera(view);
  camera.offset = sw_vec_add(camera.offset, by);
  move_camera(view, camera);
}

void sw_map_view_fit(SwMapView *view) {
  view->needs_fit = TRUE;
  sw_map_view_invalidate(view, SW_STALE_CAMERA);
}

void sw_map_view_hold(SwMapView *view) {
  sw_map_view_scene(view);
  view->fitted = FALSE;
}

gboolean sw_map_view_is_tight(SwMapView *view) {
  sw_map_view_scene(view);
  return view->tight;
}

void sw_map_view_reveal(SwMapView *view, SwRect area) {
  SwRect room = free_area(view);
  if (sw_rect_is_empty(area) || sw_rect_holds(sw_rect_grow(room, 12), area) ||
      sw_rect_width(room) < 1 || sw_rect_height(room) < 1)
    return;
  double factor = fmin(1, fmin(sw_rect_width(room) / sw_rect_width(area),
                               sw_rect_height(room) / sw_rect_height(area)));
  SwVec centre = sw_map_view_to_layout(view, sw_rect_centre(area));
  move_camera(view, sw_camera_pinned(view->camera.scale * factor, centre, sw_rect_centre(room)));
}

void sw_map_view_lift(SwMapView *view, const SwVec *shift) {
  sw_map_view_scene(view);
  view->revision += view->lifted != (shift != NULL);
  view->lifted = shift != NULL;
  view->shift = shift ? *shift : (SwVec){0, 0};
  apply_lift(view);
}

gboolean sw_map_view_is_lifted(SwMapView *view) {
  return view->lifted;
}
