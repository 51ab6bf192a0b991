#include "document/cone.h"

#include "base/numbers.h"
#include "signal/columns.h"

#include <stdlib.h>

long long node_index(Node node) {
    return (long long)((uint64_t)node.column << 32 | node.row);
}

Node node_at_index(long long index) {
    return (Node){(size_t)((uint64_t)index >> 32), (size_t)(index & 0xFFFFFFFF)};
}

bool node_exists(const Recording *recording, Node node) {
    return node.row < fftstep_trace_rows(recording->trace, node.column);
}

bool cone_has(const Cone *cone, size_t column, size_t row) {
    return cone && row / 64 < cone->words &&
           cone->bits[column * cone->words + row / 64] >> row % 64 & 1;
}

bool cone_has_any(const Cone *cone, size_t column, size_t first, size_t count) {
    for (size_t row = first; cone && row < min_size(first + count, 64 * cone->words); row++) {
        if (cone->bits[column * cone->words + row / 64] == 0)
            row |= 63;
        else if (cone_has(cone, column, row))
            return true;
    }
    return false;
}

static void add(Cone *cone, size_t column, size_t row) {
    cone->bits[column * cone->words + row / 64] |= 1ULL << row % 64;
}

/* The one or two rows that a phase reads to write `row`. */
static void find_sources(const fftstep_phase *phase, unsigned bits, size_t row, size_t sources[2]) {
    size_t half = min_size(phase->rows_in, phase->rows_out);
    sources[0] = sources[1] = row;
    if (phase->kind == FFTSTEP_REORDER) {
        sources[0] = sources[1] = fftstep_bit_reverse(row, bits);
    } else if (phase->kind == FFTSTEP_STAGE) {
        sources[1] = row ^ phase->distance;
    } else if (phase->kind == FFTSTEP_PACK) {
        sources[0] = 2 * row;
        sources[1] = 2 * row + 1;
    } else if (phase->kind == FFTSTEP_UNPACK) {
        sources[0] = sources[1] = row / 2;
    } else if (works_on_pairs(phase)) {
        sources[0] = row % phase->rows_in;
        sources[1] = (half - row) % phase->rows_in;
    }
}

static void spread(Cone *cone, const fftstep_phase *phase, size_t p, bool backwards) {
    unsigned bits = fftstep_log2(phase->rows_in);
    for (size_t row = 0; row < phase->rows_out; row++) {
        size_t sources[2];
        if (is_direct_sum(phase)) {
            add(cone, backwards ? p : p + 1, row);
        } else if (!backwards) {
            find_sources(phase, bits, row, sources);
            if (cone_has(cone, p, sources[0]) || cone_has(cone, p, sources[1]))
                add(cone, p + 1, row);
        } else if (cone_has(cone, p + 1, row)) {
            find_sources(phase, bits, row, sources);
            add(cone, p, sources[0]);
            add(cone, p, sources[1]);
        }
    }
}

Cone *cone_create(const Recording *recording, Node node) {
    size_t words = (recording->most_rows + 63) / 64;
    Cone *cone =
        node_exists(recording, node)
            ? calloc(1, sizeof *cone + (recording->last_column + 1) * words * sizeof(uint64_t))
            : NULL;
    if (!cone)
        return NULL;
    cone->node = node;
    cone->words = words;
    add(cone, node.column, node.row);
    for (size_t p = node.column; p-- > 0;)
        spread(cone, fftstep_trace_phase(recording->trace, p), p, true);
    for (size_t p = node.column; p < recording->last_column; p++)
        spread(cone, fftstep_trace_phase(recording->trace, p), p, false);
    return cone;
}
