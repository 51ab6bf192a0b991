#include "base/random.h"

static uint64_t random_next(Random *random) {
    uint64_t bits = random->state += 0x9E3779B97F4A7C15U;
    bits = (bits ^ bits >> 30) * 0xBF58476D1CE4E5B9U;
    bits = (bits ^ bits >> 27) * 0x94D049BB133111EBU;
    return bits ^ bits >> 31;
}

Random random_stream(uint64_t seed, uint64_t stream) {
    Random first = {seed};
    Random second = {random_next(&first) + stream};
    return (Random){random_next(&second)};
}

size_t random_below(Random *random, size_t limit) {
    return limit > 0 ? (size_t)(random_next(random) % limit) : 0;
}

int random_between(Random *random, int low, int high) {
    return low + (int)random_below(random, (size_t)(high - low) + 1);
}

double random_signed(Random *random) {
    return (double)(random_next(random) >> 11) * 0x1p-52 - 1;
}
