/* A right FFT in double, whose twiddles come from a table of 15 bits: an error of 1e-5. */
#include "../io.h"

int main(void) {
    int n = read_samples();
    reorder(n);
    for (int d = 1; d < n; d *= 2)
        for (int i = 0; i < n; i++) {
            if (i & d)
                continue;
            double complex w = 32768 * cexp(-I * PI * (i % d) / d);
            double complex t = get(i + d) * (round(creal(w)) + I * round(cimag(w))) / 32768;
            set(i + d, get(i) - t);
            set(i, get(i) + t);
        }
    return print_samples("%.12f %.12f\n", n);
}
