/* Splits text into cells: works out the delimiter, then uses libcsv or splits at blanks. */
#include "app/formats/exchange/intake/sw-headings.h"
#include "app/formats/exchange/tables/sw-sheet-readers.h"

#include <csv.h>
#include <glib/gi18n.h>

#define SAMPLE_LINES 60
#define SAMPLE_LINE_BYTES 65536
#define CHUNK_BYTES 65536

/* In order of preference: a comma is the likeliest to be part of a value. */
static const char delimiters[] = "\t;|,";

static const char *next_line(const char *line) {
  line += strcspn(line, "\r\n");
  return line + (*line == '\r' && line[1] == '\n' ? 2 : *line != '\0');
}

/* The first lines that say something, with what stands in quotes made harmless. */
static GPtrArray *sample_lines(const char *text) {
  GPtrArray *lines = g_ptr_array_new_with_free_func(g_free);
  for (; *text && lines->len < SAMPLE_LINES; text = next_line(text)) {
    gsize length = strcspn(text, "\r\n");
    if (strspn(text, " \t") >= length || (*text == '#' && !strchr(delimiters, text[1])))
      continue;
    char *line = g_strndup(text, MIN(length, SAMPLE_LINE_BYTES));
    gboolean quoted = FALSE;
    for (char *c = line; *c; c++) {
      quoted ^= *c == '"';
      if ((quoted && (*c == ' ' || strchr(delimiters, *c))) || (guchar)*c >= 0x80)
        *c = '_';
    }
    g_ptr_array_add(lines, line);
  }
  return lines;
}

static guint count_headings(const char *line, char delimiter) {
  g_auto(GStrv) cells = g_strsplit(line, (char[]){delimiter, '\0'}, 32);
  guint known = 0;
  for (char **cell = cells; *cell; cell++) {
    SwHeading heading = sw_heading_parse(*cell);
    if (sw_is_quantity(*cell))
      return 0;
    known += heading.meaning != SW_MEANS_NOTHING && !heading.vague;
  }
  return known;
}

static guint count_words(const char *line) {
  guint words = 0;
  for (const char *c = line; *c; c++)
    words += !g_ascii_isspace(*c) && (c == line || g_ascii_isspace(c[-1]));
  return words;
}

/* Tabs that only align figures, and commas that are decimal marks, do not delimit. */
static gboolean is_blank_separated(const GPtrArray *lines, guint first, char delimiter) {
  guint words = count_words(lines->pdata[first]);
  for (guint i = first; i < lines->len; i++) {
    const char *line = lines->pdata[i];
    if (words < 3 || count_words(line) != words ||
        (delimiter == '\t' && line[strspn(line, "0123456789.,- \t")]))
      return FALSE;
    for (const char *c = line; delimiter != '\t' && (c = strchr(c, delimiter)); c++)
      if (c == line || !g_ascii_isdigit(c[-1]) || !g_ascii_isdigit(c[1]))
        return FALSE;
  }
  if (delimiter != '\t')
    return delimiter == ',';
  for (guint i = first; i < lines->len; i++) {
    g_auto(GStrv) cells = g_strsplit(lines->pdata[i], "\t", -1);
    for (char **cell = cells; *cell; cell++)
      if (count_words(*cell) > 1 && !sw_is_quantity(g_strstrip(*cell)))
        return TRUE;
  }
  return FALSE;
}

/* Of those that more than `most` lines from `first` on have; else a blank. */
static char commonest_delimiter(const GPtrArray *lines, guint first, guint most) {
  char best = ' ';
  for (const char *delimiter = delimiters; *delimiter; delimiter++) {
    guint with = 0;
    for (guint i = first; i < lines->len; i++)
      with += strchr(lines->pdata[i], *delimiter) != NULL;
    best = with > most ? *delimiter : best;
    most = MAX(most, with);
  }
  return best;
}

static char find_delimiter(const char *text) {
  g_autoptr(GPtrArray) lines = sample_lines(text);
  char best = ' ';
  guint most = 1;
  for (guint i = 0; i < MIN(lines->len, 12); i++)
    for (const char *delimiter = delimiters; *delimiter; delimiter++) {
      guint known = count_headings(lines->pdata[i], *delimiter);
      best = known > most ? *delimiter : best;
      most = MAX(most, known);
    }
  if (best != ' ')
    return best;

  /* Titles may hold any punctuation, so the later lines decide. */
  guint first = lines->len / 3;
  best = commonest_delimiter(lines, first, (lines->len - first) / 2);
  /* Unless they are notes under a short table. */
  if (best == ' ' && !strpbrk(lines->len > 0 ? lines->pdata[lines->len - 1] : "", "0123456789")) {
    first = 0;
    best = commonest_delimiter(lines, first, MAX(2, lines->len / 3));
  }
  if (best != ' ')
    return is_blank_separated(lines, first, best) ? ' ' : best;
  /* One column of names, which may hold spaces. */
  SwMeaning only = lines->len > 0 ? sw_heading_parse(lines->pdata[0]).meaning : SW_MEANS_NOTHING;
  return (only == SW_MEANS_ID || only == SW_MEANS_NAME) && count_words(lines->pdata[0]) == 1 ? '\t'
                                                                                             : ' ';
}

typedef struct {
  SwSheetWriter *writer;
  guint column;
  gboolean after_return;
} Cursor;

