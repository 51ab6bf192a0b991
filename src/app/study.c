/* Opening lessons, and turning their pages. */
#include "app/study.h"

#include "app/dialog.h"
#include "app/editing.h"
#include "app/page_view.h"
#include "base/file.h"
#include "base/numbers.h"
#include "base/platform.h"
#include "lesson/staging.h"

#include <stdlib.h>
#include <string.h>

#define LOOK_SECONDS 0.4

const Page *study_page(const Study *study) {
    return &study->lesson->pages[study->page];
}

Subject study_subject(const App *app) {
    return (Subject){app->document.recording->trace, app->course.study->step,
                     app->document.recording->setup.rate, app->view.digits};
}

bool study_is_asking(const Study *study, QuestionKind kind) {
    return study && study->state == ANSWER_OPEN && study_page(study)->question.kind == kind;
}

static void forget_text(Study *study) {
    for (size_t i = 0; i < study->paragraph_count; i++)
        text_free(&study->paragraphs[i]);
    free(study->paragraphs);
    study->paragraphs = NULL;
    study->paragraph_count = 0;
    text_free(&study->ask);
    text_free(&study->hint);
    text_free(&study->then);
}

/* The numbers in the text come from the live trace, so they stay right when the input changes. */
void study_fill_in_text(App *app) {
    Study *study = app->course.study;
    const Page *page = study_page(study);
    Error error;
    spot_step(&page->view.step, app->document.recording->trace, &study->step, &error);
    Subject subject = study_subject(app);
    forget_text(study);
    study->paragraphs = calloc(page->paragraph_count + 1, sizeof(Text));
    for (; study->paragraphs && study->paragraph_count < page->paragraph_count;
         study->paragraph_count++)
        passage_show(&page->paragraphs[study->paragraph_count].passage, &subject,
                     &study->paragraphs[study->paragraph_count], &error);
    passage_show(&page->question.ask, &subject, &study->ask, &error);
    passage_show(&page->question.hint, &subject, &study->hint, &error);
    passage_show(&page->question.then, &subject, &study->then, &error);
}

/* A page about a whole stage, or about the result, is not about its last butterfly. */
void study_follow_step(App *app) {
    const PageView *view = &study_page(app->course.study)->view;
    bool whole = view->step.at_end || (view->step.kind == SPOT_PHASE && view->step.number == 0);
    app->view.on[SWITCH_HIGHLIGHT] =
        !view->slip.given && !(whole && app->playhead.step == app->course.study->step);
}

void study_tell_trouble(App *app) {
    if (app->course.logbook.trouble.text[0])
        app_say(app, app->course.logbook.trouble.text);
    app->course.logbook.trouble.text[0] = '\0';
}

static void note_page(App *app) {
    const Study *study = app->course.study;
    Label name = lesson_name_of(text_string(&study->path));
    Bookmark bookmark = logbook_bookmark(&app->course.logbook, name.text);
    bookmark.page = study->page;
    if (study->page + 1 == study->lesson->page_count)
        bookmark.finished = true;
    if (!study->exercise)
        logbook_put_bookmark(&app->course.logbook, name.text, bookmark);
    study_tell_trouble(app);
}

void study_show_page(App *app, size_t page) {
    Study *study = app->course.study;
    study->page = min_size(page, study->lesson->page_count - 1);
    const PageView *view = &study_page(study)->view;
    Error error;

    if (!stage_page(app, view, &error))
        app_say(app, error.message);
    study->revision = app->document.revision;
    study->edited = study->hinted = false;
    study->state = ANSWER_OPEN;
    study->tries = 0;
    study->feedback.text[0] = '\0';
    study->mark = node_of(app, &view->mark);
    text_free(&study->worked);
    field_set(&study->field, "");
    study_fill_in_text(app);
    app_select(app, node_of(app, &view->highlight));
    if (view->step.given || !view->mistake)
        app_seek(app, study->step);
    app->playhead.held = view->hidden[HIDE_RESULT] && app->playhead.step > 0;
    app->playhead.playing = false;
    study_follow_step(app);
    note_page(app);
}

void study_destroy(Study *study) {
    if (!study)
        return;
    forget_text(study);
    lesson_destroy(study->lesson);
    text_free(&study->path);
    text_free(&study->worked);
    text_free(&study->field.text);
    document_free(&study->own.document);
    free(study);
}

