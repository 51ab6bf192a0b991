/* The real form of the DFT: a real signal as a sum of cosines and sines,
 *     x[n] = sum for k = 0 ... N/2 of  A_k cos(2 pi kn/N) + B_k sin(2 pi kn/N). */
#ifndef FFTSTEP_SIGNAL_WAVES_H
#define FFTSTEP_SIGNAL_WAVES_H

#include "fftstep.h"

typedef struct {
    size_t k; /* from 0 to N/2 */
    long double cosine, sine;
} Wave;

/* Whether the trace is a direct sum, and its signal real. */
bool has_real_form(const fftstep_trace *trace);

/* The wave that a bin is part of: bins k and N - k share one. */
Wave wave_of_bin(const fftstep_trace *trace, size_t bin);

/* The size of rounding error in an amplitude. */
long double wave_residue(const fftstep_trace *trace);

#endif
