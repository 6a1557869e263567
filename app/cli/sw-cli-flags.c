/* Parsing a command's flags and operands, and its --help. */
#include "app/cli/sw-cli.h"

#include "app/formats/sw-json-writer.h"
#include "app/model/sw-names.h"
#include "app/model/sw-suggest.h"

#include <glib/gi18n.h>
#include <stdlib.h>

#define MOST_THREADS 1024

/* A process runs one command, so these last as long as it does. */
static gboolean wants_help;
static GPtrArray *repeatable; /* the long names of the flags that gather their values */

typedef struct {
  char *name; /* "--paths" */
  char letter;
  gboolean takes_value;
  const char *value; /* as typed so far */
} Flag;

GOptionContext *sw_cli_context_new(const char *operands, const char *summary, const char *examples,
                                   const GOptionEntry *entries) {
  /* GLib's own --help would hide every group but the first. */
  static const GOptionEntry help[] = {
      {"help", 'h', 0, G_OPTION_ARG_NONE, &wants_help, N_("Show this help")}, {NULL}};
  GOptionContext *context = g_option_context_new(operands);
  g_option_context_set_summary(context, summary);
  g_option_context_set_description(context, examples);
  g_option_context_set_help_enabled(context, FALSE);
  if (entries)
    g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
  g_option_context_add_main_entries(context, help, GETTEXT_PACKAGE);
  repeatable = g_ptr_array_new();
  for (; entries && entries->long_name; entries++)
    if (entries->arg == G_OPTION_ARG_STRING_ARRAY)
      g_ptr_array_add(repeatable, (char *)entries->long_name);
  return context;
}

static void flag_clear(gpointer flag) {
  g_free(((Flag *)flag)->name);
}

/* GLib does not list a context's flags, but its help does, as "  -k, --paths=K". */
static GArray *list_flags(GOptionContext *context) {
  g_autofree char *help = g_option_context_get_help(context, FALSE, NULL);
  g_auto(GStrv) lines = g_strsplit(help, "\n", -1);
  GArray *flags = g_array_new(FALSE, FALSE, sizeof(Flag));
  g_array_set_clear_func(flags, flag_clear);
  for (GStrv line = lines; *line; line++) {
    const char *name = g_str_has_prefix(*line, "  -") ? strstr(*line, "--") : NULL;
    if (!name)
      continue;
    gsize length = strcspn(name, "= ");
    Flag flag = {g_strndup(name, length), (*line)[3], name[length] == '='};
    g_array_append_val(flags, flag);
  }
  return flags;
}

static Flag *find_flag(const GArray *flags, const char *name) {
  for (guint i = 0; i < flags->len; i++) {
    Flag *flag = &g_array_index(flags, Flag, i);
    if (name[1] == '-' ? g_str_equal(flag->name, name) : flag->letter == name[1])
      return flag;
  }
  return NULL;
}

static const char *suggest_flag(const GArray *flags, const char *typed) {
  g_autofree const char **names = g_new0(const char *, flags->len + 1);
  for (guint i = 0; i < flags->len; i++)
    names[i] = g_array_index(flags, Flag, i).name + 2;
  return sw_suggest(typed + strspn(typed, "-"), names);
}

static gboolean refuse_usage(const char *cause, const char *meant, GError **error) {
  g_autofree char *flag = meant ? g_strconcat("--", meant, NULL) : NULL;
  g_autofree char *mend = meant ? g_strdup_printf(_("Did you mean “%s”?"), flag)
                                : g_strdup_printf(_("See “%s --help”."), g_get_prgname());
  g_set_error(error, SW_ERROR, SW_ERROR_USAGE, "%s%s %s", cause,
              g_str_has_suffix(cause, ".") || g_str_has_suffix(cause, "?") ? "" : ".", mend);
  return FALSE;
}

G_NORETURN static void show_help(GOptionContext *context) {
  g_autofree char *help = g_option_context_get_help(context, FALSE, NULL);
  g_autoptr(GError) error = NULL;
  sw_cli_print("%s\n", g_strchomp(help));
  if (!sw_cli_flush(&error))
    sw_cli_note("slotwise-cli: %s", error->message);
  exit(error ? SW_EXIT_FAILED : SW_EXIT_OK);
}

/* GLib would keep the last of two values, and take "--exhaustive=no" for yes. */
static gboolean take_value(Flag *flag, const char *name, const char *value, GError **error) {
  if (!flag->takes_value)
    return sw_cli_refuse_value(name, value, _("Give the option alone, or leave it out."), error);
  if (flag->value && !g_str_equal(flag->value, value) &&
      !g_ptr_array_find_with_equal_func(repeatable, flag->name + 2, g_str_equal, NULL)) {
    g_set_error(error, SW_ERROR, SW_ERROR_USAGE, _("%s is given twice. Keep one."), name);
    return FALSE;
  }
  flag->value = value;
  return TRUE;
}

