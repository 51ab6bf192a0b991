/* Seeded random numbers (SplitMix64), in integer arithmetic: the same on every platform. */
#ifndef FFTSTEP_BASE_RANDOM_H
#define FFTSTEP_BASE_RANDOM_H

#include <stddef.h>
#include <stdint.h>

typedef struct {
    uint64_t state;
} Random;

/* The start of stream number `stream` of a seed. */
Random random_stream(uint64_t seed, uint64_t stream);
size_t random_below(Random *random, size_t limit);
int random_between(Random *random, int low, int high); /* both included */
double random_signed(Random *random);                  /* in [-1, 1) */

#endif
