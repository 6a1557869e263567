/* Loads a file of any format, with the further files that the options name. */
#include "app/formats/exchange/sw-formats.h"

#include "app/formats/exchange/sw-inputs.h"

#include <glib/gi18n.h>

static const SwImportOptions defaults;

static GArray *inputs_new(void) {
  GArray *inputs = g_array_new(FALSE, FALSE, sizeof(SwInput));
  g_array_set_clear_func(inputs, (GDestroyNotify)sw_input_clear);
  return inputs;
}

static gboolean add_input(GArray *inputs, GFile *file, SwKind expected, GCancellable *cancellable,
                          GError **error) {
  g_autoptr(SwSource) source = sw_source_load(file, cancellable, error);
  if (!source)
    return FALSE;
  SwInput input = sw_input_new(source, expected);
  input.demands_only = expected == SW_KIND_DEMAND;
  g_array_append_val(inputs, input);
  return TRUE;
}

static gboolean add_named_inputs(GArray *inputs, const SwImportOptions *options,
                                 GCancellable *cancellable, GError **error) {
  const char *paths[] = {options->nodes_file, options->links_file, options->demands_file};
  for (SwKind kind = 0; kind < SW_N_KINDS; kind++) {
    g_autoptr(GFile) file = paths[kind] ? g_file_new_for_path(paths[kind]) : NULL;
    if (file && !add_input(inputs, file, kind, cancellable, error))
      return FALSE;
  }
  return TRUE;
}

static gboolean refuse_unused(const char *flag, GError **error) {
  g_set_error(error, SW_ERROR, SW_ERROR_USAGE,
              _("%s applies to nothing that is imported here. Leave it out."), flag);
  return FALSE;
}

/* They describe the first table, or with `of_demands` that of --demands. */
static gboolean apply_table_options(GArray *inputs, const SwTableOptions *options,
                                    gboolean of_demands, GError **error) {
  static const char *const flags[][3] = {{"--sheet", "--table", "--columns"},
                                         {"--demand-sheet", "--demand-table", "--demand-columns"}};
  if (!options->sheet && !options->kind && !options->columns)
    return TRUE;
  for (guint i = 0; i < inputs->len; i++) {
    SwInput *input = &g_array_index(inputs, SwInput, i);
    if (!input->tables || (of_demands && !input->demands_only))
      continue;
    if (sw_tables_apply(input->tables, options, error))
      return TRUE;
    g_prefix_error(error, "%s: ", input->source->name);
    return FALSE;
  }
  return refuse_unused(flags[of_demands][options->sheet ? 0 : options->kind ? 1 : 2], error);
}

static gboolean check_all_used(const GArray *inputs, const SwImportOptions *options,
                               const SwAccount *account, GError **error) {
  gboolean has_table = FALSE, has_layers = FALSE, has_network = FALSE;
  for (guint i = 0; i < inputs->len; i++) {
    const SwInput *input = &g_array_index(inputs, SwInput, i);
    has_table = has_table || input->tables;
    has_layers = has_layers || input->source->reader == &sw_net2plan_reader;
    has_network = has_network || !input->demands_only;
  }
  const struct {
    const char *flag;
    gboolean given, applies;
  } flags[] = {
      {"--traffic-unit", options->traffic_unit != NULL, account->traffic_unit > 0},
      {"--traffic-scale", options->traffic_scale > 0, account->demands > 0},
      {"--direction", options->direction != NULL, account->demands > 0},
      {"--length-unit", options->length_unit != NULL, account->links > 0},
      {"--coordinates", options->coordinates != NULL, has_network},
      {"--decimal", options->decimal != NULL, has_table},
      {"--layer", options->layer != NULL, has_layers},
  };
  for (guint i = 0; i < G_N_ELEMENTS(flags); i++)
    if (flags[i].given && !flags[i].applies)
      return refuse_unused(flags[i].flag, error);
  return TRUE;
}

/* With no inputs, a copy of `base`. */
static SwPlan *import(GArray *inputs, const SwPlan *base, const SwImportOptions *options,
                      SwAccount *account, GCancellable *cancellable, GError **error) {
  if (!apply_table_options(inputs, &options->table, FALSE, error) ||
      !apply_table_options(inputs, &options->demand_table, TRUE, error))
    return NULL;
  g_autoptr(SwPlan) plan = inputs->len == 0
                               ? sw_plan_copy(base)
                               : sw_inputs_import((SwInput *)(gpointer)inputs->data, inputs->len,
                                                  base, options, account, cancellable, error);
  if (!plan && account->mending_flag && error) {
    g_autoptr(GError) bare = g_steal_pointer(error);
    g_set_error(error, bare->domain, bare->code, "%s (%s)", bare->message, account->mending_flag);
  }
  return plan && check_all_used(inputs, options, account, error) ? g_steal_pointer(&plan) : NULL;
}

SwProject *sw_formats_load(GFile *file, const SwImportOptions *options, SwAccount **account,
                           GCancellable *cancellable, GError **error) {
  options = options ? options : &defaults;
  g_autoptr(GArray) inputs = inputs_new();
  g_autoptr(SwAccount) told = sw_account_new();
  g_autoptr(SwProject) project = NULL;
  if (!add_input(inputs, file, SW_N_KINDS, cancellable, error) ||
      !add_named_inputs(inputs, options, cancellable, error))
    return NULL;
  const SwSource *first = g_array_index(inputs, SwInput, 0).source;
  if (first->reader == &sw_plan_reader) {
    if (!(project = sw_source_open_plan(first, told, error)))
      return NULL;
    g_array_remove_index(inputs, 0);
    told->native = inputs->len == 0;
    if (!told->native)
      told->format = NULL;
  }
  g_autoptr(SwPlan) plan = import(inputs, project ? sw_project_plan(project, SW_BASE) : NULL,
                                  options, told, cancellable, error);
  if (!plan)
    return NULL;
  if (!project)
    project = sw_project_new(plan);
  else if (!told->native)
    sw_project_set_plan(project, SW_BASE, plan);
  if (account)
    *account = g_steal_pointer(&told);
  return g_steal_pointer(&project);
}

SwPlan *sw_formats_add_demands(const SwPlan *plan, GFile *file, const SwImportOptions *options,
                               SwAccount **account, GCancellable *cancellable, GError **error) {
  g_autoptr(GArray) inputs = inputs_new();
  g_autoptr(SwAccount) told = sw_account_new();
  if (!add_input(inputs, file, SW_KIND_DEMAND, cancellable, error))
    return NULL;
  SwPlan *grown = import(inputs, plan, options ? options : &defaults, told, cancellable, error);
  if (grown && account)
    *account = g_steal_pointer(&told);
  return grown;
}
