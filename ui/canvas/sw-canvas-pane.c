/* Puts the canvas, its input and its floating controls together, and keeps the controls current. */
#include "ui/canvas/sw-canvas-pane.h"

#include "app/draw/map/sw-map-legend.h"
#include "ui/canvas/sw-canvas-actions.h"
#include "ui/canvas/sw-canvas-keys.h"
#include "ui/canvas/sw-canvas-pointer.h"
#include "ui/common/sw-widgets.h"

#include <glib/gi18n.h>

#define RESOURCES "/org/slotwise/Slotwise/canvas/"
#define ZOOM_CONTROLS_WIDTH 160
#define NARROWEST_HINT 260

struct _SwCanvasPane {
  AdwBin parent_instance;
  GtkOverlay *overlay;
  GtkWidget *palette, *node_button, *zoom_controls, *foot, *legend_area;
  GtkWidget *empty_hint, *world_button;
  GtkLabel *zoom_label, *hint;

  SwCanvas *canvas;
  GtkWidget *popover;
  SwMapLegend *legend;
  guint refresh_source;
};

G_DEFINE_FINAL_TYPE(SwCanvasPane, sw_canvas_pane, ADW_TYPE_BIN)

/* The next step for someone who has read nothing; NULL once there is a plan to solve. */
static const char *choose_hint(SwCanvas *canvas) {
  const SwGesture *gesture = sw_canvas_get_gesture(canvas);
  const SwPlan *plan = sw_canvas_get_scene(canvas)->layout->plan;
  guint n_nodes = sw_plan_count(plan, SW_KIND_NODE);
  SwTool tool = sw_canvas_get_tool(canvas);
  if (gesture && gesture->hint)
    return gesture->hint;
  if (n_nodes == 0 || tool == SW_TOOL_PAN)
    return NULL;
  if (tool == SW_TOOL_NODE)
    return _("Click the map to add a node");
  if (n_nodes == 1)
    return _("Double-click the map to add another node, or a node to rename it");
  if (tool == SW_TOOL_LINK)
    return _("Drag from one node to another to link them");
  if (tool == SW_TOOL_DEMAND)
    return _("Drag from one node to another to add a demand");
  if (sw_plan_count(plan, SW_KIND_LINK) == 0)
    return _("Drag from a node’s rim to another node to link them");
  if (sw_plan_count(plan, SW_KIND_DEMAND) == 0)
    return _("To add traffic, take the demand tool and drag between two nodes");
  return NULL;
}

static void refresh_hints(SwCanvasPane *self, const SwMapScene *scene) {
  const char *hint = choose_hint(self->canvas);
  gtk_label_set_text(self->hint, hint ? hint : "");
  gtk_widget_set_visible(GTK_WIDGET(self->hint), hint != NULL);
  gtk_widget_set_visible(self->empty_hint, scene->look->n_nodes == 0);
  gtk_widget_set_visible(self->world_button, scene->look->n_nodes == 0);
  gtk_button_set_label(GTK_BUTTON(self->world_button), scene->layout->geographic
                                                           ? _("Draw on Plain Paper")
                                                           : _("Draw on a World Map"));
}

static void refresh_legend(SwCanvasPane *self, const SwMapScene *scene) {
  g_clear_pointer(&self->legend, sw_map_legend_free);
  double room = scene->viewport.right - ZOOM_CONTROLS_WIDTH;
  self->legend = sw_map_legend_new(scene->look, room - 8);
  SwVec size = sw_map_legend_size(self->legend);
  g_autofree char *text = sw_map_legend_dup_text(self->legend);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self->legend_area),
                                 GTK_ACCESSIBLE_PROPERTY_DESCRIPTION, text, -1);
  gtk_widget_set_size_request(self->legend_area, (int)size.x, (int)size.y);
  /* Beside the legend, a hint would lie on a tight network and make it shrink under the pointer. */
  gboolean crowded_out =
      gtk_widget_get_visible(GTK_WIDGET(self->hint)) &&
      (size.x + NARROWEST_HINT > room || sw_map_view_is_tight(sw_canvas_get_view(self->canvas)));
  gtk_widget_set_visible(self->legend_area, size.x > 0 && !crowded_out);
  gtk_widget_queue_draw(self->legend_area);
}

static gboolean refresh_cb(gpointer data) {
  SwCanvasPane *self = data;
  self->refresh_source = 0;
  double percent = 100 * sw_map_view_zoom(sw_canvas_get_view(self->canvas));
  /* Translators: the zoom, as in 100%. */
  g_autofree char *zoom = g_strdup_printf(_("%.0f%%"), percent);
  gtk_label_set_text(self->zoom_label, zoom);
  refresh_hints(self, sw_canvas_get_scene(self->canvas));
  refresh_legend(self, sw_canvas_get_scene(self->canvas));
  gtk_widget_queue_draw(GTK_WIDGET(self->canvas));
  return G_SOURCE_REMOVE;
}

