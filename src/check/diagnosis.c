/* The order of the inquiry: dumps if there are any, then theories, then what is left to say. */
#include "check/internal.h"

#include <stdlib.h>

#define MOSTLY_CONSISTENT 0.5

const char *verdict_name(Verdict verdict) {
    static const char *const names[] = {"correct", "convention", "mistake", "unexplained"};
    return names[verdict];
}

void diagnosis_free(Diagnosis *diagnosis) {
    for (size_t stage = 0; stage < MAX_STAGES + 2; stage++) {
        free(diagnosis->replay.columns[stage]);
        free(diagnosis->replay.differs[stage]);
    }
    free(diagnosis->first_wrong.rows);
    *diagnosis = (Diagnosis){.verdict = VERDICT_UNEXPLAINED};
}

static Verdict verdict_of(const Diagnosis *diagnosis) {
    const char *names[MAX_CAUSES];
    if (diagnosis->theory_count == 0)
        return VERDICT_UNEXPLAINED;
    size_t causes = theory_causes(&diagnosis->theories[0], names);
    return causes == 0 ? VERDICT_CORRECT
           : causes == convention_causes(&diagnosis->theories[0].convention, names)
               ? VERDICT_CONVENTION
               : VERDICT_MISTAKE;
}

static bool from_output(Inquiry *inquiry) {
    Diagnosis *diagnosis = inquiry->diagnosis;
    if (!search_theories(inquiry, NULL, 0, NULL))
        return false;
    diagnosis->verdict = verdict_of(diagnosis);
    if (diagnosis->verdict == VERDICT_UNEXPLAINED)
        return replay_output(inquiry);
    if (diagnosis->verdict != VERDICT_MISTAKE)
        return true;
    describe_second_reading(inquiry, &diagnosis->theories[0]);
    return replay_theory(inquiry, &diagnosis->theories[0]);
}

/* One butterfly or value is wrong, and everything after it follows from that. */
static bool is_isolated(const Inquiry *inquiry, const Alignment *alignment, Slip *slip) {
    const Diagnosis *diagnosis = inquiry->diagnosis;
    size_t slips = 0;
    for (size_t i = 0; i < diagnosis->judgement_count; i++) {
        const Judgement *judgement = &diagnosis->judgements[i];
        bool is_stage = judgement->stage >= 1 && judgement->stage <= inquiry->shop.stages;
        bool butterfly =
            judgement->fresh == 2 && is_stage &&
            judgement->fresh_rows[1] - judgement->fresh_rows[0] ==
                stage_distance(&inquiry->shop, alignment->dif, judgement->stage) &&
            !(judgement->fresh_rows[0] & (judgement->fresh_rows[1] - judgement->fresh_rows[0]));
        slips += judgement->fresh == 0 ? 0 : judgement->fresh == 1 || butterfly ? 1 : 2;
        if (judgement->fresh > 0)
            *slip = (Slip){.count = judgement->fresh,
                           .stage = judgement->stage,
                           .rows = {judgement->fresh_rows[0], judgement->fresh_rows[1]}};
    }
    return slips == 1;
}

static bool any_dump_wrong(const Diagnosis *diagnosis) {
    for (size_t i = 0; i < diagnosis->judgement_count; i++)
        if (diagnosis->judgements[i].wrong > 0)
            return true;
    return false;
}

/* Whether their output is what their last stage's values lead to. */
static bool output_follows(Inquiry *inquiry, const Alignment *alignment, Convention *convention) {
    const Probe *probe = &inquiry->evidence->probe;
    if (probe->output.count == 0)
        return true;
    *convention = (Convention){.sign = alignment->flipped != probe->inverse};
    do {
        if (convention_applies(convention, probe) &&
            convention_fits(convention, probe, inquiry->work[1], 0))
            return true;
    } while (convention_next(convention));
    return false;
}

