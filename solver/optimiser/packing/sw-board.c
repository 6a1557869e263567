#include "solver/optimiser/packing/sw-board.h"

#include "solver/search/sw-run.h"

typedef struct {
  guint first, end, item;
} Tenant;

/* The blocks on one core of one lane, by rising slot. */
struct SwTenants {
  Tenant *at;
  guint count, capacity;
};

static inline SwTenants *row_of(const SwBoard *board, guint lane, guint core) {
  return &board->rows[lane * board->problem->cores + core];
}

/* The index of the first tenant that ends above `slot`. */
static inline guint find_tenant(const SwTenants *row, guint slot) {
  guint low = 0;
  for (guint count = row->count; count > 0;) {
    guint half = count / 2;
    gboolean below = row->at[low + half].end <= slot;
    low += below ? count - half : 0;
    count = half;
  }
  return low;
}

static void insert_tenant(SwTenants *row, Tenant tenant) {
  if (row->count == row->capacity) {
    row->capacity = MAX(8, 2 * row->capacity);
    row->at = g_renew(Tenant, row->at, row->capacity);
  }
  guint index = find_tenant(row, tenant.first);
  memmove(&row->at[index + 1], &row->at[index], (row->count++ - index) * sizeof(Tenant));
  row->at[index] = tenant;
}

static void remove_tenant(SwTenants *row, guint first) {
  guint index = find_tenant(row, first);
  memmove(&row->at[index], &row->at[index + 1], (--row->count - index) * sizeof(Tenant));
}

SwBoard *sw_board_new(const SwProblem *problem) {
  SwBoard *board = g_new0(SwBoard, 1);
  board->problem = problem;
  board->blocks = g_new0(SwBlock, 2 * problem->n_demands);
  board->placed = g_new0(guint8, 2 * problem->n_demands);
  board->weights = g_new0(gint32, 2 * problem->n_demands);
  board->load = g_new0(guint, problem->n_lanes);
  board->rows = g_new0(SwTenants, problem->n_lanes * problem->cores);
  return board;
}

void sw_board_free(SwBoard *board) {
  for (guint row = 0; row < board->problem->n_lanes * board->problem->cores; row++)
    g_free(board->rows[row].at);
  g_free(board->rows);
  g_free(board->load);
  g_free(board->weights);
  g_free(board->placed);
  sw_blocks_free(board->problem, board->blocks);
  g_clear_pointer(&board->spectrum, sw_spectrum_free);
  g_clear_pointer(&board->tolls, sw_tolls_free);
  g_free(board);
}

void sw_board_set_last(SwBoard *board, guint item, const SwBlock *block) {
  SwPath *previous = board->blocks[item].path;
  board->blocks[item] = *block;
  if (block->path == previous)
    return;
  sw_path_ref(block->path);
  g_clear_pointer(&previous, sw_path_unref);
}

void sw_board_take_route(SwBoard *board, guint demand, const SwRoute *route) {
  for (guint role = 0; role < 2 && route->paths[role]; role++) {
    g_clear_pointer(&board->blocks[2 * demand + role].path, sw_path_unref);
    board->blocks[2 * demand + role].path = route->paths[role];
  }
}

void sw_board_reweigh(SwBoard *board, guint item, gint32 weight) {
  if (weight != board->weights[item])
    sw_tolls_add(board->tolls, &board->blocks[item], weight - board->weights[item]);
  board->weights[item] = weight;
}

void sw_board_put(SwBoard *board, guint item, const SwBlock *block, gint32 weight) {
  g_assert(!board->placed[item]);
  const SwPath *path = block->path;
  sw_board_set_last(board, item, block);
  board->placed[item] = TRUE;
  board->weights[item] = weight;
  for (guint i = 0; i < path->n_lanes; i++) {
    insert_tenant(row_of(board, path->lanes[i], block->core),
                  (Tenant){block->first, block->first + path->width, item});
    board->load[path->lanes[i]] += path->width + board->problem->guard;
  }
  if (board->spectrum)
    sw_spectrum_place(board->spectrum, block);
  if (board->tolls)
    sw_tolls_add(board->tolls, block, weight);
}

/* Clearances overlap, so erasing a block's bits may take some of its neighbours' too. */
static void remark_neighbours(SwBoard *board, const SwBlock *block) {
  const SwProblem *problem = board->problem;
  if (problem->guard == 0 && problem->adjacent[block->core] == 0)
    return;
  guint low = block->first - MIN(block->first, 2 * problem->guard);
  guint high = block->first + block->path->width + 2 * problem->guard;
  for (guint i = 0; i < block->path->n_lanes; i++)
    for (guint core = 0; core < problem->cores; core++) {
      const SwTenants *row = row_of(board, block->path->lanes[i], core);
      for (guint at = find_tenant(row, low); at < row->count && row->at[at].first < high; at++)
        sw_spectrum_place(board->spectrum, &board->blocks[row->at[at].item]);
    }
}

void sw_board_lift(SwBoard *board, guint item) {
  g_assert(board->placed[item]);
  const SwBlock *block = &board->blocks[item];
  const SwPath *path = block->path;
  board->placed[item] = FALSE;
  for (guint i = 0; i < path->n_lanes; i++) {
    remove_tenant(row_of(board, path->lanes[i], block->core), block->first);
    board->load[path->lanes[i]] -= path->width + board->problem->guard;
  }
  if (board->spectrum) {
    sw_spectrum_erase(board->spectrum, block);
    remark_neighbours(board, block);
  }
  if (board->tolls)
    sw_tolls_add(board->tolls, block, -board->weights[item]);
}

