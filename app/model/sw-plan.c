/* A plan: making, copying, comparing, reading and adding to it. */
#include "app/model/sw-plan-private.h"

#include "app/model/sw-suggest.h"

static void mode_free(gpointer data) {
  SwMode *mode = data;
  g_free(mode->name);
  g_array_unref(mode->rates);
  g_free(mode);
}

static gpointer mode_copy(gconstpointer data, gpointer unused) {
  const SwMode *mode = data;
  SwMode *copy = g_memdup2(mode, sizeof *mode);
  copy->name = g_strdup(mode->name);
  copy->rates = g_array_copy(mode->rates);
  return copy;
}

static gboolean modes_equal(const SwMode *one, const SwMode *other) {
  if (g_strcmp0(one->name, other->name) != 0 || one->max_km != other->max_km ||
      one->max_hops != other->max_hops || one->rates->len != other->rates->len)
    return FALSE;
  for (guint i = 0; i < one->rates->len; i++) {
    SwRate a = g_array_index(one->rates, SwRate, i), b = g_array_index(other->rates, SwRate, i);
    if (a.gbps != b.gbps || a.slots != b.slots)
      return FALSE;
  }
  return TRUE;
}

SwPlan *sw_plan_new(void) {
  SwPlan *plan = g_atomic_rc_box_new0(SwPlan);
  plan->name = g_ref_string_new("");
  plan->description = g_ref_string_new("");
  plan->grid = *(const SwGrid *)sw_record_defaults(SW_RECORD_GRID);
  plan->settings = *(const SwSettings *)sw_record_defaults(SW_RECORD_SETTINGS);
  plan->modes = g_ptr_array_new_with_free_func(mode_free);
  for (SwKind kind = 0; kind < SW_N_KINDS; kind++)
    plan->items[kind] = sw_items_new();
  return plan;
}

SwPlan *sw_plan_copy(const SwPlan *plan) {
  SwPlan *copy = g_atomic_rc_box_dup(sizeof *plan, (SwPlan *)plan);
  g_ref_string_acquire(copy->name);
  g_ref_string_acquire(copy->description);
  copy->modes = g_ptr_array_copy(plan->modes, mode_copy, NULL);
  for (SwKind kind = 0; kind < SW_N_KINDS; kind++)
    sw_items_ref(copy->items[kind]);
  return copy;
}

const SwPlan *sw_plan_ref(const SwPlan *plan) {
  return g_atomic_rc_box_acquire((SwPlan *)plan);
}

static void plan_clear(gpointer data) {
  SwPlan *plan = data;
  g_ref_string_release(plan->name);
  g_ref_string_release(plan->description);
  g_ptr_array_unref(plan->modes);
  for (SwKind kind = 0; kind < SW_N_KINDS; kind++)
    sw_items_unref(plan->items[kind]);
}

void sw_plan_unref(const SwPlan *plan) {
  if (plan)
    g_atomic_rc_box_release_full((SwPlan *)plan, plan_clear);
}

SwFields sw_plan_differing(const SwPlan *one, const SwPlan *other) {
  SwFields fields = sw_fields_differing(SW_RECORD_GRID, &one->grid, &other->grid) |
                    sw_fields_differing(SW_RECORD_SETTINGS, &one->settings, &other->settings);
  if (!g_str_equal(one->name, other->name))
    fields |= SW_HAS(NAME);
  if (!g_str_equal(one->description, other->description))
    fields |= SW_HAS(DESCRIPTION);
  gboolean same_modes = one->modes->len == other->modes->len;
  for (guint i = 0; same_modes && i < one->modes->len; i++)
    same_modes = modes_equal(one->modes->pdata[i], other->modes->pdata[i]);
  return same_modes ? fields : fields | SW_HAS(MODES);
}

void sw_plan_copy_fields(SwPlan *to, const SwPlan *from, SwFields fields) {
  sw_fields_copy(SW_RECORD_GRID, &to->grid, &from->grid, fields);
  sw_fields_copy(SW_RECORD_SETTINGS, &to->settings, &from->settings, fields);
  if (fields & SW_HAS(NAME))
    sw_plan_set_name(to, from->name);
  if (fields & SW_HAS(DESCRIPTION))
    sw_plan_set_description(to, from->description);
  if (fields & SW_HAS(MODES)) {
    GPtrArray *old = to->modes;
    to->modes = g_ptr_array_copy(from->modes, mode_copy, NULL);
    g_ptr_array_unref(old);
  }
}

