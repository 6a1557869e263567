/* The rows of a sheet that a table shows, in their order. A listing keeps its plan and result, is
 * immutable, and may be made and read on any thread. */
#pragma once

#include "app/edit/sw-edit-sheet.h"

typedef struct {
  const SwEditField *sort; /* NULL for the plan's order, which also breaks ties */
  gboolean descending;     /* empty values come last either way */
  char *search;            /* words that must all be in a row, in any case; or NULL */
  GStrv crossing;          /* for connections: link ids, of which a row must use one; or NULL */
} SwRowQuery;

SwRowQuery sw_row_query_copy(const SwRowQuery *query);
void sw_row_query_clear(SwRowQuery *query);
gboolean sw_row_query_equal(const SwRowQuery *one, const SwRowQuery *other);
/* Whether it gives every row in the plan's order, for which a listing is O(1). */
gboolean sw_row_query_is_plain(const SwRowQuery *query);

typedef struct SwListing SwListing;

/* NULL only if cancelled. O(n log n). */
SwListing *sw_listing_new(const SwEditSheet *sheet, const SwPlan *plan, const SwResult *result,
                          const SwRowQuery *query, GCancellable *cancellable);
void sw_listing_free(SwListing *listing);

guint sw_listing_size(const SwListing *listing);
SwRow sw_listing_row(const SwListing *listing, guint position);
const char *sw_listing_id(const SwListing *listing, guint position);
/* The first position of an id, or SW_NONE. O(n). */
gint sw_listing_find(const SwListing *listing, const char *id);

/* Whether a table of this plan has a column for the field. */
gboolean sw_field_has_column(const SwEditField *field, const SwPlan *plan);
/* The headings and the rows at these positions, as tab-separated text for a spreadsheet. */
char *sw_listing_to_text(const SwListing *listing, const guint *positions, guint n_positions);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwListing, sw_listing_free)
