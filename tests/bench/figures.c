/* Whole runs of the program, from its start to the finished file. */
#include "bench/bench.h"

enum { RUNS = 7 };

void bench_figures(void) {
    const char *const endings[] = {"svg", "pdf"};
    REQUIRE(enter_scratch(NULL) == 0, "no scratch folder");
    for (size_t i = 0; i < COUNT_OF(endings); i++) {
        double times[RUNS];
        for (size_t run = 0; run < RUNS; run++) {
            double start = platform_seconds();
            must("fftstep export --signal noise -n 1024 -o figure.%s", endings[i]);
            times[run] = platform_seconds() - start;
        }
        report(label("%s_s", endings[i]).text,
               label("The whole diagram with every value as %s: seconds, by N", endings[i]).text,
               "1024", median(times, RUNS));
    }
    leave_scratch(NULL);
}
