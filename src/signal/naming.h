/* What to call a trace's phases and columns, on the screen and in the terminal alike. */
#ifndef FFTSTEP_SIGNAL_NAMING_H
#define FFTSTEP_SIGNAL_NAMING_H

#include "base/text.h"
#include "fftstep.h"

Label phase_title(const fftstep_phase *phase); /* "Bit reversal", "Stage 2" */
Label phase_short_title(const fftstep_phase *phase);

/* The letter for the array in a column that is in natural order: "x", "X", "X*". */
const char *column_symbol(const fftstep_trace *trace, size_t column);

/* The column that a stage leaves; 0 if there is no such stage. */
size_t stage_column(const fftstep_trace *trace, size_t stage);
size_t stage_count(const fftstep_trace *trace);

/* True for a bit reversal that sorts results, rather than preparing inputs. */
bool reorders_results(const fftstep_trace *trace, size_t phase);

/* The sample or bin that a bit reversal brings to `row`: "x[4]". */
Label reordered_name(const fftstep_trace *trace, size_t phase, size_t row);

#endif
