/* The table of formats that Slotwise writes. */
#include "app/formats/exchange/sw-formats.h"
#include "app/formats/exchange/writers/sw-writers.h"
#include "app/formats/sw-file.h"
#include "app/formats/sw-plan-file.h"

#include <glib/gi18n.h>

typedef struct {
  const SwProject *project;
  guint scenario;
  const char *path;
  GString *remarks;
} Job;

static gboolean export_plan(const Job *job, GError **error) {
  return sw_plan_file_save(job->project, job->path, error);
}

static gboolean export_tables(const Job *job, GError **error) {
  g_autoptr(GBytes) csv = sw_tables_write(sw_project_plan(job->project, job->scenario));
  if (sw_project_n_scenarios(job->project) > 1)
    g_string_append_printf(job->remarks,
                           _("The tables hold “%s” alone, not the other scenarios.\n"),
                           sw_project_scenario_name(job->project, job->scenario));
  return sw_file_write(job->path, csv, error);
}

static gboolean export_graphml(const Job *job, GError **error) {
  g_autoptr(GBytes) xml =
      sw_graphml_write(sw_project_plan(job->project, job->scenario), job->remarks);
  return sw_file_write(job->path, xml, error);
}

static gboolean has_ending(const char *name, const char *ending) {
  gsize length = strlen(name);
  return length >= strlen(ending) &&
         g_ascii_strcasecmp(name + length - strlen(ending), ending) == 0;
}

static char *beside(const char *path, const char *ending) {
  g_autofree char *stem = g_strdup(path);
  static const char *const own[] = {".json", ".gnpy"};
  for (guint i = 0; i < G_N_ELEMENTS(own); i++)
    if (has_ending(stem, own[i]))
      stem[strlen(stem) - strlen(own[i])] = '\0';
  return g_strconcat(stem, ending, NULL);
}

static gboolean export_gnpy(const Job *job, GError **error) {
  if (!sw_project_result_is_current(job->project, job->scenario)) {
    g_set_error_literal(error, SW_ERROR, SW_ERROR_USAGE,
                        _("GNPy’s files hold routes and slots. Solve the plan first."));
    return FALSE;
  }
  g_auto(SwGnpyFiles) files = {0};
  g_auto(GStrv) paths = sw_formats_export_files("gnpy", job->path);
  const char *equipment = paths[1], *services = paths[2];
  g_autofree char *equipment_name = g_filename_display_basename(equipment);
  g_autofree char *services_name = g_filename_display_basename(services);
  g_string_append_printf(job->remarks, _("The equipment is in %s, and the services in %s.\n"),
                         equipment_name, services_name);
  return sw_gnpy_write(sw_project_result(job->project, job->scenario), &files, job->remarks,
                       error) &&
         sw_file_check_writable(equipment, error) && sw_file_check_writable(services, error) &&
         sw_file_write(job->path, files.network, error) &&
         sw_file_write(equipment, files.equipment, error) &&
         sw_file_write(services, files.services, error);
}

/* The first whose ending fits is taken. */
static const struct {
  const char *name, *ending;
  gboolean (*write)(const Job *job, GError **error);
} formats[] = {
    {"gnpy", ".gnpy.json", export_gnpy},     {"plan", SW_PLAN_SUFFIX, export_plan},
    {"plan", ".json", export_plan},          {"tables", ".csv", export_tables},
    {"graphml", ".graphml", export_graphml},
};

const char *sw_formats_export_for(const char *file_name) {
  for (guint i = 0; i < G_N_ELEMENTS(formats); i++)
    if (has_ending(file_name, formats[i].ending))
      return formats[i].name;
  return NULL;
}

gboolean sw_formats_export_needs_result(const char *format) {
  return g_str_equal(format, "gnpy");
}

GStrv sw_formats_export_files(const char *format, const char *path) {
  GStrv paths = g_new0(char *, 4);
  paths[0] = g_strdup(path);
  if (g_strcmp0(format ? format : sw_formats_export_for(path), "gnpy") == 0) {
    paths[1] = beside(path, ".equipment.json");
    paths[2] = beside(path, ".services.json");
  }
  return paths;
}

gboolean sw_formats_export(const SwProject *project, guint scenario, const char *format,
                           GFile *file, char **remarks, GCancellable *cancellable, GError **error) {
  g_autoptr(GString) lines = g_string_new(NULL);
  Job job = {project, scenario, g_file_peek_path(file), lines};
  if (!format && job.path)
    format = sw_formats_export_for(job.path);
  if (g_cancellable_set_error_if_cancelled(cancellable, error))
    return FALSE;
  for (guint i = 0; job.path && i < G_N_ELEMENTS(formats); i++) {
    if (g_strcmp0(format, formats[i].name) != 0)
      continue;
    gboolean written = formats[i].write(&job, error);
    if (remarks)
      *remarks = written && lines->len > 0 ? g_strchomp(g_strdup(lines->str)) : NULL;
    return written;
  }
  g_autofree char *name = g_file_get_parse_name(file);
  g_set_error(error, SW_ERROR, SW_ERROR_USAGE,
              _("%s: Slotwise writes local files that end in .slotwise, .json, .csv, .graphml or "
                ".gnpy.json. Use one of these endings."),
              name);
  return FALSE;
}
