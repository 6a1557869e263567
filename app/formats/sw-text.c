/* Reading a file under the size cap, and the one place where encodings are told apart. */
#include "app/formats/sw-text.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n.h>
#include <string.h>
#include <sys/stat.h>
#include <uchardet.h>
#include <unistd.h>

#define SAMPLE_BYTES 65536

static gboolean refuse_size(const char *name, GError **error) {
  g_set_error(error, SW_ERROR, SW_ERROR_LIMIT,
              _("%s: The file is larger than %u MB, the most that Slotwise reads. Split it, or "
                "take out what is not needed."),
              name, (guint)(SW_MAX_FILE_BYTES >> 20));
  return FALSE;
}

static gboolean cannot_read(const char *name, GError **error) {
  g_set_error(error, SW_ERROR, SW_ERROR_INVALID, _("%s: The file cannot be read: %s."), name,
              g_strerror(errno));
  return FALSE;
}

/* A pipe has no size, and a file may grow, so the cap is also kept while reading. */
static gboolean read_all(int fd, GByteArray *bytes, const char *name, GError **error) {
  struct stat status;
  if (fstat(fd, &status) == 0 && S_ISREG(status.st_mode) &&
      (guint64)status.st_size > SW_MAX_FILE_BYTES)
    return refuse_size(name, error);
  for (;;) {
    guint8 chunk[16384];
    gssize count = read(fd, chunk, sizeof chunk);
    if (count == 0)
      return TRUE;
    if (count < 0 && errno != EINTR)
      return cannot_read(name, error);
    if (count > 0 && bytes->len + (gsize)count > SW_MAX_FILE_BYTES)
      return refuse_size(name, error);
    g_byte_array_append(bytes, chunk, (guint)MAX(count, 0));
  }
}

GBytes *sw_text_read_file(const char *path, GError **error) {
  g_autofree char *name = g_filename_display_name(path);
  int fd = open(path, O_RDONLY | O_CLOEXEC);
  if (fd < 0) {
    cannot_read(name, error);
    return NULL;
  }
  g_autoptr(GByteArray) bytes = g_byte_array_sized_new(1);
  gboolean ok = read_all(fd, bytes, name, error);
  close(fd);
  return ok ? g_byte_array_free_to_bytes(g_steal_pointer(&bytes)) : NULL;
}

/* The encoding that a byte-order mark declares, and the mark's size; or NULL. */
static const char *marked_encoding(const char *data, gsize size, gsize *mark_size) {
  static const struct {
    const char *encoding, *mark;
    gsize size;
  } marks[] = {
      {"UTF-8", "\xef\xbb\xbf", 3},    {"UTF-32LE", "\xff\xfe\0\0", 4},
      {"UTF-32BE", "\0\0\xfe\xff", 4}, {"UTF-16LE", "\xff\xfe", 2},
      {"UTF-16BE", "\xfe\xff", 2},
  };
  for (guint i = 0; i < G_N_ELEMENTS(marks); i++)
    if (size >= marks[i].size && memcmp(data, marks[i].mark, marks[i].size) == 0) {
      *mark_size = marks[i].size;
      return marks[i].encoding;
    }
  return NULL;
}

/* Digits and separators leave zero bytes in fixed places of wide text, in any language. */
static const char *unmarked_wide_encoding(const char *data, gsize size) {
  gsize zeros[4] = {0}, groups = MIN(size, SAMPLE_BYTES) / 4;
  for (gsize i = 0; i < 4 * groups; i++)
    zeros[i % 4] += data[i] == 0;
  gsize even = zeros[0] + zeros[2], odd = zeros[1] + zeros[3];
  if (groups && zeros[3] == groups && 2 * zeros[2] > groups && 2 * zeros[0] < groups)
    return "UTF-32LE";
  if (groups && zeros[0] == groups && 2 * zeros[1] > groups && 2 * zeros[3] < groups)
    return "UTF-32BE";
  if (2 * MAX(even, odd) > groups && MAX(even, odd) > 8 * MIN(even, odd))
    return odd > even ? "UTF-16LE" : "UTF-16BE";
  return NULL;
}

typedef struct {
  gsize utf8_letters, stray_bytes; /* read as UTF-8 */
  gsize high_bytes, high_pairs;    /* bytes above ASCII, and those that follow another */
} Census;

static Census take_census(const char *data, gsize size) {
  Census census = {0};
  gsize next_letter = 0;
  for (gsize i = 0; i < size; i++) {
    if ((guchar)data[i] < 0x80)
      continue;
    census.high_bytes++;
    census.high_pairs += i > 0 && (guchar)data[i - 1] >= 0x80;
    if (i < next_letter)
      continue;
    if (g_unichar_validate(g_utf8_get_char_validated(data + i, (gssize)(size - i)))) {
      census.utf8_letters++;
      next_letter = (gsize)(g_utf8_next_char(data + i) - data);
    } else {
      census.stray_bytes++;
    }
  }
  return census;
}

/* Field names and markup would pass for Western text, so the detector sees only the high bytes and
 * the byte after each, which may be the second half of a character. */
