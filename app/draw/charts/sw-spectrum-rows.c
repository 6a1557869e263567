/* Sorts a result's connections into the rows of a spectrum chart. */
#include "app/draw/charts/sw-spectrum-rows.h"

#include "app/draw/sw-theme.h"

typedef struct {
  gint first_row; /* or SW_NONE */
  gboolean parallel;
} LinkRows;

struct SwSpectrumRows {
  const SwResult *result;
  GArray *rows;
  LinkRows *links;
  const SwConnection **blocks; /* every row's, end to end */
  gsize n_blocks;
  SwBlockTag *tags; /* by connection */
};

static gint compare_loads(gconstpointer one, gconstpointer other, gpointer result) {
  guint load = sw_result_link_load(result, *(const guint *)one);
  guint other_load = sw_result_link_load(result, *(const guint *)other);
  return (load < other_load) - (load > other_load);
}

static gint compare_keys(gconstpointer one, gconstpointer other, gpointer user_data) {
  char **keys = user_data;
  return strverscmp(keys[*(const guint *)one], keys[*(const guint *)other]);
}

/* Without case and accents. The locale's own order would make reports differ by locale. */
static char *dup_sort_key(const char *label) {
  g_autofree char *folded = g_utf8_casefold(label, -1);
  g_autofree char *apart = g_utf8_normalize(folded, -1, G_NORMALIZE_ALL);
  GString *key = g_string_new(NULL);
  for (const char *c = apart; *c; c = g_utf8_next_char(c))
    if (!g_unichar_ismark(g_utf8_get_char(c)))
      g_string_append_unichar(key, g_utf8_get_char(c));
  return g_string_free(key, FALSE);
}

static void sort_by_name(GArray *links, const SwPlan *plan) {
  g_auto(GStrv) keys = g_new0(char *, links->len + 1);
  for (guint link = 0; link < links->len; link++) {
    g_autofree char *label = sw_plan_dup_label(plan, SW_KIND_LINK, link);
    keys[link] = dup_sort_key(label);
  }
  g_array_sort_with_data(links, compare_keys, keys);
}

static GArray *order_links(const SwResult *result, SwRowOrder order) {
  GArray *links = g_array_new(FALSE, FALSE, sizeof(guint));
  for (guint link = 0; link < sw_plan_count(result->plan, SW_KIND_LINK); link++)
    g_array_append_val(links, link);
  if (order == SW_ROWS_BY_LOAD)
    g_array_sort_with_data(links, compare_loads, (gpointer)result);
  else if (order == SW_ROWS_BY_NAME)
    sort_by_name(links, result->plan);
  return links;
}

static gboolean has_one_way_traffic(const SwResult *result, guint fibre) {
  guint count;
  const guint *indices = sw_result_on_fibre(result, fibre, &count);
  for (guint i = 0; i < count; i++)
    if (sw_plan_demand(result->plan, result->solution->connections[indices[i]].demand)->one_way)
      return TRUE;
  return FALSE;
}

static void add_fibre(SwSpectrumRows *self, guint fibre, gboolean both_ways) {
  guint count;
  const guint *indices = sw_result_on_fibre(self->result, fibre, &count);
  for (guint core = 0; core < sw_plan_grid(self->result->plan)->cores; core++) {
    SwSpectrumRow row = {.link = fibre / 2,
                         .fibre = fibre,
                         .both_ways = both_ways,
                         .core = core,
                         .blocks = self->blocks + self->n_blocks};
    for (guint i = 0; i < count; i++) {
      const SwConnection *connection = &self->result->solution->connections[indices[i]];
      if (connection->core != core)
        continue;
      self->blocks[self->n_blocks++] = connection;
      row.n_blocks++;
      row.load += connection->slots;
    }
    g_array_append_val(self->rows, row);
  }
}

static void add_link(SwSpectrumRows *self, guint link) {
  gboolean differ = has_one_way_traffic(self->result, 2 * link) ||
                    has_one_way_traffic(self->result, 2 * link + 1);
  self->links[link].first_row = (gint)self->rows->len;
  add_fibre(self, 2 * link, !differ);
  if (differ)
    add_fibre(self, 2 * link + 1, FALSE);
}

static LinkRows *survey_links(const SwPlan *plan) {
  guint n_links = sw_plan_count(plan, SW_KIND_LINK);
  LinkRows *links = g_new0(LinkRows, n_links);
  g_autoptr(GHashTable) by_ends = g_hash_table_new(NULL, NULL);
  for (guint i = 0; i < n_links; i++) {
    gint a = sw_plan_find(plan, SW_KIND_NODE, sw_plan_link(plan, i)->a);
    gint b = sw_plan_find(plan, SW_KIND_NODE, sw_plan_link(plan, i)->b);
    gpointer ends = GINT_TO_POINTER(MIN(a, b) * SW_MAX_NODES + MAX(a, b));
    LinkRows *twin = g_hash_table_lookup(by_ends, ends);
    if (twin)
      twin->parallel = links[i].parallel = TRUE;
    g_hash_table_insert(by_ends, ends, &links[i]);
    links[i].first_row = SW_NONE;
  }
  return links;
}

