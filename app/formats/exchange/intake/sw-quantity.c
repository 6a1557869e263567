/* Reads numbers, units and degrees. */
#include "app/formats/exchange/intake/sw-quantity.h"

#include <math.h>

#define MAX_DIGITS 400

/* A number as written, with its marks still in place and other grouping taken out. */
typedef struct {
  char digits[MAX_DIGITS + 16];
  guint length, points, commas;
  gint first_mark, last_mark;
  gboolean negative;
  const char *exponent, *rest;
} Numeral;

static gboolean skip(const char **text, const char *prefix) {
  gsize length = strlen(prefix);
  if (strncmp(*text, prefix, length) != 0)
    return FALSE;
  *text += length;
  return TRUE;
}

static gboolean skip_space(const char **text) {
  return skip(text, " ") || skip(text, "\u00a0") || skip(text, "\u202f") || skip(text, "\u2009");
}

static void skip_spaces(const char **text) {
  while (**text && skip_space(text))
    continue;
}

static gsize count_digits(const char *text) {
  gsize n = 0;
  while (g_ascii_isdigit(text[n]))
    n++;
  return n;
}

/* The space or apostrophe of "1 200" and "1'200". */
static gboolean skip_grouping(const char **text) {
  const char *after = *text;
  if (!(skip_space(&after) || skip(&after, "'") || skip(&after, "’")) || count_digits(after) != 3)
    return FALSE;
  *text = after;
  return TRUE;
}

static const char *skip_exponent(const char *text) {
  if (*text != 'e' && *text != 'E')
    return text;
  const char *digits = text + 1 + (text[1] == '+' || text[1] == '-');
  gsize n = count_digits(digits);
  return n > 0 && n <= 4 ? digits + n : text;
}

static gboolean scan(const char *text, Numeral *numeral) {
  numeral->length = numeral->points = numeral->commas = 0;
  numeral->first_mark = numeral->last_mark = -1;
  skip_spaces(&text);
  numeral->negative = skip(&text, "-") || skip(&text, "−");
  if (!numeral->negative)
    skip(&text, "+");
  while (numeral->length < MAX_DIGITS) {
    if (*text == '.' || *text == ',') {
      *(*text == '.' ? &numeral->points : &numeral->commas) += 1;
      numeral->last_mark = (gint)numeral->length;
      if (numeral->first_mark < 0)
        numeral->first_mark = numeral->last_mark;
    } else if (!g_ascii_isdigit(*text) &&
               !(*text && numeral->length > 0 && numeral->last_mark < 0 && skip_grouping(&text))) {
      break;
    }
    numeral->digits[numeral->length++] = *text++;
  }
  numeral->digits[numeral->length] = '\0';
  numeral->exponent = text;
  numeral->rest = skip_exponent(text);
  return numeral->length > numeral->points + numeral->commas;
}

/* Whether every `mark` can be a separator of thousands. */
static gboolean groups_by(const Numeral *numeral, char mark) {
  if (numeral->first_mark < 1 || numeral->first_mark > 3 || numeral->digits[0] == '0' ||
      numeral->digits[numeral->first_mark] != mark || numeral->rest != numeral->exponent)
    return FALSE;
  for (const char *c = numeral->digits; (c = strchr(c, mark)); c++)
    if (count_digits(c + 1) != 3)
      return FALSE;
  return TRUE;
}

static char other_mark(char mark) {
  return mark == '.' ? ',' : '.';
}

/* The decimal mark that a numeral with marks shows, '?' if it shows none, or 0 if it is no
 * number. */
static char shown_mark(const Numeral *numeral) {
  char last = numeral->digits[numeral->last_mark];
  guint n_last = last == '.' ? numeral->points : numeral->commas;
  if (numeral->points > 0 && numeral->commas > 0)
    return n_last == 1 && groups_by(numeral, other_mark(last)) ? last : '\0';
  if (n_last > 1)
    return groups_by(numeral, last) ? other_mark(last) : '\0';
  return groups_by(numeral, last) ? '?' : last;
}

static double to_double(Numeral *numeral, char mark) {
  char *out = numeral->digits;
  for (const char *c = numeral->digits; *c; c++)
    if (g_ascii_isdigit(*c) || *c == mark)
      *out++ = *c == mark ? '.' : *c;
  g_strlcpy(out, numeral->exponent, (gsize)(numeral->rest - numeral->exponent) + 1);
  double value = g_ascii_strtod(numeral->digits, NULL);
  return numeral->negative ? -value : value;
}

static SwParsed read_number(const char **text, SwDecimal decimal, double *value) {
  Numeral numeral;
  if (!scan(*text, &numeral))
    return SW_PARSED_NOTHING;
  char mark = numeral.last_mark < 0 ? '.' : shown_mark(&numeral);
  SwParsed parsed = SW_PARSED;
  if (mark == '?' && (decimal == SW_DECIMAL_POINT || decimal == SW_DECIMAL_COMMA)) {
    mark = decimal == SW_DECIMAL_POINT ? '.' : ',';
  } else if (mark == '?') {
    mark = numeral.digits[numeral.last_mark];
    if (decimal == SW_DECIMAL_UNKNOWN || (decimal == SW_DECIMAL_USUAL && mark == ','))
      parsed = SW_PARSED_AMBIGUOUS;
  }
  *value = to_double(&numeral, mark);
  *text = numeral.rest;
  skip_spaces(text);
  return mark && isfinite(*value) ? parsed : SW_PARSED_NOTHING;
}

