/* What a frame costs while the real spectrum view scrolls or zooms: layout, drawing and rendering,
 * as CPU time of the main thread. Needs a display. Fails if the largest plan misses the budget. */
#include "app/model/sw-solve.h"
#include "ui/spectrum/sw-spectrum-area.h"
#include "ui/spectrum/sw-spectrum-view.h"

#include <adwaita.h>
#include <time.h>

#define GRID_COLUMNS 20
#define GRID_ROWS 10
#define N_NODES (GRID_COLUMNS * GRID_ROWS)
#define N_FRAMES 120
#define WARM_UP_FRAMES 5
#define PIXELS_A_FRAME 13
#define ZOOM_A_FRAME 1.03
#define FRAMES_EACH_WAY 15 /* in and out again, so that the rows stay at their most crowded */
#define BUDGET_MS 16.0

typedef struct {
  const char *name;
  int width, height;
  double zoom;
  gboolean selected, zooming;
} Scene;

typedef struct {
  SwSpectrumArea *area;
  gboolean zooming;
  double started, costs[N_FRAMES];
  gint frame;
} Run;

static double cpu_ms(void) {
  struct timespec now;
  clock_gettime(CLOCK_THREAD_CPUTIME_ID, &now);
  return (double)now.tv_sec * 1e3 + (double)now.tv_nsec / 1e6;
}

static const char *node_id(const SwPlan *plan, guint node) {
  return sw_plan_id(plan, SW_KIND_NODE, node);
}

static SwProject *solved_grid(guint n_demands) {
  g_autoptr(SwPlan) plan = sw_plan_new();
  g_autoptr(GRand) random = g_rand_new_with_seed(1);
  for (guint i = 0; i < N_NODES; i++) {
    sw_plan_add_node(plan, NULL);
    if (i % GRID_COLUMNS > 0)
      sw_plan_add_link(plan, NULL, node_id(plan, i - 1), node_id(plan, i), 100);
    if (i >= GRID_COLUMNS)
      sw_plan_add_link(plan, NULL, node_id(plan, i - GRID_COLUMNS), node_id(plan, i), 100);
  }
  for (guint i = 0; i < n_demands; i++) {
    guint from = g_rand_int_range(random, 0, N_NODES);
    guint to = (from + g_rand_int_range(random, 1, N_NODES)) % N_NODES;
    sw_plan_add_demand(plan, NULL, node_id(plan, from), node_id(plan, to))->slots =
        1U << g_rand_int_range(random, 0, 4);
  }
  sw_plan_edit_settings(plan)->method = SW_METHOD_FIRST_FIT;
  g_autoptr(SwResult) result = sw_plan_solve(plan, NULL, NULL, NULL);
  g_assert(result && result->solution->n_connections == n_demands);
  SwProject *project = sw_project_new(plan);
  sw_project_set_result(project, SW_BASE, result);
  return project;
}

static SwSpectrumArea *find_area(GtkWidget *widget) {
  SwSpectrumArea *found = SW_IS_SPECTRUM_AREA(widget) ? SW_SPECTRUM_AREA(widget) : NULL;
  for (GtkWidget *child = gtk_widget_get_first_child(widget); child && !found;
       child = gtk_widget_get_next_sibling(child))
    found = find_area(child);
  return found;
}

static gboolean step_cb(GtkWidget *widget, GdkFrameClock *clock, gpointer data) {
  Run *run = data;
  run->started = cpu_ms();
  gboolean in = run->frame / FRAMES_EACH_WAY % 2 == 0;
  if (run->zooming)
    sw_spectrum_area_zoom(run->area, in ? ZOOM_A_FRAME : 1 / ZOOM_A_FRAME, -1);
  else
    sw_spectrum_area_scroll_by(run->area, 0, PIXELS_A_FRAME);
  return G_SOURCE_CONTINUE;
}

static void painted_cb(GdkFrameClock *clock, Run *run) {
  if (run->frame >= 0 && run->frame < N_FRAMES)
    run->costs[run->frame] = cpu_ms() - run->started;
  run->frame++;
}

static int compare_costs(const void *one, const void *other) {
  return (*(const double *)one > *(const double *)other) -
         (*(const double *)one < *(const double *)other);
}

/* The costs come back sorted. */
static Run play(const SwProject *project, const Scene *scene) {
  g_autoptr(SwSession) session = sw_session_new(project);
  GtkWidget *window = gtk_window_new(), *view = sw_spectrum_view_new(session);
  Run run = {find_area(view), scene->zooming, .frame = -WARM_UP_FRAMES};
  gtk_window_set_default_size(GTK_WINDOW(window), scene->width, scene->height);
  gtk_window_set_child(GTK_WINDOW(window), view);
  gtk_window_present(GTK_WINDOW(window));
  sw_spectrum_area_zoom(run.area, scene->zoom, -1);
  if (scene->selected)
    sw_selection_select_only(sw_session_get_selection(session), SW_KIND_DEMAND, "D1");
  sw_spectrum_area_scroll_to(run.area, 100, 0, 0);

  GdkFrameClock *clock = gtk_widget_get_frame_clock(window);
  gtk_widget_add_tick_callback(window, step_cb, &run, NULL);
  gulong handler = g_signal_connect_after(clock, "after-paint", G_CALLBACK(painted_cb), &run);
  while (run.frame < N_FRAMES)
    g_main_context_iteration(NULL, TRUE);
  g_signal_handler_disconnect(clock, handler);
  gtk_window_destroy(GTK_WINDOW(window));
  qsort(run.costs, N_FRAMES, sizeof(double), compare_costs);
  return run;
}

int main(void) {
  static const Scene scenes[] = {
      {"950 x 250", 950, 250, 1},
      {"950 x 250, zoomed", 950, 250, 30},
      {"1900 x 1000", 1900, 1000, 1},
      {"1900 x 1000, selection", 1900, 1000, 1, TRUE},
      {"1900 x 1000, zoomed", 1900, 1000, 30},
      {"950 x 250, zooming", 950, 250, 1, .zooming = TRUE},
      {"1900 x 1000, zooming", 1900, 1000, 1, .zooming = TRUE},
  };
  adw_init();
  g_autoptr(SwProject) small = solved_grid(200);
  g_autoptr(SwProject) large = solved_grid(20000);

  gboolean kept = TRUE;
  g_print("%-24s %12s %12s %12s %7s\n", "ms a frame", "200: median", "20,000: med.", "20,000: p95",
          "ratio");
  for (guint i = 0; i < G_N_ELEMENTS(scenes); i++) {
    Run base = play(small, &scenes[i]), run = play(large, &scenes[i]);
    double median = run.costs[N_FRAMES / 2];
    g_print("%-24s %12.1f %12.1f %12.1f %7.1f\n", scenes[i].name, base.costs[N_FRAMES / 2], median,
            run.costs[N_FRAMES * 95 / 100], median / base.costs[N_FRAMES / 2]);
    kept = kept && median < BUDGET_MS;
  }
  return kept ? EXIT_SUCCESS : EXIT_FAILURE;
}
