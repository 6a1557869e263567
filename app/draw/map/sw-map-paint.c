/* Paints a scene from the ground up: bands, links, lit paths, demands, marks, nodes, labels. */
#include "app/draw/map/sw-map-paint.h"

#include "app/draw/map/sw-land.h"

#define MAX_LANES 5
#define MAX_FINE_LINKS 1500 /* past this many at once, edges are smoothed more coarsely */
#define MAX_FINE_STRETCHED_LINKS 100

typedef struct {
  cairo_t *cr;
  const SwMapScene *scene;
  const SwMapLook *look;
  const SwTheme *theme;
  SwMapPart part;
  GArray *links; /* indices of those to paint, lightest first */
} Painter;

static void paint_dots(cairo_t *cr, const SwMapScene *scene) {
  const SwTheme *theme = scene->look->content.theme;
  SwRect view = scene->viewport;
  double zoom = scene->camera.scale / scene->layout->natural_scale;
  double step = 25 * zoom / exp2(floor(log2(zoom) + 0.4));
  double left = view.left + fmod(scene->camera.offset.x - view.left, step) - step;
  double top = view.top + fmod(scene->camera.offset.y - view.top, step) - step;
  for (int row = 0; top + row * step < view.bottom + 1; row++)
    for (int column = 0; left + column * step < view.right + 1; column++)
      cairo_rectangle(cr, round(left + column * step) - 1, round(top + row * step) - 1, 2, 2);
  sw_set_colour(cr, sw_colour_mix(theme->land, theme->link, 0.2));
  cairo_fill(cr);
}

void sw_map_paint_ground(cairo_t *cr, const SwMapScene *scene, gboolean dotted) {
  const SwTheme *theme = scene->look->content.theme;
  SwRect view = scene->viewport;
  if (scene->layout->geographic) {
    sw_land_paint(cr, theme, scene->layout->west, scene->camera, view);
    return;
  }
  cairo_rectangle(cr, view.left, view.top, sw_rect_width(view), sw_rect_height(view));
  sw_set_colour(cr, theme->land);
  cairo_fill(cr);
  if (dotted)
    paint_dots(cr, scene);
}

void sw_map_paint_track(cairo_t *cr, const SwMapScene *scene, const SwTrack *track, SwPen pen) {
  SwRect view = sw_rect_grow(scene->viewport, pen.width);
  if (track->n_pieces > 1) {
    double left = fmax(scene->sheet.left, view.left), right = fmin(scene->sheet.right, view.right);
    cairo_save(cr);
    cairo_rectangle(cr, left, view.top, fmax(right - left, 0), sw_rect_height(view));
    cairo_clip(cr);
  }
  for (guint i = 0; i < track->n_pieces; i++) {
    SwCurve curve = track->pieces[i];
    if (curve.straight ? sw_segment_clip(&curve.from, &curve.to, view)
                       : sw_rect_meets(sw_curve_bounds(&curve), view))
      sw_symbol_line(cr, &curve, pen);
  }
  if (track->n_pieces > 1)
    cairo_restore(cr);
}

static gboolean is_in_part(const Painter *self, guint one, guint other) {
  return (SwMapPart)(self->scene->moving[one] + self->scene->moving[other]) == self->part;
}

static gboolean link_is_in_part(const Painter *self, guint link) {
  return is_in_part(self, self->look->links[link].a, self->look->links[link].b);
}

static int compare_weights(gconstpointer one, gconstpointer other, gpointer links) {
  const SwLinkLook *a = (SwLinkLook *)links + *(const guint *)one;
  const SwLinkLook *b = (SwLinkLook *)links + *(const guint *)other;
  return (a->weight > b->weight) - (a->weight < b->weight);
}

static GArray *list_links(const Painter *self) {
  GArray *links = g_array_new(FALSE, FALSE, sizeof(guint));
  for (guint i = 0; i < self->look->n_links; i++)
    if (link_is_in_part(self, i))
      g_array_append_val(links, i);
  g_array_sort_with_data(links, compare_weights, self->look->links);
  return links;
}

static void paint_band(const Painter *self, guint index) {
  const SwLinkLook *link = &self->look->links[index];
  if (!link->selected && !link->bottleneck)
    return;
  SwTrack track = sw_map_scene_link(self->scene, index);
  double width = sw_map_scene_link_width(self->scene, index);
  SwPen pen = sw_symbol_bottleneck_pen(self->theme, width);
  if (self->look->strands->len > 0)
    pen.colour = sw_colour_mix(pen.colour, self->theme->land, 0.75);
  if (link->selected) {
    sw_map_paint_track(self->cr, self->scene, &track, (SwPen){self->theme->accent, width + 8});
    pen = (SwPen){link->bottleneck ? pen.colour : self->theme->land, width + 4};
  }
  sw_map_paint_track(self->cr, self->scene, &track, pen);
}

