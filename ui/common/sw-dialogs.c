/* Message dialogs. */
#include "ui/common/sw-dialogs.h"

#include "app/draw/sw-phrases.h"

#include <glib/gi18n.h>

/* An answer may close the parent, which libadwaita 1.2 still uses when the dialog is freed. */
static void keep_parent(GObject *dialog, const char *response, GObject *parent) {
  g_object_set_data_full(dialog, "sw-parent", g_object_ref(parent), g_object_unref);
}

GtkWidget *sw_dialog_ask(GtkWindow *parent, const char *heading, const char *body,
                         const SwAnswer *answers) {
  g_autofree char *valid_body = g_utf8_make_valid(body, -1);
  g_autofree char *shown_body = sw_dup_in_order(valid_body);
  GtkWidget *widget = adw_message_dialog_new(parent, heading, shown_body);
  AdwMessageDialog *dialog = ADW_MESSAGE_DIALOG(widget);
  const char *default_response = answers->response;
  for (const SwAnswer *answer = answers; answer->response; answer++) {
    adw_message_dialog_add_response(dialog, answer->response, answer->label);
    adw_message_dialog_set_response_appearance(dialog, answer->response, answer->appearance);
    if (answer->appearance == ADW_RESPONSE_SUGGESTED)
      default_response = answer->response;
  }
  adw_message_dialog_set_close_response(dialog, answers->response);
  adw_message_dialog_set_default_response(dialog, default_response);
  if (parent)
    g_signal_connect_object(dialog, "response", G_CALLBACK(keep_parent), parent, 0);
  gtk_window_set_title(GTK_WINDOW(dialog), heading);
  gtk_window_present(GTK_WINDOW(dialog));
  return widget;
}

GtkWidget *sw_dialog_inform(GtkWindow *parent, const char *heading, const char *body) {
  return sw_dialog_ask(parent, heading, body, (const SwAnswer[]){{"close", _("_Close")}, {NULL}});
}
