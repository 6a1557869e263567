/* slotwise-cli generate: a network with a random demand for each pair of nodes. */
#include "app/cli/sw-cli-output.h"

#include "app/model/sw-names.h"
#include "app/model/sw-traffic.h"
#include "app/model/sw-wording.h"

#include <glib/gi18n.h>

typedef struct {
  char *mix, *seed, *modes;
} Flags;

static void flags_clear(Flags *flags) {
  g_free(flags->mix);
  g_free(flags->seed);
  g_free(flags->modes);
}

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(Flags, flags_clear)

static GOptionContext *context_new(Flags *flags) {
  const GOptionEntry entries[] = {
      {"mix", 0, 0, G_OPTION_ARG_STRING, &flags->mix,
       N_("uniform (the default), skewed-low or skewed-high"), N_("NAME")},
      {"seed", 0, 0, G_OPTION_ARG_STRING, &flags->seed, N_("Seed of the random choices (1)"), "N"},
      {"modes", 0, 0, G_OPTION_ARG_STRING, &flags->modes,
       N_("Replace the modes with the preset by hops or by km"), "hops|km"},
      {NULL},
  };
  g_autofree char *examples =
      g_strconcat(_("Examples:"),
                  "\n  slotwise-cli generate nsfnet plan.slotwise --mix skewed-low --seed 7"
                  "\n  slotwise-cli generate network.gml | slotwise-cli solve -",
                  NULL);
  return sw_cli_context_new(
      _("NETWORK [OUT]"),
      _("Replaces a network’s demands with one for each pair of nodes, of 10, "
        "40, 100, 400 or 1000 Gb/s. With no OUT, the plan is printed."),
      examples, entries);
}

static void tell_total(const SwPlan *plan) {
  guint count = sw_plan_count(plan, SW_KIND_DEMAND);
  double gbps = 0;
  for (guint i = 0; i < count; i++)
    gbps += sw_plan_demand(plan, i)->gbps;
  g_autofree char *total = sw_wording_gbps(gbps);
  sw_cli_note(
      ngettext("Generated %u demand, %s in all.", "Generated %u demands, %s in all.", count), count,
      total);
}

static gboolean check_no_traffic(const SwCliInput *input, GError **error) {
  const char *flag = sw_cli_input_traffic_flag(input);
  if (flag)
    g_set_error(error, SW_ERROR, SW_ERROR_USAGE,
                _("%s is for imported demands, and generate replaces them. Leave it out."), flag);
  return !flag;
}

SwExit sw_command_generate(int argc, char **argv, GError **error) {
  static const char *const presets[] = {
      [SW_PRESET_BY_HOPS] = "hops", [SW_PRESET_BY_KM] = "km", NULL};
  g_auto(Flags) flags = {0};
  g_autoptr(GOptionContext) context = context_new(&flags);
  g_autoptr(SwCliInput) input = sw_cli_input_new(context);
  guint mix = SW_MIX_UNIFORM, preset = SW_PRESET_BY_HOPS;
  guint64 seed = 1;
  if (!sw_cli_parse(context, &argc, argv, 1, 2, error) ||
      !sw_cli_choice("--mix", flags.mix, sw_mix_names, &mix, error) ||
      !sw_cli_choice("--modes", flags.modes, presets, &preset, error) ||
      !sw_cli_integer("--seed", flags.seed, 0, G_MAXINT64, &seed, error) ||
      !check_no_traffic(input, error))
    return SW_EXIT_BAD_INPUT;
  const char *out = argc > 2 ? argv[2] : "-";
  const char *format = sw_cli_export_format(out, input, argv[1], TRUE, error);
  g_autoptr(SwProject) project = format ? sw_cli_load(input, argv[1], error) : NULL;
  if (!project)
    return SW_EXIT_BAD_INPUT;

  g_autoptr(SwPlan) plan = sw_plan_copy(sw_project_plan(project, SW_BASE));
  if (flags.modes)
    sw_plan_set_mode_preset(plan, preset);
  if (!sw_traffic_generate(plan, mix, seed, error) || !sw_plan_validate(plan, error))
    return SW_EXIT_BAD_INPUT;
  sw_project_set_plan(project, SW_BASE, plan);
  for (guint i = 0; i < sw_project_n_scenarios(project); i++)
    sw_project_set_result(project, i, NULL);
  if (!sw_cli_export(project, format, out, error))
    return SW_EXIT_FAILED;
  tell_total(plan);
  return SW_EXIT_OK;
}
