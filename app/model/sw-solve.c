/* Solving a plan, checking a solution against it, and carrying a result into another plan. */
#include "app/model/sw-solve.h"

#include "app/model/sw-error.h"
#include "app/model/sw-fields.h"

#include <glib/gi18n.h>

#define OPTIMISER_SECONDS 10
#define SYMFREE_SECONDS 1000
#define SHORTEST_SECONDS 0.001

SwSettings sw_settings_in_effect(const SwSettings *settings) {
  SwSettings used = *settings;
  SwFields unread = 0;
  if (used.method != SW_METHOD_SYMFREE)
    unread |= SW_HAS(K) | SW_HAS(C) | SW_HAS(EXHAUSTIVE);
  if (used.method != SW_METHOD_OPTIMIZE)
    unread |= SW_HAS(WORK_LIMIT);
  sw_fields_copy(SW_RECORD_SETTINGS, &used, sw_record_defaults(SW_RECORD_SETTINGS), unread);
  if (used.time_limit == 0 && used.work_limit == 0)
    used.time_limit = used.method == SW_METHOD_OPTIMIZE ? OPTIMISER_SECONDS : SYMFREE_SECONDS;
  return used;
}

static void connection_clear(gpointer data) {
  g_free((guint *)((SwConnection *)data)->links);
}

/* The index in `plan` of each link of `old`, or SW_NONE. */
static gint *match_links(const SwPlan *old, const SwPlan *plan) {
  gint *matches = g_new(gint, sw_plan_count(old, SW_KIND_LINK));
  for (guint i = 0; i < sw_plan_count(old, SW_KIND_LINK); i++)
    matches[i] = sw_plan_match(plan, old, SW_KIND_LINK, i);
  return matches;
}

/* Turns `connection` into one of `plan`, with links of its own. */
static gboolean translate(SwConnection *connection, const SwPlan *old, const SwPlan *plan,
                          const gint *link_matches) {
  gint match = sw_plan_match(plan, old, SW_KIND_DEMAND, connection->demand);
  if (match == SW_NONE)
    return FALSE;
  g_autofree guint *links = g_new(guint, connection->n_links);
  for (guint i = 0; i < connection->n_links; i++) {
    if (link_matches[connection->links[i]] == SW_NONE)
      return FALSE;
    links[i] = link_matches[connection->links[i]];
  }
  connection->demand = match;
  connection->links = g_steal_pointer(&links);
  if (connection->mode >= (gint)sw_plan_n_modes(plan))
    connection->mode = SW_NONE;
  return TRUE;
}

GArray *sw_result_carry_over(const SwResult *result, const SwPlan *plan) {
  const SwSolution *solution = result->solution;
  GArray *kept = g_array_sized_new(FALSE, FALSE, sizeof(SwConnection), solution->n_connections);
  g_array_set_clear_func(kept, connection_clear);
  g_autofree gint *link_matches = match_links(result->plan, plan);
  for (guint i = 0; i < solution->n_connections; i++) {
    SwConnection connection = solution->connections[i];
    if (translate(&connection, result->plan, plan, link_matches))
      g_array_append_val(kept, connection);
  }
  return kept;
}

guint sw_plan_pin_all(SwPlan *plan, const SwResult *result) {
  g_autoptr(GArray) connections = sw_result_carry_over(result, plan);
  guint n_pinned = 0;
  for (guint i = 0; i < connections->len; i++) {
    const SwConnection *connection = &g_array_index(connections, SwConnection, i);
    SwDemand *demand = sw_plan_edit_demand(plan, connection->demand);
    gboolean working = connection->role == SW_ROLE_WORKING;
    if (!working && demand->protection == SW_PROTECTION_NONE)
      continue;
    SwPin *pin = working ? &demand->pin : &demand->backup_pin;
    sw_pin_clear(pin);
    *pin = (SwPin){g_new0(char *, connection->n_links + 1), (gint)connection->first_slot,
                   (gint)connection->core};
    for (guint hop = 0; hop < connection->n_links; hop++)
      pin->links[hop] = g_strdup(sw_plan_link(plan, connection->links[hop])->id);
    n_pinned += working;
  }
  return n_pinned;
}