/* Once for any number of changes, and ahead of the next frame. */
static void queue_refresh(SwCanvasPane *self) {
  if (!self->refresh_source && self->canvas)
    self->refresh_source = g_idle_add_full(G_PRIORITY_HIGH_IDLE, refresh_cb, self, NULL);
}

static void draw_legend(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data) {
  SwCanvasPane *self = data;
  if (self->legend)
    sw_map_legend_paint(self->legend, cr, (SwVec){0, 0});
}

static void opened_cb(SwCanvasPane *self) {
  if (!self->canvas || sw_canvas_get_tool(self->canvas) == SW_TOOL_SELECT)
    return;
  gtk_widget_activate_action(GTK_WIDGET(self), "canvas.tool", "s", "select");
}

/* GTK would pass the keyboard on to whatever control comes next. A rename keeps it. */
static void menu_closed_cb(SwCanvasPane *self) {
  if (!self->canvas)
    return;
  GtkWidget *focus = gtk_widget_get_focus_child(GTK_WIDGET(self->overlay));
  if (!GTK_IS_ENTRY(focus))
    gtk_widget_grab_focus(GTK_WIDGET(self->canvas));
}

static gboolean sw_canvas_pane_grab_focus(GtkWidget *widget) {
  return gtk_widget_grab_focus(GTK_WIDGET(SW_CANVAS_PANE(widget)->canvas));
}

static void sw_canvas_pane_dispose(GObject *object) {
  SwCanvasPane *self = SW_CANVAS_PANE(object);
  self->canvas = NULL;
  g_clear_handle_id(&self->refresh_source, g_source_remove);
  g_clear_pointer(&self->popover, gtk_widget_unparent);
  g_clear_pointer(&self->legend, sw_map_legend_free);
  G_OBJECT_CLASS(sw_canvas_pane_parent_class)->dispose(object);
}

static void sw_canvas_pane_class_init(SwCanvasPaneClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = sw_canvas_pane_dispose;
  widget_class->grab_focus = sw_canvas_pane_grab_focus;
  gtk_widget_class_set_template_from_resource(widget_class, RESOURCES "sw-canvas-pane.ui");
  gtk_widget_class_bind_template_child(widget_class, SwCanvasPane, overlay);
  gtk_widget_class_bind_template_child(widget_class, SwCanvasPane, palette);
  gtk_widget_class_bind_template_child(widget_class, SwCanvasPane, node_button);
  gtk_widget_class_bind_template_child(widget_class, SwCanvasPane, zoom_controls);
  gtk_widget_class_bind_template_child(widget_class, SwCanvasPane, zoom_label);
  gtk_widget_class_bind_template_child(widget_class, SwCanvasPane, foot);
  gtk_widget_class_bind_template_child(widget_class, SwCanvasPane, legend_area);
  gtk_widget_class_bind_template_child(widget_class, SwCanvasPane, hint);
  gtk_widget_class_bind_template_child(widget_class, SwCanvasPane, empty_hint);
  gtk_widget_class_bind_template_child(widget_class, SwCanvasPane, world_button);
}

static void sw_canvas_pane_init(SwCanvasPane *self) {
  sw_load_style(RESOURCES "canvas.css");
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_widget_set_margin_end(self->foot, ZOOM_CONTROLS_WIDTH);
  gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self->legend_area), draw_legend, self, NULL);
  self->popover = gtk_popover_menu_new_from_model(NULL);
  gtk_popover_set_has_arrow(GTK_POPOVER(self->popover), FALSE);
  gtk_widget_set_halign(self->popover, GTK_ALIGN_START);
  gtk_widget_set_parent(self->popover, GTK_WIDGET(self));
  g_signal_connect_swapped(self->popover, "closed", G_CALLBACK(menu_closed_cb), self);
}

GtkWidget *sw_canvas_pane_new(SwSession *session) {
  SwCanvasPane *self = g_object_new(SW_TYPE_CANVAS_PANE, NULL);
  self->canvas = SW_CANVAS(sw_canvas_new(session));
  gtk_overlay_set_child(self->overlay, GTK_WIDGET(self->canvas));
  sw_canvas_add_actions(self->canvas, GTK_WIDGET(self), GTK_POPOVER_MENU(self->popover));
  sw_canvas_attach_pointer(self->canvas);
  sw_canvas_attach_keys(self->canvas);
  sw_canvas_attach_node_source(self->canvas, self->node_button);
  sw_canvas_avoid(self->canvas, self->palette);
  sw_canvas_avoid(self->canvas, self->zoom_controls);
  sw_canvas_avoid(self->canvas, self->legend_area);
  sw_canvas_avoid(self->canvas, GTK_WIDGET(self->hint));
  g_signal_connect_object(self->canvas, "changed", G_CALLBACK(queue_refresh), self,
                          G_CONNECT_SWAPPED);
  g_signal_connect_object(session, "opened", G_CALLBACK(opened_cb), self, G_CONNECT_SWAPPED);
  queue_refresh(self);
  return GTK_WIDGET(self);
}
