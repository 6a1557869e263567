/* Decides the colours, weights and marks of a map, and which demands it shows. */
#include "app/draw/map/sw-map-look.h"

#include <math.h>

/* Past these, demands would bury the network. */
#define MAX_ARCS_SOLVED 8
#define MAX_ARCS_UNSOLVED 30
#define MAX_ARCS_DRAWING 120
#define MAX_BLOCKED_ARCS 20
#define MAX_SELECTED_ARCS 20
#define MAX_LIT_DEMANDS 200

static guint node_index(const SwMapLook *look, const char *id) {
  return sw_plan_find(look->content.plan, SW_KIND_NODE, id);
}

/* The index in `to` of an item of `from`, or SW_NONE. */
static gint match(const SwPlan *from, const SwPlan *to, SwKind kind, guint index) {
  return from == to ? (gint)index : sw_plan_find(to, kind, sw_plan_id(from, kind, index));
}

static gboolean is_selected(const SwMapContent *content, SwKind kind, guint index) {
  return content->selection &&
         sw_selection_has(content->selection, kind, sw_plan_id(content->plan, kind, index));
}

static gpointer pair_key(guint one, guint other) {
  return GUINT_TO_POINTER(MIN(one, other) << 16 | MAX(one, other));
}

/* Counts one more for the pair of nodes, and returns how many came before. */
static guint count_pair(GHashTable *counts, guint one, guint other) {
  guint before = GPOINTER_TO_UINT(g_hash_table_lookup(counts, pair_key(one, other)));
  g_hash_table_insert(counts, pair_key(one, other), GUINT_TO_POINTER(before + 1));
  return before;
}

static void join_links(SwMapLook *look) {
  g_autoptr(GHashTable) counts = g_hash_table_new(NULL, NULL);
  for (guint i = 0; i < look->n_links; i++) {
    SwLinkLook *link = &look->links[i];
    link->a = node_index(look, sw_plan_link(look->content.plan, i)->a);
    link->b = node_index(look, sw_plan_link(look->content.plan, i)->b);
    link->fan = count_pair(counts, link->a, link->b);
    look->nodes[link->a].degree++;
    look->nodes[link->b].degree++;
  }
  for (SwLinkLook *link = look->links; link < look->links + look->n_links; link++) {
    link->n_parallel = GPOINTER_TO_UINT(g_hash_table_lookup(counts, pair_key(link->a, link->b)));
    link->fan = (link->fan - (link->n_parallel - 1) / 2.0) * (link->a < link->b ? 1 : -1);
  }
}

/* An answer to an earlier plan is washed out. */
static SwColour age(const SwMapLook *look, SwColour colour) {
  const SwTheme *theme = look->content.theme;
  SwColour grey = sw_colour_mix(theme->link, theme->land, 0.3);
  return look->content.out_of_date ? sw_colour_mix(colour, grey, 0.7) : colour;
}

SwColour sw_map_look_shade(const SwMapLook *look, double shade) {
  const SwMapContent *content = &look->content;
  if (!content->overlay)
    return age(look, sw_theme_load(content->theme, shade));
  return sw_theme_change(content->theme, shade);
}

static void shade_link(const SwMapLook *look, SwLinkLook *link, double shade) {
  link->colour = sw_map_look_shade(look, shade);
  link->weight = fmin(fabs(shade), 1);
}

static void dress_link(const SwMapLook *look, guint index) {
  const SwMapContent *content = &look->content;
  const SwLink *source = sw_plan_link(content->plan, index);
  SwLinkLook *link = &look->links[index];
  link->colour = content->theme->link;
  link->weight = 0.2;
  link->selected = is_selected(content, SW_KIND_LINK, index);
  link->in_result =
      content->result ? match(content->plan, content->result->plan, SW_KIND_LINK, index) : SW_NONE;

  if (content->overlay) {
    const SwMapOverlayLink *entry = sw_map_overlay_link(content->overlay, source->id);
    shade_link(look, link, entry->shade);
    link->mark = entry->mark;
    link->note = entry->note;
  } else if (link->in_result != SW_NONE) {
    guint load = sw_result_link_load(content->result, link->in_result);
    shade_link(look, link, (double)load / MAX(look->max_load, 1));
    link->bottleneck =
        !content->out_of_date && sw_result_is_bottleneck(content->result, link->in_result);
  }
  if (source->down)
    link->mark = SW_MAP_MARK_CUT;
  if (link->mark == SW_MAP_MARK_CUT) {
    link->colour = content->theme->danger;
    link->weight = 0;
    link->bottleneck = FALSE;
  } else if (link->mark == SW_MAP_MARK_ADDED) {
    link->colour = content->theme->success;
    link->weight = fmax(link->weight, 0.5);
  }
}

