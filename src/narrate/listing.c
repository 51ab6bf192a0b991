#include "narrate/listing.h"

#include "narrate/naming.h"

#include <stdlib.h>
#include <string.h>

static const unsigned char source[] = {
#include "listing.inc"
    0};

/* Equations keep together when the line wraps. */
#define IS "\u00A0=\u00A0"

static Label loop_variables(const fftstep_phase *phase, const fftstep_step *step, size_t n) {
    size_t rows = phase->rows_in;
    size_t m = 2 * phase->distance;
    switch (phase->kind) {
    case FFTSTEP_REORDER:
        return label("N" IS "%zu, i" IS "%zu, reverse(i,N)" IS "%zu", rows, step->top,
                     step->bottom);
    case FFTSTEP_STAGE:
        return label("N" IS "%zu, m" IS "%zu, g" IS "%zu, p" IS "%zu, top" IS "%zu, bot" IS "%zu",
                     rows, m, step->top - step->top % m, step->top % m, step->top, step->bottom);
    case FFTSTEP_UNTANGLE:
    case FFTSTEP_TANGLE:
        return label("N" IS "%zu, M" IS "%zu, k" IS "%zu", n, n / 2, step->top);
    case FFTSTEP_SUM:
        return label("N" IS "%zu, k" IS "%zu", n, step->top);
    case FFTSTEP_SYNTHESIS:
        return label("N" IS "%zu, i" IS "%zu, k" IS "%zu", n, step->index, step->top);
    default:
        return label("N" IS "%zu, every i", works_in_place(phase) ? rows : n);
    }
}

void listing_for_step(const Recording *recording, size_t number, Listing *listing) {
    const fftstep_trace *trace = recording->trace;
    fftstep_step step = {0};
    fftstep_trace_step(trace, number > 0 ? number : 1, &step);
    const fftstep_phase *phase = fftstep_trace_phase(trace, step.phase);
    bool may_follow = phase->kind == FFTSTEP_REORDER || phase->kind == FFTSTEP_CONJUGATE;
    bool after = phase->twiddle_after || (may_follow && reorders_results(trace, step.phase));
    const char *mark =
        strstr((const char *)source,
               label("// @%s%s ", fftstep_phase_name(phase->kind), after ? "-after" : "").text);
    listing->count = 0;
    listing->variables =
        number > 0 ? loop_variables(phase, &step, recording->n) : label("N" IS "%zu", recording->n);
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
