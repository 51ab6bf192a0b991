#include "app/rounding.h"

#include "base/numbers.h"

#include <math.h>
#include <stdlib.h>

/* As many trips, up to 100, as take about a second. */
static size_t affordable_trips(const Recording *recording) {
    double multiplies = (double)fftstep_trace_counts(recording->trace, recording->steps).multiplies;
    return (size_t)clamp(5e6 / (multiplies + 1), 2, 100);
}

static bool measure(App *app, Error *error) {
    Recording *recording = app->document.recording;
    if (!recording->errors &&
        !setup_accepted(&recording->setup,
                        fftstep_errors_create(recording->trace, &recording->errors), error))
        return false;
    for (size_t column = 0; column <= recording->last_column; column++)
        recording->largest_error =
            fmaxl(recording->largest_error, fftstep_errors_of(recording->errors, column).largest);
    size_t trips = app->view.round_trips > 0 ? app->view.round_trips : affordable_trips(recording);
    bool ok = setup_round_trips(&recording->setup, trips, app->host.progress,
                                &recording->round_trips, error);
    recording->round_trips.count = ok ? recording->round_trips.count : 0;
    return ok;
}

void app_measure_rounding(App *app) {
    Error error;
    if (app->view.panel == PANEL_ROUNDING && app->document.recording->round_trips.count == 0 &&
        !measure(app, &error)) {
        app->view.panel = PANEL_STEP;
        app_say(app, error.message);
    }
}

double error_share(const Recording *recording, size_t column, size_t row) {
    if (!recording->errors || recording->largest_error == 0)
        return 0;
    return (double)(fftstep_errors_at(recording->errors, column, row) / recording->largest_error);
}
