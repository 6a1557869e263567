/* Draws the rows of a spectrum chart. */
#include "app/draw/charts/sw-spectrum-chart.h"

#include "app/draw/charts/sw-spectrum-axis.h"
#include "app/draw/charts/sw-spectrum-labels.h"
#include "app/draw/charts/sw-spectrum-paint.h"

#include <glib/gi18n.h>
#include <math.h>

#define LOWEST_ROW_WITH_IDS 12.0
/* Boxes are cut off this far outside the bars, so that their outlines are too. */
#define OVERHANG 4.0
/* Blocks in view, from which it is quicker to copy a picture of the row than to draw it. */
#define CROWDED 100

typedef struct {
  cairo_t *cr;
  const SwTheme *theme;
  const SwSpectrumRows *rows;
  const SwSpectrumFrame *frame;
  const SwPlan *plan;
  SwSelection *selection;
  gboolean demands_selected;
  SwPixelGrid pixels;
} Chart;

static Chart chart_start(cairo_t *cr, const SwTheme *theme, const SwSpectrumRows *rows,
                         const SwSpectrumFrame *frame, SwSelection *selection) {
  return (Chart){cr,
                 theme,
                 rows,
                 frame,
                 sw_spectrum_rows_result(rows)->plan,
                 selection,
                 selection && sw_selection_count(selection, SW_KIND_DEMAND) > 0,
                 sw_pixel_grid(cr)};
}

static void clip_under_axis(cairo_t *cr, const SwSpectrumFrame *frame, double left, double width) {
  cairo_rectangle(cr, left, SW_SPECTRUM_AXIS_HEIGHT, width,
                  MAX(frame->height - SW_SPECTRUM_AXIS_HEIGHT, 0));
  cairo_clip(cr);
}

static void clip_to_bars(cairo_t *cr, const SwSpectrumFrame *frame) {
  clip_under_axis(cr, frame, frame->label_width - 1, sw_spectrum_frame_bar_width(frame) + 1);
}

static SwBox range_box(const SwPixelGrid *pixels, const SwSpectrumFrame *frame, guint row,
                       double first_slot, double slots) {
  double low = frame->label_width - OVERHANG, high = frame->width + OVERHANG;
  double left = sw_spectrum_frame_x(frame, first_slot);
  double right = sw_spectrum_frame_x(frame, first_slot + slots);
  double inset = MIN(2, frame->row_height / 10);
  left = CLAMP(left, low, high);
  right = CLAMP(right, low, high);
  return sw_pixel_grid_snap(pixels, (SwBox){left, sw_spectrum_frame_y(frame, row) + inset,
                                            right - left, frame->row_height - 2 * inset});
}

static SwBox chart_box(const Chart *chart, guint row, double first_slot, double slots) {
  return range_box(&chart->pixels, chart->frame, row, first_slot, slots);
}

/* The bar ends where the band does. */
static SwBox bar_box(const Chart *chart, guint row) {
  guint band = sw_plan_grid(chart->plan)->slots;
  return chart_box(chart, row, 0, band ? band : SW_MAX_SLOTS);
}

static void draw_margins(const Chart *chart, guint first, guint end) {
  const SwSpectrumFrame *frame = chart->frame;
  double rule_width =
      frame->label_width - SW_SPECTRUM_LABEL_MARGIN + sw_spectrum_frame_bar_width(frame);
  cairo_save(chart->cr);
  clip_under_axis(chart->cr, frame, 0, frame->width);
  for (guint i = first; i < end; i++) {
    const SwSpectrumRow *row = sw_spectrum_rows_get(chart->rows, i);
    SwBox stripe = {0, sw_spectrum_frame_y(frame, i), frame->width, frame->row_height};
    SwBox rule = {SW_SPECTRUM_LABEL_MARGIN, stripe.y, rule_width, 0.5};
    if (chart->selection &&
        sw_selection_has(chart->selection, SW_KIND_LINK, sw_plan_link(chart->plan, row->link)->id))
      sw_box_fill(chart->cr, sw_pixel_grid_snap(&chart->pixels, stripe),
                  sw_colour_fade(chart->theme->accent, 0.25));
    if (sw_plan_grid(chart->plan)->cores > 1 && row->core == 0)
      sw_box_fill(chart->cr, sw_pixel_grid_snap(&chart->pixels, rule), chart->theme->rule);
  }
  sw_spectrum_draw_labels(chart->cr, chart->theme, chart->rows, frame);
  cairo_restore(chart->cr);
}

