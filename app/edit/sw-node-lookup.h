/* From what a planner types to the node that it means. Each lookup is O(nodes). */
#pragma once

#include "app/model/sw-plan.h"

/* The id of the node with this name or id, in any case if that leaves no doubt. The error offers
 * the nearest name. The id belongs to the plan. */
const char *sw_lookup_node(const SwPlan *plan, const char *text, GError **error);
/* The same for one end of a link or demand, which must not be its other end. */
const char *sw_lookup_end(const SwPlan *plan, const char *text, const char *other_end,
                          GError **error);
/* What to type for a node: its name, or its id where the name would not find it. */
const char *sw_lookup_text(const SwPlan *plan, const char *id);
/* The one name that starts with `prefix`, in any case. NULL if there are several or none, or if
 * the prefix is a name or an id by itself. */
const char *sw_complete_node(const SwPlan *plan, const char *prefix);
/* Both ends of a new link or demand. `culprit` is 0 or 1, for the text at fault. */
gboolean sw_lookup_ends(const SwPlan *plan, const char *one, const char *other, const char *ids[2],
                        guint *culprit, GError **error);
