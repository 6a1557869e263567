/* Asks for a file to open or to save. Each starts in the folder that its window last used. */
#pragma once

#include <gtk/gtk.h>

typedef struct {
  const char *name;     /* translated */
  const char *suffixes; /* such as "csv tsv"; NULL for every file */
} SwChooserFilter;

/* Called only when a file is chosen, and never after `parent` has closed. */
typedef void (*SwChosenFunc)(GFile *file, gpointer user_data);

/* `filters` ends with an entry that has no name, and may be NULL. `destroy`, which may be NULL,
 * frees `user_data` whatever the answer. */
void sw_chooser_open(GtkWindow *parent, const char *title, const SwChooserFilter *filters,
                     SwChosenFunc chosen, gpointer user_data, GDestroyNotify destroy);

/* Asks before it lets a file be replaced. `name` is the file name to suggest. */
void sw_chooser_save(GtkWindow *parent, const char *title, const char *name,
                     const SwChooserFilter *filters, SwChosenFunc chosen, gpointer user_data,
                     GDestroyNotify destroy);

/* Has the window's next chooser start in the folder of `file`. */
void sw_chooser_start_beside(GtkWindow *parent, GFile *file);
