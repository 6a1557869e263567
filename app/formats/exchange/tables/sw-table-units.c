/* Finds the unit that the text around a table gives its figures. */
#include "app/formats/exchange/intake/sw-values.h"
#include "app/formats/exchange/tables/sw-table-private.h"

#define LONGEST_TEXT 400

static gboolean suits(SwQuantity unit, gboolean of_length) {
  return unit.dimension != SW_DIMENSION_NONE && (unit.dimension == SW_DIMENSION_KM) == of_length;
}

/* As in "Traffic (Mb/s)" and "All values in Tb/s", but not "100 Gb/s upgrade" or "Links in MI". */
static SwQuantity unit_in_words(const char *text, gboolean of_length) {
  g_auto(GStrv) words = g_strsplit_set(text, " ,;:.=)]", -1);
  gboolean announced = FALSE;
  for (char **word = words; *word; word++) {
    const char *bare = *word + strspn(*word, "([");
    SwQuantity unit;
    gboolean telling = strlen(bare) > 2 || (*bare && g_ascii_islower(bare[1]));
    if ((announced || bare > *word) && telling && sw_unit_parse(bare, &unit) &&
        suits(unit, of_length))
      return unit;
    if (*bare)
      announced = sw_is_one_of(bare, " in en unit units einheit unité unidad ");
  }
  return (SwQuantity){0};
}

static SwQuantity unit_in_row(const SwTable *table, guint row, gboolean of_length) {
  SwQuantity unit = sw_heading_parse(sw_row_first_text(table->sheet, row)).unit;
  if (sw_table_is_matrix(table) && suits(unit, of_length))
    return unit;
  g_autoptr(GPtrArray) cells = g_ptr_array_new();
  g_autoptr(GString) text = g_string_new(NULL);
  sw_sheet_cells(table->sheet, row, cells);
  for (guint i = 0; i < cells->len && text->len < LONGEST_TEXT; i++)
    g_string_append_printf(text, "%.*s ", LONGEST_TEXT, sw_cell_at(cells, i));
  return unit_in_words(text->str, of_length);
}

SwQuantity sw_table_stated_unit(const SwTable *table, gboolean of_length) {
  SwQuantity unit = {0};
  if (sw_table_is_matrix(table) && table->labels != SW_NONE && !table->no_corner)
    unit = sw_heading_parse(sw_table_heading(table, table->labels)).unit;
  guint titles_end = table->header == SW_NONE ? table->first : (guint)table->header;
  for (guint row = table->top; row < titles_end && !suits(unit, of_length); row++)
    unit = unit_in_row(table, row, of_length);
  for (guint row = table->end; row < table->bottom && !suits(unit, of_length); row++)
    unit = unit_in_row(table, row, of_length);
  if (suits(unit, of_length))
    return unit;
  return unit_in_words(table->sheet->name ? table->sheet->name : "", of_length);
}
