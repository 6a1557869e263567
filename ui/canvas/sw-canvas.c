/* Follows the session, and composes each frame from the still picture and what moves over it. */
#include "ui/canvas/sw-canvas.h"

#include "app/draw/map/sw-map-paint.h"
#include "ui/canvas/sw-canvas-cues.h"
#include "ui/canvas/sw-canvas-picture.h"
#include "ui/canvas/sw-canvas-words.h"
#include "ui/common/sw-widgets.h"

#include <glib/gi18n.h>

#define FEW_LINKS 50

struct _SwCanvas {
  GtkWidget parent_instance;
  SwSession *session;
  SwMapView *view;
  SwCanvasPicture *picture;
  GtkWidget *controls[SW_MAX_OBSTACLES];
  guint n_controls;

  SwTool tool;
  SwGesture *gesture;
  SwMapHit hover;
  SwKind current_kind;
  char *current_id;
};

G_DEFINE_FINAL_TYPE(SwCanvas, sw_canvas, GTK_TYPE_WIDGET)

static guint changed_signal;
static const SwMapHit no_hit = {{SW_KIND_NODE, SW_NONE}, SW_NONE};

SwSession *sw_canvas_get_session(SwCanvas *self) {
  return self->session;
}

SwSelection *sw_canvas_get_selection(SwCanvas *self) {
  return sw_session_get_selection(self->session);
}

const SwMapScene *sw_canvas_get_scene(SwCanvas *self) {
  return sw_map_view_scene(self->view);
}

SwMapView *sw_canvas_get_view(SwCanvas *self) {
  return self->view;
}

void sw_canvas_view_changed(SwCanvas *self) {
  gtk_widget_queue_draw(GTK_WIDGET(self));
  g_signal_emit(self, changed_signal, 0);
}

void sw_canvas_avoid(SwCanvas *self, GtkWidget *control) {
  g_return_if_fail(self->n_controls < SW_MAX_OBSTACLES);
  self->controls[self->n_controls++] = control;
}

/* Whether a drag from where the pointer is would make a link or a demand. */
static gboolean would_connect(SwCanvas *self) {
  return self->hover.near_node != SW_NONE &&
         (self->hover.on_rim || self->tool == SW_TOOL_LINK || self->tool == SW_TOOL_DEMAND);
}

static const char *choose_cursor(SwCanvas *self) {
  if (self->gesture)
    return self->gesture->cursor;
  if (self->tool == SW_TOOL_PAN)
    return "grab";
  if (would_connect(self))
    return "crosshair";
  return self->tool == SW_TOOL_NODE && self->hover.item.index == SW_NONE ? "cell" : NULL;
}

