/* Adds a file's links to the plan: two opposite arcs are one link, and parallel links stay. */
#include "app/formats/exchange/builder/sw-build-steps.h"
#include "app/formats/exchange/builder/sw-opposites.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
  guint pairs, uneven, lone, loops, renamed;
} Tally;

static double km_of(const SwIntake *intake, guint record) {
  return sw_intake_link(intake, record)->length.amount.value;
}

static GArray *unpaired_arcs(const SwIntake *intake, const guint *ends, const gint *partner,
                             gboolean by_length) {
  GArray *arcs = g_array_new(FALSE, FALSE, sizeof(SwRecordArc));
  for (guint i = 0; i < intake->links->len; i++) {
    SwRecordArc arc = {i, ends[2 * i], ends[2 * i + 1], by_length ? fmax(km_of(intake, i), 0) : 0};
    if (sw_intake_link(intake, i)->sense != SW_SENSE_TWO_WAY && partner[i] == SW_NONE &&
        arc.from != arc.to)
      g_array_append_val(arcs, arc);
  }
  return arcs;
}

/* Opposite records of different lengths are one link only in a file that lists both directions as
 * a habit. Elsewhere they are two routes between the same sites. */
static gint *pair_up(const SwIntake *intake, const guint *ends, gboolean *directed) {
  gint *partner = sw_partners_new(intake->links->len);
  g_autoptr(GArray) all = unpaired_arcs(intake, ends, partner, TRUE);
  guint pairs = sw_pair_opposites(all, partner);
  g_autoptr(GArray) rest = unpaired_arcs(intake, ends, partner, FALSE);
  pairs += sw_pair_opposites(rest, NULL);
  *directed = 3 * pairs > all->len;
  if (*directed || sw_intake_link(intake, 0)->sense == SW_SENSE_ARC)
    sw_pair_opposites(rest, partner);
  return partner;
}

static GStrv distinct_risks(const GPtrArray *risks) {
  if (!risks)
    return NULL;
  g_autoptr(GHashTable) seen = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GStrvBuilder) distinct = g_strv_builder_new();
  for (guint i = 0; i < risks->len; i++)
    if (g_hash_table_add(seen, risks->pdata[i]))
      g_strv_builder_add(distinct, risks->pdata[i]);
  return g_strv_builder_end(distinct);
}

static const char *add_link(SwPlan *plan, SwIntakeLink *record, const guint *ends, Tally *tally) {
  gboolean taken = record->id && sw_plan_find(plan, SW_KIND_LINK, record->id) != SW_NONE;
  tally->renamed += taken;
  SwLink *link = sw_plan_add_link(plan, taken ? NULL : record->id, sw_plan_node(plan, ends[0])->id,
                                  sw_plan_node(plan, ends[1])->id, record->length.amount.value);
  link->down = record->down;
  link->reserved = g_steal_pointer(&record->reserved);
  link->risks = distinct_risks(record->risks);
  return link->id;
}

static void merge(SwIntakeLink *link, const SwIntakeLink *back, Tally *tally) {
  double *km = &link->length.amount.value, back_km = back->length.amount.value;
  tally->pairs++;
  tally->uneven += fabs(*km - back_km) > 1e-6 * *km;
  *km = fmax(*km, back_km);
  sw_intake_absorb_link(link, back);
}

static guint count_parallel(const SwIntake *intake, const guint *ends, const gint *partner) {
  g_autoptr(GHashTable) pairs = g_hash_table_new(NULL, NULL);
  guint parallel = 0;
  for (guint i = 0; i < intake->links->len; i++) {
    guint low = MIN(ends[2 * i], ends[2 * i + 1]), high = MAX(ends[2 * i], ends[2 * i + 1]);
    if (low != high && partner[i] < (gint)i)
      parallel += !g_hash_table_add(pairs, GUINT_TO_POINTER(low * SW_MAX_NODES + high));
  }
  return parallel;
}

static void tell(SwAccount *account, const Tally *tally, guint parallel) {
  SW_NOTE_COUNT(account, SW_NOTE_READ, tally->pairs,
                ngettext("%u pair of opposite arcs became one link.",
                         "%u pairs of opposite arcs became one link each.", tally->pairs));
  SW_NOTE_COUNT(account, SW_NOTE_READ, parallel,
                ngettext("%u link runs parallel to another, and was kept.",
                         "%u links run parallel to another, and were kept.", parallel));
  SW_NOTE_COUNT(account, SW_NOTE_GUESSED, tally->uneven,
                ngettext("%u link differs in length by direction, and has the longer.",
                         "%u links differ in length by direction, and have the longer.",
                         tally->uneven));
  SW_NOTE_COUNT(account, SW_NOTE_GUESSED, tally->lone,
                ngettext("%u arc has no opposite, and became a link in both directions.",
                         "%u arcs have no opposite, and became links in both directions.",
                         tally->lone));
  SW_NOTE_COUNT(account, SW_NOTE_GUESSED, tally->renamed,
                ngettext("%u link got a new id, as its own was taken.",
                         "%u links got new ids, as their own were taken.", tally->renamed));
  SW_NOTE_COUNT(account, SW_NOTE_DROPPED, tally->loops,
                ngettext("%u link from a node to itself was left out.",
                         "%u links from a node to itself were left out.", tally->loops));
}

static void remember(SwPart *part, const SwIntakeLink *record, const char *id) {
  if (record->id && !g_hash_table_contains(part->link_of, record->id))
    g_hash_table_insert(part->link_of, (gpointer)record->id, (gpointer)id);
}

void sw_build_links(SwBuild *build, SwPart *part) {
  SwIntake *intake = part->intake;
  g_autofree guint *ends = intake->links->len > 0 ? sw_build_ends(build, part, SW_KIND_LINK) : NULL;
  if (!ends)
    return;
  gboolean directed;
  g_autofree gint *partner = pair_up(intake, ends, &directed);
  Tally tally = {0};
  for (guint i = 0; i < intake->links->len && sw_intake_ok(intake); i++) {
    SwIntakeLink *record = sw_intake_link(intake, i);
    gboolean paired = partner[i] != SW_NONE, loop = ends[2 * i] == ends[2 * i + 1];
    intake->place = record->place;
    tally.loops += loop;
    if (loop || (paired && partner[i] < (gint)i))
      continue;
    if (sw_plan_count(build->plan, SW_KIND_LINK) == SW_MAX_LINKS) {
      sw_intake_refuse_count(intake, SW_KIND_LINK);
      return;
    }
    if (paired)
      merge(record, sw_intake_link(intake, partner[i]), &tally);
    tally.lone += !paired && (record->sense == SW_SENSE_ARC ||
                              (directed && record->sense != SW_SENSE_TWO_WAY));
    const char *id = add_link(build->plan, record, &ends[2 * i], &tally);
    remember(part, record, id);
    if (paired)
      remember(part, sw_intake_link(intake, partner[i]), id);
  }
  tell(build->account, &tally, count_parallel(intake, ends, partner));
}
