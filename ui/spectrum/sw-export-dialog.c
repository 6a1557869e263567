/* The export dialog: a format, and the options that it takes. */
#include "ui/spectrum/sw-export-dialog.h"

#include <glib/gi18n.h>

struct _SwExportDialog {
  AdwWindow parent_instance;

  GtkWidget *accept, *options, *size_row, *problem;
  AdwComboRow *format, *baseline, *size, *paper, *unit, *order;
  GtkSpinButton *width, *height;
  GtkLabel *summary;

  GArray *baselines; /* gint: the scenario behind each entry of `baseline` */
};

G_DEFINE_FINAL_TYPE(SwExportDialog, sw_export_dialog, ADW_TYPE_WINDOW)

static guint accepted_signal;

/* In the order of the list; one past these is a size that is typed in. */
static const guint sizes[][2] = {{0, 0}, {1920, 1080}, {3840, 2160}};

SwExportRequest sw_export_dialog_get_request(SwExportDialog *self) {
  const SwExportFormat *format = &sw_export_formats[adw_combo_row_get_selected(self->format)];
  guint size = adw_combo_row_get_selected(self->size);
  gboolean typed = size >= G_N_ELEMENTS(sizes);
  gboolean sized = format != &sw_export_formats[SW_IMAGE_PDF] && sw_export_format_is_drawn(format);
  SwExportRequest request = {format,
                             {.paper = adw_combo_row_get_selected(self->paper),
                              .unit = adw_combo_row_get_selected(self->unit),
                              .order = adw_combo_row_get_selected(self->order)},
                             .other = SW_NONE};
  if (sized) {
    request.options.width = typed ? (guint)gtk_spin_button_get_value(self->width) : sizes[size][0];
    request.options.height =
        typed ? (guint)gtk_spin_button_get_value(self->height) : sizes[size][1];
  }
  if (sw_export_format_is_drawn(format))
    request.other =
        g_array_index(self->baselines, gint, adw_combo_row_get_selected(self->baseline));
  return request;
}

static void changed_cb(SwExportDialog *self) {
  if (!self->baselines)
    return;
  SwExportRequest request = sw_export_dialog_get_request(self);
  gboolean paged = request.format == &sw_export_formats[SW_IMAGE_PDF];
  gboolean typed = adw_combo_row_get_selected(self->size) >= G_N_ELEMENTS(sizes);
  gtk_label_set_text(self->summary, _(request.format->summary));
  gtk_widget_set_visible(self->options, sw_export_format_is_drawn(request.format));
  gtk_widget_set_visible(GTK_WIDGET(self->paper), paged);
  gtk_widget_set_visible(GTK_WIDGET(self->size), !paged);
  gtk_widget_set_visible(self->size_row, !paged && typed);

  g_autoptr(GError) error = NULL;
  gboolean valid = sw_image_check_size(request.options.width, request.options.height, &error);
  gtk_label_set_text(GTK_LABEL(self->problem), valid ? "" : error->message);
  gtk_widget_set_visible(self->problem, !valid);
  gtk_widget_set_sensitive(self->accept, valid);
}

static void accept_cb(SwExportDialog *self) {
  gtk_spin_button_update(self->width);
  gtk_spin_button_update(self->height);
  if (!gtk_widget_get_sensitive(self->accept))
    return;
  gtk_widget_hide(GTK_WIDGET(self));
  g_signal_emit(self, accepted_signal, 0);
  gtk_window_destroy(GTK_WINDOW(self));
}

static void sw_export_dialog_dispose(GObject *object) {
  g_clear_pointer(&SW_EXPORT_DIALOG(object)->baselines, g_array_unref);
  G_OBJECT_CLASS(sw_export_dialog_parent_class)->dispose(object);
}

