/* Fits spectrum charts onto a report's pages or into its picture. */
#include "app/draw/charts/sw-report-spectrum.h"

#include "app/draw/charts/sw-spectrum-chart.h"
#include "app/draw/charts/sw-spectrum-labels.h"
#include "app/draw/charts/sw-spectrum-legend.h"

#include <glib/gi18n.h>
#include <math.h>

#define THINNEST_ROW 12.0
#define THINNEST_POSTER_ROW 11.0
#define TALLEST_ROW 26.0
#define USUAL_ROW 18.0
#define WIDEST_LABELS 0.42 /* of a chart */
#define LEGEND_GAP 8.0
#define TRIMMINGS (SW_FLOW_HEADING_HEIGHT + SW_SPECTRUM_AXIS_HEIGHT + LEGEND_GAP + SW_LEGEND_HEIGHT)

typedef struct {
  const SwSpectrumSection *section;
  SwSpectrumRows *rows[2];
  guint n_rows; /* of the longer chart */
  guint n_slots;
  SwLegendItems legend;
  double row_height, label_width;
} Charts;

static void charts_clear(Charts *charts) {
  for (guint i = 0; i < G_N_ELEMENTS(charts->rows); i++)
    g_clear_pointer(&charts->rows[i], sw_spectrum_rows_free);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Charts, charts_clear)

static Charts charts_make(const SwSpectrumSection *section, SwRowOrder order) {
  Charts charts = {section};
  for (guint i = 0; i < section->n_results; i++) {
    charts.rows[i] = sw_spectrum_rows_new(section->results[i], order);
    charts.n_rows = MAX(charts.n_rows, sw_spectrum_rows_count(charts.rows[i]));
    charts.n_slots = MAX(charts.n_slots, sw_spectrum_extent(section->results[i]));
  }
  for (guint i = 0; i < section->n_results; i++)
    charts.legend |= sw_spectrum_legend_items(section->results[i], charts.n_slots);
  return charts;
}

double sw_report_spectrum_height(const SwSpectrumSection *section) {
  g_auto(Charts) charts = charts_make(section, SW_ROWS_BY_PLAN);
  return TRIMMINGS + charts.n_rows * USUAL_ROW;
}

static void set_row_height(Charts *charts, double row_height) {
  charts->row_height = row_height;
  for (guint i = 0; i < charts->section->n_results; i++)
    charts->label_width =
        MAX(charts->label_width, sw_spectrum_measure_labels(charts->rows[i], row_height));
}

static void draw_chart(SwFlow *column, const Charts *charts, guint index, guint first_row,
                       guint n_rows) {
  SwSpectrumFrame frame =
      sw_spectrum_frame_fit(charts->rows[index], column->width, charts->n_slots);
  frame.height = SW_SPECTRUM_AXIS_HEIGHT + n_rows * charts->row_height;
  frame.label_width = MIN(charts->label_width, round(column->width * WIDEST_LABELS));
  frame.row_height = charts->row_height;
  frame.scroll = first_row * charts->row_height;
  frame.unit = column->options->unit;
  cairo_save(column->cr);
  cairo_translate(column->cr, column->left, column->y);
  sw_spectrum_chart_draw(column->cr, column->theme, charts->rows[index], &frame, NULL, NULL);
  cairo_restore(column->cr);
}

static void draw_part(SwFlow *flow, const Charts *charts, guint first_row, guint n_rows,
                      const char *aside) {
  const SwSpectrumSection *section = charts->section;
  for (guint i = 0; i < section->n_results; i++) {
    SwFlow column = sw_flow_column(flow, i, section->n_results);
    g_autofree char *heading = section->n_results == 1
                                   ? g_strdup(_("Spectrum"))
                                   : g_strdup_printf(_("Spectrum: %s"), section->names[i]);
    sw_flow_heading(&column, heading, i == 0 ? aside : NULL);
    draw_chart(&column, charts, i, first_row, n_rows);
  }
  flow->y += TRIMMINGS + n_rows * charts->row_height;

  cairo_save(flow->cr);
  cairo_translate(flow->cr, flow->left + 8, flow->y - SW_LEGEND_HEIGHT);
  sw_spectrum_legend_draw(flow->cr, flow->theme, charts->legend, flow->width - 8);
  cairo_restore(flow->cr);
  flow->y += SW_FLOW_GAP;
}

static guint rows_with_room(const SwFlow *flow, double row_height) {
  return (guint)MAX(floor((sw_flow_room(flow) - TRIMMINGS) / row_height), 1);
}

static double row_height_for(const SwFlow *flow, guint n_rows, double tallest) {
  return CLAMP((sw_flow_room(flow) - TRIMMINGS) / n_rows, 1, tallest);
}

/* Pages are filled evenly, and the cores of a fibre stay together if a page holds them. */
static guint rows_a_page(const SwFlow *flow, const Charts *charts) {
  guint most = rows_with_room(flow, THINNEST_ROW);
  guint cores = sw_plan_grid(charts->section->results[0]->plan)->cores;
  guint together = cores <= most ? cores : 1;
  guint n_groups = (charts->n_rows + together - 1) / together, most_groups = most / together;
  guint n_pages = (n_groups + most_groups - 1) / most_groups;
  return (n_groups + n_pages - 1) / n_pages * together;
}

static void draw_pages(SwFlow *flow, Charts *charts) {
  if (!sw_flow_make_room(flow, TRIMMINGS + charts->n_rows * USUAL_ROW))
    return;
  sw_flow_bookmark(flow, _("Spectrum"));
  guint per_page = rows_a_page(flow, charts);
  set_row_height(charts, row_height_for(flow, per_page, TALLEST_ROW));
  for (guint first = 0; first < charts->n_rows && !g_cancellable_is_cancelled(flow->cancellable);
       first += per_page) {
    if (first > 0)
      sw_flow_turn_page(flow);
    draw_part(flow, charts, first, MIN(per_page, charts->n_rows - first),
              first > 0 ? _("continued") : NULL);
  }
}

static void draw_picture(SwFlow *flow, Charts *charts) {
  double tallest = flow->kind == SW_FLOW_POSTER ? TALLEST_ROW : USUAL_ROW;
  guint n_rows = MIN(charts->n_rows, rows_with_room(flow, THINNEST_POSTER_ROW));
  double row_height = row_height_for(flow, n_rows, tallest);
  if (n_rows == charts->n_rows) {
    set_row_height(charts, row_height);
    draw_part(flow, charts, 0, n_rows, NULL);
    return;
  }
  g_auto(Charts) fullest = charts_make(charts->section, SW_ROWS_BY_LOAD);
  g_autofree char *aside =
      g_strdup_printf(ngettext("fullest links first; %u of %u row",
                               "fullest links first; %u of %u rows", charts->n_rows),
                      n_rows, charts->n_rows);
  set_row_height(&fullest, row_height);
  draw_part(flow, &fullest, 0, n_rows, aside);
}

void sw_report_spectrum(SwFlow *flow, const SwSpectrumSection *section) {
  g_auto(Charts) charts = charts_make(section, flow->options->order);
  if (charts.n_rows == 0)
    return;
  if (flow->kind == SW_FLOW_PAGES)
    draw_pages(flow, &charts);
  else if (sw_flow_make_room(flow, TRIMMINGS + THINNEST_ROW))
    draw_picture(flow, &charts);
}
