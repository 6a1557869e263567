/* Holds text against RFC 8259 and Slotwise's limits. */
#include "app/formats/sw-json-scan.h"

#include "app/model/sw-error.h"
#include "app/model/sw-suggest.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <math.h>
#include <string.h>

/* json-glib takes about 100 bytes for each, however short its text. */
#define MOST_VALUES 12000000
#define FEW_KEYS 16
#define SAFE_DIGITS 18

typedef struct {
  const char *at;
  const SwJsonLimit *limits;
  guint depth, n_values;
  guint stop_at_value;
  const SwJsonPairs *pairs;
  GString *keys; /* of the open objects, unescaped, each followed by a NUL */
  GError *error; /* about the text at `at` */
} Scan;

G_GNUC_PRINTF(3, 4)
static gboolean fail(Scan *scan, SwError code, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  scan->error = g_error_new_valist(SW_ERROR, code, format, arguments);
  va_end(arguments);
  return FALSE;
}

static char *token_at(const char *at) {
  gsize length = strcspn(at, " \t\r\n,:[]{}");
  g_autofree char *token = g_strndup(at, CLAMP(length, 1, 400));
  return sw_excerpt(token);
}

/* `expected` is a sentence. */
static gboolean unexpected(Scan *scan, const char *expected) {
  if (!*scan->at)
    return fail(scan, SW_ERROR_INVALID, _("The file ends too early, as if cut short. %s"),
                expected);
  if (*scan->at == '/' || *scan->at == '#')
    return fail(scan, SW_ERROR_INVALID, _("JSON has no comments. Take this one out."));
  if (*scan->at == '\'' || g_str_has_prefix(scan->at, "“") || g_str_has_prefix(scan->at, "„"))
    return fail(scan, SW_ERROR_INVALID, _("Text must be in straight double quotes, as in \"A\"."));
  gunichar letter = g_utf8_get_char(scan->at);
  if (!g_unichar_isgraph(letter))
    return fail(
        scan, SW_ERROR_INVALID,
        _("There is an invisible character here, U+%04X. Delete it, or type a plain space."),
        letter);
  g_autofree char *token = token_at(scan->at);
  return fail(scan, SW_ERROR_INVALID, _("“%s” is not valid JSON here. %s"), token, expected);
}

static void skip_space(Scan *scan) {
  const char *at = scan->at;
  while (*at == ' ' || *at == '\n' || *at == '\r' || *at == '\t')
    at++;
  scan->at = at;
}

static gboolean accept(Scan *scan, char letter) {
  skip_space(scan);
  if (*scan->at != letter)
    return FALSE;
  scan->at++;
  return TRUE;
}

/* The code of a \uXXXX, or 0. */
static gunichar hex_escape(const char *at) {
  gunichar code = 0;
  if (at[0] != '\\' || at[1] != 'u')
    return 0;
  for (guint i = 2; i < 6; i++) {
    if (!g_ascii_isxdigit(at[i]))
      return 0;
    code = code * 16 + g_ascii_xdigit_value(at[i]);
  }
  return code;
}

/* The character that an escape stands for, or 0. */
static gunichar scan_escape(Scan *scan) {
  static const char letters[] = "\"\\/bfnrt", meanings[] = "\"\\/\b\f\n\r\t";
  const char *simple = scan->at[1] ? strchr(letters, scan->at[1]) : NULL;
  gunichar code = simple ? (gunichar)meanings[simple - letters] : hex_escape(scan->at);
  guint length = simple ? 2 : 6;
  if (code >= 0xd800 && code < 0xdc00 && hex_escape(scan->at + 6) >> 10 == 0xdc00 >> 10) {
    code = 0x10000 + ((code & 0x3ff) << 10 | (hex_escape(scan->at + 6) & 0x3ff));
    length = 12;
  }
  if (code == 0 || !g_unichar_validate(code)) {
    g_autofree char *start = g_strndup(scan->at, scan->at[1] == 'u' ? 6 : 2);
    g_autofree char *shown = sw_excerpt(start);
    return fail(scan, SW_ERROR_INVALID,
                _("“%s” does not stand for a character. Write a backslash itself as \\\\."), shown);
  }
  scan->at += length;
  return code;
}

/* Starts after the opening quote. Appends the text to `out`, if given. */
static gboolean scan_string(Scan *scan, GString *out) {
  for (;;) {
    const char *start = scan->at, *at = start;
    while ((guchar)*at >= ' ' && *at != '"' && *at != '\\')
      at++;
    if (out)
      g_string_append_len(out, start, at - start);
    scan->at = at;
    if (*at == '"') {
      scan->at++;
      return TRUE;
    }
    if (!*at)
      return unexpected(scan, _("A closing quote is missing."));
    if (*at != '\\')
      return fail(scan, SW_ERROR_INVALID,
                  _("The text is not closed, or holds a line break or a tab. Add the closing "
                    "quote, or write \\n or \\t."));
    gunichar letter = scan_escape(scan);
    if (!letter)
      return FALSE;
    if (out)
      g_string_append_unichar(out, letter);
  }
}

