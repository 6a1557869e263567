/* Turns a matrix of traffic or of lengths into records. */
#include "app/formats/exchange/intake/sw-csv-writer.h"
#include "app/formats/exchange/intake/sw-values.h"
#include "app/formats/exchange/tables/sw-table-private.h"

#include <glib/gi18n.h>

typedef struct {
  SwIntake *intake;
  const SwTable *table;
  const GPtrArray *sources, *targets; /* a target is NULL if its column is not a node's */
  SwCell cell;
  gint slope;
  gboolean above, below; /* there are figures on that side of the diagonal */
} Matrix;

/* Each is empty if there are no such labels. */
static GPtrArray *row_labels(const SwTable *table) {
  GPtrArray *labels = g_ptr_array_new();
  for (guint row = table->first; table->labels != SW_NONE && row < table->end; row++)
    if (sw_matrix_row_is_data(table, row))
      g_ptr_array_add(labels, (gpointer)sw_sheet_cell(table->sheet, row, table->labels));
  return labels;
}

static GPtrArray *column_labels(const SwTable *table) {
  GPtrArray *labels = g_ptr_array_new();
  g_autoptr(GPtrArray) header = g_ptr_array_new();
  if (table->header != SW_NONE)
    sw_sheet_cells(table->sheet, table->header, header);
  for (guint i = table->figures - table->no_corner; i < header->len; i++)
    if (table->labels < (gint)table->figures || (gint)i < table->labels)
      g_ptr_array_add(labels, sw_is_total(header->pdata[i]) ? NULL : header->pdata[i]);
  return labels;
}

/* Up to the last that is a node's. */
static guint count_targets(const GPtrArray *targets) {
  guint count = targets->len;
  while (count > 0 && !targets->pdata[count - 1])
    count--;
  return count;
}

/* Spells the columns' labels as the rows do, unless case alone tells some rows apart. Blanks those
 * of further columns that hold remarks. Returns whether the two sides have any label in common. */
static gboolean match_labels(const SwTable *table, const GPtrArray *rows, GPtrArray *columns) {
  g_autoptr(GHashTable) known = sw_matrix_labels_new();
  gboolean matched = FALSE;
  for (guint i = 0; i < rows->len; i++)
    if (!g_hash_table_add(known, rows->pdata[i]))
      return TRUE;
  for (guint i = 0; rows->len > 0 && i < columns->len; i++) {
    gpointer label = columns->pdata[i] ? g_hash_table_lookup(known, columns->pdata[i]) : NULL;
    matched = matched || label;
    if (label)
      columns->pdata[i] = label;
    else if (i >= rows->len && table->figures + i < MIN(table->right, SW_SAMPLE_COLUMNS) &&
             sw_table_share(table, table->figures + i, SW_DIMENSION_NONE) == 0)
      columns->pdata[i] = NULL;
  }
  return matched;
}

/* One side of a square may have the names, and the other numbers or abbreviations. */
static void share_labels(SwIntake *intake, const SwTable *table, GPtrArray *rows,
                         GPtrArray *columns) {
  if (rows->len < 3 || rows->len != count_targets(columns) ||
      !sw_matrix_has_empty_diagonal(table, table->figures))
    return;
  gboolean by_columns = sw_is_quantity(rows->pdata[0]);
  for (guint i = 0; i < rows->len; i++)
    rows->pdata[i] = columns->pdata[i] =
        by_columns && columns->pdata[i] ? columns->pdata[i] : rows->pdata[i];
  sw_account_note(intake->account, SW_NOTE_GUESSED,
                  _("The matrix’s rows and columns have different labels, and were taken as the "
                    "same nodes in the same order."));
}

static GPtrArray *number_labels(SwIntake *intake, guint count) {
  GPtrArray *labels = g_ptr_array_new();
  for (guint i = 0; i < count; i++) {
    g_autofree char *number = g_strdup_printf("%u", i + 1);
    g_ptr_array_add(labels, (gpointer)sw_intake_keep(intake, number));
  }
  intake->matrix_size = count;
  return labels;
}

static void add_entry(SwIntake *intake, const char *from, const char *to, const SwCell *cell) {
  from = sw_csv_unguard(from);
  to = sw_csv_unguard(to);
  if (cell->heading.meaning == SW_MEANS_KM)
    sw_link_set_value(intake, sw_intake_add_link(intake, from, to, SW_SENSE_UNSTATED), cell);
  else
    sw_demand_set_value(intake, sw_intake_add_demand(intake, from, to, SW_SENSE_UNSTATED), cell);
}

