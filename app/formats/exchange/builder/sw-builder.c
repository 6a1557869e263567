/* Runs the builder's steps over all intakes, and closes the account. */
#include "app/formats/exchange/builder/sw-builder.h"

#include "app/formats/exchange/builder/sw-build-steps.h"

#include <glib/gi18n.h>

static void clear_part(gpointer data) {
  SwPart *part = data;
  g_hash_table_unref(part->node_of);
  g_hash_table_unref(part->link_of);
}

static GArray *make_parts(const GPtrArray *intakes) {
  GArray *parts = g_array_new(FALSE, FALSE, sizeof(SwPart));
  g_array_set_clear_func(parts, clear_part);
  for (guint i = 0; i < intakes->len; i++) {
    SwPart part = {intakes->pdata[i], g_hash_table_new(g_str_hash, g_str_equal),
                   g_hash_table_new(g_str_hash, g_str_equal)};
    g_array_append_val(parts, part);
  }
  return parts;
}

static SwPlan *start_plan(const SwIntake *intake) {
  if (intake->frame)
    return sw_plan_copy(intake->frame);
  SwPlan *plan = sw_plan_new();
  sw_plan_set_name(plan, intake->name ? intake->name : "");
  sw_plan_set_description(plan, intake->description ? intake->description : "");
  return plan;
}

static void take_nodes(SwBuild *build, SwPart *part) {
  SwIntake *intake = part->intake;
  /* A file of traffic lists nodes only to have something to refer to. */
  if (!intake->tabular && intake->links->len == 0 && intake->demands->len > 0 &&
      sw_plan_count(build->plan, SW_KIND_NODE) > 0)
    intake->demands_only = TRUE;
  if (intake->demands_only) {
    if (intake->links->len > 0)
      sw_account_note(build->account, SW_NOTE_DROPPED,
                      _("Only the demands of %s were taken, not its nodes and links."),
                      intake->place.file);
    return;
  }
  sw_build_settle_lengths(intake, build->choices);
  sw_build_settle_positions(intake, build->choices);
  sw_build_join_chains(intake);
  sw_build_nodes(build, part);
}

static void take_links(SwBuild *build, SwPart *part) {
  if (!part->intake->demands_only)
    sw_build_links(build, part);
}

static gboolean run_steps(SwBuild *build, const GPtrArray *intakes, GError **error) {
  static void (*const steps[])(SwBuild *, SwPart *) = {take_nodes, take_links, sw_build_demands};
  g_autoptr(GArray) parts = make_parts(intakes);
  for (guint step = 0; step < G_N_ELEMENTS(steps); step++) {
    for (guint i = 0; i < parts->len; i++) {
      SwPart *part = &g_array_index(parts, SwPart, i);
      steps[step](build, part);
      if (!sw_intake_ok(part->intake)) {
        g_propagate_error(error, g_steal_pointer(&part->intake->error));
        return FALSE;
      }
    }
  }
  return TRUE;
}

static void note_what_is_missing(const SwPlan *plan, guint first_node, SwAccount *account) {
  guint unplaced = 0;
  for (guint i = first_node; i < sw_plan_count(plan, SW_KIND_NODE); i++)
    unplaced += sw_plan_node(plan, i)->position == SW_POSITION_NONE;
  SW_NOTE_COUNT(account, SW_NOTE_GUESSED, unplaced,
                ngettext("%u node has no position, and will be laid out.",
                         "%u nodes have no position, and will be laid out.", unplaced));
  gboolean has_demands = sw_plan_count(plan, SW_KIND_DEMAND) > 0;
  if (sw_plan_count(plan, SW_KIND_LINK) == 0)
    sw_account_note(account, SW_NOTE_NEEDED,
                    has_demands
                        ? _("There are demands but no links. Open a network, and import this "
                            "file’s demands into it.")
                        : _("There are only nodes. Import or draw links and demands."));
  else if (!has_demands)
    sw_account_note(account, SW_NOTE_NEEDED,
                    _("There are no demands yet. Generate traffic, or import demands."));
}

static guint root_of(guint *parent, guint node) {
  for (; parent[node] != node; node = parent[node])
    parent[node] = parent[parent[node]];
  return node;
}

/* A slip in a name, or a remark that was read as a link, shows as a network in pieces. */
static void note_pieces(const SwPlan *plan, SwAccount *account) {
  guint n_nodes = sw_plan_count(plan, SW_KIND_NODE), apart = 0;
  g_autofree guint *parent = g_new(guint, n_nodes);
  for (guint i = 0; i < n_nodes; i++)
    parent[i] = i;
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_LINK); i++) {
    guint a = root_of(parent, sw_plan_find(plan, SW_KIND_NODE, sw_plan_link(plan, i)->a));
    guint b = root_of(parent, sw_plan_find(plan, SW_KIND_NODE, sw_plan_link(plan, i)->b));
    parent[a] = b;
  }
  while (apart < n_nodes && root_of(parent, apart) == root_of(parent, 0))
    apart++;
  if (apart == n_nodes)
    return;
  g_autofree char *one = sw_plan_dup_label(plan, SW_KIND_NODE, 0);
  g_autofree char *other = sw_plan_dup_label(plan, SW_KIND_NODE, apart);
  sw_account_note(account, SW_NOTE_NEEDED,
                  _("No path joins “%s” and “%s”. Check the names, or add links."), one, other);
}

static guint added(const SwPlan *plan, const SwPlan *base, SwKind kind) {
  return sw_plan_count(plan, kind) - (base ? sw_plan_count(base, kind) : 0);
}

SwPlan *sw_build(const SwPlan *base, GPtrArray *intakes, const SwImportChoices *choices,
                 SwAccount *account, GError **error) {
  const SwIntake *first = intakes->pdata[0];
  g_autoptr(SwPlan) plan = base ? sw_plan_copy(base) : start_plan(first);
  g_autoptr(SwNodeIndex) index = sw_node_index_new(plan);
  SwBuild build = {plan, index, choices, account};
  if (!run_steps(&build, intakes, error))
    return NULL;

  gboolean real_lengths = sw_build_fill_lengths(&build);
  if (sw_plan_n_modes(plan) == 0 && (account->gbps > 0 || (!base && !first->frame)))
    sw_build_modes(&build, real_lengths);
  account->nodes = added(plan, base, SW_KIND_NODE);
  account->links = added(plan, base, SW_KIND_LINK);
  account->demands = added(plan, base, SW_KIND_DEMAND);
  note_what_is_missing(plan, sw_plan_count(plan, SW_KIND_NODE) - account->nodes, account);
  if (account->links > 0)
    note_pieces(plan, account);
  if (!sw_plan_validate(plan, error)) {
    g_prefix_error(error, "%s: ", ((SwIntake *)intakes->pdata[intakes->len - 1])->place.file);
    return NULL;
  }
  return g_steal_pointer(&plan);
}
