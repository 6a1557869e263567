/* A result in plain words. */
#include "app/model/sw-wording.h"

#include "app/model/sw-solve.h"

#include <glib/gi18n.h>
#include <locale.h>
#include <math.h>

char *sw_wording_slots(guint slots) {
  return g_strdup_printf(ngettext("%u slot", "%u slots", slots), slots);
}

/* Whole percent, or tenths below 10, where a whole one would hide too much. */
static double percent_of(guint part, guint whole, double (*rounding)(double)) {
  double exact = 100.0 * part / whole;
  return exact < 10 ? MAX(rounding(1000.0 * part / whole) / 10, 0.1) : rounding(exact);
}

char *sw_wording_headline(const SwResult *result) {
  guint slots = result->solution->slots_used;
  return g_strdup_printf(ngettext("%u slot, %.10g GHz", "%u slots, %.10g GHz", slots), slots,
                         slots * sw_plan_grid(result->plan)->slot_ghz);
}

char *sw_wording_quality(const SwResult *result) {
  const SwSolution *solution = result->solution;
  guint used = solution->slots_used, bound = solution->lower_bound;
  if (solution->optimal)
    return g_strdup(result->settings.objective == SW_OBJECTIVE_MIN_MAX
                        ? _("Proven optimal")
                        : _("Proven to use the fewest slots"));
  if (solution->proof == SW_PROOF_NONE || bound == 0)
    return NULL;
  guint band = sw_plan_grid(result->plan)->slots;
  if (solution->n_blocked && (band == 0 || bound <= band))
    return NULL;
  /* A bound under half the result tells of an unfinished proof more than of a poor plan. */
  if (solution->n_blocked || used <= bound || used - bound > bound)
    return g_strdup_printf(ngettext("Carrying everything takes at least %u slot",
                                    "Carrying everything takes at least %u slots", bound),
                           bound);
  double gap = percent_of(used - bound, bound, ceil);
  return result->settings.objective == SW_OBJECTIVE_MIN_MAX
             ? g_strdup_printf(_("At most %g%% above optimal"), gap)
             : g_strdup_printf(_("At most %g%% above the fewest slots"), gap);
}

char *sw_wording_first_fit(const SwResult *result) {
  const SwSolution *solution = result->solution;
  guint used = solution->slots_used, baseline = solution->first_fit_slots;
  guint blocked = solution->first_fit_blocked;
  g_autofree char *slots = sw_wording_slots(baseline);
  if (blocked != solution->n_blocked || (baseline == 0 && used > 0))
    return g_strdup_printf(
        ngettext("First-fit blocks %u demand (%s)", "First-fit blocks %u demands (%s)", blocked),
        blocked, slots);
  if (used == baseline)
    return g_strdup_printf(_("The same as first-fit (%s)"), slots);
  return used < baseline ? g_strdup_printf(_("%g%% under first-fit (%s)"),
                                           percent_of(baseline - used, baseline, round), slots)
                         : g_strdup_printf(_("%g%% over first-fit (%s)"),
                                           percent_of(used - baseline, baseline, round), slots);
}

char *sw_wording_shortest_path_bound(const SwResult *result) {
  guint used = result->solution->slots_used, baseline = result->solution->shortest_path_bound;
  g_autofree char *slots = sw_wording_slots(baseline);
  if (result->solution->n_blocked || baseline == 0)
    return g_strdup_printf(_("The shortest-path bound is %s"), slots);
  if (used == baseline)
    return g_strdup_printf(_("At the shortest-path bound (%s)"), slots);
  return used < baseline ? g_strdup_printf(_("%g%% under the shortest-path bound (%s)"),
                                           percent_of(baseline - used, baseline, round), slots)
                         : g_strdup_printf(_("%g%% over the shortest-path bound (%s)"),
                                           percent_of(used - baseline, baseline, round), slots);
}

static gboolean only_spectrum_blocks(const SwSolution *solution) {
  for (guint i = 0; i < solution->n_blocked; i++)
    if (solution->blocked[i].reason != SW_BLOCKED_NO_SPECTRUM)
      return FALSE;
  return TRUE;
}

