/* Turns the rows of tables into records. */
#include "app/formats/exchange/intake/sw-csv-writer.h"
#include "app/formats/exchange/intake/sw-values.h"
#include "app/formats/exchange/tables/sw-table-private.h"

#include <glib/gi18n.h>
#include <math.h>

#define HEADINGS_SHOWN 8

typedef struct {
  SwIntake *intake;
  const SwTable *table;
  gboolean gnpy;
  gboolean by_weight; /* the lengths are under a heading such as "weight" */
  SwHeading headings[SW_N_MEANINGS];
  SwDecimal decimal;
  GPtrArray *cells;
} Reader;

static const SwTable *table_at(const GArray *tables, guint index) {
  return &g_array_index(tables, SwTable, index);
}

static const char *text_of(const Reader *reader, SwMeaning meaning) {
  gint column = reader->table->columns[meaning];
  return column == SW_NONE ? "" : sw_csv_unguard(sw_cell_at(reader->cells, column));
}

static SwCell cell_of(const Reader *reader, SwMeaning meaning) {
  SwCell cell = {reader->headings[meaning], text_of(reader, meaning), reader->decimal};
  if (meaning == SW_MEANS_KM || meaning == SW_MEANS_TRAFFIC)
    sw_cell_set_unit(reader->intake, &cell, text_of(reader, SW_MEANS_UNIT));
  return cell;
}

static void read_node(Reader *reader) {
  SwIntakeNode *node = sw_intake_add_node(reader->intake, NULL);
  for (SwMeaning meaning = SW_MEANS_ID; meaning <= SW_MEANS_TYPE; meaning++) {
    SwCell cell = cell_of(reader, meaning);
    sw_node_set_value(reader->intake, node, &cell);
  }
  if (reader->gnpy)
    node->in_line = !sw_is_one_of(text_of(reader, SW_MEANS_TYPE), " roadm ");
}

static void read_link(Reader *reader) {
  gboolean undirected = reader->gnpy || reader->intake->frame;
  SwIntakeLink *link = sw_intake_add_link(reader->intake, text_of(reader, SW_MEANS_FROM),
                                          text_of(reader, SW_MEANS_TO),
                                          undirected ? SW_SENSE_TWO_WAY : SW_SENSE_UNSTATED);
  for (SwMeaning meaning = SW_MEANS_ID; meaning <= SW_MEANS_RISKS; meaning++) {
    SwCell cell = cell_of(reader, meaning);
    sw_link_set_value(reader->intake, link, &cell);
  }
  link->by_weight = reader->by_weight;
  if (reader->gnpy && isnan(link->length.amount.value)) {
    link->length.amount = (SwQuantity){80, SW_DIMENSION_KM};
    sw_account_note(reader->intake->account, SW_NOTE_GUESSED,
                    _("Spans with no distance got 80 km, as in GNPy."));
  }
}

static SwIntakeDemand *add_demand(Reader *reader) {
  const gint *columns = reader->table->columns;
  SwIntakeDemand *demand = sw_intake_add_demand(
      reader->intake, text_of(reader, SW_MEANS_FROM), text_of(reader, SW_MEANS_TO),
      reader->gnpy ? SW_SENSE_ONE_WAY : SW_SENSE_UNSTATED);
  for (SwMeaning meaning = SW_MEANS_ID; meaning <= SW_MEANS_BACKUP_CORE; meaning++) {
    if (columns[meaning] == SW_NONE)
      continue;
    SwCell cell = cell_of(reader, meaning);
    sw_demand_set_value(reader->intake, demand, &cell);
  }
  /* Where only some rows are ticked as one-way, the rest are not. */
  if (demand->sense == SW_SENSE_UNSTATED && columns[SW_MEANS_ONE_WAY] != SW_NONE)
    demand->sense = SW_SENSE_TWO_WAY;
  gboolean sized = columns[SW_MEANS_TRAFFIC] != SW_NONE || columns[SW_MEANS_SLOTS] != SW_NONE;
  if (sized && !reader->gnpy && isnan(demand->size.amount.value))
    sw_intake_fail(reader->intake,
                   _("The demand has no traffic. Give it some, or 0 to leave it out."));
  return demand;
}

