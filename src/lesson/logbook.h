/* What a student has done, kept in a small file. No trouble with that file ever stops a lesson. */
#ifndef FFTSTEP_LESSON_LOGBOOK_H
#define FFTSTEP_LESSON_LOGBOOK_H

#include "base/error.h"

enum { LOGBOOK_VERSION = 1 };

typedef struct {
    unsigned long page; /* the one reached */
    bool finished;      /* ever */
} Bookmark;

typedef struct {
    unsigned long at_first_try, answered;
} PracticeScore;

typedef struct LogEntry LogEntry;

typedef struct {
    Text path; /* empty: keep it in memory only */
    LogEntry *entries;
    size_t count, capacity;
    Label trouble; /* for the user to be told, once */
} Logbook;

/* A NULL folder keeps it in memory only. */
void logbook_open(Logbook *logbook, const char *folder);
void logbook_close(Logbook *logbook);

/* Zeros for what has not been tried. */
Bookmark logbook_bookmark(const Logbook *logbook, const char *lesson);
PracticeScore logbook_score(const Logbook *logbook, const char *practice);

void logbook_put_bookmark(Logbook *logbook, const char *lesson, Bookmark bookmark);
void logbook_put_score(Logbook *logbook, const char *practice, PracticeScore score);

#endif
