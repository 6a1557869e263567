/* What the commands compare, failures, growth and study share. */
#pragma once

#include "app/analysis/sw-solve-all.h"
#include "app/cli/sw-cli-layout.h"

/* The flags that compare, failures and growth all take, and the plan that they name. */
typedef struct {
  SwCliInput *input;
  SwCliSettings *settings;
  SwCliOutputs outputs;
  guint threads;
  SwProject *project;
} SwCliAnalysis;

/* Adds the flags to `context`, parses the command line, checks that the outputs can be written,
 * and loads the plan, which is the first of up to `most_operands`. */
gboolean sw_cli_analysis_begin(SwCliAnalysis *analysis, GOptionContext *context, int *argc,
                               char **argv, guint most_operands, GError **error);
void sw_cli_analysis_clear(SwCliAnalysis *analysis);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwCliAnalysis, sw_cli_analysis_clear)

/* Gives the scenarios that are `wanted` a current result. One that was saved with
 * the plan will do, unless the flags ask for other settings or another `origin`. Of the time
 * limit, `seconds_after` are kept back. */
gboolean sw_cli_analysis_solve(SwCliAnalysis *analysis, const gboolean *wanted, SwOrigin origin,
                               double seconds_after, GError **error);

/* A batch that Ctrl+C cancels, with a progress line that starts with `activity`. */
SwBatch sw_cli_batch(const char *activity, guint threads);
/* Wipes the progress line, and words a cancel. Returns whether there was no error. */
gboolean sw_cli_batch_end(GError **error);

/* Prints `cells`, row by row, in columns: the first to the left, the rest to the right. */
void sw_cli_print_table(const GPtrArray *cells, guint n_columns);
