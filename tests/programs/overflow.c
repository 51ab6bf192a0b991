#include "io.h"

int main(void) {
    int n = read_samples();
    reorder(n);
    for (int d = 1; d < n; d *= 2)
        for (int i = 0; i < n; i++) {
            if (i & d)
                continue;
            double complex t = get(i + d) * cexp(-I * PI * (i % d) / d);
            long tr = lround(creal(t));
            long ti = lround(cimag(t));
            re[i + d] = (short)((long)re[i] - tr); /* no halving */
            im[i + d] = (short)((long)im[i] - ti);
            re[i] = (short)((long)re[i] + tr);
            im[i] = (short)((long)im[i] + ti);
        }
    return print_samples("%.0f %.0f\n", n);
}
