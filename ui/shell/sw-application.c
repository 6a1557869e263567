/* The application: its command line, its windows, and the actions that they share. */
#include "ui/shell/sw-application.h"

#include "ui/common/sw-widgets.h"
#include "ui/shell/sw-about.h"
#include "ui/shell/sw-help.h"
#include "ui/shell/sw-preferences.h"
#include "ui/shell/sw-recovery.h"
#include "ui/shell/sw-shortcuts.h"
#include "ui/shell/sw-stray-focus.h"
#include "ui/shell/sw-window.h"

#include <glib-unix.h>
#include <glib/gi18n.h>

#define EXIT_USAGE 2
#define CARRY_ON (-1)

static const int stop_signals[] = {SIGHUP, SIGINT, SIGTERM};

struct _SwApplication {
  AdwApplication parent_instance;

  guint signal_sources[G_N_ELEMENTS(stop_signals)];
};

G_DEFINE_FINAL_TYPE(SwApplication, sw_application, ADW_TYPE_APPLICATION)

/* `close` may destroy the window, and others with it. */
static void close_windows(SwApplication *self, void (*close)(GtkWindow *window)) {
  g_autolist(GtkWindow) windows = g_list_copy_deep(
      gtk_application_get_windows(GTK_APPLICATION(self)), (GCopyFunc)(GCallback)g_object_ref, NULL);
  for (GList *item = windows; item; item = item->next)
    close(item->data);
}

static void interrupt_window(GtkWindow *window) {
  if (SW_IS_WINDOW(window))
    sw_window_interrupt(SW_WINDOW(window));
  else
    gtk_window_destroy(window);
}

static gboolean stop_signal_cb(gpointer data) {
  close_windows(data, interrupt_window);
  return G_SOURCE_CONTINUE;
}

static void quit_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  close_windows(data, gtk_window_close);
}

static void about_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  sw_about_show(gtk_application_get_active_window(data));
}

static void help_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  sw_help_show(data);
}

static void shortcuts_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  sw_shortcuts_show(gtk_application_get_active_window(data));
}

static void clear_recent_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  g_settings_reset(sw_preferences_get(), "recent-files");
}

static void apply_style(GSettings *settings) {
  g_autofree char *style = g_settings_get_string(settings, "style");
  AdwColorScheme scheme = g_str_equal(style, "dark")    ? ADW_COLOR_SCHEME_FORCE_DARK
                          : g_str_equal(style, "light") ? ADW_COLOR_SCHEME_FORCE_LIGHT
                                                        : ADW_COLOR_SCHEME_DEFAULT;
  adw_style_manager_set_color_scheme(adw_style_manager_get_default(), scheme);
}

static void add_actions(SwApplication *self) {
  static const GActionEntry entries[] = {
      {"quit", quit_cb},
      {"about", about_cb},
      {"help", help_cb},
      {"shortcuts", shortcuts_cb},
      {"clear-recent", clear_recent_cb},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);
  g_autoptr(GAction) style = g_settings_create_action(sw_preferences_get(), "style");
  g_action_map_add_action(G_ACTION_MAP(self), style);
}

static void sw_application_startup(GApplication *application) {
  SwApplication *self = SW_APPLICATION(application);
  G_APPLICATION_CLASS(sw_application_parent_class)->startup(application);
  gtk_window_set_default_icon_name(SW_APP_ID);
  sw_load_style("/org/slotwise/Slotwise/shell/sw-shell.css");
  if (!gdk_display_is_composited(gdk_display_get_default()))
    sw_load_style("/org/slotwise/Slotwise/shell/sw-opaque.css");
  g_signal_connect(sw_preferences_get(), "changed::style", G_CALLBACK(apply_style), NULL);
  apply_style(sw_preferences_get());
  add_actions(self);
  sw_shortcuts_install(GTK_APPLICATION(self));
  sw_stray_focus_watch();
  for (guint i = 0; i < G_N_ELEMENTS(stop_signals); i++)
    self->signal_sources[i] = g_unix_signal_add(stop_signals[i], stop_signal_cb, self);
}

static void sw_application_shutdown(GApplication *application) {
  SwApplication *self = SW_APPLICATION(application);
  for (guint i = 0; i < G_N_ELEMENTS(stop_signals); i++)
    g_clear_handle_id(&self->signal_sources[i], g_source_remove);
  G_APPLICATION_CLASS(sw_application_parent_class)->shutdown(application);
}

