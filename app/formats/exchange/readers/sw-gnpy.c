/* Reads GNPy's JSON. In a network, each ROADM is a node and each chain of fibres and amplifiers an
 * arc. Services name the nodes by their transceivers. */
#include "app/formats/exchange/readers/sw-foreign-json.h"
#include "app/formats/exchange/readers/sw-readers.h"
#include "app/model/sw-suggest.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_ELEMENTS 250000

typedef struct Element Element;
struct Element {
  const char *uid;
  JsonNode *node;
  gboolean roadm, transceiver, walked;
  double km;
  Element *next;     /* along a chain */
  Element *attached; /* a ROADM's first transceiver, or a transceiver's ROADM */
  const char *key;   /* of its node, if it is a site */
};

typedef struct {
  Element *from, *to;
} Connection;

/* "trx Brest" and "roadm Brest" are both at Brest. */
static const char *site_of(const char *uid) {
  static const char *const prefixes[] = {"trx", "roadm"};
  for (guint i = 0; uid && i < G_N_ELEMENTS(prefixes); i++) {
    gsize length = strlen(prefixes[i]);
    if (g_ascii_strncasecmp(uid, prefixes[i], length) == 0 && uid[length] &&
        strchr(" _-:", uid[length]) && uid[length + 1])
      return uid + length + 1;
  }
  return uid;
}

/* YANG writes decimals as text. */
static double number(SwJson *json, JsonNode *node, double least, double fallback) {
  SwQuantity quantity;
  if (node && JSON_NODE_HOLDS_VALUE(node) && json_node_get_value_type(node) == G_TYPE_STRING &&
      sw_quantity_parse(json_node_get_string(node), SW_DECIMAL_EITHER, &quantity) == SW_PARSED)
    return quantity.value;
  return sw_json_number(json, node, least, G_MAXDOUBLE, fallback);
}

static double fibre_km(SwJson *json, JsonNode *element) {
  static const char *const units[] = {"km", "m", NULL};
  JsonNode *params = sw_json_require(json, element, "params");
  double length = number(json, sw_json_require(json, params, "length"), 0, 0);
  return sw_json_choice(json, sw_json_member(params, "length_units"), units, 0) ? length / 1000
                                                                                : length;
}

static void read_element(SwJson *json, JsonNode *node, Element *element, GHashTable *by_uid) {
  sw_json_object(json, node, NULL);
  const char *type = sw_json_text(json, sw_json_require(json, node, "type"), "");
  element->node = node;
  element->uid = sw_json_text(json, sw_json_require(json, node, "uid"), "");
  element->roadm = g_str_equal(type, "Roadm");
  element->transceiver = g_str_equal(type, "Transceiver");
  if (g_str_has_suffix(type, "Fiber"))
    element->km = fibre_km(json, node);
  if (!g_hash_table_insert(by_uid, (gpointer)element->uid, element))
    sw_json_fail(json, node, _("An earlier element has the same uid. Give each its own."));
}

static Element *find_element(SwIntake *intake, SwJson *json, JsonNode *uid, GHashTable *by_uid) {
  const char *text = sw_json_text(json, uid, NULL);
  Element *element = text ? g_hash_table_lookup(by_uid, text) : NULL;
  if (text && !element) {
    g_autofree const char **uids = (const char **)g_hash_table_get_keys_as_array(by_uid, NULL);
    const char *near = sw_suggest(text, uids);
    if (near)
      sw_json_fail(json, uid, _("There is no element “%s”. Did you mean “%s”?"),
                   sw_intake_excerpt(intake, text), sw_intake_excerpt(intake, near));
    sw_json_fail(json, uid, _("There is no element “%s”."), sw_intake_excerpt(intake, text));
  }
  return element;
}

static gboolean is_terminal(const Element *element) {
  return element->roadm || element->transceiver;
}

/* Returns the connections that start a chain. */
static GArray *connect_elements(SwIntake *intake, SwJson *json, JsonNode *list,
                                GHashTable *by_uid) {
  GArray *starts = g_array_new(FALSE, FALSE, sizeof(Connection));
  for (guint i = 0, n = sw_json_length(json, list); sw_json_next_entry(intake, json, i, n); i++) {
    JsonNode *item = sw_json_element(list, i);
    sw_json_object(json, item, NULL);
    Element *from = find_element(intake, json, sw_json_require(json, item, "from_node"), by_uid);
    Element *to = find_element(intake, json, sw_json_require(json, item, "to_node"), by_uid);
    if (!from || !to)
      break;
    if (is_terminal(from) && is_terminal(to) && from->roadm != to->roadm) {
      from->attached = from->attached ? from->attached : to;
      to->attached = to->attached ? to->attached : from;
    } else if (is_terminal(from)) {
      g_array_append_vals(starts, &(Connection){from, to}, 1);
    } else if (!from->next || from->next == to) {
      from->next = to;
    } else {
      sw_json_fail(json, item, _("“%s” leads to two elements, which only a ROADM may."),
                   sw_intake_excerpt(intake, from->uid));
    }
  }
  return starts;
}

