/* Steps are not stored: index arithmetic says which rows each one reads and writes. */
#include "internal.h"

#include <math.h>

/* Sets the rows and the exponent. False for a step that works on the whole array. */
static bool locate(const fftstep_plan *plan, const fftstep_phase *phase, fftstep_step *step) {
    switch (phase->kind) {
    case FFTSTEP_REORDER: {
        unsigned bits = fftstep_log2(phase->rows_in);
        step->top = fftstep_swap_row(step->index, bits);
        step->bottom = fftstep_bit_reverse(step->top, bits);
        break;
    }
    case FFTSTEP_STAGE: {
        size_t group = step->index / phase->distance;
        size_t position = step->index % phase->distance;
        step->top = 2 * phase->distance * group + position;
        step->bottom = step->top + phase->distance;
        step->exponent = position * (plan->n / (2 * phase->distance));
        break;
    }
    case FFTSTEP_UNTANGLE:
    case FFTSTEP_TANGLE:
        /* Z repeats, so its row N/2 is row 0. */
        step->top = step->top_to = step->index;
        step->bottom = (plan->n / 2 - step->index) % phase->rows_in;
        step->bottom_to = (plan->n / 2 - step->index) % phase->rows_out;
        step->exponent =
            phase->kind == FFTSTEP_UNTANGLE ? step->index : (plan->n - step->index) % plan->n;
        return true;
    case FFTSTEP_SUM:
    case FFTSTEP_SYNTHESIS:
        step->top = step->bottom = step->exponent = fftstep_term_source(phase, step->index);
        break;
    default:
        return false;
    }
    step->top_to = step->top;
    step->bottom_to = step->bottom;
    return true;
}

static size_t phase_of(const fftstep_plan *plan, size_t number) {
    size_t phase = 0;
    for (size_t bit = FFTSTEP_MAX_PHASES / 2; bit > 0; bit /= 2)
        if (phase + bit < plan->phase_count && plan->phases[phase + bit].steps_before < number)
            phase += bit;
    return phase;
}

bool fftstep_trace_step(const fftstep_trace *trace, size_t number, fftstep_step *step) {
    const fftstep_plan *plan = trace->plan;
    if (number == 0 || number > plan->step_count)
        return false;
    size_t p = phase_of(plan, number);
    const fftstep_phase *phase = &plan->phases[p];
    *step = (fftstep_step){.number = number, .phase = p, .index = number - phase->steps_before - 1};
    if (!locate(plan, phase, step)) {
        step->top_overflow = phase->overflows > 0;
        return true;
    }
    step->a = fftstep_trace_value(trace, p, step->top);
    step->b = fftstep_trace_value(trace, p, step->bottom);
    step->top_out = fftstep_trace_value(trace, p + 1, step->top_to);
    step->bottom_out = fftstep_trace_value(trace, p + 1, step->bottom_to);
    plan->kernel->rework(plan, phase, trace->columns[p], step);
    return true;
}

/* How many of a phase's steps it takes to finish `row`. */
static size_t steps_to_write(const fftstep_phase *phase, size_t row) {
    switch (phase->kind) {
    case FFTSTEP_REORDER: {
        /* A row that stays put counts as finished once the swaps have passed it. */
        unsigned bits = fftstep_log2(phase->rows_in);
        size_t partner = fftstep_bit_reverse(row, bits);
        size_t above = fftstep_swaps_above(row < partner ? row : partner, bits);
        return above < phase->steps ? above + 1 : phase->steps;
    }
    case FFTSTEP_STAGE:
        return row / (2 * phase->distance) * phase->distance + row % phase->distance + 1;
    case FFTSTEP_UNTANGLE:
        return (row < phase->steps ? row : phase->rows_in - row) + 1;
    case FFTSTEP_TANGLE:
        return (row < phase->steps ? row : phase->rows_out - row) + 1;
    case FFTSTEP_SUM:
        return row + 1;
    default:
        return phase->steps;
    }
}

size_t fftstep_trace_writer(const fftstep_trace *trace, size_t column, size_t row) {
    if (column == 0 || row >= fftstep_trace_rows(trace, column))
        return 0;
    const fftstep_phase *phase = &trace->plan->phases[column - 1];
    return phase->steps_before + steps_to_write(phase, row);
}

static size_t common_divisor(size_t a, size_t b) {
    return b == 0 ? a : common_divisor(b, a % b);
}

static void count_phase(const fftstep_phase *phase, size_t steps, fftstep_counts *counts) {
    switch (phase->kind) {
    case FFTSTEP_REORDER:
        counts->swaps += steps;
        break;
    case FFTSTEP_STAGE: {
        /* In each group the first twiddle is 1 and the middle one is -j. */
        size_t apart = phase->distance > 1 ? phase->distance / 2 : 1;
        counts->multiplies += steps;
        counts->trivial_multiplies += (steps + apart - 1) / apart;
        counts->additions += 2ULL * steps;
        break;
    }
    case FFTSTEP_UNTANGLE:
    case FFTSTEP_TANGLE:
        counts->multiplies += steps;
        counts->trivial_multiplies +=
            (steps > 0 ? 1U : 0U) + (steps > 1 && steps == phase->steps ? 1U : 0U);
        counts->additions += 4ULL * steps;
        break;
    case FFTSTEP_SUM:
    case FFTSTEP_SYNTHESIS: {
        /* W^(ik) is on an axis when N divides 4ik, which gcd(4k, N) values of i do. */
        unsigned long long n = phase->rows_in;
        for (size_t i = 0; i < steps; i++)
            counts->trivial_multiplies +=
                common_divisor(4 * fftstep_term_source(phase, i), phase->rows_in);
        counts->multiplies += steps * n;
        counts->additions += phase->kind == FFTSTEP_SUM ? steps * (n - 1)
                             : steps > 0                ? (steps - 1) * n
                                                        : 0;
        break;
    }
    default:
        break;
    }
}

fftstep_counts fftstep_trace_counts(const fftstep_trace *trace, size_t steps) {
    fftstep_counts counts = {0};
    for (size_t p = 0; p < trace->plan->phase_count; p++) {
        const fftstep_phase *phase = &trace->plan->phases[p];
        size_t reached = steps > phase->steps_before ? steps - phase->steps_before : 0;
        count_phase(phase, reached < phase->steps ? reached : phase->steps, &counts);
    }
    return counts;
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
