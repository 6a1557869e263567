/* Decides, round by round, what the workers do. */
#include "solver/optimiser/sw-optimiser.h"

#include "solver/optimiser/bound/sw-prover.h"
#include "solver/optimiser/common/sw-blocks.h"
#include "solver/optimiser/common/sw-random.h"
#include "solver/optimiser/packing/sw-admitter.h"
#include "solver/optimiser/packing/sw-exact.h"
#include "solver/optimiser/packing/sw-grower.h"
#include "solver/optimiser/packing/sw-leveller.h"
#include "solver/optimiser/packing/sw-team.h"
#include "solver/optimiser/sw-closing.h"

/* A gentle search ends after this much work with no gain. */
#define WARM_PATIENCE_TICKS 400000000
#define MIN_ROUNDS_TO_SETTLE 8

typedef enum {
  PROVE,         /* the bound that the report gives */
  PROVE_CARRIED, /* where demands are blocked: a bound for the others, to know when to stop */
  SQUEEZE,       /* the demands that the best answer carries */
  SQUEEZE_ALL,   /* where demands are blocked: all of them, in as long a band as it takes */
  GROW,
  ADMIT,
  LEVEL,
  EXHAUST,
  N_JOBS,
} Job;

typedef struct {
  Job job;
  guint turn; /* among the workers with this job in the round */
  SwGrower *grower;
  SwAdmitter *admitter;
  SwLeveller *leveller;
} Worker;

typedef struct {
  SwRun *run;
  const SwProblem *problem;
  const SwOptions *options;
  SwAtlas *atlas;
  SwClock clock;
  SwOpening opening;
  SwRandom seeds;

  SwBlock *best;
  SwScore *score;
  guint version, round, round_of_last_admission;
  guint64 ticks_at_last_gain;
  gboolean may_admit_more;
  guint known_top, floor, unbanded_floor, ceiling;

  const SwSlack *slack, *unbanded_slack;

  SwProver *carried_prover;
  SwTeam *team, *unbanded_team;
  SwExact *exact;
  gint lacks_room; /* atomic: the workers' tables would be too large */
  guint64 seed_of_round;
  double credits[N_JOBS];
  Worker *workers;
} Search;

/* The lowest top known for all the demands that have a route. */
static guint known_top(const Search *search) {
  guint n_unroutable = 0;
  for (guint demand = 0; demand < search->problem->n_demands; demand++)
    n_unroutable += !search->opening.routable[demand];
  return search->score->n_blocked == n_unroutable ? search->score->slots_used : G_MAXUINT;
}

static guint carried_floor(const Search *search) {
  guint bound =
      search->carried_prover ? sw_prover_bound(search->carried_prover) : sw_run_bound(search->run);
  return bound + MIN(search->options->start_slack, SW_MAX_SLOTS);
}

/* Each makes the worker's search when it is first needed. FALSE if there is no room for it. */

static gboolean grow(const Search *search, Worker *owner, guint64 seed, SwSlice *slice) {
  const SwOpening *opening = &search->opening;
  if (!owner->grower)
    owner->grower = sw_grower_new(search->atlas, opening->wanted, opening->admission_fares,
                                  search->ceiling, seed);
  if (owner->grower)
    sw_grower_run(owner->grower, slice);
  return owner->grower != NULL;
}

static gboolean admit(const Search *search, Worker *owner, guint64 seed, SwSlice *slice) {
  const SwOpening *opening = &search->opening;
  if (!owner->admitter)
    owner->admitter =
        sw_admitter_new(search->atlas, opening->wanted, opening->admission_fares,
                        opening->is_gentle ? opening->homes : NULL, search->ceiling, seed);
  if (owner->admitter)
    sw_admitter_run(owner->admitter, slice, search->best);
  return owner->admitter != NULL;
}

static gboolean level(const Search *search, Worker *owner, guint64 seed, SwSlice *slice) {
  if (!owner->leveller)
    owner->leveller = sw_leveller_new(search->atlas, search->ceiling, seed);
  if (owner->leveller)
    sw_leveller_run(owner->leveller, slice, search->best);
  return owner->leveller != NULL;
}

static gboolean (*const own_searches[N_JOBS])(const Search *, Worker *, guint64, SwSlice *) = {
    [GROW] = grow, [ADMIT] = admit, [LEVEL] = level};

static void work(guint index, SwSlice *slice, gpointer data) {
  Search *search = data;
  const Worker *worker = &search->workers[index];
  if (worker->job == PROVE)
    sw_prover_run(search->opening.prover, slice, search->known_top);
  else if (worker->job == PROVE_CARRIED)
    sw_prover_run(search->carried_prover, slice, search->score->slots_used);
  else if (worker->job == SQUEEZE)
    sw_team_run(search->team, worker->turn, slice, search->floor, search->slack);
  else if (worker->job == SQUEEZE_ALL)
    sw_team_run(search->unbanded_team, worker->turn, slice, search->unbanded_floor,
                search->unbanded_slack);
  else if (worker->job == EXHAUST)
    sw_exact_run(search->exact, slice, search->score);
  else if (!own_searches[worker->job](search, &search->workers[worker->turn],
                                      search->seed_of_round + slice->serial, slice))
    g_atomic_int_set(&search->lacks_room, TRUE);
}

