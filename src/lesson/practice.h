/* Exercises without end. Each is a short lesson, written from a seed. */
#ifndef FFTSTEP_LESSON_PRACTICE_H
#define FFTSTEP_LESSON_PRACTICE_H

#include "base/random.h"
#include "lesson/lesson.h"

typedef struct {
    const char *name, *title;
    void (*write)(Random *random, Text *markdown);
} Exercise;

const Exercise *exercise_at(size_t index); /* NULL past the last */
size_t exercise_count(void);
Lesson *exercise_create(const Exercise *exercise, uint64_t seed, Error *error);

/* Small whole numbers, as "3, -1, 0, 2", whose first stages have no zeros to hide a mistake. */
Label friendly_values(Random *random, size_t n);

#endif
