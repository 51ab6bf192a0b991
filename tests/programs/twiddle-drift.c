#include "io.h"

int main(void) {
    int n = read_samples();
    reorder(n);
    for (int l = 1; l < n; l *= 2)
        for (int j = 0; j < l; j++)
            for (int i = j; i + l < n; i += 2 * l) {
                double complex turned = get(i + l) * cexp(-I * 3.14 * j / l);
                set(i + l, get(i) - turned);
                set(i, get(i) + turned);
            }
    return print_samples("%.10f %.10f\n", n);
}
