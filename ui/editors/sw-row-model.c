/* A listing as a GtkSelectionModel. */
#include "ui/editors/sw-row-model.h"

#include "ui/common/sw-widgets.h"

/* As many rows as can be searched and sorted within a frame. */
#define MOST_ROWS_AT_ONCE 2000

struct _SwRowModel {
  GObject parent;
  SwSession *session;
  const SwEditSheet *sheet;
  SwListing *listing;
  gboolean chose; /* the selection's last change came from here */

  GCancellable *job; /* while a thread is listing */
  SwRowQuery query;  /* the one last asked for */
  gboolean behind;   /* the plan or the result has changed since the job began */
};

static guint relisted_signal;

static void list_model_init(GListModelInterface *interface);
static void selection_model_init(GtkSelectionModelInterface *interface);

G_DEFINE_FINAL_TYPE_WITH_CODE(SwRowModel, sw_row_model, G_TYPE_OBJECT,
                              G_IMPLEMENT_INTERFACE(G_TYPE_LIST_MODEL, list_model_init)
                                  G_IMPLEMENT_INTERFACE(GTK_TYPE_SELECTION_MODEL,
                                                        selection_model_init))

static GType get_item_type(GListModel *model) {
  return G_TYPE_OBJECT;
}

static guint get_n_items(GListModel *model) {
  const SwListing *listing = SW_ROW_MODEL(model)->listing;
  return listing ? sw_listing_size(listing) : 0;
}

static gpointer get_item(GListModel *model, guint position) {
  return position < get_n_items(model) ? g_object_new(G_TYPE_OBJECT, NULL) : NULL;
}

static void list_model_init(GListModelInterface *interface) {
  interface->get_item_type = get_item_type;
  interface->get_n_items = get_n_items;
  interface->get_item = get_item;
}

static gboolean is_selected(GtkSelectionModel *model, guint position) {
  SwRowModel *self = SW_ROW_MODEL(model);
  return position < get_n_items(G_LIST_MODEL(self)) &&
         sw_selection_has(sw_session_get_selection(self->session), self->sheet->kind,
                          sw_listing_id(self->listing, position));
}

guint sw_row_model_next_selected(SwRowModel *self, guint start) {
  if (sw_selection_count(sw_session_get_selection(self->session), self->sheet->kind) > 0)
    for (guint position = start; position < get_n_items(G_LIST_MODEL(self)); position++)
      if (is_selected(GTK_SELECTION_MODEL(self), position))
        return position;
  return GTK_INVALID_LIST_POSITION;
}

GStrv sw_row_model_dup_selected_ids(SwRowModel *self) {
  g_autoptr(GStrvBuilder) ids = g_strv_builder_new();
  for (guint position = sw_row_model_next_selected(self, 0); position != GTK_INVALID_LIST_POSITION;
       position = sw_row_model_next_selected(self, position + 1))
    g_strv_builder_add(ids, sw_listing_id(self->listing, position));
  return g_strv_builder_end(ids);
}

static void announce_selection(SwRowModel *self) {
  guint n_items = get_n_items(G_LIST_MODEL(self));
  if (n_items > 0)
    gtk_selection_model_selection_changed(GTK_SELECTION_MODEL(self), 0, n_items);
}

static void select_rows(SwRowModel *self, const GtkBitset *positions, gboolean selected) {
  const SwPlan *plan = sw_session_get_plan(self->session);
  guint n_items = get_n_items(G_LIST_MODEL(self)), position = 0;
  GtkBitsetIter iter;
  for (gboolean more = gtk_bitset_iter_init_first(&iter, positions, &position);
       more && position < n_items; more = gtk_bitset_iter_next(&iter, &position)) {
    /* An old result can list a demand that is gone. */
    const char *id = sw_listing_id(self->listing, position);
    if (sw_plan_find(plan, self->sheet->kind, id) != SW_NONE)
      sw_selection_set(sw_session_get_selection(self->session), self->sheet->kind, id, selected);
  }
}

static gboolean set_selection(GtkSelectionModel *model, GtkBitset *selected, GtkBitset *mask) {
  SwRowModel *self = SW_ROW_MODEL(model);
  SwSelection *selection = sw_session_get_selection(self->session);
  g_autoptr(GtkBitset) chosen = gtk_bitset_copy(selected);
  gtk_bitset_intersect(chosen, mask);

  sw_selection_freeze(selection);
  if (gtk_bitset_get_size(mask) >= get_n_items(G_LIST_MODEL(self)))
    sw_selection_clear(selection);
  else
    select_rows(self, mask, FALSE);
  select_rows(self, chosen, TRUE);
  sw_selection_thaw(selection);
  self->chose = TRUE;
  announce_selection(self);
  return TRUE;
}