static void draw_tracks(const Chart *chart, guint first, guint end) {
  cairo_save(chart->cr);
  clip_to_bars(chart->cr, chart->frame);
  for (guint i = first; i < end; i++)
    sw_box_add_path(chart->cr, bar_box(chart, i));
  sw_set_colour(chart->cr, chart->theme->track);
  cairo_fill(chart->cr);
  cairo_restore(chart->cr);
}

static void draw_unusable(const Chart *chart, guint index) {
  const SwLink *link = sw_plan_link(chart->plan, sw_spectrum_rows_get(chart->rows, index)->link);
  SwBox bar = bar_box(chart, index);
  if (link->down) {
    sw_paint_down(chart->cr, chart->theme, bar);
    sw_set_colour(chart->cr, chart->theme->danger);
    sw_text_draw(chart->cr, _("Out of service"),
                 chart->frame->label_width + SW_SPECTRUM_LABEL_MARGIN, bar.y + bar.height / 2,
                 &(SwTextStyle){.size = MIN(10, bar.height * 0.8), .yalign = 0.5});
    return;
  }
  for (guint i = 0; link->reserved && i < link->reserved->len; i++) {
    SwRange range = g_array_index(link->reserved, SwRange, i);
    if (range.last + 1 > chart->frame->first_slot &&
        range.first < chart->frame->first_slot + chart->frame->n_slots)
      sw_paint_reserved(chart->cr, chart->theme,
                        chart_box(chart, index, range.first, range.last - range.first + 1));
  }
}

static SwBlockShape block_of(SwBlockTag tag, const SwConnection *connection, SwBox box) {
  return (SwBlockShape){.box = box,
                        .label = tag.id,
                        .series = tag.series,
                        .backup = connection->role == SW_ROLE_BACKUP,
                        .pinned = tag.pinned};
}

/* A gap keeps a block apart from the next. One too narrow for that is cut a little shorter than
 * its neighbours instead, by turns. */
static SwBox keep_apart(const Chart *chart, SwBox box, guint place_in_row) {
  double gap = MAX(chart->pixels.pixel, 0.5);
  if (box.width >= 2.5 * gap) {
    box.width -= gap;
  } else if (place_in_row % 2 == 1) {
    box.y += gap;
    box.height -= gap;
  }
  return box;
}

static void collect_blocks(const Chart *chart, guint index, GArray *blocks) {
  const SwSpectrumRow *row = sw_spectrum_rows_get(chart->rows, index);
  double end_slot = chart->frame->first_slot + chart->frame->n_slots, covered = -G_MAXDOUBLE;
  for (guint i = sw_spectrum_row_seek(row, chart->frame->first_slot);
       i < row->n_blocks && row->blocks[i]->first_slot < end_slot; i++) {
    const SwConnection *connection = row->blocks[i];
    SwBox box = chart_box(chart, index, connection->first_slot, connection->slots);
    SwBlockTag tag = sw_spectrum_rows_tag(chart->rows, connection);
    gboolean selected =
        chart->demands_selected && sw_selection_has(chart->selection, SW_KIND_DEMAND, tag.id);
    /* Several blocks may share a pixel; the first has it. */
    if (box.x + box.width < covered + chart->pixels.pixel / 2 && !selected)
      continue;
    covered = box.x + box.width;

    SwBlockShape block = block_of(tag, connection, keep_apart(chart, box, i));
    block.label = chart->frame->row_height >= LOWEST_ROW_WITH_IDS ? block.label : NULL;
    block.selected = selected;
    block.faded = chart->demands_selected && !selected;
    g_array_append_val(blocks, block);
  }
}

