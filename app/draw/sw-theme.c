/* The light and dark palettes, and small helpers for colour and text. */
#include "app/draw/sw-theme.h"

#include <math.h>

#define RGB(hex)                                                                                   \
  { ((hex) >> 16) / 255.0, (((hex) >> 8) & 0xff) / 255.0, ((hex)&0xff) / 255.0, 1 }
#define N_STOPS 5

static const SwTheme themes[] = {
    {
        .background = RGB(0xffffff),
        .track = RGB(0xf1f1f3),
        .rule = RGB(0xd9d9de),
        .text = RGB(0x26262b),
        .dim_text = RGB(0x68686f),
        .accent = RGB(0x1c71d8),
        .success = RGB(0x1b8553),
        .warning = RGB(0xb86200),
        .danger = RGB(0xc01c28),
        .sea = RGB(0xe9f0f6),
        .land = RGB(0xfdfcfa),
        .coast = RGB(0xcbd6e0),
        .link = RGB(0x8b94a1),
    },
    {
        .dark = TRUE,
        .background = RGB(0x1e1e1e),
        .track = RGB(0x2c2c2e),
        .rule = RGB(0x424246),
        .text = RGB(0xf2f2f4),
        .dim_text = RGB(0xa4a4ab),
        .accent = RGB(0x78aeed),
        .success = RGB(0x78e0a4),
        .warning = RGB(0xf8b04c),
        .danger = RGB(0xff7b63),
        .sea = RGB(0x171b21),
        .land = RGB(0x26292e),
        .coast = RGB(0x3a4049),
        .link = RGB(0x7d8693),
    },
};

/* After Okabe and Ito's palette, with an indigo and a wine after Paul Tol's. */
static const SwColour series[][SW_THEME_N_SERIES] = {
    {RGB(0x0072b2), RGB(0xe69f00), RGB(0x009e73), RGB(0xe88aaa), RGB(0x56b4e9), RGB(0xd55e00),
     RGB(0x43309b), RGB(0xe6d845), RGB(0x882255)},
    {RGB(0x2388d0), RGB(0xe69f00), RGB(0x10a87d), RGB(0xf0a0ba), RGB(0x8ad8ff), RGB(0xd55e00),
     RGB(0x6644ee), RGB(0xf0e442), RGB(0xa83a6c)},
};

static const SwColour load_stops[][N_STOPS] = {
    {RGB(0xa5d3c3), RGB(0x58b3b8), RGB(0x2f88b5), RGB(0x3556a5), RGB(0x35236f)},
    {RGB(0x44518a), RGB(0x3079a0), RGB(0x2ba5a0), RGB(0x7fce82), RGB(0xf3ea7c)},
};

const SwTheme *sw_theme_get(gboolean dark) {
  return &themes[dark ? 1 : 0];
}

SwColour sw_theme_series(const SwTheme *theme, guint index) {
  return series[theme->dark][index % SW_THEME_N_SERIES];
}

guint sw_theme_series_of(const char *demand_id) {
  guint hash = 0;
  /* In base ten, so that "D9" and "D10" are neighbours as much as "D1" and "D2". */
  for (const char *c = demand_id; *c; c++)
    hash = (hash * 10 + (guchar)(*c - '0')) % SW_THEME_N_SERIES;
  return hash;
}

SwColour sw_theme_connection(const SwTheme *theme, const char *demand_id) {
  return sw_theme_series(theme, sw_theme_series_of(demand_id));
}

SwColour sw_theme_load(const SwTheme *theme, double fraction) {
  double at = fmin(fmax(fraction, 0), 1) * (N_STOPS - 1);
  guint stop = MIN((guint)at, N_STOPS - 2);
  const SwColour *stops = load_stops[theme->dark];
  return sw_colour_mix(stops[stop], stops[stop + 1], at - stop);
}

SwColour sw_theme_change(const SwTheme *theme, double change) {
  SwColour neutral = sw_colour_mix(theme->link, theme->land, 0.4);
  return sw_colour_mix(neutral, change < 0 ? theme->accent : theme->danger, fmin(fabs(change), 1));
}

SwColour sw_colour_mix(SwColour from, SwColour to, double fraction) {
  return (SwColour){from.red + (to.red - from.red) * fraction,
                    from.green + (to.green - from.green) * fraction,
                    from.blue + (to.blue - from.blue) * fraction,
                    from.alpha + (to.alpha - from.alpha) * fraction};
}

