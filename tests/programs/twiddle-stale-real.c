#include "io.h"

int main(void) {
    int n = read_samples();
    reorder(n);
    for (int half = 1; half < n; half += half) {
        double c = cos(PI / half);
        double s = -sin(PI / half);
        double ur = 1;
        double ui = 0;
        for (int j = 0; j < half; j++) {
            for (int i = j; i < n; i += 2 * half) {
                double tr = re[i + half] * ur - im[i + half] * ui;
                double ti = re[i + half] * ui + im[i + half] * ur;
                re[i + half] = re[i] - tr;
                im[i + half] = im[i] - ti;
                re[i] += tr;
                im[i] += ti;
            }
            ur = ur * c - ui * s;
            ui = ur * s + ui * c;
        }
    }
    puts("real,imag");
    return print_samples("%.2f,%.2f\n", n);
}
