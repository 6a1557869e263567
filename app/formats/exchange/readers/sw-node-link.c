/* Reads NetworkX's node-link JSON, with TopoHub's demands. */
#include "app/formats/exchange/readers/sw-foreign-json.h"
#include "app/formats/exchange/readers/sw-graph.h"
#include "app/formats/exchange/readers/sw-readers.h"

#include <glib/gi18n.h>

typedef void (*SetAttribute)(SwGraph *graph, const char *name, const char *value);

static gboolean iterate(JsonObjectIter *members, JsonNode *node) {
  gboolean is_object = node && JSON_NODE_HOLDS_OBJECT(node);
  if (is_object)
    json_object_iter_init_ordered(members, json_node_get_object(node));
  return is_object;
}

static void read_attributes(SwGraph *graph, JsonNode *item, SetAttribute set) {
  JsonObjectIter members;
  const char *name;
  JsonNode *value;
  if (!iterate(&members, item))
    return;
  while (json_object_iter_next_ordered(&members, &name, &value)) {
    g_autofree char *text = JSON_NODE_HOLDS_VALUE(value) ? sw_json_dup_scalar(value) : NULL;
    if (text)
      set(graph, name, g_strstrip(text));
    else if (g_str_equal(name, "attributes")) /* Graphology's */
      read_attributes(graph, value, set);
    else if (set != sw_graph_attribute && !JSON_NODE_HOLDS_NULL(value) &&
             !sw_word_in(name, " id pos source target "))
      sw_graph_leave_unused(graph, name, name);
  }
}

static void read_node(SwIntake *intake, SwJson *json, SwGraph *graph, JsonNode *item) {
  if (!sw_json_object(json, item, NULL))
    return;
  /* D3's older files have no ids, and refer to nodes by their place in the list. */
  g_autofree char *id = sw_json_dup_scalar(sw_json_member(item, "id"));
  if (!id)
    id = sw_json_dup_scalar(sw_json_member(item, "key"));
  if (!id)
    id = g_strdup_printf("%u", intake->nodes->len);
  sw_intake_add_node(intake, id);
  read_attributes(graph, item, sw_graph_node_attribute);
  JsonNode *pos = sw_json_member(item, "pos");
  if (pos && JSON_NODE_HOLDS_ARRAY(pos) && sw_json_length(json, pos) >= 2) {
    g_autofree char *x = sw_json_dup_scalar(sw_json_element(pos, 0));
    g_autofree char *y = sw_json_dup_scalar(sw_json_element(pos, 1));
    sw_graph_node_position(graph, x, y);
  }
}

static void read_link(SwIntake *intake, SwJson *json, SwGraph *graph, JsonNode *item,
                      SwSense sense) {
  if (!sw_json_object(json, item, NULL))
    return;
  g_autofree char *from = sw_json_dup_scalar(sw_json_require(json, item, "source"));
  g_autofree char *to = sw_json_dup_scalar(sw_json_require(json, item, "target"));
  sw_intake_add_link(intake, from, to, sense);
  read_attributes(graph, item, sw_graph_link_attribute);
}

/* {"source": "A", "target": "B", "gbps": 100}, with any of a table's headings. */
static void read_demand(SwIntake *intake, SwJson *json, JsonNode *item) {
  JsonObjectIter members;
  const char *name;
  JsonNode *value;
  if (!sw_json_object(json, item, NULL) || !iterate(&members, item))
    return;
  SwIntakeDemand *demand = sw_intake_add_demand(intake, NULL, NULL, SW_SENSE_UNSTATED);
  while (json_object_iter_next_ordered(&members, &name, &value)) {
    g_autofree char *text = JSON_NODE_HOLDS_VALUE(value) ? sw_json_dup_scalar(value) : NULL;
    SwCell cell = {sw_heading_parse(name), text, SW_DECIMAL_EITHER};
    if (cell.heading.meaning == SW_MEANS_VALUE)
      cell.heading.meaning = SW_MEANS_TRAFFIC;
    if (cell.heading.meaning == SW_MEANS_FROM && !cell.heading.vague)
      demand->from = sw_intake_keep(intake, text);
    else if (cell.heading.meaning == SW_MEANS_TO && !cell.heading.vague)
      demand->to = sw_intake_keep(intake, text);
    else
      sw_demand_set_value(intake, demand, &cell);
  }
}

