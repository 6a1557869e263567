/* The fields of a node. */
#include "app/edit/sw-edit-sheet.h"

#include <glib/gi18n.h>
#include <math.h>

static const SwNode *node_of(SwRow row) {
  return sw_plan_node(row.plan, row.index);
}

static char *get_id(SwRow row) {
  return g_strdup(node_of(row)->id);
}

static char *get_name(SwRow row) {
  return g_strdup(node_of(row)->name);
}

static gboolean parse_name(SwPlan *plan, guint index, const char *text, GError **error) {
  SwNode *node = sw_plan_edit_node(plan, index);
  g_free(node->name);
  node->name = *text ? g_strdup(text) : NULL;
  return TRUE;
}

static gboolean has_position(const SwPlan *plan, SwPosition position) {
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_NODE); i++)
    if (sw_plan_node(plan, i)->position == position)
      return TRUE;
  return FALSE;
}

static gboolean is_plane(const SwPlan *plan) {
  return has_position(plan, SW_POSITION_PLANE);
}

static gboolean is_geographic(const SwPlan *plan) {
  return has_position(plan, SW_POSITION_GEO) || !is_plane(plan);
}

/* A position has two coordinates, and they are typed one at a time. Until the second comes, the
 * node stands among the others rather than at 0. */
static void place_among_others(const SwPlan *plan, SwNode *node, SwPosition position) {
  double x = 0, y = 0, n_placed = 0;
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_NODE); i++) {
    const SwNode *other = sw_plan_node(plan, i);
    if (other->position == position) {
      x += other->x;
      y += other->y;
      n_placed++;
    }
  }
  node->position = position;
  node->x = round(x / MAX(n_placed, 1));
  node->y = round(y / MAX(n_placed, 1));
}

static void set_coordinate(SwPlan *plan, guint index, SwPosition position, gboolean is_y,
                           double value) {
  SwNode *node = sw_plan_edit_node(plan, index);
  if (isnan(value)) {
    node->position = SW_POSITION_NONE;
    node->x = node->y = 0;
    return;
  }
  if (node->position != position)
    place_among_others(plan, node, position);
  *(is_y ? &node->y : &node->x) = value;
}

#define ACCESSORS(name, kind, axis, is_y)                                                          \
  static double get_##name(SwRow row) {                                                            \
    return node_of(row)->position == (kind) ? node_of(row)->axis : NAN;                            \
  }                                                                                                \
  static void set_##name(SwPlan *plan, guint index, double value) {                                \
    set_coordinate(plan, index, kind, is_y, value);                                                \
  }

ACCESSORS(latitude, SW_POSITION_GEO, y, TRUE)
ACCESSORS(longitude, SW_POSITION_GEO, x, FALSE)
ACCESSORS(x, SW_POSITION_PLANE, x, FALSE)
ACCESSORS(y, SW_POSITION_PLANE, y, TRUE)

#define COORDINATE(name, limit, places, kind, more)                                                \
  .type = SW_FIELD_NUMBER, .flags = SW_FIELD_OPTIONAL | (more), .chars = 12, .number = get_##name, \
  .set = set_##name, .min = -(limit), .max = (limit), .decimals = (places), .applies = (kind)

static const SwEditField fields[] = {
    {N_("Id"), .chars = 10, .text = get_id},
    {N_("Name"), .flags = SW_FIELD_SINGLE, .chars = 40, .text = get_name, .parse = parse_name},
    {N_("Latitude"), N_("Degrees north; south is negative"),
     COORDINATE(latitude, 90, 4, is_geographic, SW_FIELD_DEGREES)},
    {N_("Longitude"), N_("Degrees east; west is negative"),
     COORDINATE(longitude, 360, 4, is_geographic, SW_FIELD_DEGREES)},
    {N_("X"), N_("Across the drawing"), COORDINATE(x, SW_MAX_FIGURE, 1, is_plane, 0)},
    {N_("Y"), N_("Down the drawing"), COORDINATE(y, SW_MAX_FIGURE, 1, is_plane, 0)},
    {NULL},
};

static guint count_rows(const SwPlan *plan, const SwResult *result) {
  return sw_plan_count(plan, SW_KIND_NODE);
}

static const char *row_id(SwRow row) {
  return node_of(row)->id;
}

const SwEditSheet sw_node_sheet = {SW_KIND_NODE, fields, count_rows, row_id};
