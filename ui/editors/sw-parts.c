/* Small parts that the inspector, the tables and the dialogs are built from. */
#include "ui/editors/sw-parts.h"

#include "app/draw/sw-phrases.h"
#include "ui/common/sw-widgets.h"
#include "ui/editors/sw-typing.h"

void sw_editors_load_style(void) {
  sw_load_style(SW_EDITORS_RESOURCE("editors.css"));
}

GtkBox *sw_column_new(gint spacing) {
  return GTK_BOX(gtk_box_new(GTK_ORIENTATION_VERTICAL, spacing));
}

void sw_box_clear(GtkBox *box) {
  GtkWidget *child = NULL;
  if (sw_typing_has_focus(box))
    gtk_root_set_focus(gtk_widget_get_root(GTK_WIDGET(box)), NULL);
  while ((child = gtk_widget_get_first_child(GTK_WIDGET(box))))
    gtk_box_remove(box, child);
}

GtkWidget *sw_box_add_text(GtkBox *box, const char *css_class, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *text = g_strdup_vprintf(format, arguments);
  va_end(arguments);
  g_autofree char *ordered = sw_dup_in_order(text);
  GtkWidget *label = sw_paragraph_new(ordered, css_class);
  gtk_label_set_max_width_chars(GTK_LABEL(label), 20);
  gtk_box_append(box, label);
  return label;
}

void sw_box_add_title(GtkBox *box, const char *title) {
  gtk_widget_add_css_class(sw_box_add_text(box, "heading", "%s", title), "sw-heading");
}

GtkWidget *sw_line_button_new(const char *title, const char *detail) {
  g_autofree char *ordered = sw_dup_in_order(title);
  GtkWidget *line = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 12);
  GtkWidget *end =
      g_object_new(GTK_TYPE_LABEL, "label", detail, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  gtk_widget_add_css_class(end, "dim-label");
  gtk_box_append(GTK_BOX(line),
                 g_object_new(GTK_TYPE_LABEL, "label", ordered, "xalign", 0.0, "hexpand", TRUE,
                              "ellipsize", PANGO_ELLIPSIZE_END, NULL));
  gtk_box_append(GTK_BOX(line), end);

  GtkWidget *button = g_object_new(GTK_TYPE_BUTTON, "child", line, "has-frame", FALSE, NULL);
  gtk_widget_add_css_class(button, "sw-line");
  sw_widget_set_accessible_name(button, title);
  return button;
}

static void item_clicked_cb(GObject *button, SwSession *session) {
  SwKind kind = GPOINTER_TO_UINT(g_object_get_data(button, "sw-kind"));
  const char *id = g_object_get_data(button, "sw-id");
  if (sw_plan_find(sw_session_get_plan(session), kind, id) != SW_NONE)
    sw_selection_select_only(sw_session_get_selection(session), kind, id);
}

GtkWidget *sw_item_button_new(SwSession *session, SwKind kind, guint index, const SwPlan *plan,
                              const char *detail) {
  g_autofree char *title = sw_plan_dup_label(plan, kind, index);
  GtkWidget *button = sw_line_button_new(title, detail);
  g_object_set_data(G_OBJECT(button), "sw-kind", GUINT_TO_POINTER(kind));
  g_object_set_data_full(G_OBJECT(button), "sw-id", g_strdup(sw_plan_id(plan, kind, index)),
                         g_free);
  g_signal_connect_object(button, "clicked", G_CALLBACK(item_clicked_cb), session, 0);
  return button;
}

static gint focused_place(GtkWidget *box) {
  gint place = SW_NONE;
  if (sw_typing_has_focus(box))
    for (GtkWidget *child = gtk_widget_get_focus_child(box); child;
         child = gtk_widget_get_prev_sibling(child))
      place++;
  return place;
}

static void refill(GtkWidget *box, SwSession *session, SwWatched changes) {
  SwFillFunc fill = g_object_get_data(G_OBJECT(box), "sw-fill");
  gint place = focused_place(box);
  sw_box_clear(GTK_BOX(box));
  fill(GTK_BOX(box), session, g_object_get_data(G_OBJECT(box), "sw-ids"));

  GtkWidget *child = gtk_widget_get_first_child(box);
  for (gint i = 0; i < place && child && gtk_widget_get_next_sibling(child); i++)
    child = gtk_widget_get_next_sibling(child);
  if (place != SW_NONE && child)
    gtk_widget_child_focus(child, GTK_DIR_TAB_FORWARD);
}

GtkWidget *sw_section_new(SwSession *session, SwWatched watched, char **ids, SwFillFunc fill) {
  GtkWidget *box = GTK_WIDGET(sw_column_new(0));
  gtk_widget_add_css_class(box, "sw-section");
  g_object_set_data(G_OBJECT(box), "sw-fill", fill);
  g_object_set_data_full(G_OBJECT(box), "sw-ids", g_strdupv(ids), (GDestroyNotify)g_strfreev);
  sw_watch(box, session, watched, refill);
  return box;
}

char **sw_section_get_ids(gpointer widget) {
  while (!g_object_get_data(widget, "sw-fill"))
    widget = gtk_widget_get_parent(widget);
  return g_object_get_data(widget, "sw-ids");
}
