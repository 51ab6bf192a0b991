#include "io.h"

int main(void) {
    int n = read_samples();
    reorder(n);
    for (int m = 1; m < n; m *= 2) {
        double complex w = 1;
        for (int start = 0; start < n; start += 2 * m)
            for (int i = start; i < start + m; i++) {
                double complex u = get(i);
                double complex v = get(i + m) * w;
                set(i, u + v);
                set(i + m, u - v);
                w *= cexp(-I * PI / m);
            }
    }
    return print_samples("%.3e\t%.3e\n", n);
}
