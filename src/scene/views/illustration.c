/* A lesson's own picture: arrows in the complex plane, or curves through the samples. */
#include "scene/views/views.h"

#include "app/study.h"
#include "base/markup.h"
#include "base/numbers.h"
#include "document/sinusoids.h"
#include "scene/views/sketch.h"

#include <math.h>

enum { MOST_NAMES = 2 * MOST_MARKED_SAMPLES, ARC_POINTS = 48, DIRECTIONS = 8 };

typedef struct {
    const Drawing *drawing;
    Scene *scene;
    Rect area;
    Point origin, scale;
    double size;
    Rect names[MOST_NAMES];
    size_t name_count;
} Board;

static Point on_board(const Board *b, Point value) {
    return (Point){b->origin.x + b->scale.x * value.x, b->origin.y - b->scale.y * value.y};
}

static Ink ink_of(const Illustration *all, size_t index) {
    static const Ink inks[] = {INK_A, INK_B, INK_RESULT, INK_SELECTED, INK_A, INK_B};
    size_t before = 0;
    for (size_t i = 0; i < index; i++)
        if (all->parts[i].kind != MARKING_ROOTS && all->parts[i].kind != MARKING_ARC)
            before++;
    return inks[before];
}

static bool put_name(Board *b, Point at, TextStyle style, const char *name) {
    Rect box = text_box(b->scene, at, style, name);
    for (size_t i = 0; i < b->name_count; i++)
        if (rect_overlaps(b->names[i], rect_grown(box, 4, 2)))
            return false;
    if (b->name_count == MOST_NAMES || !rect_holds(b->area, box))
        return false;
    draw_rect(b->scene, rect_grown(box, 2, 1), 4, INK_PAPER, 0);
    b->names[b->name_count++] = draw_text(b->scene, at, style, name);
    return true;
}

/* In the direction `angle` from a point, or in the nearest one where there is room. */
static void name_beside(Board *b, Point point, double angle, TextStyle style, const char *name) {
    double half_width = scene_text_width(b->scene, style, name) / 2;
    for (int i = 0; *name && i < DIRECTIONS; i++) {
        int eighths = i % 2 ? (i + 1) / 2 : -i / 2;
        double towards = angle + eighths * PI / 4;
        Point at = {point.x + clamp(1.6 * cos(towards), -1, 1) * (half_width + 14),
                    point.y - clamp(1.6 * sin(towards), -1, 1) * (style.size / 2 + 14)};
        if (put_name(b, at, style, name))
            return;
    }
}

static Rect bounds_of(const Illustration *all) {
    Rect bounds = {0, 0, 0, 0};
    for (const Marked *part = all->parts; part < all->parts + all->count; part++) {
        if (part->kind == MARKING_ROOTS)
            bounds = rect_around(bounds, (Rect){-1, -1, 2, 2});
        for (size_t i = 0; part->kind != MARKING_ARC && i < part->count; i++)
            bounds = rect_around(bounds, (Rect){part->points[i].x, part->points[i].y, 0, 0});
    }
    return bounds;
}

static double grid_step(const Board *b) {
    return fmax(round_step(3 * b->size / b->scale.x),
                b->scale.x * 3 > fmin(b->area.w, b->area.h) ? 1 : 0);
}

static void draw_grid(const Board *b) {
    double apart = grid_step(b) * b->scale.x;
    Rect area = b->area;
    for (int i = (int)ceil((area.x - b->origin.x) / apart);
         b->origin.x + i * apart < area.x + area.w; i++)
        draw_line(b->scene, (Point){b->origin.x + i * apart, area.y},
                  (Point){b->origin.x + i * apart, area.y + area.h}, i == 0 ? INK_MUTED : INK_HOVER,
                  1.4);
    for (int i = (int)ceil((area.y - b->origin.y) / apart);
         b->origin.y + i * apart < area.y + area.h; i++)
        draw_line(b->scene, (Point){area.x, b->origin.y + i * apart},
                  (Point){area.x + area.w, b->origin.y + i * apart}, i == 0 ? INK_MUTED : INK_HOVER,
                  1.4);
}

