/* How rounding error grows when a signal goes forward and back many times, in each precision. */
#ifndef FFTSTEP_SIGNAL_ROUND_TRIPS_H
#define FFTSTEP_SIGNAL_ROUND_TRIPS_H

#include "base/error.h"
#include "fftstep.h"

enum { MAX_ROUND_TRIPS = 1000000, MAX_CHECKPOINTS = 64 };

/* Errors are RMS, against the input as each precision holds it; NaN where it cannot. */
typedef struct {
    size_t count;
    size_t trips[MAX_CHECKPOINTS]; /* 1 ... 10, 20 ... 100, 200 ..., and the last */
    long double errors[MAX_CHECKPOINTS][FFTSTEP_PRECISION_COUNT];
} RoundTrips;

bool round_trips_measure(const fftstep_options *options, size_t n, const fftstep_complex *input,
                         size_t trips, Progress progress, RoundTrips *result, Error *error);

/* From least to most precise. */
fftstep_precision precision_by_rank(size_t rank);

#endif
