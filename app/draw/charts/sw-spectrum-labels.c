/* Measures and writes the labels of a spectrum chart's rows. */
#include "app/draw/charts/sw-spectrum-labels.h"

#include "app/draw/sw-phrases.h"

#include <glib/gi18n.h>
#include <math.h>

#define MARGIN SW_SPECTRUM_LABEL_MARGIN
#define LOAD_WIDTH 34.0
#define CORE_WIDTH 26.0
#define SMALL_SIZE 10.0
#define LOWEST_LABELLED_ROW 8.0

typedef enum {
  PART_FROM,
  PART_JOINT,
  PART_TO,
  PART_ID,
  N_PARTS,
} Part;

static double label_size(double row_height) {
  return MIN(11.5, row_height * 0.76);
}

static guint cores_of(const SwSpectrumRows *rows) {
  return sw_plan_grid(sw_spectrum_rows_result(rows)->plan)->cores;
}

static double numbers_width(const SwSpectrumRows *rows) {
  return LOAD_WIDTH + (cores_of(rows) > 1 ? CORE_WIDTH : 0);
}

static PangoLayout *lay_out_label(const SwSpectrumRows *rows, guint index, double size) {
  g_autofree char *label = sw_spectrum_rows_dup_label(rows, index);
  g_autofree char *shown = sw_dup_in_order(label);
  return sw_text_layout(shown, &(SwTextStyle){.size = size});
}

double sw_spectrum_measure_labels(const SwSpectrumRows *rows, double row_height) {
  double widest = sw_text_width(_("Link"), &(SwTextStyle){.size = SMALL_SIZE}) + MARGIN;
  for (guint i = 0; i < sw_spectrum_rows_count(rows); i += cores_of(rows)) {
    g_autoptr(PangoLayout) label = lay_out_label(rows, i, label_size(row_height));
    widest = MAX(widest, sw_layout_width(label));
  }
  return ceil(widest) + 2 * MARGIN + numbers_width(rows) + 2;
}

void sw_spectrum_draw_headings(cairo_t *cr, const SwTheme *theme, const SwGrid *grid,
                               const SwSpectrumFrame *frame) {
  SwTextStyle style = {.size = SMALL_SIZE, .xalign = 1, .yalign = 0.5};
  double y = SW_SPECTRUM_AXIS_HEIGHT - 11, x = frame->label_width - MARGIN;
  sw_set_colour(cr, theme->dim_text);
  /* Translators: a very narrow column of the slots that each link holds. */
  double load_width = sw_text_draw(cr, _("Load"), x, y, &style);
  if (grid->cores > 1)
    sw_text_draw(cr, _("Core"), x - MAX(LOAD_WIDTH, load_width + 4), y, &style);
  style.xalign = 0;
  sw_text_draw(cr, _("Link"), MARGIN, y, &style);
}

static void draw_number(cairo_t *cr, guint number, double right, double y, double size) {
  char text[16];
  g_snprintf(text, sizeof text, "%u", number);
  sw_text_draw(cr, text, right, y,
               &(SwTextStyle){.size = MIN(size, SMALL_SIZE), .xalign = 1, .yalign = 0.5});
}

/* Pango pads an ellipsis to the full width, which would leave a hole in the label. */
static double width_as_seen(PangoLayout *text) {
  PangoRectangle ink;
  pango_layout_get_pixel_extents(text, &ink, NULL);
  return pango_layout_is_ellipsized(text) ? ink.x + ink.width : sw_layout_width(text);
}

/* The two names share the room. Cut at its end, a label would lose the second and its id. */
static void draw_shortened(cairo_t *cr, SwRowName name, double y, double size, double room) {
  g_autofree char *id = name.id ? g_strdup_printf(" (%s)", name.id) : g_strdup("");
  const char *parts[N_PARTS] = {name.from, name.joint, name.to, id};
  SwTextStyle style = {.size = size, .yalign = 0.5};
  double widths[N_PARTS];
  for (Part part = 0; part < N_PARTS; part++)
    widths[part] = ceil(sw_text_width(parts[part], &style));
  widths[PART_ID] = MIN(widths[PART_ID], room / 3);
  room -= widths[PART_JOINT] + widths[PART_ID];
  widths[PART_FROM] = MIN(widths[PART_FROM], MAX(room / 2, room - widths[PART_TO]));

  double x = MARGIN;
  for (Part part = 0; part < N_PARTS; part++) {
    style.max_width = MAX(widths[part], 1);
    g_autoptr(PangoLayout) text = sw_text_layout(parts[part], &style);
    sw_layout_show(cr, text, x, y - sw_layout_height(text) / 2);
    x += width_as_seen(text);
    if (part == PART_FROM)
      widths[PART_TO] = room - width_as_seen(text);
  }
}

static void draw_name(cairo_t *cr, const SwSpectrumRows *rows, guint index, double y, double size,
                      double room) {
  g_autoptr(PangoLayout) label = lay_out_label(rows, index, size);
  if (sw_layout_width(label) <= room)
    sw_layout_show(cr, label, MARGIN, y - sw_layout_height(label) / 2);
  else
    draw_shortened(cr, sw_spectrum_rows_name(rows, index), y, size, room);
}

void sw_spectrum_draw_labels(cairo_t *cr, const SwTheme *theme, const SwSpectrumRows *rows,
                             const SwSpectrumFrame *frame) {
  const SwPlan *plan = sw_spectrum_rows_result(rows)->plan;
  double size = label_size(frame->row_height), right = frame->label_width - MARGIN;
  guint first, end;
  sw_spectrum_frame_visible(frame, sw_spectrum_rows_count(rows), &first, &end);
  for (guint i = first; i < end && frame->row_height >= LOWEST_LABELLED_ROW; i++) {
    const SwSpectrumRow *row = sw_spectrum_rows_get(rows, i);
    double y = sw_spectrum_frame_y(frame, i) + frame->row_height / 2;
    sw_set_colour(cr, theme->dim_text);
    draw_number(cr, row->load, right, y, size);
    if (cores_of(rows) > 1)
      draw_number(cr, row->core, right - LOAD_WIDTH, y, size);
    sw_set_colour(cr, sw_plan_link(plan, row->link)->down ? theme->danger : theme->text);
    if (row->core == 0 || i == first)
      draw_name(cr, rows, i, y, size, right - numbers_width(rows) - MARGIN);
  }
}