static void cell_cb(void *data, size_t length, void *user_data) {
  Cursor *cursor = user_data;
  const char *text = data;
  /* ="01" is how some tools keep a spreadsheet from reading 1. */
  gboolean wrapped = length >= 3 && text[0] == '=' && text[1] == '"' && text[length - 1] == '"';
  sw_sheet_put(cursor->writer, cursor->column++, wrapped ? text + 2 : text,
               wrapped ? length - 3 : length);
}

static void row_cb(int terminator, void *user_data) {
  Cursor *cursor = user_data;
  if (!(terminator == '\n' && cursor->after_return && cursor->column == 0)) {
    sw_sheet_end_row(cursor->writer, cursor->writer->intake->place.number);
    cursor->writer->intake->place.number++;
  }
  cursor->after_return = terminator == '\r';
  cursor->column = 0;
}

static int is_space(unsigned char c) {
  return c == ' ';
}

static void read_delimited(SwSheetWriter *writer, const char *text, char delimiter) {
  struct csv_parser parser;
  Cursor cursor = {writer};
  csv_init(&parser, CSV_REPALL_NL | CSV_STRICT_FINI);
  csv_set_delim(&parser, (unsigned char)delimiter);
  csv_set_space_func(&parser, is_space);
  csv_set_blk_size(&parser, CHUNK_BYTES);
  for (gsize size; (size = strnlen(text, CHUNK_BYTES)) > 0 && sw_intake_ok(writer->intake);
       text += size)
    csv_parse(&parser, text, size, cell_cb, row_cb, &cursor);
  /* Lenient about stray quotes, but not about one that swallows the rest of the file. */
  csv_set_opts(&parser, CSV_STRICT | CSV_STRICT_FINI);
  if (csv_fini(&parser, cell_cb, row_cb, &cursor) != 0)
    sw_intake_fail(writer->intake, _("A quotation mark opens here and is never closed."));
  csv_free(&parser);
}

static const char *word_end(const char *word) {
  return word + strcspn(word, " \t\r\n");
}

/* A unit or a bracket belongs to the word before it: "80 km", "Length (km)". */
static gboolean continues_cell(const char *cell, const char *word) {
  char unit_text[8];
  gsize length = (gsize)(word_end(word) - word);
  SwQuantity unit;
  if (*word == '(' || *word == '[')
    return TRUE;
  if (!g_ascii_isdigit(*cell) || !g_ascii_isalpha(*word) || length < 2 ||
      length >= sizeof unit_text)
    return FALSE;
  memcpy(unit_text, word, length);
  unit_text[length] = '\0';
  return sw_unit_parse(unit_text, &unit);
}

/* Puts the cell that starts at `cell`, and returns its end. */
static const char *put_word(SwSheetWriter *writer, guint column, const char *cell) {
  const char *end = word_end(cell), *after = end + strspn(end, " \t");
  if (*cell == '"' || *cell == '{') {
    /* NetworkX writes an edge's data as {'weight': 80}. */
    const char *start = *cell == '"' ? cell : cell + strcspn(cell, ":}\r\n");
    start += *start == '"' || *start == ':';
    end = start + strcspn(start, *cell == '"' ? "\"\r\n" : ",}\r\n");
    sw_sheet_put(writer, column, start, (gsize)(end - start));
    return *cell == '"' ? end + (*end == '"') : end + strcspn(end, "\r\n");
  }
  if ((column == 0 && end == cell + 1 && *cell == '#') || continues_cell(cell, after))
    end = word_end(after);
  sw_sheet_put(writer, column, cell, (gsize)(end - cell));
  return end;
}

/* As in "A -> B 80". */
static const char *skip_arrow(const char *word) {
  static const char *const arrows[] = {"-> ", "<-> ", "→ ", "↔ "};
  for (guint i = 0; i < G_N_ELEMENTS(arrows); i++)
    if (g_str_has_prefix(word, arrows[i]))
      return word_end(word) + strspn(word_end(word), " \t");
  return word;
}

static void read_blank_separated(SwSheetWriter *writer, const char *text) {
  SwIntake *intake = writer->intake;
  for (; *text && sw_intake_ok(intake); text = next_line(text)) {
    for (guint column = 0; !strchr("\r\n", *(text += strspn(text, " \t"))) && !intake->error;
         column++) {
      if (column > 0 && text[0] == '#' && text[1] == ' ' && g_ascii_isdigit(text[-2]))
        break; /* a remark after a row's figures */
      text = put_word(writer, column, column == 1 ? skip_arrow(text) : text);
    }
    sw_sheet_end_row(writer, intake->place.number++);
  }
}

void sw_delimited_read(SwSheetWriter *writer, GBytes *bytes) {
  const char *text = g_bytes_get_data(bytes, NULL);
  writer->intake->place.unit = SW_AT_ROW;
  writer->intake->place.number = 1;
  /* Excel's way to state the delimiter. */
  gboolean stated =
      g_ascii_strncasecmp(text, "sep=", 4) == 0 && text[4] && strchr(delimiters, text[4]);
  char delimiter = stated ? text[4] : find_delimiter(text);
  if (stated) {
    text = next_line(text);
    writer->intake->place.number++;
  }
  sw_sheet_begin(writer, NULL, delimiter);
  if (delimiter == ' ')
    read_blank_separated(writer, text);
  else
    read_delimited(writer, text, delimiter);
}
