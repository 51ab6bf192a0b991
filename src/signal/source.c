#include "signal/source.h"

#include "base/file.h"
#include "base/numbers.h"
#include "base/platform.h"
#include "reader/decode.h"
#include "signal/presets.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { SAMPLES_BETWEEN_REPORTS = 4096, HEAD_BYTES = NPY_MAX_HEADER };

static bool open_formula(Source *source, const SourceRequest *request, Error *error) {
    const char *text = request->formula ? request->formula : "ramp";
    const Preset *preset = preset_named(text);
    source->place = label("%s", request->title ? request->title : "--signal");
    source->title = label_excerpt(preset ? preset->name : text, SIZE_MAX, 60);
    source->seed = request->seed;
    source->recipe = string_copy(preset ? preset->name : text);
    if (!source->recipe)
        return FAIL_MEMORY(error);
    source->formula = formula_create(preset ? preset->formula : text, error);
    if (!source->formula && strlen(text) < 40 && !strpbrk(text, "0123456789+*/()^"))
        return FAIL(error, "\"%s\" is neither a preset (%s) nor a formula such as cos(2*pi*n/N)",
                    source->title.text, preset_names().text);
    return source->formula != NULL;
}

static bool open_text(Source *source, const char *bytes, size_t length, const ReadOptions *options,
                      Text *notes, Error *error) {
    if (!read_text(bytes, length, options, &source->samples, notes, error))
        return false;
    source->length = source->samples.count;
    source->rate = source->samples.rate;
    return true;
}

static bool choose_channel(Source *source, const SourceRequest *request, AudioFacts facts,
                           Text *notes, Error *error) {
    if (request->channel > facts.channels)
        return FAIL(error, "there is no channel %zu, as it has %zu; give --channel from 1 to %zu",
                    request->channel, facts.channels, facts.channels);
    if (facts.length == 0)
        return FAIL(error, "the recording holds no samples; choose another file");
    if (request->channel == 0 && facts.channels > 1)
        text_printf(notes, "%s has %zu channels: using channel 1 (--channel picks another)\n",
                    source->place.text, facts.channels);
    source->channel = request->channel > 0 ? request->channel - 1 : 0;
    source->length = facts.length;
    source->rate = facts.rate;
    return true;
}

static bool open_npy(Source *source, unsigned long long size, Error *error) {
    if (!npy_read_header(source->bytes.bytes, source->bytes.length, size, &source->npy, error))
        return false;
    source->length = source->npy.count;
    return true;
}

/* libsndfile takes some text, UTF-16 above all, for a headerless MP3; so it never sees text. */
static bool may_be_audio(const Text *head) {
    Error ignored;
    size_t controls = 0;
    for (size_t i = 0; i < head->length && i < HEAD_BYTES; i++)
        controls += (unsigned char)head->bytes[i] < '\t' ? 1 : 0;
    bool utf16 = controls > 0 && !refuse_binary(head->bytes, head->length, &ignored) &&
                 memchr(head->bytes, 0, head->length);
    return (controls > 0 && !utf16) || string_starts_nocase(head->bytes, "NIST_1A") ||
           string_starts_nocase(head->bytes, "RIFF");
}

/* A binary file on disk is read a frame at a time, so it may be of any size. */
static bool open_stream(Source *source, const SourceRequest *request, FILE *stream, Text *notes,
                        Error *error) {
    const char *path = request->path;
    Text *bytes = &source->bytes;
    if (!file_read_up_to(stream, path, HEAD_BYTES, bytes, error))
        return false;
    bool npy = is_npy(bytes->bytes, bytes->length);
    bool audio = !npy && may_be_audio(bytes);
    if (!(source->path && (npy || audio)) &&
        !file_read_rest(stream, path, MAX_TEXT_BYTES, npy || audio ? "piped data" : "a text file",
                        bytes, error))
        return false;
    AudioFacts facts = {0};
    bool ok = false;
    if (npy) {
        source->npy_file = source->path ? stream : NULL;
        ok = open_npy(source, source->path ? platform_file_facts(path).size : bytes->length, error);
    } else if (audio) {
        source->audio = audio_open(source->path, bytes, &facts, error);
        ok = source->audio && choose_channel(source, request, facts, notes, error);
        if (!source->audio && !refuse_binary(bytes->bytes, bytes->length, error))
            error_set(error, STATUS_BAD_INPUT,
                      "this is neither text nor a sound file that can be read; save it as text, "
                      "WAV or .npy");
    } else {
        ok = open_text(source, bytes->bytes, bytes->length, &request->reading, notes, error);
        text_free(bytes);
    }
    if (!ok)
        error_locate(error, source->place.text);
    return ok;
}

