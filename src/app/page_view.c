#include "app/page_view.h"

#include "app/band.h"
#include "app/checking.h"
#include "app/editing.h"
#include "app/rounding.h"
#include "lesson/staging.h"
#include "signal/columns.h"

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

void keep_band(App *app) {
    const Study *study = app->course.study;
    const char *band = study->lesson->pages[study->page].view.band.text;
    Error error;
    if (*band && !set_band_from_text(&app->view, app->document.recording, band, &error) &&
        !study->edited)
        app_say(app, label("band: %.300s", error.message).text);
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
    keep_band(app);
    app->view.illustrated = view->marking_count > 0;
}

bool study_hides(const Study *study, Hidden what) {
    if (!study)
        return false;
    const PageView *view = &study->lesson->pages[study->page].view;
    return view->omitted[what] || (view->hidden[what] && study->state == ANSWER_OPEN);
}

void hide_as_asked(App *app) {
    const Study *study = app->course.study;
    bool *on = app->view.on;
    on[SWITCH_WIRES_AHEAD] = !study_hides(study, HIDE_WIRES);
    on[SWITCH_TWIDDLES] = !study_hides(study, HIDE_TWIDDLES);
    on[SWITCH_TWIDDLES_AHEAD] = !study_hides(study, HIDE_LATER_TWIDDLES);
    on[SWITCH_VALUES] = !study_hides(study, HIDE_VALUES);
    on[SWITCH_INDICES] = !study_hides(study, HIDE_INDICES);
}

static void set_switches(App *app, const PageView *view) {
    const bool *panes = view->panes;
    bool *on = app->view.on;
    on[SWITCH_INSPECTOR] = panes[PANE_INSPECTOR] || panes[PANE_CODE] || panes[PANE_ROUNDING];
    on[SWITCH_PLOTS] = panes[PANE_PLOTS];
    on[SWITCH_TALL_PLOTS] = panes[PANE_TALL_PLOTS];
    on[SWITCH_FOUR_PRODUCTS] = panes[PANE_PRODUCTS];
    on[SWITCH_PHASORS] = panes[PANE_PHASORS];
    on[SWITCH_POLAR] = panes[PANE_POLAR];
    on[SWITCH_DECIBELS] = panes[PANE_DECIBELS];
    on[SWITCH_CENTERED] = panes[PANE_CENTERED];
    on[SWITCH_POLYNOMIALS] = panes[PANE_POLYNOMIALS];
    on[SWITCH_HERTZ] = true;
    hide_as_asked(app);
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

Node node_of(const App *app, const Spot *spot) {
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

bool stage_page(App *app, const PageView *view, Error *error) {
    app->view.panel = PANEL_STEP;
    app->view.on[SWITCH_EXACT] = false; /* the last page's wish may not suit this one */
    bool ok = open_page_document(app, view, error);
    if (ok && view->mistake)
        ok = app_show_mistake(app, view->mistake, error);
    if (ok && view->slip.given)
        ok = app_plant_slip(app, node_of(app, &view->slip), error);
    app->dialogs.remark.text[0] = '\0';
    set_switches(app, view);
    app_restyle(app);
    app_measure_rounding(app);
    return ok;
}

void make_room_for_working(App *app) {
    const Working *working = &app->course.study->working;
    Recording *recording = app->document.recording;
    for (size_t column = 0; working->count > 0 && column <= recording->last_column; column++)
        for (size_t row = 0; row < fftstep_trace_rows(recording->trace, column); row++)
            recording_make_room(recording, column,
                                working_value(working, recording->trace, (Node){column, row}));
}
