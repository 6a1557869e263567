/* Snaps boxes to pixels, and fills, outlines and hatches them. */
#include "app/draw/charts/sw-box.h"

#include <math.h>

#define HATCH_PITCH 6.0

SwPixelGrid sw_pixel_grid(cairo_t *cr) {
  cairo_surface_type_t type = cairo_surface_get_type(cairo_get_target(cr));
  if (type == CAIRO_SURFACE_TYPE_PDF || type == CAIRO_SURFACE_TYPE_SVG)
    return (SwPixelGrid){.pixel = 0.25};
  SwPixelGrid grid = {.pixel = 1};
  double unused = 0;
  cairo_device_to_user_distance(cr, &grid.pixel, &unused);
  cairo_device_to_user(cr, &grid.origin_x, &grid.origin_y);
  return grid;
}

static double snap(double value, double origin, double pixel) {
  return origin + floor((value - origin) / pixel + 0.5) * pixel;
}

SwBox sw_pixel_grid_snap(const SwPixelGrid *grid, SwBox box) {
  double x = snap(box.x, grid->origin_x, grid->pixel);
  double y = snap(box.y, grid->origin_y, grid->pixel);
  double right = snap(box.x + box.width, grid->origin_x, grid->pixel);
  double bottom = snap(box.y + box.height, grid->origin_y, grid->pixel);
  return (SwBox){x, y, MAX(right - x, grid->pixel), MAX(bottom - y, grid->pixel)};
}

void sw_box_add_path(cairo_t *cr, SwBox box) {
  cairo_rectangle(cr, box.x, box.y, box.width, box.height);
}

void sw_box_fill(cairo_t *cr, SwBox box, SwColour colour) {
  sw_set_colour(cr, colour);
  sw_box_add_path(cr, box);
  cairo_fill(cr);
}

void sw_box_outline(cairo_t *cr, SwBox box, SwColour colour, double line_width) {
  sw_set_colour(cr, colour);
  cairo_set_line_width(cr, line_width);
  cairo_rectangle(cr, box.x + line_width / 2, box.y + line_width / 2,
                  MAX(box.width - line_width, 0), box.height - line_width);
  cairo_stroke(cr);
}

void sw_box_hatch(cairo_t *cr, SwBox box, SwColour colour) {
  cairo_save(cr);
  sw_box_add_path(cr, box);
  cairo_clip(cr);
  double start = floor((box.x - box.height) / HATCH_PITCH) * HATCH_PITCH;
  for (guint i = 0; start + i * HATCH_PITCH < box.x + box.width; i++) {
    cairo_move_to(cr, start + i * HATCH_PITCH, box.y + box.height);
    cairo_rel_line_to(cr, box.height, -box.height);
  }
  sw_set_colour(cr, colour);
  cairo_set_line_width(cr, 1.2);
  cairo_stroke(cr);
  cairo_restore(cr);
}

SwPixels sw_pixels_begin(cairo_t *cr) {
  cairo_surface_t *surface = cairo_get_target(cr);
  cairo_surface_flush(surface);
  SwPixels pixels = {surface, (guint32 *)cairo_image_surface_get_data(surface),
                     cairo_image_surface_get_width(surface),
                     cairo_image_surface_get_height(surface),
                     cairo_image_surface_get_stride(surface) / (int)sizeof(guint32)};
  cairo_matrix_t shift;
  cairo_get_matrix(cr, &shift);
  cairo_surface_get_device_scale(surface, &pixels.scale, NULL);
  pixels.left = shift.x0 * pixels.scale;
  pixels.top = shift.y0 * pixels.scale;
  return pixels;
}

static guint32 to_byte(double channel) {
  return (guint32)lround(channel * G_MAXUINT16) >> 8;
}

guint32 sw_colour_to_pixel(SwColour colour) {
  return 0xffU << 24 | to_byte(colour.red) << 16 | to_byte(colour.green) << 8 |
         to_byte(colour.blue);
}

static int to_edge(double position, int size) {
  return (int)CLAMP(position + 0.5, 0, size);
}

void sw_pixels_fill(const SwPixels *pixels, SwBox box, guint32 pixel) {
  double x = pixels->left + box.x * pixels->scale, y = pixels->top + box.y * pixels->scale;
  int left = to_edge(x, pixels->width),
      right = to_edge(x + box.width * pixels->scale, pixels->width);
  int top = to_edge(y, pixels->height),
      bottom = to_edge(y + box.height * pixels->scale, pixels->height);
  gsize stride = pixels->stride;
  /* Most boxes are a pixel or two wide. */
  for (int column = left; column < right; column++)
    for (int row = top; row < bottom; row++)
      pixels->data[row * stride + column] = pixel;
}

void sw_pixels_end(const SwPixels *pixels) {
  cairo_surface_mark_dirty(pixels->surface);
}
