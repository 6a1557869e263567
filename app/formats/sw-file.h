/* Writing a file so that a crash or a full disk leaves the old one or the new, never half. */
#pragma once

#include "app/model/sw-error.h"

/* Returns once the bytes are on the disk. An existing file keeps its permissions, and a symbolic
 * link keeps pointing at it. A device or a pipe is written in place, and "-" is standard output.
 * The message (SW_ERROR_FAILED) names the path, the cause and the mend. Any thread. */
gboolean sw_file_write(const char *path, GBytes *bytes, GError **error);

/* Whether sw_file_write() is likely to work, asked before long work. Changes nothing. */
gboolean sw_file_check_writable(const char *path, GError **error);

/* Whether two paths lead to one regular file, or to one that is still to be made. */
gboolean sw_file_is_same(const char *one, const char *other);
