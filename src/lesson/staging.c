#include "lesson/staging.h"

#include "narrate/naming.h"

bool view_setup(const PageView *view, Setup *setup, Error *error) {
    Text notes = {0};
    SourceRequest request = {.seed = view->seed,
                             .title = view->listed ? "the lesson's values" : "signal"};
    if (view->signal.length > 0)
        *(view->listed ? &request.values : &request.formula) = view->signal.bytes;
    *setup = (Setup){.source = source_open(&request, &notes, error),
                     .n = view->n,
                     .rate = view->rate,
                     .fit_full_scale = true,
                     .engine = view->engine};
    if (setup->source && view->listed)
        setup->source->title = label_excerpt(request.values, SIZE_MAX, 60);
    text_free(&notes);
    return setup->source != NULL;
}

static bool find_column(const Spot *spot, const fftstep_trace *trace, size_t *column,
                        Error *error) {
    if (spot->kind != SPOT_PHASE) {
        *column = spot->kind == SPOT_OUTPUT ? fftstep_trace_phase_count(trace) : 0;
        return true;
    }
    *column = spot->phase == FFTSTEP_STAGE ? stage_column(trace, spot->stage)
                                           : column_after(trace, spot->phase);
    return *column > 0 || FAIL(error, "this transform has no %s%s; it has %zu stages",
                               fftstep_phase_name(spot->phase),
                               spot->phase == FFTSTEP_STAGE ? label(" %zu", spot->stage).text : "",
                               stage_count(trace));
}

bool spot_step(const Spot *spot, const fftstep_trace *trace, size_t *step, Error *error) {
    size_t steps = fftstep_trace_step_count(trace);
    size_t column = 0;
    *step = 0;
    if (spot->kind == SPOT_PHASE && !find_column(spot, trace, &column, error))
        return false;
    const fftstep_phase *phase = column > 0 ? fftstep_trace_phase(trace, column - 1) : NULL;
    size_t most = phase ? phase->steps : steps;
    if (spot->number > most)
        return FAIL(error, "there is no step %zu here; the last is %zu", spot->number, most);
    *step = (phase ? phase->steps_before : 0) +
            (spot->at_end || (phase && spot->number == 0) ? most : spot->number);
    return true;
}

bool spot_column(const Spot *spot, const fftstep_trace *trace, size_t *column, Error *error) {
    return find_column(spot, trace, column, error) &&
           (spot->number < fftstep_trace_rows(trace, *column) ||
            FAIL(error, "there is no row %zu here; the last is %zu", spot->number,
                 fftstep_trace_rows(trace, *column) - 1));
}
