/* The risk groups dialog: the groups on one side, and on the other the links of the chosen one. */
#include "app/draw/sw-phrases.h"
#include "app/edit/sw-risks.h"
#include "ui/common/sw-widgets.h"
#include "ui/editors/sw-pages.h"
#include "ui/editors/sw-parts.h"
#include "ui/editors/sw-typing.h"

#include <glib/gi18n.h>

#define SW_TYPE_RISKS_PAGE (sw_risks_page_get_type())
G_DECLARE_FINAL_TYPE(SwRisksPage, sw_risks_page, SW, RISKS_PAGE, GtkBox)

struct _SwRisksPage {
  GtkBox parent;
  GtkStack *pages;
  GtkSingleSelection *chosen;
  GtkStringList *groups, *links; /* names; ids */
  GtkWidget *name, *search;
  GtkLabel *error, *count;
  GPtrArray *checks; /* the check buttons that show a link */
  char *group; /* the one in view. With no links it is not in the plan, and lives only here. */
  gboolean is_draft; /* the planner made it or left it empty, so it stays in view */
  gboolean updating;
};

G_DEFINE_FINAL_TYPE(SwRisksPage, sw_risks_page, GTK_TYPE_BOX)

static const SwPlan *plan_of(SwRisksPage *self) {
  return sw_session_get_plan(sw_watch_get_session(self));
}

static void set_group(SwRisksPage *self, const char *group) {
  g_free(self->group);
  self->group = g_strdup(group);
}

static gint link_of(SwRisksPage *self, gpointer check) {
  return sw_plan_find(plan_of(self), SW_KIND_LINK, g_object_get_data(check, "sw-id"));
}

static void show_check(gpointer check, gpointer page) {
  SwRisksPage *self = page;
  gint link = link_of(self, check);
  self->updating = TRUE;
  gtk_check_button_set_active(
      check, link != SW_NONE && self->group &&
                 sw_risk_is_member(sw_plan_link(plan_of(self), link), self->group));
  self->updating = FALSE;
}

static void show_members(SwRisksPage *self) {
  guint n_links = self->group ? sw_risk_count_members(plan_of(self), self->group) : 0;
  g_autofree char *count = g_strdup_printf(
      ngettext("%u link is in this group.", "%u links fail together.", n_links), n_links);
  gtk_label_set_text(self->count,
                     n_links > 0 ? count : _("Tick its links. An empty group is not kept."));
  g_ptr_array_foreach(self->checks, show_check, self);
}

static char *dup_link_title(const SwPlan *plan, guint link) {
  g_autofree char *label = sw_plan_dup_label(plan, SW_KIND_LINK, link);
  return g_strdup_printf("%s (%s)", label, sw_plan_id(plan, SW_KIND_LINK, link));
}

/* Members come first, but keep their place while they are ticked and unticked. */
static void list_links(SwRisksPage *self) {
  const SwPlan *plan = plan_of(self);
  const char *search = gtk_editable_get_text(GTK_EDITABLE(self->search));
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
  for (gint members = TRUE; self->group && members >= FALSE; members--)
    for (guint i = 0; i < sw_plan_count(plan, SW_KIND_LINK); i++) {
      if (sw_risk_is_member(sw_plan_link(plan, i), self->group) != members)
        continue;
      g_autofree char *title = *search ? dup_link_title(plan, i) : NULL;
      if (!title || g_str_match_string(search, title, TRUE))
        g_strv_builder_add(builder, sw_plan_id(plan, SW_KIND_LINK, i));
    }
  g_auto(GStrv) ids = g_strv_builder_end(builder);
  gtk_string_list_splice(self->links, 0, g_list_model_get_n_items(G_LIST_MODEL(self->links)),
                         (const char *const *)ids);
}

static void show_group(SwRisksPage *self) {
  gtk_editable_set_text(GTK_EDITABLE(self->name), self->group ? self->group : "");
  gtk_stack_set_visible_child_name(self->pages, self->group ? "group" : "empty");
  list_links(self);
  show_members(self);
}

/* Rows that stay are left alone, since one of them may be under a click. */
static void match_list(GtkStringList *list, const char *const *names) {
  guint i = 0;
  for (const char *shown; (shown = gtk_string_list_get_string(list, i));) {
    if (!g_strv_contains(names + i, shown)) {
      gtk_string_list_remove(list, i);
      continue;
    }
    if (!g_str_equal(shown, names[i]))
      gtk_string_list_splice(list, i, 0, (const char *[]){names[i], NULL});
    i++;
  }
  gtk_string_list_splice(list, i, 0, names + i);
}

