/* How blocks and ranges look. The chart, its legend and the bars in tables share it. */
#pragma once

#include "app/draw/charts/sw-box.h"

typedef struct {
  SwBox box;
  const char *label; /* shown if it fits; may be NULL */
  guint series;      /* its colour */
  gboolean backup, pinned, selected;
  gboolean faded; /* something else is selected */
} SwBlockShape;

/* Draws many at once, with a few fills for each colour. */
void sw_paint_blocks(cairo_t *cr, const SwTheme *theme, const SwBlockShape *blocks, guint n_blocks);
/* The same, several times as fast for thin blocks. `cr` is on an ARGB32 image, with no clip and no
 * transformation but a shift and the device's scale; the boxes are on whole pixels. */
void sw_paint_blocks_on_picture(cairo_t *cr, const SwTheme *theme, const SwBlockShape *blocks,
                                guint n_blocks);
void sw_paint_reserved(cairo_t *cr, const SwTheme *theme, SwBox box);
/* Each box is the room that a guard band takes on its bar. */
void sw_paint_guards(cairo_t *cr, const SwTheme *theme, const SwBox *boxes, guint n_boxes);
void sw_paint_down(cairo_t *cr, const SwTheme *theme, SwBox bar);

typedef enum {
  SW_LEVEL_BOUND,
  SW_LEVEL_BAND_EDGE,
} SwLevel;

SwColour sw_level_colour(const SwTheme *theme, SwLevel level);
void sw_paint_level(cairo_t *cr, const SwTheme *theme, SwLevel level, double x, double top,
                    double bottom);
