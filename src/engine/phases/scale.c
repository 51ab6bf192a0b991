/* The division of an inverse. Any phase may have a divisor; this one has nothing else. */
#include "phase_kind.h"

const PhaseKind fftstep_kind_scale = {
    .name = "scale",
    .shape = FFTSTEP_SHAPE_STRAIGHT,
    .gate_rows = fftstep_every_row,
    .linked_rows = fftstep_same_row,
    .weight = fftstep_unit_weight,
    .gates_to_finish = fftstep_every_gate,
    .meaning = fftstep_finished_bin,
};
