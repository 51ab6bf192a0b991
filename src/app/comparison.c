#include "app/comparison.h"

#include "app/editing.h"
#include "base/numbers.h"
#include "signal/naming.h"

#include <stdlib.h>
#include <string.h>

void app_end_comparison(App *app) {
    Comparison *comparison = app->comparison;
    if (comparison) {
        diagnosis_free(&comparison->diagnosis);
        report_free(&comparison->report);
        text_free(&comparison->pasted);
    }
    free(comparison);
    app->comparison = NULL;
    app->view.panel = app->view.panel == PANEL_CHECK ? PANEL_STEP : app->view.panel;
}

bool their_value_at(const App *app, Node node, fftstep_complex *value) {
    const fftstep_trace *trace = app->recording->trace;
    const fftstep_phase *phase =
        app->comparison && node.column > 0 ? fftstep_trace_phase(trace, node.column - 1) : NULL;
    if (!phase || node.row >= phase->rows_out)
        return false;
    const Replay *replay = &app->comparison->diagnosis.replay;
    bool late = reorders_results(trace, node.column - 1);
    if (phase->kind != FFTSTEP_STAGE && !late && phase->kind != FFTSTEP_REORDER)
        return false;
    size_t stage = phase->kind == FFTSTEP_STAGE ? phase->stage : late ? replay->stages + 1 : 0;
    bool last = node.column == app->recording->last_column;
    stage = (last && replay->columns[replay->stages + 1]) ? replay->stages + 1 : stage;
    if (!replay->columns[stage] || !replay->differs[stage][node.row])
        return false;
    Cx theirs = replay->columns[stage][node.row];
    if (phase->kind == FFTSTEP_SCALE || phase->kind == FFTSTEP_CONJUGATE)
        theirs = cx_scale(phase->kind == FFTSTEP_CONJUGATE ? cx_conj(theirs) : theirs,
                          1 / (double)replay->n);
    *value = cx_wide(theirs);
    return true;
}

void app_measure_comparison(App *app) {
    const Recording *recording = app->recording;
    for (size_t column = 0; app->comparison && column <= recording->last_column; column++) {
        size_t *longest = &app->comparison->value_length[column];
        *longest = recording->value_length[column];
        fftstep_complex value;
        for (size_t row = 0; row < min_size(recording->n, 1024); row++)
            if (their_value_at(app, (Node){column, row}, &value))
                *longest = max_size(*longest,
                                    utf8_length(recording_format(recording, column, value).text));
    }
}

static bool install(App *app, const Evidence *evidence, Diagnosis *diagnosis, Error *error) {
    Comparison *comparison = calloc(1, sizeof *comparison);
    if (!comparison) {
        diagnosis_free(diagnosis);
        return FAIL_MEMORY(error);
    }
    app_end_comparison(app);
    comparison->diagnosis = *diagnosis;
    *diagnosis = (Diagnosis){.verdict = VERDICT_UNEXPLAINED};
    report_make(evidence, &comparison->diagnosis, false, &comparison->report);
    app->comparison = comparison;
    app->remark.text[0] = '\0';
    app->view.panel = PANEL_CHECK;
    app->view.on[SWITCH_INSPECTOR] = true;
    app_measure_comparison(app);
    return true;
}

/* The diagram becomes the radix-2 form that they used, in double. */
static bool match_diagram(App *app, const Evidence *evidence, const Replay *replay, bool mirrored,
                          Error *error) {
    Setup setup = app->recording->setup;
    fftstep_options wanted = {.algorithm = replay->dif ? FFTSTEP_DIF : FFTSTEP_DIT,
                              .inverse = evidence->probe.inverse,
                              .window = mirrored ? FFTSTEP_RECT : setup.engine.window};
    bool same =
        setup.engine.algorithm == wanted.algorithm && setup.engine.precision == wanted.precision;
    setup.engine = wanted;
    if (!mirrored)
        return same || app_change(app, &setup, error);
    fftstep_complex *values = malloc(replay->n * sizeof *values);
    for (size_t row = 0; values && row < replay->n; row++)
        values[row] = cx_wide(cx_conj(evidence->probe.input[row]));
    return values ? app_use_values(app, setup, values, replay->n, "conjugated input", error)
                  : FAIL_MEMORY(error);
}

static void go_to_first_wrong(App *app) {
    const FirstWrong *first = &app->comparison->diagnosis.first_wrong;
    const fftstep_trace *trace = app->recording->trace;
    app_select(app, NO_NODE);
    app->view.camera = (Camera){0};
    app_seek(app, first->found
                      ? fftstep_trace_writer(trace, stage_column(trace, first->stage), first->top)
                      : SIZE_MAX);
}

