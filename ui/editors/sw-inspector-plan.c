/* What the inspector says of the whole plan. */
#include "app/edit/sw-route.h"
#include "app/model/sw-solve.h"
#include "app/model/sw-wording.h"
#include "ui/editors/sw-inspector-parts.h"
#include "ui/editors/sw-parts.h"

#include <glib/gi18n.h>

static void show_page_cb(GObject *button, SwSession *session) {
  sw_session_show_page(session, g_object_get_data(button, "sw-page"));
}

static void add_count(GtkBox *box, SwSession *session, const char *title, SwKind kind,
                      const char *page) {
  g_autofree char *count = g_strdup_printf("%u", sw_plan_count(sw_session_get_plan(session), kind));
  GtkWidget *button = sw_line_button_new(title, count);
  g_object_set_data(G_OBJECT(button), "sw-page", (gpointer)page);
  g_signal_connect_object(button, "clicked", G_CALLBACK(show_page_cb), session, 0);
  gtk_box_append(box, button);
}

/* Takes `detail`. */
static void add_action(GtkBox *box, const char *title, char *detail, const char *action) {
  GtkWidget *button = sw_line_button_new(title, detail);
  gtk_actionable_set_action_name(GTK_ACTIONABLE(button), action);
  gtk_box_append(box, button);
  g_free(detail);
}

static char *describe_band(const SwGrid *grid) {
  return grid->slots == 0 ? g_strdup(_("Unlimited band")) : sw_wording_slots(grid->slots);
}

static void fill_plan(GtkBox *box, SwSession *session, char **ids) {
  const SwPlan *plan = sw_session_get_plan(session);
  g_auto(GStrv) groups = sw_plan_dup_risk_groups(plan);
  double gbps = 0;
  guint n_pinned = 0;
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_DEMAND); i++) {
    gbps += sw_plan_demand(plan, i)->gbps;
    n_pinned += sw_route_is_pinned(sw_plan_demand(plan, i));
  }

  add_count(box, session, _("Nodes"), SW_KIND_NODE, "nodes");
  add_count(box, session, _("Links"), SW_KIND_LINK, "links");
  add_count(box, session, _("Demands"), SW_KIND_DEMAND, "demands");
  gtk_box_append(box, gtk_separator_new(GTK_ORIENTATION_HORIZONTAL));
  add_action(box, _("Grid…"), describe_band(sw_plan_grid(plan)), "win.edit-grid");
  add_action(box, _("Modes…"), g_strdup_printf("%u", sw_plan_n_modes(plan)), "win.edit-modes");
  add_action(box, _("Risk Groups…"), g_strdup_printf("%u", g_strv_length(groups)),
             "win.edit-risks");
  add_action(box, _("Generate Traffic…"), gbps > 0 ? sw_wording_gbps(gbps) : NULL,
             "win.generate-traffic");
  add_action(box, _("Pin All"), NULL, "win.pin-all");
  if (n_pinned > 0)
    add_action(box, _("Unpin All"),
               g_strdup_printf(ngettext("%u pinned", "%u pinned", n_pinned), n_pinned),
               "win.unpin-all");
  if (*sw_plan_description(plan))
    gtk_widget_add_css_class(sw_box_add_text(box, "sw-detail", "%s", sw_plan_description(plan)),
                             "sw-heading");
}

GtkWidget *sw_plan_overview_new(SwSession *session) {
  return sw_section_new(session, SW_WATCH_PLAN, NULL, fill_plan);
}
