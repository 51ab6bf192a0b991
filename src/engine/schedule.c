/* The order of the steps. Each phase runs to its end before the next one starts, except that the
 * stages may go depth first.
 *
 * Depth first, each group of a stage is one call of a recursive FFT, and the groups of the smaller
 * stages that lie within its rows are the calls under it. In time a call's own butterflies come
 * after those calls, and in frequency before them. Nothing is listed: counting gives every answer.
 */
#include "phase_kind.h"

static size_t group_rows(const fftstep_phase *stage) {
    return fftstep_stage_radix(stage) * stage->distance;
}

static bool is_recursive(const fftstep_plan *plan, size_t p) {
    const Recursion *recursion = &plan->recursion;
    return p >= recursion->first_phase && p < recursion->first_phase + recursion->phase_count;
}

/* How many gates of stage `p` come before `gate`, which is of any stage. */
static size_t gates_before(const fftstep_plan *plan, size_t p, fftstep_gate gate) {
    if (p == gate.phase)
        return gate.index;
    const fftstep_phase *stage = &plan->phases[p];
    const fftstep_phase *own = &plan->phases[gate.phase];
    size_t first_row = gate.index / own->distance * group_rows(own);
    size_t groups = first_row / group_rows(stage); /* those wholly above the gate's own */
    if (p < gate.phase)                            /* and those that feed it */
        groups = (first_row + group_rows(own) - 1) / group_rows(stage) + 1;
    return groups * stage->distance;
}

static size_t number_of(const fftstep_plan *plan, fftstep_gate gate) {
    if (!is_recursive(plan, gate.phase))
        return plan->phases[gate.phase].steps_before + gate.index + 1;
    size_t number = plan->recursion.steps_before + 1;
    for (size_t i = 0; i < plan->recursion.phase_count; i++)
        number += gates_before(plan, plan->recursion.first_phase + i, gate);
    return number;
}

/* Goes down from the outermost call to the one that takes step `index` of the recursion. */
static fftstep_gate recursive_gate(const fftstep_plan *plan, size_t index) {
    const Recursion *recursion = &plan->recursion;
    bool own_first = plan->phases[recursion->first_phase].twiddle_after;
    size_t p = recursion->first_phase + (own_first ? 0 : recursion->phase_count - 1);
    size_t group = 0;
    size_t steps = recursion->steps; /* of the call, with all under it */
    for (;;) {
        size_t own = plan->phases[p].distance;
        size_t radix = fftstep_stage_radix(&plan->phases[p]);
        size_t under = steps - own;
        if (own_first && index < own)
            return (fftstep_gate){p, group * own + index};
        if (!own_first && index >= under)
            return (fftstep_gate){p, group * own + index - under};
        if (own_first)
            index -= own;
        steps = under / radix;
        group = group * radix + index / steps;
        index %= steps;
        p = own_first ? p + 1 : p - 1;
    }
}

static Recursion find_stages(const fftstep_plan *plan) {
    Recursion stages = {0};
    for (size_t p = 0; p < plan->phase_count; p++) {
        if (plan->phases[p].kind != FFTSTEP_STAGE)
            continue;
        if (stages.phase_count == 0)
            stages = (Recursion){.first_phase = p, .steps_before = plan->phases[p].steps_before};
        stages.phase_count++;
        stages.steps += plan->phases[p].steps;
    }
    return stages;
}

void fftstep_make_schedule(fftstep_plan *plan) {
    if (plan->config.order == FFTSTEP_RECURSIVE)
        plan->recursion = find_stages(plan);
    for (size_t p = 0; p < plan->phase_count; p++) {
        fftstep_phase *phase = &plan->phases[p];
        plan->column_ends[p + 1] = phase->steps_before + phase->steps;
        if (is_recursive(plan, p)) {
            plan->column_ends[p + 1] = number_of(plan, (fftstep_gate){p, phase->steps - 1});
            phase->steps_before = number_of(plan, (fftstep_gate){p, 0}) - 1;
        }
    }
}