/* NULL if there is no digit at `at`. */
static const char *skip_digits(const char *at) {
  if (!g_ascii_isdigit(*at))
    return NULL;
  while (g_ascii_isdigit(*at))
    at++;
  return at;
}

static gboolean is_in_range(const char *number, gboolean whole) {
  errno = 0;
  return whole ? g_ascii_strtoll(number, NULL, 10) != G_MININT64 && errno == 0
               : isfinite(g_ascii_strtod(number, NULL));
}

static gboolean scan_number(Scan *scan) {
  const char *digits = scan->at + (*scan->at == '-');
  const char *whole_end = *digits == '0' ? digits + 1 : skip_digits(digits), *end = whole_end;
  if (end && *end == '.')
    end = skip_digits(end + 1);
  gboolean has_exponent = end && (*end == 'e' || *end == 'E');
  if (has_exponent)
    end = skip_digits(end + 1 + (end[1] == '+' || end[1] == '-'));
  if (!end || g_ascii_isalnum(*end) || *end == '.')
    return unexpected(scan, _("Write a number as in 80, 0.5 or 1.2e3."));
  if ((has_exponent || whole_end - digits > SAFE_DIGITS) &&
      !is_in_range(scan->at, end == whole_end)) {
    g_autofree char *token = token_at(scan->at);
    return fail(scan, SW_ERROR_INVALID, _("The number %s is too large. Use a smaller one."), token);
  }
  scan->at = end;
  return TRUE;
}

static gboolean scan_value(Scan *scan, const SwJsonLimit *limit);

/* After a member or an element: whether another follows. Check `error` if not. */
static gboolean another_follows(Scan *scan, char closer) {
  if (accept(scan, closer))
    return FALSE;
  if (!accept(scan, ','))
    return unexpected(scan, closer == '}' ? _("A comma or “}” is missing.")
                                          : _("A comma or “]” is missing."));
  const char *comma = scan->at - 1;
  if (!accept(scan, closer))
    return TRUE;
  scan->at = comma;
  return fail(scan, SW_ERROR_INVALID, _("Nothing follows this comma. Take it out."));
}

static gboolean scan_array(Scan *scan, const SwJsonLimit *limit) {
  if (accept(scan, ']'))
    return TRUE;
  guint count = 0;
  do {
    if (limit && count++ == limit->most)
      return fail(scan, SW_ERROR_LIMIT,
                  _("“%s” has more than %u entries, the most that Slotwise takes. Split the plan."),
                  limit->key, limit->most);
  } while (scan_value(scan, NULL) && another_follows(scan, ']'));
  return !scan->error;
}

/* The keys of one object: searched in `Scan.keys` while they are few, then in a set. */
typedef struct {
  gsize start;
  guint count;
  GHashTable *set;
  const char *paired[2]; /* where the texts of `Scan.pairs` start */
} Keys;

static gboolean is_new_key(Scan *scan, Keys *keys, const char *key) {
  if (keys->set)
    return g_hash_table_add(keys->set, g_strdup(key));
  if (++keys->count == FEW_KEYS)
    keys->set = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, NULL);
  for (const char *old = scan->keys->str + keys->start; old <= key; old += strlen(old) + 1) {
    if (old < key && strcmp(old, key) == 0)
      return FALSE;
    if (keys->set)
      g_hash_table_add(keys->set, g_strdup(old));
  }
  return TRUE;
}

static const SwJsonLimit *limit_for(const SwJsonLimit *limits, const char *key) {
  for (; limits && limits->key; limits++)
    if (strcmp(limits->key, key) == 0)
      return limits;
  return NULL;
}

static gboolean scan_member(Scan *scan, Keys *keys) {
  if (!accept(scan, '"'))
    return unexpected(scan, _("A field’s name, in double quotes, is missing."));
  const char *place = scan->at - 1;
  gsize start = scan->keys->len;
  if (!scan_string(scan, scan->keys))
    return FALSE;
  g_string_append_c(scan->keys, '\0');
  const char *key = scan->keys->str + start;
  if (!is_new_key(scan, keys, key)) {
    g_autofree char *shown = sw_excerpt(key);
    scan->at = place;
    return fail(scan, SW_ERROR_INVALID, _("The field “%s” is given twice. Keep one."), shown);
  }
  if (!accept(scan, ':'))
    return unexpected(scan, _("A colon is missing."));
  skip_space(scan);
  for (guint i = 0; scan->pairs && *scan->at == '"' && i < 2; i++)
    if (strcmp(key, scan->pairs->keys[i]) == 0)
      keys->paired[i] = scan->at + 1;
  return scan_value(scan, *scan->at == '[' ? limit_for(scan->limits, key) : NULL);
}

