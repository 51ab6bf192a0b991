/* Tangling a real signal's spectrum into that of its packed samples. With a = X[k] and
 * b = X[N/2 - k],
 *     Z[k] = (a + b*)/2 + j W^-k (a - b*)/2,
 * and gate k makes rows k and N/2 - k. */
#include "phase_kind.h"

static fftstep_weight weight(const fftstep_plan *plan, const fftstep_phase *phase, size_t from,
                             size_t to) {
    fftstep_complex w = fftstep_signed_twiddle(plan, to, plan->n);
    fftstep_complex turn = {w.im, w.re}; /* j W^-k */
    return fftstep_mirrored_weight(phase, from, to, turn);
}

/* The twiddle multiplies a mixture of both inputs. A diagram writes it beside the lower one. */
static size_t exponent(const fftstep_plan *plan, const fftstep_phase *phase, size_t gate,
                       size_t port) {
    if (port + 1 < fftstep_mirrored_rows(phase, gate, FFTSTEP_INPUTS).count)
        return FFTSTEP_NONE;
    return (plan->n - gate) % plan->n;
}

const PhaseKind fftstep_kind_tangle = {
    .name = "tangle",
    .shape = FFTSTEP_SHAPE_BUTTERFLY,
    .gate_rows = fftstep_mirrored_rows,
    .linked_rows = fftstep_mirrored_rows,
    .weight = weight,
    .gates_to_finish = fftstep_mirrored_gates_to_finish,
    .exponent = exponent,
    .count = fftstep_count_mirrored,
};
