/* Puts the sections of a report in order, and shares out the room among them. */
#include "app/draw/charts/sw-report.h"

#include "app/draw/charts/sw-overlays.h"
#include "app/draw/charts/sw-report-spectrum.h"
#include "app/draw/charts/sw-report-summary.h"
#include "app/draw/charts/sw-report-tables.h"
#include "app/draw/map/sw-map.h"
#include "app/draw/sw-numbers.h"
#include "app/model/sw-error.h"

#include <glib/gi18n.h>

#define LOWEST_MAP 340.0
#define LOWEST_MAP_ON_A_PAGE 280.0
#define TALLEST_MAP 680.0
#define SMALL_NETWORK 30 /* nodes; one needs no more than SMALL_MAP */
#define SMALL_MAP 480.0
#define CREDITS_SIZE 9.5
#define CREDITS_ROOM 40.0
#define MOST_EDITS 3
/* A poster has tables only if they get this much. */
#define LEAST_TABLE_ROOM 200.0

/* The map and the spectrum, which a picture has to fit in together. */
typedef struct {
  SwMapContent map;
  SwSpectrumSection spectrum;
} Overview;

static double wanted_map_height(const SwFlow *flow, const SwPlan *plan) {
  gboolean small = sw_plan_count(plan, SW_KIND_NODE) <= SMALL_NETWORK;
  return CLAMP(flow->width / sw_map_aspect(plan), LOWEST_MAP, small ? SMALL_MAP : TALLEST_MAP);
}

/* The plan's description, which holds its credits, goes under the map, within `height`. */
static void draw_map(SwFlow *flow, const SwMapContent *content, double height) {
  const char *description = sw_plan_description(content->plan);
  double top = flow->y, map_height = height - (*description ? CREDITS_ROOM : 0);
  if (map_height < CREDITS_ROOM)
    return;
  sw_flow_bookmark(flow, _("Map"));
  cairo_save(flow->cr);
  sw_rounded_rectangle(flow->cr, flow->left, top, flow->width, map_height, 8);
  cairo_clip(flow->cr);
  sw_map_draw_fitted(flow->cr, content, flow->left, top, flow->width, map_height);
  cairo_restore(flow->cr);
  flow->y += map_height + 4;
  sw_flow_paragraph(flow, description, CREDITS_SIZE, FALSE, flow->theme->dim_text);
  flow->y += SW_FLOW_GAP - 4;
}

static void draw_side_by_side(SwFlow *flow, const Overview *overview, double height) {
  SwFlow left = *flow, right = *flow;
  left.width = (flow->width - SW_FLOW_GAP) * (overview->spectrum.n_results == 1 ? 0.46 : 0.32);
  right.left += left.width + SW_FLOW_GAP;
  right.width -= left.width + SW_FLOW_GAP;
  right.bottom = flow->y + height;
  draw_map(&left, &overview->map, height);
  sw_report_spectrum(&right, &overview->spectrum);
  flow->y += height + SW_FLOW_GAP;
}

static void draw_stacked(SwFlow *flow, const Overview *overview, double map_height, double height) {
  SwFlow part = *flow;
  part.bottom = flow->y + height;
  draw_map(&part, &overview->map, map_height);
  sw_report_spectrum(&part, &overview->spectrum);
  flow->y = part.y;
}

static void draw_picture_overview(SwFlow *flow, const Overview *overview) {
  double room = sw_flow_room(flow);
  double map = wanted_map_height(flow, overview->map.plan);
  double spectrum = sw_report_spectrum_height(&overview->spectrum);
  double stacked = map + SW_FLOW_GAP + spectrum;
  if (flow->kind == SW_FLOW_SCROLL) {
    draw_stacked(flow, overview, MIN(map, room / 3), MIN(stacked, room * 0.7));
  } else if (stacked + LEAST_TABLE_ROOM <= room && room >= flow->width * 0.8) {
    draw_stacked(flow, overview, map, stacked);
  } else if (room >= flow->width * 0.8) {
    draw_stacked(flow, overview, MAX(room - spectrum - SW_FLOW_GAP, room * 0.36), room);
  } else {
    double height = MAX(spectrum, MIN(map, SMALL_MAP));
    draw_side_by_side(flow, overview, height + LEAST_TABLE_ROOM <= room ? height : room);
  }
}

static void draw_overview(SwFlow *flow, const Overview *overview) {
  if (flow->kind != SW_FLOW_PAGES) {
    draw_picture_overview(flow, overview);
    return;
  }
  if (sw_flow_make_room(flow, LOWEST_MAP_ON_A_PAGE))
    draw_map(flow, &overview->map, sw_flow_room(flow));
  sw_report_spectrum(flow, &overview->spectrum);
}

static const char *title_of(const SwPlan *plan) {
  return *sw_plan_name(plan) ? sw_plan_name(plan) : _("Spectrum Plan");
}

static void write_title(SwFlow *flow) {
  const char *scenario = flow->options->scenario;
  g_autofree char *subtitle = scenario ? g_strdup_printf(_("Scenario: %s"), scenario) : NULL;
  sw_report_title(flow, flow->title, subtitle);
}

