/* Their run beside the right one: where the two first part, and which nodes differ. */
#include "check/internal.h"

#include <stdlib.h>
#include <string.h>

bool replay_keep(Inquiry *inquiry, unsigned stage, const Cx *theirs, const uint8_t *differs) {
    Replay *replay = &inquiry->diagnosis->replay;
    if (!inquiry->options.keep_all)
        return true;
    if (!replay->columns[stage]) {
        replay->columns[stage] = malloc(replay->n * sizeof(Cx));
        replay->differs[stage] = malloc(replay->n);
    }
    if (!replay->columns[stage] || !replay->differs[stage])
        return FAIL_MEMORY(inquiry->error);
    memcpy(replay->columns[stage], theirs, replay->n * sizeof(Cx));
    memcpy(replay->differs[stage], differs, replay->n);
    return true;
}

/* Each pair of arrays is before and after the stage. */
bool note_first_wrong(Inquiry *inquiry, unsigned stage, const Cx *const theirs[2],
                      const Cx *const right[2], const uint8_t *differs) {
    const Workshop *shop = &inquiry->shop;
    FirstWrong *first = &inquiry->diagnosis->first_wrong;
    if (first->found || stage == 0 || stage > shop->stages || !memchr(differs, 1, shop->n))
        return true;
    *first = (FirstWrong){
        .found = true, .stage = stage, .rows = malloc(shop->n * sizeof(size_t)), .top = SIZE_MAX};
    if (!first->rows)
        return FAIL_MEMORY(inquiry->error);
    size_t distance = stage_distance(shop, inquiry->diagnosis->replay.dif, stage);
    for (size_t row = 0; row < shop->n; row++) {
        if (!differs[row])
            continue;
        first->rows[first->count++] = row;
        first->top = (row & ~distance) < first->top ? row & ~distance : first->top;
    }
    first->bottom = first->top + distance;
    first->twiddle = stage_twiddle(shop, distance, first->top);
    for (size_t i = 0; i < 4; i++) {
        first->theirs[i] = theirs[i / 2][i % 2 ? first->bottom : first->top];
        first->right[i] = right[i / 2][i % 2 ? first->bottom : first->top];
    }
    return true;
}

typedef struct {
    Inquiry *inquiry;
    const Theory *theory;
    Cx *right, *right_before, *theirs_before;
    uint8_t *differs;
    bool ok;
} Rerun;

static void mark_differences(const Rerun *rerun, const Cx *theirs) {
    double tolerance = 1e-10 * rerun->inquiry->evidence->probe.scale.rms;
    for (size_t row = 0; row < rerun->inquiry->shop.n; row++)
        rerun->differs[row] =
            !(cx_norm(cx_sub(theirs[row], rerun->right[row])) <= tolerance * tolerance);
}

static bool watch(void *context, unsigned stage, const Cx *x) {
    Rerun *rerun = context;
    Inquiry *inquiry = rerun->inquiry;
    const Workshop *shop = &inquiry->shop;
    const Slip *slip = &rerun->theory->slip;
    Cx *theirs = inquiry->work[0]; /* which is x */
    memcpy(rerun->right_before, rerun->right, shop->n * sizeof(Cx));
    if (stage > 0)
        run_stage(shop, rerun->theory->model.dif, stage, rerun->right);
    else if (!rerun->theory->model.dif)
        reverse_rows(shop, rerun->right);
    for (size_t i = 0; stage == slip->stage && i < slip->count; i++)
        theirs[slip->rows[i]] = cx_add(x[slip->rows[i]], slip->errors[i]);
    mark_differences(rerun, x);
    rerun->ok = replay_keep(inquiry, stage, x, rerun->differs) &&
                note_first_wrong(inquiry, stage, (const Cx *[]){rerun->theirs_before, x},
                                 (const Cx *[]){rerun->right_before, rerun->right}, rerun->differs);
    memcpy(rerun->theirs_before, x, shop->n * sizeof(Cx));
    return rerun->ok;
}

bool replay_theory(Inquiry *inquiry, const Theory *theory) {
    const Workshop *shop = &inquiry->shop;
    const Probe *probe = &inquiry->evidence->probe;
    Replay *replay = &inquiry->diagnosis->replay;
    Rerun rerun = {
        inquiry,         theory, inquiry->work[1], inquiry->work[2], calloc(shop->n, sizeof(Cx)),
        malloc(shop->n), false};
    replay->dif = theory->model.dif;
    replay->flipped = convention_flips(&theory->convention, probe);
    load_input(probe, replay->flipped, inquiry->work[0]);
    load_input(probe, replay->flipped, rerun.right);
    bool ok = rerun.theirs_before && rerun.differs
                  ? model_run(&theory->model, shop, inquiry->work[0], watch, &rerun)
                  : FAIL_MEMORY(inquiry->error);
    if (ok) {
        if (replay->dif)
            reverse_rows(shop, rerun.right);
        mark_differences(&rerun, inquiry->work[0]);
        ok = replay_keep(inquiry, shop->stages + 1, inquiry->work[0], rerun.differs);
    }
    free(rerun.theirs_before);
    free(rerun.differs);
    return ok;
}

/* With no theory, all that is known is their output. */
bool replay_output(Inquiry *inquiry) {
    const Probe *probe = &inquiry->evidence->probe;
    const Printed *output = &probe->output;
    size_t n = inquiry->shop.n;
    Convention plain = {0};
    Cx *right = inquiry->work[0];
    Cx *theirs = inquiry->work[1];
    uint8_t *differs = calloc(n, 1);
    if (!differs)
        return FAIL_MEMORY(inquiry->error);
    load_input(probe, probe->inverse, right);
    model_run(&(Model){0}, &inquiry->shop, right, NULL, NULL);
    double gain = convention_gain(&plain, probe);
    Slack slack = slack_for(&probe->scale, output, gain, 0);
    for (size_t row = 0; row < n; row++) {
        right[row] = convention_value(&plain, probe, right, row);
        theirs[row] =
            cx_scale(row < output->count ? printed_value(output, row) : right[row], 1 / gain);
        theirs[row] = probe->inverse ? cx_conj(theirs[row]) : theirs[row];
        differs[row] = row < output->count && !value_matches(output, row, right[row], slack);
    }
    bool ok = inquiry->diagnosis->replay.flipped != probe->inverse ||
              replay_keep(inquiry, inquiry->shop.stages + 1, theirs, differs);
    describe_pattern(inquiry, right, differs);
    free(differs);
    return ok;
}
