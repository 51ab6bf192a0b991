/* Complex numbers and columns of them, from the operations that a number type has defined. */

static inline Pair plus(Pair a, Pair b) {
    return (Pair){added(a.re, b.re), added(a.im, b.im)};
}

static inline Pair minus(Pair a, Pair b) {
    return (Pair){subtracted(a.re, b.re), subtracted(a.im, b.im)};
}

static inline Pair conjugate(Pair a) {
    return (Pair){a.re, negated(a.im)};
}

static inline Pair divide(Pair a, size_t divisor, Rules rules) {
    return (Pair){quotient(a.re, divisor, rules), quotient(a.im, divisor, rules)};
}

static inline Pair fit(Pair a, Rules rules, bool *overflow) {
    return (Pair){fitted(a.re, rules, overflow), fitted(a.im, rules, overflow)};
}

static inline Pair get(Column column, size_t row) {
    return (Pair){((Scalar *)column.re)[row], ((Scalar *)column.im)[row]};
}

static inline void put(Column column, size_t row, Pair value) {
    ((Scalar *)column.re)[row] = stored(value.re);
    ((Scalar *)column.im)[row] = stored(value.im);
}
