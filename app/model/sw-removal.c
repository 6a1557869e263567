/* Removing items from a plan, with whatever cannot stay without them. */
#include "app/model/sw-plan-private.h"

#include "app/model/sw-validate.h"

static gboolean is_listed(gconstpointer item, gpointer ids) {
  return g_hash_table_contains(ids, sw_item_id(item));
}

gboolean sw_plan_lacks_an_end(const SwPlan *plan, gconstpointer item) {
  char *const *ends = sw_item_ends(item);
  return ends && (sw_plan_find(plan, SW_KIND_NODE, ends[0]) == SW_NONE ||
                  sw_plan_find(plan, SW_KIND_NODE, ends[1]) == SW_NONE);
}

static gboolean is_dangling(gconstpointer item, gpointer plan) {
  return sw_plan_lacks_an_end(plan, item);
}

static gboolean is_broken(const SwPlan *plan, guint demand, GStrv links) {
  return links && !sw_plan_check_path(plan, sw_plan_demand(plan, demand), links, NULL);
}

/* A demand that loses all its listed paths may take any path again. */
static void prune_paths(SwPlan *plan, guint index, SwRemoval *removal) {
  const GPtrArray *paths = sw_plan_demand(plan, index)->paths;
  for (guint i = paths ? paths->len : 0; i-- > 0;) {
    if (!is_broken(plan, index, sw_plan_demand(plan, index)->paths->pdata[i]))
      continue;
    SwDemand *demand = sw_plan_edit_demand(plan, index);
    g_ptr_array_remove_index(demand->paths, i);
    if (demand->paths->len == 0)
      g_clear_pointer(&demand->paths, g_ptr_array_unref);
    removal->listed_paths++;
  }
}

/* A slot means little on another path, so the whole pin goes. */
static void prune_pins(SwPlan *plan, guint index, SwRemoval *removal) {
  if (is_broken(plan, index, sw_plan_demand(plan, index)->pin.links)) {
    sw_pin_clear(&sw_plan_edit_demand(plan, index)->pin);
    removal->pins++;
  }
  const SwDemand *demand = sw_plan_demand(plan, index);
  if (is_broken(plan, index, demand->backup_pin.links) ||
      (demand->protection == SW_PROTECTION_NONE && sw_pin_is_set(&demand->backup_pin))) {
    sw_pin_clear(&sw_plan_edit_demand(plan, index)->backup_pin);
    removal->pins++;
  }
}

void sw_plan_prune(SwPlan *plan, SwRemoval *removal) {
  SwRemoval unwanted = {0};
  if (!removal)
    removal = &unwanted;
  removal->links += sw_items_remove_if(&plan->items[SW_KIND_LINK], is_dangling, plan);
  removal->demands += sw_items_remove_if(&plan->items[SW_KIND_DEMAND], is_dangling, plan);
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_DEMAND); i++) {
    prune_paths(plan, i, removal);
    prune_pins(plan, i, removal);
  }
}

void sw_plan_remove(SwPlan *plan, SwKind kind, const char *const *ids, SwRemoval *removal) {
  g_autoptr(GHashTable) doomed = g_hash_table_new(g_str_hash, g_str_equal);
  for (; ids && *ids; ids++)
    g_hash_table_add(doomed, (gpointer)*ids);
  if (g_hash_table_size(doomed) == 0)
    return;
  if (sw_items_remove_if(&plan->items[kind], is_listed, doomed) && kind != SW_KIND_DEMAND)
    sw_plan_prune(plan, removal);
}

void sw_plan_clear_demands(SwPlan *plan) {
  sw_items_unref(plan->items[SW_KIND_DEMAND]);
  plan->items[SW_KIND_DEMAND] = sw_items_new();
}
