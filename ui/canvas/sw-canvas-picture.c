/* Paints the ground and the network into surfaces, and decides when to do so again. */
#include "ui/canvas/sw-canvas-picture.h"

#include "app/draw/map/sw-map-paint.h"

#define QUICK_US 12000     /* a picture that takes less is painted on every frame */
#define PATIENCE_US 400000 /* the longest that a moving camera goes without a new one */
#define MAX_STRETCH 4.0
#define REST_MS 70
/* Pixels that a picture of carried nodes reaches past them, for their names and arcs, and past the
 * viewport, for what a drag brings into view. */
#define CARRIED_MARGIN 200.0

/* All that the ground depends on. */
typedef struct {
  SwCamera camera;
  const SwTheme *theme;
  gboolean geographic;
  double west;
  int width, height, scale;
} Setting;

/* The nodes that are being dragged and the lines among them, as they were at one moment. */
typedef struct {
  gboolean painted;
  GskRenderNode *node; /* NULL if all of it is far from view */
  SwCamera camera;
  SwVec shift;
  gboolean whole; /* none of it was left out */
} Carried;

struct SwCanvasPicture {
  GtkWidget *widget;
  Setting setting;
  cairo_surface_t *ground;
  GskRenderNode *node;
  Carried carried;
  guint revision;
  gint64 cost;        /* of painting all of it */
  gint64 shown_since; /* when the picture began to stand in for another */
  SwCamera last_camera;
  guint rest_source;
  gboolean rested;
};

SwCanvasPicture *sw_canvas_picture_new(GtkWidget *widget) {
  SwCanvasPicture *picture = g_new0(SwCanvasPicture, 1);
  picture->widget = widget;
  return picture;
}

static void drop_carried(SwCanvasPicture *picture) {
  g_clear_pointer(&picture->carried.node, gsk_render_node_unref);
  picture->carried.painted = FALSE;
}

void sw_canvas_picture_free(SwCanvasPicture *picture) {
  g_clear_handle_id(&picture->rest_source, g_source_remove);
  g_clear_pointer(&picture->ground, cairo_surface_destroy);
  g_clear_pointer(&picture->node, gsk_render_node_unref);
  drop_carried(picture);
  g_free(picture);
}

static gboolean same_camera(SwCamera one, SwCamera other) {
  return one.scale == other.scale && one.offset.x == other.offset.x &&
         one.offset.y == other.offset.y;
}

static gboolean same_but_for_camera(const Setting *one, const Setting *other) {
  return one->theme == other->theme && one->geographic == other->geographic &&
         one->west == other->west && one->width == other->width && one->height == other->height &&
         one->scale == other->scale;
}

/* `area` is in whole pixels. */
static cairo_surface_t *new_surface(SwRect area, int scale) {
  cairo_surface_t *surface = cairo_image_surface_create(
      CAIRO_FORMAT_ARGB32, (int)sw_rect_width(area) * scale, (int)sw_rect_height(area) * scale);
  cairo_surface_set_device_scale(surface, scale, scale);
  cairo_surface_set_device_offset(surface, -area.left * scale, -area.top * scale);
  return surface;
}

static void paint_ground(SwCanvasPicture *picture, const SwMapScene *scene) {
  g_clear_pointer(&picture->ground, cairo_surface_destroy);
  picture->ground = new_surface(scene->viewport, picture->setting.scale);
  cairo_t *cr = cairo_create(picture->ground);
  sw_map_paint_ground(cr, scene, TRUE);
  cairo_destroy(cr);
}

static GdkTexture *texture_from(cairo_surface_t *surface) {
  cairo_surface_flush(surface);
  int height = cairo_image_surface_get_height(surface);
  gsize stride = cairo_image_surface_get_stride(surface);
  g_autoptr(GBytes) bytes = g_bytes_new_with_free_func(
      cairo_image_surface_get_data(surface), stride * height, (GDestroyNotify)cairo_surface_destroy,
      cairo_surface_reference(surface));
  return gdk_memory_texture_new(cairo_image_surface_get_width(surface), height, GDK_MEMORY_DEFAULT,
                                bytes, stride);
}

