/* Each kind of phase has its own wiring. Nothing here knows which algorithm it belongs to. */
#include "scene/views/diagram/diagram.h"

#include "base/numbers.h"

#include <math.h>

/* One row's stretch of one phase. */
typedef struct {
    const Canvas *canvas;
    const Geometry *g;
    const fftstep_phase *phase;
    size_t p, row;
    Lane lane;
    double y, end;
    State state;
    fftstep_step step; /* the one that writes this row */
    bool glow;         /* draw only the halo, and only on the selected node's cone */
} Wire;

static Wire wire_at(const Canvas *canvas, const Geometry *g, size_t p, size_t row) {
    Wire wire = {canvas,
                 g,
                 fftstep_trace_phase(canvas->trace, p),
                 p,
                 row,
                 g->lanes[p],
                 row_y(g, row),
                 g->lanes[p + 1].x,
                 STATE_PENDING,
                 {0},
                 false};
    size_t written = row < wire.phase->rows_out ? row : 0;
    wire.state = node_state(canvas, p + 1, written);
    if (wire.phase->kind != FFTSTEP_REORDER)
        fftstep_trace_step(canvas->trace, fftstep_trace_writer(canvas->trace, p + 1, written),
                           &wire.step);
    return wire;
}

double wire_y(const Geometry *g, size_t row) {
    return clamp(row_y(g, row), g->body.y - g->body.h, g->body.y + 2 * g->body.h);
}

/* The three states differ in weight as well as in colour. */
double wire_stroke(const Geometry *g, State state) {
    static const double strokes[] = {1.4, 2.1, 4.6};
    return strokes[state] * (g->detail == DETAIL_VALUES ? clamp(g->size / 22, 0.85, 1.5) : 0.65);
}

static Ink wire_ink(const Wire *w, Ink when_current) {
    return w->state == STATE_CURRENT ? when_current
           : w->state == STATE_DONE  ? INK_DONE
                                     : INK_PENDING;
}

/* On the selected node's cone; or, with none selected, on the spread of an error. */
static bool lit(const Wire *w, size_t column, size_t row) {
    fftstep_complex theirs;
    if (w->canvas->document->cone)
        return cone_has(w->canvas->document->cone, column, row);
    return node_differs(w->canvas, column, row, &theirs);
}

static void stroke(const Wire *w, Point from, Point to, Ink when_current, bool in_cone) {
    double width = wire_stroke(w->g, w->state);
    if (w->canvas->figure && w->canvas->figure->dependencies) {
        if (in_cone && !w->glow)
            draw_line(w->canvas->scene, from, to, wire_ink(w, when_current), width);
    } else if (!w->glow)
        draw_line(w->canvas->scene, from, to,
                  in_cone && w->state != STATE_CURRENT
                      ? (w->canvas->document->cone ? INK_SELECTED : INK_ERROR)
                      : wire_ink(w, when_current),
                  width);
    else if (in_cone)
        draw_line(w->canvas->scene, from, to, INK_GLOW, fmin(0.5 * w->g->pitch, 11));
}

static void level(const Wire *w, double from, double to, Ink when_current) {
    stroke(w, (Point){from, w->y}, (Point){to, w->y}, when_current,
           lit(w, from < w->lane.from ? w->p : w->p + 1, w->row));
}

/* The crossing from one row to another. Wires to far rows would fill the lane, so all but the
 * current ones are drawn as stubs. */
