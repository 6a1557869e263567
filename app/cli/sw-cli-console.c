/* The process and its terminal: locale, clock, signals, standard output and the progress line. */
#include "app/cli/sw-cli.h"

#include "app/formats/sw-file.h"
#include "app/sw-locale.h"

#include <glib-unix.h>
#include <stdio.h>
#include <string.h>
#include <sys/ioctl.h>

/* Tools such as timeout(1) send one signal twice, which is not the user insisting. */
#define SAME_INTERRUPT_SECONDS 0.5

static gint64 start_time;
static GError *output_error;
static gboolean progress_shown;
G_LOCK_DEFINE_STATIC(console);

void sw_cli_console_init(void) {
  start_time = g_get_monotonic_time();
  sw_locale_init();
  /* Failed writes are then reported, where these would end the program without a word. */
  signal(SIGPIPE, SIG_IGN);
  signal(SIGXFSZ, SIG_IGN);
}

double sw_cli_seconds(void) {
  return (double)(g_get_monotonic_time() - start_time) / G_USEC_PER_SEC;
}

static gboolean interrupted_cb(gpointer signal_number) {
  static double first_time;
  if (!g_cancellable_is_cancelled(sw_cli_interrupt())) {
    first_time = sw_cli_seconds();
    g_cancellable_cancel(sw_cli_interrupt());
  } else if (sw_cli_seconds() - first_time > SAME_INTERRUPT_SECONDS) {
    signal(GPOINTER_TO_INT(signal_number), SIG_DFL);
    raise(GPOINTER_TO_INT(signal_number));
  }
  return G_SOURCE_CONTINUE;
}

static gpointer watch_signals(gpointer context) {
  for (;;)
    g_main_context_iteration(context, TRUE);
  return NULL;
}

static void catch_signal(GMainContext *context, int number) {
  g_autoptr(GSource) source = g_unix_signal_source_new(number);
  g_source_set_callback(source, interrupted_cb, GINT_TO_POINTER(number), NULL);
  g_source_attach(source, context);
}

/* The main thread is busy solving, so the signals get a thread of their own. */
GCancellable *sw_cli_interrupt(void) {
  static GCancellable *interrupt;
  if (g_once_init_enter(&interrupt)) {
    GMainContext *context = g_main_context_new();
    catch_signal(context, SIGINT);
    catch_signal(context, SIGTERM);
    g_thread_unref(g_thread_new("signals", watch_signals, context));
    g_once_init_leave(&interrupt, g_cancellable_new());
  }
  return interrupt;
}

/* Names come from files, and must not be able to send commands to the terminal. */
static char *disarm(char *text) {
  for (char *at = text; *at; at++)
    if (g_ascii_iscntrl(*at) && *at != '\n' && *at != '\t')
      *at = ' ';
    else if ((guchar)at[0] == 0xc2 && ((guchar)at[1] & 0xe0) == 0x80) /* U+0080 to U+009F */
      at[0] = at[1] = ' ';
  return text;
}

static void wipe_progress(void) {
  if (progress_shown)
    fputs("\r\033[K", stderr);
  progress_shown = FALSE;
}

void sw_cli_print(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  char *text = disarm(g_strdup_vprintf(format, arguments));
  va_end(arguments);
  g_autoptr(GBytes) bytes = g_bytes_new_take(text, strlen(text));
  G_LOCK(console);
  wipe_progress();
  if (!output_error)
    sw_file_write("-", bytes, &output_error);
  G_UNLOCK(console);
}

gboolean sw_cli_flush(GError **error) {
  if (!output_error)
    return TRUE;
  g_propagate_error(error, g_steal_pointer(&output_error));
  return FALSE;
}

void sw_cli_note(const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *text = disarm(g_strdup_vprintf(format, arguments));
  va_end(arguments);
  G_LOCK(console);
  wipe_progress();
  fprintf(stderr, "%s\n", text);
  G_UNLOCK(console);
}

/* A line that wrapped could not be redrawn. */
static char *fit_to_terminal(const char *line) {
  struct winsize size = {0};
  glong columns = ioctl(STDERR_FILENO, TIOCGWINSZ, &size) == 0 && size.ws_col ? size.ws_col : 80;
  return disarm(g_utf8_substring(line, 0, MIN(g_utf8_strlen(line, -1), columns - 1)));
}

void sw_cli_progress(const char *line) {
  if (!isatty(STDERR_FILENO) || g_strcmp0(g_getenv("TERM"), "dumb") == 0)
    return;
  G_LOCK(console);
  if (line) {
    g_autofree char *fitted = fit_to_terminal(line);
    fprintf(stderr, "\r%s\033[K", fitted);
    progress_shown = TRUE;
  } else {
    wipe_progress();
  }
  G_UNLOCK(console);
}
