/* A plan's records as JSON objects, whole or field by field, for plans, scenarios and reports. */
#pragma once

#include "app/formats/sw-json.h"
#include "app/model/sw-plan-private.h"

#define SW_FILE_VERSION 1

/* Decodes and parses a file whose root has this "format", and a "version" that is not too new.
 * `guessed` is as for sw_text_decode(). */
SwJson *sw_records_open(GBytes *bytes, const char *name, const char *format,
                        const SwJsonLimit *limits, const char **guessed, GError **error);
/* Begins the root object of such a file. */
void sw_records_begin(SwJsonWriter *writer, const char *key, const char *format);

/* The index of the item that a text names. SW_NONE for NULL, and with a fault if there is none. */
gint sw_id_read(SwJson *json, JsonNode *node, const SwPlan *plan, SwKind kind);

/* Each reads what `object` has over the record, where null resets a field, and returns the fields
 * that it found. Only types and ranges are checked: the rest is for sw_plan_validate(). `object`
 * may be NULL. */

/* An item that `is_new` must have every field that has no default. The id is not read. */
SwFields sw_item_read(SwJson *json, JsonNode *object, gpointer item, gboolean is_new);
SwFields sw_settings_read(SwJson *json, JsonNode *object, SwSettings *settings);
/* The members "description", "grid", "modes" and "settings". */
SwFields sw_plan_parts_read(SwJson *json, JsonNode *object, SwPlan *plan);

/* Each writes the given fields, those at their default too. */

/* An inline object with the id. */
void sw_item_put(SwJsonWriter *writer, gconstpointer item, SwFields fields);
/* With the fields that are needed or not at their default. */
void sw_item_put_whole(SwJsonWriter *writer, gconstpointer item);
void sw_settings_put_fields(SwJsonWriter *writer, const char *key, const SwSettings *settings,
                            SwFields fields);
void sw_plan_parts_put(SwJsonWriter *writer, const SwPlan *plan, SwFields fields);

/* The settings of a run: all those that its method reads. */
void sw_settings_put(SwJsonWriter *writer, const char *key, const SwSettings *settings);
