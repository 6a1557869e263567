/* From nodes, links, demands, the grid, modes and settings to JSON objects. */
#include "app/formats/sw-records.h"

#include "app/model/sw-names.h"

void sw_records_begin(SwJsonWriter *writer, const char *key, const char *format) {
  sw_json_begin_object(writer, key, SW_JSON_LINES);
  sw_json_put_text(writer, "format", format);
  sw_json_put_integer(writer, "version", SW_FILE_VERSION);
}

static void put_pair(SwJsonWriter *writer, guint first, guint second) {
  sw_json_begin_array(writer, NULL, SW_JSON_INLINE);
  sw_json_put_integer(writer, NULL, first);
  sw_json_put_integer(writer, NULL, second);
  sw_json_end(writer);
}

static void put_node(SwJsonWriter *writer, const SwNode *node, SwFields fields) {
  if (fields & SW_HAS(NAME))
    sw_json_put_text(writer, "name", node->name && *node->name ? node->name : NULL);
  if (!(fields & SW_HAS(POSITION)))
    return;
  if (node->position == SW_POSITION_NONE) {
    sw_json_put_text(writer, "x", NULL);
    sw_json_put_text(writer, "y", NULL);
  } else {
    sw_json_put_number(writer, node->position == SW_POSITION_GEO ? "lon" : "x", node->x);
    sw_json_put_number(writer, node->position == SW_POSITION_GEO ? "lat" : "y", node->y);
  }
}

static void put_link(SwJsonWriter *writer, const SwLink *link, SwFields fields) {
  if (fields & SW_HAS(ENDS)) {
    sw_json_put_text(writer, "a", link->a);
    sw_json_put_text(writer, "b", link->b);
  }
  if (fields & SW_HAS(KM))
    sw_json_put_number(writer, "km", link->km);
  if (fields & SW_HAS(DOWN))
    sw_json_put_boolean(writer, "down", link->down);
  if (fields & SW_HAS(RESERVED)) {
    sw_json_begin_array(writer, "reserved", SW_JSON_INLINE);
    for (guint i = 0; link->reserved && i < link->reserved->len; i++) {
      SwRange range = g_array_index(link->reserved, SwRange, i);
      put_pair(writer, range.first, range.last);
    }
    sw_json_end(writer);
  }
  if (fields & SW_HAS(RISKS))
    sw_json_put_texts(writer, "risks", (const char *const *)link->risks);
}

static void put_paths(SwJsonWriter *writer, const GPtrArray *paths) {
  if (!paths || paths->len == 0) {
    sw_json_put_text(writer, "paths", NULL);
    return;
  }
  sw_json_begin_array(writer, "paths", SW_JSON_INLINE);
  for (guint i = 0; i < paths->len; i++)
    sw_json_put_texts(writer, NULL, paths->pdata[i]);
  sw_json_end(writer);
}

static void put_pin(SwJsonWriter *writer, const char *key, const SwPin *pin) {
  sw_json_begin_object(writer, key, SW_JSON_INLINE);
  if (pin->links)
    sw_json_put_texts(writer, "links", (const char *const *)pin->links);
  if (pin->first_slot != SW_NONE)
    sw_json_put_integer(writer, "first_slot", pin->first_slot);
  if (pin->core != SW_NONE)
    sw_json_put_integer(writer, "core", pin->core);
  sw_json_end(writer);
}

static void put_demand(SwJsonWriter *writer, const SwDemand *demand, SwFields fields) {
  if (fields & SW_HAS(ENDS)) {
    sw_json_put_text(writer, "from", demand->from);
    sw_json_put_text(writer, "to", demand->to);
  }
  if (fields & SW_HAS(SIZE))
    sw_json_put_number(writer, demand->slots ? "slots" : "gbps",
                       demand->slots ? demand->slots : demand->gbps);
  if (fields & SW_HAS(ONE_WAY))
    sw_json_put_boolean(writer, "one_way", demand->one_way);
  if (fields & SW_HAS(PRIORITY))
    sw_json_put_number(writer, "priority", demand->priority);
  if (fields & SW_HAS(REVENUE))
    sw_json_put_number(writer, "revenue", demand->revenue);
  if (fields & SW_HAS(PROTECTION))
    sw_json_put_text(writer, "protection", sw_protection_names[demand->protection]);
  if (fields & SW_HAS(PATHS))
    put_paths(writer, demand->paths);
  if (fields & SW_HAS(PIN))
    put_pin(writer, "pin", &demand->pin);
  if (fields & SW_HAS(BACKUP_PIN))
    put_pin(writer, "backup_pin", &demand->backup_pin);
}

void sw_item_put(SwJsonWriter *writer, gconstpointer item, SwFields fields) {
  sw_json_begin_object(writer, NULL, SW_JSON_INLINE);
  sw_json_put_text(writer, "id", sw_item_id(item));
  if (sw_item_kind(item) == SW_KIND_NODE)
    put_node(writer, item, fields);
  else if (sw_item_kind(item) == SW_KIND_LINK)
    put_link(writer, item, fields);
  else
    put_demand(writer, item, fields);
  sw_json_end(writer);
}

void sw_item_put_whole(SwJsonWriter *writer, gconstpointer item) {
  sw_item_put(writer, item, sw_fields_given((SwRecord)sw_item_kind(item), item) | SW_HAS(KM));
}

