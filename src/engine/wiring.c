/* Gates, paths and meanings: each function checks its question, and puts it to the phase's kind. */
#include "phase_kind.h"

static const Rows no_rows = {0, 1, 0};

static size_t row_at(Rows rows, size_t index) {
    return index < rows.count ? rows.first + index * rows.stride : FFTSTEP_NONE;
}

static size_t index_of(Rows rows, size_t row) {
    if (rows.count == 0 || row < rows.first || row > last_row(rows) ||
        (row - rows.first) % rows.stride != 0)
        return FFTSTEP_NONE;
    return (row - rows.first) / rows.stride;
}

/* ---- Phases ---- */

fftstep_shape fftstep_phase_shape(const fftstep_trace *trace, size_t p) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, p);
    return phase ? fftstep_kind_of(phase)->shape : FFTSTEP_SHAPE_NONE;
}

size_t fftstep_phase_radix(const fftstep_trace *trace, size_t p) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, p);
    return phase ? fftstep_radix_of(phase) : 0;
}

size_t fftstep_phase_group_rows(const fftstep_trace *trace, size_t p) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, p);
    return phase ? fftstep_radix_of(phase) * phase->distance : 0;
}

fftstep_side fftstep_phase_twiddle_side(const fftstep_trace *trace, size_t p) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, p);
    if (phase && (phase->twiddle_after || fftstep_kind_of(phase)->shape == FFTSTEP_SHAPE_SCATTER))
        return FFTSTEP_OUTPUTS;
    return FFTSTEP_INPUTS;
}

fftstep_counts fftstep_phase_counts(const fftstep_trace *trace, size_t p) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, p);
    fftstep_counts counts = {0};
    if (phase && fftstep_kind_of(phase)->count)
        fftstep_kind_of(phase)->count(phase, phase->steps, &counts);
    return counts;
}

/* ---- Gates ---- */

static Rows ports(const fftstep_trace *trace, fftstep_gate gate, fftstep_side side) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, gate.phase);
    if (!phase || gate.index >= phase->steps)
        return no_rows;
    return fftstep_kind_of(phase)->gate_rows(phase, gate.index, side);
}

size_t fftstep_gate_port_count(const fftstep_trace *trace, fftstep_gate gate, fftstep_side side) {
    return ports(trace, gate, side).count;
}

size_t fftstep_gate_row(const fftstep_trace *trace, fftstep_gate gate, fftstep_side side,
                        size_t port) {
    return row_at(ports(trace, gate, side), port);
}

size_t fftstep_gate_port(const fftstep_trace *trace, fftstep_gate gate, fftstep_side side,
                         size_t row) {
    return index_of(ports(trace, gate, side), row);
}

fftstep_weight fftstep_gate_weight(const fftstep_trace *trace, fftstep_gate gate, size_t input,
                                   size_t output) {
    return fftstep_path_weight(trace, gate.phase,
                               fftstep_gate_row(trace, gate, FFTSTEP_INPUTS, input),
                               fftstep_gate_row(trace, gate, FFTSTEP_OUTPUTS, output));
}

size_t fftstep_gate_exponent(const fftstep_trace *trace, fftstep_gate gate, size_t port) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, gate.phase);
    if (!phase || !fftstep_kind_of(phase)->exponent ||
        port >= ports(trace, gate, fftstep_phase_twiddle_side(trace, gate.phase)).count)
        return FFTSTEP_NONE;
    return fftstep_kind_of(phase)->exponent(trace->plan, phase, gate.index, port);
}

size_t fftstep_gate_position(const fftstep_trace *trace, fftstep_gate gate) {
    size_t group_rows = fftstep_phase_group_rows(trace, gate.phase);
    return group_rows > 0 ? ports(trace, gate, FFTSTEP_INPUTS).first % group_rows : 0;
}

/* ---- Nodes ---- */

/* The phase that leaves a node; NULL for the input, and outside the trace. */
static const fftstep_phase *phase_before(const fftstep_trace *trace, fftstep_node node) {
    if (node.column == 0 || node.row >= fftstep_trace_rows(trace, node.column))
        return NULL;
    return &trace->plan->phases[node.column - 1];
}

