#include "scene/canvas.h"

Canvas canvas_for(Scene *scene, Moment moment) {
    const Playhead *playhead = moment.playhead;
    double t = moment_motion(moment);
    bool unfinished = (t < 1 || playhead->held) && playhead->step > 0;
    Canvas canvas = {.scene = scene,
                     .document = moment.document,
                     .playhead = playhead,
                     .view = moment.view,
                     .dialogs = moment.dialogs,
                     .course = moment.course,
                     .recording = moment.document->recording,
                     .trace = moment.document->recording->trace,
                     .on = moment.view->on,
                     .shown = unfinished ? playhead->step - 1 : playhead->step,
                     .motion = t * t * (3 - 2 * t),
                     .pointer = {-1, -1}};
    if (fftstep_schedule_gate(canvas.trace, playhead->step, &canvas.gate)) {
        canvas.phase = fftstep_trace_phase(canvas.trace, canvas.gate.phase);
        canvas.shape = fftstep_phase_shape(canvas.trace, canvas.gate.phase);
        fftstep_trace_step(canvas.trace, playhead->step, &canvas.step);
    }
    return canvas;
}

Ink port_ink(size_t port) {
    return port == 0 ? INK_A : INK_B;
}

State node_state(const Canvas *canvas, size_t column, size_t row) {
    if (canvas->phase && column == canvas->gate.phase + 1 &&
        fftstep_gate_port(canvas->trace, canvas->gate, FFTSTEP_OUTPUTS, row) != FFTSTEP_NONE)
        return canvas->on[SWITCH_HIGHLIGHT] ? STATE_CURRENT : STATE_DONE;
    bool done = fftstep_node_done(canvas->trace, (Node){column, row}, canvas->playhead->step);
    return done ? STATE_DONE : STATE_PENDING;
}

bool node_shown(const Canvas *canvas, size_t column, size_t row) {
    return fftstep_node_done(canvas->trace, (Node){column, row}, canvas->shown);
}

bool node_value(const Canvas *canvas, size_t column, size_t row, fftstep_complex *value) {
    if (!node_shown(canvas, column, row))
        return fftstep_node_value_after(canvas->trace, (Node){column, row}, canvas->shown, value);
    *value = fftstep_trace_value(canvas->trace, column, row);
    if (canvas->document->comparison && canvas->document->comparison->concealed)
        their_value_at(canvas->document->comparison, canvas->recording, (Node){column, row}, value);
    return true;
}

Label node_title(const Canvas *canvas, Node node) {
    if (node.column == 0 || node.column == canvas->recording->last_column)
        return label("%s[%zu]", column_symbol(canvas->trace, node.column), node.row);
    return label("%s, row %zu", column_title(canvas->trace, node.column).text, node.row);
}

bool node_drawn(const Canvas *canvas, size_t column, size_t row) {
    return !canvas->figure || !canvas->figure->dependencies ||
           cone_has(canvas->document->cone, column, row);
}

bool node_differs(const Canvas *canvas, size_t column, size_t row, fftstep_complex *theirs) {
    const Comparison *comparison = canvas->document->comparison;
    return comparison && !comparison->concealed &&
           their_value_at(comparison, canvas->recording, (Node){column, row}, theirs) &&
           node_shown(canvas, column, row);
}
