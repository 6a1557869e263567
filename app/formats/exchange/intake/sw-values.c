/* Reads the values of records' fields. */
#include "app/formats/exchange/intake/sw-values.h"

#include "app/formats/exchange/intake/sw-csv-writer.h"
#include "app/model/sw-names.h"

#include <glib/gi18n.h>
#include <math.h>

gboolean sw_is_one_of(const char *text, const char *words) {
  char word[20];
  if (!text || g_strlcpy(word, text, sizeof word) >= sizeof word)
    return FALSE;
  for (char *c = word; *c; c++)
    *c = *c == ' ' || *c == '_' ? '-' : g_ascii_tolower(*c);
  return sw_word_in(word, words);
}

gboolean sw_is_blank(const char *text) {
  return !text || !*text ||
         (!g_ascii_isdigit(*text) && sw_is_one_of(text, " - -- – — ? n/a #n/a na nan null none "));
}

/* `example` is not translated. */
static void fail_value(SwIntake *intake, const SwCell *cell, const char *example) {
  if (g_strcmp0(cell->text, SW_UNSAVED_FORMULA) == 0)
    sw_intake_fail(intake, _("A formula was saved without its value. Open the workbook in a "
                             "spreadsheet, and save it again."));
  sw_intake_fail(intake, _("“%s” cannot be read for “%s”. Write it as in %s."),
                 sw_intake_excerpt(intake, cell->text), sw_meaning_title(cell->heading.meaning),
                 example);
}

static gboolean read_quantity(SwIntake *intake, const SwCell *cell, SwQuantity *quantity) {
  SwParsed parsed = sw_quantity_parse(cell->text, cell->decimal, quantity);
  intake->account->ambiguous_marks |= parsed == SW_PARSED_AMBIGUOUS;
  if (parsed == SW_PARSED_AMBIGUOUS)
    sw_intake_ask(intake, "--decimal point|comma",
                  _("The mark in “%s” may be a decimal mark or a separator of thousands. Say which "
                    "the decimal mark is."),
                  sw_intake_excerpt(intake, cell->text));
  return parsed == SW_PARSED;
}

static double read_number(SwIntake *intake, const SwCell *cell) {
  SwQuantity number = {0};
  if (!read_quantity(intake, cell, &number) || number.dimension != SW_DIMENSION_NONE)
    fail_value(intake, cell, "2");
  return number.value;
}

gint sw_cell_read_count(SwIntake *intake, const SwCell *cell) {
  double number = read_number(intake, cell);
  if (number >= 0 && number < SW_MAX_SLOTS && number == floor(number))
    return (gint)number;
  fail_value(intake, cell, "0, 1, 2");
  return SW_NONE;
}

void sw_cell_set_unit(SwIntake *intake, SwCell *cell, const char *unit) {
  if (!sw_is_blank(unit) && !sw_unit_parse(unit, &cell->heading.unit))
    fail_value(intake, &(SwCell){{SW_MEANS_UNIT}, unit}, "km, Mb/s, Gb/s");
}

static gboolean is_yes(const char *text) {
  return sw_is_one_of(text, " true yes y 1 x ja wahr si sí oui vrai verdadero ");
}

static gboolean is_no(const char *text) {
  return sw_is_one_of(text, " false no n 0 nein falsch non faux falso ");
}

static gboolean read_flag(SwIntake *intake, const SwCell *cell) {
  if (!is_yes(cell->text) && !is_no(cell->text))
    fail_value(intake, cell, "yes, no");
  return is_yes(cell->text);
}

/* Reads one item, and returns the separator that ends it, or 0 at the end of the text. */
static char next_item(const char **text, GString *item) {
  g_string_truncate(item, 0);
  const char *c = *text;
  gsize solid = 0;
  for (; *c && *c != SW_ITEM_SEPARATOR && *c != SW_PATH_SEPARATOR; c++) {
    gboolean escaped = *c == '\\' && c[1];
    c += escaped;
    if (escaped || *c != ' ' || item->len > 0)
      g_string_append_c(item, *c);
    if (escaped || *c != ' ')
      solid = item->len;
  }
  g_string_truncate(item, solid);
  *text = c + (*c != '\0');
  return *c;
}

