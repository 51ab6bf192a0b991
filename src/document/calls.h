/* The stages seen as a recursive FFT: each group of a stage is one call. */
#ifndef FFTSTEP_DOCUMENT_CALLS_H
#define FFTSTEP_DOCUMENT_CALLS_H

#include "fftstep_wiring.h"

typedef struct {
    size_t phase;           /* the stage that has the call's own butterflies */
    size_t first_row, rows; /* the group */
} Call;

/* The calls that a gate lies within, outermost first. The count is 0 unless it is a butterfly. */
typedef struct {
    Call calls[FFTSTEP_MAX_RADICES];
    size_t count;
} CallStack;

Call call_on_row(const fftstep_trace *trace, size_t phase, size_t row);
CallStack call_stack(const fftstep_trace *trace, size_t step);

/* In recursive order a call takes these steps and all between them. */
size_t call_first_step(const fftstep_trace *trace, Call call);
size_t call_last_step(const fftstep_trace *trace, Call call);

/* Where a debugger would stop, in recursive order. Stepping over takes a whole call if the next
 * step starts one, unless that is the whole transform. Stepping out finishes the innermost call
 * that has steps left. */
size_t step_over(const fftstep_trace *trace, size_t step);
size_t step_out(const fftstep_trace *trace, size_t step);

#endif
