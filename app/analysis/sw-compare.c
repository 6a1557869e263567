/* The table of all scenarios, and the differences between two results. */
#include "app/analysis/sw-compare.h"

#include "app/model/sw-wording.h"

#include <glib/gi18n.h>

static const struct {
  const char *name, *label;
} demand_changes[SW_N_DEMAND_CHANGES] = {
    [SW_DEMAND_SAME] = {"same", N_("Unchanged")},
    [SW_DEMAND_RETUNED] = {"retuned", N_("Retuned")},
    [SW_DEMAND_REROUTED] = {"rerouted", N_("Rerouted")},
    [SW_DEMAND_UNPROTECTED] = {"unprotected", N_("Left on one path")},
    [SW_DEMAND_LOST] = {"lost", N_("Lost")},
    [SW_DEMAND_GAINED] = {"gained", N_("Now carried")},
    [SW_DEMAND_ADDED] = {"added", N_("Added")},
    [SW_DEMAND_REMOVED] = {"removed", N_("Removed")},
};

const char *sw_demand_change_label(SwDemandChange change) {
  return _(demand_changes[change].label);
}

const char *sw_demand_change_name(SwDemandChange change) {
  return demand_changes[change].name;
}

static gboolean in_service(const SwResult *result, gint link) {
  return link != SW_NONE && !sw_plan_link(result->plan, link)->down;
}

static void add_link(SwDifference *self, gint before, gint after) {
  SwLinkDifference link = {.before = before, .after = after};
  gboolean was_up = in_service(self->before, before), is_up = in_service(self->after, after);
  if (was_up != is_up)
    link.change = is_up ? SW_LINK_ADDED : SW_LINK_CUT;
  if (before != SW_NONE)
    link.load_before = sw_result_link_load(self->before, before);
  if (after != SW_NONE)
    link.load_after = sw_result_link_load(self->after, after);
  g_array_append_val(self->links, link);
}

/* Returns where each link of the earlier plan is in the later one. */
static gint *compare_links(SwDifference *self) {
  const SwPlan *before = self->before->plan, *after = self->after->plan;
  gint *link_after = g_new(gint, sw_plan_count(before, SW_KIND_LINK));
  for (guint i = 0; i < sw_plan_count(before, SW_KIND_LINK); i++) {
    link_after[i] = sw_plan_match(after, before, SW_KIND_LINK, i);
    if (link_after[i] == SW_NONE)
      add_link(self, (gint)i, SW_NONE);
  }
  for (guint i = 0; i < sw_plan_count(after, SW_KIND_LINK); i++)
    add_link(self, sw_plan_match(before, after, SW_KIND_LINK, i), (gint)i);
  return link_after;
}

static SwDemandChange compare_connections(const SwConnection *before, const SwConnection *after,
                                          const gint *link_after) {
  if (before->n_links != after->n_links)
    return SW_DEMAND_REROUTED;
  for (guint i = 0; i < before->n_links; i++)
    if (link_after[before->links[i]] != (gint)after->links[i])
      return SW_DEMAND_REROUTED;
  gboolean same_block = before->first_slot == after->first_slot && before->slots == after->slots &&
                        before->core == after->core;
  return same_block ? SW_DEMAND_SAME : SW_DEMAND_RETUNED;
}

static SwDemandChange compare_carried(SwDifference *self, guint before, guint after,
                                      const gint *link_after) {
  const SwConnection *was[2], *is[2];
  for (SwRole role = SW_ROLE_WORKING; role <= SW_ROLE_BACKUP; role++) {
    was[role] = sw_result_connection(self->before, before, role);
    is[role] = sw_result_connection(self->after, after, role);
  }
  /* A backup that takes over has not moved, so each connection is held against both. */
  SwDemandChange change = SW_DEMAND_SAME;
  guint n_was = !!was[0] + !!was[1], n_is = !!is[0] + !!is[1], n_stayed = 0;
  for (guint i = 0; i < n_is; i++) {
    SwDemandChange least = SW_DEMAND_REROUTED;
    for (guint j = 0; j < n_was; j++)
      least = MIN(least, compare_connections(was[j], is[i], link_after));
    n_stayed += least == SW_DEMAND_SAME;
    change = MAX(change, least);
  }
  self->moved += MIN(n_was, n_is) - n_stayed;
  return n_is < n_was ? SW_DEMAND_UNPROTECTED : change;
}

static SwDemandChange compare_demand(SwDifference *self, gint before, gint after,
                                     const gint *link_after) {
  if (before == SW_NONE)
    return SW_DEMAND_ADDED;
  if (after == SW_NONE)
    return SW_DEMAND_REMOVED;
  gboolean was_blocked = sw_result_blocked(self->before, before) != NULL;
  gboolean is_blocked = sw_result_blocked(self->after, after) != NULL;
  if (was_blocked != is_blocked)
    return is_blocked ? SW_DEMAND_LOST : SW_DEMAND_GAINED;
  return compare_carried(self, before, after, link_after);
}

