/* The first rows of a file's tables, with controls for what each table and column holds. Emits
 * "changed" when the user has changed a table. */
#pragma once

#include "app/formats/exchange/tables/sw-table.h"

#include <adwaita.h>

#define SW_TYPE_TABLE_PREVIEW (sw_table_preview_get_type())
G_DECLARE_FINAL_TYPE(SwTablePreview, sw_table_preview, SW, TABLE_PREVIEW, GtkBox)

/* Edits `tables` in place. There must be one at least, and their sheets must outlive the widget. */
void sw_table_preview_set_tables(SwTablePreview *self, GArray *tables);
/* Shows and marks the row that an import's error names, if any. `place` is the message after the
 * file's name, or NULL for no error. With `turn`, the preview goes to that row's table. */
void sw_table_preview_show_fault(SwTablePreview *self, const char *place, gboolean turn);
