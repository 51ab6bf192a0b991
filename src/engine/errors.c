/* Rounding error: the same phases run again in a higher precision, and compared node by node. */
#include "internal.h"

#include <math.h>
#include <stdlib.h>

typedef struct {
    float *errors; /* in units of `peak`, which keeps them within a float's range */
    size_t rows;
    long double peak;
    fftstep_accuracy accuracy;
} Measured;

struct fftstep_errors {
    Measured columns[FFTSTEP_MAX_PHASES + 1];
};

static const Kernel *reference_for(fftstep_precision precision) {
    if (fftstep_epsilon(precision) > fftstep_kernel_long_double.epsilon)
        return &fftstep_kernel_long_double;
#ifdef FFTSTEP_HAVE_QUAD
    if (fftstep_epsilon(precision) > fftstep_kernel_quad.epsilon)
        return &fftstep_kernel_quad;
#endif
    return NULL;
}

/* The reference leaves out fixed point's halvings, so its values are `gain` times the trace's. */
static bool measure(const fftstep_trace *trace, size_t column, const fftstep_plan *reference,
                    long double gain, Measured *out) {
    const Kernel *kernel = reference->kernel;
    out->rows = fftstep_trace_rows(trace, column);
    out->errors = malloc((out->rows + 1) * sizeof *out->errors);
    out->peak = fmaxl(kernel->peak(reference, reference->work, 0, out->rows) / gain, 0x1p-1000L);
    long double noise = 0;
    long double signal = 0;
    for (size_t row = 0; out->errors && row < out->rows; row++) {
        fftstep_complex value = fftstep_trace_value(trace, column, row);
        fftstep_complex truth = kernel->read(reference, reference->work, row);
        fftstep_complex excess = kernel->excess(
            reference->work, row, (fftstep_complex){value.re * gain, value.im * gain});
        long double error = fftstep_magnitude(excess) / gain / out->peak;
        long double size = fftstep_magnitude(truth) / gain / out->peak;
        out->errors[row] = (float)error;
        out->accuracy.largest = fmaxl(out->accuracy.largest, error * out->peak);
        noise += error * error;
        signal += size * size;
    }
    out->accuracy.rms = sqrtl(noise / (long double)out->rows) * out->peak;
    out->accuracy.snr_db = noise > 0 ? 10 * log10l(signal / noise) : INFINITY;
    return out->errors != NULL;
}

static fftstep_status compare(const fftstep_trace *trace, fftstep_plan *reference,
                              fftstep_errors *errors) {
    size_t size = reference->kernel->scalar_size;
    for (size_t row = 0; row < fftstep_trace_rows(trace, 0); row++) {
        fftstep_complex value = fftstep_trace_value(trace, 0, row);
        reference->kernel->load(reference, &value, 1,
                                fftstep_column_from(reference->work, row, size));
    }
    long double gain = 1;
    for (size_t column = 0;; column++) {
        if (!measure(trace, column, reference, gain, &errors->columns[column]))
            return FFTSTEP_NO_MEMORY;
        if (column == trace->plan->phase_count)
            return FFTSTEP_OK;
        fftstep_phase phase = trace->plan->phases[column];
        gain *= phase.kind == FFTSTEP_SCALE ? 1 : (long double)phase.divisor;
        if (!fftstep_report_progress(reference, (double)column / (double)reference->phase_count) ||
            !fftstep_run_phase(reference, &phase, reference->work))
            return FFTSTEP_CANCELLED;
    }
}

fftstep_status fftstep_errors_create(const fftstep_trace *trace, fftstep_errors **errors) {
    if (!trace || !errors)
        return FFTSTEP_BAD_ARGUMENT;
    *errors = NULL;
    const Kernel *kernel = reference_for(trace->plan->options.precision);
    if (!kernel)
        return FFTSTEP_NO_REFERENCE;
    fftstep_errors *made = calloc(1, sizeof *made);
    fftstep_plan *reference = fftstep_plan_with(&trace->plan->options, trace->plan->n, kernel);
    fftstep_status status = FFTSTEP_NO_MEMORY;
    if (made && reference &&
        fftstep_column_create(&reference->work, reference->n, kernel->scalar_size))
        status = compare(trace, reference, made);
    fftstep_plan_destroy(reference);
    if (status == FFTSTEP_OK)
        *errors = made;
    else
        fftstep_errors_destroy(made);
    return status;
}

void fftstep_errors_destroy(fftstep_errors *errors) {
    for (size_t column = 0; errors && column <= FFTSTEP_MAX_PHASES; column++)
        free(errors->columns[column].errors);
    free(errors);
}

long double fftstep_errors_at(const fftstep_errors *errors, size_t column, size_t row) {
    if (column > FFTSTEP_MAX_PHASES || row >= errors->columns[column].rows)
        return NAN;
    return errors->columns[column].errors[row] * errors->columns[column].peak;
}

fftstep_accuracy fftstep_errors_of(const fftstep_errors *errors, size_t column) {
    if (column > FFTSTEP_MAX_PHASES || errors->columns[column].rows == 0)
        return (fftstep_accuracy){NAN, NAN, NAN};
    return errors->columns[column].accuracy;
}
