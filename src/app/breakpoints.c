#include "app/breakpoints.h"

#include "base/numbers.h"
#include "narrate/naming.h"

#include <string.h>

static size_t find(const Breakpoints *breakpoints, BreakKind kind, Node node) {
    size_t i = 0;
    while (i < breakpoints->count && !(breakpoints->items[i].kind == kind &&
                                       node_index(breakpoints->items[i].node) == node_index(node)))
        i++;
    return i;
}

bool breakpoints_have(const Breakpoints *breakpoints, BreakKind kind, Node node) {
    return find(breakpoints, kind, node) < breakpoints->count;
}

void breakpoints_remove(Breakpoints *breakpoints, size_t index) {
    if (index < breakpoints->count)
        memmove(breakpoints->items + index, breakpoints->items + index + 1,
                (--breakpoints->count - index) * sizeof(Breakpoint));
}

bool breakpoints_toggle(Breakpoints *breakpoints, Breakpoint breakpoint) {
    size_t index = find(breakpoints, breakpoint.kind, breakpoint.node);
    if (index == MAX_BREAKPOINTS)
        return false;
    if (index == breakpoints->count)
        breakpoints->items[breakpoints->count++] = breakpoint;
    else if (breakpoints->items[index].threshold != breakpoint.threshold)
        breakpoints->items[index] = breakpoint;
    else
        breakpoints_remove(breakpoints, index);
    return true;
}

Label breakpoint_name(const Recording *recording, const Breakpoint *breakpoint) {
    Node node = breakpoint->node;
    const fftstep_phase *phase = fftstep_trace_phase(recording->trace, node.column - 1);
    Label title = phase ? phase_title(phase) : label("A stage that is gone");
    switch (breakpoint->kind) {
    case BREAK_STEP:
        return label("%s, row %zu", title.text, node.row);
    case BREAK_STAGE:
        return label("%s starts", title.text);
    case BREAK_ROW:
        return label("Row %zu is written", node.row);
    case BREAK_MAGNITUDE:
        return label("A magnitude above %g", breakpoint->threshold);
    default:
        return label("An overflow");
    }
}

typedef struct {
    const Recording *recording;
    size_t low, high; /* the steps that count, both included */
    bool backwards;
} Search;

static bool step_matches(const Search *search, const Breakpoint *breakpoint,
                         const fftstep_phase *phase, size_t number) {
    fftstep_step step;
    fftstep_trace_step(search->recording->trace, number, &step);
    if (breakpoint->kind == BREAK_OVERFLOW)
        return step.top_overflow || step.bottom_overflow;
    if (!works_on_pairs(phase) && phase->kind != FFTSTEP_SUM)
        return step.index + 1 == phase->steps;
    return fftstep_magnitude(step.top_out) > breakpoint->threshold ||
           fftstep_magnitude(step.bottom_out) > breakpoint->threshold;
}

/* A phase's peak or its count of overflows rules most phases out without a look at their steps. */
static size_t scan_phase(const Search *search, const Breakpoint *breakpoint,
                         const fftstep_phase *phase, size_t column) {
    bool possible = breakpoint->kind == BREAK_OVERFLOW
                        ? phase->overflows > 0
                        : search->recording->peaks[column] > breakpoint->threshold;
    size_t low = max_size(search->low, phase->steps_before + 1);
    size_t high = min_size(search->high, phase->steps_before + phase->steps);
    for (size_t i = 0; possible && low + i <= high; i++) {
        size_t number = search->backwards ? high - i : low + i;
        if (step_matches(search, breakpoint, phase, number))
            return number;
    }
    return 0;
}

/* The step of one phase that a breakpoint stops at; 0 for none. */
static size_t stop_in_phase(const Search *search, const Breakpoint *breakpoint, size_t column) {
    const fftstep_trace *trace = search->recording->trace;
    const fftstep_phase *phase = fftstep_trace_phase(trace, column - 1);
    Node node = breakpoint->node;
    bool stays = phase->kind == FFTSTEP_REORDER &&
                 fftstep_bit_reverse(node.row, fftstep_log2(phase->rows_in)) == node.row;
    if (phase->steps == 0)
        return 0;
    switch (breakpoint->kind) {
    case BREAK_STEP:
        return column == node.column ? fftstep_trace_writer(trace, column, node.row) : 0;
    case BREAK_STAGE:
        return column == node.column ? phase->steps_before + 1 : 0;
    case BREAK_ROW:
        return stays ? 0 : fftstep_trace_writer(trace, column, node.row);
    default:
        return scan_phase(search, breakpoint, phase, column);
    }
}

const Breakpoint *breakpoints_next(const Breakpoints *breakpoints, const Recording *recording,
                                   size_t from, size_t to, size_t *stop) {
    Search search = {recording, to < from ? max_size(to, 1) : from + 1, to < from ? from - 1 : to,
                     to < from};
    const Breakpoint *found = NULL;
    for (size_t i = 0; i < breakpoints->count; i++) {
        for (size_t c = 0; c < recording->last_column; c++) {
            size_t number = stop_in_phase(&search, &breakpoints->items[i],
                                          search.backwards ? recording->last_column - c : c + 1);
            if (number < search.low || number > search.high)
                continue;
            *stop = *(search.backwards ? &search.low : &search.high) = number;
            found = &breakpoints->items[i];
        }
    }
    return found;
}
