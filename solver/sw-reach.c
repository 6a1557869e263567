/* The widths that a demand can have, and how far each of them goes. */
#include "solver/sw-reach.h"

#include <math.h>

#define GBPS_TOLERANCE 1e-9

/* Extends `most`, the most Gb/s that each number of slots carries, by one slot. */
static void extend_capacities(GArray *most, const SwProblemMode *mode) {
  guint slots = most->len;
  double best = slots > 0 ? g_array_index(most, double, slots - 1) : 0;
  for (guint i = 0; i < mode->rates->len; i++) {
    const SwProblemRate *rate = &g_array_index(mode->rates, SwProblemRate, i);
    if (rate->slots <= slots)
      best = fmax(best, g_array_index(most, double, slots - rate->slots) + rate->gbps);
  }
  g_array_append_val(most, best);
}

/* More than SW_MAX_WIDTH where no block carries that much. */
static guint mode_width(GArray *most, const SwProblemMode *mode, double gbps) {
  double needed = MAX(gbps - GBPS_TOLERANCE, G_MINDOUBLE);
  while (most->len == 0 ||
         (most->len <= SW_MAX_WIDTH && g_array_index(most, double, most->len - 1) < needed))
    extend_capacities(most, mode);
  guint low = 0, high = most->len;
  while (low < high) {
    guint middle = (low + high) / 2;
    if (g_array_index(most, double, middle) < needed)
      low = middle + 1;
    else
      high = middle;
  }
  return low;
}

static gboolean is_as_good(const SwReach *one, const SwReach *other) {
  return one->width <= other->width && one->max_km >= other->max_km &&
         one->max_hops >= other->max_hops;
}

static int compare_reaches(gconstpointer a, gconstpointer b) {
  const SwReach *one = a, *other = b;
  if (one->width != other->width)
    return one->width < other->width ? -1 : 1;
  if (one->max_km != other->max_km)
    return one->max_km < other->max_km ? -1 : 1;
  return (one->max_hops > other->max_hops) - (one->max_hops < other->max_hops);
}

/* Adds a reach unless another is as good, and drops those that it makes pointless. */
static void add_reach(GArray *reaches, guint width, gint mode, double max_km, guint max_hops) {
  SwReach reach;
  memset(&reach, 0, sizeof reach); /* lists are compared as bytes, padding included */
  reach.width = width;
  reach.mode = mode;
  reach.max_km = max_km;
  reach.max_hops = max_hops;
  for (guint i = reaches->len; i-- > 0;) {
    if (is_as_good(&g_array_index(reaches, SwReach, i), &reach))
      return;
    if (is_as_good(&reach, &g_array_index(reaches, SwReach, i)))
      g_array_remove_index(reaches, i);
  }
  g_array_append_val(reaches, reach);
}

/* Moves the reaches, sorted, into the problem's store, where equal lists are kept once. */
static SwPathRange intern(SwProblem *problem, GArray *reaches) {
  g_array_sort(reaches, compare_reaches);
  g_autoptr(GBytes) bytes = g_bytes_new(reaches->data, reaches->len * sizeof(SwReach));
  GBytes *kept = g_hash_table_lookup(problem->reach_store, bytes);
  if (!kept) {
    kept = g_bytes_ref(bytes);
    g_hash_table_add(problem->reach_store, kept);
  }
  SwPathRange range = {g_bytes_get_data(kept, NULL), reaches->len};
  g_array_set_size(reaches, 0);
  return range;
}

static void derive_for(SwProblem *problem, SwProblemDemand *demand, GPtrArray *capacities) {
  const SwRequest *request = &demand->request;
  g_autoptr(GArray) list = g_array_new(FALSE, FALSE, sizeof(SwReach));
  if (request->slots > 0 && request->slots <= SW_MAX_WIDTH)
    add_reach(list, request->slots, SW_NONE, INFINITY, G_MAXUINT);
  for (guint i = 0; request->slots == 0 && i < problem->n_modes; i++) {
    const SwProblemMode *mode = &problem->modes[i];
    guint width = mode_width(capacities->pdata[i], mode, request->gbps);
    if (width <= SW_MAX_WIDTH)
      add_reach(list, width, (gint)i, mode->max_km, mode->max_hops);
  }
  SwPathRange widths = intern(problem, list);
  demand->reaches = widths.reaches;
  demand->n_reaches = widths.n_reaches;

  for (guint i = 0; i < widths.n_reaches; i++) {
    const SwReach *reach = &widths.reaches[i];
    if (isinf(reach->max_km) && reach->max_hops == G_MAXUINT)
      return;
    add_reach(list, 0, SW_NONE, reach->max_km, reach->max_hops);
  }
  demand->range = intern(problem, list);
}

static guint hash_size(gconstpointer key) {
  const SwRequest *request = &((const SwProblemDemand *)key)->request;
  guint64 bits;
  memcpy(&bits, &request->gbps, sizeof bits);
  return (guint)(bits ^ (bits >> 32)) + request->slots;
}

static gboolean have_equal_size(gconstpointer a, gconstpointer b) {
  const SwProblemDemand *one = a, *other = b;
  return one->request.gbps == other->request.gbps && one->request.slots == other->request.slots;
}

void sw_reaches_derive(SwProblem *problem) {
  problem->reach_store =
      g_hash_table_new_full(g_bytes_hash, g_bytes_equal, (GDestroyNotify)g_bytes_unref, NULL);
  g_autoptr(GPtrArray) capacities = g_ptr_array_new_with_free_func((GDestroyNotify)g_array_unref);
  for (guint i = 0; i < problem->n_modes; i++)
    g_ptr_array_add(capacities, g_array_new(FALSE, FALSE, sizeof(double)));

  g_autoptr(GHashTable) sizes = g_hash_table_new(hash_size, have_equal_size);
  for (guint i = 0; i < problem->n_demands; i++) {
    SwProblemDemand *demand = &problem->demands[i];
    const SwProblemDemand *twin = g_hash_table_lookup(sizes, demand);
    if (twin) {
      demand->reaches = twin->reaches;
      demand->n_reaches = twin->n_reaches;
      demand->range = twin->range;
    } else {
      derive_for(problem, demand, capacities);
      g_hash_table_add(sizes, demand);
    }
  }
}
