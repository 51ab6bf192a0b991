#include "app/comparison.h"

#include "app/editing.h"
#include "base/numbers.h"
#include "check/readings.h"
#include "narrate/naming.h"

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

/* Which of the replay's columns a phase's values come from. False if none does. */
static bool replay_column(const App *app, size_t column, size_t *stage) {
    const fftstep_trace *trace = app->recording->trace;
    const fftstep_phase *phase = fftstep_trace_phase(trace, column - 1);
    const Replay *replay = &app->comparison->diagnosis.replay;
    size_t output = replay->stages + 1;
    if (column == app->recording->last_column && replay->columns[output])
        *stage = output;
    else if (phase->kind == FFTSTEP_STAGE && !replay->direct)
        *stage = phase->stage;
    else if (phase->kind == FFTSTEP_REORDER && !replay->direct)
        *stage = reorders_results(trace, column - 1) ? output : 0;
    else
        return false;
    return replay->columns[*stage] != NULL;
}

bool their_value_at(const App *app, Node node, fftstep_complex *value) {
    size_t stage = 0;
    if (!app->comparison || node.column == 0 || !node_exists(app->recording, node) ||
        !replay_column(app, node.column, &stage))
        return false;
    const Replay *replay = &app->comparison->diagnosis.replay;
    if (!replay->differs[stage][node.row])
        return false;
    /* The diagram's twiddles turn clockwise, and an inverse ends by dividing and conjugating. */
    Cx theirs = cx_conj_if(replay->form.positive, replay->columns[stage][node.row]);
    if (app->recording->setup.engine.inverse && node.column == app->recording->last_column)
        theirs = cx_scale(cx_conj(theirs), 1 / (double)replay->n);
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

static fftstep_algorithm algorithm_of(const Replay *replay) {
    bool summable = replay->n <= fftstep_algorithm_describe(FFTSTEP_DFT)->max_n;
    if (replay->direct && (summable || !is_power_of_two(replay->n)))
        return FFTSTEP_DFT;
    return replay->form.dif ? FFTSTEP_DIF : FFTSTEP_DIT;
}

/* The diagram becomes the form that they used, in double, on the input as they took it. */
static bool match_diagram(App *app, const Probe *probe, const Diagnosis *diagnosis, bool mirrored,
                          Error *error) {
    const Theory *theory = diagnosis_theory(diagnosis);
    size_t n = probe->scale.n;
    bool partly = theory && verdict_is_wrong(diagnosis->verdict) &&
                  theory->convention.intake == TAKES_REAL_PARTS;
    Setup setup = app->recording->setup;
    fftstep_options wanted = {.algorithm = algorithm_of(&diagnosis->replay),
                              .inverse = probe->inverse,
                              .window = setup.engine.window};
    bool same =
        setup.engine.algorithm == wanted.algorithm && setup.engine.precision == wanted.precision;
    setup.engine = wanted;
    if (!partly && (!mirrored || probe->real))
        return same || app_change(app, &setup, error);
    setup.engine.window = FFTSTEP_RECT;
    fftstep_complex *values = malloc(n * sizeof *values);
    if (!values)
        return FAIL_MEMORY(error);
    for (size_t row = 0; row < n; row++)
        values[row] = (fftstep_complex){probe->input[row].re, partly ? 0 : -probe->input[row].im};
    return app_use_values(app, setup, values, n, partly ? "real parts" : "conjugated input", error);
}

static void go_to_first_wrong(App *app) {
    const FirstWrong *first = &app->comparison->diagnosis.replay.first_wrong;
    const fftstep_trace *trace = app->recording->trace;
    app_select(app, NO_NODE);
    app->view.camera = (Camera){0};
    app_seek(app, first->found
                      ? fftstep_trace_writer(trace, stage_column(trace, first->stage), first->top)
                      : SIZE_MAX);
}

bool app_compare(App *app, const Evidence *evidence, Diagnosis *diagnosis, Error *error) {
    const Probe *probe = &evidence->probes[0];
    bool mirrored =
        verdict_is_wrong(diagnosis->verdict) && diagnosis->replay.form.positive != probe->inverse;
    app_end_comparison(app);
    if (!match_diagram(app, probe, diagnosis, mirrored, error) ||
        !install(app, evidence, diagnosis, error))
        return false;
    app->comparison->mirrored = mirrored;
    go_to_first_wrong(app);
    return true;
}

static bool start_evidence(const App *app, Evidence *evidence, Error *error) {
    Setup setup = app->recording->setup;
    Text notes = {0};
    bool ok = evidence_add_setup(evidence, &setup, 0, &notes, error);
    text_free(&notes);
    return ok;
}

bool app_check_text(App *app, const char *text, bool only_if_explained, Error *error) {
    Evidence evidence = {.count = 0};
    Diagnosis diagnosis = {.verdict = VERDICT_UNEXPLAINED};
    Printout printout = {.bytes = text, .length = strlen(text)};
    CheckOptions options = {app->recording->setup.engine.algorithm == FFTSTEP_DIF, true,
                            app->host.progress};
    Setup setup = app->recording->setup;
    setup = (Setup){.source = input_in_transcript(&printout, setup.engine.inverse),
                    .engine = {.algorithm = options.dif ? FFTSTEP_DIF : FFTSTEP_DIT,
                               .inverse = setup.engine.inverse}};
    if (setup.source && !is_power_of_two(setup.source->length))
        setup.engine.algorithm = FFTSTEP_DFT;
    bool ok = !setup.source || app_change(app, &setup, error);
    only_if_explained &= !setup.source;
    source_release(setup.source);
    ok = ok && start_evidence(app, &evidence, error) &&
         check_printout(&evidence, &printout, options, &diagnosis, error);
    /* Any list at all is the transform of some input. */
    bool explained = diagnosis.verdict != VERDICT_UNEXPLAINED && diagnosis.part != PART_INPUT &&
                     !probe_echoes(&evidence.probes[0], &evidence.probes[0].output);
    if (ok && only_if_explained && !explained && evidence.probes[0].dump_count == 0)
        ok = FAIL(error, "this does not look like a result for the input");
    ok = ok && app_compare(app, &evidence, &diagnosis, error);
    if (ok)
        text_add(&app->comparison->pasted, text);
    diagnosis_free(&diagnosis);
    evidence_free(&evidence);
    return ok;
}

static bool lay_theory(App *app, Theory theory, Error *error) {
    Evidence evidence = {.count = 0};
    Diagnosis diagnosis = {.verdict = VERDICT_UNEXPLAINED};
    const fftstep_options *engine = &app->recording->setup.engine;
    theory.model.form = (Form){engine->algorithm == FFTSTEP_DIF, engine->inverse};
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
    return lay_theory(
        app, (Theory){.model = {.count = 1, .mistakes = {mistake}}, .part = mistake->part}, error);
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
    Slip slip = {.count = 1,
                 .stage = fftstep_trace_phase(trace, node.column - 1)->stage,
                 .rows = {node.row},
                 .errors = {cx_conj_if(app->recording->setup.engine.inverse, change)}};
    if (!lay_theory(app, (Theory){.slip = slip, .part = PART_BUTTERFLY}, error))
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
    setup.engine = (fftstep_options){.inverse = setup.engine.inverse || mistake->inverse_only,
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
