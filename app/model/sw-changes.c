/* Finding the changes between two plans, making them, and moving them onto another base. */
#include "app/model/sw-changes.h"

/* A hash table keyed by id for each kind. It borrows its keys. */
typedef struct {
  GHashTable *of[SW_N_KINDS];
} IdTables;

static IdTables id_tables_new(GDestroyNotify free_value) {
  IdTables tables;
  for (SwKind kind = 0; kind < SW_N_KINDS; kind++)
    tables.of[kind] = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, free_value);
  return tables;
}

static void id_tables_clear(IdTables *tables) {
  for (SwKind kind = 0; kind < SW_N_KINDS; kind++)
    g_hash_table_unref(tables->of[kind]);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(IdTables, id_tables_clear)

static const SwItemChange *change_at(const SwChanges *changes, guint index) {
  return &g_array_index(changes->items, SwItemChange, index);
}

static IdTables ids_of_type(const SwChanges *changes, SwChangeType type) {
  IdTables ids = id_tables_new(NULL);
  for (guint i = 0; i < changes->items->len; i++) {
    const SwItemChange *change = change_at(changes, i);
    if (change->type == type)
      g_hash_table_add(ids.of[sw_item_kind(change->item)], (gpointer)sw_item_id(change->item));
  }
  return ids;
}

static gboolean is_among(gconstpointer item, gpointer tables) {
  return g_hash_table_contains(((IdTables *)tables)->of[sw_item_kind(item)], sw_item_id(item));
}

static gint find_like(const SwPlan *plan, gconstpointer item) {
  return sw_plan_find(plan, sw_item_kind(item), sw_item_id(item));
}

static void item_change_clear(gpointer data) {
  sw_item_unref(((SwItemChange *)data)->item);
}

static SwChanges *changes_new_with(const SwPlan *values, SwFields fields) {
  SwChanges *changes = g_atomic_rc_box_new0(SwChanges);
  changes->fields = fields;
  changes->values = sw_plan_new();
  if (values)
    sw_plan_copy_fields(changes->values, values, fields);
  changes->items = g_array_new(FALSE, FALSE, sizeof(SwItemChange));
  g_array_set_clear_func(changes->items, item_change_clear);
  return changes;
}

SwChanges *sw_changes_new(void) {
  return changes_new_with(NULL, 0);
}

SwChanges *sw_changes_copy(const SwChanges *changes) {
  SwChanges *copy = changes_new_with(changes->values, changes->fields);
  for (guint i = 0; i < changes->items->len; i++) {
    const SwItemChange *change = change_at(changes, i);
    sw_changes_add(copy, change->type, change->item, change->fields);
  }
  return copy;
}

const SwChanges *sw_changes_ref(const SwChanges *changes) {
  return g_atomic_rc_box_acquire((SwChanges *)changes);
}

static void changes_clear(gpointer data) {
  SwChanges *changes = data;
  sw_plan_unref(changes->values);
  g_array_unref(changes->items);
}

void sw_changes_unref(const SwChanges *changes) {
  if (changes)
    g_atomic_rc_box_release_full((SwChanges *)changes, changes_clear);
}

void sw_changes_add(SwChanges *changes, SwChangeType type, gconstpointer item, SwFields fields) {
  SwItemChange change = {type, fields, sw_item_ref(item)};
  g_array_append_val(changes->items, change);
}

static gint compare_changes(gconstpointer one, gconstpointer other) {
  const SwItemChange *a = one, *b = other;
  gint by_kind = (gint)sw_item_kind(a->item) - (gint)sw_item_kind(b->item);
  return by_kind ? by_kind : (gint)a->type - (gint)b->type;
}

/* In the order of the file, so that a list of changes reads the same after saving and opening. */
static SwChanges *sorted(SwChanges *changes) {
  g_array_sort(changes->items, compare_changes);
  return changes;
}

static void add_edit(SwChanges *changes, gconstpointer before, gconstpointer after) {
  SwFields fields = sw_fields_differing((SwRecord)sw_item_kind(after), before, after);
  if (fields)
    sw_changes_add(changes, SW_CHANGE_EDIT, after, fields);
}

/* What goes with its node is not listed, so that taking back the node's removal restores it. */
static void add_removals(SwChanges *changes, const SwItems *old, guint first, guint end,
                         const SwPlan *to) {
  for (guint i = first; i < end; i++) {
    gconstpointer item = sw_items_get(old, i);
    if (!sw_plan_lacks_an_end(to, item) || find_like(to, item) != SW_NONE)
      sw_changes_add(changes, SW_CHANGE_REMOVE, item, 0);
  }
}

/* A list is only ever thinned and appended to, so `to` is a part of `from` and then additions. */
static void compare_items(SwChanges *changes, SwKind kind, const SwPlan *from, const SwPlan *to) {
  const SwItems *old = from->items[kind], *new = to->items[kind];
  guint next_old = 0, next_new = 0;
  while (next_new < sw_items_count(new)) {
    if (next_old == next_new) {
      next_old = next_new = sw_items_next_unshared(old, new, next_new);
      if (next_new == sw_items_count(new))
        break;
    }
    gconstpointer item = sw_items_get(new, next_new);
    gint match = find_like(from, item);
    if (match < (gint)next_old)
      break;
    add_removals(changes, old, next_old, match, to);
    add_edit(changes, sw_items_get(old, match), item);
    next_old = match + 1;
    next_new++;
  }
  add_removals(changes, old, next_old, sw_items_count(old), to);
  for (; next_new < sw_items_count(new); next_new++)
    sw_changes_add(changes, SW_CHANGE_ADD, sw_items_get(new, next_new), 0);
}

SwChanges *sw_changes_between(const SwPlan *from, const SwPlan *to) {
  SwChanges *changes = changes_new_with(to, sw_plan_differing(from, to));
  for (SwKind kind = 0; kind < SW_N_KINDS; kind++)
    compare_items(changes, kind, from, to);
  return sorted(changes);
}

typedef struct {
  const SwPlan *plan;
  GHashTable *removed_nodes;
} Cascade;

static gboolean ends_at_removed_node(gconstpointer item, gpointer data) {
  const Cascade *cascade = data;
  char *const *ends = sw_item_ends(item);
  return (g_hash_table_contains(cascade->removed_nodes, ends[0]) ||
          g_hash_table_contains(cascade->removed_nodes, ends[1])) &&
         sw_plan_lacks_an_end(cascade->plan, item);
}

static void apply_change(SwPlan *plan, const SwItemChange *change) {
  SwKind kind = sw_item_kind(change->item);
  SwItems **items = &plan->items[kind];
  gint index = find_like(plan, change->item);
  if (change->type == SW_CHANGE_ADD && index == SW_NONE) {
    sw_items_append(items, sw_item_ref(change->item));
  } else if (change->type == SW_CHANGE_EDIT && index != SW_NONE) {
    /* Sharing the change's own item, where it will do, saves a copy in every undo step. */
    if (sw_fields_differing((SwRecord)kind, sw_items_get(*items, index), change->item) &
        ~change->fields)
      sw_fields_copy((SwRecord)kind, sw_items_edit(items, index), change->item, change->fields);
    else
      sw_items_replace(items, index, sw_item_ref(change->item));
  }
}

SwPlan *sw_changes_apply(const SwChanges *changes, const SwPlan *base) {
  SwPlan *plan = sw_plan_copy(base);
  sw_plan_copy_fields(plan, changes->values, changes->fields);
  g_auto(IdTables) removed = ids_of_type(changes, SW_CHANGE_REMOVE);
  for (SwKind kind = 0; kind < SW_N_KINDS; kind++)
    if (g_hash_table_size(removed.of[kind]))
      sw_items_remove_if(&plan->items[kind], is_among, &removed);
  for (guint i = 0; i < changes->items->len; i++)
    apply_change(plan, change_at(changes, i));
  Cascade cascade = {plan, removed.of[SW_KIND_NODE]};
  if (g_hash_table_size(cascade.removed_nodes))
    for (SwKind kind = SW_KIND_LINK; kind < SW_N_KINDS; kind++)
      sw_items_remove_if(&plan->items[kind], ends_at_removed_node, &cascade);
  return plan;
}

typedef struct {
  const SwPlan *base;
  IdTables removed, added;
  IdTables renamed; /* from the old id to the new */
  guint last_number[SW_N_KINDS];
} Rebase;

static void rename_id(char **id, GHashTable *renamed) {
  const char *new_id = *id ? g_hash_table_lookup(renamed, *id) : NULL;
  if (new_id) {
    g_free(*id);
    *id = g_strdup(new_id);
  }
}

static void rename_ids(GStrv ids, GHashTable *renamed) {
  for (; ids && *ids; ids++)
    rename_id(ids, renamed);
}

/* A reference to `item`, or to a copy that follows the nodes and links that were renamed. */
static gconstpointer follow_renames(gconstpointer item, const IdTables *renamed) {
  GHashTable *nodes = renamed->of[SW_KIND_NODE], *links = renamed->of[SW_KIND_LINK];
  if (!sw_item_ends(item) || g_hash_table_size(nodes) + g_hash_table_size(links) == 0)
    return sw_item_ref(item);
  gpointer copy = sw_item_clone(item, sw_item_id(item));
  for (guint end = 0; end < 2; end++)
    rename_id((char **)sw_item_ends(copy) + end, nodes);
  if (sw_item_kind(copy) == SW_KIND_DEMAND) {
    SwDemand *demand = copy;
    for (guint i = 0; demand->paths && i < demand->paths->len; i++)
      rename_ids(demand->paths->pdata[i], links);
    rename_ids(demand->pin.links, links);
    rename_ids(demand->backup_pin.links, links);
  }
  return copy;
}

static char *pick_free_id(Rebase *rebase, SwKind kind) {
  guint *number = &rebase->last_number[kind];
  *number = MAX(*number, sw_plan_count(rebase->base, kind));
  for (;;) {
    g_autofree char *id = g_strdup_printf("%c%u", "NLD"[kind], ++*number);
    if (sw_plan_find(rebase->base, kind, id) == SW_NONE &&
        !g_hash_table_contains(rebase->added.of[kind], id))
      return g_steal_pointer(&id);
  }
}

/* `id` is the item's, in a string that outlives the rebase. */
static void settle_clash(SwChanges *rebased, Rebase *rebase, gconstpointer item, const char *id) {
  SwKind kind = sw_item_kind(item);
  gconstpointer rival = sw_items_get(rebase->base->items[kind], find_like(rebase->base, item));
  if (!(sw_fields_differing((SwRecord)kind, rival, item) & (SW_HAS(ENDS) | SW_COSMETIC_FIELDS))) {
    add_edit(rebased, rival, item);
    return;
  }
  char *new_id = pick_free_id(rebase, kind);
  g_hash_table_insert(rebase->renamed.of[kind], (gpointer)id, new_id);
  gpointer renamed = sw_item_clone(item, new_id);
  sw_changes_add(rebased, SW_CHANGE_ADD, renamed, 0);
  sw_item_unref(renamed);
}

static void rebase_change(SwChanges *rebased, Rebase *rebase, const SwItemChange *change) {
  gboolean in_base = find_like(rebase->base, change->item) != SW_NONE;
  if (change->type != SW_CHANGE_ADD && !in_base)
    return;
  gconstpointer item = follow_renames(change->item, &rebase->renamed);
  if (change->type == SW_CHANGE_ADD && in_base && !is_among(item, &rebase->removed))
    settle_clash(rebased, rebase, item, sw_item_id(change->item));
  else
    sw_changes_add(rebased, change->type, item, change->fields);
  sw_item_unref(item);
}

/* Changes come kind by kind, so a rename is known before anything that refers to it. */
SwChanges *sw_changes_rebase(const SwChanges *changes, const SwPlan *base) {
  SwChanges *rebased = changes_new_with(changes->values, changes->fields);
  Rebase rebase = {.base = base,
                   .removed = ids_of_type(changes, SW_CHANGE_REMOVE),
                   .added = ids_of_type(changes, SW_CHANGE_ADD),
                   .renamed = id_tables_new(g_free)};
  for (guint i = 0; i < changes->items->len; i++)
    rebase_change(rebased, &rebase, change_at(changes, i));
  id_tables_clear(&rebase.removed);
  id_tables_clear(&rebase.added);
  id_tables_clear(&rebase.renamed);
  return sorted(rebased);
}
