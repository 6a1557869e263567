/* Adds a file's demands to the plan, in the right unit and direction. */
#include "app/formats/exchange/builder/sw-build-steps.h"
#include "app/formats/exchange/builder/sw-opposites.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>
#include <math.h>

#define DEFAULT_GBPS 100
/* What the widest block carries in the leanest preset mode. */
#define MOST_GBPS (SW_MAX_WIDTH * 12.5)

/* The largest usual unit in which every bare figure can be carried. */
static SwQuantity guess_unit(const SwIntake *intake) {
  double largest = 0;
  for (guint i = 0; i < intake->demands->len; i++) {
    const SwMeasure *size = &sw_intake_demand(intake, i)->size;
    if (!size->amount.dimension && !size->unit.dimension)
      largest = fmax(largest, size->amount.value);
  }
  double gbps = largest <= MOST_GBPS ? 1 : largest <= 1e3 * MOST_GBPS ? 1e-3 : 1e-9;
  return (SwQuantity){gbps, SW_DIMENSION_GBPS};
}

static char *name_unit(SwQuantity unit) {
  if (unit.dimension == SW_DIMENSION_SLOTS)
    return sw_wording_demand_size(&(SwDemand){.slots = (guint)ceil(MIN(unit.value, G_MAXINT))});
  if (unit.value == 1e-3)
    return g_strdup(_("1 Mb/s"));
  if (unit.value == 1e-6)
    return g_strdup(_("1 kb/s"));
  return unit.value == 1e-9 ? g_strdup(_("1 b/s")) : sw_wording_gbps(unit.value);
}

static void note_unit(SwAccount *account, SwQuantity unit, gboolean guessed) {
  g_autofree char *name = name_unit(unit);
  account->traffic_unit = unit.value;
  if (!guessed)
    sw_account_note(account, SW_NOTE_READ, _("Traffic is in units of %s."), name);
  else if (unit.value == 1)
    sw_account_note(account, SW_NOTE_GUESSED,
                    _("The traffic has no known unit, and was taken as Gb/s."));
  else
    sw_account_note(account, SW_NOTE_GUESSED,
                    _("The traffic has no known unit and is too large for Gb/s, so it was taken "
                      "in units of %s."),
                    name);
}

static void check_size(SwIntake *intake, const SwIntakeDemand *demand) {
  const SwQuantity *amount = &demand->size.amount;
  intake->place = demand->place;
  if (amount->value < 0)
    sw_intake_fail(intake, _("The traffic is %g, which is negative. Give 0 or more."),
                   amount->value);
  else if (amount->dimension == SW_DIMENSION_SLOTS && amount->value > SW_MAX_WIDTH)
    sw_intake_refuse(intake, _("%g slots are more than a block may have, which is %d."),
                     amount->value, SW_MAX_WIDTH);
  else if (amount->value > SW_MAX_GBPS)
    sw_intake_refuse(intake,
                     _("%g Gb/s are more than a demand may have, which is %g. Check the unit."),
                     amount->value, (double)SW_MAX_GBPS);
}

/* Leaves every size in Gb/s or whole slots. */
static void settle_sizes(SwBuild *build, SwIntake *intake) {
  const SwImportChoices *choices = build->choices;
  SwQuantity guess = guess_unit(intake), noted = {0};
  guint unsized = 0;
  for (guint i = 0; i < intake->demands->len && sw_intake_ok(intake); i++) {
    SwMeasure *size = &sw_intake_demand(intake, i)->size;
    if (isnan(size->amount.value)) {
      size->amount = (SwQuantity){DEFAULT_GBPS, SW_DIMENSION_GBPS};
      unsized++;
    } else if (!size->amount.dimension) {
      SwQuantity given = choices->traffic_unit.dimension ? choices->traffic_unit : size->unit;
      SwQuantity unit = given.dimension ? given : guess;
      if (unit.value != noted.value)
        note_unit(build->account, noted = unit, !given.dimension);
      size->amount = (SwQuantity){sw_unit_apply(unit.value, size->amount.value), unit.dimension};
    }
    if (choices->traffic_scale > 0)
      size->amount.value *= choices->traffic_scale;
    if (size->amount.dimension == SW_DIMENSION_SLOTS && size->amount.value > 0)
      size->amount.value = fmax(1, ceil(size->amount.value - 1e-9));
    check_size(intake, sw_intake_demand(intake, i));
  }
  if (choices->traffic_scale > 0)
    sw_account_note(build->account, SW_NOTE_READ, _("The traffic was multiplied by %g."),
                    choices->traffic_scale);
  SW_NOTE_COUNT(build->account, SW_NOTE_GUESSED, unsized,
                ngettext("%u demand has no size, and got 100 Gb/s.",
                         "%u demands have no size, and got 100 Gb/s each.", unsized));
}