/* The target of a row's first figure. Blanks cannot show an empty cell, so between them a short row
 * can be placed only as part of a triangle. */
static guint first_target(const Matrix *matrix, guint row, guint n_figures) {
  const SwTable *table = matrix->table;
  const SwSheetRow *shape = sw_sheet_row(table->sheet, row);
  gboolean blanks = table->sheet->delimiter == ' ';
  guint n_targets = count_targets(matrix->targets);
  if (n_figures == 0 || n_figures >= n_targets)
    return 0;
  if (matrix->slope < 0 && (blanks || (table->header == SW_NONE && shape->span == shape->width)))
    return n_targets - n_figures;
  if (blanks && matrix->slope == 0)
    sw_intake_fail(matrix->intake,
                   _("The row has figures for only %u of the matrix’s %u columns. Write 0 in each "
                     "empty cell."),
                   n_figures, n_targets);
  return 0;
}

static void read_row(Matrix *matrix, guint row, guint source, const GPtrArray *cells) {
  SwIntake *intake = matrix->intake;
  const SwTable *table = matrix->table;
  guint end =
      table->labels > (gint)table->figures ? MIN(cells->len, (guint)table->labels) : cells->len;
  guint target = first_target(matrix, row, end - MIN(end, table->figures));
  for (guint column = table->figures; column < end && !intake->error; column++, target++) {
    matrix->cell.text = cells->pdata[column];
    const char *from = sw_cell_at(matrix->sources, source),
               *to = sw_cell_at(matrix->targets, target);
    if (sw_matrix_cell_is_empty(matrix->cell.text) || !to || !from)
      continue;
    if (target >= matrix->targets->len || source >= matrix->sources->len)
      sw_intake_fail(intake,
                     _("The figure in column %u lies outside the matrix, whose size is %u."),
                     column + 1, matrix->targets->len);
    else if (target == source && matrix->slope != 0 && table->header == SW_NONE)
      sw_intake_fail(intake, _("The figures form a triangle with no diagonal, so it is not clear "
                               "which nodes they join. Add the diagonal’s zeros."));
    add_entry(intake, from, to, &matrix->cell);
    matrix->above = matrix->above || target > source;
    matrix->below = matrix->below || target < source;
  }
}

/* A matrix of ones and zeros says which nodes are joined, and nothing of lengths. */
static void forget_unit_lengths(SwIntake *intake, guint first) {
  for (guint i = first; i < intake->links->len; i++)
    if (sw_intake_link(intake, i)->length.amount.value != 1)
      return;
  for (guint i = first; i < intake->links->len; i++)
    sw_intake_link(intake, i)->length.amount.value = 0;
}

void sw_matrix_read(SwIntake *intake, const SwTable *table, SwDecimal decimal) {
  g_autoptr(GPtrArray) rows = row_labels(table), columns = column_labels(table);
  g_autoptr(GPtrArray) numbers =
      rows->len + columns->len == 0 ? number_labels(intake, sw_matrix_count_rows(table)) : NULL;
  if (!match_labels(table, rows, columns))
    share_labels(intake, table, rows, columns);
  gboolean of_length = table->kind == SW_TABLE_LENGTHS;
  SwHeading heading = {of_length ? SW_MEANS_KM : SW_MEANS_TRAFFIC, FALSE,
                       sw_table_stated_unit(table, of_length)};
  const GPtrArray *sources = numbers ? numbers : rows->len > 0 ? rows : columns;
  Matrix matrix = {intake,
                   table,
                   sources,
                   columns->len > 0 ? columns : sources,
                   {heading, NULL, decimal},
                   sw_matrix_slope(table)};
  g_autoptr(GPtrArray) cells = g_ptr_array_new();
  guint first_link = intake->links->len, first_demand = intake->demands->len;
  intake->most_demands = SW_MAX_MATRIX_FIGURES;
  if (intake->matrix_size > SW_MAX_NODES)
    sw_intake_refuse_count(intake, SW_KIND_NODE);
  for (guint row = table->first, source = 0; row < table->end && sw_intake_ok(intake); row++) {
    intake->place.number = sw_sheet_row(table->sheet, row)->number;
    sw_sheet_cells(table->sheet, row, cells);
    if (sw_matrix_row_is_data(table, row))
      read_row(&matrix, row, source++, cells);
    else
      intake->n_remarks += !sw_row_is_comment(table->sheet, row);
  }
  /* Only a triangle stands for both directions. */
  for (guint i = first_demand; matrix.above && matrix.below && i < intake->demands->len; i++)
    sw_intake_demand(intake, i)->sense = SW_SENSE_ARC;
  forget_unit_lengths(intake, first_link);
}
