/* The popover with the solver's settings. A table says which methods each one applies to. */
#include "ui/shell/sw-solve-settings.h"

#include "app/model/sw-solve.h"
#include "ui/common/sw-widgets.h"

#include <glib/gi18n.h>
#include <math.h>

enum {
  OPTIMISER = 1 << SW_METHOD_OPTIMIZE,
  SYMFREE = 1 << SW_METHOD_SYMFREE,
  FIRST_FIT = 1 << SW_METHOD_FIRST_FIT,
};

typedef enum {
  FIELD_K,
  FIELD_C,
  FIELD_ALL,
  FIELD_RANK,
  FIELD_METRIC,
  FIELD_OBJECTIVE,
  FIELD_TIME_LIMIT,
  FIELD_WORK_LIMIT,
  FIELD_SEED,
  FIELD_EXHAUSTIVE,
  N_FIELDS,
} Field;

/* The largest whole number that a spin button holds exactly. */
#define MAX_WHOLE 9007199254740991.0

/* A field with `choices` is a set of buttons, one with a `high` is a number, and any other is a
 * switch. Every value is held as a double. */
static const struct {
  guint methods;
  const char *title, *explanation;
  const char *choices[5];
  double low, high;
} fields[N_FIELDS] = {
    {SYMFREE, N_("Paths per demand (k)"), N_("How many of its shortest paths a demand may take"),
     .low = 1, .high = SW_MAX_K},
    {SYMFREE, N_("Demands to reroute (c)"),
     N_("How many of the top-ranked demands are tried on every path and in every order"),
     .high = SW_MAX_DEMANDS},
    {SYMFREE, N_("Reroute all demands"),
     N_("Optimal for these paths, and too slow for all but small plans")},
    {SYMFREE | FIRST_FIT,
     N_("Rank by"),
     N_("Which demands come first, after priority"),
     {N_("Size"), N_("Distance"), N_("Revenue"), N_("Size × distance")}},
    {SYMFREE | FIRST_FIT, N_("Shortest in"), N_("What makes a path short"), {N_("Hops"), N_("km")}},
    {OPTIMISER | SYMFREE,
     N_("Minimise"),
     N_("The highest slot in the network (min-max), or the sum of the highest slots of all "
        "fibres (min-frag)"),
     {N_("Highest slot"), N_("Total span")}},
    {OPTIMISER | SYMFREE, N_("Time limit (s)"), N_("The search ends with its best result so far"),
     .high = SW_MAX_SECONDS},
    {OPTIMISER, N_("Step limit"),
     N_("With a limit on steps, a seed gives the same result every time. 0 sets no limit."),
     .high = MAX_WHOLE},
    {OPTIMISER, N_("Seed"), N_("Another seed takes the search another way"), .high = MAX_WHOLE},
    {SYMFREE, N_("Exhaustive"), N_("The same number of slots, without pruning: far slower")},
};

struct _SwSolveSettings {
  GtkPopover parent_instance;

  SwSession *session;
  SwSettings settings; /* as shown */
  gboolean showing;
  GtkWidget *titles[N_FIELDS], *controls[N_FIELDS];

  GtkCheckButton *optimize, *symfree, *first_fit;
  GtkLabel *method_note;
  GtkGrid *grid;
};

G_DEFINE_FINAL_TYPE(SwSolveSettings, sw_solve_settings, GTK_TYPE_POPOVER)

static double get_field(const SwSettings *settings, Field field) {
  const double values[N_FIELDS] = {
      [FIELD_K] = settings->k,
      [FIELD_C] = settings->c == SW_ALL ? SW_OPTIONS_DEFAULT.c : settings->c,
      [FIELD_ALL] = settings->c == SW_ALL,
      [FIELD_RANK] = settings->rank,
      [FIELD_METRIC] = settings->metric,
      [FIELD_OBJECTIVE] = settings->objective,
      [FIELD_TIME_LIMIT] = sw_settings_in_effect(settings).time_limit,
      [FIELD_WORK_LIMIT] = (double)settings->work_limit,
      [FIELD_SEED] = (double)settings->seed,
      [FIELD_EXHAUSTIVE] = settings->exhaustive,
  };
  return values[field];
}

