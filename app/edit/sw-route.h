/* A demand's pinned and listed paths. A path is a NULL-terminated list of link ids, from the
 * demand's `from` to its `to`. */
#pragma once

#include "app/model/sw-result.h"

/* "Seattle – Boulder – Lincoln". */
char *sw_route_describe(const SwPlan *plan, const SwDemand *demand, char **links);
/* The same, or the link ids where names would not tell the path: sw_route_parse() reads it back. */
char *sw_route_format(const SwPlan *plan, const SwDemand *demand, char **links);
/* Reads nodes or link ids, parted by dashes, arrows or commas. O(hops x links). */
GStrv sw_route_parse(const SwPlan *plan, const SwDemand *demand, const char *text, GError **error);

gboolean sw_route_equal(char **one, char **other);
gboolean sw_route_is_listed(const SwDemand *demand, char **links);
/* Appends a path to the list, unless it is there or NULL. */
void sw_route_list(SwDemand *demand, char **links);
void sw_route_drop_unlisted_pins(SwDemand *demand);
/* Keeps the pins possible: a first listed path brings the pinned ones with it, and a pin goes with
 * its path. */
void sw_route_set_listed(SwDemand *demand, char **links, gboolean listed);
/* Pins the working path, and lists it if others are listed. NULL lets the solver choose. */
void sw_route_pin(SwDemand *demand, char **links);

gboolean sw_route_is_pinned(const SwDemand *demand);
void sw_route_unpin(SwDemand *demand);
/* As sw_plan_pin_all(), for some of the demands. */
void sw_route_pin_demands(SwPlan *plan, const SwResult *result, char **ids);
void sw_route_unpin_demands(SwPlan *plan, char **ids);
/* Returns how many demands had a pin. */
guint sw_route_unpin_all(SwPlan *plan);
/* The pins and listed paths that `before` has and `after` lacks, for the same demands. */
SwRemoval sw_route_count_dropped(const SwPlan *before, const SwPlan *after);
