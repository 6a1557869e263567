/* Writes a report's title and headline figures. */
#include "app/draw/charts/sw-report-summary.h"

#include "app/draw/sw-numbers.h"
#include "app/draw/sw-phrases.h"
#include "app/model/sw-names.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>

#define TEXT_SIZE 12.0
#define SMALL_SIZE 10.5
#define TILE_HEIGHT 48.0
#define TILE_GAP 8.0

#define add_sentence(text, ...) sw_append_phrase(text, ' ', __VA_ARGS__)

void sw_report_title(SwFlow *flow, const char *title, const char *subtitle) {
  flow->y -= 8;
  sw_flow_paragraph(flow, title, 26, TRUE, flow->theme->text);
  sw_flow_paragraph(flow, subtitle, 14, FALSE, flow->theme->dim_text);
  sw_flow_rule(flow, flow->y + 5);
  flow->y += 18;
}

static void write_verdict(SwFlow *flow, const SwResult *result) {
  const SwTheme *theme = flow->theme;
  g_autofree char *headline = sw_wording_headline(result);
  g_autofree char *quality = sw_wording_quality(result);
  g_autofree char *blocking = sw_wording_blocking(result);
  g_autofree char *first_fit = sw_wording_first_fit(result);
  g_autofree char *shortest_paths = sw_wording_shortest_path_bound(result);
  sw_flow_paragraph(flow, headline, 21, TRUE, theme->text);
  sw_flow_paragraph(flow, quality, 13, TRUE,
                    result->solution->optimal ? theme->success : theme->text);
  sw_flow_paragraph(flow, blocking, 13, TRUE, theme->danger);
  if (result->settings.method != SW_METHOD_FIRST_FIT)
    sw_flow_paragraph(flow, first_fit, TEXT_SIZE, FALSE, theme->text);
  sw_flow_paragraph(flow, shortest_paths, TEXT_SIZE, FALSE, theme->text);
}

static void draw_tile(const SwFlow *flow, double x, double width, const char *value,
                      const char *caption) {
  sw_rounded_rectangle(flow->cr, x, flow->y, width, TILE_HEIGHT, 6);
  sw_set_colour(flow->cr, flow->theme->track);
  cairo_fill(flow->cr);
  sw_set_colour(flow->cr, flow->theme->text);
  sw_text_draw(flow->cr, value, x + 10, flow->y + 7, &(SwTextStyle){15, TRUE, width - 14});
  sw_set_colour(flow->cr, flow->theme->dim_text);
  sw_text_draw(flow->cr, caption, x + 10, flow->y + 28,
               &(SwTextStyle){SMALL_SIZE, FALSE, width - 14});
}

static void draw_counts(SwFlow *flow, const SwResult *result) {
  const char *const captions[SW_N_KINDS] = {_("Nodes"), _("Links"), _("Demands")};
  double gbps = sw_result_carried_gbps(result);
  guint n_tiles = SW_N_KINDS + (gbps > 0);
  double pitch = (flow->width + TILE_GAP) / n_tiles;
  for (guint i = 0; i < n_tiles; i++) {
    g_autofree char *value = i < SW_N_KINDS ? g_strdup_printf("%u", sw_plan_count(result->plan, i))
                                            : sw_wording_gbps(gbps);
    draw_tile(flow, flow->left + i * pitch, pitch - TILE_GAP, value,
              i < SW_N_KINDS ? captions[i] : _("Carried"));
  }
  flow->y += TILE_HEIGHT + TILE_GAP;
}

static char *describe_grid(const SwGrid *grid) {
  GString *text = g_string_new(NULL);
  g_autofree char *ghz = sw_dup_decimal(grid->slot_ghz, 4);
  g_autofree char *thz = sw_dup_decimal(grid->start_thz, 5);
  if (grid->slots == 0)
    add_sentence(text, _("An unlimited band of %s GHz slots from %s THz."), ghz, thz);
  else
    add_sentence(text,
                 ngettext("A band of %u slot of %s GHz from %s THz.",
                          "A band of %u slots of %s GHz from %s THz.", grid->slots),
                 grid->slots, ghz, thz);
  if (grid->guard_slots > 0)
    add_sentence(text, ngettext("%u guard slot.", "%u guard slots.", grid->guard_slots),
                 grid->guard_slots);
  if (grid->cores > 1)
    add_sentence(text, ngettext("%u core a fibre.", "%u cores a fibre.", grid->cores), grid->cores);
  return g_string_free(text, FALSE);
}

static char *describe_method(const SwResult *result) {
  const SwSettings *settings = &result->settings;
  GString *text = g_string_new(NULL);
  g_autofree char *seed = g_strdup_printf("%" G_GUINT64_FORMAT, settings->seed);
  g_autofree char *c = settings->c == SW_ALL ? g_strdup("all") : g_strdup_printf("%u", settings->c);
  if (settings->method == SW_METHOD_OPTIMIZE)
    add_sentence(text, _("Solved by the optimiser with seed %s."), seed);
  else if (settings->method == SW_METHOD_SYMFREE)
    add_sentence(text, _("Solved by SymFree with k = %u and c = %s."), settings->k, c);
  else
    add_sentence(text, "%s", _("Solved by first-fit."));
  add_sentence(text, _("Objective: %s."), sw_objective_names[settings->objective]);
  if (!result->solution->complete)
    add_sentence(text, "%s", _("The search was ended early, by its limit or by hand."));
  return g_string_free(text, FALSE);
}

void sw_report_summary(SwFlow *flow, const SwResult *result) {
  SwFlow left = sw_flow_column(flow, 0, 2), right = sw_flow_column(flow, 1, 2);
  g_autofree char *grid = describe_grid(sw_plan_grid(result->plan));
  g_autofree char *method = describe_method(result);
  write_verdict(&left, result);
  draw_counts(&right, result);
  sw_flow_paragraph(&right, grid, SMALL_SIZE, FALSE, flow->theme->dim_text);
  sw_flow_paragraph(&right, method, SMALL_SIZE, FALSE, flow->theme->dim_text);
  flow->y = MAX(left.y, right.y) + SW_FLOW_GAP / 2;
}

void sw_report_verdicts(SwFlow *flow, const SwResult *const *results, const char *const *names,
                        const char *const *edits) {
  double bottom = flow->y;
  for (guint i = 0; i < 2; i++) {
    SwFlow column = sw_flow_column(flow, i, 2);
    sw_flow_paragraph(&column, names[i], 13, TRUE, flow->theme->dim_text);
    write_verdict(&column, results[i]);
    sw_flow_paragraph(&column, edits[i], SMALL_SIZE, FALSE, flow->theme->dim_text);
    bottom = MAX(bottom, column.y);
  }
  flow->y = bottom + SW_FLOW_GAP / 2;
}