static gboolean items_agree(SwKind kind, const SwItems *one, const SwItems *other,
                            SwFields fields) {
  guint count = sw_items_count(one);
  if (count != sw_items_count(other))
    return FALSE;
  for (guint i = 0; (i = sw_items_next_unshared(one, other, i)) < count; i++) {
    gconstpointer a = sw_items_get(one, i), b = sw_items_get(other, i);
    if (!g_str_equal(sw_item_id(a), sw_item_id(b)) ||
        sw_fields_differing((SwRecord)kind, a, b) & fields)
      return FALSE;
  }
  return TRUE;
}

static gboolean plans_agree(const SwPlan *one, const SwPlan *other, SwFields fields) {
  if (one == other)
    return TRUE;
  if (sw_plan_differing(one, other) & fields)
    return FALSE;
  for (SwKind kind = 0; kind < SW_N_KINDS; kind++)
    if (!items_agree(kind, one->items[kind], other->items[kind], fields))
      return FALSE;
  return TRUE;
}

gboolean sw_plan_equal(const SwPlan *one, const SwPlan *other) {
  return plans_agree(one, other, SW_ALL_FIELDS);
}

gboolean sw_plan_same_problem(const SwPlan *one, const SwPlan *other) {
  return plans_agree(one, other, ~(SW_COSMETIC_FIELDS | SW_SETTINGS_FIELDS | SW_HAS(DESCRIPTION)));
}

static void set_text(char **place, const char *text) {
  char *old = *place;
  *place = g_ref_string_new(text ? text : "");
  g_ref_string_release(old);
}

const char *sw_plan_name(const SwPlan *plan) {
  return plan->name;
}

void sw_plan_set_name(SwPlan *plan, const char *name) {
  set_text(&plan->name, name);
}

const char *sw_plan_description(const SwPlan *plan) {
  return plan->description;
}

void sw_plan_set_description(SwPlan *plan, const char *description) {
  set_text(&plan->description, description);
}

const SwGrid *sw_plan_grid(const SwPlan *plan) {
  return &plan->grid;
}

SwGrid *sw_plan_edit_grid(SwPlan *plan) {
  return &plan->grid;
}

const SwSettings *sw_plan_settings(const SwPlan *plan) {
  return &plan->settings;
}

SwSettings *sw_plan_edit_settings(SwPlan *plan) {
  return &plan->settings;
}

guint sw_plan_n_modes(const SwPlan *plan) {
  return plan->modes->len;
}

const SwMode *sw_plan_mode(const SwPlan *plan, guint index) {
  g_assert(index < plan->modes->len);
  return plan->modes->pdata[index];
}

SwMode *sw_plan_add_mode(SwPlan *plan, const char *name) {
  SwMode *mode = g_new0(SwMode, 1);
  mode->name = g_strdup(name);
  mode->rates = g_array_new(FALSE, TRUE, sizeof(SwRate));
  g_ptr_array_add(plan->modes, mode);
  return mode;
}

SwMode *sw_plan_edit_mode(SwPlan *plan, guint index) {
  return (SwMode *)sw_plan_mode(plan, index);
}

void sw_plan_remove_mode(SwPlan *plan, guint index) {
  g_ptr_array_remove_index(plan->modes, index);
}

void sw_plan_clear_modes(SwPlan *plan) {
  g_ptr_array_set_size(plan->modes, 0);
}

guint sw_plan_count(const SwPlan *plan, SwKind kind) {
  return sw_items_count(plan->items[kind]);
}

gint sw_plan_find(const SwPlan *plan, SwKind kind, const char *id) {
  return sw_items_find(plan->items[kind], id);
}

