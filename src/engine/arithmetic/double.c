#include <float.h>

typedef double Scalar;
#define KERNEL fftstep_kernel_double
#define KERNEL_NAME "double"
#define KERNEL_EPSILON DBL_EPSILON

#include "floating.h"

#include "complex_numbers.h"
#include "kernel.h"
