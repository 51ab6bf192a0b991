/* The words for a result that was judged against a word length. */
#ifndef FFTSTEP_CHECK_REPORT_FIXED_H
#define FFTSTEP_CHECK_REPORT_FIXED_H

#include "check/report/report.h"

/* Writes the verdict if the counts settle it, or if it is withheld, and returns whether it did. */
bool write_fixed_verdict(const Probe *probe, const Diagnosis *diagnosis, Report *report);

/* How far theirs is from the engine's, in counts. Nothing unless they were compared. */
void write_counts(const Probe *probe, const Diagnosis *diagnosis, Text *text);

#endif
