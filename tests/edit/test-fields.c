/* What can be typed into each field, and what is said about the rest. */
#include "app/edit/sw-core-layout.h"
#include "app/edit/sw-node-lookup.h"
#include "app/edit/sw-risks.h"
#include "app/edit/sw-target.h"
#include "tests/edit/edit-fixture.h"

#include <locale.h>

#define NODE(title) field_named(sw_node_sheet.fields, title)
#define LINK(title) field_named(sw_link_sheet.fields, title)
#define DEMAND(title) field_named(sw_demand_sheet.fields, title)

static void test_quantities(void) {
  g_autoptr(SwPlan) plan = square_plan();
  assert_takes(plan, DEMAND("Gb/s"), 0, " 400G ", "400");
  assert_takes(plan, DEMAND("Gb/s"), 0, "1.2 Tb/s", "1200");
  assert_takes(plan, LINK("km"), 0, "80 km", "80");
  assert_takes(plan, LINK("km"), 0, "80,5", "80.5");
  assert_takes(plan, DEMAND("Priority"), 0, "", "0");
  assert_takes(plan, NODE("Longitude"), 0, "2°30′W", "-2.5");
  assert_takes(plan, field_named(sw_band_fields, "Slots in the band"), 0, "96 slots", "96");
  assert_takes(plan, field_named(sw_band_fields, "Slot width in GHz"), 0, "6,25 ghz", "6.25");
  assert_refuses(plan, field_named(sw_band_fields, "Start in THz"), 0, "191 GHz", "not a number");
  assert_refuses(plan, LINK("km"), 0, "1,200", "Type 1200 or 1.2");
  assert_refuses(plan, LINK("km"), 0, "100G", "not a length");
  assert_refuses(plan, LINK("km"), 0, "-5", "too low");
  assert_refuses(plan, LINK("km"), 0, "", "needs a number");
  assert_refuses(plan, DEMAND("Gb/s"), 0, "fast", "not a rate");
  assert_refuses(plan, DEMAND("Slots"), 0, "2.5", "whole");
  assert_refuses(plan, NODE("Latitude"), 0, "91", "The most is 90");
}

static void test_rate_and_width_replace_each_other(void) {
  g_autoptr(SwPlan) plan = square_plan();
  assert_takes(plan, DEMAND("Slots"), 0, "8 slots", "8");
  g_assert_cmpfloat(sw_plan_demand(plan, 0)->gbps, ==, 0);
  assert_takes(plan, DEMAND("Gb/s"), 1, "40", "40");
  g_assert_cmpuint(sw_plan_demand(plan, 1)->slots, ==, 0);
}

static void test_node_names(void) {
  g_autoptr(SwPlan) plan = square_plan();
  assert_takes(plan, DEMAND("To"), 0, "ZÜRICH", "Zürich");
  assert_takes(plan, DEMAND("To"), 0, "N4", "Aix-en-Provence");
  assert_refuses(plan, DEMAND("From"), 0, "Pariss", "Did you mean “Paris”?");
  assert_refuses(plan, DEMAND("To"), 0, "Paris", "other end");
  g_assert_cmpstr(sw_complete_node(plan, "wa"), ==, "Washington, DC");
  g_assert_null(sw_complete_node(plan, "Paris"));

  assert_takes(plan, NODE("Name"), 1, "Paris", "Paris");
  assert_refuses(plan, DEMAND("From"), 0, "Paris", "such as N1 or N2");
  g_assert_null(sw_complete_node(plan, "Pa"));
  g_assert_cmpstr(sw_lookup_text(plan, "N2"), ==, "N2");
  g_assert_cmpstr(sw_lookup_text(plan, "N4"), ==, "Aix-en-Provence");
}