static void read_demand(Reader *reader) {
  SwCell cell = cell_of(reader, SW_MEANS_QUANTITY);
  guint quantity = sw_is_blank(cell.text) ? 1 : (guint)sw_cell_read_count(reader->intake, &cell);
  for (guint i = 0; i < quantity && !reader->intake->error; i++) {
    SwIntakeDemand *demand = add_demand(reader);
    if (i > 0)
      demand->id = NULL;
  }
}

static gboolean repeats_header(const SwTable *table, const GPtrArray *cells) {
  if (table->header == SW_NONE || cells->len != sw_sheet_row(table->sheet, table->header)->width)
    return FALSE;
  const char *heading = sw_table_heading(table, 0);
  for (guint i = 0; i < cells->len; i++, heading += strlen(heading) + 1)
    if (!g_str_equal(heading, cells->pdata[i]))
      return FALSE;
  return TRUE;
}

/* A total, or a line of prose that stands apart. */
static gboolean is_remark(const Reader *reader, guint row) {
  const SwTable *table = reader->table;
  const char *first = sw_cell_at(reader->cells, table->left);
  gboolean nodes = table->kind == SW_TABLE_NODES;
  const char *from = text_of(reader, nodes ? SW_MEANS_ID : SW_MEANS_FROM);
  const char *to = text_of(reader, nodes ? SW_MEANS_NAME : SW_MEANS_TO);
  if (reader->intake->frame || (*from && *to && table->sheet->delimiter != ' '))
    return FALSE;
  /* A place may well be called Somme. */
  if (nodes && *text_of(reader, SW_MEANS_LAT))
    return sw_is_one_of(first, " total total: sum summe ");
  /* Between blanks, a total has fewer cells than a row of data. */
  if (table->sheet->delimiter == ' ' && *from && *to && !sw_is_quantity(to) && !nodes)
    return FALSE;
  if (sw_is_total(first) || sw_is_total(sw_row_first_text(table->sheet, row)))
    return TRUE;
  gboolean lone = sw_row_count(table->sheet, row) == 1;
  gboolean apart = row > table->first && sw_row_follows_gap(table->sheet, row);
  if (nodes)
    return lone && apart && row + 1 == table->end && strchr(first, ' ') &&
           sw_row_count(table->sheet, row - 1) > 1;
  return (lone && (apart || strchr(first, ' '))) ||
         (!*from && !*to && (lone || row + 1 == table->end));
}

/* That of the first row of data, unless a name with a blank in it has split that very row. */
static guint usual_span(const SwTable *table, guint row) {
  guint span = sw_sheet_row(table->sheet, row)->span;
  if (table->sheet->delimiter != ' ' || row + 1 == table->end ||
      sw_sheet_row(table->sheet, row + 1)->span != 3)
    return span;
  return span > 3 && !sw_is_quantity(sw_sheet_cell(table->sheet, row, 2)) ? 3 : span;
}

/* An unquoted "Washington, DC" or "80,5" would shift the cells after it. */
static void check_width(const Reader *reader, guint row, guint expected) {
  char delimiter = reader->table->sheet->delimiter;
  guint width = sw_sheet_row(reader->table->sheet, row)->width;
  if (width > expected && (delimiter == ',' || delimiter == ' '))
    sw_intake_fail(reader->intake,
                   _("The row has %u cells, but the table has %u columns. Put quotation marks "
                     "around any value that holds a comma or a space."),
                   width, expected);
}

/* Some tables give their units in a row under the headings. */
static gboolean take_units(Reader *reader) {
  const char *first = sw_cell_at(reader->cells, reader->table->left);
  if (reader->table->kind == SW_TABLE_NODES)
    return !*text_of(reader, SW_MEANS_ID) && !*text_of(reader, SW_MEANS_NAME) &&
           !sw_row_has_quantity(reader->table->sheet, reader->table->first);
  gboolean found = FALSE;
  for (SwMeaning meaning = SW_MEANS_KM; meaning <= SW_MEANS_TRAFFIC && sw_is_blank(first);
       meaning++) {
    g_autofree char *bracketed = g_strconcat("(", text_of(reader, meaning), NULL);
    const char *text = strchr("([", bracketed[1]) ? bracketed + 1 : bracketed;
    SwQuantity unit = sw_heading_parse(text).unit;
    if ((meaning == SW_MEANS_KM || meaning == SW_MEANS_TRAFFIC) && unit.dimension &&
        !sw_is_quantity(bracketed + 1)) {
      reader->headings[meaning].unit = unit;
      found = TRUE;
    }
  }
  return found;
}

