/* What floats over the diagram for the current step. */
#include "scene/views/diagram/diagram.h"

#include "base/numbers.h"
#include "scene/widgets.h"

#include <math.h>

/* A value on its way from one row's node, across the lane, to another's. */
static void travel(const Canvas *canvas, const Geometry *g, size_t from, size_t to, Ink ink,
                   const char *text) {
    const Lane *lane = &g->lanes[canvas->step.phase];
    double end = g->lanes[canvas->step.phase + 1].x;
    double t = canvas->motion;
    double across = clamp((t - 0.3) / 0.55, 0, 1);
    Point at = {t < 0.3    ? mix(lane->x, lane->from, t / 0.3)
                : t < 0.85 ? mix(lane->from, lane->to, across)
                           : mix(lane->to, end, (t - 0.85) / 0.15),
                mix(wire_y(g, from), wire_y(g, to), across)};
    TextStyle style = {FONT_MONO_BOLD, g->size, ink, ALIGN_CENTER};
    double leftmost =
        g->lanes[g->first_column].x + scene_text_width(canvas->scene, style, text) / 2;
    if (g->detail == DETAIL_VALUES && canvas->on[SWITCH_VALUES])
        draw_tag(canvas->scene, (Point){fmax(at.x, leftmost), at.y}, style, text);
    else
        draw_circle(canvas->scene, at, 6, ink, 0);
    canvas->scene->layer++; /* travellers pass over one another */
}

static void travel_swap(const Canvas *canvas, const Geometry *g) {
    const fftstep_step *step = &canvas->step;
    unsigned bits = fftstep_log2(canvas->phase->rows_in);
    size_t rows[2] = {step->top, step->bottom};
    for (size_t i = 0; i < 2; i++) {
        Label value = recording_text(canvas->recording, step->phase, rows[i]);
        label_append(&value, " · row %s",
                     format_bits(rows[canvas->motion < 0.575 ? i : 1 - i], bits).text);
        travel(canvas, g, rows[i], rows[1 - i], i == 0 ? INK_A : INK_B, value.text);
    }
}

static void travel_butterfly(const Canvas *canvas, const Geometry *g) {
    const fftstep_step *step = &canvas->step;
    /* Where the travellers meet they become the results, so no other number ever sits on an output.
     */
    for (int top = 0; canvas->motion >= 0.75 && top < 2; top++) {
        size_t row = top ? step->top_to : step->bottom_to;
        travel(canvas, g, row, row, INK_RESULT,
               recording_text(canvas->recording, step->phase + 1, row).text);
    }
    if (canvas->motion >= 0.75)
        return;
    bool multiplied = canvas->motion > 0.25 && canvas->phase->kind == FFTSTEP_STAGE &&
                      !canvas->phase->twiddle_after;
    Label a = recording_format(canvas->recording, step->phase, step->a);
    Label b = recording_format(canvas->recording, step->phase + (multiplied ? 1 : 0),
                               multiplied ? step->product : step->b);
    travel(canvas, g, step->top, step->top_to, INK_A, a.text);
    travel(canvas, g, step->bottom, step->bottom_to, INK_B, b.text);
    travel(canvas, g, step->top, step->bottom_to, INK_A, a.text);
    travel(canvas, g, step->bottom, step->top_to, INK_B, b.text);
}

/* Packing and sums move many values at once: one for each row on their wider side. */
static void travel_row(const Canvas *canvas, const Geometry *g, size_t row) {
    const fftstep_step *step = &canvas->step;
    fftstep_phase_kind kind = canvas->phase->kind;
    size_t from = kind == FFTSTEP_UNPACK ? row / 2 : kind == FFTSTEP_SYNTHESIS ? step->top : row;
    size_t to = kind == FFTSTEP_PACK ? row / 2 : kind == FFTSTEP_SUM ? step->top : row;
    fftstep_complex value =
        fftstep_trace_value(canvas->trace, step->phase + (kind == FFTSTEP_UNPACK ? 1 : 0), row);
    fftstep_term term;
    if (fftstep_trace_term(canvas->trace, step->phase, to, kind == FFTSTEP_SUM ? row : step->index,
                           &term))
        value = term.product;
    travel(canvas, g, from, to, INK_A,
           recording_format(canvas->recording, step->phase, value).text);
}

void draw_travellers(const Canvas *canvas, const Geometry *g) {
    if (!canvas->phase || canvas->motion >= 1 || g->detail == DETAIL_STRIPS ||
        canvas->step.phase < g->first_column || canvas->step.phase >= g->last_column)
        return;
    unsigned layer = canvas->scene->layer;
    if (canvas->phase->kind == FFTSTEP_REORDER) {
        travel_swap(canvas, g);
    } else if (works_on_pairs(canvas->phase)) {
        travel_butterfly(canvas, g);
    } else if (works_in_place(canvas->phase)) {
        for (size_t row = g->first_row; row < min_size(g->end_row, canvas->phase->rows_in); row++) {
            size_t column = canvas->step.phase + (canvas->motion < 0.575 ? 0 : 1);
            travel(canvas, g, row, row, INK_A, recording_text(canvas->recording, column, row).text);
        }
    } else {
        for (size_t row = g->first_row; row < g->end_row; row++)
            travel_row(canvas, g, row);
    }
    canvas->scene->layer = layer;
}

static bool in_view(const Geometry *g, size_t row) {
    return rect_has(rect_grown(g->body, 0, -fmin(g->size, g->pitch / 2 - 0.01)),
                    (Point){g->body.x, row_y(g, row)});
}

void draw_far_partner(const Canvas *canvas, const Geometry *g) {
    const fftstep_step *step = &canvas->step;
    if (!canvas->phase || !works_on_pairs(canvas->phase) || !canvas->on[SWITCH_HIGHLIGHT] ||
        step->phase < g->first_column || step->phase >= g->last_column ||
        in_view(g, step->top) == in_view(g, step->bottom))
        return;
    bool below = in_view(g, step->top);
    size_t row = below ? step->bottom : step->top;
    Label text = label("%s row %zu: %s", below ? "↓" : "↑", row,
                       recording_text(canvas->recording, step->phase, row).text);
    if (canvas->shown == step->number && canvas->phase->rows_in == canvas->phase->rows_out)
        label_append(&text, " → %s", recording_text(canvas->recording, step->phase + 1, row).text);
    TextStyle style = {FONT_MONO_BOLD, 18, below ? INK_B : INK_A, ALIGN_CENTER};
    double half = scene_text_width(canvas->scene, style, text.text) / 2 + style.size;
    const Lane *lane = &g->lanes[step->phase];
    Point at = {clamp((lane->from + lane->to) / 2, g->area.x + half, g->area.x + g->area.w - half),
                g->body.y + g->body.h + EDGE_HEIGHT / 2.0};
    draw_tag(canvas->scene, at, style, text.text);
}
