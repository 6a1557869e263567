/* What reaches the surface, and the palette. */
#include "app/draw/map/sw-land.h"
#include "app/draw/map/sw-map-paint.h"
#include "app/draw/map/sw-map.h"
#include "app/draw/map/sw-projection.h"
#include "tests/map/fixtures.h"

static cairo_t *new_context(int width, int height) {
  cairo_surface_t *surface = cairo_image_surface_create(CAIRO_FORMAT_ARGB32, width, height);
  cairo_t *cr = cairo_create(surface);
  cairo_surface_destroy(surface);
  return cr;
}

static guint32 pixel_at(cairo_t *cr, double x, double y) {
  cairo_surface_t *surface = cairo_get_target(cr);
  cairo_surface_flush(surface);
  const guint32 *pixels = (guint32 *)cairo_image_surface_get_data(surface);
  return pixels[(int)y * cairo_image_surface_get_width(surface) + (int)x];
}

static gboolean shows(cairo_t *cr, double x, double y, SwColour colour) {
  guint32 pixel = pixel_at(cr, x, y);
  return pixel >> 24 == 0xff && fabs((pixel >> 16 & 0xff) - colour.red * 255) < 2 &&
         fabs((pixel >> 8 & 0xff) - colour.green * 255) < 2 &&
         fabs((pixel & 0xff) - colour.blue * 255) < 2;
}

static void test_land_and_sea(void) {
  static const struct {
    double longitude, latitude;
    gboolean land;
  } places[] = {{2.3, 48.9, TRUE},    {-98, 39, TRUE},      {134, -24, TRUE},  {179.5, 67, TRUE},
                {-178.5, 67.5, TRUE}, {-155.5, 19.6, TRUE}, {40, -80, TRUE},   {-35, 40, FALSE},
                {18, 36, FALSE},      {51, 42, FALSE},      {179.5, 30, FALSE}};
  const SwTheme *theme = sw_theme_get(FALSE);
  for (guint i = 0; i < 2 * G_N_ELEMENTS(places); i++) {
    double west = i % 2 ? -169 : 100;
    SwVec point = sw_projection_forward(west, places[i / 2].longitude, places[i / 2].latitude);
    cairo_t *cr = new_context(40, 40);
    sw_land_paint(cr, theme, west, sw_camera_pinned(30, point, (SwVec){20, 20}),
                  (SwRect){0, 0, 40, 40});
    g_assert_true(shows(cr, 20, 20, places[i / 2].land ? theme->land : theme->sea));
    cairo_destroy(cr);
  }
}

static void test_names_stay_text(void) {
  static const char *const names[] = {"<b>R&D</b> \"1\"", "🚀 Launch", "القاهرة", "a\nb &amp;"};
  g_autoptr(SwPlan) plan = new_square();
  for (guint i = 0; i < 4; i++)
    sw_plan_edit_node(plan, i)->name = g_strdup(names[i]);
  g_auto(Map) map = map_new((SwMapContent){plan}, AS_DRAWN);
  cairo_t *cr = new_context(900, 500);
  sw_map_paint_network(cr, map.scene, map.labels, SW_MAP_STILL);
  for (guint i = 0; i < 4; i++) {
    const SwMapLabel *label = &g_array_index(map.labels, SwMapLabel, i);
    g_assert_cmpstr(pango_layout_get_text(label->text), ==, names[label->index]);
    g_assert_cmpint(pango_layout_get_line_count(label->text), ==, 1);
    guint inked = 0;
    for (int x = (int)label->box.left; x < label->box.right; x++)
      inked += pixel_at(cr, x, sw_rect_centre(label->box).y + 2) != 0;
    g_assert_cmpuint(inked, >, 5);
  }
  cairo_destroy(cr);
}

static void test_moving_part(void) {
  g_autoptr(SwPlan) plan = new_square();
  g_autoptr(SwSelection) selection = sw_selection_new();
  sw_selection_select_only(selection, SW_KIND_NODE, "B");
  sw_selection_set(selection, SW_KIND_NODE, "C", TRUE);
  g_auto(Map) map = map_new((SwMapContent){plan, .selection = selection}, AS_DRAWN);
  sw_map_scene_lift_selection(map.scene, TRUE);
  sw_map_scene_set_shift(map.scene, (SwVec){200, 0});
  for (SwMapPart part = SW_MAP_STILL; part <= SW_MAP_CARRIED; part++) {
    cairo_t *cr = new_context(900, 500);
    sw_map_paint_network(cr, map.scene, map.labels, part);
    g_assert_cmpint(shows(cr, 700, 100, sw_theme_get(FALSE)->accent), ==, part != SW_MAP_STILL);
    g_assert_cmpint(pixel_at(cr, 200, 100) != 0, ==, part == SW_MAP_STRETCHED);
    g_assert_cmpint(pixel_at(cr, 700, 200) != 0, ==, part == SW_MAP_CARRIED);
    g_assert_cmpint(pixel_at(cr, 100, 200) != 0, ==, part == SW_MAP_STILL);
    cairo_destroy(cr);
  }
}

