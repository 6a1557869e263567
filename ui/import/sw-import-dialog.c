/* Reads the source again at each change of the user's choices, and shows what came of it. */
#include "ui/import/sw-import-dialog.h"

#include "ui/common/sw-widgets.h"
#include "ui/import/sw-account-view.h"
#include "ui/import/sw-import-job.h"
#include "ui/import/sw-table-preview.h"

#include <glib/gi18n.h>

enum {
  ADD_TO_PLAN,
  REPLACE_PLAN,
};

struct _SwImportDialog {
  AdwWindow parent_instance;
  AdwWindowTitle *heading;
  GtkWidget *accept_button, *fault_box, *scale_row, *options_group;
  GtkSpinner *spinner;
  GtkLabel *fault_label;
  GtkBox *counts_box, *notes_box;
  SwTablePreview *preview;
  AdwComboRow *target_row, *layer_row, *traffic_row, *direction_row, *length_row, *coordinates_row,
      *decimal_row;
  GtkSpinButton *scale_button;

  SwInput input;
  const SwPlan *base;
  SwImportOutcome *outcome;
  GCancellable *job;
  gboolean updating, accepting;
  SwImportDoneFunc done;
  gpointer user_data;
};

G_DEFINE_FINAL_TYPE(SwImportDialog, sw_import_dialog, ADW_TYPE_WINDOW)

/* The first item of each list leaves it to the file. `words` are the others', in order. */
static char *chosen_word(AdwComboRow *row, const char *words) {
  g_auto(GStrv) list = g_strsplit(words, " ", -1);
  guint position = adw_combo_row_get_selected(row);
  return position > 0 ? g_strdup(list[position - 1]) : NULL;
}

static void gather_options(SwImportDialog *self, SwImportOptions *options) {
  double scale = gtk_spin_button_get_value(self->scale_button);
  options->traffic_scale = scale == 1 ? 0 : scale;
  options->traffic_unit = chosen_word(self->traffic_row, "b/s kb/s Mb/s Gb/s 10G 100G Tb/s slots");
  options->direction = chosen_word(self->direction_row, "two-way one-way");
  options->length_unit = chosen_word(self->length_row, "km m mi");
  options->coordinates = chosen_word(self->coordinates_row, "degrees plane");
  options->decimal = chosen_word(self->decimal_row, "point comma");
  if (adw_combo_row_get_model(self->layer_row))
    options->layer = g_strdup_printf("%u", adw_combo_row_get_selected(self->layer_row) + 1);
}

/* A row in use stays, so that a choice can always be taken back. */
static gboolean offer(AdwComboRow *row, gboolean applies) {
  gboolean visible = applies || adw_combo_row_get_selected(row) > 0;
  gtk_widget_set_visible(GTK_WIDGET(row), visible);
  return visible;
}

static gboolean has_positions(const SwPlan *plan, const SwAccount *account) {
  guint n_nodes = sw_plan_count(plan, SW_KIND_NODE);
  for (guint i = n_nodes - account->nodes; i < n_nodes; i++)
    if (sw_plan_node(plan, i)->position != SW_POSITION_NONE)
      return TRUE;
  return FALSE;
}

static void offer_layers(SwImportDialog *self, const SwAccount *account) {
  if (!account->layers || adw_combo_row_get_model(self->layer_row))
    return;
  g_autoptr(GtkStringList) names = gtk_string_list_new((const char *const *)account->layers);
  self->updating = TRUE;
  adw_combo_row_set_model(self->layer_row, G_LIST_MODEL(names));
  adw_combo_row_set_selected(self->layer_row, account->layer);
  self->updating = FALSE;
  gtk_widget_show(GTK_WIDGET(self->layer_row));
}

static gboolean has_table_of(const SwImportDialog *self, SwTableKind kind) {
  for (guint i = 0; self->input.tables && i < self->input.tables->len; i++)
    if (g_array_index(self->input.tables, SwTable, i).kind == kind)
      return TRUE;
  return FALSE;
}

