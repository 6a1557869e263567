/* A sortable, searchable, editable table of one sheet, kept up to date with the session. */
#include "app/draw/charts/sw-spectrum-chart.h"
#include "app/draw/sw-phrases.h"
#include "ui/common/sw-widgets.h"
#include "ui/editors/sw-add-bar.h"
#include "ui/editors/sw-editors.h"
#include "ui/editors/sw-parts.h"
#include "ui/editors/sw-table-private.h"
#include "ui/editors/sw-typing.h"
#include "ui/editors/sw-watch.h"

#include <glib/gi18n.h>

G_DEFINE_FINAL_TYPE(SwTable, sw_table, GTK_TYPE_BOX)

typedef struct {
  const SwEditSheet *sheet;
  const char *name, *search, *add, *empty_title, *empty_text;
} Words;

static const Words words[] = {
    {&sw_node_sheet, N_("Nodes"), N_("Search nodes"), N_("Add Node"), N_("No Nodes Yet"),
     N_("Double-click the map, add one here, or paste rows from a spreadsheet.")},
    {&sw_link_sheet, N_("Links"), N_("Search links"), N_("Add Link"), N_("No Links Yet"),
     N_("Drag from one node’s rim to another node, add one here, or paste rows.")},
    {&sw_demand_sheet, N_("Demands"), N_("Search demands"), N_("Add Demand"), N_("No Demands Yet"),
     N_("Add one here, paste rows from a spreadsheet, or generate traffic.")},
    {&sw_connection_sheet, N_("Connections"), N_("Search connections"), NULL,
     N_("No Connections Yet"), N_("Solve the plan to give each demand a path and its spectrum.")},
};

static const Words *words_of(SwTable *self) {
  const Words *found = words;
  while (found->sheet != self->sheet)
    found++;
  return found;
}

static const char *explain_emptiness(SwTable *self, gboolean filtered) {
  if (filtered)
    return self->query.crossing ? _("No such connection crosses the link.")
                                : _("No row has all of these words.");
  if (self->add_bar && sw_plan_count(sw_session_get_plan(self->session), SW_KIND_NODE) < 2)
    return _("Add at least two nodes first.");
  return _(words_of(self)->empty_text);
}

static void show_empty_page(SwTable *self, gboolean filtered) {
  gtk_label_set_text(self->empty_title,
                     filtered ? _("Nothing Found") : _(words_of(self)->empty_title));
  gtk_label_set_text(self->empty_text, explain_emptiness(self, filtered));
  gtk_widget_set_visible(gtk_widget_get_parent(self->empty_add), !filtered);
}

static char *describe_rows(SwTable *self, guint shown, guint all) {
  char **crossing = self->query.crossing;
  const SwPlan *plan = sw_session_get_plan(self->session);
  gint link = crossing && !crossing[1] ? sw_plan_find(plan, SW_KIND_LINK, crossing[0]) : SW_NONE;
  if (link != SW_NONE) {
    g_autofree char *label = sw_plan_dup_label(plan, SW_KIND_LINK, link);
    g_autofree char *ordered = sw_dup_in_order(label);
    return g_strdup_printf(_("%u of %u, on %s"), shown, all, ordered);
  }
  if (!crossing && gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->crossing)))
    return g_strdup(_("Select a link to see what crosses it"));
  if (shown != all)
    return g_strdup_printf(_("%u of %u"), shown, all);
  if (self->look.out_of_date && self->sheet == &sw_connection_sheet)
    return g_strdup(_("Out of date: the plan has changed"));
  return g_strdup_printf(ngettext("%u row", "%u rows", all), all);
}

static void relisted_cb(SwTable *self) {
  const SwResult *result = sw_session_get_result(self->session);
  guint shown = sw_table_n_rows(self);
  guint all = self->sheet->n_rows(sw_session_get_plan(self->session), result);
  self->look.out_of_date =
      result && !sw_document_result_is_current(sw_session_get_document(self->session));
  if (result && self->sheet == &sw_connection_sheet)
    self->look.n_slots = sw_spectrum_extent(result);
  sw_table_refresh_cells(self);

  g_autofree char *count = describe_rows(self, shown, all);
  gtk_label_set_text(self->count, all > 0 ? count : "");
  if (shown == 0)
    show_empty_page(self, all > 0);
  gtk_stack_set_visible_child_name(self->pages, shown > 0 ? "rows" : "empty");

  /* The open entry stays on its row when a new result reorders the table. */
  gint edited = self->edited_id
                    ? sw_listing_find(sw_row_model_get_listing(self->model), self->edited_id)
                    : SW_NONE;
  if (edited == SW_NONE)
    sw_table_cancel_edit(self);
  else
    self->edited_position = edited;
  sw_table_update_actions(self);
  sw_table_go_to_wanted_row(self);
}

