/* What goes in the cells of a report's tables. */
#include "app/draw/charts/sw-report-tables.h"

#include "app/draw/charts/sw-flow-table.h"
#include "app/draw/charts/sw-spectrum-chart.h"
#include "app/draw/charts/sw-spectrum-words.h"
#include "app/draw/sw-numbers.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>

#define MOST_POSTER_SCENARIOS 6

typedef struct {
  const SwResult *result;
  guint extent;
} Connections;

static const char *connection_notes(const SwPlan *plan, const SwConnection *connection) {
  gboolean pinned = sw_connection_is_pinned(plan, connection);
  if (connection->role == SW_ROLE_BACKUP)
    return pinned ? _("Backup, pinned") : _("Backup");
  return pinned ? _("Pinned") : NULL;
}

static char *dup_slots(const SwConnection *connection) {
  guint first = connection->first_slot;
  return connection->slots == 1 ? g_strdup_printf("%u", first)
                                : g_strdup_printf("%u–%u", first, first + connection->slots - 1);
}

static void fill_connection(gconstpointer contents, guint row, char **cells) {
  const SwResult *result = ((const Connections *)contents)->result;
  const SwConnection *connection = &result->solution->connections[row];
  const SwDemand *demand = sw_plan_demand(result->plan, connection->demand);
  const SwGrid *grid = sw_plan_grid(result->plan);
  gint n;
  guint m;
  gboolean on_grid = sw_grid_itu(grid, connection->first_slot, connection->slots, &n, &m);

  *cells++ = g_strdup(demand->id);
  *cells++ = sw_wording_demand_size(demand);
  *cells++ = sw_wording_path(result, connection);
  *cells++ = g_strdup(connection_notes(result->plan, connection));
  *cells++ = sw_dup_km(connection->km);
  *cells++ = connection->mode == SW_NONE
                 ? NULL
                 : g_strdup(sw_plan_mode(result->plan, connection->mode)->name);
  *cells++ = grid->cores > 1 ? g_strdup_printf("%u", connection->core) : NULL;
  *cells++ = dup_slots(connection);
  *cells++ = on_grid ? g_strdup_printf("%d", n) : NULL;
  *cells++ = on_grid ? g_strdup_printf("%u", m) : NULL;
  *cells = sw_dup_fixed(sw_grid_thz(grid, connection->first_slot + connection->slots / 2.0), 5);
}

static void draw_connection(gconstpointer contents, guint row, const SwFlow *flow, double width,
                            double height) {
  const Connections *connections = contents;
  sw_spectrum_draw_connection(flow->cr, flow->theme, connections->result,
                              &connections->result->solution->connections[row], connections->extent,
                              width, height);
}

void sw_report_connections(SwFlow *flow, const SwResult *result) {
  const SwColumn columns[] = {
      {_("Demand"), SW_COLUMN_TEXT},
      {_("Size"), SW_COLUMN_NUMBER},
      {_("Path"), SW_COLUMN_PROSE},
      {_("Notes"), SW_COLUMN_TEXT},
      {_("km"), SW_COLUMN_NUMBER},
      {_("Mode"), SW_COLUMN_TEXT},
      {_("Core"), SW_COLUMN_NUMBER},
      {_("Slots"), SW_COLUMN_NUMBER},
      {"n", SW_COLUMN_NUMBER},
      {"m", SW_COLUMN_NUMBER},
      {_("Centre, THz"), SW_COLUMN_NUMBER},
      {_("Spectrum"), SW_COLUMN_BAR},
  };
  const Connections connections = {result, sw_spectrum_extent(result)};
  sw_flow_table(flow, &(SwFlowTable){.title = _("Connections"),
                                     .aside = _("n and m follow ITU-T G.694.1"),
                                     .columns = columns,
                                     .n_columns = G_N_ELEMENTS(columns),
                                     .n_rows = result->solution->n_connections,
                                     .fill_row = fill_connection,
                                     .draw_bar = draw_connection,
                                     .contents = &connections});
}

/* Fills the three cells with which a row about a demand starts, and returns the next. */
static char **fill_demand(const SwPlan *plan, guint index, char **cells) {
  *cells++ = g_strdup(sw_plan_demand(plan, index)->id);
  *cells++ = sw_plan_dup_label(plan, SW_KIND_DEMAND, index);
  *cells++ = sw_wording_demand_size(sw_plan_demand(plan, index));
  return cells;
}

static void fill_blocked(gconstpointer contents, guint row, char **cells) {
  const SwResult *result = contents;
  const SwBlocked *blocked = &result->solution->blocked[row];
  cells = fill_demand(result->plan, blocked->demand, cells);
  *cells++ = g_strdup(sw_wording_reason(blocked->reason));
  *cells = sw_wording_blocked_detail(result, blocked);
}

