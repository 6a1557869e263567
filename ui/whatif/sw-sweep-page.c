/* What the pages of the sweeps share. */
#include "ui/whatif/sw-sweep-page.h"

#include "app/analysis/sw-compare.h"
#include "ui/common/sw-widgets.h"
#include "ui/whatif/sw-remarks-panel.h"
#include "ui/whatif/sw-task.h"

#include <glib/gi18n.h>

/* A sweep and what it is of. An export may outlive the page's interest in it, so it is counted. */
typedef struct {
  const SwSweepKind *kind;
  const SwPlan *plan;
  const SwResult *result;
  gpointer sweep; /* NULL until it is done, and if it was stopped or failed */
  char *failure;
} Run;

static void run_clear(gpointer data) {
  Run *run = data;
  sw_plan_unref(run->plan);
  g_clear_pointer(&run->result, sw_result_unref);
  g_clear_pointer(&run->sweep, run->kind->free);
  g_free(run->failure);
}

static void run_release(gpointer run) {
  g_rc_box_release_full(run, run_clear);
}

#define SW_TYPE_SWEEP_PAGE (sw_sweep_page_get_type())
G_DECLARE_FINAL_TYPE(SwSweepPage, sw_sweep_page, SW, SWEEP_PAGE, GtkBox)

struct _SwSweepPage {
  GtkBox parent_instance;

  SwSession *session;
  const SwSweepKind *kind;
  Run *run;            /* the last that was started */
  SwTask *task;        /* while that is under way */
  gconstpointer shown; /* the sweep in the view */

  GtkStack *stack;
  GtkWidget *view, *purpose;
  SwRemarksPanel *panel;
};

G_DEFINE_FINAL_TYPE(SwSweepPage, sw_sweep_page, GTK_TYPE_BOX)

static void update(SwSweepPage *self);

static const SwResult *current_result(SwSweepPage *self) {
  SwDocument *document = sw_session_get_document(self->session);
  return sw_document_result_is_current(document) ? sw_document_get_result(document) : NULL;
}

static gboolean run_holds(SwSweepPage *self) {
  if (!self->run)
    return FALSE;
  if (self->kind->of_result)
    return self->run->result == current_result(self);
  const SwPlan *plan = sw_session_get_plan(self->session);
  const SwSettings *now = sw_plan_settings(plan), *then = sw_plan_settings(self->run->plan);
  return now->method == then->method && now->metric == then->metric && now->rank == then->rank &&
         sw_plan_same_problem(plan, self->run->plan);
}

static void show(SwSweepPage *self, gconstpointer sweep) {
  if (sweep != self->shown)
    self->kind->show(self->view, sweep);
  self->shown = sweep;
  gtk_stack_set_visible_child(self->stack, sweep ? self->view : self->purpose);
  sw_remarks_panel_set_can_export(self->panel, sweep != NULL);
}

static void forget(SwSweepPage *self) {
  show(self, NULL);
  g_clear_pointer(&self->task, sw_task_abandon);
  g_clear_pointer(&self->run, run_release);
}

/* Running */

static gpointer run_sweep(gpointer input, SwBatch *batch, GError **error) {
  Run *run = input;
  run->sweep = run->kind->run(run->plan, run->result, batch, error);
  return NULL;
}

static void progress_cb(gpointer owner, gpointer input, double fraction) {
  sw_remarks_panel_set_busy(SW_SWEEP_PAGE(owner)->panel, fraction);
}

