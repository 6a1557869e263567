/* What the inspector says of a node besides its fields. */
#include "app/model/sw-wording.h"
#include "ui/editors/sw-inspector-parts.h"
#include "ui/editors/sw-parts.h"

#include <glib/gi18n.h>

#define MOST_LINKS_SHOWN 30

static gboolean ends_at(const SwDemand *demand, const char *node) {
  return g_str_equal(demand->from, node) || g_str_equal(demand->to, node);
}

static void select_demands_cb(GtkWidget *button, SwSession *session) {
  const SwPlan *plan = sw_session_get_plan(session);
  SwSelection *selection = sw_session_get_selection(session);
  const char *node = sw_section_get_ids(button)[0];
  sw_selection_freeze(selection);
  sw_selection_clear(selection);
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_DEMAND); i++)
    if (ends_at(sw_plan_demand(plan, i), node))
      sw_selection_set(selection, SW_KIND_DEMAND, sw_plan_demand(plan, i)->id, TRUE);
  sw_selection_thaw(selection);
}

static void add_node_traffic(GtkBox *box, SwSession *session, const char *node) {
  const SwPlan *plan = sw_session_get_plan(session);
  guint n_demands = 0;
  double gbps = 0;
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_DEMAND); i++)
    if (ends_at(sw_plan_demand(plan, i), node)) {
      n_demands++;
      gbps += sw_plan_demand(plan, i)->gbps;
    }
  if (n_demands == 0)
    return;
  g_autofree char *title = g_strdup_printf(
      ngettext("Select its %u demand", "Select its %u demands", n_demands), n_demands);
  g_autofree char *total = gbps > 0 ? sw_wording_gbps(gbps) : NULL;
  GtkWidget *button = sw_line_button_new(title, total);
  g_signal_connect_object(button, "clicked", G_CALLBACK(select_demands_cb), session, 0);
  sw_box_add_title(box, _("Traffic"));
  gtk_box_append(box, button);
}

static void fill_node(GtkBox *box, SwSession *session, char **ids) {
  const SwPlan *plan = sw_session_get_plan(session);
  guint n_links = 0;
  sw_box_add_title(box, _("Links"));
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_LINK); i++) {
    const SwLink *link = sw_plan_link(plan, i);
    if ((!g_str_equal(link->a, ids[0]) && !g_str_equal(link->b, ids[0])) ||
        ++n_links > MOST_LINKS_SHOWN)
      continue;
    g_autofree char *km = g_strdup_printf(_("%.0f km"), link->km);
    gtk_box_append(box,
                   sw_item_button_new(session, SW_KIND_LINK, i, plan, link->down ? _("Down") : km));
  }
  if (n_links == 0)
    sw_box_add_text(box, "sw-detail", "%s", _("Drag from its rim to another node to link them."));
  if (n_links > MOST_LINKS_SHOWN)
    sw_box_add_text(box, "sw-detail", ngettext("%u link in all", "%u links in all", n_links),
                    n_links);
  add_node_traffic(box, session, ids[0]);
}

GtkWidget *sw_node_overview_new(SwSession *session, const char *id) {
  return sw_section_new(session, SW_WATCH_PLAN, (char *[]){(char *)id, NULL}, fill_node);
}
