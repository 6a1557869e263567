/* Shortens an answer's paths within the slots that it uses. It pools some of the connections that
 * take a detour, has an evictor that grudges every hop fit them in again, and keeps what is
 * shorter in all. */
#pragma once

#include "solver/optimiser/packing/sw-evictor.h"

/* Offers the run its best answer, shortened, in a quarter of a millisecond a demand or until the
 * slice ends. `fares` and `slack` are as for an evictor. */
void sw_shorten(const SwAtlas *atlas, const double *fares, const SwSlack *slack, SwSlice *slice);