static void add_site(SwIntake *intake, SwJson *json, Element *element, GHashTable *keys) {
  const char *key = site_of((element->attached ? element->attached : element)->uid);
  element->key = g_hash_table_add(keys, (gpointer)key) ? key : element->uid;
  SwIntakeNode *node = sw_intake_add_node(intake, element->key);
  JsonNode *location = sw_json_member(sw_json_member(element->node, "metadata"), "location");
  g_autofree char *city = sw_json_dup_scalar(sw_json_member(location, "city"));
  node->name = sw_intake_keep(intake, city);
  node->lon = number(json, sw_json_member(location, "longitude"), -G_MAXDOUBLE, NAN);
  node->lat = number(json, sw_json_member(location, "latitude"), -G_MAXDOUBLE, NAN);
}

static const char *key_of(const Element *terminal) {
  return terminal->key ? terminal->key : terminal->attached->key;
}

/* The number of elements in the chain, or -1 if it leads nowhere. */
static gint walk(SwIntake *intake, Connection start) {
  double km = 0;
  gint length = 0;
  Element *at = start.to;
  for (; at && !is_terminal(at) && !at->walked; at = at->next, length++) {
    at->walked = TRUE;
    km += at->km;
  }
  if (!at || !is_terminal(at))
    return -1;
  /* With no fibre between them, two ROADMs stand in one building. */
  sw_intake_add_link(intake, key_of(start.from), key_of(at), SW_SENSE_ARC)->length.amount =
      (SwQuantity){fmax(round(km * 1e6) / 1e6, 0.001), SW_DIMENSION_KM};
  return length;
}

static void add_links(SwIntake *intake, const GArray *starts) {
  guint chains = 0, broken = 0;
  for (guint i = 0; i < starts->len && sw_intake_ok(intake); i++) {
    gint length = walk(intake, g_array_index(starts, Connection, i));
    chains += length > 1;
    broken += length < 0;
  }
  SW_NOTE_COUNT(intake->account, SW_NOTE_READ, chains,
                ngettext("%u chain of fibres and amplifiers became an arc of the summed length.",
                         "%u chains of fibres and amplifiers became arcs of the summed length.",
                         chains));
  SW_NOTE_COUNT(intake->account, SW_NOTE_DROPPED, broken,
                ngettext("%u chain of fibres reaches no site, and was left out.",
                         "%u chains of fibres reach no site, and were left out.", broken));
  sw_account_note(intake->account, SW_NOTE_DROPPED,
                  _("The settings of fibres, amplifiers and ROADMs were left out."));
}

static void read_topology(SwIntake *intake, SwJson *json, JsonNode *root) {
  JsonNode *list = sw_json_unwrap(root, "elements");
  guint n = sw_json_length(json, list);
  g_autofree Element *elements = g_new0(Element, n + 1);
  g_autoptr(GHashTable) by_uid = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GHashTable) keys = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint i = 0; sw_json_next_entry(intake, json, i, n); i++)
    read_element(json, sw_json_element(list, i), &elements[i], by_uid);
  g_autoptr(GArray) starts =
      connect_elements(intake, json, sw_json_unwrap(root, "connections"), by_uid);
  for (guint i = 0; sw_json_next_entry(intake, json, i, n); i++)
    if (elements[i].roadm || (elements[i].transceiver && !elements[i].attached))
      add_site(intake, json, &elements[i], keys);
  if (!sw_json_failed(json))
    add_links(intake, starts);
  intake->name =
      sw_intake_keep(intake, sw_json_text(json, sw_json_unwrap(root, "network_name"), ""));
  intake->y_up = TRUE;
}

/* Nodes and arcs, counted in the text: its tree would take twenty times the memory. */
typedef struct {
  GHashTable *roadms, *transceivers; /* uids */
  guint n_arcs;
} Census;

static void count_element(const char *uid, const char *type, gpointer data) {
  Census *census = data;
  if (g_str_equal(type, "Roadm"))
    g_hash_table_add(census->roadms, g_strdup(uid));
  else if (g_str_equal(type, "Transceiver"))
    g_hash_table_add(census->transceivers, g_strdup(uid));
}

