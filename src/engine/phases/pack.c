/* Packing two real samples into one complex: z[n] = x[2n] + j x[2n+1]. */
#include "phase_kind.h"

static Rows linked_rows(const fftstep_phase *phase, size_t row, fftstep_side side) {
    (void)phase;
    return side == FFTSTEP_INPUTS ? two_rows(2 * row, 2 * row + 1) : one_row(row / 2);
}

static fftstep_weight weight(const fftstep_plan *plan, const fftstep_phase *phase, size_t from,
                             size_t to) {
    (void)plan, (void)phase, (void)to;
    if (from % 2 == 0)
        return (fftstep_weight){.direct = {1, 0}};
    return (fftstep_weight){.direct = {0, 1}};
}

const PhaseKind fftstep_kind_pack = {
    .name = "pack",
    .shape = FFTSTEP_SHAPE_REGROUP,
    .gate_rows = fftstep_every_row,
    .linked_rows = linked_rows,
    .weight = weight,
    .gates_to_finish = fftstep_every_gate,
};
