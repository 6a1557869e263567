/* A file's records, and the first fault among them. */
#include "app/formats/exchange/intake/sw-intake.h"

#include "app/formats/sw-text.h"
#include "app/model/sw-suggest.h"

#include <glib/gi18n.h>
#include <math.h>

static void clear_link(gpointer data) {
  SwIntakeLink *link = data;
  g_clear_pointer(&link->reserved, g_array_unref);
  g_clear_pointer(&link->risks, g_ptr_array_unref);
}

static void clear_demand(gpointer data) {
  SwIntakeTerms *terms = ((SwIntakeDemand *)data)->terms;
  if (!terms)
    return;
  g_clear_pointer(&terms->paths, g_ptr_array_unref);
  g_strfreev(terms->pin.links);
  g_strfreev(terms->backup_pin.links);
  g_free(terms);
}

SwIntake *sw_intake_new(const char *file, SwAccount *account, GCancellable *cancellable) {
  SwIntake *intake = g_new0(SwIntake, 1);
  intake->nodes = g_array_new(FALSE, FALSE, sizeof(SwIntakeNode));
  intake->links = g_array_new(FALSE, FALSE, sizeof(SwIntakeLink));
  intake->demands = g_array_new(FALSE, FALSE, sizeof(SwIntakeDemand));
  g_array_set_clear_func(intake->links, clear_link);
  g_array_set_clear_func(intake->demands, clear_demand);
  intake->most_demands = SW_MAX_DEMANDS;
  intake->account = account;
  intake->cancellable = cancellable;
  intake->strings = g_string_chunk_new(4096);
  intake->place.file = g_string_chunk_insert(intake->strings, file);
  return intake;
}

void sw_intake_free(SwIntake *intake) {
  g_array_unref(intake->nodes);
  g_array_unref(intake->links);
  g_array_unref(intake->demands);
  g_clear_pointer(&intake->frame, sw_plan_unref);
  g_string_chunk_free(intake->strings);
  g_clear_error(&intake->error);
  g_free(intake);
}

gboolean sw_intake_ok(SwIntake *intake) {
  return !intake->error &&
         !g_cancellable_set_error_if_cancelled(intake->cancellable, &intake->error);
}

void sw_intake_take_error(SwIntake *intake, GError *error) {
  if (intake->error)
    g_error_free(error);
  else
    intake->error = error;
}

static char *describe(const SwFilePlace *place) {
  if (place->number == 0)
    return g_strdup(place->file);
  if (place->unit == SW_AT_ROW)
    return g_strdup_printf(_("%s, row %u"), place->file, place->number);
  if (place->unit == SW_AT_ENTRY)
    return g_strdup_printf(_("%s, entry %u"), place->file, place->number);
  return g_strdup_printf(_("%s, line %u"), place->file, place->number);
}

G_GNUC_PRINTF(3, 0)
static void record(SwIntake *intake, SwError code, const char *format, va_list arguments) {
  if (intake->error)
    return;
  g_autofree char *place = describe(&intake->place);
  g_autofree char *text = g_strdup_vprintf(format, arguments);
  intake->error = g_error_new(SW_ERROR, code, "%s: %s", place, text);
}

void sw_intake_fail(SwIntake *intake, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  record(intake, SW_ERROR_INVALID, format, arguments);
  va_end(arguments);
}

void sw_intake_ask(SwIntake *intake, const char *flag, const char *format, ...) {
  if (!intake->error)
    intake->account->mending_flag = flag;
  va_list arguments;
  va_start(arguments, format);
  record(intake, SW_ERROR_INVALID, format, arguments);
  va_end(arguments);
}

void sw_intake_refuse(SwIntake *intake, const char *format, ...) {
  va_list arguments;
  va_start(arguments, format);
  record(intake, SW_ERROR_LIMIT, format, arguments);
  va_end(arguments);
}

void sw_intake_refuse_count(SwIntake *intake, SwKind kind) {
  if (kind == SW_KIND_NODE)
    sw_intake_refuse(intake, _("A plan holds at most %d nodes. Split the network."), SW_MAX_NODES);
  else if (kind == SW_KIND_LINK)
    sw_intake_refuse(intake, _("A plan holds at most %d links. Split the network."), SW_MAX_LINKS);
  else
    sw_intake_refuse(intake, _("A plan holds at most %d demands. Merge some, or split the file."),
                     SW_MAX_DEMANDS);
}

