/* A stage of radix r. The rows fall into groups of r times the distance, and a butterfly joins r
 * rows of one group that lie a distance apart. It is an r-point DFT with a twiddle on each row but
 * the first: before the DFT in time, and after it in frequency. For r = 2:
 *
 *     in time       top = a + W b     bottom = a - W b
 *     in frequency  top = a + b       bottom = (a - b) W
 */
#include "phase_kind.h"

static size_t group_rows(const fftstep_phase *phase) {
    return fftstep_stage_radix(phase) * phase->distance;
}

static Rows gate_rows(const fftstep_phase *phase, size_t gate, fftstep_side side) {
    (void)side;
    size_t group = gate / phase->distance;
    size_t position = gate % phase->distance;
    return (Rows){group * group_rows(phase) + position, phase->distance,
                  fftstep_stage_radix(phase)};
}

static size_t gate_on(const fftstep_phase *phase, size_t row) {
    return row / group_rows(phase) * phase->distance + row % phase->distance;
}

static size_t port_on(const fftstep_phase *phase, size_t row) {
    return row / phase->distance % fftstep_stage_radix(phase);
}

static Rows linked_rows(const fftstep_phase *phase, size_t row, fftstep_side side) {
    return gate_rows(phase, gate_on(phase, row), side);
}

static size_t gates_to_finish(const fftstep_phase *phase, size_t row) {
    return gate_on(phase, row) + 1;
}

static size_t exponent(const fftstep_plan *plan, const fftstep_phase *phase, size_t gate,
                       size_t port) {
    if (port == 0)
        return FFTSTEP_NONE;
    return port * (gate % phase->distance) * (plan->n / group_rows(phase));
}

static fftstep_weight weight(const fftstep_plan *plan, const fftstep_phase *phase, size_t from,
                             size_t to) {
    size_t radix = fftstep_stage_radix(phase);
    size_t input = port_on(phase, from);
    size_t output = port_on(phase, to);
    size_t power = input * output % radix * (plan->n / radix);
    size_t twiddled = phase->twiddle_after ? output : input;
    if (twiddled > 0)
        power += exponent(plan, phase, gate_on(phase, to), twiddled);
    return (fftstep_weight){.direct = fftstep_signed_twiddle(plan, power, plan->n)};
}

/* Port q's twiddle W_m^(qp) is on an axis when m divides 4qp, which is at every so many p. */
static void count_twiddles(const fftstep_phase *phase, size_t gates, fftstep_counts *counts) {
    size_t m = group_rows(phase);
    size_t groups = gates / phase->distance;
    size_t rest = gates % phase->distance;
    for (size_t q = 1; q < fftstep_stage_radix(phase); q++) {
        size_t every = m / fftstep_common_divisor(4 * q, m);
        counts->multiplies += gates;
        counts->trivial_multiplies +=
            groups * ((phase->distance + every - 1) / every) + (rest + every - 1) / every;
    }
}

/* DFTs of 2 and 4 points only add, since turning by j just exchanges two parts. Any other is a
 * direct sum whose first row and column are ones. */
static void count_small_dfts(size_t radix, unsigned long long gates, fftstep_counts *counts) {
    if (radix == 2 || radix == 4) {
        counts->additions += gates * radix * fftstep_log2(radix);
        return;
    }
    counts->multiplies += gates * (radix - 1) * (radix - 1);
    counts->additions += gates * radix * (radix - 1);
    for (size_t q = 1; q < radix; q++)
        counts->trivial_multiplies += gates * (fftstep_common_divisor(4 * q, radix) - 1);
}

static void count(const fftstep_phase *phase, size_t gates, fftstep_counts *counts) {
    count_twiddles(phase, gates, counts);
    count_small_dfts(fftstep_stage_radix(phase), gates, counts);
}

/* Each group is the whole DFT of every so many samples, from the one that came to its first row. */
static fftstep_meaning meaning_in_time(const fftstep_trace *trace, const fftstep_phase *phase,
                                       size_t row) {
    size_t bin = row % group_rows(phase);
    size_t first = fftstep_sample_on_row(phase - (phase->stage - 1), row - bin);
    return fftstep_bin_of(trace, fftstep_core_column(trace), bin, group_rows(phase), first);
}

/* Each half of a group is a short signal whose DFT is every so many bins, likewise reversed. */
static fftstep_meaning meaning_in_frequency(const fftstep_trace *trace, const fftstep_phase *phase,
                                            size_t row) {
    size_t length = phase->distance;
    size_t signals = phase->rows_in / length;
    size_t bin = fftstep_bit_reverse(row / length, phase->stage);
    size_t point = row % length;
    size_t core = fftstep_core_column(trace);
    if (length == 1)
        return fftstep_bin_of(trace, core, bin, signals, 0);
    return (fftstep_meaning){.role = FFTSTEP_ROLE_POINT,
                             .index = bin,
                             .column = core,
                             .first = point,
                             .stride = length,
                             .count = signals,
                             .base = phase->rows_in,
                             .exponent = bin * point,
                             .turn = bin * length};
}

static fftstep_meaning meaning(const fftstep_trace *trace, fftstep_node node) {
    const fftstep_phase *phase = &trace->plan->phases[node.column - 1];
    if (phase->twiddle_after)
        return meaning_in_frequency(trace, phase, node.row);
    return meaning_in_time(trace, phase, node.row);
}

const PhaseKind fftstep_kind_stage = {
    .name = "stage",
    .shape = FFTSTEP_SHAPE_BUTTERFLY,
    .gate_rows = gate_rows,
    .linked_rows = linked_rows,
    .weight = weight,
    .gates_to_finish = gates_to_finish,
    .exponent = exponent,
    .count = count,
    .meaning = meaning,
};
