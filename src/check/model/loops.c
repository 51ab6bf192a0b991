#include "check/model/loops.h"

#include <string.h>

/* The most butterflies that one stage may do, as a multiple of the right number. */
enum { MOST_REPEATS = 16, MOST_REPEATS_WHEN_LONG = 3, LONG_N = 64 };

Loops right_loops(void) {
    Index upper = {{[OF_START] = 1, [OF_K] = 1}};
    Index lower = {{[OF_START] = 1, [OF_K] = 1, [OF_HALF] = 1}};
    return (Loops){.indices = {[GROUP_END] = {{[OF_N] = 1}},
                               [GROUP_STEP] = {{[OF_HALF] = 2}},
                               [POSITION_END] = {{[OF_HALF] = 1}},
                               [READ_A] = upper,
                               [READ_B] = lower,
                               [READ_A_AGAIN] = upper,
                               [READ_B_AGAIN] = lower,
                               [WRITE_UPPER] = upper,
                               [WRITE_LOWER] = lower,
                               [TWIDDLE_INDEX] = {{[OF_K] = 1}}}};
}

size_t loops_distance(const Loops *loops, const Plan *plan, bool dif, unsigned stage) {
    return stage_distance(plan, dif != loops->backwards, stage);
}

/* An index within one stage. */
typedef struct {
    long base, per_group, per_k; /* groups and k both count from 0 */
} Line;

/* The loops of one stage, with their bounds worked out. */
typedef struct {
    Line lines[INDEX_COUNT];
    long groups, positions;
} Sweep;

static long line_at(Line line, long group, long position) {
    return line.base + line.per_group * group + line.per_k * position;
}

static long fixed_part(const Index *index, const Plan *plan, size_t half) {
    const double *times = index->times;
    return (long)(times[OF_HALF] * (double)half) + (long)(times[OF_N] * (double)plan->n) +
           (long)times[OF_ONE];
}

static bool start_sweep(const Loops *loops, const Plan *plan, size_t half, Sweep *sweep) {
    long fixed[INDEX_COUNT];
    for (size_t role = 0; role < INDEX_COUNT; role++)
        fixed[role] = fixed_part(&loops->indices[role], plan, half);
    long step = fixed[GROUP_STEP];
    if (step <= 0)
        return false;
    for (size_t role = 0; role < INDEX_COUNT; role++) {
        const double *times = loops->indices[role].times;
        long first = (long)(times[OF_START] * (double)fixed[FIRST_GROUP] +
                            times[OF_K] * (double)fixed[FIRST_POSITION]);
        sweep->lines[role] =
            (Line){fixed[role] + first, (long)(times[OF_START] * (double)step + times[OF_GROUP]),
                   (long)times[OF_K]};
    }
    long span = fixed[GROUP_END] - fixed[FIRST_GROUP];
    sweep->groups = span > 0 ? (span + step - 1) / step : 0;
    sweep->positions = fixed[POSITION_END] - fixed[FIRST_POSITION];
    double repeats = plan->n > LONG_N ? MOST_REPEATS_WHEN_LONG : MOST_REPEATS;
    return (double)sweep->groups * (double)sweep->positions <= repeats * (double)plan->n / 2;
}

typedef struct {
    const Plan *plan;
    Form form;
    size_t stride; /* through the plan's circle, from one position to the next */
    const Cx *from;
    Cx *to;
} Pass;

static Cx read_row(const Pass *pass, size_t row) {
    return row < pass->plan->n ? pass->from[row] : pass->plan->spare[row];
}

static void write_row(const Pass *pass, size_t row, Cx value) {
    Cx *array = row < pass->plan->n ? pass->to : pass->plan->spare;
    array[row] = value;
}

static bool run_one(const Pass *pass, const Sweep *sweep, long group, long position) {
    long n = (long)pass->plan->n;
    size_t rows[INDEX_COUNT];
    for (size_t role = READ_A; role <= WRITE_LOWER; role++) {
        long row = line_at(sweep->lines[role], group, position);
        if (row < -n || row >= 2 * n)
            return false;
        rows[role] = (size_t)(row < 0 ? row + n : row);
    }
    size_t half_circle = pass->plan->n / 2;
    size_t root = (size_t)line_at(sweep->lines[TWIDDLE_INDEX], group, position) * pass->stride;
    Cx w = cx_conj_if(pass->form.positive, pass->plan->circle[root & (half_circle - 1)]);
    if (root & half_circle)
        w = cx_scale(w, -1);
    Cx upper[] = {read_row(pass, rows[READ_A]), read_row(pass, rows[READ_B])};
    Cx lower[] = {read_row(pass, rows[READ_A_AGAIN]), read_row(pass, rows[READ_B_AGAIN])};
    run_butterflies(pass->form.dif, &upper[0], &upper[1], &w, 1);
    run_butterflies(pass->form.dif, &lower[0], &lower[1], &w, 1);
    write_row(pass, rows[WRITE_UPPER], upper[0]);
    write_row(pass, rows[WRITE_LOWER], lower[1]);
    return true;
}

static bool is_skipped(const Loops *loops, unsigned stage) {
    return (loops->skipped_stages >> (stage - 1) & 1) != 0;
}

bool loops_run_stage(const Loops *loops, const Plan *plan, Form form, unsigned stage, Cx *x) {
    size_t half = loops_distance(loops, plan, form.dif, stage);
    Pass pass = {plan, form, plan->n / 2 / half, x, x};
    Sweep sweep;
    if (stage == 1)
        memset(plan->spare + plan->n, 0, plan->n * sizeof(Cx));
    if (is_skipped(loops, stage))
        return true;
    if (!start_sweep(loops, plan, half, &sweep))
        return false;
    if (loops->nesting == NEST_INTO_ZEROS) {
        pass.from = memcpy(plan->spare, x, plan->n * sizeof(Cx));
        memset(x, 0, plan->n * sizeof(Cx));
    }
    bool by_groups = loops->nesting != NEST_POSITIONS_FIRST;
    long outer_end = by_groups ? sweep.groups : sweep.positions;
    long inner_end = by_groups ? sweep.positions : sweep.groups;
    for (long outer = 0; outer < outer_end; outer++)
        for (long inner = 0; inner < inner_end; inner++)
            if (!run_one(&pass, &sweep, by_groups ? outer : inner, by_groups ? inner : outer))
                return false;
    return true;
}

void loops_count_runs(const Loops *loops, const Plan *plan, bool dif, unsigned stage,
                      unsigned *runs) {
    Sweep sweep;
    memset(runs, 0, plan->n * sizeof *runs);
    if (is_skipped(loops, stage) ||
        !start_sweep(loops, plan, loops_distance(loops, plan, dif, stage), &sweep))
        return;
    for (long group = 0; group < sweep.groups; group++) {
        for (long position = 0; position < sweep.positions; position++) {
            long row = line_at(sweep.lines[READ_A], group, position);
            if (row >= 0 && row < (long)plan->n)
                runs[row]++;
        }
    }
}
