/* Tells what columns hold from their contents, where headings do not say. */
#include "app/formats/exchange/intake/sw-values.h"
#include "app/formats/exchange/tables/sw-table-private.h"

#include <math.h>

#define WIDEST_GUESS 16

static guint sample_end(const SwTable *table) {
  return MIN(table->end, table->first + 4 * SW_SAMPLE_ROWS);
}

static gboolean is_free(const SwTable *table, guint column) {
  return column < MIN(table->right, table->left + WIDEST_GUESS) &&
         sw_table_meaning_at(table, column) == SW_MEANS_NOTHING;
}

static gboolean is_numeric(const SwTable *table, guint column) {
  return sw_table_share(table, column, SW_DIMENSION_NONE) > 0.5;
}

static GHashTable *values_of(const SwTable *table, guint column) {
  GHashTable *values = g_hash_table_new(g_str_hash, g_str_equal);
  for (guint row = table->first; row < sample_end(table); row++)
    if (!sw_row_is_comment(table->sheet, row))
      g_hash_table_add(values, (gpointer)sw_sheet_cell(table->sheet, row, column));
  g_hash_table_remove(values, "");
  return values;
}

/* The two ends of links draw on one small set of names. Gives its size, or G_MAXUINT if the two
 * columns have nothing in common. */
static guint count_names(const SwTable *table, guint column) {
  g_autoptr(GHashTable) from = values_of(table, column), to = values_of(table, column + 1);
  guint shared = 0, loops = 0;
  GHashTableIter values;
  gpointer value;
  g_hash_table_iter_init(&values, to);
  while (g_hash_table_iter_next(&values, &value, NULL))
    shared += g_hash_table_contains(from, value);
  for (guint row = table->first; row < sample_end(table); row++)
    loops += g_str_equal(sw_sheet_cell(table->sheet, row, column),
                         sw_sheet_cell(table->sheet, row, column + 1));
  if (shared == 0 || 4 * loops > sample_end(table) - table->first)
    return G_MAXUINT;
  return g_hash_table_size(from) + g_hash_table_size(to) - shared;
}

static void guess_ends(SwTable *table) {
  gint best = SW_NONE;
  guint fewest = G_MAXUINT;
  gboolean best_is_mixed = FALSE;
  for (guint column = table->left; column < MIN(table->right, table->left + WIDEST_GUESS);
       column++) {
    if (!is_free(table, column) || !is_free(table, column + 1))
      continue;
    gboolean names = !is_numeric(table, column) && !is_numeric(table, column + 1);
    if (best != SW_NONE && !names && column + 2 >= table->right)
      break;
    guint count = count_names(table, column);
    gboolean mixed = is_numeric(table, column) != is_numeric(table, column + 1);
    /* A name and the row's last figure are not two ends. */
    if (count == G_MAXUINT && mixed && !is_numeric(table, column + 2))
      continue;
    /* With nothing else to go by, the last two columns of text, or else two that are alike. */
    if (best == SW_NONE || count < fewest ||
        (fewest == G_MAXUINT && (names || (best_is_mixed && !mixed)))) {
      best_is_mixed = mixed;
      best = (gint)column;
      fewest = count;
    }
  }
  table->columns[SW_MEANS_FROM] = best;
  table->columns[SW_MEANS_TO] = best == SW_NONE ? SW_NONE : best + 1;
  table->guessed = TRUE;
}

static gint next_numeric(const SwTable *table, guint column) {
  for (; column < MIN(table->right, table->left + WIDEST_GUESS); column++)
    if (is_free(table, column) && is_numeric(table, column))
      return (gint)column;
  return SW_NONE;
}

/* Under a heading that is not understood, a link's figure could be anything, such as a cost. A
 * demand has to have a size. */
