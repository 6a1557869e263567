/* A demand's candidate paths, found off the main thread: pin one, or list those allowed. */
#include "app/edit/sw-route-choices.h"
#include "app/edit/sw-route.h"
#include "app/model/sw-wording.h"
#include "ui/common/sw-widgets.h"
#include "ui/editors/sw-inspector-parts.h"
#include "ui/editors/sw-parts.h"

#include <glib/gi18n.h>

#define FIRST_K 5
/* So that running down a table starts no search for the rows passed. */
#define SETTLE_MS 60

#define SW_TYPE_PATH_PICKER (sw_path_picker_get_type())
G_DECLARE_FINAL_TYPE(SwPathPicker, sw_path_picker, SW, PATH_PICKER, GtkBox)

struct _SwPathPicker {
  GtkBox parent;
  char *id;
  guint k, settle;
  GCancellable *search;
  GPtrArray *choices; /* SwRouteChoice, of the plan in view */

  GtkBox *rows;
  GtkWidget *more;
  char *described;          /* all the text of the rows, to tell when they must be built again */
  GPtrArray *pins, *listed; /* check buttons, by choice; `pins` has "any path" last */
  gboolean updating;
};

G_DEFINE_FINAL_TYPE(SwPathPicker, sw_path_picker, GTK_TYPE_BOX)

static char **links_of(SwPathPicker *self, guint choice) {
  return choice < self->choices->len ? ((SwRouteChoice *)self->choices->pdata[choice])->links
                                     : NULL;
}

static const SwDemand *find_demand(SwPathPicker *self, const SwPlan *plan) {
  gint index = sw_plan_find(plan, SW_KIND_DEMAND, self->id);
  return index == SW_NONE ? NULL : sw_plan_demand(plan, index);
}

static void show_marks(SwPathPicker *self) {
  const SwDemand *demand = find_demand(self, sw_session_get_plan(sw_watch_get_session(self)));
  self->updating = TRUE;
  for (guint i = 0; demand && i < self->pins->len; i++) {
    char **links = links_of(self, i);
    gtk_check_button_set_active(self->pins->pdata[i], links
                                                          ? sw_route_equal(links, demand->pin.links)
                                                          : !demand->pin.links);
    if (links)
      gtk_check_button_set_active(self->listed->pdata[i], sw_route_is_listed(demand, links));
  }
  self->updating = FALSE;
}

static void toggled_cb(GtkCheckButton *check, SwPathPicker *self) {
  SwSession *session = sw_watch_get_session(self);
  gboolean active = gtk_check_button_get_active(check);
  guint choice = 0;
  gboolean pinning = g_ptr_array_find(self->pins, check, &choice);
  gint index = sw_plan_find(sw_session_get_plan(session), SW_KIND_DEMAND, self->id);
  if (self->updating || index == SW_NONE ||
      !(pinning ? active : g_ptr_array_find(self->listed, check, &choice)))
    return;

  g_autoptr(SwPlan) plan = sw_plan_copy(sw_session_get_plan(session));
  if (pinning)
    sw_route_pin(sw_plan_edit_demand(plan, index), links_of(self, choice));
  else
    sw_route_set_listed(sw_plan_edit_demand(plan, index), links_of(self, choice), active);
  if (!sw_session_commit(session, plan, pinning ? _("Pin Path") : _("List Paths")))
    show_marks(self);
}

static GtkWidget *add_check(SwPathPicker *self, GPtrArray *checks, GtkWidget *child,
                            const char *name) {
  GtkWidget *check = g_object_new(GTK_TYPE_CHECK_BUTTON, "child", child, NULL);
  if (checks == self->pins && checks->len > 0)
    gtk_check_button_set_group(GTK_CHECK_BUTTON(check), checks->pdata[0]);
  sw_widget_set_accessible_name(check, name);
  g_signal_connect(check, "toggled", G_CALLBACK(toggled_cb), self);
  g_ptr_array_add(checks, check);
  return check;
}

