/* What the tuned loops offer to the rest of the engine. */
#ifndef FFTSTEP_ENGINE_TUNED_H
#define FFTSTEP_ENGINE_TUNED_H

#include "internal.h"

#include <stdint.h>

#ifdef __x86_64__
#define FFTSTEP_HAVE_AVX
#endif

/* loops.h defines one of these for each number type and instruction set. */
typedef struct {
    fftstep_loops loops;
    fftstep_precision precision;
    size_t least_rows;
    TunedFft *in_time, *in_frequency;
} TunedLoops;

extern const TunedLoops fftstep_tuned_double_portable, fftstep_tuned_float_portable;
#ifdef FFTSTEP_HAVE_AVX
extern const TunedLoops fftstep_tuned_double_avx2, fftstep_tuned_float_avx2;
extern const TunedLoops fftstep_tuned_double_avx512, fftstep_tuned_float_avx512;
#endif

#endif
