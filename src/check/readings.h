/* Text often leaves a choice: pairs or single values, this column or that. Its other readings are
 * tried before the FFT is blamed. */
#ifndef FFTSTEP_CHECK_READINGS_H
#define FFTSTEP_CHECK_READINGS_H

#include "check/diagnosis.h"
#include "check/printout.h"

/* Reads the text as the results of the evidence's only probe, and leaves in the printout the
 * options that were chosen. What was chosen is noted in the evidence. */
bool read_likeliest(Evidence *evidence, Printout *printout, CheckOptions options, Error *error);

/* The same, and then the diagnosis. Free that even on failure. */
bool check_printout(Evidence *evidence, const Printout *printout, CheckOptions options,
                    Diagnosis *diagnosis, Error *error);

/* Whether a diagnosis under another reading of the text is to be believed over the usual one. */
bool is_better_read(const Diagnosis *other, const Diagnosis *usual);

#endif
