/* Lays out a report's table and runs it over pages. */
#include "app/draw/charts/sw-flow-table.h"

#include "app/draw/charts/sw-box.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_COLUMNS 16
#define TEXT_SIZE 10.0
#define PADDING_X 6.0
#define PADDING_Y 2.5
#define HEADINGS_HEIGHT 20.0
#define WIDEST_COLUMN 0.24 /* of the width */
#define NARROWEST_TEXT 40.0
#define PROSE_SHARE 0.3  /* at the least */
#define WIDEST_PROSE 0.6 /* that is measured */
#define BAR_SHARE 0.12   /* at the least */
#define BAR_HEIGHT 9.0
#define MOST_CELL_LINES 30
#define MOST_PNG_ROWS 200
#define MOST_SVG_ROWS 1000

typedef struct {
  SwFlow *flow;
  const SwFlowTable *table;
  guint n_rows;
  double widths[MAX_COLUMNS]; /* with padding; 0 for a column that is left out */
} Layout;

static guint rows_to_show(const SwFlow *flow, const SwFlowTable *table) {
  if (flow->kind == SW_FLOW_PAGES)
    return table->n_rows;
  guint most = flow->options->format == SW_IMAGE_SVG ? MOST_SVG_ROWS : MOST_PNG_ROWS;
  if (flow->kind == SW_FLOW_POSTER)
    most = table->most_poster_rows ? table->most_poster_rows : (guint)(flow->bottom / TEXT_SIZE);
  return MIN(table->n_rows, most);
}

static double padded_width(const char *text, gboolean bold) {
  return ceil(sw_text_width(text, &(SwTextStyle){TEXT_SIZE, bold})) + 2 * PADDING_X + 1;
}

/* Most cells repeat, so each text is measured once. */
static double cached_width(GHashTable *known, const char *text) {
  if (!g_hash_table_contains(known, text))
    g_hash_table_insert(known, g_strdup(text), GINT_TO_POINTER((gint)padded_width(text, FALSE)));
  return GPOINTER_TO_INT(g_hash_table_lookup(known, text));
}

static void measure_cells(Layout *layout) {
  const SwFlowTable *table = layout->table;
  g_autoptr(GHashTable) known = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (guint row = 0; row < layout->n_rows; row++) {
    char *cells[MAX_COLUMNS] = {NULL};
    table->fill_row(table->contents, row, cells);
    for (guint i = 0; i < table->n_columns; i++) {
      /* Past this width, a column wraps whatever else it holds. */
      if (cells[i] && *cells[i] && layout->widths[i] < layout->flow->width * WIDEST_PROSE)
        layout->widths[i] = MAX(layout->widths[i], cached_width(known, cells[i]));
      g_free(cells[i]);
    }
  }
}

static gboolean is_prose(const Layout *layout, guint column) {
  return layout->table->columns[column].kind == SW_COLUMN_PROSE && layout->widths[column] > 0;
}

/* From the widest column of text, a unit at a time, so that narrow ones keep their words whole. */
static void take_room(Layout *layout, double excess) {
  for (guint taken = 0; taken < excess; taken++) {
    double *widest = NULL;
    for (guint i = 0; i < layout->table->n_columns; i++)
      if (layout->table->columns[i].kind == SW_COLUMN_TEXT &&
          layout->widths[i] > (widest ? *widest : NARROWEST_TEXT))
        widest = &layout->widths[i];
    if (widest)
      *widest -= 1;
  }
}

static void choose_widths(Layout *layout) {
  const SwFlowTable *table = layout->table;
  double room = layout->flow->width, fixed = 0, wanted = 0;
  double *bar = NULL; /* takes what prose has no use for */
  guint n_prose = 0;
  measure_cells(layout);
  for (guint i = 0; i < table->n_columns; i++) {
    double *width = &layout->widths[i];
    if (is_prose(layout, i)) {
      n_prose++;
      wanted = MAX(*width, padded_width(table->columns[i].heading, TRUE));
      continue;
    }
    if (table->columns[i].kind == SW_COLUMN_BAR) {
      bar = width;
      *bar = round(room * BAR_SHARE);
    } else if (*width > 0) {
      *width =
          MAX(MIN(*width, room * WIDEST_COLUMN), padded_width(table->columns[i].heading, TRUE));
    }
    fixed += *width;
  }

  double prose = n_prose > 0 ? MAX(room - fixed, room * PROSE_SHARE) : 0;
  take_room(layout, fixed + prose - room);
  for (guint i = 0; i < table->n_columns && n_prose == 0 && fixed < room; i++)
    layout->widths[i] *= room / fixed;
  if (bar && n_prose == 1 && wanted < MIN(prose, room * WIDEST_PROSE)) {
    *bar += floor(prose - wanted);
    prose = wanted;
  }
  for (guint i = 0; i < table->n_columns; i++)
    if (is_prose(layout, i))
      layout->widths[i] = prose / n_prose;
}

