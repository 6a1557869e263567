/* Lays out a plot and draws it. */
#include "app/draw/charts/sw-plot-private.h"

#include "app/draw/charts/sw-box.h"
#include "app/draw/charts/sw-ticks.h"

#include <math.h>

#define TITLE_HEIGHT 24.0
#define SAMPLE_WIDTH 22.0
#define MARKER_RADIUS 3.4
#define POINTER_REACH 14.0

typedef struct {
  SwTicks ticks;
  double low, high;
} Axis;

typedef struct {
  const SwPlot *plot;
  double width, height;
  double text_size, line_height;
  double legend_top;
  SwBox area;
  Axis axes[2];
} Layout;

static const SwPlotSeries *series_at(const SwPlot *plot, guint index) {
  return &g_array_index(plot->series, SwPlotSeries, index);
}

static double x_of(const Layout *layout, double x) {
  const Axis *axis = &layout->axes[SW_PLOT_X];
  return layout->area.x + layout->area.width * (x - axis->low) / (axis->high - axis->low);
}

static double y_of(const Layout *layout, double y) {
  const Axis *axis = &layout->axes[SW_PLOT_Y];
  return layout->area.y + layout->area.height * (axis->high - y) / (axis->high - axis->low);
}

static char *dup_tick_label(const Layout *layout, SwPlotAxis axis, guint index) {
  g_autofree char *number = sw_ticks_dup_label(&layout->axes[axis].ticks, index);
  return g_strconcat(number, layout->plot->scales[axis].unit, NULL);
}

static Axis round_axis(const SwPlotScale *scale, double intervals) {
  gboolean empty = scale->low > scale->high;
  SwTicks ticks =
      sw_ticks_around(empty ? 0 : scale->low, empty ? 0 : scale->high, intervals, scale->whole);
  return (Axis){ticks, sw_ticks_value(&ticks, 0), sw_ticks_value(&ticks, ticks.count - 1)};
}

/* The lines span the whole width, with `margin` of it spare at each end for markers. */
static Axis tight_axis(const SwPlotScale *scale, double intervals, double margin) {
  double span = scale->high - scale->low;
  if (span <= fabs(scale->high) * 1e-9 || !isfinite(span))
    return round_axis(scale, intervals);
  return (Axis){sw_ticks_within(scale->low, scale->high, intervals, scale->whole),
                scale->low - span * margin, scale->high + span * margin};
}

static void add_marker(cairo_t *cr, guint shape, double x, double y) {
  static const struct {
    guint corners;
    double turn, scale;
  } shapes[] = {{16, 0, 1}, {4, 0.125, 1.3}, {3, 0.75, 1.35}, {4, 0, 1.3}, {3, 0.25, 1.35}};
  shape %= G_N_ELEMENTS(shapes);
  double radius = MARKER_RADIUS * shapes[shape].scale;
  cairo_new_sub_path(cr);
  for (guint i = 0; i < shapes[shape].corners; i++) {
    double angle = 2 * G_PI * (shapes[shape].turn + (double)i / shapes[shape].corners);
    cairo_line_to(cr, x + radius * cos(angle), y + radius * sin(angle));
  }
  cairo_close_path(cr);
}

static void stroke_line(cairo_t *cr, double width, gboolean dashed) {
  const double dashes[] = {5, 4};
  cairo_set_line_width(cr, width);
  cairo_set_dash(cr, dashes, dashed ? G_N_ELEMENTS(dashes) : 0, 0);
  cairo_stroke(cr);
}

static void draw_sample(cairo_t *cr, const SwPlotSeries *series, guint index, double x, double y) {
  cairo_move_to(cr, x, y);
  cairo_rel_line_to(cr, SAMPLE_WIDTH - 6, 0);
  stroke_line(cr, 2, series->style & SW_PLOT_DASHED);
  if (series->style & SW_PLOT_MARKERS)
    add_marker(cr, index, x + (SAMPLE_WIDTH - 6) / 2, y);
  cairo_fill(cr);
}

/* Returns its height. With no `cr` it only measures. */
static double flow_legend(const Layout *layout, cairo_t *cr, const SwTheme *theme) {
  const double left = 4;
  const SwTextStyle style = {layout->text_size, .yalign = 0.5,
                             .max_width = MAX(layout->width - SAMPLE_WIDTH - left, 1)};
  double x = left, height = 0;
  for (guint i = 0; i < layout->plot->series->len; i++) {
    const SwPlotSeries *series = series_at(layout->plot, i);
    if (!series->name)
      continue;
    double width = SAMPLE_WIDTH + sw_text_width(series->name, &style);
    if (height == 0 || x + width > layout->width) {
      x = left;
      height += layout->line_height;
    }
    if (cr) {
      double y = layout->legend_top + height - layout->line_height / 2;
      sw_set_colour(cr, sw_theme_series(theme, i));
      draw_sample(cr, series, i, x, y);
      sw_set_colour(cr, layout->plot->compact ? theme->dim_text : theme->text);
      sw_text_draw(cr, series->name, x + SAMPLE_WIDTH, y, &style);
    }
    x += width + layout->text_size;
  }
  return height;
}

