/* The phases, written once for every precision. The FFT itself is in textbook.h.
 *
 * A .c file in arithmetic/ defines a number type (Scalar as stored, Wide in between, Pair, added,
 * times, divided, fitted and the conversions) and then includes this, which defines its Kernel.
 */

static inline Pair twiddle_at(const fftstep_plan *plan, size_t entry) {
    return (Pair){((Wide *)plan->twiddles.re)[entry], ((Wide *)plan->twiddles.im)[entry]};
}

static inline Rules rules_for(const fftstep_plan *plan, const fftstep_phase *phase) {
    const fftstep_config *config = &plan->config;
    return (Rules){phase->divisor, config->options.q15 == FFTSTEP_WRAP, config->fraction_bits,
                   config->rounding};
}

static fftstep_complex as_complex(Pair value) {
    return (fftstep_complex){widened(value.re), widened(value.im)};
}

/* In fixed point a twiddle's counts are fractions of 1, and a sample's of the full scale. */
static fftstep_complex in_units_of(const fftstep_plan *plan, Pair value, long double unit) {
    fftstep_complex wide = as_complex(value);
    if (!KERNEL_FIXED_POINT)
        return wide;
    long double one = (long double)(1ULL << plan->config.fraction_bits);
    return (fftstep_complex){wide.re / one * unit, wide.im / one * unit};
}

static fftstep_complex unit_value(const fftstep_plan *plan, Pair value) {
    return in_units_of(plan, value, 1);
}

static fftstep_complex sample_value(const fftstep_plan *plan, Pair value) {
    return in_units_of(plan, value, plan->config.options.full_scale);
}

#include "textbook.h"
#include "textbook_mixed.h"

/* Fits a butterfly's results as a stage does, and notes which of them overflowed. */
static inline void fit_results(Butterfly *f, Rules rules) {
    f->top = fit(f->top, rules, &f->top_overflow);
    f->bottom = fit(f->bottom, rules, &f->bottom_overflow);
}

#include "kernel_real.h"

#include "kernel_tables.h"

/* A term of the direct sum: input `source`, turned for output `row`. */
static inline Pair term(const fftstep_plan *plan, Column before, size_t row, size_t source,
                        Rules rules) {
    return times(twiddle_at(plan, (unsigned)(source * row) % (unsigned)plan->n),
                 get(before, source), rules);
}

static Pair sum(const fftstep_plan *plan, const fftstep_phase *phase, Column before, size_t row,
                size_t terms, bool *overflow) {
    Pair total = {0};
    Rules rules = rules_for(plan, phase);
    for (size_t index = 0; index < terms; index++)
        total = plus(total, term(plan, before, row, fftstep_term_source(phase, index), rules));
    return fit(total, rules, overflow);
}

#ifdef KERNEL_REFERENCE
#include "kernel_reference.h"
#else
static bool sum_row(const fftstep_plan *plan, const fftstep_phase *phase, Column before, size_t row,
                    Column after) {
    bool overflow = false;
    put(after, row, sum(plan, phase, before, row, plan->n, &overflow));
    return overflow;
}
#endif

static fftstep_term describe_term(const fftstep_plan *plan, const fftstep_phase *phase,
                                  Column before, size_t row, size_t index) {
    size_t source = fftstep_term_source(phase, index);
    size_t exponent = source * row % plan->n;
    return (fftstep_term){
        source, exponent, unit_value(plan, twiddle_at(plan, exponent)),
        sample_value(plan, term(plan, before, row, source, rules_for(plan, phase)))};
}

static fftstep_term describe_turned(const fftstep_plan *plan, const fftstep_phase *phase,
                                    Column before, size_t row) {
    Pair w = twiddle_at(plan, row % (fftstep_radix_of(phase) * phase->distance));
    Pair product = times(w, get(before, row), rules_for(plan, phase));
    return (fftstep_term){
        .source = row, .twiddle = unit_value(plan, w), .product = sample_value(plan, product)};
}

static fftstep_complex partial_sum(const fftstep_plan *plan, const fftstep_phase *phase,
                                   Column before, size_t row, size_t terms) {
    bool overflow = false;
    return sample_value(plan, sum(plan, phase, before, row, terms, &overflow));
}

static size_t each_row(const fftstep_plan *plan, const fftstep_phase *phase, Column data) {
    Rules undivided = rules_for(plan, phase);
    undivided.divisor = 1;
    bool overflow = false;
    for (size_t row = 0; row < phase->rows_in; row++) {
        Pair value = get(data, row);
        if (phase->kind == FFTSTEP_WINDOW)
            value = times((Pair){.re = ((Wide *)plan->weights.re)[row]}, value, undivided);
        else
            value = phase->kind == FFTSTEP_SCALE ? divide(value, phase->divisor, undivided)
                                                 : conjugate(value);
        put(data, row, fit(value, undivided, &overflow));
    }
    return overflow ? 1 : 0;
}

