/* The rows, geometry and pixels of the spectrum chart. */
#include "app/draw/charts/sw-image.h"
#include "app/draw/charts/sw-spectrum-chart.h"
#include "app/draw/charts/sw-spectrum-legend.h"
#include "app/draw/charts/sw-spectrum-viewport.h"
#include "app/draw/charts/sw-spectrum-words.h"
#include "tests/charts/fixtures.h"

#include <math.h>

static void assert_rows(const SwSpectrumRows *rows, const char *expected) {
  g_autoptr(GString) text = g_string_new(NULL);
  for (guint i = 0; i < sw_spectrum_rows_count(rows); i++) {
    const SwSpectrumRow *row = sw_spectrum_rows_get(rows, i);
    g_autofree char *label = sw_spectrum_rows_dup_label(rows, i);
    g_string_append_printf(text, "%s%s=%u", i > 0 ? ", " : "", label, row->load);
    g_assert_cmpint(sw_spectrum_rows_find(rows, row->fibre, row->core), ==, i);
    g_assert_true(row->both_ways ==
                  (sw_spectrum_rows_find(rows, row->fibre ^ 1, row->core) == (gint)i));
  }
  g_assert_cmpstr(text->str, ==, expected);
}

static void test_directions_and_order(void) {
  g_autoptr(SwPlan) plan = line_plan();
  add_demand(plan, "both", "A", "C", 2, SW_NONE);
  add_demand(plan, "one", "C", "D", 5, SW_NONE)->one_way = TRUE;
  g_autoptr(SwResult) result = sw_plan_first_fit(plan, NULL, NULL);

  g_autoptr(SwSpectrumRows) by_plan = sw_spectrum_rows_new(result, SW_ROWS_BY_PLAN);
  assert_rows(by_plan, "A – B=2, B – C=2, D → C=0, C → D=5");
  g_autoptr(SwSpectrumRows) by_load = sw_spectrum_rows_new(result, SW_ROWS_BY_LOAD);
  assert_rows(by_load, "D → C=0, C → D=5, A – B=2, B – C=2");
  g_autoptr(SwSpectrumRows) some = sw_spectrum_rows_new_for(result, (guint[]){1}, 1);
  assert_rows(some, "B – C=2");
  g_assert_cmpint(sw_spectrum_rows_find(some, 0, 0), ==, SW_NONE);
}

static void test_cores_and_parallel_links(void) {
  g_autoptr(SwPlan) plan = line_plan();
  sw_plan_edit_grid(plan)->cores = 2;
  sw_plan_add_link(plan, "spare", "A", "B", 900);
  add_demand(plan, "x", "B", "C", 3, 0)->pin.core = 1;
  g_autoptr(SwResult) result = sw_plan_first_fit(plan, NULL, NULL);
  g_autoptr(SwSpectrumRows) rows = sw_spectrum_rows_new(result, SW_ROWS_BY_NAME);
  assert_rows(rows, "A – B (AB)=0, A – B (AB)=0, A – B (spare)=0, A – B (spare)=0, "
                    "B – C=0, B – C=3, D – C=0, D – C=0");
}

static void test_order_by_name(void) {
  const char *const names[] = {"Site 10", "site 9", "Zug", "Évry"};
  g_autoptr(SwPlan) plan = line_plan();
  for (guint i = 0; i < G_N_ELEMENTS(names); i++)
    sw_plan_edit_node(plan, i)->name = g_strdup(names[i]);
  g_autoptr(SwResult) result = sw_plan_first_fit(plan, NULL, NULL);
  g_autoptr(SwSpectrumRows) rows = sw_spectrum_rows_new(result, SW_ROWS_BY_NAME);
  assert_rows(rows, "Évry – Zug=0, site 9 – Zug=0, Site 10 – site 9=0");
}

static guint extent_with_band(guint band) {
  g_autoptr(SwPlan) plan = line_plan();
  sw_plan_edit_grid(plan)->slots = band;
  add_demand(plan, "x", "A", "B", 80, SW_NONE);
  g_autoptr(SwResult) result = sw_plan_first_fit(plan, NULL, NULL);
  guint extent = sw_spectrum_extent(result);
  gboolean edge_listed = (sw_spectrum_legend_items(result, extent) & SW_LEGEND_BAND_EDGE) != 0;
  g_assert_true(edge_listed == (band == 100));
  return extent;
}

