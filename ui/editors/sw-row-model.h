/* A listing as GTK's list widgets want it, with the session's selection as its own.
 *
 * An item is only a position. A new listing adds or removes items at the end and emits "relisted",
 * on which cells read their rows again; so GTK keeps its widgets, its focus and its scroll
 * position, and the cost does not grow with the rows. */
#pragma once

#include "app/edit/sw-listing.h"
#include "ui/common/sw-session.h"

#include <gtk/gtk.h>

#define SW_TYPE_ROW_MODEL (sw_row_model_get_type())
G_DECLARE_FINAL_TYPE(SwRowModel, sw_row_model, SW, ROW_MODEL, GObject)

SwRowModel *sw_row_model_new(SwSession *session, const SwEditSheet *sheet);

/* Lists the session's plan and result. Many rows are searched and sorted on another thread, and
 * the old listing stands meanwhile. */
void sw_row_model_relist(SwRowModel *self, const SwRowQuery *query);
gboolean sw_row_model_is_busy(SwRowModel *self);
/* NULL before the first. */
const SwListing *sw_row_model_get_listing(SwRowModel *self);

/* The first position from `start` on that is selected, or GTK_INVALID_LIST_POSITION. */
guint sw_row_model_next_selected(SwRowModel *self, guint start);
/* The ids of the selected rows, from the top. What a search hides is not among them. O(rows). */
GStrv sw_row_model_dup_selected_ids(SwRowModel *self);

/* Tells GTK of a change to the session's selection. Returns FALSE if it was made through this
 * model. */
gboolean sw_row_model_follow_selection(SwRowModel *self);
