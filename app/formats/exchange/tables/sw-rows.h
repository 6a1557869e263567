/* What a single row of a sheet is, apart from any table: figures, a comment, a total or a note. */
#pragma once

#include "app/formats/exchange/tables/sw-sheet.h"

/* How many rows and columns are looked at to understand a table. */
#define SW_SAMPLE_ROWS 64
#define SW_SAMPLE_COLUMNS 128

/* The first cell with something in it, and the number of such cells. */
const char *sw_row_first_text(const SwSheet *sheet, guint row);
guint sw_row_count(const SwSheet *sheet, guint row);
gboolean sw_row_has_quantity(const SwSheet *sheet, guint row);
/* Whether an empty row comes before it. */
gboolean sw_row_follows_gap(const SwSheet *sheet, guint row);
/* A line that is ruled under headings is one too. */
gboolean sw_row_is_comment(const SwSheet *sheet, guint row);

/* "Total", "Grand total", "Gesamtergebnis" */
gboolean sw_is_total(const char *label);

/* The first of the notes that stand apart at the foot of the sheet, or the number of rows if there
 * are none. O(rows). */
guint sw_sheet_find_footnotes(const SwSheet *sheet);
