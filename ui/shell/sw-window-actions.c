/* The window's actions for editing and solving, and which actions are available when. */
#include "ui/common/sw-widgets.h"
#include "ui/shell/sw-window-private.h"
#include "ui/whatif/sw-scenario-runner.h"

#include <glib/gi18n.h>

static void undo_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  sw_document_undo(SW_WINDOW(data)->document);
}

static void redo_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  sw_document_redo(SW_WINDOW(data)->document);
}

static void delete_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  sw_session_delete_selection(SW_WINDOW(data)->session);
}

static void solve_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  sw_window_commit_typing(data);
  sw_session_solve(SW_WINDOW(data)->session, NULL);
}

static void stop_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  sw_session_stop(SW_WINDOW(data)->session);
  sw_scenario_runner_stop(sw_scenario_runner_get(SW_WINDOW(data)->session));
}

static void enable(SwWindow *self, const char *name, gboolean enabled) {
  GAction *action = g_action_map_lookup_action(G_ACTION_MAP(self), name);
  g_simple_action_set_enabled(G_SIMPLE_ACTION(action), enabled);
}

static void update_history(SwWindow *self) {
  const char *undo = sw_document_get_undo_label(self->document);
  const char *redo = sw_document_get_redo_label(self->document);
  enable(self, "undo", undo != NULL);
  enable(self, "redo", redo != NULL);
  /* Translators: %s names a step, such as “Move Node”. */
  g_autofree char *undo_tip = undo ? g_strdup_printf(_("Undo “%s”"), undo) : g_strdup(_("Undo"));
  g_autofree char *redo_tip = redo ? g_strdup_printf(_("Redo “%s”"), redo) : g_strdup(_("Redo"));
  gtk_widget_set_tooltip_text(self->undo_button, undo_tip);
  gtk_widget_set_tooltip_text(self->redo_button, redo_tip);
}

static void update_stop(SwWindow *self) {
  enable(self, "stop",
         sw_session_is_solving(self->session) ||
             sw_scenario_runner_is_solving(sw_scenario_runner_get(self->session)));
}

static void update_actions(SwWindow *self) {
  /* Their shortcuts would otherwise work on the empty plan behind the start page. */
  static const char *const need_plan[] = {"save", "export", "new-scenario", "cut-link",
                                          "solve-all"};
  for (guint i = 0; i < G_N_ELEMENTS(need_plan); i++)
    enable(self, need_plan[i], self->has_plan);

  guint n_selected = 0;
  for (SwKind kind = 0; kind < SW_N_KINDS; kind++)
    n_selected += sw_selection_count(sw_session_get_selection(self->session), kind);
  enable(self, "delete", n_selected > 0);
  enable(self, "solve", sw_plan_count(sw_session_get_plan(self->session), SW_KIND_DEMAND) > 0);

  gboolean saving = sw_storage_is_saving(self->storage);
  enable(self, "save-as", self->has_plan && !saving);
  enable(self, "reload", sw_storage_get_path(self->storage) && !saving);
  update_history(self);
}

void sw_window_init_actions(SwWindow *self) {
  static const GActionEntry entries[] = {
      {"undo", undo_cb},   {"redo", redo_cb}, {"delete", delete_cb},
      {"solve", solve_cb}, {"stop", stop_cb},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  sw_connect_swapped(self->document, "changed", update_actions, self);
  sw_connect_swapped(self->storage, "changed", update_actions, self);
  sw_connect_swapped(self->session, "solving-changed", update_stop, self);
  sw_connect_swapped(sw_scenario_runner_get(self->session), "progress", update_stop, self);
  sw_connect_swapped(sw_session_get_selection(self->session), "changed", update_actions, self);
  update_actions(self);
  update_stop(self);
}
