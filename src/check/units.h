/* Fixed-point results come as counts, as fractions of full scale, or in the input's own units. */
#ifndef FFTSTEP_CHECK_UNITS_H
#define FFTSTEP_CHECK_UNITS_H

#include "check/evidence.h"

/* Brings the probe's blocks from `first` on into the input's units. Does nothing unless fixed point
 * is expected. */
void convert_units(Probe *probe, size_t first, Text *notes);

#endif
