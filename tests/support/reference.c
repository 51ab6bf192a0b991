#include "support/support.h"

#include <fftw3.h>

void give_up(const char *file, int line, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    vfprintf(stderr, format, arguments);
    va_end(arguments);
    fputc('\n', stderr);
    _fail(file, line);
    abort();
}

long double distance(fftstep_complex a, fftstep_complex b) {
    return hypotl(a.re - b.re, a.im - b.im);
}

fftstep_complex product(fftstep_complex a, fftstep_complex b) {
    return Z(a.re * b.re - a.im * b.im, a.re * b.im + a.im * b.re);
}

fftstep_complex *new_values(size_t count) {
    fftstep_complex *values = calloc(count + 1, sizeof *values);
    REQUIRE(values, "out of memory");
    return values;
}

fftstep_complex *random_values(uint64_t seed, size_t count, bool real) {
    Random random = random_stream(seed, count);
    fftstep_complex *values = new_values(count);
    for (size_t i = 0; i < count; i++) {
        values[i].re = (float)random_signed(&random);
        values[i].im = real ? 0 : (float)random_signed(&random);
    }
    return values;
}

fftstep_complex *direct_dft(const fftstep_complex *x, size_t n, bool inverse) {
    fftstep_complex *sums = new_values(n);
    fftstep_complex *turns = new_values(n);
    for (size_t r = 0; r < n; r++)
        turns[r] = Z(cosl(2 * PI_L * r / n), (inverse ? 1 : -1) * sinl(2 * PI_L * r / n));
    for (size_t k = 0; k < n; k++) {
        for (size_t i = 0; i < n; i++) {
            fftstep_complex term = product(x[i], turns[i * k % n]);
            sums[k].re += inverse ? term.re / n : term.re;
            sums[k].im += inverse ? term.im / n : term.im;
        }
    }
    free(turns);
    return sums;
}

#define DEFINE_FFTW(name, prefix)                                                                  \
    fftstep_complex *name(const fftstep_complex *x, size_t n) {                                    \
        prefix##_complex *data = prefix##_alloc_complex(n);                                        \
        prefix##_plan plan =                                                                       \
            prefix##_plan_dft_1d((int)n, data, data, FFTW_FORWARD, FFTW_ESTIMATE);                 \
        for (size_t i = 0; i < n; i++) {                                                           \
            data[i][0] = x[i].re; /* NOLINT(bugprone-narrowing-conversions) */                     \
            data[i][1] = x[i].im; /* NOLINT(bugprone-narrowing-conversions) */                     \
        }                                                                                          \
        prefix##_execute(plan);                                                                    \
        fftstep_complex *result = new_values(n);                                                   \
        for (size_t i = 0; i < n; i++)                                                             \
            result[i] = Z(data[i][0], data[i][1]);                                                 \
        prefix##_destroy_plan(plan);                                                               \
        prefix##_free(data);                                                                       \
        return result;                                                                             \
    }

DEFINE_FFTW(fftw_in_double, fftw)
DEFINE_FFTW(fftw_in_float, fftwf)
DEFINE_FFTW(fftw_in_long_double, fftwl)

long double relative_error(const fftstep_complex *got, const fftstep_complex *truth, size_t n) {
    long double error = 0;
    long double power = 0;
    for (size_t i = 0; i < n; i++) {
        error += powl(distance(got[i], truth[i]), 2);
        power += powl(distance(truth[i], Z(0, 0)), 2);
    }
    return sqrtl(error / power);
}

#ifdef HAVE_FFTW_QUAD
/* fftw3.h declares its quadruple-precision functions only for gcc. */
#ifdef __clang__
FFTW_DEFINE_API(FFTW_MANGLE_QUAD, __float128, fftwq_complex)
#endif
#define TRUTH(name) fftwq_##name
typedef __float128 Truth;
#else
#define TRUTH(name) fftwl_##name /* on such machines long double is the quadruple type */
typedef long double Truth;
#endif

double error_over_fftw(fftstep_algorithm algorithm, fftstep_precision precision, size_t n) {
    fftstep_complex *x = random_values(5, n, algorithm == FFTSTEP_REAL);
    TRUTH(complex) *truth = TRUTH(alloc_complex)(n);
    TRUTH(plan) plan = TRUTH(plan_dft_1d)((int)n, truth, truth, FFTW_FORWARD, FFTW_ESTIMATE);
    for (size_t i = 0; i < n; i++) {
        truth[i][0] = x[i].re;
        truth[i][1] = x[i].im;
    }
    TRUTH(execute)(plan);
    fftstep_complex *theirs = (precision == FFTSTEP_FLOAT    ? fftw_in_float
                               : precision == FFTSTEP_DOUBLE ? fftw_in_double
                                                             : fftw_in_long_double)(x, n);
    fftstep_options options = {.algorithm = algorithm, .precision = precision};
    REQUIRE(fftstep_transform(&options, n, x, x) == FFTSTEP_OK, "the transform failed");
    Truth sums[2] = {0, 0};
    for (size_t i = 0; i < 2 * fftstep_output_count(&options, n); i++) {
        fftstep_complex value = (i % 2 ? theirs : x)[i / 2];
        Truth re = value.re - truth[i / 2][0];
        Truth im = value.im - truth[i / 2][1];
        sums[i % 2] += re * re + im * im;
    }
    TRUTH(destroy_plan)(plan);
    TRUTH(free)(truth);
    free(x), free(theirs);
    return sqrt((double)(sums[0] / sums[1]));
}
