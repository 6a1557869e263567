/* Works out which of the plan's nodes a link or demand means. */
#include "app/formats/exchange/builder/sw-build-steps.h"

#include <glib/gi18n.h>

/* More new names than this are a new network rather than slips, and each takes long to check. */
#define MOST_SLIPS 50

typedef struct {
  const char *text;
  const SwFilePlace *place;
} End;

static guint count_ends(const SwIntake *intake, SwKind kind) {
  return 2 * (kind == SW_KIND_LINK ? intake->links->len : intake->demands->len);
}

static End end_at(const SwIntake *intake, SwKind kind, guint end) {
  if (kind == SW_KIND_LINK) {
    const SwIntakeLink *link = sw_intake_link(intake, end / 2);
    return (End){end % 2 ? link->to : link->from, &link->place};
  }
  const SwIntakeDemand *demand = sw_intake_demand(intake, end / 2);
  return (End){end % 2 ? demand->to : demand->from, &demand->place};
}

static void remember(SwPart *part, const char *text, gint node) {
  g_hash_table_insert(part->node_of, (gpointer)text, GINT_TO_POINTER(node + 1));
}

static gboolean is_whole(const char *text) {
  return text[strspn(text, "0123456789")] == '\0';
}

static gint compare_numbers(const char *one, const char *other) {
  guint64 a = g_ascii_strtoull(one, NULL, 10), b = g_ascii_strtoull(other, NULL, 10);
  return (a > b) - (a < b);
}

static gint compare_ends(gconstpointer one, gconstpointer other) {
  return compare_numbers(((const End *)one)->text, ((const End *)other)->text);
}

static gint compare_nodes(gconstpointer one, gconstpointer other, gpointer plan) {
  return compare_numbers(sw_plan_node(plan, *(const guint *)one)->id,
                         sw_plan_node(plan, *(const guint *)other)->id);
}

/* The plan's nodes in their own order, or by number if their ids are numbers. */
static guint *node_order(SwPlan *plan) {
  guint n_nodes = sw_plan_count(plan, SW_KIND_NODE);
  guint *order = g_new(guint, n_nodes + 1);
  gboolean numbered = TRUE;
  for (guint i = 0; i < n_nodes; i++) {
    order[i] = i;
    numbered = numbered && is_whole(sw_plan_node(plan, i)->id);
  }
  if (numbered)
    g_qsort_with_data(order, (gint)n_nodes, sizeof(guint), compare_nodes, plan);
  return order;
}

static void note_order(SwBuild *build, const guint *order) {
  g_autofree char *first = sw_plan_dup_label(build->plan, SW_KIND_NODE, order[0]);
  sw_account_note(build->account, SW_NOTE_GUESSED,
                  _("The traffic does not name the network’s nodes, so it was matched to them in "
                    "order, starting with “%s”."),
                  first);
}

static void match_matrix(SwBuild *build, SwPart *part) {
  SwIntake *intake = part->intake;
  guint n_nodes = sw_plan_count(build->plan, SW_KIND_NODE);
  if (n_nodes > 0 && n_nodes != intake->matrix_size) {
    intake->place.number = 0;
    sw_intake_fail(intake,
                   _("The matrix has no labels and its size is %u, but the number of nodes is %u. "
                     "Label its rows and columns."),
                   intake->matrix_size, n_nodes);
    return;
  }
  g_autofree guint *order = node_order(build->plan);
  for (guint i = 0; i < intake->matrix_size; i++) {
    g_autofree char *number = g_strdup_printf("%u", i + 1);
    if (n_nodes == 0)
      sw_plan_add_node(build->plan, number);
    remember(part, sw_intake_keep(intake, number), (gint)(n_nodes > 0 ? order[i] : i));
  }
  if (n_nodes > 0)
    note_order(build, order);
  sw_node_index_update(build->index);
}

static gint by_label(const SwBuild *build, const char *text) {
  gint node = sw_node_index_by_label(build->index, text);
  return node == SW_NONE ? sw_node_index_loosely(build->index, text) : node;
}

/* A file that lends only its demands: its own nodes say what its keys mean. Returns the names of
 * those that the plan lacks, by key. */
