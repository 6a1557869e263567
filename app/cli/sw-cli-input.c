/* Loading the plan that a command names: a file of any format, or a bundled example. */
#include "app/cli/sw-cli.h"

#include "app/formats/exchange/sw-formats.h"
#include "app/formats/sw-examples.h"
#include "app/model/sw-names.h"
#include "app/model/sw-suggest.h"

#include <glib/gi18n.h>

struct SwCliInput {
  SwImportOptions options;
};

SwCliInput *sw_cli_input_new(GOptionContext *context) {
  SwCliInput *input = g_new0(SwCliInput, 1);
  g_option_context_add_group(context, sw_import_options_group(&input->options));
  return input;
}

void sw_cli_input_free(SwCliInput *input) {
  sw_import_options_clear(&input->options);
  g_free(input);
}

GStrv sw_cli_input_dup_files(const SwCliInput *input) {
  const SwImportOptions *options = &input->options;
  const char *paths[] = {options->nodes_file, options->links_file, options->demands_file};
  g_autoptr(GStrvBuilder) given = g_strv_builder_new();
  for (guint i = 0; i < G_N_ELEMENTS(paths); i++)
    if (paths[i])
      g_strv_builder_add(given, paths[i]);
  return g_strv_builder_end(given);
}

const char *sw_cli_input_traffic_flag(const SwCliInput *input) {
  const SwImportOptions *options = &input->options;
  return options->demands_file         ? "--demands"
         : options->direction          ? "--direction"
         : options->traffic_unit       ? "--traffic-unit"
         : options->traffic_scale != 0 ? "--traffic-scale"
                                       : NULL;
}

/* A file of the same name comes first. */
static const SwExample *example_named(const char *operand) {
  gboolean is_file =
      g_file_test(operand, G_FILE_TEST_EXISTS) && !g_file_test(operand, G_FILE_TEST_IS_DIR);
  return is_file ? NULL : sw_examples_find(operand);
}

static void explain_missing(const char *operand, GError **error) {
  g_autofree const char **names = g_new0(const char *, sw_examples_count() + 1);
  for (guint i = 0; i < sw_examples_count(); i++)
    names[i] = sw_examples_get(i)->name;
  g_autofree char *name = g_filename_display_name(operand), *list = sw_names_join(names);
  g_set_error(error, SW_ERROR, SW_ERROR_INVALID,
              _("%s: There is no such file. Check the name, or use a bundled plan: %s."), name,
              list);
}

static GFile *find_file(const char *operand, GError **error) {
  if (g_str_equal(operand, "-"))
    return g_file_new_for_path("/dev/stdin");
  if (g_file_test(operand, G_FILE_TEST_EXISTS))
    return g_file_new_for_path(operand);
  explain_missing(operand, error);
  return NULL;
}

static void tell(const SwAccount *account) {
  if (!account->native) {
    g_autofree char *text = sw_account_to_text(account);
    sw_cli_note("%s", g_strchomp(text));
    return;
  }
  for (guint i = 0; i < account->notes->len; i++)
    if (g_array_index(account->notes, SwNote, i).kind != SW_NOTE_NEEDED)
      sw_cli_note("%s", g_array_index(account->notes, SwNote, i).text);
}

static gboolean reshapes_network(const SwImportOptions *options) {
  gboolean reads_traffic = options->traffic_unit || options->traffic_scale != 0 ||
                           options->decimal || options->direction || options->layer ||
                           options->demand_table.sheet || options->demand_table.kind ||
                           options->demand_table.columns;
  return options->nodes_file || options->links_file || options->length_unit ||
         options->coordinates || options->table.sheet || options->table.kind ||
         options->table.columns || (reads_traffic && !options->demands_file);
}

static SwProject *load_example(const SwExample *example, const SwImportOptions *options,
                               GError **error) {
  if (options && reshapes_network(options)) {
    g_set_error(error, SW_ERROR, SW_ERROR_USAGE,
                _("A bundled plan takes only --demands, and the options for reading that file."));
    return NULL;
  }
  g_autoptr(SwProject) project = sw_example_load(example, error);
  if (!project || !options || !options->demands_file)
    return g_steal_pointer(&project);
  g_autoptr(GFile) file = g_file_new_for_path(options->demands_file);
  g_autoptr(SwAccount) account = NULL;
  g_autoptr(SwPlan) plan = sw_formats_add_demands(sw_project_plan(project, SW_BASE), file, options,
                                                  &account, NULL, error);
  if (!plan)
    return NULL;
  tell(account);
  sw_project_set_plan(project, SW_BASE, plan);
  return g_steal_pointer(&project);
}

SwProject *sw_cli_load(const SwCliInput *input, const char *operand, GError **error) {
  const SwImportOptions *options = input ? &input->options : NULL;
  if (example_named(operand))
    return load_example(example_named(operand), options, error);
  g_autoptr(GFile) file = find_file(operand, error);
  g_autoptr(SwAccount) account = NULL;
  SwProject *project = file ? sw_formats_load(file, options, &account, NULL, error) : NULL;
  if (project)
    tell(account);
  return project;
}

gboolean sw_cli_find_scenario(const SwProject *project, const char *name, guint *scenario,
                              GError **error) {
  gint found = name ? sw_project_find_scenario(project, name) : SW_BASE;
  if (found != SW_NONE) {
    *scenario = (guint)found;
    return TRUE;
  }
  g_autofree const char **names = g_new0(const char *, sw_project_n_scenarios(project) + 1);
  for (guint i = 0; i < sw_project_n_scenarios(project); i++)
    names[i] = sw_project_scenario_name(project, i);
  g_autofree char *shown = sw_excerpt(name), *mend = sw_names_offer(names, name);
  g_set_error(error, SW_ERROR, SW_ERROR_USAGE, _("The plan has no scenario “%s”. %s"), shown, mend);
  return FALSE;
}
