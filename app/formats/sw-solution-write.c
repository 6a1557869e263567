/* Writes a result's figures, certificate, connections and blocked demands. */
#include "app/formats/sw-solution-json.h"

#include "app/formats/sw-records.h"
#include "app/model/sw-names.h"
#include "app/model/sw-solve.h"
#include "app/model/sw-wording.h"

static void put_run(SwJsonWriter *writer, const SwResult *result) {
  sw_json_put_text(writer, "method", sw_method_names[result->settings.method]);
  sw_settings_put(writer, "settings", &result->settings);
  sw_json_put_integer(writer, "threads", result->threads);
  sw_json_put_integer(writer, "work", (gint64)MIN(result->solution->work, G_MAXINT64));
  sw_json_put_rounded(writer, "seconds", result->solution->seconds, 6);
  sw_json_put_boolean(writer, "complete", result->solution->complete);
}

static void put_figures(SwJsonWriter *writer, const SwSolution *solution) {
  sw_json_put_integer(writer, "slots_used", solution->slots_used);
  sw_json_put_integer(writer, "total_span", (gint64)solution->total_span);
  sw_json_put_integer(writer, "shortest_path_bound", solution->shortest_path_bound);
  sw_json_put_number(writer, "h", sw_solution_h(solution));
  sw_json_begin_object(writer, "first_fit", SW_JSON_INLINE);
  sw_json_put_integer(writer, "slots_used", solution->first_fit_slots);
  sw_json_put_integer(writer, "blocked", solution->first_fit_blocked);
  sw_json_end(writer);
  if (solution->slots_to_carry_all)
    sw_json_put_integer(writer, "slots_to_carry_all", solution->slots_to_carry_all);
}

static void put_totals(SwJsonWriter *writer, const SwResult *result) {
  sw_json_put_rounded(writer, "ghz_used",
                      result->solution->slots_used * sw_plan_grid(result->plan)->slot_ghz, 6);
  sw_json_put_rounded(writer, "carried_gbps", sw_result_carried_gbps(result), 6);
  sw_json_put_rounded(writer, "blocked_gbps", sw_result_blocked_gbps(result), 6);
}

static void put_bottlenecks(SwJsonWriter *writer, const SwResult *result) {
  sw_json_begin_array(writer, "bottlenecks", SW_JSON_INLINE);
  for (guint link = 0; link < sw_plan_count(result->plan, SW_KIND_LINK); link++)
    if (sw_result_is_bottleneck(result, link))
      sw_json_put_text(writer, NULL, sw_plan_link(result->plan, link)->id);
  sw_json_end(writer);
}

static void put_certificate(SwJsonWriter *writer, const SwResult *result) {
  const SwSolution *solution = result->solution;
  sw_json_begin_object(writer, "certificate", SW_JSON_LINES);
  sw_json_put_integer(writer, "bound", solution->certificate_bound);
  sw_json_begin_array(writer, "weights", SW_JSON_LINES);
  for (guint fibre = 0; fibre < solution->n_weights; fibre++) {
    if (solution->weights[fibre] == 0)
      continue;
    sw_json_begin_object(writer, NULL, SW_JSON_INLINE);
    sw_json_put_text(writer, "link", sw_plan_link(result->plan, fibre / 2)->id);
    sw_json_put_text(writer, "direction", sw_direction_names[fibre % 2]);
    sw_json_put_integer(writer, "weight", solution->weights[fibre]);
    sw_json_end(writer);
  }
  sw_json_end(writer);
  sw_json_end(writer);
}

static gboolean has_weights(const SwSolution *solution) {
  for (guint fibre = 0; solution->weights && fibre < solution->n_weights; fibre++)
    if (solution->weights[fibre])
      return TRUE;
  return FALSE;
}

static void put_bound(SwJsonWriter *writer, const SwResult *result, SwDetail detail) {
  const SwSolution *solution = result->solution;
  if (solution->proof == SW_PROOF_NONE && result->settings.method != SW_METHOD_OPTIMIZE)
    return;
  sw_json_put_integer(writer, "lower_bound", solution->lower_bound);
  sw_json_put_text(writer, "proof", sw_proof_names[solution->proof]);
  sw_json_put_boolean(writer, "optimal", solution->optimal);
  if (has_weights(solution) && detail == SW_DETAIL_FULL)
    put_bottlenecks(writer, result);
  if (has_weights(solution))
    put_certificate(writer, result);
}

