/* A program as it was written for the first release. It includes that release's header, which lies
 * beside it and is never edited, and prints what it finds wrong with the library that it runs on.
 */
#include "fftstep.h"

#include <stdio.h>
#include <string.h>

enum { N = 4, FILLER = 0xA5, FILLER_BYTES = 256 };

static const fftstep_complex ramp[N] = {{1, 0}, {2, 0}, {3, 0}, {4, 0}};
static int faults;

#define EXPECT(condition) expect(condition, #condition)

static void expect(bool holds, const char *text) {
    if (!holds) {
        printf("not so: %s\n", text);
        faults++;
    }
}

static bool is(fftstep_complex value, long double re, long double im) {
    return value.re == re && value.im == im;
}

static bool count_call(void *calls, double done) {
    (void)done;
    ++*(int *)calls;
    return true;
}

/* A library whose step had grown would write on the filler. */
static void check_last_step(const fftstep_trace *trace) {
    struct {
        fftstep_step step;
        unsigned char filler[FILLER_BYTES];
    } padded;
    memset(&padded, FILLER, sizeof padded);
    EXPECT(fftstep_trace_step(trace, 5, &padded.step));
    for (size_t i = 0; i < FILLER_BYTES; i++)
        EXPECT(padded.filler[i] == FILLER);

    const fftstep_step *step = &padded.step;
    EXPECT(step->number == 5 && step->phase == 2 && step->top == 1 && step->bottom == 3);
    EXPECT(step->exponent == 1 && is(step->twiddle, 0, -1) && is(step->product, 0, 2));
    EXPECT(is(step->top_out, -2, 2) && is(step->bottom_out, -2, -2));
    EXPECT(!step->top_overflow && !step->bottom_overflow);
}

/* A library whose options had grown would read the filler as a choice. */
static void check_recording(void) {
    struct {
        fftstep_options options;
        unsigned char filler[FILLER_BYTES];
    } padded;
    int calls = 0;
    memset(&padded, FILLER, sizeof padded);
    padded.options = (fftstep_options){.progress = count_call, .progress_context = &calls};
    fftstep_trace *trace = NULL;
    EXPECT(fftstep_trace_create(&padded.options, N, ramp, &trace) == FFTSTEP_OK);
    if (!trace)
        return;
    EXPECT(calls > 0 && fftstep_trace_options(trace)->progress_context == &calls);
    EXPECT(fftstep_trace_phase_count(trace) == 3 && fftstep_trace_step_count(trace) == 5);

    const fftstep_phase *phase = fftstep_trace_phase(trace, 2);
    EXPECT(phase->kind == FFTSTEP_STAGE && phase->distance == 2 && phase->divisor == 1);
    fftstep_counts counts = fftstep_trace_counts(trace, 5);
    EXPECT(counts.multiplies == 4 && counts.additions == 8 && counts.swaps == 1);
    check_last_step(trace);

    fftstep_errors *errors = NULL;
    EXPECT(fftstep_errors_create(trace, &errors) == FFTSTEP_OK);
    EXPECT(errors && fftstep_errors_of(errors, 3).largest == 0);
    fftstep_errors_destroy(errors);
    fftstep_trace_destroy(trace);
}

static void check_transforms(void) {
    for (int algorithm = 0; algorithm < FFTSTEP_ALGORITHM_COUNT; algorithm++) {
        fftstep_options options = {.algorithm = (fftstep_algorithm)algorithm};
        fftstep_complex bins[N] = {{0, 0}};
        EXPECT(fftstep_transform(&options, N, ramp, bins) == FFTSTEP_OK);
        EXPECT(is(bins[0], 10, 0) && is(bins[1], -2, 2) && is(bins[2], -2, 0));
    }
    fftstep_complex bins[N];
    EXPECT(fftstep_transform(&(fftstep_options){0}, 3, ramp, bins) == FFTSTEP_BAD_SIZE);
}

/* Enumerations may only grow at the end, so the last of each still has its number. */
static void check_enumerations(void) {
    EXPECT(strcmp(fftstep_algorithm_describe(FFTSTEP_DFT)->name, "dft") == 0);
    EXPECT(fftstep_algorithm_describe(FFTSTEP_REAL)->real_only);
    EXPECT(strcmp(fftstep_precision_name(FFTSTEP_Q15), "q15") == 0);
    EXPECT(strcmp(fftstep_q15_mode_name(FFTSTEP_SATURATE), "saturate") == 0);
    EXPECT(strcmp(fftstep_window_name(FFTSTEP_BLACKMAN), "blackman") == 0);
    EXPECT(strcmp(fftstep_phase_name(FFTSTEP_SYNTHESIS), "synthesis") == 0);
}

int main(void) {
    check_recording();
    check_transforms();
    check_enumerations();
    return faults > 0;
}
