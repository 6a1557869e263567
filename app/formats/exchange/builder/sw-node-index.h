/* Finds a plan's nodes by what people call them. */
#pragma once

#include "app/model/sw-plan.h"

#define SW_AMBIGUOUS (-2)

typedef struct SwNodeIndex SwNodeIndex;

/* The same for names that differ only in case, the form of accents or spacing. */
char *sw_name_loosen(const char *text);

/* `plan` must outlive the index, which knows of later nodes from sw_node_index_update() on. */
SwNodeIndex *sw_node_index_new(const SwPlan *plan);
void sw_node_index_free(SwNodeIndex *index);
void sw_node_index_update(SwNodeIndex *index);

/* Each gives the node's index, SW_NONE or SW_AMBIGUOUS, in O(1). */

/* By the name, or the id of a node that has none. */
gint sw_node_index_by_label(const SwNodeIndex *index, const char *label);
/* By name or id, whatever the case, the form of accents and the spacing. */
gint sw_node_index_loosely(const SwNodeIndex *index, const char *text);

/* The nearest name or id, or NULL. O(nodes). */
const char *sw_node_index_suggest(const SwNodeIndex *index, const char *text);
/* The ids of the first few nodes of that name, as a list for a message. O(nodes). */
char *sw_node_index_namesakes(const SwNodeIndex *index, const char *text);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwNodeIndex, sw_node_index_free)
