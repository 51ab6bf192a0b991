/* A step as two rows with their values, and the terms of a direct sum. */
#include "phase_kind.h"

#include <math.h>

/* Sets the rows and the exponent. False for a step that works on the whole array. */
static bool locate(const fftstep_plan *plan, const fftstep_phase *phase, fftstep_step *step) {
    const PhaseKind *kind = fftstep_kind_of(phase);
    if (kind->shape == FFTSTEP_SHAPE_STRAIGHT || kind->shape == FFTSTEP_SHAPE_REGROUP)
        return false;
    if (fftstep_is_sum(phase)) {
        size_t bin = fftstep_term_source(phase, step->index);
        step->top = step->bottom = step->top_to = step->bottom_to = step->exponent = bin;
        return true;
    }
    Rows inputs = kind->gate_rows(phase, step->index, FFTSTEP_INPUTS);
    Rows outputs = kind->gate_rows(phase, step->index, FFTSTEP_OUTPUTS);
    step->top = inputs.first;
    step->bottom = last_row(inputs);
    step->top_to = outputs.first;
    step->bottom_to = last_row(outputs);
    if (kind->exponent)
        step->exponent = kind->exponent(plan, phase, step->index, inputs.count - 1);
    return true;
}

/* A butterfly of more than two rows, seen by its last twiddle. */
static void describe_wide(const fftstep_trace *trace, const fftstep_phase *phase,
                          fftstep_step *step) {
    const fftstep_plan *plan = trace->plan;
    fftstep_term last =
        plan->kernel->turned(plan, phase, trace->columns[step->phase], step->bottom);
    step->twiddle = last.twiddle;
    step->addend = step->a;
    step->factor = step->b;
    step->product = last.product;
    const bool *overflowed = trace->overflowed[step->phase + 1];
    if (!overflowed)
        return;
    for (size_t row = step->top; row < step->bottom; row += phase->distance)
        step->top_overflow |= overflowed[row];
    step->bottom_overflow = overflowed[step->bottom];
}

bool fftstep_trace_step(const fftstep_trace *trace, size_t number, fftstep_step *step) {
    fftstep_gate gate;
    if (!fftstep_schedule_gate(trace, number, &gate))
        return false;
    const fftstep_plan *plan = trace->plan;
    size_t p = gate.phase;
    const fftstep_phase *phase = &plan->phases[p];
    *step = (fftstep_step){.number = number, .phase = p, .index = gate.index};
    if (!locate(plan, phase, step)) {
        step->top_overflow = phase->overflows > 0;
        return true;
    }
    step->a = fftstep_trace_value(trace, p, step->top);
    step->b = fftstep_trace_value(trace, p, step->bottom);
    step->top_out = fftstep_trace_value(trace, p + 1, step->top_to);
    step->bottom_out = fftstep_trace_value(trace, p + 1, step->bottom_to);
    if (fftstep_radix_of(phase) > 2)
        describe_wide(trace, phase, step);
    else
        plan->kernel->rework(plan, phase, trace->columns[p], step);
    return true;
}

static const fftstep_phase *sum_phase(const fftstep_trace *trace, size_t p, size_t row) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, p);
    return phase && fftstep_is_sum(phase) && row < phase->rows_out ? phase : NULL;
}

bool fftstep_trace_term(const fftstep_trace *trace, size_t phase, size_t row, size_t index,
                        fftstep_term *term) {
    const fftstep_phase *sum = sum_phase(trace, phase, row);
    if (!sum || index >= sum->rows_in)
        return false;
    *term = trace->plan->kernel->term(trace->plan, sum, trace->columns[phase], row, index);
    return true;
}

fftstep_complex fftstep_trace_partial_sum(const fftstep_trace *trace, size_t phase, size_t row,
                                          size_t terms) {
    const fftstep_phase *sum = sum_phase(trace, phase, row);
    if (!sum || terms > sum->rows_in)
        return (fftstep_complex){NAN, NAN};
    return trace->plan->kernel->partial_sum(trace->plan, sum, trace->columns[phase], row, terms);
}

/* The twiddle on a port that has one, and what it made. */
static fftstep_term term_on_port(const fftstep_trace *trace, fftstep_gate gate, size_t port) {
    const fftstep_plan *plan = trace->plan;
    const fftstep_phase *phase = &plan->phases[gate.phase];
    Column before = trace->columns[gate.phase];
    if (phase->kind == FFTSTEP_SUM)
        return plan->kernel->term(plan, phase, before, gate.index, port);
    if (phase->kind == FFTSTEP_SYNTHESIS)
        return plan->kernel->term(plan, phase, before, port, gate.index);
    if (fftstep_radix_of(phase) > 2)
        return plan->kernel->turned(plan, phase, before,
                                    fftstep_gate_row(trace, gate, FFTSTEP_INPUTS, port));
    fftstep_step step = {0};
    fftstep_trace_step(trace, fftstep_schedule_number(trace, gate), &step);
    return (fftstep_term){.twiddle = step.twiddle, .product = step.product};
}

bool fftstep_gate_twiddle(const fftstep_trace *trace, fftstep_gate gate, size_t port,
                          fftstep_complex *twiddle) {
    if (fftstep_gate_exponent(trace, gate, port) == FFTSTEP_NONE)
        return false;
    *twiddle = term_on_port(trace, gate, port).twiddle;
    return true;
}

bool fftstep_gate_product(const fftstep_trace *trace, fftstep_gate gate, size_t port,
                          fftstep_complex *product) {
    if (fftstep_gate_exponent(trace, gate, port) == FFTSTEP_NONE)
        return false;
    const fftstep_phase *phase = &trace->plan->phases[gate.phase];
    if (phase->kind != FFTSTEP_STAGE && !fftstep_is_sum(phase))
        return false;
    *product = term_on_port(trace, gate, port).product;
    return true;
}