static void report_pair(const Scan *scan, const Keys *keys) {
  g_autoptr(GString) first = g_string_new(NULL);
  g_autoptr(GString) second = g_string_new(NULL);
  scan_string(&(Scan){.at = keys->paired[0]}, first);
  scan_string(&(Scan){.at = keys->paired[1]}, second);
  scan->pairs->found(first->str, second->str, scan->pairs->data);
}

static gboolean scan_object(Scan *scan) {
  if (accept(scan, '}'))
    return TRUE;
  Keys keys = {.start = scan->keys->len};
  while (scan_member(scan, &keys) && another_follows(scan, '}'))
    continue;
  if (keys.paired[0] && keys.paired[1] && !scan->error)
    report_pair(scan, &keys);
  g_clear_pointer(&keys.set, g_hash_table_unref);
  g_string_truncate(scan->keys, keys.start);
  return !scan->error;
}

static gboolean scan_container(Scan *scan, const SwJsonLimit *limit) {
  if (scan->depth == SW_JSON_MAX_DEPTH)
    return fail(scan, SW_ERROR_LIMIT,
                _("The nesting is more than %d levels deep, the most that Slotwise takes."),
                SW_JSON_MAX_DEPTH);
  scan->depth++;
  gboolean ok = *scan->at++ == '{' ? scan_object(scan) : scan_array(scan, limit);
  scan->depth--;
  return ok;
}

static gboolean scan_value(Scan *scan, const SwJsonLimit *limit) {
  static const char *const words[] = {"true", "false", "null"};
  skip_space(scan);
  if (scan->n_values++ == scan->stop_at_value)
    return fail(scan, SW_ERROR_LIMIT,
                _("The file holds more than %d values, the most that Slotwise takes."),
                MOST_VALUES);
  if (*scan->at == '{' || *scan->at == '[')
    return scan_container(scan, limit);
  if (accept(scan, '"'))
    return scan_string(scan, NULL);
  if (*scan->at == '-' || g_ascii_isdigit(*scan->at))
    return scan_number(scan);
  for (guint i = 0; i < G_N_ELEMENTS(words); i++)
    if (strncmp(scan->at, words[i], strlen(words[i])) == 0) {
      scan->at += strlen(words[i]);
      return TRUE;
    }
  return unexpected(scan, _("A value is missing: text in double quotes, a number, true or false."));
}

static guint line_of(const char *text, const char *at, guint *column) {
  guint line = 1;
  for (const char *end; (end = memchr(text, '\n', (gsize)(at - text))); text = end + 1)
    line++;
  *column = (guint)g_utf8_strlen(text, at - text) + 1;
  return line;
}

gboolean sw_json_scan(const char *text, const char *name, const SwJsonLimit *limits,
                      GError **error) {
  g_autoptr(GString) keys = g_string_new(NULL);
  Scan scan = {.at = text, .limits = limits, .stop_at_value = MOST_VALUES, .keys = keys};
  if (accept(&scan, '\0')) {
    g_set_error(error, SW_ERROR, SW_ERROR_INVALID, _("%s: The file is empty."), name);
    return FALSE;
  }
  if (scan_value(&scan, NULL) && accept(&scan, '\0'))
    return TRUE;
  if (!scan.error)
    unexpected(&scan, _("The file should have ended. Look for a closing bracket too many."));
  guint column, line = line_of(text, scan.at, &column);
  g_propagate_prefixed_error(error, scan.error, _("%s, line %u, column %u: "), name, line, column);
  return FALSE;
}

void sw_json_scan_pairs(const char *text, const SwJsonPairs *pairs) {
  g_autoptr(GString) keys = g_string_new(NULL);
  Scan scan = {.at = text, .stop_at_value = MOST_VALUES, .pairs = pairs, .keys = keys};
  scan_value(&scan, NULL);
  g_clear_error(&scan.error);
}

guint sw_json_line_of_value(const char *text, guint ordinal) {
  g_autoptr(GString) keys = g_string_new(NULL);
  Scan scan = {.at = text, .stop_at_value = ordinal, .keys = keys};
  scan_value(&scan, NULL);
  g_clear_error(&scan.error);
  guint column;
  return line_of(text, scan.at, &column);
}
