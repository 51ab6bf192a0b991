/* A direct sum, whose angle, products and bounds can be changed.
 *
 * For bin k and sample n the angle is step · (k + bin_shift)^bin_power · (n + sample_shift)^
 * sample_power, turning the way that the form says.
 */
#ifndef FFTSTEP_CHECK_MODEL_SUM_H
#define FFTSTEP_CHECK_MODEL_SUM_H

#include "check/model/plan.h"

/* What each part of a bin is made of. */
typedef enum {
    SUM_RE_COS,
    SUM_RE_SIN,
    SUM_IM_COS,
    SUM_IM_SIN,
    SUM_START,      /* what the sum starts from */
    SUM_BIN_BEFORE, /* the same part of the bin before, if the sum is not cleared */
    SUM_PIECE_COUNT
} SumPiece;

/* How many are left out at each end of a loop. */
typedef struct {
    size_t at_start, at_end;
} Omitted;

typedef struct {
    double step; /* as a multiple of 2π/N */
    int bin_shift, sample_shift, bin_power, sample_power;
    bool wraps;                         /* the product is taken modulo N first, as for a table */
    double weights[2][SUM_PIECE_COUNT]; /* for the real part, and the imaginary */
    Omitted bins, samples;
} Sum;

Sum right_sum(void);
bool sum_has_right_angle(const Sum *sum); /* otherwise running it takes N² steps */

/* Leaves in the plan's spare space the sums of re·(cos + j·sin) for each bin, and then of im·…. */
void sum_pieces(const Sum *sum, const Plan *plan, bool positive, const Cx *x);
void sum_run(const Sum *sum, const Plan *plan, bool positive, Cx *x);

#endif
