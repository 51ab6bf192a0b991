#include "io.h"

int main(void) {
    int n = read_samples();
    for (int i = 0; i < n; i++) { /* every pair is met twice */
        exchange(re, i, mirrored(i, n));
        exchange(im, i, mirrored(i, n));
    }
    for (int len = 2; len <= n; len <<= 1)
        for (int i = 0; i < n; i++)
            if (i % len < len / 2) {
                double complex t = cexp(-2 * PI * I * (i % len) / len) * get(i + len / 2);
                set(i + len / 2, get(i) - t);
                set(i, get(i) + t);
            }
    return print_samples("%g %g\n", n);
}
