/* The DFT matrix as clock hands, equal to the product of the sparse stages. */
#include "scene/views/views.h"

#include "base/numbers.h"

#include <math.h>

#define LEAST_DIAL 17.0 /* a smaller cell has only its hand */

typedef struct {
    const Drawing *drawing;
    size_t n;
    size_t phases[FFTSTEP_MAX_PHASES], count; /* the factors, in the order that they are applied */
    double turn;                              /* -1 for an inverse, whose every hand is mirrored */
    double size;
} Matrix;

static void draw_hand(const Matrix *m, Rect square, size_t row, size_t column,
                      fftstep_complex entry, Ink ink) {
    Scene *scene = m->drawing->scene;
    double cell = square.w / (double)m->n;
    Point center = {square.x + cell * ((double)column + 0.5),
                    square.y + cell * ((double)row + 0.5)};
    double size = hypot((double)entry.re, (double)entry.im);
    Point reach = {0.44 * cell * (double)entry.re / size,
                   -0.44 * cell * m->turn * (double)entry.im / size};
    bool lit = ink != INK_TEXT && ink != INK_PENDING;
    if (cell >= LEAST_DIAL)
        draw_circle(scene, center, 0.44 * cell, lit ? ink : INK_PENDING, lit ? 2.2 : 1.1);
    else if (lit)
        draw_rect(scene, (Rect){center.x - cell / 2, center.y - cell / 2, cell, cell}, 0, ink, 1.6);
    draw_line(scene, center, (Point){center.x + reach.x, center.y + reach.y}, ink,
              clamp(cell / 13, 1.2, 4));
}

static void draw_name(const Matrix *m, Rect square, Ink ink, const char *name) {
    Scene *scene = m->drawing->scene;
    TextStyle style = {ink == INK_MUTED ? FONT_TEXT : FONT_BOLD, m->size, ink, ALIGN_CENTER};
    style.size = fmin(style.size, floor(style.size * (square.w + m->size) /
                                        scene_text_width(scene, style, name)));
    draw_rect(scene, square, 4, INK_PANEL, 0);
    draw_text(scene, (Point){rect_center(square).x, square.y + square.h + 0.95 * m->size}, style,
              name);
}

/* The rows that the current step finishes are lit. */
static void draw_whole(const Matrix *m, Rect square) {
    const Drawing *drawing = m->drawing;
    const fftstep_options *options = fftstep_trace_options(drawing->trace);
    fftstep_complex roots[MOST_MATRIX_ROWS];
    for (size_t r = 0; r < m->n; r++)
        roots[r] = fftstep_trace_twiddle(drawing->trace, r, m->n);
    draw_name(
        m, square, INK_MUTED,
        label("%s: %zu entries", options->inverse ? "N × the inverse DFT" : "The DFT", m->n * m->n)
            .text);
    const Cone *cone = drawing->document->cone;
    size_t last = m->count > 0 ? m->phases[m->count - 1] + 1 : drawing->recording->last_column;
    for (size_t row = 0; row < m->n; row++) {
        bool current = node_state(drawing, last, row) == STATE_CURRENT ||
                       (drawing->shape == FFTSTEP_SHAPE_GATHER && drawing->on[SWITCH_HIGHLIGHT] &&
                        drawing->gate.index == row);
        for (size_t column = 0; column < m->n; column++) {
            Ink ink = current ? INK_RESULT : INK_TEXT;
            if (cone_has(cone, 0, column) && cone_has(cone, last, row))
                ink = INK_SELECTED;
            draw_hand(m, square, row, column, roots[row * column % m->n], ink);
        }
    }
}

static void number_sides(const Matrix *m, Rect square) {
    TextStyle style = {FONT_TEXT, 0.85 * m->size, INK_MUTED, ALIGN_CENTER};
    for (size_t i = 0; i < m->n; i++) {
        double along = square.w * ((double)i + 0.5) / (double)m->n;
        draw_text(m->drawing->scene, (Point){square.x + along, square.y - 0.7 * m->size}, style,
                  label("%zu", i).text);
        draw_text(m->drawing->scene, (Point){square.x - 0.7 * m->size, square.y + along}, style,
                  label("%zu", i).text);
    }
}

static Ink entry_ink(const Drawing *drawing, size_t p, size_t row, size_t column) {
    const Cone *cone = drawing->document->cone;
    if (node_state(drawing, p + 1, row) == STATE_CURRENT)
        return port_ink(fftstep_gate_port(drawing->trace, drawing->gate, FFTSTEP_INPUTS, column));
    return cone_has(cone, p, column) && cone_has(cone, p + 1, row) ? INK_SELECTED : INK_TEXT;
}

