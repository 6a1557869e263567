/* The records that a plan is made of, and their limits. */
#pragma once

#include "solver/slotwise.h"

#define SW_MAX_NODES 5000
#define SW_MAX_LINKS 20000
#define SW_MAX_DEMANDS 250000
#define SW_MAX_MODES 256
#define SW_MAX_RATES 256 /* in one mode */
#define SW_MAX_KM 1e9
#define SW_MAX_GBPS 1e9
#define SW_MAX_FIGURE 1e15   /* either way: priority, revenue, x and y */
#define SW_MAX_GROWTH 100000 /* percent */
#define SW_MAX_SECONDS 1e9

#define SW_C_BAND_GHZ 4800
#define SW_C_BAND_SLOTS 384 /* of 12.5 GHz */

typedef enum {
  SW_KIND_NODE,
  SW_KIND_LINK,
  SW_KIND_DEMAND,
  SW_N_KINDS,
} SwKind;

typedef enum {
  SW_POSITION_NONE,
  SW_POSITION_GEO,   /* x is the longitude, y the latitude */
  SW_POSITION_PLANE, /* y runs down */
} SwPosition;

/* Items own their strings and arrays. Whatever is optional is NULL when absent. */

typedef struct {
  char *id, *name;
  SwPosition position;
  double x, y;
} SwNode;

typedef struct {
  guint first, last;
} SwRange;

typedef struct {
  char *id, *a, *b;
  double km;
  gboolean down;
  GArray *reserved; /* SwRange */
  GStrv risks;
} SwLink;

typedef struct {
  GStrv links;
  gint first_slot, core; /* or SW_NONE */
} SwPin;

typedef struct {
  char *id, *from, *to;
  double gbps; /* either this, */
  guint slots; /* or this; the other is 0 */
  gboolean one_way;
  double priority, revenue;
  SwProtection protection;
  GPtrArray *paths; /* a GStrv of link ids for each; frees them */
  SwPin pin;
  SwPin backup_pin; /* where an installed backup stays; only with protection */
} SwDemand;

typedef struct {
  double slot_ghz, start_thz;
  guint slots; /* 0 for an unlimited band */
  guint guard_slots, cores;
  guint64 adjacent[SW_MAX_CORES]; /* per core, a bit for each neighbour; symmetric */
} SwGrid;

typedef struct {
  double gbps;
  guint slots;
} SwRate;

typedef struct {
  char *name;
  double max_km;  /* 0 for no limit */
  guint max_hops; /* 0 for no limit */
  GArray *rates;  /* SwRate */
} SwMode;

/* The solver's settings that are saved with a plan. */
typedef struct {
  SwMethod method;
  SwObjective objective;
  SwMetric metric;
  SwRank rank;
  guint k, c;
  gboolean exhaustive;
  double time_limit; /* 0 for the method's default */
  guint64 work_limit, seed;
} SwSettings;
