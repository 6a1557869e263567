/* What the window tells its user: the title, the warning bars, toasts and error dialogs. */
#include "app/draw/sw-phrases.h"
#include "ui/common/sw-dialogs.h"
#include "ui/common/sw-widgets.h"
#include "ui/shell/sw-paths.h"
#include "ui/shell/sw-window-private.h"

#include <glib/gi18n.h>

#define TOAST_WIDTH_CHARS 90
#define TOAST_CHARS_PER_SECOND 12

char *sw_window_dup_plan_title(SwWindow *self) {
  const char *path = sw_storage_get_path(self->storage);
  const char *name =
      sw_plan_name(sw_project_plan(sw_document_get_project(self->document), SW_BASE));
  if (*name)
    return g_strdelimit(g_strdup(name), "\r\n", ' ');
  return path ? g_filename_display_basename(path)
              : g_strdup(sw_session_get_file_stem(self->session));
}

static char *dup_subtitle(SwWindow *self) {
  const char *path = sw_storage_get_path(self->storage);
  if (!path)
    return g_strdup(sw_document_is_modified(self->document) ? _("Not saved yet") : "");
  g_autofree char *folder = sw_path_dup_folder(path);
  g_autofree char *name = g_filename_display_basename(path);
  g_autofree char *whole = g_build_filename(folder, name, NULL);
  return sw_dup_in_order(whole);
}

static void update_title(SwWindow *self) {
  g_autofree char *name = sw_window_dup_plan_title(self);
  g_autofree char *subtitle = dup_subtitle(self);
  g_autofree char *title =
      g_strconcat(sw_document_is_modified(self->document) ? "• " : "", name, NULL);
  g_autofree char *full = g_strconcat(title, " – Slotwise", NULL);
  adw_window_title_set_title(self->title, title);
  adw_window_title_set_subtitle(self->title, subtitle);
  const char *shown = self->has_plan ? full : "Slotwise";
  if (g_strcmp0(shown, gtk_window_get_title(GTK_WINDOW(self))) != 0)
    gtk_window_set_title(GTK_WINDOW(self), shown);
}

void sw_window_update_status(SwWindow *self) {
  /* A shortcut, such as the one for importing, can fill the plan behind the start page. */
  self->has_plan |= sw_document_is_modified(self->document);
  gboolean busy = self->n_loading > 0 || sw_storage_is_saving(self->storage);
  gtk_spinner_set_spinning(self->spinner, busy);
  gtk_stack_set_visible_child_name(self->screens, self->has_plan ? "plan"
                                                  : busy         ? "loading"
                                                                 : "start");
  update_title(self);
}

static void storage_changed_cb(SwWindow *self) {
  SwDiskState state = sw_storage_get_state(self->storage);
  gtk_label_set_text(self->disk_label,
                     state == SW_DISK_GONE
                         ? _("The file has been moved or deleted. Save the plan to keep it.")
                         : _("The file has been changed by another program or window."));
  gtk_widget_set_visible(self->reload_button, state == SW_DISK_CHANGED);
  gtk_widget_set_visible(GTK_WIDGET(self->disk_bar), state != SW_DISK_SAME);
  sw_window_update_status(self);
}

static void autosave_changed_cb(SwWindow *self) {
  const char *failure = sw_autosave_get_failure(self->autosave);
  if (failure) {
    g_autofree char *text = g_strdup_printf(
        _("No draft can be written, so a crash would lose your changes. Save them soon. %s"),
        failure);
    gtk_label_set_text(self->draft_label, text);
  }
  gtk_widget_set_visible(GTK_WIDGET(self->draft_bar), failure != NULL);
}

static void dismiss_toast(SwWindow *self) {
  AdwToast *toast = self->toast;
  g_clear_weak_pointer(&self->toast);
  if (toast)
    adw_toast_dismiss(toast);
}

static void toast_dismissed_cb(SwWindow *self, AdwToast *toast) {
  if (toast == self->toast)
    g_clear_weak_pointer(&self->toast);
}

static void message_cb(SwWindow *self, const char *text, gboolean offer_undo) {
  dismiss_toast(self);
  /* A toast's own title is markup, and is cut short. */
  GtkWidget *label = sw_paragraph_new(NULL, NULL);
  sw_label_set_in_order(label, text);
  gtk_label_set_max_width_chars(GTK_LABEL(label), TOAST_WIDTH_CHARS);
  AdwToast *toast = adw_toast_new("");
  adw_toast_set_custom_title(toast, label);
  adw_toast_set_timeout(toast, 3 + (guint)g_utf8_strlen(text, -1) / TOAST_CHARS_PER_SECOND);
  if (offer_undo) {
    adw_toast_set_button_label(toast, _("_Undo"));
    adw_toast_set_action_name(toast, "win.undo");
  }
  g_signal_connect_object(toast, "dismissed", G_CALLBACK(toast_dismissed_cb), self,
                          G_CONNECT_SWAPPED);
  g_set_weak_pointer(&self->toast, toast);
  adw_toast_overlay_add_toast(self->toasts, toast);
}

/* After another edit, a toast's Undo would undo the wrong thing. */
static void plan_changed_cb(SwWindow *self) {
  if (self->toast && adw_toast_get_action_name(self->toast))
    dismiss_toast(self);
}

static void failure_cb(SwWindow *self, const char *heading, const char *text) {
  if (!g_cancellable_is_cancelled(self->lifetime))
    sw_dialog_inform(GTK_WINDOW(self), heading, text);
}

void sw_window_init_status(SwWindow *self) {
  sw_connect_swapped(self->document, "changed", sw_window_update_status, self);
  sw_connect_swapped(self->document, "plan-changed", plan_changed_cb, self);
  sw_connect_swapped(self->storage, "changed", storage_changed_cb, self);
  sw_connect_swapped(self->autosave, "changed", autosave_changed_cb, self);
  sw_connect_swapped(self->session, "message", message_cb, self);
  sw_connect_swapped(self->session, "failure", failure_cb, self);
  g_signal_connect(self->disk_bar, "response", G_CALLBACK(gtk_widget_hide), NULL);
  g_signal_connect(self->draft_bar, "response", G_CALLBACK(gtk_widget_hide), NULL);
  sw_window_update_status(self);
}
