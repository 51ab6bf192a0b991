#include <float.h>

typedef long double Scalar;
#define KERNEL fftstep_kernel_long_double
#define KERNEL_NAME "long-double"
#define KERNEL_EPSILON LDBL_EPSILON

#include "floating.h"

#include "complex_numbers.h"
#include "kernel.h"