static void test_extent(void) {
  g_assert_cmpuint(extent_with_band(0), ==, 82);
  g_assert_cmpuint(extent_with_band(100), ==, 102);
  g_assert_cmpuint(extent_with_band(384), ==, 82);
}

static void test_hits_at_any_zoom(void) {
  g_autoptr(SwPlan) plan = line_plan();
  add_demand(plan, "low", "A", "D", 10, 0);
  add_demand(plan, "high", "B", "C", 20, 30);
  g_autoptr(SwResult) result = sw_plan_first_fit(plan, NULL, NULL);
  g_autoptr(SwSpectrumRows) rows = sw_spectrum_rows_new(result, SW_ROWS_BY_PLAN);
  g_autoptr(GRand) random = g_rand_new_with_seed(2);

  for (guint round = 0; round < 2000; round++) {
    SwSpectrumFrame frame = sw_spectrum_frame_fit(rows, g_rand_int_range(random, 300, 2000), 0);
    gint slot = g_rand_int_range(random, 0, 60), row = g_rand_int_range(random, 0, 3);
    frame.n_slots = g_rand_double_range(random, 2, 60);
    frame.first_slot = MAX(slot - g_rand_double(random) * (frame.n_slots - 1), 0);
    frame.scroll = g_rand_double(random) * row * frame.row_height;
    SwSpectrumHit hit = sw_spectrum_hit(rows, &frame, sw_spectrum_frame_x(&frame, slot + 0.5),
                                        sw_spectrum_frame_y(&frame, row) + 1);
    const char *id = slot < 10 ? "low" : row == 1 && slot >= 30 && slot < 50 ? "high" : NULL;
    g_assert_true(hit.row == row && hit.slot == slot);
    g_assert_true(hit.connection == (id ? connection_of(result, id) : NULL));
  }

  SwSpectrumFrame frame = sw_spectrum_frame_fit(rows, 800, 0);
  g_assert_cmpint(sw_spectrum_hit(rows, &frame, 400, SW_SPECTRUM_AXIS_HEIGHT - 1).row, ==, SW_NONE);
  g_assert_cmpint(sw_spectrum_hit(rows, &frame, 400, frame.height).row, ==, SW_NONE);
  g_assert_cmpint(sw_spectrum_hit(rows, &frame, 10, frame.height - 1).slot, ==, SW_NONE);
}

static void test_a_hairline_can_be_hit(void) {
  g_autoptr(SwPlan) plan = line_plan();
  add_demand(plan, "thin", "A", "B", 1, 5000);
  g_autoptr(SwResult) result = sw_plan_first_fit(plan, NULL, NULL);
  g_autoptr(SwSpectrumRows) rows = sw_spectrum_rows_new(result, SW_ROWS_BY_PLAN);
  SwSpectrumFrame frame = sw_spectrum_frame_fit(rows, 800, 0);
  double x = sw_spectrum_frame_x(&frame, 5000), y = sw_spectrum_frame_y(&frame, 0) + 5;
  g_assert_nonnull(sw_spectrum_hit(rows, &frame, x - 2, y).connection);
  g_assert_null(sw_spectrum_hit(rows, &frame, x - 6, y).connection);
}

static void test_visible_rows(void) {
  SwSpectrumFrame frame = {.height = SW_SPECTRUM_AXIS_HEIGHT + 100, .row_height = 20, .scroll = 40};
  guint first, end;
  sw_spectrum_frame_visible(&frame, 1000, &first, &end);
  g_assert_true(first == 2 && end == 7);
  frame.scroll = 41;
  sw_spectrum_frame_visible(&frame, 1000, &first, &end);
  g_assert_true(first == 2 && end == 8);
  sw_spectrum_frame_visible(&frame, 1, &first, &end);
  g_assert_cmpuint(first, ==, end);
}

