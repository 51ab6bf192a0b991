#include "check/expected.h"

#include "base/numbers.h"

#include <math.h>

bool expects_fixed_point(const Expected *expected) {
    return expected->precision_given && expected->engine.precision == FFTSTEP_Q15;
}

Variant expected_radices(const Expected *expected, size_t n) {
    Variant stages = {.radix_count = 0};
    if (expected->engine.algorithm == FFTSTEP_MIXED) {
        stages = expected->variant;
        if (stages.radix_count == 0)
            stages.radix_count = fftstep_prime_factors(n, stages.radices);
    } else if (expected->engine.algorithm == FFTSTEP_RADIX4) {
        if (fftstep_log2(n) % 2 == 1)
            stages.radices[stages.radix_count++] = 2;
        for (unsigned i = 0; i < fftstep_log2(n) / 2; i++)
            stages.radices[stages.radix_count++] = 4;
    }
    return stages;
}

bool expects_radix_2(const Expected *expected, size_t n) {
    Variant stages = expected_radices(expected, n);
    for (size_t i = 0; i < stages.radix_count; i++)
        if (stages.radices[i] != 2)
            return false;
    return is_power_of_two(n);
}

double expected_count(const Expected *expected) {
    double full_scale = expected->engine.full_scale > 0 ? expected->engine.full_scale : 1;
    return ldexp(full_scale, -(int)variant_fraction_bits(&expected->variant));
}
