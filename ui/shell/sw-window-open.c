/* The ways in which a plan comes into a window: new, from a file, an example or a draft. */
#include "app/draw/sw-phrases.h"
#include "ui/common/sw-chooser.h"
#include "ui/common/sw-dialogs.h"
#include "ui/common/sw-widgets.h"
#include "ui/import/sw-import.h"
#include "ui/shell/sw-paths.h"
#include "ui/shell/sw-preferences.h"
#include "ui/shell/sw-window-private.h"

#include <glib/gi18n.h>

#define MENU_END_CHARS 32

SwWindow *sw_window_find(GtkApplication *application, const char *path) {
  for (GList *item = gtk_application_get_windows(application); item; item = item->next) {
    if (SW_IS_WINDOW(item->data) && sw_storage_is_at(SW_WINDOW(item->data)->storage, path))
      return item->data;
  }
  return NULL;
}

static gboolean has_edits(SwWindow *self) {
  return sw_document_is_modified(self->document) || sw_storage_is_saving(self->storage);
}

/* The start page, or a new plan or an example that nobody has touched. */
static gboolean is_vacant(SwWindow *self) {
  return !sw_storage_get_path(self->storage) && !has_edits(self) &&
         !sw_document_get_redo_label(self->document);
}

static SwWindow *vacant_window(SwWindow *self) {
  sw_window_commit_typing(GTK_WINDOW(self));
  return is_vacant(self) ? self : sw_window_new(gtk_window_get_application(GTK_WINDOW(self)));
}

typedef struct {
  const SwProject *project;
  const char *stem, *path, *stamp; /* each may be NULL */
  gboolean unsaved, solve;
} Contents;

static void show_contents(SwWindow *self, const Contents *contents) {
  self->has_plan = TRUE;
  sw_session_set_file_stem(self->session, contents->stem);
  sw_session_open(self->session, contents->project);
  sw_storage_attach(self->storage, contents->path, contents->stamp);
  if (contents->unsaved)
    sw_document_mark_saved(self->document, NULL);
  gtk_window_present(GTK_WINDOW(self));
  gtk_widget_grab_focus(self->workspace);
  if (contents->solve)
    g_action_group_activate_action(G_ACTION_GROUP(self), "solve", NULL);
}

void sw_window_open_example(SwWindow *self, const SwExample *example, gboolean solve) {
  g_autoptr(GError) error = NULL;
  g_autoptr(SwProject) project = sw_example_load(example, &error);
  if (project)
    show_contents(vacant_window(self), &(Contents){project, example->name, .solve = solve});
  else
    sw_session_fail(self->session, _("The Example Could Not Be Opened"), error);
}

void sw_window_recover(SwWindow *self, SwLeftDraft *left) {
  SwWindow *window = sw_window_find(gtk_window_get_application(GTK_WINDOW(self)), left->path);
  if (!window || has_edits(window))
    window = vacant_window(self);
  g_autofree char *stem = left->path ? sw_path_dup_stem(left->path) : NULL;
  show_contents(window, &(Contents){left->project, stem, left->path, left->stamp, .unsaved = TRUE});
  sw_autosave_adopt(window->autosave, g_steal_pointer(&left->draft));
  if (left->path) {
    g_autoptr(GFile) file = g_file_new_for_path(left->path);
    sw_chooser_start_beside(GTK_WINDOW(window), file);
  }
}

/* Files */

typedef struct {
  SwWindow *window;
  GFile *file;
  char *stamp;
  gboolean solve;
  const SwProject *replaces; /* for a reload, what the window held when it began; else NULL */
} Load;

static void load_free(Load *load) {
  g_object_unref(load->window);
  g_object_unref(load->file);
  g_free(load->stamp);
  g_clear_pointer(&load->replaces, sw_project_unref);
  g_free(load);
}

G_DEFINE_AUTOPTR_CLEANUP_FUNC(Load, load_free)

