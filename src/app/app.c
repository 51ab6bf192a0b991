#include "app/app.h"

#include "app/comparison.h"
#include "app/editing.h"
#include "app/study.h"
#include "base/numbers.h"

#include <math.h>
#include <stdlib.h>
#include <string.h>

enum { USUAL_SPEED = 2 };

App *app_create(Recording *recording, Host host, Error *error) {
    App *app = calloc(1, sizeof *app);
    if (!app) {
        recording_destroy(recording);
        (void)FAIL_MEMORY(error);
        return NULL;
    }
    app->host = host;
    app->catalog = host.lessons ? malloc(sizeof *app->catalog) : NULL;
    if (app->catalog)
        catalog_read(host.lessons, app->catalog);
    logbook_open(&app->logbook, host.user_data);
    app->recording = recording;
    app->speed = USUAL_SPEED;
    app->changed = true;
    app->view = (View){.digits = DIGITS_AUTOMATIC,
                       .text_scale = 1,
                       .on = {[SWITCH_VALUES] = true,
                              [SWITCH_TWIDDLES] = true,
                              [SWITCH_INDICES] = true,
                              [SWITCH_HIGHLIGHT] = true,
                              [SWITCH_INSPECTOR] = true,
                              [SWITCH_PLOTS] = true,
                              [SWITCH_WIRES_AHEAD] = true,
                              [SWITCH_PAIRED_BINS] = true,
                              [SWITCH_EXPORT_INSPECTOR] = true,
                              [SWITCH_HERTZ] = true,
                              [SWITCH_FOLLOW] = true}};
    return app;
}

void app_destroy(App *app) {
    if (!app)
        return;
    study_close(app);
    logbook_close(&app->logbook);
    free(app->catalog);
    app_end_comparison(app);
    app_forget_edits(app);
    text_free(&app->dialog.field.text);
    free(app->cone);
    recording_destroy(app->recording);
    free(app);
}

double app_steps_per_second(size_t speed) {
    static const double speeds[] = {0.25, 0.5, 1, 2, 4, 8, 32, 256, 4096, 65536, 1048576};
    return speed < COUNT_OF(speeds) ? speeds[speed] : 0;
}

void app_seek(App *app, size_t step) {
    app->step = min_size(step, app->recording->steps);
    app->motion_length = 0;
    app->held = false;
    if (app->view.on[SWITCH_FOLLOW])
        app->view.camera.placed = false;
    app->changed = true;
    study_follow_step(app);
}

bool app_run_to(App *app, size_t step) {
    step = min_size(step, app->recording->steps);
    const Breakpoint *hit =
        breakpoints_next(&app->breakpoints, app->recording, app->step, step, &step);
    app_seek(app, step);
    if (hit)
        app_say(app, label("Stopped: %s.", breakpoint_name(app->recording, hit).text).text);
    return hit != NULL;
}

void app_select(App *app, Node node) {
    free(app->cone);
    app->cone = cone_create(app->recording, node);
    app->view.panel_scroll = 0;
    app->changed = true;
}

Node app_focus(const App *app) {
    fftstep_step step;
    if (app->cone)
        return app->cone->node;
    return fftstep_trace_step(app->recording->trace, app->step, &step)
               ? (Node){step.phase + 1, step.top_to}
               : (Node){0, 0};
}

double app_motion(const App *app) {
    return app->motion_length > 0 && !app->view.on[SWITCH_STILL]
               ? clamp((app->now - app->motion_start) / app->motion_length, 0, 1)
               : 1;
}

static void play_on(App *app) {
    double rate = app_steps_per_second(app->speed);
    /* After a stall, carry on from here rather than leap ahead. */
    double late = fmin(app->now - app->play_at, 0.1);
    double due = floor(late * rate) + 1;
    app->play_at = app->now - late + due / rate;
    app->playing = !app_run_to(app, app->step + (size_t)due) && app->step < app->recording->steps;
    if (rate <= 4) {
        app->motion_start = app->now;
        app->motion_length = fmin(1.5, 0.7 / rate);
    }
}

void app_start_clock(App *app, double now) {
    app->remark_until += now - app->now;
    app->now = now;
    app->changed = true;
}

void app_tick(App *app, double now) {
    app->changed |= app_motion(app) < 1;
    app->now = now;
    study_watch_file(app);
    if (app->playing && now >= app->play_at)
        play_on(app);
    if (app->remark.text[0] && now >= app->remark_until) {
        app->remark.text[0] = '\0';
        app->changed = true;
    }
}

double app_next_change(const App *app) {
    if (app->changed || app_motion(app) < 1)
        return app->now;
    double look_at = app->study && !app->study->exercise ? app->study->look_at : INFINITY;
    return fmin(fmin(look_at, app->playing ? app->play_at : INFINITY),
                app->remark.text[0] ? app->remark_until : INFINITY);
}

const Catalog *app_catalog(const App *app) {
    static const Catalog empty = {.count = 0};
    return app->catalog ? app->catalog : &empty;
}

bool app_is_new_to_user(const App *app) {
    return app_catalog(app)->count > 0 && app->logbook.count == 0 && !app->study;
}

void app_restyle(App *app) {
    recording_set_style(app->recording, app->view.digits, app->view.on[SWITCH_POLAR]);
    app_measure_comparison(app);
}

void app_say(App *app, const char *remark) {
    app->remark = label("%s", remark);
    app->remark_until = app->now + 2.5 + (double)strlen(remark) / 20;
    app->changed = true;
}

bool app_paste(App *app, Text *text) {
    Error error;
    if (app->host.paste && !app->host.paste(text, &error)) {
        text_free(text); /* a part of the values would pass for all of them */
        app_say(app, error.message);
    } else if (text->length == 0) {
        app_say(app, "The clipboard has no text in it.");
    }
    return text->length > 0;
}

Label app_heading(const App *app) {
    if (app->view.title.text[0])
        return app->view.title;
    return label("%s", fftstep_algorithm_describe(app->recording->setup.engine.algorithm)->title);
}

Label app_window_title(const App *app) {
    return label("fftstep — step %zu of %zu", app->step, app->recording->steps);
}
