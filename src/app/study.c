/* Opening lessons, and setting the view for each page. */
#include "app/study.h"

#include "app/checking.h"
#include "app/dialog.h"
#include "app/editing.h"
#include "app/rounding.h"
#include "base/file.h"
#include "base/numbers.h"
#include "base/platform.h"
#include "lesson/staging.h"
#include "signal/columns.h"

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

static Panel panel_for(const PageView *view) {
    if (view->panes[PANE_CODE])
        return PANEL_CODE;
    return view->panes[PANE_ROUNDING] ? PANEL_ROUNDING : PANEL_STEP;
}

static Show show_for(const PageView *view, const Recording *recording) {
    if (view->show_given)
        return view->show;
    if (view->panes[PANE_SPLITTING] && stage_count(recording->trace) > 0)
        return SHOW_BOXES;
    return recording->convolution.legs && !view->leg_given ? SHOW_CONVOLUTION : SHOW_DIAGRAM;
}

/* Unless the page says otherwise, a view shows all that it has. */
static void set_show(App *app, const PageView *view) {
    const Recording *recording = app->document.recording;
    app_show(app, show_for(view, recording));
    if (view->wave_count > 0)
        app->view.waves = wave_rows_of(recording, view->waves, view->wave_count);
    size_t beat = view->show == SHOW_BOXES ? view->depth : view->beat;
    if (app->view.show == SHOW_WAVES && beat == SIZE_MAX)
        beat = 0;
    app->view.beats[app->view.show] = beat;
    app->view.band_low = app->view.band_high = 0;
    if (view->winding >= 0)
        app_wind(app, view->winding);
}

static void set_switches(App *app, const PageView *view) {
    static const Switch switches[PANE_COUNT] = {[PANE_PLOTS] = SWITCH_PLOTS,
                                                [PANE_SPLITTING] = SWITCH_INDICES,
                                                [PANE_PRODUCTS] = SWITCH_FOUR_PRODUCTS,
                                                [PANE_PHASORS] = SWITCH_PHASORS,
                                                [PANE_POLAR] = SWITCH_POLAR,
                                                [PANE_DECIBELS] = SWITCH_DECIBELS,
                                                [PANE_CENTERED] = SWITCH_CENTERED,
                                                [PANE_INSPECTOR] = SWITCH_INSPECTOR,
                                                [PANE_CODE] = SWITCH_INSPECTOR,
                                                [PANE_ROUNDING] = SWITCH_INSPECTOR,
                                                [PANE_TALL_PLOTS] = SWITCH_TALL_PLOTS,
                                                [PANE_POLYNOMIALS] = SWITCH_POLYNOMIALS};
    bool *on = app->view.on;
    for (size_t pane = 0; pane < PANE_COUNT; pane++)
        on[switches[pane]] = false;
    for (size_t pane = 0; pane < PANE_COUNT; pane++)
        on[switches[pane]] |= view->panes[pane];
    on[SWITCH_VALUES] = on[SWITCH_INDICES] = on[SWITCH_HERTZ] = true;
    on[SWITCH_TWIDDLES] = !view->hidden[HIDE_TWIDDLES];
    on[SWITCH_WIRES_AHEAD] = !view->hidden[HIDE_WIRES];

    if (!view->mistake)
        app->view.panel = panel_for(view);
    on[SWITCH_EXACT] = view->exact;
    on[SWITCH_LETTER_I] = view->letter_i;
    on[SWITCH_STAGE_TWIDDLES] = view->stage_twiddles;
    set_show(app, view);
    app->view.digits = view->digits;
    app->view.camera = (Camera){0};
    app->view.panel_scroll = app->view.lesson_scroll = 0;
}

static Node node_of(const App *app, const Spot *spot) {
    Error error;
    size_t column = 0;
    return spot->given && spot_column(spot, app->document.recording->trace, &column, &error)
               ? (Node){column, spot->number}
               : NO_NODE;
}

/* Each page is a document of its own. The first one sets the user's aside, whole. */
static bool open_page_document(App *app, const PageView *view, Error *error) {
    Setup setup;
    Text notes = {0};
    Document document = {.recording = NULL};
    if (view_setup(view, &setup, error))
        document.recording = recording_create(&setup, app->host.progress, &notes, error);
    setup_release(&setup);
    text_free(&notes);
    if (!document.recording)
        return false;
    app_swap_document(app, &document);
    Document *own = &app->course.study->own.document;
    if (own->recording)
        document_free(&document);
    else
        *own = document;
    return true;
}

static bool stage_page(App *app, const PageView *view, Error *error) {
    app->view.panel = PANEL_STEP;
    bool ok = open_page_document(app, view, error);
    if (ok && view->mistake)
        ok = app_show_mistake(app, view->mistake, error);
    if (ok && view->slip.given)
        ok = app_plant_slip(app, node_of(app, &view->slip), error);
    set_switches(app, view);
    app_restyle(app);
    app_measure_rounding(app);
    app->dialogs.remark.text[0] = '\0';
    return ok;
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
