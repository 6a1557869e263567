/* A table's actions. They apply to the selected rows that it lists, never to those that a search
 * hides. */
#include "app/edit/sw-route.h"
#include "ui/editors/sw-add-bar.h"
#include "ui/editors/sw-table-private.h"
#include "ui/editors/sw-typing.h"
#include "ui/editors/sw-watch.h"
#include "ui/import/sw-import.h"

#include <glib/gi18n.h>

static SwSelection *selection_of(SwTable *self) {
  return sw_session_get_selection(self->session);
}

SwTarget *sw_table_target_selected(SwTable *self) {
  g_auto(GStrv) ids = sw_row_model_dup_selected_ids(self->model);
  return sw_target_new(self->sheet->kind, (const char *const *)ids);
}

void sw_table_write_selected(SwTable *self, const SwEditField *field, const char *text) {
  g_autoptr(SwTarget) target = sw_table_target_selected(self);
  g_autoptr(GError) error = NULL;
  if (!sw_typing_write(self->session, target, field, text, &error))
    sw_session_tell(self->session, error->message, FALSE);
}

static void add_node(SwTable *self) {
  g_autoptr(SwPlan) plan = sw_plan_copy(sw_session_get_plan(self->session));
  const char *id = sw_plan_add_node(plan, NULL)->id;
  if (!sw_session_commit(self->session, plan, _("Add Node")))
    return;
  sw_selection_select_only(selection_of(self), SW_KIND_NODE, id);
  sw_table_set_cursor(self, &self->sheet->fields[1]);
  sw_table_want_row(self, id, SW_WANT_EDITED);
}

static void add_cb(GSimpleAction *action, GVariant *parameter, gpointer table) {
  SwTable *self = table;
  sw_table_leave_edit(self);
  sw_table_clear_search(self);
  if (!self->add_bar) {
    add_node(self);
    return;
  }
  gtk_stack_set_visible_child(self->bars, self->add_bar);
  sw_add_bar_begin(SW_ADD_BAR(self->add_bar));
}

static void delete_cb(GSimpleAction *action, GVariant *parameter, gpointer table) {
  SwTable *self = table;
  SwSelection *selection = selection_of(self);
  guint focused = sw_table_focused_row(self);
  g_auto(GStrv) ids = sw_row_model_dup_selected_ids(self->model);
  sw_selection_freeze(selection);
  sw_selection_clear(selection);
  for (char **id = ids; *id; id++)
    sw_selection_set(selection, self->sheet->kind, *id, TRUE);
  sw_selection_thaw(selection);
  sw_session_delete_selection(self->session);
  sw_watch_flush(self);
  if (focused != GTK_INVALID_LIST_POSITION)
    sw_table_focus_row(self, focused);
}

static void copy_cb(GSimpleAction *action, GVariant *parameter, gpointer table) {
  sw_table_copy(table);
}

static void paste_cb(GSimpleAction *action, GVariant *parameter, gpointer table) {
  sw_table_paste(table);
}

static void paste_rows_cb(GSimpleAction *action, GVariant *parameter, gpointer table) {
  SwTable *self = table;
  sw_import_paste_rows(table, self->session, self->sheet->kind);
}

gboolean sw_table_can_fill_down(SwTable *self) {
  return sw_field_is_editable(self->cursor) && !(self->cursor->flags & SW_FIELD_SINGLE) &&
         sw_selection_count(selection_of(self), self->sheet->kind) > 1;
}

static void fill_down_cb(GSimpleAction *action, GVariant *parameter, gpointer table) {
  SwTable *self = table;
  guint top = sw_row_model_next_selected(self->model, 0);
  if (top == GTK_INVALID_LIST_POSITION || !sw_table_can_fill_down(self))
    return;
  g_autofree char *text =
      sw_field_format(self->cursor, sw_listing_row(sw_row_model_get_listing(self->model), top));
  sw_table_write_selected(self, self->cursor, text);
}

static void reveal_cb(GSimpleAction *action, GVariant *parameter, gpointer table) {
  SwTable *self = table;
  g_auto(GStrv) ids = sw_row_model_dup_selected_ids(self->model);
  if (ids[0])
    sw_session_reveal(self->session, self->sheet->kind, ids[0]);
}

static void unpin_cb(GSimpleAction *action, GVariant *parameter, gpointer table) {
  SwTable *self = table;
  g_auto(GStrv) ids = sw_row_model_dup_selected_ids(self->model);
  g_autoptr(SwPlan) plan = sw_plan_copy(sw_session_get_plan(self->session));
  sw_route_unpin_demands(plan, ids);
  sw_session_commit(self->session, plan, _("Unpin"));
}

static void find_cb(GSimpleAction *action, GVariant *parameter, gpointer table) {
  SwTable *self = table;
  gtk_stack_set_visible_child_name(self->bars, "tools");
  gtk_widget_grab_focus(self->search);
}

/* The parameter is 1 for rising, -1 for falling and 0 for the plan's order. */
static void sort_cb(GSimpleAction *action, GVariant *parameter, gpointer table) {
  SwTable *self = table;
  gint direction = g_variant_get_int32(parameter);
  sw_table_sort(self, direction != 0 ? self->cursor : NULL, direction < 0);
}

static void enable(SwTable *self, const char *name, gboolean enabled) {
  GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self->actions), name);
  g_simple_action_set_enabled(G_SIMPLE_ACTION(action), enabled);
}

void sw_table_update_actions(SwTable *self) {
  gboolean any = sw_row_model_next_selected(self->model, 0) != GTK_INVALID_LIST_POSITION;
  gboolean editable = self->sheet != &sw_connection_sheet;
  guint n_nodes = sw_plan_count(sw_session_get_plan(self->session), SW_KIND_NODE);
  enable(self, "add", editable && (self->add_bar ? n_nodes >= 2 : n_nodes < SW_MAX_NODES));
  enable(self, "paste", editable);
  enable(self, "paste-rows", editable);
  enable(self, "delete", any);
  enable(self, "copy", any);
  enable(self, "reveal", any);
  enable(self, "unpin", any);
}

void sw_table_init_actions(SwTable *self) {
  static const GActionEntry entries[] = {
      {"add", add_cb},        {"delete", delete_cb},         {"copy", copy_cb},
      {"paste", paste_cb},    {"paste-rows", paste_rows_cb}, {"fill-down", fill_down_cb},
      {"reveal", reveal_cb},  {"unpin", unpin_cb},           {"find", find_cb},
      {"sort", sort_cb, "i"},
  };
  self->actions = g_simple_action_group_new();
  g_action_map_add_action_entries(G_ACTION_MAP(self->actions), entries, G_N_ELEMENTS(entries),
                                  self);
  gtk_widget_insert_action_group(GTK_WIDGET(self), "table", G_ACTION_GROUP(self->actions));
}
