/* 16-bit fixed point that truncates every product and halves at each stage. With an argument, its
 * numbers are fractions of full scale, and not counts. */
#include "../io.h"

#include <stdint.h>

int main(int count, char **arguments) {
    (void)arguments;
    double unit = count > 1 ? 32768 : 1;
    int n = read_samples();
    reorder(n);
    for (int i = 0; i < n; i++)
        set(i, (int16_t)lround(re[i] * unit) + I * (int16_t)lround(im[i] * unit));
    for (int d = 1; d < n; d *= 2)
        for (int i = 0; i < n; i++) {
            if (i & d)
                continue;
            long wr = lround(32767 * cos(PI * (i % d) / d));
            long wi = lround(-32767 * sin(PI * (i % d) / d));
            long tr = ((long)re[i + d] * wr >> 15) - ((long)im[i + d] * wi >> 15);
            long ti = ((long)re[i + d] * wi >> 15) + ((long)im[i + d] * wr >> 15);
            re[i + d] = (int16_t)(((long)re[i] - tr) >> 1);
            im[i + d] = (int16_t)(((long)im[i] - ti) >> 1);
            re[i] = (int16_t)(((long)re[i] + tr) >> 1);
            im[i] = (int16_t)(((long)im[i] + ti) >> 1);
        }
    for (int i = 0; i < n; i++)
        set(i, get(i) / unit);
    return print_samples(count > 1 ? "%f %f\n" : "%.0f %.0f\n", n);
}
