/* Which tuned loops a plan takes, and which of its phases they stand in for. */
#include "tuned.h"

#include <float.h>

/* The fastest come first. */
static const TunedLoops *const candidates[] = {
#ifdef FFTSTEP_HAVE_AVX
    &fftstep_tuned_double_avx512,   &fftstep_tuned_float_avx512,
    &fftstep_tuned_double_avx2,     &fftstep_tuned_float_avx2,
#endif
    &fftstep_tuned_double_portable, &fftstep_tuned_float_portable,
};

bool fftstep_loops_available(fftstep_loops loops) {
    switch (loops) {
    case FFTSTEP_LOOPS_FASTEST:
    case FFTSTEP_LOOPS_TEXTBOOK:
        return true;
    case FFTSTEP_LOOPS_PORTABLE:
        /* The x87 keeps extra digits within an expression, and vectors would round otherwise. */
        return FLT_EVAL_METHOD == 0;
#ifdef FFTSTEP_HAVE_AVX
    case FFTSTEP_LOOPS_AVX2:
        return __builtin_cpu_supports("avx2");
    case FFTSTEP_LOOPS_AVX512:
        return __builtin_cpu_supports("avx512f");
#endif
    default:
        return false;
    }
}

static const TunedLoops *choose_loops(const fftstep_options *options, size_t rows,
                                      fftstep_loops wanted) {
    if (wanted == FFTSTEP_LOOPS_FASTEST && options->portable)
        wanted = FFTSTEP_LOOPS_PORTABLE;
    for (size_t i = 0; i < sizeof candidates / sizeof(const TunedLoops *); i++) {
        const TunedLoops *tuned = candidates[i];
        bool serves = tuned->precision == options->precision && rows >= tuned->least_rows;
        bool allowed = wanted == FFTSTEP_LOOPS_FASTEST || wanted == tuned->loops;
        if (serves && allowed && fftstep_loops_available(tuned->loops))
            return tuned;
    }
    return NULL;
}

static bool is_stage(const fftstep_phase *phase, size_t distance, bool twiddle_after) {
    return fftstep_radix_of(phase) == 2 && phase->distance == distance &&
           phase->twiddle_after == twiddle_after;
}

/* In both decimations, the distances are 1, 2, 4, ... as one walks away from the reordering. */
static bool stages_follow(const fftstep_plan *plan, size_t reorder, size_t stages) {
    if (reorder + stages >= plan->phase_count)
        return false;
    for (size_t i = 0; i < stages; i++)
        if (!is_stage(&plan->phases[reorder + 1 + i], (size_t)1 << i, false))
            return false;
    return true;
}

static bool stages_precede(const fftstep_plan *plan, size_t reorder, size_t stages) {
    if (reorder < stages)
        return false;
    for (size_t i = 0; i < stages; i++)
        if (!is_stage(&plan->phases[reorder - 1 - i], (size_t)1 << i, true))
            return false;
    return true;
}

/* It goes by the phases and not by the algorithm's name, so the FFT inside a real transform or an
 * inverse is found too, and any other list of phases is left to the textbook's loops. */
Shortcut fftstep_find_shortcut(const fftstep_plan *plan, fftstep_loops wanted) {
    for (size_t p = 0; p < plan->phase_count; p++) {
        if (plan->phases[p].kind != FFTSTEP_REORDER)
            continue;
        size_t rows = plan->phases[p].rows_in;
        size_t stages = fftstep_log2(rows);
        const TunedLoops *tuned = choose_loops(&plan->config.options, rows, wanted);
        if (tuned && stages_follow(plan, p, stages))
            return (Shortcut){tuned->in_time, p, stages + 1, tuned->loops};
        if (tuned && stages_precede(plan, p, stages))
            return (Shortcut){tuned->in_frequency, p - stages, stages + 1, tuned->loops};
    }
    return (Shortcut){.loops = FFTSTEP_LOOPS_TEXTBOOK};
}
