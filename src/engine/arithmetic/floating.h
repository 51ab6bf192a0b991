/* Floating-point arithmetic for kernel.h: every operation is done, and rounded, in Scalar. */
#include "internal.h"

#include <math.h>

#define KERNEL_FIXED_POINT false

typedef Scalar Wide;

typedef struct {
    Wide re, im;
} Pair;

#include "builtin.h"

static inline Pair times(Pair w, Pair b) {
    return (Pair){w.re * b.re - w.im * b.im, w.re * b.im + w.im * b.re};
}

static inline Wide divided(Wide value, size_t divisor) {
    return value / (Wide)divisor;
}

/* What becomes of a result on its way to the array: in floating point, nothing. */
static inline Wide fitted(Wide value, Rules rules, bool *overflow) {
    (void)rules;
    (void)overflow;
    return value;
}

static inline Wide from_unit(long double value) {
    return (Wide)value;
}

static inline long double to_unit(Wide value) {
    return (long double)value;
}

static inline fftstep_status from_sample(long double sample, long double full_scale, Wide *value) {
    (void)full_scale;
    *value = (Wide)sample;
    return isfinite((long double)*value) ? FFTSTEP_OK : FFTSTEP_NOT_FINITE;
}