static void test_viewport(void) {
  SwSpectrumViewport viewport = {900, 232, .n_rows = 50, .extent = 100, .band = 400};
  SwSpectrumFrame before = sw_spectrum_viewport_frame(&viewport);
  sw_spectrum_viewport_zoom(&viewport, 4, 60);
  sw_spectrum_viewport_settle(&viewport);
  SwSpectrumFrame after = sw_spectrum_viewport_frame(&viewport);
  g_assert_cmpfloat(after.n_slots, ==, 25);
  g_assert_cmpfloat_with_epsilon(sw_spectrum_frame_x(&after, 60), sw_spectrum_frame_x(&before, 60),
                                 1e-9);

  sw_spectrum_viewport_show(&viewport, 30, 90, 5);
  g_assert_true(viewport.first_slot == 70 && viewport.scroll == 420);
  sw_spectrum_viewport_show(&viewport, 25, 80, 5);
  g_assert_true(viewport.first_slot == 70 && viewport.scroll == 420);

  sw_spectrum_viewport_zoom(&viewport, 0.01, 0);
  g_assert_cmpfloat(sw_spectrum_viewport_frame(&viewport).n_slots, ==, 100);
  sw_spectrum_viewport_zoom(&viewport, 0.01, 0);
  g_assert_cmpfloat_with_epsilon(sw_spectrum_viewport_frame(&viewport).n_slots, 410, 1e-9);
  viewport.scroll = 1e6;
  sw_spectrum_viewport_settle(&viewport);
  g_assert_true(viewport.first_slot == 0 && viewport.scroll == 800);
}

static void assert_tooltip(const SwSpectrumRows *rows, SwSpectrumHit hit, const char *expected) {
  g_autofree char *text = sw_spectrum_describe_hit(rows, &hit);
  g_assert_cmpstr(text, ==, expected);
}

static void test_tooltips(void) {
  g_autoptr(SwPlan) plan = line_plan();
  sw_plan_edit_grid(plan)->guard_slots = 1;
  reserve(plan, 0, 12, 13);
  add_demand(plan, "x", "A", "C", 8, 0);
  g_autoptr(SwResult) result = sw_plan_first_fit(plan, NULL, NULL);
  g_autoptr(SwSpectrumRows) rows = sw_spectrum_rows_new(result, SW_ROWS_BY_PLAN);
  assert_tooltip(rows, (SwSpectrumHit){0, 3, connection_of(result, "x")},
                 "x: A – C\n8 slots over 200 km\nA – B – C\nSlots 0–7, 191.3–191.4 THz\n"
                 "Centre 191.35 THz, n = -280, m = 8\nPinned to these slots");
  assert_tooltip(rows, (SwSpectrumHit){0, 8}, "A – B\nSlot 8, 191.4–191.4125 THz\nGuard band");
  assert_tooltip(rows, (SwSpectrumHit){0, 9}, "A – B\nSlot 9, 191.4125–191.425 THz\nFree");
  assert_tooltip(rows, (SwSpectrumHit){0, 12}, "A – B\nSlot 12, 191.45–191.4625 THz\nReserved");
  assert_tooltip(rows, (SwSpectrumHit){1, SW_NONE}, "B – C\n1 connection\n8 slots held");
}

static gboolean has_colour(SwImage *image, double x, double y, SwColour colour) {
  cairo_surface_t *surface = cairo_get_target(sw_image_cairo(image));
  cairo_surface_flush(surface);
  const guchar *line =
      cairo_image_surface_get_data(surface) + (gsize)y * cairo_image_surface_get_stride(surface);
  guint32 pixel = ((const guint32 *)line)[(gsize)x];
  return fabs((pixel >> 16 & 0xff) - 255 * colour.red) < 2 &&
         fabs((pixel >> 8 & 0xff) - 255 * colour.green) < 2 &&
         fabs((pixel & 0xff) - 255 * colour.blue) < 2;
}

static void test_touching_blocks_of_one_colour_stay_apart(void) {
  const SwTheme *theme = sw_theme_get(FALSE);
  SwColour colour = sw_theme_connection(theme, "D1");
  g_autoptr(SwPlan) plan = line_plan();
  add_demand(plan, "D1", "A", "B", 10, 0);
  add_demand(plan, "D10", "A", "B", 10, 10);
  g_autoptr(SwResult) result = sw_plan_first_fit(plan, NULL, NULL);
  g_autoptr(SwSpectrumRows) rows = sw_spectrum_rows_new(result, SW_ROWS_BY_PLAN);
  SwSpectrumFrame frame = sw_spectrum_frame_fit(rows, 800, 0);
  g_autoptr(SwImage) image = sw_image_new(SW_IMAGE_PNG, frame.width, frame.height, NULL);
  sw_spectrum_chart_draw(sw_image_cairo(image), theme, rows, &frame, NULL, NULL);

  double x = round(sw_spectrum_frame_x(&frame, 10)), y = sw_spectrum_frame_y(&frame, 0) + 5;
  g_assert_true(has_colour(image, x - 2, y, colour));
  g_assert_false(has_colour(image, x - 1, y, colour));
  g_assert_true(has_colour(image, x, y, colour));
  g_assert_true(has_colour(image, x - 5, y + frame.row_height, theme->track));
  g_assert_true(has_colour(image, x + 5, sw_spectrum_frame_y(&frame, 1) - 3, theme->text));
}

