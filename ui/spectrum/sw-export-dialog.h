/* Asks what to export, and in what form. Emits "accepted" as it closes, unless it is cancelled. */
#pragma once

#include "ui/common/sw-session.h"
#include "ui/spectrum/sw-export-formats.h"

#include <adwaita.h>

#define SW_TYPE_EXPORT_DIALOG (sw_export_dialog_get_type())
G_DECLARE_FINAL_TYPE(SwExportDialog, sw_export_dialog, SW, EXPORT_DIALOG, AdwWindow)

/* It starts from the choices of `last`, and from any comparison on the screen. */
GtkWindow *sw_export_dialog_new(GtkWindow *parent, SwSession *session, const SwExportRequest *last);
/* All but `scenario` is filled in. */
SwExportRequest sw_export_dialog_get_request(SwExportDialog *self);