static void guess_amount(SwTable *table) {
  gboolean links = table->kind == SW_TABLE_LINKS;
  SwMeaning meaning = links ? SW_MEANS_KM : SW_MEANS_TRAFFIC;
  if (table->columns[meaning] != SW_NONE || table->columns[SW_MEANS_SLOTS] != SW_NONE)
    return;
  gint after = table->columns[SW_MEANS_TO] + 1, chosen = SW_NONE;
  for (gint column = after; (column = next_numeric(table, column)) != SW_NONE; column++) {
    if (sw_table_share(table, column, links ? SW_DIMENSION_KM : SW_DIMENSION_GBPS) > 0) {
      chosen = column;
      break;
    }
    if (chosen == SW_NONE && (!links || table->guessed) &&
        sw_heading_parse(sw_table_heading(table, column)).meaning == SW_MEANS_NOTHING)
      chosen = column;
  }
  table->columns[meaning] = chosen;
  table->guessed = table->guessed || chosen != SW_NONE;
}

static double largest(const SwTable *table, guint column) {
  double most = 0, value;
  for (guint row = table->first; row < sample_end(table); row++)
    if (sw_degrees_parse(sw_sheet_cell(table->sheet, row, column), &value))
      most = fmax(most, fabs(value));
  return most;
}

/* Latitude usually comes first, unless its figures rule that out. */
static void guess_position(SwTable *table) {
  gint first = next_numeric(table, table->left);
  gint second = first == SW_NONE ? SW_NONE : next_numeric(table, first + 1);
  if (second == SW_NONE)
    return;
  double one = largest(table, first), other = largest(table, second);
  gboolean degrees = MIN(one, other) <= 90 && MAX(one, other) <= 180;
  table->columns[!degrees ? SW_MEANS_X : one <= 90 ? SW_MEANS_LAT : SW_MEANS_LON] = first;
  table->columns[!degrees ? SW_MEANS_Y : one <= 90 ? SW_MEANS_LON : SW_MEANS_LAT] = second;
}

static void guess_nodes(SwTable *table) {
  gint *columns = table->columns;
  if (columns[SW_MEANS_ID] != SW_NONE || columns[SW_MEANS_NAME] != SW_NONE)
    return;
  guint first = table->left;
  while (first < table->right && sw_table_meaning_at(table, first) != SW_MEANS_NOTHING)
    first++;
  if (!is_free(table, first))
    return;
  gboolean named = is_free(table, first + 1) && !is_numeric(table, first + 1) &&
                   (table->header == SW_NONE || is_numeric(table, first));
  columns[named ? SW_MEANS_ID : SW_MEANS_NAME] = (gint)first;
  if (named)
    columns[SW_MEANS_NAME] = (gint)first + 1;
  if (columns[SW_MEANS_LON] == SW_NONE && columns[SW_MEANS_X] == SW_NONE)
    guess_position(table);
  table->guessed = TRUE;
}

void sw_table_guess_columns(SwTable *table) {
  if (table->kind == SW_TABLE_NODES) {
    guess_nodes(table);
    return;
  }
  if (table->columns[SW_MEANS_FROM] == SW_NONE || table->columns[SW_MEANS_TO] == SW_NONE) {
    table->columns[SW_MEANS_FROM] = table->columns[SW_MEANS_TO] = SW_NONE;
    guess_ends(table);
  }
  guess_amount(table);
}

static gboolean has_fractions(const SwTable *table, guint column) {
  for (guint row = table->first; row < sample_end(table); row++)
    if (strpbrk(sw_sheet_cell(table->sheet, row, column), ".,-"))
      return TRUE;
  return FALSE;
}

gboolean sw_table_has_ends_at(const SwTable *table, guint column) {
  return count_names(table, column) != G_MAXUINT;
}

gboolean sw_table_looks_like_nodes(const SwTable *table) {
  guint left = table->left, right = table->right;
  if (right - left < 3 || right - left > 4 || !is_numeric(table, right - 1) ||
      !is_numeric(table, right - 2) || sw_table_has_ends_at(table, left))
    return FALSE;
  if (right - left == 4)
    return !is_numeric(table, left + 1) && has_fractions(table, right - 2) &&
           has_fractions(table, right - 1);
  return !is_numeric(table, left) || has_fractions(table, left + 1);
}
