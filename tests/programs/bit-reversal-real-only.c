#include "io.h"

int main(void) {
    int n = read_samples();
    for (int span = n / 2; span > 0; span /= 2)
        for (int top = 0; top < n; top++)
            if (!(top & span)) {
                double complex difference = get(top) - get(top | span);
                set(top, get(top) + get(top | span));
                set(top | span, difference * cexp(-I * PI * (top % span) / span));
            }
    for (int i = 0; i < n; i++)
        if (i > mirrored(i, n))
            exchange(re, i, mirrored(i, n));
    return print_samples("(%.4f,%.4f) ", n);
}
