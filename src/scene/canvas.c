#include "scene/canvas.h"

Canvas canvas_for(Scene *scene, const App *app) {
    double t = app_motion(app);
    Canvas canvas = {.scene = scene,
                     .app = app,
                     .recording = app->recording,
                     .trace = app->recording->trace,
                     .on = app->view.on,
                     .shown = t < 1 && app->step > 0 ? app->step - 1 : app->step,
                     .motion = t * t * (3 - 2 * t),
                     .pointer = {-1, -1}};
    if (fftstep_trace_step(canvas.trace, app->step, &canvas.step))
        canvas.phase = fftstep_trace_phase(canvas.trace, canvas.step.phase);
    return canvas;
}

State node_state(const Canvas *canvas, size_t column, size_t row) {
    if (canvas->phase && canvas->phase->kind == FFTSTEP_SYNTHESIS &&
        column == canvas->step.phase + 1)
        return canvas->on[SWITCH_HIGHLIGHT] ? STATE_CURRENT : STATE_DONE;
    size_t writer = fftstep_trace_writer(canvas->trace, column, row);
    if (writer > canvas->app->step)
        return STATE_PENDING;
    const fftstep_step *step = &canvas->step;
    bool current =
        canvas->phase && canvas->on[SWITCH_HIGHLIGHT] && writer == step->number &&
        column == step->phase + 1 &&
        (!works_on_pairs(canvas->phase) || row == step->top_to || row == step->bottom_to);
    return current ? STATE_CURRENT : STATE_DONE;
}

bool node_shown(const Canvas *canvas, size_t column, size_t row) {
    return fftstep_trace_writer(canvas->trace, column, row) <= canvas->shown;
}

bool node_value(const Canvas *canvas, size_t column, size_t row, fftstep_complex *value) {
    *value = fftstep_trace_value(canvas->trace, column, row);
    if (node_shown(canvas, column, row))
        return true;
    const fftstep_phase *phase = fftstep_trace_phase(canvas->trace, column - 1);
    if (phase->kind != FFTSTEP_SYNTHESIS || canvas->shown <= phase->steps_before)
        return false;
    *value = fftstep_trace_partial_sum(canvas->trace, column - 1, row,
                                       canvas->shown - phase->steps_before);
    return true;
}
