/* Finds the tables in a sheet, among titles and remarks, and tells what each holds. */
#include "app/formats/exchange/intake/sw-values.h"
#include "app/formats/exchange/tables/sw-table-private.h"
#include "app/formats/sw-plan-file.h"

#define MAX_TITLE_ROWS 30
#define MAX_TABLES 256

/* `stems` are apart by spaces. */
static gboolean mentions(const char *text, const char *stems) {
  g_autofree char *lower = g_ascii_strdown(text ? text : "", text ? (gssize)strnlen(text, 200) : 0);
  g_auto(GStrv) list = g_strsplit(stems, " ", -1);
  for (char **stem = list; *stem; stem++)
    if (strstr(lower, *stem))
      return TRUE;
  return FALSE;
}

/* What a title, or the name of a sheet or a file, suggests. */
static SwTableKind kind_named(const char *text) {
  static const struct {
    const char *stems;
    SwTableKind kind;
  } names[] = {
      {"demand traffic trafic tráfico service request flow verkehr bedarf", SW_TABLE_DEMANDS},
      {"distanc distanz length adjacen entfernung länge longueur km", SW_TABLE_LENGTHS},
      {"link edge fibre fiber span topolog kante strecke enlace liens liaison", SW_TABLE_LINKS},
      {"node site cities location knoten standort nodo noeud nœud", SW_TABLE_NODES},
  };
  for (guint i = 0; i < G_N_ELEMENTS(names); i++)
    if (mentions(text, names[i].stems))
      return names[i].kind;
  return SW_TABLE_UNUSED;
}

static gboolean has(const gint *columns, SwMeaning one, SwMeaning other) {
  return columns[one] != SW_NONE && columns[other] != SW_NONE;
}

/* Whether one of a row's first two cells comes again in the rows below, as a node's name does. */
static gboolean recurs(const SwSheet *sheet, guint row, guint end, guint left) {
  for (guint other = row + 1; other < MIN(end, row + 4 * SW_SAMPLE_ROWS); other++)
    for (guint i = 0; i < 4; i++) {
      const char *cell = sw_sheet_cell(sheet, row, left + i / 2);
      if (*cell && g_str_equal(cell, sw_sheet_cell(sheet, other, left + i % 2)))
        return TRUE;
    }
  return FALSE;
}

/* Whether the table's header says enough by itself. */
static gboolean has_known_header(const SwTable *table) {
  gint columns[SW_N_MEANINGS];
  sw_table_read_header(table, columns);
  gboolean figures = sw_row_has_quantity(table->sheet, table->header);
  if (!has(columns, SW_MEANS_FROM, SW_MEANS_TO))
    return !figures && (has(columns, SW_MEANS_LON, SW_MEANS_LAT) ||
                        has(columns, SW_MEANS_SETTING, SW_MEANS_VALUE) ||
                        (has(columns, SW_MEANS_X, SW_MEANS_Y) && table->right - table->left > 2));
  if (!sw_heading_parse(sw_table_heading(table, columns[SW_MEANS_FROM])).vague &&
      !sw_heading_parse(sw_table_heading(table, columns[SW_MEANS_TO])).vague)
    return TRUE;
  /* "A, B" may as well be the first link. */
  for (SwMeaning meaning = SW_MEANS_KM; meaning < SW_N_MEANINGS && !figures; meaning++)
    if (columns[meaning] != SW_NONE)
      return TRUE;
  return FALSE;
}

static SwTable frame_rows(const SwSheet *sheet, guint top, gint header, guint first, guint end) {
  SwTable table = {sheet, SW_TABLE_UNUSED, top,           header,           first,
                   end,   G_MAXUINT,       .bottom = end, .labels = SW_NONE};
  for (guint row = header == SW_NONE ? first : (guint)header;
       row < MIN(end, first + SW_SAMPLE_ROWS); row++) {
    if ((gint)row != header && sw_row_is_comment(sheet, row))
      continue;
    table.left =
        MIN(table.left, (guint)(sw_row_first_text(sheet, row) - sw_sheet_cell(sheet, row, 0)));
    table.right = MAX(table.right, sw_sheet_row(sheet, row)->width);
  }
  table.left = MIN(table.left, table.right);
  return table;
}

