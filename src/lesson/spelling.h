/* The many ways in which people write a formula with no variables, brought to one. */
#ifndef FFTSTEP_LESSON_SPELLING_H
#define FFTSTEP_LESSON_SPELLING_H

#include "lesson/answer.h"

typedef struct {
    Text formula;
    size_t sums, products, divisions, powers; /* a factor of j is no product */
    size_t imaginary_units, roots, pis;
    bool has_function; /* exp, e^, cos or sin */
    float last_digit;  /* the worth of the finest decimal that was written; 0 for none */
    long double numbers[MAX_TYPED_NUMBERS]; /* apart from exponents */
    size_t number_count;
} Spelling;

/* False for a name or a sign that an answer may not use. The caller frees the formula. */
bool spell_out(const char *text, Spelling *spelling);

#endif