void sw_intake_refuse_nesting(SwIntake *intake) {
  sw_intake_refuse(intake, _("The file is nested more than %d levels deep."), SW_MAX_NESTING);
}

void sw_intake_refuse_unpacked(SwIntake *intake) {
  sw_intake_refuse(intake,
                   _("Unpacked, the file is larger than %u MB, the most that Slotwise reads. Take "
                     "out what is not needed."),
                   (guint)(SW_MAX_FILE_BYTES >> 20));
}

const char *sw_intake_keep(SwIntake *intake, const char *text) {
  return text && *text ? g_string_chunk_insert(intake->strings, text) : NULL;
}

const char *sw_intake_excerpt(SwIntake *intake, const char *text) {
  g_autofree char *excerpt = sw_excerpt(text ? text : "");
  return g_string_chunk_insert(intake->strings, excerpt);
}

static gpointer append(SwIntake *intake, GArray *records, gconstpointer item, SwKind kind) {
  const guint most[] = {SW_MAX_NODES, SW_MAX_LINK_RECORDS, intake->most_demands};
  g_array_append_vals(records, item, 1);
  if (records->len > most[kind])
    sw_intake_refuse_count(intake, kind);
  return records->data + (gsize)(records->len - 1) * g_array_get_element_size(records);
}

SwIntakeNode *sw_intake_add_node(SwIntake *intake, const char *key) {
  SwIntakeNode node = {intake->place, sw_intake_keep(intake, key), NULL, NAN, NAN, NAN, NAN};
  return append(intake, intake->nodes, &node, SW_KIND_NODE);
}

SwIntakeLink *sw_intake_add_link(SwIntake *intake, const char *from, const char *to,
                                 SwSense sense) {
  SwIntakeLink link = {.place = intake->place, .sense = sense, .length.amount.value = NAN};
  link.from = sw_intake_keep(intake, from);
  link.to = sw_intake_keep(intake, to);
  return append(intake, intake->links, &link, SW_KIND_LINK);
}

SwIntakeDemand *sw_intake_add_demand(SwIntake *intake, const char *from, const char *to,
                                     SwSense sense) {
  SwIntakeDemand demand = {.place = intake->place, .sense = sense, .size.amount.value = NAN};
  demand.from = sw_intake_keep(intake, from);
  demand.to = sw_intake_keep(intake, to);
  return append(intake, intake->demands, &demand, SW_KIND_DEMAND);
}

/* Moves what goes to the end, where cutting it off frees it. */
void sw_intake_remove(GArray *records, const gboolean *marked) {
  guint size = g_array_get_element_size(records), kept = 0;
  g_autofree char *spare = g_malloc(size);
  for (guint i = 0; i < records->len; i++) {
    if (marked[i])
      continue;
    char *to = records->data + (gsize)size * kept++, *from = records->data + (gsize)size * i;
    memcpy(spare, to, size);
    memmove(to, from, size);
    memcpy(from, spare, size);
  }
  g_array_set_size(records, kept);
}

SwIntakeTerms *sw_intake_terms(SwIntakeDemand *demand) {
  if (!demand->terms) {
    demand->terms = g_new0(SwIntakeTerms, 1);
    demand->terms->pin = demand->terms->backup_pin = (SwPin){NULL, SW_NONE, SW_NONE};
  }
  return demand->terms;
}

void sw_intake_add_risk(SwIntakeLink *link, const char *risk) {
  if (!link->risks)
    link->risks = g_ptr_array_new();
  g_ptr_array_add(link->risks, (gpointer)risk);
}

void sw_intake_absorb_link(SwIntakeLink *link, const SwIntakeLink *other) {
  link->down = link->down || other->down;
  for (guint i = 0; other->risks && i < other->risks->len; i++)
    sw_intake_add_risk(link, other->risks->pdata[i]);
  if (other->reserved && !link->reserved)
    link->reserved = g_array_copy(other->reserved);
  else if (other->reserved)
    g_array_append_vals(link->reserved, other->reserved->data, other->reserved->len);
}
