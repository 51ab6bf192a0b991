#include "check/fits/candidates.h"

#include <stdlib.h>

/* Above this N only the commonest conventions are tried with a mistake on top. */
enum { MOST_FOR_EVERY_CONVENTION = 4096 };

#define LIKELY_BITS 8.0
#define COMMONEST_BITS 3.0

size_t list_bases(const Inquiry *inquiry, Theory bases[MAX_BASES]) {
    bool real_parts_too =
        intake_applies(TAKES_REAL_PARTS, inquiry->probe) && inquiry->n <= MOST_FOR_EVERY_CONVENTION;
    size_t count = 0;
    for (size_t i = 0; i < (real_parts_too ? MAX_BASES : FORM_COUNT); i++) {
        Form form = form_at(i % FORM_COUNT);
        if (inquiry->plan.radix_2 || !form.dif)
            bases[count++] =
                inquiry_theory(inquiry, form, i < FORM_COUNT ? TAKES_ALL : TAKES_REAL_PARTS);
    }
    return count;
}

Theory observed_theory(const Inquiry *inquiry, const Observation *observation, bool dif) {
    const Theory *base = &observation->base;
    Theory theory =
        inquiry_theory(inquiry, (Form){dif, base->model.form.positive}, base->convention.intake);
    theory.convention = base->convention;
    return theory;
}

static void observe(const Inquiry *inquiry, Observation *observation, Cx *space) {
    const Convention *convention = &observation->base.convention;
    observation->count = 0;
    for (size_t i = 0; i < inquiry->evidence->count; i++) {
        const Probe *probe = &inquiry->evidence->probes[i];
        if (probe->output.count != inquiry->n)
            continue;
        Cx *input = space + 2 * i * inquiry->n;
        Cx *result = input + inquiry->n;
        double gain = convention_gain(convention, probe);
        Slack slack = slack_for(&probe->scale, &probe->output, gain, inquiry->leeway);
        convention_load(convention, probe, input);
        convention_undo(convention, probe, result);
        double tolerance = value_tolerance(&probe->output, probe->output.largest, slack);
        observation->probes[observation->count++] = (Observed){input, result, tolerance / gain};
    }
}

static void solve_from_dumps(Inquiry *inquiry, Solver *solve, Cx *space) {
    for (size_t i = 0; i < inquiry->dumps.count; i++) {
        const Alignment *alignment = &inquiry->dumps.alignments[i];
        Form form = {.positive = alignment->form.positive};
        Observation observation = {
            inquiry_theory(inquiry, form, TAKES_ALL), {{inquiry->probe->input, space, 0}}, 1};
        if (result_from_dumps(&inquiry->dumps, alignment, inquiry->leeway, space,
                              &observation.probes[0].noise))
            solve(inquiry, &observation);
    }
}

static void solve_under_layouts(Inquiry *inquiry, const Theory *base, double bits, Solver *solve,
                                Cx *space) {
    const Layouts *layouts = &inquiry->layouts[base->convention.intake];
    double most = inquiry->n <= MOST_FOR_EVERY_CONVENTION ? LIKELY_BITS : COMMONEST_BITS;
    for (size_t i = 0; i < layouts->count; i++) {
        Observation observation = {.base = *base};
        Convention *convention = &observation.base.convention;
        *convention = layouts->items[i].convention;
        convention->sign = base->convention.sign;
        double own_bits = convention_bits(convention, inquiry->probe);
        if (!convention_is_complete(convention) || own_bits > most ||
            !inquiry_wants(inquiry, bits + own_bits))
            continue;
        observe(inquiry, &observation, space);
        solve(inquiry, &observation);
    }
}

void solve_under_each_convention(Inquiry *inquiry, double bits, Solver *solve) {
    Cx *space = inquiry_allocate(inquiry, 2 * inquiry->evidence->count * inquiry->n, sizeof(Cx));
    if (space && inquiry->probe->output.count == 0) {
        solve_from_dumps(inquiry, solve, space);
    } else if (space) {
        Theory bases[MAX_BASES];
        for (size_t i = 0, count = list_bases(inquiry, bases); i < count; i++)
            if (!bases[i].model.form.dif)
                solve_under_layouts(inquiry, &bases[i], bits, solve, space);
    }
    free(space);
}

double snap_number(double *number, double noise) {
    double whole = round(*number);
    double divisor = round(1 / *number);
    if (fabs(*number - whole) <= noise && noise < 0.25) {
        *number = whole + 0.0; /* never -0 */
        return 1 + 2 * log2(1 + fabs(whole));
    }
    if (fabs(*number - 1 / divisor) <= noise && noise * divisor * divisor < 0.25) {
        *number = 1 / divisor;
        return 2 + 2 * log2(fabs(divisor));
    }
    return 4 + log2(1 + (1 + fabs(*number)) / noise);
}
