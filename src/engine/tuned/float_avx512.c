/* Floats in AVX-512. */
#include "tuned.h"

#ifdef FFTSTEP_HAVE_AVX
typedef float Scalar;
typedef int32_t LaneNumber;
#define LANES 16
#define MOST_FUSED 8
#define TARGET __attribute__((target("avx512f")))
#define TUNED fftstep_tuned_float_avx512
#define TUNED_LOOPS FFTSTEP_LOOPS_AVX512
#define TUNED_PRECISION FFTSTEP_FLOAT

#include "loops.h"
#endif