/* A list, or TopoHub's {"source": {"target": traffic}}. */
static void read_demands(SwIntake *intake, SwJson *json, JsonNode *demands) {
  JsonObjectIter sources, targets;
  const char *from, *to;
  JsonNode *row, *traffic;
  guint n_listed = demands && JSON_NODE_HOLDS_ARRAY(demands) ? sw_json_length(json, demands) : 0;
  for (guint i = 0; sw_json_next_entry(intake, json, i, n_listed); i++)
    read_demand(intake, json, sw_json_element(demands, i));
  if (!iterate(&sources, demands))
    return;
  while (json_object_iter_next_ordered(&sources, &from, &row)) {
    if (!sw_json_object(json, row, NULL) || !iterate(&targets, row))
      return;
    while (json_object_iter_next_ordered(&targets, &to, &traffic) && sw_intake_ok(intake)) {
      intake->place.number = intake->demands->len + 1;
      sw_intake_add_demand(intake, from, to, SW_SENSE_UNSTATED)->size.amount.value =
          sw_json_number(json, traffic, 0, G_MAXDOUBLE, 0);
    }
  }
}

static void read_root(SwIntake *intake, SwJson *json, JsonNode *root) {
  SwGraph *graph = sw_graph_new(intake);
  JsonNode *nodes = sw_json_require(json, root, "nodes"), *links = sw_json_member(root, "links");
  JsonNode *directed = sw_json_member(root, "directed"), *whole = sw_json_member(root, "graph");
  if (!links)
    links = sw_json_require(json, root, "edges");
  SwSense sense = !directed                                ? SW_SENSE_UNSTATED
                  : sw_json_boolean(json, directed, FALSE) ? SW_SENSE_ARC
                                                           : SW_SENSE_TWO_WAY;
  for (guint i = 0, n = sw_json_length(json, nodes); sw_json_next_entry(intake, json, i, n); i++)
    read_node(intake, json, graph, sw_json_element(nodes, i));
  for (guint i = 0, n = sw_json_length(json, links); sw_json_next_entry(intake, json, i, n); i++)
    read_link(intake, json, graph, sw_json_element(links, i), sense);
  read_attributes(graph, whole, sw_graph_attribute);
  read_demands(intake, json, sw_json_member(whole, "demands"));
  read_demands(intake, json, sw_json_member(root, "demands"));
  sw_graph_finish(graph);
}

/* The entries of TopoHub's demands, counted in the text so that too many never become a tree. */
static guint count_traffic(const char *text) {
  static const char key[] = "\"demands\"";
  const char *at = strstr(text, key);
  for (; at; at = strstr(at, key)) {
    at += strlen(key);
    at += strspn(at, " \t\r\n:");
    if (*at == '{')
      break;
  }
  guint count = 0, depth = 0;
  for (gboolean quoted = FALSE; at && *at; at++) {
    if (quoted && *at == '\\' && at[1])
      at++;
    else if (*at == '"')
      quoted = !quoted;
    else if (!quoted && *at == '{')
      depth++;
    else if (!quoted && *at == '}' && --depth == 0)
      break;
    else
      count += !quoted && *at == ':' && depth == 2;
  }
  return count;
}

static void read_node_link(SwIntake *intake, GBytes *text, const SwImportChoices *choices) {
  static const SwJsonLimit limits[] = {{"nodes", SW_MAX_NODES},
                                       {"links", SW_MAX_LINK_RECORDS},
                                       {"edges", SW_MAX_LINK_RECORDS},
                                       {"demands", SW_MAX_DEMANDS},
                                       {NULL}};
  if (count_traffic(g_bytes_get_data(text, NULL)) > SW_MAX_DEMANDS)
    sw_intake_refuse_count(intake, SW_KIND_DEMAND);
  else
    sw_json_read_intake(intake, text, limits, read_root);
}

static gboolean detect_node_link(const char *text) {
  return sw_json_mentions(text, "nodes") &&
         (sw_json_mentions(text, "source") || sw_json_mentions(text, "directed"));
}

const SwReader sw_node_link_reader = {"node-link", N_("Node-link JSON"), detect_node_link,
                                      read_node_link};
