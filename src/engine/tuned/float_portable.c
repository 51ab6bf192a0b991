/* Floats in the 16-byte vectors that the compiler may always use, such as SSE2 or NEON. */
#include "tuned.h"

typedef float Scalar;
typedef int32_t LaneNumber;
#define LANES 4
#define MOST_FUSED 4
#define TARGET
#define TUNED fftstep_tuned_float_portable
#define TUNED_LOOPS FFTSTEP_LOOPS_PORTABLE
#define TUNED_PRECISION FFTSTEP_FLOAT

#include "loops.h"