static GHashTable *match_list(SwBuild *build, SwPart *part) {
  const SwIntake *intake = part->intake;
  GHashTable *strangers = g_hash_table_new(g_str_hash, g_str_equal);
  guint n_nodes = intake->demands_only ? intake->nodes->len : 0, n_named = 0, n_keyed = 0;
  for (guint i = 0; i < n_nodes; i++) {
    const SwIntakeNode *node = sw_intake_node(intake, i);
    n_named += node->name && by_label(build, node->name) != SW_NONE;
    n_keyed += node->key && (sw_plan_find(build->plan, SW_KIND_NODE, node->key) != SW_NONE ||
                             (!node->name && by_label(build, node->key) != SW_NONE));
  }
  g_autofree guint *order = node_order(build->plan);
  /* Names that differ throughout are another network's, unless they are mere numbering. */
  gboolean in_order = n_nodes > 0 && n_nodes == sw_plan_count(build->plan, SW_KIND_NODE) &&
                      n_named == 0 && n_keyed < n_nodes && sw_intake_node(intake, 0)->key &&
                      is_whole(sw_intake_node(intake, 0)->key);
  for (guint i = 0; i < n_nodes; i++) {
    const SwIntakeNode *node = sw_intake_node(intake, i);
    if (!node->key || (!node->name && !in_order))
      continue;
    gint same_id = sw_plan_find(build->plan, SW_KIND_NODE, node->key);
    gint found = in_order ? (gint)order[i] : by_label(build, node->name);
    if (!in_order && found < 0 && n_keyed == n_nodes && (found == SW_AMBIGUOUS || n_named == 0))
      found = same_id;
    if (found >= 0)
      remember(part, node->key, found);
    else
      g_hash_table_insert(strangers, (gpointer)node->key, (gpointer)node->name);
  }
  if (in_order)
    note_order(build, order);
  return strangers;
}

/* The first mention of each name that is not yet understood. Stops once there are too many. */
static GArray *list_mentions(SwPart *part, SwKind kind) {
  SwIntake *intake = part->intake;
  GArray *mentions = g_array_new(FALSE, FALSE, sizeof(End));
  g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint i = 0; i < count_ends(intake, kind) && mentions->len <= 4 * SW_MAX_NODES; i++) {
    End end = end_at(intake, kind, i);
    if (!end.text) {
      intake->place = *end.place;
      sw_intake_fail(intake, _("The node at one end is missing. Name both ends."));
      break;
    }
    if (!g_hash_table_contains(part->node_of, end.text) &&
        g_hash_table_add(seen, (gpointer)end.text))
      g_array_append_val(mentions, end);
  }
  if (mentions->len > 4 * SW_MAX_NODES)
    sw_intake_refuse_count(intake, SW_KIND_NODE);
  return mentions;
}

/* Where nodes have ids 0, 1, 2 and names 1, 2, 3, the whole file shows which it goes by. */
static gboolean goes_by_name(const SwBuild *build, const GArray *mentions) {
  guint ids = 0, names = 0;
  for (guint i = 0; i < mentions->len; i++) {
    const char *text = g_array_index(mentions, End, i).text;
    ids += sw_plan_find(build->plan, SW_KIND_NODE, text) != SW_NONE;
    names += sw_node_index_by_label(build->index, text) != SW_NONE;
  }
  return names > ids;
}

static gint find(const SwBuild *build, const char *text, gboolean names_first) {
  gint id = sw_plan_find(build->plan, SW_KIND_NODE, text);
  gint named = sw_node_index_by_label(build->index, text);
  /* The first of several namesakes may have got their name for its id. */
  if (id != SW_NONE && named == SW_AMBIGUOUS && !sw_plan_node(build->plan, id)->name)
    return SW_AMBIGUOUS;
  if (id != SW_NONE && (!names_first || named < 0))
    return id;
  return by_label(build, text);
}

static void fail_unknown(SwBuild *build, SwIntake *intake, const char *text, gint found) {
  const char *shown = sw_intake_excerpt(intake, text);
  const char *near = found == SW_NONE ? sw_node_index_suggest(build->index, text) : NULL;
  g_autofree char *ids = sw_node_index_namesakes(build->index, text);
  if (found == SW_AMBIGUOUS)
    sw_intake_fail(intake, _("Several nodes are called “%s”. Rename them, or use an id: %s."),
                   shown, ids);
  else if (near)
    sw_intake_fail(intake, _("There is no node “%s”. Did you mean %s?"), shown,
                   sw_intake_excerpt(intake, near));
  else
    sw_intake_fail(intake, _("There is no node “%s”. Add it to the nodes, or mend the name."),
                   shown);
}

