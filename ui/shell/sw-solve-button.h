/* The button that says Solve, or Stop during a solve, with the solver's settings beside it. */
#pragma once

#include "ui/common/sw-session.h"

#include <gtk/gtk.h>

/* It says Stop while the window's action of that name is enabled. */
GtkWidget *sw_solve_button_new(GtkApplicationWindow *window, SwSession *session);
