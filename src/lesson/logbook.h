/* What a student has done, kept in a small file. No trouble with that file ever stops a lesson. */
#ifndef FFTSTEP_LESSON_LOGBOOK_H
#define FFTSTEP_LESSON_LOGBOOK_H

#include "base/error.h"

enum { LOGBOOK_VERSION = 2 };

typedef struct {
    unsigned long page; /* the one reached */
    bool finished;      /* every question was answered, at some time */
} Bookmark;

typedef struct {
    unsigned long at_first_try, answered;
} PracticeScore;

/* An exercise that was missed. It comes back once `due` answers have been given in all. */
typedef struct {
    Label practice;
    unsigned long seed, due;
} Miss;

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

bool logbook_write(const Logbook *logbook, const char *path, Error *error);

bool is_logbook_file(const char *path);

/* Takes in another progress file, and keeps the better of each entry. */
bool logbook_merge(Logbook *logbook, const char *path, Error *error);

/* Zeros for what has not been tried. */
Bookmark logbook_bookmark(const Logbook *logbook, const char *lesson);
PracticeScore logbook_score(const Logbook *logbook, const char *practice);

bool logbook_is_answered(const Logbook *logbook, const char *lesson, size_t page);
bool logbook_miss_at(const Logbook *logbook, size_t index, Miss *miss); /* false past the last */

void logbook_put_answered(Logbook *logbook, const char *lesson, size_t page);
void logbook_put_miss(Logbook *logbook, Miss miss); /* a `due` of 0 takes it off the list */
void logbook_put_bookmark(Logbook *logbook, const char *lesson, Bookmark bookmark);
void logbook_put_score(Logbook *logbook, const char *practice, PracticeScore score);

#endif
