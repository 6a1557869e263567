/* Hit testing, labels, and what a result makes of the map. */
#include "app/draw/map/sw-map-legend.h"
#include "app/formats/sw-examples.h"
#include "tests/map/fixtures.h"

static void assert_hit(const Map *map, double x, double y, SwKind kind, gint index) {
  SwMapItem item = sw_map_hit_test(map->scene, map->labels, (SwVec){x, y}).item;
  g_assert_cmpint(item.index, ==, index);
  g_assert_true(index == SW_NONE || item.kind == kind);
}

static void test_hits(void) {
  g_autoptr(SwPlan) plan = new_square();
  g_auto(Map) map = map_new((SwMapContent){plan}, AS_DRAWN);
  assert_hit(&map, 503, 98, SW_KIND_NODE, 1);
  assert_hit(&map, 200, 104, SW_KIND_LINK, 0);
  assert_hit(&map, 200, 110, SW_KIND_NODE, SW_NONE);
  assert_hit(&map, 486, 100, SW_KIND_LINK, 0);
  SwVec name = sw_rect_centre(g_array_index(map.labels, SwMapLabel, 0).box);
  assert_hit(&map, name.x, name.y, SW_KIND_NODE, 0);

  g_assert_false(sw_map_hit_test(map.scene, map.labels, (SwVec){503, 98}).on_rim);
  SwMapHit outline = sw_map_hit_test(map.scene, map.labels, (SwVec){500 + map.scene->radius, 100});
  g_assert_true(outline.on_rim);
  g_assert_cmpint(outline.near_node, ==, 1);

  g_assert_cmpint(sw_map_node_towards(map.scene, map.scene->points[0], (SwVec){0, 1}), ==, 3);
  g_assert_cmpint(sw_map_node_towards(map.scene, map.scene->points[0], (SwVec){-1, 0}), ==,
                  SW_NONE);
}

static void test_parallel_links(void) {
  g_autoptr(SwPlan) plan = new_square();
  sw_plan_add_link(plan, NULL, "B", "A", 1);
  sw_plan_add_link(plan, NULL, "A", "B", 1);
  sw_plan_add_link(plan, NULL, "B", "A", 1);
  g_auto(Map) map = map_new((SwMapContent){plan}, AS_DRAWN);
  for (gint i = 0; i < 7; i++) {
    SwTrack track = sw_map_scene_link(map.scene, i);
    SwVec point = sw_curve_at(&track.pieces[0], 0.3);
    assert_hit(&map, point.x, point.y, SW_KIND_LINK, i);
  }
}

static void test_link_avoids_node(void) {
  g_autoptr(SwPlan) plan = new_square();
  add_node(plan, "E", SW_POSITION_PLANE, 250, 100);
  g_auto(Map) map = map_new((SwMapContent){plan}, AS_DRAWN);
  SwTrack track = sw_map_scene_link(map.scene, 0);
  g_assert_cmpfloat(sw_curve_distance(&track.pieces[0], (SwVec){250, 100}), >,
                    map.scene->radius + 4);
  g_assert_true(sw_map_scene_link(map.scene, 1).pieces[0].straight);
}

static void assert_labels_are_clear(const Map *map) {
  for (guint i = 0; i < map->labels->len; i++) {
    SwRect box = g_array_index(map->labels, SwMapLabel, i).box;
    g_assert_true(sw_rect_holds(VIEWPORT, box));
    for (guint j = 0; j < i; j++)
      g_assert_false(sw_rect_meets(box, g_array_index(map->labels, SwMapLabel, j).box));
    for (guint j = 0; j < map->look->n_nodes; j++)
      g_assert_false(sw_rect_has(sw_rect_grow(box, map->scene->radius), map->scene->points[j]));
  }
}

static void test_labels_never_overlap(void) {
  for (guint32 seed = 0; seed < 12; seed++) {
    g_autoptr(SwPlan) plan = new_mesh(4 + seed * seed * 4, SW_POSITION_PLANE, seed);
    for (int octave = 0; octave < 4; octave++) {
      SwCamera camera = sw_camera_pinned(6 * exp2(octave), (SwVec){12, 40}, (SwVec){450, 250});
      g_auto(Map) map = map_new((SwMapContent){plan}, camera);
      assert_labels_are_clear(&map);
    }
  }
}

