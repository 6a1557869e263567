/* Every file that Slotwise reads, told apart by content, and every kind that it exports.
 *
 * Any thread may call these. Messages name the file. Wherever they are taken, `options` may be
 * NULL for the defaults, and `account` NULL if it is not wanted; it is set on success alone. */
#pragma once

#include "app/formats/exchange/intake/sw-account.h"
#include "app/formats/exchange/intake/sw-import-options.h"
#include "app/model/sw-project.h"

#include <gio/gio.h>

/* Reads a plan file or any other format, with the node, link and demand files that `options`
 * names. Takes time and memory in proportion to their size. */
SwProject *sw_formats_load(GFile *file, const SwImportOptions *options, SwAccount **account,
                           GCancellable *cancellable, GError **error);

/* A copy of `plan` with the demands of a file in any format added. */
SwPlan *sw_formats_add_demands(const SwPlan *plan, GFile *file, const SwImportOptions *options,
                               SwAccount **account, GCancellable *cancellable, GError **error);

/* The export format that a file's ending picks, or NULL: "plan" (.slotwise, .json), "tables"
 * (.csv), "graphml" (.graphml) or "gnpy" (.gnpy.json). */
const char *sw_formats_export_for(const char *file_name);
/* Whether the format holds routes and slots, so that the scenario needs a current result. */
gboolean sw_formats_export_needs_result(const char *format);
/* Every path that an export to `path` writes, that one first. `format` is as below. */
GStrv sw_formats_export_files(const char *format, const char *path);

/* Writes a scenario in `format`, or by the file's ending if that is NULL; "plan" writes the whole
 * project. GNPy's network goes to `file`, its equipment and services beside it. `remarks`, which
 * may be NULL, gets translated lines on further files written and on what the format cannot hold,
 * or NULL. Each file is replaced atomically. */
gboolean sw_formats_export(const SwProject *project, guint scenario, const char *format,
                           GFile *file, char **remarks, GCancellable *cancellable, GError **error);
