/* What the map knows of a node, a link or a demand, one fact to a line. */
#include "ui/canvas/sw-canvas-words.h"

#include "app/draw/sw-phrases.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>

static void add_line(GString *text, char *line) {
  g_string_append_printf(text, "\n%s", line);
  g_free(line);
}

static void describe_node(GString *text, const SwMapScene *scene, guint index) {
  const SwNodeLook *node = &scene->look->nodes[index];
  add_line(text, g_strdup_printf(ngettext("%u link", "%u links", node->degree), node->degree));
  if (node->blocked)
    add_line(text, g_strdup(_("A blocked demand ends here")));
  if (scene->layout->geographic && sw_map_layout_is_guess(scene->layout, index))
    add_line(text, g_strdup(_("No coordinates; its place on the map is a guess")));
}

static void describe_link(GString *text, const SwMapLook *look, guint index) {
  const SwLink *source = sw_plan_link(look->content.plan, index);
  const SwLinkLook *link = &look->links[index];
  add_line(text, sw_map_dup_km(source->km));
  if (source->down) {
    add_line(text, g_strdup(_("Out of service")));
  } else if (link->in_result != SW_NONE) {
    guint load = sw_result_link_load(look->content.result, link->in_result);
    add_line(text, g_strdup_printf(ngettext("%u slot in use", "%u slots in use", load), load));
  }
  if (link->bottleneck)
    add_line(text, g_strdup(_("Bottleneck: this link helps to set the lower bound")));
  const char *title = link->note ? sw_map_overlay_key(look->content.overlay)->title : NULL;
  if (title)
    /* Translators: what the map shows, and its figure for one link. */
    add_line(text, g_strdup_printf(_("%s: %s"), title, link->note));
}

static void describe_demand(GString *text, const SwMapLook *look, guint index) {
  const SwDemand *demand = sw_plan_demand(look->content.plan, index);
  const SwResult *result = look->content.result;
  add_line(text, sw_wording_demand_size(demand));
  gint solved = result ? sw_plan_find(result->plan, SW_KIND_DEMAND, demand->id) : SW_NONE;
  const SwBlocked *blocked = solved != SW_NONE ? sw_result_blocked(result, solved) : NULL;
  if (blocked)
    add_line(text, sw_wording_blocked_detail(result, blocked));
}

char *sw_canvas_describe(const SwMapScene *scene, SwMapItem item) {
  const SwMapLook *look = scene->look;
  g_autofree char *label = sw_plan_dup_label(look->content.plan, item.kind, item.index);
  g_autoptr(GString) text = g_string_new(label);
  if (item.kind == SW_KIND_NODE)
    describe_node(text, scene, item.index);
  else if (item.kind == SW_KIND_LINK)
    describe_link(text, look, item.index);
  else
    describe_demand(text, look, item.index);
  if (item.kind != SW_KIND_NODE && look->content.out_of_date)
    add_line(text, g_strdup(_("The result is out of date")));
  return sw_dup_in_order(text->str);
}
