/* Vectors of LANES complex numbers, in the notation that gcc and clang share. Part of loops.h. */
#include <string.h>

/* Values stay in registers only when every loop over an array of them is unrolled, and that needs
 * each length to be a constant, which it becomes when its function is inlined. */
#define INLINE TARGET static inline __attribute__((always_inline))
#ifdef __clang__
#define UNROLLED _Pragma("clang loop unroll(full)")
#else
#define UNROLLED _Pragma("GCC unroll 16")
#endif

/* A zip takes lanes from two vectors in turn. The second vector's are numbered from LANES. */
#if LANES == 2
#define LANE_BITS 1
#define ZIP_LOW 0, 2
#define ZIP_HIGH 1, 3
#elif LANES == 4
#define LANE_BITS 2
#define ZIP_LOW 0, 4, 1, 5
#define ZIP_HIGH 2, 6, 3, 7
#elif LANES == 8
#define LANE_BITS 3
#define ZIP_LOW 0, 8, 1, 9, 2, 10, 3, 11
#define ZIP_HIGH 4, 12, 5, 13, 6, 14, 7, 15
#elif LANES == 16
#define LANE_BITS 4
#define ZIP_LOW 0, 16, 1, 17, 2, 18, 3, 19, 4, 20, 5, 21, 6, 22, 7, 23
#define ZIP_HIGH 8, 24, 9, 25, 10, 26, 11, 27, 12, 28, 13, 29, 14, 30, 15, 31
#endif

/* gcc wants the lane numbers as a vector of integers as wide as a Scalar. */
#ifdef __clang__
#define SHUFFLE(a, b, lanes) __builtin_shufflevector(a, b, lanes)
#else
typedef LaneNumber LaneNumbers __attribute__((vector_size(LANES * sizeof(LaneNumber))));
#define SHUFFLE(a, b, lanes) __builtin_shuffle(a, b, (LaneNumbers){lanes})
#endif

typedef Scalar Vector __attribute__((vector_size(LANES * sizeof(Scalar))));

typedef struct {
    Vector re, im;
} Values;

typedef struct {
    Scalar *re, *im;
} Array;

INLINE Array from_row(Array array, size_t row) {
    return (Array){array.re + row, array.im + row};
}

/* memcpy is one instruction here, and asks for no alignment of the caller's arrays. */
INLINE Values load(Array array, size_t row) {
    Vector re;
    Vector im;
    memcpy(&re, array.re + row, sizeof re);
    memcpy(&im, array.im + row, sizeof im);
    return (Values){re, im};
}

INLINE void store(Array array, size_t row, Values values) {
    Vector re = values.re;
    Vector im = values.im;
    memcpy(array.re + row, &re, sizeof re);
    memcpy(array.im + row, &im, sizeof im);
}

/* One row in every lane. Subtracting 0 changes no number, where adding it would change -0. */
INLINE Values load_repeated(Array array, size_t row) {
    Vector zero = {0};
    return (Values){array.re[row] - zero, array.im[row] - zero};
}

INLINE Values plus(Values a, Values b) {
    return (Values){a.re + b.re, a.im + b.im};
}

INLINE Values minus(Values a, Values b) {
    return (Values){a.re - b.re, a.im - b.im};
}

INLINE Values times(Values w, Values b) {
    return (Values){w.re * b.re - w.im * b.im, w.re * b.im + w.im * b.re};
}

/* Lane j of vector i becomes lane i of vector j. Write i and j as one binary number: a round of
 * zips rotates it by one bit, so LANE_BITS rounds exchange its halves. */
INLINE void transpose(Values square[LANES]) {
    UNROLLED
    for (size_t round = 0; round < LANE_BITS; round++) {
        Values zipped[LANES];
        UNROLLED
        for (size_t i = 0; i < LANES / 2; i++) {
            Values a = square[i];
            Values b = square[i + LANES / 2];
            zipped[2 * i] = (Values){SHUFFLE(a.re, b.re, ZIP_LOW), SHUFFLE(a.im, b.im, ZIP_LOW)};
            zipped[2 * i + 1] =
                (Values){SHUFFLE(a.re, b.re, ZIP_HIGH), SHUFFLE(a.im, b.im, ZIP_HIGH)};
        }
        UNROLLED
        for (size_t i = 0; i < LANES; i++)
            square[i] = zipped[i];
    }
}
