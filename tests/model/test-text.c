/* Telling encodings apart, and suggestions. */
#include "app/formats/sw-text.h"

#include <string.h>

static void assert_decoded(const char *text, const char *encoding, gboolean is_guess) {
  gsize size;
  char *data = g_convert(text, -1, encoding, "UTF-8", NULL, &size, NULL);
  g_autoptr(GBytes) bytes = g_bytes_new_take(data, size);
  const char *guessed;
  g_autoptr(GError) error = NULL;
  g_autoptr(GBytes) decoded = sw_text_decode(bytes, "t", &guessed, &error);
  g_assert_no_error(error);
  g_assert_cmpstr(g_bytes_get_data(decoded, NULL), ==,
                  g_str_has_prefix(text, "\uFEFF") ? g_utf8_next_char(text) : text);
  g_assert_cmpint(guessed != NULL, ==, is_guess);
}

static void test_unicode(void) {
  static const char *const encodings[] = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"};
  for (guint i = 0; i < G_N_ELEMENTS(encodings); i++) {
    assert_decoded("\uFEFFZürich;東京;🙂\r\n", encodings[i], FALSE);
    assert_decoded("from,to\nZürich,東京\n", encodings[i], FALSE);
  }
}

static void test_code_pages(void) {
  assert_decoded("Zürich,Genève – “Ouest”,5 €\n", "WINDOWS-1252", TRUE);
  assert_decoded("Łódź;Gdańsk;Wrocław", "WINDOWS-1250", TRUE);
  assert_decoded("Köln;München", "CP850", TRUE);
  assert_decoded("Köln;München", "MACINTOSH", TRUE);
  assert_decoded("L’Aquila,48°N,5 m²,£3,KÖLN,Île-de-France,Nº 2", "WINDOWS-1252", TRUE);
  assert_decoded("Málaga", "WINDOWS-1252", TRUE);
  assert_decoded("откуда;куда\nМосква;Новосибирск\nКазань;Екатеринбург\n", "WINDOWS-1251", TRUE);
  assert_decoded(
      "{\"name\": \"中国国家骨干网\", \"nodes\": [\"北京\", \"上海\", \"广州\", \"成都\"]}", "GBK",
      TRUE);
  assert_decoded("from,to\n東京,大阪\nさいたま,ひろしま\n", "SHIFT_JIS", TRUE);
}

static void assert_refused(const char *data, gsize size, const char *place) {
  g_autoptr(GBytes) bytes = g_bytes_new_static(data, size);
  g_autoptr(GError) error = NULL;
  g_assert_null(sw_text_decode(bytes, "t", NULL, &error));
  g_assert_true(g_str_has_prefix(error->message, place));
}

static void test_damage_is_not_guessed_at(void) {
  static const char mixed[] = "Zürich\nGenève\nM\xe1laga\n", binary[] = "a long line\nthen \0 one";
  assert_refused(mixed, sizeof mixed - 1, "t, line 3");
  assert_refused(binary, sizeof binary - 1, "t, line 2");
  assert_refused("\xff\xfex\0y", 5, "t, line 1");
}

static void test_suggestions(void) {
  static const char *const known[] = {"Paris", "Zürich", "guard_slots", "a", NULL};
  g_assert_cmpstr(sw_suggest("Pariss", known), ==, "Paris");
  g_assert_cmpstr(sw_suggest("PAIRS", known), ==, "Paris");
  g_assert_cmpstr(sw_suggest("zurich", known), ==, "Zürich");
  g_assert_cmpstr(sw_suggest("guard", known), ==, "guard_slots");
  g_assert_null(sw_suggest("Madrid", known));
  g_assert_null(sw_suggest("z", known));
}

int main(int argc, char **argv) {
  g_test_init(&argc, &argv, NULL);
  g_test_add_func("/text/unicode", test_unicode);
  g_test_add_func("/text/code-pages", test_code_pages);
  g_test_add_func("/text/damage-is-not-guessed-at", test_damage_is_not_guessed_at);
  g_test_add_func("/text/suggestions", test_suggestions);
  return g_test_run();
}
