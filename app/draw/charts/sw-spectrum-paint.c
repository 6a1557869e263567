/* Paints the marks of which spectrum charts are made. */
#include "app/draw/charts/sw-spectrum-paint.h"

#include <math.h>

#define PIN_STRIP 3.0
#define NARROWEST_DASHED 7.0
#define NARROWEST_LABELLED 22.0
/* Text is what a frame's time goes on. */
#define MOST_LABELS 400
#define N_LOOKS (SW_THEME_N_SERIES * 4)

static SwColour fade_if(const SwTheme *theme, SwColour colour, gboolean faded) {
  return faded ? sw_colour_mix(colour, theme->background, 0.62) : colour;
}

/* Blocks of one look are painted together. */
static guint look_of(const SwBlockShape *block) {
  return block->series * 4 + block->faded * 2 + block->backup;
}

static SwColour edge_of(const SwTheme *theme, guint look) {
  return fade_if(theme, sw_theme_series(theme, look / 4), (look & 2) != 0);
}

/* A backup is hollow, as its line on the map is dashed. */
static SwColour fill_of(const SwTheme *theme, guint look) {
  SwColour colour = edge_of(theme, look);
  return look & 1 ? sw_colour_mix(colour, theme->background, 0.7) : colour;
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

/* A bit for each. */
static guint64 looks_among(const SwBlockShape *blocks, guint n_blocks) {
  guint64 looks = 0;
  for (guint i = 0; i < n_blocks; i++)
    looks |= G_GUINT64_CONSTANT(1) << look_of(&blocks[i]);
  return looks;
}

static void paint_alike(cairo_t *cr, const SwBlockShape *blocks, guint n_blocks, guint look,
                        void (*add_path)(cairo_t *, SwBox), SwColour colour) {
  for (guint i = 0; i < n_blocks; i++)
    if (look_of(&blocks[i]) == look)
      add_path(cr, blocks[i].box);
  sw_set_colour(cr, colour);
  cairo_fill(cr);
}

static void paint_fills(cairo_t *cr, const SwTheme *theme, const SwBlockShape *blocks,
                        guint n_blocks) {
  guint64 looks = looks_among(blocks, n_blocks);
  for (guint look = 0; look < N_LOOKS; look++)
    if (looks >> look & 1)
      paint_alike(cr, blocks, n_blocks, look, sw_box_add_path, fill_of(theme, look));
}

static void store_fills(cairo_t *cr, const SwTheme *theme, const SwBlockShape *blocks,
                        guint n_blocks) {
  guint32 fills[N_LOOKS];
  for (guint look = 0; look < N_LOOKS; look++)
    fills[look] = sw_colour_to_pixel(fill_of(theme, look));
  SwPixels pixels = sw_pixels_begin(cr);
  for (guint i = 0; i < n_blocks; i++)
    sw_pixels_fill(&pixels, blocks[i].box, fills[look_of(&blocks[i])]);
  sw_pixels_end(&pixels);
}

static void paint_backup_edges(cairo_t *cr, const SwTheme *theme, const SwBlockShape *blocks,
                               guint n_blocks) {
  guint64 looks = looks_among(blocks, n_blocks);
  for (guint look = 1; look < N_LOOKS; look += 2)
    if (looks >> look & 1)
      paint_alike(cr, blocks, n_blocks, look, add_backup_edge, edge_of(theme, look));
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
  sw_set_colour(cr, block->faded ? theme->dim_text : sw_colour_ink(fill_of(theme, look_of(block))));
  sw_layout_show(cr, layout, box.x + (box.width - width) / 2,
                 box.y + (box.height - height) / 2 - lift);
}

static void paint_marks(cairo_t *cr, const SwTheme *theme, const SwBlockShape *blocks,
                        guint n_blocks) {
  paint_backup_edges(cr, theme, blocks, n_blocks);
  paint_pins(cr, theme, blocks, n_blocks, TRUE);
  paint_pins(cr, theme, blocks, n_blocks, FALSE);
  paint_selection(cr, theme, blocks, n_blocks);
  double narrowest = narrowest_labelled(blocks, n_blocks);
  for (guint i = 0; i < n_blocks; i++)
    if (blocks[i].label && blocks[i].box.width >= narrowest)
      paint_label(cr, theme, &blocks[i]);
}

void sw_paint_blocks(cairo_t *cr, const SwTheme *theme, const SwBlockShape *blocks,
                     guint n_blocks) {
  paint_fills(cr, theme, blocks, n_blocks);
  paint_marks(cr, theme, blocks, n_blocks);
}

void sw_paint_blocks_on_picture(cairo_t *cr, const SwTheme *theme, const SwBlockShape *blocks,
                                guint n_blocks) {
  store_fills(cr, theme, blocks, n_blocks);
  paint_marks(cr, theme, blocks, n_blocks);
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