static void test_lists(void) {
  g_autoptr(SwPlan) plan = square_plan();
  assert_takes(plan, LINK("Reserved"), 0, "4-7;9, 20 .. 23", "4..7; 9; 20..23");
  assert_refuses(plan, LINK("Reserved"), 0, "7-4", "backwards");
  assert_refuses(plan, LINK("Reserved"), 0, "-4", "not a range");
  assert_takes(plan, LINK("Reserved"), 0, "", "");
  g_assert_null(sw_plan_link(plan, 0)->reserved);

  assert_takes(plan, LINK("Risk groups"), 0, "Duct 10, Duct 2, Duct 2", "Duct 10; Duct 2");
  sw_risk_rename(plan, "Duct 10", "<A> & B");
  g_auto(GStrv) groups = sw_risk_dup_groups(plan);
  g_assert_cmpuint(g_strv_length(groups), ==, 2);
  g_assert_cmpuint(sw_risk_count_members(plan, "<A> & B"), ==, 1);
  assert_takes(plan, LINK("Risk groups"), 1, "Duct 10", "Duct 10");
  g_auto(GStrv) sorted = sw_risk_dup_groups(plan);
  g_assert_cmpstrv(sorted, ((const char *[]){"<A> & B", "Duct 2", "Duct 10", NULL}));

  const SwEditField *rates = field_named(sw_mode_fields, "Rates and their slots");
  assert_takes(plan, rates, 0, "2,5G: 1, 0.4T = 8", "2.5G: 1; 400G: 8");
  assert_refuses(plan, rates, 0, "100", "Try 100G: 2");
  assert_refuses(plan, rates, 0, "", "at least one");
}

static guint count_pairs(const SwGrid *grid) {
  guint n_pairs = 0;
  for (guint one = 0; one < SW_MAX_CORES; one++)
    for (guint other = 0; other < one; other++)
      n_pairs += sw_cores_are_adjacent(grid, one, other);
  return n_pairs;
}

static void test_cores(void) {
  g_autoptr(SwPlan) plan = square_plan();
  const SwEditField *cores = &sw_core_fields[0], *layout = &sw_core_fields[1],
                    *pairs = &sw_core_fields[2];
  assert_takes(plan, cores, 0, "7", "7");
  assert_takes(plan, layout, 0, "Ring", "Ring");
  g_assert_cmpuint(count_pairs(sw_plan_grid(plan)), ==, 7);
  assert_takes(plan, layout, 0, "Hexagonal", "Hexagonal");
  g_assert_cmpuint(count_pairs(sw_plan_grid(plan)), ==, 12);
  assert_takes(plan, cores, 0, "19", "19");
  g_assert_cmpuint(count_pairs(sw_plan_grid(plan)), ==, 42);
  assert_takes(plan, pairs, 0, "2-0, 5 18", "0–2, 5–18");
  assert_refuses(plan, pairs, 0, "0-19", "from 0 to 18");
  assert_takes(plan, cores, 0, "4", "4");
  g_assert_cmpuint(count_pairs(sw_plan_grid(plan)), ==, 1);
}

static void assert_all_read_back(const SwPlan *plan, const SwEditField *fields, guint n_rows) {
  for (const SwEditField *field = fields; field->title; field++)
    for (guint i = 0; sw_field_is_editable(field) && i < n_rows; i++) {
      g_autoptr(SwPlan) copy = sw_plan_copy(plan);
      g_autofree char *text = sw_field_format(field, (SwRow){plan, NULL, i});
      if (*text)
        assert_takes(copy, field, i, text, text);
      g_assert_true(sw_plan_equal(copy, plan));
    }
}

static void check_reading_back(void) {
  g_autoptr(SwPlan) plan = square_plan();
  sw_plan_edit_link(plan, 1)->km = 191.325;
  sw_risk_set_member(plan, "Bridge, east", 2, TRUE);
  sw_plan_edit_demand(plan, 0)->pin = (SwPin){g_strsplit("L5 L2", " ", 0), 4, 0};
  assert_all_read_back(plan, sw_node_sheet.fields, 4);
  assert_all_read_back(plan, sw_link_sheet.fields, 5);
  assert_all_read_back(plan, sw_demand_sheet.fields, 2);
  assert_all_read_back(plan, sw_mode_fields, sw_plan_n_modes(plan));
  assert_all_read_back(plan, sw_band_fields, 1);
  assert_all_read_back(plan, sw_core_fields, 1);
}

