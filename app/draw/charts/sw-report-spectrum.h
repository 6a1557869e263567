/* The spectrum section of a report: one chart, or two side by side on one scale. */
#pragma once

#include "app/draw/charts/sw-flow.h"

typedef struct {
  const SwResult *results[2];
  const char *names[2]; /* for two results */
  guint n_results;
} SwSpectrumSection;

/* What it takes with every row at its full height. */
double sw_report_spectrum_height(const SwSpectrumSection *section);
/* A PDF gets as many pages as it needs. A picture gets thinner rows, and if that is not enough
 * the fullest links alone, and says so. */
void sw_report_spectrum(SwFlow *flow, const SwSpectrumSection *section);
