/* What an edit is aimed at. Items are held by id, so a target outlives changes to the plan.
 * Immutable. */
#pragma once

#include "app/edit/sw-field.h"
#include "app/model/sw-document.h"

typedef struct SwTarget SwTarget;

SwTarget *sw_target_new(SwKind kind, const char *const *ids);
SwTarget *sw_target_new_item(SwKind kind, const char *id);
SwTarget *sw_target_new_mode(guint mode);
/* For the fields of the plan and its grid. */
SwTarget *sw_target_new_plan(void);
SwTarget *sw_target_ref(SwTarget *target);
void sw_target_unref(SwTarget *target);

guint sw_target_size(const SwTarget *target);

/* The text that all its items have in a field. NULL if they differ, are gone, or are too many to
 * compare within a frame. */
char *sw_target_read(const SwTarget *target, const SwEditField *field, const SwPlan *plan);
/* Sets a field of all its items as one undo step, or changes nothing. `notice` is set to a
 * sentence on the pins and listed paths that had to go, or to NULL. */
gboolean sw_target_write(const SwTarget *target, const SwEditField *field, const char *text,
                         SwDocument *document, char **notice, GError **error);
/* The same with a text for each item; `texts` ends in NULL, and starts over if it is too short. */
gboolean sw_target_write_each(const SwTarget *target, const SwEditField *field,
                              const char *const *texts, SwDocument *document, char **notice,
                              GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwTarget, sw_target_unref)
