/* Floating-point arithmetic for kernel.h: every operation is done, and rounded, in Scalar. */
#include "internal.h"

#include <math.h>

#define KERNEL_FIXED_POINT false

typedef Scalar Wide;

typedef struct {
    Wide re, im;
} Pair;

#include "builtin.h"

static inline Pair times(Pair w, Pair b, Rules rules) {
    (void)rules;
    return (Pair){w.re * b.re - w.im * b.im, w.re * b.im + w.im * b.re};
}

static inline Wide quotient(Wide value, size_t divisor, Rules rules) {
    (void)rules;
    return value / (Wide)divisor;
}

/* What becomes of a result on its way to the array: in floating point, nothing. */
static inline Wide fitted(Wide value, Rules rules, bool *overflow) {
    (void)rules;
    (void)overflow;
    return value;
}

static inline Wide coefficient(long double value, const fftstep_config *config) {
    (void)config;
    return (Wide)value;
}

static inline fftstep_status from_sample(long double sample, const fftstep_config *config,
                                         Wide *value) {
    (void)config;
    *value = (Wide)sample;
    return isfinite((long double)*value) ? FFTSTEP_OK : FFTSTEP_NOT_FINITE;
}
