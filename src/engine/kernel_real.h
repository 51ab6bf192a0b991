/* N real samples through a transform of M = N/2 points. Part of kernel.h.
 *
 * With z[n] = x[2n] + j x[2n+1], the spectra of the even and the odd samples are
 *     E = (Z[k] + conj Z[M-k]) / 2     O = (Z[k] - conj Z[M-k]) / 2j
 * and X[k] = E + W^k O,  X[M-k] = conj(E - W^k O). Tangling is the same, solved for Z.
 */

static void pack(Column data, size_t pairs) {
    for (size_t row = 0; row < pairs; row++)
        put(data, row, (Pair){get(data, 2 * row).re, get(data, 2 * row + 1).re});
}

static void unpack(Column data, size_t pairs) {
    for (size_t row = pairs; row-- > 0;) {
        Pair z = get(data, row);
        put(data, 2 * row + 1, (Pair){.re = z.im});
        put(data, 2 * row, (Pair){.re = z.re});
    }
}

static Butterfly real_butterfly(const fftstep_plan *plan, const fftstep_phase *phase, Column data,
                                size_t k) {
    size_t m = plan->n / 2;
    Pair a = get(data, k);
    Pair mirror = conjugate(get(data, (m - k) % phase->rows_in));
    Pair w = twiddle_at(plan, m + k);
    Rules rules = rules_for(plan, phase);
    Pair half = divide(minus(a, mirror), 2, rules);
    Butterfly f = {.addend = divide(plus(a, mirror), 2, rules)};
    Pair turned;
    if (phase->kind == FFTSTEP_UNTANGLE) {
        f.factor = (Pair){half.im, negated(half.re)};
        turned = f.product = times(w, f.factor, rules);
    } else {
        f.factor = half;
        f.product = times(conjugate(w), f.factor, rules);
        turned = (Pair){negated(f.product.im), f.product.re};
    }
    f.top = plus(f.addend, turned);
    f.bottom = conjugate(minus(f.addend, turned));
    fit_results(&f, rules);
    return f;
}

static size_t tangle_or_untangle(const fftstep_plan *plan, const fftstep_phase *phase,
                                 Column data) {
    size_t overflows = 0;
    for (size_t k = 0; k < phase->steps; k++) {
        Butterfly f = real_butterfly(plan, phase, data, k);
        put(data, (plan->n / 2 - k) % phase->rows_out, f.bottom);
        put(data, k, f.top);
        overflows += f.top_overflow || f.bottom_overflow ? 1 : 0;
    }
    return overflows;
}
