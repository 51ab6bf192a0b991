/* Plans: the checked options, the twiddles, and running the phases without a record. */
#include "internal.h"

#include <stdint.h>
#include <stdlib.h>

enum { CACHE_LINE = 64 };

bool fftstep_column_create(Column *column, size_t rows, size_t scalar_size) {
    size_t part = (rows * scalar_size + CACHE_LINE - 1) / CACHE_LINE * CACHE_LINE;
    char *memory = malloc(2 * part + CACHE_LINE);
    if (!memory)
        return false;
    char *aligned = memory + (CACHE_LINE - (uintptr_t)memory % CACHE_LINE);
    *column = (Column){aligned, aligned + part, memory};
    return true;
}

void fftstep_column_destroy(Column *column) {
    free(column->memory);
    *column = (Column){0};
}

bool fftstep_report_progress(const fftstep_plan *plan, double done) {
    return !plan->options.progress || plan->options.progress(plan->options.progress_context, done);
}

static fftstep_status validate(const fftstep_options *options, size_t n) {
    const fftstep_algorithm_info *info = fftstep_algorithm_describe(options->algorithm);
    if (!info || !fftstep_kernel_for(options->precision))
        return FFTSTEP_BAD_ARGUMENT;
    if (n == 0 || n > info->max_n || (!info->any_n && (n & (n - 1)) != 0))
        return FFTSTEP_BAD_SIZE;
    return FFTSTEP_OK;
}

fftstep_status fftstep_plan_create(const fftstep_options *options, size_t n, fftstep_plan **plan) {
    if (plan)
        *plan = NULL;
    fftstep_status status = options && plan ? validate(options, n) : FFTSTEP_BAD_ARGUMENT;
    if (status != FFTSTEP_OK)
        return status;
    fftstep_plan *made = calloc(1, sizeof *made);
    if (!made)
        return FFTSTEP_NO_MEMORY;
    made->options = *options;
    made->n = n;
    made->kernel = fftstep_kernel_for(options->precision);
    if (!fftstep_column_create(&made->twiddles, n, made->kernel->twiddle_size)) {
        free(made);
        return FFTSTEP_NO_MEMORY;
    }
    fftstep_list_phases(made);
    made->kernel->fill_twiddles(made);
    *plan = made;
    return FFTSTEP_OK;
}

void fftstep_plan_destroy(fftstep_plan *plan) {
    if (!plan)
        return;
    fftstep_column_destroy(&plan->twiddles);
    fftstep_column_destroy(&plan->work);
    free(plan);
}

fftstep_status fftstep_plan_execute_split(fftstep_plan *plan, void *re, void *im) {
    if (!plan || !re || !im)
        return FFTSTEP_BAD_ARGUMENT;
    Column data = {re, im, NULL};
    for (size_t p = 0; p < plan->phase_count; p++)
        plan->kernel->apply(plan, &plan->phases[p], data, plan->phases[p].rows_in);
    return FFTSTEP_OK;
}

fftstep_status fftstep_plan_execute(fftstep_plan *plan, const fftstep_complex *input,
                                    fftstep_complex *output) {
    if (!plan || !input || !output)
        return FFTSTEP_BAD_ARGUMENT;
    const Kernel *kernel = plan->kernel;
    if (!plan->work.memory && !fftstep_column_create(&plan->work, plan->n, kernel->scalar_size))
        return FFTSTEP_NO_MEMORY;
    fftstep_status status =
        kernel->load(plan, input, fftstep_input_count(&plan->options, plan->n), plan->work);
    if (status == FFTSTEP_OK)
        status = fftstep_plan_execute_split(plan, plan->work.re, plan->work.im);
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
