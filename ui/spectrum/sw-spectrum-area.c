/* Draws the spectrum chart in a scrolled window. */
#include "ui/spectrum/sw-spectrum-area.h"

#include "app/draw/charts/sw-spectrum-viewport.h"
#include "app/draw/charts/sw-spectrum-words.h"
#include "ui/common/sw-widgets.h"
#include "ui/spectrum/sw-chart-style.h"

#include <glib/gi18n.h>

#define OUT_OF_DATE_VEIL 0.6

struct _SwSpectrumArea {
  GtkWidget parent_instance;

  SwSession *session;
  gboolean editable, out_of_date;
  SwSpectrumRows *rows;
  SwRowCache *cache;
  SwSpectrumViewport viewport;
  GtkAdjustment *adjustments[2]; /* by GtkOrientation, in pixels */
  gboolean adjusting;
  guint cursor_row;
  gint cursor_slot;
  gboolean keyboard_used;
  SwBlockMove *move;
};

G_DEFINE_FINAL_TYPE_WITH_CODE(SwSpectrumArea, sw_spectrum_area, GTK_TYPE_WIDGET,
                              G_IMPLEMENT_INTERFACE(GTK_TYPE_SCROLLABLE, NULL))

enum {
  PROP_HADJUSTMENT = 1,
  PROP_VADJUSTMENT,
  PROP_HSCROLL_POLICY,
  PROP_VSCROLL_POLICY,
};

enum {
  MOVE_CHANGED,
  CURSOR_CHANGED,
  VIEWPORT_CHANGED,
  N_SIGNALS,
};

static guint signals[N_SIGNALS];

SwSpectrumFrame sw_spectrum_area_get_frame(SwSpectrumArea *self) {
  return sw_spectrum_viewport_frame(&self->viewport);
}

static void configure_adjustments(SwSpectrumArea *self) {
  SwSpectrumFrame frame = sw_spectrum_area_get_frame(self);
  double width = sw_spectrum_frame_bar_width(&frame), per_slot = width / frame.n_slots;
  double height = MAX(frame.height - SW_SPECTRUM_AXIS_HEIGHT, 1);
  double all_slots = sw_spectrum_viewport_length(&self->viewport);
  self->adjusting = TRUE;
  if (self->adjustments[GTK_ORIENTATION_HORIZONTAL])
    gtk_adjustment_configure(self->adjustments[GTK_ORIENTATION_HORIZONTAL],
                             frame.first_slot * per_slot, 0, width * (all_slots / frame.n_slots),
                             width / 10, width * 0.9, width);
  if (self->adjustments[GTK_ORIENTATION_VERTICAL])
    gtk_adjustment_configure(self->adjustments[GTK_ORIENTATION_VERTICAL], self->viewport.scroll, 0,
                             MAX(self->viewport.n_rows * frame.row_height, height),
                             frame.row_height, height * 0.9, height);
  self->adjusting = FALSE;
}

