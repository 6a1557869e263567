/* Small things that every part of the window needs. */
#pragma once

#include <adwaita.h>

/* The name by which screen readers know a control. */
void sw_widget_set_accessible_name(gpointer widget, const char *name);

/* A button whose tooltip and accessible name are `name`. */
GtkWidget *sw_icon_button_new(const char *icon_name, const char *name);

/* A wrapping, left-aligned label of plain text. `css_class` may be NULL. */
GtkWidget *sw_paragraph_new(const char *text, const char *css_class);

/* For plain text that may hold right-to-left names: see sw_dup_in_order(). `text` may be NULL. */
void sw_label_set_in_order(gpointer label, const char *text);

/* Adds a style sheet to the default display, once however often it is called. */
void sw_load_style(const char *resource_path);

/* Names both halves for screen readers; the second is also the arrow's tooltip. */
void sw_split_button_set_names(AdwSplitButton *button, const char *name, const char *arrow_name);

/* GtkStack and AdwViewStack show screen readers every page. Call this once the pages are added. */
void sw_stack_hide_pages_behind(gpointer stack);

/* Entries commit when the focus leaves them. Call this before reading the plan on a shortcut, so
 * that what is being typed counts. */
void sw_window_commit_typing(GtkWindow *window);

/* Calls `func` with `object` first, for as long as `object` lives. */
#define sw_connect_swapped(instance, signal, func, object)                                         \
  g_signal_connect_object(instance, signal, G_CALLBACK(func), object, G_CONNECT_SWAPPED)
