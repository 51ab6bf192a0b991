#include "signal/columns.h"

size_t count_kind(const fftstep_trace *trace, size_t phases, fftstep_phase_kind kind) {
    size_t count = 0;
    for (size_t p = 0; p < phases; p++)
        count += fftstep_trace_phase(trace, p)->kind == kind ? 1 : 0;
    return count;
}

size_t column_after(const fftstep_trace *trace, fftstep_phase_kind kind) {
    for (size_t p = 0; p < fftstep_trace_phase_count(trace); p++)
        if (fftstep_trace_phase(trace, p)->kind == kind)
            return p + 1;
    return 0;
}

size_t stage_column(const fftstep_trace *trace, size_t stage) {
    for (size_t p = 0; p < fftstep_trace_phase_count(trace); p++) {
        const fftstep_phase *phase = fftstep_trace_phase(trace, p);
        if (phase->kind == FFTSTEP_STAGE && phase->stage == stage)
            return p + 1;
    }
    return 0;
}

size_t stage_count(const fftstep_trace *trace) {
    return count_kind(trace, fftstep_trace_phase_count(trace), FFTSTEP_STAGE);
}

bool reorders_results(const fftstep_trace *trace, size_t phase) {
    return count_kind(trace, phase, FFTSTEP_STAGE) + count_kind(trace, phase, FFTSTEP_SUM) +
               count_kind(trace, phase, FFTSTEP_SYNTHESIS) >
           0;
}

bool works_on_pairs(const fftstep_phase *phase) {
    return phase->kind == FFTSTEP_REORDER || phase->kind == FFTSTEP_STAGE ||
           phase->kind == FFTSTEP_UNTANGLE || phase->kind == FFTSTEP_TANGLE;
}

bool works_in_place(const fftstep_phase *phase) {
    return phase->kind == FFTSTEP_CONJUGATE || phase->kind == FFTSTEP_SCALE ||
           phase->kind == FFTSTEP_WINDOW;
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
