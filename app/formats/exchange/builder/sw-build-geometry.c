/* Decides whether coordinates are degrees, and what the links' lengths are. */
#include "app/formats/exchange/builder/sw-build-steps.h"

#include <glib/gi18n.h>
#include <math.h>

#define EQUATOR_KM 40075.0
#define LEAST_DETOUR 0.6 /* no fibre is much shorter than the crow flies */
#define NOMINAL_KM 100.0
#define SHORTEST_KM 0.1 /* between two nodes on one spot */

static gint compare_doubles(gconstpointer a, gconstpointer b) {
  double one = *(const double *)a, other = *(const double *)b;
  return (one > other) - (one < other);
}

/* NAN of none. */
static double median(GArray *values) {
  g_array_sort(values, compare_doubles);
  return values->len > 0 ? g_array_index(values, double, values->len / 2) : NAN;
}

static gboolean on_earth(const SwIntakeNode *node) {
  return fabs(node->lon) <= 180 && fabs(node->lat) <= 90;
}

/* The typical stated length over the great-circle distance; NAN if there is none to compare. */
static double typical_detour(const SwIntake *intake) {
  g_autoptr(GHashTable) nodes = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint i = 0; i < intake->nodes->len; i++) {
    SwIntakeNode *node = sw_intake_node(intake, i);
    if ((node->key || node->name) && on_earth(node))
      g_hash_table_insert(nodes, (gpointer)(node->key ? node->key : node->name), node);
  }
  g_autoptr(GArray) detours = g_array_new(FALSE, FALSE, sizeof(double));
  for (guint i = 0; i < intake->links->len; i++) {
    const SwIntakeLink *link = sw_intake_link(intake, i);
    const SwIntakeNode *a = link->from ? g_hash_table_lookup(nodes, link->from) : NULL;
    const SwIntakeNode *b = link->to ? g_hash_table_lookup(nodes, link->to) : NULL;
    double km = 0;
    if (a && b)
      sw_node_distance(&(SwNode){NULL, NULL, SW_POSITION_GEO, a->lon, a->lat},
                       &(SwNode){NULL, NULL, SW_POSITION_GEO, b->lon, b->lat}, &km);
    double detour = km > 0 ? link->length.amount.value / km : NAN;
    if (detour > 0)
      g_array_append_val(detours, detour);
  }
  return median(detours);
}

static gboolean look_like_degrees(const SwIntake *intake) {
  gboolean whole = TRUE, tiny = TRUE;
  for (guint i = 0; i < intake->nodes->len; i++) {
    const SwIntakeNode *node = sw_intake_node(intake, i);
    if (isnan(node->lon))
      continue;
    if (!on_earth(node))
      return FALSE;
    whole = whole && node->lon == floor(node->lon) && node->lat == floor(node->lat);
    tiny = tiny && fabs(node->lon) <= 1 && fabs(node->lat) <= 1;
  }
  double detour = typical_detour(intake);
  if (intake->degrees == SW_DEGREES_LIKELY)
    return !(detour < LEAST_DETOUR) && !(tiny && detour > 4);
  return isnan(detour) ? !whole && !tiny : detour >= LEAST_DETOUR && detour <= 4;
}

/* Tools write 0, 0 for "unknown", which shows when several nodes have it. */
static void forget_placeholders(SwIntake *intake) {
  guint at_origin = 0;
  for (guint i = 0; i < intake->nodes->len; i++)
    at_origin += sw_intake_node(intake, i)->lon == 0 && sw_intake_node(intake, i)->lat == 0;
  for (guint i = 0; i < intake->nodes->len; i++) {
    SwIntakeNode *node = sw_intake_node(intake, i);
    if (isnan(node->lon + node->lat) ||
        (at_origin > 1 && !intake->frame && node->lon == 0 && node->lat == 0))
      node->lon = node->lat = NAN;
    if (isnan(node->y))
      node->x = NAN;
  }
}

