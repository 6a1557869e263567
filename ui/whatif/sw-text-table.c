/* A read-only table of plain text. */
#include "ui/whatif/sw-text-table.h"

#include "solver/slotwise.h"
#include "ui/common/sw-widgets.h"

struct _SwTextTable {
  AdwBin parent_instance;

  GtkColumnView *view;
  GtkStringList *rows; /* all empty: only their number counts */
  GtkSingleSelection *selection;
  GHashTable *bound; /* each GtkListItem in use, to its column */
  SwCellFunc cell;
  gpointer data;
  guint n_rows;
  gboolean quiet; /* the selection is being set by the program */
};

G_DEFINE_FINAL_TYPE(SwTextTable, sw_text_table, ADW_TYPE_BIN)

static void fill_cell(gpointer item, gpointer column, gpointer data) {
  SwTextTable *self = data;
  guint row = gtk_list_item_get_position(item);
  if (row >= self->n_rows)
    return;
  GtkWidget *label = gtk_list_item_get_child(item);
  const char *classes[] = {"numeric", NULL, NULL};
  g_autofree char *text = self->cell(self->data, row, GPOINTER_TO_UINT(column), &classes[1]);
  sw_label_set_in_order(label, text);
  gtk_widget_set_css_classes(label, classes);
  if (gtk_label_get_ellipsize(GTK_LABEL(label)) != PANGO_ELLIPSIZE_NONE)
    gtk_widget_set_tooltip_text(label, gtk_label_get_text(GTK_LABEL(label)));
}

static void setup_cb(GtkListItemFactory *factory, GtkListItem *item, gpointer kind) {
  GtkLabel *label = GTK_LABEL(gtk_label_new(NULL));
  gtk_label_set_xalign(label, GPOINTER_TO_UINT(kind) == SW_TEXT_COLUMN_FIGURE ? 1 : 0);
  gtk_label_set_single_line_mode(label, TRUE);
  if (GPOINTER_TO_UINT(kind) == SW_TEXT_COLUMN_WIDE) {
    gtk_label_set_ellipsize(label, PANGO_ELLIPSIZE_END);
    gtk_label_set_width_chars(label, 14);
    gtk_label_set_max_width_chars(label, 14);
  }
  gtk_list_item_set_child(item, GTK_WIDGET(label));
}

static void bind_cb(GtkListItemFactory *factory, GtkListItem *item, SwTextTable *self) {
  gpointer column = g_object_get_data(G_OBJECT(factory), "column");
  g_hash_table_insert(self->bound, g_object_ref(item), column);
  fill_cell(item, column, self);
}

static void unbind_cb(GtkListItemFactory *factory, GtkListItem *item, SwTextTable *self) {
  g_hash_table_remove(self->bound, item);
}

/* GTK has no setting for it. A heading is a box that holds a label. */
static void align_last_heading_to_end(SwTextTable *self) {
  GtkWidget *header = gtk_widget_get_first_child(GTK_WIDGET(self->view));
  GtkWidget *heading = gtk_widget_get_last_child(header);
  if (heading && gtk_widget_get_first_child(heading))
    gtk_widget_set_halign(gtk_widget_get_first_child(heading), GTK_ALIGN_END);
}

void sw_text_table_add_column(SwTextTable *self, const char *heading, SwTextColumn kind) {
  guint index = g_list_model_get_n_items(gtk_column_view_get_columns(self->view));
  GtkListItemFactory *factory = gtk_signal_list_item_factory_new();
  g_object_set_data(G_OBJECT(factory), "column", GUINT_TO_POINTER(index));
  g_signal_connect(factory, "setup", G_CALLBACK(setup_cb), GUINT_TO_POINTER(kind));
  g_signal_connect_object(factory, "bind", G_CALLBACK(bind_cb), self, 0);
  g_signal_connect_object(factory, "unbind", G_CALLBACK(unbind_cb), self, 0);
  g_autoptr(GtkColumnViewColumn) column = gtk_column_view_column_new(heading, factory);
  gtk_column_view_column_set_expand(column, kind == SW_TEXT_COLUMN_WIDE);
  gtk_column_view_append_column(self->view, column);
  if (kind == SW_TEXT_COLUMN_FIGURE)
    align_last_heading_to_end(self);
}

void sw_text_table_set_up(SwTextTable *self, const char *name, SwCellFunc cell, gpointer data) {
  sw_widget_set_accessible_name(self->view, name);
  self->cell = cell;
  self->data = data;
}

void sw_text_table_refresh(SwTextTable *self, guint n_rows) {
  guint n_kept = MIN(n_rows, self->n_rows), n_removed = self->n_rows - n_kept;
  g_autofree const char **added = g_new0(const char *, n_rows - n_kept + 1);
  for (guint i = 0; i < n_rows - n_kept; i++)
    added[i] = "";
  self->n_rows = n_rows;
  self->quiet = TRUE;
  gtk_string_list_splice(self->rows, n_kept, n_removed, added);
  self->quiet = FALSE;
  g_hash_table_foreach(self->bound, fill_cell, self);
}

gint sw_text_table_get_selected(SwTextTable *self) {
  guint row = gtk_single_selection_get_selected(self->selection);
  return row < self->n_rows ? (gint)row : SW_NONE;
}

void sw_text_table_select(SwTextTable *self, gint row) {
  self->quiet = TRUE;
  gtk_single_selection_set_selected(self->selection,
                                    row == SW_NONE ? GTK_INVALID_LIST_POSITION : (guint)row);
  self->quiet = FALSE;
}

static void selected_cb(SwTextTable *self) {
  if (!self->quiet)
    g_signal_emit_by_name(self, "selected");
}

static void activate_cb(SwTextTable *self, guint row) {
  g_signal_emit_by_name(self, "activated", row);
}

static void sw_text_table_dispose(GObject *object) {
  SW_TEXT_TABLE(object)->n_rows = 0;
  SW_TEXT_TABLE(object)->quiet = TRUE;
  G_OBJECT_CLASS(sw_text_table_parent_class)->dispose(object);
}

static void sw_text_table_finalize(GObject *object) {
  g_hash_table_unref(SW_TEXT_TABLE(object)->bound);
  G_OBJECT_CLASS(sw_text_table_parent_class)->finalize(object);
}

static void sw_text_table_class_init(SwTextTableClass *class) {
  GType type = G_TYPE_FROM_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = sw_text_table_dispose;
  G_OBJECT_CLASS(class)->finalize = sw_text_table_finalize;
  g_signal_new("selected", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new("activated", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 1,
               G_TYPE_UINT);
}

static void sw_text_table_init(SwTextTable *self) {
  self->bound = g_hash_table_new_full(NULL, NULL, g_object_unref, NULL);
  self->rows = gtk_string_list_new(NULL);
  self->selection = gtk_single_selection_new(G_LIST_MODEL(self->rows));
  gtk_single_selection_set_autoselect(self->selection, FALSE);
  gtk_single_selection_set_can_unselect(self->selection, TRUE);
  self->view = GTK_COLUMN_VIEW(gtk_column_view_new(GTK_SELECTION_MODEL(self->selection)));
  gtk_column_view_set_reorderable(self->view, FALSE);
  gtk_widget_add_css_class(GTK_WIDGET(self->view), "data-table");
  gtk_widget_add_css_class(GTK_WIDGET(self), "text-table");
  sw_connect_swapped(self->selection, "notify::selected", selected_cb, self);
  sw_connect_swapped(self->view, "activate", activate_cb, self);
  adw_bin_set_child(ADW_BIN(self), g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", self->view,
                                                "hexpand", TRUE, "vexpand", TRUE, NULL));
}
