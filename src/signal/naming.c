#include "signal/naming.h"

Label phase_title(const fftstep_phase *phase) {
    switch (phase->kind) {
    case FFTSTEP_REORDER:
        return label("Bit reversal");
    case FFTSTEP_STAGE:
        return label("Stage %u", phase->stage);
    case FFTSTEP_SCALE:
        return phase->divisor > 1 ? label("Divide by %zu", phase->divisor) : label("Divide by N");
    default: {
        Label name = label("%s", fftstep_phase_name(phase->kind));
        name.text[0] = (char)(name.text[0] - 'a' + 'A');
        return name;
    }
    }
}

Label phase_short_title(const fftstep_phase *phase) {
    if (phase->kind == FFTSTEP_STAGE)
        return label("%u", phase->stage);
    if (phase->kind == FFTSTEP_SCALE)
        return label("÷ N");
    return label("%.4s.", phase->kind == FFTSTEP_REORDER ? "Rev" : phase_title(phase).text);
}

static size_t count_kind(const fftstep_trace *trace, size_t phases, fftstep_phase_kind kind) {
    size_t count = 0;
    for (size_t p = 0; p < phases; p++)
        count += fftstep_trace_phase(trace, p)->kind == kind ? 1 : 0;
    return count;
}

const char *column_symbol(const fftstep_trace *trace, size_t column) {
    bool inverse = fftstep_trace_options(trace)->inverse;
    bool transformed = column > 0 && (column == fftstep_trace_phase_count(trace) ||
                                      count_kind(trace, column, FFTSTEP_STAGE) > 0);
    if (count_kind(trace, column, FFTSTEP_CONJUGATE) == 1)
        return transformed ? "y" : "X*";
    return transformed == inverse ? "x" : "X";
}

size_t stage_column(const fftstep_trace *trace, size_t stage) {
    for (size_t p = 0; p < fftstep_trace_phase_count(trace); p++) {
        const fftstep_phase *phase = fftstep_trace_phase(trace, p);
        if (phase->kind == FFTSTEP_STAGE && phase->stage == stage)
            return p + 1;
    }
    return 0;
}

size_t stage_count(const fftstep_trace *trace) {
    return count_kind(trace, fftstep_trace_phase_count(trace), FFTSTEP_STAGE);
}

bool reorders_results(const fftstep_trace *trace, size_t phase) {
    return count_kind(trace, phase, FFTSTEP_STAGE) > 0;
}

Label reordered_name(const fftstep_trace *trace, size_t phase, size_t row) {
    unsigned bits = fftstep_log2(fftstep_trace_rows(trace, phase));
    return label("%s[%zu]", column_symbol(trace, phase), fftstep_bit_reverse(row, bits));
}
