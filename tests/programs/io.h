/* Each program here is a whole FFT in its own style, with one real bug, and is named for that bug.
 * They share only their input and output. */
#include <complex.h>
#include <math.h>
#include <stdio.h>

#define PI 3.14159265358979323846

static double re[4096], im[4096];

static inline int read_samples(void) {
    int n = 0;
    while (n < 4096 && scanf("%lf %lf", &re[n], &im[n]) == 2)
        n++;
    return n;
}

static inline int print_samples(const char *format, int n) {
    for (int i = 0; i < n; i++)
        printf(format, re[i], im[i]);
    return 0;
}

static inline int mirrored(int index, int n) {
    return n == 1 ? 0 : index % 2 * (n / 2) + mirrored(index / 2, n / 2);
}

static inline void exchange(double *array, int i, int j) {
    double kept = array[i];
    array[i] = array[j];
    array[j] = kept;
}

static inline void reorder(int n) {
    for (int i = 0; i < n; i++) {
        if (i < mirrored(i, n)) {
            exchange(re, i, mirrored(i, n));
            exchange(im, i, mirrored(i, n));
        }
    }
}

static inline double complex get(int i) {
    return re[i] + I * im[i];
}

static inline void set(int i, double complex value) {
    re[i] = creal(value);
    im[i] = cimag(value);
}
