/* Gives meaning to a graph's attributes. */
#include "app/formats/exchange/readers/sw-graph.h"

#include "app/model/sw-suggest.h"

#include <glib/gi18n.h>
#include <math.h>

#define UNUSED_SHOWN 8

struct SwGraph {
  SwIntake *intake;
  GHashTable *headings; /* name -> SwHeading, as names repeat for every item */
  GPtrArray *unused;
  gboolean more_unused;
};

SwGraph *sw_graph_new(SwIntake *intake) {
  SwGraph *graph = g_new0(SwGraph, 1);
  graph->intake = intake;
  graph->headings = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, g_free);
  graph->unused = g_ptr_array_new_null_terminated(0, g_free, TRUE);
  return graph;
}

static void drop_frames(SwIntake *intake) {
  g_autoptr(GHashTable) ends = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint i = 0; i < intake->links->len; i++) {
    const SwIntakeLink *link = sw_intake_link(intake, i);
    g_hash_table_add(ends, (gpointer)(link->from ? link->from : ""));
    g_hash_table_add(ends, (gpointer)(link->to ? link->to : ""));
  }
  g_autofree gboolean *gone = g_new0(gboolean, intake->nodes->len + 1);
  guint n_gone = 0;
  for (guint i = 0; i < intake->nodes->len; i++) {
    const SwIntakeNode *node = sw_intake_node(intake, i);
    n_gone += gone[i] = node->is_group && node->key && !g_hash_table_contains(ends, node->key);
  }
  sw_intake_remove(intake->nodes, gone);
  SW_NOTE_COUNT(intake->account, SW_NOTE_DROPPED, n_gone,
                ngettext("%u frame around a group of nodes was left out.",
                         "%u frames around groups of nodes were left out.", n_gone));
}

void sw_graph_finish(SwGraph *graph) {
  if (graph->more_unused)
    g_ptr_array_add(graph->unused, g_strdup("…"));
  if (graph->unused->len > 0) {
    g_autofree char *names = g_strjoinv(", ", (char **)graph->unused->pdata);
    sw_account_note(graph->intake->account, SW_NOTE_DROPPED, _("Attributes that were not used: %s"),
                    names);
  }
  drop_frames(graph->intake);
  g_hash_table_unref(graph->headings);
  g_ptr_array_unref(graph->unused);
  g_free(graph);
}

static SwCell cell_for(SwGraph *graph, const char *name, const char *value) {
  SwHeading *heading = g_hash_table_lookup(graph->headings, name);
  if (!heading) {
    heading = g_new(SwHeading, 1);
    *heading = sw_heading_parse(name);
    g_hash_table_insert(graph->headings, g_strdup(name), heading);
  }
  return (SwCell){*heading, value, SW_DECIMAL_EITHER};
}

void sw_graph_leave_unused(SwGraph *graph, const char *name, const char *value) {
  if (graph->more_unused || !*value)
    return;
  g_autofree char *shown = sw_excerpt(name);
  if (g_ptr_array_find_with_equal_func(graph->unused, shown, g_str_equal, NULL))
    return;
  graph->more_unused = graph->unused->len == UNUSED_SHOWN;
  if (!graph->more_unused)
    g_ptr_array_add(graph->unused, g_steal_pointer(&shown));
}

static SwIntakeNode *last_node(const SwGraph *graph) {
  return sw_intake_node(graph->intake, graph->intake->nodes->len - 1);
}

void sw_graph_node_attribute(SwGraph *graph, const char *name, const char *value) {
  SwIntakeNode *node = last_node(graph);
  SwCell cell = cell_for(graph, name, value);
  SwMeaning meaning = cell.heading.meaning;
  if ((meaning == SW_MEANS_NAME && *value && !(node->name && cell.heading.vague)) ||
      (meaning >= SW_MEANS_LON && meaning <= SW_MEANS_Y))
    sw_node_set_value(graph->intake, node, &cell);
  else if (meaning != SW_MEANS_ID)
    sw_graph_leave_unused(graph, name, value);
}

void sw_graph_node_position(SwGraph *graph, const char *x, const char *y) {
  SwIntakeNode *node = last_node(graph);
  if (!isnan(node->lon))
    return;
  SwCell across = sw_plain_cell(SW_MEANS_LON, x), up = sw_plain_cell(SW_MEANS_LAT, y);
  sw_node_set_value(graph->intake, node, &across);
  sw_node_set_value(graph->intake, node, &up);
  graph->intake->degrees = SW_DEGREES_UNSURE;
  graph->intake->y_up = TRUE;
}

/* In a drawing, a link's label gives its length: "450 km". A bare "155m" may be a bit rate. */
static gboolean is_length(const char *label) {
  SwQuantity length;
  return sw_quantity_parse(label, SW_DECIMAL_USUAL, &length) == SW_PARSED &&
         length.dimension == SW_DIMENSION_KM &&
         !(g_str_has_suffix(label, "m") && !strpbrk(label, "kK"));
}

void sw_graph_link_attribute(SwGraph *graph, const char *name, const char *value) {
  SwIntakeLink *link = sw_intake_link(graph->intake, graph->intake->links->len - 1);
  SwCell cell = cell_for(graph, name, value);
  SwMeaning meaning = cell.heading.meaning;
  gboolean weight = meaning == SW_MEANS_VALUE && g_ascii_strcasecmp(name, "weight") == 0;
  gboolean unmeasured = isnan(link->length.amount.value);
  gboolean labelled =
      meaning == SW_MEANS_NAME && is_length(value) && (unmeasured || link->by_weight);
  if ((weight || (meaning == SW_MEANS_KM && cell.heading.vague)) &&
      !(unmeasured && sw_is_quantity(value)))
    meaning = SW_MEANS_NOTHING;
  else if (weight || labelled)
    meaning = cell.heading.meaning = SW_MEANS_KM;

  if (meaning == SW_MEANS_KM && !sw_is_blank(value))
    link->by_weight = weight;
  if (meaning >= SW_MEANS_KM && meaning <= SW_MEANS_RISKS)
    sw_link_set_value(graph->intake, link, &cell);
  else if (meaning != SW_MEANS_ID && meaning != SW_MEANS_FROM && meaning != SW_MEANS_TO)
    sw_graph_leave_unused(graph, name, value);
}

void sw_graph_attribute(SwGraph *graph, const char *name, const char *value) {
  if (*value && cell_for(graph, name, value).heading.meaning == SW_MEANS_NAME &&
      !graph->intake->name)
    graph->intake->name = sw_intake_keep(graph->intake, value);
  else if (g_ascii_strcasecmp(name, "description") == 0)
    graph->intake->description = sw_intake_keep(graph->intake, value);
}
