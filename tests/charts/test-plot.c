/* Ticks, numbers, phrases, plots and the sizes of pictures. */
#include "app/draw/charts/sw-plot.h"
#include "app/draw/charts/sw-ticks.h"
#include "app/draw/sw-numbers.h"
#include "app/draw/sw-phrases.h"
#include "app/model/sw-error.h"

#include <glib/gstdio.h>
#include <math.h>

static void assert_labels(SwTicks ticks, const char *expected) {
  g_autoptr(GString) labels = g_string_new(NULL);
  for (guint i = 0; i < ticks.count; i++) {
    g_autofree char *label = sw_ticks_dup_label(&ticks, i);
    g_string_append_printf(labels, "%s%s", i > 0 ? " " : "", label);
  }
  g_assert_cmpstr(labels->str, ==, expected);
}

static void test_tick_labels(void) {
  assert_labels(sw_ticks_within(0, 73, 4, TRUE), "0 20 40 60");
  assert_labels(sw_ticks_within(0, 3, 20, TRUE), "0 1 2 3");
  assert_labels(sw_ticks_within(191.3, 191.6, 3.5, FALSE), "191.3 191.4 191.5 191.6");
  assert_labels(sw_ticks_around(-0.09, 0.04, 3, FALSE), "−0.10 −0.05 0.00 0.05");
  assert_labels(sw_ticks_around(70, 70, 4, TRUE), "69 70 71");
  assert_labels(sw_ticks_around(0, 0, 1, FALSE), "0 1");
}

static void test_ticks_at_any_scale(void) {
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  for (guint round = 0; round < 5000; round++) {
    double scale = pow(10, g_rand_int_range(random, -5, 9)), slack = scale * 1e-6;
    double low = g_rand_double_range(random, -5, 5) * scale;
    double high = low + g_rand_double_range(random, 0.01, 5) * scale;
    guint most = g_rand_int_range(random, 1, 15);

    SwTicks inner = sw_ticks_within(low, high, most, FALSE);
    g_assert_cmpuint(inner.count, <=, most + 1);
    g_assert_cmpuint(inner.count, >=, (guint)(most / 2.5));
    g_assert_cmpfloat(sw_ticks_value(&inner, 0), >=, low - slack);
    if (inner.count > 0)
      g_assert_cmpfloat(sw_ticks_value(&inner, inner.count - 1), <=, high + slack);

    SwTicks outer = sw_ticks_around(low, high, most, FALSE);
    g_assert_cmpuint(outer.count, <=, most + 2);
    g_assert_cmpfloat(sw_ticks_value(&outer, 0), <=, low + slack);
    g_assert_cmpfloat(sw_ticks_value(&outer, outer.count - 1), >=, high - slack);
  }
}

static void test_decimals(void) {
  const struct {
    double value;
    guint decimals;
    const char *text;
  } cases[] = {{100, 2, "100"}, {100, 0, "100"}, {0.5, 3, "0.5"},  {-0.001, 2, "0"},
               {-2, 1, "−2"},   {0, 0, "0"},     {10.5, 4, "10.5"}};
  for (guint i = 0; i < G_N_ELEMENTS(cases); i++) {
    g_autofree char *text = sw_dup_decimal(cases[i].value, cases[i].decimals);
    g_assert_cmpstr(text, ==, cases[i].text);
  }
}

static void assert_left_of(const char *line, const char *left, const char *right) {
  g_autofree char *shown = sw_dup_in_order(line);
  g_autoptr(PangoLayout) layout = sw_text_layout(shown, &(SwTextStyle){12, .max_width = 900});
  PangoRectangle one, other;
  pango_layout_index_to_pos(layout, (int)(strstr(shown, left) - shown), &one);
  pango_layout_index_to_pos(layout, (int)(strstr(shown, right) - shown), &other);
  g_assert_cmpint(one.x, <, other.x);
}

static void test_names_keep_their_order(void) {
  assert_left_of("אלף → בית", "אלף", "בית");
  assert_left_of("אלף – دبي 2 – Oslo", "אלף", "2");
  assert_left_of("אלף – دبي 2 – Oslo", "دبي", "Oslo");
  assert_left_of("“אלף” compared with “Base”", "אלף", "Base");
  assert_left_of("רשת ארצית, IP", "IP", "רשת");
  g_autofree char *plain = sw_dup_in_order("Zürich → Genève\n🌍");
  g_assert_cmpstr(plain, ==, "Zürich → Genève\n🌍");
}

static SwPlot *falling_plot(void) {
  SwPlot *plot = sw_plot_new("Gain", "c", "h");
  sw_plot_set_unit(plot, SW_PLOT_Y, "%");
  guint series = sw_plot_add_series(plot, "k = 2", SW_PLOT_MARKERS);
  sw_plot_add_interval(plot, series, 1, 6.5, 0.5);
  sw_plot_add_point(plot, series, 4, NAN);
  sw_plot_add_point(plot, series, 7, -9.5);
  return plot;
}

static void test_description(void) {
  g_autoptr(SwPlot) plot = falling_plot();
  g_autofree char *text = sw_plot_describe(plot);
  g_assert_cmpstr(text, ==, "Gain\nk = 2 runs from 6.5% to −9.5%.");
}

