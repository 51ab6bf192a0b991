/* The phases, written once for every precision. A kernel_*.c file names the type and includes
 * this. */
#include "internal.h"

#include <math.h>

typedef struct {
    Scalar re, im;
} Pair;

static inline Pair times(Pair w, Pair b) {
    return (Pair){w.re * b.re - w.im * b.im, w.re * b.im + w.im * b.re};
}

static Pair get(Column column, size_t row) {
    return (Pair){((Scalar *)column.re)[row], ((Scalar *)column.im)[row]};
}

static void put(Column column, size_t row, Pair value) {
    ((Scalar *)column.re)[row] = value.re;
    ((Scalar *)column.im)[row] = value.im;
}

static fftstep_complex widen(Pair value) {
    return (fftstep_complex){value.re, value.im};
}

static void stage(const fftstep_plan *plan, Column data, size_t rows, size_t distance) {
    for (size_t group = 0; group < rows; group += 2 * distance) {
        for (size_t i = 0; i < distance; i++) {
            Pair a = get(data, group + i);
            Pair wb = times(get(plan->twiddles, distance + i), get(data, group + i + distance));
            put(data, group + i, (Pair){a.re + wb.re, a.im + wb.im});
            put(data, group + i + distance, (Pair){a.re - wb.re, a.im - wb.im});
        }
    }
}

static size_t apply(const fftstep_plan *plan, const fftstep_phase *phase, Column data,
                    size_t rows) {
    if (phase->kind == FFTSTEP_STAGE) {
        stage(plan, data, rows, phase->distance);
        return 0;
    }
    unsigned bits = fftstep_log2(rows);
    Scalar divisor = (Scalar)phase->divisor;
    for (size_t row = 0; row < rows; row++) {
        Pair value = get(data, row);
        size_t partner = fftstep_bit_reverse(row, bits);
        if (phase->kind == FFTSTEP_CONJUGATE) {
            put(data, row, (Pair){value.re, -value.im});
        } else if (phase->kind == FFTSTEP_SCALE) {
            put(data, row, (Pair){value.re / divisor, value.im / divisor});
        } else if (row < partner) {
            put(data, row, get(data, partner));
            put(data, partner, value);
        }
    }
    return 0;
}

static void rework(const fftstep_plan *plan, const fftstep_phase *phase, Column before,
                   fftstep_step *step) {
    if (phase->kind != FFTSTEP_STAGE)
        return;
    Pair w = get(plan->twiddles, phase->distance + step->index % phase->distance);
    step->twiddle = widen(w);
    step->addend = step->a;
    step->factor = step->b;
    step->product = widen(times(w, get(before, step->bottom)));
}

static void fill_twiddles(fftstep_plan *plan) {
    for (size_t distance = 1; distance < plan->n; distance *= 2) {
        for (size_t i = 0; i < distance; i++) {
            fftstep_complex w = fftstep_twiddle(i, 2 * distance);
            put(plan->twiddles, distance + i, (Pair){(Scalar)w.re, (Scalar)w.im});
        }
    }
}

static fftstep_status load(const fftstep_plan *plan, const fftstep_complex *values, size_t count,
                           Column to) {
    (void)plan;
    for (size_t row = 0; row < count; row++) {
        Pair value = {(Scalar)values[row].re, (Scalar)values[row].im};
        if (!isfinite(value.re) || !isfinite(value.im))
            return FFTSTEP_NOT_FINITE;
        put(to, row, value);
    }
    return FFTSTEP_OK;
}

static fftstep_complex read_value(const fftstep_plan *plan, Column from, size_t row) {
    (void)plan;
    return widen(get(from, row));
}

static long double peak(const fftstep_plan *plan, Column from, size_t first, size_t count) {
    long double largest = 0;
    for (size_t row = first; row < first + count; row++) {
        fftstep_complex value = read_value(plan, from, row);
        long double square = value.re * value.re + value.im * value.im;
        if (square > largest && isfinite(square))
            largest = square;
    }
    return sqrtl(largest);
}

const Kernel KERNEL = {KERNEL_NAME, sizeof(Scalar), sizeof(Scalar), KERNEL_EPSILON, fill_twiddles,
                       load,        read_value,     peak,           apply,          rework};
