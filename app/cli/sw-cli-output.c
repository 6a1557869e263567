/* Checking and writing a command's files. */
#include "app/cli/sw-cli-output.h"

#include "app/formats/exchange/sw-formats.h"
#include "app/formats/sw-file.h"
#include "app/formats/sw-plan-file.h"

#include <glib/gi18n.h>

void sw_cli_outputs_clear(SwCliOutputs *outputs) {
  for (SwCliOutput output = 0; output < SW_CLI_N_OUTPUTS; output++)
    g_free(outputs->paths[output]);
}

SwImageFormat sw_cli_output_format(SwCliOutput picture) {
  return picture == SW_CLI_PNG ? SW_IMAGE_PNG : picture == SW_CLI_SVG ? SW_IMAGE_SVG : SW_IMAGE_PDF;
}

static gboolean is_standard_output(const char *path) {
  return path && g_strv_contains((const char *[]){"-", "/dev/stdout", "/dev/fd/1", NULL}, path);
}

static gboolean is_read(const char *path, const SwCliInput *input, const char *operand) {
  g_auto(GStrv) files = sw_cli_input_dup_files(input);
  for (GStrv file = files; *file; file++)
    if (sw_file_is_same(path, *file))
      return TRUE;
  return operand && sw_file_is_same(path, g_str_equal(operand, "-") ? "/dev/stdin" : operand);
}

static gboolean check_path(const char *path, gboolean is_plan, const SwCliInput *input,
                           const char *operand, GError **error) {
  gboolean may_replace = is_plan && g_str_has_suffix(operand, SW_PLAN_SUFFIX);
  gboolean is_new = !g_file_test(path, G_FILE_TEST_EXISTS) || g_str_equal(path, "-");
  if (is_new || !is_read(path, input, may_replace ? NULL : operand))
    return sw_file_check_writable(path, error);
  g_autofree char *name = g_filename_display_name(path);
  g_set_error(error, SW_ERROR, SW_ERROR_USAGE,
              _("Writing “%s” would destroy the file that is being read. Choose another name."),
              name);
  return FALSE;
}

static gboolean check_apart(const char *path, const char *other, GError **error) {
  if (!other ||
      !(is_standard_output(path) ? is_standard_output(other) : sw_file_is_same(path, other)))
    return TRUE;
  g_autofree char *name = g_filename_display_name(path);
  g_set_error(error, SW_ERROR, SW_ERROR_USAGE,
              _("Two reports would go to “%s”. Give each its own file."), name);
  return FALSE;
}

gboolean sw_cli_outputs_check(const SwCliOutputs *outputs, const SwCliInput *input,
                              const char *operand, GError **error) {
  for (SwCliOutput output = 0; output < SW_CLI_N_OUTPUTS; output++) {
    const char *path = outputs->paths[output];
    if (path && !check_path(path, output == SW_CLI_PLAN, input, operand, error))
      return FALSE;
    for (SwCliOutput earlier = 0; path && earlier < output; earlier++)
      if (!check_apart(path, outputs->paths[earlier], error))
        return FALSE;
  }
  return TRUE;
}

double sw_cli_outputs_seconds(const SwCliOutputs *outputs, guint n_demands) {
  /* Fitted to the bundled plans, with a margin. A picture lists only so many connections. */
  static const struct Cost {
    double fixed, per_demand;
    guint most_demands;
  } text = {0.005, 1.5e-5, G_MAXUINT}, pictures[] = {
                                           [SW_IMAGE_PNG] = {0.25, 8e-4, 500},
                                           [SW_IMAGE_SVG] = {0.17, 7e-4, 1000},
                                           [SW_IMAGE_PDF] = {0.17, 4e-4, G_MAXUINT},
                                       };
  double seconds = 0;
  for (SwCliOutput output = 0; output < SW_CLI_N_OUTPUTS; output++) {
    struct Cost cost = output < SW_CLI_PNG ? text : pictures[sw_cli_output_format(output)];
    if (outputs->paths[output])
      seconds += cost.fixed + cost.per_demand * MIN(n_demands, cost.most_demands);
  }
  return seconds;
}

gboolean sw_cli_outputs_are_piped(const SwCliOutputs *outputs) {
  for (SwCliOutput output = 0; output < SW_CLI_N_OUTPUTS; output++)
    if (is_standard_output(outputs->paths[output]))
      return TRUE;
  return FALSE;
}

void sw_cli_outputs_write(const SwCliOutputs *outputs, SwCliWriteFunc writer, gconstpointer data,
                          GError **error) {
  const char *gap = "\n";
  for (SwCliOutput output = 0; output < SW_CLI_N_OUTPUTS; output++) {
    const char *path = outputs->paths[output];
    if (!path)
      continue;
    g_autoptr(GError) failure = NULL;
    if (!writer(output, path, data, &failure)) {
      if (*error)
        sw_cli_note("slotwise-cli: %s", failure->message);
      else
        *error = g_steal_pointer(&failure);
    } else if (!sw_cli_outputs_are_piped(outputs)) {
      g_autofree char *name = g_filename_display_name(path);
      g_autofree char *line = g_strdup_printf(_("Wrote %s"), name);
      sw_cli_print("%s%s\n", gap, line);
      gap = "";
    }
  }
}

gboolean sw_cli_write(const char *path, GBytes *bytes, GError **error) {
  g_autoptr(GBytes) taken = bytes;
  return sw_file_write(path, taken, error);
}

static gboolean check_export(const char *path, const char *format, gboolean is_whole,
                             const SwCliInput *input, const char *operand, GError **error) {
  g_auto(GStrv) files = sw_formats_export_files(format, path);
  for (GStrv file = files; *file; file++)
    if (!check_path(*file, is_whole && g_str_equal(format, "plan"), input, operand, error))
      return FALSE;
  return TRUE;
}

const char *sw_cli_export_format(const char *path, const SwCliInput *input, const char *operand,
                                 gboolean is_whole, GError **error) {
  const char *format = is_standard_output(path) ? "plan" : sw_formats_export_for(path);
  if (format)
    return check_export(path, format, is_whole, input, operand, error) ? format : NULL;
  g_autofree char *name = g_filename_display_name(path);
  g_set_error(error, SW_ERROR, SW_ERROR_USAGE,
              _("The ending of “%s” names no format. Use .slotwise, .csv, .graphml or .gnpy.json."),
              name);
  return NULL;
}

gboolean sw_cli_export(const SwProject *project, const char *format, const char *path,
                       GError **error) {
  if (g_str_equal(format, "plan"))
    return sw_plan_file_save(project, path, error);
  g_autoptr(GFile) file = g_file_new_for_path(path);
  g_autofree char *remarks = NULL;
  if (!sw_formats_export(project, SW_BASE, format, file, &remarks, NULL, error))
    return FALSE;
  if (remarks)
    sw_cli_note("%s", g_strchomp(remarks));
  return TRUE;
}
