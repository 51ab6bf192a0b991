/* The radix-2 FFT, tuned. Read textbook.h first. mixed.h has the other radices.
 *
 * These loops do the textbook's butterflies on the same inputs, so they give the same bits. For
 * that they also multiply by 1 and by -j, which decides the sign of a zero, and never fuse a
 * multiply with an add. Only the order differs, so that memory is crossed fewer times:
 *   - LANES butterflies are done at once, in vectors;
 *   - up to three stages are done between loading a value and storing it;
 *   - the stages with a distance below LANES are done on the way through the reordering;
 *   - a block that fits in the cache is finished before the next is begun.
 *
 * A file such as double_avx2.c names a Scalar and an instruction set, and then includes this.
 * MOST_FUSED is how many complex vectors, 4 or 8, that set's registers hold with room to work.
 */
#include "vectors.h"

typedef enum { IN_TIME, IN_FREQUENCY } Decimation;

/* Half of a small first-level cache, which leaves the other half for the twiddles. */
enum { BLOCK_ROWS = 16384 / (2 * sizeof(Scalar)) };

/* The rows in one cache line. */
enum { PATCH_WIDTH = 64 / sizeof(Scalar) };

INLINE void butterfly(Values *top, Values *bottom, Values w, Decimation decimation) {
    Values a = *top;
    Values b = *bottom;
    if (decimation == IN_TIME) {
        Values product = times(w, b);
        *top = plus(a, product);
        *bottom = minus(a, product);
    } else {
        *top = plus(a, b);
        *bottom = times(w, minus(a, b));
    }
}

/* All the stages among 2^stages vectors, whose rows are `distance` apart. At a distance of 1 each
 * lane is a small FFT of its own, so all share a twiddle. Otherwise the lanes are neighbouring
 * rows, and take neighbouring twiddles. */
INLINE void stages_in_registers(Values *held, unsigned stages, Array twiddles, size_t distance,
                                bool shared_twiddles, Decimation decimation) {
    size_t count = (size_t)1 << stages;
    UNROLLED
    for (unsigned stage = 0; stage < stages; stage++) {
        size_t span = decimation == IN_TIME ? (size_t)1 << stage : count >> (stage + 1);
        UNROLLED
        for (size_t i = 0; i < count / 2; i++) {
            size_t k = i % span;
            size_t top = 2 * (i - k) + k;
            size_t entry = (span + k) * distance;
            Values w = shared_twiddles ? load_repeated(twiddles, entry) : load(twiddles, entry);
            butterfly(&held[top], &held[top + span], w, decimation);
        }
    }
}

/* ---- The stages with a distance of LANES or more ---- */

/* One pass over the rows, for the stages at `distance`, twice that, and so on. */
INLINE void fused_pass(Array data, Array twiddles, size_t rows, size_t distance, unsigned stages,
                       Decimation decimation) {
    size_t count = (size_t)1 << stages;
    for (size_t group = 0; group < rows; group += count * distance) {
        for (size_t k = 0; k < distance; k += LANES) {
            Values held[MOST_FUSED];
            UNROLLED
            for (size_t i = 0; i < count; i++)
                held[i] = load(data, group + k + i * distance);
            stages_in_registers(held, stages, from_row(twiddles, k), distance, false, decimation);
            UNROLLED
            for (size_t i = 0; i < count; i++)
                store(data, group + k + i * distance, held[i]);
        }
    }
}

/* Each number of stages is named, so that it is a constant in its own copy of the loop. */
INLINE void pass(Array data, Array twiddles, size_t rows, size_t distance, unsigned stages,
                 Decimation decimation) {
    if (stages == 1)
        fused_pass(data, twiddles, rows, distance, 1, decimation);
    else if (stages == 2 || MOST_FUSED == 4)
        fused_pass(data, twiddles, rows, distance, 2, decimation);
    else
        fused_pass(data, twiddles, rows, distance, 3, decimation);
}

