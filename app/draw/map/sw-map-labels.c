/* Greedy label placement on a coarse raster of what is drawn. */
#include "app/draw/map/sw-map-labels.h"

#include <glib/gi18n.h>

#define CELL 2.0
#define MAX_LABEL_WIDTH 170.0
#define ROOMY_RADIUS 4.0 /* with smaller nodes, labels keep their distance and off the lines */
#define FEW_NODES 60     /* whose names count for more than the lines that they hide */
#define FEW_ROOMY_RADIUS 3.0
#define MAX_MEASURED_LINKS 16
#define LEADING_NOTES 4 /* of an overlay's, the largest, which names make way for */
#define AURA_WIDTH 7.0
#define AURA_COST 1.5

/* What a cell holds, as bits. */
enum {
  LINE = 1,
  AURA = 2, /* so close to a node that a name here would seem to be that node's */
  TAKEN = 4,
};

typedef struct {
  const SwMapScene *scene;
  int columns, rows;
  guint8 *cells;
  GArray *labels;
} Board;

typedef struct {
  int left, top, right, bottom; /* inclusive */
} Cells;

/* Where a label may sit round its node, best first. */
static const SwVec sides[] = {{0, 1}, {0, -1}, {1, 0}, {-1, 0}, {1, -1}, {1, 1}, {-1, -1}, {-1, 1}};

static int cell_of(double offset, int count) {
  return (int)CLAMP(offset / CELL, 0, count - 1);
}

static Cells cells_of(const Board *board, SwRect box) {
  SwRect view = board->scene->viewport;
  return (Cells){
      cell_of(box.left - view.left, board->columns), cell_of(box.top - view.top, board->rows),
      cell_of(box.right - view.left, board->columns), cell_of(box.bottom - view.top, board->rows)};
}

static void mark(Board *board, SwRect box, guint8 bit) {
  if (!sw_rect_meets(box, board->scene->viewport))
    return;
  Cells cells = cells_of(board, box);
  for (int row = cells.top; row <= cells.bottom; row++)
    for (int column = cells.left; column <= cells.right; column++)
      board->cells[row * board->columns + column] |= bit;
}

static SwRect aura_of(const SwMapScene *scene, SwVec point) {
  return sw_rect_grow(sw_rect_around(point, 0, 0), scene->radius + AURA_WIDTH * scene->pen);
}

/* How badly a box suits the label of what is at `owner`; infinite if it is not free. */
static double cost_of(const Board *board, SwRect box, SwVec owner) {
  if (!sw_rect_holds(board->scene->viewport, box))
    return INFINITY;
  Cells cells = cells_of(board, box), own = cells_of(board, aura_of(board->scene, owner));
  double cost = 0;
  for (int row = cells.top; row <= cells.bottom; row++) {
    const guint8 *cell = &board->cells[row * board->columns];
    for (int column = cells.left; column <= cells.right; column++) {
      if (cell[column] & TAKEN)
        return INFINITY;
      cost += cell[column] & LINE;
      if (cell[column] & AURA &&
          (row < own.top || row > own.bottom || column < own.left || column > own.right))
        cost += AURA_COST;
    }
  }
  return cost;
}

static void mark_segment(Board *board, SwVec from, SwVec to) {
  SwRect view = board->scene->viewport;
  if (!sw_segment_clip(&from, &to, view))
    return;
  int steps = (int)(sw_vec_distance(from, to) / CELL) + 1;
  double dx = (to.x - from.x) / steps, dy = (to.y - from.y) / steps;
  for (int i = 0; i <= steps; i++)
    board->cells[cell_of(from.y + i * dy - view.top, board->rows) * board->columns +
                 cell_of(from.x + i * dx - view.left, board->columns)] |= LINE;
}

static void mark_track(Board *board, SwTrack track) {
  for (const SwCurve *curve = track.pieces; curve < track.pieces + track.n_pieces; curve++) {
    guint steps = sw_curve_steps(curve);
    for (guint i = 0; i < steps; i++)
      mark_segment(board, sw_curve_at(curve, (double)i / steps),
                   sw_curve_at(curve, (i + 1.0) / steps));
  }
}

static SwVec link_middle(const SwMapScene *scene, guint link) {
  SwTrack track = sw_map_scene_link(scene, link);
  return sw_map_scene_middle(scene, &track);
}

