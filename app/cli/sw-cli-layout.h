/* The flags that lay out a drawn report: --size, --paper, --axis and --order. */
#pragma once

#include "app/cli/sw-cli-output.h"
#include "app/draw/charts/sw-report.h"

typedef struct {
  char *size, *paper, *axis, *order;
} SwCliLayout;

void sw_cli_layout_add(SwCliLayout *flags, GOptionContext *context);
/* Only --size and --paper, for a report with no spectrum chart. */
void sw_cli_layout_add_sheet(SwCliLayout *flags, GOptionContext *context);
void sw_cli_layout_clear(SwCliLayout *flags);
/* Refuses a flag that none of the `outputs` would use. */
gboolean sw_cli_layout_read(const SwCliLayout *flags, const SwCliOutputs *outputs,
                            SwReportOptions *options, GError **error);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(SwCliLayout, sw_cli_layout_clear)
