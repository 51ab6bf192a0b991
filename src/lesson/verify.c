/* Loading a lesson, and verifying it against the engine. */
#include "lesson/lesson.h"

#include "base/file.h"
#include "document/recording.h"
#include "lesson/blocks.h"
#include "lesson/references.h"
#include "lesson/staging.h"
#include "signal/columns.h"

#include <string.h>

/* The caller destroys it. NULL after a problem. */
static Recording *record_view(const PageView *view, size_t line, Subject *subject,
                              Problems *problems) {
    Error error;
    Text notes = {0};
    Setup setup;
    Recording *recording = view_setup(view, &setup, &error)
                               ? recording_create(&setup, (Progress){0}, &notes, &error)
                               : NULL;
    setup_release(&setup);
    text_free(&notes);
    if (recording)
        *subject = (Subject){
            .trace = recording->trace, .rate = recording->setup.rate, .digits = view->digits};
    else
        problem_at(problems, line, "%s", error.message);
    return recording;
}

static void verify_show(const PageView *view, const Recording *recording, Problems *problems) {
    Obstacle obstacle = show_obstacle(view->show, recording);
    if (obstacle.remedy != REMEDY_NONE)
        problem_at(problems, view->line, "show: %s: %s", show_name_at(view->show),
                   obstacle.reason.text);
    else if (view->depth != SIZE_MAX &&
             (view->show != SHOW_BOXES || view->depth > stage_count(recording->trace)))
        problem_at(problems, view->line, "depth: goes with \"show: boxes\", and runs from 0 to %zu",
                   stage_count(recording->trace));
    else if ((view->wave_count > 0 || view->winding >= 0) && view->show != SHOW_WAVES)
        problem_at(problems, view->line, "waves: and wind: go with \"show: waves\"");
}

static void verify_spots(const PageView *view, Subject *subject, Problems *problems) {
    const Spot *nodes[] = {&view->highlight, &view->mark, &view->slip};
    const fftstep_options *engine = &view->engine;
    Error error;
    size_t column = 0;
    if (!spot_step(&view->step, subject->trace, &subject->step, &error))
        problem_at(problems, view->step.line, "%s", error.message);
    for (size_t i = 0; i < COUNT_OF(nodes); i++)
        if (nodes[i]->given && !spot_column(nodes[i], subject->trace, &column, &error))
            problem_at(problems, nodes[i]->line, "%s", error.message);
    bool radix_2 = engine->algorithm == FFTSTEP_DIT || engine->algorithm == FFTSTEP_DIF;
    if ((view->slip.given || view->mistake) && !(radix_2 && engine->precision == FFTSTEP_DOUBLE))
        problem_at(problems, view->line,
                   "a slip or a mistake needs the algorithm dit or dif, in double");
    if (view->slip.given &&
        (view->slip.kind != SPOT_PHASE || view->slip.stage == 0 || view->mistake))
        problem_at(
            problems, view->slip.line,
            "a slip goes on a stage's node, as in \"stage 2 row 3\", and not beside a mistake");
}

static void verify_passage(const Passage *passage, const Subject *subject, Problems *problems) {
    Text shown = {0};
    Error error;
    if (!passage_show(passage, subject, &shown, &error))
        problem_at(problems, passage->line, "%s", error.message);
    text_free(&shown);
}

static void verify_change(const Page *page, const Subject *before, Problems *problems) {
    const Question *question = &page->question;
    size_t count = problems->count;
    PageView solved = view_copy(&page->view);
    Subject after;
    Error error;
    parse_view_block(text_string(&question->solution.text), question->solution.line, &solved,
                     problems);
    if (goal_is_met(question, before))
        problem_at(problems, question->answer.line, "the goal is met before anything is changed");
    Recording *recording = problems->count == count
                               ? record_view(&solved, question->solution.line, &after, problems)
                               : NULL;
    if (recording) {
        if (!spot_step(&solved.step, after.trace, &after.step, &error) ||
            !goal_is_met(question, &after))
            problem_at(problems, question->solution.line, "this solution does not reach the goal");
        verify_passage(&question->then, &after, problems);
        recording_destroy(recording);
    }
    view_free(&solved);
}

static void verify_question(const Page *page, const Subject *subject, Problems *problems) {
    const Question *question = &page->question;
    size_t line = question->answer.line;
    Reading answer;
    Error error;
    verify_passage(&question->ask, subject, problems);
    verify_passage(&question->hint, subject, problems);
    for (const Reply *reply = question->replies; reply < question->replies + question->reply_count;
         reply++) {
        verify_passage(&reply->text, subject, problems);
        if (!evaluate(text_string(&reply->value.text), subject, &answer, &error))
            problem_at(problems, reply->value.line, "%s", error.message);
    }
    if (question->kind != QUESTION_CHANGE)
        verify_passage(&question->then, subject, problems);
    if (question->kind == QUESTION_SLIP) {
        if (!page->view.slip.given)
            problem_at(problems, line, "\"click: slip\" needs a \"slip:\" line in the view");
    } else if (!evaluate(text_string(&question->answer.text), subject, &answer, &error)) {
        problem_at(problems, line, "%s", error.message);
    } else if (answer.references == 0) {
        problem_at(problems, line,
                   "an answer is not typed in; refer to the trace, as in X[1] or stage2[3]");
    } else if (question->kind == QUESTION_CHANGE) {
        verify_change(page, subject, problems);
    } else if (question->kind == QUESTION_ROW &&
               (answer.value.im != 0 || answer.value.re != floorl(answer.value.re) ||
                answer.value.re < 0 ||
                answer.value.re >= (long double)fftstep_trace_n(subject->trace))) {
        problem_at(problems, line, "\"click:\" needs a row's number, such as reverse[3]");
    }
}

void lesson_verify(const Lesson *lesson, Problems *problems) {
    for (size_t i = 0; i < lesson->page_count; i++) {
        const Page *page = &lesson->pages[i];
        Subject subject;
        Recording *recording = record_view(
            &page->view, page->view.line > 0 ? page->view.line : page->line, &subject, problems);
        if (!recording)
            continue;
        verify_show(&page->view, recording, problems);
        verify_spots(&page->view, &subject, problems);
        for (size_t p = 0; p < page->paragraph_count; p++)
            verify_passage(&page->paragraphs[p].passage, &subject, problems);
        if (page->question.kind != QUESTION_NONE)
            verify_question(page, &subject, problems);
        recording_destroy(recording);
    }
}

Lesson *lesson_load(const char *path, Problems *problems, Error *error) {
    Text bytes = {0};
    Lesson *lesson = file_read(path, MEBIBYTE, "a lesson", &bytes, error)
                         ? lesson_parse(bytes.bytes, bytes.length, problems)
                         : NULL;
    text_free(&bytes);
    if (lesson)
        lesson_verify(lesson, problems);
    if (problems->count == 0)
        return lesson;
    const char *all = text_string(&problems->text);
    error_set(error, STATUS_BAD_INPUT, "%.*s", (int)strcspn(all, "\n"), all);
    lesson_destroy(lesson);
    return NULL;
}
