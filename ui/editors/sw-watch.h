/* Keeps a widget up to date with its session, at no cost while it is not mapped. */
#pragma once

#include "ui/common/sw-session.h"

#include <gtk/gtk.h>

typedef enum {
  SW_WATCH_PLAN = 1 << 0,
  SW_WATCH_RESULT = 1 << 1,
  SW_WATCH_SELECTION = 1 << 2,
} SwWatched;

typedef void (*SwWatchFunc)(GtkWidget *widget, SwSession *session, SwWatched changes);

/* Calls `update` when the widget is first mapped, with all of `watched`, and then before the next
 * frame after any of them changes, never from within the change. A widget has one watch, which
 * holds the session and ends with the widget. */
void sw_watch(gpointer widget, SwSession *session, SwWatched watched, SwWatchFunc update);
SwSession *sw_watch_get_session(gpointer widget);
/* Brings the widget up to date now, if it is behind. */
void sw_watch_flush(gpointer widget);