char *sw_wording_blocking(const SwResult *result) {
  const SwSolution *solution = result->solution;
  guint count = solution->n_blocked, band = solution->slots_to_carry_all;
  if (count == 0)
    return NULL;
  g_autofree char *gbps = sw_wording_gbps(sw_result_blocked_gbps(result));
  g_autofree char *blocked =
      sw_result_blocked_gbps(result) > 0
          ? g_strdup_printf(ngettext("%u demand blocked (%s)", "%u demands blocked (%s)", count),
                            count, gbps)
          : g_strdup_printf(ngettext("%u demand blocked", "%u demands blocked", count), count);
  if (band == 0)
    return g_steal_pointer(&blocked);
  g_autofree char *remedy = g_strdup_printf(
      only_spectrum_blocks(solution)
          ? ngettext("%u slot would carry everything", "%u slots would carry everything", band)
          : ngettext("%u slot would carry all that lack spectrum",
                     "%u slots would carry all that lack spectrum", band),
      band);
  return g_strjoin("; ", blocked, remedy, NULL);
}

char *sw_wording_path(const SwResult *result, const SwConnection *connection) {
  g_autofree const char **nodes = sw_plan_path_nodes(result->plan, connection);
  for (guint i = 0; nodes[i]; i++)
    nodes[i] = sw_plan_node_label(result->plan, nodes[i]);
  gboolean one_way = sw_plan_demand(result->plan, connection->demand)->one_way;
  return g_strjoinv(one_way ? " → " : " – ", (GStrv)nodes);
}

char *sw_wording_demand_size(const SwDemand *demand) {
  return demand->slots ? sw_wording_slots(demand->slots) : sw_wording_gbps(demand->gbps);
}

char *sw_wording_gbps(double gbps) {
  if (gbps >= 1000)
    return g_strdup_printf(_("%.12g Tb/s"), round(gbps) / 1000);
  return g_strdup_printf(_("%.6g Gb/s"), gbps);
}

const char *sw_wording_reason(SwBlockReason reason) {
  static const char *const words[] = {
      [SW_BLOCKED_NO_PATH] = N_("No path"),
      [SW_BLOCKED_OUT_OF_REACH] = N_("Out of reach"),
      [SW_BLOCKED_NO_DISJOINT_PATH] = N_("No disjoint path"),
      [SW_BLOCKED_PIN_CONFLICT] = N_("Pin conflict"),
      [SW_BLOCKED_NO_SPECTRUM] = N_("No spectrum"),
  };
  return _(words[reason]);
}

/* "L3 (Seattle – Boulder)", since links and demands may share their ends; NULL for SW_NONE. */
static char *name_item(const SwPlan *plan, SwKind kind, gint index) {
  if (index == SW_NONE)
    return NULL;
  g_autofree char *label = sw_plan_dup_label(plan, kind, index);
  return g_strdup_printf("%s (%s)", sw_plan_id(plan, kind, index), label);
}

static char *explain_no_path(const SwPlan *plan, const SwDemand *demand, const char *link) {
  if (link)
    return g_strdup_printf(_("It needs link %s, which is down."), link);
  if (demand->paths)
    return g_strdup(_("Each of its listed paths crosses a link that is down."));
  return g_strdup_printf(_("No links in service lead from %s to %s."),
                         sw_plan_node_label(plan, demand->from),
                         sw_plan_node_label(plan, demand->to));
}

static char *explain_reach(const SwBlocked *blocked) {
  if (blocked->reach_km > 0 && blocked->km > blocked->reach_km)
    return g_strdup_printf(_("Its shortest path is %.10g km, and the longest reach is %.10g km."),
                           round(blocked->km * 1000) / 1000, blocked->reach_km);
  if (blocked->reach_hops > 0 && blocked->hops > blocked->reach_hops)
    return g_strdup_printf(ngettext("Its shortest path has %u hop, and the longest reach is %u.",
                                    "Its shortest path has %u hops, and the longest reach is %u.",
                                    blocked->hops),
                           blocked->hops, blocked->reach_hops);
  return g_strdup(_("No allowed path is within the reach of any one mode."));
}

static char *explain_disjointness(const SwPlan *plan, const SwBlocked *blocked, const char *link) {
  if (link)
    return g_strdup_printf(_("Every path crosses link %s."), link);
  if (blocked->node != SW_NONE) {
    g_autofree char *node = sw_plan_dup_label(plan, SW_KIND_NODE, blocked->node);
    return g_strdup_printf(_("Every path passes through %s."), node);
  }
  if (blocked->risk_group != SW_NONE) {
    g_auto(GStrv) groups = sw_plan_dup_risk_groups(plan);
    return g_strdup_printf(_("Every path is in risk group “%s”."), groups[blocked->risk_group]);
  }
  return g_strdup(_("No two of its allowed paths are disjoint and within reach."));
}