static gboolean is_cut(const SwDifference *self, const SwConnection *connection,
                       const gint *link_after) {
  for (guint i = 0; connection && i < connection->n_links; i++)
    if (!in_service(self->after, link_after[connection->links[i]]))
      return TRUE;
  return FALSE;
}

static gboolean count_hit(SwDifference *self, guint demand, const gint *link_after) {
  const SwConnection *working = sw_result_connection(self->before, demand, SW_ROLE_WORKING);
  const SwConnection *backup = sw_result_connection(self->before, demand, SW_ROLE_BACKUP);
  guint n_cut = is_cut(self, working, link_after) + is_cut(self, backup, link_after);
  self->hit += n_cut > 0;
  self->saved += backup && n_cut == 1;
  return n_cut > 0;
}

static void add_demand(SwDifference *self, gint before, gint after, const gint *link_after) {
  SwDemandDifference demand = {
      .before = before,
      .after = after,
      .change = compare_demand(self, before, after, link_after),
      .hit = before != SW_NONE && count_hit(self, before, link_after),
  };
  self->counts[demand.change]++;
  if (demand.change == SW_DEMAND_LOST)
    self->lost_gbps += sw_plan_demand(self->after->plan, after)->gbps;
  if (demand.change != SW_DEMAND_SAME)
    g_array_append_val(self->demands, demand);
}

SwDifference *sw_difference_new(const SwResult *before, const SwResult *after) {
  SwDifference *self = g_new0(SwDifference, 1);
  self->before = sw_result_ref(before);
  self->after = sw_result_ref(after);
  self->demands = g_array_new(FALSE, FALSE, sizeof(SwDemandDifference));
  self->links = g_array_new(FALSE, FALSE, sizeof(SwLinkDifference));

  g_autofree gint *link_after = compare_links(self);
  for (guint i = 0; i < sw_plan_count(after->plan, SW_KIND_DEMAND); i++)
    add_demand(self, sw_plan_match(before->plan, after->plan, SW_KIND_DEMAND, i), (gint)i,
               link_after);
  for (guint i = 0; i < sw_plan_count(before->plan, SW_KIND_DEMAND); i++)
    if (sw_plan_match(after->plan, before->plan, SW_KIND_DEMAND, i) == SW_NONE)
      add_demand(self, (gint)i, SW_NONE, link_after);
  return self;
}

void sw_difference_free(SwDifference *difference) {
  sw_result_unref(difference->before);
  sw_result_unref(difference->after);
  g_array_unref(difference->demands);
  g_array_unref(difference->links);
  g_free(difference);
}

const char *sw_difference_id(const SwDifference *difference, SwKind kind, gint before, gint after) {
  return after != SW_NONE ? sw_plan_id(difference->after->plan, kind, after)
                          : sw_plan_id(difference->before->plan, kind, before);
}

static void add_sentence(GString *text, char *sentence) {
  if (text->len)
    g_string_append_c(text, ' ');
  g_string_append(text, sentence);
  g_free(sentence);
}

static char *describe_loss(const SwDifference *self) {
  guint lost = self->counts[SW_DEMAND_LOST];
  if (!lost)
    return g_strdup(_("Nothing is lost."));
  if (self->lost_gbps == 0)
    return g_strdup_printf(ngettext("%u demand is lost.", "%u demands are lost.", lost), lost);
  g_autofree char *gbps = sw_wording_gbps(self->lost_gbps);
  return g_strdup_printf(ngettext("%u demand is lost (%s).", "%u demands are lost (%s).", lost),
                         lost, gbps);
}

static guint count_added_but_blocked(const SwDifference *self) {
  guint count = 0;
  for (guint i = 0; i < self->demands->len; i++) {
    const SwDemandDifference *demand = &g_array_index(self->demands, SwDemandDifference, i);
    count += demand->change == SW_DEMAND_ADDED && sw_result_blocked(self->after, demand->after);
  }
  return count;
}

