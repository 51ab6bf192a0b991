/* Sound files, a frame at a time. The only user of libsndfile. */
#ifndef FFTSTEP_SIGNAL_AUDIO_H
#define FFTSTEP_SIGNAL_AUDIO_H

#include "base/error.h"
#include "fftstep.h"

typedef struct Audio Audio;

typedef struct {
    size_t length, channels;
    double rate;
} AudioFacts;

/* Opens `path`, or `bytes` when that is not NULL; the bytes must outlive the result. */
Audio *audio_open(const char *path, const Text *bytes, AudioFacts *facts, Error *error);
void audio_close(Audio *audio);

/* Full scale is 1. `channel` counts from 0. */
bool audio_read(Audio *audio, size_t channel, size_t offset, size_t count, fftstep_complex *samples,
                Error *error);

#endif
