/* Ways of giving a right result differently: scale, order, packing, magnitudes. */
#ifndef FFTSTEP_CHECK_CONVENTIONS_H
#define FFTSTEP_CHECK_CONVENTIONS_H

#include "check/tolerance.h"

typedef enum { ORDER_NATURAL, ORDER_BIT_REVERSED, ORDER_CENTERED, ORDER_COUNT } Order;

/* All zero is fftstep's own convention. */
typedef struct {
    bool sign; /* the model must then have been run on the conjugated input */
    size_t scale, packing;
    Order order;
    bool magnitude;
} Convention;

/* One input and what came out for it. */
typedef struct {
    Cx *input; /* owned */
    Scale scale;
    bool real, inverse;
    Printed output; /* no values when there are only stage dumps */
} Probe;

/* Steps through every convention with this sign that could give the probe's number of values.
 * Start from a zeroed one, which is itself the first candidate. */
bool convention_next(Convention *convention);
bool convention_applies(const Convention *convention, const Probe *probe);

/* `y` is a model's result for the probe's input, conjugated first if `convention_flips`. */
bool convention_flips(const Convention *convention, const Probe *probe);
double convention_gain(const Convention *convention, const Probe *probe);
Cx convention_value(const Convention *convention, const Probe *probe, const Cx *y, size_t row);
bool convention_fits(const Convention *convention, const Probe *probe, const Cx *y,
                     double count_size);

/* For a convention with no packing and no magnitudes: the bin that a row holds. */
size_t convention_bin(const Convention *convention, size_t n, size_t row);

enum { MAX_CAUSES = 8 };

/* Appends the public names. */
size_t convention_causes(const Convention *convention, const char **names);
void convention_describe(const Convention *convention, const Probe *probe, Text *text);

#endif