/* They come last, and give way to every name. */
static void number_axes(Board *b) {
    TextStyle style = {FONT_TEXT, 0.72 * b->size, INK_MUTED, ALIGN_RIGHT};
    double step = grid_step(b);
    int most = (int)(fmax(b->area.w, b->area.h) / (step * b->scale.x));
    for (int i = -most; i <= most; i++) {
        Label number = tick_text(i * step, step);
        Point at = on_board(b, (Point){i * step, i * step});
        if (i == 0)
            continue;
        put_name(b, (Point){at.x - 8, b->origin.y + style.size}, style, number.text);
        if (fabs(i * step) == 1)
            number = label("%s", i < 0 ? "-" : "");
        put_name(b, (Point){b->origin.x - 10, at.y + style.size}, style,
                 label("%s%c", number.text, imaginary_letter(b->drawing->recording)).text);
    }
}

static Point arc_point(const Board *b, const Marked *arc, double along) {
    double angle = mix(arc->points[0].x, arc->points[1].x, along) * PI / 180;
    double radius = 0.13 * fmin(b->area.w, b->area.h);
    return (Point){b->origin.x + radius * cos(angle), b->origin.y - radius * sin(angle)};
}

static void draw_part(const Board *b, const Marked *part, Ink ink) {
    Point arc[ARC_POINTS];
    if (part->kind == MARKING_ROOTS) {
        draw_circle(b->scene, b->origin, b->scale.x, INK_PENDING, 2.4);
        for (size_t i = 0; i < part->count; i++)
            draw_circle(b->scene, on_board(b, part->points[i]), 7, INK_TEXT, 0);
    } else if (part->kind == MARKING_ARC) {
        for (size_t i = 0; i < ARC_POINTS; i++)
            arc[i] = arc_point(b, part, (double)i / (ARC_POINTS - 1));
        draw_lines(b->scene, arc, ARC_POINTS, INK_TEXT, 2);
        double head = 14 / (fabs(part->points[1].x - part->points[0].x) + 14);
        draw_arrow(b->scene, arc_point(b, part, 1 - head), arc[ARC_POINTS - 1], INK_TEXT, 2);
    } else {
        for (size_t i = 0; i + 1 < part->count; i++)
            draw_arrow(b->scene, on_board(b, part->points[i]), on_board(b, part->points[i + 1]),
                       ink, 5);
    }
}

static void name_part(Board *b, const Marked *part, Ink ink) {
    TextStyle style = {FONT_BOLD, b->size, ink, ALIGN_CENTER};
    TextStyle plain = {FONT_TEXT, b->size, INK_TEXT, ALIGN_CENTER};
    const Point *points = part->points;
    if (part->kind == MARKING_ROOTS) {
        for (size_t i = 0; part->name.text[0] && i < part->count; i++)
            name_beside(b, on_board(b, points[i]), atan2(points[i].y, points[i].x) + 0.5, plain,
                        label("%s" SUP("%zu"), part->name.text, i).text);
    } else if (part->kind == MARKING_ARC) {
        name_beside(b, arc_point(b, part, 0.5), (points[0].x + points[1].x) * PI / 360, plain,
                    part->name.text);
    } else if (part->kind == MARKING_ARROW && points[0].x == 0 && points[0].y == 0) {
        name_beside(b, on_board(b, points[1]), atan2(points[1].y, points[1].x), style,
                    part->name.text);
    } else { /* beside its middle arrow, away from the origin */
        const Point *ends = &points[(part->count - 1) / 2];
        Point middle = {(ends[0].x + ends[1].x) / 2, (ends[0].y + ends[1].y) / 2};
        Point along = {ends[1].x - ends[0].x, ends[1].y - ends[0].y};
        double side = along.x * middle.y - along.y * middle.x < 0 ? -1 : 1;
        name_beside(b, on_board(b, middle), atan2(along.y, along.x) + side * PI / 2, style,
                    part->name.text);
    }
}