static void list_groups(SwRisksPage *self) {
  g_auto(GStrv) groups = sw_risk_dup_groups(plan_of(self));
  guint position = 0;
  while (groups[position] && g_strcmp0(groups[position], self->group) != 0)
    position++;
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
  g_strv_builder_addv(builder, (const char **)groups);
  if (self->group && !groups[position])
    g_strv_builder_add(builder, self->group);
  g_auto(GStrv) names = g_strv_builder_end(builder);
  self->updating = TRUE;
  match_list(self->groups, (const char *const *)names);
  gtk_single_selection_set_selected(self->chosen, self->group ? position : 0);
  self->updating = FALSE;
  if (!self->group) {
    set_group(self, groups[0]);
    show_group(self);
  }
}

static void update(GtkWidget *widget, SwSession *session, SwWatched changes) {
  SwRisksPage *self = SW_RISKS_PAGE(widget);
  /* Undo can take the group away, or give it back its old name. */
  if (self->group && sw_risk_count_members(plan_of(self), self->group) > 0)
    self->is_draft = FALSE;
  else if (!self->is_draft)
    set_group(self, NULL);
  list_groups(self);
  show_members(self);
}

static void chosen_cb(SwRisksPage *self) {
  GtkStringObject *item = gtk_single_selection_get_selected_item(self->chosen);
  if (self->updating || !item)
    return;
  set_group(self, gtk_string_object_get_string(item));
  self->is_draft = sw_risk_count_members(plan_of(self), self->group) == 0;
  show_group(self);
}

static gboolean list_groups_cb(gpointer page) {
  if (gtk_widget_get_mapped(page))
    list_groups(page);
  return G_SOURCE_REMOVE;
}

/* The list follows later: the focus may be on its way from the name to one of its rows. */
static void rename_group(SwRisksPage *self, const char *name, const char *label) {
  g_autoptr(SwPlan) plan = sw_plan_copy(plan_of(self));
  sw_risk_rename(plan, self->group, name);
  if (sw_session_commit(sw_watch_get_session(self), plan, label))
    set_group(self, name);
  g_idle_add_full(G_PRIORITY_HIGH_IDLE, list_groups_cb, g_object_ref(self), g_object_unref);
}

static void rename_cb(SwRisksPage *self) {
  g_autofree char *name = g_strstrip(g_strdup(gtk_editable_get_text(GTK_EDITABLE(self->name))));
  if (!self->group || g_str_equal(name, self->group))
    return;
  if (!*name || strchr(name, ';'))
    sw_typing_show_error(self->name, self->error, _("A group needs a name, with no semicolon."));
  else if (sw_risk_count_members(plan_of(self), name) > 0)
    sw_typing_show_error(self->name, self->error, _("Another group has this name."));
  else
    rename_group(self, name, _("Rename Risk Group"));
}

static void name_changed_cb(SwRisksPage *self) {
  sw_typing_show_error(self->name, self->error, NULL);
}

static void remove_cb(SwRisksPage *self) {
  self->is_draft = FALSE;
  rename_group(self, NULL, _("Remove Risk Group"));
}

static void add_cb(SwRisksPage *self) {
  guint number = 0;
  do {
    g_free(self->group);
    self->group = g_strdup_printf(_("Group %u"), ++number);
  } while (sw_risk_count_members(plan_of(self), self->group) > 0);
  self->is_draft = TRUE;
  list_groups(self);
  show_group(self);
  gtk_widget_grab_focus(self->name);
}

static void toggled_cb(GtkCheckButton *check, SwRisksPage *self) {
  if (self->updating || !self->group || link_of(self, check) == SW_NONE)
    return;
  g_autoptr(SwPlan) plan = sw_plan_copy(plan_of(self));
  sw_risk_set_member(plan, self->group, link_of(self, check), gtk_check_button_get_active(check));
  self->is_draft = sw_risk_count_members(plan, self->group) == 0;
  sw_session_commit(sw_watch_get_session(self), plan, _("Change Risk Group"));
}

static void setup_link_cb(SwRisksPage *self, GtkListItem *item) {
  GtkWidget *label =
      g_object_new(GTK_TYPE_LABEL, "xalign", 0.0, "ellipsize", PANGO_ELLIPSIZE_END, NULL);
  GtkWidget *check = g_object_new(GTK_TYPE_CHECK_BUTTON, "child", label, NULL);
  g_signal_connect(check, "toggled", G_CALLBACK(toggled_cb), self);
  gtk_list_item_set_child(item, check);
}

