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
    if (fftstep_trace_step(canvas.trace, playhead->step, &canvas.step))
        canvas.phase = fftstep_trace_phase(canvas.trace, canvas.step.phase);
    return canvas;
}

/* The step that writes a node, or one as good for telling done from pending: only in the current
 * phase does the exact one matter, and that takes longer to find. */
static size_t rough_writer(const Canvas *canvas, size_t column, size_t row) {
    const fftstep_phase *phase = column > 0 ? fftstep_trace_phase(canvas->trace, column - 1) : NULL;
    if (!phase || phase == canvas->phase || row >= phase->rows_out)
        return fftstep_trace_writer(canvas->trace, column, row);
    return phase->steps_before + phase->steps;
}

State node_state(const Canvas *canvas, size_t column, size_t row) {
    if (canvas->phase && canvas->phase->kind == FFTSTEP_SYNTHESIS &&
        column == canvas->step.phase + 1)
        return canvas->on[SWITCH_HIGHLIGHT] ? STATE_CURRENT : STATE_DONE;
    size_t writer = rough_writer(canvas, column, row);
    if (writer > canvas->playhead->step)
        return STATE_PENDING;
    const fftstep_step *step = &canvas->step;
    bool current =
        canvas->phase && canvas->on[SWITCH_HIGHLIGHT] && writer == step->number &&
        column == step->phase + 1 &&
        (!works_on_pairs(canvas->phase) || row == step->top_to || row == step->bottom_to);
    return current ? STATE_CURRENT : STATE_DONE;
}

bool node_shown(const Canvas *canvas, size_t column, size_t row) {
    return rough_writer(canvas, column, row) <= canvas->shown;
}

bool node_value(const Canvas *canvas, size_t column, size_t row, fftstep_complex *value) {
    *value = fftstep_trace_value(canvas->trace, column, row);
    if (canvas->document->comparison && canvas->document->comparison->concealed)
        their_value_at(canvas->document->comparison, canvas->recording, (Node){column, row}, value);
    if (node_shown(canvas, column, row))
        return true;
    const fftstep_phase *phase = fftstep_trace_phase(canvas->trace, column - 1);
    if (phase->kind != FFTSTEP_SYNTHESIS || canvas->shown <= phase->steps_before)
        return false;
    *value = fftstep_trace_partial_sum(canvas->trace, column - 1, row,
                                       canvas->shown - phase->steps_before);
    return true;
}

Label node_title(const Canvas *canvas, Node node) {
    if (node.column == 0 || node.column == canvas->recording->last_column)
        return label("%s[%zu]", column_symbol(canvas->trace, node.column), node.row);
    return label("%s, row %zu",
                 phase_title(fftstep_trace_phase(canvas->trace, node.column - 1)).text, node.row);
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
