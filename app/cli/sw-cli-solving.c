/* A solve as the terminal sees it: the progress line, and the summary afterwards. */
#include "app/cli/sw-cli.h"

#include "app/model/sw-names.h"
#include "app/model/sw-solve.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>

#define MOST_LISTED 10
/* Reports that would take the whole limit overrun it, or there would be nothing to report. */
#define MOST_KEPT_BACK 0.85

static void progress_cb(const SwProgress *progress, const SwResult *best, gpointer unused) {
  g_autoptr(GString) line = g_string_new(NULL);
  g_string_printf(line, _("%3.0f%%  %.1f s"), 100 * progress->fraction, sw_cli_seconds());
  if (best) {
    g_autofree char *headline = sw_wording_headline(best);
    guint blocked = best->solution->n_blocked;
    g_string_append_printf(line, "  %s  ", headline);
    if (blocked)
      g_string_append_printf(line, ngettext("%u demand blocked", "%u demands blocked", blocked),
                             blocked);
    else if (progress->lower_bound)
      g_string_append_printf(line, _("lower bound %u"), progress->lower_bound);
  }
  g_string_append_printf(line, "  %s", _("(Ctrl+C keeps this)"));
  sw_cli_progress(line->str);
}

double sw_cli_seconds_taken(double limit, double seconds_after, const SwPlan *plan) {
  double to_end = 0.015 + 1e-5 * sw_plan_count(plan, SW_KIND_DEMAND);
  return sw_cli_seconds() + MIN(seconds_after + to_end, MOST_KEPT_BACK * limit);
}

SwResult *sw_cli_solve(const SwPlan *plan, const SwSettings *settings, guint threads,
                       double seconds_after, GError **error) {
  double limit = sw_settings_in_effect(settings).time_limit;
  SwSolveRequest request = {
      .settings = settings,
      .threads = threads,
      .seconds_spent = sw_cli_seconds_taken(limit, seconds_after, plan),
      .progress = isatty(STDERR_FILENO) ? progress_cb : NULL,
  };
  SwResult *result = sw_plan_solve(plan, &request, sw_cli_interrupt(), error);
  sw_cli_progress(NULL);
  return result;
}

/* Takes `text`, which may be NULL. */
static void print_line(const char *indent, char *text) {
  if (text)
    sw_cli_print("%s%s\n", indent, text);
  g_free(text);
}

static char *describe_plan(const SwPlan *plan, const char *scenario) {
  guint nodes = sw_plan_count(plan, SW_KIND_NODE), links = sw_plan_count(plan, SW_KIND_LINK);
  guint demands = sw_plan_count(plan, SW_KIND_DEMAND);
  GString *line = g_string_new(*sw_plan_name(plan) ? sw_plan_name(plan) : _("Untitled"));
  if (scenario)
    g_string_append_printf(line, " – %s", scenario);
  g_string_append_printf(g_string_append(line, ": "), ngettext("%u node", "%u nodes", nodes),
                         nodes);
  g_string_append_printf(g_string_append(line, ", "), ngettext("%u link", "%u links", links),
                         links);
  g_string_append_printf(g_string_append(line, ", "), ngettext("%u demand", "%u demands", demands),
                         demands);
  return g_string_free(line, FALSE);
}

static char *describe_run(const SwResult *result) {
  const SwSettings *settings = &result->settings;
  g_autoptr(GString) method = g_string_new(sw_method_names[settings->method]);
  if (settings->method == SW_METHOD_SYMFREE && settings->c == SW_ALL)
    g_string_append_printf(method, " -k %u -c all", settings->k);
  else if (settings->method == SW_METHOD_SYMFREE)
    g_string_append_printf(method, " -k %u -c %u", settings->k, settings->c);
  return g_strdup_printf(result->solution->complete
                             ? _("The search (%s) finished in %.3f s.")
                             : _("The search (%s) was stopped after %.3f s; this is its best."),
                         method->str, result->solution->seconds);
}

static void print_rest(guint count) {
  if (count > MOST_LISTED)
    print_line("  ", g_strdup_printf(ngettext("…and %u more, which the JSON report lists",
                                              "…and %u more, which the JSON report lists",
                                              count - MOST_LISTED),
                                     count - MOST_LISTED));
}

static void print_bottlenecks(const SwResult *result) {
  guint count = 0;
  for (guint link = 0; link < sw_plan_count(result->plan, SW_KIND_LINK); link++) {
    if (!sw_result_is_bottleneck(result, link) || count++ >= MOST_LISTED)
      continue;
    if (count == 1)
      sw_cli_print("\n%s\n", _("Bottleneck links:"));
    g_autofree char *label = sw_plan_dup_label(result->plan, SW_KIND_LINK, link);
    sw_cli_print("  %s  %s\n", sw_plan_link(result->plan, link)->id, label);
  }
  print_rest(count);
}

static void print_blocked(const SwResult *result) {
  const SwSolution *solution = result->solution;
  print_line("\n", sw_wording_blocking(result));
  for (guint i = 0; i < MIN(solution->n_blocked, MOST_LISTED); i++) {
    const SwBlocked *blocked = &solution->blocked[i];
    const SwDemand *demand = sw_plan_demand(result->plan, blocked->demand);
    g_autofree char *label = sw_plan_dup_label(result->plan, SW_KIND_DEMAND, blocked->demand);
    g_autofree char *size = sw_wording_demand_size(demand);
    g_autofree char *detail = sw_wording_blocked_detail(result, blocked);
    sw_cli_print("  %s  %s, %s: %s. %s\n", demand->id, label, size,
                 sw_wording_reason(blocked->reason), detail);
  }
  print_rest(solution->n_blocked);
}

void sw_cli_print_summary(const SwResult *result, const char *scenario) {
  print_line("", describe_plan(result->plan, scenario));
  print_line("", describe_run(result));
  print_line("\n", sw_wording_headline(result));
  print_line("  ", sw_wording_quality(result));
  if (result->settings.objective == SW_OBJECTIVE_MIN_FRAG)
    print_line("  ", g_strdup_printf(_("Total span over all fibres: %llu"),
                                     (unsigned long long)result->solution->total_span));
  if (result->settings.method != SW_METHOD_FIRST_FIT)
    print_line("  ", sw_wording_first_fit(result));
  print_line("  ", sw_wording_shortest_path_bound(result));
  print_bottlenecks(result);
  print_blocked(result);
}
