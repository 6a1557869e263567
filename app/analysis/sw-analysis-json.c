/* Comparisons and sweeps as JSON. */
#include "app/analysis/sw-analysis-json.h"

#include "app/formats/sw-records.h"
#include "app/formats/sw-report-file.h"
#include "app/model/sw-names.h"

#define GBPS_DECIMALS 6

static SwJsonWriter *begin_document(const char *format) {
  SwJsonWriter *json = sw_json_writer_new();
  sw_records_begin(json, NULL, format);
  return json;
}

static GBytes *end_document(SwJsonWriter *json) {
  sw_json_end(json);
  return sw_json_writer_finish(json);
}

static void put_optional(SwJsonWriter *json, const char *key, gboolean known, gint64 integer) {
  if (known)
    sw_json_put_integer(json, key, integer);
  else
    sw_json_put_text(json, key, NULL);
}

/* Comparisons */

static void put_changed_demands(SwJsonWriter *json, const SwDifference *difference) {
  sw_json_begin_array(json, "demands", SW_JSON_LINES);
  for (guint i = 0; i < difference->demands->len; i++) {
    const SwDemandDifference *demand = &g_array_index(difference->demands, SwDemandDifference, i);
    sw_json_begin_object(json, NULL, SW_JSON_INLINE);
    sw_json_put_text(json, "demand",
                     sw_difference_id(difference, SW_KIND_DEMAND, demand->before, demand->after));
    sw_json_put_text(json, "change", sw_demand_change_name(demand->change));
    sw_json_put_boolean(json, "hit", demand->hit);
    sw_json_end(json);
  }
  sw_json_end(json);
}

static void put_changed_links(SwJsonWriter *json, const SwDifference *difference) {
  static const char *const changes[] = {
      [SW_LINK_KEPT] = "kept", [SW_LINK_ADDED] = "added", [SW_LINK_CUT] = "cut"};
  sw_json_begin_array(json, "links", SW_JSON_LINES);
  for (guint i = 0; i < difference->links->len; i++) {
    const SwLinkDifference *link = &g_array_index(difference->links, SwLinkDifference, i);
    if (link->change == SW_LINK_KEPT && link->load_before == link->load_after)
      continue;
    sw_json_begin_object(json, NULL, SW_JSON_INLINE);
    sw_json_put_text(json, "link",
                     sw_difference_id(difference, SW_KIND_LINK, link->before, link->after));
    sw_json_put_text(json, "change", changes[link->change]);
    sw_json_put_integer(json, "load_before", link->load_before);
    sw_json_put_integer(json, "load_after", link->load_after);
    sw_json_end(json);
  }
  sw_json_end(json);
}

static void put_difference(SwJsonWriter *json, const SwProject *project, guint one, guint other) {
  g_autoptr(SwDifference) difference =
      sw_difference_new(sw_project_result(project, one), sw_project_result(project, other));
  sw_json_put_integer(json, "moved", difference->moved);
  put_changed_demands(json, difference);
  put_changed_links(json, difference);
}

static void put_scenario(SwJsonWriter *json, const SwProject *project, guint scenario) {
  const char *name = sw_scenario_name_or_null(project, scenario);
  const SwResult *result = sw_project_result(project, scenario);
  const SwSolution *solution = result->solution;
  sw_json_begin_object(json, NULL, SW_JSON_LINES);
  sw_json_put_text(json, "scenario", name);
  sw_json_put_integer(json, "slots_used", solution->slots_used);
  put_optional(json, "lower_bound", solution->proof != SW_PROOF_NONE, solution->lower_bound);
  sw_json_put_boolean(json, "optimal", solution->optimal);
  sw_json_put_integer(json, "blocked", solution->n_blocked);
  sw_json_put_rounded(json, "blocked_gbps", sw_result_blocked_gbps(result), GBPS_DECIMALS);
  sw_json_put_rounded(json, "carried_gbps", sw_result_carried_gbps(result), GBPS_DECIMALS);
  put_difference(json, project, SW_BASE, scenario);
  sw_report_put(json, "report", result, name);
  sw_json_end(json);
}

GBytes *sw_comparison_json(const SwProject *project, guint one, guint other) {
  SwJsonWriter *json = begin_document("slotwise-comparison");
  sw_json_begin_array(json, "scenarios", SW_JSON_LINES);
  for (guint i = 0; i < sw_project_n_scenarios(project); i++)
    put_scenario(json, project, i);
  sw_json_end(json);
  sw_json_begin_object(json, "pair", SW_JSON_LINES);
  sw_json_put_text(json, "before", sw_scenario_name_or_null(project, one));
  sw_json_put_text(json, "after", sw_scenario_name_or_null(project, other));
  put_difference(json, project, one, other);
  sw_json_end(json);
  return end_document(json);
}

