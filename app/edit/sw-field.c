/* Reading and writing a field's value as text. */
#include "app/edit/sw-field.h"

#include "app/model/sw-error.h"
#include "app/model/sw-suggest.h"

#include <glib/gi18n.h>
#include <langinfo.h>
#include <math.h>

gboolean sw_refuse(GError **error, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_propagate_error(error, g_error_new_valist(SW_ERROR, SW_ERROR_INVALID, format, arguments));
  va_end(arguments);
  return FALSE;
}

char *sw_field_write_number(double value) {
  return isnan(value) ? g_strdup("") : g_strdup_printf("%.12g", value + 0.0);
}

GStrv sw_split_list(const char *text, const char *separators) {
  g_auto(GStrv) parts = g_regex_split_simple(separators, text, 0, 0);
  g_autoptr(GStrvBuilder) kept = g_strv_builder_new();
  for (char **part = parts; *part; part++)
    if (*g_strstrip(*part))
      g_strv_builder_add(kept, *part);
  return g_strv_builder_end(kept);
}

GStrv sw_split_number_column(const char *text) {
  if (strchr(text, '\t'))
    return NULL;
  g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
  guint n_lines = g_strv_length(lines);
  gboolean any = FALSE;
  /* A spreadsheet ends the last cell's line too. */
  if (n_lines > 0 && !*lines[n_lines - 1])
    g_clear_pointer(&lines[n_lines - 1], g_free);
  for (char **line = lines; *line; line++) {
    if (*g_strstrip(*line) && !sw_is_quantity(*line))
      return NULL;
    any |= **line != '\0';
  }
  return any ? g_steal_pointer(&lines) : NULL;
}

gboolean sw_field_is_editable(const SwEditField *field) {
  return field->parse || field->set;
}

gboolean sw_field_is_typed(const SwEditField *field) {
  return sw_field_is_editable(field) && !sw_field_choices(field);
}

gboolean sw_field_applies(const SwEditField *field, const SwPlan *plan) {
  return !field->applies || field->applies(plan);
}

const char *const *sw_field_choices(const SwEditField *field) {
  static const char *const no_or_yes[] = {N_("No"), N_("Yes"), NULL};
  return field->type == SW_FIELD_FLAG ? no_or_yes : field->choices;
}

char *sw_field_format(const SwEditField *field, SwRow row) {
  if (field->text) {
    char *text = field->text(row);
    return text ? text : g_strdup("");
  }
  const char *const *choices = sw_field_choices(field);
  if (choices)
    return g_strdup(_(choices[(guint)field->number(row)]));
  return sw_field_write_number(field->type == SW_FIELD_BAR ? NAN : field->number(row));
}

char *sw_field_display(const SwEditField *field, SwRow row) {
  if (field->type == SW_FIELD_FLAG && field->number(row) == 0)
    return g_strdup("");
  if (field->decimals == 0)
    return sw_field_format(field, row);
  double scale = pow(10, field->decimals);
  return sw_field_write_number(round(field->number(row) * scale) / scale);
}

static gboolean refuse_non_number(const SwEditField *field, const char *text, GError **error) {
  g_autofree char *typed = sw_excerpt(text);
  if (!*text)
    return sw_refuse(error, _("This needs a number."));
  if (field->measure == SW_DIMENSION_GBPS)
    return sw_refuse(error, _("“%s” is not a rate. Try 100, 400G or 1.2 Tb/s."), typed);
  if (field->measure == SW_DIMENSION_KM)
    return sw_refuse(error, _("“%s” is not a length. Try 80 or 80 km."), typed);
  return sw_refuse(error, _("“%s” is not a number."), typed);
}

static char *dup_without_symbol(const SwEditField *field, const char *text) {
  gsize length = strlen(text), tail = field->symbol ? strlen(field->symbol) : 0;
  if (tail > 0 && length > tail && g_ascii_strcasecmp(text + length - tail, field->symbol) == 0)
    length -= tail;
  return g_strndup(text, length);
}

/* The locale's own decimal mark is taken as one, so that what is shown can be typed back. */
static SwParsed read_quantity(const SwEditField *field, const char *text, double *value) {
  if (field->flags & SW_FIELD_DEGREES)
    return sw_degrees_parse(text, value) ? SW_PARSED : SW_PARSED_NOTHING;
  SwQuantity quantity = {0};
  gboolean comma_is_decimal = *nl_langinfo(RADIXCHAR) == ',';
  SwDecimal in_comma_locale = strchr(text, ',') ? SW_DECIMAL_COMMA : SW_DECIMAL_UNKNOWN;
  SwParsed parsed =
      sw_quantity_parse(text, comma_is_decimal ? in_comma_locale : SW_DECIMAL_USUAL, &quantity);
  *value = quantity.value;
  gboolean unit_fits =
      quantity.dimension == SW_DIMENSION_NONE || quantity.dimension == field->measure;
  return unit_fits ? parsed : SW_PARSED_NOTHING;
}

gboolean sw_field_read_number(const SwEditField *field, const char *text, double *value,
                              GError **error) {
  if (!*text && (field->flags & SW_FIELD_OPTIONAL)) {
    *value = NAN;
    return TRUE;
  }
  g_autofree char *quantity = dup_without_symbol(field, text);
  SwParsed parsed = read_quantity(field, quantity, value);
  if (parsed == SW_PARSED_NOTHING)
    return refuse_non_number(field, text, error);

  g_autofree char *typed = sw_excerpt(text);
  if (parsed == SW_PARSED_AMBIGUOUS)
    return sw_refuse(error, _("“%s” can be read in two ways. Type %.12g or %.12g."), typed,
                     *value * 1000, *value);
  if ((field->flags & SW_FIELD_WHOLE) && *value != floor(*value))
    return sw_refuse(error, _("“%s” is not a whole number."), typed);
  if (*value < field->min)
    return sw_refuse(error, _("“%s” is too low. The least is %.12g."), typed, field->min);
  if (*value > field->max)
    return sw_refuse(error, _("“%s” is too high. The most is %.12g."), typed, field->max);
  return TRUE;
}

static gboolean read_choice(const char *const *choices, const char *text, double *value,
                            GError **error) {
  for (guint i = 0; choices[i]; i++)
    if (g_str_equal(_(choices[i]), text)) {
      *value = i;
      return TRUE;
    }
  return sw_refuse(error, _("“%s” is not one of the choices."), text);
}

gboolean sw_field_apply(const SwEditField *field, SwPlan *plan, guint index, const char *text,
                        GError **error) {
  g_return_val_if_fail(sw_field_is_editable(field), FALSE);

  g_autofree char *trimmed = g_strstrip(g_strdup(text));
  if (field->parse)
    return field->parse(plan, index, trimmed, error);

  const char *const *choices = sw_field_choices(field);
  double value = NAN;
  if (choices ? !read_choice(choices, trimmed, &value, error)
              : !sw_field_read_number(field, trimmed, &value, error))
    return FALSE;
  field->set(plan, index, value);
  return TRUE;
}
