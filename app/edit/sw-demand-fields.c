/* The fields of a demand. */
#include "app/edit/sw-edit-sheet.h"
#include "app/edit/sw-node-lookup.h"
#include "app/edit/sw-route.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define GBPS_RANGE .measure = SW_DIMENSION_GBPS, .min = 0.001, .max = SW_MAX_GBPS
#define WIDTH_RANGE                                                                                \
  .measure = SW_DIMENSION_SLOTS, .flags = SW_FIELD_WHOLE, .min = 1, .max = SW_MAX_WIDTH

static const SwDemand *demand_of(SwRow row) {
  return sw_plan_demand(row.plan, row.index);
}

static char *get_id(SwRow row) {
  return g_strdup(demand_of(row)->id);
}

static char *get_from(SwRow row) {
  return g_strdup(sw_plan_node_label(row.plan, demand_of(row)->from));
}

static char *get_to(SwRow row) {
  return g_strdup(sw_plan_node_label(row.plan, demand_of(row)->to));
}

static gboolean move_end(SwPlan *plan, guint index, gboolean is_to, const char *text,
                         GError **error) {
  SwDemand *demand = sw_plan_edit_demand(plan, index);
  char **end = is_to ? &demand->to : &demand->from;
  const char *node = sw_lookup_end(plan, text, is_to ? demand->from : demand->to, error);
  if (node && !g_str_equal(node, *end)) {
    g_free(*end);
    *end = g_strdup(node);
    sw_route_unpin(demand);
    g_clear_pointer(&demand->paths, g_ptr_array_unref);
  }
  return node != NULL;
}

static gboolean parse_from(SwPlan *plan, guint index, const char *text, GError **error) {
  return move_end(plan, index, FALSE, text, error);
}

static gboolean parse_to(SwPlan *plan, guint index, const char *text, GError **error) {
  return move_end(plan, index, TRUE, text, error);
}

static double get_gbps(SwRow row) {
  return demand_of(row)->slots == 0 ? demand_of(row)->gbps : NAN;
}

static void set_gbps(SwPlan *plan, guint index, double value) {
  SwDemand *demand = sw_plan_edit_demand(plan, index);
  demand->gbps = value;
  demand->slots = 0;
}

static double get_slots(SwRow row) {
  return demand_of(row)->slots > 0 ? (double)demand_of(row)->slots : NAN;
}

static void set_slots(SwPlan *plan, guint index, double value) {
  SwDemand *demand = sw_plan_edit_demand(plan, index);
  demand->gbps = 0;
  demand->slots = (guint)value;
}

static double get_one_way(SwRow row) {
  return !!demand_of(row)->one_way;
}

static void set_one_way(SwPlan *plan, guint index, double value) {
  sw_plan_edit_demand(plan, index)->one_way = value != 0;
}

static double get_priority(SwRow row) {
  return demand_of(row)->priority;
}

static void set_priority(SwPlan *plan, guint index, double value) {
  sw_plan_edit_demand(plan, index)->priority = isnan(value) ? 0 : value;
}

static double get_revenue(SwRow row) {
  return demand_of(row)->revenue;
}

static void set_revenue(SwPlan *plan, guint index, double value) {
  sw_plan_edit_demand(plan, index)->revenue = isnan(value) ? 0 : value;
}

static const char *const protections[] = {N_("None"), N_("Link-disjoint"), N_("Node-disjoint"),
                                          N_("Risk-disjoint"), NULL};

static double get_protection(SwRow row) {
  return demand_of(row)->protection;
}

static void set_protection(SwPlan *plan, guint index, double value) {
  SwDemand *demand = sw_plan_edit_demand(plan, index);
  demand->protection = (SwProtection)value;
  if (demand->protection == SW_PROTECTION_NONE)
    sw_pin_clear(&demand->backup_pin);
}

