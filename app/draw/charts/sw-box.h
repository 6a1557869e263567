/* The rectangles of which charts, plots and tables are made. */
#pragma once

#include "app/draw/sw-theme.h"

typedef struct {
  double x, y, width, height;
} SwBox;

/* Puts edges on whole pixels, which is both sharper and faster. */
typedef struct {
  double pixel; /* in cairo's units */
  double origin_x, origin_y;
} SwPixelGrid;

SwPixelGrid sw_pixel_grid(cairo_t *cr);
/* At least a pixel each way. */
SwBox sw_pixel_grid_snap(const SwPixelGrid *grid, SwBox box);

void sw_box_add_path(cairo_t *cr, SwBox box);
void sw_box_fill(cairo_t *cr, SwBox box, SwColour colour);
/* The line lies just inside the box. */
void sw_box_outline(cairo_t *cr, SwBox box, SwColour colour, double line_width);
/* Diagonal lines that join up from one box to the next. */
void sw_box_hatch(cairo_t *cr, SwBox box, SwColour colour);