SwSpectrumRows *sw_spectrum_rows_new_for(const SwResult *result, const guint *links,
                                         guint n_links) {
  gsize most_blocks = 1;
  for (guint i = 0; i < 2 * n_links; i++) {
    guint count;
    sw_result_on_fibre(result, 2 * links[i / 2] + i % 2, &count);
    most_blocks += count;
  }

  SwSpectrumRows *self = g_new0(SwSpectrumRows, 1);
  self->result = sw_result_ref(result);
  self->rows = g_array_new(FALSE, FALSE, sizeof(SwSpectrumRow));
  self->links = survey_links(result->plan);
  self->blocks = g_new(const SwConnection *, most_blocks);
  self->tags = g_new(SwBlockTag, result->solution->n_connections);
  for (guint i = 0; i < result->solution->n_connections; i++)
    self->tags[i] = sw_connection_tag(result->plan, &result->solution->connections[i]);
  for (guint i = 0; i < n_links; i++)
    add_link(self, links[i]);
  return self;
}

SwSpectrumRows *sw_spectrum_rows_new(const SwResult *result, SwRowOrder order) {
  g_autoptr(GArray) links = order_links(result, order);
  return sw_spectrum_rows_new_for(result, (const guint *)links->data, links->len);
}

void sw_spectrum_rows_free(SwSpectrumRows *rows) {
  sw_result_unref(rows->result);
  g_array_unref(rows->rows);
  g_free(rows->links);
  g_free(rows->blocks);
  g_free(rows->tags);
  g_free(rows);
}

const SwResult *sw_spectrum_rows_result(const SwSpectrumRows *rows) {
  return rows->result;
}

guint sw_spectrum_rows_count(const SwSpectrumRows *rows) {
  return rows->rows->len;
}

const SwSpectrumRow *sw_spectrum_rows_get(const SwSpectrumRows *rows, guint index) {
  g_assert(index < rows->rows->len);
  return &g_array_index(rows->rows, SwSpectrumRow, index);
}

gint sw_spectrum_rows_find(const SwSpectrumRows *rows, guint fibre, guint core) {
  gint first = rows->links[fibre / 2].first_row;
  if (first == SW_NONE)
    return SW_NONE;
  gboolean second_fibre = fibre % 2 == 1 && !sw_spectrum_rows_get(rows, first)->both_ways;
  return first + (gint)((second_fibre ? sw_plan_grid(rows->result->plan)->cores : 0) + core);
}

SwBlockTag sw_spectrum_rows_tag(const SwSpectrumRows *rows, const SwConnection *connection) {
  return rows->tags[connection - rows->result->solution->connections];
}

SwRowName sw_spectrum_rows_name(const SwSpectrumRows *rows, guint index) {
  const SwPlan *plan = rows->result->plan;
  const SwSpectrumRow *row = sw_spectrum_rows_get(rows, index);
  const SwLink *link = sw_plan_link(plan, row->link);
  return (SwRowName){sw_plan_node_label(plan, row->fibre % 2 ? link->b : link->a),
                     row->both_ways ? " – " : " → ",
                     sw_plan_node_label(plan, row->fibre % 2 ? link->a : link->b),
                     rows->links[row->link].parallel ? link->id : NULL};
}

char *sw_spectrum_rows_dup_label(const SwSpectrumRows *rows, guint index) {
  SwRowName name = sw_spectrum_rows_name(rows, index);
  return g_strconcat(name.from, name.joint, name.to, name.id ? " (" : NULL, name.id, ")", NULL);
}

guint sw_spectrum_row_seek(const SwSpectrumRow *row, double slot) {
  guint low = 0, high = row->n_blocks;
  while (low < high) {
    guint middle = low + (high - low) / 2;
    if (row->blocks[middle]->first_slot + row->blocks[middle]->slots > slot)
      high = middle;
    else
      low = middle + 1;
  }
  return low;
}

const SwConnection *sw_spectrum_row_nearest(const SwSpectrumRow *row, double slot) {
  guint index = sw_spectrum_row_seek(row, slot);
  const SwConnection *before = index > 0 ? row->blocks[index - 1] : NULL;
  const SwConnection *after = index < row->n_blocks ? row->blocks[index] : NULL;
  if (!before || !after)
    return before ? before : after;
  return after->first_slot - slot <= slot - (before->first_slot + before->slots) ? after : before;
}

GArray *sw_connection_list_fibres(const SwPlan *plan, const SwConnection *connection) {
  GArray *fibres = g_array_sized_new(FALSE, FALSE, sizeof(guint), 2 * connection->n_links);
  g_array_set_size(fibres, sw_plan_path_fibres(plan, connection, (guint *)fibres->data));
  return fibres;
}

SwBlockTag sw_connection_tag(const SwPlan *plan, const SwConnection *connection) {
  const char *id = sw_plan_demand(plan, connection->demand)->id;
  return (SwBlockTag){id, sw_theme_series_of(id), sw_connection_is_pinned(plan, connection)};
}

gboolean sw_connection_is_pinned(const SwPlan *plan, const SwConnection *connection) {
  const SwDemand *demand = sw_plan_demand(plan, connection->demand);
  const SwPin *pin = connection->role == SW_ROLE_BACKUP ? &demand->backup_pin : &demand->pin;
  return pin->first_slot != SW_NONE;
}
