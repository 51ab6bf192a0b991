/* The arithmetic of the reference for rounding errors, for kernel.h: each number is two Parts. */
#include "internal.h"

#include <math.h>

#include "paired.h"

#define KERNEL_FIXED_POINT false
#define KERNEL_REFERENCE
#define KERNEL_EPSILON ((long double)PART_EPSILON * PART_EPSILON)

typedef Paired Scalar;
typedef Paired Wide;

typedef struct {
    Wide re, im;
} Pair;

static inline Scalar stored(Wide a) {
    return a;
}

static inline double roughly(Wide a) {
    return (double)a.high;
}

static inline Pair times(Pair w, Pair b, Rules rules) {
    (void)rules;
    return (Pair){subtracted(multiplied(w.re, b.re), multiplied(w.im, b.im)),
                  added(multiplied(w.re, b.im), multiplied(w.im, b.re))};
}

static inline Wide quotient(Wide value, size_t divisor, Rules rules) {
    (void)rules;
    return divided(value, divisor);
}

static inline Wide fitted(Wide value, Rules rules, bool *overflow) {
    (void)rules;
    (void)overflow;
    return value;
}

/* Exact for every precision that this is the reference for. */
static inline Wide from_unit(long double value) {
    return paired((Part)value);
}

static inline long double widened(Wide value) {
    return (long double)value.high + value.low;
}

static inline fftstep_status from_sample(long double sample, const fftstep_config *config,
                                         Wide *value) {
    (void)config;
    *value = from_unit(sample);
    return FFTSTEP_OK;
}

#include "paired_tables.h"
