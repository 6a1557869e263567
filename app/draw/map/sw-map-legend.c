/* Lists what a look uses, and sets it in rows on a card. */
#include "app/draw/map/sw-map-legend.h"

#include "app/draw/map/sw-map-symbols.h"

#include <glib/gi18n.h>

#define PADDING 10.0
#define ROW_HEIGHT 20.0
#define GAP 6.0
#define ENTRY_GAP 16.0
#define SAMPLE_WIDTH 22.0
#define RAMP_WIDTH 76.0
#define N_RAMP_STOPS 9

/* A sample and its meaning; or, with no pen, a title and perhaps the colour scale. */
typedef struct {
  char *text;
  SwPen pen, band;
  SwMapMark mark;
  char *low, *high;
  SwVec at;
} Entry;

struct SwMapLegend {
  const SwTheme *theme;
  GArray *entries;
  SwColour ramp[N_RAMP_STOPS];
  SwTextStyle style;
  SwVec size;
};

static void clear_entry(gpointer data) {
  Entry *entry = data;
  g_free(entry->text);
  g_free(entry->low);
  g_free(entry->high);
}

static Entry *add_entry(SwMapLegend *legend, const char *text, SwPen pen) {
  Entry entry = {g_strdup(text), pen};
  g_array_append_val(legend->entries, entry);
  return &g_array_index(legend->entries, Entry, legend->entries->len - 1);
}

static void add_scale(SwMapLegend *legend, const SwMapLook *look) {
  const SwMapContent *content = &look->content;
  double lowest = 0;
  if (content->overlay) {
    const SwMapOverlayKey *key = sw_map_overlay_key(content->overlay);
    Entry *entry = add_entry(legend, key->title ? key->title : "", (SwPen){0});
    entry->low = key->high ? g_strdup(key->low) : NULL;
    entry->high = g_strdup(key->high);
    lowest = key->scale == SW_MAP_SCALE_CHANGE ? -1 : 0;
  } else if (content->result && look->max_load > 0) {
    const char *title = content->out_of_date ? _("Slots in use (out of date)") : _("Slots in use");
    Entry *entry = add_entry(legend, title, (SwPen){0});
    entry->low = g_strdup("0");
    entry->high = g_strdup_printf("%u", look->max_load);
  }
  for (guint i = 0; i < N_RAMP_STOPS; i++)
    legend->ramp[i] = sw_map_look_shade(look, lowest + (1 - lowest) * i / (N_RAMP_STOPS - 1));
}

static void add_link_entries(SwMapLegend *legend, const SwMapLook *look) {
  const SwTheme *theme = legend->theme;
  gboolean bottleneck = FALSE, marked[SW_MAP_N_MARKS] = {0};
  for (guint i = 0; i < look->n_links; i++) {
    bottleneck |= look->links[i].bottleneck;
    marked[look->links[i].mark] = TRUE;
  }
  for (guint i = 0; i < look->absent_links->len; i++)
    marked[g_array_index(look->absent_links, SwAbsentLink, i).mark] = TRUE;
  if (bottleneck)
    add_entry(legend, _("Bottleneck"), (SwPen){sw_theme_load(theme, 1), 3.5})->band =
        sw_symbol_bottleneck_pen(theme, 3.5);
  if (marked[SW_MAP_MARK_ADDED])
    add_entry(legend, _("Added"), (SwPen){theme->success, 2})->mark = SW_MAP_MARK_ADDED;
  if (marked[SW_MAP_MARK_CUT])
    add_entry(legend, _("Down"), (SwPen){theme->danger, 2})->mark = SW_MAP_MARK_CUT;
}

static void add_demand_entries(SwMapLegend *legend, const SwMapLook *look) {
  const SwTheme *theme = legend->theme;
  for (guint i = 0; i < look->strands->len; i++) {
    const SwStrand *strand = &g_array_index(look->strands, SwStrand, i);
    if (strand->backup) {
      add_entry(legend, _("Backup path"), (SwPen){strand->colour, 3, SW_LINE_DASHED});
      break;
    }
  }
  if (look->arcs->len > look->n_blocked_arcs)
    add_entry(legend, _("Demand"), (SwPen){theme->dim_text, 2, SW_LINE_DOTTED});
  if (look->n_blocked_arcs == 0)
    return;
  g_autofree char *text =
      look->n_blocked_arcs < look->n_blocked
          ? g_strdup_printf(_("Blocked demands (%u of %u shown)"), look->n_blocked_arcs,
                            look->n_blocked)
          : g_strdup(ngettext("Blocked demand", "Blocked demands", look->n_blocked));
  add_entry(legend, text, (SwPen){theme->danger, 2, SW_LINE_DOTTED});
}

static double entry_width(const SwMapLegend *legend, const Entry *entry) {
  double width = sw_text_width(entry->text, &legend->style);
  if (entry->low)
    width += sw_text_width(entry->low, &legend->style) +
             sw_text_width(entry->high, &legend->style) + RAMP_WIDTH + 4 * GAP;
  return entry->pen.width > 0 ? SAMPLE_WIDTH + GAP + width : width;
}