/* GTK would hand the focus of the last row on to the map, where the next Delete means more. */
static void rows_changing_cb(SwTable *self) {
  if (sw_table_n_rows(self) == 0 && sw_typing_has_focus(self->overlay))
    gtk_widget_grab_focus(gtk_widget_get_mapped(self->add) ? self->add : self->search);
}

/* The links stay when the selection moves on, as it does when a row here is chosen. */
static gboolean follow_selected_links(SwTable *self) {
  SwSelection *selection = sw_session_get_selection(self->session);
  if (!gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(self->crossing)) ||
      sw_selection_count(selection, SW_KIND_LINK) == 0)
    return FALSE;
  g_strfreev(self->query.crossing);
  self->query.crossing = sw_selection_dup_ids(selection, SW_KIND_LINK);
  return TRUE;
}

static void update(GtkWidget *widget, SwSession *session, SwWatched changes) {
  SwTable *self = SW_TABLE(widget);
  SwSelection *selection = sw_session_get_selection(session);
  gboolean relist = (changes & (SW_WATCH_PLAN | SW_WATCH_RESULT)) != 0;
  if (changes & SW_WATCH_PLAN)
    sw_table_cancel_edit(self);
  if ((changes & SW_WATCH_SELECTION) && sw_row_model_follow_selection(self->model)) {
    relist |= follow_selected_links(self);
    if (sw_selection_count(selection, self->sheet->kind) == 1) {
      g_auto(GStrv) ids = sw_selection_dup_ids(selection, self->sheet->kind);
      g_free(self->wanted_id);
      self->wanted_id = g_strdup(ids[0]);
      self->wanted = SW_WANT_SHOWN;
    }
  }
  if (relist)
    sw_row_model_relist(self->model, &self->query);
  sw_table_go_to_wanted_row(self);
  sw_table_update_actions(self);
}

static void search_changed_cb(SwTable *self) {
  const char *text = gtk_editable_get_text(GTK_EDITABLE(self->search));
  if (g_str_equal(text, self->query.search ? self->query.search : ""))
    return;
  g_free(self->query.search);
  self->query.search = g_strdup(text);
  sw_row_model_relist(self->model, &self->query);
  if (sw_table_n_rows(self) > 0)
    sw_table_scroll_to(self, 0);
}

static void crossing_toggled_cb(SwTable *self) {
  g_clear_pointer(&self->query.crossing, g_strfreev);
  follow_selected_links(self);
  sw_row_model_relist(self->model, &self->query);
}

static void reveal_cb(SwTable *self, guint kind, const char *id) {
  if (kind == self->sheet->kind && sw_table_focused_row(self) == GTK_INVALID_LIST_POSITION)
    sw_table_want_row(self, id, SW_WANT_SHOWN);
}

static void close_add_bar(SwTable *self) {
  gtk_widget_grab_focus(self->add);
  gtk_stack_set_visible_child_name(self->bars, "tools");
}

static void opened_cb(SwTable *self) {
  sw_table_cancel_edit(self);
  sw_table_clear_search(self);
  g_clear_pointer(&self->query.crossing, g_strfreev);
  gtk_stack_set_visible_child_name(self->bars, "tools");
  if (sw_table_n_rows(self) > 0)
    sw_table_scroll_to(self, 0);
}

/* To the first selected row or the top one, and to the tools only if there is no row. */
static gboolean sw_table_grab_focus(GtkWidget *widget) {
  SwTable *self = SW_TABLE(widget);
  sw_watch_flush(self);
  guint selected = sw_row_model_next_selected(self->model, 0);
  sw_table_focus_row(self, selected == GTK_INVALID_LIST_POSITION ? 0 : selected);
  return sw_table_focused_row(self) != GTK_INVALID_LIST_POSITION;
}

static void sw_table_dispose(GObject *object) {
  SwTable *self = SW_TABLE(object);
  g_clear_pointer(&self->edited_id, g_free);
  g_clear_pointer(&self->menu, gtk_widget_unparent);
  if (self->view) {
    /* A view that goes away clears its sorter, which would list the rows again. */
    g_signal_handlers_disconnect_by_data(gtk_column_view_get_sorter(self->view), self);
    g_signal_handlers_disconnect_by_data(self->model, self);
    gtk_column_view_set_model(self->view, NULL);
  }
  gtk_widget_dispose_template(GTK_WIDGET(self), SW_TYPE_TABLE);
  G_OBJECT_CLASS(sw_table_parent_class)->dispose(object);
}

static void sw_table_finalize(GObject *object) {
  SwTable *self = SW_TABLE(object);
  sw_row_query_clear(&self->query);
  g_free(self->wanted_id);
  g_free(self->edited_text);
  g_hash_table_unref(self->cells);
  g_object_unref(self->actions);
  g_object_unref(self->model);
  G_OBJECT_CLASS(sw_table_parent_class)->finalize(object);
}

