/* The help window. */
#include "ui/shell/sw-help.h"

#include "ui/common/sw-widgets.h"

#include <glib/gi18n.h>

#define WINDOW_NAME "help"

/* A heading with no text starts a page. */
static const struct {
  const char *heading, *text;
} sections[] = {
    {N_("A First Plan")},
    {N_("1. Place the nodes"),
     N_("Choose New Plan, then double-click the map for each site. Drag a node to move it, and "
        "press F2 to rename it.")},
    {N_("2. Link them"), N_("Drag from the rim of a node to another node. A link is a pair of "
                            "fibres. Select it to set its length in the side panel.")},
    {N_("3. Add demands"),
     N_("Choose the demand tool and drag from node to node. Or choose Generate Traffic in the main "
        "menu, or paste rows from a spreadsheet into the Demands table.")},
    {N_("4. Solve"), N_("Press Solve. Better results appear while the search runs, and Stop keeps "
                        "the best so far. You can go on editing meanwhile.")},
    {N_("5. Export"), N_("Export writes a report as PDF, PNG, SVG or JSON, tables as CSV, and "
                         "files for other tools.")},

    {N_("Reading a Result")},
    {N_("Slots and GHz"), N_("The spectrum from the bottom of the band to the highest slot that "
                             "any connection holds. Less is better.")},
    {N_("Proven optimal"),
     N_("The optimiser also finds a lower bound, which no plan can go below on any paths. A result "
        "that meets it is optimal. Otherwise the summary says how far above optimal it can be.")},
    {N_("The shortest-path bound"),
     N_("The load of the fullest fibre if every demand took its shortest path. A result can go "
        "under it by taking other paths.")},
    {N_("Bottlenecks"), N_("The links whose traffic sets the lower bound. To use less spectrum, "
                           "add a link that relieves them.")},
    {N_("Blocked demands"),
     N_("A demand that does not fit is blocked, and the rest are still planned. The Connections "
        "table gives the reason for each.")},
    {N_("One selection"),
     N_("Select a connection to light its path on the map and its blocks in the spectrum chart. "
        "Select a link to see what crosses it.")},

    {N_("Methods")},
    {N_("Optimiser"),
     N_("The default. It searches every demand’s path and block, and ends when it meets the lower "
        "bound or its time limit. The arrow beside Solve has the settings of each method.")},
    {N_("SymFree"),
     N_("The algorithm of Rouskas and Ghinaiya. The top c demands are tried on each of their k "
        "shortest paths and in every order, and first-fit places the rest.")},
    {N_("First-fit"), N_("Gives each demand its shortest path and the lowest free block.")},

    {N_("Real Networks")},
    {N_("The grid"), N_("Grid, in the main menu, sets the width of the band, the guard between "
                        "blocks, and the cores of a fibre. A new plan has the 384-slot C band.")},
    {N_("Modes"), N_("A mode has a reach and the slots that each rate needs. A demand takes the "
                     "narrowest mode that reaches along its path.")},
    {N_("Installed channels"),
     N_("Pin All keeps every connection where it is, so that new demands are planned around them. "
        "Drag a block in the spectrum chart to pin it elsewhere. A link can have reserved slots, "
        "or be down.")},
    {N_("Protection"), N_("A protected demand gets a backup path that shares no link, node or risk "
                          "group with its working path. Backups are dashed on the map.")},

    {N_("What If")},
    {N_("Scenarios"),
     N_("A scenario is a set of changes on top of the base plan. Make one with the button beside "
        "the title, and edit as usual. Later edits to the base carry through.")},
    {N_("Cutting a link"),
     N_("Right-click a link and ask what happens if it is cut. The answer is a new scenario.")},
    {N_("Comparing"), N_("The What If page compares scenarios, fails each link in turn, and grows "
                         "the traffic until the band runs out.")},

    {N_("Files")},
    {N_("Opening"),
     N_("Slotwise opens its own plans, and networks from SNDlib, the Topology Zoo, NetworkX, GNPy, "
        "Net2Plan and spreadsheets. It says what it assumed, and never changes the source.")},
    {N_("Saving"), N_("A plan file holds the network, the scenarios, the solver’s settings and the "
                      "last results.")},
    {N_("After a crash"), N_("Slotwise keeps a draft within seconds of each edit, and offers it "
                             "the next time it starts.")},
    {N_("Scripts"), N_("slotwise-cli solves, converts and compares without a window. Run "
                       "“slotwise-cli --help”.")},
};

static GtkBox *add_page(GtkStack *pages, const char *title) {
  GtkWidget *box = gtk_box_new(GTK_ORIENTATION_VERTICAL, 4);
  gtk_widget_add_css_class(box, "help-page");
  gtk_box_append(GTK_BOX(box), sw_paragraph_new(title, "title-1"));
  GtkWidget *scroller = g_object_new(GTK_TYPE_SCROLLED_WINDOW, "hscrollbar-policy",
                                     GTK_POLICY_NEVER, "child", box, NULL);
  gtk_stack_add_titled(pages, scroller, NULL, title);
  return GTK_BOX(box);
}

static GtkWindow *help_window_new(GtkApplication *application) {
  g_autoptr(GtkBuilder) builder =
      gtk_builder_new_from_resource("/org/slotwise/Slotwise/shell/sw-help.ui");
  GtkStack *pages = GTK_STACK(gtk_builder_get_object(builder, "pages"));
  GtkBox *page = NULL;
  for (guint i = 0; i < G_N_ELEMENTS(sections); i++) {
    if (sections[i].text) {
      gtk_box_append(page, sw_paragraph_new(_(sections[i].heading), "heading"));
      gtk_box_append(page, sw_paragraph_new(_(sections[i].text), "body"));
    } else {
      page = add_page(pages, _(sections[i].heading));
    }
  }
  GObject *window = gtk_builder_get_object(builder, "window");
  g_object_set(window, "application", application, "name", WINDOW_NAME, NULL);
  return GTK_WINDOW(window);
}

void sw_help_show(GtkApplication *application) {
  GList *item = gtk_application_get_windows(application);
  while (item && !g_str_equal(gtk_widget_get_name(item->data), WINDOW_NAME))
    item = item->next;
  gtk_window_present(item ? item->data : help_window_new(application));
}