void sw_report_blocked(SwFlow *flow, const SwResult *result, const char *scenario) {
  const SwColumn columns[] = {
      {_("Demand"), SW_COLUMN_TEXT}, {_("Between"), SW_COLUMN_TEXT}, {_("Size"), SW_COLUMN_NUMBER},
      {_("Reason"), SW_COLUMN_TEXT}, {_("Detail"), SW_COLUMN_PROSE},
  };
  sw_flow_table(flow, &(SwFlowTable){.title = _("Blocked Demands"),
                                     .aside = scenario,
                                     .columns = columns,
                                     .n_columns = G_N_ELEMENTS(columns),
                                     .n_rows = result->solution->n_blocked,
                                     .fill_row = fill_blocked,
                                     .contents = result});
}

static void fill_scenario(gconstpointer comparison, guint row, char **cells) {
  for (guint column = 0; column < SW_COMPARISON_N_COLUMNS; column++)
    cells[column] = sw_comparison_dup_cell(comparison, row, column);
}

void sw_report_scenarios(SwFlow *flow, const SwComparison *comparison) {
  SwColumn columns[SW_COMPARISON_N_COLUMNS];
  for (guint i = 0; i < G_N_ELEMENTS(columns); i++)
    columns[i] = (SwColumn){sw_comparison_heading(i),
                            i == SW_COMPARISON_NAME ? SW_COLUMN_TEXT : SW_COLUMN_NUMBER};
  sw_flow_table(flow, &(SwFlowTable){.title = _("All Scenarios"),
                                     .columns = columns,
                                     .n_columns = G_N_ELEMENTS(columns),
                                     .n_rows = comparison->n_rows,
                                     .fill_row = fill_scenario,
                                     .contents = comparison,
                                     .most_poster_rows = MOST_POSTER_SCENARIOS});
}

static void fill_failure(gconstpointer sweep, guint row, char **cells) {
  for (guint column = 0; column < SW_FAILURES_N_COLUMNS; column++)
    cells[column] = sw_failures_dup_cell(sweep, row, column);
}

void sw_report_failures(SwFlow *flow, const SwFailureSweep *sweep) {
  SwColumn columns[SW_FAILURES_N_COLUMNS];
  for (guint i = 0; i < G_N_ELEMENTS(columns); i++)
    columns[i] = (SwColumn){sw_failures_heading(i),
                            i == SW_FAILURES_NAME ? SW_COLUMN_TEXT : SW_COLUMN_NUMBER};
  sw_flow_table(flow, &(SwFlowTable){.title = _("Failures"),
                                     .columns = columns,
                                     .n_columns = G_N_ELEMENTS(columns),
                                     .n_rows = sweep->failures->len,
                                     .fill_row = fill_failure,
                                     .contents = sweep});
}

static char *dup_placement(const SwResult *result, const SwConnection *connection) {
  g_autofree char *path = sw_wording_path(result, connection);
  g_autofree char *slots = sw_spectrum_describe_slots(
      sw_plan_grid(result->plan), connection->first_slot, connection->slots, connection->core);
  return g_strdup_printf("%s: %s", slots, path);
}

static char *dup_fate(const SwResult *result, gint demand) {
  if (demand == SW_NONE)
    return NULL;
  const SwConnection *working = sw_result_connection(result, demand, SW_ROLE_WORKING);
  const SwConnection *backup = sw_result_connection(result, demand, SW_ROLE_BACKUP);
  if (!working)
    return g_strdup(sw_wording_reason(sw_result_blocked(result, demand)->reason));
  g_autofree char *first = dup_placement(result, working);
  if (!backup)
    return g_steal_pointer(&first);
  g_autofree char *second = dup_placement(result, backup);
  /* Translators: the slots and path of a working connection, then those of its backup. */
  return g_strdup_printf(_("%s. Backup: %s"), first, second);
}

static void fill_change(gconstpointer contents, guint row, char **cells) {
  const SwDifference *difference = contents;
  const SwDemandDifference *demand = &g_array_index(difference->demands, SwDemandDifference, row);
  cells = demand->after != SW_NONE ? fill_demand(difference->after->plan, demand->after, cells)
                                   : fill_demand(difference->before->plan, demand->before, cells);
  *cells++ = g_strdup(sw_demand_change_label(demand->change));
  *cells++ = dup_fate(difference->before, demand->before);
  *cells = dup_fate(difference->after, demand->after);
}

void sw_report_changes(SwFlow *flow, const SwDifference *difference, const char *const *names) {
  const SwColumn columns[] = {
      {_("Demand"), SW_COLUMN_TEXT}, {_("Between"), SW_COLUMN_TEXT}, {_("Size"), SW_COLUMN_NUMBER},
      {_("Change"), SW_COLUMN_TEXT}, {names[0], SW_COLUMN_PROSE},    {names[1], SW_COLUMN_PROSE},
  };
  sw_flow_table(flow, &(SwFlowTable){.title = _("Demands That Differ"),
                                     .columns = columns,
                                     .n_columns = G_N_ELEMENTS(columns),
                                     .n_rows = difference->demands->len,
                                     .fill_row = fill_change,
                                     .contents = difference});
}
