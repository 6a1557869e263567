/* Changing a demand's pinned and listed paths. */
#include "app/edit/sw-route.h"

#include "app/model/sw-solve.h"

gboolean sw_route_equal(char **one, char **other) {
  return one && other && g_strv_equal((const char *const *)one, (const char *const *)other);
}

static guint count_listed(const SwDemand *demand) {
  return demand->paths ? demand->paths->len : 0;
}

gboolean sw_route_is_listed(const SwDemand *demand, char **links) {
  for (guint i = 0; i < count_listed(demand); i++)
    if (sw_route_equal(demand->paths->pdata[i], links))
      return TRUE;
  return FALSE;
}

void sw_route_list(SwDemand *demand, char **links) {
  if (!links || sw_route_is_listed(demand, links))
    return;
  if (!demand->paths)
    demand->paths = g_ptr_array_new_with_free_func((GDestroyNotify)g_strfreev);
  g_ptr_array_add(demand->paths, g_strdupv(links));
}

/* An empty list would allow no path, where no list allows any. */
static void unlist(SwDemand *demand, guint position) {
  g_ptr_array_remove_index(demand->paths, position);
  if (demand->paths->len == 0)
    g_clear_pointer(&demand->paths, g_ptr_array_unref);
}

void sw_route_drop_unlisted_pins(SwDemand *demand) {
  if (!demand->paths)
    return;
  if (!sw_route_is_listed(demand, demand->pin.links))
    g_clear_pointer(&demand->pin.links, g_strfreev);
  if (demand->backup_pin.links && !sw_route_is_listed(demand, demand->backup_pin.links))
    sw_pin_clear(&demand->backup_pin);
}

void sw_route_set_listed(SwDemand *demand, char **links, gboolean listed) {
  if (listed) {
    sw_route_list(demand, links);
    sw_route_list(demand, demand->pin.links);
    sw_route_list(demand, demand->backup_pin.links);
    return;
  }
  for (guint i = count_listed(demand); i-- > 0;)
    if (sw_route_equal(demand->paths->pdata[i], links))
      unlist(demand, i);
  sw_route_drop_unlisted_pins(demand);
}

void sw_route_pin(SwDemand *demand, char **links) {
  if (sw_route_equal(demand->pin.links, links))
    return;
  g_strfreev(demand->pin.links);
  demand->pin.links = g_strdupv(links);
  /* The backup was chosen to be apart from the old path. */
  sw_pin_clear(&demand->backup_pin);
  if (demand->paths)
    sw_route_list(demand, links);
}

gboolean sw_route_is_pinned(const SwDemand *demand) {
  return sw_pin_is_set(&demand->pin) || sw_pin_is_set(&demand->backup_pin);
}

void sw_route_unpin(SwDemand *demand) {
  sw_pin_clear(&demand->pin);
  sw_pin_clear(&demand->backup_pin);
}

static void copy_pin(SwPin *to, const SwPin *from) {
  sw_pin_clear(to);
  *to = (SwPin){g_strdupv(from->links), from->first_slot, from->core};
}

void sw_route_pin_demands(SwPlan *plan, const SwResult *result, char **ids) {
  g_autoptr(SwPlan) installed = sw_plan_copy(plan);
  sw_plan_pin_all(installed, result);
  for (char **id = ids; *id; id++) {
    gint index = sw_plan_find(plan, SW_KIND_DEMAND, *id);
    if (index == SW_NONE)
      continue;
    SwDemand *demand = sw_plan_edit_demand(plan, index);
    copy_pin(&demand->pin, &sw_plan_demand(installed, index)->pin);
    copy_pin(&demand->backup_pin, &sw_plan_demand(installed, index)->backup_pin);
  }
}

void sw_route_unpin_demands(SwPlan *plan, char **ids) {
  for (char **id = ids; *id; id++) {
    gint demand = sw_plan_find(plan, SW_KIND_DEMAND, *id);
    if (demand != SW_NONE && sw_route_is_pinned(sw_plan_demand(plan, demand)))
      sw_route_unpin(sw_plan_edit_demand(plan, demand));
  }
}

guint sw_route_unpin_all(SwPlan *plan) {
  guint n_pinned = 0;
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_DEMAND); i++)
    if (sw_route_is_pinned(sw_plan_demand(plan, i))) {
      sw_route_unpin(sw_plan_edit_demand(plan, i));
      n_pinned++;
    }
  return n_pinned;
}

SwRemoval sw_route_count_dropped(const SwPlan *before, const SwPlan *after) {
  SwRemoval removal = {0};
  for (guint i = 0; i < sw_plan_count(before, SW_KIND_DEMAND); i++) {
    const SwDemand *old = sw_plan_demand(before, i), *new = sw_plan_demand(after, i);
    removal.pins += sw_pin_is_set(&old->pin) && !sw_pin_is_set(&new->pin);
    removal.pins += sw_pin_is_set(&old->backup_pin) && !sw_pin_is_set(&new->backup_pin);
    removal.listed_paths += count_listed(old) - MIN(count_listed(old), count_listed(new));
  }
  return removal;
}
