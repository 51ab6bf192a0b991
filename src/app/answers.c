/* A question's course: a wrong answer is explained, then comes a hint, then the worked step. */
#include "app/study.h"

#include "app/dialog.h"
#include "app/editing.h"
#include "base/markup.h"
#include "base/numbers.h"
#include "lesson/blocks.h"
#include "lesson/grading.h"
#include "lesson/staging.h"
#include "narrate/explain.h"

#include <string.h>

enum { TRIES_BEFORE_HINT = 2, TRIES_BEFORE_ANSWER = 3 };

bool study_takes_typing(const App *app) {
    return app->dialogs.overlay.kind == OVERLAY_NONE &&
           (study_is_asking(app->course.study, QUESTION_VALUE) ||
            study_is_asking(app->course.study, QUESTION_ROW));
}

static bool right_answer(const App *app, Reading *reading) {
    Subject subject = study_subject(app);
    Error error;
    return evaluate(text_string(&study_page(app->course.study)->question.answer.text), &subject,
                    reading, &error);
}

static void write_worked_step(App *app) {
    Text *worked = &app->course.study->worked;
    Subject subject = study_subject(app);
    Reading reading;
    QuestionKind kind = study_page(app->course.study)->question.kind;
    bool row = kind == QUESTION_ROW;
    if (!row && kind != QUESTION_VALUE)
        return;
    text_truncate(worked, 0);
    if (!right_answer(app, &reading))
        return;
    text_printf(worked, "The answer is " BOLD("%s%s") ".", row ? "row " : "",
                reading_text(&reading, &subject).text);
    if (row && app->course.study->mark.column != NO_NODE.column)
        app->course.study->mark.row = (size_t)clamp((double)reading.value.re, 0, 1e9);
    /* Where there is no butterfly to show, the hint is the working. */
    if (reading.about != ABOUT_NODE && reading.about != ABOUT_PRODUCT &&
        app->course.study->then.length == 0)
        text_printf(worked, " %s", text_string(&app->course.study->hint));
    Explanation explanation;
    explain_step(app->document.recording, reading.step, &explanation);
    bool butterfly =
        reading.step == app->course.study->step &&
        (reading.about == ABOUT_NODE || reading.about == ABOUT_PRODUCT) &&
        (explanation.picture == PICTURE_CIRCLE || explanation.picture == PICTURE_PLANE);
    for (size_t i = 0; butterfly && i < explanation.equation_count; i++)
        text_printf(worked, "%s" CODE("%s = %s"), i == 1 ? ",  " : "\n",
                    explanation.equations[i].name.text, explanation.equations[i].value.text);
}

static void keep_score(App *app, bool at_once) {
    if (!app->course.study->exercise)
        return;
    const char *name = app->course.study->exercise->name;
    PracticeScore score = logbook_score(&app->course.logbook, name);
    score.answered++;
    if (at_once)
        score.at_first_try++;
    logbook_put_score(&app->course.logbook, name, score);
    study_tell_trouble(app);
}

static void finish_question(App *app, AnswerState state) {
    Study *study = app->course.study;
    const Lesson *lesson = study->lesson;
    if (state == ANSWER_SHOWN)
        write_worked_step(app);
    else
        study->feedback.text[0] = '\0';
    keep_score(app, state == ANSWER_RIGHT && study->tries == 0 && !study->hinted);
    study->state = state;
    app->view.on[SWITCH_TWIDDLES] = app->view.on[SWITCH_WIRES_AHEAD] = true;
    /* The next page may ask for this butterfly's other output. */
    const PageView *own = &study_page(study)->view;
    const PageView *next =
        study->page + 1 < lesson->page_count ? &lesson->pages[study->page + 1].view : NULL;
    app->playhead.held &= next && next->hidden[HIDE_RESULT] &&
                          next->step.stage == own->step.stage &&
                          next->step.number == own->step.number && state == ANSWER_RIGHT;
    if (app->document.comparison)
        app->document.comparison->concealed = false;
}

static void judge_change(App *app) {
    Study *study = app->course.study;
    Subject subject = study_subject(app);
    if (goal_is_met(&study_page(study)->question, &subject))
        finish_question(app, ANSWER_RIGHT);
    else
        study->feedback =
            label("Not yet. Look at what your change did to the diagram, and try another.");
}

void study_notice_changes(App *app) {
    Study *study = app->course.study;
    if (!study)
        return;
    if (study->revision != app->document.revision) {
        study->revision = app->document.revision;
        study->edited = true;
        study_fill_in_text(app);
        if (study_is_asking(study, QUESTION_CHANGE))
            judge_change(app);
        else if (study->state == ANSWER_SHOWN)
            write_worked_step(app);
        app->changed = true;
    }
    study_follow_step(app);
}

static void count_wrong_try(App *app, Label why) {
    Study *study = app->course.study;
    study->feedback = why.text[0] ? why : label("That is not it.");
    study->hinted |= ++study->tries >= TRIES_BEFORE_HINT || !why.text[0];
    study->field.selected = study->field.text.length > 0;
    if (study->tries >= TRIES_BEFORE_ANSWER)
        finish_question(app, ANSWER_SHOWN);
}

