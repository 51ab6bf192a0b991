/* 113-bit arithmetic, where the compiler has it. It is only the reference for long double. */
#include "internal.h"

#ifdef FFTSTEP_HAVE_QUAD
typedef __float128 Scalar;
#define KERNEL fftstep_kernel_quad
#define KERNEL_NAME "quad"
#define KERNEL_EPSILON 0x1p-112L
#define KERNEL_TWIDDLE twiddle_by_series

#include "arithmetic_float.h"

/* libm has no cosine this wide, so sum the series of exp(-j angle), with pi as three doubles. */
static Pair twiddle_by_series(size_t r, size_t n) {
    Scalar pi = (Scalar)0x1.921fb54442d18p+1 + 0x1.1a62633145c07p-53 - 0x1.f1976b7ed8fbcp-109;
    Scalar angle = 2 * pi * ((Scalar)r - (2 * r > n ? (Scalar)n : 0)) / (Scalar)n;
    Pair sum = {1, 0};
    for (int order = 48; order > 0; order--) {
        Scalar factor = angle / order;
        sum = (Pair){1 + factor * sum.im, -factor * sum.re};
    }
    return sum;
}

#include "kernel.h"
#endif
