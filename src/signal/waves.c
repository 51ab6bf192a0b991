#include "signal/waves.h"

#include "signal/columns.h"
#include "signal/format.h"

#include <math.h>

bool has_real_form(const fftstep_trace *trace) {
    bool inverse = fftstep_trace_options(trace)->inverse;
    if (column_after(trace, inverse ? FFTSTEP_SYNTHESIS : FFTSTEP_SUM) == 0)
        return false;
    size_t n = fftstep_trace_n(trace);
    size_t column = inverse ? fftstep_trace_phase_count(trace) : 0;
    /* A spectrum typed to a few decimals is still exactly symmetric, so only arithmetic is left. */
    long double residue = inverse ? 8 * wave_residue(trace) : 0;
    for (size_t row = 0; row < n; row++)
        if (fabsl(fftstep_trace_value(trace, column, row).im) > residue)
            return false;
    return true;
}

Wave wave_of_bin(const fftstep_trace *trace, size_t bin) {
    size_t n = fftstep_trace_n(trace);
    size_t k = 2 * bin > n ? n - bin : bin;
    size_t sum = column_after(trace, FFTSTEP_SUM);
    size_t column = sum > 0 ? sum : column_after(trace, FFTSTEP_WINDOW);
    fftstep_complex value = fftstep_trace_value(trace, column, k);
    /* Fixed point may have divided by N already. */
    long double scale =
        (sum > 0 ? (long double)fftstep_trace_phase(trace, sum - 1)->divisor : 1) / (long double)n;
    bool alone = k == 0 || 2 * k == n;
    return (Wave){k, (alone ? 1 : 2) * scale * value.re, alone ? 0 : 0 - 2 * scale * value.im};
}

long double wave_residue(const fftstep_trace *trace) {
    size_t column = fftstep_trace_options(trace)->inverse ? fftstep_trace_phase_count(trace) : 0;
    return residue_for(trace, fftstep_trace_peak(trace, column, 0, SIZE_MAX));
}
