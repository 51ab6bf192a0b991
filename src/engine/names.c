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
    }
    return "unknown status";
}

const char *fftstep_phase_name(fftstep_phase_kind kind) {
    static const char *const names[FFTSTEP_PHASE_KIND_COUNT] = {
        [FFTSTEP_REORDER] = "reorder",
        [FFTSTEP_STAGE] = "stage",
        [FFTSTEP_CONJUGATE] = "conjugate",
        [FFTSTEP_SCALE] = "scale",
    };
    return (unsigned)kind < FFTSTEP_PHASE_KIND_COUNT ? names[kind] : NULL;
}

const Kernel *fftstep_kernel_for(fftstep_precision precision) {
    static const Kernel *const kernels[FFTSTEP_PRECISION_COUNT] = {
        [FFTSTEP_DOUBLE] = &fftstep_kernel_double,
    };
    return (unsigned)precision < FFTSTEP_PRECISION_COUNT ? kernels[precision] : NULL;
}

const char *fftstep_precision_name(fftstep_precision precision) {
    const Kernel *kernel = fftstep_kernel_for(precision);
    return kernel ? kernel->name : NULL;
}

long double fftstep_epsilon(fftstep_precision precision) {
    const Kernel *kernel = fftstep_kernel_for(precision);
    return kernel ? kernel->epsilon : 0;
}
