/* The flags of slotwise-cli study. */
#include "app/cli/sw-study-flags.h"

#include "app/analysis/sw-study-heading.h"
#include "app/cli/sw-cli.h"

#include <glib/gi18n.h>

GOptionContext *sw_study_flags_context_new(SwStudyFlags *flags) {
  const GOptionEntry entries[] = {
      {"out", 'o', 0, G_OPTION_ARG_FILENAME, &flags->out,
       N_("The folder for results and progress (default: study)"), N_("FOLDER")},
      {"mix", 0, 0, G_OPTION_ARG_STRING, &flags->mix,
       N_("Any of uniform,skewed-low,skewed-high (default: all three)"), N_("LIST")},
      {"plans", 0, 0, G_OPTION_ARG_STRING, &flags->plans,
       N_("Seeded plans for each topology and mix (default: 100)"), "N"},
      {"seed", 0, 0, G_OPTION_ARG_STRING, &flags->seed,
       N_("The first plan’s seed, as for generate (default: 1)"), "N"},
      {"paths", 'k', 0, G_OPTION_ARG_STRING, &flags->k, N_("The range of k (default: 2-7)"),
       N_("RANGE")},
      {"top", 'c', 0, G_OPTION_ARG_STRING, &flags->c, N_("The range of c (default: 1-7)"),
       N_("RANGE")},
      {"no-optimize", 0, 0, G_OPTION_ARG_NONE, &flags->no_optimize, N_("Leave the optimiser out")},
      {"work-limit", 0, 0, G_OPTION_ARG_STRING, &flags->work_limit,
       N_("The optimiser’s steps for each plan (default: 100000)"), "N"},
      {"figures", 0, 0, G_OPTION_ARG_STRING, &flags->figures,
       N_("Any of png,svg,pdf, or none (default: png)"), N_("LIST")},
      {"threads", 0, 0, G_OPTION_ARG_STRING, &flags->threads,
       N_("Plans to solve at once (default: one for each processor)"), "N"},
      {"shard", 0, 0, G_OPTION_ARG_STRING, &flags->shard,
       N_("Solve only part I of N, counting from 1"), "I/N"},
      {"merge", 0, 0, G_OPTION_ARG_NONE, &flags->merge,
       N_("Join the shards in the folders named, or else in --out")},
      {NULL},
  };
  g_autofree char *examples =
      g_strconcat(_("Examples:"), "\n",
                  "  slotwise-cli study nsfnet --no-optimize\n"
                  "  slotwise-cli study germany50.xml --plans 30 -k 2-4 --out germany\n"
                  "  slotwise-cli study --shard 3/8\n"
                  "  slotwise-cli study --merge",
                  NULL);
  return sw_cli_context_new(
      _("[TOPOLOGY…]"),
      /* xgettext:no-c-format */
      _("Repeats the study of Rouskas and Ghinaiya: SymFree for every k and c on seeded plans, "
        "with\n"
        "the optimiser beside it. Writes CSV with 95% intervals, and the figures. The topologies\n"
        "are nsfnet and geant unless others are named. Run it again to go on after a stop."),
      examples, entries);
}

void sw_study_flags_clear(SwStudyFlags *flags) {
  char *texts[] = {flags->mix,        flags->plans, flags->seed,    flags->k,   flags->c,
                   flags->work_limit, flags->shard, flags->threads, flags->out, flags->figures};
  for (guint i = 0; i < G_N_ELEMENTS(texts); i++)
    g_free(texts[i]);
}

static gboolean read_range(const char *flag, const char *text, guint least, guint most,
                           SwRange *range, GError **error) {
  if (!text || sw_range_parse(text, least, most, range))
    return TRUE;
  g_autofree char *wanted =
      g_strdup_printf(_("Give a number or a range such as 2-7, within %u-%u."), least, most);
  return sw_cli_refuse_value(flag, text, wanted, error);
}

