/* Round numbers along an axis. */
#pragma once

#include <glib.h>

/* The multiples `first` to `first + count - 1` of `step`. */
typedef struct {
  double step, first;
  guint count;
} SwTicks;

/* Ticks within `low` to `high`, which must differ, that cut it into at most `most_intervals`. The
 * step is 1, 2 or 5 times a power of ten, and at least 1 if `whole`. */
SwTicks sw_ticks_within(double low, double high, double most_intervals, gboolean whole);
/* The same, but the first and last tick enclose `low` to `high`, which may be equal. */
SwTicks sw_ticks_around(double low, double high, double most_intervals, gboolean whole);

double sw_ticks_value(const SwTicks *ticks, guint index);
/* With as many decimals as the step needs. */
char *sw_ticks_dup_label(const SwTicks *ticks, guint index);
