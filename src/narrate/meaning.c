#include "narrate/meaning.h"

#include "base/numbers.h"
#include "narrate/naming.h"

size_t meaning_exponent(const Meaning *meaning, size_t m) {
    return (size_t)((meaning->exponent + (unsigned long long)m * meaning->turn) % meaning->base);
}

/* "x[0], x[2], x[4], x[6]", with the middle of a long list left out. */
static Label list_rows(const char *symbol, size_t first, size_t stride, size_t count) {
    Label list = {""};
    for (size_t m = 0; m < count; m++) {
        if (count > 4 && m == 2) {
            label_append(&list, ", …");
            m = count - 1;
        }
        label_append(&list, "%s%s[%zu]", m > 0 ? ", " : "", symbol, first + m * stride);
    }
    return list;
}

static Meaning bin_of(const fftstep_trace *trace, size_t column, size_t bin, size_t count,
                      size_t first) {
    size_t stride = fftstep_trace_rows(trace, column) / count;
    return (Meaning){label("Bin %zu of the %zu-point DFT of %s", bin, count,
                           list_rows(column_symbol(trace, column), first, stride, count).text),
                     column,
                     count,
                     first,
                     stride,
                     count,
                     0,
                     bin,
                     1};
}

static Meaning part_way_in_frequency(const fftstep_trace *trace, size_t column,
                                     const fftstep_phase *stage, size_t row) {
    size_t length = stage->distance;
    size_t count = stage->rows_in / length;
    size_t bin = fftstep_bit_reverse(row / length, stage->stage);
    if (length == 1)
        return bin_of(trace, column, bin, count, 0);
    return (Meaning){
        label("Point %zu of the %zu-point signal whose DFT is %s. It is made from %s", row % length,
              length,
              list_rows(fftstep_trace_options(trace)->inverse ? "y" : "X", bin, count, length).text,
              list_rows(column_symbol(trace, column), row % length, length, count).text),
        column,
        count,
        row % length,
        length,
        stage->rows_in,
        bin * (row % length),
        bin * length,
        1};
}

/* The column that the forward transform proper starts from. */
static size_t core_column(const fftstep_trace *trace) {
    size_t column = 0;
    for (const fftstep_phase *phase = NULL; (phase = fftstep_trace_phase(trace, column)); column++)
        if (phase->kind == FFTSTEP_REORDER || phase->kind == FFTSTEP_STAGE || is_direct_sum(phase))
            break;
    return column;
}

static Meaning before_core(const fftstep_trace *trace, const fftstep_phase *phase, Node node) {
    const char *from = column_symbol(trace, node.column - 1);
    size_t row = node.row;
    if (phase->kind == FFTSTEP_PACK)
        return (Meaning){.sentence = label("Two samples in one: %s[%zu] + j·%s[%zu]", from, 2 * row,
                                           from, 2 * row + 1)};
    if (phase->kind == FFTSTEP_TANGLE)
        return (Meaning){
            .sentence =
                label("Bin %zu of the spectrum of the packed samples, from X[%zu] and X[%zu]", row,
                      row, phase->rows_out - row)};
    return (Meaning){.sentence =
                         label(phase->kind == FFTSTEP_WINDOW ? "%s[%zu] times its window weight"
                                                             : "The conjugate of %s[%zu]",
                               from, row)};
}

static Meaning without_divisor(const Recording *recording, Node node) {
    const fftstep_trace *trace = recording->trace;
    const fftstep_phase *phase = fftstep_trace_phase(trace, node.column - 1);
    size_t core = core_column(trace);
    size_t rows = fftstep_trace_rows(trace, core);
    unsigned bits = fftstep_log2(rows);
    if (node.column <= core)
        return before_core(trace, phase, node);
    if (phase->kind == FFTSTEP_STAGE && phase->twiddle_after)
        return part_way_in_frequency(trace, core, phase, node.row);
    if (phase->kind == FFTSTEP_STAGE ||
        (phase->kind == FFTSTEP_REORDER && !reorders_results(trace, node.column - 1)))
        return bin_of(trace, core, node.row % ((size_t)1 << phase->stage),
                      (size_t)1 << phase->stage,
                      fftstep_bit_reverse(node.row >> phase->stage, bits - phase->stage));
    if (phase->kind == FFTSTEP_UNTANGLE)
        return bin_of(trace, core - 1, node.row, recording->n, 0);
    if (phase->kind == FFTSTEP_UNPACK)
        return (Meaning){.sentence =
                             label("Sample %zu of the signal: the %s part of z[%zu]", node.row,
                                   node.row % 2 ? "imaginary" : "real", node.row / 2)};
    Meaning meaning = bin_of(trace, core, node.row, rows, 0);
    if (phase->kind == FFTSTEP_CONJUGATE) {
        meaning.column = core - 1;
        meaning.turn = rows - node.row;
        meaning.sentence = label("Sample %zu of the inverse DFT of %s", node.row,
                                 list_rows(column_symbol(trace, core - 1), 0, 1, rows).text);
    }
    return meaning;
}

Meaning node_meaning(const Recording *recording, Node node) {
    if (node.column == 0)
        return (Meaning){.sentence =
                             label("%s %zu of the input.",
                                   recording->setup.engine.inverse ? "Bin" : "Sample", node.row)};
    Meaning meaning = without_divisor(recording, node);
    meaning.divisor = 1;
    for (size_t p = meaning.column; meaning.count > 0 && p < node.column; p++)
        meaning.divisor *= fftstep_trace_phase(recording->trace, p)->divisor;
    if (meaning.divisor > 1 && meaning.sentence.text[0] != 'S')
        label_append(&meaning.sentence, ", divided by %zu", meaning.divisor);
    label_append(&meaning.sentence, ".");
    return meaning;
}