static double widest_tick(const Layout *layout, SwPlotAxis axis) {
  double widest = 0;
  for (guint i = 0; i < layout->axes[axis].ticks.count; i++) {
    g_autofree char *label = dup_tick_label(layout, axis, i);
    widest = MAX(widest, sw_text_width(label, &(SwTextStyle){.size = layout->text_size}));
  }
  return widest;
}

static gboolean shows_label(const SwPlot *plot, SwPlotAxis axis) {
  return !plot->compact && plot->scales[axis].label;
}

/* Long labels get fewer ticks. The last may be pushed in by half its width. */
static void choose_x_axis(Layout *layout) {
  const SwPlotScale *scale = &layout->plot->scales[SW_PLOT_X];
  double margin = layout->plot->compact ? 0 : 0.03, width = layout->area.width;
  double intervals = CLAMP(width / 44, 2, 12);
  layout->axes[SW_PLOT_X] = tight_axis(scale, intervals, margin);
  double legible = width / (1.5 * widest_tick(layout, SW_PLOT_X) + 4);
  if (legible < intervals)
    layout->axes[SW_PLOT_X] = tight_axis(scale, MAX(legible, 2), margin);
}

static Layout lay_out(const SwPlot *plot, double width, double height) {
  Layout layout = {plot, width, height, .text_size = plot->compact ? 9.5 : 11};
  layout.line_height = round(layout.text_size * 1.6);
  layout.legend_top = plot->title && !plot->compact ? TITLE_HEIGHT : 0;

  double top = layout.legend_top + flow_legend(&layout, NULL, NULL) + layout.line_height / 2;
  double bottom = height - layout.line_height * (shows_label(plot, SW_PLOT_X) ? 2.2 : 1);
  layout.area.y = round(top);
  layout.area.height = MAX(round(bottom - top), 1);
  layout.axes[SW_PLOT_Y] =
      round_axis(&plot->scales[SW_PLOT_Y], CLAMP(layout.area.height / 30, 1.5, 9));

  double left = widest_tick(&layout, SW_PLOT_Y) + 8;
  layout.area.x = round(left + (shows_label(plot, SW_PLOT_Y) ? layout.line_height + 2 : 0));
  layout.area.width = MAX(round(width - layout.area.x - 8), 1);
  choose_x_axis(&layout);
  return layout;
}

static void draw_ticks(const Layout *layout, cairo_t *cr, const SwTheme *theme, SwPlotAxis axis) {
  const SwBox area = layout->area;
  const SwTextStyle style = {layout->text_size, .xalign = axis == SW_PLOT_X ? 0.5 : 1,
                             .yalign = 0.5};
  SwPixelGrid pixels = sw_pixel_grid(cr);
  for (guint i = 0; i < layout->axes[axis].ticks.count; i++) {
    double value = sw_ticks_value(&layout->axes[axis].ticks, i);
    g_autofree char *label = dup_tick_label(layout, axis, i);
    SwBox line;
    sw_set_colour(cr, theme->dim_text);
    if (axis == SW_PLOT_X) {
      double x = x_of(layout, value), half = sw_text_width(label, &style) / 2;
      line = (SwBox){x - 0.5, area.y + area.height, 1, 3};
      sw_text_draw(cr, label, MIN(x, layout->width - half), line.y + layout->line_height * 0.62,
                   &style);
    } else {
      line = (SwBox){area.x, y_of(layout, value) - 0.5, area.width, 1};
      sw_text_draw(cr, label, area.x - 6, line.y, &style);
    }
    gboolean strong = axis == SW_PLOT_X || value == 0;
    sw_box_fill(cr, sw_pixel_grid_snap(&pixels, line), strong ? theme->dim_text : theme->rule);
  }
}

static void draw_titles(const Layout *layout, cairo_t *cr, const SwTheme *theme) {
  const SwPlot *plot = layout->plot;
  const SwBox area = layout->area;
  sw_set_colour(cr, theme->text);
  if (layout->legend_top > 0)
    sw_text_draw(cr, plot->title, 4, 2, &(SwTextStyle){13, TRUE, MAX(layout->width - 8, 1)});

  sw_set_colour(cr, theme->dim_text);
  if (shows_label(plot, SW_PLOT_X))
    sw_text_draw(cr, plot->scales[SW_PLOT_X].label, area.x + area.width / 2, layout->height - 2,
                 &(SwTextStyle){layout->text_size, FALSE, area.width, 0.5, 1});
  if (shows_label(plot, SW_PLOT_Y)) {
    double middle = area.y + area.height / 2;
    cairo_save(cr);
    cairo_translate(cr, 2, middle);
    cairo_rotate(cr, -G_PI / 2);
    double room = MAX(2 * MIN(middle - layout->legend_top, layout->height - middle), 1);
    sw_text_draw(cr, plot->scales[SW_PLOT_Y].label, 0, 0,
                 &(SwTextStyle){layout->text_size, FALSE, room, 0.5, 0});
    cairo_restore(cr);
  }
}

