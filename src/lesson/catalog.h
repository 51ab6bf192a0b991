/* The lessons in a folder. */
#ifndef FFTSTEP_LESSON_CATALOG_H
#define FFTSTEP_LESSON_CATALOG_H

#include "base/error.h"

enum { MAX_LESSONS = 40 };

typedef struct {
    size_t count;
    struct {
        Label name; /* the file's, without .md */
        Label title;
    } items[MAX_LESSONS];
} Catalog;

/* In the order of their names. A folder that is missing gives none. */
void catalog_read(const char *folder, Catalog *catalog);

/* By "05-bit-reversal", "bit-reversal" or "5". Gives the count if there is none. */
size_t catalog_find(const Catalog *catalog, const char *name);

bool is_lesson_path(const char *path); /* by its ending */
Label lesson_name_of(const char *path);

#endif
