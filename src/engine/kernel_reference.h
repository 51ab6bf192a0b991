/* What only a reference does. Part of kernel.h. */

static fftstep_complex excess(Column from, size_t row, fftstep_complex value) {
    return as_complex(minus(get(from, row), (Pair){from_unit(value.re), from_unit(value.im)}));
}

static Pair times_real(Wide factor, Pair b) {
    return (Pair){multiplied(factor, b.re), multiplied(factor, b.im)};
}

/* Rows k and N - k of the direct sum together. A reference may add in any order, and this one takes
 * a quarter of the multiplies. With W^(ik) = c + js, inputs i and N - i give those rows
 *     c (x[i] + x[N-i])  +-  js (x[i] - x[N-i])
 */
static bool sum_row(const fftstep_plan *plan, const fftstep_phase *phase, Column before, size_t row,
                    Column after) {
    (void)phase;
    size_t n = plan->n;
    Pair even = get(before, 0);
    Pair odd = {0};
    size_t exponent = 0;
    for (size_t i = 1; 2 * i <= n; i++) {
        exponent += row;
        if (exponent >= n)
            exponent -= n;
        Pair w = twiddle_at(plan, exponent);
        Pair x = get(before, i);
        Pair mirror = {0}; /* input N/2 has none */
        if (2 * i < n)
            mirror = get(before, n - i);
        even = plus(even, times_real(w.re, plus(x, mirror)));
        odd = plus(odd, times_real(w.im, minus(x, mirror)));
    }
    Pair turned = {negated(odd.im), odd.re};
    put(after, (n - row) % n, minus(even, turned));
    put(after, row, plus(even, turned));
    return false;
}
