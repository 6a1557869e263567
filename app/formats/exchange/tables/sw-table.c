/* Assigns a table's columns. */
#include "app/formats/exchange/intake/sw-values.h"
#include "app/formats/exchange/tables/sw-table-private.h"

double sw_table_share(const SwTable *table, guint column, SwDimension dimension) {
  guint filled = 0, matching = 0;
  for (guint row = table->first; row < MIN(table->end, table->first + SW_SAMPLE_ROWS); row++) {
    const char *cell = sw_sheet_cell(table->sheet, row, column);
    SwQuantity quantity;
    if (sw_is_blank(cell) || sw_row_is_comment(table->sheet, row))
      continue;
    filled++;
    matching += sw_quantity_parse(cell, SW_DECIMAL_EITHER, &quantity) == SW_PARSED &&
                (dimension == SW_DIMENSION_NONE || quantity.dimension == dimension);
  }
  return filled > 0 ? (double)matching / filled : 0;
}

static gboolean is_amount(SwMeaning meaning) {
  return meaning == SW_MEANS_KM || meaning == SW_MEANS_TRAFFIC || meaning == SW_MEANS_VALUE;
}

/* "Demand" may head the traffic, or the demands' names. */
static SwHeading heading_at(const SwTable *table, guint column) {
  SwHeading heading = sw_heading_parse(sw_table_heading(table, column));
  if (heading.vague && is_amount(heading.meaning) && table->first < table->end &&
      sw_table_share(table, column, SW_DIMENSION_NONE) < 0.5)
    heading.meaning = column == table->left ? SW_MEANS_ID : SW_MEANS_NOTHING;
  SwQuantity unit;
  if (heading.meaning == SW_MEANS_UNIT &&
      (table->first == table->end ||
       !sw_unit_parse(sw_sheet_cell(table->sheet, table->first, column), &unit)))
    heading.meaning = SW_MEANS_NOTHING;
  return heading;
}

static void fall_back(gint *columns, SwMeaning meaning, SwMeaning other) {
  if (columns[meaning] != SW_NONE)
    return;
  columns[meaning] = columns[other];
  columns[other] = SW_NONE;
}

/* German "Länge" and Spanish "longitud" mean both length and longitude. */
static void tell_length_from_longitude(gint *columns) {
  if (columns[SW_MEANS_LAT] != SW_NONE && columns[SW_MEANS_FROM] == SW_NONE)
    fall_back(columns, SW_MEANS_LON, SW_MEANS_KM);
  else if (columns[SW_MEANS_LAT] == SW_NONE && columns[SW_MEANS_FROM] != SW_NONE)
    fall_back(columns, SW_MEANS_KM, SW_MEANS_LON);
}

void sw_table_read_header(const SwTable *table, gint columns[SW_N_MEANINGS]) {
  guint best[SW_N_MEANINGS] = {0};
  for (SwMeaning meaning = 0; meaning < SW_N_MEANINGS; meaning++)
    columns[meaning] = SW_NONE;
  guint width = table->header == SW_NONE ? 0 : sw_sheet_row(table->sheet, table->header)->width;
  for (guint column = 0; column < MIN(width, SW_SAMPLE_COLUMNS); column++) {
    SwHeading heading = heading_at(table, column);
    guint score = 1 + 2 * !heading.vague + (heading.unit.dimension != SW_DIMENSION_NONE);
    if (heading.meaning != SW_MEANS_NOTHING && score > best[heading.meaning]) {
      best[heading.meaning] = score;
      columns[heading.meaning] = (gint)column;
    }
  }
  tell_length_from_longitude(columns);
}

gboolean sw_table_takes(SwTableKind kind, SwMeaning meaning) {
  gboolean common = meaning == SW_MEANS_ID || meaning == SW_MEANS_FROM || meaning == SW_MEANS_TO ||
                    meaning == SW_MEANS_UNIT;
  if (kind == SW_TABLE_NODES)
    return meaning >= SW_MEANS_ID && meaning <= SW_MEANS_TYPE;
  if (kind == SW_TABLE_LINKS)
    return common || (meaning >= SW_MEANS_KM && meaning <= SW_MEANS_RISKS);
  if (kind == SW_TABLE_DEMANDS)
    return common || (meaning >= SW_MEANS_TRAFFIC && meaning <= SW_MEANS_QUANTITY);
  return kind == SW_TABLE_SETTINGS && (meaning == SW_MEANS_SETTING || meaning == SW_MEANS_VALUE);
}

static gboolean is_vague(const SwTable *table, SwMeaning meaning) {
  return table->columns[meaning] != SW_NONE &&
         sw_heading_parse(sw_table_heading(table, table->columns[meaning])).vague;
}

void sw_table_set_kind(SwTable *table, SwTableKind kind) {
  gint *columns = table->columns;
  table->kind = kind;
  table->guessed = FALSE;
  sw_table_read_header(table, columns);
  if (kind == SW_TABLE_NODES && is_vague(table, SW_MEANS_ID) &&
      sw_table_share(table, columns[SW_MEANS_ID], SW_DIMENSION_NONE) < 1)
    fall_back(columns, SW_MEANS_NAME, SW_MEANS_ID);
  else if (kind == SW_TABLE_LINKS)
    fall_back(columns, SW_MEANS_KM, SW_MEANS_VALUE);
  else if (kind == SW_TABLE_DEMANDS && columns[SW_MEANS_SLOTS] == SW_NONE)
    fall_back(columns, SW_MEANS_TRAFFIC, SW_MEANS_VALUE);
  if (kind != SW_TABLE_NODES && !is_vague(table, SW_MEANS_NAME))
    fall_back(columns, SW_MEANS_ID, SW_MEANS_NAME);
  for (SwMeaning meaning = 0; meaning < SW_N_MEANINGS; meaning++)
    if (!sw_table_takes(kind, meaning))
      columns[meaning] = SW_NONE;
  if (sw_table_is_matrix(table))
    sw_matrix_find_labels(table);
  else if (kind <= SW_TABLE_DEMANDS)
    sw_table_guess_columns(table);
}

void sw_table_set_header(SwTable *table, gboolean has_header) {
  if (has_header && table->header == SW_NONE && table->first < table->end) {
    table->header = (gint)table->first++;
  } else if (!has_header && table->header != SW_NONE) {
    table->first = (guint)table->header;
    table->header = SW_NONE;
  }
  sw_table_set_kind(table, table->kind);
}

SwMeaning sw_table_meaning_at(const SwTable *table, guint column) {
  for (SwMeaning meaning = SW_MEANS_ID; meaning < SW_N_MEANINGS; meaning++)
    if (table->columns[meaning] == (gint)column)
      return meaning;
  return SW_MEANS_NOTHING;
}

void sw_table_assign(SwTable *table, guint column, SwMeaning meaning) {
  table->columns[sw_table_meaning_at(table, column)] = SW_NONE;
  if (meaning != SW_MEANS_NOTHING)
    table->columns[meaning] = (gint)column;
  table->guessed = FALSE;
}