char *sw_difference_describe(const SwDifference *difference) {
  GString *text = g_string_new(NULL);
  guint n = difference->hit;
  if (n)
    add_sentence(text, g_strdup_printf(ngettext("%u demand is hit.", "%u demands are hit.", n), n));
  if ((n = difference->saved))
    add_sentence(text, g_strdup_printf(ngettext("Protection keeps %u of them up.",
                                                "Protection keeps %u of them up.", n),
                                       n));
  if ((n = difference->moved))
    add_sentence(text,
                 g_strdup_printf(ngettext("%u connection moves.", "%u connections move.", n), n));
  else
    add_sentence(text, g_strdup(_("No connection moves.")));
  add_sentence(text, describe_loss(difference));
  if ((n = difference->counts[SW_DEMAND_UNPROTECTED]))
    add_sentence(text, g_strdup_printf(ngettext("%u demand is left without a backup.",
                                                "%u demands are left without a backup.", n),
                                       n));
  if ((n = difference->counts[SW_DEMAND_GAINED]))
    add_sentence(text, g_strdup_printf(ngettext("%u blocked demand is now carried.",
                                                "%u blocked demands are now carried.", n),
                                       n));
  if ((n = count_added_but_blocked(difference)))
    add_sentence(text,
                 g_strdup_printf(
                     ngettext("%u new demand is blocked.", "%u new demands are blocked.", n), n));
  return g_string_free(text, FALSE);
}

SwComparison *sw_comparison_new(const SwProject *project) {
  SwComparison *self = g_new0(SwComparison, 1);
  self->n_rows = sw_project_n_scenarios(project);
  self->rows = g_new0(SwComparisonRow, self->n_rows);
  for (guint i = 0; i < self->n_rows; i++) {
    SwComparisonRow *row = &self->rows[i];
    const SwResult *result = sw_project_result(project, i);
    row->name = g_strdup(sw_project_scenario_name(project, i));
    row->out_of_date = result && !sw_project_result_is_current(project, i);
    row->result = result && !row->out_of_date ? sw_result_ref(result) : NULL;
    row->moved = SW_NONE;
    if (i != SW_BASE && row->result && self->rows[SW_BASE].result) {
      g_autoptr(SwDifference) difference = sw_difference_new(self->rows[SW_BASE].result, result);
      row->moved = (gint)difference->moved;
    }
  }
  return self;
}

void sw_comparison_free(SwComparison *comparison) {
  for (guint i = 0; i < comparison->n_rows; i++) {
    g_free(comparison->rows[i].name);
    g_clear_pointer(&comparison->rows[i].result, sw_result_unref);
  }
  g_free(comparison->rows);
  g_free(comparison);
}

const char *sw_scenario_name_or_null(const SwProject *project, guint scenario) {
  return scenario == SW_BASE ? NULL : sw_project_scenario_name(project, scenario);
}

static char *explain_absence(gboolean out_of_date) {
  return g_strdup(out_of_date ? _("Out of date") : _("Not solved"));
}

char *sw_scenario_dup_status(const SwProject *project, guint scenario) {
  const SwResult *result = sw_project_result(project, scenario);
  if (!sw_project_result_is_current(project, scenario))
    return explain_absence(result != NULL);
  guint slots = result->solution->slots_used, blocked = result->solution->n_blocked;
  if (blocked)
    return g_strdup_printf(ngettext("%u slot, %u blocked", "%u slots, %u blocked", slots), slots,
                           blocked);
  return sw_wording_slots(slots);
}

const char *sw_comparison_heading(SwComparisonColumn column) {
  static const char *const headings[SW_COMPARISON_N_COLUMNS] = {
      N_("Scenario"), N_("Slots"), N_("Bound"), N_("Blocked"), N_("Carried"), N_("Moved"),
  };
  return _(headings[column]);
}

char *sw_comparison_dup_cell(const SwComparison *comparison, guint row, SwComparisonColumn column) {
  const SwComparisonRow *scenario = &comparison->rows[row];
  if (column == SW_COMPARISON_NAME)
    return g_strdup(scenario->name);
  if (!scenario->result && column == SW_COMPARISON_CARRIED)
    return explain_absence(scenario->out_of_date);
  if (!scenario->result)
    return g_strdup("–");

  const SwSolution *solution = scenario->result->solution;
  if (column == SW_COMPARISON_SLOTS)
    return g_strdup_printf("%u", solution->slots_used);
  if (column == SW_COMPARISON_BOUND && solution->proof != SW_PROOF_NONE)
    return g_strdup_printf("%u", solution->lower_bound);
  if (column == SW_COMPARISON_BLOCKED)
    return g_strdup_printf("%u", solution->n_blocked);
  /* Demands that are given in slots have no rate to add up. */
  if (column == SW_COMPARISON_CARRIED &&
      (sw_result_carried_gbps(scenario->result) > 0 || solution->n_connections == 0))
    return sw_wording_gbps(sw_result_carried_gbps(scenario->result));
  if (column == SW_COMPARISON_MOVED && scenario->moved != SW_NONE)
    return g_strdup_printf("%d", scenario->moved);
  return g_strdup("–");
}
