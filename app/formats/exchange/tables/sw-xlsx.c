/* Reads the values of an Office Open XML workbook's visible sheets. */
#include "app/formats/exchange/intake/sw-values.h"
#include "app/formats/exchange/intake/sw-xml.h"
#include "app/formats/exchange/tables/sw-container.h"
#include "app/formats/exchange/tables/sw-sheet-readers.h"

#include <glib/gi18n.h>

#define WORKBOOK "xl/workbook.xml"
#define RELATIONS "xl/_rels/workbook.xml.rels"

typedef struct {
  const char *name, *path;
} Part;

typedef struct {
  SwSheetWriter *writer;
  SwIntake *intake;
  SwContainer *container;
  GHashTable *paths; /* by the id of the relation */
  const char *strings_path, *styles_path;
  GArray *parts;
  GPtrArray *strings;
  GString *value;
  guint row, column; /* from 1 */
  char type;         /* 's'hared, 'b'oolean, 'n'umber, 'D'ate or 't'ext */
  gboolean has_formula, counts_from_1904;
  GHashTable *date_formats; /* the ids of the workbook's own */
  GByteArray *date_styles;  /* for each style, whether it shows a date */
} Workbook;

static void relation_cb(SwXml *xml, const char *name, gpointer data) {
  Workbook *book = data;
  const char *id = sw_intake_keep(book->intake, sw_xml_attribute(xml, "Id"));
  const char *type = sw_xml_attribute(xml, "Type"), *target = sw_xml_attribute(xml, "Target");
  if (!id || !type || !target)
    return;
  g_autofree char *absolute = g_canonicalize_filename(target, "/xl");
  const char *path = sw_intake_keep(book->intake, absolute + 1);
  if (g_str_has_suffix(type, "/sharedStrings"))
    book->strings_path = path;
  else if (g_str_has_suffix(type, "/styles"))
    book->styles_path = path;
  else if (g_str_has_suffix(type, "/worksheet"))
    g_hash_table_insert(book->paths, (gpointer)id, (gpointer)path);
}

static void sheet_cb(SwXml *xml, const char *name, gpointer data) {
  Workbook *book = data;
  const char *id = sw_xml_attribute(xml, "id"), *state = sw_xml_attribute(xml, "state");
  if (g_str_equal(name, "workbookPr"))
    book->counts_from_1904 = sw_is_one_of(sw_xml_attribute(xml, "date1904"), " 1 true ");
  if (!g_str_equal(name, "sheet") || !id || (state && !g_str_equal(state, "visible")))
    return;
  Part part = {sw_intake_excerpt(book->intake, sw_xml_attribute(xml, "name")),
               g_hash_table_lookup(book->paths, id)};
  if (part.path && g_hash_table_remove(book->paths, id))
    g_array_append_val(book->parts, part);
}

/* Text comes in runs, and phonetic guides are not part of it. */
static gboolean is_text_run(SwXml *xml, const char *name) {
  return g_str_equal(name, "t") && !sw_xml_in(xml, "rPh");
}

static void string_cb(SwXml *xml, const char *name, char *text, gpointer data) {
  Workbook *book = data;
  if (is_text_run(xml, name)) {
    g_string_append(book->value, text);
  } else if (g_str_equal(name, "si")) {
    g_ptr_array_add(book->strings, (gpointer)sw_intake_keep(book->intake, book->value->str));
    g_string_truncate(book->value, 0);
  }
}

/* Whether a format such as "d-mmm" or `0.0 "km"` has a day or a year outside quotes and brackets.
 */
static gboolean shows_date(const char *code) {
  for (char closer = '\0'; code && *code; code++) {
    if (closer)
      closer = *code == closer ? '\0' : closer;
    else if (*code == '"' || *code == '[')
      closer = *code == '"' ? '"' : ']';
    else if (strchr("\\_*", *code) && code[1])
      code++;
    else if (strchr("0#", *code))
      return FALSE;
    else if (strchr("dDyY", *code) && (code[1] == *code || !g_ascii_isalpha(code[1])))
      return TRUE;
  }
  return FALSE;
}