static void cross(const Wire *w, size_t from_row, size_t to_row, Ink when_current) {
    const Geometry *g = w->g;
    if (w->state == STATE_PENDING && !w->canvas->on[SWITCH_WIRES_AHEAD])
        return;
    Point from = {w->lane.from, wire_y(g, from_row)};
    Point to = {w->lane.to, wire_y(g, to_row)};
    if (w->state != STATE_CURRENT && !(row_visible(g, from_row) && row_visible(g, to_row)) &&
        fabs(row_y(g, from_row) - row_y(g, to_row)) > 0.99 * g->body.h) {
        double rise = copysign(0.8 * g->pitch, to.y - from.y);
        double run = 0.12 * (to.x - from.x);
        if (row_visible(g, from_row))
            to = (Point){from.x + run, from.y + rise};
        else
            from = (Point){to.x - run, to.y - rise};
    }
    stroke(w, from, to, when_current, lit(w, w->p, from_row) && lit(w, w->p + 1, to_row));
}

static void wire_swap(const Wire *w) {
    size_t partner = fftstep_bit_reverse(w->row, fftstep_log2(w->phase->rows_in));
    Ink own = w->row < partner ? INK_A : INK_B;
    Ink other = w->row < partner ? INK_B : INK_A;
    level(w, w->lane.x, w->lane.from, own);
    cross(w, partner, w->row, other);
    if (!row_visible(w->g, partner))
        cross(w, w->row, partner, own);
    level(w, w->lane.to, w->end, other);
}

static void wire_butterfly(const Wire *w) {
    const fftstep_step *step = &w->step;
    Ink own = w->row == step->top ? INK_A : INK_B;
    size_t far = w->row == step->top_to ? step->bottom_to : step->top_to;
    if (w->row < w->phase->rows_in) {
        level(w, w->lane.x, w->lane.from, own);
        if (!row_visible(w->g, far))
            cross(w, w->row, far, own);
    }
    if (w->row < w->phase->rows_out) {
        cross(w, step->top, w->row, INK_A);
        if (step->bottom != step->top)
            cross(w, step->bottom, w->row, INK_B);
        level(w, w->lane.to, w->end, INK_RESULT);
    }
}

static void wire_through(const Wire *w) {
    level(w, w->lane.x, w->lane.from, INK_A);
    level(w, w->lane.from, w->end, INK_RESULT);
}

static void wire_packing(const Wire *w) {
    bool pack = w->phase->kind == FFTSTEP_PACK;
    Ink ink = pack && w->row % 2 ? INK_B : INK_A;
    if (w->row < w->phase->rows_in)
        level(w, w->lane.x, w->lane.from, ink);
    cross(w, pack ? w->row : w->row / 2, pack ? w->row / 2 : w->row, ink);
    if (w->row < w->phase->rows_out)
        level(w, w->lane.to, w->end, INK_RESULT);
}

/* Every input feeds every output. For a short sum all those wires show, faintly. */
static void wire_sum(const Wire *w) {
    enum { MOST_WIRED = 16 };
    const Canvas *canvas = w->canvas;
    bool gathers = w->phase->kind == FFTSTEP_SUM;
    bool under_way = w->phase == canvas->phase && canvas->on[SWITCH_HIGHLIGHT];
    Wire input = *w;
    if (under_way)
        input.state = gathers || w->row == canvas->step.top ? STATE_CURRENT : STATE_DONE;
    level(&input, w->lane.x, w->lane.from, INK_A);
    level(w, w->lane.to, w->end, INK_RESULT);
    if (w->glow)
        return;
    if (w->state == STATE_CURRENT) {
        size_t first = gathers ? w->g->first_row : canvas->step.top;
        for (size_t row = first; row < (gathers ? w->g->end_row : first + 1); row++)
            draw_line(canvas->scene, (Point){w->lane.from, wire_y(w->g, row)},
                      (Point){w->lane.to, w->y}, INK_A, wire_stroke(w->g, STATE_DONE));
    } else if (w->phase->rows_in <= MOST_WIRED) {
        if (!node_drawn(canvas, w->p + 1, w->row))
            return;
        for (size_t row = 0; row < w->phase->rows_in; row++)
            draw_line(canvas->scene, (Point){w->lane.from, wire_y(w->g, row)},
                      (Point){w->lane.to, w->y},
                      lit(w, w->p, row) && lit(w, w->p + 1, w->row) ? INK_SELECTED : INK_PENDING,
                      w->state == STATE_DONE ? 1.3 : 0.6);
    } else {
        draw_rect(canvas->scene, (Rect){w->lane.from - 1, w->y - w->g->pitch / 2, 2, w->g->pitch},
                  0, INK_PENDING, 0);
        draw_rect(canvas->scene, (Rect){w->lane.to - 1, w->y - w->g->pitch / 2, 2, w->g->pitch}, 0,
                  INK_PENDING, 0);
    }
}