/* A guard band is only kept between two blocks. */
static void collect_guards(const Chart *chart, guint index, GArray *boxes) {
  const SwSpectrumRow *row = sw_spectrum_rows_get(chart->rows, index);
  const SwSpectrumFrame *frame = chart->frame;
  guint guard = sw_plan_grid(chart->plan)->guard_slots;
  if (guard * sw_spectrum_frame_bar_width(frame) / frame->n_slots < 1)
    return;
  for (guint i = sw_spectrum_row_seek(row, frame->first_slot - guard);
       i + 1 < row->n_blocks && row->blocks[i]->first_slot < frame->first_slot + frame->n_slots;
       i++) {
    SwBox box = chart_box(chart, index, row->blocks[i]->first_slot + row->blocks[i]->slots, guard);
    box.x -= chart->pixels.pixel;
    box.width += chart->pixels.pixel;
    g_array_append_val(boxes, box);
  }
}

static gboolean is_crowded(const Chart *chart, guint index) {
  const SwSpectrumRow *row = sw_spectrum_rows_get(chart->rows, index);
  return sw_spectrum_row_seek(row, chart->frame->first_slot + chart->frame->n_slots) >=
         sw_spectrum_row_seek(row, chart->frame->first_slot) + CROWDED;
}

static void draw_cached_blocks(const Chart *chart, guint index, SwRowCache *cache) {
  gboolean blank;
  cairo_surface_t *picture = sw_row_cache_get(cache, index, &blank);
  double y = sw_spectrum_frame_y(chart->frame, index);
  if (blank) {
    g_autoptr(GArray) blocks = g_array_new(FALSE, FALSE, sizeof(SwBlockShape));
    cairo_t *cr = cairo_create(picture);
    cairo_translate(cr, 0, -y);
    collect_blocks(chart, index, blocks);
    sw_paint_blocks_on_picture(cr, chart->theme, (const SwBlockShape *)blocks->data, blocks->len);
    cairo_destroy(cr);
  }
  cairo_set_source_surface(chart->cr, picture, 0, y);
  cairo_rectangle(chart->cr, 0, y, chart->frame->width, chart->frame->row_height);
  cairo_fill(chart->cr);
}

static void draw_bars(const Chart *chart, guint first, guint end, SwRowCache *cache) {
  g_autoptr(GArray) blocks = g_array_new(FALSE, FALSE, sizeof(SwBlockShape));
  g_autoptr(GArray) guards = g_array_new(FALSE, FALSE, sizeof(SwBox));
  cairo_save(chart->cr);
  clip_to_bars(chart->cr, chart->frame);
  for (guint i = first; i < end; i++)
    collect_guards(chart, i, guards);
  sw_paint_guards(chart->cr, chart->theme, (const SwBox *)guards->data, guards->len);
  for (guint i = first; i < end; i++) {
    draw_unusable(chart, i);
    if (cache && is_crowded(chart, i))
      draw_cached_blocks(chart, i, cache);
    else
      collect_blocks(chart, i, blocks);
  }
  sw_paint_blocks(chart->cr, chart->theme, (const SwBlockShape *)blocks->data, blocks->len);
  cairo_restore(chart->cr);
}

void sw_spectrum_chart_draw(cairo_t *cr, const SwTheme *theme, const SwSpectrumRows *rows,
                            const SwSpectrumFrame *frame, SwSelection *selection,
                            SwRowCache *cache) {
  Chart chart = chart_start(cr, theme, rows, frame, selection);
  guint first, end;
  sw_spectrum_frame_visible(frame, sw_spectrum_rows_count(rows), &first, &end);
  double bottom = MAX(MIN(sw_spectrum_frame_y(frame, end), frame->height), SW_SPECTRUM_AXIS_HEIGHT);

  cairo_save(cr);
  sw_spectrum_draw_headings(cr, theme, sw_plan_grid(chart.plan), frame);
  draw_margins(&chart, first, end);
  draw_tracks(&chart, first, end);
  sw_spectrum_draw_axis(cr, theme, sw_plan_grid(chart.plan), frame, bottom);
  draw_bars(&chart, first, end, cache);
  sw_spectrum_draw_levels(cr, theme, sw_spectrum_rows_result(rows), frame, bottom);
  cairo_restore(cr);
}

static SwColour clash_colour(const SwTheme *theme, SwClashKind kind) {
  if (kind == SW_CLASH_NONE)
    return theme->success;
  return kind == SW_CLASH_MOVABLE ? theme->warning : theme->danger;
}

