/* The map on which a plan is drawn and its result is read: the canvas with its tool palette, zoom
 * controls, legend, and a hint at the next step. */
#pragma once

#include "ui/common/sw-session.h"

#include <adwaita.h>

#define SW_TYPE_CANVAS_PANE (sw_canvas_pane_get_type())
G_DECLARE_FINAL_TYPE(SwCanvasPane, sw_canvas_pane, SW, CANVAS_PANE, AdwBin)

/* gtk_widget_grab_focus() on the pane gives the keyboard to the canvas. */
GtkWidget *sw_canvas_pane_new(SwSession *session);
