/* What the parts of one window share: the document, the selection and the running solve. The
 * parts know this object and not each other. It keeps one document and one selection for life.
 *
 * Signals:
 *   "opened"                          another file has replaced the document's contents
 *   "solving-changed"                 a solve has started or ended
 *   "progress"                        see sw_session_get_progress()
 *   "overlay-changed"                 see sw_session_set_overlay()
 *   "reveal" (guint kind, char *id)   scroll or pan to this item
 *   "show-page" (char *name)          bring this page of the lower pane to the front
 *   "message" (char *text, gboolean offer_undo), "failure" (char *heading, char *text) */
#pragma once

#include "app/model/sw-document.h"
#include "app/model/sw-selection.h"
#include "ui/common/sw-solve-job.h"

#define SW_TYPE_SESSION (sw_session_get_type())
G_DECLARE_FINAL_TYPE(SwSession, sw_session, SW, SESSION, GObject)

SwSession *sw_session_new(const SwProject *project);

SwDocument *sw_session_get_document(SwSession *self);
SwSelection *sw_session_get_selection(SwSession *self);
SwPathCache *sw_session_get_path_cache(SwSession *self);
/* The plan in view, and its result, which may be NULL or out of date. */
const SwPlan *sw_session_get_plan(SwSession *self);
const SwResult *sw_session_get_result(SwSession *self);

/* As sw_document_commit(), but tells the user why if it is refused. */
gboolean sw_session_commit(SwSession *self, const SwPlan *plan, const char *label);
/* Deletes the selection as one step, and says what went with it. */
void sw_session_delete_selection(SwSession *self);

/* Solves the plan in view off the main thread. Better results reach the document as they come.
 * With a `start`, as few of its connections move as possible. */
void sw_session_solve(SwSession *self, const SwResult *start);
void sw_session_stop(SwSession *self);
/* Stops at once, and takes no more results from that solve. */
void sw_session_abandon_solve(SwSession *self);
gboolean sw_session_is_solving(SwSession *self);
gboolean sw_session_is_solving_scenario(SwSession *self, guint scenario);
/* As sw_document_set_result(), but a result that comes too late for the plan, as after an undo,
 * does not take the place of a current one. */
void sw_session_offer_result(SwSession *self, guint64 scenario_key, const SwResult *result);

/* An SwSample for each change in the solve that gave the result in view; may be empty. */
const GArray *sw_session_get_samples(SwSession *self);
/* From 0 to 1, while solving. */
double sw_session_get_progress(SwSession *self);

/* What the plan's file is called, less its ending: the start of a name for an export. */
const char *sw_session_get_file_stem(SwSession *self);
void sw_session_set_file_stem(SwSession *self, const char *stem);
/* Starts over with another project, and emits "opened". */
void sw_session_open(SwSession *self, const SwProject *project);

/* Plain text: a toast, and a dialog. */
void sw_session_tell(SwSession *self, const char *text, gboolean offer_undo);
void sw_session_fail(SwSession *self, const char *heading, const GError *error);
void sw_session_reveal(SwSession *self, SwKind kind, const char *id);
void sw_session_show_page(SwSession *self, const char *name);

/* The two scenarios whose comparison is on the screen; both are SW_NONE while there is none. */
typedef struct {
  gint before, after;
} SwScenarioPair;
#define SW_NO_PAIR ((SwScenarioPair){SW_NONE, SW_NONE})
void sw_session_set_compared(SwSession *self, SwScenarioPair pair);
SwScenarioPair sw_session_get_compared(SwSession *self);

/* What the map shows in place of load, such as a comparison or a failure sweep; NULL for load.
 * The session keeps a reference. */
typedef struct SwMapOverlay SwMapOverlay;
void sw_session_set_overlay(SwSession *self, SwMapOverlay *overlay);
SwMapOverlay *sw_session_get_overlay(SwSession *self);