static void test_labels_thin_out(void) {
  g_autoptr(SwPlan) plan = new_mesh(30, SW_POSITION_PLANE, 1);
  g_autoptr(SwSelection) selection = sw_selection_new();
  sw_selection_select_only(selection, SW_KIND_NODE, "N1");
  g_auto(Map) near = map_new((SwMapContent){plan}, FITTED);
  g_auto(Map) far = map_new((SwMapContent){plan, .selection = selection}, (SwCamera){3, {300, 50}});
  g_assert_cmpuint(near.labels->len, ==, 30);
  g_assert_cmpuint(far.labels->len, <, 15);
  g_assert_cmpuint(g_array_index(far.labels, SwMapLabel, 0).index, ==, 0);
}

static void test_a_small_network_names_its_hub(void) {
  g_autoptr(SwProject) project = sw_example_load(sw_examples_find("geant"), NULL);
  const SwPlan *plan = sw_project_plan(project, SW_BASE);
  g_autoptr(SwMapLayout) layout = sw_map_layout_new(plan, FALSE);
  SwCamera camera = sw_map_layout_fit(layout, (SwRect){50, 50, 850, 355}, INFINITY);
  g_auto(Map) map = map_new((SwMapContent){plan}, camera);
  PangoLayout *first = g_array_index(map.labels, SwMapLabel, 0).text;
  g_assert_cmpstr(pango_layout_get_text(first), ==, "Germany");
}

static void assert_legend(const Map *map, const char *expected) {
  g_autoptr(SwMapLegend) legend = sw_map_legend_new(map->look, 600);
  g_autofree char *text = sw_map_legend_dup_text(legend);
  g_assert_cmpstr(text, ==, expected);
}

static void test_protected_connection(void) {
  g_autoptr(SwPlan) plan = new_square();
  SwDemand *demand = sw_plan_add_demand(plan, "D7", "A", "B");
  demand->slots = 3;
  demand->protection = SW_PROTECTION_LINK;
  g_autoptr(SwResult) result = solve(plan);
  g_autoptr(SwSelection) selection = sw_selection_new();
  sw_selection_select_only(selection, SW_KIND_DEMAND, "D7");
  g_auto(Map) map =
      map_new((SwMapContent){plan, .result = result, .selection = selection}, AS_DRAWN);

  SwColour colour = sw_theme_connection(sw_theme_get(FALSE), "D7");
  g_assert_cmpuint(map.look->strands->len, ==, 4);
  for (guint i = 0; i < 4; i++) {
    const SwStrand *strand = &g_array_index(map.look->strands, SwStrand, i);
    g_assert_cmpint(strand->backup, ==, strand->link != 0);
    g_assert_cmpmem(&strand->colour, sizeof colour, &colour, sizeof colour);
  }
  assert_legend(&map, "Slots in use: 0 – 3; Backup path");
}

static void test_old_result_is_matched_by_id(void) {
  g_autoptr(SwPlan) plan = new_square();
  sw_plan_add_demand(plan, "D1", "A", "B")->slots = 1;
  sw_plan_add_demand(plan, "D2", "C", "D")->slots = 4;
  g_autoptr(SwResult) result = solve(plan);
  g_autoptr(SwPlan) edited = sw_plan_copy(plan);
  sw_plan_remove(edited, SW_KIND_LINK, (const char *[]){"L1", NULL}, NULL);
  sw_plan_add_link(edited, "new", "A", "C", 1);
  g_autoptr(SwSelection) selection = sw_selection_new();
  sw_selection_select_only(selection, SW_KIND_DEMAND, "D1");
  g_auto(Map) map = map_new((SwMapContent){edited, NULL, result, TRUE, NULL, selection}, AS_DRAWN);

  g_assert_cmpfloat(map.look->links[sw_plan_find(edited, SW_KIND_LINK, "L3")].weight, ==, 1);
  g_assert_cmpfloat(map.look->links[sw_plan_find(edited, SW_KIND_LINK, "L2")].weight, ==, 0);
  g_assert_cmpint(map.look->links[sw_plan_find(edited, SW_KIND_LINK, "new")].in_result, ==,
                  SW_NONE);
  g_assert_cmpuint(map.look->strands->len, ==, 0);
  assert_legend(&map, "Slots in use (out of date): 0 – 4; Demand");
}

