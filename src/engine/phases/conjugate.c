/* Conjugation, which an inverse does before and after the forward transform. */
#include "phase_kind.h"

static fftstep_weight weight(const fftstep_plan *plan, const fftstep_phase *phase, size_t from,
                             size_t to) {
    (void)plan, (void)phase, (void)from, (void)to;
    return (fftstep_weight){.conjugate = {1, 0}};
}

/* The second conjugation undoes the first, and leaves every twiddle turned the other way. */
static fftstep_meaning meaning(const fftstep_trace *trace, fftstep_node node) {
    size_t core = fftstep_core_column(trace);
    if (node.column <= core)
        return (fftstep_meaning){.role = FFTSTEP_ROLE_NONE};
    fftstep_meaning sample = fftstep_finished_bin(trace, node);
    sample.role = FFTSTEP_ROLE_SAMPLE;
    sample.column = core - 1;
    sample.turn = (sample.base - node.row) % sample.base;
    return sample;
}

const PhaseKind fftstep_kind_conjugate = {
    .name = "conjugate",
    .shape = FFTSTEP_SHAPE_STRAIGHT,
    .gate_rows = fftstep_every_row,
    .linked_rows = fftstep_same_row,
    .weight = weight,
    .gates_to_finish = fftstep_every_gate,
    .meaning = meaning,
};