static void show_state(SwCanvas *self) {
  gtk_widget_set_cursor_from_name(GTK_WIDGET(self), choose_cursor(self));
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

SwTool sw_canvas_get_tool(SwCanvas *self) {
  return self->tool;
}

void sw_canvas_set_tool(SwCanvas *self, SwTool tool) {
  sw_canvas_cancel(self);
  self->tool = tool;
  sw_map_view_set_drawing_demands(self->view, tool == SW_TOOL_DEMAND);
  show_state(self);
  sw_canvas_view_changed(self);
}

SwMapHit sw_canvas_hit(SwCanvas *self, SwVec point) {
  return sw_map_hit_test(sw_canvas_get_scene(self), sw_map_view_labels(self->view), point);
}

void sw_canvas_set_pointer(SwCanvas *self, const SwVec *point) {
  SwMapHit old = self->hover, hit = point && !self->gesture ? sw_canvas_hit(self, *point) : no_hit;
  self->hover = hit;
  if (hit.item.kind != old.item.kind || hit.item.index != old.item.index ||
      hit.near_node != old.near_node || hit.on_rim != old.on_rim)
    show_state(self);
}

static const char *id_of(SwCanvas *self, SwMapItem item) {
  return sw_plan_id(sw_session_get_plan(self->session), item.kind, item.index);
}

SwMapItem sw_canvas_get_current(SwCanvas *self) {
  if (!self->current_id)
    return SW_MAP_NOTHING;
  return (SwMapItem){self->current_kind, sw_plan_find(sw_session_get_plan(self->session),
                                                      self->current_kind, self->current_id)};
}

void sw_canvas_set_current(SwCanvas *self, SwMapItem item) {
  gboolean some = item.index != SW_NONE;
  g_free(self->current_id);
  self->current_id = some ? g_strdup(id_of(self, item)) : NULL;
  self->current_kind = item.kind;
  g_autofree char *words = some ? sw_canvas_describe(sw_canvas_get_scene(self), item) : NULL;
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_DESCRIPTION,
                                 some ? words : "", -1);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void sw_canvas_select_only(SwCanvas *self, SwMapItem item) {
  sw_canvas_set_current(self, item);
  if (item.index == SW_NONE)
    sw_selection_clear(sw_canvas_get_selection(self));
  else
    sw_selection_select_only(sw_canvas_get_selection(self), item.kind, id_of(self, item));
}

gboolean sw_canvas_is_selected(SwCanvas *self, SwMapItem item) {
  return item.index != SW_NONE &&
         sw_selection_has(sw_canvas_get_selection(self), item.kind, id_of(self, item));
}

void sw_canvas_toggle_selected(SwCanvas *self, SwMapItem item) {
  if (item.index == SW_NONE)
    return;
  sw_canvas_set_current(self, item);
  sw_selection_set(sw_canvas_get_selection(self), item.kind, id_of(self, item),
                   !sw_canvas_is_selected(self, item));
}

void sw_canvas_reveal(SwCanvas *self, SwMapItem item) {
  if (item.index == SW_NONE)
    return;
  sw_map_view_reveal(self->view, sw_map_item_bounds(sw_canvas_get_scene(self), item));
  sw_canvas_view_changed(self);
}

void sw_canvas_begin(SwCanvas *self, SwGesture *gesture, SwVec point) {
  sw_canvas_cancel(self);
  self->gesture = gesture;
  self->hover = no_hit;
  gesture->point = point;
  sw_canvas_update(self, point);
  show_state(self);
  sw_canvas_view_changed(self);
}

const SwGesture *sw_canvas_get_gesture(SwCanvas *self) {
  return self->gesture;
}

void sw_canvas_update(SwCanvas *self, SwVec point) {
  if (!self->gesture)
    return;
  if (self->gesture->update)
    self->gesture->update(self->gesture, self, point);
  self->gesture->point = point;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void end_gesture(SwCanvas *self, gboolean finished) {
  g_autofree SwGesture *gesture = g_steal_pointer(&self->gesture);
  if (!gesture)
    return;
  void (*end)(SwGesture *, SwCanvas *) = finished ? gesture->finish : gesture->cancel;
  if (end)
    end(gesture, self);
  show_state(self);
  sw_canvas_view_changed(self);
}

void sw_canvas_finish(SwCanvas *self) {
  end_gesture(self, TRUE);
}

void sw_canvas_cancel(SwCanvas *self) {
  end_gesture(self, FALSE);
}

static void invalidate(SwCanvas *self, SwStale stale) {
  sw_map_view_invalidate(self->view, stale);
  if (stale >= SW_STALE_PLAN) {
    sw_canvas_set_pointer(self, NULL);
    sw_canvas_cancel(self);
  }
  sw_canvas_view_changed(self);
}

static void look_changed_cb(SwCanvas *self) {
  invalidate(self, SW_STALE_LOOK);
}

static void plan_changed_cb(SwCanvas *self) {
  invalidate(self, SW_STALE_PLAN);
}

static void opened_cb(SwCanvas *self) {
  sw_canvas_set_current(self, SW_MAP_NOTHING);
  invalidate(self, SW_STALE_ALL);
}

static void reveal_cb(SwCanvas *self, guint kind, const char *id) {
  SwMapItem item = {kind, sw_plan_find(sw_session_get_plan(self->session), kind, id)};
  sw_canvas_set_current(self, item);
  sw_canvas_reveal(self, item);
}

static void dark_changed_cb(SwCanvas *self) {
  sw_map_view_set_dark(self->view, adw_style_manager_get_dark(adw_style_manager_get_default()));
  sw_canvas_view_changed(self);
}

static void find_obstacles(SwCanvas *self) {
  SwRect obstacles[SW_MAX_OBSTACLES];
  guint count = 0;
  for (guint i = 0; i < self->n_controls; i++) {
    graphene_rect_t at;
    if (gtk_widget_get_mapped(self->controls[i]) &&
        gtk_widget_compute_bounds(self->controls[i], GTK_WIDGET(self), &at))
      obstacles[count++] = (SwRect){at.origin.x, at.origin.y, at.origin.x + at.size.width,
                                    at.origin.y + at.size.height};
  }
  if (sw_map_view_set_obstacles(self->view, obstacles, count))
    g_signal_emit(self, changed_signal, 0);
}

static void paint_live(SwCanvas *self, cairo_t *cr) {
  const SwMapScene *scene = sw_canvas_get_scene(self);
  if (sw_map_view_is_lifted(self->view))
    sw_map_paint_network(cr, scene, sw_map_view_labels(self->view), SW_MAP_STRETCHED);
  if (self->tool != SW_TOOL_PAN && self->hover.near_node != SW_NONE)
    sw_cue_rim(cr, scene, self->hover.near_node, would_connect(self));
  if (self->hover.item.index != SW_NONE && self->hover.near_node == SW_NONE)
    sw_cue_glow(cr, scene, self->hover.item);
  if (self->gesture && self->gesture->paint)
    self->gesture->paint(self->gesture, self, cr);
  else if (gtk_widget_has_visible_focus(GTK_WIDGET(self)))
    sw_cue_focus(cr, scene, sw_canvas_get_current(self));
}

static guint count_stretched_links(const SwMapScene *scene) {
  guint count = 0;
  for (guint i = 0; i < scene->look->n_links; i++)
    count += scene->moving[scene->look->links[i].a] != scene->moving[scene->look->links[i].b];
  return count;
}

/* A dry run costs far less than having GTK compose the whole canvas. FALSE if it paints nothing. */
static gboolean shrink_to_live_part(SwCanvas *self, graphene_rect_t *bounds) {
  cairo_surface_t *recording = cairo_recording_surface_create(CAIRO_CONTENT_COLOR_ALPHA, NULL);
  cairo_t *cr = cairo_create(recording);
  paint_live(self, cr);
  cairo_destroy(cr);
  double x, y, width, height;
  cairo_recording_surface_ink_extents(recording, &x, &y, &width, &height);
  cairo_surface_destroy(recording);
  graphene_rect_t ink =
      GRAPHENE_RECT_INIT((float)x - 2, (float)y - 2, (float)width + 4, (float)height + 4);
  return width > 0 && graphene_rect_intersection(bounds, &ink, bounds);
}

static void sw_canvas_snapshot(GtkWidget *widget, GtkSnapshot *snapshot) {
  SwCanvas *self = SW_CANVAS(widget);
  int width = gtk_widget_get_width(widget), height = gtk_widget_get_height(widget);
  if (width <= 0 || height <= 0)
    return;
  /* The map must not shift under a gesture, whose hint is an obstacle too. */
  if (!self->gesture)
    find_obstacles(self);
  sw_canvas_picture_snapshot(self->picture, self->view, snapshot);
  if (!self->gesture && self->hover.item.index == SW_NONE && !gtk_widget_has_visible_focus(widget))
    return;
  graphene_rect_t bounds = GRAPHENE_RECT_INIT(0, 0, (float)width, (float)height);
  if (count_stretched_links(sw_canvas_get_scene(self)) <= FEW_LINKS &&
      !shrink_to_live_part(self, &bounds))
    return;
  cairo_t *cr = gtk_snapshot_append_cairo(snapshot, &bounds);
  paint_live(self, cr);
  cairo_destroy(cr);
}

static void sw_canvas_size_allocate(GtkWidget *widget, int width, int height, int baseline) {
  sw_map_view_set_size(SW_CANVAS(widget)->view, width, height);
  g_signal_emit(widget, changed_signal, 0);
}

static gboolean sw_canvas_query_tooltip(GtkWidget *widget, int x, int y, gboolean by_keyboard,
                                        GtkTooltip *tooltip) {
  SwCanvas *self = SW_CANVAS(widget);
  SwMapItem item = by_keyboard ? sw_canvas_get_current(self) : self->hover.item;
  gboolean under_rim =
      !by_keyboard && self->hover.near_node != SW_NONE && item.kind != SW_KIND_NODE;
  if (self->gesture || item.index == SW_NONE || under_rim)
    return FALSE;
  g_autofree char *words = sw_canvas_describe(sw_canvas_get_scene(self), item);
  gtk_tooltip_set_text(tooltip, words);
  return TRUE;
}

static void sw_canvas_finalize(GObject *object) {
  SwCanvas *self = SW_CANVAS(object);
  g_free(self->gesture);
  g_free(self->current_id);
  sw_canvas_picture_free(self->picture);
  sw_map_view_free(self->view);
  g_object_unref(self->session);
  G_OBJECT_CLASS(sw_canvas_parent_class)->finalize(object);
}

static void sw_canvas_class_init(SwCanvasClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = sw_canvas_finalize;
  widget_class->snapshot = sw_canvas_snapshot;
  widget_class->size_allocate = sw_canvas_size_allocate;
  widget_class->query_tooltip = sw_canvas_query_tooltip;
  gtk_widget_class_set_css_name(widget_class, "canvas");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_IMG);
  changed_signal = g_signal_new("changed", SW_TYPE_CANVAS, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                                G_TYPE_NONE, 0);
}

static void sw_canvas_init(SwCanvas *self) {
  self->hover = no_hit;
  self->picture = sw_canvas_picture_new(GTK_WIDGET(self));
  sw_widget_set_accessible_name(self, _("Network map"));
  g_signal_connect(self, "state-flags-changed", G_CALLBACK(gtk_widget_queue_draw), NULL);
}

static void follow(SwCanvas *self, gpointer source, const char *signal, GCallback callback) {
  g_signal_connect_object(source, signal, callback, self, G_CONNECT_SWAPPED);
}

GtkWidget *sw_canvas_new(SwSession *session) {
  SwCanvas *self = g_object_new(SW_TYPE_CANVAS, "focusable", TRUE, "has-tooltip", TRUE, "overflow",
                                GTK_OVERFLOW_HIDDEN, NULL);
  self->session = g_object_ref(session);
  self->view = sw_map_view_new(session);
  SwDocument *document = sw_session_get_document(session);
  follow(self, document, "plan-changed", G_CALLBACK(plan_changed_cb));
  follow(self, document, "result-changed", G_CALLBACK(look_changed_cb));
  follow(self, sw_session_get_selection(session), "changed", G_CALLBACK(look_changed_cb));
  follow(self, session, "overlay-changed", G_CALLBACK(look_changed_cb));
  follow(self, session, "opened", G_CALLBACK(opened_cb));
  follow(self, session, "reveal", G_CALLBACK(reveal_cb));
  follow(self, adw_style_manager_get_default(), "notify::dark", G_CALLBACK(dark_changed_cb));
  dark_changed_cb(self);
  return GTK_WIDGET(self);
}
