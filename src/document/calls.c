#include "document/calls.h"

#include "base/numbers.h"

#include <stdint.h>

Call call_on_row(const fftstep_trace *trace, size_t phase, size_t row) {
    size_t rows = fftstep_phase_group_rows(trace, phase);
    return (Call){phase, row - row % rows, rows};
}

CallStack call_stack(const fftstep_trace *trace, size_t step) {
    CallStack stack = {.count = 0};
    fftstep_gate gate;
    if (!fftstep_schedule_gate(trace, step, &gate) || fftstep_phase_radix(trace, gate.phase) == 0)
        return stack;
    size_t row = fftstep_gate_row(trace, gate, FFTSTEP_INPUTS, 0);
    size_t phases = fftstep_trace_phase_count(trace);
    bool largest_first = fftstep_phase_twiddle_side(trace, gate.phase) == FFTSTEP_OUTPUTS;
    for (size_t i = 0; i < phases; i++) {
        size_t p = largest_first ? i : phases - 1 - i;
        if (fftstep_phase_group_rows(trace, p) >= fftstep_phase_group_rows(trace, gate.phase))
            stack.calls[stack.count++] = call_on_row(trace, p, row);
    }
    return stack;
}

/* The least and the greatest step that writes `row` in the call's stage or a smaller one. */
static void steps_on_row(const fftstep_trace *trace, Call call, size_t row, size_t *least,
                         size_t *greatest) {
    *least = SIZE_MAX;
    *greatest = 0;
    for (size_t p = 0; p < fftstep_trace_phase_count(trace); p++) {
        size_t rows = fftstep_phase_group_rows(trace, p);
        if (rows > 0 && rows <= call.rows) {
            size_t step = fftstep_trace_writer(trace, p + 1, row);
            *least = min_size(*least, step);
            *greatest = max_size(*greatest, step);
        }
    }
}

size_t call_first_step(const fftstep_trace *trace, Call call) {
    size_t first = 0;
    size_t last = 0;
    steps_on_row(trace, call, call.first_row, &first, &last);
    return first;
}

size_t call_last_step(const fftstep_trace *trace, Call call) {
    size_t first = 0;
    size_t last = 0;
    steps_on_row(trace, call, call.first_row + call.rows - 1, &first, &last);
    return last;
}

size_t step_over(const fftstep_trace *trace, size_t step) {
    CallStack next = call_stack(trace, step + 1);
    for (size_t i = 1; i < next.count; i++)
        if (call_first_step(trace, next.calls[i]) == step + 1)
            return call_last_step(trace, next.calls[i]);
    return step + 1;
}

size_t step_out(const fftstep_trace *trace, size_t step) {
    CallStack stack = call_stack(trace, step);
    for (size_t i = stack.count; i-- > 0;)
        if (call_last_step(trace, stack.calls[i]) > step)
            return call_last_step(trace, stack.calls[i]);
    fftstep_gate next;
    if (!fftstep_schedule_gate(trace, step + 1, &next))
        return step;
    CallStack ahead = call_stack(trace, step + 1);
    if (ahead.count > 0)
        return call_last_step(trace, ahead.calls[0]);
    return fftstep_schedule_column_end(trace, next.phase + 1);
}
