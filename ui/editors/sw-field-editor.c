/* The control for one field of a target. */
#include "ui/editors/sw-field-editor.h"

#include "ui/common/sw-widgets.h"
#include "ui/editors/sw-typing.h"
#include "ui/editors/sw-watch.h"

#include <glib/gi18n.h>

struct _SwFieldEditor {
  GtkBox parent;
  SwTarget *target;
  const SwEditField *field;
  GtkWidget *control;
  GtkLabel *error;
  char *shown; /* the plan's value as last put in the entry; anything else there was typed */
  gboolean updating;
};

G_DEFINE_FINAL_TYPE(SwFieldEditor, sw_field_editor, GTK_TYPE_BOX)

static gboolean has_typed_text(SwFieldEditor *self) {
  return self->shown &&
         !g_str_equal(gtk_editable_get_text(GTK_EDITABLE(self->control)), self->shown);
}

static void show_text(SwFieldEditor *self, const char *value) {
  const char *empty = self->field->empty ? _(self->field->empty) : NULL;
  gtk_entry_set_placeholder_text(GTK_ENTRY(self->control), value ? empty : _("Various"));
  g_free(self->shown);
  self->shown = g_strdup(value ? value : "");
  /* Setting the same text would lose the cursor and what is selected. */
  if (has_typed_text(self))
    gtk_editable_set_text(GTK_EDITABLE(self->control), self->shown);
}

/* Where the items differ, a last entry says so. */
static void show_choice(SwFieldEditor *self, const char *value) {
  GtkDropDown *drop_down = GTK_DROP_DOWN(self->control);
  GtkStringList *list = GTK_STRING_LIST(gtk_drop_down_get_model(drop_down));
  guint n_choices = g_strv_length((GStrv)self->field->choices), chosen = 0;
  while (chosen < n_choices && g_strcmp0(gtk_string_list_get_string(list, chosen), value) != 0)
    chosen++;
  gboolean says_various = gtk_string_list_get_string(list, n_choices) != NULL;
  if (chosen == n_choices && !says_various)
    gtk_string_list_append(list, _("Various"));
  gtk_drop_down_set_selected(drop_down, chosen);
  if (chosen < n_choices && says_various)
    gtk_string_list_remove(list, n_choices);
}

static void show_value(SwFieldEditor *self) {
  const SwPlan *plan = sw_session_get_plan(sw_watch_get_session(self));
  g_autofree char *value = sw_target_read(self->target, self->field, plan);
  self->updating = TRUE;
  if (self->field->type == SW_FIELD_FLAG)
    g_object_set(self->control, "inconsistent", value == NULL, "active",
                 g_strcmp0(value, _(sw_field_choices(self->field)[TRUE])) == 0, NULL);
  else if (self->field->type == SW_FIELD_CHOICE)
    show_choice(self, value);
  else
    show_text(self, value);
  self->updating = FALSE;
}

static void update(GtkWidget *widget, SwSession *session, SwWatched changes) {
  SwFieldEditor *self = SW_FIELD_EDITOR(widget);
  if (has_typed_text(self))
    return;
  sw_typing_show_error(self->control, self->error, NULL);
  show_value(self);
}

static gboolean commit(SwFieldEditor *self, const char *text) {
  g_autoptr(GError) error = NULL;
  sw_typing_write(sw_watch_get_session(self), self->target, self->field, text, &error);
  if (!error || !self->shown)
    show_value(self);
  sw_typing_show_error(self->control, self->error, error ? error->message : NULL);
  return error == NULL;
}

static void commit_typed_text(SwFieldEditor *self) {
  GtkEditable *entry = GTK_EDITABLE(self->control);
  if (!has_typed_text(self) || !commit(self, gtk_editable_get_text(entry)))
    return;
  /* The typing is now a step of the plan's history, and leaves the entry's. */
  gtk_editable_set_enable_undo(entry, FALSE);
  gtk_editable_set_enable_undo(entry, TRUE);
}

static void focus_left_cb(SwFieldEditor *self) {
  if (sw_typing_has_focus(self->control))
    return;
  commit_typed_text(self);
  gtk_editable_select_region(GTK_EDITABLE(self->control), 0, 0);
}

static void text_changed_cb(SwFieldEditor *self) {
  sw_typing_show_error(self->control, self->error, NULL);
}

static gboolean revert_cb(GtkWidget *entry, GVariant *arguments, gpointer self) {
  if (!has_typed_text(self))
    return FALSE;
  show_value(self);
  return TRUE;
}

static void toggled_cb(SwFieldEditor *self) {
  gboolean active = gtk_check_button_get_active(GTK_CHECK_BUTTON(self->control));
  if (!self->updating)
    commit(self, _(sw_field_choices(self->field)[active]));
}

static void chosen_cb(SwFieldEditor *self) {
  guint chosen = gtk_drop_down_get_selected(GTK_DROP_DOWN(self->control));
  if (!self->updating && chosen < g_strv_length((GStrv)self->field->choices))
    commit(self, _(self->field->choices[chosen]));
}

