/* The flags that choose and tune the solver. */
#include "app/cli/sw-cli.h"

#include "app/model/sw-names.h"

#include <glib/gi18n.h>

struct SwCliSettings {
  char *method, *objective, *metric, *rank, *k, *c, *time_limit, *work_limit, *seed, *threads;
  gboolean exhaustive;
};

SwCliSettings *sw_cli_settings_new(GOptionContext *context) {
  SwCliSettings *flags = g_new0(SwCliSettings, 1);
  const GOptionEntry entries[] = {
      {"method", 0, 0, G_OPTION_ARG_STRING, &flags->method,
       N_("optimize (the default), symfree or first-fit"), N_("NAME")},
      {"objective", 0, 0, G_OPTION_ARG_STRING, &flags->objective,
       N_("min-max (the default) or min-frag"), N_("NAME")},
      {"time-limit", 0, 0, G_OPTION_ARG_STRING, &flags->time_limit,
       N_("Stop with the best so far (10; 1000 for symfree)"), N_("SECONDS")},
      {"work-limit", 0, 0, G_OPTION_ARG_STRING, &flags->work_limit,
       N_("optimize: stop after N steps, so that the result repeats"), "N"},
      {"seed", 0, 0, G_OPTION_ARG_STRING, &flags->seed, N_("Seed of the random choices (1)"), "N"},
      {"threads", 0, 0, G_OPTION_ARG_STRING, &flags->threads,
       N_("Threads to use (one per processor)"), "N"},
      {"paths", 'k', 0, G_OPTION_ARG_STRING, &flags->k,
       N_("symfree: candidate paths per demand (3)"), "K"},
      {"top", 'c', 0, G_OPTION_ARG_STRING, &flags->c,
       N_("symfree: top demands to reroute and reorder (7)"), "C|all"},
      {"exhaustive", 0, 0, G_OPTION_ARG_NONE, &flags->exhaustive,
       N_("symfree: try every routing and order, with no pruning")},
      {"rank", 0, 0, G_OPTION_ARG_STRING, &flags->rank,
       N_("size (the default), distance, revenue or size-distance"), N_("NAME")},
      {"metric", 0, 0, G_OPTION_ARG_STRING, &flags->metric,
       N_("Shortest paths by hops (the default) or km"), N_("NAME")},
      {NULL},
  };
  GOptionGroup *group = g_option_group_new("solver", N_("Solver Options:"), "", NULL, NULL);
  g_option_group_set_translation_domain(group, GETTEXT_PACKAGE);
  g_option_group_add_entries(group, entries);
  g_option_context_add_group(context, group);
  return flags;
}

void sw_cli_settings_free(SwCliSettings *flags) {
  char *texts[] = {flags->method, flags->objective, flags->metric,     flags->rank,
                   flags->k,      flags->c,         flags->time_limit, flags->work_limit,
                   flags->seed,   flags->threads};
  for (guint i = 0; i < G_N_ELEMENTS(texts); i++)
    g_free(texts[i]);
  g_free(flags);
}

static const char *first_symfree_flag(const SwCliSettings *flags) {
  return flags->k ? "-k" : flags->c ? "-c" : flags->exhaustive ? "--exhaustive" : NULL;
}

static gboolean apply_choices(const SwCliSettings *flags, SwSettings *settings, GError **error) {
  guint method = first_symfree_flag(flags) ? SW_METHOD_SYMFREE : settings->method;
  guint objective = settings->objective, metric = settings->metric, rank = settings->rank;
  if (!sw_cli_choice("--method", flags->method, sw_method_names, &method, error) ||
      !sw_cli_choice("--objective", flags->objective, sw_objective_names, &objective, error) ||
      !sw_cli_choice("--metric", flags->metric, sw_metric_names, &metric, error) ||
      !sw_cli_choice("--rank", flags->rank, sw_rank_names, &rank, error))
    return FALSE;
  settings->method = method;
  settings->objective = objective;
  settings->metric = metric;
  settings->rank = rank;
  return TRUE;
}

static gboolean apply_numbers(const SwCliSettings *flags, SwSettings *settings, GError **error) {
  gboolean all = flags->c && g_ascii_strcasecmp(flags->c, "all") == 0;
  guint64 k = settings->k, c = all ? SW_ALL : settings->c;
  if (!sw_cli_integer("-k", flags->k, 1, SW_MAX_K, &k, error) ||
      !sw_cli_integer("-c", all ? NULL : flags->c, 0, SW_MAX_DEMANDS, &c, error) ||
      !sw_cli_integer("--seed", flags->seed, 0, G_MAXINT64, &settings->seed, error) ||
      !sw_cli_integer("--work-limit", flags->work_limit, 1, G_MAXINT64, &settings->work_limit,
                      error) ||
      !sw_cli_number("--time-limit", flags->time_limit, 0.001, SW_MAX_SECONDS,
                     &settings->time_limit, error))
    return FALSE;
  settings->k = (guint)k;
  settings->c = (guint)c;
  settings->exhaustive |= flags->exhaustive;
  return TRUE;
}

static gboolean check_applies(const char *flag, SwMethod needed, SwMethod chosen, GError **error) {
  if (!flag || needed == chosen)
    return TRUE;
  g_set_error(error, SW_ERROR, SW_ERROR_USAGE,
              _("%s does not apply to the method %s. Leave it out, or give --method %s."), flag,
              sw_method_names[chosen], sw_method_names[needed]);
  return FALSE;
}

gboolean sw_cli_settings_apply(const SwCliSettings *flags, SwSettings *settings, GError **error) {
  return apply_choices(flags, settings, error) && apply_numbers(flags, settings, error) &&
         check_applies(first_symfree_flag(flags), SW_METHOD_SYMFREE, settings->method, error) &&
         check_applies(flags->work_limit ? "--work-limit" : NULL, SW_METHOD_OPTIMIZE,
                       settings->method, error);
}

gboolean sw_cli_settings_threads(const SwCliSettings *flags, guint *threads, GError **error) {
  return sw_cli_threads(flags->threads, threads, error);
}
