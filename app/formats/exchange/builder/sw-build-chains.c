/* Joins the spans that meet at amplifier sites, in files that list such sites as nodes. */
#include "app/formats/exchange/builder/sw-build-steps.h"

#include <glib/gi18n.h>

typedef struct {
  guint degree, spans[2];
  gboolean needed, gone;
} Site;

static const char *key_of(const SwIntakeNode *node) {
  return node->key ? node->key : node->name;
}

static Site *site_at(GHashTable *sites, const char *key) {
  return key ? g_hash_table_lookup(sites, key) : NULL;
}

static void count_span(Site *site, guint span) {
  if (site && site->degree++ < 2)
    site->spans[site->degree - 1] = span;
}

static void mark_needed(Site *site) {
  if (site)
    site->needed = TRUE;
}

static GHashTable *survey(const SwIntake *intake) {
  GHashTable *sites = g_hash_table_new_full(g_str_hash, g_str_equal, NULL, g_free);
  for (guint i = 0; i < intake->nodes->len; i++) {
    const SwIntakeNode *node = sw_intake_node(intake, i);
    if (node->in_line && key_of(node))
      g_hash_table_insert(sites, (gpointer)key_of(node), g_new0(Site, 1));
  }
  if (g_hash_table_size(sites) == 0)
    return sites;
  for (guint i = 0; i < intake->links->len; i++) {
    count_span(site_at(sites, sw_intake_link(intake, i)->from), i);
    count_span(site_at(sites, sw_intake_link(intake, i)->to), i);
  }
  for (guint i = 0; i < intake->demands->len; i++) {
    mark_needed(site_at(sites, sw_intake_demand(intake, i)->from));
    mark_needed(site_at(sites, sw_intake_demand(intake, i)->to));
  }
  return sites;
}

/* Stretches one end of a span through every amplifier site beyond it. */
static void stretch(SwIntake *intake, GHashTable *sites, guint span, const char **end,
                    gboolean *absorbed) {
  SwIntakeLink *link = sw_intake_link(intake, span);
  Site *site;
  for (guint last = span; (site = site_at(sites, *end)) && site->degree == 2 && !site->needed;) {
    guint next = site->spans[site->spans[0] == last];
    const SwIntakeLink *other = sw_intake_link(intake, next);
    gboolean forwards = g_strcmp0(other->from, *end) == 0;
    const char *far = forwards ? other->to : other->from;
    /* A ring of amplifiers, or a spur that is listed once for each direction. */
    if (next == span || absorbed[next] ||
        g_strcmp0(far, end == &link->to ? link->from : link->to) == 0)
      return;
    link->length.amount.value += other->length.amount.value;
    sw_intake_absorb_link(link, other);
    link->sense = SW_SENSE_TWO_WAY;
    site->gone = absorbed[next] = TRUE;
    *end = far;
    last = next;
  }
}

void sw_build_join_chains(SwIntake *intake) {
  g_autoptr(GHashTable) sites = survey(intake);
  if (g_hash_table_size(sites) == 0)
    return;
  g_autofree gboolean *absorbed = g_new0(gboolean, intake->links->len + 1);
  for (guint i = 0; i < intake->links->len; i++) {
    if (absorbed[i])
      continue;
    stretch(intake, sites, i, &sw_intake_link(intake, i)->to, absorbed);
    stretch(intake, sites, i, &sw_intake_link(intake, i)->from, absorbed);
  }
  g_autofree gboolean *gone = g_new0(gboolean, intake->nodes->len);
  guint n_gone = 0;
  for (guint i = 0; i < intake->nodes->len; i++) {
    const Site *site = site_at(sites, key_of(sw_intake_node(intake, i)));
    n_gone += gone[i] = site && site->gone;
  }
  sw_intake_remove(intake->links, absorbed);
  sw_intake_remove(intake->nodes, gone);
  SW_NOTE_COUNT(intake->account, SW_NOTE_READ, n_gone,
                ngettext("%u amplifier or splice site became part of a link of the summed length.",
                         "%u amplifier or splice sites became part of links of the summed length.",
                         n_gone));
}
