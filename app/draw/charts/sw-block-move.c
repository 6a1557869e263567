/* Finds the clashes of a block that is moved by hand. */
#include "app/draw/charts/sw-block-move.h"

#include "app/draw/charts/sw-spectrum-rows.h"
#include "app/draw/charts/sw-spectrum-words.h"
#include "app/draw/sw-phrases.h"

#include <glib/gi18n.h>

static gboolean comes_within(const SwBlockMove *self, guint first_slot, guint slots, guint gap) {
  return first_slot < self->first_slot + self->connection->slots + gap &&
         self->first_slot < first_slot + slots + gap;
}

static void add_clash(SwBlockMove *self, SwClash clash) {
  g_array_append_val(self->clashes, clash);
  self->worst = MAX(self->worst, clash.kind);
}

static void find_reserved(SwBlockMove *self, guint fibre) {
  const GArray *reserved = sw_plan_link(self->result->plan, fibre / 2)->reserved;
  for (guint i = 0; reserved && i < reserved->len; i++) {
    SwRange range = g_array_index(reserved, SwRange, i);
    guint slots = range.last - range.first + 1;
    if (comes_within(self, range.first, slots, 0))
      add_clash(self, (SwClash){SW_CLASH_RESERVED, fibre, self->core, range.first, slots, NULL});
  }
}

static gboolean disturbs(const SwBlockMove *self, const SwConnection *other) {
  const SwGrid *grid = sw_plan_grid(self->result->plan);
  if (other->core == self->core)
    return comes_within(self, other->first_slot, other->slots, grid->guard_slots);
  gboolean adjacent = (grid->adjacent[self->core] >> other->core & 1) != 0;
  return adjacent && comes_within(self, other->first_slot, other->slots, 0);
}

static void find_connections(SwBlockMove *self, guint fibre) {
  guint count;
  const guint *indices = sw_result_on_fibre(self->result, fibre, &count);
  for (guint i = 0; i < count; i++) {
    const SwConnection *other = &self->result->solution->connections[indices[i]];
    if (other == self->connection || !disturbs(self, other))
      continue;
    SwClashKind kind =
        sw_connection_is_pinned(self->result->plan, other) ? SW_CLASH_PINNED : SW_CLASH_MOVABLE;
    add_clash(self, (SwClash){kind, fibre, other->core, other->first_slot, other->slots, other});
  }
}

SwBlockMove *sw_block_move_new(const SwResult *result, const SwConnection *connection,
                               gint64 first_slot, gint core) {
  const SwGrid *grid = sw_plan_grid(result->plan);
  gint64 highest = (grid->slots ? grid->slots : SW_MAX_SLOTS) - connection->slots;

  SwBlockMove *self = g_new0(SwBlockMove, 1);
  self->result = sw_result_ref(result);
  self->connection = connection;
  self->first_slot = (guint)CLAMP(first_slot, 0, highest);
  self->core = (guint)CLAMP(core, 0, (gint)grid->cores - 1);
  self->fibres = sw_connection_list_fibres(result->plan, connection);
  self->clashes = g_array_new(FALSE, FALSE, sizeof(SwClash));
  for (guint i = 0; i < self->fibres->len; i++) {
    find_reserved(self, g_array_index(self->fibres, guint, i));
    find_connections(self, g_array_index(self->fibres, guint, i));
  }
  return self;
}

void sw_block_move_free(SwBlockMove *move) {
  g_array_unref(move->fibres);
  g_array_unref(move->clashes);
  sw_result_unref(move->result);
  g_free(move);
}

gboolean sw_block_move_is_allowed(const SwBlockMove *move) {
  return move->worst <= SW_CLASH_MOVABLE;
}

