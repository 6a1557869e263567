/* The failure sweep. */
#include "app/analysis/sw-failures.h"

#include "app/analysis/sw-cut.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>

/* What one failure costs, as measured on the bundled plans, with a margin. */
#define FIRST_FITS_A_FAILURE 2

const char *sw_fate_name(SwFate fate) {
  static const char *const names[SW_N_FATES] = {[SW_FATE_PROTECTED] = "protected",
                                                [SW_FATE_RESTORABLE] = "restorable",
                                                [SW_FATE_LOST] = "lost"};
  return names[fate];
}

/* Listing the failures */

static void failure_free(gpointer data) {
  SwFailure *failure = data;
  g_free(failure->risk);
  g_array_unref(failure->links);
  g_array_unref(failure->casualties);
  g_free(failure);
}

static SwFailure *add_failure(GPtrArray *failures, const char *risk) {
  SwFailure *failure = g_new0(SwFailure, 1);
  failure->risk = g_strdup(risk);
  failure->links = g_array_new(FALSE, FALSE, sizeof(guint));
  failure->casualties = g_array_new(FALSE, FALSE, sizeof(SwCasualty));
  g_ptr_array_add(failures, failure);
  return failure;
}

static void add_to_group(GPtrArray *failures, GHashTable *groups, const char *risk, guint link) {
  SwFailure *group = g_hash_table_lookup(groups, risk);
  if (!group) {
    group = add_failure(failures, risk);
    g_hash_table_insert(groups, group->risk, group);
  }
  GArray *links = group->links;
  if (!links->len || g_array_index(links, guint, links->len - 1) != link)
    g_array_append_val(links, link);
}

static GPtrArray *list_failures(const SwPlan *plan) {
  GPtrArray *failures = g_ptr_array_new_with_free_func(failure_free);
  g_autoptr(GHashTable) groups = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_LINK); i++) {
    const SwLink *link = sw_plan_link(plan, i);
    if (link->down)
      continue;
    g_array_append_val(add_failure(failures, NULL)->links, i);
    for (GStrv risk = link->risks; risk && *risk; risk++)
      add_to_group(failures, groups, *risk, i);
  }
  return failures;
}

/* Trying one */

typedef struct {
  SwFailureSweep *sweep;
  SwPlan *in_service;  /* the result's plan, less its blocked demands */
  GArray *connections; /* the result's, in the indices of `in_service` */
} Sweeper;

static gboolean is_blocked(const SwPlan *plan, guint demand, gconstpointer result) {
  return sw_result_blocked(result, demand) != NULL;
}

static gboolean is_broken(const SwPlan *plan, const SwConnection *connection) {
  for (guint i = 0; i < connection->n_links; i++)
    if (sw_plan_link(plan, connection->links[i])->down)
      return TRUE;
  return FALSE;
}

/* After a failure one path is enough, wherever it lies. */
static void release_demand(SwDemand *demand) {
  demand->protection = SW_PROTECTION_NONE;
  sw_pin_clear(&demand->pin);
  sw_pin_clear(&demand->backup_pin);
}

/* Releases the demands that are hit in `plan`, and lists them as protected or, for now, as
 * restorable. Returns the connections that survive. */
static GArray *strike(SwPlan *plan, const GArray *connections, GArray *casualties) {
  GArray *survivors = g_array_sized_new(FALSE, FALSE, sizeof(SwConnection), connections->len);
  for (guint i = 0; i < connections->len;) {
    guint demand = g_array_index(connections, SwConnection, i).demand;
    guint first_survivor = survivors->len;
    gboolean hit = FALSE;
    for (; i < connections->len && g_array_index(connections, SwConnection, i).demand == demand;
         i++) {
      const SwConnection *connection = &g_array_index(connections, SwConnection, i);
      if (is_broken(plan, connection))
        hit = TRUE;
      else
        g_array_append_vals(survivors, connection, 1);
    }
    if (!hit)
      continue;
    SwCasualty casualty = {.demand = demand, .fate = SW_FATE_RESTORABLE};
    if (survivors->len > first_survivor) {
      casualty.fate = SW_FATE_PROTECTED;
      g_array_index(survivors, SwConnection, first_survivor).role = SW_ROLE_WORKING;
    }
    release_demand(sw_plan_edit_demand(plan, demand));
    g_array_append_val(casualties, casualty);
  }
  return survivors;
}

static void add_to_toll(SwToll *toll, const SwDemand *demand) {
  toll->demands++;
  toll->gbps += demand->gbps;
}

/* Settles each casualty's fate, and turns its index from `plan`'s into the result's. */
static void take_stock(SwFailure *failure, const SwResult *result, const SwPlan *plan,
                       const SwSolution *restored) {
  guint next_blocked = 0;
  for (guint i = 0; i < failure->casualties->len; i++) {
    SwCasualty *casualty = &g_array_index(failure->casualties, SwCasualty, i);
    if (next_blocked < restored->n_blocked &&
        restored->blocked[next_blocked].demand == casualty->demand) {
      casualty->fate = SW_FATE_LOST;
      casualty->reason = restored->blocked[next_blocked++].reason;
    }
    const SwDemand *demand = sw_plan_demand(plan, casualty->demand);
    casualty->demand = sw_plan_find(result->plan, SW_KIND_DEMAND, demand->id);
    add_to_toll(&failure->hit, demand);
    add_to_toll(&failure->fates[casualty->fate], demand);
  }
  g_assert(next_blocked == restored->n_blocked); /* only what is hit can be lost */
  failure->slots_used = restored->slots_used;
}

