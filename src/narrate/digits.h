/* A row's or a sample's number with one digit for each stage. With only twos these are its bits. */
#ifndef FFTSTEP_NARRATE_DIGITS_H
#define FFTSTEP_NARRATE_DIGITS_H

#include "base/text.h"
#include "fftstep_wiring.h"

/* From the highest place to the lowest. */
typedef struct {
    size_t count;
    size_t digits[FFTSTEP_MAX_RADICES], places[FFTSTEP_MAX_RADICES];
    bool wide; /* a digit may take two characters or more */
} Digits;

/* A sample's highest digit is the first stage's, and a row's is the last stage's. So reversing a
 * sample's digits gives its row. */
Digits sample_digits(const fftstep_trace *trace, size_t sample);
Digits row_digits(const fftstep_trace *trace, size_t row);

Label digits_text(Digits digits); /* "021", or "3:12" */
Label digits_sum(Digits digits);  /* "0×6 + 2×2 + 1" */

#endif