/* Labels keep to the inside: above left for a height, and low down for a place along x. */
static void draw_level(const Layout *layout, cairo_t *cr, const SwTheme *theme,
                       const SwPlotLevel *level) {
  const SwBox area = layout->area;
  SwTextStyle style = {layout->text_size, .max_width = area.width, .yalign = 1};
  double x, y;
  if (level->axis == SW_PLOT_Y) {
    x = area.x + 4;
    y = y_of(layout, level->value);
    cairo_move_to(cr, area.x, round(y) - 0.5);
    cairo_rel_line_to(cr, area.width, 0);
    style.yalign = y - area.y < layout->line_height ? 0 : 1;
    y += style.yalign == 0 ? 1 : -2;
  } else {
    x = x_of(layout, level->value);
    y = area.y + area.height - 2;
    cairo_move_to(cr, round(x) - 0.5, area.y);
    cairo_rel_line_to(cr, 0, area.height);
    style.xalign = x > area.x + area.width / 2 ? 1 : 0;
    x += style.xalign == 0 ? 5 : -5;
  }
  sw_set_colour(cr, theme->text);
  stroke_line(cr, 1, TRUE);
  if (level->label)
    sw_text_draw(cr, level->label, x, y, &style);
}

static void draw_error_bars(const Layout *layout, cairo_t *cr, const SwPlotSeries *series) {
  const double cap = 3;
  for (guint i = 0; i < series->points->len; i++) {
    SwPlotPoint point = g_array_index(series->points, SwPlotPoint, i);
    if (point.error == 0)
      continue;
    double x = x_of(layout, point.x);
    const double ends[] = {y_of(layout, point.y - point.error),
                           y_of(layout, point.y + point.error)};
    cairo_move_to(cr, x, ends[0]);
    cairo_line_to(cr, x, ends[1]);
    for (guint end = 0; end < G_N_ELEMENTS(ends); end++) {
      cairo_move_to(cr, x - cap, ends[end]);
      cairo_rel_line_to(cr, 2 * cap, 0);
    }
  }
  stroke_line(cr, 1, FALSE);
}

static void draw_series(const Layout *layout, cairo_t *cr, guint index) {
  const SwPlotSeries *series = series_at(layout->plot, index);
  const SwPlotPoint *points = (const SwPlotPoint *)series->points->data;
  guint n_points = series->points->len;
  draw_error_bars(layout, cr, series);

  for (guint i = 0; i < n_points; i++) {
    if (i > 0 && series->style & SW_PLOT_STEP)
      cairo_line_to(cr, x_of(layout, points[i].x), y_of(layout, points[i - 1].y));
    cairo_line_to(cr, x_of(layout, points[i].x), y_of(layout, points[i].y));
  }
  stroke_line(cr, 2, series->style & SW_PLOT_DASHED);

  if (series->style & SW_PLOT_MARKERS || n_points == 1)
    for (guint i = 0; i < n_points; i++)
      add_marker(cr, index, x_of(layout, points[i].x), y_of(layout, points[i].y));
  cairo_fill(cr);
}

void sw_plot_draw(const SwPlot *plot, cairo_t *cr, const SwTheme *theme, double width,
                  double height) {
  Layout layout = lay_out(plot, width, height);
  cairo_save(cr);
  cairo_new_path(cr);
  cairo_set_line_join(cr, CAIRO_LINE_JOIN_ROUND);
  draw_titles(&layout, cr, theme);
  flow_legend(&layout, cr, theme);
  draw_ticks(&layout, cr, theme, SW_PLOT_Y);
  draw_ticks(&layout, cr, theme, SW_PLOT_X);
  for (guint i = 0; i < plot->levels->len; i++)
    draw_level(&layout, cr, theme, &g_array_index(plot->levels, SwPlotLevel, i));
  for (guint i = 0; i < plot->series->len; i++) {
    cairo_new_path(cr);
    sw_set_colour(cr, sw_theme_series(theme, i));
    draw_series(&layout, cr, i);
  }
  cairo_restore(cr);
}

char *sw_plot_describe_point(const SwPlot *plot, double width, double height, double x, double y) {
  Layout layout = lay_out(plot, width, height);
  const SwPlotSeries *nearest_series = NULL;
  const SwPlotPoint *nearest = NULL;
  double reach = POINTER_REACH;
  for (guint index = 0; index < plot->series->len; index++) {
    const SwPlotSeries *series = series_at(plot, index);
    for (guint i = 0; i < series->points->len; i++) {
      const SwPlotPoint *point = &g_array_index(series->points, SwPlotPoint, i);
      double distance = hypot(x_of(&layout, point->x) - x, y_of(&layout, point->y) - y);
      if (distance <= reach) {
        reach = distance;
        nearest = point;
        nearest_series = series;
      }
    }
  }
  return nearest ? sw_plot_dup_point_text(plot, nearest_series, nearest) : NULL;
}