static void add_absent_links(SwMapLook *look) {
  const SwMapContent *content = &look->content;
  const GArray *places = sw_map_overlay_places(content->overlay);
  g_autoptr(GHashTable) counts = g_hash_table_new(NULL, NULL);
  for (guint i = 0; i < places->len; i++) {
    const SwMapOverlayPlace *place = &g_array_index(places, SwMapOverlayPlace, i);
    gint a = sw_plan_find(content->plan, SW_KIND_NODE, place->a);
    gint b = sw_plan_find(content->plan, SW_KIND_NODE, place->b);
    if (a == SW_NONE || b == SW_NONE ||
        sw_plan_find(content->plan, SW_KIND_LINK, place->link_id) != SW_NONE)
      continue;
    SwAbsentLink link = {{.from = a, .to = b, .rank = count_pair(counts, a, b)},
                         sw_map_overlay_link(content->overlay, place->link_id)->mark};
    link.arc.colour =
        link.mark == SW_MAP_MARK_CUT ? content->theme->danger : content->theme->success;
    g_array_append_val(look->absent_links, link);
  }
}

/* FALSE if the plan has lost one of the connection's links. */
static gboolean light_connection(SwMapLook *look, const SwConnection *connection, SwColour colour) {
  const SwPlan *solved = look->content.result->plan, *plan = look->content.plan;
  for (guint i = 0; i < connection->n_links; i++)
    if (match(solved, plan, SW_KIND_LINK, connection->links[i]) == SW_NONE)
      return FALSE;
  if (look->content.out_of_date)
    colour = sw_colour_mix(colour, look->content.theme->land, 0.4);
  for (guint i = 0; i < connection->n_links; i++) {
    guint index = match(solved, plan, SW_KIND_LINK, connection->links[i]);
    SwLinkLook *link = &look->links[index];
    SwStrand strand = {index, link->n_strands++, colour, connection->role == SW_ROLE_BACKUP};
    g_array_append_val(look->strands, strand);
    look->nodes[link->a].on_path = look->nodes[link->b].on_path = TRUE;
  }
  return TRUE;
}

/* The demands that have been dealt with, and the arcs between each pair of nodes. */
typedef struct {
  GHashTable *shown, *pairs;
} Tally;

static gint demand_in_result(const SwMapLook *look, guint demand) {
  const SwResult *result = look->content.result;
  return result ? match(look->content.plan, result->plan, SW_KIND_DEMAND, demand) : SW_NONE;
}

static void add_arc(SwMapLook *look, Tally *tally, guint index, gboolean selected) {
  const SwMapContent *content = &look->content;
  const SwDemand *demand = sw_plan_demand(content->plan, index);
  gint solved = demand_in_result(look, index);
  SwArcLook arc = {index, node_index(look, demand->from), node_index(look, demand->to)};
  arc.rank = count_pair(tally->pairs, arc.from, arc.to);
  arc.one_way = demand->one_way;
  arc.selected = selected;
  arc.blocked = solved != SW_NONE && sw_result_blocked(content->result, solved);
  arc.colour = arc.blocked ? age(look, content->theme->danger)
                           : sw_theme_connection(content->theme, demand->id);
  look->n_blocked_arcs += arc.blocked;
  g_array_append_val(look->arcs, arc);
  g_hash_table_add(tally->shown, GUINT_TO_POINTER(index));
}

static void light_demand(SwMapLook *look, Tally *tally, guint index) {
  const SwDemand *demand = sw_plan_demand(look->content.plan, index);
  SwColour colour = sw_theme_connection(look->content.theme, demand->id);
  const char *ends[] = {demand->from, demand->to};
  for (guint i = 0; i < G_N_ELEMENTS(ends); i++) {
    SwNodeLook *node = &look->nodes[node_index(look, ends[i])];
    node->lit = node->on_path = TRUE;
    node->colour = colour;
  }

  gint solved = demand_in_result(look, index);
  gboolean lit = FALSE;
  for (SwRole role = SW_ROLE_WORKING; solved != SW_NONE && role <= SW_ROLE_BACKUP; role++) {
    const SwConnection *connection = sw_result_connection(look->content.result, solved, role);
    lit |= connection && light_connection(look, connection, colour);
  }
  if (lit)
    g_hash_table_add(tally->shown, GUINT_TO_POINTER(index));
  else if (look->arcs->len < MAX_SELECTED_ARCS)
    add_arc(look, tally, index, TRUE);
}

static int compare_largest_first(gconstpointer one, gconstpointer other, gpointer plan) {
  const SwDemand *a = sw_plan_demand(plan, *(const guint *)one);
  const SwDemand *b = sw_plan_demand(plan, *(const guint *)other);
  if (a->gbps != b->gbps)
    return a->gbps < b->gbps ? 1 : -1;
  if (a->slots != b->slots)
    return a->slots < b->slots ? 1 : -1;
  return *(const gint *)one - *(const gint *)other;
}

