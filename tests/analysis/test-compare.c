/* Differences between results, the table of scenarios, cuts, and solving scenarios together. */
#include "app/analysis/sw-cut.h"
#include "app/analysis/sw-solve-all.h"
#include "app/draw/charts/sw-overlays.h"
#include "app/draw/map/sw-map-look.h"
#include "tests/analysis/networks.h"

static SwPlan *cut(const SwPlan *plan, const char *link) {
  g_autoptr(GError) error = NULL;
  SwPlan *after = sw_plan_cut(plan, (const char *[]){link, NULL}, &error);
  g_assert_no_error(error);
  g_assert_true(sw_plan_validate(after, NULL));
  return after;
}

static SwDifference *differ(const SwPlan *before, const SwPlan *after) {
  g_autoptr(SwResult) one = sw_plan_first_fit(before, NULL, NULL);
  g_autoptr(SwResult) other = sw_plan_first_fit(after, NULL, NULL);
  return sw_difference_new(one, other);
}

static SwDemandChange change_of(const SwDifference *difference, const char *id) {
  for (guint i = 0; i < difference->demands->len; i++) {
    const SwDemandDifference *demand = &g_array_index(difference->demands, SwDemandDifference, i);
    if (g_str_equal(id,
                    sw_difference_id(difference, SW_KIND_DEMAND, demand->before, demand->after)))
      return demand->change;
  }
  return SW_DEMAND_SAME;
}

static void test_each_kind_of_change(void) {
  g_autoptr(SwPlan) before = network_new("AB BC CA CD CE");
  add_demand(before, "wide", "AB", 4);
  add_demand(before, "narrow", "BC", 1);
  add_demand(before, "spur", "CD", 2);
  add_demand(before, "still", "CE", 3);
  add_demand(before, "old", "CE", 1);

  /* Removing a link shifts the indices of the rest, so only ids can match them. */
  g_autoptr(SwPlan) after = sw_plan_copy(before);
  sw_plan_remove(after, SW_KIND_LINK, (const char *[]){"AB", NULL}, NULL);
  sw_plan_remove(after, SW_KIND_DEMAND, (const char *[]){"old", NULL}, NULL);
  edit_link(after, "CD")->down = TRUE;
  add_demand(after, "new", "CE", 2);

  g_autoptr(SwDifference) difference = differ(before, after);
  g_assert_cmpint(change_of(difference, "wide"), ==, SW_DEMAND_REROUTED);
  g_assert_cmpint(change_of(difference, "narrow"), ==, SW_DEMAND_RETUNED);
  g_assert_cmpint(change_of(difference, "spur"), ==, SW_DEMAND_LOST);
  g_assert_cmpint(change_of(difference, "still"), ==, SW_DEMAND_SAME);
  g_assert_cmpint(change_of(difference, "old"), ==, SW_DEMAND_REMOVED);
  g_assert_cmpint(change_of(difference, "new"), ==, SW_DEMAND_ADDED);
  g_autofree char *words = sw_difference_describe(difference);
  g_assert_cmpstr(words, ==, "2 demands are hit. 2 connections move. 1 demand is lost (50 Gb/s).");

  g_autoptr(SwMapOverlay) overlay = sw_difference_overlay(difference, "Change");
  g_assert_cmpint(sw_map_overlay_link(overlay, "AB")->mark, ==, SW_MAP_MARK_CUT);
  g_assert_cmpint(sw_map_overlay_link(overlay, "CD")->mark, ==, SW_MAP_MARK_CUT);
  g_assert_cmpstr(sw_map_overlay_link(overlay, "BC")->note, ==, "+4");
  g_assert_cmpfloat(sw_map_overlay_link(overlay, "CE")->shade, ==, 0.25);

  /* The map draws the removed link too; the one that is down is still the plan's own. */
  g_autoptr(SwMapLook) look =
      sw_map_look_new(&(SwMapContent){after, sw_theme_get(FALSE), .overlay = overlay});
  g_assert_cmpuint(look->absent_links->len, ==, 1);
  g_assert_cmpint(g_array_index(look->absent_links, SwAbsentLink, 0).mark, ==, SW_MAP_MARK_CUT);
}

/* Two scenarios that each add a link give it the same id. */
static void test_namesakes_are_told_apart(void) {
  g_autoptr(SwPlan) one = network_new("AB BC CD");
  add_demand(one, "far", "AD", 2);
  g_autoptr(SwPlan) other = sw_plan_copy(one);
  sw_plan_add_link(one, "new", "A", "C", 1);
  sw_plan_add_link(other, "new", "B", "D", 1);
  g_autoptr(SwDifference) difference = differ(one, other);
  g_assert_cmpuint(difference->hit, ==, 1);
  g_assert_cmpint(g_array_index(difference->links, SwLinkDifference, 0).change, ==, SW_LINK_CUT);
  g_autoptr(SwMapOverlay) overlay = sw_difference_overlay(difference, "Change");
  g_assert_cmpint(sw_map_overlay_link(overlay, "new")->mark, ==, SW_MAP_MARK_ADDED);
}

static void test_differences_mirror(void) {
  for (guint32 seed = 0; seed < 40; seed++) {
    g_autoptr(SwPlan) whole = random_network_new(seed);
    g_autoptr(SwPlan) broken = cut(whole, "BC");
    g_autoptr(SwDifference) none = differ(whole, whole);
    g_autoptr(SwDifference) there = differ(whole, broken);
    g_autoptr(SwDifference) back = differ(broken, whole);
    g_assert_cmpuint(none->demands->len + none->moved + none->hit, ==, 0);
    g_assert_cmpuint(there->moved, ==, back->moved);
    g_assert_cmpuint(there->counts[SW_DEMAND_LOST], ==, back->counts[SW_DEMAND_GAINED]);
    g_assert_cmpuint(back->hit, ==, 0);
  }
}

