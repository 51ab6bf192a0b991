#include "check/conventions.h"

#include "base/numbers.h"

/* A factor of N^power times `factor`. One-sided amplitudes leave the 2 off bins 0 and N/2. */
static const struct {
    double power, factor;
    bool one_sided;
    const char *words;
} scales[] = {
    {0, 1, false, ""},
    {-1, 1, false, "divided by N"},
    {1, 1, false, "multiplied by N"},
    {-0.5, 1, false, "divided by √N"},
    {0.5, 1, false, "multiplied by √N"},
    {0, 2, false, "doubled"},
    {0, 0.5, false, "halved"},
    {-1, 2, false, "multiplied by 2/N"},
    {1, 0.5, false, "multiplied by N/2"},
    {-1, 2, true, "multiplied by 2/N, and bins 0 and N/2 by 1/N"},
};

typedef enum {
    PACK_NONE,
    PACK_HALF,
    PACK_NO_LAST,
    PACK_LAST_IN_FIRST,
    PACK_HALF_COMPLEX,
    PACK_FFTPACK,
    PACK_FLAT_LAST_IN_FIRST,
    PACK_FLAT_HALF,
    PACK_FLAT_NO_LAST,
    PACK_COUNT
} Packing;

/* The number of values is N/2 times `halves`, plus `extra`. */
static const struct {
    size_t halves, extra;
    const char *words;
} packings[PACK_COUNT] = {
    {2, 0, ""},
    {1, 1, "bins 0 … N/2"},
    {1, 0, "bins 0 … N/2 − 1"},
    {1, 0, "bins 0 … N/2 − 1, with bin N/2 in the imaginary part of bin 0"},
    {2, 0, "the real parts of bins 0 … N/2, then the imaginary parts backwards (\"halfcomplex\")"},
    {2, 0, "r0, r1, i1, r2, i2 … with bin N/2 last"},
    {2, 0, "r0, bin N/2, r1, i1, r2, i2 …"},
    {2, 2, "r0, i0, r1, i1 … up to bin N/2"},
    {2, 0, "r0, i0, r1, i1 … up to bin N/2 − 1"},
};

bool convention_next(Convention *c) {
    if (++c->scale < COUNT_OF(scales))
        return true;
    c->scale = 0;
    if ((c->order = (Order)((c->order + 1) % ORDER_COUNT)) != ORDER_NATURAL)
        return true;
    if ((c->packing = (c->packing + 1) % PACK_COUNT) != PACK_NONE)
        return true;
    return c->magnitude = !c->magnitude;
}

bool convention_applies(const Convention *c, const Probe *probe) {
    size_t n = probe->scale.n;
    if (c->packing == PACK_NONE)
        return probe->output.count == n && (c->order == ORDER_NATURAL || n > 1) &&
               (!scales[c->scale].one_sided || c->magnitude);
    return probe->output.count ==
               n / 2 * packings[c->packing].halves + packings[c->packing].extra &&
           n > 1 && !probe->inverse && c->order == ORDER_NATURAL &&
           (c->magnitude ? c->packing <= PACK_NO_LAST : probe->real || c->packing <= PACK_NO_LAST);
}

bool convention_flips(const Convention *convention, const Probe *probe) {
    return convention->sign != probe->inverse;
}

double convention_gain(const Convention *c, const Probe *probe) {
    return pow((double)probe->scale.n, scales[c->scale].power - (probe->inverse ? 1 : 0)) *
           scales[c->scale].factor;
}

size_t convention_bin(const Convention *convention, size_t n, size_t row) {
    return convention->order == ORDER_BIT_REVERSED ? fftstep_bit_reverse(row, fftstep_log2(n))
           : convention->order == ORDER_CENTERED   ? (row + n / 2) % n
                                                   : row;
}

static Cx bin_value(const Convention *c, const Probe *probe, const Cx *y, size_t bin) {
    Cx value = convention_flips(c, probe) ? cx_conj(y[bin]) : y[bin];
    bool edge = scales[c->scale].one_sided && (bin == 0 || 2 * bin == probe->scale.n);
    return cx_scale(c->magnitude ? (Cx){cx_abs(value), 0} : value, edge ? 0.5 : 1);
}

