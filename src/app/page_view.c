#include "app/page_view.h"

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