static void test_cut_ring_keeps_protected_demand(void) {
  g_autoptr(SwPlan) ring = network_new("AB BC CD DA DE");
  add_demand(ring, "safe", "AB", 2)->protection = SW_PROTECTION_LINK;
  add_demand(ring, "never had a pair", "DE", 2)->protection = SW_PROTECTION_LINK;
  g_autoptr(SwPlan) broken = cut(ring, "AB");
  g_autoptr(SwDifference) difference = differ(ring, broken);
  g_assert_cmpint(change_of(difference, "safe"), ==, SW_DEMAND_UNPROTECTED);
  g_assert_cmpint(change_of(difference, "never had a pair"), ==, SW_DEMAND_SAME);
  g_assert_cmpuint(difference->saved, ==, 1);
  g_assert_cmpuint(difference->moved, ==, 0);
}

static void test_cut_mesh_keeps_protection(void) {
  g_autoptr(SwPlan) mesh = network_new("AB AC CB AD DB");
  add_demand(mesh, "safe", "AB", 2)->protection = SW_PROTECTION_LINK;
  g_autoptr(SwPlan) broken = cut(mesh, "AB");
  g_assert_cmpint(sw_plan_demand(broken, 0)->protection, ==, SW_PROTECTION_LINK);
}

static void test_cut_releases_only_broken_pins(void) {
  g_autoptr(SwPlan) plan = network_new("AB BC CA");
  add_demand(plan, "hit", "AB", 4);
  add_demand(plan, "spared", "BC", 1);
  g_autoptr(SwResult) result = sw_plan_first_fit(plan, NULL, NULL);
  g_autoptr(SwPlan) pinned = sw_plan_copy(plan);
  sw_plan_pin_all(pinned, result);
  g_autoptr(SwPlan) broken = cut(pinned, "AB");
  g_autoptr(SwDifference) difference = differ(pinned, broken);
  g_assert_cmpint(change_of(difference, "hit"), ==, SW_DEMAND_REROUTED);
  g_assert_cmpint(change_of(difference, "spared"), ==, SW_DEMAND_SAME);
}

static SwProject *project_with_cut(void) {
  g_autoptr(SwPlan) base = network_new("AB BC CA CD");
  add_demand(base, "hit", "AB", 2);
  add_demand(base, "spared", "CD", 3);
  add_demand(base, "spared too", "CD", 1);
  g_autoptr(SwPlan) broken = cut(base, "AB");
  SwProject *project = sw_project_new(base);
  for (guint again = 0; again < 2; again++)
    g_assert_cmpuint(sw_project_add_cut(project, SW_BASE, broken, (const char *[]){"AB", NULL}), ==,
                     1);
  return project;
}

static void assert_row(const SwProject *project, guint row, const char *expected) {
  g_autoptr(SwComparison) comparison = sw_comparison_new(project);
  g_autoptr(GString) text = g_string_new(NULL);
  for (SwComparisonColumn column = 0; column < SW_COMPARISON_N_COLUMNS; column++) {
    g_autofree char *cell = sw_comparison_dup_cell(comparison, row, column);
    g_string_append_printf(text, "%s|", cell);
  }
  g_assert_cmpstr(text->str, ==, expected);
}

static void test_table_shows_only_current_results(void) {
  g_autoptr(SwProject) project = project_with_cut();
  assert_row(project, 1, "A – B cut|–|–|–|Not solved|–|");
  g_assert_true(sw_solve_all(project, &(SwSolveAllRequest){0}, &(SwBatch){0}, NULL));
  assert_row(project, 0, "Base|4|4|0|150 Gb/s|–|");
  assert_row(project, 1, "A – B cut|4|4|0|150 Gb/s|1|");

  g_assert_true(sw_project_set_growth(project, 1, 100, NULL));
  assert_row(project, 1, "A – B cut|–|–|–|Out of date|–|");
  const SwResult *base = sw_project_result(project, SW_BASE);
  g_assert_true(sw_solve_all(project, &(SwSolveAllRequest){0}, &(SwBatch){0}, NULL));
  g_assert_true(sw_project_result(project, SW_BASE) == base);
  assert_row(project, 1, "A – B cut|8|8|0|300 Gb/s|3|");
}

static void test_cancelled_solving_starts_nothing(void) {
  g_autoptr(SwProject) project = project_with_cut();
  g_autoptr(GCancellable) cancellable = g_cancellable_new();
  g_autoptr(GError) error = NULL;
  g_cancellable_cancel(cancellable);
  sw_solve_all(project, &(SwSolveAllRequest){0}, &(SwBatch){.cancellable = cancellable}, &error);
  g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
  g_assert_null(sw_project_result(project, SW_BASE));
}

int main(int argc, char **argv) {
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/difference/each-kind", test_each_kind_of_change);
  g_test_add_func("/difference/namesakes", test_namesakes_are_told_apart);
  g_test_add_func("/difference/mirror", test_differences_mirror);
  g_test_add_func("/cut/ring", test_cut_ring_keeps_protected_demand);
  g_test_add_func("/cut/mesh", test_cut_mesh_keeps_protection);
  g_test_add_func("/cut/pins", test_cut_releases_only_broken_pins);
  g_test_add_func("/scenarios/table", test_table_shows_only_current_results);
  g_test_add_func("/scenarios/cancel", test_cancelled_solving_starts_nothing);
  return g_test_run();
}
