/* The spectrum chart on any cairo surface: an axis on top, and under it a labelled bar for each
 * row, with a block for each connection. Nothing here paints a background. */
#pragma once

#include "app/draw/charts/sw-block-move.h"
#include "app/draw/charts/sw-row-cache.h"
#include "app/draw/charts/sw-spectrum-frame.h"
#include "app/draw/sw-theme.h"
#include "app/model/sw-selection.h"

/* Draws into 0, 0, width, height. With a `selection` (may be NULL) its demands and links stand
 * out. A screen gives a `cache` that is prepared for this frame; a file gives NULL. The cost is
 * that of the rows and blocks within the frame. */
void sw_spectrum_chart_draw(cairo_t *cr, const SwTheme *theme, const SwSpectrumRows *rows,
                            const SwSpectrumFrame *frame, SwSelection *selection,
                            SwRowCache *cache);

/* On top of a chart: a block that is being moved, on each of its rows, and what it runs into. */
void sw_spectrum_draw_move(cairo_t *cr, const SwTheme *theme, const SwSpectrumRows *rows,
                           const SwSpectrumFrame *frame, const SwBlockMove *move);

/* On top of a chart: the keyboard's place, a block or, for NULL, the row's label. */
void sw_spectrum_draw_cursor(cairo_t *cr, const SwTheme *theme, const SwSpectrumFrame *frame,
                             guint row, const SwConnection *connection);

/* One connection's block on a bar that fills 0, 0, `width`, `height` and spans `n_slots` slots,
 * or the result's extent for 0: for a row of a table. O(1) with `n_slots` given. */
void sw_spectrum_draw_connection(cairo_t *cr, const SwTheme *theme, const SwResult *result,
                                 const SwConnection *connection, guint n_slots, double width,
                                 double height);
