/* Tells a matrix from a list, and finds where it has its labels. */
#include "app/formats/exchange/intake/sw-values.h"
#include "app/formats/exchange/tables/sw-table-private.h"

/* With fewer rows, a list could pass for a square or a triangle by chance. */
#define FEWEST_ROWS 3

gboolean sw_matrix_cell_is_empty(const char *cell) {
  if (!g_ascii_isdigit(*cell))
    return sw_is_blank(cell) || sw_is_one_of(cell, " x * \\ --- inf ∞ ");
  const char *rest = cell + strspn(cell, "0.,");
  return !*rest || (!g_ascii_isdigit(*rest) && sw_is_quantity(cell));
}

static gboolean is_label(const char *cell) {
  return !sw_matrix_cell_is_empty(cell) && !sw_is_quantity(cell);
}

gboolean sw_matrix_row_is_data(const SwTable *table, guint row) {
  guint labels = table->labels == SW_NONE ? table->left : (guint)table->labels;
  return !sw_row_is_comment(table->sheet, row) &&
         !sw_is_total(sw_sheet_cell(table->sheet, row, labels));
}

static gboolean has_figures(const SwSheet *sheet, guint row, guint column, guint end_column) {
  g_autoptr(GPtrArray) cells = g_ptr_array_new();
  sw_sheet_cells(sheet, row, cells);
  for (guint i = column; i < MIN(cells->len, end_column); i++)
    if (is_label(cells->pdata[i]))
      return FALSE;
  return TRUE;
}

static gboolean has_figures_from(const SwTable *table, guint column) {
  for (guint row = table->first; row < MIN(table->end, table->first + 2); row++)
    if (sw_matrix_row_is_data(table, row) && !has_figures(table->sheet, row, column, G_MAXUINT))
      return FALSE;
  return table->right >= column + 2;
}

gboolean sw_matrix_has_empty_diagonal(const SwTable *table, guint first_column) {
  guint column = first_column;
  for (guint row = table->first; row < MIN(table->end, table->first + SW_SAMPLE_ROWS); row++)
    if (sw_matrix_row_is_data(table, row) &&
        !sw_matrix_cell_is_empty(sw_sheet_cell(table->sheet, row, column++)))
      return FALSE;
  return TRUE;
}

guint sw_matrix_count_rows(const SwTable *table) {
  guint n_rows = 0;
  for (guint row = table->first; row < table->end; row++)
    n_rows += sw_matrix_row_is_data(table, row);
  return n_rows;
}

gint sw_matrix_slope(const SwTable *table) {
  gint slope = 0, last = 0;
  for (guint row = table->first; row < table->end; row++) {
    if (!sw_matrix_row_is_data(table, row))
      continue;
    gint width = (gint)sw_sheet_row(table->sheet, row)->width;
    if (last > 0 && (ABS(width - last) != 1 || (slope != 0 && width - last != slope)))
      return 0;
    slope = last > 0 ? width - last : 0;
    last = width;
  }
  return slope;
}

guint sw_matrix_triangle_end(const SwSheet *sheet, guint row, guint end) {
  if (sw_row_is_comment(sheet, row))
    return 0;
  const char *first = sw_row_first_text(sheet, row);
  guint figures = (guint)(first - sw_sheet_cell(sheet, row, 0)) + is_label(first), last = row;
  gint slope = sw_sheet_row(sheet, row)->width == figures + 1 ? 1 : -1;
  for (; last + 1 < end && !sw_row_follows_gap(sheet, last + 1); last++)
    if (sw_sheet_row(sheet, last + 1)->width != sw_sheet_row(sheet, last)->width + slope ||
        !has_figures(sheet, last + 1, figures, SW_SAMPLE_COLUMNS))
      return 0;
  gboolean pointed = slope > 0 || sw_sheet_row(sheet, last)->width == figures + 1;
  return pointed && last + 1 - row >= FEWEST_ROWS && has_figures(sheet, row, figures, G_MAXUINT)
             ? last + 1
             : 0;
}

static guint label_hash(gconstpointer label) {
  guint hash = 0;
  for (const char *c = label; *c; c++)
    hash = 33 * hash + (guchar)g_ascii_tolower(*c);
  return hash;
}

static gboolean label_equal(gconstpointer one, gconstpointer other) {
  return g_ascii_strcasecmp(one, other) == 0;
}

