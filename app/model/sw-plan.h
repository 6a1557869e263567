/* A network, its demands and how to solve it.
 *
 * A plan that has been shared is never changed, so any thread may read it. To edit, take
 * sw_plan_copy(), which shares whatever stays the same, and change the copy. */
#pragma once

#include "app/model/sw-plan-types.h"

typedef struct SwPlan SwPlan;

/* Empty, with the file format's defaults: an unlimited band and no modes. */
SwPlan *sw_plan_new(void);
SwPlan *sw_plan_copy(const SwPlan *plan);
const SwPlan *sw_plan_ref(const SwPlan *plan);
void sw_plan_unref(const SwPlan *plan);
gboolean sw_plan_equal(const SwPlan *one, const SwPlan *other);
/* Whether a result for one is a result for the other: names, positions and settings aside. */
gboolean sw_plan_same_problem(const SwPlan *one, const SwPlan *other);
/* The message names the item, the value and the mend. */
gboolean sw_plan_validate(const SwPlan *plan, GError **error);

const char *sw_plan_name(const SwPlan *plan); /* never NULL */
void sw_plan_set_name(SwPlan *plan, const char *name);
const char *sw_plan_description(const SwPlan *plan); /* notes and credits; never NULL */
void sw_plan_set_description(SwPlan *plan, const char *description);
const SwGrid *sw_plan_grid(const SwPlan *plan);
SwGrid *sw_plan_edit_grid(SwPlan *plan);
const SwSettings *sw_plan_settings(const SwPlan *plan);
SwSettings *sw_plan_edit_settings(SwPlan *plan);

guint sw_plan_n_modes(const SwPlan *plan);
const SwMode *sw_plan_mode(const SwPlan *plan, guint index);
SwMode *sw_plan_add_mode(SwPlan *plan, const char *name); /* with an empty `rates` */
SwMode *sw_plan_edit_mode(SwPlan *plan, guint index);
void sw_plan_remove_mode(SwPlan *plan, guint index);
void sw_plan_clear_modes(SwPlan *plan);

typedef enum {
  SW_PRESET_BY_HOPS,
  SW_PRESET_BY_KM,
} SwModePreset;

void sw_plan_set_mode_preset(SwPlan *plan, SwModePreset preset);

guint sw_plan_count(const SwPlan *plan, SwKind kind);
/* The index of an id, or SW_NONE. O(1). */
gint sw_plan_find(const SwPlan *plan, SwKind kind, const char *id);
/* The index in `plan` of an item of `other`, or SW_NONE. It must have the same ends as well as the
 * same id: two scenarios each give the next free id to whatever they add. O(1). */
gint sw_plan_match(const SwPlan *plan, const SwPlan *other, SwKind kind, guint index);
const char *sw_plan_id(const SwPlan *plan, SwKind kind, guint index);
const SwNode *sw_plan_node(const SwPlan *plan, guint index);
const SwLink *sw_plan_link(const SwPlan *plan, guint index);
const SwDemand *sw_plan_demand(const SwPlan *plan, guint index);

/* A node's name, else its id. */
const char *sw_plan_node_label(const SwPlan *plan, const char *id);
/* "Seattle", "Seattle – Palo Alto", or "Seattle → Palo Alto" for a one-way demand. */
char *sw_plan_dup_label(const SwPlan *plan, SwKind kind, guint index);
/* The id that was likely meant by one that the plan lacks, or NULL. O(count). */
const char *sw_plan_suggest_id(const SwPlan *plan, SwKind kind, const char *typed);

/* Each appends an item and returns it for filling in. A NULL `id` takes the next free one; a
 * given one must be free. Amortised O(1). */
SwNode *sw_plan_add_node(SwPlan *plan, const char *id);
SwLink *sw_plan_add_link(SwPlan *plan, const char *id, const char *a, const char *b, double km);
SwDemand *sw_plan_add_demand(SwPlan *plan, const char *id, const char *from, const char *to);

/* Each returns an item of this plan alone, in which all but the id may be changed. Items that
 * are not edited keep their address from copy to copy. */
SwNode *sw_plan_edit_node(SwPlan *plan, guint index);
SwLink *sw_plan_edit_link(SwPlan *plan, guint index);
SwDemand *sw_plan_edit_demand(SwPlan *plan, guint index);

/* What a removal took with it. */
typedef struct {
  guint links, demands, pins, listed_paths;
} SwRemoval;

/* Removes the items, and the links, demands, pins and listed paths that need them, so that the
 * plan stays valid. Adds to `removal`, which may be NULL. O(size of the plan). */
void sw_plan_remove(SwPlan *plan, SwKind kind, const char *const *ids, SwRemoval *removal);
/* Removes the links and demands at nodes that the plan lacks, and the pins and listed paths that
 * are no longer paths. Adds to `removal`, which may be NULL. */
void sw_plan_prune(SwPlan *plan, SwRemoval *removal);
void sw_plan_clear_demands(SwPlan *plan);

gboolean sw_pin_is_set(const SwPin *pin);
void sw_pin_clear(SwPin *pin);

/* The great-circle distance, where both nodes are geographic. */
gboolean sw_node_distance(const SwNode *one, const SwNode *other, double *km);

/* The frequency of a slot's lower edge; a fractional slot lies within it. */
double sw_grid_thz(const SwGrid *grid, double slot);
/* ITU-T G.694.1's n and m of a block. FALSE where the block is not on that grid. */
gboolean sw_grid_itu(const SwGrid *grid, guint first_slot, guint slots, gint *n, guint *m);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwPlan, sw_plan_unref)
