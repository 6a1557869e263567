/* Chooses and labels the ticks of an axis. */
#include "app/draw/charts/sw-ticks.h"

#include "app/draw/sw-numbers.h"

#include <math.h>

/* In steps: 0.3 / 0.1 must count as 3. */
#define TOLERANCE 1e-9

static double round_step(double least, gboolean whole) {
  double power = pow(10, floor(log10(least)));
  double ratio = least / power - TOLERANCE;
  double step = power * (ratio <= 1 ? 1 : ratio <= 2 ? 2 : ratio <= 5 ? 5 : 10);
  return whole ? MAX(step, 1) : step;
}

SwTicks sw_ticks_within(double low, double high, double most_intervals, gboolean whole) {
  double step = round_step((high - low) / MAX(most_intervals, 1), whole);
  double first = ceil(low / step - TOLERANCE), last = floor(high / step + TOLERANCE);
  return (SwTicks){step, first, (guint)MAX(last - first + 1, 0)};
}

SwTicks sw_ticks_around(double low, double high, double most_intervals, gboolean whole) {
  if (high - low <= fabs(high) * TOLERANCE) {
    double margin = whole || high == 0 ? MAX(1, fabs(high) / 100) : fabs(high) / 10;
    high += margin;
    low -= low == 0 ? 0 : margin;
  }
  double step = round_step((high - low) / MAX(most_intervals, 1), whole);
  double first = floor(low / step + TOLERANCE), last = ceil(high / step - TOLERANCE);
  return (SwTicks){step, first, (guint)MAX(last - first, 1) + 1};
}

double sw_ticks_value(const SwTicks *ticks, guint index) {
  return (ticks->first + index) * ticks->step;
}

char *sw_ticks_dup_label(const SwTicks *ticks, guint index) {
  double decimals = ceil(-log10(ticks->step) - TOLERANCE);
  return sw_dup_fixed(sw_ticks_value(ticks, index), (guint)MAX(decimals, 0));
}