static GStrv next_path(const char **text) {
  g_autoptr(GStrvBuilder) path = g_strv_builder_new();
  g_autoptr(GString) item = g_string_new(NULL);
  for (char end = SW_ITEM_SEPARATOR; end == SW_ITEM_SEPARATOR;) {
    end = next_item(text, item);
    if (item->len > 0)
      g_strv_builder_add(path, item->str);
  }
  return g_strv_builder_end(path);
}

static void read_coordinate(SwIntake *intake, const SwCell *cell, double *coordinate) {
  if (!sw_degrees_parse(sw_csv_unguard(cell->text), coordinate))
    fail_value(intake, cell, "48.85");
}

void sw_node_set_value(SwIntake *intake, SwIntakeNode *node, const SwCell *cell) {
  SwMeaning meaning = cell->heading.meaning;
  double *coordinates[] = {&node->lon, &node->lat, &node->x, &node->y};
  if (meaning == SW_MEANS_ID)
    node->key = sw_intake_keep(intake, cell->text);
  else if (meaning == SW_MEANS_NAME)
    node->name = sw_intake_keep(intake, cell->text);
  else if (meaning == SW_MEANS_TYPE)
    node->in_line = sw_is_one_of(cell->text, " ila ola amplifier amp edfa fused splice ");
  else if (meaning >= SW_MEANS_LON && meaning <= SW_MEANS_Y && !sw_is_blank(cell->text))
    read_coordinate(intake, cell, coordinates[meaning - SW_MEANS_LON]);
}

static void read_length(SwIntake *intake, const SwCell *cell, SwMeasure *length) {
  SwQuantity *amount = &length->amount;
  if (!read_quantity(intake, cell, amount) ||
      (amount->dimension != SW_DIMENSION_NONE && amount->dimension != SW_DIMENSION_KM))
    fail_value(intake, cell, "80, 80 km");
  if (cell->heading.unit.dimension == SW_DIMENSION_KM)
    length->unit = cell->heading.unit;
}

static gboolean parse_range(const char *text, SwRange *range) {
  char *end;
  guint64 first = g_ascii_strtoull(text, &end, 10), last = first;
  if (*end) {
    const char *rest = end + strspn(end, " .-–");
    if (!g_ascii_isdigit(*rest))
      return FALSE;
    last = g_ascii_strtoull(rest, &end, 10);
  }
  *range = (SwRange){(guint)first, (guint)last};
  return g_ascii_isdigit(*text) && !*end && first <= last && last < SW_MAX_SLOTS;
}

static void read_link_list(SwIntake *intake, SwIntakeLink *link, const SwCell *cell) {
  g_autoptr(GString) item = g_string_new(NULL);
  for (const char *text = cell->text; text && *text && sw_intake_ok(intake);) {
    next_item(&text, item);
    SwRange range;
    if (item->len == 0)
      continue;
    if (cell->heading.meaning == SW_MEANS_RISKS) {
      sw_intake_add_risk(link, sw_intake_keep(intake, item->str));
    } else if (parse_range(item->str, &range)) {
      if (!link->reserved)
        link->reserved = g_array_new(FALSE, FALSE, sizeof(SwRange));
      g_array_append_val(link->reserved, range);
    } else {
      fail_value(intake, cell, "4..7;20..23");
    }
  }
}

void sw_link_set_value(SwIntake *intake, SwIntakeLink *link, const SwCell *cell) {
  SwMeaning meaning = cell->heading.meaning;
  if (meaning == SW_MEANS_ID)
    link->id = sw_intake_keep(intake, cell->text);
  else if (sw_is_blank(cell->text))
    return;
  else if (meaning == SW_MEANS_KM)
    read_length(intake, cell, &link->length);
  else if (meaning == SW_MEANS_DOWN)
    link->down = read_flag(intake, cell);
  else if (meaning == SW_MEANS_RESERVED || meaning == SW_MEANS_RISKS)
    read_link_list(intake, link, cell);
}

