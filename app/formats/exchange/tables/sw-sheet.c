/* Stores grids of text compactly. */
#include "app/formats/exchange/tables/sw-sheet.h"

#include "app/formats/sw-json-writer.h"
#include "app/formats/sw-text.h"

#include <glib/gi18n.h>
#include <math.h>

#define MAX_SHEETS 256
#define MARGIN 1000 /* for titles, labels and remarks */
#define MAX_COLUMNS (SW_MAX_NODES + MARGIN)
#define MAX_ROWS (SW_MAX_NODES + SW_MAX_LINK_RECORDS + SW_MAX_DEMANDS + MARGIN)
/* Only a matrix is this wide, so each figure beyond is a record. */
#define FAR_COLUMN 256

static void free_sheet(gpointer data) {
  SwSheet *sheet = data;
  g_free(sheet->name);
  g_string_free(sheet->cells, TRUE);
  g_array_unref(sheet->rows);
  g_free(sheet);
}

GPtrArray *sw_sheets_new(void) {
  return g_ptr_array_new_with_free_func(free_sheet);
}

void sw_sheet_begin(SwSheetWriter *writer, const char *name, char delimiter) {
  SwSheet *sheet = g_new(SwSheet, 1);
  *sheet = (SwSheet){g_strdup(name), delimiter, g_string_new(NULL),
                     g_array_new(FALSE, FALSE, sizeof(SwSheetRow))};
  g_ptr_array_add(writer->sheets, sheet);
  writer->row = (SwSheetRow){0};
  if (writer->sheets->len > MAX_SHEETS)
    sw_intake_refuse(writer->intake, _("The workbook has more than %d sheets."), MAX_SHEETS);
}

static SwSheet *current(const SwSheetWriter *writer) {
  return writer->sheets->pdata[writer->sheets->len - 1];
}

/* The size of the blank that starts the text, or with `at_end` ends it. */
static gsize blank_size(const char *text, gsize length, gboolean at_end) {
  static const char *const wide[] = {"\u00a0", "\u202f", "\u200b", "\ufeff"};
  guchar edge = length > 0 ? (guchar)text[at_end ? length - 1 : 0] : 'x';
  if (edge < 0x80)
    return g_ascii_isspace(edge);
  for (guint i = 0; i < G_N_ELEMENTS(wide); i++) {
    gsize size = strlen(wide[i]);
    if (size <= length && memcmp(at_end ? text + length - size : text, wide[i], size) == 0)
      return size;
  }
  return 0;
}

static gboolean fits(SwSheetWriter *writer, guint column, const char *text, gsize length) {
  writer->n_bytes += column - writer->row.width + length + 1;
  writer->n_far_cells += column >= FAR_COLUMN && *text >= '1' && *text <= '9';
  if (column >= MAX_COLUMNS)
    sw_intake_refuse(writer->intake, _("A row has more than %d cells."), MAX_COLUMNS);
  else if (writer->n_far_cells > SW_MAX_MATRIX_FIGURES + MAX_COLUMNS)
    sw_intake_refuse_count(writer->intake, SW_KIND_DEMAND);
  else if (writer->n_bytes > SW_MAX_FILE_BYTES + 1)
    sw_intake_refuse_unpacked(writer->intake);
  return !writer->intake->error;
}

void sw_sheet_put(SwSheetWriter *writer, guint column, const char *text, gsize length) {
  writer->row.span = MAX(writer->row.span, column + 1);
  for (gsize size; (size = blank_size(text, length, FALSE)) > 0; length -= size)
    text += size;
  /* After an apostrophe, spaces are meant. */
  for (gsize size; length > 0 && *text != '\'' && (size = blank_size(text, length, TRUE)) > 0;)
    length -= size;
  if (length == 0 || column < writer->row.width || !fits(writer, column, text, length))
    return;
  GString *cells = current(writer)->cells;
  for (; writer->row.width < column; writer->row.width++)
    g_string_append_c(cells, '\0');
  g_string_append_len(cells, text, (gssize)strnlen(text, length));
  g_string_append_c(cells, '\0');
  writer->row.width++;
}

void sw_sheet_put_number(SwSheetWriter *writer, guint column, double number) {
  char digits[G_ASCII_DTOSTR_BUF_SIZE];
  const char *text = isfinite(number) ? sw_format_number(digits, number) : "#NUM!";
  /* Unlike 1.234, 1.2340 cannot be taken for a thousand. */
  const char *point = strchr(text, '.');
  if (point && strlen(point) == 4 && sw_quantity_decimal(text) == SW_DECIMAL_UNKNOWN)
    g_strlcat(digits, "0", sizeof digits);
  sw_sheet_put(writer, column, text, strlen(text));
}

void sw_sheet_end_row(SwSheetWriter *writer, guint number) {
  SwSheet *sheet = current(writer);
  writer->row.number = number;
  if (writer->row.width > 0) {
    g_array_append_val(sheet->rows, writer->row);
    if (++writer->n_rows > MAX_ROWS)
      sw_intake_refuse(writer->intake,
                       _("There are too many rows: a plan holds at most %d nodes, %d links and %d "
                         "demands."),
                       SW_MAX_NODES, SW_MAX_LINKS, SW_MAX_DEMANDS);
  }
  writer->row = (SwSheetRow){.offset = (guint)sheet->cells->len};
}

const char *sw_sheet_cell(const SwSheet *sheet, guint row, guint column) {
  if (column >= sw_sheet_row(sheet, row)->width)
    return "";
  const char *cell = sheet->cells->str + sw_sheet_row(sheet, row)->offset;
  for (; column > 0; column--)
    cell += strlen(cell) + 1;
  return cell;
}

void sw_sheet_cells(const SwSheet *sheet, guint row, GPtrArray *cells) {
  char *cell = sheet->cells->str + sw_sheet_row(sheet, row)->offset;
  g_ptr_array_set_size(cells, (gint)sw_sheet_row(sheet, row)->width);
  for (guint i = 0; i < cells->len; i++, cell += strlen(cell) + 1)
    cells->pdata[i] = cell;
}
