/* What a node is: a sentence, and the weighted sum of inputs that it equals. */
#ifndef FFTSTEP_NARRATE_MEANING_H
#define FFTSTEP_NARRATE_MEANING_H

#include "document/cone.h"

/* The node is the sum, for m below `count`, of row first + m stride of `column` times
 * W_base^(exponent + m turn), all over `divisor`. `count` is 0 where there is no such sum. */
typedef struct {
    Label sentence;
    size_t column, count, first, stride;
    size_t base, exponent, turn, divisor;
} Meaning;

Meaning node_meaning(const Recording *recording, Node node);
size_t meaning_exponent(const Meaning *meaning, size_t m);

#endif