/* After a fault, whatever might mend it is offered. */
static void offer_options(SwImportDialog *self) {
  const SwAccount *account = self->outcome->account;
  const SwPlan *plan = self->outcome->plan;
  gboolean any = offer(self->traffic_row, account->traffic_unit > 0);
  any |= offer(self->direction_row, account->demands > 0);
  any |= offer(self->length_row, account->bare_lengths);
  any |= offer(self->coordinates_row,
               plan ? has_positions(plan, account) : has_table_of(self, SW_TABLE_NODES));
  any |= offer(self->decimal_row, account->ambiguous_marks);
  gtk_widget_set_visible(self->scale_row, account->demands > 0 ||
                                              gtk_spin_button_get_value(self->scale_button) != 1);
  offer_layers(self, account);
  gtk_widget_set_visible(self->options_group,
                         any || account->layers || gtk_widget_get_visible(self->scale_row) ||
                             gtk_widget_get_visible(GTK_WIDGET(self->target_row)));
}

static void show_outcome(SwImportDialog *self) {
  const SwImportOutcome *outcome = self->outcome;
  gtk_spinner_stop(self->spinner);
  gtk_widget_set_sensitive(self->accept_button, outcome->plan != NULL);
  gtk_widget_set_visible(self->fault_box, outcome->plan == NULL);
  gtk_widget_set_visible(GTK_WIDGET(self->counts_box), outcome->plan != NULL);
  gtk_label_set_text(self->fault_label, outcome->error ? outcome->error->message : "");
  sw_account_show_counts(self->counts_box, outcome->account);
  sw_account_show_notes(self->notes_box, outcome->plan ? outcome->account : NULL);
  offer_options(self);
}

static void show_faulty_row(SwImportDialog *self, gboolean turn) {
  const GError *error = self->outcome->error;
  const char *name = self->input.source->name;
  gboolean placed = error && g_str_has_prefix(error->message, name);
  sw_table_preview_show_fault(self->preview, placed ? error->message + strlen(name) : NULL, turn);
}

static void finish(SwImportDialog *self, const SwImportOutcome *outcome) {
  SwImportDoneFunc done = self->done;
  self->done = NULL;
  self->updating = TRUE;
  g_cancellable_cancel(self->job);
  if (done)
    done(outcome ? outcome->plan : NULL, outcome ? outcome->account : NULL, self->user_data);
}

/* A choice that was just typed counts, so this may have to wait for the reading. */
static void accept_cb(SwImportDialog *self) {
  gtk_spin_button_update(self->scale_button);
  self->accepting = self->job != NULL;
  if (self->job || !self->outcome || !self->outcome->plan)
    return;
  finish(self, self->outcome);
  gtk_window_destroy(GTK_WINDOW(self));
}

static void read_cb(GObject *source, GAsyncResult *result, gpointer data) {
  g_autoptr(SwImportDialog) self = data;
  SwImportOutcome *outcome = sw_import_job_finish(result);
  if (!outcome)
    return;
  gboolean first = !self->outcome;
  g_clear_pointer(&self->outcome, sw_import_outcome_free);
  self->outcome = outcome;
  g_clear_object(&self->job);
  show_outcome(self);
  show_faulty_row(self, first);
  if (first && outcome->plan)
    gtk_widget_grab_focus(self->accept_button);
  /* Traffic alone is no replacement for a network. */
  if (first && outcome->plan && outcome->account->links == 0 && self->base &&
      sw_plan_count(self->base, SW_KIND_LINK) > 0)
    adw_combo_row_set_selected(self->target_row, ADD_TO_PLAN);
  if (self->accepting)
    accept_cb(self);
}

static void read_again(SwImportDialog *self) {
  if (self->updating)
    return;
  g_auto(SwImportOptions) options = {0};
  gather_options(self, &options);
  g_cancellable_cancel(self->job);
  g_clear_object(&self->job);
  self->job = g_cancellable_new();
  gtk_spinner_start(self->spinner);
  gboolean replaces = adw_combo_row_get_selected(self->target_row) == REPLACE_PLAN;
  sw_import_job_async(&self->input, replaces ? NULL : self->base, &options, self->job, read_cb,
                      g_object_ref(self));
}

