/* Says what is at a place in a spectrum chart. */
#include "app/draw/charts/sw-spectrum-words.h"

#include "app/draw/sw-numbers.h"
#include "app/draw/sw-phrases.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>

#define add_line(text, ...) sw_append_phrase(text, '\n', __VA_ARGS__)

char *sw_spectrum_describe_slots(const SwGrid *grid, guint first_slot, guint slots, guint core) {
  guint last_slot = first_slot + slots - 1;
  if (grid->cores > 1 && slots == 1)
    return g_strdup_printf(_("Slot %u of core %u"), first_slot, core);
  if (grid->cores > 1)
    return g_strdup_printf(_("Slots %u–%u of core %u"), first_slot, last_slot, core);
  if (slots == 1)
    return g_strdup_printf(_("Slot %u"), first_slot);
  return g_strdup_printf(_("Slots %u–%u"), first_slot, last_slot);
}

static void add_spectrum(GString *text, const SwGrid *grid, guint first_slot, guint slots,
                         guint core) {
  g_autofree char *place = sw_spectrum_describe_slots(grid, first_slot, slots, core);
  g_autofree char *low = sw_dup_decimal(sw_grid_thz(grid, first_slot), 5);
  g_autofree char *high = sw_dup_decimal(sw_grid_thz(grid, first_slot + slots), 5);
  /* Translators: a place, such as "Slots 12–19", and its frequencies. */
  add_line(text, _("%s, %s–%s THz"), place, low, high);
}

static void add_route(GString *text, const SwResult *result, const SwConnection *connection) {
  g_autofree char *size = sw_wording_demand_size(sw_plan_demand(result->plan, connection->demand));
  g_autofree char *km = sw_dup_km(connection->km);
  g_autofree char *path = sw_wording_path(result, connection);
  const char *mode =
      connection->mode == SW_NONE ? NULL : sw_plan_mode(result->plan, connection->mode)->name;
  if (mode)
    /* Translators: as in "400 Gb/s over 1100 km in 16QAM". */
    add_line(text, _("%s over %s km in %s"), size, km, mode);
  else
    add_line(text, _("%s over %s km"), size, km);
  add_line(text, "%s", path);
}

static void add_connection(GString *text, const SwResult *result, const SwConnection *connection) {
  const SwGrid *grid = sw_plan_grid(result->plan);
  const char *id = sw_plan_id(result->plan, SW_KIND_DEMAND, connection->demand);
  g_autofree char *label = sw_plan_dup_label(result->plan, SW_KIND_DEMAND, connection->demand);
  if (connection->role == SW_ROLE_BACKUP)
    add_line(text, _("Backup of %s: %s"), id, label);
  else
    add_line(text, "%s: %s", id, label);
  add_route(text, result, connection);
  add_spectrum(text, grid, connection->first_slot, connection->slots, connection->core);

  gint n;
  guint m;
  g_autofree char *centre =
      sw_dup_decimal(sw_grid_thz(grid, connection->first_slot + connection->slots / 2.0), 5);
  if (sw_grid_itu(grid, connection->first_slot, connection->slots, &n, &m))
    add_line(text, _("Centre %s THz, n = %d, m = %u"), centre, n, m);
  else
    add_line(text, _("Centre %s THz, off the ITU grid"), centre);
  if (sw_connection_is_pinned(result->plan, connection))
    add_line(text, "%s", _("Pinned to these slots"));
}

static gboolean is_reserved(const SwLink *link, guint slot) {
  for (guint i = 0; link->reserved && i < link->reserved->len; i++) {
    SwRange range = g_array_index(link->reserved, SwRange, i);
    if (range.first <= slot && slot <= range.last)
      return TRUE;
  }
  return FALSE;
}

static const char *slot_state(const SwPlan *plan, const SwSpectrumRow *row, guint slot) {
  const SwGrid *grid = sw_plan_grid(plan);
  if (grid->slots != 0 && slot >= grid->slots)
    return _("Beyond the band");
  if (is_reserved(sw_plan_link(plan, row->link), slot))
    return _("Reserved");
  guint near = sw_spectrum_row_seek(row, (double)slot - grid->guard_slots);
  if (near < row->n_blocks && row->blocks[near]->first_slot <= slot + grid->guard_slots)
    return _("Guard band");
  return _("Free");
}

static void add_row(GString *text, const SwSpectrumRows *rows, const SwSpectrumHit *hit) {
  const SwResult *result = sw_spectrum_rows_result(rows);
  const SwSpectrumRow *row = sw_spectrum_rows_get(rows, hit->row);
  g_autofree char *label = sw_spectrum_rows_dup_label(rows, hit->row);
  add_line(text, "%s", label);
  if (sw_plan_link(result->plan, row->link)->down) {
    add_line(text, "%s", _("Out of service"));
  } else if (hit->slot != SW_NONE) {
    add_spectrum(text, sw_plan_grid(result->plan), hit->slot, 1, row->core);
    add_line(text, "%s", slot_state(result->plan, row, hit->slot));
  } else {
    add_line(text, ngettext("%u connection", "%u connections", row->n_blocks), row->n_blocks);
    add_line(text, ngettext("%u slot held", "%u slots held", row->load), row->load);
    if (sw_result_is_bottleneck(result, row->link))
      add_line(text, "%s", _("A bottleneck: it helps to set the lower bound"));
  }
}

char *sw_spectrum_describe_hit(const SwSpectrumRows *rows, const SwSpectrumHit *hit) {
  if (hit->row == SW_NONE)
    return NULL;
  g_autoptr(GString) text = g_string_new(NULL);
  if (hit->connection)
    add_connection(text, sw_spectrum_rows_result(rows), hit->connection);
  else
    add_row(text, rows, hit);
  return sw_dup_in_order(text->str);
}
