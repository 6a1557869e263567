/* Lines, nodes and badges. */
#include "app/draw/map/sw-map-symbols.h"

#define MARK_RADIUS 6.5

static void stroke(cairo_t *cr, SwPen pen) {
  double dashed[] = {2 + 1.6 * pen.width, 2 + pen.width}, dotted[] = {0.01, 1.5 + 1.8 * pen.width};
  if (pen.kind != SW_LINE_SOLID)
    cairo_set_dash(cr, pen.kind == SW_LINE_DASHED ? dashed : dotted, 2, 0);
  cairo_set_line_cap(cr, pen.kind == SW_LINE_DOTTED ? CAIRO_LINE_CAP_ROUND : CAIRO_LINE_CAP_BUTT);
  cairo_set_line_width(cr, pen.width);
  sw_set_colour(cr, pen.colour);
  cairo_stroke(cr);
  if (pen.kind != SW_LINE_SOLID)
    cairo_set_dash(cr, NULL, 0, 0);
}

void sw_symbol_line(cairo_t *cr, const SwCurve *curve, SwPen pen) {
  cairo_move_to(cr, curve->from.x, curve->from.y);
  if (curve->straight) {
    cairo_line_to(cr, curve->to.x, curve->to.y);
  } else {
    SwVec first = sw_vec_mix(curve->from, curve->control, 2.0 / 3);
    SwVec second = sw_vec_mix(curve->to, curve->control, 2.0 / 3);
    cairo_curve_to(cr, first.x, first.y, second.x, second.y, curve->to.x, curve->to.y);
  }
  stroke(cr, pen);
}

void sw_symbol_arrow(cairo_t *cr, const SwCurve *curve, SwColour colour) {
  SwVec middle = sw_curve_at(curve, 0.5), way = sw_vec_sub(curve->to, curve->from);
  cairo_save(cr);
  cairo_translate(cr, middle.x, middle.y);
  cairo_rotate(cr, atan2(way.y, way.x));
  cairo_move_to(cr, 6, 0);
  cairo_line_to(cr, -5, 5);
  cairo_line_to(cr, -5, -5);
  sw_set_colour(cr, colour);
  cairo_fill(cr);
  cairo_restore(cr);
}

void sw_symbol_disc(cairo_t *cr, SwVec centre, double radius, SwColour colour) {
  cairo_arc(cr, centre.x, centre.y, radius, 0, 2 * G_PI);
  sw_set_colour(cr, colour);
  cairo_fill(cr);
}

void sw_symbol_ring(cairo_t *cr, SwVec centre, double radius, SwPen pen) {
  cairo_arc(cr, centre.x, centre.y, radius, 0, 2 * G_PI);
  stroke(cr, pen);
}

/* Two fills are quicker than a fill and a stroke. */
void sw_symbol_node(cairo_t *cr, SwVec centre, double radius, SwColour fill, SwColour outline) {
  sw_symbol_disc(cr, centre, radius, outline);
  if (radius >= 2.2)
    sw_symbol_disc(cr, centre, radius - (0.6 + radius * 0.18), fill);
}

void sw_symbol_mark(cairo_t *cr, const SwTheme *theme, SwVec centre, SwMapMark mark) {
  SwColour fill = mark == SW_MAP_MARK_CUT ? theme->danger : theme->success;
  sw_symbol_disc(cr, centre, MARK_RADIUS + 1.2, theme->land);
  sw_symbol_disc(cr, centre, MARK_RADIUS, fill);
  for (int arm = 0; arm < 2; arm++) {
    SwVec reach = sw_vec_polar(3.8, arm * G_PI_2 + (mark == SW_MAP_MARK_CUT ? G_PI_4 : 0));
    SwCurve line = sw_curve_new(sw_vec_sub(centre, reach), sw_vec_add(centre, reach), 0);
    sw_symbol_line(cr, &line, (SwPen){theme->land, 1.7});
  }
}

SwColour sw_symbol_node_outline(const SwTheme *theme) {
  return sw_colour_mix(theme->text, theme->link, 0.25);
}

SwPen sw_symbol_bottleneck_pen(const SwTheme *theme, double width) {
  SwColour amber = theme->dark ? (SwColour){0.72, 0.36, 0.12, 1} : (SwColour){1, 0.76, 0.36, 1};
  return (SwPen){amber, width * 1.6 + 3};
}