static void style_cb(SwXml *xml, const char *name, gpointer data) {
  Workbook *book = data;
  const char *text = sw_xml_attribute(xml, "numFmtId");
  guint id = text ? (guint)g_ascii_strtoull(text, NULL, 10) : 0;
  if (sw_xml_in(xml, "numFmts") && shows_date(sw_xml_attribute(xml, "formatCode"))) {
    g_hash_table_add(book->date_formats, GUINT_TO_POINTER(id));
  } else if (sw_xml_in(xml, "cellXfs")) {
    guint8 is_date = (id >= 14 && id <= 17) || id == 22 ||
                     g_hash_table_contains(book->date_formats, GUINT_TO_POINTER(id));
    g_byte_array_append(book->date_styles, &is_date, 1);
  }
}

static gboolean has_date_style(const Workbook *book, SwXml *xml) {
  const char *text = sw_xml_attribute(xml, "s");
  guint64 style = text ? g_ascii_strtoull(text, NULL, 10) : 0;
  return style < book->date_styles->len && book->date_styles->data[style];
}

/* 28 for "AB7". */
static guint column_of(const char *reference) {
  guint column = 0;
  for (int i = 0; i < 4 && g_ascii_isalpha(reference[i]); i++)
    column = column * 26 + (guint)(g_ascii_toupper(reference[i]) - 'A' + 1);
  return MAX(column, 1);
}

static void cell_start_cb(SwXml *xml, const char *name, gpointer data) {
  Workbook *book = data;
  if (g_str_equal(name, "row")) {
    const char *number = sw_xml_attribute(xml, "r");
    book->row = number ? (guint)g_ascii_strtoull(number, NULL, 10) : book->row + 1;
    book->column = 0;
  } else if (g_str_equal(name, "c")) {
    const char *reference = sw_xml_attribute(xml, "r"), *type = sw_xml_attribute(xml, "t");
    book->column = reference ? column_of(reference) : book->column + 1;
    book->type = !type ? 'n' : strlen(type) == 1 ? *type : 't';
    if (book->type == 'n' && has_date_style(book, xml))
      book->type = 'D';
    book->has_formula = FALSE;
    g_string_truncate(book->value, 0);
  }
}

/* A spreadsheet turns a typed 12.5 into the 12th of May. As text, that cannot pass for 45424 km. */
static gboolean put_date(Workbook *book, double days) {
  if (!(days >= 1 && days < 1e6))
    return FALSE;
  g_autoptr(GDate) date = book->counts_from_1904 ? g_date_new_dmy(1, G_DATE_JANUARY, 1904)
                                                 : g_date_new_dmy(30, G_DATE_DECEMBER, 1899);
  g_date_add_days(date, (guint)days);
  g_autofree char *text = g_strdup_printf("%u-%02u-%02u", g_date_get_year(date),
                                          g_date_get_month(date), g_date_get_day(date));
  sw_sheet_put(book->writer, book->column - 1, text, strlen(text));
  return TRUE;
}

static void put_number(Workbook *book, const char *text) {
  if (book->type == 'D' && put_date(book, g_ascii_strtod(text, NULL)))
    return;
  if (text[strspn(text, "0123456789")] == '\0')
    sw_sheet_put(book->writer, book->column - 1, text, strlen(text));
  else
    sw_sheet_put_number(book->writer, book->column - 1, g_ascii_strtod(text, NULL));
}

