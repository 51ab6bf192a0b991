/* Records an FFT with libfftstep, and prints its butterflies:
 *
 *     cc first_butterflies.c -o first_butterflies $(pkg-config --cflags --libs fftstep)
 */
#include <fftstep.h>
#include <stdio.h>

int main(void) {
    const fftstep_complex x[] = {{1, 0}, {2, 0}, {3, 0}, {4, 0}};
    fftstep_options options = {.algorithm = FFTSTEP_DIT};
    fftstep_trace *trace = NULL;
    fftstep_status status = fftstep_trace_create(&options, 4, x, &trace);
    if (status != FFTSTEP_OK) {
        fprintf(stderr, "%s\n", fftstep_status_message(status));
        return 1;
    }
    fftstep_step step;
    for (size_t number = 1; fftstep_trace_step(trace, number, &step); number++)
        if (fftstep_trace_phase(trace, step.phase)->kind == FFTSTEP_STAGE)
            printf("rows %zu and %zu: %Lg%+Lgj, %Lg%+Lgj\n", step.top, step.bottom, step.top_out.re,
                   step.top_out.im, step.bottom_out.re, step.bottom_out.im);
    fftstep_trace_destroy(trace);
    return 0;
}
