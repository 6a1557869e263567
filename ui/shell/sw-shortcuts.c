/* The keyboard shortcuts. */
#include "ui/shell/sw-shortcuts.h"

#include <glib/gi18n.h>

/* A row with no keys starts a group. One with no action is only listed, since a widget binds it. */
typedef struct {
  const char *title, *keys, *action;
  gboolean yields; /* to the widget that has the focus */
} Shortcut;

static const Shortcut shortcuts[] = {
    {N_("Files")},
    {N_("New plan"), "<Control>n", "win.new"},
    {N_("Open"), "<Control>o", "win.open"},
    {N_("Save"), "<Control>s", "win.save"},
    {N_("Save as"), "<Control><Shift>s", "win.save-as"},
    {N_("Import"), "<Control>i", "win.import"},
    {N_("Export"), "<Control>e", "win.export"},
    {N_("Close the window"), "<Control>w", "win.close"},
    {N_("Quit"), "<Control>q", "app.quit"},

    {N_("Editing")},
    {N_("Undo"), "<Control>z", "win.undo", TRUE},
    {N_("Redo"), "<Control><Shift>z <Control>y", "win.redo", TRUE},
    {N_("Select all"), "<Control>a"},
    {N_("Copy"), "<Control>c"},
    {N_("Paste"), "<Control>v"},
    {N_("Duplicate nodes"), "<Control>d"},
    {N_("Delete the selection"), "Delete", "win.delete", TRUE},
    {N_("Cancel a drag or an edit"), "Escape"},
    {N_("Context menu"), "<Shift>F10 Menu"},

    {N_("Solving")},
    {N_("Solve"), "F5 <Control>Return", "win.solve"},
    {N_("Stop"), "<Shift>F5 <Control>period", "win.stop"},
    {N_("Solve all scenarios"), "<Control><Shift>Return", "win.solve-all"},
    {N_("Solve after each edit"), "<Control>l", "win.live"},
    {N_("New scenario"), "<Control>t", "win.new-scenario"},
    {N_("Next scenario"), "<Control>Page_Down", "win.next-scenario"},
    {N_("Previous scenario"), "<Control>Page_Up", "win.previous-scenario"},
    {N_("Cut the selected links"), "<Control>k", "win.cut-link::"},

    {N_("Window")},
    {N_("Go to the map"), "<Alt>0", "win.focus-map"},
    {N_("Spectrum"), "<Alt>1", "win.show-page::spectrum"},
    {N_("Connections"), "<Alt>2", "win.show-page::connections"},
    {N_("Demands"), "<Alt>3", "win.show-page::demands"},
    {N_("Links"), "<Alt>4", "win.show-page::links"},
    {N_("Nodes"), "<Alt>5", "win.show-page::nodes"},
    {N_("What If"), "<Alt>6", "win.show-page::whatif"},
    {N_("Side panel"), "F9", "win.show-side-panel"},
    {N_("Enlarge the lower pane"), "F11", "win.enlarge-pane"},
    {N_("Main menu"), "F10"},
    {N_("Keyboard shortcuts"), "<Control>question", "app.shortcuts"},
    {N_("Help"), "F1", "app.help"},

    {N_("Map")},
    {N_("Select, node, link, demand or pan tool"), "1...5"},
    {N_("Go to a neighbouring node"), "Left Right"},
    {N_("Go to the previous or next node"), "comma period"},
    {N_("Go round the node’s links"), "Page_Up Page_Down"},
    {N_("Move the selected nodes"), "<Shift>Left <Shift>Right"},
    {N_("Add a node"), "n"},
    {N_("Draw a link from the node"), "l"},
    {N_("Draw a demand from the node"), "d"},
    {N_("Rename"), "F2"},
    {N_("Zoom in or out"), "plus minus"},
    {N_("Fit the network"), "f"},
    {N_("Pan"), "<Alt>Left <Alt>Right"},

    {N_("Spectrum")},
    {N_("Go from block to block"), "Left Right"},
    {N_("Select the block"), "space"},
    {N_("Move the block, then pin it with Enter"), "m"},
    {N_("Pin the block where it is"), "p"},
    {N_("Unpin the block"), "u"},
    {N_("Zoom in, out or to fit"), "plus minus 0"},

    {N_("Tables")},
    {N_("Choose the column"), "Left Right"},
    {N_("Edit the cell"), "Return F2"},
    {N_("Edit the next cell"), "Tab"},
    {N_("Fill down"), "<Control>d"},
    {N_("Add a row"), "Insert"},
    {N_("Search"), "<Control>f"},
    {N_("Sort by the column"), "<Alt>Up <Alt>Down"},
    {N_("Show on the map"), "<Control>j"},
};

void sw_shortcuts_install(GtkApplication *application) {
  for (guint i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
    if (!shortcuts[i].action || shortcuts[i].yields)
      continue;
    g_auto(GStrv) keys = g_strsplit(shortcuts[i].keys, " ", -1);
    gtk_application_set_accels_for_action(application, shortcuts[i].action,
                                          (const char *const *)keys);
  }
}

void sw_shortcuts_attach(GtkWidget *window) {
  GtkEventController *controller = gtk_shortcut_controller_new();
  for (guint i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
    if (!shortcuts[i].yields)
      continue;
    g_autofree char *keys = g_strdelimit(g_strdup(shortcuts[i].keys), " ", '|');
    gtk_shortcut_controller_add_shortcut(
        GTK_SHORTCUT_CONTROLLER(controller),
        gtk_shortcut_new(gtk_shortcut_trigger_parse_string(keys),
                         gtk_named_action_new(shortcuts[i].action)));
  }
  gtk_widget_add_controller(window, controller);
}

/* A GtkShortcutsWindow can be filled only by a GtkBuilder. */
static char *describe_window(void) {
  GString *xml = g_string_new("<interface><object class='GtkShortcutsWindow' id='window'>"
                              "<child><object class='GtkShortcutsSection'>"
                              "<property name='section-name'>shortcuts</property>"
                              "<property name='max-height'>14</property>");
  for (guint i = 0; i < G_N_ELEMENTS(shortcuts); i++) {
    const Shortcut *row = &shortcuts[i];
    g_autofree char *element =
        row->keys ? g_markup_printf_escaped("<child><object class='GtkShortcutsShortcut'>"
                                            "<property name='title'>%s</property>"
                                            "<property name='accelerator'>%s</property>"
                                            "</object></child>",
                                            _(row->title), row->keys)
                  : g_markup_printf_escaped("<child><object class='GtkShortcutsGroup'>"
                                            "<property name='title'>%s</property>",
                                            _(row->title));
    g_string_append(xml, element);
    if (i + 1 == G_N_ELEMENTS(shortcuts) || !row[1].keys)
      g_string_append(xml, "</object></child>");
  }
  g_string_append(xml, "</object></child></object></interface>");
  return g_string_free(xml, FALSE);
}

void sw_shortcuts_show(GtkWindow *parent) {
  g_autofree char *xml = describe_window();
  g_autoptr(GtkBuilder) builder = gtk_builder_new_from_string(xml, -1);
  GObject *window = gtk_builder_get_object(builder, "window");
  g_object_set(window, "transient-for", parent, "modal", TRUE, "destroy-with-parent", TRUE, "title",
               _("Keyboard Shortcuts"), NULL);
  gtk_window_present(GTK_WINDOW(window));
}
