/* Doubles in the 16-byte vectors that the compiler may always use, such as SSE2 or NEON. */
#include "tuned.h"

typedef double Scalar;
typedef int64_t LaneNumber;
#define LANES 2
#define MOST_FUSED 4
#define TARGET
#define TUNED fftstep_tuned_double_portable
#define TUNED_LOOPS FFTSTEP_LOOPS_PORTABLE
#define TUNED_PRECISION FFTSTEP_DOUBLE

#include "loops.h"
