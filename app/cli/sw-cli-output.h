/* The files that a command writes: checking them first, the time they take, and writing them. */
#pragma once

#include "app/cli/sw-cli.h"
#include "app/draw/charts/sw-image.h"

/* In the order of writing: what is hardest to do without comes first. */
typedef enum {
  SW_CLI_JSON,
  SW_CLI_PLAN,
  SW_CLI_CONNECTIONS,
  SW_CLI_LOADS,
  SW_CLI_PNG,
  SW_CLI_SVG,
  SW_CLI_PDF,
  SW_CLI_N_OUTPUTS,
} SwCliOutput;

typedef struct {
  char *paths[SW_CLI_N_OUTPUTS]; /* NULL for one that is not wanted */
} SwCliOutputs;

void sw_cli_outputs_clear(SwCliOutputs *outputs);
G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwCliOutputs, sw_cli_outputs_clear)

/* Of SW_CLI_PNG, SW_CLI_SVG or SW_CLI_PDF. */
SwImageFormat sw_cli_output_format(SwCliOutput picture);

/* Refuses, before long work, an output that cannot be written, that shares its file with another,
 * or that would replace a file that is read: `operand`, or one that `input` names. Only a plan may
 * take the place of its own plan file. */
gboolean sw_cli_outputs_check(const SwCliOutputs *outputs, const SwCliInput *input,
                              const char *operand, GError **error);
/* The time to allow, within a limit, for outputs that list so many demands. */
double sw_cli_outputs_seconds(const SwCliOutputs *outputs, guint n_demands);
/* Whether one goes to standard output, which then holds nothing else. */
gboolean sw_cli_outputs_are_piped(const SwCliOutputs *outputs);

typedef gboolean (*SwCliWriteFunc)(SwCliOutput output, const char *path, gconstpointer data,
                                   GError **error);

/* Writes each, and says so. One that fails does not cost the others. */
void sw_cli_outputs_write(const SwCliOutputs *outputs, SwCliWriteFunc writer, gconstpointer data,
                          GError **error);
/* As sw_file_write(), but takes `bytes`. */
gboolean sw_cli_write(const char *path, GBytes *bytes, GError **error);

/* The format that the ending of `path` picks, "-" being a plan; or NULL, with a refusal as by
 * sw_cli_outputs_check(). `is_whole` says that a plan would hold all that was read. */
const char *sw_cli_export_format(const char *path, const SwCliInput *input, const char *operand,
                                 gboolean is_whole, GError **error);
/* A plan file gets the whole project, and any other format its base. */
gboolean sw_cli_export(const SwProject *project, const char *format, const char *path,
                       GError **error);
