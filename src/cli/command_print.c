/* `run` and `trace`, which differ only in the writer that they call. */
#include "cli/subcommands.h"

#include "signal/output.h"

typedef void Writer(FILE *to, const Output *output);

static bool print(const Options *options, Writer *write, Error *error) {
    if (!signal_given(options))
        return FAIL(error, "no signal was given; name a file (- for standard input), or use "
                           "--values \"1, 2, 3, 4\" or --signal ramp");
    Setup setup;
    Text notes = {0};
    fftstep_trace *trace = NULL;
    if (open_setup(options, &setup, &notes, error))
        trace = setup_record(&setup, (Progress){0}, &notes, error);
    source_release(setup.source);
    print_notes(&notes);
    if (!trace)
        return false;
    Output output = {trace, fftstep_trace_phase_count(trace), setup.rate, digits_asked(options),
                     options->polar};
    bool ok =
        options->stage == NOT_GIVEN || find_stage(trace, options->stage, &output.column, error);
    if (ok)
        write(stdout, &output);
    fftstep_trace_destroy(trace);
    return ok;
}

bool command_run(const Options *options, Error *error) {
    static Writer *const writers[FORMAT_COUNT] = {write_result_table, write_result_csv,
                                                  write_result_json};
    return print(options, writers[options->format], error);
}

bool command_trace(const Options *options, Error *error) {
    static Writer *const writers[FORMAT_COUNT] = {write_trace_table, write_trace_csv,
                                                  write_trace_json};
    return print(options, writers[options->format], error);
}