static size_t apply(const fftstep_plan *plan, const fftstep_phase *phase, Column data) {
    switch (phase->kind) {
    case FFTSTEP_REORDER:
        reorder(data, phase->rows_in);
        return 0;
    case FFTSTEP_PERMUTE:
        permute(plan, phase, data);
        return 0;
    case FFTSTEP_STAGE:
        return stage(plan, phase, data);
    case FFTSTEP_PACK:
        pack(data, phase->rows_out);
        return 0;
    case FFTSTEP_UNPACK:
        unpack(data, phase->rows_in);
        return 0;
    case FFTSTEP_UNTANGLE:
    case FFTSTEP_TANGLE:
        return tangle_or_untangle(plan, phase, data);
    default:
        return each_row(plan, phase, data);
    }
}

static void rework(const fftstep_plan *plan, const fftstep_phase *phase, Column before,
                   fftstep_step *step) {
    Butterfly f = {.top_overflow = false};
    Pair w = {0};
    Rules rules = rules_for(plan, phase);
    if (phase->kind == FFTSTEP_STAGE) {
        w = twiddle_at(plan, phase->distance + step->index % phase->distance);
        if (phase->twiddle_after)
            f = butterfly_in_frequency(get(before, step->top), get(before, step->bottom), w, rules);
        else
            f = butterfly_in_time(get(before, step->top), get(before, step->bottom), w, rules);
        fit_results(&f, rules);
    } else if (phase->kind == FFTSTEP_UNTANGLE || phase->kind == FFTSTEP_TANGLE) {
        w = twiddle_at(plan, plan->n / 2 + step->index);
        w = phase->kind == FFTSTEP_TANGLE ? conjugate(w) : w;
        f = real_butterfly(plan, phase, before, step->index);
    } else if (fftstep_is_sum(phase)) {
        w = twiddle_at(plan, step->exponent);
        if (phase->kind == FFTSTEP_SUM && phase->overflows > 0)
            sum(plan, phase, before, step->top_to, plan->n, &f.top_overflow);
        else
            f.top_overflow = phase->overflows > 0 && step->index + 1 == phase->steps;
    }
    step->twiddle = unit_value(plan, w);
    step->addend = sample_value(plan, f.addend);
    step->factor = sample_value(plan, f.factor);
    step->product = sample_value(plan, f.product);
    step->top_overflow = f.top_overflow;
    step->bottom_overflow = f.bottom_overflow;
}

static fftstep_status load(const fftstep_plan *plan, const fftstep_complex *values, size_t count,
                           Column to) {
    fftstep_status status = FFTSTEP_OK;
    for (size_t row = 0; row < count && status == FFTSTEP_OK; row++) {
        Pair value = {0};
        status = from_sample(values[row].re, &plan->config, &value.re);
        if (status == FFTSTEP_OK)
            status = from_sample(values[row].im, &plan->config, &value.im);
        put(to, row, value);
    }
    return status;
}

static fftstep_complex read_value(const fftstep_plan *plan, Column from, size_t row) {
    return sample_value(plan, get(from, row));
}

static long double peak(const fftstep_plan *plan, Column from, size_t first, size_t count) {
    /* Squares in double are far quicker, and good enough unless they leave its range. */
    double most = 0;
    size_t at = first;
    for (size_t row = first; row < first + count; row++) {
        Pair value = get(from, row);
        double square =
            roughly(value.re) * roughly(value.re) + roughly(value.im) * roughly(value.im);
        at = square > most ? row : at;
        most = square > most ? square : most;
    }
    long double largest = fftstep_magnitude(read_value(plan, from, at));
    for (size_t row = first; (most < 1e-290 || most > 1e290) && row < first + count; row++) {
        fftstep_complex value = read_value(plan, from, row);
        if (value.re != 0 || value.im != 0)
            largest = fmaxl(largest, fftstep_magnitude(value));
    }
    return largest;
}

const Kernel KERNEL = {.name = KERNEL_NAME,
                       .scalar_size = sizeof(Scalar),
                       .twiddle_size = sizeof(Wide),
                       .epsilon = KERNEL_EPSILON,
                       .fixed_point = KERNEL_FIXED_POINT,
                       .fill_tables = fill_tables,
                       .twiddle = any_twiddle,
                       .load = load,
                       .read = read_value,
#ifdef KERNEL_REFERENCE
                       .excess = excess,
                       .sums_mirror_row = true,
#endif
                       .peak = peak,
                       .wide_stage = wide_stage,
                       .turned = describe_turned,
                       .apply = apply,
                       .sum_row = sum_row,
                       .term = describe_term,
                       .partial_sum = partial_sum,
                       .rework = rework};