static PangoLayout *lay_out_cell(const Layout *layout, guint column, const char *text,
                                 gboolean bold) {
  PangoLayout *cell = sw_flow_layout(text, TEXT_SIZE, bold, layout->widths[column] - 2 * PADDING_X);
  if (layout->table->columns[column].kind == SW_COLUMN_NUMBER)
    pango_layout_set_alignment(cell, PANGO_ALIGN_RIGHT);
  /* A row must fit on a page. */
  if (bold || pango_layout_get_line_count(cell) > MOST_CELL_LINES) {
    pango_layout_set_ellipsize(cell, PANGO_ELLIPSIZE_MIDDLE);
    pango_layout_set_height(cell, bold ? -1 : -MOST_CELL_LINES);
  }
  return cell;
}

static void draw_headings(const Layout *layout) {
  SwFlow *flow = layout->flow;
  double x = flow->left;
  for (guint i = 0; i < layout->table->n_columns; i++) {
    if (layout->widths[i] == 0)
      continue;
    g_autoptr(PangoLayout) heading =
        lay_out_cell(layout, i, layout->table->columns[i].heading, TRUE);
    sw_flow_show(flow, heading, x + PADDING_X, flow->y + PADDING_Y, flow->theme->dim_text);
    x += layout->widths[i];
  }
  flow->y += HEADINGS_HEIGHT;
  sw_flow_rule(flow, flow->y - 1);
}

/* Returns the row's height. */
static double lay_out_row(const Layout *layout, guint row, PangoLayout **cells) {
  char *texts[MAX_COLUMNS] = {NULL};
  double height = TEXT_SIZE;
  layout->table->fill_row(layout->table->contents, row, texts);
  for (guint i = 0; i < layout->table->n_columns; i++) {
    if (texts[i] && *texts[i]) {
      cells[i] = lay_out_cell(layout, i, texts[i], FALSE);
      height = MAX(height, sw_layout_height(cells[i]));
    }
    g_free(texts[i]);
  }
  return ceil(height + 2 * PADDING_Y);
}

static void draw_row(const Layout *layout, guint row, PangoLayout *const *cells, double height) {
  SwFlow *flow = layout->flow;
  const SwFlowTable *table = layout->table;
  SwPixelGrid pixels = sw_pixel_grid(flow->cr);
  if (row % 2 == 1)
    sw_box_fill(flow->cr,
                sw_pixel_grid_snap(&pixels, (SwBox){flow->left, flow->y, flow->width, height}),
                sw_colour_mix(flow->theme->background, flow->theme->track, 0.55));
  double x = flow->left + PADDING_X;
  for (guint i = 0; i < table->n_columns; i++) {
    if (cells[i])
      sw_flow_show(flow, cells[i], x, flow->y + PADDING_Y, flow->theme->text);
    if (table->columns[i].kind == SW_COLUMN_BAR) {
      cairo_save(flow->cr);
      cairo_translate(flow->cr, x, flow->y + PADDING_Y + 2);
      table->draw_bar(table->contents, row, flow, layout->widths[i] - 2 * PADDING_X, BAR_HEIGHT);
      cairo_restore(flow->cr);
    }
    x += layout->widths[i];
  }
  flow->y += height;
}

static gboolean add_row(const Layout *layout, guint row) {
  SwFlow *flow = layout->flow;
  PangoLayout *cells[MAX_COLUMNS] = {NULL};
  double height = lay_out_row(layout, row, cells);
  gboolean may_need_note = flow->kind != SW_FLOW_PAGES && row + 1 < layout->table->n_rows;
  guint page = flow->page;

  gboolean fits = sw_flow_make_room(flow, height + (may_need_note ? SW_FLOW_NOTE_HEIGHT : 0));
  if (flow->page != page) {
    sw_flow_heading(flow, layout->table->title, _("continued"));
    draw_headings(layout);
  }
  if (fits)
    draw_row(layout, row, cells, height);
  for (guint i = 0; i < layout->table->n_columns; i++)
    g_clear_object(&cells[i]);
  return fits;
}

void sw_flow_table(SwFlow *flow, const SwFlowTable *table) {
  const double first_rows = MIN(table->n_rows, 3) * 2 * TEXT_SIZE;
  g_assert(table->n_columns <= MAX_COLUMNS);
  if (table->n_rows == 0 ||
      !sw_flow_make_room(flow, SW_FLOW_HEADING_HEIGHT + HEADINGS_HEIGHT + first_rows))
    return;

  Layout layout = {flow, table, rows_to_show(flow, table)};
  choose_widths(&layout);
  sw_flow_bookmark(flow, table->title);
  sw_flow_heading(flow, table->title, table->aside);
  draw_headings(&layout);
  guint row = 0;
  while (row < layout.n_rows && add_row(&layout, row))
    row++;

  guint left = table->n_rows - row;
  if (left > 0) {
    g_autofree char *note = g_strdup_printf(
        ngettext("%u more row is in the PDF report.", "%u more rows are in the PDF report.", left),
        left);
    sw_flow_note(flow, note);
  }
  flow->y += SW_FLOW_GAP;
}
