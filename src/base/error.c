#include "base/error.h"

#include <stdarg.h>
#include <stdio.h>

void error_set(Error *error, Status status, const char *format, ...) {
    Error made = {.status = status};
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(made.message, sizeof made.message, format, arguments);
    va_end(arguments);
    utf8_drop_unfinished(made.message);
    *error = made;
}

void error_locate(Error *error, const char *place) {
    unsigned offers = error->offers;
    error_set(error, error->status, "%s: %s", place, error->message);
    error->offers = offers;
}

bool progress_report(Progress progress, double done, Error *error) {
    if (progress.report && !progress.report(progress.context, done))
        return FAIL(error, "cancelled");
    return true;
}