GHashTable *sw_matrix_labels_new(void) {
  return g_hash_table_new(label_hash, label_equal);
}

/* Figures in a header are labels only if they count up, as a symmetric matrix with no labels has
 * the same first row as first column too. */
static GHashTable *header_labels(const SwTable *table, guint column) {
  GHashTable *labels = sw_matrix_labels_new();
  g_autoptr(GPtrArray) cells = g_ptr_array_new();
  sw_sheet_cells(table->sheet, table->header, cells);
  gboolean figures = TRUE, rising = TRUE;
  for (guint i = column; i < cells->len; i++) {
    g_hash_table_add(labels, cells->pdata[i]);
    figures = figures && sw_is_quantity(cells->pdata[i]);
    rising = rising && (i == column || g_ascii_strtod(cells->pdata[i], NULL) ==
                                           g_ascii_strtod(cells->pdata[i - 1], NULL) + 1);
  }
  g_hash_table_remove(labels, "");
  if (figures && !rising && sw_is_blank(sw_table_heading(table, table->left)) &&
      sw_matrix_has_empty_diagonal(table, table->left + 1))
    g_hash_table_remove_all(labels);
  return labels;
}

/* Whether the first column holds labels that the header has too, from `column` on. */
static gboolean labels_agree(const SwTable *table, guint column) {
  g_autoptr(GHashTable) labels = header_labels(table, column);
  guint n_labels = g_hash_table_size(labels), n_rows = 0, found = 0;
  for (guint row = table->first;
       row < MIN(table->end, table->first + MIN(n_labels, SW_SAMPLE_ROWS)); row++, n_rows++)
    found += g_hash_table_remove(labels, sw_sheet_cell(table->sheet, row, table->left));
  return n_labels >= 2 && 2 * found > n_rows;
}

static gboolean lacks_corner(const SwTable *table) {
  const char *first = sw_table_heading(table, table->left);
  guint width = sw_sheet_row(table->sheet, table->header)->width;
  return width + 1 == table->right &&
         g_str_equal(first, sw_sheet_cell(table->sheet, table->first, table->left)) &&
         labels_agree(table, table->left) &&
         (width > 2 || sw_matrix_has_empty_diagonal(table, table->left + 1));
}

static gboolean has_text_labels(const SwTable *table) {
  return is_label(sw_sheet_cell(table->sheet, table->first, table->left));
}

/* Whether the rows have labels in that column, and a square of figures in those, with an empty
 * diagonal or under the same labels. */
static gboolean is_square(const SwTable *table, guint labels, guint figures, guint end_column) {
  const SwSheet *sheet = table->sheet;
  gboolean headed = table->header != SW_NONE;
  if (end_column < figures + FEWEST_ROWS ||
      (headed && sw_sheet_row(sheet, table->header)->width < end_column))
    return FALSE;
  /* A list's ends are not labels. */
  SwHeading second = sw_heading_parse(sw_table_heading(table, table->left + 1));
  if (second.meaning == SW_MEANS_TO && (!second.vague || labels == table->left + 1))
    return FALSE;
  gboolean named_above = labels == table->left && is_label(sw_table_heading(table, figures));
  g_autoptr(GHashTable) above = headed ? header_labels(table, figures) : sw_matrix_labels_new();
  guint size = end_column - figures, wanted = MIN(size, SW_SAMPLE_ROWS / 2), n = 0;
  guint row = table->first;
  for (; row < table->end && n < wanted; row++) {
    if (sw_row_is_comment(sheet, row))
      continue;
    const char *label = sw_sheet_cell(sheet, row, labels);
    gboolean fits = sw_matrix_cell_is_empty(sw_sheet_cell(sheet, row, figures + n++)) ||
                    g_hash_table_remove(above, label);
    gboolean numbered = named_above && g_ascii_strtod(label, NULL) == n;
    if (!fits || !(numbered || is_label(label)) ||
        !has_figures(sheet, row, figures, MIN(end_column, SW_SAMPLE_COLUMNS)))
      return FALSE;
  }
  return n == wanted && (n < size || row == table->end || sw_row_follows_gap(sheet, row) ||
                         sw_is_total(sw_sheet_cell(sheet, row, labels)));
}

/* Sets the columns of a square's labels and figures. The labels may come first, after a column of
 * numbers or of a merged title, or last. */
