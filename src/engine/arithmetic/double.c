#include <float.h>

typedef double Scalar;
#define KERNEL fftstep_kernel_double
#define KERNEL_NAME "double"
#define KERNEL_EPSILON DBL_EPSILON
#define KERNEL_VECTORS

#include "floating.h"

#include "kernel.h"
