/* The FFT of any length, as a textbook gives it. Read textbook.h first.
 *
 *     reverse the digits, then one stage for each factor r of N
 *
 * A butterfly of radix r turns each of its r inputs by a twiddle, and then takes their r-point DFT.
 */

/* So that a long stage can be cancelled: about a millisecond's work. */
enum { TERMS_BETWEEN_REPORTS = 1 << 18 };

/* Each row takes the sample whose number has the same digits, backwards. */
static void permute(const fftstep_plan *plan, const fftstep_phase *phase, Column x) {
    for (size_t row = 0; row < phase->rows_in; row++)
        put(plan->scratch, row, get(x, row));
    for (size_t row = 0; row < phase->rows_in; row++)
        put(x, row, get(plan->scratch, fftstep_sample_on_row(phase + 1, row)));
}

/* Bin k of four points. Its weights are 1, -1, j and -j, so it needs no multiply. */
static inline Pair bin_of_four(const fftstep_plan *plan, const Pair *t, size_t k) {
    if (k == 0)
        return plus(plus(t[0], t[2]), plus(t[1], t[3]));
    if (k == 2)
        return minus(plus(t[0], t[2]), plus(t[1], t[3]));
    Pair difference = minus(t[1], t[3]);
    Pair times_j = {negated(difference.im), difference.re};
    bool weight_is_j = (k == 1) == plan->config.positive;
    return weight_is_j ? plus(minus(t[0], t[2]), times_j) : minus(minus(t[0], t[2]), times_j);
}

/* Bin k of any number of points: the sum of t[q] W_radix^(qk). */
static inline Pair bin_by_sum(const fftstep_plan *plan, size_t roots, const Pair *t, size_t radix,
                              size_t k, Rules rules) {
    Pair total = t[0];
    size_t power = 0;
    for (size_t q = 1; q < radix; q++) {
        power += k;
        if (power >= radix)
            power -= radix;
        if (k == 0)
            total = plus(total, t[q]);
        else
            total = plus(total, times(twiddle_at(plan, roots + power), t[q], rules));
    }
    return total;
}

typedef struct {
    const fftstep_plan *plan;
    fftstep_phase *phase;
    size_t radix;
    Rules rules;
    Column x;
    bool *overflowed;
    size_t terms; /* since the last report */
} WideStage;

/* The butterfly at position p of a group. False if it was cancelled. */
static inline bool wide_butterfly(WideStage *s, size_t group, size_t p) {
    const fftstep_plan *plan = s->plan;
    size_t distance = s->phase->distance;
    Pair *t = plan->turned;
    t[0] = get(s->x, group + p);
    for (size_t q = 1; q < s->radix; q++)
        t[q] = times(twiddle_at(plan, q * distance + p), get(s->x, group + q * distance + p),
                     s->rules);

    bool any_overflow = false;
    for (size_t k = 0; k < s->radix; k++) {
        size_t row = group + k * distance + p;
        Pair bin = s->radix == 4
                       ? bin_of_four(plan, t, k)
                       : bin_by_sum(plan, plan->roots[s->phase->stage], t, s->radix, k, s->rules);
        bool overflow = false;
        put(s->x, row, fit(bin, s->rules, &overflow));
        any_overflow |= overflow;
        if (s->overflowed)
            s->overflowed[row] = overflow;

        s->terms += s->radix;
        if (s->terms >= TERMS_BETWEEN_REPORTS) {
            s->terms = 0;
            double of_stage = (double)(group + p * s->radix + k) / (double)plan->n;
            double phases = (double)(s->phase - plan->phases) + of_stage;
            if (!fftstep_report_progress(plan, phases / (double)plan->phase_count))
                return false;
        }
    }
    if (any_overflow)
        s->phase->overflows++;
    return true;
}

static bool wide_stage(const fftstep_plan *plan, fftstep_phase *phase, Column x, bool *overflowed) {
    WideStage s = {plan, phase, fftstep_radix_of(phase), rules_for(plan, phase), x, overflowed, 0};
    phase->overflows = 0;
    for (size_t group = 0; group < phase->rows_in; group += s.radix * phase->distance)
        for (size_t p = 0; p < phase->distance; p++)
            if (!wide_butterfly(&s, group, p))
                return false;
    return true;
}
