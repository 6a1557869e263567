/* The cheapest two paths that share no link, or no link and no inner node. */
#pragma once

#include "solver/sw-router.h"

/* Suurballe's algorithm on `costs`, which are as for sw_router_start(). Returns the exact least
 * total cost, or INFINITY where there is no such pair, and sets `pair` unless that is NULL. It
 * ignores pins, listed paths, risk groups and reach: a path that is out of reach comes back as
 * NULL. Two searches. */
double sw_suurballe(SwRouter *router, guint demand, const double *costs, SwRoute *pair);
