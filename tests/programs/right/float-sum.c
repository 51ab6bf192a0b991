/* A direct sum that does everything in float, for any N. */
#include "../io.h"

int main(void) {
    int n = read_samples();
    for (int k = 0; k < n; k++) {
        float sum_re = 0;
        float sum_im = 0;
        for (int i = 0; i < n; i++) {
            float angle = -2 * (float)PI * (float)k * (float)i / (float)n;
            sum_re += (float)re[i] * cosf(angle) - (float)im[i] * sinf(angle);
            sum_im += (float)re[i] * sinf(angle) + (float)im[i] * cosf(angle);
        }
        printf("%.9g %.9g\n", sum_re, sum_im);
    }
    return 0;
}