static void set_in_rows(SwMapLegend *legend, double max_width) {
  SwVec at = {PADDING, 3 + ROW_HEIGHT / 2};
  for (guint i = 0; i < legend->entries->len; i++) {
    Entry *entry = &g_array_index(legend->entries, Entry, i);
    double width = entry_width(legend, entry);
    if (i > 0 && at.x + width + PADDING > max_width)
      at = (SwVec){PADDING, at.y + ROW_HEIGHT};
    entry->at = at;
    legend->size.x = fmax(legend->size.x, ceil(at.x + width + PADDING));
    legend->size.y = at.y + ROW_HEIGHT / 2 + 3;
    at.x += width + ENTRY_GAP;
  }
}

SwMapLegend *sw_map_legend_new(const SwMapLook *look, double max_width) {
  SwMapLegend *legend = g_new0(SwMapLegend, 1);
  legend->theme = look->content.theme;
  legend->style = (SwTextStyle){.size = 11, .max_width = fmax(max_width - 200, 160), .yalign = 0.5};
  legend->entries = g_array_new(FALSE, FALSE, sizeof(Entry));
  g_array_set_clear_func(legend->entries, clear_entry);
  add_scale(legend, look);
  add_link_entries(legend, look);
  add_demand_entries(legend, look);
  set_in_rows(legend, max_width);
  return legend;
}

void sw_map_legend_free(SwMapLegend *legend) {
  g_array_unref(legend->entries);
  g_free(legend);
}

SwVec sw_map_legend_size(const SwMapLegend *legend) {
  return legend->size;
}

static void paint_ramp(const SwMapLegend *legend, cairo_t *cr, SwVec at) {
  cairo_pattern_t *gradient = cairo_pattern_create_linear(at.x, 0, at.x + RAMP_WIDTH, 0);
  for (guint i = 0; i < N_RAMP_STOPS; i++)
    cairo_pattern_add_color_stop_rgb(gradient, i / (N_RAMP_STOPS - 1.0), legend->ramp[i].red,
                                     legend->ramp[i].green, legend->ramp[i].blue);
  sw_rounded_rectangle(cr, at.x, at.y - 3, RAMP_WIDTH, 6, 3);
  cairo_set_source(cr, gradient);
  cairo_fill(cr);
  cairo_pattern_destroy(gradient);
}

static void paint_entry(const SwMapLegend *legend, cairo_t *cr, const Entry *entry, SwVec at) {
  if (entry->pen.width > 0) {
    SwCurve sample = sw_curve_new(at, (SwVec){at.x + SAMPLE_WIDTH, at.y}, 0);
    if (entry->band.width > 0)
      sw_symbol_line(cr, &sample, entry->band);
    sw_symbol_line(cr, &sample, entry->pen);
    if (entry->mark != SW_MAP_MARK_NONE)
      sw_symbol_mark(cr, legend->theme, sample.control, entry->mark);
    at.x += SAMPLE_WIDTH + GAP;
  }
  sw_set_colour(cr, legend->theme->text);
  at.x += sw_text_draw(cr, entry->text, at.x, at.y, &legend->style) + 2 * GAP;
  if (!entry->low)
    return;
  sw_set_colour(cr, legend->theme->dim_text);
  at.x += sw_text_draw(cr, entry->low, at.x, at.y, &legend->style) + GAP;
  sw_text_draw(cr, entry->high, at.x + RAMP_WIDTH + GAP, at.y, &legend->style);
  paint_ramp(legend, cr, at);
}

void sw_map_legend_paint(const SwMapLegend *legend, cairo_t *cr, SwVec corner) {
  if (legend->entries->len == 0)
    return;
  cairo_save(cr);
  sw_rounded_rectangle(cr, corner.x + 0.5, corner.y + 0.5, legend->size.x - 1, legend->size.y - 1,
                       8);
  sw_set_colour(cr, sw_colour_fade(legend->theme->background, 0.92));
  cairo_fill_preserve(cr);
  sw_set_colour(cr, legend->theme->rule);
  cairo_set_line_width(cr, 1);
  cairo_stroke(cr);
  for (guint i = 0; i < legend->entries->len; i++) {
    const Entry *entry = &g_array_index(legend->entries, Entry, i);
    paint_entry(legend, cr, entry, sw_vec_add(corner, entry->at));
  }
  cairo_restore(cr);
}

char *sw_map_legend_dup_text(const SwMapLegend *legend) {
  GString *text = g_string_new(NULL);
  for (guint i = 0; i < legend->entries->len; i++) {
    const Entry *entry = &g_array_index(legend->entries, Entry, i);
    g_string_append_printf(text, "%s%s", i > 0 ? "; " : "", entry->text);
    if (entry->low)
      g_string_append_printf(text, ": %s – %s", entry->low, entry->high);
  }
  return g_string_free(text, FALSE);
}
