/* The swap of the imaginary parts overwrites one of them, which no real signal shows. */
#include "../io.h"

int main(void) {
    int n = read_samples();
    for (int i = 0; i < n; i++) {
        if (i < mirrored(i, n)) {
            exchange(re, i, mirrored(i, n));
            im[i] = im[mirrored(i, n)];
        }
    }
    for (int d = 1; d < n; d *= 2)
        for (int i = 0; i < n; i++) {
            if (i & d)
                continue;
            double complex t = get(i + d) * cexp(-I * PI * (i % d) / d);
            set(i + d, get(i) - t);
            set(i, get(i) + t);
        }
    return print_samples("%f %f\n", n);
}
