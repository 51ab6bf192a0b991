/* What is wrong with someone's FFT. */
#ifndef FFTSTEP_CHECK_DIAGNOSIS_H
#define FFTSTEP_CHECK_DIAGNOSIS_H

#include "check/evidence.h"

typedef enum { VERDICT_CORRECT, VERDICT_CONVENTION, VERDICT_MISTAKE, VERDICT_UNEXPLAINED } Verdict;

/* An error that enters on one or two rows, after `stage` (0 is before the first). */
typedef struct {
    size_t count; /* 0: there is none */
    unsigned stage;
    size_t rows[2];
    Cx errors[2];
} Slip;

/* Causes that together reproduce their numbers. */
typedef struct {
    Model model;
    Convention convention;
    Slip slip;
} Theory;

size_t theory_causes(const Theory *theory, const char *names[MAX_CAUSES]);

/* Which stage each dump is, and how their values relate to the model's. */
typedef struct {
    bool dif;
    bool flipped;               /* the model runs on the conjugated input */
    bool conjugated;            /* and its values are conjugated to give theirs */
    double shrink;              /* what each stage multiplies by */
    unsigned stages[MAX_DUMPS]; /* stages + 1 is the output */
} Alignment;

/* How one dump fares. */
typedef struct {
    unsigned stage;
    size_t wrong; /* rows that differ from the right ones */
    size_t fresh; /* rows that do not follow from their own stage before */
    size_t fresh_rows[4];
} Judgement;

/* Their run beside the right one, both in the model's terms: conjugated if `flipped`, unscaled and
 * in natural order. A column is NULL where it is not known, and a value NaN. */
typedef struct {
    size_t n;
    unsigned stages;
    bool dif, flipped;
    Cx *columns[MAX_STAGES + 2]; /* before stage 1, after each stage, and the output */
    uint8_t *differs[MAX_STAGES + 2];
} Replay;

typedef struct {
    bool found;
    unsigned stage;
    size_t *rows;
    size_t count;
    size_t top, bottom;     /* of the first wrong butterfly */
    Cx theirs[4], right[4]; /* a, b, and the upper and lower outputs */
    Cx twiddle;
} FirstWrong;

enum { MAX_THEORIES = 3, MAX_HIDDEN = 24 };

typedef struct {
    Verdict verdict;
    Theory theories[MAX_THEORIES]; /* simplest first; for a right result, one with no causes */
    size_t theory_count;
    FirstWrong first_wrong;
    Replay replay;
    Judgement judgements[MAX_DUMPS];
    size_t judgement_count;
    Label pattern;                     /* of the differences, when nothing explains them */
    Label second_reading;              /* of a slip */
    const Mistake *hidden[MAX_HIDDEN]; /* mistakes that would not change this input's result */
    size_t hidden_count;
} Diagnosis;

typedef struct {
    bool dif;      /* prefer that form where both fit */
    bool keep_all; /* keep every column of the replay, for drawing */
    Progress progress;
} CheckOptions;

/* A theory has to fit `second` too, unless that is NULL. Free the result even on failure. */
bool diagnose(const Evidence *evidence, const Evidence *second, CheckOptions options,
              Diagnosis *diagnosis, Error *error);

/* The diagnosis that a theory come true on this input would deserve. */
bool demonstrate(const Evidence *evidence, const Theory *theory, Diagnosis *diagnosis,
                 Error *error);

void diagnosis_free(Diagnosis *diagnosis);
const char *verdict_name(Verdict verdict);

#endif
