/* The FFT itself: the butterfly, a stage of them, and the bit reversal. Part of kernel.h. */

typedef struct {
    Pair addend, factor, product; /* on the way */
    Pair top, bottom;
    bool top_overflow, bottom_overflow;
} Butterfly;

INLINE Butterfly finished(Butterfly f, Pair top, Pair bottom, Rules rules) {
    f.top = fit(top, rules, &f.top_overflow);
    f.bottom = fit(bottom, rules, &f.bottom_overflow);
    return f;
}

/* In time: a + Wb and a - Wb. In frequency: a + b and (a - b)W. */
INLINE Butterfly butterfly(Pair a, Pair b, Pair w, bool twiddle_after, Rules rules) {
    if (twiddle_after) {
        Butterfly f = {.factor = minus(a, b), .product = times(w, minus(a, b))};
        return finished(f, plus(a, b), f.product, rules);
    }
    Butterfly f = {.addend = a, .factor = b, .product = times(w, b)};
    return finished(f, plus(a, f.product), minus(a, f.product), rules);
}

/* One stage. Returns how many butterflies overflowed. */
INLINE size_t stage_loops(Scalar *restrict re, Scalar *restrict im, const Wide *restrict w_re,
                          const Wide *restrict w_im, size_t rows, size_t distance,
                          bool twiddle_after, Rules rules) {
    size_t overflows = 0;
    for (size_t group = 0; group < rows; group += 2 * distance) {
        INDEPENDENT_ITERATIONS
        for (size_t position = 0; position < distance; position++) {
            size_t top = group + position;
            size_t bottom = top + distance;
            Pair a = {re[top], im[top]};
            Pair b = {re[bottom], im[bottom]};
            Pair w = {w_re[position], w_im[position]};
            Butterfly f = butterfly(a, b, w, twiddle_after, rules);
            re[top] = stored(f.top.re);
            im[top] = stored(f.top.im);
            re[bottom] = stored(f.bottom.re);
            im[bottom] = stored(f.bottom.im);
            overflows += f.top_overflow || f.bottom_overflow ? 1 : 0;
        }
    }
    return overflows;
}

/* Short groups vectorise only when the compiler knows their length, so those are named. */
INLINE size_t stage_by_distance(const fftstep_plan *plan, const fftstep_phase *phase, Column data,
                                size_t rows, bool after) {
    const Wide *w_re = (Wide *)plan->twiddles.re + phase->distance;
    const Wide *w_im = (Wide *)plan->twiddles.im + phase->distance;
    Rules rules = rules_for(plan, phase);
    if (phase->distance == 1)
        return stage_loops(data.re, data.im, w_re, w_im, rows, 1, after, rules);
    if (phase->distance == 2)
        return stage_loops(data.re, data.im, w_re, w_im, rows, 2, after, rules);
    if (phase->distance == 4)
        return stage_loops(data.re, data.im, w_re, w_im, rows, 4, after, rules);
    return stage_loops(data.re, data.im, w_re, w_im, rows, phase->distance, after, rules);
}

/* Bit reversal maps a square tile of rows, spread through the array, onto another such tile.
 * Moving whole tiles uses all of each cache line that it touches. */
enum { TILE_BITS = 3, TILE = 1 << TILE_BITS };
static const size_t tile_mirror[TILE] = {0, 4, 2, 6, 1, 5, 3, 7};

INLINE void turn_tile(Scalar *restrict to, size_t to_stride, const Scalar *restrict from,
                      size_t from_stride) {
    UNROLLED
    for (size_t line = 0; line < TILE; line++) {
        UNROLLED
        for (size_t i = 0; i < TILE; i++)
            to[line * to_stride + i] = from[tile_mirror[i] * from_stride + tile_mirror[line]];
    }
}

INLINE void reverse_part(Scalar *part, size_t rows) {
    unsigned bits = fftstep_log2(rows);
    if (bits < 2 * TILE_BITS) {
        for (size_t row = 0; row < rows; row++) {
            size_t partner = fftstep_bit_reverse(row, bits);
            Scalar kept = part[row];
            if (row < partner) {
                part[row] = part[partner];
                part[partner] = kept;
            }
        }
        return;
    }
    size_t stride = rows / TILE;
    for (size_t tile = 0; tile < stride / TILE; tile++) {
        size_t partner = fftstep_bit_reverse(tile, bits - 2 * TILE_BITS);
        if (partner < tile)
            continue;
        Scalar kept[TILE * TILE];
        turn_tile(kept, TILE, part + tile * TILE, stride);
        if (partner != tile)
            turn_tile(part + tile * TILE, stride, part + partner * TILE, stride);
        for (size_t line = 0; line < TILE; line++)
            memcpy(part + partner * TILE + line * stride, kept + line * TILE, sizeof kept / TILE);
    }
}

INLINE size_t radix_2_phase(const fftstep_plan *plan, const fftstep_phase *phase, Column data,
                            size_t rows) {
    if (phase->kind == FFTSTEP_REORDER) {
        reverse_part(data.re, rows);
        reverse_part(data.im, rows);
        return 0;
    }
    return phase->twiddle_after ? stage_by_distance(plan, phase, data, rows, true)
                                : stage_by_distance(plan, phase, data, rows, false);
}

/* The same code compiled a second time for AVX2. It has no fused multiply-add, so both give the
 * same bits. */
#if defined(KERNEL_VECTORS) && defined(FFTSTEP_HAVE_AVX2)
__attribute__((target("avx2"))) static size_t
radix_2_avx2(const fftstep_plan *plan, const fftstep_phase *phase, Column data, size_t rows) {
    return radix_2_phase(plan, phase, data, rows);
}
#endif

static size_t radix_2(const fftstep_plan *plan, const fftstep_phase *phase, Column data,
                      size_t rows) {
#if defined(KERNEL_VECTORS) && defined(FFTSTEP_HAVE_AVX2)
    if (plan->avx2)
        return radix_2_avx2(plan, phase, data, rows);
#endif
    return radix_2_phase(plan, phase, data, rows);
}
