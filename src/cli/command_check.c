#include "cli/subcommands.h"

#include "app/comparison.h"
#include "base/file.h"
#include "base/numbers.h"
#include "check/program.h"
#include "reader/npy.h"
#include "signal/format.h"

#include <stdlib.h>
#include <string.h>

enum { PROGRAM_N = 16 };

static bool take_npy(const Text *bytes, Evidence *evidence, Error *error) {
    Npy npy;
    if (!npy_read_header(bytes->bytes, bytes->length, bytes->length, &npy, error))
        return false;
    Samples samples = {.count = min_size(npy.count, MAX_DUMPS * evidence->probe.scale.n)};
    samples.truncated = samples.count < npy.count;
    samples.values = malloc(samples.count * sizeof *samples.values);
    for (size_t i = 0; samples.values && i < samples.count; i++)
        samples.values[i] = npy_item(&npy, bytes->bytes + npy.start + i * npy.item_size);
    return samples.values ? evidence_take(evidence, &samples, error) : FAIL_MEMORY(error);
}

static bool load_got(const Options *options, Text *bytes, Error *error) {
    if (options->got_values)
        text_add(bytes, options->got_values);
    return !options->got || file_read(options->got, MAX_TEXT_BYTES, "a text file", bytes, error);
}

static bool read_got(const Options *options, const Text *bytes, ReadOptions reading,
                     Evidence *evidence, Text *notes, Error *error) {
    bool ok = is_npy(text_string(bytes), bytes->length)
                  ? take_npy(bytes, evidence, error)
                  : evidence_read(evidence, text_string(bytes), bytes->length, reading, false,
                                  notes, error);
    if (!ok)
        error_locate(error, options->got_values ? "--got-values" : file_title(options->got).text);
    return ok;
}

static bool open_input(const Options *options, const Text *got, ReadOptions reading, Setup *setup,
                       Text *notes, Error *error) {
    if (signal_given(options))
        return open_setup(options, setup, notes, error);
    *setup = (Setup){
        .source = input_in_transcript(text_string(got), got->length, reading, options->inverse),
        .engine = {.algorithm = (fftstep_algorithm)options->algorithm,
                   .inverse = options->inverse,
                   .window = (fftstep_window)options->window}};
    return setup->source ||
           FAIL(error, "give the input that your FFT was run on: a file, --values or --signal");
}

static bool check_usage(const Options *options, Error *error) {
    int results =
        (options->got != NULL) + (options->got_values != NULL) + (options->command != NULL);
    if (results != 1 || (options->command && !options->command[0]))
        return FAIL(error, "give one result to check: --got FILE, --got-values TEXT, or a program "
                           "after --, as in \"fftstep check -n 16 -- ./my_fft\"");

    if (options->got && options->signal.path && strcmp(options->got, "-") == 0 &&
        strcmp(options->signal.path, "-") == 0)
        return FAIL(error, "the input and --got cannot both be standard input; put one in a file");
    if (options->format == FORMAT_CSV || options->format == FORMAT_HEX)
        return FAIL(error, "a diagnosis has no CSV or hex form; use --format table or json");
    if (options->n > 0 && !is_power_of_two(options->n))
        return FAIL(error,
                    "check models radix-2 FFTs, and N = %zu is not a power of two; use -n %zu",
                    options->n, power_of_two_within(options->n));
    return true;
}

/* For a program's own probe, `setup` is made from that probe's input. */
static bool setup_from_probe(const Options *options, const Probe *probe, Setup *setup,
                             Error *error) {
    size_t n = probe->scale.n;
    Samples samples = {.values = malloc(n * sizeof *samples.values), .count = n};
    if (!samples.values)
        return FAIL_MEMORY(error);
    for (size_t row = 0; row < n; row++)
        samples.values[row] = cx_wide(probe->input[row]);
    *setup = (Setup){.source = source_from_samples(&samples, "the probe", error),
                     .n = n,
                     .engine = {.inverse = options->inverse}};
    return setup->source != NULL;
}

bool run_check(const Options *options, bool keep_all, Checked *checked, Error *error) {
    *checked = (Checked){.diagnosis = {.verdict = VERDICT_UNEXPLAINED}};
    Meter meter = meter_start("checking");
    CheckOptions check = {options->algorithm == FFTSTEP_DIF, keep_all, meter_progress(&meter)};
    ReadOptions reading = options->got_reading;
    reading.prefix = "--got-";
    reading.list = options->got_values != NULL;
    Program program = {options->command, options->n > 0 ? options->n : PROGRAM_N, options->inverse,
                       options->tolerance, reading};
    Text notes = {0};
    Text got = {0};
    bool ok = check_usage(options, error) && load_got(options, &got, error);
    if (ok && (signal_given(options) || !options->command)) {
        ok = open_input(options, &got, reading, &checked->setup, &notes, error) &&
             evidence_start(&checked->evidence, &checked->setup, options->tolerance, &notes,
                            error) &&
             (options->command
                  ? run_program(&program, &checked->evidence, &notes, error)
                  : read_got(options, &got, reading, &checked->evidence, &notes, error)) &&
             diagnose(&checked->evidence, NULL, check, &checked->diagnosis, error);
    } else if (ok) {
        ok = check_program(&program, check, &checked->evidence, &checked->diagnosis, &notes,
                           error) &&
             setup_from_probe(options, &checked->evidence.probe, &checked->setup, error);
    }
    meter_finish(&meter);
    print_notes(&notes);
    text_free(&got);
    return ok;
}

void checked_free(Checked *checked) {
    source_release(checked->setup.source);
    evidence_free(&checked->evidence);
    diagnosis_free(&checked->diagnosis);
}

static void print_report(const Options *options, const Checked *checked) {
    const Probe *probe = &checked->evidence.probe;
    Report report;
    bool probed = options->command && !signal_given(options);
    report_make(&checked->evidence, &checked->diagnosis, !probed, &report);
    if (probed && checked->diagnosis.verdict >= VERDICT_MISTAKE && probe->scale.n <= PROGRAM_N) {
        text_add(&report.advice, "The input that showed this:\n");
        for (size_t row = 0; row < probe->scale.n; row++)
            text_printf(&report.advice, "%s%s", row == 0 ? "  --values \"" : ", ",
                        format_exact_complex(cx_wide(probe->input[row]), FFTSTEP_DOUBLE).text);
        text_add(&report.advice, "\"\n");
    }
    if (options->format == FORMAT_JSON)
        report_print_json(stdout, &checked->evidence, &checked->diagnosis, &report);
    else
        report_print(stdout, &report);
    report_free(&report);
    fflush(stdout);
}

App *open_checked_app(const Options *options, Checked *checked, Host host, Error *error) {
    App *app = open_app_on(options, &checked->setup, host, error);
    if (app && app_compare(app, &checked->evidence, &checked->diagnosis, error))
        return app;
    app_destroy(app);
    return NULL;
}

bool command_check(const Options *options, Error *error) {
    Checked checked;
    bool ok = run_check(options, options->view, &checked, error);
    Verdict verdict = checked.diagnosis.verdict;
    if (ok)
        print_report(options, &checked);
    if (ok && options->view) {
        Session session;
        ok = session_open(&session, options, error) &&
             (session.app = open_checked_app(options, &checked, session_host(&session), error)) &&
             window_run(session.window, session.app, error);
        session_close(&session);
    }
    checked_free(&checked);
    if (ok && verdict != VERDICT_CORRECT)
        *error = (Error){.status = STATUS_DIFFERENT};
    return ok && verdict == VERDICT_CORRECT;
}