static char *explain_pin(const SwPlan *plan, const SwBlocked *blocked, const char *link) {
  const SwDemand *demand = sw_plan_demand(plan, blocked->demand);
  const SwGrid *grid = sw_plan_grid(plan);
  g_autofree char *other = name_item(plan, SW_KIND_DEMAND, blocked->other_demand);
  gint core = MAX(demand->pin.core, demand->backup_pin.core);
  gint slot = MAX(demand->pin.first_slot, demand->backup_pin.first_slot);
  if (other)
    return link ? g_strdup_printf(_("Its pin clashes with demand %s on link %s."), other, link)
                : g_strdup_printf(_("Its pin clashes with demand %s."), other);
  if (link && sw_plan_link(plan, blocked->link)->down)
    return g_strdup_printf(_("It is pinned to link %s, which is down."), link);
  if (core >= (gint)grid->cores)
    return g_strdup_printf(_("It is pinned to core %d, which the fibres do not have."), core);
  if (grid->slots && slot != SW_NONE && slot + MAX(blocked->slots, 1) > grid->slots)
    return g_strdup_printf(_("Its block, pinned at slot %d, does not fit in the band."), slot);
  if (link)
    return g_strdup_printf(_("Its pinned slots are not free on link %s."), link);
  return g_strdup(_("No allowed path keeps its pin."));
}

static char *explain_spectrum(const SwPlan *plan, const SwBlocked *blocked, const char *link) {
  guint slots = blocked->slots, band = sw_plan_grid(plan)->slots;
  if (band && slots > band)
    return g_strdup_printf(ngettext("It needs %u slot, and the band has %u.",
                                    "It needs %u slots, and the band has %u.", slots),
                           slots, band);
  if (link && slots)
    return g_strdup_printf(ngettext("No block of %u slot is free; the fullest link is %s.",
                                    "No block of %u slots is free; the fullest link is %s.", slots),
                           slots, link);
  return g_strdup(_("No block that is wide enough is free on its paths."));
}

char *sw_wording_blocked_detail(const SwResult *result, const SwBlocked *blocked) {
  const SwPlan *plan = result->plan;
  g_autofree char *link = name_item(plan, SW_KIND_LINK, blocked->link);
  switch (blocked->reason) {
  case SW_BLOCKED_NO_PATH:
    return explain_no_path(plan, sw_plan_demand(plan, blocked->demand), link);
  case SW_BLOCKED_OUT_OF_REACH:
    return explain_reach(blocked);
  case SW_BLOCKED_NO_DISJOINT_PATH:
    return explain_disjointness(plan, blocked, link);
  case SW_BLOCKED_PIN_CONFLICT:
    return explain_pin(plan, blocked, link);
  default:
    return explain_spectrum(plan, blocked, link);
  }
}

char *sw_wording_blocked_detail_untranslated(const SwResult *result, const SwBlocked *blocked) {
  locale_t plain = newlocale(LC_ALL_MASK, "C", (locale_t)0);
  locale_t before = uselocale(plain);
  char *detail = sw_wording_blocked_detail(result, blocked);
  uselocale(before);
  freelocale(plain);
  return detail;
}

static void add_count(GString *list, guint count, char *text) {
  if (count)
    g_string_append_printf(list, "%s%s", list->len ? ", " : "", text);
  g_free(text);
}

char *sw_wording_removal(const SwRemoval *removal) {
  g_autoptr(GString) list = g_string_new(NULL);
  guint n = removal->links;
  add_count(list, n, g_strdup_printf(ngettext("%u link", "%u links", n), n));
  n = removal->demands;
  add_count(list, n, g_strdup_printf(ngettext("%u demand", "%u demands", n), n));
  n = removal->pins;
  add_count(list, n, g_strdup_printf(ngettext("%u pin", "%u pins", n), n));
  n = removal->listed_paths;
  add_count(list, n, g_strdup_printf(ngettext("%u listed path", "%u listed paths", n), n));
  /* Translators: a list such as "2 links, 13 demands". */
  return list->len ? g_strdup_printf(_("Also removed: %s"), list->str) : NULL;
}