static void test_points_are_found_where_they_belong(void) {
  g_autoptr(SwPlot) plot = falling_plot();
  guint found[2] = {0, 0};
  for (guint x = 0; x < 400; x += 16)
    for (guint y = 0; y < 300; y += 16) {
      g_autofree char *text = sw_plot_describe_point(plot, 400, 300, x, y);
      if (!text)
        continue;
      found[x > 200]++;
      g_assert_cmpstr(text, ==, x > 200 ? "k = 2\nc: 7\nh: −9.5%" : "k = 2\nc: 1\nh: 6.5% ± 0.5%");
      g_assert_true((y > 150) == (x > 200));
    }
  g_assert_cmpuint(MIN(found[0], found[1]), >, 0);
}

static void test_shared_scale(void) {
  g_autoptr(SwPlot) falling = falling_plot();
  g_autoptr(SwPlot) deep = falling_plot();
  g_autoptr(SwPlot) empty = sw_plot_new(NULL, NULL, NULL);
  sw_plot_include(deep, SW_PLOT_Y, -100);
  sw_plot_share_scale((SwPlot *[]){falling, empty, deep}, 3, SW_PLOT_Y);
  guint found = 0;
  for (guint y = 0; y < 300; y += 8)
    for (guint x = 360; x < 400; x += 8) {
      g_autofree char *text = sw_plot_describe_point(falling, 400, 300, x, y);
      found += text != NULL;
      g_assert_true(!text || y < 150);
    }
  g_assert_cmpuint(found, >, 0);
}

static void test_degenerate_plots(void) {
  g_autoptr(SwImage) image = sw_image_new(SW_IMAGE_PNG, 200, 100, NULL);
  for (guint variant = 0; variant < 12; variant++) {
    g_autoptr(SwPlot) plot = sw_plot_new(NULL, "x", NULL);
    sw_plot_set_compact(plot, variant % 2 == 1);
    guint series = sw_plot_add_series(plot, NULL, SW_PLOT_STEP);
    for (guint i = 0; i < variant % 3; i++)
      sw_plot_add_point(plot, series, 0, 1e12);
    sw_plot_draw(plot, sw_image_cairo(image), sw_theme_get(TRUE), variant < 6 ? 200 : 1, 100);
    g_assert_cmpint(cairo_status(sw_image_cairo(image)), ==, CAIRO_STATUS_SUCCESS);
  }
}

static void test_saving(void) {
  const char *const files[][2] = {{"a.PNG", "\x89PNG"}, {"a.svg", "<?xml"}, {"a.pdf", "%PDF"}};
  g_autoptr(SwPlot) plot = falling_plot();
  g_autoptr(GError) error = NULL;
  g_autofree char *folder = g_dir_make_tmp(NULL, NULL);
  for (guint i = 0; i < G_N_ELEMENTS(files); i++) {
    g_autofree char *path = g_build_filename(folder, files[i][0], NULL), *contents = NULL;
    g_assert_true(sw_plot_save((SwPlot *[]){plot, plot, plot}, 3, 2, "All", path, NULL));
    g_assert_true(g_file_get_contents(path, &contents, NULL, NULL));
    g_assert_true(g_str_has_prefix(contents, files[i][1]));
    g_remove(path);
  }
  g_autofree char *unknown = g_build_filename(folder, "a.jpg", NULL);
  g_assert_false(sw_plot_save(&plot, 1, 1, NULL, unknown, &error));
  g_assert_error(error, SW_ERROR, SW_ERROR_USAGE);
  g_assert_cmpint(g_rmdir(folder), ==, 0);
}

static void test_sizes(void) {
  guint width, height;
  g_assert_true(sw_image_parse_size("1920 × 1080", &width, &height, NULL));
  g_assert_true(width == 1920 && height == 1080);
  g_assert_true(sw_image_parse_size("800", &width, &height, NULL));
  g_assert_true(width == 800 && height == 0);

  const char *const bad[] = {"",      "x",     "800x",       "0x600",       "-800",      "80x60",
                             "17000", "8e2x9", "4294967596", "16000x16000", "300x300x3", "\xff"};
  for (guint i = 0; i < G_N_ELEMENTS(bad); i++) {
    g_autoptr(GError) error = NULL;
    g_assert_false(sw_image_parse_size(bad[i], &width, &height, &error));
    g_assert_error(error, SW_ERROR, SW_ERROR_USAGE);
    g_assert_true(g_utf8_validate(error->message, -1, NULL));
  }
}

int main(int argc, char **argv) {
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/ticks/labels", test_tick_labels);
  g_test_add_func("/ticks/any-scale", test_ticks_at_any_scale);
  g_test_add_func("/ticks/decimals", test_decimals);
  g_test_add_func("/phrases/order", test_names_keep_their_order);
  g_test_add_func("/plot/description", test_description);
  g_test_add_func("/plot/points", test_points_are_found_where_they_belong);
  g_test_add_func("/plot/shared-scale", test_shared_scale);
  g_test_add_func("/plot/degenerate", test_degenerate_plots);
  g_test_add_func("/plot/saving", test_saving);
  g_test_add_func("/image/sizes", test_sizes);
  return g_test_run();
}
