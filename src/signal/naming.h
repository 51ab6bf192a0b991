/* What a trace's phases and columns are, and what to call them on the screen and in the terminal.
 */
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

/* What a phase that works in place does to a row: "conj", "÷8", "×0.50". */
Label row_operation(const fftstep_trace *trace, size_t phase, size_t row);

/* The column that the first phase of a kind leaves; 0 if there is none. */
size_t column_after(const fftstep_trace *trace, fftstep_phase_kind kind);

bool works_on_pairs(const fftstep_phase *phase); /* each step reads two rows and writes two */
bool works_in_place(const fftstep_phase *phase); /* one step changes each row by itself */
bool is_direct_sum(const fftstep_phase *phase);
size_t count_overflows(const fftstep_trace *trace);

/* The engine's choices by number, for tables of names. Each is NULL past the last. */
const char *algorithm_name_at(size_t index);
const char *precision_name_at(size_t index);
const char *window_name_at(size_t index);
const char *q15_mode_name_at(size_t index);

#endif