static void test_blocked_and_down(void) {
  g_autoptr(SwPlan) plan = new_square();
  sw_plan_edit_link(plan, 0)->down = sw_plan_edit_link(plan, 3)->down = TRUE;
  for (guint i = 0; i < 40; i++)
    sw_plan_add_demand(plan, NULL, i < 25 ? "A" : "B", "C")->slots = 1 + (i == 24);
  g_autoptr(SwResult) result = solve(plan);
  g_auto(Map) map = map_new((SwMapContent){plan, .result = result}, AS_DRAWN);
  g_assert_true(map.look->nodes[0].blocked);
  g_assert_false(map.look->nodes[1].blocked);
  g_assert_cmpuint(g_array_index(map.look->arcs, SwArcLook, 0).demand, ==, 24);
  assert_legend(&map, "Slots in use: 0 – 15; Down; Blocked demands (20 of 25 shown)");

  g_autoptr(SwSelection) selection = sw_selection_new();
  for (guint i = 0; i < 25; i++)
    sw_selection_set(selection, SW_KIND_DEMAND, sw_plan_id(plan, SW_KIND_DEMAND, i), TRUE);
  g_auto(Map) selected =
      map_new((SwMapContent){plan, .result = result, .selection = selection}, AS_DRAWN);
  g_assert_cmpuint(g_array_index(selected.look->arcs, SwArcLook, 0).demand, ==, 24);
  assert_legend(&selected, "Slots in use: 0 – 15; Down; Blocked demands (20 of 25 shown)");
}

static void test_largest_note_wins_the_room(void) {
  g_autoptr(SwPlan) plan = new_square();
  sw_plan_add_link(plan, "slight", "A", "C", 1);
  sw_plan_add_link(plan, "grave", "B", "D", 1);
  g_autoptr(SwMapOverlay) overlay = sw_map_overlay_new("Change", SW_MAP_SCALE_CHANGE, "−8", "+8");
  sw_map_overlay_shade(overlay, "slight", 0.125);
  sw_map_overlay_note(overlay, "slight", "+1");
  sw_map_overlay_shade(overlay, "grave", -1);
  sw_map_overlay_note(overlay, "grave", "−8");
  g_auto(Map) map = map_new((SwMapContent){plan, .overlay = overlay}, AS_DRAWN);
  g_assert_cmpuint(map.labels->len, ==, 6);
  for (guint i = 0; i < map.labels->len; i++) {
    const SwMapLabel *label = &g_array_index(map.labels, SwMapLabel, i);
    g_assert_cmpint(sw_rect_has(label->box, (SwVec){300, 250}), ==,
                    g_str_equal(pango_layout_get_text(label->text), "−8"));
  }
}

static void test_overlay(void) {
  g_autoptr(SwPlan) plan = new_square();
  g_autoptr(SwMapOverlay) overlay = sw_map_overlay_new("Change", SW_MAP_SCALE_CHANGE, "−8", "+8");
  sw_map_overlay_shade(overlay, "L2", -1);
  sw_map_overlay_note(overlay, "L2", "−8");
  sw_map_overlay_mark(overlay, "L3", SW_MAP_MARK_CUT);
  sw_map_overlay_mark(overlay, "gone", SW_MAP_MARK_ADDED);
  g_auto(Map) map = map_new((SwMapContent){plan, .overlay = overlay}, AS_DRAWN);
  g_assert_cmpfloat(map.look->links[1].colour.blue, >, map.look->links[1].colour.red + 0.5);
  g_assert_cmpuint(map.labels->len, ==, 5);
  g_assert_cmpstr(pango_layout_get_text(g_array_index(map.labels, SwMapLabel, 0).text), ==, "−8");
  assert_legend(&map, "Change: −8 – +8; Down");
}

int main(int argc, char **argv) {
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/scene/hits", test_hits);
  g_test_add_func("/scene/largest-note", test_largest_note_wins_the_room);
  g_test_add_func("/scene/parallel-links", test_parallel_links);
  g_test_add_func("/scene/link-avoids-node", test_link_avoids_node);
  g_test_add_func("/labels/never-overlap", test_labels_never_overlap);
  g_test_add_func("/labels/thin-out", test_labels_thin_out);
  g_test_add_func("/labels/small-network-names-its-hub", test_a_small_network_names_its_hub);
  g_test_add_func("/look/protected-connection", test_protected_connection);
  g_test_add_func("/look/old-result-is-matched-by-id", test_old_result_is_matched_by_id);
  g_test_add_func("/look/blocked-and-down", test_blocked_and_down);
  g_test_add_func("/look/overlay", test_overlay);
  return g_test_run();
}