static void paint_link(const Painter *self, guint index) {
  const SwLinkLook *link = &self->look->links[index];
  SwTrack track = sw_map_scene_link(self->scene, index);
  SwPen pen = {link->colour, sw_map_scene_link_width(self->scene, index),
               link->mark == SW_MAP_MARK_CUT ? SW_LINE_DASHED : SW_LINE_SOLID};
  sw_map_paint_track(self->cr, self->scene, &track, pen);
}

static void paint_mark(const Painter *self, guint index) {
  if (self->look->links[index].mark == SW_MAP_MARK_NONE)
    return;
  SwTrack track = sw_map_scene_link(self->scene, index);
  sw_symbol_mark(self->cr, self->theme, sw_map_scene_middle(self->scene, &track),
                 self->look->links[index].mark);
}

static void for_each_link(const Painter *self, void (*paint)(const Painter *, guint)) {
  for (guint i = 0; i < self->links->len; i++)
    paint(self, g_array_index(self->links, guint, i));
}

/* They bow, so as not to hide a link of the plan between the same nodes. */
static void paint_absent_links(const Painter *self) {
  for (guint i = 0; i < self->look->absent_links->len; i++) {
    const SwAbsentLink *link = &g_array_index(self->look->absent_links, SwAbsentLink, i);
    if (!is_in_part(self, link->arc.from, link->arc.to))
      continue;
    SwTrack track = sw_map_scene_arc(self->scene, &link->arc);
    SwPen pen = {link->arc.colour, 2.5 * self->scene->pen,
                 link->mark == SW_MAP_MARK_CUT ? SW_LINE_DASHED : SW_LINE_SOLID};
    sw_map_paint_track(self->cr, self->scene, &track, pen);
    sw_symbol_mark(self->cr, self->theme, sw_map_scene_middle(self->scene, &track), link->mark);
  }
}

/* Connections that share a link run side by side, as on a metro map. */
static void paint_strand(const Painter *self, const SwStrand *strand) {
  guint n_lanes = MIN(self->look->links[strand->link].n_strands, MAX_LANES);
  double width = (2 + 3.6 * self->scene->pen) / sqrt(n_lanes);
  SwTrack track = sw_map_scene_link(self->scene, strand->link);
  if (strand->lane == 0)
    sw_map_paint_track(self->cr, self->scene, &track,
                       (SwPen){self->theme->land, width * n_lanes + 3});
  SwVec aside = sw_vec_scale(sw_segment_normal(track.pieces[0].from, track.pieces[0].to),
                             (strand->lane - (n_lanes - 1) / 2.0) * width);
  for (guint i = 0; i < track.n_pieces; i++)
    track.pieces[i] = sw_curve_shift(track.pieces[i], aside);
  SwPen pen = {strand->colour, width, SW_LINE_SOLID};
  if (strand->backup)
    pen = (SwPen){strand->colour, width * 0.75, SW_LINE_DASHED};
  sw_map_paint_track(self->cr, self->scene, &track, pen);
}

static void paint_arc(const Painter *self, const SwArcLook *arc) {
  SwTrack track = sw_map_scene_arc(self->scene, arc);
  SwPen pen = {arc->colour, arc->selected ? 3.2 : 2, SW_LINE_DOTTED};
  if (arc->selected)
    sw_map_paint_track(self->cr, self->scene, &track, (SwPen){sw_colour_fade(arc->colour, 0.2), 9});
  sw_map_paint_track(self->cr, self->scene, &track, pen);
  if (arc->one_way)
    sw_symbol_arrow(self->cr, &track.pieces[0], arc->colour);
}

static void paint_demands(const Painter *self) {
  for (guint i = 0; i < self->look->strands->len; i++) {
    const SwStrand *strand = &g_array_index(self->look->strands, SwStrand, i);
    if (strand->lane < MAX_LANES && link_is_in_part(self, strand->link))
      paint_strand(self, strand);
  }
  for (guint i = self->look->arcs->len; i-- > 0;) {
    const SwArcLook *arc = &g_array_index(self->look->arcs, SwArcLook, i);
    if (is_in_part(self, arc->from, arc->to))
      paint_arc(self, arc);
  }
}

void sw_map_paint_node(cairo_t *cr, const SwMapScene *scene, guint node) {
  const SwTheme *theme = scene->look->content.theme;
  const SwNodeLook *look = &scene->look->nodes[node];
  SwColour fill = theme->background, outline = sw_symbol_node_outline(theme);
  double radius = scene->radius;
  gboolean guessed = scene->layout->geographic && sw_map_layout_is_guess(scene->layout, node);
  if (guessed || (scene->look->strands->len > 0 && !look->on_path))
    outline = sw_colour_mix(outline, theme->land, 0.55);
  if (look->blocked && !scene->look->content.out_of_date && scene->look->strands->len == 0)
    outline = theme->danger;
  if (look->lit || look->selected) {
    fill = look->selected ? theme->accent : look->colour;
    radius = fmax(radius, 4);
  }
  sw_symbol_node(cr, sw_map_scene_node(scene, node), radius, fill, outline);
}

