#include "app/scoring.h"

#include <string.h>

/* A missed exercise waits for this many other answers, so that its own is not merely remembered. */
enum { ANSWERS_BEFORE_RETURN = 2 };

#define SEED_LIMIT 1000000000UL /* the logbook's numbers have nine digits */

static Label name_of(const Study *study) {
    return lesson_name_of(text_string(&study->path));
}

static void tell_trouble(App *app) {
    if (app->course.logbook.trouble.text[0])
        app_say(app, app->course.logbook.trouble.text);
    app->course.logbook.trouble.text[0] = '\0';
}

size_t first_unanswered(const App *app, size_t from) {
    const Study *study = app->course.study;
    const Lesson *lesson = study->lesson;
    Label name = name_of(study);
    while (from < lesson->page_count &&
           (lesson->pages[from].question.kind == QUESTION_NONE ||
            logbook_is_answered(&app->course.logbook, name.text, from)))
        from++;
    return from;
}

void score_page_turn(App *app) {
    const Study *study = app->course.study;
    if (!study->exercise) {
        size_t pages = study->lesson->page_count;
        Bookmark bookmark = logbook_bookmark(&app->course.logbook, name_of(study).text);
        bookmark.page = study->page;
        if (lesson_question_count(study->lesson) > 0 || study->page + 1 == pages)
            bookmark.finished |= first_unanswered(app, 0) == pages;
        logbook_put_bookmark(&app->course.logbook, name_of(study).text, bookmark);
    }
    tell_trouble(app);
}

static unsigned long answers_in_all(const Logbook *logbook) {
    unsigned long count = 0;
    for (size_t i = 0; exercise_at(i); i++)
        count += logbook_score(logbook, exercise_at(i)->name).answered;
    return count;
}

static void score_exercise(App *app, bool at_once) {
    Study *study = app->course.study;
    Logbook *logbook = &app->course.logbook;
    PracticeScore score = logbook_score(logbook, study->exercise->name);
    score.answered++;
    if (at_once)
        score.at_first_try++;
    logbook_put_score(logbook, study->exercise->name, score);
    study->missed |= !at_once;
    Miss miss = {label("%s", study->exercise->name), study->seed, 0};
    if (study->missed)
        miss.due = answers_in_all(logbook) + ANSWERS_BEFORE_RETURN;
    if (study->missed || (study->returned && study->page + 1 == study->lesson->page_count))
        logbook_put_miss(logbook, miss);
}

void score_answer(App *app, bool right) {
    const Study *study = app->course.study;
    if (study->exercise)
        score_exercise(app, right && study->tries == 0 && !study->hinted);
    else if (right)
        logbook_put_answered(&app->course.logbook, name_of(study).text, study->page);
    score_page_turn(app);
}

const Exercise *choose_exercise(App *app, const Exercise *kind, unsigned long *seed,
                                bool *returned) {
    const Logbook *logbook = &app->course.logbook;
    const Study *last = app->course.study;
    unsigned long answers = answers_in_all(logbook);
    Miss miss;
    *returned = true;
    for (size_t i = 0; logbook_miss_at(logbook, i, &miss); i++) {
        const Exercise *missed = exercise_named(miss.practice.text);
        bool just_left = last && last->exercise == missed && last->seed == miss.seed;
        *seed = miss.seed;
        if (missed && (!kind || kind == missed) && miss.due <= answers && !just_left)
            return missed;
    }
    /* Each answer on record moves the seed on, so a new day brings new exercises. */
    *returned = false;
    *seed = (unsigned long)((++app->course.practice_seed + answers) % SEED_LIMIT);
    Random random = random_stream(*seed, 0);
    return kind ? kind : exercise_at(random_below(&random, exercise_count()));
}
