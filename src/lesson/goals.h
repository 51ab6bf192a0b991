/* Questions that are answered by changing the transform. */
#ifndef FFTSTEP_LESSON_GOALS_H
#define FFTSTEP_LESSON_GOALS_H

#include "lesson/references.h"

/* If not, `lack` gets what is still wrong. It may be NULL. */
bool goals_are_met(const Question *question, const Subject *subject, Label *lack);

/* The key of the view that the solution changes: "signal", "n". */
Label solution_key(const Question *question);

#endif
