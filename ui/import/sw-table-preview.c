/* The preview in which columns are assigned. */
#include "ui/import/sw-table-preview.h"

#include "app/formats/exchange/intake/sw-csv-writer.h"
#include "app/model/sw-suggest.h"
#include "ui/common/sw-widgets.h"

#include <glib/gi18n.h>

#define ROWS_SHOWN 5
#define COLUMNS_SHOWN 32
#define CELL_CHARS 16

struct _SwTablePreview {
  GtkBox parent_instance;
  AdwComboRow *table_row, *kind_row;
  GtkSwitch *header_switch;
  GtkScrolledWindow *scroller;
  GtkLabel *extent_label;

  GArray *tables;
  GPtrArray *choosers; /* of each column shown */
  GtkGrid *grid;
  const SwSheet *faulty_sheet; /* or NULL */
  guint faulty_row;
  gboolean updating;
};

G_DEFINE_FINAL_TYPE(SwTablePreview, sw_table_preview, GTK_TYPE_BOX)

static guint changed_signal;

static SwTable *current(SwTablePreview *self) {
  return &g_array_index(self->tables, SwTable, adw_combo_row_get_selected(self->table_row));
}

static gboolean is_offered(const SwTable *table, SwMeaning meaning) {
  return meaning == SW_MEANS_NOTHING || sw_table_takes(table->kind, meaning);
}

static void sync_choosers(SwTablePreview *self) {
  const SwTable *table = current(self);
  self->updating = TRUE;
  for (guint i = 0; i < self->choosers->len; i++) {
    guint position = 0;
    for (SwMeaning meaning = 0; meaning < sw_table_meaning_at(table, table->left + i); meaning++)
      position += is_offered(table, meaning);
    gtk_drop_down_set_selected(self->choosers->pdata[i], position);
  }
  self->updating = FALSE;
}

static void meaning_chosen_cb(SwTablePreview *self, GParamSpec *unused, GtkDropDown *chooser) {
  guint index;
  if (self->updating || !g_ptr_array_find(self->choosers, chooser, &index))
    return;
  SwTable *table = current(self);
  guint position = gtk_drop_down_get_selected(chooser);
  for (SwMeaning meaning = 0; meaning < SW_N_MEANINGS; meaning++)
    if (is_offered(table, meaning) && position-- == 0)
      sw_table_assign(table, table->left + index, meaning);
  sync_choosers(self);
  g_signal_emit(self, changed_signal, 0);
}

static GtkWidget *chooser_new(SwTablePreview *self, const SwTable *table, guint column) {
  GtkStringList *titles = gtk_string_list_new(NULL);
  for (SwMeaning meaning = 0; meaning < SW_N_MEANINGS; meaning++)
    if (is_offered(table, meaning))
      gtk_string_list_append(titles, sw_meaning_title(meaning));
  GtkWidget *chooser = gtk_drop_down_new(G_LIST_MODEL(titles), NULL);
  g_autofree char *name = g_strdup_printf(_("Column %u"), column + 1);
  sw_widget_set_accessible_name(chooser, name);
  sw_widget_set_accessible_name(gtk_widget_get_first_child(chooser), name);
  sw_connect_swapped(chooser, "notify::selected", meaning_chosen_cb, self);
  g_ptr_array_add(self->choosers, chooser);
  return chooser;
}

static GtkWidget *cell_new(const char *text, const char *css_class) {
  g_autofree char *shown = sw_excerpt(sw_csv_unguard(text));
  GtkWidget *label =
      g_object_new(GTK_TYPE_LABEL, "label", shown, "xalign", 0.0, "hexpand", TRUE, "ellipsize",
                   PANGO_ELLIPSIZE_END, "max-width-chars", CELL_CHARS, "width-chars",
                   (int)MIN(g_utf8_strlen(shown, -1), CELL_CHARS), NULL);
  gtk_widget_add_css_class(label, css_class);
  return label;
}

static guint count_columns(const SwTable *table) {
  return MIN(table->right - table->left, COLUMNS_SHOWN);
}

