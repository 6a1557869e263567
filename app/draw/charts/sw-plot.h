/* Line and step plots, with round axes, a legend, error bars and marked levels. All text is
 * plain, and is copied. Points that are not finite are left out. */
#pragma once

#include "app/draw/charts/sw-image.h"
#include "app/draw/sw-theme.h"

typedef struct SwPlot SwPlot;

typedef enum {
  SW_PLOT_X,
  SW_PLOT_Y,
} SwPlotAxis;

typedef enum {
  SW_PLOT_LINE = 0,
  SW_PLOT_STEP = 1 << 0,    /* each value holds until the next x */
  SW_PLOT_DASHED = 1 << 1,  /* for bounds and baselines */
  SW_PLOT_MARKERS = 1 << 2, /* a shape on each point, another for each series */
} SwPlotStyle;

/* Each text may be NULL. */
SwPlot *sw_plot_new(const char *title, const char *x_label, const char *y_label);
SwPlot *sw_plot_ref(SwPlot *plot);
void sw_plot_unref(SwPlot *plot);

/* Returns the series' index, which also picks its colour. One with a NULL name stays out of the
 * legend. Add its points by rising x. */
guint sw_plot_add_series(SwPlot *plot, const char *name, SwPlotStyle style);
void sw_plot_add_point(SwPlot *plot, guint series, double x, double y);
/* With an error bar from y - `error` to y + `error`. */
void sw_plot_add_interval(SwPlot *plot, guint series, double x, double y, double error);

/* A labelled line across the plot at `value` on `axis`, such as the edge of the band. */
void sw_plot_mark_level(SwPlot *plot, SwPlotAxis axis, double value, const char *label);
/* Makes the axis reach `value`: for a zero line, say. */
void sw_plot_include(SwPlot *plot, SwPlotAxis axis, double value);
/* Gives all the plots one scale on `axis`, which holds what each of them has so far. */
void sw_plot_share_scale(SwPlot *const *plots, guint n_plots, SwPlotAxis axis);
/* Ticks on whole numbers only, for counts. */
void sw_plot_set_whole(SwPlot *plot, SwPlotAxis axis);
/* Follows each tick's number, as "%" or " s" would. */
void sw_plot_set_unit(SwPlot *plot, SwPlotAxis axis, const char *unit);
/* For a box from about 160 x 70: no title, no axis labels, few ticks and small text. */
void sw_plot_set_compact(SwPlot *plot, gboolean compact);

/* Draws into 0, 0, `width`, `height` and paints no background. O(points). */
void sw_plot_draw(const SwPlot *plot, cairo_t *cr, const SwTheme *theme, double width,
                  double height);
/* The plot in a sentence or two, for a screen reader. */
char *sw_plot_describe(const SwPlot *plot);
/* The point near (x, y) in a drawing of that size, in words; NULL if there is none. */
char *sw_plot_describe_point(const SwPlot *plot, double width, double height, double x, double y);

/* Writes the plots as one picture, `columns` to a row under `title` (may be NULL), atomically.
 * The ending of `path` picks PNG, SVG or PDF. */
gboolean sw_plot_save(SwPlot *const *plots, guint n_plots, guint columns, const char *title,
                      const char *path, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwPlot, sw_plot_unref)
