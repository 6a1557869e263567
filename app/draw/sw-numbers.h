/* Numbers as drawings write them: the locale's way on a screen, and with a point in a file. */
#pragma once

#include <glib.h>

/* With a true minus sign. The second drops trailing zeros. */
char *sw_dup_fixed(double value, guint decimals);
char *sw_dup_decimal(double value, guint decimals);
/* A length with no unit: whole kilometres, or tenths where it is short. */
char *sw_dup_km(double km);

/* While one lives, its thread prints every number with a decimal point, in whatever language.
 * Free several in the reverse of their order. */
typedef struct SwDecimalPoint SwDecimalPoint;

SwDecimalPoint *sw_decimal_point_new(void);
void sw_decimal_point_free(SwDecimalPoint *point);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(SwDecimalPoint, sw_decimal_point_free)