static gboolean read_design(const SwStudyFlags *flags, SwStudyDesign *design, GError **error) {
  if (flags->mix && !sw_study_parse_mixes(flags->mix, design))
    return sw_cli_refuse_value("--mix", flags->mix,
                               _("Give any of uniform,skewed-low,skewed-high."), error);
  if (flags->no_optimize && flags->work_limit) {
    g_set_error_literal(error, SW_ERROR, SW_ERROR_USAGE,
                        _("--work-limit is for the optimiser, which --no-optimize leaves out."));
    return FALSE;
  }
  if (flags->no_optimize)
    design->work_limit = 0;
  guint64 plans = design->n_plans;
  gboolean valid =
      sw_cli_integer("--plans", flags->plans, 1, SW_STUDY_MOST_PLANS, &plans, error) &&
      sw_cli_integer("--seed", flags->seed, 0, G_MAXINT64, &design->first_seed, error) &&
      sw_cli_integer("--work-limit", flags->work_limit, 1, G_MAXINT64, &design->work_limit,
                     error) &&
      read_range("-k", flags->k, 1, SW_STUDY_MOST_K, &design->grid.k, error) &&
      read_range("-c", flags->c, 0, SW_STUDY_MOST_C, &design->grid.c, error);
  design->n_plans = (guint)plans;
  return valid;
}

static gboolean add_topology(SwStudy *study, const char *operand, GError **error) {
  g_autoptr(SwProject) project = sw_cli_load(NULL, operand, error);
  g_autofree char *name = sw_study_topology_name(operand);
  return project && sw_study_add_topology(study, name, sw_project_plan(project, SW_BASE), error);
}

SwStudy *sw_study_flags_design(const SwStudyFlags *flags, char **topologies, guint n_topologies,
                               GError **error) {
  g_autoptr(SwStudy) study = sw_study_new();
  gboolean valid = read_design(flags, &study->design, error);
  if (valid && n_topologies == 0)
    valid = add_topology(study, "nsfnet", error) && add_topology(study, "geant", error);
  for (guint i = 0; valid && i < n_topologies; i++)
    valid = add_topology(study, topologies[i], error);
  return valid ? g_steal_pointer(&study) : NULL;
}

gboolean sw_study_flags_shard(const SwStudyFlags *flags, SwShard *shard, GError **error) {
  *shard = (SwShard){1, 1};
  if (flags->shard && !sw_shard_parse(flags->shard, shard))
    return sw_cli_refuse_value("--shard", flags->shard,
                               _("Give I/N with I from 1 to N, such as 3/8."), error);
  if (shard->count > 1 && flags->figures) {
    g_set_error_literal(error, SW_ERROR, SW_ERROR_USAGE,
                        _("A shard draws no figures. Give --figures to the merge."));
    return FALSE;
  }
  return TRUE;
}

GStrv sw_study_flags_figures(const SwStudyFlags *flags, GError **error) {
  static const char *const known[] = {"png", "svg", "pdf", NULL};
  const char *list = flags->figures ? flags->figures : "png";
  g_auto(GStrv) endings = g_strsplit(g_str_equal(list, "none") ? "" : list, ",", -1);
  gboolean valid = *list != '\0';
  for (GStrv ending = endings; *ending; ending++)
    valid &= g_strv_contains(known, *ending);
  if (valid)
    return g_steal_pointer(&endings);
  sw_cli_refuse_value("--figures", list, _("Give any of png,svg,pdf, or none."), error);
  return NULL;
}

gboolean sw_study_flags_check_merge(const SwStudyFlags *flags, GError **error) {
  if (!flags->mix && !flags->plans && !flags->seed && !flags->k && !flags->c &&
      !flags->work_limit && !flags->shard && !flags->threads && !flags->no_optimize)
    return TRUE;
  g_set_error_literal(
      error, SW_ERROR, SW_ERROR_USAGE,
      _("A merge takes its settings from the shards. Give only --out, --figures and "
        "the shards’ folders."));
  return FALSE;
}
