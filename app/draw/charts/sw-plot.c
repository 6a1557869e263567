/* A plot's contents, and how they are put into words. */
#include "app/draw/charts/sw-plot-private.h"

#include "app/draw/sw-numbers.h"

#include <glib/gi18n.h>
#include <math.h>

static void clear_series(gpointer data) {
  SwPlotSeries *series = data;
  g_free(series->name);
  g_array_unref(series->points);
}

static void clear_level(gpointer level) {
  g_free(((SwPlotLevel *)level)->label);
}

SwPlot *sw_plot_new(const char *title, const char *x_label, const char *y_label) {
  SwPlot *plot = g_atomic_rc_box_new0(SwPlot);
  plot->title = g_strdup(title);
  plot->scales[SW_PLOT_X] = (SwPlotScale){g_strdup(x_label), g_strdup(""), INFINITY, -INFINITY};
  plot->scales[SW_PLOT_Y] = (SwPlotScale){g_strdup(y_label), g_strdup(""), INFINITY, -INFINITY};
  plot->series = g_array_new(FALSE, FALSE, sizeof(SwPlotSeries));
  g_array_set_clear_func(plot->series, clear_series);
  plot->levels = g_array_new(FALSE, FALSE, sizeof(SwPlotLevel));
  g_array_set_clear_func(plot->levels, clear_level);
  return plot;
}

SwPlot *sw_plot_ref(SwPlot *plot) {
  return g_atomic_rc_box_acquire(plot);
}

static void clear_plot(gpointer data) {
  SwPlot *plot = data;
  g_free(plot->title);
  for (guint axis = 0; axis < G_N_ELEMENTS(plot->scales); axis++) {
    g_free(plot->scales[axis].label);
    g_free(plot->scales[axis].unit);
  }
  g_array_unref(plot->series);
  g_array_unref(plot->levels);
}

void sw_plot_unref(SwPlot *plot) {
  g_atomic_rc_box_release_full(plot, clear_plot);
}

guint sw_plot_add_series(SwPlot *plot, const char *name, SwPlotStyle style) {
  SwPlotSeries series = {g_strdup(name), style, g_array_new(FALSE, FALSE, sizeof(SwPlotPoint))};
  g_array_append_val(plot->series, series);
  return plot->series->len - 1;
}

void sw_plot_add_point(SwPlot *plot, guint series, double x, double y) {
  sw_plot_add_interval(plot, series, x, y, 0);
}

void sw_plot_add_interval(SwPlot *plot, guint series, double x, double y, double error) {
  g_return_if_fail(series < plot->series->len);
  if (!isfinite(x) || !isfinite(y))
    return;
  SwPlotPoint point = {x, y, isfinite(error) ? fabs(error) : 0};
  g_array_append_val(g_array_index(plot->series, SwPlotSeries, series).points, point);
  sw_plot_include(plot, SW_PLOT_X, x);
  sw_plot_include(plot, SW_PLOT_Y, y - point.error);
  sw_plot_include(plot, SW_PLOT_Y, y + point.error);
}

void sw_plot_mark_level(SwPlot *plot, SwPlotAxis axis, double value, const char *label) {
  if (!isfinite(value))
    return;
  SwPlotLevel level = {axis, value, g_strdup(label)};
  g_array_append_val(plot->levels, level);
  sw_plot_include(plot, axis, value);
}

void sw_plot_include(SwPlot *plot, SwPlotAxis axis, double value) {
  if (!isfinite(value))
    return;
  plot->scales[axis].low = MIN(plot->scales[axis].low, value);
  plot->scales[axis].high = MAX(plot->scales[axis].high, value);
}

void sw_plot_share_scale(SwPlot *const *plots, guint n_plots, SwPlotAxis axis) {
  for (guint i = 0; i < n_plots; i++)
    for (guint other = 0; other < n_plots; other++) {
      sw_plot_include(plots[i], axis, plots[other]->scales[axis].low);
      sw_plot_include(plots[i], axis, plots[other]->scales[axis].high);
    }
}

void sw_plot_set_whole(SwPlot *plot, SwPlotAxis axis) {
  plot->scales[axis].whole = TRUE;
}

void sw_plot_set_unit(SwPlot *plot, SwPlotAxis axis, const char *unit) {
  g_free(plot->scales[axis].unit);
  plot->scales[axis].unit = g_strdup(unit ? unit : "");
}

void sw_plot_set_compact(SwPlot *plot, gboolean compact) {
  plot->compact = compact;
}

static void append_value(GString *text, const SwPlotScale *scale, const char *before,
                         double value) {
  g_autofree char *number = sw_dup_decimal(value, fabs(value) < 1 ? 3 : 2);
  g_string_append_printf(text, "%s%s%s", before, number, scale->unit);
}

static void append_coordinate(GString *text, const SwPlotScale *scale, double value) {
  if (text->len > 0)
    g_string_append_c(text, '\n');
  if (scale->label)
    g_string_append(text, scale->label);
  append_value(text, scale, scale->label ? ": " : "", value);
}

char *sw_plot_dup_point_text(const SwPlot *plot, const SwPlotSeries *series,
                             const SwPlotPoint *point) {
  GString *text = g_string_new(series->name);
  append_coordinate(text, &plot->scales[SW_PLOT_X], point->x);
  append_coordinate(text, &plot->scales[SW_PLOT_Y], point->y);
  if (point->error > 0)
    append_value(text, &plot->scales[SW_PLOT_Y], " ± ", point->error);
  return g_string_free(text, FALSE);
}

static void append_course(GString *text, const SwPlot *plot, const SwPlotSeries *series) {
  const SwPlotScale *scale = &plot->scales[SW_PLOT_Y];
  const SwPlotPoint *points = (const SwPlotPoint *)series->points->data;
  g_autoptr(GString) first = g_string_new(NULL);
  g_autoptr(GString) last = g_string_new(NULL);
  append_value(first, scale, "", points[0].y);
  append_value(last, scale, "", points[series->points->len - 1].y);
  if (text->len > 0)
    g_string_append_c(text, '\n');
  const char *name = series->name ? series->name : scale->label ? scale->label : _("The line");
  /* Translators: a line of a plot, and its first and last values. */
  g_string_append_printf(text, _("%s runs from %s to %s."), name, first->str, last->str);
}

char *sw_plot_describe(const SwPlot *plot) {
  GString *text = g_string_new(plot->title);
  for (guint i = 0; i < plot->series->len; i++) {
    const SwPlotSeries *series = &g_array_index(plot->series, SwPlotSeries, i);
    if (series->points->len > 0)
      append_course(text, plot, series);
  }
  return g_string_free(text, FALSE);
}
