/* A demand's path, and where a search has put it. */
#pragma once

#include "solver/sw-problem.h"

/* Immutable and reference-counted. */
typedef struct {
  double km;
  guint width;
  gint mode;
  guint n_arcs, n_lanes;
  const SwArc *arcs;
  const guint *lanes; /* all that the demand lights on this path */
} SwPath;

/* NULL where no mode reaches that far. */
SwPath *sw_path_new(const SwProblem *problem, guint demand, const SwArc *arcs, guint n_arcs);
/* NULL also where the links are down or are no loop-free path of this demand. */
SwPath *sw_path_new_from_links(const SwProblem *problem, guint demand, const guint *links,
                               guint n_links);
/* Appends the arcs of a demand's walk along `links`, and says whether that is a loop-free path to
 * its end on links that are up. */
gboolean sw_path_trace(const SwProblem *problem, guint demand, const guint *links, guint n_links,
                       GArray *arcs);
SwPath *sw_path_ref(SwPath *path);
void sw_path_unref(SwPath *path);
gboolean sw_paths_are_disjoint(const SwProblem *problem, SwProtection protection, const SwPath *one,
                               const SwPath *other);
gboolean sw_paths_equal(const SwPath *one, const SwPath *other);
gboolean sw_paths_share_lane(const SwPath *one, const SwPath *other);
/* The sum of `costs`, which has one entry per arc. */
double sw_path_cost(const SwPath *path, const double *costs);
/* The path as a connection with no slot or core set. Fills `links`, which the result points to. */
SwConnection sw_path_describe(const SwPath *path, guint demand, SwRole role, guint *links);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwPath, sw_path_unref)

/* One way to route a demand, indexed by SwRole. The backup is NULL without protection. */
typedef struct {
  SwPath *paths[2];
} SwRoute;

/* Drops both paths. */
void sw_route_clear(SwRoute *route);
/* An empty GArray of SwRoute that owns its paths. */
GArray *sw_routes_new(void);
/* Takes references of its own. `backup` may be NULL. */
void sw_routes_add(GArray *routes, SwPath *working, SwPath *backup);

/* A block of spectrum on a path. A search's answer is an array of 2 x n_demands of these, indexed
 * by 2 x demand + role, with a NULL path for what is blocked or has no backup. */
typedef struct {
  SwPath *path;
  guint first, core;
} SwBlock;

/* Such an array, with references of its own to the paths. */
SwBlock *sw_blocks_copy(const SwProblem *problem, const SwBlock *blocks);
void sw_blocks_free(const SwProblem *problem, SwBlock *blocks);
