/* A lesson or an exercise under way. */
#ifndef FFTSTEP_APP_STUDY_H
#define FFTSTEP_APP_STUDY_H

#include "app/app.h"
#include "lesson/practice.h"
#include "lesson/references.h"

typedef enum { ANSWER_OPEN, ANSWER_RIGHT, ANSWER_SHOWN } AnswerState;

struct Study {
    Lesson *lesson;
    size_t page;
    size_t step;  /* the page's own */
    bool staging; /* the page is being set up, so changes are not the user's */
    bool edited;

    Text path; /* empty for practice */
    long long saved_at;
    double look_at;           /* when to see whether the file has changed */
    const Exercise *exercise; /* NULL for a lesson */
    bool mixed;

    Text *paragraphs; /* the page's, with their references filled in; then these three */
    size_t paragraph_count;
    Text ask, hint, then;

    AnswerState state;
    unsigned tries;
    bool hinted;
    Field field;
    Label feedback;
    Text worked;
    Node mark; /* NO_NODE for none */

    View before; /* to go back to afterwards */
};

bool study_open_lesson(App *app, const char *path, Error *error);
bool study_open_practice(App *app, const Exercise *exercise, Error *error); /* NULL mixes them */
void study_close(App *app);

void study_show_page(App *app, size_t page);
void study_turn(App *app, bool forward);
void study_refresh(App *app);     /* after the recording has changed */
void study_follow_step(App *app); /* after the step has changed */
void study_watch_file(App *app);
void study_tell_trouble(App *app);

const Page *study_page(const Study *study);
Subject study_subject(const App *app);
bool study_is_asking(const App *app, QuestionKind kind); /* and it is still open */

/* answers.c. The first two are false when no question wants that input. */
bool study_key(App *app, const char *key);
bool study_click(App *app, Node node);
bool study_takes_typing(const App *app);
void study_submit(App *app);
void study_hint(App *app);
void study_give_up(App *app);
void study_finish_question(App *app, AnswerState state);

#endif