static void read_rows(Reader *reader) {
  static void (*const read_row[])(Reader *) = {read_node, read_link, read_demand};
  const SwTable *table = reader->table;
  guint expected = 0;
  if (table->header != SW_NONE)
    expected = sw_sheet_row(table->sheet, table->header)->span;
  for (guint row = table->first; row < table->end && sw_intake_ok(reader->intake); row++) {
    sw_sheet_cells(table->sheet, row, reader->cells);
    reader->intake->place.number = sw_sheet_row(table->sheet, row)->number;
    if (sw_row_is_comment(table->sheet, row) || repeats_header(table, reader->cells) ||
        (row == table->first && take_units(reader)))
      continue;
    if (is_remark(reader, row)) {
      reader->intake->n_remarks++;
      continue;
    }
    if (expected == 0)
      expected = MAX(usual_span(table, row), (guint)table->columns[SW_MEANS_TO] + 2);
    check_width(reader, row, expected);
    read_row[table->kind](reader);
  }
}

static void note_columns(SwIntake *intake, const SwTable *table) {
  g_autoptr(GString) used = g_string_new(NULL), unused = g_string_new(NULL);
  guint n_unused = 0;
  for (guint column = table->left; column < MIN(table->right, SW_SAMPLE_COLUMNS); column++) {
    SwMeaning meaning = sw_table_meaning_at(table, column);
    const char *heading = sw_intake_excerpt(intake, sw_table_heading(table, column));
    if (meaning != SW_MEANS_NOTHING)
      g_string_append_printf(used, ",%s=%u", sw_meaning_name(meaning), column + 1);
    else if (n_unused++ >= HEADINGS_SHOWN)
      g_string_append(unused, n_unused == HEADINGS_SHOWN + 1 ? ", …" : "");
    else if (*heading)
      g_string_append_printf(unused, ", “%s”", heading);
    else
      g_string_append_printf(unused, ", %u", column + 1);
  }
  if (table->guessed && used->len > 0)
    sw_account_note(intake->account, SW_NOTE_GUESSED,
                    _("The columns were told by their contents: %s"), used->str + 1);
  if (unused->len > 0)
    sw_account_note(intake->account, SW_NOTE_DROPPED, _("Columns that were not used: %s"),
                    unused->str + 2);
}

static void read_list(SwIntake *intake, const SwTable *table, SwDecimal decimal, gboolean gnpy) {
  const gint *columns = table->columns;
  g_autoptr(GPtrArray) cells = g_ptr_array_new();
  Reader reader = {intake, table, gnpy, .decimal = decimal, .cells = cells};
  if (table->kind == SW_TABLE_NODES && MAX(columns[SW_MEANS_ID], columns[SW_MEANS_NAME]) == SW_NONE)
    sw_intake_ask(intake, "--columns name=1", _("No column holds the nodes’ names. Assign one."));
  if (table->kind != SW_TABLE_NODES && MIN(columns[SW_MEANS_FROM], columns[SW_MEANS_TO]) == SW_NONE)
    sw_intake_ask(intake, "--columns from=1,to=2", _("No columns hold the two ends. Assign them."));
  for (SwMeaning meaning = SW_MEANS_ID; meaning < SW_N_MEANINGS; meaning++) {
    if (columns[meaning] != SW_NONE)
      reader.headings[meaning] = sw_heading_parse(sw_table_heading(table, columns[meaning]));
    if (meaning == SW_MEANS_KM)
      reader.by_weight = reader.headings[meaning].meaning == SW_MEANS_VALUE;
    reader.headings[meaning].meaning = meaning;
  }
  gboolean of_length = table->kind == SW_TABLE_LINKS;
  SwQuantity *unit = &reader.headings[of_length ? SW_MEANS_KM : SW_MEANS_TRAFFIC].unit;
  if (unit->dimension == SW_DIMENSION_NONE)
    *unit = sw_table_stated_unit(table, of_length);
  if (columns[SW_MEANS_QUANTITY] != SW_NONE)
    sw_account_note(intake->account, SW_NOTE_READ,
                    _("Each row stands for as many demands as its quantity says."));
  if (gnpy)
    reader.headings[SW_MEANS_TRAFFIC].unit = (SwQuantity){1, SW_DIMENSION_GBPS};
  note_columns(intake, table);
  read_rows(&reader);
}

