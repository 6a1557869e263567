/* The fields that a plan has once: its name, and those of its grid. */
#include "app/edit/sw-core-layout.h"
#include "app/edit/sw-edit-sheet.h"
#include "app/model/sw-suggest.h"

#include <glib/gi18n.h>
#include <math.h>

static char *get_name(SwRow row) {
  return g_strdup(sw_plan_name(row.plan));
}

static gboolean parse_name(SwPlan *plan, guint index, const char *text, GError **error) {
  sw_plan_set_name(plan, text);
  return TRUE;
}

const SwEditField sw_plan_fields[] = {
    {N_("Name"), N_("The title of reports"), N_("Untitled"), .text = get_name, .parse = parse_name},
    {NULL},
};

static double get_slot_ghz(SwRow row) {
  return sw_plan_grid(row.plan)->slot_ghz;
}

static void set_slot_ghz(SwPlan *plan, guint index, double value) {
  sw_plan_edit_grid(plan)->slot_ghz = value;
}

static double get_start_thz(SwRow row) {
  return sw_plan_grid(row.plan)->start_thz;
}

static void set_start_thz(SwPlan *plan, guint index, double value) {
  sw_plan_edit_grid(plan)->start_thz = value;
}

static double get_slots(SwRow row) {
  return sw_plan_grid(row.plan)->slots > 0 ? (double)sw_plan_grid(row.plan)->slots : NAN;
}

static void set_slots(SwPlan *plan, guint index, double value) {
  sw_plan_edit_grid(plan)->slots = isnan(value) ? 0 : (guint)value;
}

static double get_guard(SwRow row) {
  return sw_plan_grid(row.plan)->guard_slots;
}

static void set_guard(SwPlan *plan, guint index, double value) {
  sw_plan_edit_grid(plan)->guard_slots = isnan(value) ? 0 : (guint)value;
}

#define NUMBER(name) .type = SW_FIELD_NUMBER, .number = get_##name, .set = set_##name

const SwEditField sw_band_fields[] = {
    {N_("Slots in the band"), N_("Leave empty for an unlimited band"), N_("Unlimited"),
     NUMBER(slots), .measure = SW_DIMENSION_SLOTS, .flags = SW_FIELD_OPTIONAL | SW_FIELD_WHOLE,
     .min = 1, .max = SW_MAX_SLOTS},
    {N_("Guard slots"), N_("Kept free between two blocks"), NUMBER(guard),
     .measure = SW_DIMENSION_SLOTS, .flags = SW_FIELD_OPTIONAL | SW_FIELD_WHOLE,
     .max = SW_MAX_WIDTH},
    {N_("Slot width in GHz"), N_("12.5 on the ITU-T flexible grid"), NUMBER(slot_ghz),
     .symbol = "GHz", .min = 0.001, .max = 10000},
    {N_("Start in THz"), N_("The lower edge of slot 0"), NUMBER(start_thz), .symbol = "THz",
     .min = 1, .max = 1000},
    {NULL},
};

gboolean sw_has_several_cores(const SwPlan *plan) {
  return sw_plan_grid(plan)->cores > 1;
}

static double get_cores(SwRow row) {
  return sw_plan_grid(row.plan)->cores;
}

static void set_cores(SwPlan *plan, guint index, double value) {
  SwGrid *grid = sw_plan_edit_grid(plan);
  SwCoreLayout layout = sw_core_layout_of(grid);
  grid->cores = (guint)value;
  sw_core_layout_apply(grid, layout);
}

static const char *const layouts[] = {N_("No crosstalk"), N_("Row"),    N_("Ring"),
                                      N_("Hexagonal"),    N_("Custom"), NULL};

static double get_layout(SwRow row) {
  return sw_core_layout_of(sw_plan_grid(row.plan));
}

static gboolean parse_layout(SwPlan *plan, guint index, const char *text, GError **error) {
  for (SwCoreLayout layout = 0; layout < SW_CORES_CUSTOM; layout++)
    if (g_str_equal(text, _(layouts[layout]))) {
      sw_core_layout_apply(sw_plan_edit_grid(plan), layout);
      return TRUE;
    }
  return sw_refuse(error, _("For a layout of your own, type the adjacent cores."));
}

static char *get_pairs(SwRow row) {
  const SwGrid *grid = sw_plan_grid(row.plan);
  GString *text = g_string_new(NULL);
  for (guint one = 0; one < grid->cores; one++)
    for (guint other = one + 1; other < grid->cores; other++)
      if (sw_cores_are_adjacent(grid, one, other))
        g_string_append_printf(text, "%s%u–%u", text->len > 0 ? ", " : "", one, other);
  return g_string_free(text, FALSE);
}

static gboolean join_pair(SwGrid *grid, const char *text, GError **error) {
  g_auto(GStrv) ends = sw_split_list(text, "-|–|\\s");
  g_autofree char *typed = sw_excerpt(text);
  guint64 one = 0, other = 0;
  if (g_strv_length(ends) != 2 ||
      !g_ascii_string_to_unsigned(ends[0], 10, 0, G_MAXUINT, &one, NULL) ||
      !g_ascii_string_to_unsigned(ends[1], 10, 0, G_MAXUINT, &other, NULL) || one == other)
    return sw_refuse(error, _("“%s” is not a pair of cores. Try 0-1, 1-2."), typed);
  if (MAX(one, other) >= grid->cores)
    return sw_refuse(error, _("“%s” names a core that is not there. They count from 0 to %u."),
                     typed, grid->cores - 1);
  sw_cores_join(grid, (guint)one, (guint)other);
  return TRUE;
}

static gboolean parse_pairs(SwPlan *plan, guint index, const char *text, GError **error) {
  SwGrid *grid = sw_plan_edit_grid(plan);
  g_auto(GStrv) pairs = sw_split_list(text, "[,;]");
  sw_core_layout_apply(grid, SW_CORES_APART);
  for (char **pair = pairs; *pair; pair++)
    if (!join_pair(grid, *pair, error))
      return FALSE;
  return TRUE;
}

const SwEditField sw_core_fields[] = {
    {N_("Cores per fibre"), N_("A connection keeps one core from end to end"), NUMBER(cores),
     .flags = SW_FIELD_WHOLE, .min = 1, .max = SW_MAX_CORES},
    {N_("Layout"), N_("Fills in the adjacent pairs"), .type = SW_FIELD_CHOICE, .number = get_layout,
     .parse = parse_layout, .choices = layouts, .applies = sw_has_several_cores},
    {N_("Adjacent cores"), N_("Pairs that may not light the same slot"), N_("None"),
     .text = get_pairs, .parse = parse_pairs, .applies = sw_has_several_cores},
    {NULL},
};
