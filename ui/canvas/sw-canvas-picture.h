/* The still and the carried part of the map, kept as pictures so that a frame paints little. */
#pragma once

#include "ui/canvas/sw-map-view.h"

#include <gtk/gtk.h>

typedef struct SwCanvasPicture SwCanvasPicture;

/* The picture takes its scale from `widget` and asks it to redraw. */
SwCanvasPicture *sw_canvas_picture_new(GtkWidget *widget);
void sw_canvas_picture_free(SwCanvasPicture *picture);

/* While the camera moves over a map that is slow to paint, the last picture is moved and
 * stretched instead, and a sharp one follows when the camera rests. */
void sw_canvas_picture_snapshot(SwCanvasPicture *picture, SwMapView *view, GtkSnapshot *snapshot);
