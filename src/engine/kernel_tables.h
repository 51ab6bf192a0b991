/* A plan's twiddles and window weights, rounded to the precision. Part of kernel.h. */

/* A reference needs more digits than these have, and brings its own. */
#ifndef KERNEL_REFERENCE
static Pair table_twiddle(size_t r, size_t n) {
    fftstep_complex w = fftstep_twiddle(r, n);
    return (Pair){from_unit(w.re), from_unit(w.im)};
}

static Wide table_weight(fftstep_window window, size_t index, size_t n) {
    return from_unit(fftstep_window_weight(window, index, n));
}
#endif

/* 0 - x rather than -x, so that a zero keeps no sign. */
static Wide opposite(Wide x) {
    return subtracted(from_unit(0), x);
}

static void set_twiddle(fftstep_plan *plan, size_t entry, Pair w) {
    ((Wide *)plan->twiddles.re)[entry] = w.re;
    ((Wide *)plan->twiddles.im)[entry] = w.im;
}

/* Only the first octant of the last stage's run is computed. The rest are exact copies. */
static void fill_stage_twiddles(fftstep_plan *plan) {
    size_t n = plan->n;
    for (size_t r = 0; r < n / 2; r++) {
        if (8 * r <= n) {
            set_twiddle(plan, n / 2 + r, table_twiddle(r, n));
        } else if (4 * r <= n) {
            Pair w = twiddle_at(plan, n / 2 + n / 4 - r);
            set_twiddle(plan, n / 2 + r, (Pair){opposite(w.im), opposite(w.re)});
        } else {
            Pair w = twiddle_at(plan, n - r);
            set_twiddle(plan, n / 2 + r, (Pair){opposite(w.re), w.im});
        }
    }
    for (size_t entry = n / 2; entry-- > 1;)
        set_twiddle(plan, entry, twiddle_at(plan, 2 * entry));
}

static void fill_tables(fftstep_plan *plan) {
    size_t n = plan->n;
    if (plan->scratch.memory)
        for (size_t r = 0; r < n; r++)
            set_twiddle(plan, r, table_twiddle(r, n));
    else
        fill_stage_twiddles(plan);
    Wide *weights = plan->weights.re;
    for (size_t row = 0; weights && row < n; row++)
        weights[row] = 2 * row > n ? weights[n - row] : table_weight(plan->options.window, row, n);
}
