/* A table in a report. Cells wrap, so that no text is cut off, and a column with nothing in it is
 * left out. A PDF repeats the headings on each page; a picture says how many rows it lacks. */
#pragma once

#include "app/draw/charts/sw-flow.h"

typedef enum {
  SW_COLUMN_TEXT,
  SW_COLUMN_NUMBER,
  SW_COLUMN_PROSE, /* shares the room that the others leave */
  SW_COLUMN_BAR,
} SwColumnKind;

typedef struct {
  const char *heading; /* translated */
  SwColumnKind kind;
} SwColumn;

typedef struct {
  const char *title, *aside;
  const SwColumn *columns;
  guint n_columns, n_rows;
  /* Gives each column's new string, or leaves it NULL. */
  void (*fill_row)(gconstpointer contents, guint row, char **cells);
  /* Into 0, 0, `width`, `height`; only for a table with a bar. */
  void (*draw_bar)(gconstpointer contents, guint row, const SwFlow *flow, double width,
                   double height);
  gconstpointer contents;
  guint most_poster_rows; /* where a poster needs its room for other things; 0 for no limit */
} SwFlowTable;

/* Draws nothing for a table with no rows. */
void sw_flow_table(SwFlow *flow, const SwFlowTable *table);
