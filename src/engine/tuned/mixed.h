/* The mixed-radix FFT, tuned, for the radices 2, 3, 4, 5 and 7. Part of loops.h. Read
 * textbook_mixed.h first: these are its operations on the same inputs, so they give the same bits.
 *
 * Write N = A B, where A is the product of the early stages' radices. Those stages make B separate
 * FFTs of A points, and FFT number c takes samples c, c + B, c + 2B, ...
 *   - In the early stages each lane is one of those FFTs. Neighbouring FFTs take neighbouring
 *     samples, so reversing the digits moves whole vectors.
 *   - A transposition then puts each lane on the rows of its own group.
 *   - In the late stages the distance is at least A, and the lanes are neighbouring rows.
 *
 * Neither A nor B need be a multiple of LANES. The last vector of a run overlaps the one before it,
 * and makes some of its values again.
 */

typedef struct {
    size_t radix, distance;
    Array twiddles; /* entry q distance + p, as in the plan */
    Array roots;    /* W_radix^0, W_radix^1, ... */
    bool positive;
} Stage;

/* ---- The small DFTs, in place ---- */

INLINE void dft_of_two(Values *t) {
    Values top = plus(t[0], t[1]);
    t[1] = minus(t[0], t[1]);
    t[0] = top;
}

INLINE void dft_of_four(Values *t, bool positive) {
    Values even_sum = plus(t[0], t[2]);
    Values even_difference = minus(t[0], t[2]);
    Values odd_sum = plus(t[1], t[3]);
    Values odd_difference = minus(t[1], t[3]);
    Values times_j = {-odd_difference.im, odd_difference.re};
    t[0] = plus(even_sum, odd_sum);
    t[2] = minus(even_sum, odd_sum);
    if (positive) {
        t[1] = plus(even_difference, times_j);
        t[3] = minus(even_difference, times_j);
    } else {
        t[1] = minus(even_difference, times_j);
        t[3] = plus(even_difference, times_j);
    }
}

/* Bins k and radix - k have conjugate weights, so they share their four real products. Negating a
 * factor only negates a product, which keeps the bits. */
INLINE void dft_of_odd(Values *t, size_t radix, Array roots) {
    Values bins[MOST_TUNED_RADIX];
    UNROLLED
    for (size_t k = 0; k < radix; k++)
        bins[k] = t[0];
    UNROLLED
    for (size_t q = 1; q < radix; q++) {
        bins[0] = plus(bins[0], t[q]);
        UNROLLED
        for (size_t k = 1; k <= radix / 2; k++) {
            Values w = load_repeated(roots, q * k % radix);
            Values by_cosine = {w.re * t[q].re, w.re * t[q].im};
            Values by_sine = {w.im * t[q].re, w.im * t[q].im};
            Values term = {by_cosine.re - by_sine.im, by_cosine.im + by_sine.re};
            Values mirror_term = {by_cosine.re + by_sine.im, by_cosine.im - by_sine.re};
            bins[k] = plus(bins[k], term);
            bins[radix - k] = plus(bins[radix - k], mirror_term);
        }
    }
    UNROLLED
    for (size_t k = 0; k < radix; k++)
        t[k] = bins[k];
}

/* ---- One stage ---- */

typedef enum { LANES_ARE_FFTS, LANES_ARE_ROWS } Layout;

/* The butterflies at position p, or from p on if the lanes are rows. */
INLINE void wide_butterfly(Values *t, size_t radix, Stage stage, size_t p, Layout layout) {
    UNROLLED
    for (size_t q = 1; q < radix; q++) {
        size_t entry = q * stage.distance + p;
        if (layout == LANES_ARE_FFTS)
            t[q] = times(load_repeated(stage.twiddles, entry), t[q]);
        else
            t[q] = times(load(stage.twiddles, entry), t[q]);
    }
    if (radix == 2)
        dft_of_two(t);
    else if (radix == 4)
        dft_of_four(t, stage.positive);
    else
        dft_of_odd(t, radix, stage.roots);
}

INLINE void load_ports(Values *t, size_t radix, Array from, size_t first, size_t stride) {
    UNROLLED
    for (size_t q = 0; q < radix; q++)
        t[q] = load(from, first + q * stride);
}

INLINE void store_ports(Array to, size_t first, size_t stride, const Values *t, size_t radix) {
    UNROLLED
    for (size_t q = 0; q < radix; q++)
        store(to, first + q * stride, t[q]);
}

/* Here a row is a whole vector. */
INLINE void early_stage(Array to, Array from, size_t rows, Stage stage, size_t radix) {
    size_t stride = stage.distance * LANES;
    for (size_t group = 0; group < rows; group += radix * stage.distance) {
        for (size_t p = 0; p < stage.distance; p++) {
            Values t[MOST_TUNED_RADIX];
            load_ports(t, radix, from, (group + p) * LANES, stride);
            wide_butterfly(t, radix, stage, p, LANES_ARE_FFTS);
            store_ports(to, (group + p) * LANES, stride, t, radix);
        }
    }
}

INLINE void late_stage(Array to, Array from, size_t rows, Stage stage, size_t radix) {
    size_t last = stage.distance - LANES;
    for (size_t group = 0; group < rows; group += radix * stage.distance) {
        /* Read first, since in place the vector before it may write over some of its rows. */
        Values overlapping[MOST_TUNED_RADIX];
        load_ports(overlapping, radix, from, group + last, stage.distance);
        for (size_t p = 0; p < last; p += LANES) {
            Values t[MOST_TUNED_RADIX];
            load_ports(t, radix, from, group + p, stage.distance);
            wide_butterfly(t, radix, stage, p, LANES_ARE_ROWS);
            store_ports(to, group + p, stage.distance, t, radix);
        }
        wide_butterfly(overlapping, radix, stage, last, LANES_ARE_ROWS);
        store_ports(to, group + last, stage.distance, overlapping, radix);
    }
}