static gboolean try_failure(guint index, gpointer data, GError **error) {
  const Sweeper *sweeper = data;
  SwFailure *failure = g_ptr_array_index(sweeper->sweep->failures, index);
  g_autoptr(SwPlan) plan = sw_plan_copy(sweeper->in_service);
  for (guint i = 0; i < failure->links->len; i++)
    sw_plan_edit_link(plan, g_array_index(failure->links, guint, i))->down = TRUE;

  g_autoptr(GArray) survivors = strike(plan, sweeper->connections, failure->casualties);
  g_autoptr(SwProblem) problem = sw_plan_to_problem(plan);
  g_autoptr(SwSolution) restored =
      sw_restore(problem, (gconstpointer)survivors->data, survivors->len, error);
  if (restored)
    take_stock(failure, sweeper->sweep->result, plan, restored);
  return restored != NULL;
}

static gint compare_tolls(SwToll one, SwToll other) {
  if (one.gbps != other.gbps)
    return one.gbps > other.gbps ? -1 : 1;
  return (gint)other.demands - (gint)one.demands;
}

static gint worst_first(gconstpointer a, gconstpointer b) {
  const SwFailure *one = *(SwFailure *const *)a, *other = *(SwFailure *const *)b;
  gint order = 0;
  for (gint fate = SW_FATE_LOST; fate >= 0 && order == 0; fate--)
    order = compare_tolls(one->fates[fate], other->fates[fate]);
  return order;
}

SwFailureSweep *sw_failure_sweep(const SwResult *result, SwBatch *batch, GError **error) {
  g_autoptr(SwFailureSweep) sweep = g_new0(SwFailureSweep, 1);
  sweep->result = sw_result_ref(result);
  sweep->failures = list_failures(result->plan);

  g_autoptr(SwPlan) in_service = sw_plan_without_demands(result->plan, is_blocked, result);
  g_autoptr(GArray) connections = sw_result_carry_over(result, in_service);
  Sweeper sweeper = {sweep, in_service, connections};
  if (!sw_batch_run(batch, sweep->failures->len, try_failure, &sweeper, error))
    return NULL;
  g_ptr_array_sort(sweep->failures, worst_first);
  return g_steal_pointer(&sweep);
}

void sw_failure_sweep_free(SwFailureSweep *sweep) {
  sw_result_unref(sweep->result);
  g_ptr_array_unref(sweep->failures);
  g_free(sweep);
}

double sw_failure_sweep_seconds(const SwPlan *plan, guint threads) {
  g_autoptr(GPtrArray) failures = list_failures(plan);
  SwBatch batch = {.threads = threads ? MIN(threads, g_get_num_processors()) : 0};
  g_autoptr(GTimer) timer = g_timer_new();
  sw_result_unref(sw_plan_first_fit(plan, NULL, NULL));
  return FIRST_FITS_A_FAILURE * g_timer_elapsed(timer, NULL) *
         sw_batch_rounds(&batch, failures->len);
}

/* In words */

static char *dup_label(const SwFailureSweep *sweep, const SwFailure *failure) {
  guint n_links = failure->links->len;
  if (failure->risk)
    return g_strdup_printf(ngettext("Risk group %s (%u link)", "Risk group %s (%u links)", n_links),
                           failure->risk, n_links);
  return sw_plan_dup_label(sweep->result->plan, SW_KIND_LINK,
                           g_array_index(failure->links, guint, 0));
}

static char *describe_toll(SwToll toll) {
  if (toll.gbps == 0)
    return g_strdup_printf("%u", toll.demands);
  g_autofree char *gbps = sw_wording_gbps(toll.gbps);
  return g_strdup_printf("%u (%s)", toll.demands, gbps);
}

const char *sw_failures_heading(SwFailuresColumn column) {
  static const char *const headings[SW_FAILURES_N_COLUMNS] = {
      N_("Failure"), N_("Hit"), N_("Protected"), N_("Restorable"), N_("Lost"), N_("Slots"),
  };
  return _(headings[column]);
}

char *sw_failures_dup_cell(const SwFailureSweep *sweep, guint row, SwFailuresColumn column) {
  const SwFailure *failure = g_ptr_array_index(sweep->failures, row);
  if (column == SW_FAILURES_NAME)
    return dup_label(sweep, failure);
  if (column == SW_FAILURES_HIT)
    return g_strdup_printf("%u", failure->hit.demands);
  if (column == SW_FAILURES_SLOTS)
    return g_strdup_printf("%u", failure->slots_used);
  return describe_toll(failure->fates[column - SW_FAILURES_PROTECTED]);
}

char *sw_failure_sweep_describe(const SwFailureSweep *sweep) {
  guint n_failures = sweep->failures->len, n_harmful = 0, n_restored = 0, slots = 0;
  for (guint i = 0; i < n_failures; i++) {
    const SwFailure *failure = g_ptr_array_index(sweep->failures, i);
    n_harmful += failure->fates[SW_FATE_LOST].demands > 0;
    n_restored += failure->fates[SW_FATE_RESTORABLE].demands > 0;
    slots = MAX(slots, failure->slots_used);
  }
  if (!n_failures)
    return g_strdup(_("No link is in service."));
  if (n_harmful)
    return g_strdup_printf(
        ngettext("%u failure of %u loses traffic.", "%u failures of %u lose traffic.", n_harmful),
        n_harmful, n_failures);
  if (!n_restored)
    return g_strdup(_("No single failure interrupts any traffic."));
  return g_strdup_printf(ngettext("No failure loses traffic. Restoring it takes up to %u slot.",
                                  "No failure loses traffic. Restoring it takes up to %u slots.",
                                  slots),
                         slots);
}