static gboolean is_carried(const SwIntakeDemand *demand, const guint *ends) {
  return demand->size.amount.value > 0 && ends[0] != ends[1];
}

static gboolean is_open(const SwIntakeDemand *demand) {
  return demand->sense == SW_SENSE_UNSTATED || demand->sense == SW_SENSE_ARC;
}

static gboolean has_route(const SwIntakeTerms *terms) {
  return terms->paths || terms->pin.links || terms->pin.first_slot != SW_NONE ||
         terms->pin.core != SW_NONE;
}

static gboolean are_twins(const SwIntakeDemand *one, const SwIntakeDemand *other) {
  const SwIntakeTerms *a = one->terms, *b = other->terms;
  if (one->size.amount.dimension != other->size.amount.dimension || !a != !b)
    return FALSE;
  return !a || (a->priority == b->priority && a->revenue == b->revenue &&
                a->protection == b->protection && !has_route(a) && !has_route(b));
}

/* The demands that do not state their direction. */
static GArray *open_arcs(const SwIntake *intake, const guint *ends) {
  GArray *arcs = g_array_sized_new(FALSE, FALSE, sizeof(SwRecordArc), intake->demands->len);
  for (guint i = 0; i < intake->demands->len; i++) {
    const SwIntakeDemand *demand = sw_intake_demand(intake, i);
    SwRecordArc arc = {i, ends[2 * i], ends[2 * i + 1], demand->size.amount.value};
    if (is_open(demand) && is_carried(demand, &ends[2 * i]))
      g_array_append_val(arcs, arc);
  }
  return arcs;
}

/* For each record its twin that runs back; NULL unless every arc has one. */
static gint *find_twins(const SwIntake *intake, GArray *arcs) {
  if (!sw_arcs_may_all_pair(arcs))
    return NULL;
  g_autofree gint *twin = sw_partners_new(intake->demands->len);
  gboolean symmetric = 2 * sw_pair_opposites(arcs, twin) == arcs->len;
  for (guint i = 0; i < arcs->len && symmetric; i++) {
    guint record = g_array_index(arcs, SwRecordArc, i).record;
    symmetric = are_twins(sw_intake_demand(intake, record), sw_intake_demand(intake, twin[record]));
  }
  return symmetric ? g_steal_pointer(&twin) : NULL;
}

/* Whether the format leaves the direction open, and no demand has any running back. */
static gboolean is_listed_once(const SwIntake *intake, GArray *arcs) {
  for (guint i = 0; i < intake->demands->len; i++)
    if (sw_intake_demand(intake, i)->sense == SW_SENSE_ARC)
      return FALSE;
  for (guint i = 0; i < arcs->len; i++)
    g_array_index(arcs, SwRecordArc, i).weight = 0;
  return sw_pair_opposites(arcs, NULL) == 0;
}

static GStrv translate_path(const SwPart *part, char *const *ids) {
  if (!ids)
    return NULL;
  g_autoptr(GStrvBuilder) path = g_strv_builder_new();
  for (; *ids; ids++) {
    const char *id = g_hash_table_lookup(part->link_of, *ids);
    g_strv_builder_add(path, id ? id : *ids);
  }
  return g_strv_builder_end(path);
}

static void copy_terms(const SwPart *part, const SwIntakeTerms *terms, SwDemand *demand) {
  demand->priority = terms->priority;
  demand->revenue = terms->revenue;
  demand->protection = terms->protection;
  demand->pin = terms->pin;
  demand->pin.links = translate_path(part, terms->pin.links);
  demand->backup_pin = terms->backup_pin;
  demand->backup_pin.links = translate_path(part, terms->backup_pin.links);
  if (terms->paths)
    demand->paths = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
  for (guint i = 0; terms->paths && i < terms->paths->len; i++)
    g_ptr_array_add(demand->paths, translate_path(part, terms->paths->pdata[i]));
}

typedef struct {
  guint empty, loops, pairs, one_way, two_way, renamed;
} Tally;