INLINE void stage_of_radix(Array to, Array from, size_t rows, Stage stage, size_t radix,
                           Layout layout) {
    if (layout == LANES_ARE_FFTS)
        early_stage(to, from, rows, stage, radix);
    else
        late_stage(to, from, rows, stage, radix);
}

/* Each radix is named, so that it is a constant in its own copy of the loops. */
TARGET static void run_stage(const Array *to, const Array *from, size_t rows, const Stage *stage,
                             Layout layout) {
    switch (stage->radix) {
    case 2:
        stage_of_radix(*to, *from, rows, *stage, 2, layout);
        break;
    case 3:
        stage_of_radix(*to, *from, rows, *stage, 3, layout);
        break;
    case 4:
        stage_of_radix(*to, *from, rows, *stage, 4, layout);
        break;
    case 5:
        stage_of_radix(*to, *from, rows, *stage, 5, layout);
        break;
    default:
        stage_of_radix(*to, *from, rows, *stage, 7, layout);
        break;
    }
}

/* ---- The digit reversal, with the early stages ---- */

/* Counts through samples and keeps the row of each, with no division. */
typedef struct {
    const Stage *stages;
    size_t stage_count;
    size_t digits[FFTSTEP_MAX_RADICES];
    size_t row;
} Odometer;

/* Returns the row, and moves on. A sample's lowest digit is the last stage's. */
INLINE size_t take_row(Odometer *odometer) {
    size_t row = odometer->row;
    for (size_t i = odometer->stage_count; i-- > 0;) {
        const Stage *stage = &odometer->stages[i];
        odometer->row += stage->distance;
        if (++odometer->digits[i] < stage->radix)
            break;
        odometer->digits[i] = 0;
        odometer->row -= stage->radix * stage->distance;
    }
    return row;
}

/* Where the vector that would begin at `first` has to begin, to stay among `count` rows. */
INLINE size_t within(size_t first, size_t count) {
    return first + LANES <= count ? first : count - LANES;
}

/* Lane i of the `length` vectors goes to the rows from groups[i] on. */
INLINE void spread_lanes(Array to, const size_t groups[LANES], Array vectors, size_t length) {
    for (size_t next = 0; next < length; next += LANES) {
        size_t row = within(next, length);
        Values square[LANES];
        load_ports(square, LANES, vectors, row * LANES, LANES);
        transpose(square);
        UNROLLED
        for (size_t lane = 0; lane < LANES; lane++)
            store(to, groups[lane] + row, square[lane]);
    }
}

INLINE void permute_with_early_stages(Array to, Array samples, size_t rows, const Stage *stages,
                                      size_t early_count, size_t stage_count) {
    size_t length = stages[early_count].distance;
    size_t ffts = rows / length;
    size_t row_of_point[MOST_EARLY_ROWS];
    Odometer points = {.stages = stages, .stage_count = early_count};
    for (size_t m = 0; m < length; m++)
        row_of_point[m] = take_row(&points);

    _Alignas(Vector) Scalar re[MOST_EARLY_ROWS * LANES];
    _Alignas(Vector) Scalar im[MOST_EARLY_ROWS * LANES];
    Array vectors = {re, im};
    Odometer late = {.stages = stages + early_count, .stage_count = stage_count - early_count};
    size_t groups[LANES] = {0};
    for (size_t next = 0; next < ffts; next += LANES) {
        size_t first = within(next, ffts);
        size_t repeated = next - first;
        for (size_t lane = 0; lane < repeated; lane++)
            groups[lane] = groups[lane + LANES - repeated];
        for (size_t lane = repeated; lane < LANES; lane++)
            groups[lane] = take_row(&late);

        for (size_t m = 0; m < length; m++)
            store(vectors, row_of_point[m] * LANES, load(samples, first + m * ffts));
        for (size_t i = 0; i < early_count; i++)
            run_stage(&vectors, &vectors, length, &stages[i], LANES_ARE_FFTS);
        spread_lanes(to, groups, vectors, length);
    }
}

/* ---- The whole FFT ---- */

TARGET static void fft_of_mixed_radix(const fftstep_plan *plan, void *re, void *im) {
    const Shortcut *shortcut = &plan->shortcut;
    size_t count = shortcut->phase_count - 1;
    Array twiddles = {plan->twiddles.re, plan->twiddles.im};
    Stage stages[FFTSTEP_MAX_RADICES];
    for (size_t i = 0; i < count; i++) {
        const fftstep_phase *phase = &plan->phases[shortcut->first_phase + 1 + i];
        stages[i] = (Stage){fftstep_radix_of(phase), phase->distance, twiddles,
                            from_row(twiddles, plan->roots[phase->stage]), plan->config.positive};
    }

    Array data = {re, im};
    Array scratch = {plan->scratch.re, plan->scratch.im};
    permute_with_early_stages(scratch, data, plan->n, stages, shortcut->early_stages, count);
    for (size_t i = shortcut->early_stages; i + 1 < count; i++)
        run_stage(&scratch, &scratch, plan->n, &stages[i], LANES_ARE_ROWS);
    run_stage(&data, &scratch, plan->n, &stages[count - 1], LANES_ARE_ROWS);
}
