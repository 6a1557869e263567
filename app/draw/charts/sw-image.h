/* PNG, SVG and PDF files of anything that cairo can draw. Usable from any thread. */
#pragma once

#include <cairo.h>
#include <gio/gio.h>

#define SW_IMAGE_MIN_SIDE 200
#define SW_IMAGE_MAX_SIDE 16384
#define SW_IMAGE_MAX_PIXELS 100000000

typedef enum {
  SW_IMAGE_PNG,
  SW_IMAGE_SVG,
  SW_IMAGE_PDF,
} SwImageFormat;

/* By the ending of `path`, in any case. The message lists the endings. */
gboolean sw_image_format_from_path(const char *path, SwImageFormat *format, GError **error);
/* Reads "1920x1080", or "1920" for a height of 0, and holds it against the limits. */
gboolean sw_image_parse_size(const char *text, guint *width, guint *height, GError **error);
/* A side of 0 is one that is still to be chosen. */
gboolean sw_image_check_size(guint width, guint height, GError **error);

typedef struct SwImage SwImage;

/* In pixels, or for a PDF in points. `title` goes into a PDF's properties. Until the image is
 * freed, its thread prints numbers with a decimal point, so that the locale leaves no trace. */
SwImage *sw_image_new(SwImageFormat format, double width, double height, const char *title);
void sw_image_free(SwImage *image);
cairo_t *sw_image_cairo(SwImage *image);
/* Ends the drawing and writes the file atomically. */
gboolean sw_image_save(SwImage *image, const char *path, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwImage, sw_image_free)
