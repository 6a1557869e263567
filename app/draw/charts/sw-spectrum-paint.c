/* Paints the marks of which spectrum charts are made. */
#include "app/draw/charts/sw-spectrum-paint.h"

#include <math.h>

#define PIN_STRIP 3.0
#define NARROWEST_DASHED 7.0
#define NARROWEST_LABELLED 22.0
/* Text is what a frame's time goes on. */
#define MOST_LABELS 400

static SwColour fade_if(const SwTheme *theme, SwColour colour, gboolean faded) {
  return faded ? sw_colour_mix(colour, theme->background, 0.62) : colour;
}

/* A backup is hollow, as its line on the map is dashed. */
static SwColour fill_of(const SwTheme *theme, const SwBlockShape *block) {
  SwColour colour = fade_if(theme, block->colour, block->faded);
  return block->backup ? sw_colour_mix(colour, theme->background, 0.7) : colour;
}

static gboolean look_alike(const SwBlockShape *one, const SwBlockShape *other) {
  return one->colour.red == other->colour.red && one->colour.green == other->colour.green &&
         one->colour.blue == other->colour.blue && one->backup == other->backup &&
         one->faded == other->faded;
}

static void add_backup_edge(cairo_t *cr, SwBox box) {
  const double thickness = 1.5, dash = 4, pitch = 6.5;
  gboolean dashed = box.width >= NARROWEST_DASHED;
  guint n_dashes = dashed ? (guint)MAX(round((box.width + pitch - dash) / pitch), 2) : 1;
  double length = dashed ? box.width * dash / (n_dashes * pitch - pitch + dash) : box.width;
  for (guint i = 0; i < n_dashes; i++) {
    double x = box.x + i * length * pitch / dash;
    cairo_rectangle(cr, x, box.y, length, thickness);
    cairo_rectangle(cr, x, box.y + box.height - thickness, length, thickness);
  }
  if (dashed) {
    cairo_rectangle(cr, box.x, box.y, thickness, box.height);
    cairo_rectangle(cr, box.x + box.width - thickness, box.y, thickness, box.height);
  }
}

static void paint_alike(cairo_t *cr, const SwTheme *theme, const GPtrArray *alike) {
  const SwBlockShape *const *blocks = (const SwBlockShape *const *)alike->pdata;
  for (guint i = 0; i < alike->len; i++)
    sw_box_add_path(cr, blocks[i]->box);
  sw_set_colour(cr, fill_of(theme, blocks[0]));
  cairo_fill(cr);
  if (!blocks[0]->backup)
    return;
  for (guint i = 0; i < alike->len; i++)
    add_backup_edge(cr, blocks[i]->box);
  sw_set_colour(cr, fade_if(theme, blocks[0]->colour, blocks[0]->faded));
  cairo_fill(cr);
}

static void paint_fills(cairo_t *cr, const SwTheme *theme, const SwBlockShape *blocks,
                        guint n_blocks) {
  g_autoptr(GPtrArray) groups = g_ptr_array_new_with_free_func((GDestroyNotify)g_ptr_array_unref);
  for (guint i = 0; i < n_blocks; i++) {
    guint group = 0;
    while (group < groups->len &&
           !look_alike(&blocks[i], ((GPtrArray *)groups->pdata[group])->pdata[0]))
      group++;
    if (group == groups->len)
      g_ptr_array_add(groups, g_ptr_array_new());
    g_ptr_array_add(groups->pdata[group], (gpointer)&blocks[i]);
  }
  for (guint group = 0; group < groups->len; group++)
    paint_alike(cr, theme, groups->pdata[group]);
}

static void paint_pins(cairo_t *cr, const SwTheme *theme, const SwBlockShape *blocks,
                       guint n_blocks, gboolean faded) {
  for (guint i = 0; i < n_blocks; i++) {
    SwBox box = blocks[i].box;
    double strip = MIN(PIN_STRIP, box.height / 4);
    if (blocks[i].pinned && blocks[i].faded == faded)
      cairo_rectangle(cr, box.x, box.y + box.height - strip, box.width, strip);
  }
  sw_set_colour(cr, fade_if(theme, theme->text, faded));
  cairo_fill(cr);
}

