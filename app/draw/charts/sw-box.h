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

/* An ARGB32 image, to be filled with no call to cairo between the beginning and the end. */
typedef struct {
  cairo_surface_t *surface;
  guint32 *data;
  int width, height, stride; /* in pixels */
  double scale, left, top;   /* from cairo's units to those */
} SwPixels;

SwPixels sw_pixels_begin(cairo_t *cr);
/* Of an opaque colour, as cairo would store it. */
guint32 sw_colour_to_pixel(SwColour colour);
void sw_pixels_fill(const SwPixels *pixels, SwBox box, guint32 pixel);
void sw_pixels_end(const SwPixels *pixels);
