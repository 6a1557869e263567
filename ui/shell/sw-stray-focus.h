/* A control keeps the focus when it is scrolled out of sight, and GTK 4.8 cannot place its menu
 * once it is off the screen. A key that might open one therefore only scrolls the control back. */
#pragma once

/* For every window that is made from now on. */
void sw_stray_focus_watch(void);
