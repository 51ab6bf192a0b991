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

bool works_on_pairs(const fftstep_phase *phase) {
    return phase->kind == FFTSTEP_REORDER || phase->kind == FFTSTEP_STAGE;
}

State node_state(const Canvas *canvas, size_t column, size_t row) {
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