/* `typed` is given where the path's nodes do not tell it from another. */
static char *describe_facts(const SwRouteChoice *choice, const char *typed) {
  guint hops = g_strv_length(choice->links);
  g_autofree char *length = g_strdup_printf(ngettext("%u hop", "%u hops", hops), hops);
  g_autofree char *km = g_strdup_printf(_("%.0f km"), choice->km);
  g_autofree char *width =
      choice->slots > 0 ? sw_wording_slots(choice->slots) : g_strdup(_("cannot carry it"));
  g_autofree char *facts = g_strjoin(" · ", length, km, width, choice->mode, NULL);
  return g_strjoin(" · ", facts, typed, NULL);
}

static void add_row(SwPathPicker *self, const char *path, const char *facts, char **links) {
  GtkBox *text = sw_column_new(0);
  sw_box_add_text(text, NULL, "%s", path);
  sw_box_add_text(text, "sw-detail", "%s", facts);
  GtkWidget *pin = add_check(self, self->pins, GTK_WIDGET(text), path);
  GtkWidget *row = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 2);
  gtk_widget_set_hexpand(pin, TRUE);
  gtk_box_append(GTK_BOX(row), pin);
  if (!links) {
    gtk_box_prepend(self->rows, row);
    return;
  }
  g_autofree char *ids = g_strjoinv(", ", links);
  g_autofree char *name = g_strdup_printf(_("List %s"), path);
  GtkWidget *listed = add_check(self, self->listed, NULL, name);
  gtk_widget_set_tooltip_text(pin, ids);
  gtk_widget_set_tooltip_text(listed,
                              _("Listed: once a path is listed, only listed paths are allowed"));
  gtk_box_append(GTK_BOX(row), listed);
  gtk_box_append(self->rows, row);
}

static void clear_rows(SwPathPicker *self) {
  g_ptr_array_set_size(self->pins, 0);
  g_ptr_array_set_size(self->listed, 0);
  g_clear_pointer(&self->described, g_free);
  sw_box_clear(self->rows);
}

/* Rows that would read the same are kept, and with them the focus. */
static void show_choices(SwPathPicker *self, const SwPlan *plan) {
  g_autoptr(GStrvBuilder) builder = g_strv_builder_new();
  for (guint i = 0; i < self->choices->len; i++) {
    g_autofree char *path = sw_route_describe(plan, find_demand(self, plan), links_of(self, i));
    g_autofree char *typed = sw_route_format(plan, find_demand(self, plan), links_of(self, i));
    g_autofree char *facts =
        describe_facts(self->choices->pdata[i], g_str_equal(typed, path) ? NULL : typed);
    g_strv_builder_add_many(builder, path, facts, NULL);
  }
  g_auto(GStrv) texts = g_strv_builder_end(builder);
  g_autofree char *described = g_strjoinv("\n", texts);
  if (g_strcmp0(described, self->described) != 0) {
    clear_rows(self);
    self->described = g_steal_pointer(&described);
    for (guint i = 0; i < self->choices->len; i++)
      add_row(self, texts[2 * i], texts[2 * i + 1], links_of(self, i));
    if (self->choices->len > 0)
      add_row(self, _("Not pinned"), _("The solver chooses the path"), NULL);
    else
      sw_box_add_text(self->rows, "sw-detail", "%s", _("No path can carry this demand."));
  }
  gtk_widget_set_visible(self->more, self->choices->len >= self->k);
  show_marks(self);
}

typedef struct {
  const SwPlan *plan;
  guint demand, k;
} Search;

static void free_search(gpointer data) {
  sw_plan_unref(((Search *)data)->plan);
  g_free(data);
}

static void search_in_thread(GTask *task, gpointer source, gpointer data,
                             GCancellable *cancellable) {
  const Search *search = data;
  GError *error = NULL;
  if (g_task_return_error_if_cancelled(task))
    return;
  GPtrArray *choices = sw_route_list_choices(search->plan, search->demand, search->k, &error);
  if (choices)
    g_task_return_pointer(task, choices, (GDestroyNotify)g_ptr_array_unref);
  else
    g_task_return_error(task, error);
}

