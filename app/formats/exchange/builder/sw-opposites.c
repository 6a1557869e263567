/* Pairs opposite arcs by sorting. */
#include "app/formats/exchange/builder/sw-opposites.h"

#define ORDER(a, b) (((a) > (b)) - ((a) < (b)))

static gint compare_routes(const SwRecordArc *one, const SwRecordArc *other) {
  gint order = ORDER(MIN(one->from, one->to), MIN(other->from, other->to));
  if (order == 0)
    order = ORDER(MAX(one->from, one->to), MAX(other->from, other->to));
  return order != 0 ? order : ORDER(one->weight, other->weight);
}

static gint compare_arcs(gconstpointer a, gconstpointer b) {
  const SwRecordArc *one = a, *other = b;
  gint order = compare_routes(one, other);
  if (order == 0)
    order = ORDER(one->from, other->from);
  return order != 0 ? order : ORDER(one->record, other->record);
}

guint sw_pair_opposites(GArray *arcs, gint *partner) {
  g_array_sort(arcs, compare_arcs);
  const SwRecordArc *arc = (const SwRecordArc *)(gpointer)arcs->data;
  guint pairs = 0;
  for (guint start = 0, end; start < arcs->len; start = end) {
    guint turn = start;
    for (end = start; end < arcs->len && compare_routes(&arc[start], &arc[end]) == 0; end++)
      turn += arc[end].from == arc[start].from;
    for (guint out = start, back = turn; out < turn && back < end; out++, back++, pairs++) {
      if (!partner)
        continue;
      partner[arc[out].record] = (gint)arc[back].record;
      partner[arc[back].record] = (gint)arc[out].record;
    }
  }
  return pairs;
}

gboolean sw_arcs_may_all_pair(const GArray *arcs) {
  guint balance = 0;
  for (guint i = 0; i < arcs->len; i++) {
    const SwRecordArc *arc = &g_array_index(arcs, SwRecordArc, i);
    /* Opposite arcs cancel, modulo 2^32. */
    balance += (arc->from - arc->to) * (arc->from + arc->to) * (g_double_hash(&arc->weight) | 1);
  }
  return balance == 0;
}

gint *sw_partners_new(guint n) {
  gint *partner = g_new(gint, n + 1);
  for (guint i = 0; i < n; i++)
    partner[i] = SW_NONE;
  return partner;
}
