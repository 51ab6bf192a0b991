/* A few real unknowns from many linear equations. */
#ifndef FFTSTEP_CHECK_FITS_LEAST_SQUARES_H
#define FFTSTEP_CHECK_FITS_LEAST_SQUARES_H

#include <stddef.h>

enum { MAX_UNKNOWNS = 6 };

/* Start it with only `count` set. */
typedef struct {
    size_t count;
    double normal[MAX_UNKNOWNS][MAX_UNKNOWNS + 1];
} LeastSquares;

/* The sum of terms[i] times unknown i should be `value`, within `noise`. */
void least_squares_add(LeastSquares *system, const double *terms, double value, double noise);

/* `unknowns` comes in as a guess. One that the equations do not tell apart from those before it
 * keeps its guess. `noise` gets a rough bound on each one's error. */
void least_squares_solve(const LeastSquares *system, double *unknowns, double *noise);

#endif
