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

static const Shortcut no_shortcut = {.loops = FFTSTEP_LOOPS_TEXTBOOK};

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

static bool is_allowed(const TunedLoops *tuned, const fftstep_options *options,
                       fftstep_loops wanted) {
    if (wanted == FFTSTEP_LOOPS_FASTEST && options->portable)
        wanted = FFTSTEP_LOOPS_PORTABLE;
    if (wanted != FFTSTEP_LOOPS_FASTEST && wanted != tuned->loops)
        return false;
    return tuned->precision == options->precision && fftstep_loops_available(tuned->loops);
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

static Shortcut radix_2_shortcut(const fftstep_plan *plan, size_t reorder,
                                 const TunedLoops *tuned) {
    size_t rows = plan->phases[reorder].rows_in;
    size_t stages = fftstep_log2(rows);
    if (rows < tuned->lanes * tuned->lanes)
        return no_shortcut;
    if (stages_follow(plan, reorder, stages))
        return (Shortcut){tuned->in_time, reorder, stages + 1, tuned->loops, 0};
    if (stages_precede(plan, reorder, stages))
        return (Shortcut){tuned->in_frequency, reorder - stages, stages + 1, tuned->loops, 0};
    return no_shortcut;
}

/* As many stages are early as there is room for. Both their FFTs' length and the number of those
 * FFTs have to fill a vector. */
static Shortcut mixed_radix_shortcut(const fftstep_plan *plan, size_t permute,
                                     const TunedLoops *tuned) {
    const fftstep_phase *stages = &plan->phases[permute + 1];
    size_t count = 0;
    size_t early = 0;
    for (; stages[count].kind == FFTSTEP_STAGE; count++) {
        size_t radix = fftstep_radix_of(&stages[count]);
        if (radix == 6 || radix > MOST_TUNED_RADIX)
            return no_shortcut;
        size_t length = stages[count].distance;
        if (length >= tuned->lanes && length <= MOST_EARLY_ROWS && plan->n / length >= tuned->lanes)
            early = count;
    }
    if (early == 0)
        return no_shortcut;
    return (Shortcut){tuned->mixed_radix, permute, count + 1, tuned->loops, early};
}

/* It goes by the phases and not by the algorithm's name, so the FFT inside a real transform or an
 * inverse is found too, and any other list of phases is left to the textbook's loops. */
static Shortcut shortcut_with(const fftstep_plan *plan, const TunedLoops *tuned) {
    for (size_t p = 0; p < plan->phase_count; p++) {
        if (plan->phases[p].kind == FFTSTEP_REORDER)
            return radix_2_shortcut(plan, p, tuned);
        if (plan->phases[p].kind == FFTSTEP_PERMUTE)
            return mixed_radix_shortcut(plan, p, tuned);
    }
    return no_shortcut;
}

Shortcut fftstep_find_shortcut(const fftstep_plan *plan, fftstep_loops wanted) {
    for (size_t i = 0; i < sizeof candidates / sizeof(const TunedLoops *); i++) {
        if (!is_allowed(candidates[i], &plan->config.options, wanted))
            continue;
        Shortcut shortcut = shortcut_with(plan, candidates[i]);
        if (shortcut.run)
            return shortcut;
    }
    return no_shortcut;
}