static gboolean rate_unit(const char *word, double *gbps) {
  static const char *const per_second[] = {"b",       "bs",        "bps",        "bit",
                                           "bits",    "bitss",     "bsec",       "bitsec",
                                           "bitssec", "bitpersec", "bitspersec", NULL};
  static const char prefixes[] = "kmgt";
  static const double sizes[] = {1e-6, 1e-3, 1, 1e3};
  const char *prefix = strchr(prefixes, *word);
  *gbps = prefix ? sizes[prefix - prefixes] : 1e-9;
  if (!prefix)
    return word[1] && g_strv_contains(per_second, word);
  return !word[1] || g_strv_contains(per_second, word + 1) || g_str_equal(word, "gbe") ||
         g_str_equal(word, "ge");
}

gboolean sw_unit_parse(const char *text, SwQuantity *unit) {
  static const struct {
    const char *words;
    SwQuantity unit;
  } units[] = {
      {" km kms kilometre kilometres kilometer kilometers ", {1, SW_DIMENSION_KM}},
      {" m metre metres meter meters ", {1e-3, SW_DIMENSION_KM}},
      {" mi mile miles ", {1.609344, SW_DIMENSION_KM}},
      {" ft feet ", {3.048e-4, SW_DIMENSION_KM}},
      {" slot slots ranura ranuras fs fsu fsus ", {1, SW_DIMENSION_SLOTS}},
  };
  char word[16], spaced[sizeof word + 2];
  guint length = 0;
  for (const char *c = text; *c; c++) {
    if (length == sizeof word - 1 || !(g_ascii_isalpha(*c) || strchr("/ _", *c)))
      return FALSE;
    if (g_ascii_isalpha(*c))
      word[length++] = g_ascii_tolower(*c);
  }
  word[length] = '\0';
  g_snprintf(spaced, sizeof spaced, " %s ", word);
  for (guint i = 0; i < G_N_ELEMENTS(units) && *text != '\0' && strcmp(text, "M") != 0; i++) {
    *unit = units[i].unit;
    if (strstr(units[i].words, spaced))
      return TRUE;
  }
  unit->dimension = SW_DIMENSION_GBPS;
  return length > 0 && rate_unit(word, &unit->value);
}

double sw_unit_apply(double unit, double number) {
  double per = round(1 / unit);
  return unit < 1 && fabs(per * unit - 1) < 1e-12 ? number / per : number * unit;
}

SwParsed sw_quantity_parse(const char *text, SwDecimal decimal, SwQuantity *quantity) {
  SwQuantity unit = {1, SW_DIMENSION_NONE};
  double number;
  SwParsed parsed = read_number(&text, decimal, &number);
  if (parsed == SW_PARSED_NOTHING || (*text && !sw_unit_parse(text, &unit)))
    return SW_PARSED_NOTHING;
  *quantity = (SwQuantity){sw_unit_apply(unit.value, number), unit.dimension};
  return isfinite(quantity->value) ? parsed : SW_PARSED_NOTHING;
}

gboolean sw_is_quantity(const char *text) {
  SwQuantity quantity;
  return sw_quantity_parse(text, SW_DECIMAL_EITHER, &quantity) == SW_PARSED;
}

SwDecimal sw_quantity_decimal(const char *text) {
  Numeral numeral;
  if (!strpbrk(text, ".,") || !sw_is_quantity(text) || !scan(text, &numeral) ||
      numeral.last_mark < 0)
    return SW_DECIMAL_UNKNOWN;
  char mark = shown_mark(&numeral);
  return mark == '.' ? SW_DECIMAL_POINT : mark == ',' ? SW_DECIMAL_COMMA : SW_DECIMAL_UNKNOWN;
}

/* 1 or -1 for a compass letter, else 0. */
static int skip_compass(const char **text) {
  char letter = g_ascii_toupper(**text);
  if (!letter || !strchr("NESW", letter))
    return 0;
  (*text)++;
  return letter == 'S' || letter == 'W' ? -1 : 1;
}

gboolean sw_degrees_parse(const char *text, double *degrees) {
  int compass = skip_compass(&text);
  double value, part;
  if (read_number(&text, SW_DECIMAL_EITHER, &value) != SW_PARSED)
    return FALSE;
  if (skip(&text, "°") || skip(&text, "º")) {
    for (int per_degree = 60; per_degree <= 3600; per_degree *= 60) {
      if (read_number(&text, SW_DECIMAL_EITHER, &part) != SW_PARSED)
        break;
      value += copysign(part / per_degree, value);
      while (skip(&text, "'") || skip(&text, "\"") || skip(&text, "′") || skip(&text, "″"))
        continue;
    }
    skip_spaces(&text);
  }
  if (compass == 0)
    compass = skip_compass(&text);
  *degrees = compass == 0 ? value : compass * fabs(value);
  return *text == '\0' && isfinite(value);
}
