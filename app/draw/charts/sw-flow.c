/* Sizes a report's surface, and keeps its place on it. */
#include "app/draw/charts/sw-flow.h"

#include "app/draw/charts/sw-box.h"
#include "app/draw/sw-phrases.h"

#include <cairo-pdf.h>
#include <glib/gi18n.h>
#include <math.h>

#define MARGIN 36.0
#define FOOTER_HEIGHT 40.0
#define POINTS_PER_UNIT 0.75
#define DEFAULT_PIXELS 1600
/* A picture is this many units wide; a poster up to WIDEST_POSTER, to hold more. */
#define PICTURE_WIDTH 1280.0
#define WIDEST_POSTER 1920.0
#define LOWEST_POSTER 560.0
#define SMALLEST_LEGIBLE_SCALE 0.9
#define MOST_PARAGRAPH_LINES 3

typedef struct {
  SwFlowKind kind;
  double width, height; /* in units */
  double scale;
} Format;

static void paint_background(const SwFlow *flow) {
  sw_set_colour(flow->cr, flow->theme->background);
  cairo_paint(flow->cr);
}

static double draw_line(const SwFlow *flow, const char *text, double x, double y,
                        const SwTextStyle *style) {
  g_autofree char *shown = sw_dup_in_order(text);
  return sw_text_draw(flow->cr, shown, x, y, style);
}

static void draw_footer(const SwFlow *flow) {
  double y = flow->bottom + FOOTER_HEIGHT / 2;
  SwTextStyle style = {.size = 9.5, .yalign = 0.5};
  sw_set_colour(flow->cr, flow->theme->dim_text);
  sw_text_draw(flow->cr, "Slotwise " SW_VERSION, flow->left, y, &style);
  if (flow->kind != SW_FLOW_PAGES)
    return;
  g_autofree char *page = g_strdup_printf(_("Page %u"), flow->page);
  style.xalign = 1;
  sw_text_draw(flow->cr, page, flow->left + flow->width, y, &style);
  style.xalign = 0.5;
  style.max_width = flow->width * 0.7;
  draw_line(flow, flow->title, flow->left + flow->width / 2, y, &style);
}

static SwFlow start_flow(const SwFlow *pattern, cairo_t *cr, const Format *format) {
  SwFlow flow = *pattern;
  flow.kind = format->kind;
  flow.cr = cr;
  flow.left = flow.y = MARGIN;
  flow.width = format->width - 2 * MARGIN;
  flow.bottom = format->height - FOOTER_HEIGHT;
  return flow;
}

static double measure(const SwFlow *pattern, const Format *format, SwComposeFunc compose,
                      gconstpointer contents) {
  g_autoptr(SwImage) nowhere = sw_image_new(SW_IMAGE_PNG, 1, 1, NULL);
  SwFlow flow = start_flow(pattern, sw_image_cairo(nowhere), format);
  cairo_clip(flow.cr);
  compose(&flow, contents);
  return flow.y + FOOTER_HEIGHT;
}

static Format page_format(SwPaper paper) {
  const double width = paper == SW_PAPER_LETTER ? 792 : 841.89;
  const double height = paper == SW_PAPER_LETTER ? 612 : 595.276;
  return (Format){SW_FLOW_PAGES, width / POINTS_PER_UNIT, height / POINTS_PER_UNIT,
                  POINTS_PER_UNIT};
}

static Format scroll_format(guint width) {
  double scale = width / PICTURE_WIDTH;
  double most_pixels = MIN(SW_IMAGE_MAX_SIDE, SW_IMAGE_MAX_PIXELS / width);
  return (Format){SW_FLOW_SCROLL, PICTURE_WIDTH, most_pixels / scale, scale};
}

/* Everything shrinks to fit more in, for as long as text stays legible. */
static Format poster_format(guint width, guint height, double wanted_height) {
  double largest = MIN(width / PICTURE_WIDTH, height / LOWEST_POSTER);
  double smallest = MIN(MAX(width / WIDEST_POSTER, SMALLEST_LEGIBLE_SCALE), largest);
  double scale = CLAMP(height / wanted_height, smallest, largest);
  return (Format){SW_FLOW_POSTER, width / scale, height / scale, scale};
}

static Format choose_format(const SwFlow *pattern, SwComposeFunc compose, gconstpointer contents) {
  const SwReportOptions *options = pattern->options;
  if (options->format == SW_IMAGE_PDF)
    return page_format(options->paper);

  guint width = options->width ? options->width : DEFAULT_PIXELS;
  Format format = scroll_format(width);
  double height = measure(pattern, &format, compose, contents);
  if (options->height != 0)
    return poster_format(width, options->height, height);
  format.height = MIN(format.height, ceil(height * format.scale) / format.scale);
  return format;
}

