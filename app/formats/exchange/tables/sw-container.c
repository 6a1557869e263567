/* Unpacks the members of a workbook's file, within the limit on size. */
#include "app/formats/exchange/tables/sw-container.h"

#include "app/formats/sw-text.h"

#include <glib/gi18n.h>
#include <gsf/gsf.h>

struct SwContainer {
  SwIntake *intake;
  GsfInfile *root;
  guint64 reserved;
};

static void ignore_message(const char *domain, GLogLevelFlags level, const char *message,
                           gpointer unused) {
}

/* libgsf logs what it finds wrong with a file, and we report that in our own words. */
static void prepare_libgsf(void) {
  static gsize ready;
  if (!g_once_init_enter(&ready))
    return;
  static const char *const domains[] = {"libgsf", "libgsf:msole", "libgsf:zip"};
  for (guint i = 0; i < G_N_ELEMENTS(domains); i++)
    g_log_set_handler(domains[i], G_LOG_LEVEL_WARNING | G_LOG_LEVEL_CRITICAL | G_LOG_FLAG_FATAL,
                      ignore_message, NULL);
  g_once_init_leave(&ready, 1);
}

void sw_container_fail(SwIntake *intake) {
  intake->place.number = 0;
  sw_intake_fail(intake, _("The workbook is damaged. Save it again from the spreadsheet."));
}

/* libgsf logs a critical for a zip member whose date is impossible, and prints a complaint about
 * one that is not where the directory says. We have no use for the dates, so the directory of a
 * copy gets valid ones. NULL for the other fault. */
static GsfInput *open_zip(const guint8 *data, gsize size) {
  static const guint8 first_of_1980[] = {0, 0, 0x21, 0};
  enum {
    END_SIZE = 22,
    END_DIRECTORY_AT = 16,
    ENTRY_SIZE = 46,
    ENTRY_DATE_AT = 12,
    ENTRY_MEMBER_AT = 42,
  };
  g_autofree guint8 *copy = g_memdup2(data, size);
  gsize end = size - MIN(size, END_SIZE);
  while (end > 0 && memcmp(copy + end, "PK\5\6", 4) != 0)
    end--;
  for (gsize at = end ? GSF_LE_GET_GUINT32(copy + end + END_DIRECTORY_AT) : 0;
       at + ENTRY_SIZE <= size; at++) {
    if (memcmp(copy + at, "PK\1\2", 4) != 0)
      continue;
    gsize member = GSF_LE_GET_GUINT32(copy + at + ENTRY_MEMBER_AT);
    gboolean in_zip64 = member == G_MAXUINT32;
    if (!in_zip64 && (member > size - 4 || memcmp(copy + member, "PK\3\4", 4) != 0))
      return NULL;
    memcpy(copy + at + ENTRY_DATE_AT, first_of_1980, sizeof first_of_1980);
  }
  return gsf_input_memory_new(g_steal_pointer(&copy), (gsf_off_t)size, TRUE);
}

SwContainer *sw_container_open(SwIntake *intake, GBytes *bytes) {
  prepare_libgsf();
  gsize size;
  const guint8 *data = g_bytes_get_data(bytes, &size);
  gboolean is_zip = *data == 'P';
  GsfInput *input =
      is_zip ? open_zip(data, size) : gsf_input_memory_new(data, (gsf_off_t)size, FALSE);
  GsfInfile *root = !input   ? NULL
                    : is_zip ? gsf_infile_zip_new(input, NULL)
                             : gsf_infile_msole_new(input, NULL);
  g_clear_object(&input);
  if (!root) {
    sw_container_fail(intake);
    return NULL;
  }
  SwContainer *container = g_new(SwContainer, 1);
  *container = (SwContainer){intake, root};
  return container;
}

void sw_container_free(SwContainer *container) {
  g_object_unref(container->root);
  g_free(container);
}

/* Asks the class itself, as gsf_infile_child_by_name() would print a warning for a damaged one. */
static GsfInput *open_member(SwContainer *container, const char *path) {
  g_auto(GStrv) names = g_strsplit(path, "/", SW_MAX_NESTING);
  GsfInput *member = *names ? g_object_ref(GSF_INPUT(container->root)) : NULL;
  for (char **name = names; *name && member; name++) {
    GsfInfile *folder = GSF_INFILE(member);
    GsfInfileClass *class = G_TYPE_INSTANCE_GET_CLASS(folder, GSF_INFILE_TYPE, GsfInfileClass);
    g_autoptr(GError) error = NULL;
    member = class->child_by_name(folder, *name, &error);
    g_object_unref(folder);
  }
  return member;
}

gboolean sw_container_reserve(SwContainer *container, const char *path) {
  GsfInput *member = open_member(container, path);
  if (!member)
    return FALSE;
  container->reserved += MIN((guint64)gsf_input_size(member), SW_MAX_FILE_BYTES + 1);
  g_object_unref(member);
  if (container->reserved > SW_MAX_FILE_BYTES)
    sw_intake_refuse_unpacked(container->intake);
  return TRUE;
}

GBytes *sw_container_read(SwContainer *container, const char *path) {
  GsfInput *member = sw_intake_ok(container->intake) ? open_member(container, path) : NULL;
  gsize size = member ? (gsize)gsf_input_size(member) : 0;
  g_autofree guint8 *data = g_malloc0(size + 1);
  gboolean read = member && (size == 0 || gsf_input_read(member, size, data));
  g_clear_object(&member);
  if (read)
    return g_bytes_new_take(g_steal_pointer(&data), size);
  sw_container_fail(container->intake);
  return NULL;
}
