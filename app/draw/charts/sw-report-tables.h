/* The tables of a report. */
#pragma once

#include "app/analysis/sw-compare.h"
#include "app/analysis/sw-failures.h"
#include "app/draw/charts/sw-flow.h"

void sw_report_connections(SwFlow *flow, const SwResult *result);
/* `scenario` says whose they are, and may be NULL. */
void sw_report_blocked(SwFlow *flow, const SwResult *result, const char *scenario);
void sw_report_scenarios(SwFlow *flow, const SwComparison *comparison);
void sw_report_failures(SwFlow *flow, const SwFailureSweep *sweep);
/* `names` are those of the two scenarios. */
void sw_report_changes(SwFlow *flow, const SwDifference *difference, const char *const *names);