bool app_compare(App *app, const Evidence *evidence, Diagnosis *diagnosis, Error *error) {
    bool mirrored = diagnosis->verdict >= VERDICT_MISTAKE &&
                    diagnosis->replay.flipped != evidence->probe.inverse;
    app_end_comparison(app);
    if (!match_diagram(app, evidence, &diagnosis->replay, mirrored && !evidence->probe.real,
                       error) ||
        !install(app, evidence, diagnosis, error))
        return false;
    app->comparison->mirrored = mirrored;
    go_to_first_wrong(app);
    return true;
}

static bool start_evidence(const App *app, Evidence *evidence, Error *error) {
    Setup setup = app->recording->setup;
    Text notes = {0};
    bool ok = evidence_start(evidence, &setup, 0, &notes, error);
    text_free(&notes);
    return ok;
}

bool app_check_text(App *app, const char *text, bool only_if_explained, Error *error) {
    Evidence evidence = {.dump_count = 0};
    Diagnosis diagnosis = {.verdict = VERDICT_UNEXPLAINED};
    Text notes = {0};
    CheckOptions options = {app->recording->setup.engine.algorithm == FFTSTEP_DIF, true,
                            app->host.progress};
    Setup setup = app->recording->setup;
    setup = (Setup){
        .source = input_in_transcript(text, strlen(text), (ReadOptions){0}, setup.engine.inverse),
        .engine = {.algorithm = options.dif ? FFTSTEP_DIF : FFTSTEP_DIT,
                   .inverse = setup.engine.inverse}};
    bool ok = !setup.source || app_change(app, &setup, error);
    only_if_explained &= !setup.source;
    source_release(setup.source);
    ok = ok && start_evidence(app, &evidence, error) &&
         evidence_read(&evidence, text, strlen(text), (ReadOptions){0}, false, &notes, error) &&
         diagnose(&evidence, NULL, options, &diagnosis, error);
    if (ok && only_if_explained && diagnosis.verdict == VERDICT_UNEXPLAINED &&
        evidence.dump_count == 0)
        ok = FAIL(error, "this does not look like a result for the input");
    ok = ok && app_compare(app, &evidence, &diagnosis, error);
    if (ok)
        text_add(&app->comparison->pasted, text);
    diagnosis_free(&diagnosis);
    evidence_free(&evidence);
    text_free(&notes);
    return ok;
}

static bool lay_theory(App *app, Theory theory, Error *error) {
    Evidence evidence;
    Diagnosis diagnosis = {.verdict = VERDICT_UNEXPLAINED};
    theory.model.dif = app->recording->setup.engine.algorithm == FFTSTEP_DIF;
    bool ok = start_evidence(app, &evidence, error) &&
              demonstrate(&evidence, &theory, &diagnosis, error) &&
              install(app, &evidence, &diagnosis, error);
    if (ok)
        app->comparison->shown = theory.model.mistakes[0];
    diagnosis_free(&diagnosis);
    evidence_free(&evidence);
    return ok;
}

static bool lay_mistake(App *app, const Mistake *mistake, Error *error) {
    return lay_theory(app, (Theory){.model = {.count = 1, .mistakes = {mistake}}}, error);
}

/* The slip is a sign: of the imaginary part if there is one. A zero becomes 2. */
bool app_plant_slip(App *app, Node node, Error *error) {
    const fftstep_trace *trace = app->recording->trace;
    if (!node_exists(app->recording, node) || node.column == 0)
        return FAIL(error, "there is no such node for a slip");
    fftstep_complex value = without_residue(fftstep_trace_value(trace, node.column, node.row),
                                            app->recording->residues[node.column]);
    Cx change = value.im != 0 ? (Cx){0, -2 * (double)value.im}
                              : (Cx){value.re != 0 ? -2 * (double)value.re : 2, 0};
    if (!lay_theory(app,
                    (Theory){.slip = {1,
                                      fftstep_trace_phase(trace, node.column - 1)->stage,
                                      {node.row},
                                      {change}}},
                    error))
        return false;
    app->comparison->concealed = true;
    return true;
}

static bool is_radix_2(const App *app) {
    const fftstep_options *engine = &app->recording->setup.engine;
    return engine->algorithm <= FFTSTEP_DIF && engine->precision != FFTSTEP_Q15;
}

bool app_show_mistake(App *app, const Mistake *mistake, Error *error) {
    Setup setup = app->recording->setup;
    setup.engine = (fftstep_options){
        .inverse = setup.engine.inverse || mistake == mistake_named("inverse-imaginary-unscaled"),
        .window = setup.engine.window};
    app_end_comparison(app);
    if ((!is_radix_2(app) || setup.engine.inverse != app->recording->setup.engine.inverse) &&
        !app_change(app, &setup, error))
        return false;
    if (!lay_mistake(app, mistake, error))
        return false;
    go_to_first_wrong(app);
    return true;
}

void app_refresh_comparison(App *app) {
    const Mistake *mistake = app->comparison ? app->comparison->shown : NULL;
    Panel panel = app->view.panel;
    Error error;
    app_end_comparison(app);
    if (mistake && is_radix_2(app) && lay_mistake(app, mistake, &error))
        app->view.panel = panel;
}