static bool open_file(Source *source, const SourceRequest *request, Text *notes, Error *error) {
    const char *path = request->path;
    bool regular = strcmp(path, "-") != 0 && platform_file_facts(path).regular;
    source->place = file_title(path);
    source->title = file_title(file_base_name(path));
    source->reading = request->reading;
    source->reading.columns = NULL;
    source->columns = label("%s", request->reading.columns ? request->reading.columns : "");
    source->path = regular ? string_copy(path) : NULL;
    FILE *stream = file_open(path, error);
    bool ok = stream && open_stream(source, request, stream, notes, error);
    if (stream != source->npy_file)
        file_close(stream);
    return ok;
}

static bool open_typed(Source *source, const SourceRequest *request, Text *notes, Error *error) {
    bool ok = false;
    if (request->values) {
        ReadOptions options = request->reading;
        options.list = !strchr(request->values, '\n') || !request->title;
        source->place = label("%s", request->title ? request->title : "--values");
        source->title =
            request->title ? source->place : label_excerpt(request->values, SIZE_MAX, 60);
        ok = open_text(source, request->values, strlen(request->values), &options, notes, error);
    } else {
        ok = open_formula(source, request, error);
    }
    if (!ok)
        error_locate(error, source->place.text);
    return ok;
}

Source *source_open(const SourceRequest *request, Text *notes, Error *error) {
    Source *source = source_from_samples(&(Samples){0}, "", error);
    if (!source)
        return NULL;
    bool ok = request->path ? open_file(source, request, notes, error)
                            : open_typed(source, request, notes, error);
    if (ok && request->channel > 1 && !source->audio)
        ok = FAIL(error, "%s is not audio, so it has no channel %zu; leave out --channel",
                  source->place.text, request->channel);
    if (ok)
        return source;
    source_release(source);
    return NULL;
}

Source *source_from_samples(Samples *samples, const char *title, Error *error) {
    Source *source = malloc(sizeof *source);
    if (!source) {
        samples_free(samples);
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    *source = (Source){.owners = 1,
                       .title = label("%s", title),
                       .place = label("%s", title),
                       .length = samples->count,
                       .rate = samples->rate,
                       .samples = *samples};
    *samples = (Samples){0};
    return source;
}

Source *source_share(Source *source) {
    if (source)
        source->owners++;
    return source;
}

void source_release(Source *source) {
    if (!source || --source->owners > 0)
        return;
    formula_destroy(source->formula);
    audio_close(source->audio);
    file_close(source->npy_file);
    text_free(&source->bytes);
    samples_free(&source->samples);
    free(source->path);
    free(source->recipe);
    free(source);
}

static bool read_npy(const Source *source, size_t offset, size_t count, fftstep_complex *samples,
                     Error *error) {
    const Npy *npy = &source->npy;
    size_t start = npy->start + offset * npy->item_size;
    bool ok = !source->npy_file || fseek(source->npy_file, (long)start, SEEK_SET) == 0;
    for (size_t i = 0; ok && i < count; i++) {
        char item[32];
        if (source->npy_file)
            ok = fread(item, npy->item_size, 1, source->npy_file) == 1;
        if (ok)
            samples[i] = npy_item(
                npy, source->npy_file ? item : source->bytes.bytes + start + i * npy->item_size);
    }
    return ok || FAIL_SYSTEM(error, "it can no longer be read; open it again");
}

bool source_read(const Source *source, size_t offset, size_t count, size_t n,
                 fftstep_complex *samples, Progress progress, Error *error) {
    if (source->audio &&
        !audio_read(source->audio, source->channel, offset, count, samples, progress, error))
        return false;
    if (source->npy.item_size > 0 && !read_npy(source, offset, count, samples, error))
        return false;
    for (size_t i = 0; i < count; i++) {
        if (i % SAMPLES_BETWEEN_REPORTS == 0 &&
            !progress_report(progress, (double)i / (double)count, error))
            return false;
        if (source->formula)
            samples[i] = formula_value(source->formula, offset + i, n, source->seed);
        else if (source->samples.values)
            samples[i] = source->samples.values[offset + i];
        if (isfinite(samples[i].re) && isfinite(samples[i].im))
            continue;
        if (source->formula)
            return FAIL(error,
                        "\"%s\" has no finite value at n = %zu; look for a division by zero, a log "
                        "of zero or a huge power",
                        source->title.text, offset + i);
        return FAIL(error, "sample %zu is nan or inf; take a part without it, by --offset and -n",
                    offset + i);
    }
    return true;
}
