/* A connection moved by hand to other slots on its path: what it would run into, and its pin. */
#pragma once

#include "app/model/sw-result.h"

/* From the mildest to the worst. */
typedef enum {
  SW_CLASH_NONE,
  SW_CLASH_MOVABLE, /* with a connection that a new solve can move away */
  SW_CLASH_PINNED,
  SW_CLASH_RESERVED,
} SwClashKind;

typedef struct {
  SwClashKind kind;
  guint fibre, core;
  guint first_slot, slots;   /* of what is in the way */
  const SwConnection *other; /* NULL for a reserved range */
} SwClash;

typedef struct {
  const SwResult *result;
  const SwConnection *connection;
  guint first_slot, core;
  GArray *fibres;  /* guint: those that it lights */
  GArray *clashes; /* SwClash, by guard band and crosstalk too */
  SwClashKind worst;
} SwBlockMove;

/* The slot and core are brought within the band and the fibre. Keeps a reference to `result`, to
 * which `connection` belongs. O(connections on the path's links). */
SwBlockMove *sw_block_move_new(const SwResult *result, const SwConnection *connection,
                               gint64 first_slot, gint core);
void sw_block_move_free(SwBlockMove *move);

/* Whether nothing that must stay is in the way. */
gboolean sw_block_move_is_allowed(const SwBlockMove *move);
/* The nearest first slot above (`direction` 1) or below (-1) at which nothing is in the way; the
 * present one if there is none. */
guint sw_block_move_next_free(const SwBlockMove *move, gint direction);
/* "Slots 12–19: free on the whole path", or what is in the way. */
char *sw_block_move_describe(const SwBlockMove *move);
/* Pins the path, slot and core in `plan`, a copy of one that the result answers. */
void sw_block_move_pin(const SwBlockMove *move, SwPlan *plan);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwBlockMove, sw_block_move_free)