/* How many stages the widest pass over an FFT of `length` points does. */
INLINE unsigned stages_to_fuse(size_t length) {
    size_t vectors = length / LANES;
    if (vectors == 2)
        return 1;
    /* Rows that lie far apart, by a power of two, compete for the few places in one set of the
     * cache. Four of them and their twiddles nearly fit; eight do not. */
    if (length > BLOCK_ROWS || MOST_FUSED == 4)
        return 2;
    /* Four stages go quicker as two and two than as three and one. */
    if (vectors == 4 || vectors == 16)
        return 2;
    return 3;
}

/* Finishes every FFT of `length` points among the rows. It takes two pointers and not an Array,
 * which gcc would pass on through memory, at the cost of a stall in every call. */
TARGET static void wide_stages_in_time(Scalar *re, Scalar *im, const Column *table, size_t rows,
                                       size_t length) {
    Array data = {re, im};
    Array twiddles = {table->re, table->im};
    unsigned stages = stages_to_fuse(length);
    size_t part = length >> stages;
    if (rows > BLOCK_ROWS) {
        for (size_t row = 0; row < rows; row += part)
            wide_stages_in_time(re + row, im + row, table, part, part);
    } else if (part > LANES) {
        wide_stages_in_time(re, im, table, rows, part);
    }
    pass(data, twiddles, rows, part, stages, IN_TIME);
}

/* The same backwards: it begins every FFT of `length` points. */
TARGET static void wide_stages_in_frequency(Scalar *re, Scalar *im, const Column *table,
                                            size_t rows, size_t length) {
    Array data = {re, im};
    Array twiddles = {table->re, table->im};
    unsigned stages = stages_to_fuse(length);
    size_t part = length >> stages;
    pass(data, twiddles, rows, part, stages, IN_FREQUENCY);
    if (rows > BLOCK_ROWS) {
        for (size_t row = 0; row < rows; row += part)
            wide_stages_in_frequency(re + row, im + row, table, part, part);
    } else if (part > LANES) {
        wide_stages_in_frequency(re, im, table, rows, part);
    }
}

/* ---- The reordering, with the stages whose distance is below LANES ----
 *
 * Write a row's number as (line)(tile)(lane), where line and lane have LANE_BITS each. A tile is
 * then a square of LANES vectors. Reversing the bits sends it to the tile with the mirrored number,
 * transposed, and with its lines and lanes mirrored. The narrow stages join rows that lie in one
 * vector on one side of that transposition, but in different vectors on the other, where they are
 * done with no shuffling.
 */

/* The bits of `index` backwards, for a `count` of indices up to 16. */
INLINE size_t mirrored(size_t index, size_t count) {
    static const size_t four_bits[] = {0, 8, 4, 12, 2, 10, 6, 14, 1, 9, 5, 13, 3, 11, 7, 15};
    return four_bits[index] / (16 / count);
}

/* A stride is the number of rows from one line to the next. */
INLINE void turn_tile(Array to, size_t to_stride, Array from, size_t from_stride, Array twiddles,
                      Decimation decimation) {
    Values square[LANES];
    UNROLLED
    for (size_t line = 0; line < LANES; line++)
        square[line] = load(from, mirrored(line, LANES) * from_stride);
    if (decimation == IN_FREQUENCY)
        transpose(square);
    stages_in_registers(square, LANE_BITS, twiddles, 1, true, decimation);
    if (decimation == IN_TIME)
        transpose(square);
    UNROLLED
    for (size_t line = 0; line < LANES; line++)
        store(to, mirrored(line, LANES) * to_stride, square[line]);
}

/* A tile's line may be only part of a cache line, and the rest would be gone from the cache when
 * its turn came. So tiles move in patches of `side` by `side`, which are a cache line wide. A patch
 * is to its tiles what a tile is to its values: it arrives transposed and mirrored. */
