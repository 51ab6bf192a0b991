/* An FFT that dumps its array after each stage, for fftstep to check:
 *
 *     cc my_fft.c -o my_fft -lm $(pkg-config --cflags fftstep)
 *     fftstep check -n 16 -- ./my_fft
 *
 * Break it, and see what fftstep says.
 */
#include <complex.h>
#include <fftstep_dump.h>
#include <math.h>
#include <stdio.h>

enum { MOST = 1 << 16 };

static void fft(double complex *x, size_t n) {
    for (size_t i = 1, reversed = 0; i < n; i++) {
        size_t bit = n / 2;
        for (; reversed & bit; bit /= 2)
            reversed ^= bit;
        reversed |= bit;
        if (i < reversed) {
            double complex kept = x[i];
            x[i] = x[reversed];
            x[reversed] = kept;
        }
    }
    for (size_t half = 1, stage = 1; half < n; half *= 2, stage++) {
        for (size_t group = 0; group < n; group += 2 * half) {
            for (size_t k = 0; k < half; k++) {
                double complex a = x[group + k];
                double complex wb =
                    cexp(-I * acos(-1) * (double)k / (double)half) * x[group + k + half];
                x[group + k] = a + wb;
                x[group + k + half] = a - wb;
            }
        }
        FFTSTEP_DUMP(stage, x, n);
    }
}

int main(void) {
    static double complex x[MOST];
    size_t n = 0;
    for (double re = 0, im = 0; n < MOST && scanf("%lf %lf", &re, &im) == 2; n++)
        x[n] = re + im * I;
    fft(x, n);
    for (size_t k = 0; k < n; k++)
        printf("%f %f\n", creal(x[k]), cimag(x[k]));
    return 0;
}
