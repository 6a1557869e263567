/* The words by which people and tools head their columns. */
#include "app/formats/exchange/intake/sw-headings.h"

#include <glib/gi18n.h>

#define MAX_HEADING 80

static const struct {
  const char *name, *title, *words, *vague_words;
} meanings[SW_N_MEANINGS] = {
    [SW_MEANS_NOTHING] = {"none", N_("Not used"), ""},
    [SW_MEANS_ID] = {"id", N_("Id"),
                     " id uid key code nodeid siteid linkid edgeid demandid routeid requestid "
                     "serviceid ",
                     " node site link edge service request no nr index knoten nodo nud noeud "},
    [SW_MEANS_NAME] = {"name", N_("Name"), " name label nodename sitename nombre nom ",
                       " city cityname town location place pop stadt ort standort ciudad ville "},
    [SW_MEANS_LON] = {"lon", N_("Longitude"), " lon long lng longitude langengrad "},
    [SW_MEANS_LAT] = {"lat", N_("Latitude"), " lat latitude latitud breitengrad breite "},
    [SW_MEANS_X] = {"x", N_("x on a drawing"), " x xcoord xcoordinate xpos posx "},
    [SW_MEANS_Y] = {"y", N_("y on a drawing"), " y ycoord ycoordinate ypos posy "},
    [SW_MEANS_TYPE] = {"type", N_("Type of site"), " type nodetype sitetype "},
    [SW_MEANS_FROM] = {"from", N_("From"),
                       " from source src origin orig ingress start aend enda end1 node1 site1 "
                       "city1 nodea sitea citya anode asite von quelle origen desde origem origine "
                       "depart standorta ",
                       " a s u i "},
    [SW_MEANS_TO] = {"to", N_("To"),
                     " to target destination dest dst egress sink end bend zend endb endz end2 "
                     "node2 site2 city2 nodeb nodez siteb sitez cityb bnode znode bsite zsite "
                     "nach ziel destino hasta vers arrivee extremite standortb ",
                     " b z d t v j "},
    [SW_MEANS_KM] = {"km", N_("Length"),
                     " length len distance dist linklength fibrelength fiberlength spanlength "
                     "routelength linkdistance lange laenge entfernung distanz distancia "
                     "longueur faserlange streckenlange "},
    [SW_MEANS_DOWN] = {"down", N_("Out of service"), " down outofservice "},
    [SW_MEANS_RESERVED] = {"reserved", N_("Reserved slots"), " reserved reservedslots "},
    [SW_MEANS_RISKS] = {"risks", N_("Risk groups"),
                        " risks risk riskgroup riskgroups srlg srlgs srg "},
    [SW_MEANS_TRAFFIC] = {"gbps", N_("Traffic"),
                          " traffic bandwidth bw rate bitrate datarate linerate volume throughput "
                          "demandvalue pathbandwidth offeredtraffic trafficdemand verkehr "
                          "bandbreite datenrate trafico trafic debit ",
                          " demand size capacity speed load amount bedarf demanda demande capacite "
                          "kapazitat capacidad "},
    [SW_MEANS_SLOTS] = {"slots", N_("Slots"), " slots slot numslots nslots frequencyslots width "},
    [SW_MEANS_ONE_WAY] = {"one_way", N_("One-way"), " oneway unidirectional directed direction "},
    [SW_MEANS_TWO_WAY] = {"two_way", N_("Two-way"), " twoway bidirectional bidir duplex "},
    [SW_MEANS_PRIORITY] = {"priority", N_("Priority"),
                           " priority prio prioritat prioridad priorite "},
    [SW_MEANS_REVENUE] = {"revenue", N_("Revenue"), " revenue "},
    [SW_MEANS_PROTECTION] = {"protection", N_("Protection"), " protection protected schutz "},
    [SW_MEANS_PATHS] = {"paths", N_("Allowed paths"), " paths allowedpaths "},
    [SW_MEANS_PIN_LINKS] = {"pin_links", N_("Pinned path"), " pinlinks "},
    [SW_MEANS_PIN_SLOT] = {"pin_first_slot", N_("Pinned first slot"),
                           " pinfirstslot pinnedslot pinnedfirstslot "},
    [SW_MEANS_PIN_CORE] = {"pin_core", N_("Pinned core"), " pincore pinnedcore "},
    [SW_MEANS_BACKUP_LINKS] = {"backup_links", N_("Backup’s path"), " backuplinks "},
    [SW_MEANS_BACKUP_SLOT] = {"backup_first_slot", N_("Backup’s first slot"), " backupfirstslot "},
    [SW_MEANS_BACKUP_CORE] = {"backup_core", N_("Backup’s core"), " backupcore "},
    [SW_MEANS_QUANTITY] = {"quantity", N_("Quantity"), " quantity qty anzahl quantite cantidad "},
    [SW_MEANS_UNIT] = {"unit", N_("Unit"), "", " unit units einheit unite unidad "},
    [SW_MEANS_SETTING] = {"setting", N_("Setting"), " setting "},
    [SW_MEANS_VALUE] = {"value", N_("Value"), " value weight wert valor valeur "},
};

const char *sw_meaning_name(SwMeaning meaning) {
  return meanings[meaning].name;
}

