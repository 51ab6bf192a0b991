#include "app/editing.h"

#include "app/comparison.h"
#include "app/dialog.h"
#include "app/rounding.h"
#include "app/study.h"
#include "base/numbers.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_REMEMBERED_SAMPLES = 16 << 20 };

static void clear(History *history) {
    while (history->count > 0)
        source_release(history->setups[--history->count].source);
}

/* The oldest edits go when there are too many, or when their samples pass half a gigabyte. */
static void push(History *history, const Setup *setup) {
    size_t samples = 0;
    for (size_t i = 0; i < history->count; i++)
        if (i == 0 || history->setups[i].source != history->setups[i - 1].source)
            samples += source_samples_held(history->setups[i].source);
    if (history->count == MAX_UNDO || (history->count > 0 && samples > MOST_REMEMBERED_SAMPLES)) {
        source_release(history->setups[0].source);
        memmove(history->setups, history->setups + 1, --history->count * sizeof *setup);
    }
    history->setups[history->count++] = *setup;
    source_share(setup->source);
}

static void remember_attempt(App *app, const Setup *setup) {
    Source *old = app->attempt.setup.source;
    app->attempt.setup = *setup;
    source_share(setup->source);
    source_release(old);
}

void app_forget_edits(App *app) {
    clear(&app->undo);
    clear(&app->redo);
    remember_attempt(app, &(Setup){0});
    text_free(&app->attempt.text);
}

static void say_notes(App *app, Text *notes) {
    if (notes->length > 0 && app->gesture == GESTURE_NONE) {
        text_truncate(notes, notes->length - 1);
        app_say(app, notes->bytes);
    }
    text_free(notes);
}

/* The old setup goes onto `keep_in`, unless that is NULL. */
static bool switch_to(App *app, const Setup *setup, History *keep_in, Error *error) {
    Text notes = {0};
    Recording *recording = recording_create(setup, app->host.progress, &notes, error);
    if (!recording) {
        text_free(&notes);
        return false;
    }
    Recording *old = app->recording;
    if (keep_in)
        push(keep_in, &old->setup);
    bool at_end = app->step == old->steps && app->step > 0;
    if (recording->most_rows != old->most_rows)
        app->view.camera = (Camera){0};
    app->recording = recording;
    app->step = at_end ? recording->steps : min_size(app->step, recording->steps);
    app->held &= app->step > 0;
    app->motion_length = 0;
    if (app->cone)
        app_select(app, app->cone->node);
    recording_destroy(old);
    app_refresh_comparison(app);
    app_restyle(app);
    say_notes(app, &notes);
    app_measure_rounding(app);
    study_refresh(app);
    app->changed = true;
    return true;
}

bool app_change(App *app, const Setup *setup, Error *error) {
    /* A whole drag is one edit. */
    if (!switch_to(app, setup, app->gesture == GESTURE_EDITING ? NULL : &app->undo, error)) {
        remember_attempt(app, setup);
        return false;
    }
    app->gesture = app->gesture == GESTURE_NONE ? GESTURE_NONE : GESTURE_EDITING;
    clear(&app->redo);
    return true;
}

void app_try_change(App *app, const Setup *setup) {
    Error error;
    if (!app_change(app, setup, &error))
        dialog_show_error(app, &error);
}

static bool use_source(App *app, Source *source, Setup setup, Error *error) {
    setup.source = source;
    setup.offset = 0;
    setup.pad = false;
    setup.fit_full_scale = true;
    bool ok = source && app_change(app, &setup, error);
    source_release(source);
    return ok;
}

bool app_load(App *app, const char *text, bool is_path, ReadOptions options, Error *error) {
    if (is_path && is_lesson_path(text))
        return study_open_lesson(app, text, error);
    Text kept = {0};
    Text notes = {0};
    text_add(&kept, text);
    text_free(&app->attempt.text);
    app->attempt.text = kept;
    app->attempt.is_path = is_path;
    SourceRequest request = {.reading = options, .title = "your values"};
    *(is_path ? &request.path : &request.values) = text_string(&kept);
    Setup setup = app->recording->setup;
    setup.n = 0;
    setup.rate = 0;
    Source *source = source_open(&request, &notes, error);
    if (source && !is_path && kept.length <= 40 && !strchr(text_string(&kept), '\n'))
        source->title = label_excerpt(text_string(&kept), SIZE_MAX, 40);
    if (source)
        say_notes(app, &notes);
    text_free(&notes);
    return use_source(app, source, setup, error);
}

