#include "narrate/listing.h"

#include "narrate/naming.h"

#include <stdlib.h>
#include <string.h>

static const unsigned char source[] = {
#include "listing.inc"
    0};

/* Equations keep together when the line wraps. */
#define IS "\u00A0=\u00A0"

static Label loop_variables(const fftstep_trace *trace, const fftstep_step *step) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, step->phase);
    size_t n = fftstep_trace_n(trace);
    size_t rows = phase->rows_in;
    size_t position = fftstep_gate_position(trace, (fftstep_gate){step->phase, step->index});
    switch (phase->kind) {
    case FFTSTEP_REORDER:
        return label("N" IS "%zu, i" IS "%zu, reverse(i,N)" IS "%zu", rows, step->top,
                     step->bottom);
    case FFTSTEP_STAGE:
        return label("N" IS "%zu, m" IS "%zu, g" IS "%zu, p" IS "%zu, top" IS "%zu, bot" IS "%zu",
                     rows, fftstep_phase_group_rows(trace, step->phase), step->top - position,
                     position, step->top, step->bottom);
    case FFTSTEP_UNTANGLE:
    case FFTSTEP_TANGLE:
        return label("N" IS "%zu, M" IS "%zu, k" IS "%zu", n, n / 2, step->top);
    case FFTSTEP_SUM:
        return label("N" IS "%zu, k" IS "%zu", n, step->top);
    case FFTSTEP_SYNTHESIS:
        return label("N" IS "%zu, i" IS "%zu, k" IS "%zu", n, step->index, step->top);
    case FFTSTEP_PACK:
    case FFTSTEP_UNPACK:
        return label("N" IS "%zu, every i", n);
    default:
        return label("N" IS "%zu, every i", rows);
    }
}

void listing_for_step(const Recording *recording, size_t number, Listing *listing) {
    const fftstep_trace *trace = recording->trace;
    fftstep_step step = {0};
    fftstep_trace_step(trace, number > 0 ? number : 1, &step);
    const fftstep_phase *phase = fftstep_trace_phase(trace, step.phase);
    bool may_follow = phase->kind == FFTSTEP_REORDER || phase->kind == FFTSTEP_CONJUGATE;
    bool after =
        phase->twiddle_after || (may_follow && fftstep_column_transformed(trace, step.phase));
    const char *mark =
        strstr((const char *)source,
               label("// @%s%s ", fftstep_phase_name(phase->kind), after ? "-after" : "").text);
    listing->count = 0;
    listing->variables =
        number > 0 ? loop_variables(trace, &step) : label("N" IS "%zu", recording->n);
    const char *line = mark;
    while (line && !(line[-1] == '\n' && line[-2] == '\n'))
        line--;
    for (long current = 0; line && *line && *line != '\n' && listing->count < MAX_LISTING_LINES;
         line += strcspn(line, "\n") + 1) {
        const char *start = line + strspn(line, " ");
        if (strncmp(start, "// @", 4) == 0) {
            current = start == mark && number > 0 ? strtol(strchr(start + 4, ' '), NULL, 10) : 0;
            continue;
        }
        listing->lines[listing->count].text = line;
        listing->lines[listing->count].length = (int)strcspn(line, "\n");
        listing->lines[listing->count++].current = current-- > 0;
    }
}
