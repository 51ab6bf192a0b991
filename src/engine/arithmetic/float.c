#include <float.h>

typedef float Scalar;
#define KERNEL fftstep_kernel_float
#define KERNEL_NAME "float"
#define KERNEL_EPSILON FLT_EPSILON

#include "floating.h"

#include "complex_numbers.h"
#include "kernel.h"
