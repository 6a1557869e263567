/* Copying a table's rows, and pasting rows or a column of numbers into it. */
#include "ui/editors/sw-table-private.h"
#include "ui/editors/sw-watch.h"
#include "ui/import/sw-import.h"

#include <glib/gi18n.h>

void sw_table_copy(SwTable *self) {
  g_autoptr(GArray) positions = g_array_new(FALSE, FALSE, sizeof(guint));
  for (guint position = sw_row_model_next_selected(self->model, 0);
       position != GTK_INVALID_LIST_POSITION;
       position = sw_row_model_next_selected(self->model, position + 1))
    g_array_append_val(positions, position);
  if (positions->len == 0)
    return;
  g_autofree char *text = sw_listing_to_text(sw_row_model_get_listing(self->model),
                                             &g_array_index(positions, guint, 0), positions->len);
  gdk_clipboard_set_text(gtk_widget_get_clipboard(GTK_WIDGET(self)), text);
  g_autofree char *message =
      g_strdup_printf(ngettext("%u row copied", "%u rows copied", positions->len), positions->len);
  sw_session_tell(self->session, message, FALSE);
}

static gboolean cursor_takes_numbers(SwTable *self) {
  return self->cursor->type == SW_FIELD_NUMBER && sw_field_is_editable(self->cursor) &&
         sw_row_model_next_selected(self->model, 0) != GTK_INVALID_LIST_POSITION;
}

/* The selected rows for one value or for as many as they are; else the rows from the first of them
 * down, as far as there are any. */
static GStrv dup_ids_to_fill(SwTable *self, guint n_values) {
  g_auto(GStrv) selected = sw_row_model_dup_selected_ids(self->model);
  if (n_values == 1 || n_values == g_strv_length(selected))
    return g_steal_pointer(&selected);
  g_autoptr(GStrvBuilder) ids = g_strv_builder_new();
  guint top = sw_row_model_next_selected(self->model, 0);
  for (guint position = top; position < MIN(top + n_values, sw_table_n_rows(self)); position++)
    g_strv_builder_add(ids, sw_listing_id(sw_row_model_get_listing(self->model), position));
  return g_strv_builder_end(ids);
}

static gboolean write_column(SwTable *self, char **ids, char **values, GError **error) {
  guint n_values = g_strv_length(values);
  if (g_strv_length(ids) < n_values)
    return sw_refuse(error,
                     ngettext("There are too few rows from here down for %u value",
                              "There are too few rows from here down for %u values", n_values),
                     n_values);
  g_autoptr(SwTarget) target = sw_target_new(self->sheet->kind, (const char *const *)ids);
  g_autofree char *notice = NULL; /* No number removes a path. */
  return sw_target_write_each(target, self->cursor, (const char *const *)values,
                              sw_session_get_document(self->session), &notice, error);
}

static void paste_column(SwTable *self, char **values) {
  g_auto(GStrv) ids = dup_ids_to_fill(self, g_strv_length(values));
  g_autoptr(GError) error = NULL;
  if (!write_column(self, ids, values, &error))
    sw_session_tell(self->session, error->message, FALSE);
}

static void clipboard_read_cb(GObject *clipboard, GAsyncResult *outcome, gpointer table) {
  g_autoptr(GtkWidget) widget = table;
  g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), outcome, NULL);
  SwTable *self = table;
  if (!gtk_widget_get_mapped(widget))
    return;
  sw_watch_flush(self);
  g_auto(GStrv) values = text && cursor_takes_numbers(self) ? sw_split_number_column(text) : NULL;
  if (values)
    paste_column(self, values);
  else
    sw_import_paste_rows(widget, self->session, self->sheet->kind);
}

void sw_table_paste(SwTable *self) {
  guint focused = sw_table_focused_row(self);
  if (focused != GTK_INVALID_LIST_POSITION &&
      sw_row_model_next_selected(self->model, 0) == GTK_INVALID_LIST_POSITION)
    gtk_selection_model_select_item(GTK_SELECTION_MODEL(self->model), focused, TRUE);
  if (cursor_takes_numbers(self))
    gdk_clipboard_read_text_async(gtk_widget_get_clipboard(GTK_WIDGET(self)), NULL,
                                  clipboard_read_cb, g_object_ref(self));
  else
    sw_import_paste_rows(GTK_WIDGET(self), self->session, self->sheet->kind);
}
