/* A report as it flows from the top down, over the pages of a PDF or into one picture. Lengths are
 * in units of about a screen pixel. A copy with another `left` and `width` is a column. */
#pragma once

#include "app/draw/charts/sw-report-options.h"
#include "app/draw/sw-theme.h"

#define SW_FLOW_GAP 20.0
#define SW_FLOW_HEADING_HEIGHT 28.0
#define SW_FLOW_NOTE_HEIGHT 20.0

typedef enum {
  SW_FLOW_PAGES,
  SW_FLOW_SCROLL, /* a picture as tall as its contents, up to a limit */
  SW_FLOW_POSTER, /* a picture of a given height */
} SwFlowKind;

typedef struct {
  SwFlowKind kind;
  cairo_t *cr;
  const SwTheme *theme;
  const SwReportOptions *options;
  GCancellable *cancellable;
  const char *title;
  double left, width;
  double y, bottom; /* where the next thing goes, and where all must end */
  guint page;
} SwFlow;

/* May be called twice, since a picture is measured before it is drawn. */
typedef void (*SwComposeFunc)(SwFlow *flow, gconstpointer contents);

gboolean sw_flow_save(SwComposeFunc compose, gconstpointer contents, const char *title,
                      const SwReportOptions *options, const char *path, GCancellable *cancellable,
                      GError **error);

double sw_flow_room(const SwFlow *flow);
/* Turns the page if it must. FALSE if a picture is full, or the work is cancelled. */
gboolean sw_flow_make_room(SwFlow *flow, double height);
void sw_flow_turn_page(SwFlow *flow);
/* The `index`th of `count` columns of equal width. */
SwFlow sw_flow_column(const SwFlow *flow, guint index, guint count);

/* Plain text that wraps at `width`. */
PangoLayout *sw_flow_layout(const char *text, double size, gboolean bold, double width);
void sw_flow_show(const SwFlow *flow, PangoLayout *layout, double x, double y, SwColour colour);

/* Each moves `y` down. Text that is NULL or empty takes no room; so it is with `aside`. */
void sw_flow_heading(SwFlow *flow, const char *text, const char *aside);
void sw_flow_paragraph(SwFlow *flow, const char *text, double size, gboolean bold, SwColour colour);
void sw_flow_note(SwFlow *flow, const char *text);
void sw_flow_rule(const SwFlow *flow, double y);
/* Lists this place in a PDF's table of contents. */
void sw_flow_bookmark(const SwFlow *flow, const char *text);
