/* The fields of a link. */
#include "app/edit/sw-edit-sheet.h"
#include "app/edit/sw-node-lookup.h"
#include "app/edit/sw-risks.h"
#include "app/model/sw-suggest.h"

#include <glib/gi18n.h>
#include <math.h>

#define KM_RANGE .measure = SW_DIMENSION_KM, .min = 0, .max = SW_MAX_KM

static const SwLink *link_of(SwRow row) {
  return sw_plan_link(row.plan, row.index);
}

static char *get_id(SwRow row) {
  return g_strdup(link_of(row)->id);
}

static char *get_a(SwRow row) {
  return g_strdup(sw_plan_node_label(row.plan, link_of(row)->a));
}

static char *get_b(SwRow row) {
  return g_strdup(sw_plan_node_label(row.plan, link_of(row)->b));
}

static gboolean move_end(SwPlan *plan, guint index, gboolean is_b, const char *text,
                         GError **error) {
  SwLink *link = sw_plan_edit_link(plan, index);
  char **end = is_b ? &link->b : &link->a;
  const char *node = sw_lookup_end(plan, text, is_b ? link->a : link->b, error);
  if (node && !g_str_equal(node, *end)) {
    g_free(*end);
    *end = g_strdup(node);
    sw_plan_prune(plan, NULL);
  }
  return node != NULL;
}

static gboolean parse_a(SwPlan *plan, guint index, const char *text, GError **error) {
  return move_end(plan, index, FALSE, text, error);
}

static gboolean parse_b(SwPlan *plan, guint index, const char *text, GError **error) {
  return move_end(plan, index, TRUE, text, error);
}

static double get_km(SwRow row) {
  return link_of(row)->km;
}

static void set_km(SwPlan *plan, guint index, double value) {
  sw_plan_edit_link(plan, index)->km = value;
}

static double get_down(SwRow row) {
  return !!link_of(row)->down;
}

static void set_down(SwPlan *plan, guint index, double value) {
  sw_plan_edit_link(plan, index)->down = value != 0;
}

/* As in exported tables: a spreadsheet would take 4-7 for a date. */
static char *get_reserved(SwRow row) {
  const GArray *ranges = link_of(row)->reserved;
  GString *text = g_string_new(NULL);
  for (guint i = 0; ranges && i < ranges->len; i++) {
    SwRange range = g_array_index(ranges, SwRange, i);
    g_string_append_printf(text, "%s%u", i > 0 ? "; " : "", range.first);
    if (range.last != range.first)
      g_string_append_printf(text, "..%u", range.last);
  }
  return g_string_free(text, FALSE);
}

static gboolean read_slot(const char *text, guint *slot) {
  guint64 value = 0;
  gboolean is_slot = g_ascii_string_to_unsigned(text, 10, 0, SW_MAX_SLOTS - 1, &value, NULL);
  *slot = (guint)value;
  return is_slot;
}

static gboolean read_range(const char *text, guint band, SwRange *range, GError **error) {
  g_auto(GStrv) ends = g_regex_split_simple("\\s*(?:-|–|\\.\\.)\\s*", text, 0, 0);
  guint n_ends = g_strv_length(ends);
  g_autofree char *typed = sw_excerpt(text);
  if (n_ends == 0 || n_ends > 2 || !read_slot(ends[0], &range->first) ||
      !read_slot(ends[n_ends - 1], &range->last))
    return sw_refuse(error, _("“%s” is not a range of slots. Try 4-7, 20-23."), typed);
  if (range->first > range->last)
    return sw_refuse(error, _("“%s” runs backwards. Put the lower slot first."), typed);
  if (band > 0 && range->first >= band)
    return sw_refuse(error, _("“%s” is outside the band, whose last slot is %u."), typed, band - 1);
  return TRUE;
}

static gboolean parse_reserved(SwPlan *plan, guint index, const char *text, GError **error) {
  g_auto(GStrv) parts = sw_split_list(text, "[,;]");
  g_autoptr(GArray) ranges = g_array_new(FALSE, FALSE, sizeof(SwRange));
  for (char **part = parts; *part; part++) {
    SwRange range;
    if (!read_range(*part, sw_plan_grid(plan)->slots, &range, error))
      return FALSE;
    g_array_append_val(ranges, range);
  }
  SwLink *link = sw_plan_edit_link(plan, index);
  g_clear_pointer(&link->reserved, g_array_unref);
  link->reserved = ranges->len > 0 ? g_steal_pointer(&ranges) : NULL;
  return TRUE;
}

