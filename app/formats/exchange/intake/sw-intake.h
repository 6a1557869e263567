/* A file's records as it states them, before the builder works out what they mean.
 *
 * An intake keeps its first fault, so a reader runs until sw_intake_ok() says otherwise and never
 * handles a GError. The intake owns all strings and arrays of its records. */
#pragma once

#include "app/formats/exchange/intake/sw-account.h"
#include "app/formats/exchange/intake/sw-quantity.h"
#include "app/model/sw-error.h"
#include "app/model/sw-plan.h"

#include <gio/gio.h>

#define SW_MAX_NESTING 64
/* Each link may be written once for each direction, and so may a matrix's demands. A list of that
 * many demands would take too long to refuse. */
#define SW_MAX_LINK_RECORDS (2 * SW_MAX_LINKS)
#define SW_MAX_MATRIX_FIGURES (2 * SW_MAX_DEMANDS)

typedef struct {
  const char *file; /* with the sheet, if any */
  enum {
    SW_AT_LINE,
    SW_AT_ROW,
    SW_AT_ENTRY,
  } unit;
  guint number; /* from 1; 0 for the whole file */
} SwFilePlace;

typedef enum {
  SW_SENSE_UNSTATED, /* to be told from the other records */
  SW_SENSE_ARC,      /* one direction, and the other may be a record of its own */
  SW_SENSE_ONE_WAY,  /* one direction, whatever else there is */
  SW_SENSE_TWO_WAY,
} SwSense;

/* A bare number stands for `unit`, if the file gives one. */
typedef struct {
  SwQuantity amount; /* NAN if absent */
  SwQuantity unit;
} SwMeasure;

typedef struct {
  SwFilePlace place;
  const char *key, *name; /* either may be NULL; keys must differ, names need not */
  double lon, lat, x, y;  /* NAN if absent */
  gboolean in_line;       /* an amplifier or a splice */
  gboolean is_group;      /* a drawing's frame around other nodes */
} SwIntakeNode;

typedef struct {
  SwFilePlace place;
  const char *id, *from, *to;
  SwSense sense;
  SwMeasure length;
  gboolean by_weight; /* the length is a graph's weight, which may be something else */
  gboolean down;
  GArray *reserved;
  GPtrArray *risks; /* may repeat */
} SwIntakeLink;

/* What few demands have. Links are named by their ids in the file. */
typedef struct {
  double priority, revenue;
  SwProtection protection;
  GPtrArray *paths;
  SwPin pin, backup_pin;
} SwIntakeTerms;

typedef struct {
  SwFilePlace place;
  const char *id, *from, *to;
  SwSense sense;
  SwMeasure size;
  SwIntakeTerms *terms; /* or NULL */
} SwIntakeDemand;

/* How far the nodes' `lon` and `lat` can be trusted to be degrees. */
typedef enum {
  SW_DEGREES_LIKELY,
  SW_DEGREES_UNSURE,
  SW_DEGREES_CERTAIN,
} SwDegrees;

typedef struct {
  SwFilePlace place; /* where the reader is; new records and faults take it */
  const char *name, *description;
  GArray *nodes, *links, *demands;
  SwDegrees degrees;
  gboolean y_up;         /* if `lat` turns out to be a place on a drawing */
  gboolean tabular;      /* rows that people add to a plan, rather than a network in itself */
  gboolean demands_only; /* the nodes serve only to find those of the plan */
  guint matrix_size;     /* of a matrix with no labels, whose nodes go by "1", "2"… */
  guint most_demands;    /* records of them */
  guint n_remarks;       /* rows of totals or notes that were left out */
  const SwPlan *frame;   /* the grid, modes and settings, if the file has them */

  SwAccount *account;
  GCancellable *cancellable;
  GStringChunk *strings;
  GError *error;
} SwIntake;

/* Notes go to `account`, which must outlive the intake. */
SwIntake *sw_intake_new(const char *file, SwAccount *account, GCancellable *cancellable);
void sw_intake_free(SwIntake *intake);

/* FALSE after a fault or a cancel. */
gboolean sw_intake_ok(SwIntake *intake);
/* Each records a fault at the intake's place, unless there is one already. */
void sw_intake_fail(SwIntake *intake, const char *format, ...) G_GNUC_PRINTF(2, 3);
void sw_intake_refuse(SwIntake *intake, const char *format, ...) G_GNUC_PRINTF(2, 3);
void sw_intake_refuse_count(SwIntake *intake, SwKind kind);
void sw_intake_refuse_nesting(SwIntake *intake);
void sw_intake_refuse_unpacked(SwIntake *intake);
/* The same for a fault that a choice of the user's mends. `flag` makes it on the command line. */
void sw_intake_ask(SwIntake *intake, const char *flag, const char *format, ...) G_GNUC_PRINTF(3, 4);
/* The same for an error that names its own place. */
void sw_intake_take_error(SwIntake *intake, GError *error);

/* A copy that lasts as long as the intake; NULL for NULL or empty text. */
const char *sw_intake_keep(SwIntake *intake, const char *text);
/* The same, cut to fit in a message. */
const char *sw_intake_excerpt(SwIntake *intake, const char *text);

/* Each appends a record, which stays where it is until the next of its kind. Going past a limit
 * is a fault, but still gives a record. */
SwIntakeNode *sw_intake_add_node(SwIntake *intake, const char *key);
SwIntakeLink *sw_intake_add_link(SwIntake *intake, const char *from, const char *to, SwSense sense);
SwIntakeDemand *sw_intake_add_demand(SwIntake *intake, const char *from, const char *to,
                                     SwSense sense);
/* Takes the marked records out of one of the intake's arrays. */
void sw_intake_remove(GArray *records, const gboolean *marked);
SwIntakeTerms *sw_intake_terms(SwIntakeDemand *demand);
/* `risk` comes from sw_intake_keep(). */
void sw_intake_add_risk(SwIntakeLink *link, const char *risk);
/* Gives a link the state, risks and reserved slots of another that becomes part of it. */
void sw_intake_absorb_link(SwIntakeLink *link, const SwIntakeLink *other);

static inline SwIntakeNode *sw_intake_node(const SwIntake *intake, guint index) {
  return &g_array_index(intake->nodes, SwIntakeNode, index);
}

static inline SwIntakeLink *sw_intake_link(const SwIntake *intake, guint index) {
  return &g_array_index(intake->links, SwIntakeLink, index);
}

static inline SwIntakeDemand *sw_intake_demand(const SwIntake *intake, guint index) {
  return &g_array_index(intake->demands, SwIntakeDemand, index);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwIntake, sw_intake_free)