static void check_on_earth(SwIntake *intake, const SwIntakeNode *node) {
  if (isnan(node->lon) || (fabs(node->lon) <= 360 && fabs(node->lat) <= 90))
    return;
  intake->place = node->place;
  sw_intake_ask(intake, "--coordinates plane",
                _("Longitude %g and latitude %g are not on the Earth. Swap or mend them, or read "
                  "them as a drawing."),
                node->lon, node->lat);
}

void sw_build_settle_positions(SwIntake *intake, const SwImportChoices *choices) {
  forget_placeholders(intake);
  gboolean degrees =
      choices->degrees ||
      (!choices->plane && (intake->degrees == SW_DEGREES_CERTAIN || look_like_degrees(intake)));
  guint geographic = 0, drawn = 0;
  for (guint i = 0; i < intake->nodes->len; i++) {
    SwIntakeNode *node = sw_intake_node(intake, i);
    if (choices->degrees && isnan(node->lon) && !isnan(node->x)) {
      node->lon = node->x;
      node->lat = node->y;
    } else if (!degrees && !isnan(node->lon)) {
      node->x = node->lon;
      node->y = intake->y_up ? 0 - node->lat : node->lat;
      node->lon = NAN;
    }
    check_on_earth(intake, node);
    geographic += !isnan(node->lon);
  }
  for (guint i = 0; i < intake->nodes->len && !intake->frame; i++) {
    SwIntakeNode *node = sw_intake_node(intake, i);
    if (geographic > 0)
      node->x = NAN;
    drawn += !isnan(node->x);
  }
  if (drawn > 0)
    sw_account_note(intake->account, SW_NOTE_GUESSED,
                    _("The coordinates were taken as places on a drawing, not as degrees."));
}

static SwQuantity guess_length_unit(const SwIntake *intake) {
  g_autoptr(GArray) bare = g_array_new(FALSE, FALSE, sizeof(double));
  for (guint i = 0; i < intake->links->len; i++) {
    const SwMeasure *length = &sw_intake_link(intake, i)->length;
    if (!length->amount.dimension && !length->unit.dimension && length->amount.value > 0)
      g_array_append_val(bare, length->amount.value);
  }
  double detour = intake->degrees == SW_DEGREES_UNSURE ? NAN : typical_detour(intake);
  gboolean metres = median(bare) > EQUATOR_KM / 2 || (detour >= 900 && detour <= 4000);
  intake->account->bare_lengths |= bare->len > 0;
  if (bare->len > 0)
    sw_account_note(intake->account, SW_NOTE_GUESSED,
                    metres ? _("The lengths have no unit and are too long for km, so they were "
                               "taken as metres.")
                           : _("The lengths have no unit, and were taken as km."));
  return (SwQuantity){metres ? 1e-3 : 1, SW_DIMENSION_KM};
}

/* Tools give every edge a weight of 1, and routing costs are far below the distances. */
static void settle_weights(SwIntake *intake, gboolean unit_chosen) {
  gboolean any = FALSE, ones = TRUE;
  for (guint i = 0; i < intake->links->len; i++) {
    const SwIntakeLink *link = sw_intake_link(intake, i);
    any = any || link->by_weight;
    ones = ones && (!link->by_weight || link->length.amount.value == 1);
  }
  if (!any)
    return;
  if (unit_chosen ||
      !(ones || (intake->degrees != SW_DEGREES_UNSURE && typical_detour(intake) < LEAST_DETOUR))) {
    sw_account_note(intake->account, SW_NOTE_GUESSED,
                    _("The links’ weights were taken as their lengths."));
    return;
  }
  for (guint i = 0; i < intake->links->len; i++)
    if (sw_intake_link(intake, i)->by_weight)
      sw_intake_link(intake, i)->length.amount.value = NAN;
  intake->account->bare_lengths = TRUE;
  sw_account_note(intake->account, SW_NOTE_DROPPED,
                  _("The links’ weights do not look like lengths, and were left out."));
}