static void draw_factor(const Matrix *m, size_t p, Rect square) {
    const Drawing *drawing = m->drawing;
    const fftstep_trace *trace = drawing->trace;
    bool current = drawing->phase && drawing->gate.phase == p && drawing->on[SWITCH_HIGHLIGHT];
    size_t entries = m->n * fftstep_node_source_count(trace, (Node){p + 1, 0});
    draw_name(m, square, current ? INK_RESULT : INK_MUTED,
              label("%s: %zu", column_title(trace, p + 1).text, entries).text);
    for (size_t row = 0; row < m->n; row++) {
        Node node = {p + 1, row};
        for (size_t i = 0; i < fftstep_node_source_count(trace, node); i++) {
            size_t column = fftstep_node_source(trace, node, i);
            draw_hand(m, square, row, column, fftstep_path_weight(trace, p, column, row).direct,
                      entry_ink(drawing, p, row, column));
        }
    }
    scene_add_hit(drawing->scene,
                  (Hit){.box = square,
                        .command = "seek",
                        .index = (long long)fftstep_schedule_number(trace, (fftstep_gate){p, 0})});
}

static void draw_sign(const Matrix *m, Point at, const char *sign) {
    draw_text(m->drawing->scene, at, (TextStyle){FONT_BOLD, 1.3 * m->size, INK_TEXT, ALIGN_CENTER},
              sign);
}

/* The factors fill rows from the last applied to the first, as a product is written. */
static void draw_factors(const Matrix *m, Rect area) {
    double sign = 2 * m->size;
    double name = 2.2 * m->size;
    double side = 1;
    size_t across = 1;
    for (size_t columns = 1; columns <= m->count; columns++) {
        size_t lines = (m->count + columns - 1) / columns;
        double fits = fmin(area.w / (double)columns - sign, area.h / (double)lines - name);
        if (fits > side) {
            side = fits;
            across = columns;
        }
    }
    size_t down = (m->count + across - 1) / across;
    double top = area.y + (area.h - (double)down * (side + name)) / 2;
    for (size_t i = 0; i < m->count; i++) {
        size_t line = i / across;
        Rect square = {area.x + sign + (side + sign) * (double)(i % across),
                       top + (side + name) * (double)line, side, side};
        draw_sign(m, (Point){square.x - sign / 2, rect_center(square).y}, i == 0 ? "=" : "×");
        draw_factor(m, m->phases[m->count - 1 - i], square);
    }
}

void draw_matrix(const Drawing *drawing, Rect area) {
    Matrix m = {.drawing = drawing,
                .n = drawing->recording->n,
                .turn = drawing->recording->setup.engine.inverse ? -1 : 1};
    for (size_t p = 0; p < drawing->recording->last_column; p++)
        if (has_small_gates(fftstep_phase_shape(drawing->trace, p)))
            m.phases[m.count++] = p;
    Label caption = label(
        BOLD("The DFT is a matrix.") " Entry (k, n) is W" SUP("%snk") ", drawn as a clock hand. ",
        m.turn < 0 ? "−" : "");
    if (m.count > 1)
        label_append(&caption, "The FFT writes it as a product of matrices that are nearly all "
                               "zeros. The last one written acts first.");
    else
        label_append(&caption, "Here it is applied as it stands, row by row.");
    area = draw_caption(drawing, area, caption.text);
    m.size = floor(clamp(legible_size(drawing, fmin(area.w, area.h) / 30), 6, 21));
    bool upright = area.h > 1.2 * area.w;
    double room = m.count > 1 && !upright ? 0.45 * area.w : area.w;
    double side =
        fmax(1, fmin(room, (m.count > 1 && upright ? 0.45 * area.h : area.h) - 2.2 * m.size));
    Rect whole = {area.x + (room - side) / 2,
                  area.y + (upright ? 0 : (area.h - side - 2.2 * m.size) / 2), side, side};
    if (side / (double)m.n > 2 * m.size) {
        whole = (Rect){whole.x + 1.4 * m.size, whole.y + 1.4 * m.size, side - 1.4 * m.size,
                       side - 1.4 * m.size};
        number_sides(&m, whole);
    }
    draw_whole(&m, whole);
    if (m.count > 1 && upright)
        draw_factors(
            &m, (Rect){area.x, area.y + side + 2.2 * m.size, area.w, area.h - side - 2.2 * m.size});
    else if (m.count > 1)
        draw_factors(&m, (Rect){area.x + room, area.y, area.w - room, area.h});
}