static void paint_selection(cairo_t *cr, const SwTheme *theme, const SwBlockShape *blocks,
                            guint n_blocks) {
  for (guint i = 0; i < n_blocks; i++) {
    SwBox box = blocks[i].box;
    if (blocks[i].selected)
      cairo_rectangle(cr, box.x - 0.5, box.y - 0.5, box.width + 1, box.height + 1);
  }
  sw_set_colour(cr, theme->text);
  cairo_set_line_width(cr, 1);
  cairo_stroke(cr);
}

static double narrowest_labelled(const SwBlockShape *blocks, guint n_blocks) {
  double narrowest = NARROWEST_LABELLED;
  while (TRUE) {
    guint count = 0;
    for (guint i = 0; i < n_blocks; i++)
      count += blocks[i].box.width >= narrowest;
    if (count <= MOST_LABELS)
      return narrowest;
    narrowest *= 1.5;
  }
}

static void paint_label(cairo_t *cr, const SwTheme *theme, const SwBlockShape *block) {
  SwBox box = block->box;
  SwTextStyle style = {.size = MIN(10, box.height * 0.75)};
  g_autoptr(PangoLayout) layout = sw_text_layout(block->label, &style);
  int width, height;
  pango_layout_get_pixel_size(layout, &width, &height);
  if (width + 4 > box.width)
    return;
  double lift = block->pinned ? 1 : 0;
  sw_set_colour(cr, block->faded ? theme->dim_text : sw_colour_ink(fill_of(theme, block)));
  sw_layout_show(cr, layout, box.x + (box.width - width) / 2,
                 box.y + (box.height - height) / 2 - lift);
}

void sw_paint_blocks(cairo_t *cr, const SwTheme *theme, const SwBlockShape *blocks,
                     guint n_blocks) {
  paint_fills(cr, theme, blocks, n_blocks);
  paint_pins(cr, theme, blocks, n_blocks, TRUE);
  paint_pins(cr, theme, blocks, n_blocks, FALSE);
  paint_selection(cr, theme, blocks, n_blocks);
  double narrowest = narrowest_labelled(blocks, n_blocks);
  for (guint i = 0; i < n_blocks; i++)
    if (blocks[i].label && blocks[i].box.width >= narrowest)
      paint_label(cr, theme, &blocks[i]);
}

void sw_paint_reserved(cairo_t *cr, const SwTheme *theme, SwBox box) {
  sw_box_fill(cr, box, sw_colour_mix(theme->background, theme->text, 0.14));
  sw_box_hatch(cr, box, sw_colour_mix(theme->background, theme->text, 0.5));
}

void sw_paint_guards(cairo_t *cr, const SwTheme *theme, const SwBox *boxes, guint n_boxes) {
  for (guint i = 0; i < n_boxes; i++) {
    double inset = round(boxes[i].height / 3);
    cairo_rectangle(cr, boxes[i].x, boxes[i].y + inset, boxes[i].width,
                    MAX(boxes[i].height - 2 * inset, 1));
  }
  sw_set_colour(cr, sw_colour_mix(theme->background, theme->text, 0.3));
  cairo_fill(cr);
}

void sw_paint_down(cairo_t *cr, const SwTheme *theme, SwBox bar) {
  sw_box_fill(cr, bar, sw_colour_mix(theme->background, theme->danger, 0.14));
}

SwColour sw_level_colour(const SwTheme *theme, SwLevel level) {
  return level == SW_LEVEL_BOUND ? theme->text : theme->danger;
}

void sw_paint_level(cairo_t *cr, const SwTheme *theme, SwLevel level, double x, double top,
                    double bottom) {
  const double dashes[] = {4, 3};
  SwPixelGrid grid = sw_pixel_grid(cr);
  SwBox line = sw_pixel_grid_snap(&grid, (SwBox){x, top, level == SW_LEVEL_BOUND ? 1 : 2, 0});
  cairo_save(cr);
  cairo_set_dash(cr, dashes, level == SW_LEVEL_BOUND ? G_N_ELEMENTS(dashes) : 0, 0);
  cairo_set_line_width(cr, line.width);
  sw_set_colour(cr, sw_level_colour(theme, level));
  cairo_move_to(cr, line.x + line.width / 2, line.y);
  cairo_line_to(cr, line.x + line.width / 2, bottom);
  cairo_stroke(cr);
  cairo_restore(cr);
}
