/* The window's actions that open the editing dialogs, pin everything, and filter connections. */
#include "app/edit/sw-route.h"
#include "app/model/sw-solve.h"
#include "ui/editors/sw-editors.h"
#include "ui/editors/sw-pages.h"

#include <glib/gi18n.h>

#define SESSION_KEY "sw-editors-session"

static SwSession *session_of(gpointer window) {
  return g_object_get_data(window, SESSION_KEY);
}

static void present(gpointer window, const char *title, GtkWidget *(*page_new)(SwSession *)) {
  sw_dialog_present(window, session_of(window), title, page_new(session_of(window)));
}

static void edit_grid_cb(GSimpleAction *action, GVariant *parameter, gpointer window) {
  present(window, _("Grid"), sw_grid_page_new);
}

static void edit_modes_cb(GSimpleAction *action, GVariant *parameter, gpointer window) {
  present(window, _("Modes"), sw_modes_page_new);
}

static void edit_risks_cb(GSimpleAction *action, GVariant *parameter, gpointer window) {
  present(window, _("Risk Groups"), sw_risks_page_new);
}

static void generate_traffic_cb(GSimpleAction *action, GVariant *parameter, gpointer window) {
  present(window, _("Generate Traffic"), sw_traffic_page_new);
}

static void pin_all_cb(GSimpleAction *action, GVariant *parameter, gpointer window) {
  SwSession *session = session_of(window);
  g_autoptr(SwPlan) plan = sw_plan_copy(sw_session_get_plan(session));
  g_autoptr(SwResult) result = (SwResult *)sw_result_ref(sw_session_get_result(session));
  gboolean was_current = sw_document_result_is_current(sw_session_get_document(session));
  guint n_pinned = sw_plan_pin_all(plan, result);
  gboolean changes = !sw_plan_equal(plan, sw_session_get_plan(session));
  g_autofree char *message =
      g_strdup_printf(ngettext("%u demand pinned; new ones are planned around it",
                               "%u demands pinned; new ones are planned around them", n_pinned),
                      n_pinned);
  if (!sw_session_commit(session, plan, _("Pin All")))
    return;
  sw_session_tell(session, changes ? message : _("Nothing is left to pin"), changes);
  /* The connections still hold, but the check and the bound must be those of the pinned plan. */
  if (changes && was_current)
    sw_session_solve(session, result);
}

static void unpin_all_cb(GSimpleAction *action, GVariant *parameter, gpointer window) {
  SwSession *session = session_of(window);
  g_autoptr(SwPlan) plan = sw_plan_copy(sw_session_get_plan(session));
  guint n_freed = sw_route_unpin_all(plan);
  g_autofree char *message =
      g_strdup_printf(ngettext("%u demand unpinned", "%u demands unpinned", n_freed), n_freed);
  if (sw_session_commit(session, plan, _("Unpin All")))
    sw_session_tell(session, message, TRUE);
}

static void show_crossing_cb(GSimpleAction *action, GVariant *parameter, gpointer window) {
  g_action_group_change_action_state(window, "only-crossing", g_variant_new_boolean(TRUE));
  sw_session_show_page(session_of(window), "connections");
}

static gboolean has_pins(const SwPlan *plan) {
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_DEMAND); i++)
    if (sw_route_is_pinned(sw_plan_demand(plan, i)))
      return TRUE;
  return FALSE;
}

static void plan_changed_cb(SwDocument *document, GSimpleAction *unpin_all) {
  g_simple_action_set_enabled(unpin_all, has_pins(sw_document_get_plan(document)));
}

static void result_changed_cb(SwDocument *document, GSimpleAction *pin_all) {
  const SwResult *result = sw_document_get_result(document);
  g_simple_action_set_enabled(pin_all, result && result->solution->n_connections > 0);
}

void sw_editors_add_actions(GtkApplicationWindow *window, SwSession *session) {
  static const GActionEntry entries[] = {
      {"edit-grid", edit_grid_cb},
      {"edit-modes", edit_modes_cb},
      {"edit-risks", edit_risks_cb},
      {"generate-traffic", generate_traffic_cb},
      {"pin-all", pin_all_cb},
      {"unpin-all", unpin_all_cb},
      {"show-crossing", show_crossing_cb},
      {"only-crossing", .state = "false"},
  };
  GActionMap *actions = G_ACTION_MAP(window);
  g_object_set_data_full(G_OBJECT(window), SESSION_KEY, g_object_ref(session), g_object_unref);
  g_action_map_add_action_entries(actions, entries, G_N_ELEMENTS(entries), window);

  SwDocument *document = sw_session_get_document(session);
  GSimpleAction *pin_all = G_SIMPLE_ACTION(g_action_map_lookup_action(actions, "pin-all"));
  GSimpleAction *unpin_all = G_SIMPLE_ACTION(g_action_map_lookup_action(actions, "unpin-all"));
  g_signal_connect_object(document, "result-changed", G_CALLBACK(result_changed_cb), pin_all, 0);
  g_signal_connect_object(document, "plan-changed", G_CALLBACK(plan_changed_cb), unpin_all, 0);
  result_changed_cb(document, pin_all);
  plan_changed_cb(document, unpin_all);
}
