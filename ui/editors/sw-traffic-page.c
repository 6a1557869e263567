/* The traffic dialog: one demand for each pair of nodes, from a distribution and a seed. */
#include "app/model/sw-traffic.h"
#include "ui/editors/sw-pages.h"
#include "ui/editors/sw-parts.h"
#include "ui/editors/sw-typing.h"

#include <glib/gi18n.h>

#define SW_TYPE_TRAFFIC_PAGE (sw_traffic_page_get_type())
G_DECLARE_FINAL_TYPE(SwTrafficPage, sw_traffic_page, SW, TRAFFIC_PAGE, GtkBox)

struct _SwTrafficPage {
  GtkBox parent;
  GtkCheckButton *skewed_low, *skewed_high;
  GtkWidget *seed, *generate;
  GtkLabel *effect, *error;
};

G_DEFINE_FINAL_TYPE(SwTrafficPage, sw_traffic_page, GTK_TYPE_BOX)

static SwMix chosen_mix(SwTrafficPage *self) {
  if (gtk_check_button_get_active(self->skewed_low))
    return SW_MIX_SKEWED_LOW;
  return gtk_check_button_get_active(self->skewed_high) ? SW_MIX_SKEWED_HIGH : SW_MIX_UNIFORM;
}

static void generate_cb(SwTrafficPage *self) {
  SwSession *session = sw_watch_get_session(self);
  g_autofree char *typed = g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->seed))));
  guint64 seed = 0;
  if (!g_ascii_string_to_unsigned(typed, 10, 0, G_MAXUINT64, &seed, NULL)) {
    sw_typing_show_error(self->seed, self->error, _("The seed must be a whole number, 0 or more."));
    gtk_widget_grab_focus(self->seed);
    return;
  }

  g_autoptr(SwPlan) plan = sw_plan_copy(sw_session_get_plan(session));
  g_autoptr(GError) error = NULL;
  if (sw_plan_n_modes(plan) == 0)
    sw_plan_set_mode_preset(plan, SW_PRESET_BY_KM);
  if (!sw_traffic_generate(plan, chosen_mix(self), seed, &error) ||
      !sw_document_commit(sw_session_get_document(session), plan, _("Generate Traffic"), &error)) {
    sw_typing_show_error(GTK_WIDGET(self->error), self->error, error->message);
    return;
  }
  guint n_demands = sw_plan_count(plan, SW_KIND_DEMAND);
  g_autofree char *message = g_strdup_printf(
      ngettext("%u demand generated", "%u demands generated", n_demands), n_demands);
  sw_session_tell(session, message, TRUE);
  gtk_window_close(GTK_WINDOW(gtk_widget_get_root(GTK_WIDGET(self))));
}

static void seed_changed_cb(SwTrafficPage *self) {
  sw_typing_show_error(self->seed, self->error, NULL);
}

static void update(GtkWidget *widget, SwSession *session, SwWatched changes) {
  SwTrafficPage *self = SW_TRAFFIC_PAGE(widget);
  const SwPlan *plan = sw_session_get_plan(session);
  guint n_nodes = sw_plan_count(plan, SW_KIND_NODE), n_old = sw_plan_count(plan, SW_KIND_DEMAND);
  guint n_pairs = n_nodes * (n_nodes - 1) / 2;
  g_autoptr(GString) effect = g_string_new(NULL);
  g_string_printf(effect,
                  ngettext("Makes %u demand, one for each pair of nodes.",
                           "Makes %u demands, one for each pair of nodes.", n_pairs),
                  n_pairs);
  if (n_old > 0)
    g_string_append_printf(
        g_string_append_c(effect, ' '),
        ngettext("The plan’s %u demand is replaced.", "The plan’s %u demands are replaced.", n_old),
        n_old);
  if (sw_plan_n_modes(plan) == 0)
    g_string_append(g_string_append_c(effect, ' '),
                    _("The plan has no modes, so it gets the preset by km."));
  gtk_label_set_text(self->effect, n_pairs > 0 ? effect->str : _("Add at least two nodes first."));
  gtk_widget_set_sensitive(self->generate, n_pairs > 0);
  gtk_window_set_default_widget(GTK_WINDOW(gtk_widget_get_root(widget)), self->generate);
}

static void sw_traffic_page_dispose(GObject *object) {
  gtk_widget_dispose_template(GTK_WIDGET(object), SW_TYPE_TRAFFIC_PAGE);
  G_OBJECT_CLASS(sw_traffic_page_parent_class)->dispose(object);
}

static void sw_traffic_page_class_init(SwTrafficPageClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = sw_traffic_page_dispose;
  gtk_widget_class_set_template_from_resource(widget_class,
                                              SW_EDITORS_RESOURCE("sw-traffic-page.ui"));
  gtk_widget_class_bind_template_child(widget_class, SwTrafficPage, skewed_low);
  gtk_widget_class_bind_template_child(widget_class, SwTrafficPage, skewed_high);
  gtk_widget_class_bind_template_child(widget_class, SwTrafficPage, seed);
  gtk_widget_class_bind_template_child(widget_class, SwTrafficPage, generate);
  gtk_widget_class_bind_template_child(widget_class, SwTrafficPage, effect);
  gtk_widget_class_bind_template_child(widget_class, SwTrafficPage, error);
  gtk_widget_class_bind_template_callback(widget_class, generate_cb);
  gtk_widget_class_bind_template_callback(widget_class, seed_changed_cb);
}

static void sw_traffic_page_init(SwTrafficPage *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *sw_traffic_page_new(SwSession *session) {
  GtkWidget *self = g_object_new(SW_TYPE_TRAFFIC_PAGE, NULL);
  sw_watch(self, session, SW_WATCH_PLAN, update);
  return self;
}
