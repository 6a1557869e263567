/* A small plan for the tests of editing, and ways to type into it. */
#pragma once

#include "app/edit/sw-edit-sheet.h"

/* A square N1-N2-N3-N4 (Paris, Zürich, "Washington, DC", Aix-en-Provence) of links L1 to L4, with
 * L5 beside L1. D1 is Paris to Washington at 100 Gb/s, D2 Paris to Zürich in 3 slots. */
SwPlan *square_plan(void);
const SwEditField *field_named(const SwEditField *fields, const char *title);
/* Asserts that `typed` is taken, leaves the plan valid, and then reads as `expected`. */
void assert_takes(SwPlan *plan, const SwEditField *field, guint index, const char *typed,
                  const char *expected);
/* Asserts that `typed` is refused with a message that contains `words`. */
void assert_refuses(const SwPlan *plan, const SwEditField *field, guint index, const char *typed,
                    const char *words);