/* What suits the room, such as the theme, stays as it is now. */
static View view_after_lesson(const View *now, const View *before) {
    View view = *before;
    view.theme = now->theme;
    view.text_scale = now->text_scale;
    view.on[SWITCH_FULL_SCREEN] = now->on[SWITCH_FULL_SCREEN];
    view.camera = (Camera){0};
    return view;
}

void study_close(App *app) {
    Study *study = app->course.study;
    if (!study)
        return;
    app->course.study = NULL;
    app->view = view_after_lesson(&app->view, &study->own.view);
    Document *other = &study->own.document;
    if (other->recording) {
        app_swap_document(app, other);
        if (study->edited)
            document_offer_redo(&app->document, &other->recording->setup);
        playhead_seek(&app->playhead, app->document.recording, study->own.playhead.step);
    }
    app->playhead.breakpoints = study->own.playhead.breakpoints;
    app_restyle(app);
    study_destroy(study);
}

/* Takes over the lesson, which may be NULL after a failure. */
static Study *begin(App *app, Lesson *lesson, Error *error) {
    Study *study = lesson ? calloc(1, sizeof *study) : NULL;
    if (lesson && !study) {
        lesson_destroy(lesson);
        (void)FAIL_MEMORY(error);
    }
    if (!study)
        return NULL;
    study_close(app);
    study->lesson = lesson;
    study->own.view = app->view;
    study->own.playhead = app->playhead;
    app->playhead.breakpoints.count = 0;
    return app->course.study = study;
}

static Lesson *load(const char *path, Error *error) {
    Label name = file_title(path);
    Problems problems = {.file = name.text};
    Lesson *lesson = lesson_load(path, &problems, error);
    text_free(&problems.text);
    return lesson;
}

bool study_open_lesson(App *app, const char *path, Error *error) {
    long long saved_at = platform_file_facts(path).changed;
    Study *study = begin(app, load(path, error), error);
    if (!study)
        return false;
    text_add(&study->path, path);
    study->saved_at = saved_at;
    /* One that was left half way goes on from there. */
    size_t reached = logbook_bookmark(&app->course.logbook, lesson_name_of(path).text).page;
    study_show_page(app, reached + 1 < study->lesson->page_count ? reached : 0);
    return true;
}

bool study_open_practice(App *app, const Exercise *exercise, Error *error) {
    /* Each answer on record moves the seed on, so a new day brings new exercises. */
    uint64_t seed = ++app->course.practice_seed;
    for (size_t i = 0; exercise_at(i); i++)
        seed += logbook_score(&app->course.logbook, exercise_at(i)->name).answered;
    Random random = random_stream(seed, 0);
    const Exercise *chosen =
        exercise ? exercise : exercise_at(random_below(&random, exercise_count()));
    Study *study = begin(app, exercise_create(chosen, seed, error), error);
    if (!study)
        return false;
    study->exercise = chosen;
    study->mixed = !exercise;
    study_show_page(app, 0);
    return true;
}

void study_turn(App *app, bool forward) {
    const Study *study = app->course.study;
    Error error;
    if (!forward) {
        study_show_page(app, study->page > 0 ? study->page - 1 : 0);
    } else if (study->page + 1 < study->lesson->page_count) {
        study_show_page(app, study->page + 1);
    } else if (!study->exercise) {
        app->dialogs.overlay =
            (Overlay){.kind = OVERLAY_MENU,
                      .menu = MENU_LESSONS,
                      .selected = catalog_find(course_catalog(&app->course),
                                               lesson_name_of(text_string(&study->path)).text) +
                                  1};
    } else if (!study_open_practice(app, study->mixed ? NULL : study->exercise, &error)) {
        app_say(app, error.message);
    }
}

void study_watch_file(App *app) {
    Study *study = app->course.study;
    if (!study || study->exercise || app->now < study->look_at)
        return;
    study->look_at = app->now + LOOK_SECONDS;
    FileFacts facts = platform_file_facts(text_string(&study->path));
    if (!facts.exists || facts.changed == study->saved_at)
        return;
    Error error;
    study->saved_at = facts.changed;
    Lesson *lesson = load(text_string(&study->path), &error);
    if (lesson) {
        lesson_destroy(study->lesson);
        study->lesson = lesson;
        study_show_page(app, study->page);
    }
    app_say(app, lesson ? "The lesson was reloaded." : error.message);
}