/* Between rounds */

static void drop_own_searches(Search *search) {
  for (guint i = 0; i < search->clock.n_workers; i++) {
    g_clear_pointer(&search->workers[i].grower, sw_grower_free);
    g_clear_pointer(&search->workers[i].admitter, sw_admitter_free);
    g_clear_pointer(&search->workers[i].leveller, sw_leveller_free);
  }
}

static SwTeam *new_team(Search *search, const SwBlock *start, const SwBlock *homes) {
  return sw_team_new(search->atlas, start, search->opening.fares, homes, search->clock.n_workers,
                     sw_random_next(&search->seeds));
}

static void follow_carried_demands(Search *search) {
  g_clear_pointer(&search->team, sw_team_free);
  g_clear_pointer(&search->carried_prover, sw_prover_free);
  search->team = new_team(search, search->best, search->opening.homes);
  search->may_admit_more = sw_opening_leaves_out_wanted(&search->opening, search->best);
  search->known_top = known_top(search);
  search->round_of_last_admission = search->round;
  if (search->known_top != G_MAXUINT)
    return;
  g_autofree guint8 *carried = g_new(guint8, search->problem->n_demands);
  for (guint demand = 0; demand < search->problem->n_demands; demand++)
    carried[demand] = search->best[2 * demand].path != NULL;
  search->carried_prover = sw_prover_new(search->atlas, carried, search->opening.fares, FALSE);
}

static void take_new_best(Search *search) {
  search->version = sw_run_best_version(search->run);
  search->ticks_at_last_gain = search->clock.ticks;
  sw_blocks_replace(search->problem, &search->best, sw_run_dup_best(search->run));
  sw_run_best_score(search->run, search->score);
  if (!search->team || !sw_team_carries_same(search->team, search->best))
    follow_carried_demands(search);
  search->known_top = known_top(search);
  guint ceiling = sw_opening_ceiling(&search->opening, search->score->slots_used);
  if (search->score->slots_used + search->atlas->max_width > search->ceiling &&
      ceiling > search->ceiling) {
    search->ceiling = ceiling;
    drop_own_searches(search);
  }
}

static void take_stock(Search *search) {
  if (!search->best || sw_run_best_version(search->run) != search->version)
    take_new_best(search);
  sw_team_regroup(search->team, search->best);
  if (search->unbanded_team) {
    sw_team_regroup(search->unbanded_team, search->best);
    guint top = sw_team_top(search->unbanded_team);
    if (top > sw_problem_slot_limit(search->problem) &&
        memcmp(search->opening.wanted, search->opening.routable, search->problem->n_demands) == 0)
      sw_run_set_slots_to_carry_all(search->run, top);
  }
  search->floor = carried_floor(search);
  search->unbanded_floor = sw_run_bound(search->run);
  search->unbanded_slack = sw_prover_slack(search->opening.prover);
  search->slack =
      search->carried_prover ? sw_prover_slack(search->carried_prover) : search->unbanded_slack;
  search->seed_of_round = sw_random_next(&search->seeds);
}

static double share_of_prover(const SwProver *prover, guint top) {
  SwProverState state = prover ? sw_prover_state(prover, top) : SW_PROVER_DONE;
  return state == SW_PROVER_NEEDED ? 1 : state == SW_PROVER_HOPEFUL ? 0.4 : 0;
}

/* Squeezing everything is the way to block nothing, if the bound allows that at all. */
static double share_of_unbanded_team(const Search *search) {
  const SwTeam *team = search->unbanded_team;
  guint limit = sw_problem_slot_limit(search->problem);
  if (!team || !sw_team_is_able(team) || sw_team_top(team) <= MAX(limit, search->unbanded_floor))
    return 0;
  return search->unbanded_floor <= limit ? 1 : 0.15;
}