static void bind_link_cb(SwRisksPage *self, GtkListItem *item) {
  GtkCheckButton *check = GTK_CHECK_BUTTON(gtk_list_item_get_child(item));
  const char *id = gtk_string_object_get_string(gtk_list_item_get_item(item));
  g_object_set_data_full(G_OBJECT(check), "sw-id", g_strdup(id), g_free);
  gint link = link_of(self, check);
  g_autofree char *title = link == SW_NONE ? g_strdup(id) : dup_link_title(plan_of(self), link);
  sw_label_set_in_order(gtk_check_button_get_child(check), title);
  sw_widget_set_accessible_name(check, title);
  g_ptr_array_add(self->checks, check);
  show_check(check, self);
}

static void unbind_link_cb(SwRisksPage *self, GtkListItem *item) {
  g_ptr_array_remove_fast(self->checks, gtk_list_item_get_child(item));
}

static void link_activated_cb(SwRisksPage *self, guint position) {
  const char *id = gtk_string_list_get_string(self->links, position);
  for (guint i = 0; i < self->checks->len; i++)
    if (g_str_equal(g_object_get_data(self->checks->pdata[i], "sw-id"), id))
      gtk_widget_activate(self->checks->pdata[i]);
}

static void sw_risks_page_dispose(GObject *object) {
  SwRisksPage *self = SW_RISKS_PAGE(object);
  g_clear_pointer(&self->group, g_free);
  self->updating = TRUE;
  gtk_widget_dispose_template(GTK_WIDGET(object), SW_TYPE_RISKS_PAGE);
  G_OBJECT_CLASS(sw_risks_page_parent_class)->dispose(object);
}

static void sw_risks_page_finalize(GObject *object) {
  g_ptr_array_unref(SW_RISKS_PAGE(object)->checks);
  G_OBJECT_CLASS(sw_risks_page_parent_class)->finalize(object);
}

static void sw_risks_page_class_init(SwRisksPageClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = sw_risks_page_dispose;
  G_OBJECT_CLASS(class)->finalize = sw_risks_page_finalize;
  gtk_widget_class_set_template_from_resource(widget_class,
                                              SW_EDITORS_RESOURCE("sw-risks-page.ui"));
  gtk_widget_class_bind_template_child(widget_class, SwRisksPage, pages);
  gtk_widget_class_bind_template_child(widget_class, SwRisksPage, chosen);
  gtk_widget_class_bind_template_child(widget_class, SwRisksPage, groups);
  gtk_widget_class_bind_template_child(widget_class, SwRisksPage, links);
  gtk_widget_class_bind_template_child(widget_class, SwRisksPage, name);
  gtk_widget_class_bind_template_child(widget_class, SwRisksPage, search);
  gtk_widget_class_bind_template_child(widget_class, SwRisksPage, error);
  gtk_widget_class_bind_template_child(widget_class, SwRisksPage, count);
  gtk_widget_class_bind_template_callback(widget_class, add_cb);
  gtk_widget_class_bind_template_callback(widget_class, remove_cb);
  gtk_widget_class_bind_template_callback(widget_class, rename_cb);
  gtk_widget_class_bind_template_callback(widget_class, name_changed_cb);
  gtk_widget_class_bind_template_callback(widget_class, chosen_cb);
  gtk_widget_class_bind_template_callback(widget_class, list_links);
  gtk_widget_class_bind_template_callback(widget_class, setup_link_cb);
  gtk_widget_class_bind_template_callback(widget_class, bind_link_cb);
  gtk_widget_class_bind_template_callback(widget_class, unbind_link_cb);
  gtk_widget_class_bind_template_callback(widget_class, link_activated_cb);
}

static void sw_risks_page_init(SwRisksPage *self) {
  self->checks = g_ptr_array_new();
  gtk_widget_init_template(GTK_WIDGET(self));
  sw_stack_hide_pages_behind(self->pages);
}

GtkWidget *sw_risks_page_new(SwSession *session) {
  GtkWidget *self = g_object_new(SW_TYPE_RISKS_PAGE, NULL);
  sw_watch(self, session, SW_WATCH_PLAN, update);
  sw_watch_flush(self);
  return self;
}
