/* A line of entries that adds one link or demand after another. */
#include "ui/editors/sw-add-bar.h"

#include "app/edit/sw-edit-sheet.h"
#include "app/edit/sw-node-lookup.h"
#include "ui/common/sw-widgets.h"
#include "ui/editors/sw-parts.h"
#include "ui/editors/sw-typing.h"

#include <glib/gi18n.h>

struct _SwAddBar {
  GtkBox parent;
  SwSession *session;
  SwKind kind;
  GtkWidget *from, *to, *amount;
  GtkLabel *error;
};

G_DEFINE_FINAL_TYPE(SwAddBar, sw_add_bar, GTK_TYPE_BOX)

static guint done_signal;

static const char *text_of(GtkWidget *entry) {
  return gtk_editable_get_text(GTK_EDITABLE(entry));
}

static void clear_error(SwAddBar *self) {
  sw_typing_show_error(self->from, self->error, NULL);
  sw_typing_show_error(self->to, self->error, NULL);
  sw_typing_show_error(self->amount, self->error, NULL);
}

static void add_cb(SwAddBar *self) {
  gboolean is_link = self->kind == SW_KIND_LINK;
  g_autoptr(SwPlan) plan = sw_plan_copy(sw_session_get_plan(self->session));
  g_autoptr(GError) error = NULL;
  guint culprit = 0;
  gint index = (is_link ? sw_add_typed_link : sw_add_typed_demand)(
      plan, text_of(self->from), text_of(self->to), text_of(self->amount), &culprit, &error);
  clear_error(self);
  if (index == SW_NONE || !sw_document_commit(sw_session_get_document(self->session), plan,
                                              is_link ? _("Add Link") : _("Add Demand"), &error)) {
    GtkWidget *entry = (GtkWidget *[]){self->from, self->to, self->amount}[culprit];
    sw_typing_show_error(entry, self->error, error->message);
    gtk_widget_grab_focus(entry);
    return;
  }
  sw_selection_select_only(sw_session_get_selection(self->session), self->kind,
                           sw_plan_id(plan, self->kind, index));
  sw_add_bar_begin(self);
}

static void done_cb(SwAddBar *self) {
  g_signal_emit(self, done_signal, 0);
}

void sw_add_bar_begin(SwAddBar *self) {
  const SwPlan *plan = sw_session_get_plan(self->session);
  g_auto(GStrv) nodes = sw_selection_dup_ids(sw_session_get_selection(self->session), SW_KIND_NODE);
  guint n_nodes = g_strv_length(nodes) <= 2 ? g_strv_length(nodes) : 0;
  GtkWidget *entries[] = {self->from, self->to, self->amount};
  for (guint end = 0; end < 2; end++)
    gtk_editable_set_text(GTK_EDITABLE(entries[end]),
                          end < n_nodes ? sw_lookup_text(plan, nodes[end]) : "");
  /* A rate is often the same as the last, and a length hardly ever. */
  if (self->kind == SW_KIND_LINK)
    gtk_editable_set_text(GTK_EDITABLE(self->amount), "");
  clear_error(self);
  gtk_widget_grab_focus(entries[n_nodes]);
}

static void sw_add_bar_dispose(GObject *object) {
  gtk_widget_dispose_template(GTK_WIDGET(object), SW_TYPE_ADD_BAR);
  G_OBJECT_CLASS(sw_add_bar_parent_class)->dispose(object);
}

static void sw_add_bar_class_init(SwAddBarClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = sw_add_bar_dispose;
  done_signal = g_signal_new("done", SW_TYPE_ADD_BAR, G_SIGNAL_RUN_LAST | G_SIGNAL_ACTION, 0, NULL,
                             NULL, NULL, G_TYPE_NONE, 0);
  gtk_widget_class_add_binding_signal(widget_class, GDK_KEY_Escape, 0, "done", NULL);
  gtk_widget_class_set_template_from_resource(widget_class, SW_EDITORS_RESOURCE("sw-add-bar.ui"));
  gtk_widget_class_bind_template_child(widget_class, SwAddBar, from);
  gtk_widget_class_bind_template_child(widget_class, SwAddBar, to);
  gtk_widget_class_bind_template_child(widget_class, SwAddBar, amount);
  gtk_widget_class_bind_template_child(widget_class, SwAddBar, error);
  gtk_widget_class_bind_template_callback(widget_class, add_cb);
  gtk_widget_class_bind_template_callback(widget_class, done_cb);
  gtk_widget_class_bind_template_callback(widget_class, clear_error);
}

static void sw_add_bar_init(SwAddBar *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *sw_add_bar_new(SwSession *session, SwKind kind) {
  SwAddBar *self = g_object_new(SW_TYPE_ADD_BAR, NULL);
  self->session = session;
  self->kind = kind;
  sw_typing_complete_nodes(GTK_ENTRY(self->from), session);
  sw_typing_complete_nodes(GTK_ENTRY(self->to), session);
  gboolean is_link = kind == SW_KIND_LINK;
  g_object_set(self->amount, "text", is_link ? "" : "100G", "placeholder-text",
               is_link ? _("km") : _("Gb/s"), "tooltip-text",
               is_link ? _("Leave empty to take the length from geography")
                       : _("A rate such as 400G, or a width such as 8 slots"),
               NULL);
  sw_widget_set_accessible_name(self->amount, is_link ? _("Length") : _("Size"));
  return GTK_WIDGET(self);
}
