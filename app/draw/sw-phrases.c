/* Joins lines or sentences, and marks their direction. */
#include "app/draw/sw-phrases.h"

#define LEFT_TO_RIGHT_MARK "\u200e"
/* Hebrew, Arabic and the scripts between them in Unicode. */
#define FIRST_RIGHT_TO_LEFT 0x0590
#define LAST_RIGHT_TO_LEFT 0x08ff

void sw_append_phrase(GString *text, char separator, const char *format, ...) {
  if (text->len > 0)
    g_string_append_c(text, separator);
  va_list arguments;
  va_start(arguments, format);
  g_string_append_vprintf(text, format, arguments);
  va_end(arguments);
}

static void count_letters(const char *text, guint *left_to_right, guint *right_to_left) {
  for (const char *c = text; *c; c = g_utf8_next_char(c)) {
    gunichar character = g_utf8_get_char(c);
    if (character >= FIRST_RIGHT_TO_LEFT && character <= LAST_RIGHT_TO_LEFT)
      ++*right_to_left;
    else if (g_unichar_isalpha(character))
      ++*left_to_right;
  }
}

/* A line takes the direction of its first letter, which is right only for prose in that script. */
static char *dup_line_in_order(const char *line) {
  guint left_to_right = 0, right_to_left = 0;
  count_letters(line, &left_to_right, &right_to_left);
  if (right_to_left == 0)
    return g_strdup(line);
  GString *shown = g_string_new(line);
  guint joints = g_string_replace(shown, " – ", LEFT_TO_RIGHT_MARK " – ", 0) +
                 g_string_replace(shown, " → ", LEFT_TO_RIGHT_MARK " → ", 0);
  if (joints > 0 || left_to_right >= right_to_left)
    g_string_prepend(shown, LEFT_TO_RIGHT_MARK);
  return g_string_free(shown, FALSE);
}

char *sw_dup_in_order(const char *text) {
  if (g_str_is_ascii(text))
    return g_strdup(text);
  g_auto(GStrv) lines = g_strsplit(text, "\n", -1);
  for (char **line = lines; *line; line++) {
    g_autofree char *typed = *line;
    *line = dup_line_in_order(typed);
  }
  return g_strjoinv("\n", lines);
}
