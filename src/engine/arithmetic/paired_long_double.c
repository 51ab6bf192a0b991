/* Pairs of long doubles: the reference for long double, whether it has 53, 64 or 113 bits. */
#include <float.h>

typedef long double Part;
#define PART_DIGITS LDBL_MANT_DIG
#define PART_EPSILON LDBL_EPSILON
#define KERNEL fftstep_kernel_paired_long_double
#define KERNEL_NAME "paired-long-double"

#include "reference.h"

#include "complex_numbers.h"
#include "kernel.h"