static void read_size(SwIntake *intake, const SwCell *cell, SwMeasure *size) {
  SwQuantity amount = {0};
  gboolean in_slots =
      cell->heading.meaning == SW_MEANS_SLOTS || cell->heading.unit.dimension == SW_DIMENSION_SLOTS;
  if (!read_quantity(intake, cell, &amount) || amount.dimension == SW_DIMENSION_KM)
    fail_value(intake, cell, in_slots ? "4" : "100, 100G, 1.2 Tb/s");
  if (in_slots && amount.dimension == SW_DIMENSION_NONE)
    amount.dimension = SW_DIMENSION_SLOTS;
  /* A table may give both; the traffic then counts, as the modes settle the width. */
  if (!(size->amount.value > 0))
    size->amount = amount;
  if (cell->heading.unit.dimension == SW_DIMENSION_GBPS)
    size->unit = cell->heading.unit;
}

static SwSense read_sense(SwIntake *intake, const SwCell *cell) {
  if (sw_is_one_of(cell->text, " one-way oneway uni unidirectional simplex "))
    return SW_SENSE_ONE_WAY;
  if (sw_is_one_of(cell->text, " two-way twoway both bi bidir bidirectional duplex "))
    return SW_SENSE_TWO_WAY;
  return read_flag(intake, cell) == (cell->heading.meaning == SW_MEANS_ONE_WAY) ? SW_SENSE_ONE_WAY
                                                                                : SW_SENSE_TWO_WAY;
}

static SwProtection read_protection(SwIntake *intake, const SwCell *cell) {
  gint named = sw_names_find(sw_protection_names, cell->text);
  if (named >= 0)
    return (SwProtection)named;
  if (is_yes(cell->text) || sw_is_one_of(cell->text, " 1+1 protected link-disjoint "))
    return SW_PROTECTION_LINK;
  if (sw_is_one_of(cell->text, " node-disjoint "))
    return SW_PROTECTION_NODE;
  if (sw_is_one_of(cell->text, " srlg risk-disjoint "))
    return SW_PROTECTION_RISK;
  if (!is_no(cell->text) && !sw_is_one_of(cell->text, " unprotected 1+0 "))
    fail_value(intake, cell, "none, link, node, risk");
  return SW_PROTECTION_NONE;
}

static void read_route(SwIntake *intake, SwIntakeTerms *terms, const SwCell *cell) {
  SwMeaning meaning = cell->heading.meaning;
  SwPin *pin = meaning >= SW_MEANS_BACKUP_LINKS ? &terms->backup_pin : &terms->pin;
  const char *text = cell->text;
  if (meaning == SW_MEANS_PATHS && !terms->paths) {
    terms->paths = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
    while (*text)
      g_ptr_array_add(terms->paths, next_path(&text));
  } else if ((meaning == SW_MEANS_PIN_LINKS || meaning == SW_MEANS_BACKUP_LINKS) && !pin->links) {
    pin->links = next_path(&text);
  } else if (meaning == SW_MEANS_PIN_SLOT || meaning == SW_MEANS_BACKUP_SLOT) {
    pin->first_slot = sw_cell_read_count(intake, cell);
  } else if (meaning == SW_MEANS_PIN_CORE || meaning == SW_MEANS_BACKUP_CORE) {
    pin->core = sw_cell_read_count(intake, cell);
  }
}

void sw_demand_set_value(SwIntake *intake, SwIntakeDemand *demand, const SwCell *cell) {
  SwMeaning meaning = cell->heading.meaning;
  if (meaning == SW_MEANS_ID)
    demand->id = sw_intake_keep(intake, cell->text);
  else if (sw_is_blank(cell->text))
    return;
  else if (meaning == SW_MEANS_TRAFFIC || meaning == SW_MEANS_SLOTS)
    read_size(intake, cell, &demand->size);
  else if (meaning == SW_MEANS_ONE_WAY || meaning == SW_MEANS_TWO_WAY)
    demand->sense = read_sense(intake, cell);
  else if (meaning == SW_MEANS_PRIORITY)
    sw_intake_terms(demand)->priority = read_number(intake, cell);
  else if (meaning == SW_MEANS_REVENUE)
    sw_intake_terms(demand)->revenue = read_number(intake, cell);
  else if (meaning == SW_MEANS_PROTECTION)
    sw_intake_terms(demand)->protection = read_protection(intake, cell);
  else if (meaning >= SW_MEANS_PATHS && meaning <= SW_MEANS_BACKUP_CORE)
    read_route(intake, sw_intake_terms(demand), cell);
}
