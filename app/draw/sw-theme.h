/* Colours and text for everything that is drawn with cairo, on screen and in exports. */
#pragma once

#include <pango/pangocairo.h>

typedef struct {
  double red, green, blue, alpha;
} SwColour;

typedef struct {
  gboolean dark;
  SwColour background; /* of a view or a page */
  SwColour track;      /* an empty bar or a stripe on the background */
  SwColour rule;       /* grid lines and borders */
  SwColour text, dim_text;
  SwColour accent; /* the selection */
  SwColour success, warning, danger;
  SwColour sea, land, coast;
  SwColour link; /* with no load to show */
} SwTheme;

#define SW_THEME_N_SERIES 9

const SwTheme *sw_theme_get(gboolean dark);

/* Colours that stay apart under the common kinds of colour blindness. The index wraps round. */
SwColour sw_theme_series(const SwTheme *theme, guint index);
/* One of those, which depends on the id alone. Ids that count up get different colours. */
guint sw_theme_series_of(const char *demand_id);
SwColour sw_theme_connection(const SwTheme *theme, const char *demand_id);
/* From quiet at 0 to strong at 1, in even steps of lightness. */
SwColour sw_theme_load(const SwTheme *theme, double fraction);
/* From blue at -1 through grey to red at 1. */
SwColour sw_theme_change(const SwTheme *theme, double change);

SwColour sw_colour_mix(SwColour from, SwColour to, double fraction);
SwColour sw_colour_fade(SwColour colour, double alpha);
/* Black or white, whichever reads better on `fill`. */
SwColour sw_colour_ink(SwColour fill);
void sw_set_colour(cairo_t *cr, SwColour colour);

/* Adds a closed sub-path. */
void sw_rounded_rectangle(cairo_t *cr, double x, double y, double width, double height,
                          double radius);

typedef struct {
  double size; /* the font's, in cairo's units */
  gboolean bold;
  double max_width;      /* longer text ends in an ellipsis; 0 for no limit */
  double xalign, yalign; /* the point of the text that is placed: 0, 0 is its top left */
} SwTextStyle;

/* One line of plain text, never markup, that measures the same on every surface. Any thread may
 * call this; the layout stays with that thread. */
PangoLayout *sw_text_layout(const char *text, const SwTextStyle *style);
double sw_text_width(const char *text, const SwTextStyle *style);
/* Draws in the current source and returns the width. */
double sw_text_draw(cairo_t *cr, const char *text, double x, double y, const SwTextStyle *style);

double sw_layout_width(PangoLayout *layout);
double sw_layout_height(PangoLayout *layout);
/* From its top left, in the current source. */
void sw_layout_show(cairo_t *cr, PangoLayout *layout, double x, double y);
