/* What the optimiser does after its rounds, so that an answer has no flaw that a planner would see
 * at a glance. None of it makes the answer worse by the objective. */
#pragma once

#include "solver/optimiser/sw-opening.h"

/* For a search that has ended with time to spare. `slack` is that of the carried demands, or NULL.
 */
void sw_closing_shorten(const SwOpening *opening, const SwSlack *slack, SwClock *clock);
/* Carries each blocked demand that has room on some path, and tidies. Returns whether it got
 * through. */
gboolean sw_closing_play(const SwOpening *opening, const SwClock *clock);
