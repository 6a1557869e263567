/* Shared-risk groups. */
#include "app/edit/sw-risks.h"

#include "app/model/sw-solve.h"

#include <string.h>

static gint compare_by_key(gconstpointer one, gconstpointer other, gpointer keys) {
  return strcmp(g_hash_table_lookup(keys, *(char *const *)one),
                g_hash_table_lookup(keys, *(char *const *)other));
}

/* A key is slow to make, so each is made once. */
GStrv sw_risk_dup_groups(const SwPlan *plan) {
  GStrv groups = sw_plan_dup_risk_groups(plan);
  g_autoptr(GHashTable) keys = g_hash_table_new_full(NULL, NULL, NULL, g_free);
  for (char **group = groups; *group; group++)
    g_hash_table_insert(keys, *group, g_utf8_collate_key_for_filename(*group, -1));
  g_qsort_with_data(groups, g_strv_length(groups), sizeof *groups, compare_by_key, keys);
  return groups;
}

gboolean sw_risk_is_member(const SwLink *link, const char *group) {
  return link->risks && g_strv_contains((const char *const *)link->risks, group);
}

guint sw_risk_count_members(const SwPlan *plan, const char *group) {
  guint n_members = 0;
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_LINK); i++)
    n_members += sw_risk_is_member(sw_plan_link(plan, i), group);
  return n_members;
}

void sw_risk_set_member(SwPlan *plan, const char *group, guint link, gboolean member) {
  if (sw_risk_is_member(sw_plan_link(plan, link), group) == member)
    return;
  SwLink *edited = sw_plan_edit_link(plan, link);
  g_autoptr(GStrvBuilder) groups = g_strv_builder_new();
  for (char **other = edited->risks; other && *other; other++)
    if (!g_str_equal(*other, group))
      g_strv_builder_add(groups, *other);
  if (member)
    g_strv_builder_add(groups, group);

  g_strfreev(edited->risks);
  edited->risks = g_strv_builder_end(groups);
  if (!edited->risks[0])
    g_clear_pointer(&edited->risks, g_strfreev);
}

void sw_risk_rename(SwPlan *plan, const char *group, const char *name) {
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_LINK); i++) {
    if (!sw_risk_is_member(sw_plan_link(plan, i), group))
      continue;
    sw_risk_set_member(plan, group, i, FALSE);
    if (name)
      sw_risk_set_member(plan, name, i, TRUE);
  }
}

const char *sw_risk_separators(const SwPlan *plan, const char *typed) {
  if (!strchr(typed, ',') || strchr(typed, ';'))
    return ";";
  return sw_risk_count_members(plan, typed) > 0 ? ";" : ",";
}