/* A GPU keeps a texture, but GTK's software renderer would convert all of one on every frame. */
static GskRenderNode *new_node(const SwCanvasPicture *picture, cairo_surface_t *surface,
                               SwRect area) {
  graphene_rect_t bounds = GRAPHENE_RECT_INIT(
      (float)area.left, (float)area.top, (float)sw_rect_width(area), (float)sw_rect_height(area));
  if (!GSK_IS_CAIRO_RENDERER(gtk_native_get_renderer(gtk_widget_get_native(picture->widget)))) {
    g_autoptr(GdkTexture) texture = texture_from(surface);
    return gsk_texture_node_new(texture, &bounds);
  }
  GskRenderNode *node = gsk_cairo_node_new(&bounds);
  cairo_t *cr = gsk_cairo_node_get_draw_context(node);
  cairo_set_source_surface(cr, surface, 0, 0);
  cairo_pattern_set_filter(cairo_get_source(cr), CAIRO_FILTER_FAST);
  cairo_paint(cr);
  cairo_destroy(cr);
  return node;
}

static void paint_network(SwCanvasPicture *picture, SwMapView *view) {
  SwRect viewport = sw_map_view_scene(view)->viewport;
  cairo_surface_t *surface = new_surface(viewport, picture->setting.scale);
  cairo_t *cr = cairo_create(surface);
  cairo_set_source_surface(cr, picture->ground, 0, 0);
  cairo_set_operator(cr, CAIRO_OPERATOR_SOURCE);
  cairo_paint(cr);
  cairo_set_operator(cr, CAIRO_OPERATOR_OVER);
  sw_map_paint_network(cr, sw_map_view_scene(view), sw_map_view_labels(view), SW_MAP_STILL);
  cairo_destroy(cr);
  g_clear_pointer(&picture->node, gsk_render_node_unref);
  picture->node = new_node(picture, surface, viewport);
  cairo_surface_destroy(surface);
  picture->revision = sw_map_view_revision(view);
  drop_carried(picture);
}

static void paint_all(SwCanvasPicture *picture, SwMapView *view, const Setting *setting) {
  gint64 start = g_get_monotonic_time();
  picture->setting = *setting;
  paint_ground(picture, sw_map_view_scene(view));
  paint_network(picture, view);
  picture->cost = g_get_monotonic_time() - start;
  g_clear_handle_id(&picture->rest_source, g_source_remove);
  picture->rested = FALSE;
}

static void rested_cb(gpointer data) {
  SwCanvasPicture *picture = data;
  picture->rest_source = 0;
  picture->rested = TRUE;
  gtk_widget_queue_draw(picture->widget);
}

/* Whether the old picture will do for a camera that has moved. */
static gboolean put_off(SwCanvasPicture *picture, SwCamera camera) {
  gint64 now = g_get_monotonic_time();
  if (!picture->rest_source)
    picture->shown_since = now;
  double stretch = camera.scale / picture->setting.camera.scale;
  if (picture->cost < QUICK_US || stretch > MAX_STRETCH || stretch < 1 / MAX_STRETCH ||
      picture->rested || now - picture->shown_since > MAX(PATIENCE_US, 4 * picture->cost))
    return FALSE;
  if (!picture->rest_source || !same_camera(camera, picture->last_camera)) {
    g_clear_handle_id(&picture->rest_source, g_source_remove);
    picture->rest_source = g_timeout_add_once(REST_MS, rested_cb, picture);
  }
  picture->last_camera = camera;
  return TRUE;
}

static void update(SwCanvasPicture *picture, SwMapView *view) {
  const SwMapScene *scene = sw_map_view_scene(view);
  Setting setting = {scene->camera,
                     scene->look->content.theme,
                     scene->layout->geographic,
                     scene->layout->west,
                     (int)scene->viewport.right,
                     (int)scene->viewport.bottom,
                     gtk_widget_get_scale_factor(picture->widget)};
  gboolean revised = picture->revision != sw_map_view_revision(view);
  gboolean moved = !same_camera(setting.camera, picture->setting.camera);
  if (!same_but_for_camera(&setting, &picture->setting) ||
      (moved && (revised || !put_off(picture, setting.camera))))
    paint_all(picture, view, &setting);
  else if (revised)
    paint_network(picture, view);
}