static void done_cb(gpointer owner, gpointer input, gpointer output, const GError *error) {
  SwSweepPage *self = owner;
  self->task = NULL;
  if (error && !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    self->run->failure = g_strdup(error->message);
  update(self);
}

static void start(SwSweepPage *self) {
  static const SwTaskFuncs funcs = {run_sweep, progress_cb, done_cb, run_release};
  SwDocument *document = sw_session_get_document(self->session);
  forget(self);
  Run *run = self->run = g_rc_box_new0(Run);
  run->kind = self->kind;
  run->plan = sw_plan_ref(sw_document_get_plan(document));
  if (self->kind->of_result)
    run->result = sw_result_ref(current_result(self));
  self->task =
      sw_task_start(&funcs, g_rc_box_acquire(run), sw_session_get_path_cache(self->session), self);
  sw_remarks_panel_set_text(self->panel, _("Sweeping…"), NULL);
  sw_remarks_panel_set_busy(self->panel, 0);
}

static void run_cb(SwSweepPage *self) {
  if (self->kind->of_result && !current_result(self))
    gtk_widget_activate_action(GTK_WIDGET(self), "win.solve", NULL);
  else
    start(self);
}

static void stop_cb(SwSweepPage *self) {
  if (self->task)
    sw_task_stop(self->task);
}

static void explain_absence(SwSweepPage *self, gboolean holds) {
  gboolean has_demands = sw_plan_count(sw_session_get_plan(self->session), SW_KIND_DEMAND) > 0;
  gboolean needs_result = self->kind->of_result && !current_result(self);
  gboolean waiting = self->kind->of_result && sw_session_is_solving(self->session);
  const char *headline = _("Not swept yet"), *remarks = NULL;
  if (!has_demands) {
    headline = _("No demands");
    remarks = _("Add demands to the plan first.");
  } else if (waiting) {
    headline = _("Waiting for the solver…");
  } else if (needs_result) {
    headline = _("No current result");
    remarks = _("Solve the plan, and the sweep follows.");
  } else if (holds) {
    headline = self->run->failure ? _("The sweep failed") : _("Stopped");
    remarks = self->run->failure;
  } else if (self->run) {
    headline = _("Out of date");
    remarks = _("The plan has changed since the last sweep.");
  }
  sw_remarks_panel_set_text(self->panel, headline, remarks);
  sw_remarks_panel_set_idle(self->panel, needs_result ? _("Solve Plan") : _(self->kind->run_label),
                            has_demands && !(waiting && needs_result), TRUE);
}

static gboolean starts_by_itself(SwSweepPage *self) {
  return self->kind->of_result && current_result(self) && !sw_session_is_solving(self->session) &&
         sw_plan_count(sw_session_get_plan(self->session), SW_KIND_DEMAND) > 0;
}

static void update(SwSweepPage *self) {
  gboolean in_sight = gtk_widget_get_mapped(GTK_WIDGET(self));
  if (!in_sight && !self->task)
    return;
  gboolean holds = run_holds(self);
  if (self->task && !holds)
    sw_task_stop(self->task);
  if (self->task)
    return;
  if (!holds && starts_by_itself(self)) {
    start(self);
    return;
  }
  show(self, holds ? self->run->sweep : NULL);
  if (!self->shown) {
    explain_absence(self, holds);
    return;
  }
  g_autofree char *headline = NULL, *remarks = NULL;
  self->kind->describe(self->shown, &headline, &remarks);
  sw_remarks_panel_set_text(self->panel, headline, remarks);
  sw_remarks_panel_set_idle(self->panel, _("Sweep Again"), TRUE, FALSE);
}

static void opened_cb(SwSweepPage *self) {
  forget(self);
  update(self);
}

/* Exporting */

typedef struct {
  Run *run;
  SwSession *session;
  const SwPlan *plan; /* the sweep still holds after a rename, so names come from here */
  char *scenario, *path;
} Export;

static void export_clear(gpointer data) {
  Export *export = data;
  run_release(export->run);
  g_object_unref(export->session);
  sw_plan_unref(export->plan);
  g_free(export->scenario);
  g_free(export->path);
}

static void export_release(gpointer export) {
  g_rc_box_release_full(export, export_clear);
}

static gpointer run_export(gpointer input, SwBatch *batch, GError **error) {
  const Export *export = input;
  const Run *run = export->run;
  run->kind->save(run->sweep, export->plan, export->scenario, export->path, error);
  return NULL;
}

static void exported_cb(gpointer session, gpointer input, gpointer output, const GError *error) {
  g_autofree char *name = g_filename_display_basename(((Export *)input)->path);
  g_autofree char *text = g_strdup_printf(_("Exported “%s”"), name);
  if (error)
    sw_session_fail(session, _("The Sweep Could Not Be Exported"), error);
  else
    sw_session_tell(session, text, FALSE);
}

static void file_chosen_cb(GFile *file, gpointer data) {
  static const SwTaskFuncs funcs = {run_export, NULL, exported_cb, export_release};
  Export *export = data;
  export->path = g_file_peek_path(file) ? g_file_get_path(file) : g_file_get_uri(file);
  sw_task_start(&funcs, g_rc_box_acquire(export), sw_session_get_path_cache(export->session),
                export->session);
}

static void export_cb(SwSweepPage *self) {
  const SwChooserFilter filters[] = {
      {_("Pictures (PNG, SVG, PDF)"), "png svg pdf"},
      {self->kind->as_json ? _("JSON") : NULL, "json"},
      {NULL},
  };
  SwDocument *document = sw_session_get_document(self->session);
  Export *export = g_rc_box_new0(Export);
  export->plan = sw_plan_ref(sw_document_get_plan(document));
  export->scenario = g_strdup(sw_scenario_name_or_null(sw_document_get_project(document),
                                                       sw_document_get_scenario(document)));
  export->run = g_rc_box_acquire(self->run);
  export->session = g_object_ref(self->session);
  g_autofree char *name =
      g_strdup_printf("%s-%s.png", sw_session_get_file_stem(self->session), self->kind->file_name);
  sw_chooser_save(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))), _("Export Sweep"), name,
                  filters, file_chosen_cb, export, export_release);
}