/* Moves a flag with its value, as in "--top=3", "--top 3", "-c3" or "-c 3", to `words`. */
static gboolean take_flag(const GArray *flags, char ***next, GPtrArray *words, GError **error) {
  const char *word = *(*next)++;
  gsize length = word[1] == '-' ? strcspn(word, "=") : 2;
  g_autofree char *name = g_strndup(word, length);
  Flag *flag = find_flag(flags, name);
  if (!flag) {
    g_autofree char *shown = sw_excerpt(word);
    g_autofree char *cause = g_strdup_printf(_("There is no option “%s”."), shown);
    return refuse_usage(cause, suggest_flag(flags, word[1] == '-' ? name : word), error);
  }
  const char *value = word[length]                  ? word + length + (word[length] == '=')
                      : flag->takes_value && **next ? *(*next)++
                                                    : NULL;
  g_ptr_array_add(words, flag->name);
  if (value)
    g_ptr_array_add(words, (char *)value);
  return !value || take_value(flag, name, value, error);
}

/* Leaves only the operands in argv, and hands the flags to GLib. */
static gboolean parse_flags(GOptionContext *context, int *argc, char **argv, GError **error) {
  g_autoptr(GPtrArray) words = g_ptr_array_new_null_terminated(*argc, NULL, TRUE);
  g_ptr_array_add(words, argv[0]);
  g_autoptr(GArray) flags = list_flags(context);
  gboolean in_flags = TRUE;
  *argc = 1;
  for (char **next = argv + 1; *next;)
    if (in_flags && g_str_equal(*next, "--")) {
      in_flags = FALSE;
      next++;
    } else if (!in_flags || (*next)[0] != '-' || !(*next)[1]) {
      argv[(*argc)++] = *next++;
    } else if (!take_flag(flags, &next, words, error)) {
      return FALSE;
    }
  argv[*argc] = NULL;

  g_autoptr(GError) cause = NULL;
  g_auto(GStrv) line = g_strdupv((GStrv)words->pdata);
  return g_option_context_parse_strv(context, &line, &cause) ||
         refuse_usage(cause->message, NULL, error);
}

gboolean sw_cli_parse(GOptionContext *context, int *argc, char **argv, guint least, guint most,
                      GError **error) {
  if (!parse_flags(context, argc, argv, error))
    return FALSE;
  if (wants_help)
    show_help(context);
  if ((guint)*argc - 1 < least)
    return refuse_usage(_("A file name is missing."), NULL, error);
  if ((guint)*argc - 1 <= most)
    return TRUE;
  g_autofree char *shown = sw_excerpt(argv[most + 1]);
  g_autofree char *surplus = g_strdup_printf(_("“%s” is one argument too many."), shown);
  return refuse_usage(surplus, NULL, error);
}

gboolean sw_cli_refuse_value(const char *flag, const char *text, const char *mend, GError **error) {
  g_autofree char *shown = sw_excerpt(text);
  g_set_error(error, SW_ERROR, SW_ERROR_USAGE, _("%s does not take “%s”. %s"), flag, shown, mend);
  return FALSE;
}

gboolean sw_cli_integer(const char *flag, const char *text, guint64 least, guint64 most,
                        guint64 *value, GError **error) {
  if (!text || g_ascii_string_to_unsigned(text, 10, least, most, value, NULL))
    return TRUE;
  g_autofree char *mend = g_strdup_printf(_("Give a whole number from %llu to %llu."),
                                          (unsigned long long)least, (unsigned long long)most);
  return sw_cli_refuse_value(flag, text, mend, error);
}

gboolean sw_cli_number(const char *flag, const char *text, double least, double most, double *value,
                       GError **error) {
  if (!text)
    return TRUE;
  char *end, low[G_ASCII_DTOSTR_BUF_SIZE], high[G_ASCII_DTOSTR_BUF_SIZE];
  double number = g_ascii_strtod(text, &end);
  if (end != text && !*end && number >= least && number <= most) {
    *value = number;
    return TRUE;
  }
  g_autofree char *mend =
      g_strdup_printf(_("Give a number from %s to %s."), sw_format_number(low, least),
                      sw_format_number(high, most));
  return sw_cli_refuse_value(flag, text, mend, error);
}

gboolean sw_cli_choice(const char *flag, const char *text, const char *const *names, guint *value,
                       GError **error) {
  if (!text)
    return TRUE;
  gint index = sw_names_find(names, text);
  if (index >= 0) {
    *value = (guint)index;
    return TRUE;
  }
  g_autofree char *mend = sw_names_offer(names, text);
  return sw_cli_refuse_value(flag, text, mend, error);
}

gboolean sw_cli_threads(const char *text, guint *threads, GError **error) {
  guint64 count = 0;
  gboolean valid = sw_cli_integer("--threads", text, 1, MOST_THREADS, &count, error);
  *threads = (guint)count;
  return valid;
}