void app_try_load(App *app, const char *text, bool is_path) {
    Error error;
    app->overlay.kind = OVERLAY_NONE;
    if (!app_load(app, text, is_path, (ReadOptions){0}, &error))
        dialog_show_error(app, &error);
}

bool app_use_formula(App *app, const char *formula, Error *error) {
    Text notes = {0};
    const Source *old = app->recording->setup.source;
    /* Asking for noise again gives other noise. */
    SourceRequest request = {
        .formula = formula,
        .title = "the formula",
        .seed = old->recipe && strcmp(old->recipe, formula) == 0 ? old->seed + 1 : 1};
    Source *source = source_open(&request, &notes, error);
    text_free(&notes);
    return use_source(app, source, app->recording->setup, error);
}

bool app_use_values(App *app, Setup setup, fftstep_complex *values, size_t count, const char *title,
                    Error *error) {
    return use_source(
        app, source_from_samples(&(Samples){.values = values, .count = count}, title, error), setup,
        error);
}

bool app_set_input(App *app, size_t row, fftstep_complex value, Error *error) {
    const Recording *recording = app->recording;
    Setup setup = recording->setup;
    Text notes = {0};
    size_t n = recording->n;
    size_t count = fftstep_input_count(&setup.engine, n);
    fftstep_complex *values = setup_take(&setup, app->host.progress, &notes, error);
    text_free(&notes);
    if (!values)
        return false;
    values[row] = value;
    bool paired = setup.engine.inverse && app->view.on[SWITCH_PAIRED_BINS] &&
                  !recording->signal.complex_valued;
    if (paired && row > 0 && 2 * row != n)
        values[n - row] = (fftstep_complex){value.re, -value.im};
    for (; count < n; count++) /* half a spectrum is kept whole, for the other algorithms */
        values[count] = (fftstep_complex){values[n - count].re, -values[n - count].im};
    return app_use_values(app, setup, values, n,
                          setup.engine.inverse ? "edited bins" : "edited samples", error);
}

static bool submit_variable(App *app, const char *name, Error *error) {
    return app_load(app, text_string(&app->attempt.text), true, (ReadOptions){.variable = name},
                    error);
}

static bool submit_raw(App *app, const char *type, Error *error) {
    return app_load(app, text_string(&app->attempt.text), true, (ReadOptions){.raw = type}, error);
}

bool app_accept_offer(App *app, unsigned offer, Error *error) {
    if (offer == OFFER_VARIABLE) {
        Label choices = label("%s", app->dialog.error.message); /* it lists the vectors */
        dialog_ask(app, "Which vector?", choices.text, "", submit_variable, 0);
        return true;
    }
    if (offer == OFFER_RAW) {
        Label hint = label("%s. Those with a c are pairs of I and Q.", raw_names().text);
        dialog_ask(app, "Which type of sample?", hint.text, "", submit_raw, 0);
        return true;
    }
    Setup setup = app->attempt.setup;
    ReadOptions reading = {.decimal_comma = offer == OFFER_DECIMAL_COMMA};
    if (offer == OFFER_TWO_COLUMNS || offer == OFFER_SECOND_COLUMN)
        reading.columns = offer == OFFER_TWO_COLUMNS ? "1,2" : "2";
    if (reading.decimal_comma || reading.columns)
        return app_load(app, text_string(&app->attempt.text), app->attempt.is_path, reading, error);
    if (!setup.source)
        return FAIL(error, "there is nothing to try again");
    setup.pad = offer == OFFER_PAD;
    if (offer == OFFER_CUT)
        setup.n = power_of_two_within(
            min_size(setup.source->formula ? setup.n : setup.source->length - setup.offset,
                     min_size(setup.n > 0 ? setup.n : SIZE_MAX,
                              fftstep_algorithm_describe(setup.engine.algorithm)->max_n)));
    else if (setup.n > 0 && !fftstep_algorithm_describe(setup.engine.algorithm)->any_n)
        setup.n = (size_t)1 << fftstep_log2(setup.n);
    return app_change(app, &setup, error);
}

bool app_undo(App *app, bool redo, Error *error) {
    History *from = redo ? &app->redo : &app->undo;
    if (from->count == 0)
        return FAIL(error, "There is nothing to %s.", redo ? "redo" : "undo");
    if (!switch_to(app, &from->setups[from->count - 1], redo ? &app->undo : &app->redo, error))
        return false;
    source_release(from->setups[--from->count].source);
    return true;
}
