/* Text to samples. */
#ifndef FFTSTEP_SIGNAL_READER_H
#define FFTSTEP_SIGNAL_READER_H

#include "base/error.h"
#include "fftstep.h"

typedef struct {
    bool list; /* typed on one line, so commas only separate */
} ReadOptions;

typedef struct {
    fftstep_complex *values;
    size_t count, capacity;
    double rate;
} Samples;

bool read_text(const char *bytes, size_t length, const ReadOptions *options, Samples *samples,
               Text *notes, Error *error);
void samples_free(Samples *samples);

#endif