/* GNPy's workbooks have these sheets, and this heading to their links. */
static gboolean is_gnpy_workbook(const GArray *tables) {
  for (guint i = 0; i < tables->len; i++) {
    const SwTable *table = table_at(tables, i);
    if (g_strcmp0(table->sheet->name, "Links") == 0 &&
        g_str_equal(sw_table_heading(table, 1), "Node Z") &&
        g_str_equal(sw_table_heading(table, 3), "Fiber type"))
      return TRUE;
  }
  return FALSE;
}

static void note_unused(SwIntake *intake, const SwTable *table) {
  const SwSheet *sheet = table->sheet;
  if (sheet->name && table->top == 0 && table->bottom == sheet->rows->len)
    sw_account_note(intake->account, SW_NOTE_DROPPED, _("The sheet “%s” was left out."),
                    sheet->name);
  else
    sw_account_note(intake->account, SW_NOTE_DROPPED, _("%s: rows %u to %u were left out."),
                    intake->place.file, sw_sheet_row(sheet, table->top)->number,
                    sw_sheet_row(sheet, table->end - 1)->number);
}

static void note_titles(SwIntake *intake, const SwTable *table) {
  guint titles = 0;
  for (guint row = table->end; row < table->bottom; row++)
    intake->n_remarks += !sw_row_is_comment(table->sheet, row);
  for (guint row = table->top; row < table->first; row++)
    titles += (gint)row != table->header && !sw_row_is_comment(table->sheet, row);
  SW_NOTE_COUNT(intake->account, SW_NOTE_DROPPED, titles,
                ngettext("%u row above a table was taken as a title.",
                         "%u rows above a table were taken as titles.", titles));
}

/* Such as a matrix for each year. */
static void note_repeats(SwIntake *intake, const GArray *tables) {
  guint count = 0;
  for (guint i = 0; i < tables->len; i++)
    count += table_at(tables, i)->kind == SW_TABLE_DEMANDS ||
             table_at(tables, i)->kind == SW_TABLE_MATRIX;
  if (count > 1)
    sw_account_note(intake->account, SW_NOTE_GUESSED,
                    _("The file has several tables of traffic, and all were added to the plan."));
}

void sw_tables_read(SwIntake *intake, const GArray *tables, const SwImportChoices *choices) {
  const char *file = intake->place.file;
  gboolean gnpy = is_gnpy_workbook(tables);
  SwDecimal decimal =
      tables->len > 0 ? sw_tables_find_decimal(intake, tables, choices->decimal) : 0;
  intake->tabular = TRUE;
  intake->degrees = gnpy ? SW_DEGREES_LIKELY : SW_DEGREES_CERTAIN;
  intake->y_up = TRUE;
  for (guint i = 0; i < tables->len && sw_intake_ok(intake); i++) {
    const SwTable *table = table_at(tables, i);
    g_autofree char *place = table->sheet->name
                                 ? g_strdup_printf(_("%s, sheet “%s”"), file, table->sheet->name)
                                 : g_strdup(file);
    intake->place = (SwFilePlace){sw_intake_keep(intake, place), SW_AT_ROW};
    if (table->kind == SW_TABLE_UNUSED)
      note_unused(intake, table);
    else if (table->kind == SW_TABLE_SETTINGS)
      sw_settings_table_read(intake, table);
    else if (sw_table_is_matrix(table))
      sw_matrix_read(intake, table, decimal);
    else
      read_list(intake, table, decimal, gnpy);
    if (table->kind != SW_TABLE_UNUSED && !gnpy)
      note_titles(intake, table);
  }
  note_repeats(intake, tables);
  SW_NOTE_COUNT(intake->account, SW_NOTE_DROPPED, intake->n_remarks,
                ngettext("%u row of totals or remarks was left out.",
                         "%u rows of totals or remarks were left out.", intake->n_remarks));
  intake->place = (SwFilePlace){file, SW_AT_ROW};
}
