#include "check/evidence.h"

#include "base/numbers.h"
#include "base/random.h"

#include <stdlib.h>
#include <string.h>

static bool fill_probe(Evidence *evidence, const fftstep_complex *input, const Quantum *quanta,
                       size_t n, bool inverse, double tolerance, Error *error) {
    if (!is_power_of_two(n))
        return FAIL(error,
                    "check models radix-2 FFTs, and N = %zu is not a power of two; use -n or --pad",
                    n);
    Probe *probe = &evidence->probe;
    *probe = (Probe){.input = malloc(n * sizeof(Cx)), .real = true, .inverse = inverse};
    if (!probe->input)
        return FAIL_MEMORY(error);
    for (size_t row = 0; row < n; row++) {
        if (fftstep_magnitude(input[row]) > 1e100L)
            return FAIL(error,
                        "sample %zu is over 1e100, too large to check; scale the signal down", row);
        probe->input[row] = (Cx){(double)input[row].re, (double)input[row].im};
        probe->real &= input[row].im == 0;
    }
    probe->scale = scale_of(probe->input, quanta, n, tolerance);
    return true;
}

bool evidence_start_with(Evidence *evidence, const fftstep_complex *input, size_t n, bool inverse,
                         double tolerance, Error *error) {
    *evidence = (Evidence){.dump_count = 0};
    return fill_probe(evidence, input, NULL, n, inverse, tolerance, error);
}

bool evidence_start(Evidence *evidence, Setup *setup, double tolerance, Text *notes, Error *error) {
    *evidence = (Evidence){.dump_count = 0};
    if (setup->engine.algorithm != FFTSTEP_DIF)
        setup->engine.algorithm = FFTSTEP_DIT;
    setup->engine.precision = FFTSTEP_DOUBLE;
    setup->engine.q15 = FFTSTEP_HALVE;
    fftstep_complex *input = setup_take(setup, (Progress){0}, notes, error);
    if (!input)
        return false;
    for (size_t row = 0; setup->engine.window != FFTSTEP_RECT && row < setup->n; row++) {
        long double weight = fftstep_window_weight(setup->engine.window, row, setup->n);
        input[row] = (fftstep_complex){input[row].re * weight, input[row].im * weight};
    }
    const Samples *samples = &setup->source->samples;
    bool typed = samples->quanta && setup->offset + setup->n <= samples->count;
    bool ok = fill_probe(evidence, input, typed ? samples->quanta + setup->offset : NULL, setup->n,
                         setup->engine.inverse, tolerance, error);
    free(input);
    return ok;
}

void evidence_free(Evidence *evidence) {
    free(evidence->probe.input);
    blocks_free(&evidence->blocks);
    *evidence = (Evidence){.dump_count = 0};
}

static bool could_be_output(const Evidence *evidence, size_t count) {
    size_t n = evidence->probe.scale.n;
    return count == n ||
           (!evidence->probe.inverse && n > 1 &&
            (count == n / 2 || count == n / 2 + 1 || (count == n + 2 && evidence->probe.real)));
}

static bool is_input(const Evidence *evidence, const Printed *printed) {
    const Probe *probe = &evidence->probe;
    Slack slack = slack_for(&probe->scale, printed, 0, 0);
    slack.floating = 1e-6 * probe->scale.rms;
    for (size_t row = 0; printed->count == probe->scale.n && row < printed->count; row++)
        if (!value_matches(printed, row, probe->input[row], slack))
            return false;
    return printed->count == probe->scale.n;
}

static bool names_stage(const char *title) {
    return has_any_word(title, "stage pass step level iteration iter round layer len size");
}

static Dump label_dump(const char *title, Printed printed) {
    Dump dump = {printed, NO_NUMBER, false};
    const char *digits = strpbrk(title, "0123456789");
    for (const char *at = title; *at; at++) /* the number after the word, where there are several */
        if (string_starts_nocase(at, "stage ") && strpbrk(at, "0123456789"))
            digits = strpbrk(at, "0123456789");
    if (names_stage(title) && digits)
        dump.number = strtol(digits, NULL, 10);
    else
        dump.is_output = has_any_word(title, "output out result final spectrum");
    return dump;
}

