/* Brings files and pasted rows to the import dialog, and its outcome to the plan. */
#include "ui/import/sw-import.h"

#include "ui/common/sw-chooser.h"
#include "ui/common/sw-dialogs.h"
#include "ui/import/sw-import-dialog.h"

#include <glib/gi18n.h>

/* From the user's gesture to the end of the dialog. It belongs to the task that carries it. */
typedef struct {
  GWeakRef window;
  SwSession *session; /* NULL when opening */
  GFile *file;        /* or */
  GBytes *pasted;
  SwPurpose purpose;
  SwKind expected;
  SwInput input;
  SwProject *project; /* of a plan file that is being opened */
  SwAccount *account; /* and what there is to say of it */
  gboolean imported;
} Request;

static void free_request(gpointer data) {
  Request *request = data;
  g_weak_ref_clear(&request->window);
  g_clear_object(&request->session);
  g_clear_object(&request->file);
  g_clear_pointer(&request->pasted, g_bytes_unref);
  g_clear_pointer(&request->project, sw_project_unref);
  g_clear_pointer(&request->account, sw_account_free);
  sw_input_clear(&request->input);
  g_free(request);
}

static GTask *request_new(GtkWindow *window, SwPurpose purpose, SwKind expected,
                          GCancellable *cancellable, GAsyncReadyCallback callback, gpointer data) {
  Request *request = g_new0(Request, 1);
  g_weak_ref_init(&request->window, window);
  request->purpose = purpose;
  request->expected = expected;
  GTask *task = g_task_new(NULL, cancellable, callback, data);
  g_task_set_task_data(task, request, free_request);
  return task;
}

static void decline(GTask *task) {
  g_task_return_new_error(task, G_IO_ERROR, G_IO_ERROR_CANCELLED, "declined");
}

static void commit(const Request *request, const SwPlan *plan, const SwAccount *account) {
  g_autofree char *counts = sw_account_additions(account);
  g_autofree char *text = g_strdup_printf(_("Imported: %s"), counts);
  if (sw_session_commit(request->session, plan, request->pasted ? _("Paste Rows") : _("Import")))
    sw_session_tell(request->session, text, TRUE);
}

static void dialog_done_cb(const SwPlan *plan, const SwAccount *account, gpointer data) {
  g_autoptr(GTask) task = data;
  Request *request = g_task_get_task_data(task);
  if (!plan) {
    decline(task);
    return;
  }
  request->imported = TRUE;
  if (request->session)
    commit(request, plan, account);
  else
    request->project = sw_project_new(plan);
  g_task_return_boolean(task, TRUE);
}

static void read_source(GTask *reading, gpointer unused, gpointer data, GCancellable *cancellable) {
  Request *request = data;
  GError *error = NULL;
  g_autoptr(SwSource) source =
      request->file ? sw_source_load(request->file, cancellable, &error)
                    : sw_source_new(_("Pasted Rows"), request->pasted, cancellable, &error);
  request->account = sw_account_new();
  if (source && source->reader == &sw_plan_reader && request->purpose == SW_PURPOSE_OPEN)
    request->project = sw_source_open_plan(source, request->account, &error);
  else if (source)
    request->input = sw_input_new(source, request->expected);
  request->input.demands_only = request->file && request->expected == SW_KIND_DEMAND;
  if (error)
    g_task_return_error(reading, error);
  else
    g_task_return_boolean(reading, TRUE);
}

static void return_plan_file(GTask *task, GtkWindow *window) {
  const GArray *notes = ((Request *)g_task_get_task_data(task))->account->notes;
  g_autoptr(GString) text = g_string_new(NULL);
  for (guint i = 0; i < notes->len; i++)
    g_string_append_printf(text, "%s%s", i > 0 ? "\n\n" : "", g_array_index(notes, SwNote, i).text);
  if (notes->len > 0)
    sw_dialog_inform(window, _("About This File"), text->str);
  g_task_return_boolean(task, TRUE);
}

static void source_read_cb(GObject *source, GAsyncResult *result, gpointer data) {
  g_autoptr(GTask) task = data;
  Request *request = g_task_get_task_data(task);
  g_autoptr(GtkWindow) window = g_weak_ref_get(&request->window);
  GError *error = NULL;
  if (!window || !gtk_widget_get_visible(GTK_WIDGET(window)))
    decline(task);
  else if (!g_task_propagate_boolean(G_TASK(result), &error))
    g_task_return_error(task, error);
  else if (request->project)
    return_plan_file(task, window);
  else
    sw_import_dialog_present(window, &request->input, request->purpose,
                             request->session ? sw_session_get_plan(request->session) : NULL,
                             dialog_done_cb, g_steal_pointer(&task));
}

/* Takes the task. */
static void start(GTask *task) {
  g_autoptr(GTask) reading = g_task_new(NULL, g_task_get_cancellable(task), source_read_cb, task);
  g_task_set_task_data(reading, g_task_get_task_data(task), NULL);
  g_task_run_in_thread(reading, read_source);
}

