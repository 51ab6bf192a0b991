/* Unpacking two real samples from one complex: x[2n] = re z[n], x[2n+1] = im z[n]. */
#include "phase_kind.h"

static Rows linked_rows(const fftstep_phase *phase, size_t row, fftstep_side side) {
    (void)phase;
    return side == FFTSTEP_INPUTS ? one_row(row / 2) : two_rows(2 * row, 2 * row + 1);
}

/* re z = (z + z*)/2, and im z = (z - z*)/2j. */
static fftstep_weight weight(const fftstep_plan *plan, const fftstep_phase *phase, size_t from,
                             size_t to) {
    (void)plan, (void)phase, (void)from;
    if (to % 2 == 0)
        return (fftstep_weight){.direct = {0.5L, 0}, .conjugate = {0.5L, 0}};
    return (fftstep_weight){.direct = {0, -0.5L}, .conjugate = {0, 0.5L}};
}

const PhaseKind fftstep_kind_unpack = {
    .name = "unpack",
    .shape = FFTSTEP_SHAPE_REGROUP,
    .gate_rows = fftstep_every_row,
    .linked_rows = linked_rows,
    .weight = weight,
    .gates_to_finish = fftstep_every_gate,
};
