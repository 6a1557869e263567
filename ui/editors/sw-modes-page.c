/* The modes dialog: a line for each mode, and the two presets. */
#include "app/edit/sw-edit-sheet.h"
#include "ui/common/sw-widgets.h"
#include "ui/editors/sw-field-editor.h"
#include "ui/editors/sw-pages.h"
#include "ui/editors/sw-parts.h"
#include "ui/editors/sw-typing.h"

#include <glib/gi18n.h>

#define SW_TYPE_MODES_PAGE (sw_modes_page_get_type())
G_DECLARE_FINAL_TYPE(SwModesPage, sw_modes_page, SW, MODES_PAGE, GtkBox)

struct _SwModesPage {
  GtkBox parent;
  GtkGrid *grid; /* the titles; then for each mode its line, and a row for each field's error */
  GtkWidget *empty, *add;
  GtkLabel *error;
  guint n_lines;
};

G_DEFINE_FINAL_TYPE(SwModesPage, sw_modes_page, GTK_TYPE_BOX)

static SwPlan *copy_plan(SwModesPage *self) {
  return sw_plan_copy(sw_session_get_plan(sw_watch_get_session(self)));
}

static gboolean commit(SwModesPage *self, const SwPlan *plan, const char *label) {
  g_autoptr(GError) error = NULL;
  sw_document_commit(sw_session_get_document(sw_watch_get_session(self)), plan, label, &error);
  sw_typing_show_error(GTK_WIDGET(self->error), self->error, error ? error->message : NULL);
  return error == NULL;
}

static void remove_cb(GObject *button, SwModesPage *self) {
  g_autoptr(SwPlan) plan = copy_plan(self);
  guint mode = GPOINTER_TO_UINT(g_object_get_data(button, "sw-mode"));
  if (mode >= sw_plan_n_modes(plan))
    return;
  sw_plan_remove_mode(plan, mode);
  commit(self, plan, _("Remove Mode"));
}

static gint count_fields(void) {
  gint n_fields = 0;
  while (sw_mode_fields[n_fields].title)
    n_fields++;
  return n_fields;
}

static gint row_of(guint mode) {
  return 1 + (gint)mode * (1 + count_fields());
}

static void add_line(SwModesPage *self, SwSession *session) {
  guint mode = self->n_lines++;
  g_autoptr(SwTarget) target = sw_target_new_mode(mode);
  gint column = 0;
  for (const SwEditField *field = sw_mode_fields; field->title; field++) {
    GtkWidget *editor = sw_field_editor_new(session, target, field);
    gtk_widget_set_hexpand(editor, (field->flags & SW_FIELD_WIDE) != 0);
    gtk_grid_attach(self->grid, editor, column, row_of(mode), 1, 1);
    gtk_grid_attach(self->grid, sw_field_editor_detach_error(SW_FIELD_EDITOR(editor)), column,
                    row_of(mode) + 1 + column, count_fields() - column, 1);
    column++;
  }
  GtkWidget *remove = sw_icon_button_new("user-trash-symbolic", _("Remove Mode"));
  g_object_set(remove, "has-frame", FALSE, "valign", GTK_ALIGN_START, NULL);
  g_object_set_data(G_OBJECT(remove), "sw-mode", GUINT_TO_POINTER(mode));
  g_signal_connect(remove, "clicked", G_CALLBACK(remove_cb), self);
  gtk_grid_attach(self->grid, remove, column, row_of(mode), 1, 1);
}

/* A line belongs to a place in the list, so only the last ones come and go. */
static void update(GtkWidget *widget, SwSession *session, SwWatched changes) {
  SwModesPage *self = SW_MODES_PAGE(widget);
  guint n_modes = sw_plan_n_modes(sw_session_get_plan(session));
  if (self->n_lines > n_modes && sw_typing_has_focus(self->grid))
    gtk_widget_grab_focus(self->add);
  for (gint row = row_of(self->n_lines) - 1; row >= row_of(n_modes); row--)
    gtk_grid_remove_row(self->grid, row);
  self->n_lines = MIN(self->n_lines, n_modes);
  while (self->n_lines < n_modes)
    add_line(self, session);
  gtk_widget_set_visible(self->empty, n_modes == 0);
  gtk_widget_set_visible(GTK_WIDGET(self->grid), n_modes > 0);
}

static char *dup_free_name(const SwPlan *plan) {
  for (guint number = sw_plan_n_modes(plan) + 1;; number++) {
    g_autofree char *name = g_strdup_printf(_("Mode %u"), number);
    guint mode = 0;
    while (mode < sw_plan_n_modes(plan) && g_strcmp0(sw_plan_mode(plan, mode)->name, name) != 0)
      mode++;
    if (mode == sw_plan_n_modes(plan))
      return g_steal_pointer(&name);
  }
}

static void add_cb(SwModesPage *self) {
  g_autoptr(SwPlan) plan = copy_plan(self);
  g_autofree char *name = dup_free_name(plan);
  g_array_append_vals(sw_plan_add_mode(plan, name)->rates, &(SwRate){100, 4}, 1);
  if (!commit(self, plan, _("Add Mode")))
    return;
  sw_watch_flush(self);
  gtk_widget_child_focus(gtk_grid_get_child_at(self->grid, 0, row_of(self->n_lines - 1)),
                         GTK_DIR_TAB_FORWARD);
}

static void use_preset(SwModesPage *self, SwModePreset preset) {
  g_autoptr(SwPlan) plan = copy_plan(self);
  sw_plan_set_mode_preset(plan, preset);
  commit(self, plan, _("Use Preset Modes"));
}

static void by_km_cb(SwModesPage *self) {
  use_preset(self, SW_PRESET_BY_KM);
}

static void by_hops_cb(SwModesPage *self) {
  use_preset(self, SW_PRESET_BY_HOPS);
}

static void sw_modes_page_dispose(GObject *object) {
  gtk_widget_dispose_template(GTK_WIDGET(object), SW_TYPE_MODES_PAGE);
  G_OBJECT_CLASS(sw_modes_page_parent_class)->dispose(object);
}

static void sw_modes_page_class_init(SwModesPageClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = sw_modes_page_dispose;
  gtk_widget_class_set_template_from_resource(widget_class,
                                              SW_EDITORS_RESOURCE("sw-modes-page.ui"));
  gtk_widget_class_bind_template_child(widget_class, SwModesPage, grid);
  gtk_widget_class_bind_template_child(widget_class, SwModesPage, empty);
  gtk_widget_class_bind_template_child(widget_class, SwModesPage, add);
  gtk_widget_class_bind_template_child(widget_class, SwModesPage, error);
  gtk_widget_class_bind_template_callback(widget_class, add_cb);
  gtk_widget_class_bind_template_callback(widget_class, by_km_cb);
  gtk_widget_class_bind_template_callback(widget_class, by_hops_cb);
}

static void sw_modes_page_init(SwModesPage *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  for (gint i = 0; sw_mode_fields[i].title; i++) {
    GtkWidget *title =
        g_object_new(GTK_TYPE_LABEL, "label", _(sw_mode_fields[i].title), "xalign", 0.0, NULL);
    gtk_widget_add_css_class(title, "caption-heading");
    gtk_grid_attach(self->grid, title, i, 0, 1, 1);
  }
}

GtkWidget *sw_modes_page_new(SwSession *session) {
  GtkWidget *self = g_object_new(SW_TYPE_MODES_PAGE, NULL);
  sw_watch(self, session, SW_WATCH_PLAN, update);
  sw_watch_flush(self);
  return self;
}
