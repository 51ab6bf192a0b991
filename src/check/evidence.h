/* What someone gave us: an input, with its output or its stage dumps or both. */
#ifndef FFTSTEP_CHECK_EVIDENCE_H
#define FFTSTEP_CHECK_EVIDENCE_H

#include "check/conventions.h"
#include "signal/setup.h"

enum { MAX_DUMPS = MAX_STAGES + 4, NO_NUMBER = -1 };

typedef struct {
    Printed printed; /* may have fewer than N values */
    long number;     /* from its label */
    bool is_output;  /* its label says so, or it is a program's last word */
} Dump;

typedef struct {
    Probe probe;
    Blocks blocks; /* own the printed values */
    Dump dumps[MAX_DUMPS];
    size_t dump_count;
} Evidence;

/* Takes the setup's input, windowed if it has a window. `tolerance` is 0 unless given. */
bool evidence_start(Evidence *evidence, Setup *setup, double tolerance, Text *notes, Error *error);
bool evidence_start_with(Evidence *evidence, const fftstep_complex *input, size_t n, bool inverse,
                         double tolerance, Error *error);

/* Sorts text into an output and dumps. What a program prints always ends with its output. */
bool evidence_read(Evidence *evidence, const char *bytes, size_t length, ReadOptions options,
                   bool from_program, Text *notes, Error *error);

/* The input, if the text prints it by name ("x =", "Input:") before its results; or NULL. */
Source *input_in_transcript(const char *bytes, size_t length, ReadOptions options, bool inverse);

/* Takes over samples that are already read, as the output. */
bool evidence_take(Evidence *evidence, Samples *samples, Error *error);
void evidence_free(Evidence *evidence);

/* The seeded inputs that tell the known mistakes apart: whole numbers up to `size`, or for a size
 * of 0, fractions under 1. The caller frees them. */
fftstep_complex *telling_input(size_t n, unsigned which, int size, bool real);

#endif