/* What each job deserves of the workers' time. All 0 when nothing is left to do. */
static void weigh_jobs(const Search *search, double *shares) {
  shares[PROVE] = share_of_prover(search->opening.prover, search->known_top);
  if (search->known_top == G_MAXUINT && shares[PROVE] < 1)
    shares[PROVE] = 0;
  if (sw_exact_has_finished(search->exact) ||
      (search->opening.is_gentle &&
       search->clock.ticks - search->ticks_at_last_gain > WARM_PATIENCE_TICKS)) {
    shares[PROVE] = floor(shares[PROVE]);
    return;
  }

  /* While more may be admitted, the spectrum is a small matter, and only once that has slowed. */
  double spectrum = 1;
  if (search->may_admit_more) {
    shares[GROW] = !search->lacks_room && !search->opening.is_gentle;
    shares[ADMIT] = search->lacks_room ? 0 : 0.5;
    shares[SQUEEZE_ALL] = share_of_unbanded_team(search);
    spectrum = search->round > 2 * search->round_of_last_admission + MIN_ROUNDS_TO_SETTLE ? 0.1 : 0;
  }
  if (search->options->objective == SW_OBJECTIVE_MIN_FRAG) {
    shares[LEVEL] = search->lacks_room ? 0 : spectrum;
    shares[PROVE] = floor(shares[PROVE]);
  } else if (search->score->slots_used > search->floor) {
    shares[PROVE_CARRIED] =
        spectrum * share_of_prover(search->carried_prover, search->score->slots_used);
    shares[SQUEEZE] = sw_team_is_able(search->team) ? spectrum : 0;
  } else {
    shares[PROVE] = floor(shares[PROVE]);
  }
  /* With a start, the bound says how far to go, and going further would move too much. */
  if (search->opening.homes && (shares[PROVE] == 1 || shares[PROVE_CARRIED] == 1))
    shares[SQUEEZE] = 0;
  else if (!search->opening.is_gentle && shares[ADMIT] + shares[LEVEL] + shares[SQUEEZE] > 0)
    shares[EXHAUST] = sw_exact_is_hopeful(search->exact) ? 0.5 : 0;
}

static gboolean is_solo(Job job) {
  return job == PROVE || job == PROVE_CARRIED || job == EXHAUST;
}

/* Each job earns credit by its share, and the richest goes next. Returns the workers in use. */
static guint assign_jobs(Search *search) {
  double shares[N_JOBS] = {0};
  guint turns[N_JOBS] = {0}, n_assigned = 0;
  weigh_jobs(search, shares);
  for (; n_assigned < search->clock.n_workers; n_assigned++) {
    double total = 0;
    Job chosen = N_JOBS;
    for (Job job = 0; job < N_JOBS; job++) {
      if (shares[job] == 0 || (is_solo(job) && turns[job] > 0))
        continue;
      total += shares[job];
      search->credits[job] += shares[job];
      chosen = chosen == N_JOBS || search->credits[job] > search->credits[chosen] ? job : chosen;
    }
    if (chosen == N_JOBS)
      break;
    search->credits[chosen] -= total;
    search->workers[n_assigned].job = chosen;
    search->workers[n_assigned].turn = turns[chosen]++;
  }
  return n_assigned;
}

/* Returns whether nothing was left to do. */
static gboolean play_rounds(Search *search) {
  const SwOpening *opening = &search->opening;

  search->exact = sw_exact_new(search->atlas, opening->wanted, search->options->objective);
  if (opening->unbanded && opening->admission_fares)
    search->unbanded_team = new_team(search, opening->unbanded, NULL);
  for (;; search->round++) {
    take_stock(search);
    guint n_assigned = assign_jobs(search);
    if (n_assigned == 0 || sw_clock_has_run_out(&search->clock))
      return n_assigned == 0;
    sw_clock_run_round(&search->clock, n_assigned, work, search);
  }
}

static void end_rounds(Search *search) {
  if (sw_exact_has_finished(search->exact) && search->known_top != G_MAXUINT &&
      search->options->objective == SW_OBJECTIVE_MIN_MAX)
    sw_run_raise_bound(search->run, search->known_top, SW_PROOF_EXHAUSTION);
  drop_own_searches(search);
  g_clear_pointer(&search->team, sw_team_free);
  g_clear_pointer(&search->unbanded_team, sw_team_free);

  g_clear_pointer(&search->carried_prover, sw_prover_free);
  g_clear_pointer(&search->exact, sw_exact_free);
  sw_blocks_replace(search->problem, &search->best, NULL);
}

gboolean sw_optimiser_search(SwRun *run) {
  const SwProblem *problem = sw_run_problem(run);
  const SwOptions *options = sw_run_options(run);
  sw_run_raise_bound(run, 0, SW_PROOF_SINGLE_BLOCK);
  if (problem->n_demands == 0) {
    sw_run_offer(run, &(SwBlock){0}, 0);
    return TRUE;
  }
  const SwRoute *routes = sw_run_first_routes(run);
  if (!routes)
    return FALSE;

  g_autoptr(SwAtlas) atlas = sw_atlas_new(problem, routes, options->metric);
  g_autofree SwScore *score = sw_score_new(problem);
  Search search = {
      run, problem, options, atlas, sw_clock_start(run), .seeds = {options->seed}, .score = score};
  g_autofree Worker *workers = g_new0(Worker, search.clock.n_workers);
  search.workers = workers;
  sw_opening_play(&search.opening, atlas, &search.clock);
  gboolean complete = play_rounds(&search);
  sw_closing_shorten(&search.opening, search.slack, &search.clock);
  end_rounds(&search);
  complete &= sw_closing_play(&search.opening, &search.clock);
  sw_opening_clear(&search.opening);
  return complete;
}
