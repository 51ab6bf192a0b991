/* What can be said without a theory: a pattern in the differences, and what the input hides. */
#include "check/internal.h"

#include "base/numbers.h"
#include "signal/format.h"

enum { MOST_LISTED = 12, MOST_FOR_SHUFFLES = 2048 };

typedef struct {
    const Printed *output;
    const Cx *right;
    size_t count;
    Slack slack;
} Pair;

static bool all_match(const Pair *pair, Cx (*change)(Cx right, Cx theirs, Cx factor), Cx factor) {
    for (size_t row = 0; row < pair->count; row++) {
        Cx theirs = printed_value(pair->output, row);
        if (cx_abs(cx_sub(change(pair->right[row], theirs, factor), theirs)) >
            2 * fmax(1, cx_abs(factor)) * value_tolerance(pair->output, row, pair->slack))
            return false;
    }
    return true;
}

static Cx multiplied(Cx right, Cx theirs, Cx factor) {
    (void)theirs;
    return cx_mul(right, factor);
}

static Cx conjugated_and_multiplied(Cx right, Cx theirs, Cx factor) {
    return multiplied(cx_conj(right), theirs, factor);
}

static Cx with_their_phase(Cx right, Cx theirs, Cx factor) {
    (void)factor;
    return cx_norm(theirs) > 0 ? cx_scale(theirs, cx_abs(right) / cx_abs(theirs)) : right;
}

/* `mask` has a 1 for the part that is taken from theirs. */
static Cx with_their_part(Cx right, Cx theirs, Cx mask) {
    return (Cx){mask.re > 0 ? theirs.re : right.re, mask.im > 0 ? theirs.im : right.im};
}

static bool is_shuffle(const Pair *pair) {
    bool taken[MOST_FOR_SHUFFLES] = {false};
    for (size_t row = 0; row < pair->count; row++) {
        size_t other = 0;
        while (other < pair->count &&
               (taken[other] || !value_matches(pair->output, row, pair->right[other], pair->slack)))
            other++;
        if (other == pair->count)
            return false;
        taken[other] = true;
    }
    return true;
}

static Label pattern_of_values(const Pair *pair) {
    size_t largest = pair->output->largest < pair->count ? pair->output->largest : 0;
    Cx factor = cx_div(printed_value(pair->output, largest), pair->right[largest]);
    double error = 0;
    double power = 0;
    for (size_t row = 0; row < pair->count; row++) {
        error += cx_norm(cx_sub(printed_value(pair->output, row), pair->right[row]));
        power += cx_norm(pair->right[row]);
    }
    if (isfinite(factor.re + factor.im) && all_match(pair, multiplied, factor))
        return label("Every value is the right one times %s.",
                     format_complex(cx_wide(factor), &(NumberStyle){.decimals = 4}).text);
    if (error < 1e-4 * power)
        return label("The differences are small, %s of the whole: that points to rounding or to "
                     "inexact twiddles. --tolerance sets what to accept.",
                     format_error(sqrtl(error / power)).text);
    if (all_match(pair, conjugated_and_multiplied, (Cx){1, 0}))
        return label("Every value is the conjugate of the right one.");
    if (all_match(pair, conjugated_and_multiplied, (Cx){0, 1}))
        return label("The real and the imaginary parts are exchanged.");
    if (pair->count <= MOST_FOR_SHUFFLES && is_shuffle(pair))
        return label("The right values are all there, in another order.");
    if (all_match(pair, with_their_part, (Cx){0, 1}) ||
        all_match(pair, with_their_part, (Cx){1, 0}))
        return label("Only the %s parts are wrong.",
                     all_match(pair, with_their_part, (Cx){0, 1}) ? "imaginary" : "real");
    return label("%s", all_match(pair, with_their_phase, (Cx){1, 0})
                           ? "The magnitudes are right; only the phases are wrong."
                           : "");
}

static const char *pattern_of_rows(const uint8_t *differs, size_t n, size_t count) {
    size_t odd = 0;
    size_t upper = 0;
    size_t on_axes = 0;
    for (size_t row = 0; row < n; row++) {
        odd += differs[row] && row % 2 ? 1 : 0;
        upper += differs[row] && 2 * row >= n ? 1 : 0;
        on_axes += differs[row] && 4 * row % n == 0 ? 1 : 0;
    }
    return count < 2        ? ""
           : odd == count   ? " They are all odd."
           : odd == 0       ? " They are all even."
           : upper == count ? " They are all in the upper half."
           : upper == 0     ? " They are all in the lower half."
           : on_axes == 0 ? " Bins 0, N/4, N/2 and 3N/4, which need only the twiddles ±1 and ±j, "
                            "are right: look at the other twiddles."
           : !differs[0]  ? " Bin 0, the plain sum, is right."
                          : "";
}

void describe_pattern(Inquiry *inquiry, const Cx *right, const uint8_t *differs) {
    const Probe *probe = &inquiry->evidence->probe;
    size_t n = inquiry->shop.n;
    Pair pair = {
        &probe->output, right, min_size(n, probe->output.count),
        slack_for(&probe->scale, &probe->output, convention_gain(&(Convention){0}, probe), 0)};
    Label list = {""};
    size_t count = 0;
    for (size_t row = 0; row < n; row++)
        if (differs[row] && ++count <= MOST_LISTED)
            label_append(&list, "%s%zu", count > 1 ? ", " : "", row);
    if (count > 0)
        inquiry->diagnosis->pattern =
            label("%zu of the %zu values differ%s: %s%s%s %s", count, pair.count,
                  count == 1 ? "s" : "", list.text, count > MOST_LISTED ? " and more." : ".",
                  pattern_of_rows(differs, n, count), pattern_of_values(&pair).text);
}

void find_hidden(Inquiry *inquiry) {
    const Probe *probe = &inquiry->evidence->probe;
    const Workshop *shop = &inquiry->shop;
    Diagnosis *diagnosis = inquiry->diagnosis;
    Cx *right = inquiry->work[0];
    Cx *wrong = inquiry->work[1];
    load_input(probe, probe->inverse, right);
    model_run(&(Model){0}, shop, right, NULL, NULL);
    for (size_t i = 0; mistake_at(i) && diagnosis->hidden_count < MAX_HIDDEN; i++) {
        Model model = {inquiry->options.dif, 1, {mistake_at(i)}, {0}};
        /* Overflow depends on their word size, and a forward transform does not divide. */
        if (mistake_at(i)->count_size ||
            (!probe->inverse && mistake_at(i) == mistake_named("inverse-imaginary-unscaled")))
            continue;
        load_input(probe, probe->inverse, wrong);
        model_run(&model, shop, wrong, NULL, NULL);
        size_t row = 0;
        while (row < shop->n && cx_abs(cx_sub(wrong[row], right[row])) <= 1e-9 * probe->scale.rms)
            row++;
        if (row == shop->n)
            diagnosis->hidden[diagnosis->hidden_count++] = mistake_at(i);
    }
}