static double get_pinned_slot(SwRow row) {
  gint slot = demand_of(row)->pin.first_slot;
  return slot == SW_NONE ? NAN : (double)slot;
}

static void set_pinned_slot(SwPlan *plan, guint index, double value) {
  sw_plan_edit_demand(plan, index)->pin.first_slot = isnan(value) ? SW_NONE : (gint)value;
}

static double get_pinned_core(SwRow row) {
  gint core = demand_of(row)->pin.core;
  return core == SW_NONE ? NAN : (double)core;
}

static void set_pinned_core(SwPlan *plan, guint index, double value) {
  sw_plan_edit_demand(plan, index)->pin.core = isnan(value) ? SW_NONE : (gint)value;
}

static char *get_pinned_path(SwRow row) {
  const SwDemand *demand = demand_of(row);
  return demand->pin.links ? sw_route_format(row.plan, demand, demand->pin.links) : NULL;
}

static gboolean parse_pinned_path(SwPlan *plan, guint index, const char *text, GError **error) {
  SwDemand *demand = sw_plan_edit_demand(plan, index);
  g_auto(GStrv) links = NULL;
  if (*text && !(links = sw_route_parse(plan, demand, text, error)))
    return FALSE;
  sw_route_pin(demand, links);
  return TRUE;
}

static char *get_listed_paths(SwRow row) {
  const SwDemand *demand = demand_of(row);
  GString *text = g_string_new(NULL);
  for (guint i = 0; demand->paths && i < demand->paths->len; i++) {
    g_autofree char *path = sw_route_format(row.plan, demand, demand->paths->pdata[i]);
    g_string_append_printf(text, "%s%s", i > 0 ? "; " : "", path);
  }
  return g_string_free(text, FALSE);
}

static gboolean parse_listed_paths(SwPlan *plan, guint index, const char *text, GError **error) {
  SwDemand *demand = sw_plan_edit_demand(plan, index);
  g_auto(GStrv) typed = sw_split_list(text, ";");
  g_clear_pointer(&demand->paths, g_ptr_array_unref);
  for (char **path = typed; *path; path++) {
    g_auto(GStrv) links = sw_route_parse(plan, demand, *path, error);
    if (!links)
      return FALSE;
    sw_route_list(demand, links);
  }
  sw_route_drop_unlisted_pins(demand);
  return TRUE;
}

static char *get_route(SwRow row) {
  const SwDemand *demand = demand_of(row);
  guint n_listed = demand->paths ? demand->paths->len : 0;
  if (demand->pin.links)
    return g_strdup(_("Pinned"));
  return n_listed ? g_strdup_printf(ngettext("%u listed", "%u listed", n_listed), n_listed)
                  : g_strdup(_("Any"));
}

static const SwBlocked *blocked_of(SwRow row) {
  gint demand = sw_row_in_result(row, SW_KIND_DEMAND);
  return demand == SW_NONE ? NULL : sw_result_blocked(row.result, demand);
}

static char *get_status(SwRow row) {
  if (sw_row_in_result(row, SW_KIND_DEMAND) == SW_NONE)
    return NULL;
  const SwBlocked *blocked = blocked_of(row);
  if (blocked)
    return g_strdup_printf(_("Blocked: %s"), sw_wording_reason(blocked->reason));
  return g_strdup(_("Carried"));
}

#define END(name)                                                                                  \
  .type = SW_FIELD_NODE, .flags = SW_FIELD_DROPS_PATHS, .chars = 15, .text = get_##name,           \
  .parse = parse_##name
#define NUMBER(name) .type = SW_FIELD_NUMBER, .number = get_##name, .set = set_##name
#define ANY_NUMBER .flags = SW_FIELD_OPTIONAL, .min = -SW_MAX_FIGURE, .max = SW_MAX_FIGURE
#define PIN_RANGE(count) .flags = SW_FIELD_OPTIONAL | SW_FIELD_WHOLE, .max = (count)-1