/* Hands the solver's progress on, wrapping each better solution once. */
typedef struct {
  const SwPlan *plan;
  const SwSolveRequest *request;
  SwSettings settings;
  guint threads;
  SwResult *best;
} Relay;

static void relay_progress(const SwProgress *progress, gpointer data) {
  Relay *relay = data;
  if (progress->best && (!relay->best || relay->best->solution != progress->best)) {
    SwResult *best = sw_result_new(relay->plan, progress->best, &relay->settings, relay->threads);
    sw_result_unref(relay->best);
    relay->best = best;
  }
  relay->request->progress(progress, relay->best, relay->request->progress_data);
}

static SwOptions make_options(Relay *relay) {
  const SwSettings *settings = &relay->settings;
  SwOptions options = SW_OPTIONS_DEFAULT;
  options.method = settings->method;
  options.objective = settings->objective;
  options.metric = settings->metric;
  options.rank = settings->rank;
  options.k = settings->k;
  options.c = settings->c;
  options.exhaustive = settings->exhaustive;
  options.time_limit =
      settings->time_limit > 0
          ? MAX(settings->time_limit - relay->request->seconds_spent, SHORTEST_SECONDS)
          : 0;
  options.work_limit = settings->work_limit;
  options.seed = settings->seed;
  options.threads = relay->threads;
  options.path_cache = relay->request->path_cache;
  options.progress = relay->request->progress ? relay_progress : NULL;
  options.progress_data = relay;
  return options;
}

SwResult *sw_plan_solve(const SwPlan *plan, const SwSolveRequest *request,
                        GCancellable *cancellable, GError **error) {
  static const SwSolveRequest plain;
  if (!request)
    request = &plain;
  Relay relay = {
      .plan = plan,
      .request = request,
      .settings =
          sw_settings_in_effect(request->settings ? request->settings : sw_plan_settings(plan)),
      .threads = request->threads ? request->threads : g_get_num_processors(),
  };
  SwOptions options = make_options(&relay);
  g_autoptr(GArray) start = NULL;
  if (request->start && options.method == SW_METHOD_OPTIMIZE) {
    start = sw_result_carry_over(request->start, plan);
    options.start = (const SwConnection *)start->data;
    options.n_start = start->len;
    options.start_slack = request->start_slack;
  }

  g_autoptr(SwProblem) problem = sw_plan_to_problem(plan);
  g_autoptr(SwSolution) solution = sw_solve(problem, &options, cancellable, error);
  sw_result_unref(relay.best);
  return solution ? sw_result_new(plan, solution, &relay.settings, relay.threads) : NULL;
}

SwResult *sw_plan_first_fit(const SwPlan *plan, const SwSettings *settings, GError **error) {
  SwSettings plain = settings ? *settings : *sw_plan_settings(plan);
  plain.method = SW_METHOD_FIRST_FIT;
  plain.time_limit = 0;
  return sw_plan_solve(plan, &(SwSolveRequest){.settings = &plain}, NULL, error);
}

static void name_culprit(GString *names, const SwPlan *plan, SwKind kind, gint index) {
  if (index < 0 || index >= (gint)sw_plan_count(plan, kind))
    return;
  g_autofree char *label = sw_plan_dup_label(plan, kind, index);
  const char *id = sw_plan_id(plan, kind, index);
  if (names->len)
    g_string_append(names, ", ");
  g_string_append_printf(names, kind == SW_KIND_LINK ? _("link “%s” (%s)") : _("demand “%s” (%s)"),
                         id, label);
}

gboolean sw_plan_check(const SwPlan *plan, const SwSolution *solution, GError **error) {
  g_autoptr(SwProblem) problem = sw_plan_to_problem(plan);
  g_autoptr(GError) broken = NULL;
  SwFault fault = {SW_NONE, SW_NONE, SW_NONE};
  if (sw_check(problem, solution, &fault, &broken))
    return TRUE;
  g_autoptr(GString) names = g_string_new(NULL);
  name_culprit(names, plan, SW_KIND_DEMAND, fault.demand);
  name_culprit(names, plan, SW_KIND_DEMAND, fault.other_demand);
  name_culprit(names, plan, SW_KIND_LINK, fault.link);
  g_set_error(error, SW_ERROR, SW_ERROR_REJECTED, "%s%s%s", names->str, names->len ? ": " : "",
              broken->message);
  return FALSE;
}
