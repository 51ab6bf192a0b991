/* Apart from bench.h, whose names clash with those of X11. */
#ifndef FFTSTEP_BENCH_STARTING_H
#define FFTSTEP_BENCH_STARTING_H

#include "base/platform.h"

/* False if there is no X server, or no frame came. */
bool time_start(const char *program, double *milliseconds);

#endif