static gboolean find_square(SwTable *table) {
  guint left = table->left, right = table->right;
  if (right <= left + FEWEST_ROWS)
    return FALSE;
  guint end = right - sw_is_total(sw_table_heading(table, right - 1));
  const guint layouts[][3] = {
      {left, left + 1, end}, {left + 1, left + 2, end}, {right - 1, left, right - 1}};
  for (guint i = 0; i < G_N_ELEMENTS(layouts); i++)
    if (is_square(table, layouts[i][0], layouts[i][1], layouts[i][2])) {
      table->labels = (gint)layouts[i][0];
      table->figures = layouts[i][1];
      return TRUE;
    }
  return FALSE;
}

gboolean sw_matrix_detect(const SwTable *table) {
  SwTable square = *table;
  if (find_square(&square))
    return TRUE;
  /* With these labels it is one, and any cell that is no figure is then named as the fault. */
  if (table->header != SW_NONE && table->first < table->end && has_text_labels(table) &&
      (!*sw_table_heading(table, table->left) ||
       !sw_row_has_quantity(table->sheet, table->header)) &&
      labels_agree(table, table->left + 1))
    return TRUE;
  if (table->first == table->end || !has_figures_from(table, table->left + 1))
    return table->first < table->end && table->header == SW_NONE &&
           sw_matrix_count_rows(table) == 2 && table->right == table->left + 2 &&
           has_figures_from(table, table->left) && sw_matrix_has_empty_diagonal(table, table->left);
  guint column = table->left + has_text_labels(table), size = table->right - column;
  if (table->header == SW_NONE)
    return sw_matrix_count_rows(table) == size &&
           (size > 4 || sw_matrix_has_empty_diagonal(table, column));
  const char *corner = sw_table_heading(table, table->left);
  if (lacks_corner(table) || (!sw_is_quantity(corner) && labels_agree(table, table->left + 1)))
    return TRUE;
  if (sw_is_quantity(sw_table_heading(table, table->left + 1)) || sw_is_quantity(corner))
    return FALSE;
  /* Sources that are not destinations, or labels on the columns alone. */
  if (has_text_labels(table))
    return !*corner &&
           sw_heading_parse(sw_table_heading(table, column)).meaning == SW_MEANS_NOTHING;
  return sw_matrix_count_rows(table) == size && sw_matrix_has_empty_diagonal(table, column);
}

/* Between blanks, an empty corner and an empty diagonal leave the rows as wide as the header. */
static gboolean lacks_corner_and_diagonal(const SwTable *table) {
  return table->sheet->delimiter == ' ' && has_text_labels(table) &&
         sw_sheet_row(table->sheet, table->header)->width == table->right &&
         !sw_matrix_has_empty_diagonal(table, table->left + 1) &&
         (sw_matrix_slope(table) > 0 ||
          g_str_equal(sw_table_heading(table, table->left),
                      sw_sheet_cell(table->sheet, table->first, table->left)));
}

void sw_matrix_find_labels(SwTable *table) {
  gboolean filled = table->first < table->end, headed = filled && table->header != SW_NONE;
  table->labels = SW_NONE;
  table->no_corner = FALSE;
  if (find_square(table))
    return;
  table->no_corner = headed && (lacks_corner(table) || lacks_corner_and_diagonal(table));
  gboolean labelled =
      table->no_corner || (filled && has_text_labels(table)) ||
      (headed && (!*sw_table_heading(table, table->left) || labels_agree(table, table->left + 1)));
  table->labels = labelled ? (gint)table->left : SW_NONE;
  table->figures = table->left + labelled;
}

gboolean sw_matrix_is_adjacency(const SwTable *table) {
  SwTable matrix = *table;
  sw_matrix_find_labels(&matrix);
  g_autoptr(GPtrArray) cells = g_ptr_array_new();
  gsize ones = 0, size = sw_matrix_count_rows(&matrix);
  for (guint row = matrix.first; row < matrix.end; row++) {
    if (!sw_matrix_row_is_data(&matrix, row))
      continue;
    sw_sheet_cells(matrix.sheet, row, cells);
    for (guint i = matrix.figures; i < MIN(cells->len, matrix.figures + size); i++) {
      if (g_str_equal(cells->pdata[i], "1"))
        ones++;
      else if (!sw_matrix_cell_is_empty(cells->pdata[i]))
        return FALSE;
    }
  }
  return ones > 0 && ones < size * (size - 1);
}