static void draw_ghost(const Chart *chart, const SwBlockMove *move, guint fibre) {
  const SwConnection *connection = move->connection;
  gint row = sw_spectrum_rows_find(chart->rows, fibre, move->core);
  if (row == SW_NONE)
    return;
  SwBox old = chart_box(chart, sw_spectrum_rows_find(chart->rows, fibre, connection->core),
                        connection->first_slot, connection->slots);
  sw_box_fill(chart->cr, old, sw_colour_mix(chart->theme->track, chart->theme->background, 0.5));

  SwBox box = chart_box(chart, row, move->first_slot, connection->slots);
  SwBlockShape block = block_of(sw_connection_tag(chart->plan, connection), connection, box);
  sw_paint_blocks(chart->cr, chart->theme, &block, 1);
  sw_box_outline(chart->cr, (SwBox){box.x - 2, box.y - 2, box.width + 4, box.height + 4},
                 clash_colour(chart->theme, move->worst), 2);
}

/* What must stay is hatched as well, so that colour alone need not tell the two kinds apart. */
static void draw_clash(const Chart *chart, const SwClash *clash) {
  gint row = sw_spectrum_rows_find(chart->rows, clash->fibre, clash->core);
  if (row == SW_NONE)
    return;
  SwBox box = chart_box(chart, row, clash->first_slot, clash->slots);
  SwColour colour = clash_colour(chart->theme, clash->kind);
  if (clash->kind != SW_CLASH_MOVABLE)
    sw_box_hatch(chart->cr, box, colour);
  sw_box_outline(chart->cr, box, colour, 2);
}

void sw_spectrum_draw_move(cairo_t *cr, const SwTheme *theme, const SwSpectrumRows *rows,
                           const SwSpectrumFrame *frame, const SwBlockMove *move) {
  Chart chart = chart_start(cr, theme, rows, frame, NULL);
  SwBox column = chart_box(&chart, 0, move->first_slot, move->connection->slots);
  cairo_save(cr);
  clip_to_bars(cr, frame);
  sw_box_fill(cr, (SwBox){column.x, 0, column.width, frame->height},
              sw_colour_fade(clash_colour(theme, move->worst), 0.14));
  for (guint i = 0; i < move->fibres->len; i++)
    draw_ghost(&chart, move, g_array_index(move->fibres, guint, i));
  for (guint i = 0; i < move->clashes->len; i++)
    draw_clash(&chart, &g_array_index(move->clashes, SwClash, i));
  cairo_restore(cr);
}

void sw_spectrum_draw_cursor(cairo_t *cr, const SwTheme *theme, const SwSpectrumFrame *frame,
                             guint row, const SwConnection *connection) {
  SwPixelGrid pixels = sw_pixel_grid(cr);
  SwBox box = {2, round(sw_spectrum_frame_y(frame, row)), frame->label_width - 5,
               frame->row_height};
  cairo_save(cr);
  if (connection) {
    box = range_box(&pixels, frame, row, connection->first_slot, connection->slots);
    box = (SwBox){box.x - 3, box.y - 3, box.width + 5, box.height + 6};
    clip_to_bars(cr, frame);
  } else {
    clip_under_axis(cr, frame, 0, frame->width);
  }
  sw_box_outline(cr, box, theme->accent, 2);
  cairo_restore(cr);
}

void sw_spectrum_draw_connection(cairo_t *cr, const SwTheme *theme, const SwResult *result,
                                 const SwConnection *connection, guint n_slots, double width,
                                 double height) {
  const double narrowest = 2;
  SwPixelGrid pixels = sw_pixel_grid(cr);
  double slot_width = width / (n_slots ? n_slots : sw_spectrum_extent(result));
  double block_width = MAX(connection->slots * slot_width, narrowest);
  SwBox box = {MIN(connection->first_slot * slot_width, width - block_width), 0, block_width,
               height};
  SwBlockShape block = block_of(sw_connection_tag(result->plan, connection), connection,
                                sw_pixel_grid_snap(&pixels, box));
  block.label = NULL;

  cairo_save(cr);
  sw_box_fill(cr, sw_pixel_grid_snap(&pixels, (SwBox){0, 0, width, height}), theme->track);
  sw_paint_blocks(cr, theme, &block, 1);
  cairo_restore(cr);
}
