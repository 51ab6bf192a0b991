/* Runs the transforms that check_engine.py asks for, and prints every bit of the results. It needs
 * only the engine, so it can be built for any machine.
 *
 * In:  algorithm precision inverse window N exponent, then a row's two parts for each input row:
 *      whole numbers, to be multiplied by 2^exponent.
 * Out: first the bits and the largest exponent of long double. Then a line for each transform:
 *      its RMS error, and for each output row the two parts and the error.
 */
#include "fftstep.h"

#include <float.h>
#include <math.h>
#include <stdio.h>
#include <stdlib.h>

enum { MOST_ROWS = 4096 };

static void require(bool condition, const char *what) {
    if (!condition) {
        fprintf(stderr, "run_engine: failed to %s\n", what);
        exit(1);
    }
}

static long double read_part(int exponent) {
    int whole = 0;
    require(scanf("%d", &whole) == 1, "read a sample");
    return ldexpl(whole, exponent);
}

static void run(const fftstep_options *options, size_t n, int exponent) {
    static fftstep_complex values[MOST_ROWS];
    require(n <= MOST_ROWS, "hold the input");
    for (size_t row = 0; row < fftstep_input_count(options, n); row++) {
        values[row].re = read_part(exponent);
        values[row].im = read_part(exponent);
    }
    fftstep_trace *trace = NULL;
    fftstep_errors *errors = NULL;
    require(fftstep_trace_create(options, n, values, &trace) == FFTSTEP_OK, "record");
    require(fftstep_errors_create(trace, &errors) == FFTSTEP_OK, "measure the errors");
    require(fftstep_transform(options, n, values, values) == FFTSTEP_OK, "transform");

    size_t last = fftstep_trace_phase_count(trace);
    printf("%La", fftstep_errors_of(errors, last).rms);
    for (size_t row = 0; row < fftstep_output_count(options, n); row++) {
        fftstep_complex value = fftstep_trace_value(trace, last, row);
        require(value.re == values[row].re && value.im == values[row].im, "match the recording");
        printf(" %La %La %La", value.re, value.im, fftstep_errors_at(errors, last, row));
    }
    putchar('\n');
    fftstep_errors_destroy(errors);
    fftstep_trace_destroy(trace);
}

int main(void) {
    printf("%d %d\n", LDBL_MANT_DIG, LDBL_MAX_EXP);
    int algorithm, precision, inverse, window, exponent;
    size_t n;
    while (scanf("%d %d %d %d %zu %d", &algorithm, &precision, &inverse, &window, &n, &exponent) ==
           6) {
        fftstep_options options = {.algorithm = (fftstep_algorithm)algorithm,
                                   .precision = (fftstep_precision)precision,
                                   .inverse = inverse,
                                   .window = (fftstep_window)window};
        run(&options, n, exponent);
    }
    return 0;
}
