#include "check/evidence.h"

#include "base/numbers.h"
#include "base/random.h"

#include <stdlib.h>

static bool add_probe(Evidence *evidence, const fftstep_complex *input, const Quantum *quanta,
                      size_t n, bool inverse, double tolerance, Error *error) {
    if (!plan_takes_length(n, error))
        return false;
    Probe *probe = &evidence->probes[evidence->count++];
    *probe = (Probe){.input = malloc(n * sizeof(Cx)), .real = true, .inverse = inverse};
    if (!probe->input)
        return FAIL_MEMORY(error);
    for (size_t row = 0; row < n; row++) {
        if (fftstep_magnitude(input[row]) > 1e100L)
            return FAIL(error,
                        "sample %zu is over 1e100, too large to check; scale the signal down", row);
        probe->input[row] = cx_narrow(input[row]);
        probe->real &= input[row].im == 0;
    }
    probe->scale = scale_of(probe->input, quanta, n, tolerance);
    return true;
}

bool evidence_add(Evidence *evidence, const fftstep_complex *input, size_t n, bool inverse,
                  double tolerance, Error *error) {
    return add_probe(evidence, input, NULL, n, inverse, tolerance, error);
}

bool evidence_add_setup(Evidence *evidence, Setup *setup, double tolerance, Text *notes,
                        Error *error) {
    if (setup->engine.algorithm != FFTSTEP_DIF)
        setup->engine.algorithm = FFTSTEP_DIT;
    setup->engine.precision = FFTSTEP_DOUBLE;
    setup->engine.q15 = FFTSTEP_HALVE;
    fftstep_complex *input = setup_take_any_length(setup, notes, error);
    if (!input)
        return false;
    if (!is_power_of_two(setup->n))
        setup->engine.algorithm = FFTSTEP_DFT;
    for (size_t row = 0; setup->engine.window != FFTSTEP_RECT && row < setup->n; row++) {
        long double weight = fftstep_window_weight(setup->engine.window, row, setup->n);
        input[row] = (fftstep_complex){input[row].re * weight, input[row].im * weight};
    }
    const Samples *samples = &setup->source->samples;
    bool typed = samples->quanta && setup->offset + setup->n <= samples->count;
    bool ok = add_probe(evidence, input, typed ? samples->quanta + setup->offset : NULL, setup->n,
                        setup->engine.inverse, tolerance, error);
    free(input);
    return ok;
}

void probe_forget_results(Probe *probe) {
    blocks_free(&probe->blocks);
    probe->output = (Printed){0};
    probe->dump_count = 0;
}

void evidence_drop_last(Evidence *evidence) {
    Probe *probe = &evidence->probes[--evidence->count];
    probe_forget_results(probe);
    free(probe->input);
}

void evidence_lead_with(Evidence *evidence, size_t probe) {
    Probe first = evidence->probes[0];
    evidence->probes[0] = evidence->probes[probe];
    evidence->probes[probe] = first;
}

void evidence_free(Evidence *evidence) {
    while (evidence->count > 0)
        evidence_drop_last(evidence);
    text_free(&evidence->reading);
}

bool probe_echoes(const Probe *probe, const Printed *printed) {
    if (printed->count != probe->scale.n)
        return false;
    Slack slack = {.floating = 1e-6 * probe->scale.rms, .tolerance = probe->scale.tolerance};
    for (size_t row = 0; row < printed->count; row++)
        if (!value_matches(printed, row, probe->input[row], slack))
            return false;
    return true;
}

/* A zero would hide whatever is done to it. */
static int draw_part(Random *random, int most) {
    int part = random_between(random, -most, most);
    return part == 0 ? most : part;
}

/* Equal samples would hide an exchange of them. */
static bool repeats_a_neighbour(const fftstep_complex *input, size_t row) {
    enum { NEIGHBOURS = 16 };
    for (size_t other = row - min_size(row, NEIGHBOURS); other < row; other++)
        if (input[other].re == input[row].re && input[other].im == input[row].im)
            return true;
    return false;
}

fftstep_complex *telling_input(size_t n, unsigned which, int size, bool real) {
    Random random = random_stream(2, which);
    fftstep_complex *input = malloc(n * sizeof *input);
    int most = size > 0 ? size : 40;
    long double unit = size > 0 ? 1 : 1.0L / 64;
    for (size_t row = 0; input && row < n; row++) {
        do {
            input[row].re = draw_part(&random, most) * unit;
            input[row].im = real ? 0 : draw_part(&random, most) * unit;
        } while (repeats_a_neighbour(input, row));
    }
    return input;
}