/* 2N real numbers, where N complex ones are wanted, are pairs. */
static void pair_if_flat(const Evidence *evidence, Samples *samples, Text *notes) {
    if (samples->count != 2 * evidence->probe.scale.n || !samples->quanta || samples->count <= 4)
        return;
    if (samples_are_real(samples)) {
        samples_pair_up(samples);
        text_add(notes, "read the 2N real numbers as pairs of a real and an imaginary part\n");
    }
}

static bool says_input(const char *title) {
    return has_word(title, "input") && !has_any_word(title, "reversed reordered");
}

static bool is_named_input(const Block *block, bool inverse) {
    const char *name = block->title.text + strspn(block->title.text, "> ");
    return (name[0] == (inverse ? 'X' : 'x') && strchr(" =:", name[1]) && !names_stage(name)) ||
           says_input(name);
}

/* How many lists at the start are the input, typed and echoed, as in a MATLAB transcript. If they
 * differ, or nothing else follows, they are stage dumps of an array called x. */
static size_t count_inputs(const Blocks *blocks, bool inverse) {
    size_t count = 0;
    for (; count < blocks->count && is_named_input(&blocks->items[count], inverse); count++) {
        const Samples *first = &blocks->items[0].samples;
        const Samples *own = &blocks->items[count].samples;
        if (own->count != first->count)
            return 0;
        for (size_t i = 0; i < own->count; i++)
            if (fabsl(own->values[i].re - first->values[i].re) +
                    fabsl(own->values[i].im - first->values[i].im) >
                1e-3L * (1 + fftstep_magnitude(first->values[i])))
                return 0;
    }
    return count < blocks->count ? count : 0;
}

Source *input_in_transcript(const char *bytes, size_t length, ReadOptions options, bool inverse) {
    Blocks blocks = {0};
    Text notes = {0};
    Error error;
    options.report = true;
    bool found = read_blocks(bytes, length, &options, &blocks, &notes, &error) &&
                 count_inputs(&blocks, inverse) > 0 &&
                 is_power_of_two(blocks.items[0].samples.count);
    Source *source =
        found ? source_from_samples(&blocks.items[0].samples, "your input", &error) : NULL;
    blocks_free(&blocks);
    text_free(&notes);
    return source;
}

/* fftstep's own traces have phases that no one else dumps. */
static bool is_passed_over(const Block *block, size_t index, size_t count) {
    return count > 1 &&
           (has_any_word(block->title.text,
                         "conjugate scale divide window magnitude magnitudes twiddle twiddles") ||
            (index == 0 && says_input(block->title.text)));
}

static bool add_dumps(Evidence *evidence, Block *block, Text *notes, Error *error) {
    size_t n = evidence->probe.scale.n;
    Samples *samples = &block->samples;
    pair_if_flat(evidence, samples, notes);
    bool labelled = label_dump(block->title.text, (Printed){0}).number != NO_NUMBER;
    bool whole = could_be_output(evidence, samples->count);
    if (samples->truncated ||
        !(whole || (n > 0 && samples->count % n == 0) || (labelled && samples->count < n)))
        return FAIL(error,
                    "line %zu: there are %s%zu values here, but N = %zu. Give N of them (N/2 + 1 "
                    "for a real FFT), or N for each stage; "
                    "label a part of a stage, as in \"Stage 2:\"",
                    block->line, samples->truncated ? "over " : "", samples->count, n);
    for (size_t first = 0; first < samples->count; first += whole ? samples->count : n) {
        if (evidence->dump_count == MAX_DUMPS)
            return FAIL(
                error,
                "line %zu: there are more lists than an FFT of N = %zu has stages; keep one run",
                block->line, n);
        evidence->dumps[evidence->dump_count++] = label_dump(
            first == 0 ? block->title.text : "",
            printed_from(samples, first, whole ? samples->count : min_size(n, samples->count)));
    }
    return true;
}

static void remove_dump(Evidence *evidence, size_t index) {
    memmove(evidence->dumps + index, evidence->dumps + index + 1,
            (--evidence->dump_count - index) * sizeof(Dump));
}