static void add_demand(SwBuild *build, const SwPart *part, const SwIntakeDemand *record,
                       const guint *ends, gboolean one_way, Tally *tally) {
  SwPlan *plan = build->plan;
  gboolean taken = record->id && sw_plan_find(plan, SW_KIND_DEMAND, record->id) != SW_NONE;
  tally->renamed += taken;
  SwDemand *demand =
      sw_plan_add_demand(plan, taken ? NULL : record->id, sw_plan_node(plan, ends[0])->id,
                         sw_plan_node(plan, ends[1])->id);
  gboolean in_slots = record->size.amount.dimension == SW_DIMENSION_SLOTS;
  demand->slots = in_slots ? (guint)record->size.amount.value : 0;
  demand->gbps = in_slots ? 0 : record->size.amount.value;
  demand->one_way = one_way;
  if (record->terms)
    copy_terms(part, record->terms, demand);
  build->account->gbps += demand->gbps;
}

static void tell(SwAccount *account, const Tally *tally) {
  SW_NOTE_COUNT(account, SW_NOTE_READ, tally->pairs,
                ngettext("The traffic is symmetric: %u pair of demands became a two-way demand.",
                         "The traffic is symmetric: %u pairs of demands became two-way demands.",
                         tally->pairs));
  SW_NOTE_COUNT(account, SW_NOTE_READ, tally->one_way,
                ngettext("The traffic differs by direction, so %u demand is one-way.",
                         "The traffic differs by direction, so %u demands are one-way.",
                         tally->one_way));
  SW_NOTE_COUNT(account, SW_NOTE_GUESSED, tally->two_way,
                ngettext("No traffic is listed both ways, so %u demand was taken as two-way.",
                         "No traffic is listed both ways, so %u demands were taken as two-way.",
                         tally->two_way));
  SW_NOTE_COUNT(account, SW_NOTE_GUESSED, tally->renamed,
                ngettext("%u demand got a new id, as its own was taken.",
                         "%u demands got new ids, as their own were taken.", tally->renamed));
  SW_NOTE_COUNT(account, SW_NOTE_DROPPED, tally->empty,
                ngettext("%u demand with no traffic was left out.",
                         "%u demands with no traffic were left out.", tally->empty));
  SW_NOTE_COUNT(account, SW_NOTE_DROPPED, tally->loops,
                ngettext("%u demand from a node to itself was left out.",
                         "%u demands from a node to itself were left out.", tally->loops));
}

/* The records that become demands, counted before any is added so that a refusal is quick. */
static GArray *select_records(const SwIntake *intake, const guint *ends, const gint *partner,
                              Tally *tally) {
  GArray *selected = g_array_new(FALSE, FALSE, sizeof(guint));
  for (guint i = 0; i < intake->demands->len; i++) {
    const SwIntakeDemand *demand = sw_intake_demand(intake, i);
    if (!is_carried(demand, &ends[2 * i]))
      *(demand->size.amount.value > 0 ? &tally->loops : &tally->empty) += 1;
    else if (partner && partner[i] != SW_NONE && partner[i] < (gint)i)
      tally->pairs++;
    else
      g_array_append_val(selected, i);
  }
  return selected;
}

void sw_build_demands(SwBuild *build, SwPart *part) {
  SwIntake *intake = part->intake;
  const SwImportChoices *choices = build->choices;
  if (intake->demands->len == 0)
    return;
  g_autofree guint *ends = sw_build_ends(build, part, SW_KIND_DEMAND);
  settle_sizes(build, intake);
  if (!sw_intake_ok(intake))
    return;

  g_autoptr(GArray) arcs = open_arcs(intake, ends);
  g_autofree gint *partner = choices->one_way ? NULL : find_twins(intake, arcs);
  Tally tally = {0};
  g_autoptr(GArray) selected = select_records(intake, ends, partner, &tally);
  intake->place.number = 0;
  if (sw_plan_count(build->plan, SW_KIND_DEMAND) + selected->len > SW_MAX_DEMANDS) {
    sw_intake_refuse_count(intake, SW_KIND_DEMAND);
    return;
  }
  gboolean two_way = partner || is_listed_once(intake, arcs);
  for (guint i = 0; i < selected->len && sw_intake_ok(intake); i++) {
    guint index = g_array_index(selected, guint, i);
    const SwIntakeDemand *record = sw_intake_demand(intake, index);
    gboolean one_way = is_open(record) ? !two_way : record->sense == SW_SENSE_ONE_WAY;
    if (choices->one_way || choices->two_way)
      one_way = choices->one_way;
    else if (is_open(record) && !partner)
      *(one_way ? &tally.one_way : &tally.two_way) += 1;
    add_demand(build, part, record, &ends[2 * index], one_way, &tally);
  }
  tell(build->account, &tally);
}
