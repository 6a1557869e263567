/* The name, growth and changes of the scenario in view. */
#include "ui/whatif/sw-scenario-details.h"

#include "ui/common/sw-widgets.h"
#include "ui/whatif/sw-scenario-edits.h"
#include "ui/whatif/sw-whatif-pages.h"

#include <glib/gi18n.h>

struct _SwScenarioDetails {
  GtkBox parent_instance;

  SwSession *session;
  SwDocument *document;
  /* What is shown, so that a new result does not disturb typing or scrolling. */
  guint64 key;
  char *shown_name;
  const SwPlan *shown_plan;
  gboolean updating;

  GtkEditable *name;
  GtkSpinButton *growth;
  GtkStringList *changes; /* all empty: a row is described when it comes into sight */
  GtkLabel *mistake, *count;
  GtkWidget *hint, *scroller;
};

G_DEFINE_FINAL_TYPE(SwScenarioDetails, sw_scenario_details, GTK_TYPE_BOX)

/* Whether the fields belong to the scenario in view. They do not for a moment as it changes. */
static gboolean is_in_view(SwScenarioDetails *self) {
  guint scenario = sw_document_get_scenario(self->document);
  return self->shown_plan && scenario != SW_BASE &&
         self->key == sw_document_scenario_key(self->document, scenario);
}

static void show_mistake(SwScenarioDetails *self, const GError *error) {
  sw_label_set_in_order(self->mistake, error ? error->message : NULL);
  gtk_widget_set_visible(GTK_WIDGET(self->mistake), error != NULL);
}

static void list_changes(SwScenarioDetails *self, guint n_changes) {
  g_autofree const char **rows = g_new0(const char *, n_changes + 1);
  for (guint i = 0; i < n_changes; i++)
    rows[i] = "";
  gtk_string_list_splice(self->changes, 0, g_list_model_get_n_items(G_LIST_MODEL(self->changes)),
                         rows);
  g_autofree char *count =
      g_strdup_printf(ngettext("%u change", "%u changes", n_changes), n_changes);
  gtk_label_set_text(self->count, n_changes ? count : _("No changes yet"));
  gtk_widget_set_visible(self->scroller, n_changes > 0);
  gtk_widget_set_visible(self->hint, n_changes == 0);
}

static void update(SwScenarioDetails *self) {
  const SwProject *project = sw_document_get_project(self->document);
  guint scenario = sw_document_get_scenario(self->document);
  if (scenario == SW_BASE || !gtk_widget_get_mapped(GTK_WIDGET(self))) {
    g_clear_pointer(&self->shown_plan, sw_plan_unref);
    return;
  }
  const char *name = sw_project_scenario_name(project, scenario);
  gboolean another = !is_in_view(self);
  self->key = sw_document_scenario_key(self->document, scenario);
  self->updating = TRUE;
  if (another || !g_str_equal(name, self->shown_name)) {
    g_free(self->shown_name);
    self->shown_name = g_strdup(name);
    if (!g_str_equal(name, gtk_editable_get_text(self->name)))
      gtk_editable_set_text(self->name, name);
    show_mistake(self, NULL);
  }
  if (another || sw_project_plan(project, scenario) != self->shown_plan) {
    g_clear_pointer(&self->shown_plan, sw_plan_unref);
    self->shown_plan = sw_plan_ref(sw_project_plan(project, scenario));
    gtk_spin_button_set_value(self->growth, sw_project_growth(project, scenario));
    list_changes(self, sw_project_n_changes(project, scenario));
  }
  self->updating = FALSE;
}

static void rename_cb(SwScenarioDetails *self) {
  if (self->updating || !is_in_view(self))
    return;
  g_autofree char *name = g_strstrip(g_strdup(gtk_editable_get_text(self->name)));
  g_autoptr(GError) error = NULL;
  sw_session_rename_scenario(self->session, name, &error);
  show_mistake(self, error);
}

static void grow_cb(SwScenarioDetails *self) {
  if (self->updating || !is_in_view(self))
    return;
  /* The field rounds what it shows, and that is no edit. */
  double percent = gtk_spin_button_get_value(self->growth);
  double now = sw_project_growth(sw_document_get_project(self->document),
                                 sw_document_get_scenario(self->document));
  g_autoptr(GError) error = NULL;
  if (ABS(percent - now) > 0.0501)
    sw_session_set_growth(self->session, percent, &error);
  show_mistake(self, error);
}

void sw_scenario_details_finish_typing(SwScenarioDetails *self) {
  if (!is_in_view(self))
    return;
  rename_cb(self);
  gtk_spin_button_update(self->growth);
}

void sw_scenario_details_focus_name(SwScenarioDetails *self) {
  gtk_widget_grab_focus(GTK_WIDGET(self->name));
}

