/* A radix-2 stage. The rows fall into groups of twice the distance, and a butterfly joins a row in
 * the upper half of a group with the same row of the lower half.
 *
 *     in time       top = a + W b     bottom = a - W b
 *     in frequency  top = a + b       bottom = (a - b) W
 */
#include "phase_kind.h"

static Rows gate_rows(const fftstep_phase *phase, size_t gate, fftstep_side side) {
    (void)side;
    size_t group = gate / phase->distance;
    size_t position = gate % phase->distance;
    return (Rows){2 * phase->distance * group + position, phase->distance, 2};
}

static Rows linked_rows(const fftstep_phase *phase, size_t row, fftstep_side side) {
    (void)side;
    return two_rows(row, row ^ phase->distance);
}

static size_t gate_on(const fftstep_phase *phase, size_t row) {
    size_t group = row / (2 * phase->distance);
    return group * phase->distance + row % phase->distance;
}

static size_t gates_to_finish(const fftstep_phase *phase, size_t row) {
    return gate_on(phase, row) + 1;
}

/* Only the bottom row has a twiddle. */
static size_t exponent(const fftstep_plan *plan, const fftstep_phase *phase, size_t gate,
                       size_t port) {
    if (port == 0)
        return FFTSTEP_NONE;
    return gate % phase->distance * (plan->n / (2 * phase->distance));
}

static fftstep_weight weight(const fftstep_plan *plan, const fftstep_phase *phase, size_t from,
                             size_t to) {
    bool from_bottom = (from & phase->distance) != 0;
    bool to_bottom = (to & phase->distance) != 0;
    size_t power = 0;
    if (phase->twiddle_after ? to_bottom : from_bottom)
        power += exponent(plan, phase, gate_on(phase, to), 1);
    if (from_bottom && to_bottom)
        power += plan->n / 2; /* half a turn is the minus sign */
    return (fftstep_weight){.direct = fftstep_twiddle(power, plan->n)};
}

/* In each group the first twiddle is 1 and the middle one is -j. */
static void count(const fftstep_phase *phase, size_t gates, fftstep_counts *counts) {
    size_t apart = phase->distance > 1 ? phase->distance / 2 : 1;
    counts->multiplies += gates;
    counts->trivial_multiplies += (gates + apart - 1) / apart;
    counts->additions += 2ULL * gates;
}

/* Each group is the whole DFT of every so many samples, and the groups are in reversed order. */
static fftstep_meaning meaning_in_time(const fftstep_trace *trace, const fftstep_phase *phase,
                                       size_t row) {
    size_t length = 2 * phase->distance;
    size_t first = fftstep_bit_reverse(row / length, fftstep_log2(phase->rows_in / length));
    return fftstep_bin_of(trace, fftstep_core_column(trace), row % length, length, first);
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
    .radix = 2,
    .gate_rows = gate_rows,
    .linked_rows = linked_rows,
    .weight = weight,
    .gates_to_finish = gates_to_finish,
    .exponent = exponent,
    .count = count,
    .meaning = meaning,
};
