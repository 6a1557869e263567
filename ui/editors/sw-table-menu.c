/* A table's context menu, and the menu of a cell's choices. */
#include "ui/editors/sw-parts.h"
#include "ui/editors/sw-table-private.h"

#include <glib/gi18n.h>

#define FIELD_KEY "sw-field"

static void choose_cb(GSimpleAction *action, GVariant *choice, SwTable *self) {
  sw_table_write_selected(self, g_object_get_data(G_OBJECT(action), FIELD_KEY),
                          g_variant_get_string(choice, NULL));
}

/* Each call makes the field's action anew, with what the selected rows have in common. */
static GMenuModel *build_choices(SwTable *self, const SwEditField *field) {
  g_autoptr(SwTarget) target = sw_table_target_selected(self);
  g_autofree char *value = sw_target_read(target, field, sw_session_get_plan(self->session));
  g_autofree char *name = g_strdup_printf("table.choose-%td", field - self->sheet->fields);
  g_autoptr(GSimpleAction) action = g_simple_action_new_stateful(
      name + strlen("table."), G_VARIANT_TYPE_STRING, g_variant_new_string(value ? value : ""));
  g_object_set_data(G_OBJECT(action), FIELD_KEY, (gpointer)field);
  g_signal_connect(action, "activate", G_CALLBACK(choose_cb), self);
  g_action_map_add_action(G_ACTION_MAP(self->actions), G_ACTION(action));

  GMenu *menu = g_menu_new();
  for (const char *const *choice = sw_field_choices(field); *choice; choice++) {
    g_autoptr(GMenuItem) item = g_menu_item_new(_(*choice), NULL);
    g_menu_item_set_action_and_target(item, name, "s", _(*choice));
    g_menu_append_item(menu, item);
  }
  return G_MENU_MODEL(menu);
}

static void append_item_actions(SwTable *self, GMenu *menu, const char *id) {
  if (sw_table_can_fill_down(self))
    g_menu_append(menu, _("_Fill Down"), "table.fill-down");
  for (const SwEditField *field = self->sheet->fields; field->title; field++)
    if (sw_field_choices(field)) {
      g_autoptr(GMenuModel) choices = build_choices(self, field);
      g_menu_append_submenu(menu, _(field->title), choices);
    }
  if (self->sheet->kind == SW_KIND_DEMAND)
    g_menu_append(menu, _("_Unpin"), "table.unpin");
  if (self->sheet->kind == SW_KIND_LINK) {
    g_autoptr(GMenuItem) cut = g_menu_item_new(_("_What If This Is Cut?"), NULL);
    g_menu_item_set_action_and_target(cut, "win.cut-link", "s", id);
    g_menu_append(menu, _("Show What C_rosses It"), "win.show-crossing");
    g_menu_append_item(menu, cut);
  }
}

static void menu_closed_cb(GObject *menu, SwTable *self) {
  guint position = GPOINTER_TO_UINT(g_object_get_data(menu, "sw-position"));
  if (position != GTK_INVALID_LIST_POSITION && gtk_widget_get_mapped(GTK_WIDGET(self)))
    sw_table_focus_row(self, position);
}

/* GTK cannot place a menu by a rectangle that is empty or off the screen, as a cell's may be until
 * the table is next laid out. */
static GdkRectangle place_of_cursor(SwTable *self, guint position) {
  GtkWidget *table = GTK_WIDGET(self), *cell = sw_table_cursor_cell(self, position);
  GdkRectangle whole = {0, 0, gtk_widget_get_width(table), gtk_widget_get_height(table)};
  graphene_rect_t bounds;
  if (cell && gtk_widget_compute_bounds(cell, table, &bounds)) {
    GdkRectangle place = {(gint)bounds.origin.x, (gint)bounds.origin.y, 1,
                          (gint)bounds.size.height};
    if (gdk_rectangle_intersect(&place, &whole, &place))
      return place;
  }
  return (GdkRectangle){0, 0, 1, 1};
}

static void pop_up(SwTable *self, GMenuModel *model, guint position, const GdkRectangle *at) {
  GdkRectangle place = at ? *at : place_of_cursor(self, position);
  g_clear_pointer(&self->menu, gtk_widget_unparent);
  self->menu = gtk_popover_menu_new_from_model(model);
  g_object_set(self->menu, "pointing-to", &place, "has-arrow", FALSE, "halign", GTK_ALIGN_START,
               NULL);
  g_object_set_data(G_OBJECT(self->menu), "sw-position", GUINT_TO_POINTER(position));
  g_signal_connect(self->menu, "closed", G_CALLBACK(menu_closed_cb), self);
  gtk_widget_set_parent(self->menu, GTK_WIDGET(self));
  gtk_popover_popup(GTK_POPOVER(self->menu));
}

static void include_in_selection(SwTable *self, guint position) {
  GtkSelectionModel *model = GTK_SELECTION_MODEL(self->model);
  if (!gtk_selection_model_is_selected(model, position))
    gtk_selection_model_select_item(model, position, TRUE);
  sw_table_update_actions(self);
}

void sw_table_show_menu(SwTable *self, guint position, const GdkRectangle *at) {
  g_autoptr(GtkBuilder) builder =
      gtk_builder_new_from_resource(SW_EDITORS_RESOURCE("sw-table-menu.ui"));
  if (position < sw_table_n_rows(self)) {
    include_in_selection(self, position);
    sw_table_focus_row(self, position);
    append_item_actions(self, G_MENU(gtk_builder_get_object(builder, "item")),
                        sw_listing_id(sw_row_model_get_listing(self->model), position));
  }
  pop_up(self, G_MENU_MODEL(gtk_builder_get_object(builder, "menu")), position, at);
}

void sw_table_activate_cell(SwTable *self, guint position) {
  const SwListing *listing = sw_row_model_get_listing(self->model);
  const SwEditField *field = self->cursor;
  if (position >= sw_table_n_rows(self))
    return;
  include_in_selection(self, position);
  if (field->type == SW_FIELD_FLAG) {
    gboolean is_set = field->number(sw_listing_row(listing, position)) != 0;
    sw_table_write_selected(self, field, _(sw_field_choices(field)[!is_set]));
  } else if (field->type == SW_FIELD_CHOICE) {
    g_autoptr(GMenuModel) choices = build_choices(self, field);
    pop_up(self, choices, position, NULL);
  } else if (sw_field_is_typed(field)) {
    sw_table_begin_edit(self, position, NULL);
  } else {
    g_action_group_activate_action(G_ACTION_GROUP(self->actions), "reveal", NULL);
  }
}
