/* Shades, marks and notes by link id. */
#include "app/draw/map/sw-map-overlay.h"

struct SwMapOverlay {
  SwMapOverlayKey key;
  GHashTable *links; /* id -> SwMapOverlayLink */
  GArray *places;
};

static void free_link(gpointer data) {
  SwMapOverlayLink *link = data;
  g_free(link->note);
  g_free(link);
}

static void clear_place(gpointer data) {
  SwMapOverlayPlace *place = data;
  g_free(place->link_id);
  g_free(place->a);
  g_free(place->b);
}

static void clear_overlay(gpointer data) {
  SwMapOverlay *overlay = data;
  g_free(overlay->key.title);
  g_free(overlay->key.low);
  g_free(overlay->key.high);
  g_hash_table_unref(overlay->links);
  g_array_unref(overlay->places);
}

SwMapOverlay *sw_map_overlay_new(const char *title, SwMapScale scale, const char *low,
                                 const char *high) {
  SwMapOverlay *overlay = g_atomic_rc_box_new0(SwMapOverlay);
  overlay->key = (SwMapOverlayKey){g_strdup(title), g_strdup(low), g_strdup(high), scale};
  overlay->links = g_hash_table_new_full(g_str_hash, g_str_equal, g_free, free_link);
  overlay->places = g_array_new(FALSE, FALSE, sizeof(SwMapOverlayPlace));
  g_array_set_clear_func(overlay->places, clear_place);
  return overlay;
}

SwMapOverlay *sw_map_overlay_ref(SwMapOverlay *overlay) {
  return g_atomic_rc_box_acquire(overlay);
}

void sw_map_overlay_unref(SwMapOverlay *overlay) {
  g_atomic_rc_box_release_full(overlay, clear_overlay);
}

static SwMapOverlayLink *edit_link(SwMapOverlay *overlay, const char *link_id) {
  SwMapOverlayLink *link = g_hash_table_lookup(overlay->links, link_id);
  if (!link) {
    link = g_new0(SwMapOverlayLink, 1);
    g_hash_table_insert(overlay->links, g_strdup(link_id), link);
  }
  return link;
}

void sw_map_overlay_shade(SwMapOverlay *overlay, const char *link_id, double shade) {
  edit_link(overlay, link_id)->shade = shade;
}

void sw_map_overlay_mark(SwMapOverlay *overlay, const char *link_id, SwMapMark mark) {
  edit_link(overlay, link_id)->mark = mark;
}

void sw_map_overlay_note(SwMapOverlay *overlay, const char *link_id, const char *note) {
  SwMapOverlayLink *link = edit_link(overlay, link_id);
  g_free(link->note);
  link->note = g_strdup(note);
}

void sw_map_overlay_place(SwMapOverlay *overlay, const char *link_id, const char *a,
                          const char *b) {
  SwMapOverlayPlace place = {g_strdup(link_id), g_strdup(a), g_strdup(b)};
  g_array_append_val(overlay->places, place);
}

const GArray *sw_map_overlay_places(const SwMapOverlay *overlay) {
  return overlay->places;
}

const SwMapOverlayLink *sw_map_overlay_link(const SwMapOverlay *overlay, const char *link_id) {
  static const SwMapOverlayLink plain = {0};
  const SwMapOverlayLink *link = g_hash_table_lookup(overlay->links, link_id);
  return link ? link : &plain;
}

const SwMapOverlayKey *sw_map_overlay_key(const SwMapOverlay *overlay) {
  return &overlay->key;
}
