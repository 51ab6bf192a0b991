/* The direct sum: gate k adds up all the terms of bin k. */
#include "phase_kind.h"

static Rows gate_rows(const fftstep_phase *phase, size_t gate, fftstep_side side) {
    return side == FFTSTEP_INPUTS ? fftstep_every_row(phase, gate, side) : one_row(gate);
}

static size_t gates_to_finish(const fftstep_phase *phase, size_t row) {
    (void)phase;
    return row + 1;
}

static void count(const fftstep_phase *phase, size_t gates, fftstep_counts *counts) {
    fftstep_count_matrix_multiplies(phase, gates, counts);
    counts->additions += (unsigned long long)gates * (phase->rows_in - 1);
}

const PhaseKind fftstep_kind_sum = {
    .name = "sum",
    .shape = FFTSTEP_SHAPE_GATHER,
    .gate_rows = gate_rows,
    .linked_rows = fftstep_every_row,
    .weight = fftstep_matrix_weight,
    .gates_to_finish = gates_to_finish,
    .exponent = fftstep_matrix_exponent,
    .count = count,
    .meaning = fftstep_finished_bin,
};
