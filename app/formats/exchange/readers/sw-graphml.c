/* Reads GraphML, with yEd's labels and geometry. Nested graphs are flattened. */
#include "app/formats/exchange/intake/sw-xml.h"
#include "app/formats/exchange/readers/sw-graph.h"
#include "app/formats/exchange/readers/sw-readers.h"

#include <glib/gi18n.h>
#include <math.h>

/* Each default is applied to every item. */
#define MAX_DEFAULTS 64

typedef struct {
  const char *name, *domain, *fallback;
} Key;

typedef struct {
  SwIntake *intake;
  SwGraph *graph;
  GHashTable *keys; /* id -> name */
  GArray *defaults; /* Key */
  Key key;          /* being declared */
  char *data_key;
  gboolean directed, in_node, in_edge;
  guint n_hyperedges;
} GraphMl;

static void set(GraphMl *reader, const char *domain, const char *name, const char *value) {
  if (g_str_equal(domain, "node"))
    sw_graph_node_attribute(reader->graph, name, value);
  else
    sw_graph_link_attribute(reader->graph, name, value);
}

static void apply_defaults(GraphMl *reader, const char *domain) {
  for (guint i = 0; i < reader->defaults->len; i++) {
    const Key *key = &g_array_index(reader->defaults, Key, i);
    if (!key->domain || g_str_equal(key->domain, domain) || g_str_equal(key->domain, "all"))
      set(reader, domain, key->name, key->fallback);
  }
}

static void start_key(GraphMl *reader, SwXml *xml) {
  const char *id = sw_intake_keep(reader->intake, sw_xml_attribute(xml, "id"));
  const char *name = sw_intake_keep(reader->intake, sw_xml_attribute(xml, "attr.name"));
  reader->key =
      (Key){name ? name : id, sw_intake_keep(reader->intake, sw_xml_attribute(xml, "for"))};
  if (id && name)
    g_hash_table_insert(reader->keys, (gpointer)id, (gpointer)name);
}

static void start_edge(GraphMl *reader, SwXml *xml) {
  const char *stated = sw_xml_attribute(xml, "directed");
  gboolean directed = stated ? g_str_equal(stated, "true") : reader->directed;
  SwIntakeLink *link = sw_intake_add_link(reader->intake, sw_xml_attribute(xml, "source"),
                                          sw_xml_attribute(xml, "target"),
                                          directed ? SW_SENSE_ARC : SW_SENSE_TWO_WAY);
  /* NetworkX numbers only the edges between one pair of nodes. */
  const char *id = sw_xml_attribute(xml, "id");
  if (id && !sw_is_quantity(id))
    link->id = sw_intake_keep(reader->intake, id);
  reader->in_node = FALSE;
  reader->in_edge = TRUE;
  apply_defaults(reader, "edge");
}

static double geometry(SwXml *xml, const char *start, const char *size) {
  const char *from = sw_xml_attribute(xml, start), *extent = sw_xml_attribute(xml, size);
  double centre =
      from ? g_ascii_strtod(from, NULL) + (extent ? g_ascii_strtod(extent, NULL) / 2 : 0) : NAN;
  return isfinite(centre) ? centre : NAN;
}

static void start_cb(SwXml *xml, const char *name, gpointer data) {
  GraphMl *reader = data;
  SwIntake *intake = reader->intake;
  if (g_str_equal(name, "key")) {
    start_key(reader, xml);
  } else if (g_str_equal(name, "graph")) {
    reader->directed = g_strcmp0(sw_xml_attribute(xml, "edgedefault"), "directed") == 0;
    if (reader->in_node)
      sw_intake_node(intake, intake->nodes->len - 1)->is_group = TRUE;
  } else if (g_str_equal(name, "node")) {
    sw_intake_add_node(intake, sw_xml_attribute(xml, "id"));
    reader->in_node = TRUE;
    apply_defaults(reader, "node");
  } else if (g_str_equal(name, "edge")) {
    start_edge(reader, xml);
  } else if (g_str_equal(name, "hyperedge")) {
    reader->n_hyperedges++;
  } else if (g_str_equal(name, "data")) {
    g_free(reader->data_key);
    reader->data_key = g_strdup(sw_xml_attribute(xml, "key"));
  } else if (g_str_equal(name, "Geometry") && reader->in_node) {
    SwIntakeNode *node = sw_intake_node(intake, intake->nodes->len - 1);
    node->x = geometry(xml, "x", "width");
    node->y = geometry(xml, "y", "height");
  }
}

static void end_data(GraphMl *reader, SwXml *xml, const char *text) {
  const char *name = g_hash_table_lookup(reader->keys, reader->data_key);
  if (!name)
    name = reader->data_key;
  if (sw_xml_in(xml, "node") && reader->in_node)
    set(reader, "node", name, text);
  else if (sw_xml_in(xml, "edge"))
    set(reader, "edge", name, text);
  else if (sw_xml_in(xml, "graph"))
    sw_graph_attribute(reader->graph, name, text);
}

static void end_cb(SwXml *xml, const char *name, char *text, gpointer data) {
  GraphMl *reader = data;
  SwIntake *intake = reader->intake;
  g_strstrip(text);
  if (g_str_equal(name, "data") && reader->data_key) {
    end_data(reader, xml, text);
  } else if (g_str_equal(name, "default") && reader->key.name && *text &&
             reader->defaults->len < MAX_DEFAULTS) {
    reader->key.fallback = sw_intake_excerpt(intake, text);
    g_array_append_val(reader->defaults, reader->key);
  } else if (g_str_equal(name, "node")) {
    reader->in_node = FALSE;
  } else if (reader->in_node && g_str_equal(name, "NodeLabel")) {
    SwIntakeNode *node = sw_intake_node(intake, intake->nodes->len - 1);
    if (!node->name)
      node->name = sw_intake_keep(intake, g_strdelimit(text, "\n", ' '));
  } else if (reader->in_edge && g_str_equal(name, "EdgeLabel")) {
    sw_graph_link_attribute(reader->graph, "label", text);
  } else if (g_str_equal(name, "edge")) {
    reader->in_edge = FALSE;
  }
}

static void read_graphml(SwIntake *intake, GBytes *text, const SwImportChoices *choices) {
  g_autoptr(GHashTable) keys = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GArray) defaults = g_array_new(FALSE, FALSE, sizeof(Key));
  GraphMl reader = {intake, sw_graph_new(intake), keys, defaults};
  sw_xml_parse(intake, text, &(SwXmlHandlers){start_cb, end_cb}, &reader);
  SW_NOTE_COUNT(
      intake->account, SW_NOTE_DROPPED, reader.n_hyperedges,
      ngettext("%u hyperedge was left out.", "%u hyperedges were left out.", reader.n_hyperedges));
  sw_graph_finish(reader.graph);
  g_free(reader.data_key);
}

static gboolean detect_graphml(const char *text) {
  g_autofree char *root = sw_xml_root(text);
  return g_strcmp0(root, "graphml") == 0;
}

const SwReader sw_graphml_reader = {"graphml", N_("GraphML"), detect_graphml, read_graphml};
