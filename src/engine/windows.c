/* Window functions, in their periodic form. */
#include "fftstep.h"

#include <math.h>

/* w[i] = (a0 - a1 cos(2 pi i/N) + a2 cos(4 pi i/N)) / 100, in whole numbers so the ends are exact.
 */
static const struct {
    const char *name;
    int a0, a1, a2;
} windows[FFTSTEP_WINDOW_COUNT] = {
    [FFTSTEP_RECT] = {"rect", 100, 0, 0},
    [FFTSTEP_HANN] = {"hann", 50, 50, 0},
    [FFTSTEP_HAMMING] = {"hamming", 54, 46, 0},
    [FFTSTEP_BLACKMAN] = {"blackman", 42, 50, 8},
};

const char *fftstep_window_name(fftstep_window window) {
    return (unsigned)window < FFTSTEP_WINDOW_COUNT ? windows[window].name : NULL;
}

long double fftstep_window_weight(fftstep_window window, size_t index, size_t n) {
    if (!fftstep_window_name(window))
        return NAN;
    if (n == 1)
        return 1;
    long double c = fftstep_twiddle(index, n).re;
    return (windows[window].a0 - windows[window].a1 * c + windows[window].a2 * (2 * c * c - 1)) /
           100;
}
