#include "narrate/digits.h"

#include "signal/variant.h"

static Digits digits_of(const fftstep_trace *trace, size_t number, bool first_stage_highest) {
    Variant variant = variant_of(trace);
    Digits digits = {.count = variant.radix_count};
    size_t place = 1;
    for (size_t i = digits.count; i-- > 0;) {
        size_t radix = variant.radices[first_stage_highest ? i : digits.count - 1 - i];
        digits.digits[i] = number / place % radix;
        digits.places[i] = place;
        digits.wide |= radix > 10;
        place *= radix;
    }
    return digits;
}

Digits sample_digits(const fftstep_trace *trace, size_t sample) {
    return digits_of(trace, sample, true);
}

Digits row_digits(const fftstep_trace *trace, size_t row) {
    return digits_of(trace, row, false);
}

Label digits_text(Digits digits) {
    Label text = {""};
    for (size_t i = 0; i < digits.count; i++)
        label_append(&text, "%s%zu", i > 0 && digits.wide ? ":" : "", digits.digits[i]);
    return text;
}

Label digits_sum(Digits digits) {
    Label text = {""};
    for (size_t i = 0; i < digits.count; i++) {
        label_append(&text, "%s%zu", i > 0 ? " + " : "", digits.digits[i]);
        if (digits.places[i] > 1)
            label_append(&text, "×%zu", digits.places[i]);
    }
    return text;
}
