/* The read-only fields of a result's connections and blocked demands. */
#include "app/edit/sw-edit-sheet.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>
#include <math.h>

gint sw_row_in_result(SwRow row, SwKind kind) {
  if (!row.result)
    return SW_NONE;
  if (row.result->plan == row.plan)
    return row.index;
  return sw_plan_find(row.result->plan, kind, sw_plan_id(row.plan, kind, row.index));
}

const SwBlocked *sw_row_blocked(SwRow row) {
  const SwSolution *solution = row.result->solution;
  return row.index < solution->n_blocked ? &solution->blocked[row.index] : NULL;
}

const SwConnection *sw_row_connection(SwRow row) {
  const SwSolution *solution = row.result->solution;
  return sw_row_blocked(row) ? NULL : &solution->connections[row.index - solution->n_blocked];
}

static guint demand_index(SwRow row) {
  return sw_row_blocked(row) ? sw_row_blocked(row)->demand : sw_row_connection(row)->demand;
}

static const char *row_id(SwRow row) {
  return sw_plan_id(row.result->plan, SW_KIND_DEMAND, demand_index(row));
}

static char *get_id(SwRow row) {
  return g_strdup(row_id(row));
}

static char *describe_size(SwRow row) {
  return sw_wording_demand_size(sw_plan_demand(row.result->plan, demand_index(row)));
}

static double get_size(SwRow row) {
  const SwDemand *demand = sw_plan_demand(row.result->plan, demand_index(row));
  return demand->gbps + demand->slots;
}

static char *get_path(SwRow row) {
  const SwBlocked *blocked = sw_row_blocked(row);
  if (!blocked)
    return sw_wording_path(row.result, sw_row_connection(row));
  return sw_plan_dup_label(row.result->plan, SW_KIND_DEMAND, blocked->demand);
}

static char *get_role(SwRow row) {
  if (sw_row_blocked(row))
    return g_strdup(_("Blocked"));
  return g_strdup(sw_row_connection(row)->role == SW_ROLE_BACKUP ? _("Backup") : _("Working"));
}

static double get_km(SwRow row) {
  return sw_row_blocked(row) ? NAN : sw_row_connection(row)->km;
}

static char *get_mode(SwRow row) {
  const SwConnection *connection = sw_row_connection(row);
  if (!connection || connection->mode == SW_NONE)
    return NULL;
  return g_strdup(sw_plan_mode(row.result->plan, connection->mode)->name);
}

static double get_core(SwRow row) {
  return sw_row_blocked(row) ? NAN : (double)sw_row_connection(row)->core;
}

static double get_first_slot(SwRow row) {
  return sw_row_blocked(row) ? NAN : (double)sw_row_connection(row)->first_slot;
}

static char *describe_slots(SwRow row) {
  const SwConnection *connection = sw_row_connection(row);
  if (!connection)
    return NULL;
  if (connection->slots == 1)
    return g_strdup_printf("%u", connection->first_slot);
  return g_strdup_printf("%u–%u", connection->first_slot,
                         connection->first_slot + connection->slots - 1);
}

static gboolean get_itu(SwRow row, gint *n, guint *m) {
  const SwConnection *connection = sw_row_connection(row);
  return connection && sw_grid_itu(sw_plan_grid(row.result->plan), connection->first_slot,
                                   connection->slots, n, m);
}

static double get_n(SwRow row) {
  gint n = 0;
  guint m = 0;
  return get_itu(row, &n, &m) ? (double)n : NAN;
}

static double get_m(SwRow row) {
  gint n = 0;
  guint m = 0;
  return get_itu(row, &n, &m) ? (double)m : NAN;
}

static double get_thz(SwRow row) {
  const SwConnection *connection = sw_row_connection(row);
  if (!connection)
    return NAN;
  return sw_grid_thz(sw_plan_grid(row.result->plan),
                     connection->first_slot + connection->slots / 2.0);
}

static char *describe_thz(SwRow row) {
  return sw_row_blocked(row) ? NULL : g_strdup_printf("%.5f", get_thz(row));
}

static char *get_detail(SwRow row) {
  const SwBlocked *blocked = sw_row_blocked(row);
  if (!blocked)
    return NULL;
  g_autofree char *detail = sw_wording_blocked_detail(row.result, blocked);
  /* Translators: why a demand is blocked, and a sentence of detail. */
  return g_strdup_printf(_("%s. %s"), sw_wording_reason(blocked->reason), detail);
}

#define TEXT(width, getter) .flags = SW_FIELD_OF_RESULT, .chars = (width), .text = (getter)
#define NUMBER(width, getter)                                                                      \
  .type = SW_FIELD_NUMBER, .flags = SW_FIELD_OF_RESULT, .chars = (width), .number = (getter)

static const SwEditField fields[] = {
    {N_("Demand"), TEXT(7, get_id)},
    {N_("Size"), NUMBER(11, get_size), .text = describe_size},
    {N_("Path"), .flags = SW_FIELD_OF_RESULT | SW_FIELD_WIDE, .chars = 24, .text = get_path},
    {N_("Role"), TEXT(8, get_role)},
    {N_("km"), NUMBER(7, get_km), .decimals = 1},
    {N_("Mode"), TEXT(7, get_mode)},
    {N_("Core"), NUMBER(4, get_core), .applies = sw_has_several_cores},
    {N_("Slots"), NUMBER(8, get_first_slot), .text = describe_slots},
    /* Translators: ITU-T G.694.1's symbol for a channel's centre. */
    {N_("n"), NUMBER(5, get_n)},
    /* Translators: ITU-T G.694.1's symbol for a channel's width. */
    {N_("m"), NUMBER(3, get_m)},
    {N_("THz"), NUMBER(10, get_thz), .text = describe_thz},
    {N_("Spectrum"), .type = SW_FIELD_BAR, .flags = SW_FIELD_OF_RESULT | SW_FIELD_WIDE, .chars = 14,
     .number = get_first_slot, .text = get_detail},
    {NULL},
};

static guint count_rows(const SwPlan *plan, const SwResult *result) {
  return result ? result->solution->n_blocked + result->solution->n_connections : 0;
}

static gboolean is_blocked(SwRow row) {
  return sw_row_blocked(row) != NULL;
}

const SwEditSheet sw_connection_sheet = {SW_KIND_DEMAND, fields, count_rows, row_id, is_blocked};
