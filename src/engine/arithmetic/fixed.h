/* Fixed point of any width, for kernel.h. A word has F fraction bits and a sign bit, and the
 * including file names a Scalar that holds it. docs/maths.md states this arithmetic exactly; keep
 * the two in step. */
#include "internal.h"

#include <math.h>

#define KERNEL_FIXED_POINT true

typedef int64_t Wide; /* a sum or a product before it is stored; a twiddle, which may be +1 */
typedef struct {
    Wide re, im;
} Pair;

#include "builtin.h"

/* below + rest / divisor as a whole number, for 0 <= rest < divisor. */
static inline Wide rounded(Wide below, Wide rest, Wide divisor, fftstep_rounding rounding) {
    if (rounding == FFTSTEP_TRUNCATE)
        return below;
    bool tie_goes_up = rounding == FFTSTEP_ROUND_HALF_UP || (below & 1) != 0;
    return below + (2 * rest + tie_goes_up > divisor);
}

/* (a + b) / 2^F, rounded once. At F = 31 the sum itself would need 65 bits, so the whole counts and
 * the fractions are added apart. A right shift is a floor in every compiler that builds this. */
static inline Wide sum_in_counts(Wide a, Wide b, Rules rules) {
    unsigned bits = rules.fraction_bits;
    Wide one = (Wide)1 << bits;
    Wide fractions = (a & (one - 1)) + (b & (one - 1));
    Wide below = (a >> bits) + (b >> bits) + (fractions >> bits);
    return rounded(below, fractions & (one - 1), one, rules.rounding);
}

static inline Pair times(Pair w, Pair b, Rules rules) {
    return (Pair){sum_in_counts(w.re * b.re, -w.im * b.im, rules),
                  sum_in_counts(w.re * b.im, w.im * b.re, rules)};
}

static inline Wide quotient(Wide value, size_t divisor, Rules rules) {
    if (divisor == 1)
        return value;
    if (divisor == 2) /* naming the common divisor spares a division instruction */
        return rounded(value >> 1, value & 1, 2, rules.rounding);
    Wide whole = (Wide)divisor;
    Wide below = (value - (value < 0 ? whole - 1 : 0)) / whole;
    return rounded(below, value - below * whole, whole, rules.rounding);
}

static inline Wide fitted(Wide value, Rules rules, bool *overflow) {
    Wide one = (Wide)1 << rules.fraction_bits;
    value = quotient(value, rules.divisor, rules);
    if (value >= -one && value < one)
        return value;
    *overflow = true;
    if (rules.wrap)
        return ((value + one) & (2 * one - 1)) - one;
    return value < 0 ? -one : one - 1;
}

/* Only an exact 1 or -1 gets a bit more than a word: hardware bypasses its multiplier for those. */
static inline Wide coefficient(long double value, const fftstep_config *config) {
    long double one = (long double)(1ULL << config->fraction_bits);
    long double size = fabsl(value) == 1 ? one : roundl(fminl(fabsl(value) * one, one - 1));
    return (Wide)(value < 0 ? -size : size);
}

static inline fftstep_status from_sample(long double sample, const fftstep_config *config,
                                         Wide *value) {
    long double one = (long double)(1ULL << config->fraction_bits);
    long double counts = sample / config->options.full_scale * one;
    if (!(fabsl(counts) <= one))
        return isfinite(sample) ? FFTSTEP_OUT_OF_RANGE : FFTSTEP_NOT_FINITE;
    *value = (Wide)fminl(rintl(counts), one - 1);
    return FFTSTEP_OK;
}
