#include <float.h>

typedef float Scalar;
#define KERNEL fftstep_kernel_float
#define KERNEL_NAME "float"
#define KERNEL_EPSILON FLT_EPSILON
#define KERNEL_VECTORS

#include "floating.h"

#include "kernel.h"
