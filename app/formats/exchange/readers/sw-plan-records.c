/* Reads a plan file as records, for adding its base plan to another. */
#include "app/formats/exchange/readers/sw-readers.h"
#include "app/formats/sw-plan-file.h"

#include <glib/gi18n.h>

static void add_node(SwIntake *intake, const SwNode *node) {
  SwIntakeNode *record = sw_intake_add_node(intake, node->id);
  record->name = sw_intake_keep(intake, node->name);
  if (node->position == SW_POSITION_NONE)
    return;
  *(node->position == SW_POSITION_GEO ? &record->lon : &record->x) = node->x;
  *(node->position == SW_POSITION_GEO ? &record->lat : &record->y) = node->y;
}

static void add_link(SwIntake *intake, const SwLink *link) {
  SwIntakeLink *record = sw_intake_add_link(intake, link->a, link->b, SW_SENSE_TWO_WAY);
  record->id = sw_intake_keep(intake, link->id);
  record->length.amount = (SwQuantity){link->km, SW_DIMENSION_KM};
  record->down = link->down;
  record->reserved = link->reserved ? g_array_copy(link->reserved) : NULL;
  for (char **risk = link->risks; risk && *risk; risk++)
    sw_intake_add_risk(record, sw_intake_keep(intake, *risk));
}

static gpointer copy_path(gconstpointer path, gpointer unused) {
  return g_strdupv((char **)path);
}

static void add_demand(SwIntake *intake, const SwDemand *demand) {
  SwIntakeDemand *record = sw_intake_add_demand(
      intake, demand->from, demand->to, demand->one_way ? SW_SENSE_ONE_WAY : SW_SENSE_TWO_WAY);
  record->id = sw_intake_keep(intake, demand->id);
  record->size.amount = demand->slots > 0 ? (SwQuantity){demand->slots, SW_DIMENSION_SLOTS}
                                          : (SwQuantity){demand->gbps, SW_DIMENSION_GBPS};
  SwIntakeTerms *terms = sw_intake_terms(record);
  *terms = (SwIntakeTerms){demand->priority, demand->revenue,   demand->protection, NULL,
                           demand->pin,      demand->backup_pin};
  terms->paths = demand->paths ? g_ptr_array_copy(demand->paths, copy_path, NULL) : NULL;
  terms->pin.links = g_strdupv(demand->pin.links);
  terms->backup_pin.links = g_strdupv(demand->backup_pin.links);
}

static void read_plan(SwIntake *intake, GBytes *text, const SwImportChoices *choices) {
  GError *error = NULL;
  g_autoptr(SwProject) project = sw_plan_file_read(text, intake->place.file, NULL, &error);
  if (!project) {
    sw_intake_take_error(intake, error);
    return;
  }
  const SwPlan *plan = sw_project_plan(project, SW_BASE);
  intake->degrees = SW_DEGREES_CERTAIN;
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_NODE); i++)
    add_node(intake, sw_plan_node(plan, i));
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_LINK); i++)
    add_link(intake, sw_plan_link(plan, i));
  for (guint i = 0; i < sw_plan_count(plan, SW_KIND_DEMAND); i++)
    add_demand(intake, sw_plan_demand(plan, i));
  sw_account_note(intake->account, SW_NOTE_DROPPED,
                  _("The grid, modes, settings and scenarios of %s were left out."),
                  intake->place.file);
}

/* JSON of no other kind comes here too, as does JSON behind a comment or a fence, and is told
 * what is wrong with it. */
static gboolean detect_plan(const char *text) {
  for (;;) {
    text += strspn(text, " \t\r\n");
    const char *end = strncmp(text, "/*", 2) == 0 ? strstr(text, "*/") : NULL;
    if (end)
      text = end + strlen("*/");
    else if (*text == '#' || strncmp(text, "//", 2) == 0 || strncmp(text, "```", 3) == 0)
      text += strcspn(text, "\r\n");
    else
      break;
  }
  return *text == '{' || (*text == '[' && strchr("[{]", text[1 + strspn(text + 1, " \t\r\n")]));
}

const SwReader sw_plan_reader = {"plan", N_("Slotwise plan"), detect_plan, read_plan};