static gboolean is_title(const SwSheet *sheet, guint row) {
  const char *text = sw_row_first_text(sheet, row);
  return sw_row_count(sheet, row) == 1 && !strpbrk(text, "0123456789") &&
         kind_named(text) != SW_TABLE_UNUSED;
}

/* Where the next table starts, with its title. */
static guint find_end(const SwSheet *sheet, guint first, guint n_rows) {
  for (guint row = first; row < n_rows; row++) {
    gboolean titled = row > first && sw_row_count(sheet, row - 1) == 1 &&
                      ((row > first + 1 && sw_row_follows_gap(sheet, row - 1)) ||
                       (!sw_row_follows_gap(sheet, row) && is_title(sheet, row - 1)));
    if (row == 0 || !(titled || sw_row_follows_gap(sheet, row)) || sw_row_count(sheet, row) < 2)
      continue;
    gboolean words = !sw_row_has_quantity(sheet, row);
    if (!words && !(titled && sw_row_follows_gap(sheet, row - 1) && is_title(sheet, row - 1)))
      continue;
    SwTable next = frame_rows(sheet, row, (gint)row, row + 1, MIN(n_rows, row + SW_SAMPLE_ROWS));
    if (!words || has_known_header(&next) || sw_matrix_detect(&next))
      return row - titled;
  }
  return n_rows;
}

static guint usual_width(const SwSheet *sheet, guint top, guint end) {
  guint best = 0, most = 0;
  end = MIN(end, top + SW_SAMPLE_ROWS);
  for (guint row = top; row < end; row++) {
    guint width = sw_sheet_row(sheet, row)->width, count = 0;
    for (guint other = top; other < end; other++)
      count += sw_sheet_row(sheet, other)->width == width && !sw_row_is_comment(sheet, other);
    if (count > 0 && count >= most && (width > 1 || best <= 1)) {
      best = width;
      most = count;
    }
  }
  return best;
}

/* As in "New York Boston 300", above rows such as "Boston Albany 270". */
static gboolean has_split_name(const SwSheet *sheet, guint row, guint end, guint width) {
  guint own_width = sw_sheet_row(sheet, row)->width;
  if (sheet->delimiter != ' ' || width != 3 || own_width <= width ||
      !sw_is_quantity(sw_sheet_cell(sheet, row, own_width - 1)))
    return FALSE;
  const char *name = sw_sheet_cell(sheet, row, own_width - 2);
  for (guint other = row + 1; other < MIN(end, row + 4 * SW_SAMPLE_ROWS); other++)
    if (g_str_equal(name, sw_sheet_cell(sheet, other, 0)) ||
        g_str_equal(name, sw_sheet_cell(sheet, other, 1)))
      return !sw_is_quantity(name);
  return FALSE;
}

/* A title, a count of nodes, or headings that mean nothing to us. */
static gboolean precedes_data(const SwSheet *sheet, guint row, guint end, guint width) {
  SwTable below = frame_rows(sheet, row, SW_NONE, row + 1, end);
  guint own_width = sw_sheet_row(sheet, row)->width;
  if (sw_row_is_comment(sheet, row) || (sw_row_count(sheet, row) == 1 && width > 1))
    return TRUE;
  if (row + 1 == end)
    return FALSE;
  if (sw_row_has_quantity(sheet, row))
    return sw_is_quantity(sw_row_first_text(sheet, row))
               ? own_width < width && own_width == 2 && width <= 4 && sheet->delimiter == ' '
               : own_width != width && !recurs(sheet, row, end, below.left) &&
                     !has_split_name(sheet, row, end, width);
  SwHeading first = sw_heading_parse(sw_row_first_text(sheet, row));
  gboolean heads =
      first.meaning != SW_MEANS_NOTHING && !(first.vague && first.meaning >= SW_MEANS_FROM);
  return !recurs(sheet, row, end, below.left) &&
         (heads || own_width != width || sw_row_has_quantity(sheet, end - 1));
}

