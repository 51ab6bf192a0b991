/* Stage dumps: which stage each one is, and whether it follows from the one before. */
#include "check/internal.h"

#include "base/numbers.h"

#include <stdlib.h>
#include <string.h>

static double gain_at(const Inquiry *inquiry, const Alignment *alignment, unsigned stage) {
    unsigned stages = inquiry->shop.stages;
    if (stage > stages && inquiry->evidence->probe.inverse && alignment->shrink == 1)
        return 1 / (double)inquiry->shop.n;
    return pow(alignment->shrink, stage > stages ? stages : stage);
}

static bool is_conjugated(const Inquiry *inquiry, const Alignment *alignment, unsigned stage) {
    return stage > inquiry->shop.stages ? alignment->flipped : alignment->conjugated;
}

/* One dump, ready to be compared with the model's values. */
typedef struct {
    const Printed *printed;
    double gain;
    bool conjugated;
    Slack slack;
} Lens;

static Lens lens_for(const Inquiry *inquiry, const Alignment *alignment, size_t dump,
                     double count_size) {
    const Printed *printed = &inquiry->evidence->dumps[dump].printed;
    double gain = gain_at(inquiry, alignment, alignment->stages[dump]);
    return (Lens){printed, gain, is_conjugated(inquiry, alignment, alignment->stages[dump]),
                  slack_for(&inquiry->evidence->probe.scale, printed, gain, count_size)};
}

static bool row_matches(const Lens *lens, size_t row, const Cx *x) {
    return value_matches(lens->printed, row,
                         cx_scale(lens->conjugated ? cx_conj(x[row]) : x[row], lens->gain),
                         lens->slack);
}

static Cx their_value(const Lens *lens, size_t row) {
    Cx value = cx_scale(printed_value(lens->printed, row), 1 / lens->gain);
    return lens->conjugated ? cx_conj(value) : value;
}

bool dumps_match(const Inquiry *inquiry, const Alignment *alignment, unsigned stage, const Cx *x,
                 double count_size) {
    for (size_t dump = 0; dump < inquiry->evidence->dump_count; dump++) {
        if (alignment->stages[dump] != stage)
            continue;
        Lens lens = lens_for(inquiry, alignment, dump, count_size);
        for (size_t row = 0; row < min_size(lens.printed->count, inquiry->shop.n); row++)
            if (!row_matches(&lens, row, x))
                return false;
    }
    return true;
}

Convention alignment_convention(const Inquiry *inquiry, const Alignment *alignment) {
    bool inverse = inquiry->evidence->probe.inverse;
    Convention convention = {.sign = alignment->flipped != inverse};
    double gain = pow(alignment->shrink, inquiry->shop.stages);
    /* An inverse that has not divided yet may well do so after its last stage. */
    while (alignment->shrink != 1 &&
           fabs(convention_gain(&convention, &inquiry->evidence->probe) / gain - 1) > 1e-9 &&
           convention_next(&convention))
        continue;
    return convention;
}

/* Walks the right run and their own side by side. Theirs takes on each dump's values as it
 * passes, so the next dump is judged from what they really had. */
typedef struct {
    Inquiry *inquiry;
    const Alignment *alignment;
    Cx *right, *own;
    double blur; /* the rounding that `own` has taken in, in the model's terms */
} Walk;

static Walk start_walk(Inquiry *inquiry, const Alignment *alignment) {
    Walk walk = {inquiry, alignment, inquiry->work[0], inquiry->work[1], 0};
    load_input(&inquiry->evidence->probe, alignment->flipped, walk.right);
    if (!alignment->dif)
        reverse_rows(&inquiry->shop, walk.right);
    memcpy(walk.own, walk.right, inquiry->shop.n * sizeof(Cx));
    return walk;
}

static void advance(Walk *walk, unsigned stage) {
    const Workshop *shop = &walk->inquiry->shop;
    for (int side = 0; side < 2; side++) {
        if (stage <= shop->stages)
            run_stage(shop, walk->alignment->dif, stage, side ? walk->own : walk->right);
        else if (walk->alignment->dif)
            reverse_rows(shop, side ? walk->own : walk->right);
    }
    walk->blur *= 2.5;
}

/* `differs` may be NULL. */
static Judgement judge(Walk *walk, size_t dump, uint8_t *differs) {
    Lens lens = lens_for(walk->inquiry, walk->alignment, dump, 0);
    Lens blurred = lens;
    blurred.slack.floating += walk->blur * lens.gain;
    Judgement judgement = {.stage = walk->alignment->stages[dump]};
    walk->blur = 0;
    for (size_t row = 0; row < min_size(lens.printed->count, walk->inquiry->shop.n); row++) {
        bool wrong = !row_matches(&lens, row, walk->right);
        bool fresh = wrong && !row_matches(&blurred, row, walk->own);
        if (fresh && judgement.fresh < COUNT_OF(judgement.fresh_rows))
            judgement.fresh_rows[judgement.fresh] = row;
        judgement.wrong += wrong ? 1 : 0;
        judgement.fresh += fresh ? 1 : 0;
        walk->own[row] = wrong ? their_value(&lens, row) : walk->right[row];
        if (wrong && lens.printed->finest < 1)
            walk->blur =
                fmax(walk->blur, value_tolerance(lens.printed, row, lens.slack) / lens.gain);
        if (differs)
            differs[row] = wrong;
    }
    return judgement;
}