/* Failures */

static void put_toll(SwJsonWriter *json, const char *key, SwToll toll) {
  sw_json_begin_object(json, key, SW_JSON_INLINE);
  sw_json_put_integer(json, "demands", toll.demands);
  sw_json_put_rounded(json, "gbps", toll.gbps, GBPS_DECIMALS);
  sw_json_end(json);
}

static void put_casualty(SwJsonWriter *json, const SwPlan *plan, const SwCasualty *casualty) {
  sw_json_begin_object(json, NULL, SW_JSON_INLINE);
  sw_json_put_text(json, "demand", sw_plan_id(plan, SW_KIND_DEMAND, casualty->demand));
  sw_json_put_text(json, "fate", sw_fate_name(casualty->fate));
  if (casualty->fate == SW_FATE_LOST)
    sw_json_put_text(json, "reason", sw_reason_names[casualty->reason]);
  sw_json_end(json);
}

static void put_failure(SwJsonWriter *json, const SwPlan *plan, const SwFailure *failure) {
  sw_json_begin_object(json, NULL, SW_JSON_LINES);
  sw_json_put_text(json, "risk", failure->risk);
  sw_json_begin_array(json, "links", SW_JSON_INLINE);
  for (guint i = 0; i < failure->links->len; i++)
    sw_json_put_text(json, NULL,
                     sw_plan_id(plan, SW_KIND_LINK, g_array_index(failure->links, guint, i)));
  sw_json_end(json);
  put_toll(json, "hit", failure->hit);
  for (SwFate fate = 0; fate < SW_N_FATES; fate++)
    put_toll(json, sw_fate_name(fate), failure->fates[fate]);
  sw_json_put_integer(json, "slots_used", failure->slots_used);
  sw_json_begin_array(json, "demands", SW_JSON_LINES);
  for (guint i = 0; i < failure->casualties->len; i++)
    put_casualty(json, plan, &g_array_index(failure->casualties, SwCasualty, i));
  sw_json_end(json);
  sw_json_end(json);
}

GBytes *sw_failure_sweep_json(const SwFailureSweep *sweep, const char *scenario) {
  SwJsonWriter *json = begin_document("slotwise-failures");
  sw_json_put_text(json, "scenario", scenario);
  sw_json_begin_array(json, "failures", SW_JSON_LINES);
  for (guint i = 0; i < sweep->failures->len; i++)
    put_failure(json, sweep->result->plan, g_ptr_array_index(sweep->failures, i));
  sw_json_end(json);
  sw_report_put(json, "report", sweep->result, scenario);
  return end_document(json);
}

/* Growth */

static void put_point(SwJsonWriter *json, const SwGrowthPoint *point) {
  sw_json_begin_object(json, NULL, SW_JSON_INLINE);
  sw_json_put_integer(json, "percent", point->percent);
  sw_json_put_rounded(json, "carried_gbps", point->gbps, GBPS_DECIMALS);
  sw_json_put_integer(json, "slots_used", point->slots_used);
  put_optional(json, "lower_bound", point->lower_bound > 0, point->lower_bound);
  sw_json_put_integer(json, "blocked", point->blocked);
  sw_json_end(json);
}

GBytes *sw_growth_sweep_json(const SwGrowthSweep *sweep, const char *scenario) {
  SwJsonWriter *json = begin_document("slotwise-growth");
  sw_json_put_text(json, "scenario", scenario);
  sw_settings_put(json, "settings", &sweep->settings);
  sw_json_put_integer(json, "band", sweep->band);
  sw_json_put_boolean(json, "band_assumed", sweep->band_assumed);
  put_optional(json, "fits_up_to", sweep->fits_up_to != SW_NONE, sweep->fits_up_to);
  put_optional(json, "runs_out_at", sweep->runs_out_at != SW_NONE, sweep->runs_out_at);
  sw_json_put_boolean(json, "proven", sweep->proven);
  sw_json_begin_array(json, "points", SW_JSON_LINES);
  for (guint i = 0; i < sweep->points->len; i++)
    put_point(json, &g_array_index(sweep->points, SwGrowthPoint, i));
  sw_json_end(json);
  return end_document(json);
}