/* Before the gain. */
static Cx unpack(const Convention *c, const Probe *probe, const Cx *y, size_t row) {
    size_t n = probe->scale.n;
    bool imaginary = row % 2 == 1;
    size_t bin = row / 2;
    switch (c->packing) {
    case PACK_LAST_IN_FIRST:
        return row > 0 ? bin_value(c, probe, y, row)
                       : (Cx){bin_value(c, probe, y, 0).re, bin_value(c, probe, y, n / 2).re};
    case PACK_HALF_COMPLEX:
        imaginary = row > n / 2;
        bin = imaginary ? n - row : row;
        break;
    case PACK_FFTPACK:
        imaginary = row > 0 && row % 2 == 0;
        bin = (row + 1) / 2;
        break;
    case PACK_FLAT_LAST_IN_FIRST:
        imaginary &= row > 1;
        bin = row == 1 ? n / 2 : bin;
        break;
    case PACK_FLAT_HALF:
    case PACK_FLAT_NO_LAST:
        break;
    default:
        return bin_value(c, probe, y, convention_bin(c, n, row));
    }
    Cx value = bin_value(c, probe, y, bin);
    return (Cx){imaginary ? value.im : value.re, 0};
}

Cx convention_value(const Convention *convention, const Probe *probe, const Cx *y, size_t row) {
    return cx_scale(unpack(convention, probe, y, row), convention_gain(convention, probe));
}

bool convention_fits(const Convention *c, const Probe *probe, const Cx *y, double count_size) {
    const Printed *output = &probe->output;
    double gain = convention_gain(c, probe);
    Slack slack = slack_for(&probe->scale, output, gain, count_size);
    if (count_size > 0 && cx_abs(printed_value(output, output->largest)) < 10 * slack.loose)
        return false; /* so much rounding would let anything fit */
    /* Starting at the largest value rules out most conventions at once. */
    for (size_t i = 0; i < output->count; i++) {
        size_t row = (output->largest + i) % output->count;
        if (!value_matches(output, row, cx_scale(unpack(c, probe, y, row), gain), slack))
            return false;
    }
    return true;
}

size_t convention_causes(const Convention *c, const char **names) {
    size_t count = 0;
    if (c->sign)
        names[count++] = "sign";
    if (c->scale > 0)
        names[count++] = "scale";
    if (c->order != ORDER_NATURAL)
        names[count++] = c->order == ORDER_CENTERED ? "centered-output" : "bit-reversed-output";
    if (c->packing != PACK_NONE)
        names[count++] = "packed-real";
    if (c->magnitude)
        names[count++] = "magnitude-only";
    return count;
}

void convention_describe(const Convention *c, const Probe *probe, Text *text) {
    if (c->sign)
        text_printf(text,
                    "The exponent has the other sign: you use e^(%s2πj/N) [sign]. Negate the "
                    "twiddles' angle to match.\n",
                    probe->inverse ? "−" : "+");
    if (c->scale > 0)
        text_printf(text,
                    "Your values are the usual ones %s [scale]. Here the forward transform is "
                    "unscaled, and the inverse divides by N.\n",
                    scales[c->scale].words);
    if (c->order == ORDER_BIT_REVERSED)
        text_add(text, "The results are in bit-reversed order [bit-reversed-output]. Swap row i "
                       "with row reverse(i) at the end to sort them.\n");
    if (c->order == ORDER_CENTERED)
        text_add(text, "Row 0 is in the middle [centered-output]. Exchange the two halves, as "
                       "ifftshift does, for the usual order.\n");
    if (c->packing != PACK_NONE)
        text_printf(text,
                    "This is half of the spectrum, as a real FFT gives it: %s [packed-real].\n",
                    packings[c->packing].words);
    if (c->magnitude)
        text_add(text, "These are magnitudes only [magnitude-only], so a mistake in the phases "
                       "would not show. Print both parts to check those.\n");
}
