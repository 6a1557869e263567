/* Writes numbers, and chooses their decimal mark. */
#include "app/draw/sw-numbers.h"

#include <locale.h>
#include <math.h>

#define MAX_DECIMALS 12

struct SwDecimalPoint {
  locale_t before;
};

char *sw_dup_fixed(double value, guint decimals) {
  g_autofree char *digits = g_strdup_printf("%.*f", (int)MIN(decimals, MAX_DECIMALS), fabs(value));
  gboolean negative = value < 0 && strpbrk(digits, "123456789") != NULL;
  return g_strconcat(negative ? "−" : "", digits, NULL);
}

char *sw_dup_decimal(double value, guint decimals) {
  char *text = sw_dup_fixed(value, decimals);
  if (decimals == 0 || !isfinite(value))
    return text;
  char *end = text + strlen(text);
  while (end[-1] == '0')
    end--;
  while (!g_ascii_isdigit(end[-1]))
    end--;
  *end = '\0';
  return text;
}

char *sw_dup_km(double km) {
  return sw_dup_decimal(km, km < 10 ? 1 : 0);
}

SwDecimalPoint *sw_decimal_point_new(void) {
  SwDecimalPoint *point = g_new(SwDecimalPoint, 1);
  locale_t own = duplocale(uselocale((locale_t)0));
  point->before = uselocale(newlocale(LC_NUMERIC_MASK, "C", own));
  return point;
}

void sw_decimal_point_free(SwDecimalPoint *point) {
  freelocale(uselocale(point->before));
  g_free(point);
}
