/* The optimiser beside first-fit on GEANT, for each variant, as a Markdown table.
 *
 *   bench-variants [SECONDS]      for each solve; 5 without it */
#include "tests/bench/optimiser/plans.h"

static void leave_plain(SwPlan *plan) {
}

static void add_guard(SwPlan *plan) {
  sw_plan_edit_grid(plan)->guard_slots = 1;
}

static void reach_by_km(SwPlan *plan) {
  sw_plan_set_mode_preset(plan, SW_PRESET_BY_KM);
}

static void minimise_fragmentation(SwPlan *plan) {
  sw_plan_edit_settings(plan)->objective = SW_OBJECTIVE_MIN_FRAG;
}

static void add_cores_in_a_row(SwPlan *plan) {
  SwGrid *grid = sw_plan_edit_grid(plan);
  grid->cores = 3;
  grid->adjacent[0] = grid->adjacent[2] = 1 << 1;
  grid->adjacent[1] = 1 << 0 | 1 << 2;
}

static void reserve_ranges(SwPlan *plan) {
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_LINK); i += 2) {
    SwLink *link = sw_plan_edit_link(plan, i);
    SwRange range = {5 * i, 5 * i + 31};
    link->reserved = g_array_new(FALSE, FALSE, sizeof range);
    g_array_append_val(link->reserved, range);
  }
}

/* Every fourth demand stays where first-fit puts it in the C band. */
static void pin_a_quarter(SwPlan *plan) {
  g_autoptr(SwPlan) installed = sw_plan_copy(plan);
  g_autoptr(GPtrArray) later = g_ptr_array_new();
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_DEMAND); i++)
    if (i % 4 != 0)
      g_ptr_array_add(later, (gpointer)sw_plan_id(plan, SW_KIND_DEMAND, i));
  g_ptr_array_add(later, NULL);
  sw_plan_remove(installed, SW_KIND_DEMAND, (const char *const *)later->pdata, NULL);
  sw_plan_edit_grid(installed)->slots = SW_C_BAND_SLOTS;
  g_autoptr(SwResult) result = bench_solve(installed, SW_METHOD_FIRST_FIT, 0);
  sw_plan_pin_all(plan, result);
}

static gboolean has_route(const SwPlan *plan, guint demand) {
  g_autoptr(SwProblem) problem = sw_plan_to_problem(plan);
  g_autoptr(GArray) paths = sw_list_candidates(problem, demand, 1, SW_METRIC_HOPS, NULL);
  return paths->len > 0;
}

/* Every fourth demand, if it has two such paths. */
static void protect(SwPlan *plan, SwProtection protection) {
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_DEMAND); i += 4) {
    sw_plan_edit_demand(plan, i)->protection = protection;
    if (!has_route(plan, i))
      sw_plan_edit_demand(plan, i)->protection = SW_PROTECTION_NONE;
  }
}

static void protect_links(SwPlan *plan) {
  protect(plan, SW_PROTECTION_LINK);
}

static void protect_nodes(SwPlan *plan) {
  protect(plan, SW_PROTECTION_NODE);
}

/* Links share a duct in pairs, in the order of the plan. */
static void protect_risks(SwPlan *plan) {
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_LINK); i++) {
    g_autofree char *duct = g_strdup_printf("duct %u", i / 2);
    sw_plan_edit_link(plan, i)->risks = g_strdupv((char *[]){duct, NULL});
  }
  protect(plan, SW_PROTECTION_RISK);
}

static const struct {
  const char *name;
  void (*apply)(SwPlan *plan);
} variants[] = {
    {"plain", leave_plain},
    {"guard of 1 slot", add_guard},
    {"reach by km", reach_by_km},
    {"min-frag (total span)", minimise_fragmentation},
    {"3 cores in a row", add_cores_in_a_row},
    {"reserved ranges", reserve_ranges},
    {"a quarter pinned", pin_a_quarter},
    {"a quarter link-protected", protect_links},
    {"a quarter node-protected", protect_nodes},
    {"a quarter risk-protected", protect_risks},
};

static void print_spectrum(const SwPlan *plan, double seconds) {
  g_autoptr(SwResult) first_fit = bench_solve(plan, SW_METHOD_FIRST_FIT, seconds);
  g_autoptr(SwResult) optimised = bench_solve(plan, SW_METHOD_OPTIMIZE, seconds);
  if (sw_plan_settings(plan)->objective == SW_OBJECTIVE_MIN_FRAG)
    g_print(" %" G_GUINT64_FORMAT " | %" G_GUINT64_FORMAT " | none |",
            first_fit->solution->total_span, optimised->solution->total_span);
  else
    g_print(" %u | %u | %u |", first_fit->solution->slots_used, optimised->solution->slots_used,
            optimised->solution->lower_bound);
}

static void print_blocking(const SwPlan *plan, double seconds) {
  g_autoptr(SwPlan) banded = sw_plan_copy(plan);
  sw_plan_edit_grid(banded)->slots = SW_C_BAND_SLOTS;
  g_autoptr(SwResult) first_fit = bench_solve(banded, SW_METHOD_FIRST_FIT, seconds);
  g_autoptr(SwResult) optimised = bench_solve(banded, SW_METHOD_OPTIMIZE, seconds);
  g_print(" %.0f | %.0f |\n", sw_result_blocked_gbps(first_fit), sw_result_blocked_gbps(optimised));
}

int main(int argc, char **argv) {
  double seconds = argc > 1 ? g_ascii_strtod(argv[1], NULL) : 5;
  g_print("| variant | first-fit | optimiser | bound | blocked Gb/s: first-fit | optimiser |\n");
  g_print("|---|---|---|---|---|---|\n");
  for (guint i = 0; i < G_N_ELEMENTS(variants); i++) {
    g_autoptr(SwPlan) plan = bench_plan("geant", SW_MIX_UNIFORM, 1);
    variants[i].apply(plan);
    g_print("| %s |", variants[i].name);
    print_spectrum(plan, seconds);
    print_blocking(plan, seconds);
  }
  return 0;
}
