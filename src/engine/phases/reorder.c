/* Bit reversal: a gate swaps row i with reverse(i), for i < reverse(i), by rising i. */
#include "phase_kind.h"

static size_t partner_of(const fftstep_phase *phase, size_t row) {
    return fftstep_bit_reverse(row, fftstep_log2(phase->rows_in));
}

static Rows gate_rows(const fftstep_phase *phase, size_t gate, fftstep_side side) {
    (void)side;
    unsigned bits = fftstep_log2(phase->rows_in);
    size_t top = fftstep_swap_row(gate, bits);
    return two_rows(top, fftstep_bit_reverse(top, bits));
}

static Rows linked_rows(const fftstep_phase *phase, size_t row, fftstep_side side) {
    (void)side;
    return one_row(partner_of(phase, row));
}

/* A row that stays put counts as finished once the swaps have passed it. */
static size_t gates_to_finish(const fftstep_phase *phase, size_t row) {
    size_t top = two_rows(row, partner_of(phase, row)).first;
    size_t above = fftstep_swaps_above(top, fftstep_log2(phase->rows_in));
    return above < phase->steps ? above + 1 : phase->steps;
}

static void count(const fftstep_phase *phase, size_t gates, fftstep_counts *counts) {
    (void)phase;
    counts->swaps += gates;
}

/* Before the stages, each row is the one-point DFT of the sample that came to it. */
static fftstep_meaning meaning(const fftstep_trace *trace, fftstep_node node) {
    if (fftstep_column_transformed(trace, node.column))
        return fftstep_finished_bin(trace, node);
    size_t before = node.column - 1;
    return fftstep_bin_of(trace, before, 0, 1, partner_of(&trace->plan->phases[before], node.row));
}

const PhaseKind fftstep_kind_reorder = {
    .name = "reorder",
    .shape = FFTSTEP_SHAPE_EXCHANGE,
    .gate_rows = gate_rows,
    .linked_rows = linked_rows,
    .weight = fftstep_unit_weight,
    .gates_to_finish = gates_to_finish,
    .count = count,
    .meaning = meaning,
};
