#include "io.h"

#include <fftstep_dump.h>

int main(void) {
    int n = read_samples();
    reorder(n);
    for (int stage = 1; 1 << stage <= n; stage++) {
        int half = 1 << (stage - 1);
        for (int i = 0; i < n; i += (i + 1) % half ? 1 : half + 1) {
            double complex w = cexp(-I * PI * (i % half) / half);
            set(i, get(i) + w * get(i + half));
            set(i + half, get(i) - w * get(i + half));
        }
        FFTSTEP_DUMP_SPLIT(stage, re, im, n);
    }
    return print_samples("%f %f\n", n);
}