void sw_import_open_async(GtkWindow *parent, GFile *file, GCancellable *cancellable,
                          GAsyncReadyCallback callback, gpointer user_data) {
  GTask *task = request_new(parent, SW_PURPOSE_OPEN, SW_N_KINDS, cancellable, callback, user_data);
  ((Request *)g_task_get_task_data(task))->file = g_object_ref(file);
  start(task);
}

SwProject *sw_import_open_finish(GAsyncResult *result, gboolean *imported, GError **error) {
  Request *request = g_task_get_task_data(G_TASK(result));
  if (imported)
    *imported = request->imported;
  return g_task_propagate_boolean(G_TASK(result), error) ? g_steal_pointer(&request->project)
                                                         : NULL;
}

static void added_cb(GObject *source, GAsyncResult *result, gpointer unused) {
  const Request *request = g_task_get_task_data(G_TASK(result));
  g_autoptr(GError) error = NULL;
  if (!g_task_propagate_boolean(G_TASK(result), &error) &&
      !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    sw_session_fail(request->session, _("Nothing Was Imported"), error);
}

static GTask *addition_new(GtkWindow *window, SwSession *session, SwPurpose purpose, SwKind kind) {
  GTask *task = request_new(window, purpose, kind, NULL, added_cb, NULL);
  ((Request *)g_task_get_task_data(task))->session = g_object_ref(session);
  return task;
}

static void clipboard_read_cb(GObject *clipboard, GAsyncResult *result, gpointer data) {
  g_autoptr(GTask) task = data;
  Request *request = g_task_get_task_data(task);
  g_autofree char *text = gdk_clipboard_read_text_finish(GDK_CLIPBOARD(clipboard), result, NULL);
  if (!text || !strpbrk(text, "\t,; \n") || !text[strspn(text, " \t\r\n")]) {
    sw_session_tell(request->session, _("Copy rows of nodes, links or demands first"), FALSE);
    decline(task);
    return;
  }
  request->pasted = g_bytes_new(text, strlen(text));
  start(g_steal_pointer(&task));
}

void sw_import_paste_rows(GtkWidget *widget, SwSession *session, SwKind kind) {
  /* Where the network is drawn already, bare rows are most likely its traffic. */
  if (kind == SW_N_KINDS && sw_plan_count(sw_session_get_plan(session), SW_KIND_LINK) > 0)
    kind = SW_KIND_DEMAND;
  GTask *task =
      addition_new(GTK_WINDOW(gtk_widget_get_root(widget)), session, SW_PURPOSE_ADD, kind);
  gdk_clipboard_read_text_async(gtk_widget_get_clipboard(widget), NULL, clipboard_read_cb, task);
}

/* The window owns its actions, and outlives its file choosers' answers. */
typedef struct {
  GtkWindow *window;
  SwSession *session;
} Owner;

static void import_file(const Owner *owner, GFile *file, SwPurpose purpose, SwKind kind) {
  GTask *task = addition_new(owner->window, owner->session, purpose, kind);
  ((Request *)g_task_get_task_data(task))->file = g_object_ref(file);
  start(task);
}

static void network_chosen_cb(GFile *file, gpointer owner) {
  import_file(owner, file, SW_PURPOSE_IMPORT, SW_N_KINDS);
}

static void demands_chosen_cb(GFile *file, gpointer owner) {
  import_file(owner, file, SW_PURPOSE_ADD, SW_KIND_DEMAND);
}

static void choose(Owner *owner, const char *title, SwChosenFunc chosen) {
  const SwChooserFilter filters[] = {
      {_("Networks and Tables"), "slotwise txt xml gml graphml json n2p csv tsv xlsx xls"},
      {_("All Files"), NULL},
      {NULL}};
  sw_chooser_open(owner->window, title, filters, chosen, owner, NULL);
}

static void import_cb(GSimpleAction *action, GVariant *parameter, gpointer owner) {
  choose(owner, _("Import a File"), network_chosen_cb);
}

static void import_demands_cb(GSimpleAction *action, GVariant *parameter, gpointer owner) {
  choose(owner, _("Import Demands"), demands_chosen_cb);
}

static void paste_rows_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  const Owner *owner = data;
  sw_import_paste_rows(GTK_WIDGET(owner->window), owner->session, SW_N_KINDS);
}

void sw_import_add_actions(GtkApplicationWindow *window, SwSession *session) {
  static const GActionEntry actions[] = {
      {"import", import_cb}, {"import-demands", import_demands_cb}, {"paste-rows", paste_rows_cb}};
  Owner *owner = g_new(Owner, 1);
  *owner = (Owner){GTK_WINDOW(window), session};
  g_object_set_data_full(G_OBJECT(window), "sw-import-owner", owner, g_free);
  g_action_map_add_action_entries(G_ACTION_MAP(window), actions, G_N_ELEMENTS(actions), owner);
}
