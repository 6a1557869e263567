/* What the commands of slotwise-cli share: their table entry, flags, input and console. */
#pragma once

#include "app/model/sw-error.h"
#include "app/model/sw-project.h"

typedef enum {
  SW_EXIT_OK = 0,
  SW_EXIT_FAILED = 1,
  SW_EXIT_BAD_INPUT = 2,
  SW_EXIT_BLOCKED = 3,
} SwExit;

/* A command. argv[0] is its name. If it sets `error`, main() prints the message and takes the
 * exit code from the error, whatever was returned. */
typedef SwExit (*SwCommandFunc)(int argc, char **argv, GError **error);

SwExit sw_command_solve(int argc, char **argv, GError **error);
SwExit sw_command_verify(int argc, char **argv, GError **error);
SwExit sw_command_convert(int argc, char **argv, GError **error);
SwExit sw_command_generate(int argc, char **argv, GError **error);
SwExit sw_command_compare(int argc, char **argv, GError **error);
SwExit sw_command_failures(int argc, char **argv, GError **error);
SwExit sw_command_growth(int argc, char **argv, GError **error);
SwExit sw_command_study(int argc, char **argv, GError **error);

/* Flags (sw-cli-flags.c). Declare numbers and names as G_OPTION_ARG_STRING and parse them here;
 * NULL `text` leaves `value` alone. Errors are SW_ERROR_USAGE. */

/* `operands` ("PLAN"), `summary` and `examples` are translated already. `entries` may be NULL. */
GOptionContext *sw_cli_context_new(const char *operands, const char *summary, const char *examples,
                                   const GOptionEntry *entries);
/* Takes the flags out of argv, and checks that so many operands follow argv[0]. Refuses a second
 * value for a flag, unless it is a G_OPTION_ARG_STRING_ARRAY of `entries`. */
gboolean sw_cli_parse(GOptionContext *context, int *argc, char **argv, guint least, guint most,
                      GError **error);
gboolean sw_cli_integer(const char *flag, const char *text, guint64 least, guint64 most,
                        guint64 *value, GError **error);
gboolean sw_cli_number(const char *flag, const char *text, double least, double most, double *value,
                       GError **error);
gboolean sw_cli_choice(const char *flag, const char *text, const char *const *names, guint *value,
                       GError **error);
/* The value of --threads. */
gboolean sw_cli_threads(const char *text, guint *threads, GError **error);
/* Always FALSE. `mend` is a sentence. */
gboolean sw_cli_refuse_value(const char *flag, const char *text, const char *mend, GError **error);

/* --method, -k, -c, --exhaustive, --objective, --rank, --metric, --time-limit, --work-limit,
 * --seed and --threads (sw-cli-settings.c). */
typedef struct SwCliSettings SwCliSettings;

SwCliSettings *sw_cli_settings_new(GOptionContext *context);
void sw_cli_settings_free(SwCliSettings *flags);
/* Lays the flags that were given over `settings`, and refuses those that the method would ignore.
 */
gboolean sw_cli_settings_apply(const SwCliSettings *flags, SwSettings *settings, GError **error);
/* `threads` gets 0 for one per processor. */
gboolean sw_cli_settings_threads(const SwCliSettings *flags, guint *threads, GError **error);

/* --demands and the flags of importing (sw-cli-input.c). */
typedef struct SwCliInput SwCliInput;

SwCliInput *sw_cli_input_new(GOptionContext *context);
void sw_cli_input_free(SwCliInput *input);
/* A file of any readable format, or a bundled example by name. Notices go to standard error.
 * `input` may be NULL. */
SwProject *sw_cli_load(const SwCliInput *input, const char *operand, GError **error);
/* The paths of the files that --nodes, --links and --demands name. */
GStrv sw_cli_input_dup_files(const SwCliInput *input);
/* The first flag that was given for importing demands, or NULL. */
const char *sw_cli_input_traffic_flag(const SwCliInput *input);
/* NULL `name` is the base. */
gboolean sw_cli_find_scenario(const SwProject *project, const char *name, guint *scenario,
                              GError **error);

/* The process and its terminal (sw-cli-console.c). Write files with sw_file_write(), which takes
 * "-" too. */

void sw_cli_console_init(void);
/* Since the program started. */
double sw_cli_seconds(void);
/* From the first call on, Ctrl+C and SIGTERM cancel this; a second one ends the program. */
GCancellable *sw_cli_interrupt(void);
/* To standard output. A failure is kept for sw_cli_flush(), which main() calls last. */
void sw_cli_print(const char *format, ...) G_GNUC_PRINTF(1, 2);
gboolean sw_cli_flush(GError **error);
/* A line on standard error. */
void sw_cli_note(const char *format, ...) G_GNUC_PRINTF(1, 2);
/* Redraws the progress line if standard error is a terminal; NULL wipes it. Any thread. */
void sw_cli_progress(const char *line);

/* Solving (sw-cli-solving.c). */

/* How much of a time `limit` is not the search's: what is spent already, and what is kept back for
 * `seconds_after` and for ending. */
double sw_cli_seconds_taken(double limit, double seconds_after, const SwPlan *plan);
/* With a progress line, and Ctrl+C to keep the best so far. The time limit counts from the start
 * of the program, and `seconds_after` of it are kept back for what follows. */
SwResult *sw_cli_solve(const SwPlan *plan, const SwSettings *settings, guint threads,
                       double seconds_after, GError **error);
/* `scenario` is its name, or NULL for the base. */
void sw_cli_print_summary(const SwResult *result, const char *scenario);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwCliSettings, sw_cli_settings_free)
G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwCliInput, sw_cli_input_free)
