/* Sets a field of a record from its text, as in a table's cell or a graph's attribute. A field
 * that the record does not have is ignored, and so is empty text. Faults go to the intake. */
#pragma once

#include "app/formats/exchange/intake/sw-headings.h"
#include "app/formats/exchange/intake/sw-intake.h"

/* Lists in a cell: "L1;L2|L3" is two paths. A backslash makes the next character plain. */
#define SW_ITEM_SEPARATOR ';'
#define SW_PATH_SEPARATOR '|'

/* Stands in a workbook's cell whose formula was saved without its value. */
#define SW_UNSAVED_FORMULA "=…"

typedef struct {
  SwHeading heading;
  const char *text;
  SwDecimal decimal;
} SwCell;

void sw_node_set_value(SwIntake *intake, SwIntakeNode *node, const SwCell *cell);
void sw_link_set_value(SwIntake *intake, SwIntakeLink *link, const SwCell *cell);
void sw_demand_set_value(SwIntake *intake, SwIntakeDemand *demand, const SwCell *cell);

/* A whole number from 0, or SW_NONE after a fault. */
gint sw_cell_read_count(SwIntake *intake, const SwCell *cell);
/* Gives the cell the unit that stands in another, unless that is blank. */
void sw_cell_set_unit(SwIntake *intake, SwCell *cell, const char *unit);

/* As sw_word_in(), but whatever the case, and with "-" in the list for a space or "_" too. */
gboolean sw_is_one_of(const char *text, const char *words);
/* Whether the text stands for no value: "", "-", "n/a" and the like. */
gboolean sw_is_blank(const char *text);

/* A value in a file that a program wrote, with no separators of thousands. */
static inline SwCell sw_plain_cell(SwMeaning meaning, const char *text) {
  return (SwCell){{meaning}, text, SW_DECIMAL_EITHER};
}