static void show_loaded(const Load *load, const SwProject *project, gboolean imported) {
  const char *path = g_file_peek_path(load->file);
  g_autofree char *name = g_file_get_basename(load->file);
  g_autofree char *stem = sw_path_dup_stem(name);
  Contents contents = {project, stem, .unsaved = imported, .solve = load->solve};
  /* A pipe, say, can be read but not saved to. */
  gboolean is_regular = path && g_file_test(path, G_FILE_TEST_IS_REGULAR);
  if (is_regular && !imported) {
    contents.path = path;
    contents.stamp = load->stamp;
  }
  SwWindow *window = load->replaces ? load->window : vacant_window(load->window);
  show_contents(window, &contents);
  if (is_regular) {
    sw_recent_add(path);
    sw_chooser_start_beside(GTK_WINDOW(window), load->file);
  }
}

static gboolean is_edited_since(const Load *load) {
  sw_window_commit_typing(GTK_WINDOW(load->window));
  return !sw_project_equal(load->replaces, sw_document_get_project(load->window->document));
}

static void loaded_cb(GObject *source, GAsyncResult *result, gpointer data) {
  g_autoptr(Load) load = data;
  SwWindow *self = load->window;
  gboolean imported = FALSE;
  g_autoptr(GError) error = NULL;
  g_autoptr(SwProject) project = sw_import_open_finish(result, &imported, &error);
  if (g_cancellable_is_cancelled(self->lifetime))
    return;
  self->n_loading--;
  if (project && load->replaces && is_edited_since(load)) {
    g_action_group_activate_action(G_ACTION_GROUP(self), "reload", NULL);
  } else if (project) {
    show_loaded(load, project, imported);
  } else if (!g_error_matches(error, G_IO_ERROR, G_IO_ERROR_CANCELLED)) {
    if (!load->stamp && g_file_peek_path(load->file))
      sw_recent_remove(g_file_peek_path(load->file));
    sw_session_fail(self->session, _("The File Could Not Be Opened"), error);
  }
  sw_window_update_status(self);
}

static void load_file(SwWindow *self, GFile *file, gboolean solve, gboolean in_place) {
  Load *load = g_new(Load, 1);
  *load = (Load){g_object_ref(self), g_object_ref(file),
                 sw_storage_read_stamp(g_file_peek_path(file)), solve};
  if (in_place)
    load->replaces = sw_project_ref(sw_document_get_project(self->document));
  self->n_loading++;
  sw_window_update_status(self);
  sw_import_open_async(GTK_WINDOW(self), file, self->lifetime, loaded_cb, load);
}

void sw_window_open_file(SwWindow *self, GFile *file, gboolean solve) {
  SwWindow *owner =
      sw_window_find(gtk_window_get_application(GTK_WINDOW(self)), g_file_peek_path(file));
  if (!owner) {
    load_file(self, file, solve, FALSE);
    return;
  }
  gtk_window_present(GTK_WINDOW(owner));
  sw_session_tell(owner->session, _("This file is already open in this window"), FALSE);
  if (solve)
    g_action_group_activate_action(G_ACTION_GROUP(owner), "solve", NULL);
}

static void reload(SwWindow *self) {
  g_autoptr(GFile) file = g_file_new_for_path(sw_storage_get_path(self->storage));
  load_file(self, file, FALSE, TRUE);
}

static gboolean drop_cb(SwWindow *self, const GValue *value) {
  for (const GSList *item = g_value_get_boxed(value); item; item = item->next)
    sw_window_open_file(self, item->data, FALSE);
  return TRUE;
}

/* Actions */

static void new_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  g_autoptr(SwPlan) plan = sw_plan_new();
  sw_plan_edit_grid(plan)->slots = SW_C_BAND_SLOTS;
  sw_plan_set_mode_preset(plan, SW_PRESET_BY_KM);
  g_autoptr(SwProject) project = sw_project_new(plan);
  show_contents(vacant_window(data), &(Contents){project});
}

static void file_chosen_cb(GFile *file, gpointer data) {
  sw_window_open_file(data, file, FALSE);
}

static void open_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  /* Formats are told by their contents, so no ending is ruled out. */
  const SwChooserFilter filters[] = {
      {_("All Files"), NULL}, {_("Slotwise Plans"), "slotwise"}, {NULL}};
  sw_chooser_open(data, _("Open Plan or Network"), filters, file_chosen_cb, data, NULL);
}

static void open_path_cb(GSimpleAction *action, GVariant *path, gpointer data) {
  g_autoptr(GFile) file = g_file_new_for_path(g_variant_get_bytestring(path));
  sw_window_open_file(data, file, FALSE);
}

