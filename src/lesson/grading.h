/* Whether an answer is right, and if not, which mistake would give it. */
#ifndef FFTSTEP_LESSON_GRADING_H
#define FFTSTEP_LESSON_GRADING_H

#include "lesson/references.h"

typedef struct {
    fftstep_complex value;
    Quantum quantum;
} Answer;

bool answer_fits(Answer answer, fftstep_complex right);
Label explain_wrong_answer(Answer answer, const Reading *right, const Subject *subject);

#endif
