/* Applies the command line's choice of sheet, kind of table and columns. */
#include "app/formats/exchange/tables/sw-table.h"
#include "app/model/sw-names.h"

#include <glib/gi18n.h>

G_GNUC_PRINTF(2, 3)
static gboolean refuse(GError **error, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_propagate_error(error, g_error_new_valist(SW_ERROR, SW_ERROR_USAGE, format, arguments));
  va_end(arguments);
  return FALSE;
}

static gboolean same_text(const char *one, const char *other) {
  g_autofree char *a = g_utf8_casefold(one, -1), *b = g_utf8_casefold(other, -1);
  return g_str_equal(a, b);
}

/* The index of a name, or of a number from 1; SW_NONE for neither. */
static gint pick(const GPtrArray *names, const char *wanted, guint most) {
  guint64 number = 0;
  for (guint i = 0; i < names->len; i++)
    if (same_text(names->pdata[i], wanted))
      return (gint)i;
  g_ascii_string_to_unsigned(wanted, 10, 1, MAX(most, 1), &number, NULL);
  return most > 0 ? (gint)number - 1 : SW_NONE;
}

static gboolean keep_sheet(GArray *tables, const char *wanted, GError **error) {
  g_autoptr(GPtrArray) names = g_ptr_array_new_null_terminated(0, NULL, TRUE);
  for (guint i = 0; i < tables->len; i++) {
    char *name = g_array_index(tables, SwTable, i).sheet->name;
    if (name && !g_ptr_array_find(names, name, NULL))
      g_ptr_array_add(names, name);
  }
  gint sheet = pick(names, wanted, names->len);
  if (names->len == 0)
    return refuse(error, _("The file is not a workbook, so it has no sheet to choose."));
  if (sheet == SW_NONE) {
    g_autofree char *list = sw_names_join((const char *const *)names->pdata);
    return refuse(error, _("There is no sheet “%s”. The sheets are: %s"), wanted, list);
  }
  for (guint i = tables->len; i > 0; i--)
    if (g_array_index(tables, SwTable, i - 1).sheet->name != names->pdata[sheet])
      g_array_remove_index(tables, i - 1);
  return TRUE;
}

static SwMeaning meaning_named(const char *role) {
  for (SwMeaning meaning = SW_MEANS_ID; meaning < SW_N_MEANINGS; meaning++)
    if (g_ascii_strcasecmp(role, sw_meaning_name(meaning)) == 0)
      return meaning;
  return sw_heading_parse(role).meaning;
}

static gboolean refuse_role(const SwTable *table, const char *role, GError **error) {
  g_autoptr(GString) roles = g_string_new(NULL);
  for (SwMeaning meaning = SW_MEANS_ID; meaning < SW_N_MEANINGS; meaning++)
    if (sw_table_takes(table->kind, meaning))
      g_string_append_printf(roles, "%s%s", roles->len > 0 ? ", " : "", sw_meaning_name(meaning));
  if (roles->len == 0)
    return refuse(error, _("Only a table of nodes, links or demands has columns to assign."));
  return refuse(error, _("“%s” is not a role in this table. The roles are: %s"), role, roles->str);
}

static gboolean assign(SwTable *table, char *pair, GError **error) {
  char *wanted = strchr(pair, '=');
  if (!wanted)
    return refuse(error, _("“%s” assigns no column. Write it as in from=1 or km=Length."), pair);
  *wanted++ = '\0';
  SwMeaning meaning = meaning_named(g_strstrip(pair));
  if (!sw_table_takes(table->kind, meaning))
    return refuse_role(table, pair, error);
  g_autoptr(GPtrArray) headings = g_ptr_array_new();
  if (table->header != SW_NONE)
    sw_sheet_cells(table->sheet, table->header, headings);
  gint column = *g_strstrip(wanted) ? pick(headings, wanted, table->right) : SW_NONE;
  if (*wanted && column == SW_NONE)
    return refuse(error, _("There is no column “%s”. Give a heading, or a number from 1 to %u."),
                  wanted, table->right);
  table->columns[meaning] = SW_NONE;
  if (*wanted)
    sw_table_assign(table, column, meaning);
  return TRUE;
}

/* The table's own kind if it has all these roles, else the first that has. */
static SwTableKind kind_for(const SwTable *table, char *const *pairs) {
  SwTableKind own = table->kind == SW_TABLE_UNUSED ? table->likely : table->kind;
  SwTableKind kinds[] = {own, SW_TABLE_LINKS, SW_TABLE_DEMANDS, SW_TABLE_NODES};
  for (guint i = 0; i < G_N_ELEMENTS(kinds); i++) {
    gboolean fits = TRUE;
    for (char *const *pair = pairs; *pair; pair++) {
      g_autofree char *role = g_strndup(*pair, strcspn(*pair, "="));
      fits = fits && sw_table_takes(kinds[i], meaning_named(g_strstrip(role)));
    }
    if (fits)
      return kinds[i];
  }
  return own;
}

static gboolean apply_to_table(SwTable *table, const SwTableOptions *options, GError **error) {
  static const char *const kinds[] = {"nodes", "links", "demands", "matrix", "lengths", NULL};
  g_auto(GStrv) pairs = g_strsplit(options->columns ? options->columns : "", ",", -1);
  gint kind = options->kind ? sw_names_find(kinds, options->kind) : (gint)kind_for(table, pairs);
  if (kind < 0) {
    g_autofree char *list = sw_names_join(kinds);
    return refuse(error, _("“%s” is no kind of table. The kinds are: %s"), options->kind, list);
  }
  sw_table_set_kind(table, (SwTableKind)kind);
  for (char **pair = pairs; *pair; pair++)
    if (!assign(table, *pair, error))
      return FALSE;
  return TRUE;
}

gboolean sw_tables_apply(GArray *tables, const SwTableOptions *options, GError **error) {
  if (options->sheet && !keep_sheet(tables, options->sheet, error))
    return FALSE;
  if (tables->len == 0 || !(options->sheet || options->kind || options->columns))
    return TRUE;
  SwTable *only = NULL;
  for (guint i = 0; i < tables->len; i++) {
    SwTable *table = &g_array_index(tables, SwTable, i);
    if (table->kind == SW_TABLE_UNUSED && tables->len > 1)
      continue;
    if (only && (options->kind || options->columns))
      return refuse(error, _("The file holds several tables. Choose one with --sheet, or save it "
                             "in a file of its own."));
    only = table;
  }
  return apply_to_table(only ? only : &g_array_index(tables, SwTable, 0), options, error);
}