static void write_outcome(SwFlow *flow, const char *outcome) {
  sw_flow_paragraph(flow, outcome, 13, TRUE, flow->theme->text);
  flow->y += SW_FLOW_GAP / 2;
}

static void compose_result(SwFlow *flow, gconstpointer contents) {
  const SwResult *result = contents;
  write_title(flow);
  sw_report_summary(flow, result);
  draw_overview(flow, &(Overview){{result->plan, flow->theme, result}, {{result}, {NULL}, 1}});
  sw_report_blocked(flow, result, NULL);
  sw_report_connections(flow, result);
}

gboolean sw_report_save(const SwResult *result, const SwReportOptions *options, const char *path,
                        GCancellable *cancellable, GError **error) {
  return sw_flow_save(compose_result, result, title_of(result->plan), options, path, cancellable,
                      error);
}

typedef struct {
  const SwComparison *table;
  const SwDifference *difference;
  SwSpectrumSection pair;
  const char *edits[2];
} Comparison;

/* What sets a scenario apart from the base: its first few changes, and how many there are. */
static char *list_edits(const SwProject *project, guint scenario) {
  guint count = scenario == SW_BASE ? 0 : sw_project_n_changes(project, scenario);
  GString *list = g_string_new(NULL);
  if (count > MOST_EDITS)
    g_string_printf(list, ngettext("%u change", "%u changes", count), count);
  for (guint i = 0; i < MIN(count, MOST_EDITS); i++) {
    g_autofree char *edit = sw_project_describe_change(project, scenario, i);
    g_string_append_printf(list, "%s%s", list->len == 0 ? "" : i == 0 ? ": " : " · ", edit);
  }
  return g_string_free(g_string_append(list, count > MOST_EDITS ? "\u00a0…" : ""), FALSE);
}

static void compose_comparison(SwFlow *flow, gconstpointer contents) {
  const Comparison *comparison = contents;
  const SwSpectrumSection *pair = &comparison->pair;
  g_autofree char *subtitle =
      g_strdup_printf(_("“%s” compared with “%s”"), pair->names[1], pair->names[0]);
  g_autofree char *outcome = sw_difference_describe(comparison->difference);
  g_autoptr(SwMapOverlay) overlay =
      sw_difference_overlay(comparison->difference, _("Change in load"));
  const SwResult *after = pair->results[1];

  sw_report_title(flow, flow->title, subtitle);
  sw_report_verdicts(flow, pair->results, pair->names, comparison->edits);
  write_outcome(flow, outcome);
  sw_report_scenarios(flow, comparison->table);
  draw_overview(flow, &(Overview){{after->plan, flow->theme, after, .overlay = overlay}, *pair});
  for (guint i = 0; i < pair->n_results; i++)
    sw_report_blocked(flow, pair->results[i], pair->names[i]);
  sw_report_changes(flow, comparison->difference, pair->names);
}

gboolean sw_report_save_comparison(const SwProject *project, guint one, guint other,
                                   const SwReportOptions *options, const char *path,
                                   GCancellable *cancellable, GError **error) {
  const guint scenarios[] = {one, other};
  SwSpectrumSection pair = {.n_results = G_N_ELEMENTS(scenarios)};
  for (guint i = 0; i < pair.n_results; i++) {
    pair.names[i] = sw_project_scenario_name(project, scenarios[i]);
    pair.results[i] = sw_project_result(project, scenarios[i]);
    if (!pair.results[i] || !sw_project_result_is_current(project, scenarios[i])) {
      g_set_error(error, SW_ERROR, SW_ERROR_USAGE,
                  _("“%s” has no current result to compare. Solve it first."), pair.names[i]);
      return FALSE;
    }
  }
  G_GNUC_UNUSED g_autoptr(SwDecimalPoint) point = sw_decimal_point_new();
  g_autoptr(SwComparison) table = sw_comparison_new(project);
  g_autoptr(SwDifference) difference = sw_difference_new(pair.results[0], pair.results[1]);
  g_autofree char *before = list_edits(project, one), *after = list_edits(project, other);
  return sw_flow_save(compose_comparison, &(Comparison){table, difference, pair, {before, after}},
                      title_of(sw_project_plan(project, SW_BASE)), options, path, cancellable,
                      error);
}

static void compose_failures(SwFlow *flow, gconstpointer contents) {
  const SwFailureSweep *sweep = contents;
  const SwPlan *plan = sweep->result->plan;
  g_autofree char *outcome = sw_failure_sweep_describe(sweep);
  g_autoptr(SwMapOverlay) overlay = sw_failure_overlay(sweep, NULL);
  write_title(flow);
  sw_report_summary(flow, sweep->result);
  write_outcome(flow, outcome);
  double room = sw_flow_room(flow), wanted = wanted_map_height(flow, plan);
  gboolean shares = flow->kind != SW_FLOW_PAGES && wanted + LEAST_TABLE_ROOM <= room;
  draw_map(flow, &(SwMapContent){plan, flow->theme, .overlay = overlay}, shares ? wanted : room);
  sw_report_failures(flow, sweep);
}

gboolean sw_report_save_failures(const SwFailureSweep *sweep, const SwReportOptions *options,
                                 const char *path, GError **error) {
  return sw_flow_save(compose_failures, sweep, title_of(sweep->result->plan), options, path, NULL,
                      error);
}
