/* The words for the waves view. */
#ifndef FFTSTEP_NARRATE_SINUSOIDS_H
#define FFTSTEP_NARRATE_SINUSOIDS_H

#include "document/sinusoids.h"

Label sinusoid_name(const Recording *recording, const Sinusoid *wave); /* "3 cycles", "440 Hz" */
Label sinusoid_bins(const Recording *recording, const Sinusoid *wave); /* "bins 3, 5" */
Label sinusoid_size_text(const Recording *recording, const Sinusoid *wave); /* "2.61∠112.5°" */

/* `newest` is the wave that has just been added, or NULL while all are on show. */
Label waves_caption(const Recording *recording, const Sinusoid *newest, bool last, size_t others);
Label winding_caption(const Recording *recording, double turns, bool conceal);

#endif