static void mark_network(Board *board) {
  const SwMapScene *scene = board->scene;
  const SwMapLook *look = scene->look;
  for (guint i = 0; i < look->n_links; i++)
    mark_track(board, sw_map_scene_link(scene, i));
  for (guint i = 0; i < look->arcs->len; i++)
    mark_track(board, sw_map_scene_arc(scene, &g_array_index(look->arcs, SwArcLook, i)));
  for (guint i = 0; i < look->n_links; i++)
    if (look->links[i].mark != SW_MAP_MARK_NONE)
      mark(board, sw_rect_around(link_middle(scene, i), 14, 14), TAKEN);
  for (guint i = 0; i < look->n_nodes; i++) {
    mark(board, sw_rect_around(scene->points[i], 2 * scene->radius, 2 * scene->radius), TAKEN);
    mark(board, aura_of(scene, scene->points[i]), AURA);
  }
}

static SwVec size_of(PangoLayout *text) {
  return (SwVec){sw_layout_width(text), sw_layout_height(text)};
}

static SwRect beside(SwVec point, double gap, SwVec side, SwVec size) {
  /* A line of text brings some room of its own above and below, and a corner needs less. */
  SwVec reach = side.x != 0 && side.y != 0 ? (SwVec){gap, gap * 0.6} : (SwVec){gap + 2, gap};
  SwVec centre = {point.x + side.x * (reach.x + size.x / 2),
                  point.y + side.y * (reach.y + size.y / 2)};
  return sw_rect_around(centre, size.x, size.y);
}

/* The cheapest side of `point`; its cost is infinite if none is free. */
static SwRect best_side(const Board *board, SwVec point, double gap, SwVec size, double *cost) {
  SwRect best = {0};
  double least = INFINITY;
  *cost = INFINITY;
  for (guint i = 0; i < G_N_ELEMENTS(sides) && *cost > 0; i++) {
    SwRect box = beside(point, gap + CELL, sides[i], size);
    double here = cost_of(board, box, point);
    if (here + 0.3 * i < least) {
      least = here + 0.3 * i;
      *cost = here;
      best = box;
    }
  }
  return best;
}

static void add_label(Board *board, SwMapLabel label, double margin) {
  g_object_ref(label.text);
  g_array_append_val(board->labels, label);
  mark(board,
       (SwRect){label.box.left - margin - 2, label.box.top - margin, label.box.right + margin + 2,
                label.box.bottom + margin},
       TAKEN);
}

static gboolean is_called_for(const SwNodeLook *node) {
  return node->selected || node->on_path;
}

static void label_node(Board *board, guint index) {
  const SwMapScene *scene = board->scene;
  const SwNodeLook *node = &scene->look->nodes[index];
  double roomy = scene->look->n_nodes <= FEW_NODES ? FEW_ROOMY_RADIUS : ROOMY_RADIUS;
  double crowding = scene->radius < roomy ? ROOMY_RADIUS - scene->radius : 0;
  double max_cost = crowding > 0 && !is_called_for(node) ? 24 / (1 + crowding) : G_MAXDOUBLE;
  double gap = scene->radius + 0.5, cost;
  SwTextStyle style = {CLAMP(8.4 + scene->radius * 0.55, 10, 13), node->lit, MAX_LABEL_WIDTH};

  /* Setting text costs far more than finding that not even one letter fits. */
  best_side(board, scene->points[index], gap, (SwVec){style.size / 2, style.size}, &cost);
  if (cost > max_cost)
    return;
  const SwPlan *plan = scene->look->content.plan;
  g_autoptr(PangoLayout) text =
      sw_text_layout(sw_plan_node_label(plan, sw_plan_id(plan, SW_KIND_NODE, index)), &style);
  SwRect box = best_side(board, scene->points[index], gap, size_of(text), &cost);
  if (cost <= max_cost)
    add_label(board, (SwMapLabel){SW_KIND_NODE, index, box, cost > 0, text}, crowding * 5);
}

static guint importance(const SwNodeLook *node) {
  return node->lit << 22 | is_called_for(node) << 21 | node->degree;
}

static int compare_importance(gconstpointer one, gconstpointer other, gpointer nodes) {
  const SwNodeLook *all = nodes;
  return (int)importance(&all[*(const guint *)other]) - (int)importance(&all[*(const guint *)one]);
}

static void label_nodes(Board *board) {
  const SwMapScene *scene = board->scene;
  g_autoptr(GArray) order = g_array_new(FALSE, FALSE, sizeof(guint));
  for (guint i = 0; i < scene->look->n_nodes; i++)
    if (sw_rect_has(scene->viewport, scene->points[i]))
      g_array_append_val(order, i);
  g_array_sort_with_data(order, compare_importance, scene->look->nodes);
  for (guint i = 0; i < order->len; i++)
    label_node(board, g_array_index(order, guint, i));
}

