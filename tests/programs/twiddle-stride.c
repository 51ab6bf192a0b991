#include "io.h"

static int n;

static void fft(double complex *out, int first, int stride) {
    int half = n / stride / 2;
    if (half == 0) {
        out[0] = get(first);
        return;
    }
    fft(out, first, 2 * stride);
    fft(out + half, first + stride, 2 * stride);
    for (int k = 0; k < half; k++) {
        double complex odd = cexp(-2 * PI * I * k / n) * out[k + half]; /* k * stride */
        out[k + half] = out[k] - odd;
        out[k] += odd;
    }
}

int main(void) {
    static double complex out[4096];
    n = read_samples();
    fft(out, 0, 1);
    for (int k = 0; k < n; k++)
        printf("X[%d] = %f + %fi\n", k, creal(out[k]), cimag(out[k]));
    return 0;
}
