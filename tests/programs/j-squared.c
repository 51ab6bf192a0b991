#include "io.h"

typedef struct {
    float r, i;
} Complex;

static Complex multiply(Complex a, Complex b) {
    return (Complex){a.r * b.r + a.i * b.i, a.r * b.i + a.i * b.r};
}

int main(void) {
    int n = read_samples();
    reorder(n);
    for (int gap = 1; gap < n; gap *= 2)
        for (int low = gap; low < n; low = (low + 1) | gap) {
            float angle = (float)(-PI * (low % gap) / gap);
            Complex t = multiply((Complex){cosf(angle), sinf(angle)},
                                 (Complex){(float)re[low], (float)im[low]});
            set(low, get(low - gap) - (t.r + I * t.i));
            set(low - gap, get(low - gap) + (t.r + I * t.i));
        }
    return print_samples("re=%f im=%f\n", n);
}