/* The node that a typed name has made already in another case or spacing; else SW_NONE, and the
 * name is kept as that of the next node. Letters such as a and A may well differ. */
static gint find_respelt(SwBuild *build, GHashTable *spellings, const char *text) {
  if (strlen(text) <= 2)
    return SW_NONE;
  g_autofree char *loose = sw_name_loosen(text);
  gint node = GPOINTER_TO_INT(g_hash_table_lookup(spellings, loose)) - 1;
  if (node == SW_NONE)
    g_hash_table_insert(spellings, g_steal_pointer(&loose),
                        GUINT_TO_POINTER(sw_plan_count(build->plan, SW_KIND_NODE) + 1));
  else
    sw_account_note(build->account, SW_NOTE_GUESSED,
                    _("Names that differ only in case or spacing were taken as one node."));
  return node;
}

static void add_mentioned(SwBuild *build, SwPart *part, GArray *mentions) {
  gboolean numbered = TRUE;
  for (guint i = 0; i < mentions->len; i++)
    numbered = numbered && is_whole(g_array_index(mentions, End, i).text);
  if (numbered)
    g_array_sort(mentions, compare_ends);
  g_autoptr(GHashTable) spellings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (guint i = 0; i < mentions->len && sw_intake_ok(part->intake); i++) {
    const End *end = &g_array_index(mentions, End, i);
    guint node = sw_plan_count(build->plan, SW_KIND_NODE);
    part->intake->place = *end->place;
    gint earlier = part->intake->tabular ? find_respelt(build, spellings, end->text) : SW_NONE;
    if (earlier != SW_NONE)
      node = (guint)earlier;
    else if (node == SW_MAX_NODES)
      sw_intake_refuse_count(part->intake, SW_KIND_NODE);
    else
      sw_plan_add_node(build->plan, end->text);
    remember(part, end->text, (gint)node);
  }
  sw_node_index_update(build->index);
}

static void match_mentions(SwBuild *build, SwPart *part, SwKind kind) {
  SwIntake *intake = part->intake;
  g_autoptr(GHashTable) strangers = match_list(build, part);
  g_autoptr(GArray) mentions = list_mentions(part, kind);
  g_autoptr(GArray) fresh = g_array_new(FALSE, FALSE, sizeof(End));
  gboolean names_first = goes_by_name(build, mentions);
  gboolean empty = sw_plan_count(build->plan, SW_KIND_NODE) == 0;
  for (guint i = 0; i < mentions->len && sw_intake_ok(intake); i++) {
    End end = g_array_index(mentions, End, i);
    const char *stranger = g_hash_table_lookup(strangers, end.text);
    gint node = stranger ? by_label(build, stranger) : find(build, end.text, names_first);
    intake->place = *end.place;
    /* Links may bring new sites to a plan, unless the name looks like a slip. */
    if (node == SW_NONE &&
        (empty || (kind == SW_KIND_LINK && !build->nodes_listed &&
                   (strpbrk(end.text, "0123456789") || fresh->len >= MOST_SLIPS ||
                    !sw_node_index_suggest(build->index, end.text)))))
      g_array_append_val(fresh, end);
    else if (node < 0)
      fail_unknown(build, intake, stranger ? stranger : end.text, node);
    else
      remember(part, end.text, node);
  }
  add_mentioned(build, part, fresh);
}

guint *sw_build_ends(SwBuild *build, SwPart *part, SwKind kind) {
  SwIntake *intake = part->intake;
  if (intake->matrix_size > 0)
    match_matrix(build, part);
  if (sw_intake_ok(intake))
    match_mentions(build, part, kind);
  if (!sw_intake_ok(intake))
    return NULL;
  guint *ends = g_new(guint, count_ends(intake, kind) + 1);
  for (guint i = 0; i < count_ends(intake, kind); i++)
    ends[i] =
        GPOINTER_TO_UINT(g_hash_table_lookup(part->node_of, end_at(intake, kind, i).text)) - 1;
  return ends;
}