static void sw_export_dialog_class_init(SwExportDialogClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = sw_export_dialog_dispose;
  accepted_signal = g_signal_new("accepted", SW_TYPE_EXPORT_DIALOG, G_SIGNAL_RUN_LAST, 0, NULL,
                                 NULL, NULL, G_TYPE_NONE, 0);
  gtk_widget_class_add_binding_action(widget_class, GDK_KEY_Escape, 0, "window.close", NULL);
  gtk_widget_class_set_template_from_resource(
      widget_class, "/org/slotwise/Slotwise/spectrum/sw-export-dialog.ui");
  gtk_widget_class_bind_template_child(widget_class, SwExportDialog, accept);
  gtk_widget_class_bind_template_child(widget_class, SwExportDialog, format);
  gtk_widget_class_bind_template_child(widget_class, SwExportDialog, summary);
  gtk_widget_class_bind_template_child(widget_class, SwExportDialog, options);
  gtk_widget_class_bind_template_child(widget_class, SwExportDialog, baseline);
  gtk_widget_class_bind_template_child(widget_class, SwExportDialog, size);
  gtk_widget_class_bind_template_child(widget_class, SwExportDialog, size_row);
  gtk_widget_class_bind_template_child(widget_class, SwExportDialog, width);
  gtk_widget_class_bind_template_child(widget_class, SwExportDialog, height);
  gtk_widget_class_bind_template_child(widget_class, SwExportDialog, paper);
  gtk_widget_class_bind_template_child(widget_class, SwExportDialog, unit);
  gtk_widget_class_bind_template_child(widget_class, SwExportDialog, order);
  gtk_widget_class_bind_template_child(widget_class, SwExportDialog, problem);
  gtk_widget_class_bind_template_callback(widget_class, changed_cb);
  gtk_widget_class_bind_template_callback(widget_class, accept_cb);
}

static void sw_export_dialog_init(SwExportDialog *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
  for (guint i = 0; i < SW_N_EXPORT_FORMATS; i++)
    gtk_string_list_append(titles, _(sw_export_formats[i].title));
  adw_combo_row_set_model(self->format, G_LIST_MODEL(titles));
  gtk_spin_button_set_range(self->width, SW_IMAGE_MIN_SIDE, SW_IMAGE_MAX_SIDE);
  gtk_spin_button_set_range(self->height, SW_IMAGE_MIN_SIDE, SW_IMAGE_MAX_SIDE);
}

/* Offers the other scenarios that have a current result. */
static GArray *list_baselines(SwExportDialog *self, SwDocument *document) {
  const SwProject *project = sw_document_get_project(document);
  const gint none = SW_NONE;
  GArray *baselines = g_array_new(FALSE, FALSE, sizeof(gint));
  g_autoptr(GtkStringList) names = gtk_string_list_new((const char *[]){_("Nothing"), NULL});
  g_array_append_val(baselines, none);
  for (guint i = 0; i < sw_project_n_scenarios(project); i++)
    if (i != sw_document_get_scenario(document) && sw_project_result_is_current(project, i)) {
      gtk_string_list_append(names, sw_project_scenario_name(project, i));
      g_array_append_val(baselines, i);
    }
  adw_combo_row_set_model(self->baseline, G_LIST_MODEL(names));
  gtk_widget_set_visible(GTK_WIDGET(self->baseline), baselines->len > 1);
  return baselines;
}

static void choose_compared(SwExportDialog *self, SwScenarioPair pair) {
  for (guint i = 0; i < self->baselines->len; i++) {
    gint scenario = g_array_index(self->baselines, gint, i);
    if (scenario == pair.before || scenario == pair.after)
      adw_combo_row_set_selected(self->baseline, i);
  }
}

static void show_size(SwExportDialog *self, const SwReportOptions *options) {
  guint size = 0;
  while (size < G_N_ELEMENTS(sizes) &&
         (sizes[size][0] != options->width || sizes[size][1] != options->height))
    size++;
  adw_combo_row_set_selected(self->size, size);
  gtk_spin_button_set_value(self->width, size > 0 ? options->width : sizes[1][0]);
  gtk_spin_button_set_value(self->height, size > 0 ? options->height : sizes[1][1]);
}

GtkWindow *sw_export_dialog_new(GtkWindow *parent, SwSession *session,
                                const SwExportRequest *last) {
  SwExportDialog *self = g_object_new(SW_TYPE_EXPORT_DIALOG, "transient-for", parent, NULL);
  adw_combo_row_set_selected(self->format, (guint)(last->format - sw_export_formats));
  adw_combo_row_set_selected(self->paper, last->options.paper);
  adw_combo_row_set_selected(self->unit, last->options.unit);
  adw_combo_row_set_selected(self->order, last->options.order);
  show_size(self, &last->options);
  self->baselines = list_baselines(self, sw_session_get_document(session));
  choose_compared(self, sw_session_get_compared(session));
  changed_cb(self);
  gtk_window_set_focus(GTK_WINDOW(self), self->accept);
  return GTK_WINDOW(self);
}