static void settle(SwSpectrumArea *self) {
  sw_spectrum_viewport_settle(&self->viewport);
  configure_adjustments(self);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void viewport_changed(SwSpectrumArea *self) {
  settle(self);
  g_signal_emit(self, signals[VIEWPORT_CHANGED], 0);
}

static void cursor_changed(SwSpectrumArea *self) {
  gtk_widget_queue_draw(GTK_WIDGET(self));
  g_signal_emit(self, signals[CURSOR_CHANGED], 0);
}

static void scrolled_cb(SwSpectrumArea *self, GtkAdjustment *adjustment) {
  if (self->adjusting)
    return;
  SwSpectrumFrame frame = sw_spectrum_area_get_frame(self);
  double value = gtk_adjustment_get_value(adjustment);
  if (adjustment == self->adjustments[GTK_ORIENTATION_VERTICAL])
    self->viewport.scroll = value;
  else
    self->viewport.first_slot = value * frame.n_slots / sw_spectrum_frame_bar_width(&frame);
  gtk_widget_queue_draw(GTK_WIDGET(self));
  g_signal_emit(self, signals[VIEWPORT_CHANGED], 0);
}

static void set_adjustment(SwSpectrumArea *self, GtkOrientation orientation,
                           GtkAdjustment *adjustment) {
  if (self->adjustments[orientation])
    g_signal_handlers_disconnect_by_data(self->adjustments[orientation], self);
  g_clear_object(&self->adjustments[orientation]);
  if (!adjustment)
    return;
  self->adjustments[orientation] = g_object_ref_sink(adjustment);
  g_signal_connect_swapped(adjustment, "value-changed", G_CALLBACK(scrolled_cb), self);
  configure_adjustments(self);
}

static void sw_spectrum_area_set_property(GObject *object, guint id, const GValue *value,
                                          GParamSpec *spec) {
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    set_adjustment(SW_SPECTRUM_AREA(object), id - PROP_HADJUSTMENT, g_value_get_object(value));
}

static void sw_spectrum_area_get_property(GObject *object, guint id, GValue *value,
                                          GParamSpec *spec) {
  if (id == PROP_HADJUSTMENT || id == PROP_VADJUSTMENT)
    g_value_set_object(value, SW_SPECTRUM_AREA(object)->adjustments[id - PROP_HADJUSTMENT]);
  else
    g_value_set_enum(value, GTK_SCROLL_MINIMUM);
}

static void sw_spectrum_area_size_allocate(GtkWidget *widget, int width, int height, int baseline) {
  SwSpectrumArea *self = SW_SPECTRUM_AREA(widget);
  self->viewport.width = width;
  self->viewport.height = height;
  sw_spectrum_viewport_settle(&self->viewport);
  configure_adjustments(self);
  for (GtkWidget *menu = gtk_widget_get_first_child(widget); menu;
       menu = gtk_widget_get_next_sibling(menu))
    gtk_popover_present(GTK_POPOVER(menu));
}

static void sw_spectrum_area_snapshot(GtkWidget *widget, GtkSnapshot *snapshot) {
  SwSpectrumArea *self = SW_SPECTRUM_AREA(widget);
  if (!self->rows)
    return;
  const SwTheme *theme = sw_chart_theme();
  SwSpectrumFrame frame = sw_spectrum_area_get_frame(self);
  SwSpectrumHit cursor = sw_spectrum_area_get_cursor(self);
  cairo_t *cr = sw_chart_cairo(widget, snapshot);
  sw_row_cache_prepare(self->cache, theme, &frame, gtk_widget_get_scale_factor(widget));
  sw_spectrum_chart_draw(cr, theme, self->rows, &frame, sw_session_get_selection(self->session),
                         self->cache);
  if (self->out_of_date) {
    sw_set_colour(cr, sw_colour_fade(theme->background, OUT_OF_DATE_VEIL));
    cairo_paint(cr);
  }
  if (self->move)
    sw_spectrum_draw_move(cr, theme, self->rows, &frame, self->move);
  else if (cursor.row != SW_NONE && sw_spectrum_area_shows_cursor(self))
    sw_spectrum_draw_cursor(cr, theme, &frame, cursor.row, cursor.connection);
  cairo_destroy(cr);
}

static gboolean sw_spectrum_area_query_tooltip(GtkWidget *widget, int x, int y,
                                               gboolean by_keyboard, GtkTooltip *tooltip) {
  SwSpectrumArea *self = SW_SPECTRUM_AREA(widget);
  SwSpectrumHit hit =
      by_keyboard ? sw_spectrum_area_get_cursor(self) : sw_spectrum_area_hit(self, x, y);
  if (hit.row == SW_NONE || self->move)
    return FALSE;
  g_autofree char *text = sw_spectrum_describe_hit(self->rows, &hit);
  g_auto(GStrv) parts = g_strsplit(text, "\n", 2);
  g_autofree char *markup = self->out_of_date
                                ? g_markup_printf_escaped("<b>%s</b>\n%s\n<i>%s</i>", parts[0],
                                                          parts[1], _("Out of date"))
                                : g_markup_printf_escaped("<b>%s</b>\n%s", parts[0], parts[1]);
  gtk_tooltip_set_markup(tooltip, markup);
  return TRUE;
}

static void sw_spectrum_area_state_flags_changed(GtkWidget *widget, GtkStateFlags previous) {
  SwSpectrumArea *self = SW_SPECTRUM_AREA(widget);
  GtkStateFlags flags = gtk_widget_get_state_flags(widget);
  if (flags & ~previous & GTK_STATE_FLAG_FOCUSED && gtk_widget_has_visible_focus(widget))
    self->keyboard_used = TRUE;
  if ((flags ^ previous) & GTK_STATE_FLAG_FOCUSED)
    cursor_changed(self);
  GTK_WIDGET_CLASS(sw_spectrum_area_parent_class)->state_flags_changed(widget, previous);
}

static void sw_spectrum_area_dispose(GObject *object) {
  SwSpectrumArea *self = SW_SPECTRUM_AREA(object);
  while (gtk_widget_get_first_child(GTK_WIDGET(self)))
    gtk_widget_unparent(gtk_widget_get_first_child(GTK_WIDGET(self)));
  set_adjustment(self, GTK_ORIENTATION_HORIZONTAL, NULL);
  set_adjustment(self, GTK_ORIENTATION_VERTICAL, NULL);
  g_clear_pointer(&self->move, sw_block_move_free);
  g_clear_pointer(&self->rows, sw_spectrum_rows_free);
  self->viewport.n_rows = 0;
  g_clear_object(&self->session);
  G_OBJECT_CLASS(sw_spectrum_area_parent_class)->dispose(object);
}

static void sw_spectrum_area_finalize(GObject *object) {
  sw_row_cache_free(SW_SPECTRUM_AREA(object)->cache);
  G_OBJECT_CLASS(sw_spectrum_area_parent_class)->finalize(object);
}

static void sw_spectrum_area_class_init(SwSpectrumAreaClass *class) {
  GObjectClass *object_class = G_OBJECT_CLASS(class);
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  object_class->set_property = sw_spectrum_area_set_property;
  object_class->get_property = sw_spectrum_area_get_property;
  object_class->dispose = sw_spectrum_area_dispose;
  object_class->finalize = sw_spectrum_area_finalize;
  widget_class->size_allocate = sw_spectrum_area_size_allocate;
  widget_class->snapshot = sw_spectrum_area_snapshot;
  widget_class->query_tooltip = sw_spectrum_area_query_tooltip;
  widget_class->state_flags_changed = sw_spectrum_area_state_flags_changed;
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_GROUP);

  g_object_class_override_property(object_class, PROP_HADJUSTMENT, "hadjustment");
  g_object_class_override_property(object_class, PROP_VADJUSTMENT, "vadjustment");
  g_object_class_override_property(object_class, PROP_HSCROLL_POLICY, "hscroll-policy");
  g_object_class_override_property(object_class, PROP_VSCROLL_POLICY, "vscroll-policy");

  const char *const names[N_SIGNALS] = {"move-changed", "cursor-changed", "viewport-changed"};
  for (guint i = 0; i < N_SIGNALS; i++)
    signals[i] = g_signal_new(names[i], SW_TYPE_SPECTRUM_AREA, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                              NULL, G_TYPE_NONE, 0);
}

