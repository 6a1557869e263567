/* What the parts of one window share: the document, the selection and the running solve. */
#include "ui/common/sw-session.h"

#include "app/draw/map/sw-map-overlay.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>

struct _SwSession {
  GObject parent_instance;

  SwDocument *document;
  SwSelection *selection;
  SwPathCache *path_cache;
  SwMapOverlay *overlay;
  SwScenarioPair compared;
  char *file_stem;

  SwSolveJob *job;
  guint64 job_scenario;
  const SwResult *job_result; /* the last that the job gave */
  double progress;
  GArray *samples, *no_samples;
};

G_DEFINE_FINAL_TYPE(SwSession, sw_session, G_TYPE_OBJECT)

enum {
  OPENED,
  SOLVING_CHANGED,
  PROGRESS,
  OVERLAY_CHANGED,
  REVEAL,
  SHOW_PAGE,
  MESSAGE,
  FAILURE,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

static void sw_session_finalize(GObject *object) {
  SwSession *self = SW_SESSION(object);
  g_clear_pointer(&self->job, sw_solve_job_abandon);
  g_clear_pointer(&self->job_result, sw_result_unref);
  g_clear_pointer(&self->overlay, sw_map_overlay_unref);
  g_object_unref(self->document);
  g_object_unref(self->selection);
  sw_path_cache_unref(self->path_cache);
  g_array_unref(self->samples);
  g_array_unref(self->no_samples);
  g_free(self->file_stem);
  G_OBJECT_CLASS(sw_session_parent_class)->finalize(object);
}

static guint add_signal(const char *name, guint n_arguments, GType first, GType second) {
  return g_signal_new(name, SW_TYPE_SESSION, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                      n_arguments, first, second);
}

static void sw_session_class_init(SwSessionClass *class) {
  G_OBJECT_CLASS(class)->finalize = sw_session_finalize;
  signals[OPENED] = add_signal("opened", 0, 0, 0);
  signals[SOLVING_CHANGED] = add_signal("solving-changed", 0, 0, 0);
  signals[PROGRESS] = add_signal("progress", 0, 0, 0);
  signals[OVERLAY_CHANGED] = add_signal("overlay-changed", 0, 0, 0);
  signals[REVEAL] = add_signal("reveal", 2, G_TYPE_UINT, G_TYPE_STRING);
  signals[SHOW_PAGE] = add_signal("show-page", 1, G_TYPE_STRING, 0);
  signals[MESSAGE] = add_signal("message", 2, G_TYPE_STRING, G_TYPE_BOOLEAN);
  signals[FAILURE] = add_signal("failure", 2, G_TYPE_STRING, G_TYPE_STRING);
}

static void sw_session_init(SwSession *self) {
  self->selection = sw_selection_new();
  self->path_cache = sw_path_cache_new();
  self->compared = SW_NO_PAIR;
  self->samples = g_array_new(FALSE, FALSE, sizeof(SwSample));
  self->no_samples = g_array_new(FALSE, FALSE, sizeof(SwSample));
}

static void plan_changed_cb(SwSession *self) {
  sw_selection_prune(self->selection, sw_session_get_plan(self));
}

SwSession *sw_session_new(const SwProject *project) {
  SwSession *self = g_object_new(SW_TYPE_SESSION, NULL);
  self->document = sw_document_new(project);
  g_signal_connect_object(self->document, "plan-changed", G_CALLBACK(plan_changed_cb), self,
                          G_CONNECT_SWAPPED);
  return self;
}

void sw_session_open(SwSession *self, const SwProject *project) {
  sw_session_abandon_solve(self);
  sw_selection_clear(self->selection);
  sw_session_set_overlay(self, NULL);
  sw_document_reset(self->document, project);
  g_signal_emit(self, signals[OPENED], 0);
}

SwDocument *sw_session_get_document(SwSession *self) {
  return self->document;
}

SwSelection *sw_session_get_selection(SwSession *self) {
  return self->selection;
}

SwPathCache *sw_session_get_path_cache(SwSession *self) {
  return self->path_cache;
}

const SwPlan *sw_session_get_plan(SwSession *self) {
  return sw_document_get_plan(self->document);
}

const SwResult *sw_session_get_result(SwSession *self) {
  return sw_document_get_result(self->document);
}

const char *sw_session_get_file_stem(SwSession *self) {
  return self->file_stem ? self->file_stem : _("Untitled Plan");
}

void sw_session_set_file_stem(SwSession *self, const char *stem) {
  char *copy = stem && *stem ? g_strdelimit(g_strdup(stem), G_DIR_SEPARATOR_S, '-') : NULL;
  g_free(self->file_stem);
  self->file_stem = copy;
}

/* Editing */

gboolean sw_session_commit(SwSession *self, const SwPlan *plan, const char *label) {
  g_autoptr(GError) error = NULL;
  if (sw_document_commit(self->document, plan, label, &error))
    return TRUE;
  sw_session_fail(self, _("This Change Cannot Be Made"), error);
  return FALSE;
}

/* `removal` is what went along with the `n_selected` items. */
static void tell_deletion(SwSession *self, guint n_selected, const SwRemoval *removal) {
  g_autofree char *text = sw_wording_removal(removal);
  if (!text && n_selected > 1)
    text = g_strdup_printf(ngettext("%u item deleted", "%u items deleted", n_selected), n_selected);
  if (text)
    sw_session_tell(self, text, TRUE);
}

void sw_session_delete_selection(SwSession *self) {
  g_autoptr(SwPlan) plan = sw_plan_copy(sw_session_get_plan(self));
  SwRemoval removal = {0};
  guint n_selected = 0;
  /* Demands first and nodes last, so that nothing selected counts as having gone along. */
  for (gint kind = SW_N_KINDS - 1; kind >= 0; kind--) {
    g_auto(GStrv) ids = sw_selection_dup_ids(self->selection, kind);
    if (!ids || !*ids)
      continue;
    n_selected += g_strv_length(ids);
    sw_plan_remove(plan, kind, (const char *const *)ids, &removal);
  }
  if (n_selected > 0 && sw_session_commit(self, plan, C_("undo step", "Delete")))
    tell_deletion(self, n_selected, &removal);
}

/* Solving */

void sw_session_offer_result(SwSession *self, guint64 scenario_key, const SwResult *result) {
  const SwProject *project = sw_document_get_project(self->document);
  gint scenario = sw_project_find_key(project, scenario_key);
  gboolean overtaken = scenario != SW_NONE && sw_project_result_is_current(project, scenario) &&
                       !sw_plan_same_problem(result->plan, sw_project_plan(project, scenario));
  if (!overtaken)
    sw_document_set_result(self->document, scenario_key, result);
}

static void take_state(SwSession *self, const SwSolveState *state) {
  self->progress = state->fraction;
  if (!state->best)
    return;
  g_array_unref(self->samples);
  self->samples = g_array_ref(state->samples);
  if (state->best == self->job_result)
    return;
  g_clear_pointer(&self->job_result, sw_result_unref);
  self->job_result = sw_result_ref(state->best);
  sw_session_offer_result(self, self->job_scenario, state->best);
}

static void job_progress_cb(const SwSolveState *state, gpointer data) {
  take_state(data, state);
  g_signal_emit(data, signals[PROGRESS], 0);
}

static void job_done_cb(const SwSolveState *state, const GError *error, gpointer data) {
  SwSession *self = data;
  self->job = NULL;
  take_state(self, state);
  g_signal_emit(self, signals[SOLVING_CHANGED], 0);
  if (error && !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    sw_session_fail(self, _("The Plan Could Not Be Solved"), error);
}

/* A scenario that starts from the base's result differs from it only where that gains something. */
static const SwResult *base_to_start_from(SwSession *self) {
  const SwProject *project = sw_document_get_project(self->document);
  gboolean serves = sw_document_get_scenario(self->document) != SW_BASE &&
                    sw_project_result_is_current(project, SW_BASE) &&
                    sw_plan_settings(sw_session_get_plan(self))->method == SW_METHOD_OPTIMIZE;
  return serves ? sw_project_result(project, SW_BASE) : NULL;
}

void sw_session_solve(SwSession *self, const SwResult *start) {
  static const SwSolveJobFuncs funcs = {job_progress_cb, job_done_cb};
  g_clear_pointer(&self->job, sw_solve_job_abandon);
  self->job_scenario =
      sw_document_scenario_key(self->document, sw_document_get_scenario(self->document));
  self->job =
      sw_solve_job_start(sw_session_get_plan(self), start ? start : base_to_start_from(self),
                         start ? SW_MAX_SLOTS : 0, self->path_cache, &funcs, self);
  self->progress = 0;
  g_signal_emit(self, signals[SOLVING_CHANGED], 0);
}

void sw_session_stop(SwSession *self) {
  if (self->job)
    sw_solve_job_stop(self->job);
}

void sw_session_abandon_solve(SwSession *self) {
  if (!self->job)
    return;
  g_clear_pointer(&self->job, sw_solve_job_abandon);
  g_signal_emit(self, signals[SOLVING_CHANGED], 0);
}

gboolean sw_session_is_solving(SwSession *self) {
  return self->job != NULL;
}

gboolean sw_session_is_solving_scenario(SwSession *self, guint scenario) {
  return self->job && self->job_scenario == sw_document_scenario_key(self->document, scenario);
}

const GArray *sw_session_get_samples(SwSession *self) {
  const SwResult *shown = sw_session_get_result(self);
  gboolean is_ours = shown && self->job_result && shown->solution == self->job_result->solution;
  return is_ours ? self->samples : self->no_samples;
}

double sw_session_get_progress(SwSession *self) {
  return self->progress;
}

/* From one part to another */

void sw_session_tell(SwSession *self, const char *text, gboolean offer_undo) {
  g_signal_emit(self, signals[MESSAGE], 0, text, offer_undo);
}

void sw_session_fail(SwSession *self, const char *heading, const GError *error) {
  g_signal_emit(self, signals[FAILURE], 0, heading, error->message);
}

void sw_session_reveal(SwSession *self, SwKind kind, const char *id) {
  g_signal_emit(self, signals[REVEAL], 0, kind, id);
}

void sw_session_show_page(SwSession *self, const char *name) {
  g_signal_emit(self, signals[SHOW_PAGE], 0, name);
}

void sw_session_set_compared(SwSession *self, SwScenarioPair pair) {
  self->compared = pair;
}

SwScenarioPair sw_session_get_compared(SwSession *self) {
  return self->compared;
}

void sw_session_set_overlay(SwSession *self, SwMapOverlay *overlay) {
  if (overlay == self->overlay)
    return;
  g_clear_pointer(&self->overlay, sw_map_overlay_unref);
  self->overlay = overlay ? sw_map_overlay_ref(overlay) : NULL;
  g_signal_emit(self, signals[OVERLAY_CHANGED], 0);
}

SwMapOverlay *sw_session_get_overlay(SwSession *self) {
  return self->overlay;
}
