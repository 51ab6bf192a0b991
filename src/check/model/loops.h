/* A stage's two loops and the indices inside them, as sums that can be changed.
 *
 *     for (start = FIRST_GROUP; start < GROUP_END; start += GROUP_STEP)
 *         for (k = FIRST_POSITION; k < POSITION_END; k++)
 *             x[WRITE_UPPER], x[WRITE_LOWER] = butterfly(x[READ_A], x[READ_B], W_m^TWIDDLE_INDEX)
 */
#ifndef FFTSTEP_CHECK_MODEL_LOOPS_H
#define FFTSTEP_CHECK_MODEL_LOOPS_H

#include "check/model/plan.h"

/* OF_GROUP counts the groups: it is start / m. */
typedef enum { OF_START, OF_GROUP, OF_K, OF_HALF, OF_N, OF_ONE, QUANTITY_COUNT } Quantity;

/* So many times each quantity. */
typedef struct {
    double times[QUANTITY_COUNT];
} Index;

typedef enum {
    FIRST_GROUP,
    GROUP_END,
    GROUP_STEP,
    FIRST_POSITION,
    POSITION_END,
    READ_A,
    READ_B,
    READ_A_AGAIN, /* for the lower output */
    READ_B_AGAIN,
    WRITE_UPPER,
    WRITE_LOWER,
    TWIDDLE_INDEX,
    INDEX_COUNT
} IndexRole;

typedef enum {
    NEST_GROUPS_FIRST,
    NEST_POSITIONS_FIRST,
    NEST_INTO_ZEROS, /* each stage fills a new array, as a recursive FFT does */
    NEST_COUNT
} Nesting;

typedef struct {
    Index indices[INDEX_COUNT];
    Nesting nesting;
    uint32_t skipped_stages; /* bit s - 1 for stage s */
    bool backwards;          /* the groups grow where they should shrink, or the reverse */
    bool unsorted;           /* not even the bit reversal runs */
} Loops;

Loops right_loops(void);
size_t loops_distance(const Loops *loops, const Plan *plan, bool dif, unsigned stage);

/* As in Python, a negative row counts from the end. As often in C, rows from N to 2N are there, and
 * start as zeros. False if it strays further, or would go on far too long. */
bool loops_run_stage(const Loops *loops, const Plan *plan, Form form, unsigned stage, Cx *x);

/* Counts in runs[row], for N rows, the butterflies that take that row as their a. */
void loops_count_runs(const Loops *loops, const Plan *plan, bool dif, unsigned stage,
                      unsigned *runs);

#endif
