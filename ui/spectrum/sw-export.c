/* The window's export actions. They offer to solve first where there is no current result. */
#include "ui/spectrum/sw-export.h"

#include "ui/common/sw-dialogs.h"
#include "ui/common/sw-widgets.h"
#include "ui/spectrum/sw-export-dialog.h"
#include "ui/spectrum/sw-export-job.h"

#include <glib/gi18n.h>

#define EXPORTER_KEY "sw-exporter"

typedef struct {
  GtkWindow *window;
  SwSession *session;
  SwExportRequest request; /* the last, whose options carry over to the next */
  gulong waiting;          /* the handler that waits for a solve */
} Exporter;

static void stop_waiting(Exporter *exporter) {
  g_clear_signal_handler(&exporter->waiting, exporter->session);
}

static void exporter_free(gpointer data) {
  Exporter *exporter = data;
  stop_waiting(exporter);
  g_object_unref(exporter->session);
  g_free(exporter);
}

static gboolean is_ready(const Exporter *exporter) {
  const SwProject *project = sw_document_get_project(sw_session_get_document(exporter->session));
  return exporter->request.scenario < sw_project_n_scenarios(project) &&
         (!sw_export_format_needs_result(exporter->request.format) ||
          sw_project_result_is_current(project, exporter->request.scenario));
}

static void solving_changed_cb(Exporter *exporter) {
  if (sw_session_is_solving(exporter->session))
    return;
  stop_waiting(exporter);
  if (!gtk_widget_get_visible(GTK_WIDGET(exporter->window)))
    return;
  if (is_ready(exporter))
    sw_export_job_start(exporter->window, exporter->session, &exporter->request);
  else
    sw_session_tell(exporter->session, _("Nothing was exported: there is no current result."),
                    FALSE);
}

static void solve_first_cb(GtkWindow *window) {
  Exporter *exporter = g_object_get_data(G_OBJECT(window), EXPORTER_KEY);
  stop_waiting(exporter);
  sw_session_solve(exporter->session, NULL);
  exporter->waiting = g_signal_connect_swapped(exporter->session, "solving-changed",
                                               G_CALLBACK(solving_changed_cb), exporter);
}

static void offer_to_solve(Exporter *exporter) {
  const SwAnswer answers[] = {
      {"cancel", _("_Cancel")}, {"solve", _("_Solve and Export"), ADW_RESPONSE_SUGGESTED}, {NULL}};
  GtkWidget *dialog =
      sw_session_get_result(exporter->session)
          ? sw_dialog_ask(exporter->window, _("The Result Is Out of Date"),
                          _("The plan has changed since it was solved, so an export would not "
                            "match it."),
                          answers)
          : sw_dialog_ask(exporter->window, _("Not Solved Yet"),
                          _("This export shows a result, and the plan has none."), answers);
  sw_connect_swapped(dialog, "response::solve", solve_first_cb, exporter->window);
}

/* The comparison on the screen keeps its order, whichever of its scenarios is in view. */
static void keep_order(SwExportRequest *request, SwScenarioPair shown) {
  if ((gint)request->scenario == shown.before && request->other == shown.after) {
    request->other = shown.before;
    request->scenario = shown.after;
  }
}

static void export(Exporter *exporter) {
  sw_window_commit_typing(exporter->window);
  stop_waiting(exporter);
  exporter->request.scenario = sw_document_get_scenario(sw_session_get_document(exporter->session));
  keep_order(&exporter->request, sw_session_get_compared(exporter->session));
  if (is_ready(exporter))
    sw_export_job_start(exporter->window, exporter->session, &exporter->request);
  else
    offer_to_solve(exporter);
}

static void dialog_accepted_cb(GtkWindow *window, SwExportDialog *dialog) {
  Exporter *exporter = g_object_get_data(G_OBJECT(window), EXPORTER_KEY);
  exporter->request = sw_export_dialog_get_request(dialog);
  export(exporter);
}

static void export_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  Exporter *exporter = data;
  GtkWindow *dialog = sw_export_dialog_new(exporter->window, exporter->session, &exporter->request);
  sw_connect_swapped(dialog, "accepted", dialog_accepted_cb, exporter->window);
  gtk_window_present(dialog);
}

static void export_as_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  Exporter *exporter = data;
  const char *id = g_variant_get_string(parameter, NULL);
  const SwExportFormat *format = sw_export_format_find(id);
  if (!format) {
    g_autofree char *text = g_strdup_printf(_("There is no export called “%s”."), id);
    sw_session_tell(exporter->session, text, FALSE);
    return;
  }
  exporter->request.format = format;
  exporter->request.other = SW_NONE;
  export(exporter);
}

static SwExportRequest default_request(void) {
  gboolean letter = g_str_equal(gtk_paper_size_get_default(), GTK_PAPER_NAME_LETTER);
  return (SwExportRequest){.format = &sw_export_formats[SW_IMAGE_PDF],
                           .options.paper = letter ? SW_PAPER_LETTER : SW_PAPER_A4,
                           .other = SW_NONE};
}

void sw_export_add_actions(GtkApplicationWindow *window, SwSession *session) {
  static const GActionEntry entries[] = {{"export", export_cb}, {"export-as", export_as_cb, "s"}};
  Exporter *exporter = g_new(Exporter, 1);
  *exporter = (Exporter){GTK_WINDOW(window), g_object_ref(session), default_request()};
  g_object_set_data_full(G_OBJECT(window), EXPORTER_KEY, exporter, exporter_free);
  g_action_map_add_action_entries(G_ACTION_MAP(window), entries, G_N_ELEMENTS(entries), exporter);
}

void sw_export_comparison(GtkWindow *window, SwSession *session, guint one, guint other) {
  SwExportRequest request = default_request();
  const Exporter *exporter = g_object_get_data(G_OBJECT(window), EXPORTER_KEY);
  if (exporter)
    request.options = exporter->request.options;
  request.other = (gint)one;
  request.scenario = other;
  sw_export_job_start(window, session, &request);
}