static void set_field(SwSettings *settings, Field field, double value) {
  guint whole = (guint)MIN(value, G_MAXUINT);
  switch (field) {
  case FIELD_K:
    settings->k = whole;
    break;
  case FIELD_C:
    settings->c = whole;
    break;
  case FIELD_ALL:
    settings->c = whole ? SW_ALL : SW_OPTIONS_DEFAULT.c;
    break;
  case FIELD_RANK:
    settings->rank = whole;
    break;
  case FIELD_METRIC:
    settings->metric = whole;
    break;
  case FIELD_OBJECTIVE:
    settings->objective = whole;
    break;
  case FIELD_TIME_LIMIT:
    settings->time_limit = round(value * 10) / 10;
    break;
  case FIELD_WORK_LIMIT:
    settings->work_limit = (guint64)value;
    break;
  case FIELD_SEED:
    settings->seed = (guint64)value;
    break;
  default:
    settings->exhaustive = whole != 0;
  }
}

static GtkWidget *choice_at(GtkWidget *grid, guint index) {
  return gtk_grid_get_child_at(GTK_GRID(grid), index % 2, index / 2);
}

static void show_field(SwSolveSettings *self, Field field) {
  GtkWidget *control = self->controls[field];
  gboolean applies = (fields[field].methods >> self->settings.method) & 1;
  gtk_widget_set_visible(self->titles[field], applies);
  gtk_widget_set_visible(control, applies);
  double value = get_field(&self->settings, field);
  if (GTK_IS_SPIN_BUTTON(control))
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(control), value);
  else if (GTK_IS_SWITCH(control))
    gtk_switch_set_active(GTK_SWITCH(control), value > 0);
  else
    gtk_toggle_button_set_active(GTK_TOGGLE_BUTTON(choice_at(control, (guint)value)), TRUE);
}

static void show_settings(SwSolveSettings *self) {
  const char *const notes[] = {
      _("Reroutes every demand, and proves how close to optimal the result is."),
      _("Tries every routing and order of the top demands, and fits the rest after them."),
      _("Gives each demand its shortest path and the lowest free block."),
  };
  GtkCheckButton *const methods[] = {self->optimize, self->symfree, self->first_fit};
  self->showing = TRUE;
  gtk_check_button_set_active(methods[self->settings.method], TRUE);
  gtk_label_set_text(self->method_note, notes[self->settings.method]);
  for (Field field = 0; field < N_FIELDS; field++)
    show_field(self, field);
  gtk_widget_set_sensitive(self->controls[FIELD_C], self->settings.c != SW_ALL);
  self->showing = FALSE;
}

static double read_control(GtkWidget *control) {
  if (GTK_IS_SPIN_BUTTON(control))
    return gtk_spin_button_get_value(GTK_SPIN_BUTTON(control));
  if (GTK_IS_SWITCH(control))
    return gtk_switch_get_active(GTK_SWITCH(control));
  guint index = 0;
  while (choice_at(control, index + 1) &&
         !gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(choice_at(control, index))))
    index++;
  return index;
}

static void control_changed_cb(GtkWidget *widget, GParamSpec *pspec, SwSolveSettings *self) {
  if (self->showing ||
      (GTK_IS_TOGGLE_BUTTON(widget) && !gtk_toggle_button_get_active(GTK_TOGGLE_BUTTON(widget))))
    return;
  for (Field field = 0; field < N_FIELDS; field++) {
    GtkWidget *control = self->controls[field];
    if (widget == control || gtk_widget_get_parent(widget) == control)
      set_field(&self->settings, field, read_control(control));
  }
  show_settings(self);
}

static void method_toggled_cb(SwSolveSettings *self, GtkCheckButton *button) {
  if (self->showing || !gtk_check_button_get_active(button))
    return;
  self->settings.method = button == self->optimize  ? SW_METHOD_OPTIMIZE
                          : button == self->symfree ? SW_METHOD_SYMFREE
                                                    : SW_METHOD_FIRST_FIT;
  show_settings(self);
}

static void sw_solve_settings_show(GtkWidget *widget) {
  SwSolveSettings *self = SW_SOLVE_SETTINGS(widget);
  self->settings = *sw_plan_settings(sw_session_get_plan(self->session));
  show_settings(self);
  GTK_WIDGET_CLASS(sw_solve_settings_parent_class)->show(widget);
}

static void sw_solve_settings_closed(GtkPopover *popover) {
  SwSolveSettings *self = SW_SOLVE_SETTINGS(popover);
  /* A number that is being typed counts. The focus leaves it only after this. */
  GtkRoot *root = gtk_widget_get_root(GTK_WIDGET(self));
  GtkWidget *focus = root ? gtk_root_get_focus(root) : NULL;
  GtkWidget *spin = focus ? gtk_widget_get_ancestor(focus, GTK_TYPE_SPIN_BUTTON) : NULL;
  if (spin && gtk_widget_is_ancestor(spin, GTK_WIDGET(self)))
    gtk_spin_button_update(GTK_SPIN_BUTTON(spin));

  g_autoptr(SwPlan) plan = sw_plan_copy(sw_session_get_plan(self->session));
  *sw_plan_edit_settings(plan) = self->settings;
  sw_session_commit(self->session, plan, _("Change Solver Settings"));
}