static const char *detect_script(const char *data, gsize size) {
  g_autoptr(GString) words = g_string_new(NULL);
  for (gsize i = 0; i < size; i++)
    if ((guchar)data[i] >= 0x80 || (i > 0 && (guchar)data[i - 1] >= 0x80))
      g_string_append_c(words, data[i]);
  uchardet_t detector = uchardet_new();
  uchardet_handle_data(detector, words->str, words->len);
  uchardet_data_end(detector);
  const char *name = g_intern_string(uchardet_get_charset(detector));
  uchardet_delete(detector);
  return *name ? name : NULL;
}

/* How often the text, read in that code page, has what no word has: a sign such as £ or ³ against a
 * letter, or an accented capital within small letters. */
static gsize count_oddities(const char *data, gsize size, const char *encoding) {
  g_autofree char *text = g_convert(data, (gssize)size, "UTF-8", encoding, NULL, NULL, NULL);
  gsize count = 0;
  gunichar last = ' ';
  for (const char *at = text; at && *at; last = g_utf8_get_char(at), at = g_utf8_next_char(at)) {
    gunichar letter = g_utf8_get_char(at), next = g_utf8_get_char(g_utf8_next_char(at));
    if (letter < 0x80 || g_utf8_strchr("\u00a0\u00ad°´·–—‘’“”«»…×®™€¿¡", -1, letter))
      continue;
    if (!g_unichar_isalpha(letter))
      count += g_unichar_isalpha(next) || (g_unichar_isalpha(last) && last >= 0x80);
    else if (g_unichar_isupper(letter))
      count += g_unichar_islower(last) || (g_unichar_isupper(last) && g_unichar_islower(next));
  }
  return text ? count : G_MAXSIZE;
}

/* The commonest, unless another makes better words. */
static const char *guess_latin(const char *data, gsize size) {
  static const char *const encodings[] = {"WINDOWS-1252", "CP850", "MACINTOSH", "WINDOWS-1250"};
  if (count_oddities(data, size, encodings[0]) > 0)
    for (guint i = 1; i < G_N_ELEMENTS(encodings); i++)
      if (count_oddities(data, size, encodings[i]) == 0)
        return encodings[i];
  return encodings[0];
}

/* The detector is good at telling scripts apart, whose words are runs of high bytes, but poor at
 * telling Latin code pages apart from a few accents. */
static const char *guess_encoding(const char *data, gsize size) {
  gsize start = 0;
  while (start < size && (guchar)data[start] < 0x80)
    start++;
  gsize length = MIN(size - start, SAMPLE_BYTES);
  Census census = take_census(data + start, length);
  if (census.utf8_letters >= census.stray_bytes)
    return "UTF-8";
  gboolean has_script = census.high_bytes >= 8 && 2 * census.high_pairs > census.high_bytes;
  const char *detected = has_script ? detect_script(data + start, length) : NULL;
  gsize word_start = start - MIN(start, 1);
  return detected
             ? detected
             : g_intern_static_string(guess_latin(data + word_start, length + start - word_start));
}

static guint line_at(const char *data, gsize offset) {
  guint line = 1;
  for (gsize i = 0; i < offset; i++)
    line += data[i] == '\n';
  return line;
}

static GBytes *refuse_text(const char *name, guint line, const char *encoding, GError **error) {
  g_set_error(error, SW_ERROR, SW_ERROR_INVALID,
              _("%s, line %u: This is not %s text. If the file is meant to be text, save it again "
                "as UTF-8."),
              name, line, encoding);
  return NULL;
}

static GBytes *convert(const char *data, gsize size, const char *encoding, const char *name,
                       GError **error) {
  gsize n_read = 0, length = size;
  const char *end;
  if (g_str_equal(encoding, "UTF-8"))
    return g_utf8_validate_len(data, size, &end)
               ? g_bytes_new_take(g_strndup(data, size), size)
               : refuse_text(name, line_at(data, (gsize)(end - data)), encoding, error);
  g_autofree char *text = g_convert(data, (gssize)size, "UTF-8", encoding, &n_read, &length, NULL);
  if (!text || n_read < size)
    return refuse_text(name, line_at(data, MIN(n_read, size)), encoding, error);
  if (strlen(text) < length)
    return refuse_text(name, line_at(text, strlen(text)), encoding, error);
  return g_bytes_new_take(g_steal_pointer(&text), length);
}

GBytes *sw_text_decode(GBytes *bytes, const char *name, const char **guessed, GError **error) {
  gsize size, mark_size = 0;
  const char *data = g_bytes_get_data(bytes, &size);
  if (guessed)
    *guessed = NULL;
  if (size > SW_MAX_FILE_BYTES) {
    refuse_size(name, error);
    return NULL;
  }
  if (size == 0)
    data = "";
  const char *encoding = marked_encoding(data, size, &mark_size);
  if (!encoding)
    encoding = unmarked_wide_encoding(data, size);
  if (!encoding && (g_utf8_validate_len(data, size, NULL) || memchr(data, 0, size)))
    encoding = "UTF-8";
  if (!encoding) {
    encoding = guess_encoding(data, size);
    if (guessed && !g_str_equal(encoding, "UTF-8"))
      *guessed = encoding;
  }
  return convert(data + mark_size, size - mark_size, encoding, name, error);
}