/* The nodes at the ends of stretched lines are painted again, to cover those lines. */
static gboolean *list_nodes(const Painter *self) {
  gboolean *listed = g_new(gboolean, self->look->n_nodes);
  for (guint i = 0; i < self->look->n_nodes; i++)
    listed[i] = is_in_part(self, i, i);
  for (guint i = 0; i < self->links->len; i++) {
    const SwLinkLook *link = &self->look->links[g_array_index(self->links, guint, i)];
    listed[link->a] = listed[link->b] = TRUE;
  }
  for (guint i = 0; i < self->look->arcs->len; i++) {
    const SwArcLook *arc = &g_array_index(self->look->arcs, SwArcLook, i);
    if (is_in_part(self, arc->from, arc->to))
      listed[arc->from] = listed[arc->to] = TRUE;
  }
  return listed;
}

static void paint_nodes(const Painter *self) {
  const SwMapScene *scene = self->scene;
  g_autofree gboolean *listed = list_nodes(self);
  SwRect view = sw_rect_grow(scene->viewport, 2 * scene->radius);
  for (gboolean on_top = FALSE; on_top <= TRUE; on_top++) {
    for (guint i = 0; i < self->look->n_nodes; i++) {
      const SwNodeLook *node = &self->look->nodes[i];
      SwVec point = sw_map_scene_node(scene, i);
      if (!listed[i] || (node->selected || node->lit) != on_top || !sw_rect_has(view, point))
        continue;
      if (node->selected && is_in_part(self, i, i))
        sw_symbol_disc(self->cr, point, fmax(scene->radius, 4) + 4 * scene->pen,
                       sw_colour_fade(self->theme->accent, 0.3));
      sw_map_paint_node(self->cr, scene, i);
    }
  }
}

static void paint_name(const Painter *self, const SwMapLabel *label) {
  cairo_t *cr = self->cr;
  SwVec corner = {label->box.left, label->box.top};
  if (label->over_lines) {
    cairo_move_to(cr, corner.x, corner.y);
    pango_cairo_layout_path(cr, label->text);
    sw_set_colour(cr, sw_colour_fade(self->theme->land, 0.9));
    cairo_set_line_width(cr, 3.2);
    cairo_stroke(cr);
  }
  gboolean aside = self->look->strands->len > 0 && !self->look->nodes[label->index].on_path;
  sw_set_colour(cr, aside ? sw_colour_mix(self->theme->dim_text, self->theme->land, 0.2)
                          : self->theme->text);
  sw_layout_show(cr, label->text, corner.x, corner.y);
}

static void paint_note(const Painter *self, const SwMapLabel *label) {
  cairo_t *cr = self->cr;
  const SwLinkLook *link = &self->look->links[label->index];
  sw_rounded_rectangle(cr, label->box.left - 4, label->box.top - 1, sw_rect_width(label->box) + 8,
                       sw_rect_height(label->box) + 2, 8);
  sw_set_colour(cr, link->selected ? self->theme->accent : self->theme->land);
  cairo_fill_preserve(cr);
  if (link->note) {
    sw_set_colour(cr, link->colour);
    cairo_set_line_width(cr, 1);
    cairo_stroke(cr);
  }
  cairo_new_path(cr);
  sw_set_colour(cr, link->selected ? self->theme->background
                    : link->note   ? self->theme->text
                                   : self->theme->dim_text);
  sw_layout_show(cr, label->text, label->box.left, label->box.top);
}

static void paint_labels(const Painter *self, const GArray *labels) {
  if (self->part == SW_MAP_STRETCHED)
    return;
  if (self->part == SW_MAP_CARRIED)
    cairo_translate(self->cr, self->scene->shift.x, self->scene->shift.y);
  for (guint i = 0; i < labels->len; i++) {
    const SwMapLabel *label = &g_array_index(labels, SwMapLabel, i);
    if (label->kind == SW_KIND_NODE && is_in_part(self, label->index, label->index))
      paint_name(self, label);
    else if (label->kind == SW_KIND_LINK && link_is_in_part(self, label->index))
      paint_note(self, label);
  }
}

void sw_map_paint_network(cairo_t *cr, const SwMapScene *scene, const GArray *labels,
                          SwMapPart part) {
  Painter painter = {cr, scene, scene->look, scene->look->content.theme, part};
  g_autoptr(GArray) links = list_links(&painter);
  painter.links = links;

  cairo_save(cr);
  cairo_new_path(cr);
  cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
  if (links->len > (part == SW_MAP_STRETCHED ? MAX_FINE_STRETCHED_LINKS : MAX_FINE_LINKS))
    cairo_set_antialias(cr, CAIRO_ANTIALIAS_FAST);
  for_each_link(&painter, paint_band);
  for_each_link(&painter, paint_link);
  paint_absent_links(&painter);
  paint_demands(&painter);
  for_each_link(&painter, paint_mark);
  paint_nodes(&painter);
  paint_labels(&painter, labels);
  cairo_restore(cr);
}