/* A cancelled search may have outlived the picker. */
static void found_cb(GObject *source, GAsyncResult *outcome, gpointer picker) {
  g_autoptr(GError) error = NULL;
  GPtrArray *choices = g_task_propagate_pointer(G_TASK(outcome), &error);
  if (g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED))
    return;
  SwPathPicker *self = picker;
  if (!choices) {
    clear_rows(self);
    sw_box_add_text(self->rows, "sw-field-error", "%s", error->message);
    return;
  }
  g_ptr_array_unref(self->choices);
  self->choices = choices;
  show_choices(self, ((const Search *)g_task_get_task_data(G_TASK(outcome)))->plan);
}

static void start_search(gpointer picker) {
  SwPathPicker *self = picker;
  const SwPlan *plan = sw_session_get_plan(sw_watch_get_session(self));
  gint demand = sw_plan_find(plan, SW_KIND_DEMAND, self->id);
  self->settle = 0;
  if (demand == SW_NONE)
    return;
  Search *search = g_new(Search, 1);
  *search = (Search){sw_plan_ref(plan), demand, self->k};
  self->search = g_cancellable_new();
  g_autoptr(GTask) task = g_task_new(NULL, self->search, found_cb, self);
  g_task_set_task_data(task, search, free_search);
  g_task_run_in_thread(task, search_in_thread);
}

static void stop_search(SwPathPicker *self) {
  g_clear_handle_id(&self->settle, g_source_remove);
  g_cancellable_cancel(self->search);
  g_clear_object(&self->search);
}

static void update(GtkWidget *widget, SwSession *session, SwWatched changes) {
  SwPathPicker *self = SW_PATH_PICKER(widget);
  stop_search(self);
  show_marks(self);
  self->settle = g_timeout_add_once(SETTLE_MS, start_search, self);
}

static void more_cb(SwPathPicker *self) {
  self->k += FIRST_K;
  stop_search(self);
  start_search(self);
}

static void sw_path_picker_dispose(GObject *object) {
  SwPathPicker *self = SW_PATH_PICKER(object);
  stop_search(self);
  self->updating = TRUE;
  G_OBJECT_CLASS(sw_path_picker_parent_class)->dispose(object);
}

static void sw_path_picker_finalize(GObject *object) {
  SwPathPicker *self = SW_PATH_PICKER(object);
  g_free(self->id);
  g_free(self->described);
  g_ptr_array_unref(self->choices);
  g_ptr_array_unref(self->pins);
  g_ptr_array_unref(self->listed);
  G_OBJECT_CLASS(sw_path_picker_parent_class)->finalize(object);
}

static void sw_path_picker_class_init(SwPathPickerClass *class) {
  G_OBJECT_CLASS(class)->dispose = sw_path_picker_dispose;
  G_OBJECT_CLASS(class)->finalize = sw_path_picker_finalize;
}

static void sw_path_picker_init(SwPathPicker *self) {
  self->k = FIRST_K;
  self->choices = g_ptr_array_new();
  self->pins = g_ptr_array_new();
  self->listed = g_ptr_array_new();
  self->rows = sw_column_new(2);
  self->more = sw_line_button_new(_("More Paths"), NULL);
  gtk_widget_hide(self->more);
  gtk_widget_add_css_class(self->more, "accent");
  g_signal_connect_swapped(self->more, "clicked", G_CALLBACK(more_cb), self);

  sw_box_add_title(GTK_BOX(self), _("Candidate paths"));
  sw_box_add_text(GTK_BOX(self), "sw-detail", "%s",
                  _("Pick one to pin it, or tick those that are allowed."));
  gtk_box_append(GTK_BOX(self), GTK_WIDGET(self->rows));
  gtk_box_append(GTK_BOX(self), self->more);
}

GtkWidget *sw_path_picker_new(SwSession *session, const char *id) {
  SwPathPicker *self = g_object_new(SW_TYPE_PATH_PICKER, "orientation", GTK_ORIENTATION_VERTICAL,
                                    "spacing", 2, NULL);
  self->id = g_strdup(id);
  sw_watch(self, session, SW_WATCH_PLAN, update);
  return GTK_WIDGET(self);
}
