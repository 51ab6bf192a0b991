/* Pairs of doubles: the reference for double, float and fixed point. */
#include <float.h>

typedef double Part;
#define PART_DIGITS DBL_MANT_DIG
#define PART_EPSILON DBL_EPSILON
#define KERNEL fftstep_kernel_paired_double
#define KERNEL_NAME "paired-double"

#include "reference.h"

#include "complex_numbers.h"
#include "kernel.h"
