/* One field of one row in a table. */
#include "ui/editors/sw-cell-view.h"

#include "app/draw/charts/sw-spectrum-chart.h"
#include "app/draw/sw-phrases.h"
#include "ui/spectrum/sw-chart-style.h"

#define CHECK_SIZE 14
#define BAR_HEIGHT 14

struct _SwCellView {
  GtkWidget parent;
  const SwEditField *field;
  guint position;
  SwCellLook look;
  char *text;
  PangoLayout *layout; /* of `text`, once it has been drawn */

  const SwResult *result; /* with `connection`, for a bar */
  const SwConnection *connection;
};

G_DEFINE_FINAL_TYPE(SwCellView, sw_cell_view, GTK_TYPE_WIDGET)

const SwEditField *sw_cell_view_get_field(SwCellView *self) {
  return self->field;
}

guint sw_cell_view_get_position(SwCellView *self) {
  return self->position;
}

void sw_cell_view_set_position(SwCellView *self, guint position) {
  self->position = position;
}

gboolean sw_cell_view_is_on_check(SwCellView *self, double x) {
  return self->field->type == SW_FIELD_FLAG && x < 2 * CHECK_SIZE;
}

static void set_text(SwCellView *self, char *text) {
  g_free(self->text);
  self->text = text;
  g_clear_object(&self->layout);
  gtk_accessible_update_property(GTK_ACCESSIBLE(self), GTK_ACCESSIBLE_PROPERTY_LABEL, text, -1);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void set_connection(SwCellView *self, SwRow row) {
  const SwResult *old = self->result;
  self->result = sw_result_ref(row.result);
  self->connection = sw_row_connection(row);
  gtk_widget_set_overflow(gtk_widget_get_parent(GTK_WIDGET(self)), GTK_OVERFLOW_VISIBLE);
  if (old)
    sw_result_unref(old);
  gtk_widget_queue_draw(GTK_WIDGET(self));
}

void sw_cell_view_show(SwCellView *self, SwRow row, SwCellLook look) {
  g_autofree char *text = sw_field_display(self->field, row);
  if (g_strcmp0(text, self->text) != 0)
    set_text(self, g_steal_pointer(&text));
  if (self->field->type == SW_FIELD_BAR)
    set_connection(self, row);

  look.out_of_date = look.out_of_date && (self->field->flags & SW_FIELD_OF_RESULT);
  if (look.in_trouble != self->look.in_trouble || look.out_of_date != self->look.out_of_date)
    gtk_widget_queue_draw(GTK_WIDGET(self));
  self->look = look;
}

static GdkRGBA to_rgba(SwColour colour) {
  return (GdkRGBA){(float)colour.red, (float)colour.green, (float)colour.blue, (float)colour.alpha};
}

/* In place of a bar stands the reason why there is none. It also takes the empty cells before. */
static gint width_borrowed(SwCellView *self) {
  GtkWidget *own = gtk_widget_get_parent(GTK_WIDGET(self));
  gint width = 0;
  if (self->field->type != SW_FIELD_BAR || gtk_widget_get_direction(own) == GTK_TEXT_DIR_RTL)
    return 0;
  for (GtkWidget *box = gtk_widget_get_prev_sibling(own); box;
       box = gtk_widget_get_prev_sibling(box)) {
    GtkWidget *cell = gtk_widget_get_first_child(box);
    if (!SW_IS_CELL_VIEW(cell) || g_strcmp0(SW_CELL_VIEW(cell)->text, "") != 0)
      break;
    width += gtk_widget_get_visible(box) ? gtk_widget_get_allocated_width(box) : 0;
  }
  return width;
}

static PangoLayout *ensure_layout(SwCellView *self, gint width) {
  if (!self->layout) {
    g_autofree char *ordered = sw_dup_in_order(self->text);
    self->layout = gtk_widget_create_pango_layout(GTK_WIDGET(self), ordered);
    pango_layout_set_single_paragraph_mode(self->layout, TRUE);
    pango_layout_set_ellipsize(self->layout, PANGO_ELLIPSIZE_END);
  }
  pango_layout_set_width(self->layout, width * PANGO_SCALE);
  return self->layout;
}

static void draw_text(SwCellView *self, GtkSnapshot *snapshot) {
  GtkWidget *widget = GTK_WIDGET(self);
  GdkRGBA colour = to_rgba(sw_chart_theme()->danger);
  if (!self->look.in_trouble)
    gtk_style_context_get_color(gtk_widget_get_style_context(widget), &colour);
  if (self->look.out_of_date)
    colour.alpha *= 0.55F;

  PangoRectangle extent;
  gint borrowed = width_borrowed(self), width = gtk_widget_get_width(widget);
  pango_layout_get_pixel_extents(ensure_layout(self, width + borrowed), NULL, &extent);
  gint x = self->field->type == SW_FIELD_NUMBER ? width - extent.width : -borrowed;
  gint y = (gtk_widget_get_height(widget) - extent.height) / 2;
  gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT((float)(x - extent.x), (float)y));
  gtk_snapshot_append_layout(snapshot, self->layout, &colour);
}

