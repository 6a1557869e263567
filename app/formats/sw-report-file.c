/* The JSON report: writing one, and holding one against its plan. */
#include "app/formats/sw-report-file.h"

#include "app/formats/sw-records.h"
#include "app/formats/sw-solution-json.h"
#include "app/model/sw-names.h"
#include "app/model/sw-solve.h"

#include <glib/gi18n.h>
#include <math.h>

/* Other tools may round these. */
#define WHOLE_TOLERANCE 0.51
#define H_TOLERANCE 0.0051
#define THZ_TOLERANCE 0.00051

void sw_report_put(SwJsonWriter *writer, const char *key, const SwResult *result,
                   const char *scenario) {
  sw_records_begin(writer, key, SW_REPORT_FORMAT);
  sw_json_put_text(writer, "slotwise_version", SW_VERSION);
  sw_json_put_text(writer, "plan", sw_plan_name(result->plan));
  if (scenario)
    sw_json_put_text(writer, "scenario", scenario);
  sw_solution_put(writer, result, SW_DETAIL_FULL);
  sw_json_end(writer);
}

GBytes *sw_report_file_write(const SwResult *result, const char *scenario) {
  SwJsonWriter *writer = sw_json_writer_new();
  sw_report_put(writer, NULL, result, scenario);
  return sw_json_writer_finish(writer);
}

static void expect_figure(SwJson *json, JsonNode *object, const char *key, double truth,
                          double tolerance) {
  JsonNode *node = sw_json_member(object, key);
  double stated = sw_json_number(json, node, -G_MAXDOUBLE, G_MAXDOUBLE, truth);
  if (fabs(stated - truth) > tolerance)
    sw_json_fail(json, node, _("“%s” is %.10g, but should be %.10g."), key, stated, truth);
}

static void expect_nodes(SwJson *json, JsonNode *array, const SwPlan *plan,
                         const SwConnection *connection) {
  if (!array)
    return;
  g_autofree const char **nodes = sw_plan_path_nodes(plan, connection);
  gboolean same = sw_json_length(json, array) == connection->n_links + 1;
  for (guint i = 0; same && nodes[i]; i++)
    same = g_str_equal(sw_json_text(json, sw_json_element(array, i), ""), nodes[i]);
  if (same)
    return;
  g_autofree char *truth = g_strjoinv(", ", (GStrv)nodes);
  sw_json_fail(json, array, _("The connection’s links lead through other nodes: %s."), truth);
}

static void expect_frequency(SwJson *json, JsonNode *object, const SwGrid *grid,
                             const SwConnection *connection) {
  gint n;
  guint m;
  if (sw_grid_itu(grid, connection->first_slot, connection->slots, &n, &m)) {
    expect_figure(json, object, "n", n, 0);
    expect_figure(json, object, "m", m, 0);
  } else if (sw_json_member(object, "n") || sw_json_member(object, "m")) {
    sw_json_fail(json, object, _("The block is not on the ITU-T grid, so it has no n and m."));
  }
  expect_figure(json, object, "centre_thz",
                sw_grid_thz(grid, connection->first_slot + connection->slots / 2.0), THZ_TOLERANCE);
  expect_figure(json, object, "width_ghz", connection->slots * grid->slot_ghz, WHOLE_TOLERANCE);
}

/* What a report works out from its checked connections, which the checker does not see. */
static void check_derived(SwJson *json, const SwResult *result) {
  JsonNode *root = sw_json_root(json), *array = sw_json_member(root, "connections");
  const SwPlan *plan = result->plan;
  for (guint i = 0; i < result->solution->n_connections && !sw_json_failed(json); i++) {
    JsonNode *object = sw_json_element(array, i);
    const SwConnection *connection = sw_result_connection(
        result, sw_id_read(json, sw_json_member(object, "demand"), plan, SW_KIND_DEMAND),
        sw_json_choice(json, sw_json_member(object, "role"), sw_role_names, SW_ROLE_WORKING));
    expect_nodes(json, sw_json_member(object, "nodes"), plan, connection);
    expect_figure(json, object, "km", connection->km, WHOLE_TOLERANCE);
    expect_frequency(json, object, sw_plan_grid(plan), connection);
  }
  expect_figure(json, root, "ghz_used", result->solution->slots_used * sw_plan_grid(plan)->slot_ghz,
                WHOLE_TOLERANCE);
  expect_figure(json, root, "carried_gbps", sw_result_carried_gbps(result), WHOLE_TOLERANCE);
  expect_figure(json, root, "blocked_gbps", sw_result_blocked_gbps(result), WHOLE_TOLERANCE);
  if (sw_json_member(root, "shortest_path_bound"))
    expect_figure(json, root, "h", sw_solution_h(result->solution), H_TOLERANCE);
}

/* The baselines depend on how ties between paths are broken, so only our own can be repeated. */
static void check_baselines(SwJson *json, const SwResult *result) {
  JsonNode *root = sw_json_root(json), *first_fit = sw_json_member(root, "first_fit");
  if (!g_str_equal(sw_json_text(json, sw_json_member(root, "slotwise_version"), ""), SW_VERSION))
    return;
  g_autoptr(SwResult) baseline = sw_plan_first_fit(result->plan, &result->settings, NULL);
  if (!baseline)
    return;
  expect_figure(json, root, "shortest_path_bound", baseline->solution->shortest_path_bound, 0);
  expect_figure(json, first_fit, "slots_used", baseline->solution->slots_used, 0);
  expect_figure(json, first_fit, "blocked", baseline->solution->n_blocked, 0);
}

static SwResult *read_against(SwJson *json, const char *name, const SwPlan *plan, GError **error) {
  g_auto(SwClaim) claim = {0};
  sw_claim_read(json, sw_json_root(json), plan, &claim);
  if (!sw_json_finish(json, error))
    return NULL;
  /* Another tool's settings may be in its own words, and the check does not need them. */
  sw_settings_read(json, sw_json_member(sw_json_root(json), "settings"), &claim.settings);
  sw_json_finish(json, NULL);

  g_autoptr(SwResult) result = sw_claim_check(&claim, plan, error);
  if (!result) {
    g_prefix_error(error, "%s: ", name);
    return NULL;
  }
  check_derived(json, result);
  check_baselines(json, result);
  g_autoptr(GError) fault = NULL;
  if (sw_json_finish(json, &fault))
    return g_steal_pointer(&result);
  g_set_error_literal(error, SW_ERROR, SW_ERROR_REJECTED, fault->message);
  return NULL;
}

static SwJson *open_report(GBytes *bytes, const char *name, GError **error) {
  static const SwJsonLimit limits[] = {
      {"connections", 2 * SW_MAX_DEMANDS}, {"blocked", SW_MAX_DEMANDS}, {NULL}};
  return sw_records_open(bytes, name, SW_REPORT_FORMAT, limits, NULL, error);
}

SwResult *sw_report_file_read(GBytes *bytes, const char *name, const SwProject *project,
                              const char *scenario, GError **error) {
  g_autoptr(SwJson) json = open_report(bytes, name, error);
  if (!json)
    return NULL;
  JsonNode *named = sw_json_member(sw_json_root(json), "scenario");
  if (!scenario)
    scenario = sw_json_text(json, named, NULL);
  gint index = scenario ? sw_project_find_scenario(project, scenario) : SW_BASE;
  if (index == SW_NONE)
    sw_json_fail(json, named, _("The report is of a scenario that the plan does not have."));
  if (!sw_json_finish(json, error))
    return NULL;
  return read_against(json, name, sw_project_plan(project, index), error);
}
