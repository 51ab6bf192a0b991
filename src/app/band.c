#include "app/band.h"

#include "base/numbers.h"

#include <math.h>

Band whole_band(const View *view, const Recording *recording) {
    double n = (double)recording->n;
    if (view->on[SWITCH_CENTERED])
        return (Band){-floor(n / 2) - 0.5, ceil(n / 2) - 0.5};
    return (Band){-0.5, (recording->signal.complex_valued ? n : floor(n / 2) + 1) - 0.5};
}

Band shown_band(const View *view, const Recording *recording) {
    Band whole = whole_band(view, recording);
    double width = view->band_high - view->band_low;
    if (!(width > 0) || width >= whole.high - whole.low)
        return whole;
    double low = clamp(view->band_low, whole.low, whole.high - width);
    return (Band){low, low + width};
}