INLINE void turn_patch(Array to, size_t to_stride, Array from, size_t from_stride, size_t side,
                       Array twiddles, Decimation decimation) {
    for (size_t down = 0; down < side; down++) {
        UNROLLED
        for (size_t across = 0; across < side; across++) {
            size_t target = down * to_stride + across * LANES;
            size_t source = mirrored(across, side) * from_stride + mirrored(down, side) * LANES;
            turn_tile(from_row(to, target), side * to_stride, from_row(from, source),
                      side * from_stride, twiddles, decimation);
        }
    }
}

typedef struct {
    _Alignas(Vector) Scalar re[PATCH_WIDTH * PATCH_WIDTH];
    _Alignas(Vector) Scalar im[PATCH_WIDTH * PATCH_WIDTH];
} Patch;

INLINE Array copy_patch(Patch *patch, Array from, size_t stride, size_t width) {
    Array copy = {patch->re, patch->im};
    UNROLLED
    for (size_t line = 0; line < width; line++) {
        UNROLLED
        for (size_t row = 0; row < width; row += LANES)
            store(copy, line * width + row, load(from, line * stride + row));
    }
    return copy;
}

/* Adds 1 to a number below `count` whose bits are written backwards. */
INLINE size_t next_mirrored(size_t number, size_t count) {
    size_t bit = count / 2;
    while (number & bit) {
        number ^= bit;
        bit /= 2;
    }
    return number | bit;
}

/* Both patches of a pair are copied aside first, since each is written where the other was. */
INLINE void reorder_by_patches(Array data, Array twiddles, size_t rows, size_t width,
                               Decimation decimation) {
    size_t side = width / LANES;
    size_t stride = rows / width;
    size_t patches = stride / width;
    size_t partner = 0;
    for (size_t patch = 0; patch < patches; patch++) {
        Array here = from_row(data, patch * width);
        Array there = from_row(data, partner * width);
        if (patch <= partner) {
            Patch kept[2];
            Array from_here = copy_patch(&kept[0], here, stride, width);
            if (patch < partner) {
                Array from_there = copy_patch(&kept[1], there, stride, width);
                turn_patch(here, stride, from_there, width, side, twiddles, decimation);
            }
            turn_patch(there, stride, from_here, width, side, twiddles, decimation);
        }
        partner = next_mirrored(partner, patches);
    }
}

INLINE void reorder_with_narrow_stages(Array data, Array twiddles, size_t rows,
                                       Decimation decimation) {
    /* While all of the array stays in the cache, a patch of one tile is less work. */
    if (rows > BLOCK_ROWS && PATCH_WIDTH > LANES)
        reorder_by_patches(data, twiddles, rows, PATCH_WIDTH, decimation);
    else
        reorder_by_patches(data, twiddles, rows, LANES, decimation);
}

/* ---- The whole FFT ---- */

TARGET static void fft_in_time(const fftstep_plan *plan, void *re, void *im) {
    const Column *table = &plan->twiddles;
    size_t rows = plan->phases[plan->shortcut.first_phase].rows_in;
    Array data = {re, im};
    Array twiddles = {table->re, table->im};
    reorder_with_narrow_stages(data, twiddles, rows, IN_TIME);
    wide_stages_in_time(re, im, table, rows, rows);
}

TARGET static void fft_in_frequency(const fftstep_plan *plan, void *re, void *im) {
    const Column *table = &plan->twiddles;
    size_t rows = plan->phases[plan->shortcut.first_phase].rows_in;
    Array data = {re, im};
    Array twiddles = {table->re, table->im};
    wide_stages_in_frequency(re, im, table, rows, rows);
    reorder_with_narrow_stages(data, twiddles, rows, IN_FREQUENCY);
}

#include "mixed.h"

const TunedLoops TUNED = {.loops = TUNED_LOOPS,
                          .precision = TUNED_PRECISION,
                          .lanes = LANES,
                          .in_time = fft_in_time,
                          .in_frequency = fft_in_frequency,
                          .mixed_radix = fft_of_mixed_radix};
