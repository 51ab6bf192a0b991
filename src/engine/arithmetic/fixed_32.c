/* Fixed point with 16 to 31 fraction bits. */
#include <stdint.h>

typedef int32_t Scalar;
#define KERNEL fftstep_kernel_fixed_32
#define KERNEL_NAME "q31"
#define KERNEL_EPSILON 0x1p-31L

#include "fixed.h"

#include "complex_numbers.h"
#include "kernel.h"
