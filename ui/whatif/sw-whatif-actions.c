/* The window's actions for what-if work. */
#include "ui/common/sw-widgets.h"
#include "ui/whatif/sw-live.h"
#include "ui/whatif/sw-scenario-edits.h"
#include "ui/whatif/sw-scenario-runner.h"
#include "ui/whatif/sw-whatif.h"

#include <glib/gi18n.h>

#define SESSION_KEY "sw-whatif-session"

/* Returns the window's session, once what is being typed has gone into the scenario in view. */
static SwSession *begin(GtkWindow *window) {
  sw_window_commit_typing(window);
  return g_object_get_data(G_OBJECT(window), SESSION_KEY);
}

static void new_scenario_cb(GSimpleAction *action, GVariant *parameter, gpointer window) {
  SwSession *session = begin(window);
  sw_session_create_scenario(session);
  g_signal_emit_by_name(sw_scenario_runner_get(session), "name-scenario");
}

static void step_scenario(SwSession *session, gint step) {
  SwDocument *document = sw_session_get_document(session);
  guint n_scenarios = sw_project_n_scenarios(sw_document_get_project(document));
  sw_document_set_scenario(document,
                           (sw_document_get_scenario(document) + n_scenarios + step) % n_scenarios);
}

static void next_scenario_cb(GSimpleAction *action, GVariant *parameter, gpointer window) {
  step_scenario(begin(window), 1);
}

static void previous_scenario_cb(GSimpleAction *action, GVariant *parameter, gpointer window) {
  step_scenario(begin(window), -1);
}

static void cut_link_cb(GSimpleAction *action, GVariant *parameter, gpointer window) {
  SwSession *session = begin(window);
  const char *given[] = {g_variant_get_string(parameter, NULL), NULL};
  g_auto(GStrv) selected = sw_selection_dup_ids(sw_session_get_selection(session), SW_KIND_LINK);
  sw_scenario_runner_cut(sw_scenario_runner_get(session),
                         *given[0] || !selected ? given : (const char *const *)selected);
}

static void solve_all_cb(GSimpleAction *action, GVariant *parameter, gpointer window) {
  sw_scenario_runner_solve_all(sw_scenario_runner_get(begin(window)));
}

static void live_toggled_cb(SwSession *session, GParamSpec *spec, SwLive *live) {
  gboolean enabled;
  g_object_get(live, "enabled", &enabled, NULL);
  sw_session_tell(
      session, enabled ? _("Live mode is on: each edit is solved at once") : _("Live mode is off"),
      FALSE);
}

void sw_whatif_add_actions(GtkApplicationWindow *window, SwSession *session) {
  static const GActionEntry entries[] = {
      {"new-scenario", new_scenario_cb},
      {"next-scenario", next_scenario_cb},
      {"previous-scenario", previous_scenario_cb},
      {"cut-link", cut_link_cb, "s"},
      {"solve-all", solve_all_cb},
  };
  g_object_set_data(G_OBJECT(window), SESSION_KEY, session);
  g_action_map_add_action_entries(G_ACTION_MAP(window), entries, G_N_ELEMENTS(entries), window);

  g_autoptr(SwLive) live = sw_live_new(session);
  g_autoptr(GPropertyAction) action = g_property_action_new("live", live, "enabled");
  g_action_map_add_action(G_ACTION_MAP(window), G_ACTION(action));
  sw_connect_swapped(live, "notify::enabled", live_toggled_cb, session);
  sw_connect_swapped(window, "unrealize", sw_scenario_runner_abandon,
                     sw_scenario_runner_get(session));
}