static GtkWidget *build_entry(SwFieldEditor *self, SwSession *session) {
  GtkWidget *entry = g_object_new(GTK_TYPE_ENTRY, "width-chars", 5, "max-width-chars",
                                  self->field->chars, "truncate-multiline", TRUE, NULL);
  g_signal_connect_swapped(entry, "activate", G_CALLBACK(commit_typed_text), self);
  g_signal_connect_swapped(entry, "changed", G_CALLBACK(text_changed_cb), self);
  if (self->field->type == SW_FIELD_NODE)
    sw_typing_complete_nodes(GTK_ENTRY(entry), session);

  GtkEventController *focus = gtk_event_controller_focus_new();
  g_signal_connect_swapped(focus, "leave", G_CALLBACK(focus_left_cb), self);
  gtk_widget_add_controller(entry, focus);

  GtkEventController *keys = gtk_shortcut_controller_new();
  gtk_shortcut_controller_add_shortcut(
      GTK_SHORTCUT_CONTROLLER(keys),
      gtk_shortcut_new(gtk_keyval_trigger_new(GDK_KEY_Escape, 0),
                       gtk_callback_action_new(revert_cb, self, NULL)));
  gtk_widget_add_controller(entry, keys);
  return entry;
}

static GtkWidget *build_control(SwFieldEditor *self, SwSession *session) {
  if (self->field->type == SW_FIELD_FLAG) {
    GtkWidget *check = g_object_new(GTK_TYPE_CHECK_BUTTON, "halign", GTK_ALIGN_START, NULL);
    g_signal_connect_swapped(check, "toggled", G_CALLBACK(toggled_cb), self);
    return check;
  }
  if (self->field->type != SW_FIELD_CHOICE)
    return build_entry(self, session);

  GtkStringList *list = gtk_string_list_new(NULL);
  for (const char *const *choice = self->field->choices; *choice; choice++)
    gtk_string_list_append(list, _(*choice));
  GtkWidget *drop_down = gtk_drop_down_new(G_LIST_MODEL(list), NULL);
  g_signal_connect_swapped(drop_down, "notify::selected", G_CALLBACK(chosen_cb), self);
  return drop_down;
}

/* A refused value must not vanish unseen with its dialog or its selection. */
static void sw_field_editor_unmap(GtkWidget *widget) {
  SwFieldEditor *self = SW_FIELD_EDITOR(widget);
  if (has_typed_text(self) && !commit(self, gtk_editable_get_text(GTK_EDITABLE(self->control)))) {
    sw_session_tell(sw_watch_get_session(self), gtk_label_get_text(self->error), FALSE);
    show_value(self);
  }
  GTK_WIDGET_CLASS(sw_field_editor_parent_class)->unmap(widget);
}

static void sw_field_editor_finalize(GObject *object) {
  SwFieldEditor *self = SW_FIELD_EDITOR(object);
  sw_target_unref(self->target);
  g_object_unref(self->error);
  g_free(self->shown);
  G_OBJECT_CLASS(sw_field_editor_parent_class)->finalize(object);
}

static void sw_field_editor_class_init(SwFieldEditorClass *class) {
  G_OBJECT_CLASS(class)->finalize = sw_field_editor_finalize;
  GTK_WIDGET_CLASS(class)->unmap = sw_field_editor_unmap;
}

static void sw_field_editor_init(SwFieldEditor *self) {
  self->error = GTK_LABEL(g_object_ref_sink(sw_paragraph_new("", "sw-field-error")));
  g_object_set(self->error, "visible", FALSE, "max-width-chars", 1, NULL);
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->error));
}

GtkWidget *sw_field_editor_new(SwSession *session, SwTarget *target, const SwEditField *field) {
  SwFieldEditor *self =
      g_object_new(SW_TYPE_FIELD_EDITOR, "orientation", GTK_ORIENTATION_VERTICAL, NULL);
  self->target = sw_target_ref(target);
  self->field = field;
  self->control = build_control(self, session);
  sw_widget_set_accessible_name(self->control, _(field->title));
  /* A drop-down's tooltip would cover its own list. */
  if (field->hint && field->type != SW_FIELD_CHOICE)
    gtk_widget_set_tooltip_text(self->control, _(field->hint));
  gtk_box_prepend(GTK_BOX(self), self->control);
  sw_watch(self, session, SW_WATCH_PLAN, update);
  return GTK_WIDGET(self);
}

GtkWidget *sw_field_editor_detach_error(SwFieldEditor *self) {
  gtk_box_remove(GTK_BOX(self), GTK_WIDGET(self->error));
  return GTK_WIDGET(self->error);
}

GtkWidget *sw_form_new(SwSession *session, SwTarget *target, const SwEditField *fields) {
  GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "row-spacing", 4, "column-spacing", 12, NULL);
  gtk_widget_add_css_class(GTK_WIDGET(grid), "sw-form");
  gint row = 0;
  for (const SwEditField *field = fields; field->title; field++) {
    if (!sw_field_is_editable(field) || !sw_field_applies(field, sw_session_get_plan(session)) ||
        ((field->flags & SW_FIELD_SINGLE) && sw_target_size(target) > 1))
      continue;
    GtkWidget *title =
        g_object_new(GTK_TYPE_LABEL, "label", _(field->title), "xalign", 0.0, "valign",
                     GTK_ALIGN_START, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
    GtkWidget *editor = sw_field_editor_new(session, target, field);
    gtk_widget_add_css_class(title, "sw-field-title");
    gtk_widget_set_tooltip_text(title, field->hint ? _(field->hint) : NULL);
    gtk_widget_set_hexpand(editor, TRUE);
    gtk_grid_attach(grid, title, 0, row, 1, 1);
    gtk_grid_attach(grid, editor, 1, row++, 1, 1);
  }
  return GTK_WIDGET(grid);
}
