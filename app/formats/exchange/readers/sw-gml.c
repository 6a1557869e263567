/* Reads GML, as the Topology Zoo, TopoHub, NetworkX, igraph and yEd write it. */
#include "app/formats/exchange/readers/sw-graph.h"
#include "app/formats/exchange/readers/sw-readers.h"
#include "app/formats/exchange/readers/sw-tokens.h"

#include <glib/gi18n.h>
#include <libxml/HTMLparser.h>

typedef enum {
  IN_FILE,
  IN_GRAPH,
  IN_NODE,
  IN_NODE_GRAPHICS,
  IN_EDGE,
  IN_OTHER,
} Scope;

typedef struct {
  SwTokens tokens;
  SwIntake *intake;
  SwGraph *graph;
  gboolean directed;
  guint n_graphs;
  char *first_pos; /* NetworkX writes a pair as the same key twice */
} Gml;

/* The character of an entity's name or number, or 0. */
static gunichar entity(const char *name) {
  if (*name != '#') {
    const htmlEntityDesc *known = htmlEntityLookup((const xmlChar *)name);
    return known ? known->value : 0;
  }
  gboolean hex = g_ascii_tolower(name[1]) == 'x';
  guint64 code = 0;
  g_ascii_string_to_unsigned(name + 1 + hex, hex ? 16 : 10, 1, 0x10ffff, &code, NULL);
  return g_unichar_validate((gunichar)code) ? (gunichar)code : 0;
}

static char *unescape(const char *text) {
  GString *plain = g_string_new(NULL);
  while (*text) {
    char name[12];
    gsize length = 0;
    while (*text == '&' && length < sizeof name - 1 && text[length + 1] &&
           text[length + 1] != ';') {
      name[length] = text[length + 1];
      length++;
    }
    name[length] = '\0';
    gunichar character = length > 0 && text[length + 1] == ';' ? entity(name) : 0;
    if (character)
      g_string_append_unichar(plain, character);
    else
      g_string_append_c(plain, *text);
    text += character ? length + 2 : 1;
  }
  return g_strstrip(g_string_free(plain, FALSE));
}

static gboolean is(const char *key, const char *name) {
  return g_ascii_strcasecmp(key, name) == 0;
}

static void set_node(Gml *gml, const char *key, const char *value) {
  if (is(key, "id")) {
    sw_intake_node(gml->intake, gml->intake->nodes->len - 1)->key =
        sw_intake_keep(gml->intake, value);
  } else if (is(key, "isGroup")) {
    sw_intake_node(gml->intake, gml->intake->nodes->len - 1)->is_group = g_str_equal(value, "1");
  } else if (is(key, "pos") && gml->first_pos) {
    sw_graph_node_position(gml->graph, gml->first_pos, value);
  } else if (is(key, "pos") && sw_is_quantity(value)) {
    gml->first_pos = g_strdup(value);
  } else {
    sw_graph_node_attribute(gml->graph, key, value);
  }
}

static void set_edge(Gml *gml, const char *key, const char *value) {
  SwIntakeLink *link = sw_intake_link(gml->intake, gml->intake->links->len - 1);
  if (is(key, "source"))
    link->from = sw_intake_keep(gml->intake, value);
  else if (is(key, "target"))
    link->to = sw_intake_keep(gml->intake, value);
  else
    sw_graph_link_attribute(gml->graph, key, value);
}

static void set(Gml *gml, Scope scope, const char *key) {
  g_autofree char *value = unescape(gml->tokens.word->str);
  if (scope == IN_GRAPH && is(key, "directed"))
    gml->directed = g_str_equal(value, "1");
  else if (scope == IN_GRAPH)
    sw_graph_attribute(gml->graph, key, value);
  else if (scope == IN_NODE || (scope == IN_NODE_GRAPHICS && (is(key, "x") || is(key, "y"))))
    set_node(gml, key, value);
  else if (scope == IN_EDGE)
    set_edge(gml, key, value);
}

static Scope enter(Gml *gml, Scope scope, const char *key) {
  if (scope == IN_FILE && is(key, "graph"))
    return gml->n_graphs++ == 0 ? IN_GRAPH : IN_OTHER;
  if (scope == IN_NODE && is(key, "graphics"))
    return IN_NODE_GRAPHICS;
  if (scope == IN_GRAPH && is(key, "node")) {
    sw_intake_add_node(gml->intake, NULL);
    g_clear_pointer(&gml->first_pos, g_free);
    return IN_NODE;
  }
  if (scope == IN_GRAPH && is(key, "edge")) {
    sw_intake_add_link(gml->intake, NULL, NULL, SW_SENSE_TWO_WAY);
    return IN_EDGE;
  }
  return IN_OTHER;
}

static void read_list(Gml *gml, Scope scope, guint depth) {
  SwTokens *tokens = &gml->tokens;
  while (sw_tokens_next(tokens) == SW_TOKEN_WORD) {
    g_autofree char *key = g_strdup(tokens->word->str);
    if (sw_tokens_next(tokens) == SW_TOKEN_WORD) {
      set(gml, scope, key);
    } else if (tokens->token == SW_TOKEN_OPEN) {
      Scope inner = enter(gml, scope, key);
      if (inner == IN_OTHER)
        sw_tokens_skip_list(tokens, depth + 1);
      else
        read_list(gml, inner, depth + 1);
    } else {
      sw_tokens_fail(tokens, SW_TOKEN_WORD);
    }
  }
  if (tokens->token != (scope == IN_FILE ? SW_TOKEN_END : SW_TOKEN_CLOSE))
    sw_tokens_fail(tokens, SW_TOKEN_WORD);
}

static void read_gml(SwIntake *intake, GBytes *text, const SwImportChoices *choices) {
  Gml gml = {sw_tokens_start(intake, g_bytes_get_data(text, NULL), "[]"), intake,
             sw_graph_new(intake)};
  read_list(&gml, IN_FILE, 0);
  for (guint i = 0; gml.directed && i < intake->links->len; i++)
    sw_intake_link(intake, i)->sense = SW_SENSE_ARC;
  if (gml.n_graphs > 1)
    sw_account_note(intake->account, SW_NOTE_DROPPED, _("Only the file’s first graph was read."));
  sw_graph_finish(gml.graph);
  sw_tokens_clear(&gml.tokens);
  g_free(gml.first_pos);
}

/* "graph [" may follow a few lines such as Creator and Version. */
static gboolean detect_gml(const char *text) {
  guint line = 0;
  for (int i = 0; i < 8 && *(text = sw_tokens_skip_blanks(text, &line)); i++) {
    if (g_ascii_strncasecmp(text, "graph", 5) == 0 &&
        *sw_tokens_skip_blanks(text + 5, &line) == '[')
      return TRUE;
    text += strcspn(text, "\r\n");
  }
  return FALSE;
}

const SwReader sw_gml_reader = {"gml", N_("GML"), detect_gml, read_gml};
