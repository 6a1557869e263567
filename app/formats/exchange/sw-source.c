/* The table of formats, and telling them apart. */
#include "app/formats/exchange/sw-source.h"

#include "app/formats/exchange/intake/sw-xml.h"
#include "app/formats/exchange/readers/sw-foreign-json.h"
#include "app/formats/exchange/tables/sw-sheet-readers.h"
#include "app/formats/sw-json-scan.h"
#include "app/formats/sw-plan-file.h"
#include "app/formats/sw-report-file.h"
#include "app/formats/sw-text.h"

#include <glib/gi18n.h>

/* The first to claim a text reads it, and what none claims is a table. */
static const SwReader *const readers[] = {
    &sw_gnpy_services_reader, &sw_gnpy_network_reader,  &sw_node_link_reader,
    &sw_plan_reader,          &sw_graphml_reader,       &sw_sndlib_xml_reader,
    &sw_net2plan_reader,      &sw_sndlib_native_reader, &sw_gml_reader,
};

typedef struct {
  const char *name, *title, *magic;
  void (*read)(SwSheetWriter *writer, GBytes *bytes);
} SheetFormat;

static const SheetFormat workbooks[] = {
    {"xlsx", N_("Excel workbook"), "PK\x03\x04", sw_xlsx_read},
    {"xls", N_("Excel 97–2003 workbook"), "\xd0\xcf\x11\xe0", sw_xls_read},
};
static const SheetFormat delimited = {"table", N_("Table"), NULL, sw_delimited_read};

static gboolean starts_with(GBytes *bytes, const char *magic) {
  gsize size;
  const char *data = g_bytes_get_data(bytes, &size);
  return size >= strlen(magic) && memcmp(data, magic, strlen(magic)) == 0;
}

static void read_sheets(SwSource *source, SwIntake *faults, const SheetFormat *format,
                        GBytes *bytes) {
  source->format = format->name;
  source->title = _(format->title);
  source->sheets = sw_sheets_new();
  format->read(&(SwSheetWriter){faults, source->sheets}, bytes);
}

/* XML names its own code page, which beats a guess. NULL if it names none that works. */
static GBytes *decode_as_declared(GBytes *bytes, const char *guess, const char *name) {
  g_autofree char *head = g_strndup(guess, 200);
  g_autoptr(GRegex) declaration =
      g_regex_new("^<\\?xml[^>]*encoding=[\"']([\\w-]+)[\"']", G_REGEX_RAW, 0, NULL);
  g_autoptr(GMatchInfo) match = NULL;
  if (!g_regex_match(declaration, head, 0, &match))
    return NULL;
  g_autofree char *encoding = g_match_info_fetch(match, 1);
  /* Windows writes its own superset under this name. */
  gboolean latin = g_ascii_strcasecmp(encoding, "ISO-8859-1") == 0;
  gsize size;
  const char *data = g_bytes_get_data(bytes, &size);
  char *text =
      g_convert(data, (gssize)size, "UTF-8", latin ? "WINDOWS-1252" : encoding, NULL, &size, NULL);
  g_autoptr(GBytes) converted = text ? g_bytes_new_take(text, size) : NULL;
  return converted && *text == '<' ? sw_text_decode(converted, name, NULL, NULL) : NULL;
}

static void decode(SwSource *source, SwIntake *faults, GBytes *bytes) {
  source->text = sw_text_decode(bytes, source->name, &source->code_page, &faults->error);
  GBytes *declared =
      source->text && source->code_page
          ? decode_as_declared(bytes, g_bytes_get_data(source->text, NULL), source->name)
          : NULL;
  if (!declared)
    return;
  g_bytes_unref(source->text);
  source->text = declared;
  source->code_page = NULL;
}

static const SwReader *find_reader(const char *text) {
  if (sw_json_mentions(text, "format") &&
      (strstr(text, "\"" SW_PLAN_FORMAT "\"") || strstr(text, "\"" SW_REPORT_FORMAT "\"")))
    return &sw_plan_reader;
  for (guint i = 0; i < G_N_ELEMENTS(readers); i++)
    if (readers[i]->detect(text))
      return readers[i];
  return NULL;
}

