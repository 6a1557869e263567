/* Tells rows of data from comments, totals and notes. */
#include "app/formats/exchange/tables/sw-rows.h"

#include "app/formats/exchange/intake/sw-values.h"

#define MAX_FOOTNOTES 12

static const char *next_cell(const char *cell) {
  return cell + strlen(cell) + 1;
}

const char *sw_row_first_text(const SwSheet *sheet, guint row) {
  const char *cell = sw_sheet_cell(sheet, row, 0);
  while (!*cell)
    cell++;
  return cell;
}

/* How many of the row's first `most` cells pass the test. */
static guint count_cells(const SwSheet *sheet, guint row, guint most,
                         gboolean (*test)(const char *cell)) {
  const char *cell = sw_sheet_cell(sheet, row, 0);
  guint count = 0;
  for (guint i = 0; i < MIN(sw_sheet_row(sheet, row)->width, most); i++, cell = next_cell(cell))
    count += *cell && test(cell);
  return count;
}

static gboolean is_anything(const char *cell) {
  return TRUE;
}

static gboolean is_dashes(const char *cell) {
  return cell[strspn(cell, "-=:+")] == '\0';
}

static gboolean has_space(const char *cell) {
  return strchr(cell, ' ') != NULL;
}

guint sw_row_count(const SwSheet *sheet, guint row) {
  return count_cells(sheet, row, G_MAXUINT, is_anything);
}

gboolean sw_row_has_quantity(const SwSheet *sheet, guint row) {
  return count_cells(sheet, row, SW_SAMPLE_COLUMNS, sw_is_quantity) > 0;
}

gboolean sw_row_follows_gap(const SwSheet *sheet, guint row) {
  return row > 0 && sw_sheet_row(sheet, row)->number != sw_sheet_row(sheet, row - 1)->number + 1;
}

static gboolean is_rule(const SwSheet *sheet, guint row) {
  const char *text = sw_row_first_text(sheet, row);
  return !g_ascii_isalnum(*text) && strnlen(text, 3) == 3 &&
         count_cells(sheet, row, G_MAXUINT, is_dashes) == sw_row_count(sheet, row);
}

gboolean sw_row_is_comment(const SwSheet *sheet, guint row) {
  const char *first = sw_sheet_cell(sheet, row, 0);
  if (g_ascii_isalnum(*first))
    return FALSE;
  if (g_str_has_prefix(first, "//") || g_str_has_prefix(first, "```") ||
      (*first == '%' && sheet->delimiter == ' ') || is_rule(sheet, row))
    return TRUE;
  /* "#1" may be an id. */
  return *first == '#' && (sheet->delimiter == ' ' || sw_sheet_row(sheet, row)->width == 1 ||
                           (first[1] && !g_ascii_isdigit(first[1])));
}

gboolean sw_is_total(const char *label) {
  static const char words[] = " total totals subtotal sum summe zwischensumme gesamt insgesamt "
                              "gesamtsumme gesamtergebnis ergebnis somme suma totale Σ ∑ ";
  if (sw_is_one_of(label, " all grand-total average mean mittelwert moyenne "))
    return TRUE;
  g_autofree char *first = g_strndup(label, strcspn(label, " :_-"));
  const char *last = strrchr(label, ' ');
  return sw_is_one_of(first, words) || (last && sw_is_one_of(last + 1, words));
}

static gboolean is_prose(const SwSheet *sheet, guint row) {
  if (g_str_has_suffix(sw_row_first_text(sheet, row), ":") || sw_row_is_comment(sheet, row))
    return TRUE;
  if (sw_row_has_quantity(sheet, row))
    return FALSE;
  return sheet->delimiter == ' ' ? sw_row_count(sheet, row) > 2
                                 : count_cells(sheet, row, SW_SAMPLE_COLUMNS, has_space) > 0;
}

/* Whether the rows from `start` on begin with a name that an earlier row has too. */
static gboolean share_a_name(const SwSheet *sheet, guint start) {
  g_autoptr(GHashTable) names = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint row = start; row < sheet->rows->len; row++)
    for (guint column = 0; column < 2; column++)
      g_hash_table_add(names, (gpointer)sw_sheet_cell(sheet, row, column));
  g_hash_table_remove(names, "");
  for (guint row = 0; row < start; row++)
    for (guint column = 0; column < 3; column++)
      if (g_hash_table_contains(names, sw_sheet_cell(sheet, row, column)))
        return TRUE;
  return FALSE;
}

guint sw_sheet_find_footnotes(const SwSheet *sheet) {
  guint n_rows = sheet->rows->len, start = n_rows;
  for (guint row = n_rows; row > 2 && n_rows - row < MAX_FOOTNOTES && is_prose(sheet, row - 1);
       row--)
    if (sw_row_follows_gap(sheet, row - 1) &&
        (sw_row_has_quantity(sheet, row - 2) || sw_row_has_quantity(sheet, row - 3)))
      start = row - 1;
  return start < n_rows && !share_a_name(sheet, start) ? start : n_rows;
}
