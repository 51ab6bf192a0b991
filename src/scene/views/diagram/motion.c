/* What floats over the diagram for the current step. */
#include "scene/views/diagram/diagram.h"

#include "base/numbers.h"
#include "scene/widgets.h"

#include <math.h>

/* A value on its way from one row's node, across the lane, to another's. */
static void travel(const Drawing *drawing, const Geometry *g, size_t from, size_t to, Ink ink,
                   const char *text) {
    const Lane *lane = &g->lanes[drawing->step.phase];
    double end = g->lanes[drawing->step.phase + 1].x;
    double t = drawing->motion;
    double across = clamp((t - 0.3) / 0.55, 0, 1);
    Point at = {mix(lane->from, lane->to, across), mix(wire_y(g, from), wire_y(g, to), across)};
    if (t < 0.3)
        at.x = mix(lane->x, lane->from, t / 0.3);
    else if (t >= 0.85)
        at.x = mix(lane->to, end, (t - 0.85) / 0.15);
    TextStyle style = {FONT_MONO_BOLD, g->size, ink, ALIGN_CENTER};
    double leftmost =
        g->lanes[g->first_column].x + scene_text_width(drawing->scene, style, text) / 2;
    if (g->detail == DETAIL_VALUES && drawing->on[SWITCH_VALUES])
        draw_tag(drawing->scene, (Point){fmax(at.x, leftmost), at.y}, style, text);
    else
        draw_circle(drawing->scene, at, 6, ink, 0);
    drawing->scene->layer++; /* travellers pass over one another */
}

static size_t port_count(const Drawing *drawing, fftstep_side side) {
    return fftstep_gate_port_count(drawing->trace, drawing->gate, side);
}

static size_t port_row(const Drawing *drawing, fftstep_side side, size_t port) {
    return fftstep_gate_row(drawing->trace, drawing->gate, side, port);
}

static bool past_half_way(const Drawing *drawing) {
    return drawing->motion >= 0.575;
}

static void travel_exchange(const Drawing *drawing, const Geometry *g) {
    size_t p = drawing->gate.phase;
    unsigned bits = fftstep_log2(drawing->phase->rows_in);
    for (size_t port = 0; port < port_count(drawing, FFTSTEP_INPUTS); port++) {
        size_t from = port_row(drawing, FFTSTEP_INPUTS, port);
        size_t to = fftstep_node_target(drawing->trace, (Node){p, from}, 0);
        Label value = recording_text(drawing->recording, p, from);
        label_append(&value, " · row %s",
                     format_bits(past_half_way(drawing) ? to : from, bits).text);
        travel(drawing, g, from, to, port_ink(port), value.text);
    }
}

/* An input becomes its product as it passes its twiddle. */
static Label input_under_way(const Drawing *drawing, size_t port) {
    size_t p = drawing->gate.phase;
    fftstep_complex product;
    if (drawing->motion > 0.25 && fftstep_phase_twiddle_side(drawing->trace, p) == FFTSTEP_INPUTS &&
        fftstep_gate_product(drawing->trace, drawing->gate, port, &product))
        return recording_format(drawing->recording, p + 1, product);
    return recording_text(drawing->recording, p, port_row(drawing, FFTSTEP_INPUTS, port));
}

static void travel_butterfly(const Drawing *drawing, const Geometry *g) {
    size_t inputs = port_count(drawing, FFTSTEP_INPUTS);
    size_t outputs = port_count(drawing, FFTSTEP_OUTPUTS);
    /* Where travellers meet they become the results, so no other number ever sits on an output. */
    if (drawing->motion >= 0.75) {
        for (size_t port = outputs; port-- > 0;) {
            size_t row = port_row(drawing, FFTSTEP_OUTPUTS, port);
            travel(drawing, g, row, row, INK_RESULT,
                   recording_text(drawing->recording, drawing->gate.phase + 1, row).text);
        }
        return;
    }
    /* Those that go straight come first, so that the ones that cross pass over them. */
    for (size_t shift = 0; shift < outputs; shift++)
        for (size_t port = 0; port < inputs; port++)
            travel(drawing, g, port_row(drawing, FFTSTEP_INPUTS, port),
                   port_row(drawing, FFTSTEP_OUTPUTS, (port + shift) % outputs), port_ink(port),
                   input_under_way(drawing, port).text);
}

