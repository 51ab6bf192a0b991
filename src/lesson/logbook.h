/* What a student has done, kept in a small file. No trouble with that file ever stops a lesson. */
#ifndef FFTSTEP_LESSON_LOGBOOK_H
#define FFTSTEP_LESSON_LOGBOOK_H

#include "base/error.h"

enum { LOGBOOK_VERSION = 1 };

typedef enum { ENTRY_LESSON, ENTRY_PRACTICE } EntryKind;

/* For a lesson: the page reached, and whether it was ever finished. For a kind of practice: how
 * many questions were answered at the first try, and how many in all. */
typedef struct {
    EntryKind kind;
    Label name;
    unsigned long first, second;
} LogEntry;

typedef struct {
    Text path; /* empty: keep it in memory only */
    LogEntry *entries;
    size_t count, capacity;
    Label trouble; /* for the user to be told, once */
} Logbook;

/* A NULL folder keeps it in memory only. */
void logbook_open(Logbook *logbook, const char *folder);
void logbook_close(Logbook *logbook);

LogEntry logbook_get(const Logbook *logbook, EntryKind kind,
                     const char *name); /* zeros if absent */
void logbook_put(Logbook *logbook, LogEntry entry);

#endif
