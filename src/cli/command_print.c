/* `run` and `trace`, which differ only in the writer that they call. */
#include "cli/subcommands.h"

#include "print/print.h"

typedef void Writer(FILE *to, const Output *output);

static bool write_out(const Options *options, const Setup *setup, Output output, Writer *write,
                      Error *error) {
    RoundTrips trips;
    fftstep_errors *errors = NULL;
    if (options->stage != NOT_GIVEN &&
        !find_stage(output.trace, options->stage, &output.column, error))
        return false;
    if (options->round_trips > 0) {
        if (options->format == FORMAT_HEX)
            return FAIL(error, "--round-trips makes a table of errors, which has no hex form; "
                               "choose another --format");
        Meter meter = meter_start("going forward and back");
        bool measured =
            setup_round_trips(setup, options->round_trips, meter_progress(&meter), &trips, error);
        meter_finish(&meter);
        if (!measured)
            return false;
        output.round_trips = &trips;
    }
    if (options->error &&
        !setup_accepted(setup, fftstep_errors_create(output.trace, &errors), error))
        return false;
    output.errors = errors;
    if (output.round_trips && options->format != FORMAT_JSON)
        write_round_trips(stdout, &trips, options->format == FORMAT_CSV);
    else
        write(stdout, &output);
    if (errors && (options->format == FORMAT_CSV || options->format == FORMAT_HEX))
        fprintf(stderr, "fftstep: %s\n",
                describe_accuracy(fftstep_errors_of(errors, output.column)).text);
    fftstep_errors_destroy(errors);
    return true;
}

static bool print(const Options *options, Writer *write, Error *error) {
    if (!signal_given(options))
        return FAIL(error, "no signal was given; name a file (- for standard input), or use "
                           "--values \"1, 2, 3, 4\" or --signal ramp");
    Setup setup;
    Text notes = {0};
    fftstep_trace *trace = NULL;
    Meter meter = meter_start("transforming");
    if (open_setup(options, &setup, &notes, error))
        trace = setup_record(&setup, meter_progress(&meter), &notes, error);
    meter_finish(&meter);
    print_notes(&notes);
    bool ok = trace && write_out(options, &setup,
                                 (Output){.trace = trace,
                                          .column = fftstep_trace_phase_count(trace),
                                          .rate = setup.rate,
                                          .digits = digits_asked(options),
                                          .polar = options->polar},
                                 write, error);
    fftstep_trace_destroy(trace);
    source_release(setup.source);
    return ok;
}

bool command_run(const Options *options, Error *error) {
    static Writer *const writers[FORMAT_COUNT] = {write_result_table, write_result_csv,
                                                  write_result_json, write_result_hex};
    return print(options, writers[options->format], error);
}

bool command_trace(const Options *options, Error *error) {
    static Writer *const writers[FORMAT_COUNT] = {write_trace_table, write_trace_csv,
                                                  write_trace_json, write_trace_hex};
    if (options->stage != NOT_GIVEN)
        return command_run(options, error);
    return print(options, writers[options->format], error);
}