gboolean sw_flow_save(SwComposeFunc compose, gconstpointer contents, const char *title,
                      const SwReportOptions *options, const char *path, GCancellable *cancellable,
                      GError **error) {
  if (!sw_image_check_size(options->width, options->height, error))
    return FALSE;
  const SwFlow pattern = {.theme = sw_theme_get(FALSE),
                          .options = options,
                          .cancellable = cancellable,
                          .title = title,
                          .page = 1};
  Format format = choose_format(&pattern, compose, contents);
  double width = format.width * format.scale, height = format.height * format.scale;
  if (format.kind != SW_FLOW_PAGES) {
    width = round(width);
    height = round(height);
  }

  g_autoptr(SwImage) image = sw_image_new(options->format, width, height, title);
  SwFlow flow = start_flow(&pattern, sw_image_cairo(image), &format);
  cairo_scale(flow.cr, format.scale, format.scale);
  paint_background(&flow);
  /* A scroll must break off just where it did when it was measured. */
  double footer_top = flow.bottom;
  if (format.kind == SW_FLOW_SCROLL)
    flow.bottom = scroll_format((guint)width).height - FOOTER_HEIGHT;
  compose(&flow, contents);
  flow.bottom = footer_top;
  draw_footer(&flow);
  return !g_cancellable_set_error_if_cancelled(cancellable, error) &&
         sw_image_save(image, path, error);
}

double sw_flow_room(const SwFlow *flow) {
  return flow->bottom - flow->y;
}

void sw_flow_turn_page(SwFlow *flow) {
  g_assert(flow->kind == SW_FLOW_PAGES);
  draw_footer(flow);
  cairo_show_page(flow->cr);
  paint_background(flow);
  flow->page++;
  flow->y = MARGIN;
}

gboolean sw_flow_make_room(SwFlow *flow, double height) {
  if (g_cancellable_is_cancelled(flow->cancellable))
    return FALSE;
  if (flow->kind != SW_FLOW_PAGES)
    return height <= sw_flow_room(flow);
  if (height > sw_flow_room(flow) && flow->y > MARGIN)
    sw_flow_turn_page(flow);
  return TRUE;
}

SwFlow sw_flow_column(const SwFlow *flow, guint index, guint count) {
  SwFlow column = *flow;
  column.width = floor((flow->width - (count - 1) * SW_FLOW_GAP) / count);
  column.left += index * (column.width + SW_FLOW_GAP);
  return column;
}

PangoLayout *sw_flow_layout(const char *text, double size, gboolean bold, double width) {
  g_autofree char *shown = sw_dup_in_order(text);
  PangoLayout *layout = sw_text_layout(shown, &(SwTextStyle){size, bold, MAX(width, 1)});
  pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_NONE);
  pango_layout_set_wrap(layout, PANGO_WRAP_WORD_CHAR);
  return layout;
}

void sw_flow_show(const SwFlow *flow, PangoLayout *layout, double x, double y, SwColour colour) {
  sw_set_colour(flow->cr, colour);
  sw_layout_show(flow->cr, layout, x, y);
}

void sw_flow_heading(SwFlow *flow, const char *text, const char *aside) {
  const double baseline = flow->y + 19;
  sw_set_colour(flow->cr, flow->theme->text);
  double used = 12 + draw_line(flow, text, flow->left, baseline,
                               &(SwTextStyle){15, TRUE, flow->width, .yalign = 1});
  sw_set_colour(flow->cr, flow->theme->dim_text);
  if (aside && used < flow->width)
    draw_line(flow, aside, flow->left + used, baseline - 1,
              &(SwTextStyle){11, FALSE, flow->width - used, .yalign = 1});
  flow->y += SW_FLOW_HEADING_HEIGHT;
}

void sw_flow_paragraph(SwFlow *flow, const char *text, double size, gboolean bold,
                       SwColour colour) {
  if (!text || !*text)
    return;
  g_autofree char *one_line = g_strdelimit(g_strdup(text), "\r\n\t", ' ');
  g_autoptr(PangoLayout) layout = sw_flow_layout(one_line, size, bold, flow->width);
  pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
  pango_layout_set_height(layout, -MOST_PARAGRAPH_LINES);
  sw_flow_show(flow, layout, flow->left, flow->y, colour);
  flow->y += ceil(sw_layout_height(layout)) + 3;
}

void sw_flow_note(SwFlow *flow, const char *text) {
  sw_set_colour(flow->cr, flow->theme->dim_text);
  sw_text_draw(flow->cr, text, flow->left, flow->y + SW_FLOW_NOTE_HEIGHT - 2,
               &(SwTextStyle){11, FALSE, flow->width, .yalign = 1});
  flow->y += SW_FLOW_NOTE_HEIGHT;
}

void sw_flow_rule(const SwFlow *flow, double y) {
  SwPixelGrid pixels = sw_pixel_grid(flow->cr);
  sw_box_fill(flow->cr, sw_pixel_grid_snap(&pixels, (SwBox){flow->left, y, flow->width, 0.75}),
              flow->theme->rule);
}

void sw_flow_bookmark(const SwFlow *flow, const char *text) {
  if (flow->kind != SW_FLOW_PAGES)
    return;
  g_autofree char *link = g_strdup_printf("page=%u", flow->page);
  cairo_pdf_surface_add_outline(cairo_get_target(flow->cr), CAIRO_PDF_OUTLINE_ROOT, text, link, 0);
}
