/* The control for one field of a target: an entry, a check box or a drop-down, with room under it
 * to explain an invalid value. It follows the plan, and commits on Enter or when focus leaves. */
#pragma once

#include "app/edit/sw-target.h"
#include "ui/common/sw-session.h"

#include <gtk/gtk.h>

#define SW_TYPE_FIELD_EDITOR (sw_field_editor_get_type())
G_DECLARE_FINAL_TYPE(SwFieldEditor, sw_field_editor, SW, FIELD_EDITOR, GtkBox)

GtkWidget *sw_field_editor_new(SwSession *session, SwTarget *target, const SwEditField *field);
/* Takes the label that explains an invalid value out from under a narrow control, for the caller
 * to place. The editor keeps a reference to it. */
GtkWidget *sw_field_editor_detach_error(SwFieldEditor *self);

/* A grid of titles and editors, for the editable `fields` that apply to the plan and the target. */
GtkWidget *sw_form_new(SwSession *session, SwTarget *target, const SwEditField *fields);
