/* Print your own FFT's array after each stage, for `fftstep check`. C99 or C++; nothing to link.
 *
 *     FFTSTEP_DUMP(stage, x, n);             x is an array of complex numbers
 *     FFTSTEP_DUMP_SPLIT(stage, re, im, n);  two arrays of any kind of number
 *
 * Stages count from 1; 0 is the array before the first. For FFTSTEP_DUMP an element is a real part
 * and then an imaginary part, both float, double or long double: C's complex types, std::complex,
 * or a struct of the two. For integers, use FFTSTEP_DUMP_SPLIT.
 *
 * Define FFTSTEP_DUMP_TO before including this to print somewhere other than stdout.
 */
#ifndef FFTSTEP_DUMP_H
#define FFTSTEP_DUMP_H

#include <stdio.h>
#include <string.h>

#ifndef FFTSTEP_DUMP_TO
#define FFTSTEP_DUMP_TO stdout
#endif

static inline double fftstep_dump_part(const void *element, size_t size, size_t part) {
    const char *bytes = (const char *)element + part * (size / 2);
    float narrow = 0;
    double usual = 0;
    long double wide = 0;
    if (size == 2 * sizeof narrow)
        return *(float *)memcpy(&narrow, bytes, sizeof narrow);
    if (size == 2 * sizeof usual)
        return *(double *)memcpy(&usual, bytes, sizeof usual);
    return size == 2 * sizeof wide ? (double)*(long double *)memcpy(&wide, bytes, sizeof wide) : 0;
}

#define FFTSTEP_DUMP_ROWS(stage, n, re, im)                                                        \
    do {                                                                                           \
        fprintf(FFTSTEP_DUMP_TO, "Stage %d:\nre im\n", (int)(stage));                              \
        for (size_t fftstep_row = 0; fftstep_row < (size_t)(n); fftstep_row++)                     \
            fprintf(FFTSTEP_DUMP_TO, "%.17g %.17g\n", (double)(re), (double)(im));                 \
        fprintf(FFTSTEP_DUMP_TO, "# fftstep: end of dump\n");                                      \
    } while (0)

#define FFTSTEP_DUMP(stage, x, n)                                                                  \
    FFTSTEP_DUMP_ROWS(stage, n, fftstep_dump_part(&(x)[fftstep_row], sizeof((x)[0]), 0),           \
                      fftstep_dump_part(&(x)[fftstep_row], sizeof((x)[0]), 1))

#define FFTSTEP_DUMP_SPLIT(stage, re, im, n)                                                       \
    FFTSTEP_DUMP_ROWS(stage, n, (re)[fftstep_row], (im)[fftstep_row])

#endif
