/* Reading and writing one field of one or many items. */
#include "app/edit/sw-target.h"

#include "app/edit/sw-route.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>

#define MOST_COMPARED 5000

struct SwTarget {
  SwKind kind;
  GStrv ids; /* NULL for a mode or the plan */
  guint size;
  gint mode;
};

static SwTarget *target_new(SwTarget contents) {
  return g_rc_box_dup(sizeof contents, &contents);
}

SwTarget *sw_target_new(SwKind kind, const char *const *ids) {
  return target_new((SwTarget){kind, g_strdupv((GStrv)ids), g_strv_length((GStrv)ids), SW_NONE});
}

SwTarget *sw_target_new_item(SwKind kind, const char *id) {
  return sw_target_new(kind, (const char *[]){id, NULL});
}

SwTarget *sw_target_new_mode(guint mode) {
  return target_new((SwTarget){.size = 1, .mode = mode});
}

SwTarget *sw_target_new_plan(void) {
  return target_new((SwTarget){.size = 1, .mode = SW_NONE});
}

SwTarget *sw_target_ref(SwTarget *target) {
  return g_rc_box_acquire(target);
}

static void clear_target(gpointer data) {
  g_strfreev(((SwTarget *)data)->ids);
}

void sw_target_unref(SwTarget *target) {
  g_rc_box_release_full(target, clear_target);
}

guint sw_target_size(const SwTarget *target) {
  return target->size;
}

/* SW_NONE if the item is gone. */
static gint index_in_plan(const SwTarget *target, const SwPlan *plan, guint item) {
  if (target->ids)
    return sw_plan_find(plan, target->kind, target->ids[item]);
  if (target->mode == SW_NONE)
    return 0;
  return (guint)target->mode < sw_plan_n_modes(plan) ? target->mode : SW_NONE;
}

char *sw_target_read(const SwTarget *target, const SwEditField *field, const SwPlan *plan) {
  g_autofree char *common = NULL;
  for (guint i = 0; target->size <= MOST_COMPARED && i < target->size; i++) {
    gint index = index_in_plan(target, plan, i);
    if (index == SW_NONE)
      continue;
    g_autofree char *text = sw_field_format(field, (SwRow){plan, NULL, index});
    if (!common)
      common = g_steal_pointer(&text);
    else if (!g_str_equal(common, text))
      return NULL;
  }
  return g_steal_pointer(&common);
}

gboolean sw_target_write(const SwTarget *target, const SwEditField *field, const char *text,
                         SwDocument *document, char **notice, GError **error) {
  return sw_target_write_each(target, field, (const char *[]){text, NULL}, document, notice, error);
}

gboolean sw_target_write_each(const SwTarget *target, const SwEditField *field,
                              const char *const *texts, SwDocument *document, char **notice,
                              GError **error) {
  guint n_texts = g_strv_length((GStrv)texts);
  g_return_val_if_fail(n_texts > 0, FALSE);

  const SwPlan *before = sw_document_get_plan(document);
  g_autoptr(SwPlan) plan = sw_plan_copy(before);
  *notice = NULL;
  for (guint i = 0; i < target->size; i++) {
    gint index = index_in_plan(target, plan, i);
    if (index != SW_NONE && !sw_field_apply(field, plan, index, texts[i % n_texts], error))
      return FALSE;
  }

  SwRemoval removal = {0};
  if (field->flags & SW_FIELD_DROPS_PATHS)
    removal = sw_route_count_dropped(before, plan);
  /* Translators: an undo step; %s is the title of a field, such as “Priority”. */
  g_autofree char *label = g_strdup_printf(_("Change “%s”"), _(field->title));
  if (!sw_document_commit(document, plan, label, error))
    return FALSE;
  *notice = sw_wording_removal(&removal);
  return TRUE;
}