static void put_frequency(SwJsonWriter *writer, const SwGrid *grid,
                          const SwConnection *connection) {
  gint n;
  guint m;
  if (sw_grid_itu(grid, connection->first_slot, connection->slots, &n, &m)) {
    sw_json_put_integer(writer, "n", n);
    sw_json_put_integer(writer, "m", m);
  }
  sw_json_put_rounded(writer, "centre_thz",
                      sw_grid_thz(grid, connection->first_slot + connection->slots / 2.0), 7);
  sw_json_put_rounded(writer, "width_ghz", connection->slots * grid->slot_ghz, 6);
}

static void put_connection(SwJsonWriter *writer, const SwPlan *plan, const SwConnection *connection,
                           SwDetail detail) {
  gboolean full = detail == SW_DETAIL_FULL;
  sw_json_begin_object(writer, NULL, SW_JSON_INLINE);
  sw_json_put_text(writer, "demand", sw_plan_demand(plan, connection->demand)->id);
  if (full || connection->role != SW_ROLE_WORKING)
    sw_json_put_text(writer, "role", sw_role_names[connection->role]);
  sw_json_begin_array(writer, "links", SW_JSON_INLINE);
  for (guint i = 0; i < connection->n_links; i++)
    sw_json_put_text(writer, NULL, sw_plan_link(plan, connection->links[i])->id);
  sw_json_end(writer);
  if (full) {
    g_autofree const char **nodes = sw_plan_path_nodes(plan, connection);
    sw_json_put_texts(writer, "nodes", nodes);
    sw_json_put_rounded(writer, "km", connection->km, 6);
  }
  if (full || connection->mode != SW_NONE)
    sw_json_put_text(writer, "mode",
                     connection->mode == SW_NONE ? NULL
                                                 : sw_plan_mode(plan, connection->mode)->name);
  if (full || connection->core)
    sw_json_put_integer(writer, "core", connection->core);
  sw_json_put_integer(writer, "first_slot", connection->first_slot);
  sw_json_put_integer(writer, "slots", connection->slots);
  if (full)
    put_frequency(writer, sw_plan_grid(plan), connection);
  sw_json_end(writer);
}

static void put_id(SwJsonWriter *writer, const char *key, const SwPlan *plan, SwKind kind,
                   gint index) {
  if (index != SW_NONE)
    sw_json_put_text(writer, key, sw_plan_id(plan, kind, index));
}

static void put_figure(SwJsonWriter *writer, const char *key, double figure) {
  if (figure > 0 && figure <= SW_MAX_FIGURE)
    sw_json_put_rounded(writer, key, figure, 6);
}

static void put_blocked(SwJsonWriter *writer, const SwResult *result, const SwBlocked *blocked,
                        GStrv risk_groups, SwDetail detail) {
  const SwPlan *plan = result->plan;
  sw_json_begin_object(writer, NULL, SW_JSON_INLINE);
  put_id(writer, "demand", plan, SW_KIND_DEMAND, (gint)blocked->demand);
  sw_json_put_text(writer, "reason", sw_reason_names[blocked->reason]);
  if (detail == SW_DETAIL_FULL) {
    g_autofree char *words = sw_wording_blocked_detail_untranslated(result, blocked);
    sw_json_put_text(writer, "detail", words);
  }
  put_id(writer, "link", plan, SW_KIND_LINK, blocked->link);
  put_id(writer, "node", plan, SW_KIND_NODE, blocked->node);
  put_id(writer, "other_demand", plan, SW_KIND_DEMAND, blocked->other_demand);
  if (blocked->risk_group != SW_NONE)
    sw_json_put_text(writer, "risk_group", risk_groups[blocked->risk_group]);
  put_figure(writer, "slots", blocked->slots);
  put_figure(writer, "hops", blocked->hops);
  put_figure(writer, "reach_hops", blocked->reach_hops);
  put_figure(writer, "km", blocked->km);
  put_figure(writer, "reach_km", blocked->reach_km);
  sw_json_end(writer);
}

void sw_solution_put(SwJsonWriter *writer, const SwResult *result, SwDetail detail) {
  const SwSolution *solution = result->solution;
  put_run(writer, result);
  put_figures(writer, solution);
  if (detail == SW_DETAIL_FULL)
    put_totals(writer, result);
  put_bound(writer, result, detail);

  sw_json_begin_array(writer, "connections", SW_JSON_LINES);
  for (guint i = 0; i < solution->n_connections; i++)
    put_connection(writer, result->plan, &solution->connections[i], detail);
  sw_json_end(writer);

  g_auto(GStrv) risk_groups = sw_plan_dup_risk_groups(result->plan);
  sw_json_begin_array(writer, "blocked", SW_JSON_LINES);
  for (guint i = 0; i < solution->n_blocked; i++)
    put_blocked(writer, result, &solution->blocked[i], risk_groups, detail);
  sw_json_end(writer);
}