/* An overlay's note; else the length, for a selected link and while a small plan is drawn. */
static char *dup_note(const SwMapLook *look, guint index) {
  const SwMapContent *content = &look->content;
  gboolean drawing = look->n_links <= MAX_MEASURED_LINKS && !content->result && !content->overlay;
  if (look->links[index].note || !(drawing || look->links[index].selected))
    return g_strdup(look->links[index].note);
  return sw_map_dup_km(sw_plan_link(content->plan, index)->km);
}

char *sw_map_dup_km(double km) {
  return g_strdup_printf(_("%.*f km"), km < 10 && km != floor(km) ? 1 : 0, km);
}

/* Looks for a free place on the link to either side of its middle. */
static gboolean slide_along(const Board *board, guint link, SwVec size, SwRect *box) {
  static const double places[] = {0.35, 0.65, 0.25, 0.75};
  SwTrack track = sw_map_scene_link(board->scene, link);
  for (guint i = 0; i < G_N_ELEMENTS(places) && track.n_pieces == 1; i++) {
    SwVec point = sw_curve_at(&track.pieces[0], places[i]);
    *box = sw_rect_around(point, size.x, size.y);
    if (!isinf(cost_of(board, sw_rect_grow(*box, 6), point)))
      return TRUE;
  }
  return FALSE;
}

static void label_link(Board *board, guint index) {
  const SwMapScene *scene = board->scene;
  const SwLinkLook *link = &scene->look->links[index];
  SwVec middle = link_middle(scene, index);
  double room = sw_vec_distance(scene->points[link->a], scene->points[link->b]);
  if (room < 30 || !sw_rect_has(scene->viewport, middle))
    return;
  g_autofree char *note = dup_note(scene->look, index);
  if (!note)
    return;
  SwTextStyle style = {10, link->note != NULL, MAX_LABEL_WIDTH};
  g_autoptr(PangoLayout) text = sw_text_layout(note, &style);
  SwVec size = size_of(text);
  SwRect box = sw_rect_around(middle, size.x, size.y);
  double cost =
      room > size.x + 6 * scene->radius ? cost_of(board, sw_rect_grow(box, 2), middle) : INFINITY;
  if (isinf(cost) && link->mark != SW_MAP_MARK_NONE)
    box = best_side(board, middle, 8, size, &cost);
  if (!isinf(cost) || (link->note && slide_along(board, index, size, &box)))
    add_label(board, (SwMapLabel){SW_KIND_LINK, index, box, TRUE, text}, 3);
}

static int compare_heaviest_first(gconstpointer one, gconstpointer other, gpointer links) {
  const SwLinkLook *all = links;
  double a = all[*(const guint *)one].weight, b = all[*(const guint *)other].weight;
  return (a < b) - (a > b);
}

static void label_network(Board *board) {
  const SwMapLook *look = board->scene->look;
  g_autoptr(GArray) order = g_array_sized_new(FALSE, FALSE, sizeof(guint), look->n_links);
  for (guint i = 0; i < look->n_links; i++)
    g_array_append_val(order, i);
  guint n_leading = 0;
  if (look->content.overlay) {
    g_array_sort_with_data(order, compare_heaviest_first, look->links);
    n_leading = MIN(LEADING_NOTES, order->len);
  }
  for (guint i = 0; i < n_leading; i++)
    label_link(board, g_array_index(order, guint, i));
  label_nodes(board);
  for (guint i = n_leading; i < order->len; i++)
    label_link(board, g_array_index(order, guint, i));
}

static void clear_label(gpointer label) {
  g_object_unref(((SwMapLabel *)label)->text);
}

GArray *sw_map_labels_place(const SwMapScene *scene, const SwRect *obstacles, guint n_obstacles) {
  Board board = {scene, (int)(sw_rect_width(scene->viewport) / CELL) + 1,
                 (int)(sw_rect_height(scene->viewport) / CELL) + 1};
  g_autofree guint8 *cells = g_new0(guint8, (gsize)board.columns * board.rows);
  board.cells = cells;
  board.labels = g_array_new(FALSE, FALSE, sizeof(SwMapLabel));
  g_array_set_clear_func(board.labels, clear_label);

  mark_network(&board);
  for (guint i = 0; i < n_obstacles; i++)
    mark(&board, obstacles[i], TAKEN);
  label_network(&board);
  return board.labels;
}

SwRect sw_map_room_for_nodes(SwRect area) {
  double width = sw_rect_width(area), height = sw_rect_height(area);
  return sw_rect_around(sw_rect_centre(area), width - fmin(110, width / 5),
                        height - fmin(68, height / 7));
}
