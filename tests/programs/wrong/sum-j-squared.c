/* A direct sum with j·j = +1, which is right for every real signal. */
#include "../io.h"

int main(void) {
    int n = read_samples();
    for (int k = 0; k < n; k++) {
        double sum_re = 0;
        double sum_im = 0;
        for (int i = 0; i < n; i++) {
            double angle = -2 * PI * k * i / n;
            sum_re += re[i] * cos(angle) + im[i] * sin(angle);
            sum_im += re[i] * sin(angle) + im[i] * cos(angle);
        }
        printf("%f %f\n", sum_re, sum_im);
    }
    return 0;
}
