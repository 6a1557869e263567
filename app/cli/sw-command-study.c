/* slotwise-cli study: the paper's study, whole or in shards, and their merge. */
#include "app/analysis/sw-study-journal.h"
#include "app/analysis/sw-study-summary.h"
#include "app/cli/sw-cli-analysis.h"
#include "app/cli/sw-study-flags.h"
#include "app/draw/charts/sw-sweep-plots.h"

#include <errno.h>
#include <glib/gi18n.h>
#include <math.h>
#include <unistd.h>

#define LOG_SECONDS 30

/* Results */

static char *percent_cell(SwStudyGroup group, guint field) {
  SwEstimate h = sw_study_excess(group, field);
  if (isnan(h.margin))
    return g_strdup_printf("%+.1f", 100 * h.mean);
  return g_strdup_printf("%+.1f ±%.1f", 100 * h.mean, 100 * h.margin);
}

/* The corners of the grid, between first-fit and the optimiser. */
static void print_summary(const SwStudy *study) {
  const SwStudyDesign *design = &study->design;
  const SwRange k = design->grid.k, c = design->grid.c;
  const guint corners[][2] = {{k.first, c.first}, {k.first, c.last}, {k.last, c.last}};
  guint fields[2 + G_N_ELEMENTS(corners)] = {SW_OUTCOME_FIRST_FIT}, n_fields = 1;

  g_autoptr(GPtrArray) cells = g_ptr_array_new_with_free_func(g_free);
  g_ptr_array_add(cells, g_strdup(_("Mean h, %")));
  g_ptr_array_add(cells, g_strdup(_("First-fit")));
  for (guint i = 0; i < G_N_ELEMENTS(corners); i++) {
    guint field = sw_outcome_symfree(design, corners[i][0], corners[i][1]);
    if (field == fields[n_fields - 1])
      continue;
    fields[n_fields++] = field;
    g_ptr_array_add(cells, g_strdup_printf("k=%u c=%u", corners[i][0], corners[i][1]));
  }
  if (design->work_limit) {
    fields[n_fields++] = SW_OUTCOME_OPTIMISER;
    g_ptr_array_add(cells, g_strdup(_("Optimiser")));
  }
  for (guint topology = 0; topology < design->names->len; topology++)
    for (guint mix = 0; mix < design->n_mixes; mix++) {
      g_ptr_array_add(cells, g_strdup_printf("%s %s", (char *)design->names->pdata[topology],
                                             sw_mix_name(design->mixes[mix])));
      for (guint i = 0; i < n_fields; i++)
        g_ptr_array_add(cells, percent_cell((SwStudyGroup){study, topology, mix}, fields[i]));
    }
  sw_cli_print_table(cells, 1 + n_fields);
}

static gboolean write_csv(GBytes *csv, const char *folder, const char *name, GError **error) {
  g_autofree char *path = g_build_filename(folder, name, NULL);
  return sw_cli_write(path, csv, error);
}

static gboolean write_results(const SwStudy *study, const char *folder, GStrv endings,
                              GError **error) {
  if (!write_csv(sw_study_summary_csv(study), folder, "summary.csv", error) ||
      !write_csv(sw_study_plans_csv(study), folder, "plans.csv", error))
    return FALSE;
  for (GStrv ending = endings; *ending; ending++)
    if (!sw_study_save_figures(study, folder, *ending, error))
      return FALSE;
  print_summary(study);
  sw_cli_print("\n");
  sw_cli_print(*endings ? _("%s holds summary.csv, plans.csv and the figures h-by-c, h-by-k and "
                            "top-share.\n")
                        : _("%s holds summary.csv and plans.csv.\n"),
               folder);
  return TRUE;
}

static gboolean make_folder(const char *folder, GError **error) {
  if (g_mkdir_with_parents(folder, 0777) == 0)
    return TRUE;
  g_set_error(error, SW_ERROR, SW_ERROR_FAILED,
              _("Cannot make the folder %s: %s. Give another with --out."), folder,
              g_strerror(errno));
  return FALSE;
}

