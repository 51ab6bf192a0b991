/* A diagnosis in words: the verdict, the first wrong butterfly, and the fix. */
#ifndef FFTSTEP_CHECK_REPORT_H
#define FFTSTEP_CHECK_REPORT_H

#include "check/diagnosis.h"

#include <stdio.h>

enum { REPORT_ROWS = 5 };

/* Each Text is paragraphs, a line each. */
typedef struct {
    Label verdict;
    Text opening;
    Label place; /* of the butterfly; empty when there is none to show */
    struct {
        Label name, theirs, right;
        bool differs;
    } rows[REPORT_ROWS];
    size_t row_count;
    Text closing;
    Text advice; /* about this input, and a better one */
} Report;

/* A program's inputs were ours, so it gets no advice about them. */
void report_make(const Evidence *evidence, const Diagnosis *diagnosis, bool advise, Report *report);
void report_free(Report *report);

void report_print(FILE *to, const Report *report);
void report_print_json(FILE *to, const Evidence *evidence, const Diagnosis *diagnosis,
                       const Report *report);

#endif
