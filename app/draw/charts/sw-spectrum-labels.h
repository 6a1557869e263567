/* The columns to the left of a spectrum chart's bars: link, core and load. */
#pragma once

#include "app/draw/charts/sw-spectrum-frame.h"
#include "app/draw/sw-theme.h"

#define SW_SPECTRUM_LABEL_MARGIN 8.0

/* The label width at which no label is cut short. O(rows). */
double sw_spectrum_measure_labels(const SwSpectrumRows *rows, double row_height);

void sw_spectrum_draw_headings(cairo_t *cr, const SwTheme *theme, const SwGrid *grid,
                               const SwSpectrumFrame *frame);
/* Of the rows in view, unless they are too thin for text. */
void sw_spectrum_draw_labels(cairo_t *cr, const SwTheme *theme, const SwSpectrumRows *rows,
                             const SwSpectrumFrame *frame);
