/* The attributes that GML, GraphML and node-link JSON have in common. */
#pragma once

#include "app/formats/exchange/intake/sw-values.h"

typedef struct SwGraph SwGraph;

SwGraph *sw_graph_new(SwIntake *intake);
/* Notes the attributes that were not used, and drops the groups at which no link ends. */
void sw_graph_finish(SwGraph *graph);

/* Each sets an attribute of the intake's last node, its last link, or the whole graph. */
void sw_graph_node_attribute(SwGraph *graph, const char *name, const char *value);
void sw_graph_link_attribute(SwGraph *graph, const char *name, const char *value);
void sw_graph_attribute(SwGraph *graph, const char *name, const char *value);
void sw_graph_leave_unused(SwGraph *graph, const char *name, const char *value);

/* Nodes' positions from an attribute that does not say whether they are degrees. */
void sw_graph_node_position(SwGraph *graph, const char *x, const char *y);
