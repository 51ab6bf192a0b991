/* The order of the steps. The first four functions are the schedule, and all else follows from
 * them: each phase runs to its end before the next one starts. */
#include "phase_kind.h"

bool fftstep_schedule_gate(const fftstep_trace *trace, size_t number, fftstep_gate *gate) {
    const fftstep_plan *plan = trace->plan;
    if (number == 0 || number > plan->step_count)
        return false;
    size_t p = 0;
    for (size_t bit = FFTSTEP_MAX_PHASES / 2; bit > 0; bit /= 2)
        if (p + bit < plan->phase_count && plan->phases[p + bit].steps_before < number)
            p += bit;
    *gate = (fftstep_gate){p, number - plan->phases[p].steps_before - 1};
    return true;
}

size_t fftstep_schedule_number(const fftstep_trace *trace, fftstep_gate gate) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, gate.phase);
    if (!phase || gate.index >= phase->steps)
        return 0;
    return phase->steps_before + gate.index + 1;
}

size_t fftstep_schedule_gates_done(const fftstep_trace *trace, size_t p, size_t steps) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, p);
    if (!phase || steps <= phase->steps_before)
        return 0;
    size_t reached = steps - phase->steps_before;
    return reached < phase->steps ? reached : phase->steps;
}

size_t fftstep_schedule_column_end(const fftstep_trace *trace, size_t column) {
    if (column == 0 || column > trace->plan->phase_count)
        return 0;
    const fftstep_phase *phase = &trace->plan->phases[column - 1];
    return phase->steps_before + phase->steps;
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
    return fftstep_schedule_gates_done(trace, node.column - 1, steps) > 0 &&
           fftstep_trace_writer(trace, node.column, node.row) <= steps;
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
