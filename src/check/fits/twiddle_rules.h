/* How regular a table of twiddles is: whether code could have made it, or it only soaks up some
 * other bug. */
#ifndef FFTSTEP_CHECK_FITS_TWIDDLE_RULES_H
#define FFTSTEP_CHECK_FITS_TWIDDLE_RULES_H

#include "check/model/plan.h"

typedef struct {
    size_t wrong;
    double bits;  /* to state it */
    bool regular; /* rules give a good share of its wrong entries */
} TableRating;

/* Position k of the stage with that distance is at table[distance + k], and so is its noise. */
TableRating rate_twiddles(const Plan *plan, bool positive, const Cx *table, const double *noise);

#endif
