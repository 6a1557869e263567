/* File choosers that clean up after themselves. */
#include "ui/common/sw-chooser.h"

#include <glib/gi18n.h>

/* Kept on each window, and on the application for windows that have none yet. */
#define FOLDER_KEY "sw-chooser-folder"
/* Kept on the parent, which so takes an unanswered chooser with it. */
#define REQUEST_KEY "sw-chooser-request"

typedef struct {
  GtkWindow *parent;
  GtkFileChooserNative *dialog;
  SwChosenFunc chosen;
  gpointer user_data;
  GDestroyNotify destroy;
} Request;

static void request_free(Request *request) {
  g_signal_handlers_disconnect_by_data(request->dialog, request);
  gtk_native_dialog_destroy(GTK_NATIVE_DIALOG(request->dialog));
  g_object_unref(request->dialog);
  if (request->destroy)
    request->destroy(request->user_data);
  g_free(request);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Request, request_free)

void sw_chooser_start_beside(GtkWindow *parent, GFile *file) {
  GApplication *application = g_application_get_default();
  g_object_set_data_full(G_OBJECT(parent), FOLDER_KEY, g_file_get_parent(file), g_object_unref);
  if (application)
    g_object_set_data_full(G_OBJECT(application), FOLDER_KEY, g_file_get_parent(file),
                           g_object_unref);
}

static GFile *start_folder(GtkWindow *parent) {
  GApplication *application = g_application_get_default();
  GFile *folder = g_object_get_data(G_OBJECT(parent), FOLDER_KEY);
  return folder || !application ? folder : g_object_get_data(G_OBJECT(application), FOLDER_KEY);
}

static void response_cb(GtkNativeDialog *dialog, int response, Request *pending) {
  g_autoptr(Request) request = g_object_steal_data(G_OBJECT(pending->parent), REQUEST_KEY);
  if (response != GTK_RESPONSE_ACCEPT || !gtk_widget_get_visible(GTK_WIDGET(request->parent)))
    return;
  g_autoptr(GFile) file = gtk_file_chooser_get_file(GTK_FILE_CHOOSER(dialog));
  if (!file)
    return;
  sw_chooser_start_beside(request->parent, file);
  request->chosen(file, request->user_data);
}

static void add_filter(GtkFileChooser *chooser, const SwChooserFilter *wanted) {
  g_autoptr(GtkFileFilter) filter = gtk_file_filter_new();
  gtk_file_filter_set_name(filter, wanted->name);
  if (wanted->suffixes) {
    g_auto(GStrv) suffixes = g_strsplit(wanted->suffixes, " ", -1);
    for (char **suffix = suffixes; *suffix; suffix++)
      gtk_file_filter_add_suffix(filter, *suffix);
  } else {
    gtk_file_filter_add_pattern(filter, "*");
  }
  gtk_file_chooser_add_filter(chooser, filter);
}

/* Saves if there is a `name`. */
static void show(const Request *wanted, const char *title, const char *name,
                 const SwChooserFilter *filters) {
  Request *request = g_memdup2(wanted, sizeof *wanted);
  request->dialog = gtk_file_chooser_native_new(
      title, request->parent, name ? GTK_FILE_CHOOSER_ACTION_SAVE : GTK_FILE_CHOOSER_ACTION_OPEN,
      name ? _("_Save") : _("_Open"), _("_Cancel"));
  g_object_set_data_full(G_OBJECT(request->parent), REQUEST_KEY, request,
                         (GDestroyNotify)request_free);

  GtkFileChooser *chooser = GTK_FILE_CHOOSER(request->dialog);
  for (const SwChooserFilter *filter = filters; filter && filter->name; filter++)
    add_filter(chooser, filter);
  GFile *folder = start_folder(request->parent);
  if (folder)
    gtk_file_chooser_set_current_folder(chooser, folder, NULL);
  if (name)
    gtk_file_chooser_set_current_name(chooser, name);

  g_signal_connect(request->dialog, "response", G_CALLBACK(response_cb), request);
  gtk_native_dialog_set_modal(GTK_NATIVE_DIALOG(request->dialog), TRUE);
  gtk_native_dialog_show(GTK_NATIVE_DIALOG(request->dialog));
}

void sw_chooser_open(GtkWindow *parent, const char *title, const SwChooserFilter *filters,
                     SwChosenFunc chosen, gpointer user_data, GDestroyNotify destroy) {
  show(&(Request){parent, NULL, chosen, user_data, destroy}, title, NULL, filters);
}

void sw_chooser_save(GtkWindow *parent, const char *title, const char *name,
                     const SwChooserFilter *filters, SwChosenFunc chosen, gpointer user_data,
                     GDestroyNotify destroy) {
  g_return_if_fail(name != NULL);
  show(&(Request){parent, NULL, chosen, user_data, destroy}, title, name, filters);
}
