/* What the parts of the diagnosis share. */
#ifndef FFTSTEP_CHECK_INTERNAL_H
#define FFTSTEP_CHECK_INTERNAL_H

#include "check/diagnosis.h"

enum { WORK_ARRAYS = 3 };

typedef struct {
    const Evidence *evidence, *second;
    CheckOptions options;
    Workshop shop;
    Cx *work[WORK_ARRAYS];
    Diagnosis *diagnosis;
    Error *error;
} Inquiry;

/* The probe's input, conjugated if `flipped`. */
void load_input(const Probe *probe, bool flipped, Cx *x);

/* search.c: adds every known mistake and convention that fits. Alignments are NULL for none. */
bool search_theories(Inquiry *inquiry, const Alignment *alignments, size_t count, Alignment *used);
void add_theory(Diagnosis *diagnosis, const Theory *theory, bool prefer_dif);

/* slip.c */
bool search_slips(Inquiry *inquiry);
void describe_second_reading(Inquiry *inquiry, const Theory *theory);

/* dumps.c */
enum { MAX_ALIGNMENTS = 6 };
size_t align_dumps(Inquiry *inquiry, Alignment best[MAX_ALIGNMENTS], double *agreement);
bool dumps_match(const Inquiry *inquiry, const Alignment *alignment, unsigned stage, const Cx *x,
                 double count_size);
Convention alignment_convention(const Inquiry *inquiry, const Alignment *alignment);
bool judge_dumps(Inquiry *inquiry, const Alignment *alignment);

/* replay.c */
bool replay_theory(Inquiry *inquiry, const Theory *theory);
bool replay_output(Inquiry *inquiry);
bool replay_keep(Inquiry *inquiry, unsigned stage, const Cx *theirs, const uint8_t *differs);
bool note_first_wrong(Inquiry *inquiry, unsigned stage, const Cx *const theirs[2],
                      const Cx *const right[2], const uint8_t *differs);

/* patterns.c */
void describe_pattern(Inquiry *inquiry, const Cx *right, const uint8_t *differs);
void find_hidden(Inquiry *inquiry);

#endif
