/* Finds a plan's nodes by name. */
#include "app/formats/exchange/builder/sw-node-index.h"

#include "app/model/sw-suggest.h"

#define NAMESAKES_SHOWN 5

struct SwNodeIndex {
  const SwPlan *plan;
  GHashTable *labels, *loose; /* text -> the node's index + 1, or SW_AMBIGUOUS + 1 */
};

static const char *label_of(const SwNode *node) {
  return node->name ? node->name : node->id;
}

char *sw_name_loosen(const char *text) {
  g_autofree char *folded = g_utf8_casefold(text, -1);
  char *loose = g_utf8_normalize(folded, -1, G_NORMALIZE_ALL), *end = loose;
  for (const char *c = loose; *c; c++) {
    if (*c != '_' && !g_ascii_isspace(*c))
      *end++ = *c;
    else if (end > loose && end[-1] != ' ')
      *end++ = ' ';
  }
  *end = '\0';
  return g_strchomp(loose);
}

static gint look_up(GHashTable *table, const char *text) {
  return GPOINTER_TO_INT(g_hash_table_lookup(table, text)) - 1;
}

static void enter(GHashTable *table, char *text, gint node) {
  gint known = look_up(table, text);
  gint value = known == SW_NONE || known == node ? node : SW_AMBIGUOUS;
  g_hash_table_insert(table, text, GINT_TO_POINTER(value + 1));
}

void sw_node_index_update(SwNodeIndex *index) {
  g_hash_table_remove_all(index->labels);
  g_hash_table_remove_all(index->loose);
  for (guint i = 0; i < sw_plan_count(index->plan, SW_KIND_NODE); i++) {
    const SwNode *node = sw_plan_node(index->plan, i);
    enter(index->labels, g_strdup(label_of(node)), (gint)i);
    enter(index->loose, sw_name_loosen(node->id), (gint)i);
    if (node->name)
      enter(index->loose, sw_name_loosen(node->name), (gint)i);
  }
}

SwNodeIndex *sw_node_index_new(const SwPlan *plan) {
  SwNodeIndex *index = g_new(SwNodeIndex, 1);
  index->plan = plan;
  index->labels = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  index->loose = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  sw_node_index_update(index);
  return index;
}

void sw_node_index_free(SwNodeIndex *index) {
  g_hash_table_unref(index->labels);
  g_hash_table_unref(index->loose);
  g_free(index);
}

gint sw_node_index_by_label(const SwNodeIndex *index, const char *label) {
  return look_up(index->labels, label);
}

gint sw_node_index_loosely(const SwNodeIndex *index, const char *text) {
  g_autofree char *loose = sw_name_loosen(text);
  return look_up(index->loose, loose);
}

const char *sw_node_index_suggest(const SwNodeIndex *index, const char *text) {
  guint n_nodes = sw_plan_count(index->plan, SW_KIND_NODE);
  g_autofree const char **known = g_new0(const char *, 2 * n_nodes + 1);
  for (guint i = 0; i < n_nodes; i++) {
    known[i] = label_of(sw_plan_node(index->plan, i));
    known[n_nodes + i] = sw_plan_node(index->plan, i)->id;
  }
  return sw_suggest(text, known);
}

char *sw_node_index_namesakes(const SwNodeIndex *index, const char *text) {
  g_autofree char *wanted = sw_name_loosen(text);
  GString *ids = g_string_new(NULL);
  guint shown = 0;
  for (guint i = 0; i < sw_plan_count(index->plan, SW_KIND_NODE) && shown < NAMESAKES_SHOWN; i++) {
    const SwNode *node = sw_plan_node(index->plan, i);
    g_autofree char *label = sw_name_loosen(label_of(node)), *id = sw_name_loosen(node->id);
    if (!g_str_equal(label, wanted) && !g_str_equal(id, wanted))
      continue;
    g_autofree char *excerpt = sw_excerpt(node->id);
    g_string_append_printf(ids, "%s“%s”", shown++ > 0 ? ", " : "", excerpt);
  }
  return g_string_free(ids, FALSE);
}