static void open_example_cb(GSimpleAction *action, GVariant *name, gpointer data) {
  const SwExample *example = sw_examples_find(g_variant_get_string(name, NULL));
  if (example)
    sw_window_open_example(data, example, TRUE);
}

static void reload_cb(GSimpleAction *action, GVariant *parameter, gpointer data) {
  SwWindow *self = data;
  sw_window_commit_typing(data);
  if (!has_edits(self)) {
    reload(self);
    return;
  }
  const SwAnswer answers[] = {{"cancel", _("_Cancel")},
                              {"reload", _("_Discard and Reload"), ADW_RESPONSE_DESTRUCTIVE},
                              {NULL}};
  GtkWidget *dialog =
      sw_dialog_ask(data, _("Discard Your Changes?"),
                    _("Reloading the file loses the changes made in this window. To keep both "
                      "versions, use Save As first."),
                    answers);
  sw_connect_swapped(dialog, "response::reload", reload, self);
}

/* The Open button's menu */

static void append_item(GMenu *menu, const char *text, const char *action, GVariant *target) {
  g_autoptr(GString) label = g_string_new(text);
  g_string_replace(label, "_", "__", 0);
  g_autoptr(GMenuItem) item = g_menu_item_new(label->str, NULL);
  g_menu_item_set_action_and_target_value(item, action, target);
  g_menu_append_item(menu, item);
}

/* A menu is as wide as its longest item, so a long text loses its middle. */
static char *dup_shortened(const char *text) {
  glong length = g_utf8_strlen(text, -1);
  if (length <= 2 * MENU_END_CHARS + 1)
    return g_strdup(text);
  g_autofree char *start = g_utf8_substring(text, 0, MENU_END_CHARS);
  return g_strconcat(start, "…", g_utf8_offset_to_pointer(text, length - MENU_END_CHARS), NULL);
}

/* The file's name, and its folder if another of `paths` has that name too. */
static char *dup_recent_label(const char *path, char *const *paths) {
  g_autofree char *name = g_filename_display_basename(path);
  guint n_namesakes = 0;
  for (; *paths; paths++) {
    g_autofree char *other = g_filename_display_basename(*paths);
    n_namesakes += g_str_equal(name, other);
  }
  g_autofree char *folder = sw_path_dup_folder(path);
  g_autofree char *whole = g_build_filename(folder, name, NULL);
  g_autofree char *brief = dup_shortened(n_namesakes > 1 ? whole : name);
  return sw_dup_in_order(brief);
}

static void fill_recent_menu(SwWindow *self) {
  g_auto(GStrv) paths = sw_recent_dup_paths();
  g_menu_remove_all(self->recent_menu);
  for (char **path = paths; *path; path++) {
    g_autofree char *label = dup_recent_label(*path, paths);
    append_item(self->recent_menu, label, "win.open-path", g_variant_new_bytestring(*path));
  }
  if (*paths)
    g_menu_append(self->recent_menu, _("_Clear the List"), "app.clear-recent");
}

void sw_window_init_opening(SwWindow *self) {
  static const GActionEntry entries[] = {
      {"new", new_cb},
      {"open", open_cb},
      {"open-path", open_path_cb, "ay"},
      {"open-example", open_example_cb, "s"},
      {"reload", reload_cb},
  };
  g_action_map_add_action_entries(G_ACTION_MAP(self), entries, G_N_ELEMENTS(entries), self);

  for (guint i = 0; i < sw_examples_count(); i++) {
    const SwExample *example = sw_examples_get(i);
    append_item(self->examples_menu, _(example->title), "win.open-example",
                g_variant_new_string(example->name));
  }
  sw_connect_swapped(sw_preferences_get(), "changed::recent-files", fill_recent_menu, self);
  fill_recent_menu(self);

  GtkDropTarget *target = gtk_drop_target_new(GDK_TYPE_FILE_LIST, GDK_ACTION_COPY);
  sw_connect_swapped(target, "drop", drop_cb, self);
  gtk_widget_add_controller(GTK_WIDGET(self->toasts), GTK_EVENT_CONTROLLER(target));
}
