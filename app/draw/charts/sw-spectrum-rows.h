/* A result as the rows of a spectrum chart: one for each link, two where its directions differ,
 * and as many again for each further core. Immutable. */
#pragma once

#include "app/model/sw-result.h"

typedef enum {
  SW_ROWS_BY_PLAN,
  SW_ROWS_BY_LOAD, /* the fullest link first */
  SW_ROWS_BY_NAME,
} SwRowOrder;

typedef struct {
  guint link;
  guint fibre;        /* 2 x link, + 1 for b to a */
  gboolean both_ways; /* the other fibre is the same, and has no row */
  guint core;
  guint load;                        /* slots held */
  const SwConnection *const *blocks; /* by rising slot */
  guint n_blocks;
} SwSpectrumRow;

/* What a connection's blocks show of its demand. */
typedef struct {
  const char *id;
  guint series; /* its colour */
  gboolean pinned;
} SwBlockTag;

/* The parts of a row's label, which last as long as the rows. */
typedef struct {
  const char *from, *joint, *to;
  const char *id; /* of a parallel link; else NULL */
} SwRowName;

typedef struct SwSpectrumRows SwSpectrumRows;

/* Keeps a reference to `result`. O(links x cores + the hops of all connections). */
SwSpectrumRows *sw_spectrum_rows_new(const SwResult *result, SwRowOrder order);
/* The rows of these links alone, in this order. None may come twice. */
SwSpectrumRows *sw_spectrum_rows_new_for(const SwResult *result, const guint *links, guint n_links);
void sw_spectrum_rows_free(SwSpectrumRows *rows);

const SwResult *sw_spectrum_rows_result(const SwSpectrumRows *rows);
guint sw_spectrum_rows_count(const SwSpectrumRows *rows);
const SwSpectrumRow *sw_spectrum_rows_get(const SwSpectrumRows *rows, guint index);
/* The row that shows a core of a fibre, or SW_NONE. O(1). */
gint sw_spectrum_rows_find(const SwSpectrumRows *rows, guint fibre, guint core);
/* As sw_connection_tag(), but kept at hand, since a frame asks for tens of thousands. */
SwBlockTag sw_spectrum_rows_tag(const SwSpectrumRows *rows, const SwConnection *connection);
SwRowName sw_spectrum_rows_name(const SwSpectrumRows *rows, guint index);
/* "Seattle – Palo Alto", or "Palo Alto → Seattle" for one fibre; with the id of a parallel link. */
char *sw_spectrum_rows_dup_label(const SwSpectrumRows *rows, guint index);

/* The index of the row's first block that ends after `slot`; n_blocks if none does. O(log n). */
guint sw_spectrum_row_seek(const SwSpectrumRow *row, double slot);
/* The block at `slot`, or else the one whose edge is nearest; NULL in an empty row. O(log n). */
const SwConnection *sw_spectrum_row_nearest(const SwSpectrumRow *row, double slot);

/* The fibres that a connection lights, in the order of travel: a GArray of guint. */
GArray *sw_connection_list_fibres(const SwPlan *plan, const SwConnection *connection);
SwBlockTag sw_connection_tag(const SwPlan *plan, const SwConnection *connection);
/* Whether the plan fixes the connection's first slot. */
gboolean sw_connection_is_pinned(const SwPlan *plan, const SwConnection *connection);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwSpectrumRows, sw_spectrum_rows_free)
