/* What the files that find and read tables share. */
#pragma once

#include "app/formats/exchange/tables/sw-rows.h"
#include "app/formats/exchange/tables/sw-table.h"

/* The best column for each meaning, by the table's header. */
void sw_table_read_header(const SwTable *table, gint columns[SW_N_MEANINGS]);
/* The share of a column's first cells, blanks aside, that are quantities; of that dimension, unless
 * it is SW_DIMENSION_NONE. */
double sw_table_share(const SwTable *table, guint column, SwDimension dimension);
/* Finds the columns that the table's kind needs and that no heading has given. */
void sw_table_guess_columns(SwTable *table);
/* Whether this column and the next have names in common, as the ends of links do. */
gboolean sw_table_has_ends_at(const SwTable *table, guint column);
/* Whether rows with no headings name nodes and place them, rather than joining two. */
gboolean sw_table_looks_like_nodes(const SwTable *table);

/* Whether the rows are a matrix under the table's header, or with no header if it has none. */
gboolean sw_matrix_detect(const SwTable *table);
/* The end of a triangle of figures that starts at this row and runs to a gap or to `end`; else 0.
 */
guint sw_matrix_triangle_end(const SwSheet *sheet, guint row, guint end);
/* Works out where a matrix has its labels and its figures. */
void sw_matrix_find_labels(SwTable *table);
/* Whether the figures are all ones, and some pairs have none. */
gboolean sw_matrix_is_adjacency(const SwTable *table);
/* 1 if each row has a cell more than the last, -1 if it has one fewer, else 0. */
gint sw_matrix_slope(const SwTable *table);
gboolean sw_matrix_cell_is_empty(const char *cell);
/* Not so for a comment or a row of totals. */
gboolean sw_matrix_row_is_data(const SwTable *table, guint row);
guint sw_matrix_count_rows(const SwTable *table);
gboolean sw_matrix_has_empty_diagonal(const SwTable *table, guint first_column);
/* A set of labels in which case does not count. */
GHashTable *sw_matrix_labels_new(void);
void sw_matrix_read(SwIntake *intake, const SwTable *table, SwDecimal decimal);

/* What the figures that are not in doubt say about those that are, unless the user has `chosen`.
 * There must be a table. */
SwDecimal sw_tables_find_decimal(SwIntake *intake, const GArray *tables, SwDecimal chosen);
/* The unit of lengths, or else of traffic, that a title, a footnote, the sheet's name or a matrix's
 * corner states; of no dimension if none does. */
SwQuantity sw_table_stated_unit(const SwTable *table, gboolean of_length);

/* Reads the table of settings into the intake's frame. */
void sw_settings_table_read(SwIntake *intake, const SwTable *table);
