/* A result as CSV. Headings and keywords are never translated, so that scripts can rely on them. */
#include "app/draw/charts/sw-report.h"

#include "app/draw/charts/sw-spectrum-rows.h"
#include "app/formats/exchange/intake/sw-csv-writer.h"
#include "app/formats/sw-file.h"
#include "app/model/sw-names.h"
#include "app/model/sw-wording.h"

#include <math.h>

/* Sums of decimal fractions leave noise in their last digits. */
#define DECIMALS 8
#define N_PLACEMENT_COLUMNS 12

static gboolean save(GString *csv, const char *path, GError **error) {
  g_autoptr(GBytes) bytes = g_string_free_to_bytes(csv);
  return sw_file_write(path, bytes, error);
}

static void put_if(GString *csv, gboolean present, double number) {
  sw_csv_number(csv, present ? number : NAN);
}

static void put_demand(GString *csv, const SwDemand *demand, const char *role) {
  sw_csv_text(csv, demand->id);
  sw_csv_text(csv, demand->from);
  sw_csv_text(csv, demand->to);
  put_if(csv, demand->gbps > 0, demand->gbps);
  sw_csv_text(csv, demand->one_way ? "true" : "false");
  sw_csv_text(csv, role);
}

static void put_path(GString *csv, const SwResult *result, const SwConnection *connection) {
  g_autofree char *path = sw_wording_path(result, connection);
  g_autoptr(GString) links = g_string_new(NULL);
  for (guint hop = 0; hop < connection->n_links; hop++)
    g_string_append_printf(links, "%s%s", hop > 0 ? " " : "",
                           sw_plan_id(result->plan, SW_KIND_LINK, connection->links[hop]));
  sw_csv_text(csv, path);
  sw_csv_text(csv, links->str);
  sw_csv_number(csv, connection->n_links);
  sw_csv_rounded(csv, connection->km, DECIMALS);
}

static void put_connection(GString *csv, const SwResult *result, const SwConnection *connection) {
  const SwGrid *grid = sw_plan_grid(result->plan);
  gint n = 0;
  guint m = 0;
  gboolean on_grid = sw_grid_itu(grid, connection->first_slot, connection->slots, &n, &m);
  put_demand(csv, sw_plan_demand(result->plan, connection->demand),
             sw_role_names[connection->role]);
  put_path(csv, result, connection);
  sw_csv_text(
      csv, connection->mode == SW_NONE ? NULL : sw_plan_mode(result->plan, connection->mode)->name);
  sw_csv_number(csv, connection->core);
  sw_csv_number(csv, connection->first_slot);
  sw_csv_number(csv, connection->slots);
  put_if(csv, on_grid, n);
  put_if(csv, on_grid, m);
  sw_csv_rounded(csv, sw_grid_thz(grid, connection->first_slot + connection->slots / 2.0),
                 DECIMALS);
  sw_csv_rounded(csv, connection->slots * grid->slot_ghz, DECIMALS);
  sw_csv_row(csv, "", "", NULL);
}

static void put_blocked(GString *csv, const SwResult *result, const SwBlocked *blocked) {
  g_autofree char *detail = sw_wording_blocked_detail_untranslated(result, blocked);
  put_demand(csv, sw_plan_demand(result->plan, blocked->demand), "blocked");
  for (guint i = 0; i < N_PLACEMENT_COLUMNS; i++)
    sw_csv_text(csv, NULL);
  sw_csv_row(csv, sw_reason_names[blocked->reason], detail, NULL);
}

gboolean sw_report_save_connections_csv(const SwResult *result, const char *path, GError **error) {
  GString *csv = g_string_new(NULL);
  sw_csv_row(csv, "demand", "from", "to", "gbps", "one_way", "role", "path", "links", "hops", "km",
             "mode", "core", "first_slot", "slots", "n", "m", "centre_thz", "width_ghz", "reason",
             "detail", NULL);
  for (guint i = 0; i < result->solution->n_connections; i++)
    put_connection(csv, result, &result->solution->connections[i]);
  for (guint i = 0; i < result->solution->n_blocked; i++)
    put_blocked(csv, result, &result->solution->blocked[i]);
  return save(csv, path, error);
}

static void put_load(GString *csv, const SwResult *result, guint fibre, const SwSpectrumRow *row) {
  const SwLink *link = sw_plan_link(result->plan, fibre / 2);
  const char *ends[] = {fibre % 2 ? link->b : link->a, fibre % 2 ? link->a : link->b};
  const SwConnection *last = row->n_blocks > 0 ? row->blocks[row->n_blocks - 1] : NULL;
  guint band = sw_plan_grid(result->plan)->slots;
  double gbps = 0;
  for (guint i = 0; i < row->n_blocks; i++)
    gbps += sw_plan_demand(result->plan, row->blocks[i]->demand)->gbps;

  sw_csv_text(csv, link->id);
  sw_csv_text(csv, fibre % 2 ? "ba" : "ab");
  for (guint i = 0; i < G_N_ELEMENTS(ends); i++)
    sw_csv_text(csv, ends[i]);
  for (guint i = 0; i < G_N_ELEMENTS(ends); i++)
    sw_csv_text(csv, sw_plan_node_label(result->plan, ends[i]));
  sw_csv_number(csv, link->km);
  sw_csv_number(csv, row->core);
  sw_csv_number(csv, row->n_blocks);
  sw_csv_rounded(csv, gbps, DECIMALS);
  sw_csv_number(csv, row->load);
  sw_csv_number(csv, last ? last->first_slot + last->slots : 0);
  sw_csv_rounded(csv, band > 0 ? 100.0 * row->load / band : NAN, 2);
  sw_csv_row(csv, link->down ? "true" : "false",
             sw_result_is_bottleneck(result, fibre / 2) ? "true" : "false", NULL);
}

gboolean sw_report_save_loads_csv(const SwResult *result, const char *path, GError **error) {
  g_autoptr(SwSpectrumRows) rows = sw_spectrum_rows_new(result, SW_ROWS_BY_PLAN);
  GString *csv = g_string_new(NULL);
  sw_csv_row(csv, "link", "direction", "from", "to", "from_name", "to_name", "km", "core",
             "connections", "gbps", "slots_held", "span", "percent_of_band", "down", "bottleneck",
             NULL);
  for (guint fibre = 0; fibre < 2 * sw_plan_count(result->plan, SW_KIND_LINK); fibre++)
    for (guint core = 0; core < sw_plan_grid(result->plan)->cores; core++)
      put_load(csv, result, fibre,
               sw_spectrum_rows_get(rows, sw_spectrum_rows_find(rows, fibre, core)));
  return save(csv, path, error);
}
