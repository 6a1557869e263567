/* Runs the readers, then the builder. */
#include "app/formats/exchange/sw-inputs.h"

#include "app/formats/exchange/builder/sw-builder.h"
#include "app/formats/sw-plan-file.h"

#include <glib/gi18n.h>

SwInput sw_input_new(SwSource *source, SwKind expected) {
  return (SwInput){sw_source_ref(source),
                   source->sheets ? sw_tables_find(source->sheets, source->name, expected) : NULL};
}

void sw_input_clear(SwInput *input) {
  g_clear_pointer(&input->tables, g_array_unref);
  g_clear_pointer(&input->source, sw_source_unref);
}

static void note_source(const SwSource *source, SwAccount *account) {
  if (!account->format)
    account->format = source->title;
  if (source->code_page)
    sw_account_note(
        account, SW_NOTE_GUESSED,
        _("%s is not in Unicode, and was read as %s. If names look wrong, save it as UTF-8."),
        source->name, source->code_page);
}

static void check_contents(SwIntake *intake) {
  intake->place.number = 0;
  if (intake->demands_only && intake->demands->len == 0)
    sw_intake_fail(intake, _("The file holds no demands. A table of them has columns such as from, "
                             "to and Gb/s."));
  else if (intake->nodes->len + intake->links->len + intake->demands->len == 0 && !intake->frame)
    sw_intake_fail(intake, _("No nodes, links or demands were found. Slotwise reads its own plans; "
                             "SNDlib, GML, GraphML, node-link, GNPy and Net2Plan files; and tables "
                             "with columns such as from, to and km."));
}

static SwIntake *read_input(const SwInput *input, const SwImportChoices *choices,
                            SwAccount *account, GCancellable *cancellable) {
  const SwSource *source = input->source;
  SwIntake *intake = sw_intake_new(source->name, account, cancellable);
  intake->demands_only = input->demands_only;
  note_source(source, account);
  if (source->reader)
    source->reader->read(intake, source->text, choices);
  else
    sw_tables_read(intake, input->tables, choices);
  check_contents(intake);
  if (!intake->name) {
    const char *dot = strrchr(source->name, '.');
    g_autofree char *stem =
        g_strndup(source->name, dot ? (gsize)(dot - source->name) : strlen(source->name));
    intake->name = sw_intake_keep(intake, stem);
  }
  return intake;
}

SwPlan *sw_inputs_import(const SwInput *inputs, guint n_inputs, const SwPlan *base,
                         const SwImportOptions *options, SwAccount *account,
                         GCancellable *cancellable, GError **error) {
  SwImportChoices choices;
  if (!sw_import_options_resolve(options, &choices, error))
    return NULL;
  g_autoptr(GPtrArray) intakes = g_ptr_array_new_with_free_func((GDestroyNotify)sw_intake_free);
  for (guint i = 0; i < n_inputs; i++) {
    SwIntake *intake = read_input(&inputs[i], &choices, account, cancellable);
    g_ptr_array_add(intakes, intake);
    if (!sw_intake_ok(intake)) {
      g_propagate_error(error, g_steal_pointer(&intake->error));
      return NULL;
    }
  }
  return sw_build(base, intakes, &choices, account, error);
}

SwProject *sw_source_open_plan(const SwSource *source, SwAccount *account, GError **error) {
  g_autoptr(GPtrArray) notices = g_ptr_array_new_with_free_func(g_free);
  SwProject *project = sw_plan_file_read(source->text, source->name, notices, error);
  note_source(source, account);
  for (guint i = 0; i < notices->len; i++)
    sw_account_note(account, SW_NOTE_DROPPED, "%s", (const char *)notices->pdata[i]);
  return project;
}
