/* A table within a sheet: where it is, what it holds, and what each column means. */
#pragma once

#include "app/formats/exchange/intake/sw-headings.h"
#include "app/formats/exchange/intake/sw-import-options.h"
#include "app/formats/exchange/tables/sw-sheet.h"

typedef enum {
  SW_TABLE_NODES = SW_KIND_NODE,
  SW_TABLE_LINKS = SW_KIND_LINK,
  SW_TABLE_DEMANDS = SW_KIND_DEMAND,
  SW_TABLE_MATRIX,  /* of traffic */
  SW_TABLE_LENGTHS, /* a matrix too */
  SW_TABLE_UNUSED,
  SW_TABLE_SETTINGS, /* of a plan that was exported */
} SwTableKind;

/* A plain value, which lasts as long as its sheet. Rows are indices into the sheet's. */
typedef struct {
  const SwSheet *sheet;
  SwTableKind kind;
  guint top;        /* the first title above it, if any */
  gint header;      /* or SW_NONE */
  guint first, end; /* the rows of data */
  guint left, right;
  gint columns[SW_N_MEANINGS]; /* or SW_NONE */
  gboolean guessed;            /* the columns, from their contents */
  guint bottom;                /* the end of any footnotes */
  SwTableKind likely;          /* its kind, should it be asked for while unused */
  gint labels;                 /* a matrix's column of them, or SW_NONE */
  guint figures;               /* its first column of them */
  gboolean no_corner;          /* its header starts with the first label */
} SwTable;

/* Every table in the sheets. `expected`, or SW_N_KINDS, and the file's name settle what rows such
 * as "A, B, 100" are. O(cells). */
GArray *sw_tables_find(const GPtrArray *sheets, const char *file_name, SwKind expected);

/* Makes the table one of that kind, and assigns its columns afresh. */
void sw_table_set_kind(SwTable *table, SwTableKind kind);
/* Whether the first row holds headings rather than data. */
void sw_table_set_header(SwTable *table, gboolean has_header);
/* Gives a column that meaning, which any other column loses. */
void sw_table_assign(SwTable *table, guint column, SwMeaning meaning);
SwMeaning sw_table_meaning_at(const SwTable *table, guint column);
/* Whether a column may have this meaning in a table of that kind. */
gboolean sw_table_takes(SwTableKind kind, SwMeaning meaning);

/* Applies --sheet, --table and --columns. The message of an error lacks the file's name. */
gboolean sw_tables_apply(GArray *tables, const SwTableOptions *options, GError **error);

/* Adds the tables' rows to the intake. */
void sw_tables_read(SwIntake *intake, const GArray *tables, const SwImportChoices *choices);

static inline gboolean sw_table_is_matrix(const SwTable *table) {
  return table->kind == SW_TABLE_MATRIX || table->kind == SW_TABLE_LENGTHS;
}

/* "" if there is no header. */
static inline const char *sw_table_heading(const SwTable *table, guint column) {
  return table->header == SW_NONE ? "" : sw_sheet_cell(table->sheet, table->header, column);
}