/* The nearest first slot in `direction` that is clear of the present clashes. */
static gint64 step_clear(const SwBlockMove *self, gint direction) {
  gint64 slot = self->first_slot;
  for (guint i = 0; i < self->clashes->len; i++) {
    const SwClash *clash = &g_array_index(self->clashes, SwClash, i);
    gint64 gap = clash->other && clash->core == self->core
                     ? sw_plan_grid(self->result->plan)->guard_slots
                     : 0;
    slot = direction > 0 ? MAX(slot, clash->first_slot + clash->slots + gap)
                         : MIN(slot, clash->first_slot - gap - self->connection->slots);
  }
  return slot;
}

guint sw_block_move_next_free(const SwBlockMove *move, gint direction) {
  gint64 slot = (gint64)move->first_slot + direction;
  while (TRUE) {
    g_autoptr(SwBlockMove) trial =
        sw_block_move_new(move->result, move->connection, slot, (gint)move->core);
    if (trial->first_slot != slot)
      return move->first_slot;
    if (trial->worst == SW_CLASH_NONE)
      return trial->first_slot;
    slot = step_clear(trial, direction);
  }
}

static guint count_displaced(const SwBlockMove *self) {
  g_autoptr(GHashTable) displaced = g_hash_table_new(NULL, NULL);
  for (guint i = 0; i < self->clashes->len; i++)
    g_hash_table_add(displaced, (gpointer)g_array_index(self->clashes, SwClash, i).other);
  return g_hash_table_size(displaced);
}

static char *describe_obstacle(const SwBlockMove *self, const char *place) {
  const SwPlan *plan = self->result->plan;
  const SwClash *clash = &g_array_index(self->clashes, SwClash, 0);
  while (clash->kind != self->worst)
    clash++;
  g_autofree char *label = sw_plan_dup_label(plan, SW_KIND_LINK, clash->fibre / 2);
  g_autofree char *link = sw_dup_in_order(label);
  if (clash->kind == SW_CLASH_RESERVED)
    /* Translators: the first is a place, such as "Slots 12–19", and the second a link. */
    return g_strdup_printf(_("%s: reserved on %s"), place, link);
  /* Translators: a place such as "Slots 12–19", a demand and a link. */
  return g_strdup_printf(_("%s: %s is pinned in the way on %s"), place,
                         sw_plan_id(plan, SW_KIND_DEMAND, clash->other->demand), link);
}

char *sw_block_move_describe(const SwBlockMove *move) {
  g_autofree char *place = sw_spectrum_describe_slots(
      sw_plan_grid(move->result->plan), move->first_slot, move->connection->slots, move->core);
  if (move->worst == SW_CLASH_NONE)
    /* Translators: a place, such as "Slots 12–19". */
    return g_strdup_printf(_("%s: free on the whole path"), place);
  if (move->worst != SW_CLASH_MOVABLE)
    return describe_obstacle(move, place);
  guint displaced = count_displaced(move);
  return g_strdup_printf(ngettext("%s: %u connection will have to move",
                                  "%s: %u connections will have to move", displaced),
                         place, displaced);
}

void sw_block_move_pin(const SwBlockMove *move, SwPlan *plan) {
  const SwPlan *solved = move->result->plan;
  const SwConnection *connection = move->connection;
  gint index =
      sw_plan_find(plan, SW_KIND_DEMAND, sw_plan_id(solved, SW_KIND_DEMAND, connection->demand));
  g_return_if_fail(index != SW_NONE);

  SwDemand *demand = sw_plan_edit_demand(plan, index);
  SwPin *pin = connection->role == SW_ROLE_BACKUP ? &demand->backup_pin : &demand->pin;
  g_strfreev(pin->links);
  pin->links = g_new0(char *, connection->n_links + 1);
  for (guint hop = 0; hop < connection->n_links; hop++)
    pin->links[hop] = g_strdup(sw_plan_id(solved, SW_KIND_LINK, connection->links[hop]));
  pin->first_slot = (gint)move->first_slot;
  pin->core = sw_plan_grid(plan)->cores > 1 ? (gint)move->core : SW_NONE;
}