static void close_popover(SwScenarioDetails *self) {
  gtk_popover_popdown(GTK_POPOVER(gtk_widget_get_ancestor(GTK_WIDGET(self), GTK_TYPE_POPOVER)));
}

static void apply_cb(SwScenarioDetails *self) {
  close_popover(self);
  sw_session_apply_scenario(self->session);
}

static void delete_cb(SwScenarioDetails *self) {
  close_popover(self);
  sw_session_delete_scenario(self->session);
}

static void duplicate_cb(SwScenarioDetails *self) {
  sw_session_duplicate_scenario(self->session);
  sw_scenario_details_focus_name(self);
}

static void revert_cb(GtkWidget *button, GtkListItem *item) {
  SwScenarioDetails *self =
      SW_SCENARIO_DETAILS(gtk_widget_get_ancestor(button, SW_TYPE_SCENARIO_DETAILS));
  guint change = gtk_list_item_get_position(item);
  /* The button is about to go, and a popover with no focus in it takes no keys. */
  sw_scenario_details_focus_name(self);
  sw_session_revert_change(self->session, change);
}

static void set_up_change_cb(GtkListItemFactory *factory, GtkListItem *item) {
  GtkWidget *label = sw_paragraph_new(NULL, NULL);
  g_object_set(label, "hexpand", TRUE, "max-width-chars", 1, NULL);
  GtkWidget *button = sw_icon_button_new("edit-undo-symbolic", _("Revert This Change"));
  gtk_widget_add_css_class(button, "flat");
  gtk_widget_set_valign(button, GTK_ALIGN_CENTER);
  g_signal_connect(button, "clicked", G_CALLBACK(revert_cb), item);

  GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 6);
  gtk_box_append(GTK_BOX(row), label);
  gtk_box_append(GTK_BOX(row), button);
  gtk_list_item_set_child(item, row);
  gtk_list_item_set_activatable(item, FALSE);
}

static void bind_change_cb(GtkListItemFactory *factory, GtkListItem *item,
                           SwScenarioDetails *self) {
  const SwProject *project = sw_document_get_project(self->document);
  guint scenario = sw_document_get_scenario(self->document);
  guint change = gtk_list_item_get_position(item);
  if (change >= sw_project_n_changes(project, scenario))
    return;
  g_autofree char *text = sw_project_describe_change(project, scenario, change);
  sw_label_set_in_order(gtk_widget_get_first_child(gtk_list_item_get_child(item)), text);
}

static void sw_scenario_details_finalize(GObject *object) {
  SwScenarioDetails *self = SW_SCENARIO_DETAILS(object);
  g_clear_pointer(&self->shown_plan, sw_plan_unref);
  g_free(self->shown_name);
  G_OBJECT_CLASS(sw_scenario_details_parent_class)->finalize(object);
}

static void sw_scenario_details_class_init(SwScenarioDetailsClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = sw_scenario_details_finalize;
  gtk_widget_class_set_template_from_resource(widget_class,
                                              SW_WHATIF_RESOURCE("sw-scenario-details.ui"));
  gtk_widget_class_bind_template_child(widget_class, SwScenarioDetails, name);
  gtk_widget_class_bind_template_child(widget_class, SwScenarioDetails, growth);
  gtk_widget_class_bind_template_child(widget_class, SwScenarioDetails, changes);
  gtk_widget_class_bind_template_child(widget_class, SwScenarioDetails, mistake);
  gtk_widget_class_bind_template_child(widget_class, SwScenarioDetails, count);
  gtk_widget_class_bind_template_child(widget_class, SwScenarioDetails, hint);
  gtk_widget_class_bind_template_child(widget_class, SwScenarioDetails, scroller);
  gtk_widget_class_bind_template_callback(widget_class, update);
  gtk_widget_class_bind_template_callback(widget_class, rename_cb);
  gtk_widget_class_bind_template_callback(widget_class, grow_cb);
  gtk_widget_class_bind_template_callback(widget_class, apply_cb);
  gtk_widget_class_bind_template_callback(widget_class, delete_cb);
  gtk_widget_class_bind_template_callback(widget_class, duplicate_cb);
  gtk_widget_class_bind_template_callback(widget_class, set_up_change_cb);
  gtk_widget_class_bind_template_callback(widget_class, bind_change_cb);
}

static void sw_scenario_details_init(SwScenarioDetails *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *sw_scenario_details_new(SwSession *session) {
  SwScenarioDetails *self = g_object_new(SW_TYPE_SCENARIO_DETAILS, NULL);
  self->session = session;
  self->document = sw_session_get_document(session);
  sw_connect_swapped(self->document, "changed", update, self);
  return GTK_WIDGET(self);
}
