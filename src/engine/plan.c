/* Plans: the checked options, the list of phases, and the tables that they read. */
#include "internal.h"

#include <stdlib.h>

bool fftstep_report_progress(const fftstep_plan *plan, double done) {
    return !plan->options.progress || plan->options.progress(plan->options.progress_context, done);
}

static fftstep_status validate(const fftstep_options *options, size_t n) {
    if (!fftstep_options_are_valid(options))
        return FFTSTEP_BAD_ARGUMENT;
    const fftstep_algorithm_info *info = fftstep_algorithm_describe(options->algorithm);
    if (n == 0 || n > info->max_n || (!info->any_n && (n & (n - 1)) != 0))
        return FFTSTEP_BAD_SIZE;
    return FFTSTEP_OK;
}

fftstep_plan *fftstep_plan_with(const fftstep_options *options, size_t n, const Kernel *kernel) {
    fftstep_plan *plan = calloc(1, sizeof *plan);
    if (!plan)
        return NULL;
    plan->options = *options;
    if (options->full_scale == 0)
        plan->options.full_scale = 1;
    plan->n = n;
    plan->kernel = kernel;
    fftstep_list_phases(plan);
    bool ok = fftstep_column_create(&plan->twiddles, n, kernel->twiddle_size);
    for (size_t p = 0; ok && p < plan->phase_count; p++) {
        if (plan->phases[p].kind == FFTSTEP_WINDOW)
            ok = fftstep_column_create(&plan->weights, n, kernel->twiddle_size);
        else if (fftstep_is_sum(&plan->phases[p]))
            ok = fftstep_column_create(&plan->scratch, n, kernel->scalar_size);
    }
    if (!ok) {
        fftstep_plan_destroy(plan);
        return NULL;
    }
    kernel->fill_tables(plan);
    return plan;
}

fftstep_status fftstep_plan_create_from(const fftstep_config *config, size_t n,
                                        fftstep_plan **plan) {
    if (plan)
        *plan = NULL;
    if (!config || !plan)
        return FFTSTEP_BAD_ARGUMENT;
    const fftstep_options *options = &config->options;
    fftstep_status status = validate(options, n);
    if (status != FFTSTEP_OK)
        return status;
    *plan = fftstep_plan_with(options, n, fftstep_kernel_for(options->precision));
    if (!*plan)
        return FFTSTEP_NO_MEMORY;
    (*plan)->shortcut = fftstep_find_shortcut(*plan, config->loops);
    return FFTSTEP_OK;
}

fftstep_status fftstep_plan_create(const fftstep_options *options, size_t n, fftstep_plan **plan) {
    if (!options)
        return fftstep_plan_create_from(NULL, n, plan);
    return fftstep_plan_create_from(&(fftstep_config){.options = *options}, n, plan);
}

void fftstep_plan_destroy(fftstep_plan *plan) {
    if (!plan)
        return;
    fftstep_column_destroy(&plan->twiddles);
    fftstep_column_destroy(&plan->weights);
    fftstep_column_destroy(&plan->scratch);
    fftstep_column_destroy(&plan->work);
    free(plan);
}

size_t fftstep_plan_n(const fftstep_plan *plan) {
    return plan->n;
}

const fftstep_options *fftstep_plan_options(const fftstep_plan *plan) {
    return &plan->options;
}

fftstep_loops fftstep_plan_loops(const fftstep_plan *plan) {
    return plan->shortcut.loops;
}
