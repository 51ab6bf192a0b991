/* Their run beside the right one: where the two first part, and which nodes differ. */
#ifndef FFTSTEP_CHECK_REPLAY_H
#define FFTSTEP_CHECK_REPLAY_H

#include "check/theory.h"

typedef struct {
    bool found;
    unsigned stage;
    size_t *rows;
    size_t count;
    size_t top, bottom;     /* of the first wrong butterfly */
    Cx theirs[4], right[4]; /* a, b, and the upper and lower outputs */
    Cx twiddle;
} FirstWrong;

/* Their values are unscaled, and the output is in natural order. */
typedef struct {
    size_t n;
    unsigned stages; /* 0 for a direct sum */
    bool direct;
    Form form;
    bool keeps_columns;
    Cx *columns[MAX_STAGES + 2]; /* before stage 1, after each, and the output; NULL if unknown */
    uint8_t *differs[MAX_STAGES + 2];
    FirstWrong first_wrong;
} Replay;

/* One stage of both runs. */
typedef struct {
    unsigned stage;
    const Cx *theirs_before, *theirs_after, *right_before, *right_after;
    const uint8_t *differs;
} StageSeen;

/* Each is false only when memory fails. */
bool replay_note_stage(Replay *replay, const Plan *plan, const StageSeen *seen);
bool replay_theory(Replay *replay, const Plan *plan, const Probe *probe, const Theory *theory);

/* Keeps what they printed as their output, for when no model gives it. */
bool replay_printed(Replay *replay, const Plan *plan, const Probe *probe, const Theory *theory);

void replay_free(Replay *replay);

#endif
