/* Fixed point with up to 15 fraction bits. */
#include <stdint.h>

typedef int16_t Scalar;
#define KERNEL fftstep_kernel_fixed_16
#define KERNEL_NAME "q15"
#define KERNEL_EPSILON 0x1p-15L

#include "fixed.h"

#include "complex_numbers.h"
#include "kernel.h"