static void add_once(GArray *items, guint item) {
  for (guint i = items->len; i-- > 0;)
    if (g_array_index(items, guint, i) == item)
      return;
  g_array_append_val(items, item);
}

static void find_clashes(const SwBoard *board, const SwBlock *block, GArray *items) {
  g_array_set_size(items, 0);
  for (guint core = 0; core < board->problem->cores; core++) {
    gint clearance = sw_fit_clearance(board->problem, block->core, core);
    if (clearance == SW_NONE)
      continue;
    guint low = block->first - MIN(block->first, (guint)clearance);
    guint high = block->first + block->path->width + (guint)clearance;
    for (guint i = 0; i < block->path->n_lanes; i++) {
      const SwTenants *row = row_of(board, block->path->lanes[i], core);
      for (guint at = find_tenant(row, low); at < row->count && row->at[at].first < high; at++)
        add_once(items, row->at[at].item);
    }
  }
}

/* The highest reserved slot + 1 on a path, of the ranges that start below `slot`. */
static guint reserved_end_below(const SwProblem *problem, const SwPath *path, guint slot) {
  guint end = 0;
  for (guint i = 0; i < path->n_arcs; i++) {
    const GArray *ranges = problem->links[path->arcs[i] / 2].reserved;
    for (guint at = 0; ranges && at < ranges->len; at++) {
      SwSlotRange range = g_array_index(ranges, SwSlotRange, at);
      if (range.first < slot)
        end = MAX(end, MIN(range.last, SW_MAX_SLOTS) + 1);
    }
  }
  return end;
}

gboolean sw_board_find_evictable(const SwBoard *board, const SwBlock *block, GArray *items) {
  find_clashes(board, block, items);
  for (guint i = 0; i < items->len; i++)
    if (board->weights[g_array_index(items, guint, i)] == SW_TOLL_BARRED)
      return FALSE;
  return reserved_end_below(board->problem, block->path, block->first + block->path->width) <=
         block->first;
}

guint sw_board_slide_down(const SwBoard *board, const SwBlock *block) {
  guint lowest = reserved_end_below(board->problem, block->path, block->first);
  for (guint core = 0; core < board->problem->cores; core++) {
    gint clearance = sw_fit_clearance(board->problem, block->core, core);
    for (guint i = 0; clearance != SW_NONE && i < block->path->n_lanes && lowest < block->first;
         i++) {
      const SwTenants *row = row_of(board, block->path->lanes[i], core);
      guint above = find_tenant(row, block->first);
      if (above > 0)
        lowest = MAX(lowest, row->at[above - 1].end + (guint)clearance);
    }
  }
  return lowest;
}

/* The lowest reserved slot on a path from `slot` on, or `ceiling`. */
static guint reserved_start_from(const SwProblem *problem, const SwPath *path, guint slot,
                                 guint ceiling) {
  for (guint i = 0; i < path->n_arcs; i++) {
    const GArray *ranges = problem->links[path->arcs[i] / 2].reserved;
    for (guint at = 0; ranges && at < ranges->len; at++)
      if (g_array_index(ranges, SwSlotRange, at).first >= slot)
        ceiling = MIN(ceiling, g_array_index(ranges, SwSlotRange, at).first);
  }
  return ceiling;
}

guint sw_board_slide_up(const SwBoard *board, const SwBlock *block, guint ceiling) {
  guint end = block->first + block->path->width;
  guint highest = reserved_start_from(board->problem, block->path, end, ceiling);
  for (guint core = 0; core < board->problem->cores; core++) {
    gint clearance = sw_fit_clearance(board->problem, block->core, core);
    for (guint i = 0; clearance != SW_NONE && i < block->path->n_lanes && highest > end; i++) {
      const SwTenants *row = row_of(board, block->path->lanes[i], core);
      guint above = find_tenant(row, end);
      if (above < row->count)
        highest = MIN(highest, row->at[above].first - (guint)clearance);
    }
  }
  return highest - block->path->width;
}

guint sw_board_top(const SwBoard *board, guint lane, guint core) {
  const SwTenants *row = row_of(board, lane, core);
  return row->count ? row->at[row->count - 1].end : 0;
}

gint sw_board_top_item(const SwBoard *board, guint lane, guint core) {
  const SwTenants *row = row_of(board, lane, core);
  return row->count ? (gint)row->at[row->count - 1].item : SW_NONE;
}

guint sw_board_rise(const SwBoard *board, const SwBlock *block) {
  guint end = block->first + block->path->width, rise = 0;
  for (guint i = 0; i < block->path->n_lanes; i++) {
    guint top = sw_board_top(board, block->path->lanes[i], block->core);
    rise += end - MIN(end, top);
  }
  return rise;
}

SwBlock *sw_board_dup_blocks(const SwBoard *board) {
  SwBlock *blocks = g_new0(SwBlock, 2 * board->problem->n_demands);
  for (guint item = 0; item < 2 * board->problem->n_demands; item++)
    if (board->placed[item]) {
      blocks[item] = board->blocks[item];
      sw_path_ref(blocks[item].path);
    }
  return blocks;
}
