/* What the tuned loops offer to the rest of the engine. */
#ifndef FFTSTEP_ENGINE_TUNED_H
#define FFTSTEP_ENGINE_TUNED_H

#include "internal.h"

#include <stdint.h>

#ifdef __x86_64__
#define FFTSTEP_HAVE_AVX
#endif

/* The limits of mixed.h. So many rows of the widest vectors fill half of a small first-level cache.
 */
enum { MOST_TUNED_RADIX = 7, MOST_EARLY_ROWS = 128 };

/* loops.h defines one of these for each number type and instruction set. */
typedef struct {
    fftstep_loops loops;
    fftstep_precision precision;
    size_t lanes;
    TunedFft *in_time, *in_frequency, *mixed_radix;
} TunedLoops;

extern const TunedLoops fftstep_tuned_double_portable, fftstep_tuned_float_portable;
#ifdef FFTSTEP_HAVE_AVX
extern const TunedLoops fftstep_tuned_double_avx2, fftstep_tuned_float_avx2;
extern const TunedLoops fftstep_tuned_double_avx512, fftstep_tuned_float_avx512;
#endif

#endif