/* The widget */

static void sw_sweep_page_finalize(GObject *object) {
  g_object_unref(SW_SWEEP_PAGE(object)->session);
  G_OBJECT_CLASS(sw_sweep_page_parent_class)->finalize(object);
}

static void sw_sweep_page_class_init(SwSweepPageClass *class) {
  G_OBJECT_CLASS(class)->finalize = sw_sweep_page_finalize;
}

static void sw_sweep_page_init(SwSweepPage *self) {
  self->stack = GTK_STACK(gtk_stack_new());
  self->purpose =
      g_object_new(GTK_TYPE_LABEL, "wrap", TRUE, "justify", GTK_JUSTIFY_CENTER, "margin-start", 48,
                   "margin-end", 48, "lines", 5, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  gtk_widget_add_css_class(self->purpose, "dim-label");
  gtk_stack_add_child(self->stack, self->purpose);
  self->panel = sw_remarks_panel_lay_out(GTK_BOX(self), GTK_WIDGET(self->stack));

  g_signal_connect_swapped(self->panel, "run", G_CALLBACK(run_cb), self);
  g_signal_connect_swapped(self->panel, "stop", G_CALLBACK(stop_cb), self);
  g_signal_connect_swapped(self->panel, "export", G_CALLBACK(export_cb), self);
  g_signal_connect(self, "map", G_CALLBACK(update), NULL);
  /* A sweep needs the page to have been shown, so this comes whenever the window closes on one. */
  g_signal_connect(self, "unrealize", G_CALLBACK(forget), NULL);
}

GtkWidget *sw_sweep_page_new(SwSession *session, const SwSweepKind *kind, GtkWidget *view) {
  SwSweepPage *self = g_object_new(SW_TYPE_SWEEP_PAGE, NULL);
  self->session = g_object_ref(session);
  self->kind = kind;
  self->view = view;
  gtk_stack_add_child(self->stack, view);
  sw_stack_hide_pages_behind(self->stack);
  gtk_label_set_text(GTK_LABEL(self->purpose), _(kind->purpose));

  sw_connect_swapped(sw_session_get_document(session), "changed", update, self);
  sw_connect_swapped(session, "solving-changed", update, self);
  sw_connect_swapped(session, "opened", opened_cb, self);
  return GTK_WIDGET(self);
}
