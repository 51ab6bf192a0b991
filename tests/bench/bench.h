/* Measurements for scripts/bench. Each is a median, and none is a test. */
#ifndef FFTSTEP_BENCH_H
#define FFTSTEP_BENCH_H

#include "support/support.h"

#include "base/platform.h"

/* Adds a figure to the table called `table`, which JSON knows as `key`. */
void report(const char *key, const char *table, const char *row, double figure);
double median(double *samples, size_t count);

void bench_engine(void);
void bench_frames(void);
void bench_figures(void);

#endif
