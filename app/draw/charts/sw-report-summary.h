/* The top of a report: its title and headline figures. */
#pragma once

#include "app/draw/charts/sw-flow.h"

/* `subtitle` may be NULL. */
void sw_report_title(SwFlow *flow, const char *title, const char *subtitle);
/* The verdict, beside the counts of the network and how it was solved. */
void sw_report_summary(SwFlow *flow, const SwResult *result);
/* The verdicts of two results, side by side under their `names`, each over a line of `edits`. */
void sw_report_verdicts(SwFlow *flow, const SwResult *const *results, const char *const *names,
                        const char *const *edits);
