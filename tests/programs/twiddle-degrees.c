#include "io.h"

int main(void) {
    int n = read_samples();
    for (int size = n; size > 1; size /= 2)
        for (int k = 0; k < size / 2; k++) {
            double angle = 360.0 * k / size;
            for (int i = k; i < n; i += size) {
                double complex a = get(i);
                double complex b = get(i + size / 2);
                set(i, a + b);
                set(i + size / 2, (a - b) * (cos(angle) - I * sin(angle)));
            }
        }
    reorder(n);
    return print_samples("%f %f\n", n);
}
