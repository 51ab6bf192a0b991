/* Doubles in AVX-512. */
#include "tuned.h"

#ifdef FFTSTEP_HAVE_AVX
typedef double Scalar;
typedef int64_t LaneNumber;
#define LANES 8
#define MOST_FUSED 8
#define TARGET __attribute__((target("avx512f")))
#define TUNED fftstep_tuned_double_avx512
#define TUNED_LOOPS FFTSTEP_LOOPS_AVX512
#define TUNED_PRECISION FFTSTEP_DOUBLE

#include "loops.h"
#endif