static void put_cores(SwJsonWriter *writer, const SwGrid *grid) {
  sw_json_put_integer(writer, "cores", grid->cores);
  sw_json_begin_array(writer, "adjacent_cores", SW_JSON_INLINE);
  for (guint one = 0; one < grid->cores; one++)
    for (guint other = one + 1; other < grid->cores; other++)
      if (grid->adjacent[one] >> other & 1)
        put_pair(writer, one, other);
  sw_json_end(writer);
}

static void put_grid(SwJsonWriter *writer, const SwGrid *grid, SwFields fields) {
  sw_json_begin_object(writer, "grid", SW_JSON_INLINE);
  if (fields & SW_HAS(SLOT_GHZ))
    sw_json_put_number(writer, "slot_ghz", grid->slot_ghz);
  if (fields & SW_HAS(START_THZ))
    sw_json_put_number(writer, "start_thz", grid->start_thz);
  if (fields & SW_HAS(BAND) && grid->slots)
    sw_json_put_integer(writer, "slots", grid->slots);
  else if (fields & SW_HAS(BAND))
    sw_json_put_text(writer, "slots", NULL);
  if (fields & SW_HAS(GUARD))
    sw_json_put_integer(writer, "guard_slots", grid->guard_slots);
  if (fields & SW_HAS(CORES))
    put_cores(writer, grid);
  sw_json_end(writer);
}

static void put_mode(SwJsonWriter *writer, const SwMode *mode) {
  sw_json_begin_object(writer, NULL, SW_JSON_INLINE);
  sw_json_put_text(writer, "name", mode->name);
  if (mode->max_km > 0)
    sw_json_put_number(writer, "max_km", mode->max_km);
  if (mode->max_hops)
    sw_json_put_integer(writer, "max_hops", mode->max_hops);
  sw_json_begin_array(writer, "rates", SW_JSON_INLINE);
  for (guint i = 0; i < mode->rates->len; i++) {
    SwRate rate = g_array_index(mode->rates, SwRate, i);
    sw_json_begin_object(writer, NULL, SW_JSON_INLINE);
    sw_json_put_number(writer, "gbps", rate.gbps);
    sw_json_put_integer(writer, "slots", rate.slots);
    sw_json_end(writer);
  }
  sw_json_end(writer);
  sw_json_end(writer);
}

void sw_settings_put_fields(SwJsonWriter *writer, const char *key, const SwSettings *settings,
                            SwFields fields) {
  sw_json_begin_object(writer, key, SW_JSON_INLINE);
  if (fields & SW_HAS(METHOD))
    sw_json_put_text(writer, "method", sw_method_names[settings->method]);
  if (fields & SW_HAS(OBJECTIVE))
    sw_json_put_text(writer, "objective", sw_objective_names[settings->objective]);
  if (fields & SW_HAS(METRIC))
    sw_json_put_text(writer, "metric", sw_metric_names[settings->metric]);
  if (fields & SW_HAS(RANK))
    sw_json_put_text(writer, "rank", sw_rank_names[settings->rank]);
  if (fields & SW_HAS(K))
    sw_json_put_integer(writer, "k", settings->k);
  if (fields & SW_HAS(C) && settings->c == SW_ALL)
    sw_json_put_text(writer, "c", "all");
  else if (fields & SW_HAS(C))
    sw_json_put_integer(writer, "c", settings->c);
  if (fields & SW_HAS(EXHAUSTIVE))
    sw_json_put_boolean(writer, "exhaustive", settings->exhaustive);
  if (fields & SW_HAS(TIME_LIMIT))
    sw_json_put_number(writer, "time_limit", settings->time_limit);
  if (fields & SW_HAS(WORK_LIMIT))
    sw_json_put_integer(writer, "work_limit", (gint64)settings->work_limit);
  if (fields & SW_HAS(SEED))
    sw_json_put_integer(writer, "seed", (gint64)settings->seed);
  sw_json_end(writer);
}

void sw_settings_put(SwJsonWriter *writer, const char *key, const SwSettings *settings) {
  SwFields unread = 0;
  if (settings->method != SW_METHOD_SYMFREE)
    unread |= SW_HAS(K) | SW_HAS(C) | SW_HAS(EXHAUSTIVE);
  if (settings->work_limit == 0)
    unread |= SW_HAS(WORK_LIMIT);
  sw_settings_put_fields(writer, key, settings, ~unread);
}

void sw_plan_parts_put(SwJsonWriter *writer, const SwPlan *plan, SwFields fields) {
  if (fields & SW_HAS(DESCRIPTION))
    sw_json_put_text(writer, "description", plan->description);
  if (fields & SW_GRID_FIELDS)
    put_grid(writer, &plan->grid, fields);
  if (fields & SW_SETTINGS_FIELDS)
    sw_settings_put_fields(writer, "settings", &plan->settings, fields);
  if (fields & SW_HAS(MODES)) {
    sw_json_begin_array(writer, "modes", SW_JSON_LINES);
    for (guint i = 0; i < sw_plan_n_modes(plan); i++)
      put_mode(writer, sw_plan_mode(plan, i));
    sw_json_end(writer);
  }
}