static SwTable locate_bare(const SwSheet *sheet, guint top, guint end) {
  guint width = usual_width(sheet, top, end), first = top;
  gint header = SW_NONE;
  for (; first < end && (first < top + MAX_TITLE_ROWS || sw_row_is_comment(sheet, first)) &&
         precedes_data(sheet, first, end, width);
       first++) {
    if (sw_sheet_row(sheet, first)->width == width && !sw_row_is_comment(sheet, first))
      header = (gint)first;
  }
  return frame_rows(sheet, top, header, first, end);
}

/* The table that starts at `top`. Its kind is SW_TABLE_MATRIX or not yet known. */
static SwTable locate(const SwSheet *sheet, guint top, guint n_rows, gboolean is_last,
                      gboolean *recognised) {
  guint n_plain = 0;
  *recognised = TRUE;
  for (guint row = top; row < n_rows && n_plain < MAX_TITLE_ROWS; row++) {
    n_plain += !sw_row_is_comment(sheet, row) || row > top + 1000;
    guint triangle_end = sw_matrix_triangle_end(sheet, row, n_rows);
    if (triangle_end > 0) {
      SwTable triangle = frame_rows(sheet, top, SW_NONE, row, triangle_end);
      triangle.right = MAX(triangle.right, sw_sheet_row(sheet, triangle_end - 1)->width);
      triangle.kind = SW_TABLE_MATRIX;
      return triangle;
    }
    if (sw_row_count(sheet, row) < 2)
      continue;
    SwTable table = frame_rows(sheet, top, (gint)row, row + 1, MIN(n_rows, row + SW_SAMPLE_ROWS));
    gboolean known = has_known_header(&table), matrix = sw_matrix_detect(&table);
    /* Rows of figures before a later header are a table of their own. */
    if (!known && !matrix && row + 1 < n_rows && sw_sheet_row(sheet, row)->width > 2 &&
        sw_row_has_quantity(sheet, row) && sw_row_has_quantity(sheet, row + 1) &&
        !sw_row_is_comment(sheet, row) &&
        sw_sheet_row(sheet, row)->width == sw_sheet_row(sheet, row + 1)->width)
      break;
    if (known || matrix) {
      table = frame_rows(sheet, top, (gint)row, row + 1,
                         is_last ? n_rows : find_end(sheet, row + 1, n_rows));
      table.kind = matrix ? SW_TABLE_MATRIX : SW_TABLE_UNUSED;
      return table;
    }
  }
  guint first = locate_bare(sheet, top, n_rows).first;
  SwTable table = locate_bare(sheet, top, is_last ? n_rows : find_end(sheet, first + 1, n_rows));
  *recognised = sw_matrix_detect(&table);
  table.kind = *recognised ? SW_TABLE_MATRIX : SW_TABLE_UNUSED;
  return table;
}

/* What the table's own surroundings suggest. */
static SwTableKind own_hint(const SwTable *table) {
  gboolean headed = table->header != SW_NONE;
  SwTableKind kind = headed && table->kind == SW_TABLE_MATRIX
                         ? kind_named(sw_table_heading(table, table->left))
                         : SW_TABLE_UNUSED;
  for (guint row = headed ? (guint)table->header : table->first;
       row > table->top && kind == SW_TABLE_UNUSED; row--)
    if (!sw_row_is_comment(table->sheet, row - 1))
      kind = kind_named(sw_row_first_text(table->sheet, row - 1));
  return kind == SW_TABLE_UNUSED ? kind_named(table->sheet->name) : kind;
}

