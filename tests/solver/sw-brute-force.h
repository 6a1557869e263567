/* The true optimum of a tiny problem, from all paths, cores and slot positions. It uses none of the
 * solver's path, width or spectrum code. Keep to about 5 nodes, 7 links and 5 narrow demands. */
#pragma once

#include "solver/sw-score.h"

/* The best score of a sealed problem; compare with sw_score_compare(), and release with g_free().
 * Only the objective's own cost is set. Demands with a pinned slot outrank all others. */
SwScore *sw_brute_force(const SwProblem *problem, SwObjective objective);

/* The score of a solution that the solver returned. */
SwScore *sw_solution_score(const SwProblem *problem, const SwSolution *solution);
/* As sw_score_compare(). */
int sw_solutions_compare(const SwProblem *problem, const SwSolution *one, const SwSolution *other,
                         SwObjective objective);

typedef struct {
  guint64 links, inner_nodes, risks; /* bit sets */
  guint64 fibres;
  guint hops, width;
  double km;
} SwBrutePath;

typedef struct {
  SwBrutePath paths[2];
} SwBruteRoute;

/* A GArray of every SwBruteRoute that the demand may take. A pair comes in both orders. The problem
 * may have up to 32 links. */
GArray *sw_brute_routes(const SwProblem *problem, guint demand);
