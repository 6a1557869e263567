/* The JSON report of a result. docs/formats.md describes it. Any thread. */
#pragma once

#include "app/formats/sw-json.h"
#include "app/model/sw-project.h"

#define SW_REPORT_FORMAT "slotwise-report"

/* `scenario` is the name of the scenario that was solved, or NULL for the base. */
GBytes *sw_report_file_write(const SwResult *result, const char *scenario);
/* The same object, as a value within a larger document. */
void sw_report_put(SwJsonWriter *writer, const char *key, const SwResult *result,
                   const char *scenario);

/* Reads a report, from any tool that keeps to the format, and holds it against `scenario`; for
 * NULL, against the one that it names. A report that cannot be read gives SW_ERROR_INVALID, and
 * one that breaks a rule SW_ERROR_REJECTED. */
SwResult *sw_report_file_read(GBytes *bytes, const char *name, const SwProject *project,
                              const char *scenario, GError **error);