static char *get_risks(SwRow row) {
  return link_of(row)->risks ? g_strjoinv("; ", link_of(row)->risks) : NULL;
}

static gboolean parse_risks(SwPlan *plan, guint index, const char *text, GError **error) {
  SwLink *link = sw_plan_edit_link(plan, index);
  g_auto(GStrv) names = sw_split_list(text, sw_risk_separators(plan, text));
  g_clear_pointer(&link->risks, g_strfreev);
  for (char **name = names; *name; name++)
    sw_risk_set_member(plan, *name, index, TRUE);
  return TRUE;
}

static double get_load(SwRow row) {
  gint link = sw_row_in_result(row, SW_KIND_LINK);
  return link == SW_NONE ? NAN : (double)sw_result_link_load(row.result, link);
}

static char *get_status(SwRow row) {
  gint link = sw_row_in_result(row, SW_KIND_LINK);
  if (link == SW_NONE || !sw_result_is_bottleneck(row.result, link))
    return NULL;
  return g_strdup(_("Bottleneck"));
}

#define END(name)                                                                                  \
  .type = SW_FIELD_NODE, .flags = SW_FIELD_SINGLE | SW_FIELD_DROPS_PATHS, .chars = 20,             \
  .text = get_##name, .parse = parse_##name

static const SwEditField fields[] = {
    {N_("Id"), .chars = 8, .text = get_id},
    {N_("From"), END(a)},
    {N_("To"), END(b)},
    {N_("km"), N_("The length of the fibre, which decides the modes that reach"),
     .type = SW_FIELD_NUMBER, .chars = 9, .number = get_km, .set = set_km, KM_RANGE, .decimals = 1},
    {N_("Down"), N_("Out of service: no path may use it"), .type = SW_FIELD_FLAG, .chars = 6,
     .number = get_down, .set = set_down},
    {N_("Reserved"), N_("Slots that no connection may use, such as 4-7, 20-23"), N_("No slots"),
     .flags = SW_FIELD_WIDE, .chars = 14, .text = get_reserved, .parse = parse_reserved},
    {N_("Risk groups"), N_("The groups of links that fail together, such as Duct 1; Bridge"),
     N_("None"), .flags = SW_FIELD_WIDE, .chars = 14, .text = get_risks, .parse = parse_risks},
    {N_("Slots held"), .type = SW_FIELD_NUMBER, .flags = SW_FIELD_OF_RESULT, .chars = 10,
     .number = get_load},
    {N_("Status"), .flags = SW_FIELD_OF_RESULT, .chars = 12, .text = get_status},
    {NULL},
};

static guint count_rows(const SwPlan *plan, const SwResult *result) {
  return sw_plan_count(plan, SW_KIND_LINK);
}

static const char *row_id(SwRow row) {
  return link_of(row)->id;
}

static gboolean is_down(SwRow row) {
  return link_of(row)->down;
}

const SwEditSheet sw_link_sheet = {SW_KIND_LINK, fields, count_rows, row_id, is_down};

gboolean sw_geographic_km(const SwPlan *plan, const char *a, const char *b, double *km) {
  if (!sw_node_distance(sw_plan_node(plan, sw_plan_find(plan, SW_KIND_NODE, a)),
                        sw_plan_node(plan, sw_plan_find(plan, SW_KIND_NODE, b)), km))
    return FALSE;
  *km = round(*km * 10) / 10;
  return TRUE;
}

gint sw_add_typed_link(SwPlan *plan, const char *a, const char *b, const char *km, guint *culprit,
                       GError **error) {
  static const SwEditField length = {.flags = SW_FIELD_OPTIONAL, KM_RANGE};
  const char *ends[2];
  double value = NAN;
  if (!sw_lookup_ends(plan, a, b, ends, culprit, error))
    return SW_NONE;
  *culprit = 2;
  if (!sw_field_read_number(&length, km, &value, error))
    return SW_NONE;
  if (isnan(value) && !sw_geographic_km(plan, ends[0], ends[1], &value)) {
    sw_refuse(error, _("These nodes have no coordinates, so type the length."));
    return SW_NONE;
  }
  sw_plan_add_link(plan, NULL, ends[0], ends[1], value);
  return sw_plan_count(plan, SW_KIND_LINK) - 1;
}
