/* How far someone's printed value may be from a right one. docs/checking.md gives the reasons. */
#ifndef FFTSTEP_CHECK_TOLERANCE_H
#define FFTSTEP_CHECK_TOLERANCE_H

#include "check/model/model.h"
#include "reader/reader.h"

/* Values as they were printed. It borrows them. */
typedef struct {
    const fftstep_complex *values;
    const Quantum *quanta;
    size_t count;
    int figures;
    double finest;     /* the smallest last place that any of them shows; 1 if all are whole */
    double count_size; /* if they are fixed point */
    size_t largest;    /* the row of greatest magnitude */
} Printed;

Printed printed_from(const Samples *samples, size_t first, size_t count);

/* The allowance for arithmetic, on top of the one for the digits. */
typedef struct {
    double floating; /* rounding in float */
    double loose;    /* 0.707, rounded inputs and fixed point: none of it for an exact integer */
    double fixed;    /* --tolerance, which replaces everything; 0 if not given */
    bool exact;      /* false where fixed point has rounded even the exact integers */
} Slack;

/* What the input contributes, whatever is compared. */
typedef struct {
    size_t n;
    double total, rms; /* the sum of its magnitudes, and the root of the sum of their squares */
    double blur;       /* what its own rounded digits can add to a bin */
    double fixed;
} Scale;

Scale scale_of(const Cx *input, const Quantum *quanta, size_t n, double fixed);

/* For values that are `gain` times the plain transform's. `count_size` is a model's, or 0. */
Slack slack_for(const Scale *scale, const Printed *printed, double gain, double count_size);

bool value_matches(const Printed *printed, size_t row, Cx expected, Slack slack);
double value_tolerance(const Printed *printed, size_t row, Slack slack); /* for either part */
Cx printed_value(const Printed *printed, size_t row);

#endif