bool fftstep_schedule_gate(const fftstep_trace *trace, size_t number, fftstep_gate *gate) {
    const fftstep_plan *plan = trace->plan;
    if (number == 0 || number > plan->step_count)
        return false;
    size_t p = 0;
    for (size_t bit = FFTSTEP_MAX_PHASES / 2; bit > 0; bit /= 2)
        if (p + bit < plan->phase_count && plan->phases[p + bit].steps_before < number)
            p += bit;
    if (is_recursive(plan, p))
        *gate = recursive_gate(plan, number - plan->recursion.steps_before - 1);
    else
        *gate = (fftstep_gate){p, number - plan->phases[p].steps_before - 1};
    return true;
}

size_t fftstep_schedule_number(const fftstep_trace *trace, fftstep_gate gate) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, gate.phase);
    if (!phase || gate.index >= phase->steps)
        return 0;
    return number_of(trace->plan, gate);
}

size_t fftstep_schedule_gates_done(const fftstep_trace *trace, size_t p, size_t steps) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, p);
    if (!phase || steps <= phase->steps_before)
        return 0;
    const fftstep_plan *plan = trace->plan;
    if (steps >= plan->column_ends[p + 1])
        return phase->steps;
    if (is_recursive(plan, p))
        return gates_before(plan, p, recursive_gate(plan, steps - plan->recursion.steps_before));
    return steps - phase->steps_before;
}

size_t fftstep_schedule_column_end(const fftstep_trace *trace, size_t column) {
    return column <= trace->plan->phase_count ? trace->plan->column_ends[column] : 0;
}

size_t fftstep_trace_writer(const fftstep_trace *trace, size_t column, size_t row) {
    if (column == 0 || row >= fftstep_trace_rows(trace, column))
        return 0;
    const fftstep_phase *phase = &trace->plan->phases[column - 1];
    if (phase->steps == 0)
        return fftstep_schedule_column_end(trace, column);
    size_t gates = fftstep_kind_of(phase)->gates_to_finish(phase, row);
    return fftstep_schedule_number(trace, (fftstep_gate){column - 1, gates - 1});
}

/* Only in a phase that is under way does the exact writer matter, and it can be slow to find. */
bool fftstep_node_done(const fftstep_trace *trace, fftstep_node node, size_t steps) {
    if (fftstep_schedule_column_end(trace, node.column) <= steps ||
        node.row >= fftstep_trace_rows(trace, node.column))
        return true;
    const fftstep_phase *phase = &trace->plan->phases[node.column - 1];
    size_t done = fftstep_schedule_gates_done(trace, node.column - 1, steps);
    return done > 0 && fftstep_kind_of(phase)->gates_to_finish(phase, node.row) <= done;
}

bool fftstep_node_value_after(const fftstep_trace *trace, fftstep_node node, size_t steps,
                              fftstep_complex *value) {
    if (node.row >= fftstep_trace_rows(trace, node.column))
        return false;
    if (fftstep_node_done(trace, node, steps)) {
        *value = fftstep_trace_value(trace, node.column, node.row);
        return true;
    }
    size_t p = node.column - 1;
    size_t terms = fftstep_schedule_gates_done(trace, p, steps);
    if (terms == 0 || fftstep_phase_shape(trace, p) != FFTSTEP_SHAPE_SCATTER)
        return false;
    *value = fftstep_trace_partial_sum(trace, p, node.row, terms);
    return true;
}

fftstep_counts fftstep_trace_counts(const fftstep_trace *trace, size_t steps) {
    fftstep_counts counts = {0};
    for (size_t p = 0; p < trace->plan->phase_count; p++) {
        const fftstep_phase *phase = &trace->plan->phases[p];
        const PhaseKind *kind = fftstep_kind_of(phase);
        if (kind->count)
            kind->count(phase, fftstep_schedule_gates_done(trace, p, steps), &counts);
    }
    return counts;
}
