/* The words for the engine's enumerations, and the kernel behind each precision. */
#include "internal.h"

const char *fftstep_status_message(fftstep_status status) {
    switch (status) {
    case FFTSTEP_OK:
        return "no error";
    case FFTSTEP_BAD_ARGUMENT:
        return "a pointer is NULL or an option is out of range";
    case FFTSTEP_BAD_SIZE:
        return "the algorithm does not take that length";
    case FFTSTEP_NOT_FINITE:
        return "an input value is not a finite number in that precision";
    case FFTSTEP_NO_MEMORY:
        return "there is not enough memory";
    case FFTSTEP_CANCELLED:
        return "cancelled";
    case FFTSTEP_NOT_REAL:
        return "the real transform needs real samples, and a real bin 0 and bin N/2";
    case FFTSTEP_OUT_OF_RANGE:
        return "an input value lies beyond the full scale of fixed point";
    case FFTSTEP_OVERFLOW:
        return "the input is finite, but overflows in the transform";
    case FFTSTEP_NO_REFERENCE:
        return "this machine has no higher precision to compare with";
    case FFTSTEP_BAD_RADICES:
        return "the product of the radices is not N";
    }
    return "unknown status";
}

static const Kernel *usual_kernel(fftstep_precision precision) {
    static const Kernel *const kernels[FFTSTEP_PRECISION_COUNT] = {
        [FFTSTEP_DOUBLE] = &fftstep_kernel_double,
        [FFTSTEP_FLOAT] = &fftstep_kernel_float,
        [FFTSTEP_LONG_DOUBLE] = &fftstep_kernel_long_double,
        [FFTSTEP_Q15] = &fftstep_kernel_fixed_16,
    };
    return (unsigned)precision < FFTSTEP_PRECISION_COUNT ? kernels[precision] : NULL;
}

const Kernel *fftstep_kernel_for(const fftstep_config *config) {
    if (config->options.precision == FFTSTEP_Q15 && config->fraction_bits > 15)
        return &fftstep_kernel_fixed_32;
    return usual_kernel(config->options.precision);
}

const char *fftstep_precision_name(fftstep_precision precision) {
    const Kernel *kernel = usual_kernel(precision);
    return kernel ? kernel->name : NULL;
}

long double fftstep_epsilon(fftstep_precision precision) {
    const Kernel *kernel = usual_kernel(precision);
    return kernel ? kernel->epsilon : 0;
}

const char *fftstep_q15_mode_name(fftstep_q15_mode mode) {
    static const char *const names[FFTSTEP_Q15_MODE_COUNT] = {"halve", "wrap", "saturate"};
    return (unsigned)mode < FFTSTEP_Q15_MODE_COUNT ? names[mode] : NULL;
}

const char *fftstep_order_name(fftstep_order order) {
    static const char *const names[FFTSTEP_ORDER_COUNT] = {"stages", "recursive"};
    return (unsigned)order < FFTSTEP_ORDER_COUNT ? names[order] : NULL;
}

const char *fftstep_rounding_name(fftstep_rounding rounding) {
    static const char *const names[FFTSTEP_ROUNDING_COUNT] = {"even", "half-up", "truncate"};
    return (unsigned)rounding < FFTSTEP_ROUNDING_COUNT ? names[rounding] : NULL;
}