void sw_build_settle_lengths(SwIntake *intake, const SwImportChoices *choices) {
  gboolean chosen = choices->length_unit.dimension != SW_DIMENSION_NONE;
  settle_weights(intake, chosen);
  SwQuantity fallback = chosen ? choices->length_unit : guess_length_unit(intake);
  for (guint i = 0; i < intake->links->len; i++) {
    SwIntakeLink *link = sw_intake_link(intake, i);
    SwQuantity *amount = &link->length.amount;
    SwQuantity unit = link->length.unit.dimension && !chosen ? link->length.unit : fallback;
    if (amount->dimension == SW_DIMENSION_NONE)
      *amount = (SwQuantity){sw_unit_apply(unit.value, amount->value), SW_DIMENSION_KM};
    if (amount->value < 0 || amount->value > SW_MAX_KM) {
      intake->place = link->place;
      sw_intake_fail(intake, _("A length of %g km is not possible. Give one from 0 to %g km."),
                     amount->value, (double)SW_MAX_KM);
    }
    if (amount->value == 0 && !intake->frame)
      amount->value = NAN;
  }
}

static const SwNode *node_by_id(const SwPlan *plan, const char *id) {
  return sw_plan_node(plan, sw_plan_find(plan, SW_KIND_NODE, id));
}

static double tidy(double km) {
  return CLAMP(round(km * 10) / 10, SHORTEST_KM, SW_MAX_KM);
}

/* Measures the links of unknown length whose ends both have that kind of position. */
static guint measure(SwPlan *plan, SwPosition position) {
  guint measured = 0;
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_LINK); i++) {
    const SwLink *link = sw_plan_link(plan, i);
    const SwNode *a = node_by_id(plan, link->a), *b = node_by_id(plan, link->b);
    if (!isnan(link->km) || a->position != position || b->position != position)
      continue;
    double km;
    if (!sw_node_distance(a, b, &km))
      km = hypot(a->x - b->x, a->y - b->y);
    sw_plan_edit_link(plan, i)->km = tidy(km);
    measured++;
  }
  return measured;
}

static double typical_length(const SwPlan *plan) {
  g_autoptr(GArray) known = g_array_new(FALSE, FALSE, sizeof(double));
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_LINK); i++)
    if (!isnan(sw_plan_link(plan, i)->km))
      g_array_append_val(known, sw_plan_link(plan, i)->km);
  return median(known);
}

gboolean sw_build_fill_lengths(SwBuild *build) {
  SwPlan *plan = build->plan;
  guint flown = measure(plan, SW_POSITION_GEO);
  gboolean real = sw_plan_count(plan, SW_KIND_LINK) == 0 || !isnan(typical_length(plan));
  guint drawn = real ? 0 : measure(plan, SW_POSITION_PLANE), assumed = 0;
  double typical = isnan(typical_length(plan)) ? NOMINAL_KM : tidy(typical_length(plan));
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_LINK); i++) {
    if (!isnan(sw_plan_link(plan, i)->km))
      continue;
    sw_plan_edit_link(plan, i)->km = typical;
    assumed++;
  }
  SW_NOTE_COUNT(build->account, SW_NOTE_GUESSED, flown,
                ngettext("%u link has no length, and got the great-circle distance.",
                         "%u links have no length, and got the great-circle distance.", flown));
  SW_NOTE_COUNT(build->account, SW_NOTE_GUESSED, drawn,
                ngettext("%u link has no length, and got its length on the drawing.",
                         "%u links have no length, and got their length on the drawing.", drawn));
  if (assumed > 0)
    sw_account_note(build->account, SW_NOTE_GUESSED,
                    ngettext("%u link has nothing to measure it by, and got %g km.",
                             "%u links have nothing to measure them by, and got %g km each.",
                             assumed),
                    assumed, typical);
  return real;
}
