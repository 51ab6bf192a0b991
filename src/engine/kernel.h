/* The phases, written once for every precision. The FFT itself is in textbook.h.
 *
 * A .c file in arithmetic/ defines a number type (Scalar as stored, Wide in between, Pair, added,
 * times, divided, fitted and the conversions) and then includes this, which defines its Kernel.
 */

static inline Pair twiddle_at(const fftstep_plan *plan, size_t entry) {
    return (Pair){((Wide *)plan->twiddles.re)[entry], ((Wide *)plan->twiddles.im)[entry]};
}

static inline Rules rules_for(const fftstep_plan *plan, const fftstep_phase *phase) {
    return (Rules){phase->divisor, plan->options.q15 == FFTSTEP_WRAP};
}

static fftstep_complex unit_value(Pair value) {
    return (fftstep_complex){to_unit(value.re), to_unit(value.im)};
}

static fftstep_complex sample_value(const fftstep_plan *plan, Pair value) {
    long double scale = KERNEL_FIXED_POINT ? plan->options.full_scale : 1;
    return (fftstep_complex){to_unit(value.re) * scale, to_unit(value.im) * scale};
}

#include "textbook.h"

/* Fits a butterfly's results as a stage does, and notes which of them overflowed. */
static inline void fit_results(Butterfly *f, Rules rules) {
    f->top = fit(f->top, rules, &f->top_overflow);
    f->bottom = fit(f->bottom, rules, &f->bottom_overflow);
}

#include "kernel_real.h"

#include "kernel_tables.h"

/* A term of the direct sum: input `source`, turned for output `row`. */
static inline Pair term(const fftstep_plan *plan, Column before, size_t row, size_t source) {
    return times(twiddle_at(plan, (unsigned)(source * row) % (unsigned)plan->n),
                 get(before, source));
}

static Pair sum(const fftstep_plan *plan, const fftstep_phase *phase, Column before, size_t row,
                size_t terms, bool *overflow) {
    Pair total = {0};
    for (size_t index = 0; index < terms; index++)
        total = plus(total, term(plan, before, row, fftstep_term_source(phase, index)));
    return fit(total, rules_for(plan, phase), overflow);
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
    return (fftstep_term){source, exponent, unit_value(twiddle_at(plan, exponent)),
                          sample_value(plan, term(plan, before, row, source))};
}

static fftstep_complex partial_sum(const fftstep_plan *plan, const fftstep_phase *phase,
                                   Column before, size_t row, size_t terms) {
    bool overflow = false;
    return sample_value(plan, sum(plan, phase, before, row, terms, &overflow));
}

static size_t each_row(const fftstep_plan *plan, const fftstep_phase *phase, Column data) {
    Rules undivided = {1, rules_for(plan, phase).wrap};
    bool overflow = false;
    for (size_t row = 0; row < phase->rows_in; row++) {
        Pair value = get(data, row);
        if (phase->kind == FFTSTEP_WINDOW)
            value = times((Pair){.re = ((Wide *)plan->weights.re)[row]}, value);
        else
            value = phase->kind == FFTSTEP_SCALE ? divide(value, phase->divisor) : conjugate(value);
        put(data, row, fit(value, undivided, &overflow));
    }
    return overflow ? 1 : 0;
}

static size_t apply(const fftstep_plan *plan, const fftstep_phase *phase, Column data) {
    switch (phase->kind) {
    case FFTSTEP_REORDER:
        reorder(data, phase->rows_in);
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
    if (phase->kind == FFTSTEP_STAGE) {
        w = twiddle_at(plan, phase->distance + step->index % phase->distance);
        if (phase->twiddle_after)
            f = butterfly_in_frequency(get(before, step->top), get(before, step->bottom), w);
        else
            f = butterfly_in_time(get(before, step->top), get(before, step->bottom), w);
        fit_results(&f, rules_for(plan, phase));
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
    step->twiddle = unit_value(w);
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
        status = from_sample(values[row].re, plan->options.full_scale, &value.re);
        if (status == FFTSTEP_OK)
            status = from_sample(values[row].im, plan->options.full_scale, &value.im);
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
                       .load = load,
                       .read = read_value,
#ifdef KERNEL_REFERENCE
                       .excess = excess,
                       .sums_mirror_row = true,
#endif
                       .peak = peak,
                       .apply = apply,
                       .sum_row = sum_row,
                       .term = describe_term,
                       .partial_sum = partial_sum,
                       .rework = rework};
