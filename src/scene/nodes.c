/* The nodes of the diagram, and the value on each. */
#include "scene/diagram.h"

#include "base/numbers.h"

/* INK_TEXT, unless the current step reads or writes the node. */
static Ink node_ink(const Canvas *canvas, size_t column, size_t row) {
    const fftstep_step *step = &canvas->step;
    if (!canvas->phase || !canvas->on[SWITCH_HIGHLIGHT])
        return INK_TEXT;
    if (column == step->phase + 1 && node_state(canvas, column, row) == STATE_CURRENT)
        return INK_RESULT;
    if (column != step->phase || !works_on_pairs(canvas->phase))
        return INK_TEXT;
    return row == step->top ? INK_A : row == step->bottom ? INK_B : INK_TEXT;
}

static void draw_value(const Canvas *canvas, const Geometry *g, size_t column, size_t row,
                       Ink ink) {
    TextStyle style = value_style(g);
    style.ink = ink;
    style.font = ink == INK_TEXT ? FONT_MONO : FONT_MONO_BOLD;
    Point above = {g->lanes[column].x - 0.2 * g->size, row_y(g, row) - 0.62 * g->size};
    Point below = {above.x, row_y(g, row) + 0.58 * g->size};
    if (g->pitch > 2.8 * g->size)
        above.y -= 0.2 * g->size;
    NumberStyle numbers = recording_style(canvas->recording, column);
    Label parts[2];
    format_parts(fftstep_trace_value(canvas->trace, column, row), &numbers, parts);
    if (!g->stacked || !parts[0].text[0]) {
        draw_text(canvas->scene, above, style, label("%s%s", parts[0].text, parts[1].text).text);
        return;
    }
    /* Half a value would be a wrong value: both lines show, or neither. */
    Rect both = rect_around(text_box(canvas->scene, above, style, parts[0].text),
                            text_box(canvas->scene, below, style, parts[1].text));
    if (parts[1].text[0] && !rect_holds(canvas->scene->clip, both)) {
        canvas->scene->texts_left_out++;
        return;
    }
    draw_text(canvas->scene, above, style, parts[0].text);
    draw_text(canvas->scene, below, style, parts[1].text);
}

void draw_nodes(const Canvas *canvas, const Geometry *g, size_t column) {
    size_t end = min_size(g->end_row, fftstep_trace_rows(canvas->trace, column));
    double radius = g->detail == DETAIL_VALUES ? 0.22 * g->size : clamp(0.2 * g->pitch, 1.5, 4);
    for (size_t row = g->first_row; row < end; row++) {
        Point at = {g->lanes[column].x, row_y(g, row)};
        if (!node_shown(canvas, column, row)) {
            if (g->detail == DETAIL_VALUES) {
                draw_circle(canvas->scene, at, radius, INK_PENDING, 0);
                draw_circle(canvas->scene, at, 0.62 * radius, INK_PAPER, 0);
            }
            continue;
        }
        Ink ink = node_ink(canvas, column, row);
        draw_circle(canvas->scene, at, ink == INK_TEXT ? radius : 1.2 * radius, ink, 0);
        if (g->detail == DETAIL_VALUES && canvas->on[SWITCH_VALUES])
            draw_value(canvas, g, column, row, ink);
    }
}
