/* Keeps a widget up to date with its session. */
#include "ui/editors/sw-watch.h"

#include "ui/common/sw-widgets.h"

#define WATCH_KEY "sw-watch"

typedef struct {
  SwSession *session;
  SwWatchFunc update;
  SwWatched pending;
  guint idle;
} Watch;

static Watch *watch_of(gpointer widget) {
  return g_object_get_data(widget, WATCH_KEY);
}

static void free_watch(gpointer data) {
  Watch *watch = data;
  g_clear_handle_id(&watch->idle, g_source_remove);
  g_object_unref(watch->session);
  g_free(watch);
}

void sw_watch_flush(gpointer widget) {
  Watch *watch = watch_of(widget);
  g_clear_handle_id(&watch->idle, g_source_remove);
  SwWatched changes = watch->pending;
  watch->pending = 0;
  if (changes)
    watch->update(widget, watch->session, changes);
}

static gboolean catch_up_cb(gpointer widget) {
  watch_of(widget)->idle = 0;
  if (gtk_widget_get_mapped(widget))
    sw_watch_flush(widget);
  return G_SOURCE_REMOVE;
}

static void note(GtkWidget *widget, SwWatched changes) {
  Watch *watch = watch_of(widget);
  watch->pending |= changes;
  if (!watch->idle && gtk_widget_get_mapped(widget))
    watch->idle = g_idle_add_full(G_PRIORITY_HIGH_IDLE, catch_up_cb, widget, NULL);
}

static void plan_changed_cb(GtkWidget *widget) {
  note(widget, SW_WATCH_PLAN);
}

static void result_changed_cb(GtkWidget *widget) {
  note(widget, SW_WATCH_RESULT);
}

static void selection_changed_cb(GtkWidget *widget) {
  note(widget, SW_WATCH_SELECTION);
}

void sw_watch(gpointer widget, SwSession *session, SwWatched watched, SwWatchFunc update) {
  Watch *watch = g_new(Watch, 1);
  *watch = (Watch){g_object_ref(session), update, watched};
  g_object_set_data_full(widget, WATCH_KEY, watch, free_watch);
  g_signal_connect(widget, "map", G_CALLBACK(sw_watch_flush), NULL);

  SwDocument *document = sw_session_get_document(session);
  if (watched & SW_WATCH_PLAN)
    sw_connect_swapped(document, "plan-changed", plan_changed_cb, widget);
  if (watched & SW_WATCH_RESULT)
    sw_connect_swapped(document, "result-changed", result_changed_cb, widget);
  if (watched & SW_WATCH_SELECTION)
    sw_connect_swapped(sw_session_get_selection(session), "changed", selection_changed_cb, widget);
}

SwSession *sw_watch_get_session(gpointer widget) {
  return watch_of(widget)->session;
}
