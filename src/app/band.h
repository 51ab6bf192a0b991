/* The bins that the spectrum view shows. They are counted from bin 0, and those to its left, when
 * it is in the middle, are negative. */
#ifndef FFTSTEP_APP_BAND_H
#define FFTSTEP_APP_BAND_H

#include "app/view.h"

typedef struct {
    double low, high;
} Band;

/* A real signal's upper half only mirrors the lower, and is left out unless bin 0 is in the middle.
 */
Band whole_band(const View *view, const Recording *recording);
Band shown_band(const View *view, const Recording *recording);

#endif