static Rows sources(const fftstep_trace *trace, fftstep_node node) {
    const fftstep_phase *phase = phase_before(trace, node);
    if (!phase)
        return no_rows;
    return fftstep_kind_of(phase)->linked_rows(phase, node.row, FFTSTEP_INPUTS);
}

static Rows targets(const fftstep_trace *trace, fftstep_node node) {
    const fftstep_phase *phase = fftstep_trace_phase(trace, node.column);
    if (!phase || node.row >= phase->rows_in)
        return no_rows;
    return fftstep_kind_of(phase)->linked_rows(phase, node.row, FFTSTEP_OUTPUTS);
}

size_t fftstep_node_source_count(const fftstep_trace *trace, fftstep_node node) {
    return sources(trace, node).count;
}

size_t fftstep_node_source(const fftstep_trace *trace, fftstep_node node, size_t index) {
    return row_at(sources(trace, node), index);
}

size_t fftstep_node_target_count(const fftstep_trace *trace, fftstep_node node) {
    return targets(trace, node).count;
}

size_t fftstep_node_target(const fftstep_trace *trace, fftstep_node node, size_t index) {
    return row_at(targets(trace, node), index);
}

static fftstep_complex divided(fftstep_complex value, size_t divisor) {
    return (fftstep_complex){value.re / (long double)divisor, value.im / (long double)divisor};
}

fftstep_weight fftstep_path_weight(const fftstep_trace *trace, size_t p, size_t from, size_t to) {
    if (index_of(targets(trace, (fftstep_node){p, from}), to) == FFTSTEP_NONE)
        return (fftstep_weight){{0, 0}, {0, 0}};
    const fftstep_phase *phase = &trace->plan->phases[p];
    fftstep_weight weight = fftstep_kind_of(phase)->weight(trace->plan, phase, from, to);
    return (fftstep_weight){divided(weight.direct, phase->divisor),
                            divided(weight.conjugate, phase->divisor)};
}

bool fftstep_node_gate(const fftstep_trace *trace, fftstep_node node, fftstep_gate *gate) {
    const fftstep_phase *phase = phase_before(trace, node);
    if (!phase || phase->steps == 0)
        return false;
    fftstep_gate last = {node.column - 1,
                         fftstep_kind_of(phase)->gates_to_finish(phase, node.row) - 1};
    if (fftstep_gate_port(trace, last, FFTSTEP_OUTPUTS, node.row) == FFTSTEP_NONE)
        return false;
    *gate = last;
    return true;
}

bool fftstep_node_overflowed(const fftstep_trace *trace, fftstep_node node) {
    const fftstep_phase *phase = phase_before(trace, node);
    if (!phase || phase->overflows == 0)
        return false;
    if (trace->overflowed[node.column])
        return trace->overflowed[node.column][node.row];
    fftstep_shape shape = fftstep_kind_of(phase)->shape;
    if (shape != FFTSTEP_SHAPE_BUTTERFLY && shape != FFTSTEP_SHAPE_GATHER)
        return false;
    fftstep_step step;
    fftstep_trace_step(trace, fftstep_trace_writer(trace, node.column, node.row), &step);
    return node.row == step.top_to ? step.top_overflow : step.bottom_overflow;
}

/* ---- Meanings ---- */

fftstep_meaning fftstep_node_meaning(const fftstep_trace *trace, fftstep_node node) {
    const fftstep_phase *phase = phase_before(trace, node);
    fftstep_meaning meaning = {.role = FFTSTEP_ROLE_NONE};
    if (phase && fftstep_kind_of(phase)->meaning)
        meaning = fftstep_kind_of(phase)->meaning(trace, node);
    meaning.divisor = 1;
    for (size_t p = meaning.column; meaning.count > 0 && p < node.column; p++)
        meaning.divisor *= trace->plan->phases[p].divisor;
    return meaning;
}

size_t fftstep_meaning_row(const fftstep_meaning *meaning, size_t m) {
    return m < meaning->count ? meaning->first + m * meaning->stride : FFTSTEP_NONE;
}

size_t fftstep_meaning_exponent(const fftstep_meaning *meaning, size_t m) {
    if (m >= meaning->count)
        return FFTSTEP_NONE;
    return (size_t)((meaning->exponent + (unsigned long long)m * meaning->turn) % meaning->base);
}
