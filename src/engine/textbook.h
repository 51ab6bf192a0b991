/* The FFT as a textbook gives it: a butterfly, a stage of butterflies, and the bit reversal.
 * Start reading here. Every value that fftstep records for a radix-2 FFT comes from these loops.
 *
 *     decimation in time        reorder, then stages at distances 1, 2, 4, ... N/2
 *     decimation in frequency   stages at distances N/2, ... 4, 2, 1, then reorder
 *
 * A Pair is a complex number. kernel.h includes this file once for each number type in
 * arithmetic/, which is why a + b is spelled plus(a, b). Only fixed point looks at `rules`, to
 * round. textbook_mixed.h has the other radices. The loops in tuned/ give the same bits sooner, and
 * assets/listing.c has the whole FFT in C's own complex numbers. */

typedef struct {
    Pair top, bottom;                   /* the two results */
    Pair addend, factor, product;       /* the values on the way, which the window shows */
    bool top_overflow, bottom_overflow; /* only in fixed point */
} Butterfly;

/* a + Wb and a - Wb */
static inline Butterfly butterfly_in_time(Pair a, Pair b, Pair w, Rules rules) {
    Pair product = times(w, b, rules);
    Pair top = plus(a, product);
    Pair bottom = minus(a, product);
    return (Butterfly){.top = top, .bottom = bottom, .addend = a, .factor = b, .product = product};
}

/* a + b and (a - b)W */
static inline Butterfly butterfly_in_frequency(Pair a, Pair b, Pair w, Rules rules) {
    Pair difference = minus(a, b);
    Pair top = plus(a, b);
    Pair bottom = times(w, difference, rules);
    return (Butterfly){.top = top, .bottom = bottom, .factor = difference, .product = bottom};
}

/* One stage, in place. Returns how many of its butterflies overflowed. */
static size_t stage(const fftstep_plan *plan, const fftstep_phase *phase, Column x) {
    size_t n = phase->rows_in;
    size_t distance = phase->distance;
    Rules rules = rules_for(plan, phase);
    size_t overflows = 0;
    for (size_t group = 0; group < n; group += 2 * distance) {
        for (size_t k = 0; k < distance; k++) {
            size_t top = group + k;
            size_t bottom = top + distance;
            Pair w = twiddle_at(plan, distance + k); /* W^k, of the (2 * distance)-point DFT */
            Butterfly f;
            if (phase->twiddle_after)
                f = butterfly_in_frequency(get(x, top), get(x, bottom), w, rules);
            else
                f = butterfly_in_time(get(x, top), get(x, bottom), w, rules);
            /* Fixed point fits each result into a word. In floating point, fit does nothing. */
            bool overflow = false;
            put(x, top, fit(f.top, rules, &overflow));
            put(x, bottom, fit(f.bottom, rules, &overflow));
            if (overflow)
                overflows++;
        }
    }
    return overflows;
}

/* Each row changes places with the row whose number has the same bits, backwards. */
static void reorder(Column x, size_t n) {
    unsigned bits = fftstep_log2(n);
    for (size_t row = 0; row < n; row++) {
        size_t partner = fftstep_bit_reverse(row, bits);
        if (row < partner) { /* or each pair would be swapped twice */
            Pair kept = get(x, row);
            put(x, row, get(x, partner));
            put(x, partner, kept);
        }
    }
}
