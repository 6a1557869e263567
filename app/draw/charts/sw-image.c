/* Cairo surfaces that end up as files. */
#include "app/draw/charts/sw-image.h"

#include "app/draw/sw-numbers.h"
#include "app/draw/sw-theme.h"
#include "app/formats/sw-file.h"
#include "app/model/sw-suggest.h"

#include <cairo-pdf.h>
#include <cairo-svg.h>
#include <glib/gi18n.h>
#include <math.h>
#include <png.h>

struct SwImage {
  SwImageFormat format;
  GByteArray *bytes;
  cairo_surface_t *surface;
  cairo_t *cr;
  SwDecimalPoint *point;
};

gboolean sw_image_format_from_path(const char *path, SwImageFormat *format, GError **error) {
  static const char *const endings[] = {
      [SW_IMAGE_PNG] = ".png", [SW_IMAGE_SVG] = ".svg", [SW_IMAGE_PDF] = ".pdf"};
  const char *ending = strrchr(path, '.');
  for (guint i = 0; ending && i < G_N_ELEMENTS(endings); i++)
    if (g_ascii_strcasecmp(ending, endings[i]) == 0) {
      *format = i;
      return TRUE;
    }
  g_autofree char *name = g_filename_display_name(path);
  g_set_error(error, SW_ERROR, SW_ERROR_USAGE,
              _("“%s” does not say what kind of picture to write. End it in .png, .svg or .pdf."),
              name);
  return FALSE;
}

gboolean sw_image_check_size(guint width, guint height, GError **error) {
  const guint sides[] = {width, height};
  for (guint i = 0; i < G_N_ELEMENTS(sides); i++)
    if (sides[i] != 0 && (sides[i] < SW_IMAGE_MIN_SIDE || sides[i] > SW_IMAGE_MAX_SIDE)) {
      g_set_error(error, SW_ERROR, SW_ERROR_USAGE,
                  _("A side of a picture cannot be %u pixels. Choose from %d to %d."), sides[i],
                  SW_IMAGE_MIN_SIDE, SW_IMAGE_MAX_SIDE);
      return FALSE;
    }
  if (width * height > SW_IMAGE_MAX_PIXELS) {
    g_set_error(error, SW_ERROR, SW_ERROR_USAGE,
                _("A picture of %u × %u pixels is too large. Keep it within %d megapixels."), width,
                height, SW_IMAGE_MAX_PIXELS / 1000000);
    return FALSE;
  }
  return TRUE;
}

gboolean sw_image_parse_size(const char *text, guint *width, guint *height, GError **error) {
  g_autofree char *shown = sw_excerpt(text);
  g_auto(GStrv) parts = g_regex_split_simple("[xX×]", shown, 0, 0);
  guint64 sides[2] = {0, 0};
  guint n_parts = g_strv_length(parts);
  gboolean valid = n_parts == 1 || n_parts == 2;
  for (guint i = 0; valid && i < n_parts; i++)
    valid = g_ascii_string_to_unsigned(g_strstrip(parts[i]), 10, 1, G_MAXUINT, &sides[i], NULL);
  if (!valid) {
    g_set_error(error, SW_ERROR, SW_ERROR_USAGE,
                _("“%s” is not a size. Give it in pixels, as in 1920x1080, or the width alone."),
                shown);
    return FALSE;
  }
  *width = (guint)sides[0];
  *height = (guint)sides[1];
  return sw_image_check_size(*width, *height, error);
}

static cairo_status_t append_bytes(void *bytes, const unsigned char *data, unsigned int length) {
  g_byte_array_append(bytes, data, length);
  return CAIRO_STATUS_SUCCESS;
}

static cairo_surface_t *create_pdf(GByteArray *bytes, double width, double height,
                                   const char *title) {
  cairo_surface_t *surface =
      cairo_pdf_surface_create_for_stream(append_bytes, bytes, width, height);
  cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATOR, "Slotwise " SW_VERSION);
  /* With no date, one result always gives one file. */
  cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_CREATE_DATE, "");
  if (title && *title)
    cairo_pdf_surface_set_metadata(surface, CAIRO_PDF_METADATA_TITLE, title);
  return surface;
}

/* Whole-unit glyph positions suit a screen, but space letters unevenly at any other scale. This
 * holds for the text of the calling thread alone. */
static void set_text_for_screen(gboolean screen) {
  g_autoptr(PangoLayout) layout = sw_text_layout("", &(SwTextStyle){.size = 1});
  pango_context_set_round_glyph_positions(pango_layout_get_context(layout), screen);
}