static void add_row(GtkGrid *grid, const SwTable *table, guint row, int line,
                    const char *css_class) {
  g_autofree char *number = g_strdup_printf("%u", sw_sheet_row(table->sheet, row)->number);
  GtkWidget *margin = cell_new(number, "dim-label");
  gtk_widget_set_hexpand(margin, FALSE);
  gtk_grid_attach(grid, margin, 0, line, 1, 1);
  for (guint i = 0; i < count_columns(table); i++)
    gtk_grid_attach(grid, cell_new(sw_sheet_cell(table->sheet, row, table->left + i), css_class),
                    (int)i + 1, line, 1, 1);
}

static gboolean holds_fault(const SwTablePreview *self, const SwTable *table) {
  return table->sheet == self->faulty_sheet && self->faulty_row >= table->first &&
         self->faulty_row < table->end;
}

/* A faulty row further down takes the last line. The choosers stay, and so does the focus. */
static void show_rows(SwTablePreview *self) {
  const SwTable *table = current(self);
  gboolean faulty = holds_fault(self, table);
  for (int line = ROWS_SHOWN + 1; line > 0; line--)
    gtk_grid_remove_row(self->grid, line);
  if (table->header != SW_NONE)
    add_row(self->grid, table, table->header, 1, "heading");
  for (guint i = 0; i < MIN(table->end - table->first, ROWS_SHOWN); i++) {
    guint row = table->first + i;
    if (faulty && i == ROWS_SHOWN - 1)
      row = MAX(row, self->faulty_row);
    add_row(self->grid, table, row, (int)i + 2,
            faulty && row == self->faulty_row ? "error" : "numeric");
  }
}

static void show_grid(SwTablePreview *self) {
  const SwTable *table = current(self);
  GtkGrid *grid = g_object_new(GTK_TYPE_GRID, "column-spacing", 6, "row-spacing", 4, NULL);
  guint n_rows = table->end - table->first;
  g_ptr_array_set_size(self->choosers, 0);
  for (guint i = 0; i < count_columns(table) && table->kind <= SW_TABLE_DEMANDS; i++)
    gtk_grid_attach(grid, chooser_new(self, table, table->left + i), (int)i + 1, 0, 1, 1);
  self->grid = grid;
  show_rows(self);
  gtk_widget_add_css_class(GTK_WIDGET(grid), "import-grid");
  gtk_scrolled_window_set_child(self->scroller, GTK_WIDGET(grid));
  sync_choosers(self);

  guint more = n_rows - MIN(n_rows, ROWS_SHOWN);
  g_autofree char *extent = g_strdup_printf(ngettext("%u more row", "%u more rows", more), more);
  gtk_label_set_text(self->extent_label, extent);
  gtk_widget_set_visible(GTK_WIDGET(self->extent_label), more > 0);
}

static void show_table(SwTablePreview *self) {
  if (self->updating)
    return;
  const SwTable *table = current(self);
  self->updating = TRUE;
  adw_combo_row_set_selected(self->kind_row, MIN(table->kind, SW_TABLE_UNUSED));
  gtk_switch_set_active(self->header_switch, table->header != SW_NONE);
  self->updating = FALSE;
  show_grid(self);
}

static void layout_chosen_cb(SwTablePreview *self) {
  if (self->updating)
    return;
  current(self)->kind = (SwTableKind)adw_combo_row_get_selected(self->kind_row);
  sw_table_set_header(current(self), gtk_switch_get_active(self->header_switch));
  show_grid(self);
  g_signal_emit(self, changed_signal, 0);
}

static char *table_title(const SwTable *table) {
  const SwSheet *sheet = table->sheet;
  guint first = sw_sheet_row(sheet, table->top)->number;
  guint last = sw_sheet_row(sheet, table->end - 1)->number;
  if (!sheet->name)
    return g_strdup_printf(_("Rows %u to %u"), first, last);
  if (table->top == 0 && table->bottom == sheet->rows->len)
    return g_strdup(sheet->name);
  return g_strdup_printf(_("%s, rows %u to %u"), sheet->name, first, last);
}