static void assert_fills_its_rectangle(const SwPlan *plan) {
  cairo_t *cr = new_context(340, 240);
  sw_map_draw_fitted(cr, &(SwMapContent){plan, sw_theme_get(TRUE)}, 20, 20, 300, 200);
  g_assert_cmpint(cairo_status(cr), ==, CAIRO_STATUS_SUCCESS);
  g_assert_cmphex(pixel_at(cr, 19, 100) | pixel_at(cr, 320, 100) | pixel_at(cr, 100, 220), ==, 0);
  g_assert_cmphex((pixel_at(cr, 20, 20) & pixel_at(cr, 319, 219)) >> 24, ==, 0xff);
  g_assert_true(isfinite(sw_map_aspect(plan)) && sw_map_aspect(plan) > 0);
  cairo_destroy(cr);
}

static void test_odd_plans(void) {
  static const struct {
    SwPosition first, second;
    double x, y;
  } pairs[] = {
      {SW_POSITION_GEO, SW_POSITION_GEO, 0, 0},
      {SW_POSITION_GEO, SW_POSITION_GEO, 180, 90},
      {SW_POSITION_GEO, SW_POSITION_GEO, 1e-7, 0},
      {SW_POSITION_GEO, SW_POSITION_PLANE, 900, 900},
      {SW_POSITION_PLANE, SW_POSITION_PLANE, 1e300, 0},
      {SW_POSITION_PLANE, SW_POSITION_PLANE, 0, 1e-300},
      {SW_POSITION_PLANE, SW_POSITION_NONE, 0, 0},
  };
  for (guint i = 0; i < G_N_ELEMENTS(pairs); i++) {
    g_autoptr(SwPlan) plan = sw_plan_new();
    assert_fills_its_rectangle(plan);
    add_node(plan, "A", pairs[i].first, 0, 0);
    assert_fills_its_rectangle(plan);
    add_node(plan, "B", pairs[i].second, pairs[i].x, pairs[i].y);
    sw_plan_add_link(plan, NULL, "A", "B", 0);
    sw_plan_add_link(plan, NULL, "B", "A", 5)->down = TRUE;
    sw_plan_add_demand(plan, NULL, "A", "B")->slots = 1;
    assert_fills_its_rectangle(plan);
  }
}

/* Normal sight, and protanopia and deuteranopia after Viénot, Brettel and Mollon. */
static const double eyes[][3][3] = {
    {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}},
    {{0.112, 0.888, 0}, {0.112, 0.888, 0}, {0.004, -0.004, 1}},
    {{0.293, 0.707, 0}, {0.293, 0.707, 0}, {-0.022, 0.022, 1}},
};

static double seen(const double *weights, SwColour colour) {
  double light = weights[0] * pow(colour.red, 2.2) + weights[1] * pow(colour.green, 2.2) +
                 weights[2] * pow(colour.blue, 2.2);
  return pow(fmax(light, 0), 1 / 2.2);
}

static double least_difference(SwColour one, SwColour other) {
  double least = INFINITY;
  for (guint eye = 0; eye < G_N_ELEMENTS(eyes); eye++) {
    double sum = 0;
    for (guint channel = 0; channel < 3; channel++)
      sum += pow(seen(eyes[eye][channel], one) - seen(eyes[eye][channel], other), 2);
    least = fmin(least, sqrt(sum));
  }
  return least;
}

static void test_colours_stay_apart(void) {
  for (gboolean dark = FALSE; dark <= TRUE; dark++) {
    const SwTheme *theme = sw_theme_get(dark);
    for (guint i = 0; i < SW_THEME_N_SERIES; i++) {
      g_assert_cmpfloat(least_difference(sw_theme_series(theme, i), theme->land), >, 0.3);
      for (guint j = 0; j < i; j++)
        g_assert_cmpfloat(least_difference(sw_theme_series(theme, i), sw_theme_series(theme, j)), >,
                          0.18);
    }
    for (int step = 0; step < 10; step++)
      g_assert_cmpfloat(least_difference(sw_theme_load(theme, step / 10.0), theme->land), <,
                        least_difference(sw_theme_load(theme, (step + 1) / 10.0), theme->land));
    g_assert_cmpfloat(
        least_difference(sw_theme_connection(theme, "D9"), sw_theme_connection(theme, "D10")), >,
        0);
  }
}

int main(int argc, char **argv) {
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/paint/land-and-sea", test_land_and_sea);
  g_test_add_func("/paint/names-stay-text", test_names_stay_text);
  g_test_add_func("/paint/moving-part", test_moving_part);
  g_test_add_func("/paint/odd-plans", test_odd_plans);
  g_test_add_func("/theme/colours-stay-apart", test_colours_stay_apart);
  return g_test_run();
}
