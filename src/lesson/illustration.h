/* A picture that a page draws itself: arrows in the complex plane, or curves through the samples.
 */
#ifndef FFTSTEP_LESSON_ILLUSTRATION_H
#define FFTSTEP_LESSON_ILLUSTRATION_H

#include "draw/scene.h"
#include "lesson/references.h"

enum { MAX_MARKED_POINTS = 513, MOST_MARKED_SAMPLES = 64 };

/* An arrow has its two ends, an arc its two angles in degrees as x, and a curve n as x. */
typedef struct {
    MarkingKind kind;
    Point points[MAX_MARKED_POINTS];
    size_t count;
    Label name;
} Marked;

typedef struct {
    Marked parts[MAX_MARKINGS];
    size_t count;
} Illustration;

/* A part that fails is left out, and is told to `problems` unless that is NULL. */
void illustrate(const PageView *view, const Subject *subject, Illustration *illustration,
                Problems *problems);

#endif
