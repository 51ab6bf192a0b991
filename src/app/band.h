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
/* "200,500": from one frequency to another, in Hz if the rate is known, and otherwise in bins. */
bool set_band_from_text(View *view, const Recording *recording, const char *text, Error *error);
Label band_text(const View *view, const Recording *recording); /* empty unless it is zoomed */

Band shown_band(const View *view, const Recording *recording);

#endif
