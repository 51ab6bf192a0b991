/* Checking a program: it is run on probes until they settle what it does. */
#ifndef FFTSTEP_CHECK_PROGRAM_H
#define FFTSTEP_CHECK_PROGRAM_H

#include "check/diagnosis.h"

typedef struct {
    char *const *arguments; /* ends with NULL */
    size_t n;
    bool inverse;
    double tolerance;
    ReadOptions reading;
} Program;

/* Fills in the probe that the diagnosis is about. Free both, even on failure. */
bool check_program(const Program *program, CheckOptions options, Evidence *evidence,
                   Diagnosis *diagnosis, Text *notes, Error *error);

/* Runs it once, on the evidence's own input. */
bool run_program(const Program *program, Evidence *evidence, Text *notes, Error *error);

#endif
