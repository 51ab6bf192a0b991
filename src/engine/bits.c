/* Bit reversal, and finding the k-th swap without listing the ones before it.
 *
 * Write a row as (high half)(middle bit, if any)(low half). Reversal exchanges and mirrors the
 * halves, so row < reverse(row) exactly when high < reverse(low).
 */
#include "internal.h"

#include <stdint.h>

size_t fftstep_bit_reverse(size_t index, unsigned bits) {
    uint32_t x = (uint32_t)index;
    x = (x & 0x55555555U) << 1 | (x >> 1 & 0x55555555U);
    x = (x & 0x33333333U) << 2 | (x >> 2 & 0x33333333U);
    x = (x & 0x0f0f0f0fU) << 4 | (x >> 4 & 0x0f0f0f0fU);
    x = (x & 0x00ff00ffU) << 8 | (x >> 8 & 0x00ff00ffU);
    x = x << 16 | x >> 16;
    return bits == 0 || bits > 32 ? 0 : x >> (32 - bits);
}

unsigned fftstep_log2(size_t n) {
    unsigned bits = 0;
    for (size_t rest = n > 0 ? n - 1 : 0; rest > 0; rest >>= 1)
        bits++;
    return bits;
}

/* The swaps whose high half is less than `high`. */
static size_t swaps_before_half(size_t high, unsigned bits) {
    size_t halves = (size_t)1 << bits / 2;
    return (high * (2 * halves - 1 - high) / 2) << bits % 2;
}

size_t fftstep_swap_count(unsigned bits) {
    return swaps_before_half((size_t)1 << bits / 2, bits);
}

/* How many r with high < r < halves leave `residue` when divided by 2^shift. */
static size_t count_above(size_t high, size_t halves, size_t residue, unsigned shift) {
    size_t not_above = high < residue ? 0 : ((high - residue) >> shift) + 1;
    return (halves >> shift) - not_above;
}

size_t fftstep_swap_row(size_t index, unsigned bits) {
    unsigned half_bits = bits / 2;
    size_t halves = (size_t)1 << half_bits;
    size_t high = 0;
    for (size_t bit = halves / 2; bit > 0; bit /= 2)
        if (swaps_before_half(high + bit, bits) <= index)
            high += bit;
    index -= swaps_before_half(high, bits);

    size_t per_middle = halves - 1 - high;
    size_t middle = index >= per_middle ? 1 : 0;
    index -= middle * per_middle;

    /* The low half's leading bits are its mirror image's trailing ones: settle them in turn. */
    size_t mirror = 0;
    for (unsigned bit = 0; bit < half_bits; bit++) {
        size_t with_zero = count_above(high, halves, mirror, bit + 1);
        if (index >= with_zero) {
            index -= with_zero;
            mirror |= (size_t)1 << bit;
        }
    }
    return high << (bits - half_bits) | middle << half_bits |
           fftstep_bit_reverse(mirror, half_bits);
}

/* How many swaps have their top row above `row`. */
size_t fftstep_swaps_above(size_t row, unsigned bits) {
    size_t low = 0;
    size_t high = fftstep_swap_count(bits);
    while (low < high) {
        size_t middle = low + (high - low) / 2;
        if (fftstep_swap_row(middle, bits) < row)
            low = middle + 1;
        else
            high = middle;
    }
    return low;
}
