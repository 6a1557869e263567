/* The fields of each kind of item, and the rows that they are read from. */
#pragma once

#include "app/edit/sw-field.h"

typedef struct {
  SwKind kind; /* what choosing a row selects */
  const SwEditField *fields;
  guint (*n_rows)(const SwPlan *plan, const SwResult *result);
  const char *(*id)(SwRow row);
  gboolean (*in_trouble)(SwRow row); /* blocked or down; may be NULL */
} SwEditSheet;

/* A row's index is that of the item in the plan. */
extern const SwEditSheet sw_node_sheet, sw_link_sheet, sw_demand_sheet;
/* The result's blocked demands, and then its connections. Read-only. */
extern const SwEditSheet sw_connection_sheet;

/* What a row of the connection sheet stands for: one of these two is NULL. */
const SwConnection *sw_row_connection(SwRow row);
const SwBlocked *sw_row_blocked(SwRow row);
/* The index in the result's plan of a row's link or demand, or SW_NONE. */
gint sw_row_in_result(SwRow row, SwKind kind);

/* These take no index. */
extern const SwEditField sw_plan_fields[], sw_band_fields[], sw_core_fields[];
/* The index is that of the mode. */
extern const SwEditField sw_mode_fields[];

gboolean sw_has_several_cores(const SwPlan *plan);
/* A link's length from its nodes' coordinates, to 0.1 km, where both have them. */
gboolean sw_geographic_km(const SwPlan *plan, const char *a, const char *b, double *km);

/* Each appends an item from typed text, and gives its index or SW_NONE. `culprit` then tells which
 * of the three texts is at fault. The plan is then of no more use. An empty `km` is taken from
 * geography. */
gint sw_add_typed_link(SwPlan *plan, const char *a, const char *b, const char *km, guint *culprit,
                       GError **error);
/* `size` is a rate, or a width as in "8 slots". */
gint sw_add_typed_demand(SwPlan *plan, const char *from, const char *to, const char *size,
                         guint *culprit, GError **error);