static void sw_table_class_init(SwTableClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = sw_table_dispose;
  G_OBJECT_CLASS(class)->finalize = sw_table_finalize;
  widget_class->grab_focus = sw_table_grab_focus;
  gtk_widget_class_set_template_from_resource(widget_class, SW_EDITORS_RESOURCE("sw-table.ui"));
  gtk_widget_class_bind_template_child(widget_class, SwTable, bars);
  gtk_widget_class_bind_template_child(widget_class, SwTable, pages);
  gtk_widget_class_bind_template_child(widget_class, SwTable, search);
  gtk_widget_class_bind_template_child(widget_class, SwTable, crossing);
  gtk_widget_class_bind_template_child(widget_class, SwTable, count);
  gtk_widget_class_bind_template_child(widget_class, SwTable, add);
  gtk_widget_class_bind_template_child(widget_class, SwTable, paste);
  gtk_widget_class_bind_template_child(widget_class, SwTable, empty_title);
  gtk_widget_class_bind_template_child(widget_class, SwTable, empty_text);
  gtk_widget_class_bind_template_child(widget_class, SwTable, empty_add);
  gtk_widget_class_bind_template_child(widget_class, SwTable, empty_solve);
  gtk_widget_class_bind_template_child(widget_class, SwTable, empty_traffic);
  gtk_widget_class_bind_template_child(widget_class, SwTable, overlay);
  gtk_widget_class_bind_template_child(widget_class, SwTable, view);
  gtk_widget_class_bind_template_child(widget_class, SwTable, entry);
  gtk_widget_class_bind_template_child(widget_class, SwTable, entry_error);
  gtk_widget_class_bind_template_callback(widget_class, search_changed_cb);
  gtk_widget_class_bind_template_callback(widget_class, crossing_toggled_cb);
}

static void sw_table_init(SwTable *self) {
  sw_editors_load_style();
  gtk_widget_init_template(GTK_WIDGET(self));
  self->cells = g_hash_table_new(NULL, NULL);
}

static void fit_bar_to_sheet(SwTable *self) {
  const Words *own = words_of(self);
  sw_widget_set_accessible_name(self->view, _(own->name));
  sw_widget_set_accessible_name(self->search, _(own->search));
  g_object_set(self->search, "placeholder-text", _(own->search), NULL);
  g_object_set(self->add, "visible", own->add != NULL, "label", own->add ? _(own->add) : "", NULL);
  g_object_set(self->empty_add, "visible", own->add != NULL, "label", own->add ? _(own->add) : "",
               NULL);
  gtk_widget_set_visible(self->paste, own->add != NULL);
  gtk_widget_set_visible(self->empty_solve, own->add == NULL);
  gtk_widget_set_visible(self->empty_traffic, self->sheet == &sw_demand_sheet);
  if (self->sheet == &sw_connection_sheet)
    g_object_set(self->crossing, "visible", TRUE, "action-name", "win.only-crossing", NULL);
  if (self->sheet == &sw_link_sheet || self->sheet == &sw_demand_sheet) {
    self->add_bar = sw_add_bar_new(self->session, self->sheet->kind);
    g_signal_connect_swapped(self->add_bar, "done", G_CALLBACK(close_add_bar), self);
    gtk_stack_add_child(self->bars, self->add_bar);
  }
}

static GtkWidget *table_new(SwSession *session, const SwEditSheet *sheet) {
  SwTable *self = g_object_new(SW_TYPE_TABLE, NULL);
  self->session = session;
  self->sheet = sheet;
  self->model = sw_row_model_new(session, sheet);
  fit_bar_to_sheet(self);
  sw_stack_hide_pages_behind(self->bars);
  sw_stack_hide_pages_behind(self->pages);
  sw_table_add_columns(self);
  sw_table_init_actions(self);
  sw_table_init_editing(self);
  sw_table_init_input(self);
  /* Before the view's own handler, which takes the rows away. */
  sw_connect_swapped(self->model, "items-changed", rows_changing_cb, self);
  gtk_column_view_set_model(self->view, GTK_SELECTION_MODEL(self->model));

  sw_connect_swapped(self->model, "relisted", relisted_cb, self);
  sw_connect_swapped(session, "reveal", reveal_cb, self);
  sw_connect_swapped(session, "opened", opened_cb, self);
  SwWatched of_result = sheet == &sw_node_sheet ? 0 : SW_WATCH_RESULT;
  sw_watch(self, session, SW_WATCH_PLAN | SW_WATCH_SELECTION | of_result, update);
  return GTK_WIDGET(self);
}

GtkWidget *sw_connections_table_new(SwSession *session) {
  return table_new(session, &sw_connection_sheet);
}

GtkWidget *sw_demands_table_new(SwSession *session) {
  return table_new(session, &sw_demand_sheet);
}

GtkWidget *sw_links_table_new(SwSession *session) {
  return table_new(session, &sw_link_sheet);
}

GtkWidget *sw_nodes_table_new(SwSession *session) {
  return table_new(session, &sw_node_sheet);
}
