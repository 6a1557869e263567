/* Works out a file's decimal mark from its figures. */
#include "app/formats/exchange/tables/sw-table-private.h"

#include <glib/gi18n.h>

static gboolean is_coordinate(SwMeaning meaning) {
  return meaning == SW_MEANS_LON || meaning == SW_MEANS_LAT;
}

static gboolean is_figure(SwMeaning meaning) {
  return (meaning >= SW_MEANS_LON && meaning <= SW_MEANS_Y) || meaning == SW_MEANS_KM ||
         meaning == SW_MEANS_TRAFFIC || meaning == SW_MEANS_PRIORITY || meaning == SW_MEANS_REVENUE;
}

/* What a file's figures show of its decimal mark. */
typedef struct {
  gboolean point, comma; /* some figure proves it */
  gboolean has_commas, has_whole;
} Marks;

static void note_figure(Marks *marks, const char *text, SwMeaning meaning) {
  const char *mark = strpbrk(text, ".,");
  marks->has_whole = marks->has_whole || (!mark && *text >= '1' && *text <= '9');
  if (!mark || (!strpbrk(mark + 1, ".,") && (*mark == '.' ? marks->point : marks->comma)))
    return;
  SwDecimal shown = !is_coordinate(meaning) ? sw_quantity_decimal(text)
                    : *mark == '.'          ? SW_DECIMAL_POINT
                                            : SW_DECIMAL_COMMA;
  marks->has_commas = marks->has_commas || *mark == ',';
  marks->point = marks->point || shown == SW_DECIMAL_POINT;
  marks->comma = marks->comma || shown == SW_DECIMAL_COMMA;
}

static void gather_marks(const SwTable *table, Marks *marks) {
  g_autoptr(GPtrArray) cells = g_ptr_array_new();
  gboolean matrix = sw_table_is_matrix(table);
  for (guint row = table->first; row < table->end; row++) {
    sw_sheet_cells(table->sheet, row, cells);
    for (guint column = table->figures; matrix && column < cells->len; column++)
      note_figure(marks, cells->pdata[column], SW_MEANS_KM);
    for (SwMeaning meaning = SW_MEANS_LON; meaning <= SW_MEANS_REVENUE; meaning++)
      if (table->columns[meaning] != SW_NONE && is_figure(meaning))
        note_figure(marks, sw_cell_at(cells, table->columns[meaning]), meaning);
  }
}

SwDecimal sw_tables_find_decimal(SwIntake *intake, const GArray *tables, SwDecimal chosen) {
  char delimiter = g_array_index(tables, SwTable, 0).sheet->delimiter;
  if (chosen != SW_DECIMAL_UNKNOWN)
    return chosen;
  Marks marks = {0};
  for (guint i = 0; i < tables->len; i++)
    gather_marks(&g_array_index(tables, SwTable, i), &marks);
  /* A workbook's own numbers are never in doubt, and say nothing of those in its text cells. */
  if (!delimiter)
    return marks.comma ? SW_DECIMAL_COMMA : SW_DECIMAL_USUAL;
  if (marks.comma)
    return marks.point ? SW_DECIMAL_UNKNOWN : SW_DECIMAL_COMMA;
  /* A German spreadsheet puts 450 and 1.200 between semicolons, or between tabs if copied. */
  if (!marks.point && delimiter != ',')
    return delimiter == ';' || (delimiter == '\t' && marks.has_whole) ? SW_DECIMAL_UNKNOWN
                                                                      : SW_DECIMAL_USUAL;
  if (marks.has_commas)
    sw_account_note(intake->account, SW_NOTE_GUESSED,
                    _("Commas in figures were taken as separators of thousands."));
  return SW_DECIMAL_POINT;
}