/* The share of their values that are right, or follow from their own stage before. */
static double score(Inquiry *inquiry, const Alignment *alignment) {
    const Evidence *evidence = inquiry->evidence;
    Walk walk = start_walk(inquiry, alignment);
    double total = 0;
    for (unsigned stage = 0; stage <= alignment->stages[evidence->dump_count - 1]; stage++) {
        if (stage > 0)
            advance(&walk, stage);
        for (size_t dump = 0; dump < evidence->dump_count; dump++) {
            Judgement judgement =
                alignment->stages[dump] == stage ? judge(&walk, dump, NULL) : (Judgement){0};
            /* Being right counts for a little more than being consistent. */
            if (alignment->stages[dump] == stage)
                total += 1 - (0.9 * (double)judgement.fresh + 0.1 * (double)judgement.wrong) /
                                 (double)evidence->dumps[dump].printed.count;
        }
    }
    return total / (double)evidence->dump_count;
}

/* The ways to read a label's number: as it is, from 0, as a group's size or half of it, or
 * counting down. With no numbers, way k starts at stage k. */
enum { NUMBERINGS = 6 };

static long stage_by_number(long number, unsigned way, long stages, bool dif) {
    long size = number > 0 && is_power_of_two((size_t)number)
                    ? (long)fftstep_log2((size_t)number) + (way == 3 ? 1 : 0)
                    : -99;
    const long readings[NUMBERINGS] = {number,
                                       number + 1,
                                       dif ? stages + 1 - size : size,
                                       dif ? stages + 1 - size : size,
                                       stages + 1 - number,
                                       stages - number};
    return readings[way];
}

static bool number_dumps(const Inquiry *inquiry, unsigned way, Alignment *alignment) {
    const Evidence *evidence = inquiry->evidence;
    long stages = inquiry->shop.stages;
    size_t first = 0;
    while (first < evidence->dump_count && evidence->dumps[first].number == NO_NUMBER)
        first++;
    bool numbered = first < evidence->dump_count;
    if (numbered && way >= NUMBERINGS)
        return false;
    long last = numbered ? -1 : way < 2 ? -(long)way : (long)way - 1;
    for (size_t dump = 0; dump < evidence->dump_count; dump++) {
        long number = evidence->dumps[dump].number;
        long stage = number != NO_NUMBER ? stage_by_number(number, way, stages, alignment->dif)
                     : numbered && dump < first ? 0
                                                : last + 1;
        if (stage < 0 || stage < last || (stage == last && stage > 0) ||
            stage > stages + (number == NO_NUMBER ? 1 : 0))
            return false;
        alignment->stages[dump] = (unsigned)(last = stage);
    }
    return true;
}

size_t align_dumps(Inquiry *inquiry, Alignment best[MAX_ALIGNMENTS], double *agreement) {
    const double shrinks[] = {1, 0.5, sqrt(0.5)};
    bool inverse = inquiry->evidence->probe.inverse;
    double scores[MAX_ALIGNMENTS];
    size_t count = 0;
    for (unsigned way = 0; way < NUMBERINGS + inquiry->shop.stages; way++) {
        for (unsigned choice = 0; choice < 2 * 3 * (unsigned)COUNT_OF(shrinks); choice++) {
            /* An inverse may conjugate its input, or its twiddles; the third is the other sign. */
            unsigned sign = choice / 2 % 3;
            Alignment alignment = {.dif = inquiry->options.dif != (choice % 2 == 1),
                                   .flipped = inverse != (sign == 2),
                                   .shrink = shrinks[choice / 6]};
            alignment.conjugated = alignment.flipped && (sign == 1 || !inverse);
            if ((sign == 1 && !inverse) || !number_dumps(inquiry, way, &alignment))
                continue;
            /* The plainer reading wins unless another is clearly better. */
            double value = score(inquiry, &alignment) - (way > 0 ? 0.02 : 0) -
                           (sign == 2 ? 0.01 : 0) - (choice >= 6 ? 0.01 : 0);
            size_t place = count < MAX_ALIGNMENTS ? count++ : MAX_ALIGNMENTS;
            for (; place > 0 && scores[place - 1] < value - 1e-9; place--) {
                if (place < MAX_ALIGNMENTS) {
                    scores[place] = scores[place - 1];
                    best[place] = best[place - 1];
                }
            }
            if (place < MAX_ALIGNMENTS) {
                scores[place] = value;
                best[place] = alignment;
            }
        }
    }
    *agreement = count > 0 ? scores[0] : 0;
    return count;
}

bool judge_dumps(Inquiry *inquiry, const Alignment *alignment) {
    const Evidence *evidence = inquiry->evidence;
    Diagnosis *diagnosis = inquiry->diagnosis;
    size_t n = inquiry->shop.n;
    Walk walk = start_walk(inquiry, alignment);
    uint8_t *differs = malloc(n);
    Cx *own_before = malloc(n * sizeof(Cx));
    Cx *right_before = inquiry->work[2];
    bool ok = (differs && own_before) || FAIL_MEMORY(inquiry->error);
    diagnosis->replay.dif = alignment->dif;
    diagnosis->replay.flipped = alignment->flipped;
    for (unsigned stage = 0; ok && stage <= inquiry->shop.stages + 1; stage++) {
        memcpy(own_before, walk.own, n * sizeof(Cx));
        memcpy(right_before, walk.right, n * sizeof(Cx));
        if (stage > 0)
            advance(&walk, stage);
        for (size_t dump = 0; ok && dump < evidence->dump_count; dump++) {
            if (alignment->stages[dump] != stage)
                continue;
            diagnosis->judgements[diagnosis->judgement_count++] =
                judge(&walk, dump, memset(differs, 0, n));
            ok = replay_keep(inquiry, stage, walk.own, differs) &&
                 note_first_wrong(inquiry, stage, (const Cx *[]){own_before, walk.own},
                                  (const Cx *[]){right_before, walk.right}, differs);
        }
    }
    free(differs);
    free(own_before);
    return ok;
}