SwImage *sw_image_new(SwImageFormat format, double width, double height, const char *title) {
  SwImage *image = g_new0(SwImage, 1);
  image->format = format;
  image->bytes = g_byte_array_new();
  switch (format) {
  case SW_IMAGE_PNG:
    image->surface =
        cairo_image_surface_create(CAIRO_FORMAT_RGB24, (int)round(width), (int)round(height));
    break;
  case SW_IMAGE_SVG:
    image->surface = cairo_svg_surface_create_for_stream(append_bytes, image->bytes, width, height);
    cairo_svg_surface_set_document_unit(image->surface, CAIRO_SVG_UNIT_PX);
    break;
  case SW_IMAGE_PDF:
    image->surface = create_pdf(image->bytes, width, height, title);
    break;
  }
  image->cr = cairo_create(image->surface);
  image->point = sw_decimal_point_new();
  set_text_for_screen(FALSE);
  return image;
}

void sw_image_free(SwImage *image) {
  set_text_for_screen(TRUE);
  sw_decimal_point_free(image->point);
  cairo_destroy(image->cr);
  cairo_surface_finish(image->surface);
  cairo_surface_destroy(image->surface);
  g_byte_array_unref(image->bytes);
  g_free(image);
}

cairo_t *sw_image_cairo(SwImage *image) {
  return image->cr;
}

static void append_png_bytes(png_structp png, png_bytep data, size_t length) {
  g_byte_array_append(png_get_io_ptr(png), data, (guint)length);
}

static void write_png(png_structp png, png_infop info, SwImage *image) {
  cairo_surface_t *surface = image->surface;
  int width = cairo_image_surface_get_width(surface);
  int height = cairo_image_surface_get_height(surface);
  gsize stride = cairo_image_surface_get_stride(surface);
  png_set_write_fn(png, image->bytes, append_png_bytes, NULL);
  png_set_filter(png, PNG_FILTER_TYPE_BASE, PNG_FILTER_NONE);
  png_set_compression_level(png, 3);
  png_set_IHDR(png, info, width, height, 8, PNG_COLOR_TYPE_RGB, PNG_INTERLACE_NONE,
               PNG_COMPRESSION_TYPE_BASE, PNG_FILTER_TYPE_BASE);
  png_write_info(png, info);
  /* Cairo's pixel is the integer 0x00RRGGBB. */
  png_set_filler(png, 0, G_BYTE_ORDER == G_BIG_ENDIAN ? PNG_FILLER_BEFORE : PNG_FILLER_AFTER);
  if (G_BYTE_ORDER == G_LITTLE_ENDIAN)
    png_set_bgr(png);
  cairo_surface_flush(surface);
  for (int row = 0; row < height; row++)
    png_write_row(png, cairo_image_surface_get_data(surface) + row * stride);
  png_write_end(png, info);
}

/* Cairo's own writer tries every filter on every row, which takes longer than all the drawing. */
static cairo_status_t encode_png(SwImage *image) {
  png_structp png = png_create_write_struct(PNG_LIBPNG_VER_STRING, NULL, NULL, NULL);
  png_infop info = png_create_info_struct(png);
  volatile cairo_status_t status = CAIRO_STATUS_NO_MEMORY;
  if (info) {
    if (setjmp(png_jmpbuf(png)) == 0) {
      write_png(png, info, image);
      status = CAIRO_STATUS_SUCCESS;
    }
  }
  png_destroy_write_struct(&png, &info);
  return status;
}

static cairo_status_t encode(SwImage *image) {
  if (cairo_status(image->cr) != CAIRO_STATUS_SUCCESS)
    return cairo_status(image->cr);
  if (image->format == SW_IMAGE_PNG)
    return encode_png(image);
  cairo_surface_finish(image->surface);
  return cairo_surface_status(image->surface);
}

gboolean sw_image_save(SwImage *image, const char *path, GError **error) {
  cairo_status_t status = encode(image);
  if (status != CAIRO_STATUS_SUCCESS) {
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, SW_ERROR, SW_ERROR_FAILED, _("Could not draw “%s”: %s."), name,
                cairo_status_to_string(status));
    return FALSE;
  }
  g_autoptr(GBytes) bytes = g_bytes_new_static(image->bytes->data, image->bytes->len);
  return sw_file_write(path, bytes, error);
}