static gboolean has_dimension(const SwTable *table, SwDimension dimension) {
  for (guint column = table->left; column < MIN(table->right, table->left + 8); column++)
    if (sw_table_share(table, column, dimension) > 0 &&
        sw_table_share(table, column, SW_DIMENSION_NONE) == 1 && column >= table->left + 2)
      return TRUE;
  return FALSE;
}

static SwTableKind links_or_demands(const SwTable *table, const gint *columns, SwTableKind hint) {
  gint traffic = columns[SW_MEANS_TRAFFIC];
  gboolean demands =
      traffic != SW_NONE && !mentions(sw_table_heading(table, traffic), "capaci kapazi speed");
  for (SwMeaning meaning = SW_MEANS_SLOTS; meaning <= SW_MEANS_BACKUP_CORE; meaning++)
    demands = demands || (columns[meaning] != SW_NONE && meaning != SW_MEANS_ONE_WAY &&
                          meaning != SW_MEANS_TWO_WAY);
  gboolean links = columns[SW_MEANS_KM] != SW_NONE || has_dimension(table, SW_DIMENSION_KM);
  demands = demands || (traffic == SW_NONE && has_dimension(table, SW_DIMENSION_GBPS));
  if (links && !demands && (traffic == SW_NONE || hint != SW_TABLE_DEMANDS))
    return SW_TABLE_LINKS;
  if (demands && !links && own_hint(table) != SW_TABLE_LINKS)
    return SW_TABLE_DEMANDS;
  return hint == SW_TABLE_DEMANDS ? SW_TABLE_DEMANDS : SW_TABLE_LINKS;
}

static SwTableKind classify(const SwTable *table, SwTableKind hint) {
  if (table->kind == SW_TABLE_MATRIX)
    return hint == SW_TABLE_LENGTHS || hint == SW_TABLE_LINKS ||
                   has_dimension(table, SW_DIMENSION_KM) ||
                   (hint != SW_TABLE_DEMANDS && sw_matrix_is_adjacency(table))
               ? SW_TABLE_LENGTHS
               : SW_TABLE_MATRIX;
  /* GNPy's sheets of equipment join nodes too. */
  if (sw_is_one_of(table->sheet->name, " eqpt roadms "))
    return SW_TABLE_UNUSED;
  gint columns[SW_N_MEANINGS];
  sw_table_read_header(table, columns);
  if (has(columns, SW_MEANS_SETTING, SW_MEANS_VALUE))
    return table->first < table->end &&
                   g_str_equal(sw_sheet_cell(table->sheet, table->first, columns[SW_MEANS_VALUE]),
                               SW_PLAN_FORMAT)
               ? SW_TABLE_SETTINGS
               : SW_TABLE_UNUSED;
  gboolean joins = has(columns, SW_MEANS_FROM, SW_MEANS_TO) || columns[SW_MEANS_KM] != SW_NONE ||
                   columns[SW_MEANS_TRAFFIC] != SW_NONE;
  gboolean named = columns[SW_MEANS_ID] != SW_NONE || columns[SW_MEANS_NAME] != SW_NONE;
  if (!has(columns, SW_MEANS_FROM, SW_MEANS_TO) &&
      (has(columns, SW_MEANS_LON, SW_MEANS_LAT) || has(columns, SW_MEANS_X, SW_MEANS_Y)))
    return SW_TABLE_NODES;
  joins = joins || has_dimension(table, SW_DIMENSION_KM) || has_dimension(table, SW_DIMENSION_GBPS);
  /* A file called 14-nodes.txt may well list links. */
  joins = joins || (table->header == SW_NONE && sw_table_has_ends_at(table, table->left));
  /* Links have ids too. */
  joins =
      joins || (hint != SW_TABLE_NODES && columns[SW_MEANS_ID] == (gint)table->left &&
                columns[SW_MEANS_NAME] == SW_NONE && sw_table_has_ends_at(table, table->left + 1));
  if (!joins && (hint == SW_TABLE_NODES ||
                 (hint == SW_TABLE_UNUSED && (named || sw_table_looks_like_nodes(table)))))
    return SW_TABLE_NODES;
  if (table->right < table->left + 2)
    return named ? SW_TABLE_NODES : SW_TABLE_UNUSED;
  return links_or_demands(table, columns, hint);
}

