/* Untangling the spectrum Z of packed samples. With a = Z[k] and b = Z[N/2 - k],
 *     X[k] = (a + b*)/2 - j W^k (a - b*)/2,
 * and gate k makes bins k and N/2 - k. */
#include "phase_kind.h"

static fftstep_weight weight(const fftstep_plan *plan, const fftstep_phase *phase, size_t from,
                             size_t to) {
    fftstep_complex w = fftstep_signed_twiddle(plan, to, plan->n);
    fftstep_complex turn = {w.im, 0 - w.re}; /* -j W^k */
    return fftstep_mirrored_weight(phase, from, to, turn);
}

/* The twiddle multiplies a mixture of both inputs. A diagram writes it beside the lower one. */
static size_t exponent(const fftstep_plan *plan, const fftstep_phase *phase, size_t gate,
                       size_t port) {
    (void)plan;
    if (port + 1 < fftstep_mirrored_rows(phase, gate, FFTSTEP_INPUTS).count)
        return FFTSTEP_NONE;
    return gate;
}

/* These are bins of the real samples, which lie in the column before the packed ones. */
static fftstep_meaning meaning(const fftstep_trace *trace, fftstep_node node) {
    return fftstep_bin_of(trace, fftstep_core_column(trace) - 1, node.row, trace->plan->n, 0);
}

const PhaseKind fftstep_kind_untangle = {
    .name = "untangle",
    .shape = FFTSTEP_SHAPE_BUTTERFLY,
    .gate_rows = fftstep_mirrored_rows,
    .linked_rows = fftstep_mirrored_rows,
    .weight = weight,
    .gates_to_finish = fftstep_mirrored_gates_to_finish,
    .exponent = exponent,
    .count = fftstep_count_mirrored,
    .meaning = meaning,
};