static gboolean show_scale_cb(GtkSpinButton *button) {
  g_autofree char *text = g_strdup_printf("%g", gtk_spin_button_get_value(button));
  gtk_editable_set_text(GTK_EDITABLE(button), text);
  return TRUE;
}

static void sw_import_dialog_unrealize(GtkWidget *widget) {
  finish(SW_IMPORT_DIALOG(widget), NULL);
  GTK_WIDGET_CLASS(sw_import_dialog_parent_class)->unrealize(widget);
}

void sw_import_dialog_present(GtkWindow *parent, SwInput *input, SwPurpose purpose,
                              const SwPlan *base, SwImportDoneFunc done, gpointer user_data) {
  SwImportDialog *self = g_object_new(SW_TYPE_IMPORT_DIALOG, "transient-for", parent, NULL);
  self->input = *input;
  *input = (SwInput){0};
  self->base = base ? sw_plan_ref(base) : NULL;
  self->done = done;
  self->user_data = user_data;

  GArray *tables = self->input.tables;
  gboolean has_tables = tables && tables->len > 0;
  gboolean has_plan = base && sw_plan_count(base, SW_KIND_NODE) > 0;
  adw_window_title_set_title(self->heading, self->input.source->name);
  adw_window_title_set_subtitle(self->heading, self->input.source->title);
  if (purpose != SW_PURPOSE_IMPORT)
    gtk_button_set_label(GTK_BUTTON(self->accept_button),
                         purpose == SW_PURPOSE_OPEN ? _("_Open") : _("_Add"));
  gtk_widget_set_visible(GTK_WIDGET(self->target_row), purpose == SW_PURPOSE_IMPORT && has_plan);
  if (purpose == SW_PURPOSE_IMPORT && (!has_tables || !has_plan))
    adw_combo_row_set_selected(self->target_row, REPLACE_PLAN);
  gtk_widget_set_visible(GTK_WIDGET(self->preview), has_tables);
  if (has_tables)
    sw_table_preview_set_tables(self->preview, tables);
  self->updating = FALSE;
  read_again(self);
  gtk_window_present(GTK_WINDOW(self));
}

static void sw_import_dialog_finalize(GObject *object) {
  SwImportDialog *self = SW_IMPORT_DIALOG(object);
  sw_input_clear(&self->input);
  g_clear_pointer(&self->base, sw_plan_unref);
  g_clear_pointer(&self->outcome, sw_import_outcome_free);
  g_clear_object(&self->job);
  G_OBJECT_CLASS(sw_import_dialog_parent_class)->finalize(object);
}

#define BIND(member) gtk_widget_class_bind_template_child(widget_class, SwImportDialog, member)

static void sw_import_dialog_class_init(SwImportDialogClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = sw_import_dialog_finalize;
  widget_class->unrealize = sw_import_dialog_unrealize;
  g_type_ensure(SW_TYPE_TABLE_PREVIEW);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/slotwise/Slotwise/import/sw-import-dialog.ui");
  BIND(heading);
  BIND(accept_button);
  BIND(spinner);
  BIND(counts_box);
  BIND(fault_box);
  BIND(fault_label);
  BIND(preview);
  BIND(options_group);
  BIND(target_row);
  BIND(layer_row);
  BIND(traffic_row);
  BIND(scale_row);
  BIND(scale_button);
  BIND(direction_row);
  BIND(length_row);
  BIND(coordinates_row);
  BIND(decimal_row);
  BIND(notes_box);
  gtk_widget_class_bind_template_callback(widget_class, read_again);
  gtk_widget_class_bind_template_callback(widget_class, accept_cb);
  gtk_widget_class_bind_template_callback(widget_class, show_scale_cb);
}

static void sw_import_dialog_init(SwImportDialog *self) {
  self->updating = TRUE;
  sw_load_style("/org/slotwise/Slotwise/import/import.css");
  gtk_widget_init_template(GTK_WIDGET(self));
}