/* Starts a drawing of this height, in the middle of the cell. */
static cairo_t *begin_strip(SwCellView *self, GtkSnapshot *snapshot, gint width, gint height) {
  gint top = (gtk_widget_get_height(GTK_WIDGET(self)) - height) / 2;
  gtk_snapshot_translate(snapshot, &GRAPHENE_POINT_INIT(0, (float)top));
  return gtk_snapshot_append_cairo(snapshot,
                                   &GRAPHENE_RECT_INIT(0, 0, (float)width, (float)height));
}

static void draw_check(SwCellView *self, GtkSnapshot *snapshot) {
  const SwTheme *theme = sw_chart_theme();
  cairo_t *cr = begin_strip(self, snapshot, CHECK_SIZE, CHECK_SIZE);
  cairo_set_line_width(cr, 2);
  if (*self->text) {
    sw_set_colour(cr, theme->accent);
    sw_rounded_rectangle(cr, 0, 0, CHECK_SIZE, CHECK_SIZE, 4);
    cairo_fill(cr);
    sw_set_colour(cr, theme->background);
    cairo_move_to(cr, 3, 7);
    cairo_line_to(cr, 6, 10);
    cairo_line_to(cr, 11, 4);
  } else {
    sw_set_colour(cr, sw_colour_fade(theme->text, 0.2));
    sw_rounded_rectangle(cr, 1, 1, CHECK_SIZE - 2, CHECK_SIZE - 2, 3);
  }
  cairo_stroke(cr);
  cairo_destroy(cr);
}

static void draw_bar(SwCellView *self, GtkSnapshot *snapshot) {
  gint width = gtk_widget_get_width(GTK_WIDGET(self));
  cairo_t *cr = begin_strip(self, snapshot, width, BAR_HEIGHT);
  sw_spectrum_draw_connection(cr, sw_chart_theme(), self->result, self->connection,
                              self->look.n_slots, width, BAR_HEIGHT);
  cairo_destroy(cr);
}

static void sw_cell_view_snapshot(GtkWidget *widget, GtkSnapshot *snapshot) {
  SwCellView *self = SW_CELL_VIEW(widget);
  if (!self->text || gtk_widget_get_width(widget) <= 0)
    return;
  gtk_snapshot_save(snapshot);
  if (self->connection)
    draw_bar(self, snapshot);
  else if (self->field->type == SW_FIELD_FLAG)
    draw_check(self, snapshot);
  else if (*self->text)
    draw_text(self, snapshot);
  gtk_snapshot_restore(snapshot);
}

static gboolean sw_cell_view_query_tooltip(GtkWidget *widget, int x, int y, gboolean by_keyboard,
                                           GtkTooltip *tooltip) {
  SwCellView *self = SW_CELL_VIEW(widget);
  if (!self->layout || !pango_layout_is_ellipsized(self->layout))
    return FALSE;
  gtk_tooltip_set_text(tooltip, pango_layout_get_text(self->layout));
  return TRUE;
}

static void sw_cell_view_finalize(GObject *object) {
  SwCellView *self = SW_CELL_VIEW(object);
  g_free(self->text);
  g_clear_object(&self->layout);
  if (self->result)
    sw_result_unref(self->result);
  G_OBJECT_CLASS(sw_cell_view_parent_class)->finalize(object);
}

static void sw_cell_view_class_init(SwCellViewClass *class) {
  GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(class);
  G_OBJECT_CLASS(class)->finalize = sw_cell_view_finalize;
  widget_class->snapshot = sw_cell_view_snapshot;
  widget_class->query_tooltip = sw_cell_view_query_tooltip;
  gtk_widget_class_set_css_name(widget_class, "swcell");
  gtk_widget_class_set_accessible_role(widget_class, GTK_ACCESSIBLE_ROLE_LABEL);
}

static void sw_cell_view_init(SwCellView *self) {
  self->position = GTK_INVALID_LIST_POSITION;
  gtk_widget_set_has_tooltip(GTK_WIDGET(self), TRUE);
}

GtkWidget *sw_cell_view_new(const SwEditField *field) {
  SwCellView *self = g_object_new(SW_TYPE_CELL_VIEW, NULL);
  self->field = field;
  return GTK_WIDGET(self);
}
