/* Small things that every part of the window needs. */
#include "ui/common/sw-widgets.h"

#include "app/draw/sw-phrases.h"

void sw_widget_set_accessible_name(gpointer widget, const char *name) {
  gtk_accessible_update_property(GTK_ACCESSIBLE(widget), GTK_ACCESSIBLE_PROPERTY_LABEL, name, -1);
}

GtkWidget *sw_icon_button_new(const char *icon_name, const char *name) {
  GtkWidget *button = gtk_button_new_from_icon_name(icon_name);
  gtk_widget_set_tooltip_text(button, name);
  sw_widget_set_accessible_name(button, name);
  return button;
}

GtkWidget *sw_paragraph_new(const char *text, const char *css_class) {
  GtkWidget *label = g_object_new(GTK_TYPE_LABEL, "label", text, "wrap", TRUE, "wrap-mode",
                                  PANGO_WRAP_WORD_CHAR, "xalign", 0.0, NULL);
  if (css_class)
    gtk_widget_add_css_class(label, css_class);
  return label;
}

void sw_label_set_in_order(gpointer label, const char *text) {
  g_autofree char *shown = sw_dup_in_order(text ? text : "");
  gtk_label_set_text(GTK_LABEL(label), shown);
}

void sw_load_style(const char *resource_path) {
  GdkDisplay *display = gdk_display_get_default();
  if (g_object_get_data(G_OBJECT(display), resource_path))
    return;
  GtkCssProvider *provider = gtk_css_provider_new();
  gtk_css_provider_load_from_resource(provider, resource_path);
  gtk_style_context_add_provider_for_display(display, GTK_STYLE_PROVIDER(provider),
                                             GTK_STYLE_PROVIDER_PRIORITY_APPLICATION);
  g_object_set_data_full(G_OBJECT(display), resource_path, provider, g_object_unref);
}

void sw_split_button_set_names(AdwSplitButton *button, const char *name, const char *arrow_name) {
  sw_widget_set_accessible_name(gtk_widget_get_first_child(GTK_WIDGET(button)), name);
  sw_widget_set_accessible_name(gtk_widget_get_last_child(GTK_WIDGET(button)), arrow_name);
  adw_split_button_set_dropdown_tooltip(button, arrow_name);
}

static void update_hidden_pages(GtkWidget *stack) {
  g_autoptr(GtkWidget) front = NULL;
  g_object_get(stack, "visible-child", &front, NULL);
  for (GtkWidget *page = gtk_widget_get_first_child(stack); page;
       page = gtk_widget_get_next_sibling(page))
    gtk_accessible_update_state(GTK_ACCESSIBLE(page), GTK_ACCESSIBLE_STATE_HIDDEN, page != front,
                                -1);
}

void sw_stack_hide_pages_behind(gpointer stack) {
  g_signal_connect(stack, "notify::visible-child", G_CALLBACK(update_hidden_pages), NULL);
  update_hidden_pages(stack);
}

void sw_window_commit_typing(GtkWindow *window) {
  GtkWidget *focus = gtk_window_get_focus(window);
  GtkWidget *popover = focus ? gtk_widget_get_ancestor(focus, GTK_TYPE_POPOVER) : NULL;
  if (popover) {
    gtk_popover_popdown(GTK_POPOVER(popover));
    return;
  }
  if (!GTK_IS_TEXT(focus) && !GTK_IS_TEXT_VIEW(focus))
    return;
  g_autoptr(GtkWidget) entry = g_object_ref(focus);
  gtk_window_set_focus(window, NULL);
  /* Committing may have closed the entry, or moved the focus. */
  if (gtk_widget_get_mapped(entry) && !gtk_window_get_focus(window))
    gtk_window_set_focus(window, entry);
}
