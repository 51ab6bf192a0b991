#include "io.h"

int main(void) {
    int n = read_samples();
    reorder(n);
    for (int m = 2; m < n; m *= 2) {
        double complex w = 1;
        for (int j = 0; j < m / 2; j++, w *= cexp(-2 * PI * I / m))
            for (int k = j; k < n; k += m) {
                double complex sum = get(k) + w * get(k + m / 2);
                set(k + m / 2, 2 * get(k) - sum);
                set(k, sum);
            }
    }
    puts("The spectrum is:");
    return print_samples("%9.4f %9.4f\n", n);
}
