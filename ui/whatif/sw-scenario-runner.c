/* Solving several scenarios at once, and trying a cut. */
#include "ui/whatif/sw-scenario-runner.h"

#include "app/analysis/sw-cut.h"
#include "app/analysis/sw-solve-all.h"
#include "ui/common/sw-widgets.h"
#include "ui/whatif/sw-task.h"

#include <glib/gi18n.h>

struct _SwScenarioRunner {
  GObject parent_instance;

  SwSession *session; /* which owns this */
  SwTask *solving, *cutting;
  double progress;
};

G_DEFINE_FINAL_TYPE(SwScenarioRunner, sw_scenario_runner, G_TYPE_OBJECT)

static void sw_scenario_runner_finalize(GObject *object) {
  SwScenarioRunner *self = SW_SCENARIO_RUNNER(object);
  g_clear_pointer(&self->solving, sw_task_abandon);
  g_clear_pointer(&self->cutting, sw_task_abandon);
  G_OBJECT_CLASS(sw_scenario_runner_parent_class)->finalize(object);
}

static void sw_scenario_runner_class_init(SwScenarioRunnerClass *class) {
  GType type = G_TYPE_FROM_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = sw_scenario_runner_finalize;
  g_signal_new("progress", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new("name-scenario", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 0);
  g_signal_new("compare", type, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE, 2, G_TYPE_UINT,
               G_TYPE_UINT);
}

static void sw_scenario_runner_init(SwScenarioRunner *self) {
}

SwScenarioRunner *sw_scenario_runner_get(SwSession *session) {
  SwScenarioRunner *self = g_object_get_data(G_OBJECT(session), "sw-scenario-runner");
  if (!self) {
    self = g_object_new(SW_TYPE_SCENARIO_RUNNER, NULL);
    self->session = session;
    g_object_set_data_full(G_OBJECT(session), "sw-scenario-runner", self, g_object_unref);
    sw_connect_swapped(session, "opened", sw_scenario_runner_abandon, self);
  }
  return self;
}

static void set_progress(SwScenarioRunner *self, double fraction) {
  self->progress = fraction;
  g_signal_emit_by_name(self, "progress");
}

void sw_scenario_runner_stop(SwScenarioRunner *self) {
  if (self->solving)
    sw_task_stop(self->solving);
}

void sw_scenario_runner_abandon(SwScenarioRunner *self) {
  g_clear_pointer(&self->solving, sw_task_abandon);
  g_clear_pointer(&self->cutting, sw_task_abandon);
  set_progress(self, 0);
}

gboolean sw_scenario_runner_is_solving(SwScenarioRunner *self) {
  return self->solving != NULL;
}

double sw_scenario_runner_get_progress(SwScenarioRunner *self) {
  return self->progress;
}

/* Solving */

/* Arrays are by scenario, as the project was when the solving began. */
typedef struct {
  const SwProject *project;
  guint64 *keys;
  gboolean *wanted;
  SwOrigin origin;
  const SwResult **arrivals; /* atomic; taken as they are delivered */
} Solving;

static void solving_free(gpointer data) {
  Solving *solving = data;
  for (guint i = 0; i < sw_project_n_scenarios(solving->project); i++)
    g_clear_pointer(&solving->arrivals[i], sw_result_unref);
  sw_project_unref(solving->project);
  g_free(solving->keys);
  g_free(solving->wanted);
  g_free(solving->arrivals);
  g_free(solving);
}

static Solving *solving_new(SwDocument *document) {
  Solving *solving = g_new0(Solving, 1);
  solving->project = sw_project_ref(sw_document_get_project(document));
  guint n_scenarios = sw_project_n_scenarios(solving->project);
  solving->keys = g_new(guint64, n_scenarios);
  solving->wanted = g_new0(gboolean, n_scenarios);
  solving->arrivals = g_new0(const SwResult *, n_scenarios);
  for (guint i = 0; i < n_scenarios; i++)
    solving->keys[i] = sw_document_scenario_key(document, i);
  return solving;
}

static void solved_cb(guint scenario, const SwResult *result, gpointer data) {
  Solving *solving = data;
  g_atomic_pointer_set(&solving->arrivals[scenario], sw_result_ref(result));
}

static gpointer run_solving(gpointer input, SwBatch *batch, GError **error) {
  Solving *solving = input;
  g_autoptr(SwProject) project = sw_project_copy(solving->project);
  SwSolveAllRequest request = {.wanted = solving->wanted,
                               .origin = solving->origin,
                               .solved = solved_cb,
                               .solved_data = input};
  sw_solve_all(project, &request, batch, error);
  return NULL;
}

static void deliver(gpointer owner, gpointer input, double fraction) {
  SwScenarioRunner *self = owner;
  Solving *solving = input;
  for (guint i = 0; i < sw_project_n_scenarios(solving->project); i++) {
    const SwResult *result = g_atomic_pointer_exchange(&solving->arrivals[i], NULL);
    if (result)
      sw_session_offer_result(self->session, solving->keys[i], result);
    g_clear_pointer(&result, sw_result_unref);
  }
  set_progress(self, fraction);
}

static void solving_done(gpointer owner, gpointer input, gpointer output, const GError *error) {
  SwScenarioRunner *self = owner;
  self->solving = NULL;
  deliver(self, input, 1);
  if (error && !g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    sw_session_fail(self->session, _("The Scenarios Could Not Be Solved"), error);
}

static void start_solving(SwScenarioRunner *self, Solving *solving) {
  static const SwTaskFuncs funcs = {run_solving, deliver, solving_done, solving_free};
  /* A base that went on improving would leave the scenarios behind. */
  sw_session_abandon_solve(self->session);
  g_clear_pointer(&self->solving, sw_task_abandon);
  self->solving = sw_task_start(&funcs, solving, sw_session_get_path_cache(self->session), self);
  set_progress(self, 0);
}

void sw_scenario_runner_solve_all(SwScenarioRunner *self) {
  Solving *solving = solving_new(sw_session_get_document(self->session));
  guint n_scenarios = sw_project_n_scenarios(solving->project), n_wanted = 0;
  for (guint i = 0; i < n_scenarios; i++) {
    solving->wanted[i] = sw_scenario_needs_solving(solving->project, i) ||
                         sw_session_is_solving_scenario(self->session, i);
    n_wanted += solving->wanted[i];
  }
  for (guint i = 0; i < n_scenarios && n_wanted == 0; i++)
    solving->wanted[i] = i != SW_BASE || n_scenarios == 1;
  start_solving(self, solving);
}

void sw_scenario_runner_solve(SwScenarioRunner *self, guint scenario) {
  Solving *solving = solving_new(sw_session_get_document(self->session));
  solving->wanted[scenario] = TRUE;
  start_solving(self, solving);
}

/* Cutting */

typedef struct {
  const SwPlan *plan;
  GStrv link_ids;
} Cutting;

static void cutting_free(gpointer data) {
  Cutting *cutting = data;
  sw_plan_unref(cutting->plan);
  g_strfreev(cutting->link_ids);
  g_free(cutting);
}

static gpointer run_cutting(gpointer input, SwBatch *batch, GError **error) {
  Cutting *cutting = input;
  return sw_plan_cut(cutting->plan, (const char *const *)cutting->link_ids, error);
}

static void solve_cut(SwScenarioRunner *self, guint source, guint scenario) {
  SwDocument *document = sw_session_get_document(self->session);
  const SwProject *project = sw_document_get_project(document);
  if (sw_project_result_is_current(project, source)) {
    sw_session_solve(self->session, sw_project_result(project, source));
    return;
  }
  Solving *solving = solving_new(document);
  solving->wanted[SW_BASE] = !sw_project_result_is_current(project, SW_BASE);
  solving->wanted[source] = solving->wanted[scenario] = TRUE;
  solving->origin = SW_FROM_BASE_MOVING_LEAST;
  start_solving(self, solving);
}

static void show_cut(SwScenarioRunner *self, const SwPlan *cut, const char *const *link_ids) {
  SwDocument *document = sw_session_get_document(self->session);
  guint source = sw_document_get_scenario(document);
  g_autoptr(SwProject) project = sw_project_copy(sw_document_get_project(document));
  guint n_before = sw_project_n_scenarios(project);
  guint scenario = sw_project_add_cut(project, source, cut, link_ids);
  if (scenario < n_before)
    sw_document_set_scenario(document, scenario);
  else
    sw_document_commit_project(document, project, scenario, C_("undo step", "Cut Link"));
  solve_cut(self, source, scenario);
  g_signal_emit_by_name(self, "compare", source, scenario);
  sw_session_show_page(self->session, "whatif");
}

static void cutting_done(gpointer owner, gpointer input, gpointer output, const GError *error) {
  SwScenarioRunner *self = owner;
  const char *const *link_ids = (const char *const *)((Cutting *)input)->link_ids;
  g_autoptr(SwPlan) cut = output;
  self->cutting = NULL;
  if (error)
    sw_session_fail(self->session, _("The Cut Could Not Be Tried"), error);
  else if (((Cutting *)input)->plan == sw_session_get_plan(self->session))
    show_cut(self, cut, link_ids);
  else /* edited in the meantime */
    sw_scenario_runner_cut(self, link_ids);
}

void sw_scenario_runner_cut(SwScenarioRunner *self, const char *const *link_ids) {
  static const SwTaskFuncs funcs = {run_cutting, NULL, cutting_done, cutting_free,
                                    (GDestroyNotify)sw_plan_unref};
  const SwPlan *plan = sw_session_get_plan(self->session);
  g_autoptr(GStrvBuilder) in_service = g_strv_builder_new();
  for (; *link_ids; link_ids++) {
    gint link = sw_plan_find(plan, SW_KIND_LINK, *link_ids);
    if (link != SW_NONE && !sw_plan_link(plan, link)->down)
      g_strv_builder_add(in_service, *link_ids);
  }
  Cutting *cutting = g_new(Cutting, 1);
  *cutting = (Cutting){sw_plan_ref(plan), g_strv_builder_end(in_service)};
  if (!cutting->link_ids[0]) {
    sw_session_tell(self->session, _("Select a link that is in service to try a cut"), FALSE);
    cutting_free(cutting);
    return;
  }
  g_clear_pointer(&self->cutting, sw_task_abandon);
  self->cutting = sw_task_start(&funcs, cutting, sw_session_get_path_cache(self->session), self);
}
