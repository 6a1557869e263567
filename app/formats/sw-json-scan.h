/* The strict pass over JSON text that comes before json-glib sees it. It builds no tree. */
#pragma once

#include <glib.h>

#define SW_JSON_MAX_DEPTH 64

/* The most elements that an array may have when it is the value of `key`, at any depth. */
typedef struct {
  const char *key;
  guint most;
} SwJsonLimit;

/* `text` is valid UTF-8. The message gives `name`, the line and the column. */
gboolean sw_json_scan(const char *text, const char *name, const SwJsonLimit *limits,
                      GError **error);

typedef struct {
  const char *keys[2];
  void (*found)(const char *first, const char *second, gpointer data);
  gpointer data;
} SwJsonPairs;

/* Calls `found` for each object, at any depth, that has a text under both keys. It stops at the
 * first fault, without a word. */
void sw_json_scan_pairs(const char *text, const SwJsonPairs *pairs);

/* The line on which a value starts. Values count from 0 in the order in which they start. */
guint sw_json_line_of_value(const char *text, guint ordinal);
