/* The operations that C already has for a built-in Wide type. They have names so that kernel.h also
 * serves a type that is a struct. */

static inline Wide added(Wide a, Wide b) {
    return a + b;
}

static inline Wide subtracted(Wide a, Wide b) {
    return a - b;
}

static inline Wide negated(Wide a) {
    return -a;
}

static inline Scalar stored(Wide a) {
    return (Scalar)a;
}

static inline long double widened(Wide a) {
    return (long double)a;
}

static inline double roughly(Wide a) {
    return (double)a;
}
