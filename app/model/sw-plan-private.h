/* A plan's insides, for the model and the plan file. */
#pragma once

#include "app/model/sw-items.h"
#include "app/model/sw-plan.h"

struct SwPlan {
  char *name, *description; /* GRefStrings */
  SwGrid grid;
  SwSettings settings;
  GPtrArray *modes; /* SwMode */
  SwItems *items[SW_N_KINDS];
};

/* Over the plan's own fields: name, description, grid, modes and settings. */
SwFields sw_plan_differing(const SwPlan *one, const SwPlan *other);
void sw_plan_copy_fields(SwPlan *to, const SwPlan *from, SwFields fields);

/* Whether `item` is a link or a demand at a node that `plan` lacks. */
gboolean sw_plan_lacks_an_end(const SwPlan *plan, gconstpointer item);
