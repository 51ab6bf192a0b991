/* 16-bit fixed point. docs/maths.md states this arithmetic exactly; keep the two in step. */
#include "internal.h"

#include <math.h>
#include <stdint.h>

#define KERNEL fftstep_kernel_q15
#define KERNEL_NAME "q15"
#define KERNEL_EPSILON (1.0L / ONE)
#define KERNEL_FIXED_POINT true

enum { ONE = 32768 };

typedef int16_t Scalar;
typedef int32_t Wide; /* a sum or a product before it is stored; a twiddle, which may be +1 */

typedef struct {
    Wide re, im;
} Pair;

#include "builtin.h"

/* To the nearest integer; a tie goes to the even one, so that halving has no bias. */
static inline Wide rounded(int64_t value, int64_t divisor) {
    int64_t below = (value - (value < 0 ? divisor - 1 : 0)) / divisor;
    int64_t twice_rest = 2 * (value - below * divisor);
    return (Wide)(below + (twice_rest + (below & 1) > divisor ? 1 : 0));
}

static inline Pair times(Pair w, Pair b) {
    return (Pair){rounded((int64_t)w.re * b.re - (int64_t)w.im * b.im, ONE),
                  rounded((int64_t)w.re * b.im + (int64_t)w.im * b.re, ONE)};
}

static inline Wide divided(Wide value, size_t divisor) {
    /* Naming the common divisors spares a division instruction. */
    return divisor == 1   ? value
           : divisor == 2 ? rounded(value, 2)
                          : rounded(value, (int64_t)divisor);
}

static inline Wide fitted(Wide value, Rules rules, bool *overflow) {
    value = divided(value, rules.divisor);
    if (value >= INT16_MIN && value <= INT16_MAX)
        return value;
    *overflow = true;
    if (rules.wrap)
        return (Wide)((uint32_t)(value + ONE) & 0xFFFF) - ONE;
    return value < 0 ? INT16_MIN : INT16_MAX;
}

/* Only an exact 1 or -1 gets the seventeenth bit: hardware bypasses its multiplier for those. */
static inline Wide from_unit(long double value) {
    long size = fabsl(value) == 1 ? ONE : lroundl(fminl(fabsl(value) * ONE, INT16_MAX));
    return (Wide)(value < 0 ? -size : size);
}

static inline long double to_unit(Wide value) {
    return (long double)value / ONE;
}

static inline fftstep_status from_sample(long double sample, long double full_scale, Wide *value) {
    long double counts = sample / full_scale * ONE;
    if (!(fabsl(counts) <= ONE))
        return isfinite(sample) ? FFTSTEP_OUT_OF_RANGE : FFTSTEP_NOT_FINITE;
    *value = (Wide)fminl(rintl(counts), INT16_MAX);
    return FFTSTEP_OK;
}

#include "complex_numbers.h"
#include "kernel.h"
