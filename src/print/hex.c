/* q15 words for Verilog's $readmemh: a line for each row, the real word and then the imaginary. */
#include "print/print.h"

#include "narrate/naming.h"

#include <math.h>

static unsigned word(const fftstep_trace *trace, long double value) {
    return (unsigned)lroundl(value / fftstep_trace_options(trace)->full_scale * 32768) & 0xFFFFU;
}

void write_result_hex(FILE *to, const Output *output) {
    const fftstep_trace *trace = output->trace;
    size_t column = output->column;
    fprintf(to, "// fftstep q15 (%s), N = %zu, re im: %s\n",
            fftstep_q15_mode_name(fftstep_trace_options(trace)->q15), fftstep_trace_n(trace),
            column == 0 ? "Input" : column_title(trace, column).text);
    for (size_t row = 0; row < fftstep_trace_rows(trace, column) && !ferror(to); row++) {
        fftstep_complex value = fftstep_trace_value(trace, column, row);
        fprintf(to, "%04x %04x\n", word(trace, value.re), word(trace, value.im));
    }
}

void write_trace_hex(FILE *to, const Output *output) {
    Output one = *output;
    for (one.column = 0; one.column <= fftstep_trace_phase_count(output->trace); one.column++)
        write_result_hex(to, &one);
}
