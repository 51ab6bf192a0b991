/* Selecting, watching and breaking. */
#include "app/actions.h"

#include "app/dialog.h"
#include "app/study.h"
#include "base/numbers.h"
#include "narrate/naming.h"

void select_node(App *app, Argument node) {
    if (study_click(app, node_at_index(node.index)))
        return;
    bool again = app->cone && node_index(app->cone->node) == node.index;
    app_select(app, again ? NO_NODE : node_at_index(node.index));
}

static void toggle(App *app, Breakpoint breakpoint) {
    Label name = breakpoint_name(app->recording, &breakpoint);
    if (!breakpoints_toggle(&app->breakpoints, breakpoint))
        app_say(app,
                label("There are %d breakpoints already; clear one first.", MAX_BREAKPOINTS).text);
    else if (breakpoints_have(&app->breakpoints, breakpoint.kind, breakpoint.node))
        app_say(app,
                label("Breakpoint: %s. C continues to it, and X goes back to it.", name.text).text);
    else
        app_say(app, label("Cleared: %s.", name.text).text);
}

void toggle_breakpoint(App *app, Argument kind) {
    Node node = app_focus(app);
    fftstep_step step;
    const fftstep_trace *trace = app->recording->trace;
    bool written =
        fftstep_trace_step(trace, fftstep_trace_writer(trace, node.column, node.row), &step) &&
        step.phase + 1 == node.column;
    if (kind.index == BREAK_OVERFLOW)
        toggle(app, (Breakpoint){.kind = BREAK_OVERFLOW});
    else if (kind.index == BREAK_ROW)
        toggle(app, (Breakpoint){.kind = BREAK_ROW, .node = {0, node.row}});
    else if (!written)
        app_say(app, "Click a node that a step writes, or step to it, first.");
    else if (kind.index == BREAK_STAGE)
        toggle(app, (Breakpoint){.kind = BREAK_STAGE, .node = {node.column, 0}});
    else
        toggle(app, (Breakpoint){.kind = BREAK_STEP, .node = {node.column, step.top_to}});
}

static bool submit_threshold(App *app, const char *text, Error *error) {
    Breakpoint breakpoint = {.kind = BREAK_MAGNITUDE};
    if (!read_positive(text, &breakpoint.threshold, error))
        return false;
    toggle(app, breakpoint);
    return true;
}

void ask_threshold(App *app, Argument argument) {
    (void)argument;
    dialog_ask(app, "Break above a magnitude", "Stop at any step that writes a larger value.", "",
               submit_threshold, 0);
}

void clear_breakpoint(App *app, Argument index) {
    if (index.index < 0)
        app->breakpoints.count = 0;
    breakpoints_remove(&app->breakpoints, (size_t)index.index);
}

void continue_to_break(App *app, Argument direction) {
    size_t end = direction.index < 0 ? 0 : app->recording->steps;
    app->playing = false;
    if (app->breakpoints.count == 0)
        app_say(app, "There are no breakpoints. K sets one on the current step.");
    else if (!app_run_to(app, end))
        app_say(app, direction.index < 0 ? "No earlier breakpoint: this is the start."
                                         : "No later breakpoint: this is the end.");
}

static bool submit_step(App *app, const char *text, Error *error) {
    size_t step = 0;
    if (!read_count_in(text, 0, app->recording->steps, &step, error))
        return false;
    app_seek(app, step);
    return true;
}

void ask_step(App *app, Argument argument) {
    (void)argument;
    dialog_ask(app, "Go to step", label("From 0 to %zu", app->recording->steps).text,
               label("%zu", app->step).text, submit_step, 0);
}

void watch_row(App *app, Argument argument) {
    (void)argument;
    size_t row = app_focus(app).row;
    bool again = app->view.panel == PANEL_WATCH && !app->cone && app->view.watched_row == row;
    app_select(app, NO_NODE);
    app->view.watched_row = row;
    app->view.panel = again ? PANEL_STEP : PANEL_WATCH;
    app->view.on[SWITCH_INSPECTOR] = true;
}
