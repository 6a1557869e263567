/* From what a planner types to the node that it means. */
#include "app/edit/sw-node-lookup.h"

#include "app/edit/sw-field.h"
#include "app/model/sw-suggest.h"

#include <glib/gi18n.h>

typedef gboolean (*Match)(const SwNode *node, const char *text);

static const char *label_of(const SwNode *node) {
  return node->name && *node->name ? node->name : node->id;
}

static gboolean has_label(const SwNode *node, const char *text) {
  return g_str_equal(label_of(node), text);
}

static gboolean has_id(const SwNode *node, const char *text) {
  return g_str_equal(node->id, text);
}

static gboolean has_folded(const SwNode *node, const char *folded) {
  g_autofree char *label = g_utf8_casefold(label_of(node), -1);
  return g_str_equal(label, folded) || g_ascii_strcasecmp(node->id, folded) == 0;
}

static gboolean starts_with_folded(const SwNode *node, const char *folded) {
  g_autofree char *label = g_utf8_casefold(label_of(node), -1);
  return g_str_has_prefix(label, folded);
}

/* Counts no further than two, which is enough to know that there is doubt. */
static guint find(const SwPlan *plan, Match match, const char *text, const SwNode *found[2]) {
  guint n_found = 0;
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_NODE) && n_found < 2; i++)
    if (match(sw_plan_node(plan, i), text))
      found[n_found++] = sw_plan_node(plan, i);
  return n_found;
}

static void refuse_unknown(const SwPlan *plan, const char *text, GError **error) {
  guint n_nodes = sw_plan_count(plan, SW_KIND_NODE);
  g_autofree const char **labels = g_new0(const char *, n_nodes + 1);
  for (guint i = 0; i < n_nodes; i++)
    labels[i] = label_of(sw_plan_node(plan, i));

  const char *nearest = sw_suggest(text, labels);
  g_autofree char *typed = sw_excerpt(text);
  if (!*text)
    sw_refuse(error, _("This needs the name of a node."));
  else if (nearest)
    sw_refuse(error, _("There is no node “%s”. Did you mean “%s”?"), typed, nearest);
  else
    sw_refuse(error, _("There is no node “%s”."), typed);
}

const char *sw_lookup_node(const SwPlan *plan, const char *text, GError **error) {
  g_autofree char *trimmed = g_strstrip(g_strdup(text));
  g_autofree char *folded = g_utf8_casefold(trimmed, -1);
  const SwNode *found[2];
  guint n_found = find(plan, has_label, trimmed, found);
  if (n_found != 1 && find(plan, has_id, trimmed, found) == 1)
    n_found = 1;
  if (n_found == 0)
    n_found = find(plan, has_folded, folded, found);

  if (n_found == 1)
    return found[0]->id;
  if (n_found == 0)
    refuse_unknown(plan, trimmed, error);
  else
    sw_refuse(error, _("Several nodes are called “%s”. Type an id, such as %s or %s."), trimmed,
              found[0]->id, found[1]->id);
  return NULL;
}

const char *sw_lookup_end(const SwPlan *plan, const char *text, const char *other_end,
                          GError **error) {
  const char *id = sw_lookup_node(plan, text, error);
  if (!id || !g_str_equal(id, other_end))
    return id;
  sw_refuse(error, _("“%s” is the other end already. Choose another node."),
            sw_plan_node_label(plan, id));
  return NULL;
}

const char *sw_lookup_text(const SwPlan *plan, const char *id) {
  const char *label = sw_plan_node_label(plan, id);
  return g_strcmp0(sw_lookup_node(plan, label, NULL), id) == 0 ? label : id;
}

const char *sw_complete_node(const SwPlan *plan, const char *prefix) {
  g_autofree char *folded = g_utf8_casefold(prefix, -1);
  const SwNode *found[2];
  if (!*prefix || find(plan, has_folded, folded, found) > 0)
    return NULL;
  return find(plan, starts_with_folded, folded, found) == 1 ? label_of(found[0]) : NULL;
}

gboolean sw_lookup_ends(const SwPlan *plan, const char *one, const char *other, const char *ids[2],
                        guint *culprit, GError **error) {
  ids[0] = sw_lookup_node(plan, one, error);
  ids[1] = ids[0] ? sw_lookup_end(plan, other, ids[0], error) : NULL;
  *culprit = ids[0] ? 1 : 0;
  return ids[1] != NULL;
}