static void sw_spectrum_area_init(SwSpectrumArea *self) {
  self->cache = sw_row_cache_new();
  self->viewport.extent = 1;
  self->cursor_slot = SW_NONE;
  gtk_widget_set_focusable(GTK_WIDGET(self), TRUE);
  gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
  gtk_widget_add_css_class(GTK_WIDGET(self), "view");
  sw_widget_set_accessible_name(self, _("Spectrum chart"));
  sw_chart_follow_theme(GTK_WIDGET(self));
}

static void selection_changed_cb(SwSpectrumArea *self) {
  sw_row_cache_clear(self->cache);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

SwSpectrumArea *sw_spectrum_area_new(SwSession *session, gboolean editable) {
  SwSpectrumArea *self = g_object_new(SW_TYPE_SPECTRUM_AREA, NULL);
  self->session = g_object_ref(session);
  self->editable = editable;
  sw_connect_swapped(sw_session_get_selection(session), "changed", selection_changed_cb, self);
  return self;
}

SwSession *sw_spectrum_area_get_session(SwSpectrumArea *self) {
  return self->session;
}

gboolean sw_spectrum_area_is_editable(SwSpectrumArea *self) {
  return self->editable;
}

void sw_spectrum_area_set_rows(SwSpectrumArea *self, SwSpectrumRows *rows, guint extent) {
  g_assert(self->move == NULL);
  g_clear_pointer(&self->rows, sw_spectrum_rows_free);
  self->rows = rows;
  sw_row_cache_clear(self->cache);
  self->viewport.n_rows = rows ? sw_spectrum_rows_count(rows) : 0;
  self->viewport.extent = MAX(extent, 1);
  self->viewport.band = rows ? sw_plan_grid(sw_spectrum_rows_result(rows)->plan)->slots : 0;
  settle(self);
}

const SwSpectrumRows *sw_spectrum_area_get_rows(SwSpectrumArea *self) {
  return self->rows;
}

void sw_spectrum_area_set_unit(SwSpectrumArea *self, SwSpectrumUnit unit) {
  self->viewport.unit = unit;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void sw_spectrum_area_set_out_of_date(SwSpectrumArea *self, gboolean out_of_date) {
  self->out_of_date = out_of_date;
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

SwSpectrumHit sw_spectrum_area_hit(SwSpectrumArea *self, double x, double y) {
  SwSpectrumFrame frame = sw_spectrum_area_get_frame(self);
  return self->rows ? sw_spectrum_hit(self->rows, &frame, x, y)
                    : (SwSpectrumHit){SW_NONE, SW_NONE, NULL};
}

void sw_spectrum_area_zoom(SwSpectrumArea *self, double factor, double x) {
  SwSpectrumFrame frame = sw_spectrum_area_get_frame(self);
  double slot = x >= 0 ? sw_spectrum_frame_slot(&frame, x) : self->cursor_slot;
  sw_spectrum_viewport_zoom(&self->viewport, factor, slot);
  viewport_changed(self);
}

void sw_spectrum_area_fit(SwSpectrumArea *self) {
  self->viewport.span = self->viewport.first_slot = 0;
  viewport_changed(self);
}

void sw_spectrum_area_scroll_by(SwSpectrumArea *self, double x, double y) {
  SwSpectrumFrame frame = sw_spectrum_area_get_frame(self);
  self->viewport.first_slot += x * frame.n_slots / sw_spectrum_frame_bar_width(&frame);
  self->viewport.scroll += y;
  viewport_changed(self);
}

void sw_spectrum_area_scroll_to(SwSpectrumArea *self, gint row, guint first_slot, guint slots) {
  sw_spectrum_viewport_show(&self->viewport, row, first_slot, slots);
  viewport_changed(self);
}

void sw_spectrum_area_copy_viewport(SwSpectrumArea *self, SwSpectrumArea *source) {
  self->viewport.span = source->viewport.span;
  self->viewport.first_slot = source->viewport.first_slot;
  self->viewport.scroll = source->viewport.scroll;
  settle(self);
}

void sw_spectrum_area_set_cursor(SwSpectrumArea *self, guint row, gint slot) {
  self->cursor_row = row;
  self->cursor_slot = slot;
  cursor_changed(self);
}

void sw_spectrum_area_set_keyboard_used(SwSpectrumArea *self, gboolean used) {
  self->keyboard_used = used;
  cursor_changed(self);
}

gboolean sw_spectrum_area_shows_cursor(SwSpectrumArea *self) {
  return self->keyboard_used && gtk_widget_is_focus(GTK_WIDGET(self));
}

SwSpectrumHit sw_spectrum_area_get_cursor(SwSpectrumArea *self) {
  if (self->viewport.n_rows == 0)
    return (SwSpectrumHit){SW_NONE, SW_NONE, NULL};
  SwSpectrumHit cursor = {(gint)MIN(self->cursor_row, self->viewport.n_rows - 1),
                          self->cursor_slot};
  if (cursor.slot != SW_NONE)
    cursor.connection =
        sw_spectrum_row_nearest(sw_spectrum_rows_get(self->rows, cursor.row), cursor.slot + 0.5);
  return cursor;
}

void sw_spectrum_area_set_move(SwSpectrumArea *self, SwBlockMove *move) {
  g_clear_pointer(&self->move, sw_block_move_free);
  self->move = move;
  self->viewport.reach =
      move ? MAX(self->viewport.reach, move->first_slot + move->connection->slots + 1) : 0;
  settle(self);
  g_signal_emit(self, signals[MOVE_CHANGED], 0);
}

const SwBlockMove *sw_spectrum_area_get_move(SwSpectrumArea *self) {
  return self->move;
}
