/* Small arithmetic that many files need. */
#ifndef FFTSTEP_BASE_NUMBERS_H
#define FFTSTEP_BASE_NUMBERS_H

#include <stdbool.h>
#include <stddef.h>

#define PI_L 3.141592653589793238462643383279502884L
#define PI ((double)PI_L)

static inline size_t min_size(size_t a, size_t b) {
    return a < b ? a : b;
}

static inline size_t max_size(size_t a, size_t b) {
    return a > b ? a : b;
}

/* `low` wins when the bounds cross, and over NaN. */
static inline double clamp(double value, double low, double high) {
    value = value > high ? high : value;
    return value > low ? value : low;
}

static inline double mix(double from, double to, double part) {
    return from + (to - from) * part;
}

static inline bool is_power_of_two(size_t n) {
    return n > 0 && (n & (n - 1)) == 0;
}

/* The largest power of two that is at most n; 1 for 0. */
static inline size_t power_of_two_within(size_t n) {
    size_t power = 1;
    while (power <= n / 2)
        power *= 2;
    return power;
}

static inline const char *plural(size_t count) {
    return count == 1 ? "" : "s";
}

#endif