static void solve_clicked_cb(SwSolveSettings *self) {
  gtk_popover_popdown(GTK_POPOVER(self));
  gtk_widget_activate_action(GTK_WIDGET(self), "win.solve", NULL);
}

static GtkWidget *choices_new(SwSolveSettings *self, const char *const *choices) {
  GtkWidget *grid = g_object_new(GTK_TYPE_GRID, "column-homogeneous", TRUE, NULL);
  gtk_widget_add_css_class(grid, "choices");
  for (guint i = 0; choices[i]; i++) {
    GtkWidget *button = gtk_toggle_button_new_with_label(_(choices[i]));
    gtk_widget_add_css_class(button, "flat");
    gtk_toggle_button_set_group(GTK_TOGGLE_BUTTON(button), GTK_TOGGLE_BUTTON(choice_at(grid, 0)));
    g_signal_connect_object(button, "notify::active", G_CALLBACK(control_changed_cb), self, 0);
    gtk_grid_attach(GTK_GRID(grid), button, i % 2, i / 2, 1, 1);
  }
  return grid;
}

static GtkWidget *control_new(SwSolveSettings *self, Field field) {
  if (fields[field].choices[0])
    return choices_new(self, fields[field].choices);
  if (fields[field].high == 0) {
    GtkWidget *toggle = g_object_new(GTK_TYPE_SWITCH, "halign", GTK_ALIGN_END, NULL);
    g_signal_connect_object(toggle, "notify::active", G_CALLBACK(control_changed_cb), self, 0);
    return toggle;
  }
  GtkWidget *spin = gtk_spin_button_new_with_range(fields[field].low, fields[field].high, 1);
  gtk_spin_button_set_digits(GTK_SPIN_BUTTON(spin), field == FIELD_TIME_LIMIT);
  gtk_editable_set_width_chars(GTK_EDITABLE(spin), 8);
  gtk_editable_set_max_width_chars(GTK_EDITABLE(spin), 8);
  g_signal_connect_object(spin, "notify::value", G_CALLBACK(control_changed_cb), self, 0);
  return spin;
}

static void add_field(SwSolveSettings *self, Field field) {
  GtkWidget *title = self->titles[field] =
      g_object_new(GTK_TYPE_LABEL, "label", _(fields[field].title), "xalign", 0.0, "hexpand", TRUE,
                   "tooltip-text", _(fields[field].explanation), NULL);
  GtkWidget *control = self->controls[field] = control_new(self, field);
  gtk_widget_set_tooltip_text(control, _(fields[field].explanation));
  sw_widget_set_accessible_name(control, _(fields[field].title));
  gtk_grid_attach(self->grid, title, 0, field, 1, 1);
  gtk_grid_attach(self->grid, control, 1, field, 1, 1);
}

static void sw_solve_settings_finalize(GObject *object) {
  g_object_unref(SW_SOLVE_SETTINGS(object)->session);
  G_OBJECT_CLASS(sw_solve_settings_parent_class)->finalize(object);
}

static void sw_solve_settings_class_init(SwSolveSettingsClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = sw_solve_settings_finalize;
  widget_class->show = sw_solve_settings_show;
  GTK_POPOVER_CLASS(class)->closed = sw_solve_settings_closed;

  gtk_widget_class_set_template_from_resource(widget_class,
                                              "/org/slotwise/Slotwise/shell/sw-solve-settings.ui");
  gtk_widget_class_bind_template_child(widget_class, SwSolveSettings, optimize);
  gtk_widget_class_bind_template_child(widget_class, SwSolveSettings, symfree);
  gtk_widget_class_bind_template_child(widget_class, SwSolveSettings, first_fit);
  gtk_widget_class_bind_template_child(widget_class, SwSolveSettings, method_note);
  gtk_widget_class_bind_template_child(widget_class, SwSolveSettings, grid);
  gtk_widget_class_bind_template_callback(widget_class, method_toggled_cb);
  gtk_widget_class_bind_template_callback(widget_class, solve_clicked_cb);
}

static void sw_solve_settings_init(SwSolveSettings *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  for (Field field = 0; field < N_FIELDS; field++)
    add_field(self, field);
}

GtkPopover *sw_solve_settings_new(SwSession *session) {
  SwSolveSettings *self = g_object_new(SW_TYPE_SOLVE_SETTINGS, NULL);
  self->session = g_object_ref(session);
  return GTK_POPOVER(self);
}