static void draw_plane(Board *b, const Illustration *all, size_t shown) {
    Rect bounds = bounds_of(all);
    double longest = fmax(1e-6, fmax(bounds.w, bounds.h));
    bounds = rect_grown(bounds, 0.1 * longest, 0.1 * longest);
    b->scale.x = b->scale.y = fmax(
        1e-12, fmin((b->area.w - 7 * b->size) / bounds.w, (b->area.h - 2 * b->size) / bounds.h));
    b->origin = (Point){rect_center(b->area).x - b->scale.x * rect_center(bounds).x,
                        rect_center(b->area).y + b->scale.y * rect_center(bounds).y};
    if (b->scale.x > 1e-12)
        draw_grid(b);
    for (size_t i = 0; i < shown; i++)
        draw_part(b, &all->parts[i], ink_of(all, i));
    for (size_t i = shown; i-- > 0;)
        name_part(b, &all->parts[i], ink_of(all, i));
    if (b->scale.x > 1e-12 && !hides_values(b->drawing))
        number_axes(b);
}

static void draw_curves(Board *b, const Illustration *all, size_t shown) {
    const Recording *recording = b->drawing->recording;
    size_t column = signal_column(recording);
    Rect bounds = bounds_of(all);
    double peak =
        fmax(1e-6, fmax((double)recording->peaks[column], fmax(-bounds.y, bounds.y + bounds.h)));
    double height = fmin(b->area.h - 6 * b->size, 0.5 * b->area.w);
    b->scale = (Point){(b->area.w - 2 * b->size) / (double)recording->n, height / 2 / peak};
    b->origin = (Point){b->area.x + b->size, rect_center(b->area).y};
    draw_line(b->scene, b->origin, on_board(b, (Point){(double)recording->n, 0}), INK_MUTED, 1.4);
    Point legend = {b->origin.x, b->origin.y - height / 2 - 1.8 * b->size};
    for (size_t i = 0; i < shown; i++) {
        Point curve[MAX_MARKED_POINTS];
        for (size_t at = 0; at < all->parts[i].count; at++)
            curve[at] = on_board(b, all->parts[i].points[at]);
        draw_lines(b->scene, curve, all->parts[i].count, ink_of(all, i), 3.4);
        TextStyle style = {FONT_BOLD, b->size, ink_of(all, i), ALIGN_LEFT};
        legend.x += draw_text(b->scene, legend, style, all->parts[i].name.text).w + 1.5 * b->size;
    }
    for (size_t n = 0; n < min_size(recording->n, MOST_MARKED_SAMPLES); n++) {
        Point foot = on_board(b, (Point){(double)n, 0});
        Point tip = on_board(
            b, (Point){(double)n, (double)fftstep_trace_value(recording->trace, column, n).re});
        draw_line(b->scene, foot, tip, INK_TEXT, 2.4);
        draw_circle(b->scene, tip, clamp(b->scale.x / 5, 3, 10), INK_TEXT, 0);
        put_name(b, (Point){foot.x, foot.y + height / 2 + 1.5 * b->size},
                 (TextStyle){FONT_TEXT, 0.72 * b->size, INK_MUTED, ALIGN_CENTER},
                 label("%zu", n).text);
    }
}

void draw_illustration(const Drawing *drawing, Rect area) {
    const Study *study = drawing->course->study;
    const Illustration *all = &study->illustration;
    Board board = {.drawing = drawing,
                   .scene = drawing->scene,
                   .area = area,
                   .size = floor(clamp(legible_size(drawing, fmin(area.w, area.h) / 22), 6, 30))};
    size_t shown = all->count > 0 && study_hides(study, HIDE_RESULT) ? all->count - 1 : all->count;
    Rect outer = drawing->scene->clip;
    drawing->scene->clip = rect_shared(outer, area);
    if (all->count > 0 && all->parts[0].kind == MARKING_CURVE)
        draw_curves(&board, all, study->edited ? 0 : shown); /* they are of the page's own signal */
    else
        draw_plane(&board, all, shown);
    drawing->scene->clip = outer;
}