static void travel_straight(const Drawing *drawing, const Geometry *g) {
    size_t column = drawing->gate.phase + (past_half_way(drawing) ? 1 : 0);
    for (size_t row = g->first_row; row < min_size(g->end_row, drawing->phase->rows_in); row++)
        travel(drawing, g, row, row, INK_A, recording_text(drawing->recording, column, row).text);
}

/* What travels is the sample, not the packed value. */
static void travel_regroup(const Drawing *drawing, const Geometry *g) {
    size_t p = drawing->gate.phase;
    for (size_t row = g->first_row; row < g->end_row; row++) {
        Regrouping path = regrouping_at(drawing->trace, p, row);
        fftstep_complex sample = fftstep_trace_value(drawing->trace, path.joins ? p : p + 1, row);
        travel(drawing, g, path.from, path.to, INK_A,
               recording_format(drawing->recording, p, sample).text);
    }
}

/* A term travels for each row on the side that has the twiddles. */
static void travel_terms(const Drawing *drawing, const Geometry *g) {
    size_t p = drawing->gate.phase;
    fftstep_side side = fftstep_phase_twiddle_side(drawing->trace, p);
    for (size_t row = g->first_row; row < g->end_row; row++) {
        size_t port = fftstep_gate_port(drawing->trace, drawing->gate, side, row);
        size_t from = side == FFTSTEP_INPUTS ? row : port_row(drawing, FFTSTEP_INPUTS, 0);
        size_t to = side == FFTSTEP_OUTPUTS ? row : port_row(drawing, FFTSTEP_OUTPUTS, 0);
        fftstep_complex term;
        if (fftstep_gate_product(drawing->trace, drawing->gate, port, &term))
            travel(drawing, g, from, to, INK_A, recording_format(drawing->recording, p, term).text);
    }
}

static void (*const travellers[])(const Drawing *drawing, const Geometry *g) = {
    [FFTSTEP_SHAPE_EXCHANGE] = travel_exchange, [FFTSTEP_SHAPE_BUTTERFLY] = travel_butterfly,
    [FFTSTEP_SHAPE_STRAIGHT] = travel_straight, [FFTSTEP_SHAPE_REGROUP] = travel_regroup,
    [FFTSTEP_SHAPE_GATHER] = travel_terms,      [FFTSTEP_SHAPE_SCATTER] = travel_terms,
};

void draw_travellers(const Drawing *drawing, const Geometry *g) {
    if (!drawing->phase || drawing->motion >= 1 || g->detail == DETAIL_STRIPS ||
        drawing->step.phase < g->first_column || drawing->step.phase >= g->last_column)
        return;
    unsigned layer = drawing->scene->layer;
    travellers[drawing->shape](drawing, g);
    drawing->scene->layer = layer;
}

static bool in_view(const Geometry *g, size_t row) {
    return rect_has(rect_grown(g->body, 0, -fmin(g->size, g->pitch / 2 - 0.01)),
                    (Point){g->body.x, row_y(g, row)});
}

void draw_far_partner(const Drawing *drawing, const Geometry *g) {
    const fftstep_step *step = &drawing->step;
    if (!has_small_gates(drawing->shape) || !drawing->on[SWITCH_HIGHLIGHT] ||
        step->phase < g->first_column || step->phase >= g->last_column ||
        in_view(g, step->top) == in_view(g, step->bottom))
        return;
    bool below = in_view(g, step->top);
    size_t row = below ? step->bottom : step->top;
    Label text = label("%s row %zu: %s", below ? "↓" : "↑", row,
                       recording_text(drawing->recording, step->phase, row).text);
    if (drawing->shown == step->number && drawing->phase->rows_in == drawing->phase->rows_out)
        label_append(&text, " → %s", recording_text(drawing->recording, step->phase + 1, row).text);
    TextStyle style = {FONT_MONO_BOLD, 18, below ? INK_B : INK_A, ALIGN_CENTER};
    double half = scene_text_width(drawing->scene, style, text.text) / 2 + style.size;
    const Lane *lane = &g->lanes[step->phase];
    Point at = {clamp((lane->from + lane->to) / 2, g->area.x + half, g->area.x + g->area.w - half),
                g->body.y + g->body.h + EDGE_HEIGHT / 2.0};
    draw_tag(drawing->scene, at, style, text.text);
}