static void test_what_is_shown_reads_back(void) {
  check_reading_back();
  if (setlocale(LC_NUMERIC, "de_DE.UTF-8"))
    check_reading_back();
  setlocale(LC_NUMERIC, "C");
}

static void test_many_at_once(void) {
  g_autoptr(SwPlan) plan = square_plan();
  g_autoptr(SwProject) project = sw_project_new(plan);
  g_autoptr(SwDocument) document = sw_document_new(project);
  g_autoptr(SwTarget) both =
      sw_target_new(SW_KIND_DEMAND, (const char *[]){"D1", "gone", "D2", NULL});
  g_autofree char *notice = NULL;
  g_assert_null(sw_target_read(both, DEMAND("To"), plan));
  g_assert_true(
      sw_target_write(both, DEMAND("Protection"), "Node-disjoint", document, &notice, NULL));
  g_autofree char *common =
      sw_target_read(both, DEMAND("Protection"), sw_document_get_plan(document));
  g_assert_cmpstr(common, ==, "Node-disjoint");

  /* Zürich would do for D1, but it is where D2 ends. */
  g_assert_false(sw_target_write(both, DEMAND("From"), "Zürich", document, &notice, NULL));
  sw_document_undo(document);
  g_assert_true(sw_plan_equal(sw_document_get_plan(document), plan));
}

static void test_a_column_of_numbers(void) {
  g_auto(GStrv) column = sw_split_number_column("400G\r\n\r\n2,5\r\n");
  g_assert_cmpstrv(column, ((const char *[]){"400G", "", "2,5", NULL}));
  g_assert_null(sw_split_number_column("1\t2\n"));
  g_assert_null(sw_split_number_column("1\t\n"));
  g_assert_null(sw_split_number_column("1,2,100\n"));
  g_assert_null(sw_split_number_column("Paris\n"));
  g_assert_null(sw_split_number_column("\n\n"));
  g_assert_null(sw_split_number_column(""));
}

static void test_typed_additions(void) {
  g_autoptr(SwPlan) plan = square_plan();
  guint culprit = 0;
  g_assert_cmpint(sw_add_typed_link(plan, "paris", "N2", "", &culprit, NULL), ==, 5);
  g_assert_cmpfloat_with_epsilon(sw_plan_link(plan, 5)->km, 489, 3);
  g_assert_cmpint(sw_add_typed_demand(plan, "N2", "N3", "6 slots", &culprit, NULL), ==, 2);
  g_assert_cmpuint(sw_plan_demand(plan, 2)->slots, ==, 6);
  g_assert_cmpint(sw_add_typed_demand(plan, "N2", "N2", "1", &culprit, NULL), ==, SW_NONE);
  g_assert_cmpuint(culprit, ==, 1);
  sw_plan_edit_node(plan, 0)->position = SW_POSITION_NONE;
  g_assert_cmpint(sw_add_typed_link(plan, "N1", "N2", "", &culprit, NULL), ==, SW_NONE);
  g_assert_cmpuint(culprit, ==, 2);
}

int main(int argc, char **argv) {
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/fields/quantities", test_quantities);
  g_test_add_func("/fields/rate-and-width-replace-each-other",
                  test_rate_and_width_replace_each_other);
  g_test_add_func("/fields/node-names", test_node_names);
  g_test_add_func("/fields/lists", test_lists);
  g_test_add_func("/fields/cores", test_cores);
  g_test_add_func("/fields/what-is-shown-reads-back", test_what_is_shown_reads_back);
  g_test_add_func("/fields/many-at-once", test_many_at_once);
  g_test_add_func("/fields/a-column-of-numbers", test_a_column_of_numbers);
  g_test_add_func("/fields/typed-additions", test_typed_additions);
  return g_test_run();
}
