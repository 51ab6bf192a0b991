/* Twiddles and window weights to all the digits of a Paired, which libm cannot give. */

/* Each double is the nearest to what those before it leave of pi/4 = 4 atan(1/5) - atan(1/239).
 * Five hold 265 bits, and the widest Paired has 226. */
static Paired quarter_pi(void) {
    static const double pieces[] = {0x1.921fb54442d18p-1, 0x1.1a62633145c07p-55,
                                    -0x1.f1976b7ed8fbcp-111, 0x1.4cf98e804177dp-165,
                                    0x1.31d89cd9128a5p-219};
    Paired sum = paired(0);
    for (size_t i = 0; i < sizeof pieces / sizeof *pieces; i++)
        sum = added(sum, paired(pieces[i]));
    return sum;
}

/* x - x^3/3! + x^5/5! - ..., for 0 <= x <= pi/4. */
static Paired sine_by_series(Paired x) {
    Paired factor = negated(multiplied(x, x));
    Paired term = x;
    Paired sum = x;
    for (size_t order = 3; fabsl(term.high) > KERNEL_EPSILON * x.high; order += 2) {
        term = divided(multiplied(term, factor), (order - 1) * order);
        sum = added(sum, term);
    }
    return sum;
}

static Pair table_twiddle(size_t r, size_t n) {
    Octant octant = fftstep_octant(r, n);
    Paired angle = divided(multiplied(quarter_pi(), paired((Part)octant.offset)), n);
    Paired minor = sine_by_series(angle);
    Paired major = minor;
    if (octant.offset != n)
        major = square_root(subtracted(paired(1), multiplied(minor, minor)));

    Pair w = octant.steep ? (Pair){minor, major} : (Pair){major, minor};
    if (octant.left)
        w.re = subtracted(paired(0), w.re);
    if (octant.below)
        w.im = subtracted(paired(0), w.im);
    return w;
}

static Wide table_weight(fftstep_window window, size_t index, size_t n) {
    if (n == 1)
        return paired(1);
    WindowTerms terms = fftstep_window_terms(window);
    Paired cosine = table_twiddle(index, n).re;
    Paired square = multiplied(cosine, cosine);
    Paired cosine_of_twice = subtracted(added(square, square), paired(1));
    Paired sum = subtracted(paired(terms.a0), multiplied(paired(terms.a1), cosine));
    return divided(added(sum, multiplied(paired(terms.a2), cosine_of_twice)), 100);
}