SwColour sw_colour_fade(SwColour colour, double alpha) {
  colour.alpha *= alpha;
  return colour;
}

SwColour sw_colour_ink(SwColour fill) {
  double luminance =
      0.2126 * pow(fill.red, 2.2) + 0.7152 * pow(fill.green, 2.2) + 0.0722 * pow(fill.blue, 2.2);
  return luminance > 0.2 ? (SwColour){0, 0, 0, 1} : (SwColour){1, 1, 1, 1};
}

void sw_set_colour(cairo_t *cr, SwColour colour) {
  cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, colour.alpha);
}

void sw_rounded_rectangle(cairo_t *cr, double x, double y, double width, double height,
                          double radius) {
  radius = fmin(radius, fmin(width, height) / 2);
  cairo_new_sub_path(cr);
  cairo_arc(cr, x + width - radius, y + radius, radius, -G_PI_2, 0);
  cairo_arc(cr, x + width - radius, y + height - radius, radius, 0, G_PI_2);
  cairo_arc(cr, x + radius, y + height - radius, radius, G_PI_2, G_PI);
  cairo_arc(cr, x + radius, y + radius, radius, G_PI, 3 * G_PI_2);
  cairo_close_path(cr);
}

/* Unhinted, so that what is measured once holds at any scale. */
static PangoContext *text_context(void) {
  static GPrivate key = G_PRIVATE_INIT(g_object_unref);
  PangoContext *context = g_private_get(&key);
  if (context)
    return context;

  context = pango_font_map_create_context(pango_cairo_font_map_get_default());
  cairo_font_options_t *options = cairo_font_options_create();
  cairo_font_options_set_hint_metrics(options, CAIRO_HINT_METRICS_OFF);
  cairo_font_options_set_hint_style(options, CAIRO_HINT_STYLE_SLIGHT);
  cairo_font_options_set_antialias(options, CAIRO_ANTIALIAS_GRAY);
  pango_cairo_context_set_font_options(context, options);
  cairo_font_options_destroy(options);
  g_private_set(&key, context);
  return context;
}

PangoLayout *sw_text_layout(const char *text, const SwTextStyle *style) {
  g_autoptr(PangoFontDescription) font = pango_font_description_new();
  pango_font_description_set_family_static(font, "Cantarell,Sans");
  pango_font_description_set_absolute_size(font, style->size * PANGO_SCALE);
  pango_font_description_set_weight(font, style->bold ? PANGO_WEIGHT_BOLD : PANGO_WEIGHT_NORMAL);

  PangoLayout *layout = pango_layout_new(text_context());
  pango_layout_set_font_description(layout, font);
  pango_layout_set_single_paragraph_mode(layout, TRUE);
  /* Otherwise right-to-left text would move to the far end of `max_width`. */
  pango_layout_set_auto_dir(layout, style->max_width <= 0);
  pango_layout_set_text(layout, text, -1);
  if (style->max_width > 0) {
    pango_layout_set_width(layout, pango_units_from_double(style->max_width));
    pango_layout_set_ellipsize(layout, PANGO_ELLIPSIZE_END);
  }
  return layout;
}

double sw_layout_width(PangoLayout *layout) {
  int width;
  pango_layout_get_size(layout, &width, NULL);
  return pango_units_to_double(width);
}

double sw_layout_height(PangoLayout *layout) {
  int height;
  pango_layout_get_size(layout, NULL, &height);
  return pango_units_to_double(height);
}

void sw_layout_show(cairo_t *cr, PangoLayout *layout, double x, double y) {
  cairo_move_to(cr, x, y);
  pango_cairo_show_layout(cr, layout);
  cairo_new_path(cr);
}

double sw_text_width(const char *text, const SwTextStyle *style) {
  g_autoptr(PangoLayout) layout = sw_text_layout(text, style);
  return sw_layout_width(layout);
}

double sw_text_draw(cairo_t *cr, const char *text, double x, double y, const SwTextStyle *style) {
  g_autoptr(PangoLayout) layout = sw_text_layout(text, style);
  double width = sw_layout_width(layout);
  sw_layout_show(cr, layout, x - style->xalign * width,
                 y - style->yalign * sw_layout_height(layout));
  return width;
}
