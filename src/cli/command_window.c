#include "cli/subcommands.h"

#include "signal/output.h"
#include "window/window.h"

bool command_window(const Options *options, Error *error) {
    Text assets = {0};
    find_data(options, "assets", &assets);
    Window *window =
        window_create((int)options->size[0], (int)options->size[1], text_string(&assets), error);
    App *app = window ? open_app(options, window_host(window), error) : NULL;
    bool ok = app && window_run(window, app, error);
    if (!ok && options->or_trace && app && (error->offers & OFFER_TRACE)) {
        const Recording *recording = app->recording;
        fputs("fftstep: there is no display to open a window on, so here is the trace\n", stderr);
        write_trace_table(stdout, &(Output){.trace = recording->trace,
                                            .column = recording->last_column,
                                            .rate = recording->setup.rate,
                                            .digits = digits_asked(options),
                                            .polar = options->polar});
        ok = true;
    }
    app_destroy(app);
    window_destroy(window);
    text_free(&assets);
    return ok;
}
