/* Everything that decides the numbers: a source, the part of it taken, and the engine's options. */
#ifndef FFTSTEP_SIGNAL_SETUP_H
#define FFTSTEP_SIGNAL_SETUP_H

#include "signal/round_trips.h"
#include "signal/source.h"

typedef struct {
    Source *source; /* not owned */
    size_t n;       /* 0: choose it from the source */
    size_t offset;
    bool pad;
    double rate;         /* 0: the source's, if it has one */
    bool fit_full_scale; /* q15: choose a full scale that holds the signal */
    fftstep_options engine;
} Setup;

/* The same choices, for another source from its start. */
Setup setup_for_whole(Setup setup, Source *source);

/* Fills in `n` and `rate`, and returns the transform's input, which the caller frees. */
fftstep_complex *setup_take(Setup *setup, Progress progress, Text *notes, Error *error);

/* The same, even if the algorithm needs a power of two and N is none. */
fftstep_complex *setup_take_any_length(Setup *setup, Text *notes, Error *error);

fftstep_trace *setup_record(Setup *setup, Progress progress, Text *notes, Error *error);

/* True for FFTSTEP_OK; otherwise puts the engine's refusal in the user's terms. */
bool setup_accepted(const Setup *setup, fftstep_status status, Error *error);

bool setup_round_trips(const Setup *setup, size_t trips, Progress progress, RoundTrips *result,
                       Error *error);

/* The least power of two, from 1 up, that every part of every value stays within. */
double full_scale_for(const fftstep_complex *values, size_t count);

#endif
