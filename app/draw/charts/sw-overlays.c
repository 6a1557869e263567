/* Comparisons and failures as shades and marks for the map. */
#include "app/draw/charts/sw-overlays.h"

#include "app/model/sw-wording.h"

#include <glib/gi18n.h>

static gint load_change(const SwLinkDifference *link) {
  return (gint)link->load_after - (gint)link->load_before;
}

static char *signed_count(gint count) {
  return g_strdup_printf("%s%d", count < 0 ? "−" : "+", ABS(count));
}

static void mark_change(SwMapOverlay *overlay, const SwDifference *difference,
                        const SwLinkDifference *link) {
  gboolean cut = link->change == SW_LINK_CUT;
  const SwLink *source = cut ? sw_plan_link(difference->before->plan, link->before)
                             : sw_plan_link(difference->after->plan, link->after);
  sw_map_overlay_mark(overlay, source->id, cut ? SW_MAP_MARK_CUT : SW_MAP_MARK_ADDED);
  sw_map_overlay_place(overlay, source->id, source->a, source->b);
}

SwMapOverlay *sw_difference_overlay(const SwDifference *difference, const char *title) {
  const GArray *links = difference->links;
  /* A link that is cut or added has its mark, and its whole load would leave the other shades pale.
   */
  gint most = 1;
  for (guint i = 0; i < links->len; i++) {
    const SwLinkDifference *link = &g_array_index(links, SwLinkDifference, i);
    if (link->change == SW_LINK_KEPT)
      most = MAX(most, ABS(load_change(link)));
  }

  g_autofree char *low = signed_count(-most);
  g_autofree char *high = g_strdup_printf(ngettext("+%d slot", "+%d slots", most), most);
  SwMapOverlay *overlay = sw_map_overlay_new(title, SW_MAP_SCALE_CHANGE, low, high);
  for (guint i = 0; i < links->len; i++) {
    const SwLinkDifference *link = &g_array_index(links, SwLinkDifference, i);
    const char *id = sw_difference_id(difference, SW_KIND_LINK, link->before, link->after);
    g_autofree char *note = signed_count(load_change(link));
    sw_map_overlay_shade(overlay, id, CLAMP((double)load_change(link) / most, -1, 1));
    if (link->change != SW_LINK_KEPT)
      mark_change(overlay, difference, link);
    if (load_change(link) && link->change != SW_LINK_CUT)
      sw_map_overlay_note(overlay, id, note);
  }
  return overlay;
}

static const char *failed_link_id(const SwFailureSweep *sweep, const SwFailure *failure, guint i) {
  return sw_plan_id(sweep->result->plan, SW_KIND_LINK, g_array_index(failure->links, guint, i));
}

/* In Gb/s, unless the worst toll is of demands given in slots. */
static double weigh(SwToll toll, SwToll worst) {
  return worst.gbps > 0 ? toll.gbps : toll.demands;
}

static char *describe_weight(SwToll toll, SwToll worst) {
  if (worst.gbps > 0)
    return sw_wording_gbps(toll.gbps);
  return g_strdup_printf(ngettext("%u demand", "%u demands", toll.demands), toll.demands);
}

static void shade_failure(SwMapOverlay *overlay, const SwFailureSweep *sweep,
                          const SwFailure *failure, SwToll toll, SwToll worst) {
  g_autofree char *note = describe_weight(toll, worst);
  for (guint i = 0; i < failure->links->len && toll.demands; i++) {
    const char *id = failed_link_id(sweep, failure, i);
    sw_map_overlay_shade(overlay, id, weigh(toll, worst) / weigh(worst, worst));
    sw_map_overlay_note(overlay, id, note);
  }
}

SwMapOverlay *sw_failure_overlay(const SwFailureSweep *sweep, const SwFailure *chosen) {
  const GPtrArray *failures = sweep->failures;
  const SwFailure *first = failures->len ? g_ptr_array_index(failures, 0) : &(SwFailure){0};
  SwFate fate = first->fates[SW_FATE_LOST].demands ? SW_FATE_LOST : SW_FATE_RESTORABLE;
  SwToll worst = first->fates[fate];

  g_autofree char *high = describe_weight(worst, worst);
  SwMapOverlay *overlay = sw_map_overlay_new(
      fate == SW_FATE_LOST ? _("Traffic lost if cut") : _("Traffic to restore if cut"),
      SW_MAP_SCALE_HARM, worst.demands ? "0" : NULL, worst.demands ? high : NULL);
  /* The worst comes last, to have the last word on a link that it shares. */
  for (guint i = failures->len; i-- > 0;) {
    const SwFailure *failure = g_ptr_array_index(failures, i);
    shade_failure(overlay, sweep, failure, failure->fates[fate], worst);
  }
  for (guint i = 0; chosen && i < chosen->links->len; i++)
    sw_map_overlay_mark(overlay, failed_link_id(sweep, chosen, i), SW_MAP_MARK_CUT);
  return overlay;
}
