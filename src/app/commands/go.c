/* Moving through the trace. A step takes effect at once and its animation only follows, so a key
 * pressed during one is never lost. */
#include "app/actions.h"

#include "base/numbers.h"

#define STEP_SECONDS 0.7

static void stop_at(App *app, size_t step) {
    app->playing = false;
    app_seek(app, step);
}

void step_forward(App *app, Argument argument) {
    (void)argument;
    app->remark.text[0] = '\0';
    bool reveals = app->held;
    bool moves = reveals || app->step < app->recording->steps;
    stop_at(app, app->step + (reveals ? 0 : 1));
    app->held = app->view.on[SWITCH_PREDICT] && moves && !reveals;
    app->motion_start = app->now;
    app->motion_length = moves && !app->held ? STEP_SECONDS : 0;
}

void step_back(App *app, Argument argument) {
    (void)argument;
    stop_at(app, app->step > 0 ? app->step - 1 : 0);
}

/* The phase that step `number` belongs to, or NULL. */
static const fftstep_phase *phase_with(const App *app, size_t number) {
    fftstep_step step;
    const fftstep_trace *trace = app->recording->trace;
    return fftstep_trace_step(trace, number, &step) ? fftstep_trace_phase(trace, step.phase) : NULL;
}

void phase_forward(App *app, Argument argument) {
    (void)argument;
    const fftstep_phase *phase = phase_with(app, app->step + 1);
    stop_at(app, phase ? phase->steps_before + phase->steps : app->step);
}

void phase_back(App *app, Argument argument) {
    (void)argument;
    const fftstep_phase *phase = phase_with(app, app->step);
    stop_at(app, phase ? phase->steps_before : 0);
}

void seek_step(App *app, Argument step) {
    stop_at(app, step.index < 0 ? SIZE_MAX : (size_t)step.index);
}

void toggle_play(App *app, Argument argument) {
    (void)argument;
    if (!app->playing && app->step == app->recording->steps)
        app_seek(app, 0);
    app->playing = !app->playing;
    app->play_at = app->now;
}

void set_speed(App *app, Argument speed) {
    if (speed.index < 0 || app_steps_per_second((size_t)speed.index) == 0)
        return;
    app->speed = (size_t)speed.index;
    app->play_at = clamp(app->play_at, 0, app->now + 1 / app_steps_per_second(app->speed));
}

void change_speed(App *app, Argument change) {
    set_speed(app, (Argument){.index = (long long)app->speed + (change.index < 0 ? -1 : 1)});
}

bool speed_chosen(const App *app, long long speed) {
    return (size_t)speed == app->speed;
}

bool speed_choice(const App *app, long long speed, Label *name) {
    (void)app;
    double rate = app_steps_per_second((size_t)speed);
    *name = label("%.10g step%s a second", rate, rate == 1 ? "" : "s");
    return rate > 0;
}
