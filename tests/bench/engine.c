/* The engine beside FFTW: speed, the cost of recording and seeking, and accuracy. */
#include "bench/bench.h"

#include <fftw3.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <unistd.h>

enum { ROUNDS = 41, RECORDINGS = 5, SEEKS = 100000 };

/* Both sides work in place, as many times in a row as values can grow without overflowing, and
 * take turns so that a change in the machine's speed touches both. */
static void race(size_t n) {
    size_t runs = n <= 1024 ? 100 : n <= 65536 ? 4 : 1;
    fftstep_complex *x = random_values(1, n, false);
    fftw_complex *theirs = fftw_alloc_complex(n);
    fftw_complex *their_result = fftw_alloc_complex(n);
    double *re = aligned_alloc(64, n * sizeof *re);
    double *im = aligned_alloc(64, n * sizeof *im);
    fftw_plan in_place = fftw_plan_dft_1d((int)n, theirs, theirs, FFTW_FORWARD, FFTW_MEASURE);
    fftw_plan apart = fftw_plan_dft_1d((int)n, theirs, their_result, FFTW_FORWARD, FFTW_MEASURE);
    fftstep_plan *plan = NULL;
    REQUIRE(re && im && fftstep_plan_create(&(fftstep_options){0}, n, &plan) == FFTSTEP_OK,
            "no plan");
    double times[3][ROUNDS];
    for (size_t round = 0; round < ROUNDS; round++) {
        for (size_t side = 0; side < 3; side++) {
            for (size_t i = 0; i < n; i++) {
                *(side == 0 ? &re[i] : &theirs[i][0]) = (double)x[i].re;
                *(side == 0 ? &im[i] : &theirs[i][1]) = (double)x[i].im;
            }
            double start = platform_seconds();
            for (size_t run = 0; run < runs; run++) {
                if (side == 0)
                    fftstep_plan_execute_split(plan, re, im);
                else
                    fftw_execute(side == 1 ? in_place : apart);
            }
            times[side][round] = 1e6 * (platform_seconds() - start) / (double)runs;
        }
    }
    double ours = median(times[0], ROUNDS);
    double best = fmin(median(times[1], ROUNDS), median(times[2], ROUNDS));
    Label row = label("%zu", n);
    report("engine_vs_fftw", "Double DIT, unrecorded: time over FFTW's, by N", row.text,
           ours / best);
    report("engine_us", "  fftstep, microseconds", row.text, ours);
    report("fftw_us", "  FFTW (the faster of in place and out of place), microseconds", row.text,
           best);
    fftstep_plan_destroy(plan);
    fftw_destroy_plan(in_place), fftw_destroy_plan(apart);
    fftw_free(theirs), fftw_free(their_result);
    free(x), free(re), free(im);
}

/* In a process of its own, so that the time and the memory are all that recording takes. */
static void time_recording(bool inverse) {
    double times[RECORDINGS];
    for (size_t i = 0; i < RECORDINGS; i++) {
        double start = platform_seconds();
        if (fork() == 0) {
            fftstep_trace *trace = NULL;
            _exit(fftstep_trace_create(&(fftstep_options){.inverse = inverse}, FFTSTEP_MAX_N,
                                       random_values(1, FFTSTEP_MAX_N, false), &trace));
        }
        int status = 0;
        REQUIRE(wait(&status) > 0 && status == 0, "recording failed");
        times[i] = platform_seconds() - start;
    }
    struct rusage usage;
    getrusage(RUSAGE_CHILDREN, &usage);
    const char *row = inverse ? "1048576 inverse" : "1048576";
    report("record_s", "Recording, all included: seconds", row, median(times, RECORDINGS));
    report("record_mb", "Recording, all included: peak memory, MB", row,
           (double)usage.ru_maxrss * 1024 / 1e6);
}

static void time_seeking(size_t n) {
    fftstep_complex *x = random_values(1, n, false);
    fftstep_trace *trace = NULL;
    REQUIRE(fftstep_trace_create(&(fftstep_options){0}, n, x, &trace) == FFTSTEP_OK, "no trace");
    Random random = {1};
    double times[RECORDINGS];
    for (size_t round = 0; round < RECORDINGS; round++) {
        double start = platform_seconds();
        for (size_t i = 0; i < SEEKS; i++) {
            fftstep_step step;
            fftstep_trace_step(trace, 1 + random_below(&random, fftstep_trace_step_count(trace)),
                               &step);
        }
        times[round] = 1e6 * (platform_seconds() - start) / SEEKS;
    }
    report("seek_us", "Seeking a random step: microseconds", label("%zu", n).text,
           median(times, RECORDINGS));
    fftstep_trace_destroy(trace);
    free(x);
}

static void compare_accuracy(size_t n) {
    for (int precision = 0; precision < FFTSTEP_Q15; precision++)
        report("error_vs_fftw", "RMS error over FFTW's, against FFTW in quadruple precision",
               label("%zu %s", n, fftstep_precision_name(precision)).text,
               error_over_fftw(FFTSTEP_DIT, precision, n));
}

void bench_engine(void) {
    time_recording(false);
    time_recording(true);
    const size_t sizes[] = {64, 256, 1024, 65536, FFTSTEP_MAX_N};
    for (size_t i = 0; i < COUNT_OF(sizes); i++) {
        race(sizes[i]);
        time_seeking(sizes[i]);
        compare_accuracy(sizes[i]);
    }
}
