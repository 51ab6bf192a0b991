/* The head of a report: the verdict, what it rests on, and the fix. */
#ifndef FFTSTEP_CHECK_REPORT_VERDICT_H
#define FFTSTEP_CHECK_REPORT_VERDICT_H

#include "check/report/report.h"

void write_verdict(const Evidence *evidence, const Diagnosis *diagnosis, Report *report);

#endif
