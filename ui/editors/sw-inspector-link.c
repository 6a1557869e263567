/* What the inspector says of a link besides its fields. */
#include "app/edit/sw-edit-sheet.h"
#include "app/model/sw-wording.h"
#include "ui/common/sw-widgets.h"
#include "ui/editors/sw-inspector-parts.h"
#include "ui/editors/sw-parts.h"

#include <glib/gi18n.h>

#define MOST_CONNECTIONS_SHOWN 6

/* The link's index, if geography gives it another length. */
static gint find_remeasured(const SwPlan *plan, const char *id, double *km) {
  gint index = sw_plan_find(plan, SW_KIND_LINK, id);
  const SwLink *link = index == SW_NONE ? NULL : sw_plan_link(plan, index);
  return link && sw_geographic_km(plan, link->a, link->b, km) && *km != link->km ? index : SW_NONE;
}

static void remeasure_cb(GtkWidget *button, SwSession *session) {
  g_autoptr(SwPlan) plan = sw_plan_copy(sw_session_get_plan(session));
  for (char **id = sw_section_get_ids(button); *id; id++) {
    double km = 0;
    gint index = find_remeasured(plan, *id, &km);
    if (index != SW_NONE)
      sw_plan_edit_link(plan, index)->km = km;
  }
  sw_session_commit(session, plan, _("Take Length From Geography"));
}

static void fill_geography(GtkBox *box, SwSession *session, char **ids) {
  double km = 0;
  char **id = ids;
  while (*id && find_remeasured(sw_session_get_plan(session), *id, &km) == SW_NONE)
    id++;
  if (!*id)
    return;
  g_autofree char *length = ids[1] ? NULL : g_strdup_printf(_("%.12g km"), km);
  GtkWidget *button = sw_line_button_new(_("Length From Geography"), length);
  gtk_widget_set_tooltip_text(button, _("Use the great-circle distance between the nodes"));
  gtk_widget_add_css_class(button, "accent");
  g_signal_connect_object(button, "clicked", G_CALLBACK(remeasure_cb), session, 0);
  gtk_box_append(box, button);
}

GtkWidget *sw_geography_button_new(SwSession *session, char **link_ids) {
  return sw_section_new(session, SW_WATCH_PLAN, link_ids, fill_geography);
}

static void add_load(GtkBox *box, const SwResult *result, guint link) {
  const SwGrid *grid = sw_plan_grid(result->plan);
  guint load = sw_result_link_load(result, link);
  guint room = (grid->slots > 0 ? grid->slots : result->solution->slots_used) * grid->cores;
  GtkWidget *bar = gtk_progress_bar_new();
  gtk_progress_bar_set_fraction(GTK_PROGRESS_BAR(bar), (double)load / MAX(room, 1));
  sw_widget_set_accessible_name(bar, _("Load"));
  gtk_box_append(box, bar);
  sw_box_add_text(
      box, NULL,
      grid->slots > 0
          ? ngettext("%u of the band’s %u slot held", "%u of the band’s %u slots held", room)
          : ngettext("%u of the result’s %u slot held", "%u of the result’s %u slots held", room),
      load, room);
  if (sw_result_is_bottleneck(result, link))
    sw_box_add_text(box, "sw-detail", "%s", _("A bottleneck: the lower bound rests on this link."));
}

static gint widest_first(gconstpointer one, gconstpointer other) {
  const SwConnection *a = *(const SwConnection *const *)one,
                     *b = *(const SwConnection *const *)other;
  return (a->slots < b->slots) - (a->slots > b->slots);
}

/* A two-way connection lights both fibres, and counts once. */
static GPtrArray *list_crossing(const SwResult *result, guint link) {
  GPtrArray *crossing = g_ptr_array_new();
  for (guint direction = 0; direction < 2; direction++) {
    guint n_lit = 0;
    const guint *lit = sw_result_on_fibre(result, 2 * link + direction, &n_lit);
    for (guint i = 0; i < n_lit; i++) {
      SwConnection *connection = &result->solution->connections[lit[i]];
      if (direction == 0 || sw_plan_demand(result->plan, connection->demand)->one_way)
        g_ptr_array_add(crossing, connection);
    }
  }
  g_ptr_array_sort(crossing, widest_first);
  return crossing;
}

static void add_crossing(GtkBox *box, SwSession *session, const SwResult *result, guint link) {
  g_autoptr(GPtrArray) crossing = list_crossing(result, link);
  if (crossing->len == 0)
    return;
  g_autofree char *title = g_strdup_printf(
      ngettext("%u connection crosses it", "%u connections cross it", crossing->len),
      crossing->len);
  sw_box_add_title(box, title);
  for (guint i = 0; i < MIN(crossing->len, MOST_CONNECTIONS_SHOWN); i++) {
    const SwConnection *connection = crossing->pdata[i];
    g_autofree char *width = sw_wording_slots(connection->slots);
    gtk_box_append(
        box, sw_item_button_new(session, SW_KIND_DEMAND, connection->demand, result->plan, width));
  }
  GtkWidget *all = sw_line_button_new(_("Show All in the Table"), NULL);
  gtk_actionable_set_action_name(GTK_ACTIONABLE(all), "win.show-crossing");
  gtk_widget_add_css_class(all, "accent");
  gtk_box_append(box, all);
}

static void fill_load(GtkBox *box, SwSession *session, char **ids) {
  const SwResult *result = sw_session_get_result(session);
  gint link = result ? sw_plan_find(result->plan, SW_KIND_LINK, ids[0]) : SW_NONE;
  if (link == SW_NONE)
    return;
  gboolean current = sw_document_result_is_current(sw_session_get_document(session));
  sw_box_add_title(box, current ? _("Load") : _("Load (out of date)"));
  add_load(box, result, link);
  add_crossing(box, session, result, link);
}

GtkWidget *sw_link_load_new(SwSession *session, const char *id) {
  return sw_section_new(session, SW_WATCH_RESULT, (char *[]){(char *)id, NULL}, fill_load);
}
