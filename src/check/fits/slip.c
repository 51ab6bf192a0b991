/* One wrong value, found from the output alone. Every stage can be undone, so the difference from
 * the right output is run backwards; where it shrinks to one row or one butterfly, it entered. */
#include "check/internal.h"

#include "base/numbers.h"
#include "signal/format.h"

#include <string.h>

enum { MOST_FOR_ALL_CONVENTIONS = 1024 };

#define NOISE_MARGIN 1.5 /* the slip's size is only estimated, from values that were rounded */

typedef struct {
    Inquiry *inquiry;
    const Probe *probe;
    Theory theory;
    Cx *right, *error, *spread;
    double noise; /* the most energy that rounding can leave in the output's difference */
} Hunt;

/* Their output less the right one, in the model's terms. Returns its energy. */
static double find_difference(Hunt *hunt) {
    const Convention *convention = &hunt->theory.convention;
    const Printed *output = &hunt->probe->output;
    double gain = convention_gain(convention, hunt->probe);
    Slack slack = slack_for(&hunt->probe->scale, output, gain, 0);
    double energy = 0;
    hunt->noise = 0;
    for (size_t row = 0; row < output->count; row++) {
        Cx value = cx_scale(printed_value(output, row), 1 / gain);
        size_t bin = convention_bin(convention, output->count, row);
        hunt->error[bin] = cx_sub(
            convention_flips(convention, hunt->probe) ? cx_conj(value) : value, hunt->right[bin]);
        /* Where both are the same exact integer, nothing was rounded. */
        double tolerance = cx_norm(hunt->error[bin]) < 1e-20 ? slack.floating
                                                             : value_tolerance(output, row, slack);
        hunt->noise += 2 * tolerance * tolerance / (gain * gain);
        energy += cx_norm(hunt->error[bin]);
    }
    return energy;
}

static bool reproduces(Hunt *hunt, const Slip *slip) {
    const Workshop *shop = &hunt->inquiry->shop;
    const Printed *output = &hunt->probe->output;
    const Convention *convention = &hunt->theory.convention;
    bool dif = hunt->theory.model.dif;
    Cx *x = memset(hunt->spread, 0, shop->n * sizeof(Cx));
    for (size_t i = 0; i < slip->count; i++)
        x[slip->rows[i]] = slip->errors[i];
    for (unsigned stage = slip->stage + 1; stage <= shop->stages; stage++)
        run_stage(shop, dif, stage, x);
    if (dif)
        reverse_rows(shop, x);
    Slack slack =
        slack_for(&hunt->probe->scale, output, convention_gain(convention, hunt->probe), 0);
    for (size_t bin = 0; bin < shop->n; bin++) {
        bool touched = cx_norm(x[bin]) > 0;
        x[bin] = cx_add(x[bin], hunt->right[bin]);
        size_t row = convention_bin(convention, shop->n, bin); /* each order is its own inverse */
        Cx expected = convention_value(convention, hunt->probe, x, row);
        Cx off = cx_sub(expected, printed_value(output, row));
        /* Whole numbers carry no rounding that could excuse a misfit. */
        double allowed = output->finest == 1 && slack.fixed == 0
                             ? 0.5 + slack.loose
                             : NOISE_MARGIN * value_tolerance(output, row, slack);
        if (touched ? fmax(fabs(off.re), fabs(off.im)) > allowed
                    : !value_matches(output, row, expected, slack))
            return false;
    }
    return true;
}

/* Whether the error after `stage` lies on one row, or on the two that one butterfly writes. */
static void look_at(Hunt *hunt, unsigned stage, Slip *found) {
    const Workshop *shop = &hunt->inquiry->shop;
    const Cx *error = hunt->error;
    size_t worst = 0;
    for (size_t row = 0; row < shop->n; row++)
        worst = cx_norm(error[row]) > cx_norm(error[worst]) ? row : worst;
    size_t partner =
        stage > 0 ? worst ^ stage_distance(shop, hunt->theory.model.dif, stage) : worst;
    double rest = 0;
    for (size_t row = 0; row < shop->n; row++)
        rest += row == worst || row == partner ? 0 : cx_norm(error[row]);
    double noise = ldexp(hunt->noise, (int)stage - (int)shop->stages); /* a stage doubles energy */
    size_t top = min_size(worst, partner);
    Slip one = {1, stage, {worst}, {error[worst]}};
    Slip two = {2, stage, {top, top ^ worst ^ partner}, {error[top], error[top ^ worst ^ partner]}};
    if (rest + (partner != worst ? cx_norm(error[partner]) : 0) <= noise && reproduces(hunt, &one))
        *found = one;
    else if (found->count == 0 && partner != worst && shop->n >= 4 && rest <= noise &&
             reproduces(hunt, &two))
        *found = two;
}

static Slip locate(Hunt *hunt) {
    const Workshop *shop = &hunt->inquiry->shop;
    Slip found = {0};
    if (find_difference(hunt) == 0)
        return found;
    if (hunt->theory.model.dif)
        reverse_rows(shop, hunt->error);
    for (unsigned stage = shop->stages; found.count != 1; stage--) {
        look_at(hunt, stage, &found);
        if (stage == 0)
            break;
        undo_stage(shop, hunt->theory.model.dif, stage, hunt->error);
    }
    return found;
}

