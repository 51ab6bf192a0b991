#include "narrate/meaning.h"

#include "narrate/naming.h"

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

/* A node that is no sum of turned rows is told by what its phase did to its sources. */
static Label describe_origin(const fftstep_trace *trace, fftstep_node node, char j) {
    const char *from = column_symbol(trace, node.column - 1);
    size_t first = fftstep_node_source(trace, node, 0);
    size_t last = fftstep_node_source(trace, node, fftstep_node_source_count(trace, node) - 1);
    switch (fftstep_trace_phase(trace, node.column - 1)->kind) {
    case FFTSTEP_PACK:
        return label("Two samples in one: %s[%zu] + %c·%s[%zu]", from, first, j, from, last);
    case FFTSTEP_UNPACK: {
        bool imaginary = regrouping_at(trace, node.column - 1, node.row).imaginary;
        return label("Sample %zu of the signal: the %s part of z[%zu]", node.row,
                     imaginary ? "imaginary" : "real", first);
    }
    case FFTSTEP_TANGLE:
        return label("Bin %zu of the spectrum of the packed samples, from X[%zu] and X[%zu]",
                     node.row, node.row, first == node.row ? last : first);
    case FFTSTEP_WINDOW:
        return label("%s[%zu] times its window weight", from, first);
    default:
        return label("The conjugate of %s[%zu]", from, first);
    }
}

static Label describe_sum(const fftstep_trace *trace, const fftstep_meaning *meaning) {
    Label terms = list_rows(column_symbol(trace, meaning->column), meaning->first, meaning->stride,
                            meaning->count);
    /* An inverse DFT has its division in it already. */
    if (meaning->role == FFTSTEP_ROLE_SAMPLE)
        return label("Sample %zu of the inverse DFT of %s", meaning->index, terms.text);
    Label sentence;
    if (meaning->role == FFTSTEP_ROLE_POINT) {
        Label bins = list_rows(fftstep_trace_options(trace)->inverse ? "y" : "X", meaning->index,
                               meaning->count, meaning->stride);
        sentence = label("Point %zu of the %zu-point signal whose DFT is %s. It is made from %s",
                         meaning->first, meaning->stride, bins.text, terms.text);
    } else {
        sentence =
            label("Bin %zu of the %zu-point DFT of %s", meaning->index, meaning->count, terms.text);
    }
    if (meaning->divisor > 1)
        label_append(&sentence, ", divided by %zu", meaning->divisor);
    return sentence;
}

Label node_sentence(const fftstep_trace *trace, fftstep_node node, char j) {
    if (node.column == 0)
        return label("%s %zu of the input.",
                     fftstep_trace_options(trace)->inverse ? "Bin" : "Sample", node.row);
    fftstep_meaning meaning = fftstep_node_meaning(trace, node);
    Label sentence = meaning.role == FFTSTEP_ROLE_NONE ? describe_origin(trace, node, j)
                                                       : describe_sum(trace, &meaning);
    label_append(&sentence, ".");
    return sentence;
}

Label call_name(const fftstep_trace *trace, Call call) {
    fftstep_meaning first =
        fftstep_node_meaning(trace, (fftstep_node){call.phase + 1, call.first_row});
    size_t stride = fftstep_trace_rows(trace, call.phase) / call.rows;
    if (fftstep_phase_twiddle_side(trace, call.phase) == FFTSTEP_INPUTS)
        return label(
            "fft(%s)",
            list_rows(column_symbol(trace, first.column), first.first, stride, call.rows).text);
    const char *symbol = fftstep_trace_options(trace)->inverse ? "y" : "X";
    return label("fft → %s", list_rows(symbol, first.index, stride, call.rows).text);
}