/* A lone list is the output. So is a list after the numbered ones. */
static void find_output(Evidence *evidence, bool from_program) {
    if (evidence->dump_count > 1 && evidence->dumps[0].number == NO_NUMBER &&
        !evidence->dumps[0].is_output && is_input(evidence, &evidence->dumps[0].printed))
        remove_dump(evidence, 0);
    size_t count = evidence->dump_count;
    Dump *last = &evidence->dumps[count - 1];
    bool numbered = false;
    for (size_t i = 0; i < count; i++)
        numbered |= evidence->dumps[i].number != NO_NUMBER;
    last->is_output |= last->number == NO_NUMBER &&
                       (count == 1 || numbered || last->printed.count != evidence->probe.scale.n);
    if (from_program && could_be_output(evidence, last->printed.count))
        evidence->probe.output = last->printed;
    for (size_t i = count; i-- > 0;) {
        if (evidence->dumps[i].is_output &&
            could_be_output(evidence, evidence->dumps[i].printed.count)) {
            evidence->probe.output = evidence->dumps[i].printed;
            remove_dump(evidence, i);
        }
    }
}

static bool sort_blocks(Evidence *evidence, bool from_program, Text *notes, Error *error) {
    Blocks *blocks = &evidence->blocks;
    size_t inputs = count_inputs(blocks, evidence->probe.inverse);
    Printed first = inputs > 0
                        ? printed_from(&blocks->items[0].samples, 0, blocks->items[0].samples.count)
                        : (Printed){0};
    if (inputs > 0 && !from_program && !is_input(evidence, &first))
        text_printf(notes,
                    "the input on line %zu is not the signal that you gave; leave the signal out "
                    "to use that one\n",
                    blocks->items[0].line);
    for (size_t i = inputs; i < blocks->count; i++)
        if (!is_passed_over(&blocks->items[i], i, blocks->count) &&
            !add_dumps(evidence, &blocks->items[i], notes, error))
            return false;
    if (evidence->dump_count == 0)
        return FAIL(error, "none of the lists in it is a stage or a result; label one \"Output:\"");
    find_output(evidence, from_program);
    return true;
}

static bool all_as_long(const Blocks *blocks, size_t count) {
    for (size_t i = 0; i < blocks->count; i++)
        if (blocks->items[i].samples.count != count)
            return false;
    return blocks->count > 1;
}

bool evidence_read(Evidence *evidence, const char *bytes, size_t length, ReadOptions options,
                   bool from_program, Text *notes, Error *error) {
    size_t n = evidence->probe.scale.n;
    options.report = true;
    options.enough = MAX_DUMPS * n;
    if (!read_blocks(bytes, length, &options, &evidence->blocks, notes, error))
        return false;
    /* With an index that does not restart, or all in real numbers, only empty lines part dumps. */
    if (evidence->blocks.count == 1 && evidence->blocks.items[0].samples.count >= 2 * n) {
        Blocks parted = {0};
        Error ignored;
        options.split = true;
        bool better = n <= 65536 &&
                      read_blocks(bytes, length, &options, &parted, notes, &ignored) &&
                      (all_as_long(&parted, n) || all_as_long(&parted, 2 * n));
        blocks_free(better ? &evidence->blocks : &parted);
        evidence->blocks = better ? parted : evidence->blocks;
    }
    return sort_blocks(evidence, from_program, notes, error);
}

bool evidence_take(Evidence *evidence, Samples *samples, Error *error) {
    Text notes = {0};
    evidence->blocks = (Blocks){calloc(1, sizeof(Block)), 0, 1};
    if (!evidence->blocks.items) {
        samples_free(samples);
        return FAIL_MEMORY(error);
    }
    evidence->blocks.items[evidence->blocks.count++] = (Block){.line = 1, .samples = *samples};
    *samples = (Samples){0};
    bool ok = sort_blocks(evidence, false, &notes, error);
    text_free(&notes);
    return ok;
}

fftstep_complex *telling_input(size_t n, unsigned which, int size, bool real) {
    Random random = random_stream(2, which);
    fftstep_complex *input = malloc(n * sizeof *input);
    int most = size > 0 ? size : 40;
    long double unit = size > 0 ? 1 : 1.0L / 64;
    for (size_t row = 0; input && row < n; row++) {
        input[row].re = random_between(&random, -most, most) * unit;
        input[row].im = real ? 0 : random_between(&random, -most, most) * unit;
    }
    return input;
}
