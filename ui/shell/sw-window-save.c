/* Saving, and closing without losing work. */
#include "app/formats/sw-plan-file.h"
#include "ui/common/sw-chooser.h"
#include "ui/common/sw-dialogs.h"
#include "ui/common/sw-widgets.h"
#include "ui/shell/sw-paths.h"
#include "ui/shell/sw-preferences.h"
#include "ui/shell/sw-window-private.h"

#include <glib/gi18n.h>

static void save(SwWindow *self);
static void save_as(SwWindow *self);
static void write_to(SwWindow *self, const char *path, gboolean overwrite);

static void shut(SwWindow *self, gboolean keep_draft) {
  if (g_cancellable_is_cancelled(self->lifetime))
    return;
  g_cancellable_cancel(self->lifetime);
  sw_autosave_finish(self->autosave, keep_draft);
  sw_session_abandon_solve(self->session);
  gtk_window_destroy(GTK_WINDOW(self));
}

void sw_window_interrupt(SwWindow *self) {
  sw_window_commit_typing(GTK_WINDOW(self));
  shut(self, TRUE);
}

static void conflict_answered_cb(SwWindow *self, const char *response) {
  if (g_str_equal(response, "overwrite"))
    write_to(self, sw_storage_get_path(self->storage), TRUE);
  else if (g_str_equal(response, "save-as"))
    save_as(self);
  else
    self->close_when_saved = FALSE;
}

static void ask_about_conflict(SwWindow *self) {
  g_autofree char *name = g_filename_display_basename(sw_storage_get_path(self->storage));
  g_autofree char *body = g_strdup_printf(
      _("Another program or window has changed “%s” since it was opened here. Overwriting it "
        "loses those changes."),
      name);
  const SwAnswer answers[] = {{"cancel", _("_Cancel")},
                              {"overwrite", _("_Overwrite"), ADW_RESPONSE_DESTRUCTIVE},
                              {"save-as", _("Save _As…"), ADW_RESPONSE_SUGGESTED},
                              {NULL}};
  sw_connect_swapped(sw_dialog_ask(GTK_WINDOW(self), _("File Changed on Disk"), body, answers),
                     "response", conflict_answered_cb, self);
}

static void failure_answered_cb(SwWindow *self, const char *response) {
  if (g_str_equal(response, "save-as"))
    save_as(self);
}

static void report_failure(SwWindow *self, const GError *error) {
  self->close_when_saved = FALSE;
  g_autofree char *body = g_strdup_printf(
      _("%s\n\nNothing on the disk was changed, and your work is still in this window."),
      error->message);
  const SwAnswer answers[] = {
      {"close", _("_Close")}, {"save-as", _("Save _As…"), ADW_RESPONSE_SUGGESTED}, {NULL}};
  sw_connect_swapped(
      sw_dialog_ask(GTK_WINDOW(self), _("The Plan Could Not Be Saved"), body, answers), "response",
      failure_answered_cb, self);
}

static void after_saving(SwWindow *self, gboolean save_again) {
  const char *path = sw_storage_get_path(self->storage);
  g_autofree char *stem = sw_path_dup_stem(path);
  sw_session_set_file_stem(self->session, stem);
  sw_recent_add(path);
  if (save_again) {
    save(self);
  } else if (self->close_when_saved) {
    self->close_when_saved = FALSE;
    gtk_window_close(GTK_WINDOW(self));
  }
}

static void saved_cb(GObject *source, GAsyncResult *result, gpointer data) {
  g_autoptr(SwWindow) self = data;
  g_autoptr(GError) error = NULL;
  gboolean saved = sw_storage_save_finish(self->storage, result, &error);
  gboolean save_again = self->save_again;
  self->save_again = FALSE;
  g_application_release(g_application_get_default());
  if (g_cancellable_is_cancelled(self->lifetime))
    return;
  if (saved)
    after_saving(self, save_again);
  else if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_WRONG_ETAG))
    ask_about_conflict(self);
  else
    report_failure(self, error);
}

static void write_to(SwWindow *self, const char *path, gboolean overwrite) {
  g_application_hold(g_application_get_default());
  sw_storage_save_async(self->storage, path, overwrite, saved_cb, g_object_ref(self));
}

static void replace_answered_cb(GObject *dialog, const char *response, SwWindow *self) {
  if (g_str_equal(response, "replace"))
    write_to(self, g_object_get_data(dialog, "path"), TRUE);
  else
    self->close_when_saved = FALSE;
}

