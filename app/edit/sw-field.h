/* One property of a node, a link, a demand, a mode or the grid: its title, how it reads, and how
 * typed text changes it. Tables, the inspector and the dialogs are all driven from these. */
#pragma once

#include "app/formats/exchange/intake/sw-quantity.h"
#include "app/model/sw-result.h"

/* The item that a field is read from. Both pointers are borrowed. */
typedef struct {
  const SwPlan *plan;
  const SwResult *result; /* may be NULL, or answer an older plan */
  guint index;
} SwRow;

typedef enum {
  SW_FIELD_TEXT,   /* `text` and `parse` */
  SW_FIELD_NODE,   /* the same, where the text names a node */
  SW_FIELD_NUMBER, /* `number` and `set`; NAN is an empty value */
  SW_FIELD_FLAG,   /* the same, with 0 and 1 */
  SW_FIELD_CHOICE, /* the same, with an index into `choices` */
  SW_FIELD_BAR,    /* a connection's place in the spectrum, which is drawn; `number` sorts it */
} SwFieldType;

typedef enum {
  SW_FIELD_OPTIONAL = 1 << 0,    /* a number that may be left empty */
  SW_FIELD_WHOLE = 1 << 1,       /* a number with no fraction */
  SW_FIELD_SINGLE = 1 << 2,      /* not to be set for many items at once */
  SW_FIELD_NO_COLUMN = 1 << 3,   /* too long or too rare for a table */
  SW_FIELD_WIDE = 1 << 4,        /* its column takes the spare width */
  SW_FIELD_OF_RESULT = 1 << 5,   /* read from the result, so it may be out of date */
  SW_FIELD_DEGREES = 1 << 6,     /* a number that may be typed as 48°51′N */
  SW_FIELD_DROPS_PATHS = 1 << 7, /* a change may remove pins and listed paths */
} SwFieldFlags;

/* Strings are marked for translation, and translated where they are shown. A field with neither
 * `parse` nor `set` is read-only. An array of fields ends with one that has no title. */
typedef struct {
  const char *title;
  const char *hint;  /* a sentence on what it means */
  const char *empty; /* what an empty value stands for, or an example */
  SwFieldType type;
  SwFieldFlags flags;
  guint chars; /* the width of a typical value */

  char *(*text)(SwRow row); /* NULL for empty. With `number`, it is shown in the number's place. */
  gboolean (*parse)(SwPlan *plan, guint index, const char *text, GError **error);

  double (*number)(SwRow row);
  void (*set)(SwPlan *plan, guint index, double value);
  SwDimension measure; /* the unit that may be typed after the number */
  const char *symbol;  /* the same for a unit that is no measure, such as "GHz" */
  double min, max;
  guint decimals;             /* the most that a table shows; 0 for all */
  const char *const *choices; /* ends in NULL */

  gboolean (*applies)(const SwPlan *plan); /* NULL for always */
} SwEditField;

gboolean sw_field_is_editable(const SwEditField *field);
/* Editable as text, rather than by a check mark or a choice. */
gboolean sw_field_is_typed(const SwEditField *field);
gboolean sw_field_applies(const SwEditField *field, const SwPlan *plan);
/* The untranslated choices of a flag or a choice. */
const char *const *sw_field_choices(const SwEditField *field);

/* The value as text that sw_field_apply() reads back; never NULL. */
char *sw_field_format(const SwEditField *field, SwRow row);
/* The same for a table's cell: rounded, and empty for a flag that is not set. */
char *sw_field_display(const SwEditField *field, SwRow row);

/* Sets an editable field from typed text. The error says what to type instead. The plan as a whole
 * is not validated. */
gboolean sw_field_apply(const SwEditField *field, SwPlan *plan, guint index, const char *text,
                        GError **error);

/* The lines of text copied from one column of numbers, in which cells may be empty; NULL for any
 * other text. */
GStrv sw_split_number_column(const char *text);

/* For the fields themselves */

/* Reads `text` within the measure, range and flags of a number field. */
gboolean sw_field_read_number(const SwEditField *field, const char *text, double *value,
                              GError **error);
char *sw_field_write_number(double value);
/* The parts of a list, trimmed, less the empty ones. `separators` is a regular expression. */
GStrv sw_split_list(const char *text, const char *separators);
/* Sets an SW_ERROR_INVALID and returns FALSE. */
gboolean sw_refuse(GError **error, const char *format, ...) G_GNUC_PRINTF(2, 3);