static TextStyle mark_for(const Wire *w, Ink when_current, Align align) {
    TextStyle style = mark_style(w->g);
    style.ink = w->state == STATE_CURRENT ? when_current : INK_MUTED;
    style.align = align;
    return style;
}

/* Where other wires pass, a mark gets a patch of paper to stand on. */
static void draw_on_paper(Scene *scene, Point at, TextStyle style, const char *text) {
    Rect box = text_box(scene, at, style, text);
    if (rect_holds(scene->clip, box))
        draw_rect(scene, box, 0, INK_PAPER, 0);
    draw_text(scene, at, style, text);
}

static void mark_swap(const Wire *w) {
    const fftstep_trace *trace = w->canvas->trace;
    double size = w->g->size;
    TextStyle style = mark_for(w, INK_RESULT, ALIGN_RIGHT);
    style.font = FONT_MONO;
    if (w->canvas->on[SWITCH_PHASORS] && !reorders_results(trace, w->p))
        size = 0.35 * w->g->pitch + size;
    double x = reorders_results(trace, w->p) ? w->lane.from - 0.1 * size : w->end - 0.75 * size;
    draw_text(w->canvas->scene, (Point){x, w->y - 0.6 * w->g->size}, style,
              reordered_name(trace, w->p, w->row).text);
}

static void mark_butterfly(const Wire *w) {
    if (w->row != w->step.bottom)
        return;
    Scene *scene = w->canvas->scene;
    double size = w->g->size;
    Label twiddle = label(TWIDDLE, w->canvas->recording->n, w->step.exponent);
    if (w->canvas->on[SWITCH_TWIDDLES] && w->phase->twiddle_after)
        draw_text(scene, (Point){w->lane.to + 0.65 * size, w->y + 0.57 * size},
                  mark_for(w, INK_B, ALIGN_LEFT), twiddle.text);
    else if (w->canvas->on[SWITCH_TWIDDLES])
        draw_text(scene, (Point){w->lane.from - 0.3 * size, w->y + 0.57 * size},
                  mark_for(w, INK_B, ALIGN_RIGHT), twiddle.text);
    if (w->phase->kind != FFTSTEP_STAGE || !node_drawn(w->canvas, w->p + 1, w->row))
        return;
    TextStyle sign = mark_for(w, INK_B, ALIGN_RIGHT);
    sign.size = 0.8 * size;
    draw_on_paper(scene, (Point){w->lane.to + 0.1 * size, w->y + 0.57 * size}, sign, "−1");
}

static void mark_box(const Wire *w) {
    Scene *scene = w->canvas->scene;
    double height = 1.25 * w->g->size;
    Rect box = {w->lane.from, w->y - height / 2, w->lane.to - w->lane.from, height};
    Label text = row_operation(w->canvas->trace, w->p, w->row);
    draw_rect(scene, box, 5, INK_PAPER, 0);
    draw_rect(scene, box, 5, wire_ink(w, INK_RESULT), 0.7 * wire_stroke(w->g, w->state));
    draw_text(scene, rect_center(box), mark_for(w, INK_RESULT, ALIGN_CENTER), text.text);
}

