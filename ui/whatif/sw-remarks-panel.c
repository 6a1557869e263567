/* The column beside a table or a plot. */
#include "ui/whatif/sw-remarks-panel.h"

#include "ui/common/sw-widgets.h"
#include "ui/whatif/sw-whatif-pages.h"

#include <glib/gi18n.h>

struct _SwRemarksPanel {
  GtkBox parent_instance;

  GtkLabel *headline, *remarks;
  GtkWidget *progress, *run_button, *export_button;
};

G_DEFINE_FINAL_TYPE(SwRemarksPanel, sw_remarks_panel, GTK_TYPE_BOX)

static void run_clicked_cb(SwRemarksPanel *self) {
  g_signal_emit_by_name(self, gtk_widget_get_visible(self->progress) ? "stop" : "run");
}

static void export_clicked_cb(SwRemarksPanel *self) {
  g_signal_emit_by_name(self, "export");
}

static void sw_remarks_panel_class_init(SwRemarksPanelClass *class) {
  static const char *const signals[] = {"run", "stop", "export"};
  for (guint i = 0; i < G_N_ELEMENTS(signals); i++)
    g_signal_new(signals[i], G_TYPE_FROM_CLASS(class), G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL,
                 G_TYPE_NONE, 0);

  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              SW_WHATIF_RESOURCE("sw-remarks-panel.ui"));
  gtk_widget_class_bind_template_child(widget_class, SwRemarksPanel, headline);
  gtk_widget_class_bind_template_child(widget_class, SwRemarksPanel, remarks);
  gtk_widget_class_bind_template_child(widget_class, SwRemarksPanel, progress);
  gtk_widget_class_bind_template_child(widget_class, SwRemarksPanel, run_button);
  gtk_widget_class_bind_template_child(widget_class, SwRemarksPanel, export_button);
  gtk_widget_class_bind_template_callback(widget_class, run_clicked_cb);
  gtk_widget_class_bind_template_callback(widget_class, export_clicked_cb);
}

static void sw_remarks_panel_init(SwRemarksPanel *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}

SwRemarksPanel *sw_remarks_panel_lay_out(GtkBox *page, GtkWidget *view) {
  SwRemarksPanel *self = g_object_new(SW_TYPE_REMARKS_PANEL, NULL);
  gtk_widget_set_hexpand(view, TRUE);
  gtk_box_append(page, view);
  gtk_box_append(page, gtk_separator_new(GTK_ORIENTATION_VERTICAL));
  gtk_box_append(page, GTK_WIDGET(self));
  return self;
}

static void set_label(GtkLabel *label, const char *text) {
  sw_label_set_in_order(label, text);
  gtk_widget_set_visible(GTK_WIDGET(label), text && *text);
}

void sw_remarks_panel_set_text(SwRemarksPanel *self, const char *headline, const char *remarks) {
  set_label(self->headline, headline);
  set_label(self->remarks, remarks);
}

/* One button runs and stops, so that the keyboard focus stays on it. */
static void set_button(SwRemarksPanel *self, const char *label, gboolean sensitive,
                       gboolean suggested) {
  gtk_button_set_label(GTK_BUTTON(self->run_button), label);
  sw_widget_set_accessible_name(self->run_button, label);
  gtk_widget_set_sensitive(self->run_button, sensitive);
  if (suggested)
    gtk_widget_add_css_class(self->run_button, "suggested-action");
  else
    gtk_widget_remove_css_class(self->run_button, "suggested-action");
}

void sw_remarks_panel_set_idle(SwRemarksPanel *self, const char *label, gboolean can_run,
                               gboolean fresh) {
  gtk_widget_set_visible(self->progress, FALSE);
  set_button(self, label, can_run, fresh);
}

void sw_remarks_panel_set_busy(SwRemarksPanel *self, double fraction) {
  gtk_widget_set_visible(self->progress, TRUE);
  gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(self->progress), fraction);
  set_button(self, _("Stop"), TRUE, FALSE);
}

void sw_remarks_panel_set_can_export(SwRemarksPanel *self, gboolean can_export) {
  gtk_widget_set_sensitive(self->export_button, can_export);
}
