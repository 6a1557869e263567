/* Draws the key to a spectrum chart, with the chart's own marks. */
#include "app/draw/charts/sw-spectrum-legend.h"

#include "app/draw/charts/sw-spectrum-paint.h"
#include "app/draw/charts/sw-spectrum-rows.h"

#include <glib/gi18n.h>
#include <math.h>

#define SWATCH_WIDTH 18.0
#define SWATCH_HEIGHT 12.0
#define SWATCH_GAP 5.0
#define ITEM_GAP 14.0

static const struct {
  SwLegendItems item;
  const char *label;
} entries[] = {
    {SW_LEGEND_CONNECTION, N_("Connection")}, {SW_LEGEND_BACKUP, N_("Backup")},
    {SW_LEGEND_PINNED, N_("Pinned")},         {SW_LEGEND_GUARD, N_("Guard band")},
    {SW_LEGEND_RESERVED, N_("Reserved")},     {SW_LEGEND_DOWN, N_("Out of service")},
    {SW_LEGEND_BOUND, N_("Lower bound")},     {SW_LEGEND_BAND_EDGE, N_("Band edge")},
};

SwLegendItems sw_spectrum_legend_items(const SwResult *result, guint n_slots) {
  const SwSolution *solution = result->solution;
  const SwGrid *grid = sw_plan_grid(result->plan);
  SwLegendItems items = SW_LEGEND_CONNECTION;
  for (guint i = 0; i < solution->n_connections; i++) {
    items |= solution->connections[i].role == SW_ROLE_BACKUP ? SW_LEGEND_BACKUP : 0;
    items |=
        sw_connection_is_pinned(result->plan, &solution->connections[i]) ? SW_LEGEND_PINNED : 0;
  }
  for (guint i = 0; i < sw_plan_count(result->plan, SW_KIND_LINK); i++) {
    const SwLink *link = sw_plan_link(result->plan, i);
    items |= link->reserved && link->reserved->len > 0 ? SW_LEGEND_RESERVED : 0;
    items |= link->down ? SW_LEGEND_DOWN : 0;
  }
  items |= grid->guard_slots > 0 ? SW_LEGEND_GUARD : 0;
  items |= solution->lower_bound > 0 && solution->lower_bound <= n_slots ? SW_LEGEND_BOUND : 0;
  items |= grid->slots > 0 && grid->slots <= n_slots ? SW_LEGEND_BAND_EDGE : 0;
  return items;
}

static void draw_swatch(cairo_t *cr, const SwTheme *theme, SwLegendItems item, SwBox box) {
  SwBlockShape block = {
      .box = box, .backup = item == SW_LEGEND_BACKUP, .pinned = item == SW_LEGEND_PINNED};
  switch (item) {
  case SW_LEGEND_GUARD:
    sw_paint_guards(cr, theme, &box, 1);
    break;
  case SW_LEGEND_RESERVED:
    sw_paint_reserved(cr, theme, box);
    break;
  case SW_LEGEND_DOWN:
    sw_paint_down(cr, theme, box);
    break;
  case SW_LEGEND_BOUND:
  case SW_LEGEND_BAND_EDGE:
    sw_paint_level(cr, theme, item == SW_LEGEND_BOUND ? SW_LEVEL_BOUND : SW_LEVEL_BAND_EDGE,
                   box.x + box.width - 4, box.y, box.y + box.height);
    break;
  default:
    sw_paint_blocks(cr, theme, &block, 1);
  }
}

void sw_spectrum_legend_draw(cairo_t *cr, const SwTheme *theme, SwLegendItems items, double width) {
  const SwTextStyle style = {.size = 10.5, .yalign = 0.5};
  double x = 0;
  cairo_save(cr);
  for (guint i = 0; i < G_N_ELEMENTS(entries); i++) {
    const char *label = _(entries[i].label);
    double text_x = x + SWATCH_WIDTH + SWATCH_GAP;
    if (!(items & entries[i].item) || text_x + sw_text_width(label, &style) > width)
      continue;
    draw_swatch(cr, theme, entries[i].item,
                (SwBox){x, (SW_LEGEND_HEIGHT - SWATCH_HEIGHT) / 2, SWATCH_WIDTH, SWATCH_HEIGHT});
    sw_set_colour(cr, theme->dim_text);
    x = ceil(text_x + sw_text_draw(cr, label, text_x, SW_LEGEND_HEIGHT / 2, &style) + ITEM_GAP);
  }
  cairo_restore(cr);
}
