#include "signal/audio.h"

#include "base/numbers.h"

#include <sndfile.h>
#include <stdlib.h>
#include <string.h>

enum { BLOCK_VALUES = 8192 }; /* libsndfile allows at most 1024 channels */

struct Audio {
    SNDFILE *file;
    SF_INFO info;
    char *path;
    const Text *bytes;
    sf_count_t position; /* in `bytes` */
};

static sf_count_t memory_length(void *context) {
    return (sf_count_t)((Audio *)context)->bytes->length;
}

static sf_count_t memory_tell(void *context) {
    return ((Audio *)context)->position;
}

static sf_count_t memory_seek(sf_count_t offset, int whence, void *context) {
    Audio *audio = context;
    sf_count_t length = memory_length(context);
    sf_count_t base = whence == SEEK_SET ? 0 : whence == SEEK_CUR ? audio->position : length;
    audio->position = offset < -base ? 0 : offset > length - base ? length : base + offset;
    return audio->position;
}

static sf_count_t memory_read(void *to, sf_count_t count, void *context) {
    Audio *audio = context;
    sf_count_t from = audio->position;
    count = memory_seek(count > 0 ? count : 0, SEEK_CUR, context) - from;
    memcpy(to, audio->bytes->bytes + from, (size_t)count);
    return count;
}

static bool open_from_start(Audio *audio, Error *error) {
    SF_VIRTUAL_IO memory = {memory_length, memory_seek, memory_read, NULL, memory_tell};
    if (audio->file)
        sf_close(audio->file);
    audio->info = (SF_INFO){0};
    audio->position = 0;
    audio->file = audio->bytes ? sf_open_virtual(&memory, SFM_READ, &audio->info, audio)
                               : sf_open(audio->path, SFM_READ, &audio->info);
    return audio->file || FAIL(error, "%s", sf_strerror(NULL));
}

Audio *audio_open(const char *path, const Text *bytes, AudioFacts *facts, Error *error) {
    Audio *audio = calloc(1, sizeof *audio);
    if (audio)
        *audio = (Audio){.path = string_copy(path), .bytes = bytes};
    if (!(audio && audio->path ? open_from_start(audio, error) : FAIL_MEMORY(error))) {
        audio_close(audio);
        return NULL;
    }
    *facts = (AudioFacts){(size_t)audio->info.frames, (size_t)audio->info.channels,
                          audio->info.samplerate};
    return audio;
}

void audio_close(Audio *audio) {
    if (!audio)
        return;
    if (audio->file)
        sf_close(audio->file);
    free(audio->path);
    free(audio);
}

bool audio_read(Audio *audio, size_t channel, size_t offset, size_t count, fftstep_complex *samples,
                Error *error) {
    /* Some codecs cannot seek: those are read from the start. */
    size_t at = offset;
    if (!audio->file || sf_seek(audio->file, (sf_count_t)offset, SEEK_SET) != (sf_count_t)offset) {
        if (!open_from_start(audio, error))
            return false;
        at = 0;
    }
    size_t channels = (size_t)audio->info.channels;
    double block[BLOCK_VALUES];
    while (at < offset + count) {
        size_t wanted = min_size(BLOCK_VALUES / channels, offset + count - at);
        sf_count_t got = sf_readf_double(audio->file, block, (sf_count_t)wanted);
        if (got <= 0 || channel >= channels)
            return FAIL(error,
                        "the sound ends at sample %zu, sooner than its header says; the file is "
                        "cut short, so use a smaller --offset or -n",
                        at);
        for (size_t i = 0; i < (size_t)got; i++, at++)
            if (at >= offset)
                samples[at - offset] = (fftstep_complex){block[i * channels + channel], 0};
    }
    return true;
}
