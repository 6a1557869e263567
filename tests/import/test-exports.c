/* What is exported says the same as the plan. */
#include "app/formats/exchange/intake/sw-csv-writer.h"
#include "app/formats/sw-json.h"
#include "app/formats/sw-text.h"
#include "app/model/sw-solve.h"
#include "tests/import/import-fixture.h"

static SwProject *awkward_project(void) {
  g_autofree char *path = fixture_path("plan.slotwise");
  g_autoptr(GError) error = NULL;
  SwProject *project = load(path, NULL, NULL, &error);
  g_assert_no_error(error);
  return project;
}

static char *export(const SwProject *project, const char *name, GError **error) {
  char *path = scratch_file(name, "", 0);
  g_autoptr(GFile) file = g_file_new_for_path(path);
  sw_formats_export(project, SW_BASE, NULL, file, NULL, NULL, error);
  return path;
}

static SwProject *there_and_back(const SwProject *project, const char *name) {
  g_autoptr(GError) error = NULL;
  g_autofree char *path = export(project, name, &error);
  g_assert_no_error(error);
  SwProject *back = load(path, NULL, NULL, &error);
  g_assert_no_error(error);
  return back;
}

static void assert_tables_return(const SwProject *project) {
  g_autoptr(SwProject) back = there_and_back(project, "plan.csv");
  g_autofree char *sent = describe(sw_project_plan(project, SW_BASE));
  g_autofree char *received = describe(sw_project_plan(back, SW_BASE));
  g_assert_cmpstr(received, ==, sent);
  g_assert_true(sw_plan_equal(sw_project_plan(project, SW_BASE), sw_project_plan(back, SW_BASE)));
}

static void test_tables(void) {
  g_autoptr(SwProject) project = awkward_project();
  assert_tables_return(project);
  g_autoptr(SwPlan) nothing = sw_plan_new();
  g_autoptr(SwProject) empty = sw_project_new(nothing);
  assert_tables_return(empty);
}

static char *random_text(GRand *random) {
  static const char *const pieces[] = {"A", "links", "to", "1",  "0",  ".", ",",
                                       ";", "|",     "\\", "'",  "\"", "=", "-",
                                       "#", "//",    " ",  "\t", "\n", "é", "n/a"};
  GString *text = g_string_new(NULL);
  for (int n = g_rand_int_range(random, 1, 4); n > 0; n--)
    g_string_append(text, pieces[g_rand_int_range(random, 0, G_N_ELEMENTS(pieces))]);
  return g_string_free(text, FALSE);
}

static void test_tables_keep_any_name(void) {
  g_autoptr(GRand) random = g_rand_new_with_seed(7);
  for (int round = 0; round < 200; round++) {
    g_autoptr(SwPlan) plan = sw_plan_new();
    while (sw_plan_count(plan, SW_KIND_NODE) < 4) {
      g_autofree char *id = random_text(random);
      if (sw_plan_find(plan, SW_KIND_NODE, id) == SW_NONE)
        sw_plan_add_node(plan, id)->name = g_rand_boolean(random) ? random_text(random) : NULL;
    }
    for (guint i = 1; i < 4; i++) {
      const char *a = sw_plan_id(plan, SW_KIND_NODE, i - 1), *b = sw_plan_id(plan, SW_KIND_NODE, i);
      sw_plan_add_link(plan, b, a, b, g_rand_double(random));
      sw_plan_add_demand(plan, a, b, a)->slots = i;
    }
    g_autoptr(SwProject) project = sw_project_new(plan);
    assert_tables_return(project);
  }
}

static void test_formulas_stay_text(void) {
  g_autoptr(GString) csv = g_string_new(NULL);
  sw_csv_row(csv, "", "=1+1", "@a,b", "'+", "'tis", NULL);
  sw_csv_number(csv, -0.1);
  g_assert_cmpstr(csv->str, ==, "\"\",'=1+1,\"'@a,b\",''+,'tis\r\n-0.1");
}

static void test_graphml(void) {
  g_autofree char *path = fixture_path("gml.gml");
  g_autoptr(SwProject) project = load(path, NULL, NULL, NULL);
  g_autoptr(SwProject) back = there_and_back(project, "plan.graphml");
  g_assert_true(sw_plan_equal(sw_project_plan(project, SW_BASE), sw_project_plan(back, SW_BASE)));
}