/* Running */

typedef struct {
  guint resumed; /* plans that an earlier run solved */
  double began, last_logged;
} Progress;

/* With no terminal, as in a batch job, a line goes to the log now and then. */
static void show_progress(guint done, guint total, gpointer data) {
  Progress *progress = data;
  double now = sw_cli_seconds();
  guint left = (guint)ceil((now - progress->began) / done * (total - done));
  g_autofree char *line =
      g_strdup_printf(_("Plan %u of %u, about %u:%02u left"), progress->resumed + done,
                      progress->resumed + total, left / 60, left % 60);
  sw_cli_progress(line);
  if (!isatty(STDERR_FILENO) && now - progress->last_logged >= LOG_SECONDS) {
    progress->last_logged = now;
    sw_cli_note("%s", line);
  }
}

static gboolean run_shard(SwStudy *study, SwShard shard, const char *folder, guint threads,
                          GError **error) {
  g_autoptr(SwStudyJournal) journal = sw_study_journal_open(folder, study, shard, error);
  if (!journal)
    return FALSE;
  Progress progress = {g_hash_table_size(study->outcomes), sw_cli_seconds(), sw_cli_seconds()};
  if (progress.resumed)
    sw_cli_note(ngettext("Going on from %u plan solved earlier.",
                         "Going on from %u plans solved earlier.", progress.resumed),
                progress.resumed);

  SwBatch batch = sw_cli_batch(_("Solving"), threads);
  batch.progress = show_progress;
  batch.progress_data = &progress;
  sw_study_run(study, shard, sw_study_journal_record, journal, &batch, error);
  if (sw_cli_batch_end(error))
    return TRUE;
  if (g_cancellable_is_cancelled(batch.cancellable))
    sw_cli_note("%s", _("The plans solved so far are kept. Run the same command to go on."));
  return FALSE;
}

static gboolean run(const SwStudyFlags *flags, char **operands, guint n_operands,
                    const char *folder, GStrv endings, GError **error) {
  SwShard shard;
  guint threads;
  if (!sw_study_flags_shard(flags, &shard, error) ||
      !sw_cli_threads(flags->threads, &threads, error))
    return FALSE;
  g_autoptr(SwStudy) study = sw_study_flags_design(flags, operands, n_operands, error);
  if (!study || !make_folder(folder, error) || !run_shard(study, shard, folder, threads, error))
    return FALSE;
  if (shard.count == 1)
    return write_results(study, folder, endings, error);
  sw_cli_print(_("Shard %u/%u is done. Once all are: slotwise-cli study --merge --out %s\n"),
               shard.index, shard.count, folder);
  return TRUE;
}

static gboolean merge(const SwStudyFlags *flags, char **operands, guint n_operands,
                      const char *folder, GStrv endings, GError **error) {
  if (!sw_study_flags_check_merge(flags, error))
    return FALSE;
  g_autofree const char **folders = g_new0(const char *, n_operands + 2);
  folders[0] = folder;
  for (guint i = 0; i < n_operands; i++)
    folders[i] = operands[i];
  g_autoptr(SwStudy) study = sw_study_merge(folders, error);
  return study && make_folder(folder, error) && write_results(study, folder, endings, error);
}

SwExit sw_command_study(int argc, char **argv, GError **error) {
  g_auto(SwStudyFlags) flags = {0};
  g_autoptr(GOptionContext) context = sw_study_flags_context_new(&flags);
  if (!sw_cli_parse(context, &argc, argv, 0, G_MAXUINT, error))
    return SW_EXIT_FAILED;
  const char *folder = flags.out ? flags.out : "study";
  g_auto(GStrv) endings = sw_study_flags_figures(&flags, error);
  gboolean done =
      endings && (flags.merge ? merge : run)(&flags, argv + 1, argc - 1, folder, endings, error);
  return done ? SW_EXIT_OK : SW_EXIT_FAILED;
}
