/* The inspector: a heading and a form for each kind of item that is selected, or for the plan. */
#include "app/edit/sw-edit-sheet.h"
#include "ui/common/sw-widgets.h"
#include "ui/editors/sw-editors.h"
#include "ui/editors/sw-field-editor.h"
#include "ui/editors/sw-inspector-parts.h"
#include "ui/editors/sw-parts.h"

#include <glib/gi18n.h>

static const SwEditSheet *const sheets[SW_N_KINDS] = {&sw_node_sheet, &sw_link_sheet,
                                                      &sw_demand_sheet};

static char *describe_count(SwKind kind, guint count) {
  if (kind == SW_KIND_NODE)
    return g_strdup_printf(ngettext("%u node", "%u nodes", count), count);
  if (kind == SW_KIND_LINK)
    return g_strdup_printf(ngettext("%u link", "%u links", count), count);
  return g_strdup_printf(ngettext("%u demand", "%u demands", count), count);
}

static char *describe_id(SwKind kind, const char *id) {
  if (kind == SW_KIND_NODE)
    return g_strdup_printf(_("Node %s"), id);
  return g_strdup_printf(kind == SW_KIND_LINK ? _("Link %s") : _("Demand %s"), id);
}

static void fill_heading(GtkBox *box, SwSession *session, char **ids) {
  const SwPlan *plan = sw_session_get_plan(session);
  SwKind kind = GPOINTER_TO_UINT(g_object_get_data(G_OBJECT(box), "sw-kind"));
  gint index = sw_plan_find(plan, kind, ids[0]);
  if (index == SW_NONE)
    return;
  g_autofree char *title =
      ids[1] ? describe_count(kind, g_strv_length(ids)) : sw_plan_dup_label(plan, kind, index);
  g_autofree char *subtitle =
      ids[1] ? g_strdup(_("A change applies to all")) : describe_id(kind, ids[0]);
  sw_box_add_text(box, "heading", "%s", title);
  sw_box_add_text(box, "sw-detail", "%s", subtitle);
}

static GtkWidget *build_heading(SwSession *session, SwKind kind, char **ids, gboolean with_delete) {
  GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
  GtkWidget *titles = sw_section_new(session, SW_WATCH_PLAN, ids, fill_heading);
  g_object_set_data(G_OBJECT(titles), "sw-kind", GUINT_TO_POINTER(kind));
  gtk_widget_set_hexpand(titles, TRUE);
  gtk_widget_add_css_class(row, "sw-heading");
  gtk_box_append(GTK_BOX(row), titles);
  if (with_delete) {
    GtkWidget *button = sw_icon_button_new("user-trash-symbolic", _("Delete Selection"));
    g_object_set(button, "has-frame", FALSE, "valign", GTK_ALIGN_START, NULL);
    sw_connect_swapped(button, "clicked", sw_session_delete_selection, session);
    gtk_box_append(GTK_BOX(row), button);
  }
  return row;
}

static void add_items(GtkBox *box, SwSession *session, SwKind kind, char **ids) {
  g_autoptr(SwTarget) target = sw_target_new(kind, (const char *const *)ids);
  const char *only = ids[1] ? NULL : ids[0];
  gtk_box_append(box,
                 build_heading(session, kind, ids, !gtk_widget_get_first_child(GTK_WIDGET(box))));
  if (only && kind == SW_KIND_DEMAND)
    gtk_box_append(box, sw_demand_outcome_new(session, only));
  gtk_box_append(box, sw_form_new(session, target, sheets[kind]->fields));
  if (kind == SW_KIND_LINK)
    gtk_box_append(box, sw_geography_button_new(session, ids));
  if (kind == SW_KIND_DEMAND)
    gtk_box_append(box, sw_pin_buttons_new(session, ids));

  static GtkWidget *(*const details[SW_N_KINDS])(SwSession *, const char *) = {
      sw_node_overview_new, sw_link_load_new, sw_path_picker_new};
  if (only)
    gtk_box_append(box, details[kind](session, only));
}

static void add_plan(GtkBox *box, SwSession *session) {
  g_autoptr(SwTarget) target = sw_target_new_plan();
  sw_box_add_title(box, _("Plan"));
  gtk_box_append(box, sw_form_new(session, target, sw_plan_fields));
  gtk_box_append(box, sw_plan_overview_new(session));
}

/* All that decides which controls there are. Their values they keep up to date themselves. */
static char *describe_layout(const SwPlan *plan, GStrv *ids) {
  GString *layout = g_string_new(NULL);
  for (SwKind kind = 0; kind < SW_N_KINDS; kind++) {
    for (char **id = ids[kind]; *id; id++)
      g_string_append_c(g_string_append(layout, *id), '\n');
    for (const SwEditField *field = sheets[kind]->fields; ids[kind][0] && field->title; field++)
      g_string_append_c(layout, sw_field_applies(field, plan) ? '+' : '-');
    g_string_append_c(layout, '\f');
  }
  return g_string_free(layout, FALSE);
}

static void update(GtkWidget *widget, SwSession *session, SwWatched changes) {
  GtkBox *box = GTK_BOX(widget);
  GStrv ids[SW_N_KINDS];
  for (SwKind kind = 0; kind < SW_N_KINDS; kind++)
    ids[kind] = sw_selection_dup_ids(sw_session_get_selection(session), kind);

  g_autofree char *layout = describe_layout(sw_session_get_plan(session), ids);
  if (g_strcmp0(layout, g_object_get_data(G_OBJECT(box), "sw-layout")) != 0) {
    g_object_set_data_full(G_OBJECT(box), "sw-layout", g_steal_pointer(&layout), g_free);
    sw_box_clear(box);
    gtk_adjustment_set_value(
        gtk_scrollable_get_vadjustment(GTK_SCROLLABLE(gtk_widget_get_parent(widget))), 0);
    for (SwKind kind = 0; kind < SW_N_KINDS; kind++)
      if (ids[kind][0])
        add_items(box, session, kind, ids[kind]);
    if (!gtk_widget_get_first_child(widget))
      add_plan(box, session);
  }
  for (SwKind kind = 0; kind < SW_N_KINDS; kind++)
    g_strfreev(ids[kind]);
}

GtkWidget *sw_inspector_new(SwSession *session) {
  sw_editors_load_style();
  GtkWidget *box = GTK_WIDGET(sw_column_new(0));
  gtk_widget_add_css_class(box, "sw-inspector");
  sw_watch(box, session, SW_WATCH_PLAN | SW_WATCH_SELECTION, update);

  GtkWidget *viewport =
      g_object_new(GTK_TYPE_VIEWPORT, "child", box, "scroll-to-focus", TRUE, NULL);
  GtkWidget *scroller =
      g_object_new(GTK_TYPE_SCROLLED_WINDOW, "child", viewport, "hscrollbar-policy",
                   GTK_POLICY_NEVER, "vexpand", TRUE, "hexpand", FALSE, NULL);
  sw_widget_set_accessible_name(scroller, _("Inspector"));
  return scroller;
}
