/* The fields of a transmission mode. */
#include "app/edit/sw-edit-sheet.h"
#include "app/model/sw-suggest.h"

#include <glib/gi18n.h>
#include <math.h>

static const SwMode *mode_of(SwRow row) {
  return sw_plan_mode(row.plan, row.index);
}

static char *get_name(SwRow row) {
  return g_strdup(mode_of(row)->name);
}

static gboolean parse_name(SwPlan *plan, guint index, const char *text, GError **error) {
  if (!*text)
    return sw_refuse(error, _("A mode needs a name."));
  for (guint i = 0; i < sw_plan_n_modes(plan); i++)
    if (i != index && g_strcmp0(sw_plan_mode(plan, i)->name, text) == 0)
      return sw_refuse(error, _("Another mode is called “%s”."), text);
  SwMode *mode = sw_plan_edit_mode(plan, index);
  g_free(mode->name);
  mode->name = g_strdup(text);
  return TRUE;
}

static double get_max_km(SwRow row) {
  return mode_of(row)->max_km > 0 ? mode_of(row)->max_km : NAN;
}

static void set_max_km(SwPlan *plan, guint index, double value) {
  sw_plan_edit_mode(plan, index)->max_km = isnan(value) ? 0 : value;
}

static double get_max_hops(SwRow row) {
  return mode_of(row)->max_hops > 0 ? (double)mode_of(row)->max_hops : NAN;
}

static void set_max_hops(SwPlan *plan, guint index, double value) {
  sw_plan_edit_mode(plan, index)->max_hops = isnan(value) ? 0 : (guint)value;
}

static char *get_rates(SwRow row) {
  const GArray *rates = mode_of(row)->rates;
  GString *text = g_string_new(NULL);
  for (guint i = 0; i < rates->len; i++) {
    SwRate rate = g_array_index(rates, SwRate, i);
    g_autofree char *gbps = sw_field_write_number(rate.gbps);
    g_string_append_printf(text, "%s%sG: %u", i > 0 ? "; " : "", gbps, rate.slots);
  }
  return g_string_free(text, FALSE);
}

static gboolean read_rate(const char *text, SwRate *rate, GError **error) {
  static const SwEditField gbps = {.measure = SW_DIMENSION_GBPS, .min = 0.001, .max = SW_MAX_GBPS};
  static const SwEditField width = {
      .measure = SW_DIMENSION_SLOTS, .flags = SW_FIELD_WHOLE, .min = 1, .max = SW_MAX_WIDTH};
  g_auto(GStrv) parts = sw_split_list(text, "[:=]");
  g_autofree char *typed = sw_excerpt(text);
  double slots = 0;
  if (g_strv_length(parts) != 2)
    return sw_refuse(error, _("“%s” is not a rate with its slots. Try 100G: 2; 400G: 8."), typed);
  if (!sw_field_read_number(&gbps, parts[0], &rate->gbps, error) ||
      !sw_field_read_number(&width, parts[1], &slots, error))
    return FALSE;
  rate->slots = (guint)slots;
  return TRUE;
}

static gboolean parse_rates(SwPlan *plan, guint index, const char *text, GError **error) {
  /* A comma with no space after it is a decimal one. */
  g_auto(GStrv) parts = sw_split_list(text, ";|,\\s");
  if (!parts[0])
    return sw_refuse(error, _("A mode needs at least one rate, such as 100G: 2."));
  GArray *rates = sw_plan_edit_mode(plan, index)->rates;
  g_array_set_size(rates, 0);
  for (char **part = parts; *part; part++) {
    SwRate rate;
    if (!read_rate(*part, &rate, error))
      return FALSE;
    g_array_append_val(rates, rate);
  }
  return TRUE;
}

const SwEditField sw_mode_fields[] = {
    {N_("Name"), .chars = 11, .text = get_name, .parse = parse_name},
    {N_("Reach in km"), N_("The longest path that it serves"), N_("Any"), .type = SW_FIELD_NUMBER,
     .flags = SW_FIELD_OPTIONAL, .chars = 8, .number = get_max_km, .set = set_max_km,
     .measure = SW_DIMENSION_KM, .min = 0.001, .max = SW_MAX_KM},
    {N_("Most hops"), N_("The most links in a path that it serves"), N_("Any"),
     .type = SW_FIELD_NUMBER, .flags = SW_FIELD_OPTIONAL | SW_FIELD_WHOLE, .chars = 6,
     .number = get_max_hops, .set = set_max_hops, .min = 1, .max = SW_MAX_NODES},
    {N_("Rates and their slots"), N_("Such as 100G: 2; 400G: 8"), .flags = SW_FIELD_WIDE,
     .chars = 30, .text = get_rates, .parse = parse_rates},
    {NULL},
};