static SwJson *read_json(const char *name) {
  g_autofree char *path = g_build_filename(g_get_user_cache_dir(), name, NULL);
  g_autoptr(GBytes) bytes = sw_text_read_file(path, NULL);
  g_autoptr(GBytes) text = sw_text_decode(bytes, name, NULL, NULL);
  SwJson *json = sw_json_parse(text, name, NULL, NULL);
  g_assert_nonnull(json);
  return json;
}

static char *route_of(SwJson *json, JsonNode *request) {
  JsonNode *hops = sw_json_member(sw_json_member(request, "explicit-route-objects"),
                                  "route-object-include-exclude");
  GString *route = g_string_new(NULL);
  for (guint i = 0; i < sw_json_length(json, hops); i++) {
    JsonNode *hop = sw_json_member(sw_json_element(hops, i), "num-unnum-hop");
    g_string_append_printf(route, "[%s]", sw_json_text(json, sw_json_member(hop, "node-id"), ""));
  }
  return g_string_free(route, FALSE);
}

static void assert_request(SwJson *json, JsonNode *request, const SwResult *result, guint index) {
  const SwConnection *connection = &result->solution->connections[index];
  JsonNode *te = sw_json_member(sw_json_member(request, "path-constraints"), "te-bandwidth");
  JsonNode *slot = sw_json_element(sw_json_member(te, "effective-freq-slot"), 0);
  gint64 n = -288 + 2 * (gint64)connection->first_slot + connection->slots;
  g_assert_cmpint(sw_json_integer(json, sw_json_member(slot, "N"), -999, 999, 0), ==, n);
  g_assert_cmpint(sw_json_integer(json, sw_json_member(slot, "M"), 0, 999, 0), ==,
                  connection->slots);
}

static void test_gnpy(void) {
  g_autoptr(SwProject) project = awkward_project();
  g_autoptr(GError) error = NULL;
  g_free(export(project, "plan.gnpy.json", &error));
  g_assert_error(error, SW_ERROR, SW_ERROR_USAGE);

  SwSettings settings = *sw_plan_settings(sw_project_plan(project, SW_BASE));
  settings.method = SW_METHOD_FIRST_FIT;
  g_autoptr(SwResult) result =
      sw_plan_solve(sw_project_plan(project, SW_BASE), &(SwSolveRequest){&settings}, NULL, NULL);
  sw_project_set_result(project, SW_BASE, result);
  g_autoptr(SwProject) network = there_and_back(project, "plan.gnpy.json");
  g_autofree char *described = describe(sw_project_plan(network, SW_BASE));
  g_assert_nonnull(strstr(described, " 01-#Site:250"));

  g_autoptr(SwJson) equipment = read_json("plan.equipment.json");
  JsonNode *transceivers = sw_json_member(sw_json_root(equipment), "Transceiver");
  JsonNode *modes = sw_json_member(sw_json_element(transceivers, 0), "mode");
  g_assert_cmpuint(sw_json_length(equipment, modes), ==, 3); /* for 3, 4 and 8 slots */
  g_autoptr(SwJson) services = read_json("plan.services.json");
  JsonNode *requests = sw_json_member(sw_json_root(services), "path-request");
  g_assert_cmpuint(sw_json_length(services, requests), ==, 5);
  for (guint i = 0; i < 5; i++)
    assert_request(services, sw_json_element(requests, i), result, i);
  /* Pinned to the second core of the second of two parallel links. */
  g_autofree char *pinned = route_of(services, sw_json_element(requests, 1));
  g_assert_cmpstr(pinned, ==, "[fiber back/1 ba 1][fused back/1 ba]");
}

static void test_files_written(void) {
  g_auto(GStrv) gnpy = sw_formats_export_files(NULL, "a.gnpy.json");
  g_assert_cmpstrv(gnpy,
                   ((const char *[]){"a.gnpy.json", "a.equipment.json", "a.services.json", NULL}));
  g_auto(GStrv) plan = sw_formats_export_files("plan", "a.gnpy.json");
  g_assert_cmpstrv(plan, ((const char *[]){"a.gnpy.json", NULL}));
}

int main(int argc, char **argv) {
  g_test_init(&argc, &argv, G_TEST_OPTION_ISOLATE_DIRS, NULL);
  g_test_add_func("/exports/tables", test_tables);
  g_test_add_func("/exports/formulas-stay-text", test_formulas_stay_text);
  g_test_add_func("/exports/graphml", test_graphml);
  g_test_add_func("/exports/files-written", test_files_written);
  g_test_add_func("/exports/gnpy", test_gnpy);
  g_test_add_func("/exports/tables-keep-any-name", test_tables_keep_any_name);
  return g_test_run();
}
