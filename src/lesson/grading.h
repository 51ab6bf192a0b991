/* Whether an answer is right, and if not, which mistake would give it. */
#ifndef FFTSTEP_LESSON_GRADING_H
#define FFTSTEP_LESSON_GRADING_H

#include "lesson/references.h"

typedef struct {
    fftstep_complex value;
    Quantum quantum;
} Answer;

bool answer_fits(Answer answer, fftstep_complex right);
/* Empty if nothing explains it. */
Label explain_wrong_answer(Answer answer, const Question *question, const Reading *right,
                           const Subject *subject);

/* One value, or a sum to work out; a label such as "row" and a unit are passed over. Where a row
 * is wanted, `bits` is its length in binary, and otherwise 0. */
bool answer_read(const char *typed, unsigned bits, Answer *answer);

#endif
