/* The direct sum of an inverse: a gate adds one bin's term to every row. The bins come in the
 * order 0, 1, N-1, 2, N-2, ..., so that a real signal builds up a whole wave at a time. */
#include "phase_kind.h"

static Rows gate_rows(const fftstep_phase *phase, size_t gate, fftstep_side side) {
    if (side == FFTSTEP_INPUTS)
        return one_row(fftstep_term_source(phase, gate));
    return fftstep_every_row(phase, gate, side);
}

/* The first bin's terms are not added to anything. */
static void count(const fftstep_phase *phase, size_t gates, fftstep_counts *counts) {
    fftstep_count_matrix_multiplies(phase, gates, counts);
    if (gates > 0)
        counts->additions += (unsigned long long)(gates - 1) * phase->rows_in;
}

const PhaseKind fftstep_kind_synthesis = {
    .name = "synthesis",
    .shape = FFTSTEP_SHAPE_SCATTER,
    .gate_rows = gate_rows,
    .linked_rows = fftstep_every_row,
    .weight = fftstep_matrix_weight,
    .gates_to_finish = fftstep_every_gate,
    .exponent = fftstep_matrix_exponent,
    .count = count,
    .meaning = fftstep_finished_bin,
};