static void selection_model_init(GtkSelectionModelInterface *interface) {
  interface->is_selected = is_selected;
  interface->set_selection = set_selection;
}

static void selection_changed_cb(SwRowModel *self) {
  self->chose = FALSE;
}

gboolean sw_row_model_follow_selection(SwRowModel *self) {
  if (!self->chose)
    announce_selection(self);
  return !self->chose;
}

static void take_listing(SwRowModel *self, SwListing *listing) {
  g_autoptr(SwListing) old = self->listing;
  guint before = old ? sw_listing_size(old) : 0, after = sw_listing_size(listing);
  guint common = MIN(before, after);
  self->listing = listing;
  if (before != after)
    g_list_model_items_changed(G_LIST_MODEL(self), common, before - common, after - common);
  announce_selection(self);
  g_signal_emit(self, relisted_signal, 0);
}

typedef struct {
  const SwEditSheet *sheet;
  const SwPlan *plan;
  const SwResult *result;
  SwRowQuery query;
} Job;

static void free_job(gpointer data) {
  Job *job = data;
  sw_plan_unref(job->plan);
  if (job->result)
    sw_result_unref(job->result);
  sw_row_query_clear(&job->query);
  g_free(job);
}

static void list_in_thread(GTask *task, gpointer source, gpointer data, GCancellable *cancellable) {
  const Job *job = data;
  SwListing *listing = sw_listing_new(job->sheet, job->plan, job->result, &job->query, cancellable);
  g_task_return_pointer(task, listing, listing ? (GDestroyNotify)sw_listing_free : NULL);
}

static void start_job(SwRowModel *self);

/* A cancelled job may have outlived the model. */
static void listed_cb(GObject *source, GAsyncResult *outcome, gpointer model) {
  SwListing *listing = g_task_propagate_pointer(G_TASK(outcome), NULL);
  if (!listing)
    return;
  SwRowModel *self = model;
  g_clear_object(&self->job);
  if (self->behind)
    start_job(self);
  take_listing(self, listing);
}

static void start_job(SwRowModel *self) {
  const SwResult *result = sw_session_get_result(self->session);
  Job *job = g_new(Job, 1);
  *job = (Job){self->sheet, sw_plan_ref(sw_session_get_plan(self->session)),
               result ? sw_result_ref(result) : NULL, sw_row_query_copy(&self->query)};
  self->job = g_cancellable_new();
  self->behind = FALSE;
  g_autoptr(GTask) task = g_task_new(NULL, self->job, listed_cb, self);
  g_task_set_task_data(task, job, free_job);
  g_task_run_in_thread(task, list_in_thread);
}

static void cancel_job(SwRowModel *self) {
  g_cancellable_cancel(self->job);
  g_clear_object(&self->job);
}

void sw_row_model_relist(SwRowModel *self, const SwRowQuery *query) {
  const SwPlan *plan = sw_session_get_plan(self->session);
  const SwResult *result = sw_session_get_result(self->session);
  /* Results can come faster than they are listed, so only another query cancels a job. */
  if (self->job && sw_row_query_equal(query, &self->query)) {
    self->behind = TRUE;
    return;
  }
  cancel_job(self);
  sw_row_query_clear(&self->query);
  self->query = sw_row_query_copy(query);
  if (sw_row_query_is_plain(query) || self->sheet->n_rows(plan, result) <= MOST_ROWS_AT_ONCE)
    take_listing(self, sw_listing_new(self->sheet, plan, result, query, NULL));
  else
    start_job(self);
}

gboolean sw_row_model_is_busy(SwRowModel *self) {
  return self->job != NULL;
}

const SwListing *sw_row_model_get_listing(SwRowModel *self) {
  return self->listing;
}

static void sw_row_model_finalize(GObject *object) {
  SwRowModel *self = SW_ROW_MODEL(object);
  cancel_job(self);
  sw_row_query_clear(&self->query);
  g_clear_pointer(&self->listing, sw_listing_free);
  g_object_unref(self->session);
  G_OBJECT_CLASS(sw_row_model_parent_class)->finalize(object);
}

static void sw_row_model_class_init(SwRowModelClass *class) {
  G_OBJECT_CLASS(class)->finalize = sw_row_model_finalize;
  relisted_signal = g_signal_new("relisted", SW_TYPE_ROW_MODEL, G_SIGNAL_RUN_LAST, 0, NULL, NULL,
                                 NULL, G_TYPE_NONE, 0);
}

static void sw_row_model_init(SwRowModel *self) {
}

SwRowModel *sw_row_model_new(SwSession *session, const SwEditSheet *sheet) {
  SwRowModel *self = g_object_new(SW_TYPE_ROW_MODEL, NULL);
  self->session = g_object_ref(session);
  self->sheet = sheet;
  sw_connect_swapped(sw_session_get_selection(session), "changed", selection_changed_cb, self);
  return self;
}