static int refuse_example(const char *name) {
  g_autoptr(GString) names = g_string_new(NULL);
  for (guint i = 0; i < sw_examples_count(); i++)
    g_string_append_printf(names, "%s%s", i ? ", " : "", sw_examples_get(i)->name);
  g_printerr(_("slotwise: there is no example “%s”. Choose from: %s.\n"), name, names->str);
  return EXIT_USAGE;
}

static int sw_application_handle_local_options(GApplication *application, GVariantDict *options) {
  if (g_variant_dict_contains(options, "version")) {
    g_print("slotwise %s\n", SW_VERSION);
    return EXIT_SUCCESS;
  }
  const char *example = NULL;
  if (g_variant_dict_lookup(options, "example", "&s", &example) && !sw_examples_find(example))
    return refuse_example(example);
  if (g_variant_dict_contains(options, "solve") && !example &&
      !g_variant_dict_contains(options, G_OPTION_REMAINING)) {
    g_printerr("%s\n", _("slotwise: --solve needs a file, or --example."));
    return EXIT_USAGE;
  }
  if (g_variant_dict_contains(options, "standalone"))
    g_application_set_flags(application,
                            g_application_get_flags(application) | G_APPLICATION_NON_UNIQUE);
  return CARRY_ON;
}

static int sw_application_command_line(GApplication *application, GApplicationCommandLine *line) {
  GVariantDict *options = g_application_command_line_get_options_dict(line);
  gboolean solve = g_variant_dict_contains(options, "solve");
  const char *example = NULL;
  g_autofree const char **arguments = NULL;
  g_variant_dict_lookup(options, "example", "&s", &example);
  g_variant_dict_lookup(options, G_OPTION_REMAINING, "^a&ay", &arguments);

  SwWindow *window = NULL;
  if (example && sw_examples_find(example)) {
    window = sw_window_new(GTK_APPLICATION(application));
    sw_window_open_example(window, sw_examples_find(example), solve);
  }
  for (const char **argument = arguments; argument && *argument; argument++) {
    g_autoptr(GFile) file = g_application_command_line_create_file_for_arg(line, *argument);
    window = sw_window_find(GTK_APPLICATION(application), g_file_peek_path(file));
    if (!window)
      window = sw_window_new(GTK_APPLICATION(application));
    sw_window_open_file(window, file, solve);
    gtk_window_present(GTK_WINDOW(window));
  }
  if (!window)
    window = sw_window_new(GTK_APPLICATION(application));
  gtk_window_present(GTK_WINDOW(window));
  sw_recovery_offer(window);
  return EXIT_SUCCESS;
}

static void sw_application_class_init(SwApplicationClass *class) {
  GApplicationClass *application_class = G_APPLICATION_CLASS(class);
  application_class->startup = sw_application_startup;
  application_class->shutdown = sw_application_shutdown;
  application_class->handle_local_options = sw_application_handle_local_options;
  application_class->command_line = sw_application_command_line;
}

static void sw_application_init(SwApplication *self) {
  const GOptionEntry options[] = {
      {"example", 'e', 0, G_OPTION_ARG_STRING, NULL, _("Open an example, such as nsfnet"),
       _("NAME")},
      {"solve", 's', 0, G_OPTION_ARG_NONE, NULL, _("Solve each plan as it opens")},
      {"standalone", 0, 0, G_OPTION_ARG_NONE, NULL,
       _("Run in a process of its own, even if Slotwise is running")},
      {"version", 0, 0, G_OPTION_ARG_NONE, NULL, _("Print the version")},
      {G_OPTION_REMAINING, 0, 0, G_OPTION_ARG_FILENAME_ARRAY, NULL, NULL, _("[FILE…]")},
      {NULL},
  };
  g_application_add_main_option_entries(G_APPLICATION(self), options);
  g_application_set_option_context_summary(
      G_APPLICATION(self), _("Plan routes and spectrum in an elastic optical network.\n"
                             "For scripts and servers there is slotwise-cli."));
}

SwApplication *sw_application_new(void) {
  g_set_application_name("Slotwise");
  return g_object_new(SW_TYPE_APPLICATION, "application-id", SW_APP_ID, "flags",
                      G_APPLICATION_HANDLES_COMMAND_LINE, NULL);
}