static const SwEditField fields[] = {
    {N_("Id"), .chars = 7, .text = get_id},
    {N_("From"), END(from)},
    {N_("To"), END(to)},
    {N_("Gb/s"), N_("The rate; the modes turn it into slots on each path"), N_("Given in slots"),
     NUMBER(gbps), GBPS_RANGE, .chars = 7, .decimals = 3},
    {N_("Slots"), N_("A fixed width on any path, in place of a rate"), N_("From the rate"),
     NUMBER(slots), WIDTH_RANGE, .chars = 6},
    {N_("Protection"), N_("1+1: a backup that shares no link, no node or no risk group"),
     .type = SW_FIELD_CHOICE, .flags = SW_FIELD_DROPS_PATHS, .chars = 12, .number = get_protection,
     .set = set_protection, .choices = protections},
    {N_("One-way"), N_("Holds spectrum only in the direction of travel"), .type = SW_FIELD_FLAG,
     .chars = 7, .number = get_one_way, .set = set_one_way},
    {N_("Priority"), N_("Higher ones are the last to be blocked"), NUMBER(priority), ANY_NUMBER,
     .chars = 7},
    {N_("Revenue"), N_("Higher ones come first when SymFree ranks by revenue"), NUMBER(revenue),
     ANY_NUMBER, .chars = 8},
    {N_("Status"), .flags = SW_FIELD_OF_RESULT | SW_FIELD_WIDE, .chars = 12, .text = get_status},
    {N_("Path rule"), .chars = 7, .text = get_route},
    {N_("Pinned slot"), N_("The first slot that the connection must keep"), N_("Any"),
     NUMBER(pinned_slot), PIN_RANGE(SW_MAX_SLOTS), .chars = 8},
    {N_("Pinned core"), N_("The core that the connection must keep, counted from 0"), N_("Any"),
     NUMBER(pinned_core), PIN_RANGE(SW_MAX_CORES), .chars = 8, .applies = sw_has_several_cores},
    {N_("Pinned path"), N_("The path to keep, as nodes (A > B > C) or as link ids"), N_("Any"),
     .flags = SW_FIELD_SINGLE | SW_FIELD_NO_COLUMN, .text = get_pinned_path,
     .parse = parse_pinned_path},
    {N_("Listed paths"), N_("The only paths allowed, such as A > B > C; A > D > C"), N_("Any"),
     .flags = SW_FIELD_SINGLE | SW_FIELD_NO_COLUMN, .text = get_listed_paths,
     .parse = parse_listed_paths},
    {NULL},
};

static guint count_rows(const SwPlan *plan, const SwResult *result) {
  return sw_plan_count(plan, SW_KIND_DEMAND);
}

static const char *row_id(SwRow row) {
  return demand_of(row)->id;
}

static gboolean is_blocked(SwRow row) {
  return blocked_of(row) != NULL;
}

const SwEditSheet sw_demand_sheet = {SW_KIND_DEMAND, fields, count_rows, row_id, is_blocked};

gint sw_add_typed_demand(SwPlan *plan, const char *from, const char *to, const char *size,
                         guint *culprit, GError **error) {
  static const SwEditField as_rate = {GBPS_RANGE, .set = set_gbps};
  static const SwEditField as_width = {WIDTH_RANGE, .set = set_slots};
  const char *ends[2];
  if (!sw_lookup_ends(plan, from, to, ends, culprit, error))
    return SW_NONE;

  SwQuantity typed = {0};
  sw_quantity_parse(size, SW_DECIMAL_EITHER, &typed);
  guint index = sw_plan_count(plan, SW_KIND_DEMAND);
  *culprit = 2;
  sw_plan_add_demand(plan, NULL, ends[0], ends[1]);
  if (!sw_field_apply(typed.dimension == SW_DIMENSION_SLOTS ? &as_width : &as_rate, plan, index,
                      size, error))
    return SW_NONE;
  return index;
}