/* Prose split at blanks is no table. */
static gboolean is_regular(const SwTable *table) {
  guint width = usual_width(table->sheet, table->first, table->end), rows = 0, regular = 0;
  for (guint row = table->first; row < MIN(table->end, table->first + SW_SAMPLE_ROWS); row++) {
    if (sw_row_is_comment(table->sheet, row))
      continue;
    rows++;
    regular +=
        sw_sheet_row(table->sheet, row)->width == width &&
        (width <= 2 || table->sheet->delimiter != ' ' || sw_row_has_quantity(table->sheet, row));
  }
  return 2 * regular > rows;
}

/* Planners keep matrices of other things beside their traffic. */
static gboolean is_other_matrix(const SwTable *table) {
  static const char stems[] =
      "cost kosten coût latenc latenz delay osnr loss attenuat dämpfung hops";
  return table->kind == SW_TABLE_MATRIX &&
         (mentions(table->sheet->name, stems) ||
          mentions(sw_row_first_text(table->sheet, table->top), stems));
}

static gboolean has_kind(const GArray *tables, SwTableKind kind) {
  for (guint i = 0; i < tables->len; i++)
    if (g_array_index(tables, SwTable, i).kind == kind)
      return TRUE;
  return FALSE;
}

static void leave_out(GArray *tables, const GArray *doubtful) {
  /* Beside tables that say what they are, one that does not is likely to be notes. */
  for (guint i = 0; i < doubtful->len && doubtful->len < tables->len; i++)
    sw_table_set_kind(&g_array_index(tables, SwTable, g_array_index(doubtful, guint, i)),
                      SW_TABLE_UNUSED);
  /* Beside a list of links, a matrix of distances is worked out from them. */
  gboolean has_links = has_kind(tables, SW_TABLE_LINKS);
  for (guint i = 0; i < tables->len && has_links; i++)
    if (g_array_index(tables, SwTable, i).kind == SW_TABLE_LENGTHS)
      sw_table_set_kind(&g_array_index(tables, SwTable, i), SW_TABLE_UNUSED);
}

GArray *sw_tables_find(const GPtrArray *sheets, const char *file_name, SwKind expected) {
  GArray *tables = g_array_new(FALSE, FALSE, sizeof(SwTable));
  g_autoptr(GArray) doubtful = g_array_new(FALSE, FALSE, sizeof(guint));
  g_autofree char *base_name = g_path_get_basename(file_name);
  SwTableKind usual = expected == SW_N_KINDS ? kind_named(base_name) : (SwTableKind)expected;
  for (guint i = 0; i < sheets->len; i++) {
    const SwSheet *sheet = sheets->pdata[i];
    for (guint top = 0, end = sw_sheet_find_footnotes(sheet); top < end;) {
      gboolean recognised;
      SwTable table = locate(sheet, top, end, tables->len >= MAX_TABLES, &recognised);
      SwTableKind hint = own_hint(&table);
      table.likely = classify(&table, hint == SW_TABLE_UNUSED ? usual : hint);
      if (!recognised && !is_regular(&table))
        table.likely = SW_TABLE_UNUSED;
      if (table.end == end)
        table.bottom = sheet->rows->len;
      sw_table_set_kind(&table, table.likely);
      if (hint == SW_TABLE_UNUSED && (!recognised || is_other_matrix(&table)))
        g_array_append_val(doubtful, tables->len);
      g_array_append_val(tables, table);
      top = table.end;
    }
  }
  leave_out(tables, doubtful);
  return tables;
}
