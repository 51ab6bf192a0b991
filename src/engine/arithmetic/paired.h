/* A number kept as the sum of two of type Part, which has twice the digits of one (Dekker's
 * method). The including file defines Part and PART_DIGITS, the bits in its significand.
 *
 * Each line must be rounded as written: no fused multiply-add, and no reordering by -ffast-math.
 */

typedef struct {
    Part high, low; /* `high` is the Part nearest to the sum */
} Paired;

static inline Paired paired(Part value) {
    return (Paired){value, 0};
}

/* a + b and what rounding it lost, for |a| >= |b|. */
static inline Paired ordered_sum(Part a, Part b) {
    Part sum = a + b;
    return (Paired){sum, b - (sum - a)};
}

/* The same for any a and b. */
static inline Paired exact_sum(Part a, Part b) {
    Part sum = a + b;
    Part from_b = sum - a;
    Part from_a = sum - from_b;
    return (Paired){sum, (a - from_a) + (b - from_b)};
}

/* Two pieces with half the digits each, so that the product of any two pieces is exact. Adding a
 * copy shifted up by half the digits, and taking it away again, rounds off the lower half. */
static inline Paired split(Part a) {
    Part shifted = a * (Part)((1ULL << (PART_DIGITS + 1) / 2) + 1);
    Part high = shifted - (shifted - a);
    return (Paired){high, a - high};
}

/* a * b and what rounding it lost. fma would do, but is very slow where it is not in hardware. */
static inline Paired exact_product(Part a, Part b) {
    Part product = a * b;
    Paired x = split(a);
    Paired y = split(b);
    Part lost = x.high * y.high - product + x.high * y.low + x.low * y.high + x.low * y.low;
    return (Paired){product, lost};
}

static inline Paired negated(Paired a) {
    return (Paired){-a.high, -a.low};
}

/* Its error is small beside the operands, if not beside a result that cancels. A transform's error
 * is judged beside its largest value, so that is enough. */
static inline Paired added(Paired a, Paired b) {
    Paired sum = exact_sum(a.high, b.high);
    return ordered_sum(sum.high, sum.low + (a.low + b.low));
}

static inline Paired subtracted(Paired a, Paired b) {
    return added(a, negated(b));
}

static inline Paired multiplied(Paired a, Paired b) {
    Paired product = exact_product(a.high, b.high);
    return ordered_sum(product.high, product.low + (a.high * b.low + a.low * b.high));
}

/* Long division, with a Part for each of its two digits. */
static inline Paired divided(Paired a, size_t divisor) {
    Part first = a.high / (Part)divisor;
    Paired taken = exact_product(first, (Part)divisor);
    Part rest = a.high - taken.high - taken.low + a.low;
    return ordered_sum(first, rest / (Part)divisor);
}

/* One step of Newton's method doubles the digits of a first guess. */
static inline Paired square_root(Paired a) {
    Part guess = (Part)sqrtl(a.high);
    Paired rest = subtracted(a, exact_product(guess, guess));
    return ordered_sum(guess, rest.high / (2 * guess));
}