const char *sw_meaning_title(SwMeaning meaning) {
  return _(meanings[meaning].title);
}

gboolean sw_word_in(const char *word, const char *list) {
  gsize length = strlen(word);
  if (length == 0 || *word == ' ')
    return FALSE;
  for (const char *at = list; at && (at = strstr(at, word)); at++)
    if (at[-1] == ' ' && at[length] == ' ')
      return TRUE;
  return FALSE;
}

static gboolean look_up(const char *word, SwHeading *heading) {
  for (SwMeaning meaning = SW_MEANS_ID; meaning < SW_N_MEANINGS; meaning++) {
    gboolean vague = sw_word_in(word, meanings[meaning].vague_words);
    if (vague || sw_word_in(word, meanings[meaning].words)) {
      heading->meaning = meaning;
      heading->vague = vague;
      return TRUE;
    }
  }
  return FALSE;
}

/* Lower-case ASCII, with a space at each break of a camelCase name. */
static char *simplify(const char *text) {
  g_autofree char *bare = g_utf8_normalize(text, -1, G_NORMALIZE_ALL);
  GString *simple = g_string_new(NULL);
  for (const char *c = bare; c && *c; c++) {
    if (c > bare && g_ascii_isupper(*c) && g_ascii_islower(c[-1]))
      g_string_append_c(simple, ' ');
    if ((guchar)*c < 0x80)
      g_string_append_c(simple, g_ascii_tolower(*c));
  }
  return g_string_free(simple, FALSE);
}

/* Cuts off what stands in brackets, and takes any unit from it. */
static void take_brackets(char *text, SwQuantity *unit) {
  char *open = strpbrk(text, "([");
  if (!open)
    return;
  *open++ = '\0';
  open[strcspn(open, ")],;")] = '\0';
  if (g_str_has_prefix(open, "in "))
    open += strlen("in ");
  if (!sw_unit_parse(open, unit) &&
      (sw_quantity_parse(open + (*open == 'x'), SW_DECIMAL_USUAL, unit) != SW_PARSED ||
       unit->value <= 0))
    *unit = (SwQuantity){0};
}

/* Drops the longest run of last words that spells a unit, as in "rate Gb s". */
static void take_last_unit(GPtrArray *words, SwQuantity *unit) {
  for (guint first = 0; first < words->len; first++) {
    g_autofree char *tail = g_strjoinv("", (char **)words->pdata + first);
    SwQuantity found;
    if ((tail[1] || (first > 0 && *tail == 'm')) && sw_unit_parse(tail, &found)) {
      *unit = found;
      g_ptr_array_set_size(words, (gint)first);
    }
  }
}

/* As in "Traffic 2030". */
static void drop_year(GPtrArray *words) {
  for (guint i = words->len; i > 1; i--)
    if (g_ascii_string_to_unsigned(words->pdata[i - 1], 10, 1990, 2099, NULL, NULL))
      g_ptr_array_remove_index(words, i - 1);
}

static char *join(const GPtrArray *words, const char *left_out) {
  GString *joined = g_string_new(NULL);
  for (guint i = 0; i < words->len; i++)
    if (!sw_word_in(words->pdata[i], left_out))
      g_string_append(joined, words->pdata[i]);
  return g_string_free(joined, FALSE);
}

static GPtrArray *split(char *text) {
  GPtrArray *words = g_ptr_array_new_null_terminated(0, NULL, TRUE);
  char *rest;
  g_strcanon(text, "abcdefghijklmnopqrstuvwxyz0123456789", ' ');
  for (char *word = strtok_r(text, " ", &rest); word; word = strtok_r(NULL, " ", &rest))
    g_ptr_array_add(words, word);
  return words;
}

static SwMeaning meaning_of_unit(SwDimension dimension) {
  static const SwMeaning by_dimension[] = {SW_MEANS_NOTHING, SW_MEANS_TRAFFIC, SW_MEANS_SLOTS,
                                           SW_MEANS_KM};
  return by_dimension[dimension];
}

SwHeading sw_heading_parse(const char *text) {
  static const char fillers[] = " node site city name id in of number deg degrees decimal total "
                                "required requested geogr geographic gps wgs84 ";
  SwHeading heading = {0};
  if (strnlen(text, MAX_HEADING) == MAX_HEADING)
    return heading;
  g_autofree char *simple = simplify(text);
  take_brackets(simple, &heading.unit);
  g_autoptr(GPtrArray) words = split(simple);
  g_autofree char *whole = join(words, NULL);
  if (!look_up(whole, &heading)) {
    drop_year(words);
    take_last_unit(words, &heading.unit);
    g_autofree char *plain = join(words, fillers);
    if (!look_up(plain, &heading) && heading.unit.dimension != SW_DIMENSION_NONE) {
      heading.meaning = meaning_of_unit(heading.unit.dimension);
      heading.vague = *plain != '\0';
    }
  }
  if (heading.meaning == SW_MEANS_VALUE && heading.unit.dimension != SW_DIMENSION_NONE)
    heading.meaning = meaning_of_unit(heading.unit.dimension);
  /* Spanish for both. */
  if (g_str_equal(whole, "longitud") && heading.unit.dimension == SW_DIMENSION_NONE)
    heading.meaning = SW_MEANS_LON;
  return heading;
}