static void count_connection(const char *from, const char *to, gpointer data) {
  Census *census = data;
  census->n_arcs += g_hash_table_contains(census->roadms, from) &&
                    !g_hash_table_contains(census->transceivers, to);
}

static gboolean is_within_limits(SwIntake *intake, const char *text) {
  g_autoptr(GHashTable) roadms = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  g_autoptr(GHashTable) transceivers = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  Census census = {roadms, transceivers};
  sw_json_scan_pairs(text, &(SwJsonPairs){{"uid", "type"}, count_element, &census});
  if (g_hash_table_size(roadms) > SW_MAX_NODES) {
    sw_intake_refuse_count(intake, SW_KIND_NODE);
    return FALSE;
  }
  sw_json_scan_pairs(text, &(SwJsonPairs){{"from_node", "to_node"}, count_connection, &census});
  if (census.n_arcs > SW_MAX_LINK_RECORDS)
    sw_intake_refuse_count(intake, SW_KIND_LINK);
  return census.n_arcs <= SW_MAX_LINK_RECORDS;
}

static void read_network(SwIntake *intake, GBytes *text, const SwImportChoices *choices) {
  static const SwJsonLimit limits[] = {
      {"elements", MAX_ELEMENTS}, {"connections", 2 * MAX_ELEMENTS}, {NULL}};
  if (is_within_limits(intake, g_bytes_get_data(text, NULL)))
    sw_json_read_intake(intake, text, limits, read_topology);
}

static gboolean detect_network(const char *text) {
  return sw_json_mentions(text, "elements") && sw_json_mentions(text, "uid");
}

const SwReader sw_gnpy_network_reader = {"gnpy-network", N_("GNPy network"), detect_network,
                                         read_network};

static void read_request(SwIntake *intake, SwJson *json, JsonNode *request) {
  sw_json_object(json, request, NULL);
  const char *from = sw_json_text(json, sw_json_require(json, request, "source"), NULL);
  const char *to = sw_json_text(json, sw_json_require(json, request, "destination"), NULL);
  gboolean two_way = sw_json_boolean(json, sw_json_member(request, "bidirectional"), FALSE);
  SwIntakeDemand *demand = sw_intake_add_demand(intake, site_of(from), site_of(to),
                                                two_way ? SW_SENSE_TWO_WAY : SW_SENSE_ONE_WAY);
  g_autofree char *id = sw_json_dup_scalar(sw_json_member(request, "request-id"));
  demand->id = sw_intake_keep(intake, id);
  JsonNode *te = sw_json_member(sw_json_member(request, "path-constraints"), "te-bandwidth");
  double gbps = number(json, sw_json_member(te, "path_bandwidth"), 0, 0) / 1e9;
  demand->size.amount = (SwQuantity){gbps != 0 ? gbps : NAN, SW_DIMENSION_GBPS};
  if (sw_json_member(request, "explicit-route-objects"))
    sw_account_note(intake->account, SW_NOTE_DROPPED,
                    _("The requests’ routes were left out, as solving finds new ones."));
}

static void read_requests(SwIntake *intake, SwJson *json, JsonNode *root) {
  JsonNode *list = sw_json_unwrap(root, "path-request");
  for (guint i = 0, n = sw_json_length(json, list); sw_json_next_entry(intake, json, i, n); i++)
    read_request(intake, json, sw_json_element(list, i));
  guint disjoint = sw_json_length(json, sw_json_unwrap(root, "synchronization"));
  sw_account_note(intake->account, SW_NOTE_DROPPED,
                  _("The requests’ transceivers, spacing, power and slots were left out. The "
                    "plan’s modes give each its width."));
  SW_NOTE_COUNT(intake->account, SW_NOTE_DROPPED, disjoint,
                ngettext("%u rule that keeps requests disjoint was left out.",
                         "%u rules that keep requests disjoint were left out.", disjoint));
}

static void read_services(SwIntake *intake, GBytes *text, const SwImportChoices *choices) {
  static const SwJsonLimit limits[] = {{"path-request", SW_MAX_DEMANDS}, {NULL}};
  sw_json_read_intake(intake, text, limits, read_requests);
}

static gboolean detect_services(const char *text) {
  return sw_json_mentions(text, "path-request");
}

const SwReader sw_gnpy_services_reader = {"gnpy-services", N_("GNPy services"), detect_services,
                                          read_services};
