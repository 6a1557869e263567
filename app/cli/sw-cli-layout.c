/* The flags that lay out a drawn report. */
#include "app/cli/sw-cli-layout.h"

#include <glib/gi18n.h>

void sw_cli_layout_add_sheet(SwCliLayout *flags, GOptionContext *context) {
  const GOptionEntry entries[] = {
      {"size", 0, 0, G_OPTION_ARG_STRING, &flags->size,
       N_("Pixels of the PNG or SVG, as 1920x1080 or 1920"), N_("SIZE")},
      {"paper", 0, 0, G_OPTION_ARG_STRING, &flags->paper,
       N_("Paper of the PDF: a4 (the default) or letter"), N_("NAME")},
      {NULL},
  };
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
}

void sw_cli_layout_add(SwCliLayout *flags, GOptionContext *context) {
  sw_cli_layout_add_sheet(flags, context);
  const GOptionEntry entries[] = {
      {"axis", 0, 0, G_OPTION_ARG_STRING, &flags->axis,
       N_("Axis of the spectrum chart: slots (the default) or thz"), N_("NAME")},
      {"order", 0, 0, G_OPTION_ARG_STRING, &flags->order,
       N_("Links in the chart: by plan (the default), load or name"), N_("NAME")},
      {NULL},
  };
  g_option_context_add_main_entries(context, entries, GETTEXT_PACKAGE);
}

void sw_cli_layout_clear(SwCliLayout *flags) {
  g_free(flags->size);
  g_free(flags->paper);
  g_free(flags->axis);
  g_free(flags->order);
}

static gboolean check_needs(const char *value, gboolean has_use, const char *flag,
                            const char *needed, GError **error) {
  if (!value || has_use)
    return TRUE;
  g_set_error(error, SW_ERROR, SW_ERROR_USAGE, _("%s has no effect without %s."), flag, needed);
  return FALSE;
}

gboolean sw_cli_layout_read(const SwCliLayout *flags, const SwCliOutputs *outputs,
                            SwReportOptions *options, GError **error) {
  static const char *const papers[] = {[SW_PAPER_A4] = "a4", [SW_PAPER_LETTER] = "letter", NULL};
  static const char *const axes[] = {
      [SW_SPECTRUM_SLOTS] = "slots", [SW_SPECTRUM_THZ] = "thz", NULL};
  static const char *const orders[] = {
      [SW_ROWS_BY_PLAN] = "plan", [SW_ROWS_BY_LOAD] = "load", [SW_ROWS_BY_NAME] = "name", NULL};
  guint paper = SW_PAPER_A4, axis = SW_SPECTRUM_SLOTS, order = SW_ROWS_BY_PLAN;
  gboolean has_picture = outputs->paths[SW_CLI_PNG] || outputs->paths[SW_CLI_SVG];
  gboolean has_pages = outputs->paths[SW_CLI_PDF] != NULL;
  gboolean has_chart = has_picture || has_pages;
  if (!check_needs(flags->size, has_picture, "--size", "--png/--svg", error) ||
      !check_needs(flags->paper, has_pages, "--paper", "--pdf", error) ||
      !check_needs(flags->axis, has_chart, "--axis", "--png/--svg/--pdf", error) ||
      !check_needs(flags->order, has_chart, "--order", "--png/--svg/--pdf", error) ||
      !sw_cli_choice("--paper", flags->paper, papers, &paper, error) ||
      !sw_cli_choice("--axis", flags->axis, axes, &axis, error) ||
      !sw_cli_choice("--order", flags->order, orders, &order, error))
    return FALSE;
  *options = (SwReportOptions){.paper = paper, .unit = axis, .order = order};
  return !flags->size || sw_image_parse_size(flags->size, &options->width, &options->height, error);
}
