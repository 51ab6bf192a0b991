#include "signal/columns.h"

size_t stage_column(const fftstep_trace *trace, size_t stage) {
    for (size_t p = 0; p < fftstep_trace_phase_count(trace); p++) {
        const fftstep_phase *phase = fftstep_trace_phase(trace, p);
        if (fftstep_phase_radix(trace, p) > 0 && phase->stage == stage)
            return p + 1;
    }
    return 0;
}

size_t stage_count(const fftstep_trace *trace) {
    size_t count = 0;
    for (size_t p = 0; p < fftstep_trace_phase_count(trace); p++)
        if (fftstep_phase_radix(trace, p) > 0)
            count++;
    return count;
}

bool is_direct_sum(fftstep_shape shape) {
    return shape == FFTSTEP_SHAPE_GATHER || shape == FFTSTEP_SHAPE_SCATTER;
}

size_t column_after_shape(const fftstep_trace *trace, fftstep_shape shape) {
    for (size_t p = 0; p < fftstep_trace_phase_count(trace); p++)
        if (fftstep_phase_shape(trace, p) == shape)
            return p + 1;
    return 0;
}

bool has_small_gates(fftstep_shape shape) {
    return shape == FFTSTEP_SHAPE_EXCHANGE || shape == FFTSTEP_SHAPE_BUTTERFLY;
}

bool finishes_rows_in_turn(fftstep_shape shape) {
    return has_small_gates(shape) || shape == FFTSTEP_SHAPE_GATHER;
}

size_t longest_sum(const fftstep_trace *trace) {
    size_t longest = 0;
    for (size_t p = 0; p < fftstep_trace_phase_count(trace); p++) {
        size_t radix = fftstep_phase_radix(trace, p);
        if (is_direct_sum(fftstep_phase_shape(trace, p)))
            return fftstep_trace_n(trace);
        if (radix > longest && radix != 2 && radix != 4)
            longest = radix;
    }
    return longest;
}

/* All of the first stage's are trivial, and in each later group the first and the middle one. */
fftstep_counts radix_2_counts(size_t n) {
    fftstep_counts counts = {0};
    for (size_t group = 2; group <= n; group *= 2) {
        counts.multiplies += n / 2;
        counts.trivial_multiplies += n / group * (group == 2 ? 1 : 2);
    }
    return counts;
}

size_t count_overflows(const fftstep_trace *trace) {
    size_t count = 0;
    for (size_t p = 0; p < fftstep_trace_phase_count(trace); p++)
        count += fftstep_trace_phase(trace, p)->overflows;
    return count;
}

Regrouping regrouping_at(const fftstep_trace *trace, size_t phase, size_t row) {
    Regrouping path = {.from = row, .to = row};
    path.joins = fftstep_trace_rows(trace, phase) > fftstep_trace_rows(trace, phase + 1);
    if (path.joins)
        path.to = fftstep_node_target(trace, (fftstep_node){phase, row}, 0);
    else
        path.from = fftstep_node_source(trace, (fftstep_node){phase + 1, row}, 0);
    path.imaginary = fftstep_path_weight(trace, phase, path.from, path.to).direct.im != 0;
    return path;
}