static bool from_dumps(Inquiry *inquiry) {
    Diagnosis *diagnosis = inquiry->diagnosis;
    Alignment alignments[MAX_ALIGNMENTS];
    double agreement = 0;
    size_t count = align_dumps(inquiry, alignments, &agreement);
    if (count == 0)
        return FAIL(inquiry->error,
                    "the %zu dumps do not fit the %u stages of N = %zu; give one run, in order, "
                    "labelled \"Stage 1:\" and so on",
                    inquiry->evidence->dump_count, inquiry->shop.stages, inquiry->shop.n);
    Alignment used = alignments[0];
    if (!search_theories(inquiry, alignments, count, &used) || !judge_dumps(inquiry, &used))
        return false;
    diagnosis->verdict = verdict_of(diagnosis);
    if (diagnosis->verdict == VERDICT_MISTAKE && !diagnosis->first_wrong.found)
        return replay_theory(inquiry, &diagnosis->theories[0]);
    if (diagnosis->verdict < VERDICT_MISTAKE) { /* twiddles of two decimals are no fault */
        diagnosis->first_wrong.found = false;
        for (size_t i = 0; i < diagnosis->judgement_count; i++)
            diagnosis->judgements[i].wrong = diagnosis->judgements[i].fresh = 0;
    }
    if (diagnosis->verdict != VERDICT_UNEXPLAINED)
        return true;
    inquiry->options.dif = used.dif;
    if (!any_dump_wrong(diagnosis))
        return from_output(inquiry);
    Theory theory = {.model = {.dif = used.dif},
                     .convention = alignment_convention(inquiry, &used)};
    if (is_isolated(inquiry, &used, &theory.slip) &&
        output_follows(inquiry, &used, &theory.convention))
        add_theory(diagnosis, &theory, used.dif);
    if (diagnosis->theory_count > 0 || agreement >= MOSTLY_CONSISTENT)
        diagnosis->verdict = VERDICT_MISTAKE;
    return true;
}

static bool open_inquiry(Inquiry *inquiry) {
    const Probe *probe = &inquiry->evidence->probe;
    size_t n = probe->scale.n;
    *inquiry->diagnosis =
        (Diagnosis){.verdict = VERDICT_UNEXPLAINED,
                    .replay = {n, fftstep_log2(n), inquiry->options.dif, probe->inverse, {0}, {0}}};
    bool ok = workshop_open(&inquiry->shop, n, inquiry->error);
    for (size_t i = 0; ok && i < WORK_ARRAYS; i++)
        ok = (inquiry->work[i] = calloc(n, sizeof(Cx))) || FAIL_MEMORY(inquiry->error);
    return ok;
}

static void close_inquiry(Inquiry *inquiry) {
    workshop_close(&inquiry->shop);
    for (size_t i = 0; i < WORK_ARRAYS; i++)
        free(inquiry->work[i]);
}

bool diagnose(const Evidence *evidence, const Evidence *second, CheckOptions options,
              Diagnosis *diagnosis, Error *error) {
    Inquiry inquiry = {.evidence = evidence,
                       .second = second && second->probe.output.count > 0 ? second : NULL,
                       .options = options,
                       .diagnosis = diagnosis,
                       .error = error};
    bool ok = open_inquiry(&inquiry) &&
              (evidence->dump_count > 0 ? from_dumps(&inquiry) : from_output(&inquiry));
    if (ok && diagnosis->verdict < VERDICT_MISTAKE)
        find_hidden(&inquiry);
    close_inquiry(&inquiry);
    return ok;
}

bool demonstrate(const Evidence *evidence, const Theory *theory, Diagnosis *diagnosis,
                 Error *error) {
    Inquiry inquiry = {.evidence = evidence,
                       .options = {.dif = theory->model.dif, .keep_all = true},
                       .diagnosis = diagnosis,
                       .error = error};
    bool ok = open_inquiry(&inquiry) && replay_theory(&inquiry, theory);
    diagnosis->theories[0] = *theory;
    diagnosis->theory_count = 1;
    diagnosis->verdict = VERDICT_MISTAKE;
    close_inquiry(&inquiry);
    return ok;
}