/* The chooser asked only about the name as it was typed. */
static void ask_to_replace(SwWindow *self, const char *path) {
  g_autofree char *name = g_filename_display_basename(path);
  g_autofree char *body = g_strdup_printf(_("A file named “%s” already exists."), name);
  const SwAnswer answers[] = {
      {"cancel", _("_Cancel")}, {"replace", _("_Replace"), ADW_RESPONSE_DESTRUCTIVE}, {NULL}};
  GtkWidget *dialog = sw_dialog_ask(GTK_WINDOW(self), _("Replace the File?"), body, answers);
  g_object_set_data_full(G_OBJECT(dialog), "path", g_strdup(path), g_free);
  g_signal_connect_object(dialog, "response", G_CALLBACK(replace_answered_cb), self, 0);
}

typedef struct {
  SwWindow *window;
  gboolean then_close;
} SaveAs;

static void file_chosen_cb(GFile *file, gpointer data) {
  const SaveAs *request = data;
  SwWindow *self = request->window;
  const char *typed = g_file_peek_path(file);
  if (!typed) {
    sw_dialog_inform(GTK_WINDOW(self), _("The Plan Could Not Be Saved"),
                     _("Choose a folder on this computer, or on a drive that is mounted."));
    return;
  }
  /* The ending also keeps a plan from taking the place of the file that it was imported from. */
  gboolean complete = g_str_has_suffix(typed, SW_PLAN_SUFFIX);
  g_autofree char *path = g_strconcat(typed, complete ? "" : SW_PLAN_SUFFIX, NULL);
  self->close_when_saved = request->then_close;
  if (!complete && g_file_test(path, G_FILE_TEST_EXISTS))
    ask_to_replace(self, path);
  else
    write_to(self, path, TRUE);
}

static void save_as(SwWindow *self) {
  SaveAs *request = g_new(SaveAs, 1);
  *request = (SaveAs){self, self->close_when_saved};
  self->close_when_saved = FALSE;
  const char *plan_name = sw_plan_name(sw_session_get_plan(self->session));
  const char *stem = sw_storage_get_path(self->storage) || !*plan_name
                         ? sw_session_get_file_stem(self->session)
                         : plan_name;
  g_autofree char *name = g_strdelimit(g_strconcat(stem, SW_PLAN_SUFFIX, NULL), "/\r\n", '-');
  const SwChooserFilter filters[] = {{_("Slotwise Plans"), "slotwise"}, {NULL}};
  sw_chooser_save(GTK_WINDOW(self), _("Save Plan"), name, filters, file_chosen_cb, request, g_free);
}

static void save(SwWindow *self) {
  const char *path = sw_storage_get_path(self->storage);
  if (sw_storage_is_saving(self->storage))
    self->save_again = TRUE;
  else if (path)
    write_to(self, path, FALSE);
  else
    save_as(self);
}

static void close_answered_cb(SwWindow *self, const char *response) {
  if (g_str_equal(response, "discard")) {
    shut(self, FALSE);
  } else if (g_str_equal(response, "save")) {
    self->close_when_saved = TRUE;
    save(self);
  }
}

static void ask_before_closing(SwWindow *self) {
  g_autofree char *title = sw_window_dup_plan_title(self);
  g_autofree char *body = g_strdup_printf(
      _("“%s” has changes that are not saved. If you discard them, they are lost for good."),
      title);
  const SwAnswer answers[] = {{"cancel", _("_Cancel")},
                              {"discard", _("_Discard"), ADW_RESPONSE_DESTRUCTIVE},
                              {"save", _("_Save"), ADW_RESPONSE_SUGGESTED},
                              {NULL}};
  GtkWidget *dialog = sw_dialog_ask(GTK_WINDOW(self), _("Save Changes?"), body, answers);
  sw_connect_swapped(dialog, "response", close_answered_cb, self);
  g_set_weak_pointer(&self->close_question, dialog);
}

static gboolean close_request_cb(SwWindow *self) {
  sw_window_commit_typing(GTK_WINDOW(self));
  if (sw_storage_is_saving(self->storage))
    self->close_when_saved = TRUE;
  else if (!sw_document_is_modified(self->document))
    shut(self, FALSE);
  else if (!self->close_question || !gtk_widget_get_visible(self->close_question))
    ask_before_closing(self);
  return GDK_EVENT_STOP;
}

static void save_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  sw_window_commit_typing(data);
  save(data);
}

static void save_as_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  sw_window_commit_typing(data);
  save_as(data);
}

static void close_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  gtk_window_close(data);
}

void sw_window_init_saving(SwWindow *self) {
  static const GActionEntry entries[] = {
      {"save", save_cb}, {"save-as", save_as_cb}, {"close", close_cb}};
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  g_signal_connect(self, "close-request", G_CALLBACK(close_request_cb), NULL);
}