void sw_table_preview_set_tables(SwTablePreview *self, GArray *tables) {
  g_autoptr(GtkStringList) titles = gtk_string_list_new(NULL);
  guint shown = G_MAXUINT;
  for (guint i = 0; i < tables->len; i++) {
    const SwTable *table = &g_array_index(tables, SwTable, i);
    gtk_string_list_take(titles, table_title(table));
    if (table->kind < SW_TABLE_UNUSED)
      shown = MIN(shown, i);
  }
  self->tables = g_array_ref(tables);
  self->updating = TRUE;
  adw_combo_row_set_model(self->table_row, G_LIST_MODEL(titles));
  adw_combo_row_set_selected(self->table_row, shown < tables->len ? shown : 0);
  self->updating = FALSE;
  gtk_widget_set_visible(GTK_WIDGET(self->table_row), tables->len > 1);
  show_table(self);
}

/* The index of the table's row that `place` names, in the words of the importer; or SW_NONE. */
static gint find_row(const SwTable *table, const char *place) {
  const SwSheet *sheet = table->sheet;
  const char *end = strstr(place, ": ");
  if (!end)
    return SW_NONE;
  const char *digits = end;
  while (digits > place && g_ascii_isdigit(digits[-1]))
    digits--;
  guint number = (guint)g_ascii_strtoull(digits, NULL, 10);
  g_autofree char *within =
      sheet->name ? g_strdup_printf(_("%s, sheet “%s”"), "", sheet->name) : g_strdup("");
  g_autofree char *expected = g_strdup_printf(_("%s, row %u"), within, number);
  if (!g_str_has_prefix(place, expected))
    return SW_NONE;
  for (guint row = table->first; row < table->end; row++)
    if (sw_sheet_row(sheet, row)->number == number)
      return (gint)row;
  return SW_NONE;
}

void sw_table_preview_show_fault(SwTablePreview *self, const char *place, gboolean turn) {
  if (!self->tables)
    return;
  self->faulty_sheet = NULL;
  for (guint i = 0; place && !self->faulty_sheet && i < self->tables->len; i++) {
    const SwTable *table = &g_array_index(self->tables, SwTable, i);
    gint row = find_row(table, place);
    if (row == SW_NONE)
      continue;
    self->faulty_sheet = table->sheet;
    self->faulty_row = row;
    if (turn)
      adw_combo_row_set_selected(self->table_row, i);
  }
  show_rows(self);
}

static void sw_table_preview_dispose(GObject *object) {
  SW_TABLE_PREVIEW(object)->updating = TRUE;
  gtk_widget_dispose_template(GTK_WIDGET(object), SW_TYPE_TABLE_PREVIEW);
  G_OBJECT_CLASS(sw_table_preview_parent_class)->dispose(object);
}

static void sw_table_preview_finalize(GObject *object) {
  SwTablePreview *self = SW_TABLE_PREVIEW(object);
  g_clear_pointer(&self->tables, g_array_unref);
  g_ptr_array_unref(self->choosers);
  G_OBJECT_CLASS(sw_table_preview_parent_class)->finalize(object);
}

static void sw_table_preview_class_init(SwTablePreviewClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = sw_table_preview_dispose;
  G_OBJECT_CLASS(class)->finalize = sw_table_preview_finalize;
  changed_signal = g_signal_new("changed", SW_TYPE_TABLE_PREVIEW, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                NULL, G_TYPE_NONE, 0);
  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/slotwise/Slotwise/import/sw-table-preview.ui");
  gtk_widget_class_bind_template_child(widget_class, SwTablePreview, table_row);
  gtk_widget_class_bind_template_child(widget_class, SwTablePreview, kind_row);
  gtk_widget_class_bind_template_child(widget_class, SwTablePreview, header_switch);
  gtk_widget_class_bind_template_child(widget_class, SwTablePreview, scroller);
  gtk_widget_class_bind_template_child(widget_class, SwTablePreview, extent_label);
  gtk_widget_class_bind_template_callback(widget_class, show_table);
  gtk_widget_class_bind_template_callback(widget_class, layout_chosen_cb);
}

static void sw_table_preview_init(SwTablePreview *self) {
  self->updating = TRUE;
  self->choosers = g_ptr_array_new();
  gtk_widget_init_template(GTK_WIDGET(self));
}
