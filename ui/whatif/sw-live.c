/* Live mode. */
#include "ui/whatif/sw-live.h"

#include "ui/common/sw-widgets.h"

struct _SwLive {
  GObject parent_instance;

  SwSession *session; /* weak */
  gboolean enabled;
  guint idle_source;
  /* What the session's last solve began on. */
  const SwPlan *solving_plan;
};

G_DEFINE_FINAL_TYPE(SwLive, sw_live, G_TYPE_OBJECT)

enum {
  PROP_ENABLED = 1,
};

static gboolean answer_is_coming(SwLive *self) {
  guint in_view = sw_document_get_scenario(sw_session_get_document(self->session));
  return sw_session_is_solving_scenario(self->session, in_view) && self->solving_plan &&
         sw_plan_same_problem(self->solving_plan, sw_session_get_plan(self->session));
}

static void update(SwLive *self) {
  SwDocument *document = sw_session_get_document(self->session);
  if (sw_document_result_is_current(document) || answer_is_coming(self))
    return;
  const SwResult *last = sw_document_get_result(document);
  if (!last)
    last = sw_project_result(sw_document_get_project(document), SW_BASE);
  if (last || sw_plan_count(sw_document_get_plan(document), SW_KIND_DEMAND) > 0)
    sw_session_solve(self->session, last);
}

static gboolean update_cb(gpointer data) {
  SwLive *self = data;
  self->idle_source = 0;
  if (self->session && self->enabled)
    update(self);
  return G_SOURCE_REMOVE;
}

/* Once the edit is over, but ahead of redrawing, so that the solver works meanwhile. */
static void queue_update(SwLive *self) {
  if (self->enabled && !self->idle_source)
    self->idle_source = g_idle_add_full(G_PRIORITY_DEFAULT, update_cb, self, NULL);
}

static void solving_changed_cb(SwLive *self) {
  g_clear_pointer(&self->solving_plan, sw_plan_unref);
  if (sw_session_is_solving(self->session))
    self->solving_plan = sw_plan_ref(sw_session_get_plan(self->session));
}

static void sw_live_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec) {
  g_value_set_boolean(value, SW_LIVE(object)->enabled);
}

static void sw_live_set_property(GObject *object, guint id, const GValue *value, GParamSpec *spec) {
  SW_LIVE(object)->enabled = g_value_get_boolean(value);
  queue_update(SW_LIVE(object));
}

static void sw_live_finalize(GObject *object) {
  SwLive *self = SW_LIVE(object);
  g_clear_handle_id(&self->idle_source, g_source_remove);
  g_clear_pointer(&self->solving_plan, sw_plan_unref);
  g_clear_weak_pointer(&self->session);
  G_OBJECT_CLASS(sw_live_parent_class)->finalize(object);
}

static void sw_live_class_init(SwLiveClass *class) {
  GObjectClass *object_class = G_OBJECT_CLASS(class);
  object_class->get_property = sw_live_get_property;
  object_class->set_property = sw_live_set_property;
  object_class->finalize = sw_live_finalize;
  g_object_class_install_property(
      object_class, PROP_ENABLED,
      g_param_spec_boolean("enabled", NULL, NULL, FALSE, G_PARAM_READWRITE));
}

static void sw_live_init(SwLive *self) {
}

SwLive *sw_live_new(SwSession *session) {
  SwLive *self = g_object_new(SW_TYPE_LIVE, NULL);
  g_set_weak_pointer(&self->session, session);
  sw_connect_swapped(sw_session_get_document(session), "plan-changed", queue_update, self);
  sw_connect_swapped(session, "solving-changed", solving_changed_cb, self);
  return self;
}
