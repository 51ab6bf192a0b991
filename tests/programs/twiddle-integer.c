#include "io.h"

int main(void) {
    static int cosines[2048];
    static int sines[2048];
    int n = read_samples();
    for (int r = 0; r < n / 2; r++) {
        cosines[r] = (int)cos(2 * PI * r / n);
        sines[r] = (int)sin(2 * PI * r / n);
    }
    reorder(n);
    for (int size = 2; size <= n; size *= 2)
        for (int b = 0; b < n / 2; b++) {
            int top = b / (size / 2) * size + b % (size / 2);
            int r = top % size * (n / size);
            double complex t = (cosines[r] - I * sines[r]) * get(top + size / 2);
            set(top + size / 2, get(top) - t);
            set(top, get(top) + t);
        }
    return print_samples("%.0f%+.0fj\n", n);
}