static void mark_packing(const Wire *w) {
    bool pack = w->phase->kind == FFTSTEP_PACK;
    Point at = {pack ? w->lane.from - 2 : w->lane.to - 0.5 * w->g->size, w->y + 0.57 * w->g->size};
    if (!(pack && w->g->stacked))
        draw_text(w->canvas->scene, at,
                  mark_for(w, pack && w->row % 2 ? INK_B : INK_A, pack ? ALIGN_RIGHT : ALIGN_LEFT),
                  w->row % 2 ? "im" : "re");
}

/* The twiddles of the current step only: all N squared of them would bury the diagram. */
static void mark_sum(const Wire *w) {
    const Canvas *canvas = w->canvas;
    if (w->phase != canvas->phase || !canvas->on[SWITCH_TWIDDLES] || !canvas->on[SWITCH_HIGHLIGHT])
        return;
    size_t n = canvas->recording->n;
    Label twiddle = label(TWIDDLE, n, w->row * canvas->step.top % n);
    TextStyle style = mark_style(w->g);
    style.ink = INK_B;
    style.align = w->phase->kind == FFTSTEP_SUM ? ALIGN_LEFT : ALIGN_RIGHT;
    draw_on_paper(canvas->scene,
                  (Point){w->phase->kind == FFTSTEP_SUM ? w->lane.from : w->lane.to,
                          w->y + 0.57 * w->g->size},
                  style, twiddle.text);
}

static const struct {
    void (*wire)(const Wire *wire);
    void (*mark)(const Wire *wire);
} kinds[FFTSTEP_PHASE_KIND_COUNT] = {
    [FFTSTEP_REORDER] = {wire_swap, mark_swap},
    [FFTSTEP_STAGE] = {wire_butterfly, mark_butterfly},
    [FFTSTEP_CONJUGATE] = {wire_through, mark_box},
    [FFTSTEP_SCALE] = {wire_through, mark_box},
    [FFTSTEP_WINDOW] = {wire_through, mark_box},
    [FFTSTEP_PACK] = {wire_packing, mark_packing},
    [FFTSTEP_UNPACK] = {wire_packing, mark_packing},
    [FFTSTEP_UNTANGLE] = {wire_butterfly, mark_butterfly},
    [FFTSTEP_TANGLE] = {wire_butterfly, mark_butterfly},
    [FFTSTEP_SUM] = {wire_sum, mark_sum},
    [FFTSTEP_SYNTHESIS] = {wire_sum, mark_sum},
};

static size_t end_row(const Geometry *g, const fftstep_phase *phase) {
    return min_size(g->end_row, max_size(phase->rows_in, phase->rows_out));
}

void draw_wires(const Canvas *canvas, const Geometry *g, size_t p) {
    const fftstep_phase *phase = fftstep_trace_phase(canvas->trace, p);
    /* Only the current phase mixes states; there the pending wires go underneath. */
    int passes = phase == canvas->phase ? STATE_CURRENT + 1 : 1;
    for (int pass = canvas->document->cone || canvas->document->comparison ? -1 : 0; pass < passes;
         pass++) {
        for (size_t row = g->first_row; row < end_row(g, phase); row += g->stride) {
            Wire wire = wire_at(canvas, g, p, row);
            wire.glow = pass < 0;
            if (passes == 1 || wire.glow || (int)wire.state == pass)
                kinds[phase->kind].wire(&wire);
        }
    }
}

void draw_wire_marks(const Canvas *canvas, const Geometry *g, size_t p) {
    const fftstep_phase *phase = fftstep_trace_phase(canvas->trace, p);
    for (size_t row = g->first_row; row < end_row(g, phase); row += g->stride) {
        Wire wire = wire_at(canvas, g, p, row);
        if (wire.state == STATE_PENDING && !canvas->on[SWITCH_WIRES_AHEAD])
            continue;
        if (node_drawn(canvas, phase->kind == FFTSTEP_STAGE && !phase->twiddle_after ? p : p + 1,
                       row))
            kinds[phase->kind].mark(&wire);
    }
}
