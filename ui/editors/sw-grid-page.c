/* The grid dialog: the band and its slots, and the cores of a fibre with a picture of them. */
#include "app/draw/sw-theme.h"
#include "app/edit/sw-core-layout.h"
#include "app/edit/sw-edit-sheet.h"
#include "ui/editors/sw-field-editor.h"
#include "ui/editors/sw-pages.h"
#include "ui/editors/sw-parts.h"
#include "ui/spectrum/sw-chart-style.h"

#include <glib/gi18n.h>
#include <math.h>

#define EDITOR_WIDTH 150
#define MOST_CORE_PITCH 40.0

#define SW_TYPE_GRID_PAGE (sw_grid_page_get_type())
G_DECLARE_FINAL_TYPE(SwGridPage, sw_grid_page, SW, GRID_PAGE, GtkBox)

struct _SwGridPage {
  GtkBox parent;
  GtkListBox *band, *cores;
  GtkLabel *span, *off_grid;
  GtkDrawingArea *picture;
};

G_DEFINE_FINAL_TYPE(SwGridPage, sw_grid_page, GTK_TYPE_BOX)

static const SwGrid *grid_of(SwGridPage *self) {
  return sw_plan_grid(sw_session_get_plan(sw_watch_get_session(self)));
}

static void draw_core(cairo_t *cr, const SwTheme *theme, guint core, double x, double y,
                      double radius) {
  g_autofree char *number = g_strdup_printf("%u", core);
  sw_set_colour(cr, theme->accent);
  cairo_new_path(cr);
  cairo_arc(cr, x, y, radius, 0, 2 * G_PI);
  cairo_fill(cr);
  sw_set_colour(cr, sw_colour_ink(theme->accent));
  if (radius >= 6)
    sw_text_draw(cr, number, x, y, &(SwTextStyle){.size = radius, .xalign = 0.5, .yalign = 0.5});
}

/* A line joins each adjacent pair. */
static void draw_cores(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer self) {
  const SwTheme *theme = sw_chart_theme();
  const SwGrid *grid = grid_of(self);
  if (grid->cores == 1)
    return;
  SwCoreLayout layout = sw_core_layout_of(grid);
  double x[SW_MAX_CORES], y[SW_MAX_CORES], pitch = MOST_CORE_PITCH;
  for (guint core = 0; core < grid->cores; core++) {
    sw_core_layout_place(layout, grid->cores, core, &x[core], &y[core]);
    pitch = fmin(pitch, fmin(width / (2 * fabs(x[core]) + 1), height / (2 * fabs(y[core]) + 1)));
  }
  cairo_translate(cr, width / 2.0, height / 2.0);
  sw_set_colour(cr, theme->dim_text);
  for (guint one = 0; one < grid->cores; one++)
    for (guint other = 0; other < one; other++)
      if (sw_cores_are_adjacent(grid, one, other)) {
        cairo_move_to(cr, x[one] * pitch, y[one] * pitch);
        cairo_line_to(cr, x[other] * pitch, y[other] * pitch);
      }
  cairo_stroke(cr);
  for (guint core = 0; core < grid->cores; core++)
    draw_core(cr, theme, core, x[core] * pitch, y[core] * pitch, 0.34 * pitch);
}

static void update(GtkWidget *widget, SwSession *session, SwWatched changes) {
  SwGridPage *self = SW_GRID_PAGE(widget);
  const SwGrid *grid = grid_of(self);
  g_autofree char *span =
      grid->slots == 0 ? g_strdup_printf(_("From %.10g THz upwards, as far as the demands need."),
                                         grid->start_thz)
                       : g_strdup_printf(_("%.10g to %.10g THz. What does not fit is blocked."),
                                         grid->start_thz, sw_grid_thz(grid, grid->slots));
  gint n = 0;
  guint m = 0;
  gtk_label_set_text(self->span, span);
  gtk_widget_set_visible(GTK_WIDGET(self->off_grid),
                         !sw_grid_itu(grid, 0, 2, &n, &m) || !sw_grid_itu(grid, 0, 1, &n, &m));
  for (gint i = 0; sw_core_fields[i].title; i++)
    gtk_widget_set_sensitive(GTK_WIDGET(gtk_list_box_get_row_at_index(self->cores, i)),
                             sw_field_applies(&sw_core_fields[i], sw_session_get_plan(session)));
  gtk_widget_queue_draw(GTK_WIDGET(self->picture));
}

static void use_band(SwGridPage *self, gboolean c_band) {
  SwSession *session = sw_watch_get_session(self);
  g_autoptr(SwPlan) plan = sw_plan_copy(sw_session_get_plan(session));
  SwGrid *grid = sw_plan_edit_grid(plan);
  grid->slots = c_band ? SW_C_BAND_SLOTS : 0;
  if (c_band) {
    grid->slot_ghz = 12.5;
    grid->start_thz = 191.3;
  }
  sw_session_commit(session, plan, _("Change Band"));
}

static void c_band_cb(SwGridPage *self) {
  use_band(self, TRUE);
}

static void unlimited_cb(SwGridPage *self) {
  use_band(self, FALSE);
}

static void sw_grid_page_dispose(GObject *object) {
  gtk_widget_dispose_template(GTK_WIDGET(object), SW_TYPE_GRID_PAGE);
  G_OBJECT_CLASS(sw_grid_page_parent_class)->dispose(object);
}

static void sw_grid_page_class_init(SwGridPageClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->dispose = sw_grid_page_dispose;
  gtk_widget_class_set_template_from_resource(widget_class, SW_EDITORS_RESOURCE("sw-grid-page.ui"));
  gtk_widget_class_bind_template_child(widget_class, SwGridPage, band);
  gtk_widget_class_bind_template_child(widget_class, SwGridPage, cores);
  gtk_widget_class_bind_template_child(widget_class, SwGridPage, span);
  gtk_widget_class_bind_template_child(widget_class, SwGridPage, off_grid);
  gtk_widget_class_bind_template_child(widget_class, SwGridPage, picture);
  gtk_widget_class_bind_template_callback(widget_class, c_band_cb);
  gtk_widget_class_bind_template_callback(widget_class, unlimited_cb);
}

static void sw_grid_page_init(SwGridPage *self) {
  gtk_widget_init_template(GTK_WIDGET(self));
  gtk_drawing_area_set_draw_func(self->picture, draw_cores, self, NULL);
}

static void add_rows(GtkListBox *list, SwSession *session, const SwEditField *fields) {
  g_autoptr(SwTarget) target = sw_target_new_plan();
  for (const SwEditField *field = fields; field->title; field++) {
    GtkWidget *row = g_object_new(ADW_TYPE_ACTION_ROW, "title", _(field->title), "subtitle",
                                  _(field->hint), "focusable", FALSE, NULL);
    GtkWidget *editor = sw_field_editor_new(session, target, field);
    g_object_set(editor, "width-request", EDITOR_WIDTH, "valign", GTK_ALIGN_CENTER, "margin-start",
                 6, "margin-top", 6, "margin-bottom", 6, NULL);
    adw_action_row_add_suffix(ADW_ACTION_ROW(row), editor);
    gtk_list_box_append(list, row);
  }
}

GtkWidget *sw_grid_page_new(SwSession *session) {
  SwGridPage *self = g_object_new(SW_TYPE_GRID_PAGE, NULL);
  add_rows(self->band, session, sw_band_fields);
  add_rows(self->cores, session, sw_core_fields);
  sw_watch(self, session, SW_WATCH_PLAN, update);
  return GTK_WIDGET(self);
}