static GBytes *pixels_of(const SwSpectrumRows *rows, const SwSpectrumFrame *frame, int scale,
                         SwSelection *selection, SwRowCache *cache) {
  const SwTheme *theme = sw_theme_get(FALSE);
  g_autoptr(SwImage) image =
      sw_image_new(SW_IMAGE_PNG, frame->width * scale, frame->height * scale, NULL);
  cairo_surface_t *surface = cairo_get_target(sw_image_cairo(image));
  cairo_scale(sw_image_cairo(image), scale, scale);
  if (cache)
    sw_row_cache_prepare(cache, theme, frame, scale);
  sw_spectrum_chart_draw(sw_image_cairo(image), theme, rows, frame, selection, cache);
  cairo_surface_flush(surface);
  return g_bytes_new(cairo_image_surface_get_data(surface),
                     (gsize)frame->height * scale * cairo_image_surface_get_stride(surface));
}

static GBytes *pixels_with_far_end(const char *name) {
  g_autoptr(SwPlan) plan = line_plan();
  sw_plan_edit_node(plan, 0)->name = g_strnfill(80, 'W');
  sw_plan_edit_node(plan, 1)->name = g_strdup(name);
  g_autoptr(SwResult) result = sw_plan_first_fit(plan, NULL, NULL);
  g_autoptr(SwSpectrumRows) rows = sw_spectrum_rows_new_for(result, (guint[]){0}, 1);
  SwSpectrumFrame frame = sw_spectrum_frame_fit(rows, 700, 0);
  return pixels_of(rows, &frame, 1, NULL, NULL);
}

static void test_a_long_name_leaves_room_for_the_other(void) {
  g_autoptr(GBytes) one = pixels_with_far_end("Oslo");
  g_autoptr(GBytes) other = pixels_with_far_end("Bern");
  g_assert_false(g_bytes_equal(one, other));
}

static void test_cached_rows_look_the_same(void) {
  g_autoptr(SwPlan) plan = line_plan();
  for (guint i = 0; i < 400; i++)
    add_demand(plan, NULL, i % 2 ? "A" : "B", i % 3 ? "C" : "D", 1 + i % 4, SW_NONE);
  g_autoptr(SwResult) result = sw_plan_first_fit(plan, NULL, NULL);
  g_autoptr(SwSpectrumRows) rows = sw_spectrum_rows_new(result, SW_ROWS_BY_PLAN);
  g_autoptr(SwRowCache) cache = sw_row_cache_new();
  SwSpectrumFrame frame = sw_spectrum_frame_fit(rows, 700, 0);
  g_autoptr(SwSelection) selection = sw_selection_new();
  for (guint step = 0; step < 8; step++) {
    int scale = step < 6 ? 1 : 2;
    frame.scroll = 7 * (step % 6);
    frame.first_slot = step < 3 ? 0 : 40;
    if (step == 3)
      sw_selection_select_only(selection, SW_KIND_DEMAND, "D40");
    g_autoptr(GBytes) direct = pixels_of(rows, &frame, scale, selection, NULL);
    g_autoptr(GBytes) cached = pixels_of(rows, &frame, scale, selection, cache);
    g_assert_true(g_bytes_equal(direct, cached));
  }
}

int main(int argc, char **argv) {
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/spectrum/rows/directions", test_directions_and_order);
  g_test_add_func("/spectrum/rows/cores", test_cores_and_parallel_links);
  g_test_add_func("/spectrum/rows/by-name", test_order_by_name);
  g_test_add_func("/spectrum/extent", test_extent);
  g_test_add_func("/spectrum/hit/any-zoom", test_hits_at_any_zoom);
  g_test_add_func("/spectrum/hit/hairline", test_a_hairline_can_be_hit);
  g_test_add_func("/spectrum/visible", test_visible_rows);
  g_test_add_func("/spectrum/viewport", test_viewport);
  g_test_add_func("/spectrum/tooltips", test_tooltips);
  g_test_add_func("/spectrum/touching", test_touching_blocks_of_one_colour_stay_apart);
  g_test_add_func("/spectrum/long-name", test_a_long_name_leaves_room_for_the_other);
  g_test_add_func("/spectrum/cache", test_cached_rows_look_the_same);
  return g_test_run();
}
