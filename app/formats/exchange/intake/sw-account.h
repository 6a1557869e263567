/* What an import read, and everything that it dropped or guessed. */
#pragma once

#include <glib.h>

typedef enum {
  SW_NOTE_READ,    /* how the file's records were understood */
  SW_NOTE_GUESSED, /* what the file does not say */
  SW_NOTE_DROPPED, /* what is not in the plan */
  SW_NOTE_NEEDED,  /* what the plan lacks before it can be solved */
} SwNoteKind;

typedef struct {
  SwNoteKind kind;
  char *text; /* translated plain text, in whole sentences */
} SwNote;

typedef struct {
  const char *format;          /* the translated name of the first file's format */
  gboolean native;             /* a plan file with nothing added, so there is nothing to tell */
  guint nodes, links, demands; /* as added */
  double gbps;                 /* the sum of the demands added */
  double traffic_unit;         /* the Gb/s that a bare number stood for; 0 if there was none */
  gboolean bare_lengths;       /* some have no unit */
  gboolean ambiguous_marks;    /* a figure such as 1,234 stopped the import */
  const char *mending_flag;    /* the command line's way past what stopped it, or NULL */
  GArray *notes;               /* SwNote, by kind */
  GStrv layers;                /* where the file has several to choose from */
  guint layer;                 /* the index of the one that was read */
} SwAccount;

SwAccount *sw_account_new(void);
void sw_account_free(SwAccount *account);

/* A note that is there already is not added again. */
void sw_account_note(SwAccount *account, SwNoteKind kind, const char *format, ...)
    G_GNUC_PRINTF(3, 4);

/* A note whose format holds one %u, for `count`; nothing if that is 0. */
#define SW_NOTE_COUNT(account, kind, count, format)                                                \
  ((count) > 0 ? sw_account_note(account, kind, format, count) : (void)0)

/* "50 nodes, 88 links, 662 demands" */
char *sw_account_counts(const SwAccount *account);

/* "6 demands": only the kinds of which there are some, or all three if there are none. */
char *sw_account_additions(const SwAccount *account);
/* For the command line: the format, the counts, a line for each note and the flags that apply.
 * Notes name no flags themselves, as the window shows them too. */
char *sw_account_to_text(const SwAccount *account);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwAccount, sw_account_free)