gint sw_plan_match(const SwPlan *plan, const SwPlan *other, SwKind kind, guint index) {
  gconstpointer item = sw_items_get(other->items[kind], index);
  gint match = sw_plan_find(plan, kind, sw_item_id(item));
  if (match == SW_NONE)
    return SW_NONE;
  gconstpointer namesake = sw_items_get(plan->items[kind], match);
  return sw_fields_differing((SwRecord)kind, item, namesake) & SW_HAS(ENDS) ? SW_NONE : match;
}

const char *sw_plan_id(const SwPlan *plan, SwKind kind, guint index) {
  return sw_item_id(sw_items_get(plan->items[kind], index));
}

const SwNode *sw_plan_node(const SwPlan *plan, guint index) {
  return sw_items_get(plan->items[SW_KIND_NODE], index);
}

const SwLink *sw_plan_link(const SwPlan *plan, guint index) {
  return sw_items_get(plan->items[SW_KIND_LINK], index);
}

const SwDemand *sw_plan_demand(const SwPlan *plan, guint index) {
  return sw_items_get(plan->items[SW_KIND_DEMAND], index);
}

const char *sw_plan_node_label(const SwPlan *plan, const char *id) {
  gint index = sw_plan_find(plan, SW_KIND_NODE, id);
  const char *name = index == SW_NONE ? NULL : sw_plan_node(plan, index)->name;
  return name && *name ? name : id;
}

char *sw_plan_dup_label(const SwPlan *plan, SwKind kind, guint index) {
  gconstpointer item = sw_items_get(plan->items[kind], index);
  char *const *ends = sw_item_ends(item);
  if (!ends)
    return g_strdup(sw_plan_node_label(plan, sw_item_id(item)));
  gboolean one_way = kind == SW_KIND_DEMAND && ((const SwDemand *)item)->one_way;
  return g_strconcat(sw_plan_node_label(plan, ends[0]), one_way ? " → " : " – ",
                     sw_plan_node_label(plan, ends[1]), NULL);
}

const char *sw_plan_suggest_id(const SwPlan *plan, SwKind kind, const char *typed) {
  guint count = sw_plan_count(plan, kind);
  g_autofree const char **ids = g_new0(const char *, count + 1);
  for (guint i = 0; i < count; i++) {
    ids[i] = sw_plan_id(plan, kind, i);
    if (kind == SW_KIND_NODE && g_strcmp0(sw_plan_node(plan, i)->name, typed) == 0)
      return ids[i];
  }
  return sw_suggest(typed, ids);
}

static gpointer add_item(SwPlan *plan, SwKind kind, const char *id) {
  g_autofree char *next = id ? NULL : sw_items_next_id(&plan->items[kind], "NLD"[kind]);
  gpointer item = sw_item_new(kind, id ? id : next);
  sw_items_append(&plan->items[kind], item);
  return item;
}

SwNode *sw_plan_add_node(SwPlan *plan, const char *id) {
  return add_item(plan, SW_KIND_NODE, id);
}

SwLink *sw_plan_add_link(SwPlan *plan, const char *id, const char *a, const char *b, double km) {
  SwLink *link = add_item(plan, SW_KIND_LINK, id);
  link->a = g_strdup(a);
  link->b = g_strdup(b);
  link->km = km;
  return link;
}

SwDemand *sw_plan_add_demand(SwPlan *plan, const char *id, const char *from, const char *to) {
  SwDemand *demand = add_item(plan, SW_KIND_DEMAND, id);
  demand->from = g_strdup(from);
  demand->to = g_strdup(to);
  return demand;
}

SwNode *sw_plan_edit_node(SwPlan *plan, guint index) {
  return sw_items_edit(&plan->items[SW_KIND_NODE], index);
}

SwLink *sw_plan_edit_link(SwPlan *plan, guint index) {
  return sw_items_edit(&plan->items[SW_KIND_LINK], index);
}

SwDemand *sw_plan_edit_demand(SwPlan *plan, guint index) {
  return sw_items_edit(&plan->items[SW_KIND_DEMAND], index);
}

gboolean sw_pin_is_set(const SwPin *pin) {
  return (pin->links && pin->links[0]) || pin->first_slot != SW_NONE || pin->core != SW_NONE;
}

void sw_pin_clear(SwPin *pin) {
  g_strfreev(pin->links);
  *pin = (SwPin){NULL, SW_NONE, SW_NONE};
}
