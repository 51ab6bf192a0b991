#include "check/tolerance.h"

#include "base/numbers.h"

#include <float.h>

enum { MOST_BY_HAND = 32, HAND_FIGURES = 8, MACHINE_FIGURES = 7 };

#define HAND_TWIDDLE_ERROR 2e-4 /* 0.707 is 1.5e-4 short; with 0.383, a second stage adds more */

Cx printed_value(const Printed *printed, size_t row) {
    return (Cx){(double)printed->values[row].re, (double)printed->values[row].im};
}

static bool is_multiple(Cx value, double unit) {
    return value.re / unit == floor(value.re / unit) && value.im / unit == floor(value.im / unit);
}

/* Large whole numbers, and exact multiples of 2^-15, come from fixed point. */
static double find_count_size(const Printed *printed) {
    bool whole = true;
    bool q15 = true;
    bool coarse = true;
    double power = 0;
    for (size_t row = 0; row < printed->count && (whole || q15); row++) {
        Cx value = printed_value(printed, row);
        whole &= is_multiple(value, 1);
        q15 &= is_multiple(value, 0x1p-15) && cx_norm(value) <= 2;
        coarse &= is_multiple(value, 0x1p-12);
        power += cx_norm(value) / (double)printed->count;
    }
    return q15 && !coarse ? 0x1p-15 : whole && printed->finest == 1 && power > 200 * 200 ? 1 : 0;
}

Printed printed_from(const Samples *samples, size_t first, size_t count) {
    Printed printed = {samples->values + first,
                       samples->quanta ? samples->quanta + first : NULL,
                       count,
                       samples->quanta ? samples->figures : DBL_DECIMAL_DIG,
                       samples->quanta ? 1 : 0,
                       samples->count_size,
                       0};
    for (size_t row = 0; samples->quanta && row < samples->count; row++) {
        Quantum quantum = samples->quanta[row];
        printed.finest = fmin(printed.finest, fminf(quantum.re > 0 ? quantum.re : 1,
                                                    quantum.im > 0 ? quantum.im : 1));
    }
    for (size_t row = 0; row < count; row++)
        if (cx_norm(printed_value(&printed, row)) >
            cx_norm(printed_value(&printed, printed.largest)))
            printed.largest = row;
    if (printed.count_size > 0)
        printed.finest = printed.count_size;
    else
        printed.count_size = find_count_size(&printed);
    return printed;
}

Scale scale_of(const Cx *input, const Quantum *quanta, size_t n, double fixed) {
    Scale scale = {.n = n, .fixed = fixed};
    double peak = 0;
    for (size_t row = 0; row < n; row++) {
        scale.total += cx_abs(input[row]);
        peak = fmax(peak, cx_abs(input[row]));
    }
    double worst = 0;
    for (size_t row = 0; row < n && peak > 0; row++) {
        scale.rms += cx_norm(cx_scale(input[row], 1 / peak));
        /* 0.7071 was probably rounded from what they used; 0.5 was not. */
        double quantum = quanta ? fmaxf(quanta[row].re, quanta[row].im) : 0;
        quantum = quantum <= 1.5e-3 * peak && !is_multiple(input[row], 0.125) ? quantum : 0;
        scale.blur += quantum * quantum;
        worst += quantum / sqrt(2);
    }
    scale.rms = peak * sqrt(scale.rms);
    scale.blur = fmin(worst, 2 * sqrt(scale.blur));
    return scale;
}

Slack slack_for(const Scale *scale, const Printed *printed, double gain, double count_size) {
    double stages = fftstep_log2(scale->n);
    double peak = cx_abs(printed_value(printed, printed->largest));
    Slack slack = {FLT_EPSILON *
                       ((4 + stages / 2) * gain * scale->rms + 2 * fmin(peak, gain * scale->total)),
                   gain * scale->blur, scale->fixed,
                   count_size == 0 && (printed->count_size == 0 || gain >= 1)};
    if (scale->n > 4 && scale->n <= MOST_BY_HAND && printed->figures <= HAND_FIGURES)
        slack.loose += HAND_TWIDDLE_ERROR * (stages - 2) * gain * scale->total / 2;
    /* On paper, each stage's results are rounded before the next stage uses them. */
    if (scale->n > 4 && scale->n <= MOST_BY_HAND && printed->figures <= 5 && printed->finest < 0.1)
        slack.loose += printed->finest * (stages - 2) * fmin(gain, 1);
    slack.loose +=
        fmax(count_size, printed->count_size) * (3 + 2 * fmin(gain, 1) * sqrt((double)scale->n));
    return slack;
}

/* A printer that drops trailing zeros writes 4.0000 as 4 or 4.0: the others show its real width. */
static double last_place(const Printed *printed, double value, double quantum) {
    bool trimmed = quantum == 0 || (value == floor(value) && quantum <= 1) ||
                   printed->figures >= MACHINE_FIGURES;
    if (!trimmed)
        return quantum;
    double by_figures = value == 0 || printed->figures == 0
                            ? 0
                            : pow(10, floor(log10(fabs(value))) + 1 - printed->figures);
    return fmin(quantum > 0 ? quantum : 1, fmax(printed->finest, by_figures));
}

static bool part_matches(const Printed *printed, double got, double quantum, double expected,
                         Slack slack) {
    double off = fabs(got - expected);
    if (slack.fixed > 0)
        return off <= slack.fixed;
    if (off <= slack.floating)
        return true;
    if (quantum <= 1 && got == floor(got) && off >= 0.999 &&
        fabs(expected - round(expected)) <= 1e-9 * fmax(1, fabs(expected)) && slack.exact)
        return false;
    /* Digits are rounded, or cut towards zero. */
    double place = last_place(printed, got, quantum) * 1.0001;
    bool cut = fabs(got) <= fabs(expected) && got * expected >= 0;
    return off <= slack.floating + slack.loose + (cut ? place : place / 2);
}

bool value_matches(const Printed *printed, size_t row, Cx expected, Slack slack) {
    Cx got = printed_value(printed, row);
    Quantum quantum = printed->quanta ? printed->quanta[row] : (Quantum){0, 0};
    return part_matches(printed, got.re, quantum.re, expected.re, slack) &&
           part_matches(printed, got.im, quantum.im, expected.im, slack);
}

double value_tolerance(const Printed *printed, size_t row, Slack slack) {
    Cx got = printed_value(printed, row);
    Quantum quantum = printed->quanta ? printed->quanta[row] : (Quantum){0, 0};
    if (slack.fixed > 0)
        return slack.fixed;
    return slack.floating + slack.loose +
           fmax(last_place(printed, got.re, quantum.re), last_place(printed, got.im, quantum.im));
}
