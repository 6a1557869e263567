/* Builds a text from whole lines or sentences, and keeps the names in it in order. */
#pragma once

#include <glib.h>

/* `separator` goes in front, unless `text` is still empty. */
void sw_append_phrase(GString *text, char separator, const char *format, ...) G_GNUC_PRINTF(3, 4);

/* For showing, never for data. Right-to-left names would swap sides in "A – B", and the arrow of
 * "A → B" would lie, so such lines get invisible marks. Other text comes back as it is. */
char *sw_dup_in_order(const char *text);
