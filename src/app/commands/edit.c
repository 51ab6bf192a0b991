/* Editing the input, and the clipboard. */
#include "app/actions.h"

#include "app/command_line.h"
#include "app/dialog.h"
#include "app/editing.h"
#include "app/study.h"
#include "base/numbers.h"
#include "narrate/naming.h"

#include <math.h>
#include <stdlib.h>

enum { ROWS_BETWEEN_REPORTS = 4096 };

static bool submit_value(App *app, const char *text, Error *error) {
    fftstep_complex value;
    Quantum quantum;
    size_t row = (size_t)app->dialog.index;
    if (row >= fftstep_trace_rows(app->recording->trace, 0))
        return FAIL(error, "The input no longer has a row %zu.", row);
    return read_one_value(text, &value, &quantum, error) && app_set_input(app, row, value, error);
}

void ask_value(App *app, Argument row) {
    const fftstep_trace *trace = app->recording->trace;
    size_t index = row.index >= 0                             ? (size_t)row.index
                   : app->cone && app->cone->node.column == 0 ? app->cone->node.row
                                                              : SIZE_MAX;
    if (index >= fftstep_trace_rows(trace, 0)) {
        app_say(app, "Click an input's name, such as x[1], to change its value.");
        return;
    }
    if (study_click(app, (Node){0, index}))
        return;
    fftstep_complex value =
        without_residue(fftstep_trace_value(trace, 0, index), app->recording->residues[0]);
    dialog_ask(app, label("%s[%zu]", column_symbol(trace, 0), index).text,
               "A value such as 3, 1-2j or 2∠45°", format_exact_complex(value, FFTSTEP_DOUBLE).text,
               submit_value, (long long)index);
}

void drag_input(App *app, Argument handle) {
    Node node = node_at_index(handle.index);
    if (!node_exists(app->recording, (Node){0, node.row}))
        return;
    fftstep_complex old = without_residue(fftstep_trace_value(app->recording->trace, 0, node.row),
                                          app->recording->residues[0]);
    fftstep_complex value = old;
    long double size = fftstep_magnitude(old);
    if (node.column == HANDLE_RE)
        value.re = handle.value;
    else if (node.column == HANDLE_IM)
        value.im = handle.value;
    else if (node.column == HANDLE_PHASE)
        value = from_polar(size, clamp(handle.value, -180, 180), true);
    else
        value = size > 0 ? (fftstep_complex){old.re / size * fmax(0, handle.value),
                                             old.im / size * fmax(0, handle.value)}
                         : (fftstep_complex){fmax(0, handle.value), 0};
    Error error;
    if ((value.re != old.re || value.im != old.im) && !app_set_input(app, node.row, value, &error))
        app_say(app, error.message);
}

size_t scrub_range(const Recording *recording) {
    size_t wanted = fftstep_input_count(&recording->setup.engine, recording->n);
    size_t length = recording->setup.source->length;
    return length > recording->n ? length - wanted : 0;
}

void scrub_to(App *app, Argument offset) {
    Setup setup = app->recording->setup;
    setup.offset = (size_t)clamp((double)offset.index, 0, (double)scrub_range(app->recording));
    if (scrub_range(app->recording) == 0)
        app_say(app,
                "The whole signal is in this frame. Open a longer recording to move along it.");
    else if (setup.offset != app->recording->setup.offset)
        app_try_change(app, &setup);
}

void scrub_by(App *app, Argument direction) {
    long long hop = (long long)max_size(1, app->recording->n / 2);
    scrub_to(app, (Argument){.index = (long long)app->recording->setup.offset +
                                      (direction.index < 0 ? -hop : hop)});
}

void send_back(App *app, Argument argument) {
    (void)argument;
    const Recording *recording = app->recording;
    Setup setup = recording->setup;
    size_t n = recording->n;
    size_t rows = fftstep_trace_rows(recording->trace, recording->last_column);
    long double gain = !setup.engine.inverse && setup.engine.precision == FFTSTEP_Q15 &&
                               setup.engine.q15 == FFTSTEP_HALVE
                           ? (long double)n
                           : 1;
    fftstep_complex *values = malloc(n * sizeof *values);
    for (size_t row = 0; values && row < n; row++) {
        fftstep_complex value =
            without_residue(fftstep_trace_value(recording->trace, recording->last_column,
                                                row < rows ? row : n - row),
                            recording->residues[recording->last_column]);
        values[row] =
            (fftstep_complex){gain * value.re, gain * (row < rows ? value.im : -value.im)};
    }
    setup.engine.inverse = !setup.engine.inverse;
    setup.engine.window = FFTSTEP_RECT;
    Error error;
    if (!(values ? app_use_values(app, setup, values, n,
                                  setup.engine.inverse ? "the spectrum" : "the signal", &error)
                 : FAIL_MEMORY(&error))) {
        dialog_show_error(app, &error);
        return;
    }
    app_seek(app, SIZE_MAX);
    if (setup.engine.inverse)
        app_say(app, "The spectrum is now the input. Drag a bin in the plots and watch the signal; "
                     "Space replays the inverse.");
}

void undo_or_redo(App *app, Argument redo) {
    Error error;
    if (!app_undo(app, redo.index != 0, &error))
        app_say(app, error.message);
}

static void copy_text(App *app, Text *text, const char *what) {
    bool copied = !text->failed && app->host.copy && app->host.copy(text_string(text));
    if (copied)
        app_say(app, label("Copied %s.", what).text);
    else
        app_say(app, label("The clipboard would not take %s. Try again, or print the values with "
                           "\"fftstep trace\".",
                           what)
                         .text);
    text_free(text);
}

static void add_value(const App *app, Text *text, size_t column, size_t row) {
    const Recording *recording = app->recording;
    text_add(text, format_exact_complex(fftstep_trace_value(recording->trace, column, row),
                                        recording->setup.engine.precision)
                       .text);
}

void copy_value(App *app, Argument argument) {
    (void)argument;
    Text text = {0};
    add_value(app, &text, app_focus(app).column, app_focus(app).row);
    copy_text(app, &text, label("%s", text_string(&text)).text);
}

void copy_column(App *app, Argument argument) {
    (void)argument;
    const fftstep_trace *trace = app->recording->trace;
    size_t column = app_focus(app).column;
    Text text = {0};
    size_t rows = fftstep_trace_rows(trace, column);
    for (size_t row = 0; row < rows; row++) {
        Error error;
        if (row % ROWS_BETWEEN_REPORTS == 0 &&
            !progress_report(app->host.progress, (double)row / (double)rows, &error)) {
            app_say(app, "Cancelled: nothing was copied.");
            text_free(&text);
            return;
        }
        add_value(app, &text, column, row);
        text_add(&text, "\n");
    }
    copy_text(app, &text,
              column == 0 ? "the input"
                          : label("the column after %s",
                                  phase_title(fftstep_trace_phase(trace, column - 1)).text)
                                .text);
}

void copy_command(App *app, Argument argument) {
    (void)argument;
    Text text = {0};
    Error error;
    if (command_line_for(app, &text, &error))
        copy_text(app, &text, "the command that reopens this view");
    else
        app_say(app, error.message);
    text_free(&text);
}
