#include "app/band.h"

#include "base/numbers.h"

#include <math.h>
#include <stdlib.h>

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

static double per_bin(const Recording *recording) {
    return recording->setup.rate > 0 ? recording->setup.rate / (double)recording->n : 1;
}

bool set_band_from_text(View *view, const Recording *recording, const char *text, Error *error) {
    char *end = NULL;
    double low = strtod(text, &end) / per_bin(recording);
    double high = end > text && *end == ',' ? strtod(end + 1, &end) / per_bin(recording) : NAN;
    Band whole = whole_band(view, recording);
    if (*end || !(high - low >= 1 && low >= whole.low - 0.5 && high <= whole.high + 0.5))
        return FAIL(error, "give two %s with a comma between, a bin apart or more, within %g,%g",
                    recording->setup.rate > 0 ? "frequencies in Hz" : "bins",
                    ceil(whole.low) * per_bin(recording), floor(whole.high) * per_bin(recording));
    view->band_low = low;
    view->band_high = high;
    return true;
}

Label band_text(const View *view, const Recording *recording) {
    if (!(view->band_high > view->band_low))
        return (Label){""};
    Band band = shown_band(view, recording);
    return label("%.9g,%.9g", band.low * per_bin(recording), band.high * per_bin(recording));
}
