/* What the engine's files share. Not installed. */
#ifndef FFTSTEP_ENGINE_INTERNAL_H
#define FFTSTEP_ENGINE_INTERNAL_H

#include "fftstep.h"

/* Real and imaginary parts lie in separate arrays, which is what lets the loops vectorise. */
typedef struct {
    void *re, *im;
    void *memory; /* the allocation, or NULL when the arrays are borrowed */
} Column;

/* One precision's arithmetic. kernel.h defines one of these for each type. */
typedef struct {
    const char *name;
    size_t scalar_size, twiddle_size;
    long double epsilon;
    void (*fill_twiddles)(fftstep_plan *plan);
    fftstep_status (*load)(const fftstep_plan *plan, const fftstep_complex *values, size_t count,
                           Column to);
    fftstep_complex (*read)(const fftstep_plan *plan, Column from, size_t row);
    long double (*peak)(const fftstep_plan *plan, Column from, size_t first, size_t count);
    /* Runs one phase in place on the first `rows` rows. Returns the overflows it counted. */
    size_t (*apply)(const fftstep_plan *plan, const fftstep_phase *phase, Column data, size_t rows);
    /* Redoes a step's arithmetic from the column before it, for the values in between. */
    void (*rework)(const fftstep_plan *plan, const fftstep_phase *phase, Column before,
                   fftstep_step *step);
} Kernel;

struct fftstep_plan {
    fftstep_options options;
    size_t n;
    const Kernel *kernel;
    fftstep_phase phases[FFTSTEP_MAX_PHASES];
    size_t phase_count, step_count;
    Column twiddles; /* entry d + i is W_2d^i: each stage reads its own run from left to right */
    Column work;     /* allocated by the first fftstep_plan_execute */
};

struct fftstep_trace {
    fftstep_plan *plan;
    Column columns[FFTSTEP_MAX_PHASES + 1];
    /* A conjugated column borrows the one before it and is negated on reading, to save memory. */
    bool mirrored[FFTSTEP_MAX_PHASES + 1];
};

extern const Kernel fftstep_kernel_double;

const Kernel *fftstep_kernel_for(fftstep_precision precision);
void fftstep_list_phases(fftstep_plan *plan);

bool fftstep_column_create(Column *column, size_t rows, size_t scalar_size);
void fftstep_column_destroy(Column *column);
bool fftstep_report_progress(const fftstep_plan *plan, double done);

size_t fftstep_swap_count(unsigned bits);
size_t fftstep_swap_row(size_t index, unsigned bits);
size_t fftstep_swaps_above(size_t row, unsigned bits);

#endif