static void light_selection(SwMapLook *look, Tally *tally, SwSelection *selection) {
  g_auto(GStrv) ids = sw_selection_dup_ids(selection, SW_KIND_DEMAND);
  g_autoptr(GArray) selected = g_array_new(FALSE, FALSE, sizeof(guint));
  for (guint i = 0; ids && ids[i]; i++) {
    gint index = sw_plan_find(look->content.plan, SW_KIND_DEMAND, ids[i]);
    if (index != SW_NONE)
      g_array_append_val(selected, index);
  }
  if (selected->len > MAX_SELECTED_ARCS)
    g_array_sort_with_data(selected, compare_largest_first, (gpointer)look->content.plan);
  for (guint i = 0; i < MIN(selected->len, MAX_LIT_DEMANDS); i++)
    light_demand(look, tally, g_array_index(selected, guint, i));
  for (guint i = 0; i < look->n_links && look->strands->len > 0; i++)
    look->links[i].colour = sw_colour_mix(look->links[i].colour, look->content.theme->land, 0.68);
}

static void show_blocked(SwMapLook *look, Tally *tally) {
  const SwResult *result = look->content.result;
  const SwPlan *plan = look->content.plan;
  g_autoptr(GArray) blocked = g_array_new(FALSE, FALSE, sizeof(guint));
  for (guint i = 0; i < result->solution->n_blocked; i++) {
    gint index = match(result->plan, plan, SW_KIND_DEMAND, result->solution->blocked[i].demand);
    if (index == SW_NONE)
      continue;
    g_array_append_val(blocked, index);
    look->nodes[node_index(look, sw_plan_demand(plan, index)->from)].blocked = TRUE;
    look->nodes[node_index(look, sw_plan_demand(plan, index)->to)].blocked = TRUE;
  }
  look->n_blocked = blocked->len;
  if (look->strands->len > 0 || look->content.overlay)
    return;
  g_array_sort_with_data(blocked, compare_largest_first, (gpointer)plan);
  for (guint i = 0; i < MIN(blocked->len, MAX_BLOCKED_ARCS); i++)
    if (!g_hash_table_contains(tally->shown, GUINT_TO_POINTER(g_array_index(blocked, guint, i))))
      add_arc(look, tally, g_array_index(blocked, guint, i), FALSE);
}

static guint max_arcs(const SwMapLook *look) {
  const SwMapContent *content = &look->content;
  if (content->drawing_demands)
    return MAX_ARCS_DRAWING;
  if (content->overlay || look->strands->len > 0)
    return 0;
  return content->result && !content->out_of_date ? MAX_ARCS_SOLVED : MAX_ARCS_UNSOLVED;
}

static void show_demands(SwMapLook *look, SwSelection *selection) {
  g_autoptr(GHashTable) shown = g_hash_table_new(NULL, NULL);
  g_autoptr(GHashTable) pairs = g_hash_table_new(NULL, NULL);
  Tally tally = {shown, pairs};
  if (selection)
    light_selection(look, &tally, selection);
  if (look->content.result)
    show_blocked(look, &tally);
  guint n_demands = sw_plan_count(look->content.plan, SW_KIND_DEMAND);
  for (guint i = 0; i < n_demands && n_demands <= max_arcs(look); i++)
    if (!g_hash_table_contains(shown, GUINT_TO_POINTER(i)))
      add_arc(look, &tally, i, FALSE);
}

static void hold_content(SwMapLook *look, const SwMapContent *content) {
  look->content = *content;
  sw_plan_ref(content->plan);
  if (content->result)
    sw_result_ref(content->result);
  if (content->overlay)
    sw_map_overlay_ref(content->overlay);
}

SwMapLook *sw_map_look_new(const SwMapContent *content) {
  SwMapLook *look = g_new0(SwMapLook, 1);
  hold_content(look, content);
  look->n_nodes = sw_plan_count(content->plan, SW_KIND_NODE);
  look->n_links = sw_plan_count(content->plan, SW_KIND_LINK);
  look->nodes = g_new0(SwNodeLook, look->n_nodes + 1);
  look->links = g_new0(SwLinkLook, look->n_links + 1);
  look->strands = g_array_new(FALSE, FALSE, sizeof(SwStrand));
  look->arcs = g_array_new(FALSE, FALSE, sizeof(SwArcLook));
  look->absent_links = g_array_new(FALSE, FALSE, sizeof(SwAbsentLink));

  for (guint i = 0; content->result && i < sw_plan_count(content->result->plan, SW_KIND_LINK); i++)
    look->max_load = MAX(look->max_load, sw_result_link_load(content->result, i));
  for (guint i = 0; i < look->n_nodes; i++)
    look->nodes[i].selected = is_selected(content, SW_KIND_NODE, i);
  join_links(look);
  for (guint i = 0; i < look->n_links; i++)
    dress_link(look, i);
  if (content->overlay)
    add_absent_links(look);
  show_demands(look, content->selection);
  look->content.selection = NULL;
  return look;
}

void sw_map_look_free(SwMapLook *look) {
  sw_plan_unref(look->content.plan);
  g_clear_pointer(&look->content.result, sw_result_unref);
  g_clear_pointer(&look->content.overlay, sw_map_overlay_unref);
  g_free(look->nodes);
  g_free(look->links);
  g_array_unref(look->strands);
  g_array_unref(look->arcs);
  g_array_unref(look->absent_links);
  g_free(look);
}