/* An answer about some other step is a misunderstanding, and costs no try. */
static void return_to_question(App *app) {
    app_seek(app, app->course.study->step);
    app->playhead.held = true;
    app->course.study->field.selected = app->course.study->field.text.length > 0;
    app->course.study->feedback =
        label("The diagram had moved on. It is now back at the step that the question is about.");
}

static void grade(App *app, Answer answer) {
    Subject subject = study_subject(app);
    Reading right;
    if (!right_answer(app, &right))
        app->course.study->feedback =
            label("This question does not fit the changed view. Reset the page first.");
    else if (answer_fits(answer, right.value))
        finish_question(app, ANSWER_RIGHT);
    else if (app->playhead.step != app->course.study->step &&
             study_page(app->course.study)->view.hidden[HIDE_RESULT])
        return_to_question(app);
    else
        count_wrong_try(app, explain_wrong_answer(answer, &study_page(app->course.study)->question,
                                                  &right, &subject));
}

void study_submit(App *app) {
    Answer answer;
    bool row = study_is_asking(app->course.study, QUESTION_ROW);
    if (!row && !study_is_asking(app->course.study, QUESTION_VALUE))
        return;
    if (answer_read(text_string(&app->course.study->field.text),
                    row ? fftstep_log2(app->document.recording->n) : 0, &answer))
        grade(app, answer);
    else
        app->course.study->feedback =
            label("%s", row ? "Type the row's number, in digits."
                            : "Type one number in digits, such as 3, -1.5 or 2-0.71j.");
}

static void grade_slip(App *app, Node node) {
    const Spot *slip = &study_page(app->course.study)->view.slip;
    Error error;
    size_t column = 0;
    fftstep_complex theirs;
    if (spot_column(slip, app->document.recording->trace, &column, &error) &&
        node.column == column && node.row == slip->number)
        finish_question(app, ANSWER_RIGHT);
    else
        count_wrong_try(app, label(their_value_at(app->document.comparison, app->document.recording,
                                                  node, &theirs)
                                       ? "That value is wrong, but only because one of its inputs "
                                         "is. Look further left."
                                       : "That value is right."));
}

bool study_click(App *app, Node node) {
    if (study_is_asking(app->course.study, QUESTION_ROW))
        grade(app, (Answer){{(long double)node.row, 0}, {0, 0}});
    else if (study_is_asking(app->course.study, QUESTION_SLIP))
        grade_slip(app, node);
    else
        return false;
    return true;
}

void study_hint(App *app) {
    app->course.study->hinted = true;
}

static void apply_solution(App *app) {
    const Page *page = study_page(app->course.study);
    PageView solved = view_copy(&page->view);
    Problems problems = {.file = ""};
    Setup setup;
    Error error;
    parse_view_block(text_string(&page->question.solution.text), 1, &solved, &problems);
    if (view_setup(&solved, &setup, &error))
        app_try_change(app, &setup);
    Label line = label_excerpt(text_string(&page->question.solution.text), SIZE_MAX, 200);
    const char *value = line.text + strcspn(line.text, ":");
    text_printf(
        &app->course.study->worked, "One way: set %s to " CODE("%s") ".",
        value == line.text + 1 ? "N" : label("the %.*s", (int)(value - line.text), line.text).text,
        value + strspn(value, ": "));
    setup_release(&setup);
    view_free(&solved);
    text_free(&problems.text);
}

void study_give_up(App *app) {
    QuestionKind kind = study_page(app->course.study)->question.kind;
    if (kind == QUESTION_NONE || app->course.study->state != ANSWER_OPEN)
        return;
    app->course.study->feedback.text[0] = '\0';
    finish_question(app, ANSWER_SHOWN);
    if (kind == QUESTION_CHANGE)
        apply_solution(app);
}

/* With only a clicker, the first press shows an open question's answer and the second turns. */
bool study_key(App *app, const char *key) {
    Study *study = app->course.study;
    if (!study || app->dialogs.overlay.kind != OVERLAY_NONE)
        return false;
    bool open = study->state == ANSWER_OPEN && study_page(study)->question.kind != QUESTION_NONE;
    bool typed = study_takes_typing(app) && study->field.text.length > 0;
    if (strcmp(key, "PageDown") == 0 && open)
        study_give_up(app);
    else if (strcmp(key, "PageDown") == 0 || strcmp(key, "PageUp") == 0 ||
             (strcmp(key, "Enter") == 0 && !open))
        study_turn(app, strcmp(key, "PageUp") != 0);
    else if (strcmp(key, "Enter") == 0 && study_takes_typing(app))
        study_submit(app);
    else
        return (typed || (study_takes_typing(app) && strcmp(key, "Ctrl+V") == 0)) &&
               field_key(app, &study->field, key);
    return true;
}