static void snapshot_stand_in(const SwCanvasPicture *picture, SwCamera camera,
                              GtkSnapshot *snapshot) {
  const Setting *old = &picture->setting;
  SwColour fill = old->geographic ? old->theme->sea : old->theme->land;
  gtk_snapshot_append_color(snapshot,
                            &(GdkRGBA){(float)fill.red, (float)fill.green, (float)fill.blue, 1},
                            &GRAPHENE_RECT_INIT(0, 0, (float)old->width, (float)old->height));
  SwVec corner = sw_camera_to_screen(camera, sw_camera_to_layout(old->camera, (SwVec){0, 0}));
  float factor = (float)(camera.scale / old->camera.scale);
  gtk_snapshot_save(snapshot);
  gtk_snapshot_translate(snapshot,
                         &GRAPHENE_POINT_INIT((float)round(corner.x), (float)round(corner.y)));
  gtk_snapshot_scale(snapshot, factor, factor);
  gtk_snapshot_append_node(snapshot, picture->node);
  gtk_snapshot_restore(snapshot);
}

static SwRect carried_bounds(const SwMapScene *scene) {
  SwRect bounds = SW_RECT_EMPTY;
  for (guint i = 0; i < scene->look->n_nodes; i++)
    if (scene->moving[i])
      bounds = sw_rect_include(bounds, sw_map_scene_node(scene, i));
  /* A link that takes the short way round the world runs off both edges. */
  if (scene->layout->geographic && sw_rect_width(bounds) > sw_rect_width(scene->sheet) / 2)
    bounds = (SwRect){-INFINITY, bounds.top, INFINITY, bounds.bottom};
  return sw_rect_grow(bounds, CARRIED_MARGIN);
}

static void paint_carried(SwCanvasPicture *picture, SwMapView *view) {
  SwMapScene scene = *sw_map_view_scene(view);
  SwRect near = sw_rect_grow(scene.viewport, CARRIED_MARGIN), all = carried_bounds(&scene);
  drop_carried(picture);
  picture->carried = (Carried){TRUE, NULL, scene.camera, scene.shift, sw_rect_holds(near, all)};
  scene.viewport = (SwRect){floor(fmax(near.left, all.left)), floor(fmax(near.top, all.top)),
                            ceil(fmin(near.right, all.right)), ceil(fmin(near.bottom, all.bottom))};
  if (sw_rect_width(scene.viewport) <= 0 || sw_rect_height(scene.viewport) <= 0)
    return;
  cairo_surface_t *surface = new_surface(scene.viewport, picture->setting.scale);
  cairo_t *cr = cairo_create(surface);
  sw_map_paint_network(cr, &scene, sw_map_view_labels(view), SW_MAP_CARRIED);
  cairo_destroy(cr);
  picture->carried.node = new_node(picture, surface, scene.viewport);
  cairo_surface_destroy(surface);
}

static gboolean still_serves(const Carried *carried, const SwMapScene *scene) {
  SwVec since = sw_vec_sub(scene->shift, carried->shift);
  return carried->painted && same_camera(carried->camera, scene->camera) &&
         (carried->whole || fmax(fabs(since.x), fabs(since.y)) <= CARRIED_MARGIN);
}

static void snapshot_carried(SwCanvasPicture *picture, SwMapView *view, GtkSnapshot *snapshot) {
  const SwMapScene *scene = sw_map_view_scene(view);
  if (!still_serves(&picture->carried, scene))
    paint_carried(picture, view);
  if (!picture->carried.node)
    return;
  SwVec since = sw_vec_sub(scene->shift, picture->carried.shift);
  gtk_snapshot_save(snapshot);
  gtk_snapshot_translate(snapshot,
                         &GRAPHENE_POINT_INIT((float)round(since.x), (float)round(since.y)));
  gtk_snapshot_append_node(snapshot, picture->carried.node);
  gtk_snapshot_restore(snapshot);
}

void sw_canvas_picture_snapshot(SwCanvasPicture *picture, SwMapView *view, GtkSnapshot *snapshot) {
  update(picture, view);
  SwCamera camera = sw_map_view_scene(view)->camera;
  if (same_camera(camera, picture->setting.camera))
    gtk_snapshot_append_node(snapshot, picture->node);
  else
    snapshot_stand_in(picture, camera, snapshot);
  if (sw_map_view_is_lifted(view))
    snapshot_carried(picture, view, snapshot);
}