static void put_cell(Workbook *book) {
  const char *text = book->value->str;
  gboolean is_number = book->type == 'n' || book->type == 'D';
  /* A program that writes formulas may not work them out. Such a cell is not an empty one. */
  if (!*text && is_number && book->has_formula)
    sw_sheet_put(book->writer, book->column - 1, SW_UNSAVED_FORMULA, strlen(SW_UNSAVED_FORMULA));
  if (!*text)
    return;
  if (is_number) {
    put_number(book, text);
    return;
  }
  guint64 index = g_ascii_strtoull(text, NULL, 10);
  if (book->type == 'b')
    text = index ? "TRUE" : "FALSE";
  else if (book->type == 's' && index >= book->strings->len)
    sw_container_fail(book->intake);
  else if (book->type == 's')
    text = book->strings->pdata[index];
  if (text)
    sw_sheet_put(book->writer, book->column - 1, text, strlen(text));
}

static void cell_end_cb(SwXml *xml, const char *name, char *text, gpointer data) {
  Workbook *book = data;
  book->intake->place.number = 0; /* a line of the XML would mean nothing to the user */
  if (g_str_equal(name, "v") || is_text_run(xml, name))
    g_string_append(book->value, text);
  else if (g_str_equal(name, "c") && book->column > 0)
    put_cell(book);
  else if (g_str_equal(name, "f"))
    book->has_formula = TRUE;
  else if (g_str_equal(name, "row"))
    sw_sheet_end_row(book->writer, book->row);
}

static void parse(Workbook *book, const char *path, SwXmlHandlers handlers) {
  g_autoptr(GBytes) text = sw_container_read(book->container, path);
  if (!text)
    return;
  sw_xml_parse(book->intake, text, &handlers, book);
  book->intake->place.number = 0;
  /* No user can mend a workbook's XML. */
  if (g_error_matches(book->intake->error, SW_ERROR, SW_ERROR_INVALID)) {
    g_clear_error(&book->intake->error);
    sw_container_fail(book->intake);
  }
}

static void read_parts(Workbook *book) {
  parse(book, RELATIONS, (SwXmlHandlers){relation_cb});
  parse(book, WORKBOOK, (SwXmlHandlers){sheet_cb});
  gboolean has_strings =
      book->strings_path && sw_container_reserve(book->container, book->strings_path);
  for (guint i = 0; i < book->parts->len && sw_intake_ok(book->intake); i++)
    sw_container_reserve(book->container, g_array_index(book->parts, Part, i).path);
  if (book->styles_path && sw_container_reserve(book->container, book->styles_path))
    parse(book, book->styles_path, (SwXmlHandlers){style_cb});
  if (has_strings)
    parse(book, book->strings_path, (SwXmlHandlers){NULL, string_cb});
  for (guint i = 0; i < book->parts->len && sw_intake_ok(book->intake); i++) {
    const Part *part = &g_array_index(book->parts, Part, i);
    sw_sheet_begin(book->writer, part->name, '\0');
    book->row = 0;
    parse(book, part->path, (SwXmlHandlers){cell_start_cb, cell_end_cb});
  }
}

void sw_xlsx_read(SwSheetWriter *writer, GBytes *bytes) {
  g_autoptr(SwContainer) container = sw_container_open(writer->intake, bytes);
  if (!container)
    return;
  if (!sw_container_reserve(container, WORKBOOK) || !sw_container_reserve(container, RELATIONS)) {
    sw_intake_fail(writer->intake,
                   _("This zip file is not an Excel workbook. Unpack it, or save the "
                     "spreadsheet as .xlsx or .csv."));
    return;
  }
  g_autoptr(GHashTable) paths = g_hash_table_new(g_str_hash, g_str_equal);
  g_autoptr(GArray) parts = g_array_new(FALSE, FALSE, sizeof(Part));
  g_autoptr(GPtrArray) strings = g_ptr_array_new();
  g_autoptr(GString) value = g_string_new(NULL);
  g_autoptr(GHashTable) date_formats = g_hash_table_new(NULL, NULL);
  g_autoptr(GByteArray) date_styles = g_byte_array_new();
  read_parts(&(Workbook){writer, writer->intake, container, paths, .parts = parts, strings, value,
                         .date_formats = date_formats, date_styles});
}