/* Well-formed, so that nothing else is wrong with it, and with none of a plan's members. */
static gboolean is_foreign_json(const char *text) {
  static const char *const members[] = {"format", "version", "nodes", "links", "demands"};
  for (guint i = 0; i < G_N_ELEMENTS(members); i++)
    if (sw_json_mentions(text, members[i]))
      return FALSE;
  return sw_json_scan(text, "", NULL, NULL);
}

static void identify_text(SwSource *source, SwIntake *faults) {
  const char *text = g_bytes_get_data(source->text, NULL);
  g_autofree char *root = sw_xml_root(text);
  source->reader = find_reader(text);
  if (source->reader == &sw_plan_reader && is_foreign_json(text)) {
    sw_intake_fail(faults,
                   _("This JSON is not a network that Slotwise reads. It reads its own plans, "
                     "NetworkX’s node-link files, and GNPy’s networks and services."));
  } else if (source->reader) {
    source->format = source->reader->name;
    source->title = _(source->reader->title);
  } else if (root) {
    sw_intake_fail(faults,
                   _("XML that starts with <%s> is not a network that Slotwise reads. It reads "
                     "GraphML, SNDlib and Net2Plan files."),
                   sw_intake_excerpt(faults, root));
  } else if (!text[strspn(text, " \t\r\n")]) {
    sw_intake_fail(faults, _("The file is empty."));
  } else {
    read_sheets(source, faults, &delimited, source->text);
    g_clear_pointer(&source->text, g_bytes_unref);
  }
}

/* Takes the bytes, so that a large file is not held twice for long. */
static SwSource *identify(const char *name, GBytes *bytes, GCancellable *cancellable,
                          GError **error) {
  g_autoptr(SwSource) source = g_atomic_rc_box_new0(SwSource);
  g_autoptr(SwIntake) faults = sw_intake_new(name, NULL, cancellable);
  source->name = g_strdup(name);
  for (guint i = 0; i < G_N_ELEMENTS(workbooks); i++)
    if (starts_with(bytes, workbooks[i].magic))
      read_sheets(source, faults, &workbooks[i], bytes);
  if (starts_with(bytes, "\x1f\x8b"))
    sw_intake_fail(faults, _("The file is compressed. Unpack it first."));
  else if (!source->sheets)
    decode(source, faults, bytes);
  g_bytes_unref(bytes);
  if (source->text)
    identify_text(source, faults);
  if (sw_intake_ok(faults))
    return g_steal_pointer(&source);
  g_propagate_error(error, g_steal_pointer(&faults->error));
  return NULL;
}

SwSource *sw_source_new(const char *name, GBytes *bytes, GCancellable *cancellable,
                        GError **error) {
  return identify(name, g_bytes_ref(bytes), cancellable, error);
}

SwSource *sw_source_load(GFile *file, GCancellable *cancellable, GError **error) {
  const char *path = g_file_peek_path(file);
  if (!path) {
    g_autofree char *uri = g_file_get_parse_name(file);
    g_set_error(error, SW_ERROR, SW_ERROR_INVALID,
                _("%s: Only local files can be read. Copy it to this computer."), uri);
    return NULL;
  }
  GBytes *bytes = sw_text_read_file(path, error);
  g_autofree char *name = g_filename_display_basename(path);
  return bytes ? identify(name, bytes, cancellable, error) : NULL;
}

SwSource *sw_source_ref(SwSource *source) {
  return g_atomic_rc_box_acquire(source);
}

static void clear_source(gpointer data) {
  SwSource *source = data;
  g_free(source->name);
  g_clear_pointer(&source->text, g_bytes_unref);
  g_clear_pointer(&source->sheets, g_ptr_array_unref);
}

void sw_source_unref(SwSource *source) {
  g_atomic_rc_box_release_full(source, clear_source);
}
