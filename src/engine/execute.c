/* Running a plan's phases without a record. */
#include "internal.h"

#include <math.h>
#include <string.h>

/* A block this size stays in the first-level cache through all the stages that fit inside it. */
enum { BLOCK_BYTES = 16384, ROWS_BETWEEN_REPORTS = 64 };

bool fftstep_run_phase(fftstep_plan *plan, fftstep_phase *phase, Column data) {
    const Kernel *kernel = plan->kernel;
    if (!fftstep_is_sum(phase)) {
        phase->overflows = kernel->apply(plan, phase, data, phase->rows_in);
        return true;
    }
    memcpy(plan->scratch.re, data.re, plan->n * kernel->scalar_size);
    memcpy(plan->scratch.im, data.im, plan->n * kernel->scalar_size);
    phase->overflows = 0;
    size_t rows = kernel->sums_mirror_row ? plan->n / 2 + 1 : plan->n;
    for (size_t row = 0; row < rows; row++) {
        if (row % ROWS_BETWEEN_REPORTS == 0 &&
            !fftstep_report_progress(plan, (double)row / (double)rows))
            return false;
        phase->overflows += kernel->sum_row(plan, phase, plan->scratch, row, data) ? 1 : 0;
    }
    return true;
}

/* Runs `count` stages depth first: each half of the array is finished while it is in the cache.
 * Every butterfly has the same inputs as when whole stages take turns, so the bits are the same. */
static void run_stages(const fftstep_plan *plan, const fftstep_phase *stages, size_t count,
                       Column data, size_t rows) {
    const Kernel *kernel = plan->kernel;
    if (2 * rows * kernel->scalar_size <= BLOCK_BYTES) {
        for (size_t i = 0; i < count; i++)
            kernel->apply(plan, &stages[i], data, rows);
        return;
    }
    bool widest_first = stages[0].distance == rows / 2;
    if (widest_first)
        kernel->apply(plan, &stages[0], data, rows);
    const fftstep_phase *inner = widest_first ? stages + 1 : stages;
    run_stages(plan, inner, count - 1, data, rows / 2);
    run_stages(plan, inner, count - 1, fftstep_column_from(data, rows / 2, kernel->scalar_size),
               rows / 2);
    if (!widest_first)
        kernel->apply(plan, &stages[count - 1], data, rows);
}

fftstep_status fftstep_plan_execute_split(fftstep_plan *plan, void *re, void *im) {
    if (!plan || !re || !im)
        return FFTSTEP_BAD_ARGUMENT;
    Column data = {re, im, NULL};
    for (size_t p = 0; p < plan->phase_count;) {
        fftstep_phase *phase = &plan->phases[p];
        size_t count = phase->kind == FFTSTEP_STAGE ? fftstep_log2(phase->rows_in) : 1;
        if (phase->kind == FFTSTEP_STAGE)
            run_stages(plan, phase, count, data, phase->rows_in);
        else if (!fftstep_run_phase(plan, phase, data))
            return FFTSTEP_CANCELLED;
        p += count;
    }
    return FFTSTEP_OK;
}

fftstep_status fftstep_load_input(const fftstep_plan *plan, const fftstep_complex *input,
                                  Column to) {
    size_t count = fftstep_input_count(&plan->options, plan->n);
    fftstep_status status = plan->kernel->load(plan, input, count, to);
    if (status != FFTSTEP_OK || !fftstep_algorithm_describe(plan->options.algorithm)->real_only)
        return status;
    for (size_t row = 0; row < count; row++)
        if (input[row].im != 0 && (!plan->options.inverse || row == 0 || row + 1 == count))
            return FFTSTEP_NOT_REAL;
    return FFTSTEP_OK;
}

/* An infinity or a NaN, once made, reaches the output. */
fftstep_status fftstep_check_output(const fftstep_plan *plan, Column output) {
    size_t count = fftstep_output_count(&plan->options, plan->n);
    for (size_t row = 0; row < count; row++) {
        fftstep_complex value = plan->kernel->read(plan, output, row);
        if (!isfinite(value.re) || !isfinite(value.im))
            return FFTSTEP_OVERFLOW;
    }
    return FFTSTEP_OK;
}

fftstep_status fftstep_plan_execute(fftstep_plan *plan, const fftstep_complex *input,
                                    fftstep_complex *output) {
    if (!plan || !input || !output)
        return FFTSTEP_BAD_ARGUMENT;
    const Kernel *kernel = plan->kernel;
    if (!plan->work.memory && !fftstep_column_create(&plan->work, plan->n, kernel->scalar_size))
        return FFTSTEP_NO_MEMORY;
    fftstep_status status = fftstep_load_input(plan, input, plan->work);
    if (status == FFTSTEP_OK)
        status = fftstep_plan_execute_split(plan, plan->work.re, plan->work.im);
    if (status == FFTSTEP_OK)
        status = fftstep_check_output(plan, plan->work);
    size_t count = status == FFTSTEP_OK ? fftstep_output_count(&plan->options, plan->n) : 0;
    for (size_t row = 0; row < count; row++)
        output[row] = kernel->read(plan, plan->work, row);
    return status;
}

fftstep_status fftstep_transform(const fftstep_options *options, size_t n,
                                 const fftstep_complex *input, fftstep_complex *output) {
    fftstep_plan *plan = NULL;
    fftstep_status status = fftstep_plan_create(options, n, &plan);
    if (status == FFTSTEP_OK)
        status = fftstep_plan_execute(plan, input, output);
    fftstep_plan_destroy(plan);
    return status;
}
