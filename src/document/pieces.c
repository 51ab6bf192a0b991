#include "document/pieces.h"

#include "signal/columns.h"

static size_t first_stage(const fftstep_trace *trace) {
    return stage_column(trace, 1) - 1;
}

bool splits_in_time(const fftstep_trace *trace) {
    return fftstep_phase_twiddle_side(trace, first_stage(trace)) == FFTSTEP_INPUTS;
}

size_t splitting_phase(const fftstep_trace *trace, size_t depth) {
    return first_stage(trace) + (splits_in_time(trace) ? stage_count(trace) - 1 - depth : depth);
}

size_t depth_of_phase(const fftstep_trace *trace, size_t phase) {
    size_t stage = fftstep_trace_phase(trace, phase)->stage;
    return splits_in_time(trace) ? stage_count(trace) - stage : stage - 1;
}

static size_t points_at(const fftstep_trace *trace, size_t depth) {
    return depth < stage_count(trace)
               ? fftstep_phase_group_rows(trace, splitting_phase(trace, depth))
               : 1;
}

size_t pieces_at(const fftstep_trace *trace, size_t depth) {
    return fftstep_trace_rows(trace, first_stage(trace)) / points_at(trace, depth);
}

Piece piece_at(const fftstep_trace *trace, size_t depth, size_t index) {
    Piece piece = {.depth = depth,
                   .index = index,
                   .count = pieces_at(trace, depth),
                   .points = points_at(trace, depth)};
    size_t start = first_stage(trace);
    size_t end = start + stage_count(trace);
    piece.first_row = piece.residue = index * piece.points;
    if (!splits_in_time(trace)) {
        piece.residue = fftstep_node_target(trace, (fftstep_node){end, piece.first_row}, 0);
        piece.samples = (Series){start + depth, piece.first_row, 1, piece.points};
        piece.bins = (Series){end + 1, piece.residue, piece.count, piece.points};
        return piece;
    }
    bool reordered = start > 0 && fftstep_phase_shape(trace, start - 1) == FFTSTEP_SHAPE_EXCHANGE;
    if (reordered)
        piece.residue = fftstep_node_source(trace, (fftstep_node){start, piece.first_row}, 0);
    piece.samples =
        (Series){reordered ? start - 1 : start, piece.residue, piece.count, piece.points};
    piece.bins = (Series){end - depth, piece.first_row, 1, piece.points};
    return piece;
}

Piece piece_on_row(const fftstep_trace *trace, size_t depth, size_t row) {
    return piece_at(trace, depth, row / points_at(trace, depth));
}

unsigned long long multiplies_at(const fftstep_trace *trace, size_t depth) {
    unsigned long long points = points_at(trace, depth);
    unsigned long long multiplies = points > 1 ? pieces_at(trace, depth) * points * points : 0;
    for (size_t above = 0; above < depth; above++)
        multiplies += fftstep_phase_counts(trace, splitting_phase(trace, above)).multiplies;
    return multiplies;
}
