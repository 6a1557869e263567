/* The account of an import, and its wording. */
#include "app/formats/exchange/intake/sw-account.h"

#include <glib/gi18n.h>

static void clear_note(gpointer note) {
  g_free(((SwNote *)note)->text);
}

SwAccount *sw_account_new(void) {
  SwAccount *account = g_new0(SwAccount, 1);
  account->notes = g_array_new(FALSE, FALSE, sizeof(SwNote));
  g_array_set_clear_func(account->notes, clear_note);
  return account;
}

void sw_account_free(SwAccount *account) {
  g_array_unref(account->notes);
  g_strfreev(account->layers);
  g_free(account);
}

void sw_account_note(SwAccount *account, SwNoteKind kind, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  g_autofree char *text = g_strdup_vprintf(format, arguments);
  va_end(arguments);

  guint at = 0;
  for (guint i = 0; i < account->notes->len; i++) {
    const SwNote *note = &g_array_index(account->notes, SwNote, i);
    if (g_str_equal(note->text, text))
      return;
    at += note->kind <= kind;
  }
  SwNote note = {kind, g_steal_pointer(&text)};
  g_array_insert_val(account->notes, at, note);
}

static char *join_counts(const SwAccount *account, gboolean with_zeros) {
  g_autoptr(GPtrArray) parts = g_ptr_array_new_null_terminated(3, g_free, TRUE);
  guint nodes = account->nodes, links = account->links, demands = account->demands;
  if (nodes || with_zeros)
    g_ptr_array_add(parts, g_strdup_printf(ngettext("%u node", "%u nodes", nodes), nodes));
  if (links || with_zeros)
    g_ptr_array_add(parts, g_strdup_printf(ngettext("%u link", "%u links", links), links));
  if (demands || with_zeros)
    g_ptr_array_add(parts, g_strdup_printf(ngettext("%u demand", "%u demands", demands), demands));
  return g_strjoinv(", ", (char **)parts->pdata);
}

char *sw_account_counts(const SwAccount *account) {
  return join_counts(account, TRUE);
}

char *sw_account_additions(const SwAccount *account) {
  return join_counts(account, !account->nodes && !account->links && !account->demands);
}

char *sw_account_to_text(const SwAccount *account) {
  g_autofree char *counts = sw_account_counts(account);
  GString *text = g_string_new(NULL);
  g_string_printf(text, "%s: %s\n", account->format, counts);
  for (guint i = 0; i < account->notes->len; i++)
    g_string_append_printf(text, "  %s\n", g_array_index(account->notes, SwNote, i).text);
  if (account->traffic_unit > 0)
    g_string_append_printf(text, "  %s\n",
                           _("Change the traffic with --traffic-unit or --traffic-scale."));
  if (account->notes->len > 0 &&
      g_array_index(account->notes, SwNote, account->notes->len - 1).kind == SW_NOTE_NEEDED)
    g_string_append_printf(text, "  %s\n", _("Add files with --links or --demands."));
  if (account->layers)
    g_string_append_printf(text, "  %s\n", _("Choose another layer with --layer."));
  return g_string_free(text, FALSE);
}