static void run_rightly(Hunt *hunt, const Probe *probe) {
    hunt->probe = probe;
    load_input(probe, convention_flips(&hunt->theory.convention, probe), hunt->right);
    model_run(&(Model){0}, &hunt->inquiry->shop, hunt->right, NULL, NULL);
}

/* A slip in a program is in the same place for every input. */
static bool second_agrees(Hunt *hunt, const Slip *slip) {
    const Evidence *second = hunt->inquiry->second;
    if (!second)
        return true;
    if (!convention_applies(&hunt->theory.convention, &second->probe))
        return false;
    run_rightly(hunt, &second->probe);
    Slip again = locate(hunt);
    run_rightly(hunt, &hunt->inquiry->evidence->probe);
    return again.count > 0 && again.stage == slip->stage && again.rows[0] == slip->rows[0];
}

static void try_convention(Hunt *hunt) {
    for (int form = 0; form < 2; form++) {
        hunt->theory.model.dif = hunt->inquiry->options.dif != (form == 1);
        hunt->theory.slip = locate(hunt);
        if (hunt->theory.slip.count > 0 && second_agrees(hunt, &hunt->theory.slip))
            add_theory(hunt->inquiry->diagnosis, &hunt->theory, hunt->inquiry->options.dif);
    }
}

/* For large N only the convention that leaves the least difference is worth running backwards. */
static Convention nearest_convention(Hunt *hunt) {
    Convention *convention = &hunt->theory.convention;
    Convention nearest = *convention;
    double least = INFINITY;
    const Printed *output = &hunt->probe->output;
    do {
        double off = 0;
        for (size_t i = 0; i < 256 && convention_applies(convention, hunt->probe); i++) {
            size_t row = i * 2654435761U % output->count;
            off += log(1e-300 +
                       cx_norm(cx_sub(convention_value(convention, hunt->probe, hunt->right, row),
                                      printed_value(output, row))));
        }
        if (convention_applies(convention, hunt->probe) && off < least) {
            least = off;
            nearest = *convention;
        }
    } while (convention_next(convention) && convention->packing == 0);
    return nearest;
}

bool search_slips(Inquiry *inquiry) {
    const Probe *probe = &inquiry->evidence->probe;
    size_t n = inquiry->shop.n;
    for (int sign = 0; sign < 2 && probe->output.count == n && n > 1; sign++) {
        Hunt hunt = {inquiry,
                     probe,
                     {.convention = {.sign = sign}},
                     inquiry->work[0],
                     inquiry->work[1],
                     inquiry->work[2],
                     0};
        Convention *convention = &hunt.theory.convention;
        if (!progress_report(inquiry->options.progress, 0, inquiry->error))
            return false;
        run_rightly(&hunt, probe);
        /* With four values, a slip and a convention together would explain nearly anything. */
        if (n < 8 && sign == 0)
            try_convention(&hunt);
        if (n > MOST_FOR_ALL_CONVENTIONS) {
            *convention = nearest_convention(&hunt);
            try_convention(&hunt);
        }
        while (n >= 8 && n <= MOST_FOR_ALL_CONVENTIONS && convention->packing == 0) {
            if (convention_applies(convention, probe))
                try_convention(&hunt);
            convention_next(convention);
        }
    }
    return true;
}

/* A wrong twiddle looks like a wrong value on the row that it multiplies. */
void describe_second_reading(Inquiry *inquiry, const Theory *theory) {
    const Workshop *shop = &inquiry->shop;
    const Slip *slip = &theory->slip;
    if (slip->count != 1 || theory->model.dif || slip->stage == shop->stages)
        return;
    size_t distance = stage_distance(shop, false, slip->stage + 1);
    size_t row = slip->rows[0];
    bool flipped = convention_flips(&theory->convention, &inquiry->evidence->probe);
    Cx *x = inquiry->work[0];
    load_input(&inquiry->evidence->probe, flipped, x);
    reverse_rows(shop, x);
    for (unsigned stage = 1; stage <= slip->stage; stage++)
        run_stage(shop, false, stage, x);
    if (!(row & distance) || cx_abs(x[row]) <= 1e-9 * cx_abs(slip->errors[0]))
        return;
    Cx right = stage_twiddle(shop, distance, row);
    Cx theirs = cx_mul(right, cx_div(cx_add(x[row], slip->errors[0]), x[row]));
    NumberStyle style = {.decimals = 3};
    inquiry->diagnosis->second_reading =
        label("There is a second reading, which the output cannot tell from the first: that value "
              "is right, and stage %u's butterfly on rows %zu and %zu uses the twiddle %s where it "
              "should use %s.",
              slip->stage + 1, row - distance, row,
              format_complex(cx_wide(flipped ? cx_conj(theirs) : theirs), &style).text,
              format_complex(cx_wide(flipped ? cx_conj(right) : right), &style).text);
}
