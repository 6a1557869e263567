/* What a column's heading, or the name of a graph's attribute, says that it holds. */
#pragma once

#include "app/formats/exchange/intake/sw-quantity.h"

typedef enum {
  SW_MEANS_NOTHING,
  SW_MEANS_ID,
  SW_MEANS_NAME,
  SW_MEANS_LON,
  SW_MEANS_LAT,
  SW_MEANS_X,
  SW_MEANS_Y,
  SW_MEANS_TYPE,
  SW_MEANS_FROM,
  SW_MEANS_TO,
  SW_MEANS_KM,
  SW_MEANS_DOWN,
  SW_MEANS_RESERVED,
  SW_MEANS_RISKS,
  SW_MEANS_TRAFFIC,
  SW_MEANS_SLOTS,
  SW_MEANS_ONE_WAY,
  SW_MEANS_TWO_WAY,
  SW_MEANS_PRIORITY,
  SW_MEANS_REVENUE,
  SW_MEANS_PROTECTION,
  SW_MEANS_PATHS,
  SW_MEANS_PIN_LINKS,
  SW_MEANS_PIN_SLOT,
  SW_MEANS_PIN_CORE,
  SW_MEANS_BACKUP_LINKS,
  SW_MEANS_BACKUP_SLOT,
  SW_MEANS_BACKUP_CORE,
  SW_MEANS_QUANTITY, /* of equal demands */
  SW_MEANS_UNIT,     /* of the row's length or traffic */
  SW_MEANS_SETTING,
  SW_MEANS_VALUE, /* a link's length or a demand's traffic, failing a better column */
  SW_N_MEANINGS,
} SwMeaning;

typedef struct {
  SwMeaning meaning;
  gboolean vague;  /* a word such as "capacity", which often means something else */
  SwQuantity unit; /* of no dimension if it names none */
} SwHeading;

/* Whatever the case, spacing and accents: "Source node", "length_km", "Traffic (Gb/s)". */
SwHeading sw_heading_parse(const char *text);

/* The name in --columns and in exported tables. */
const char *sw_meaning_name(SwMeaning meaning);
/* Translated, for the window. */
const char *sw_meaning_title(SwMeaning meaning);

/* Whether `word` is in a list with a space before and after each of its words. */
gboolean sw_word_in(const char *word, const char *list);
