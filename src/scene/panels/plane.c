/* A radix-2 butterfly in the complex plane. In time b turns by W, and is then added to a and taken
 * from it. In frequency the sum and the difference come first, and the difference turns. */
#include "scene/panels/inspector.h"

#include "base/numbers.h"

#include <math.h>

enum { ARC_POINTS = 24, MOST_NAMES = 8, DIRECTIONS = 8 };

typedef struct {
    Scene *scene;
    Rect box;
    Point origin;
    double scale, size;
    Rect names[MOST_NAMES];
    size_t name_count;
} Plane;

static Point on_plane(const Plane *plane, Point value) {
    return (Point){plane->origin.x + plane->scale * value.x,
                   plane->origin.y - plane->scale * value.y};
}

static Point turned(Point value, double angle) {
    return (Point){value.x * cos(angle) - value.y * sin(angle),
                   value.x * sin(angle) + value.y * cos(angle)};
}

static Point moved(Point from, Point by, double share) {
    return (Point){from.x + share * by.x, from.y + share * by.y};
}

static bool is_free(const Plane *plane, Rect box) {
    for (size_t i = 0; i < plane->name_count; i++)
        if (rect_overlaps(plane->names[i], rect_grown(box, 2, 1)))
            return false;
    return rect_holds(rect_grown(plane->box, 12, 4), box);
}

/* A result's name goes beyond its tip, and the others' to the side, since one arrow may lie along
 * another. That is if there is room, or else in the nearest direction where there is. */
static void name_point(Plane *plane, Point value, Ink ink, const char *name) {
    TextStyle style = {FONT_BOLD, 0.9 * plane->size, ink, ALIGN_CENTER};
    Point tip = on_plane(plane, value);
    double half_width = scene_text_width(plane->scene, style, name) / 2;
    for (int i = 0; i < DIRECTIONS && plane->name_count < MOST_NAMES; i++) {
        int eighths = i % 2 ? (i + 1) / 2 : -i / 2;
        if (ink != INK_RESULT)
            eighths += ink == INK_A ? 2 : -2;
        double angle = atan2(-value.y, value.x) + eighths * PI / 4;
        Point at = {tip.x + cos(angle) * (half_width + 8),
                    tip.y + sin(angle) * (style.size / 2 + 8)};
        if (is_free(plane, text_box(plane->scene, at, style, name))) {
            plane->names[plane->name_count++] = draw_text(plane->scene, at, style, name);
            return;
        }
    }
}

static void draw_vector(const Plane *plane, Point value, Ink ink, double stroke) {
    draw_arrow(plane->scene, plane->origin, on_plane(plane, value), ink, stroke);
}

static void draw_turn(const Plane *plane, Point value, double angle) {
    Point arc[ARC_POINTS];
    for (size_t i = 0; i < ARC_POINTS; i++)
        arc[i] = on_plane(plane, turned(value, angle * (double)i / (ARC_POINTS - 1)));
    if (angle != 0)
        draw_lines(plane->scene, arc, ARC_POINTS, INK_B, 1.4);
}

/* Fits the origin and all the points, with room around them for names. */
static Plane open_plane(Scene *scene, Rect box, double size, const Point *points, size_t count) {
    Rect bounds = {0, 0, 0, 0};
    for (size_t i = 0; i < count; i++)
        bounds = rect_around(bounds, (Rect){points[i].x, points[i].y, 0, 0});
    Plane plane = {.scene = scene, .box = box, .size = size};
    plane.scale = fmax(0, fmin((box.w - 5.5 * size) / fmax(bounds.w, 1e-3),
                               (box.h - 3.2 * size) / fmax(bounds.h, 1e-3)));
    plane.origin = (Point){rect_center(box).x - plane.scale * rect_center(bounds).x,
                           rect_center(box).y + plane.scale * rect_center(bounds).y};
    draw_line(scene, (Point){box.x, plane.origin.y}, (Point){box.x + box.w, plane.origin.y},
              INK_PENDING, 1.2);
    draw_line(scene, (Point){plane.origin.x, box.y}, (Point){plane.origin.x, box.y + box.h},
              INK_PENDING, 1.2);
    return plane;
}

static void draw_in_time(Plane *plane, Point a, Point b, double angle, double motion) {
    double turning = clamp(2 * motion, 0, 1);
    double adding = clamp(2 * motion - 1, 0, 1);
    Point product = turned(b, angle * turning);
    draw_turn(plane, b, angle * turning);
    if (adding > 0) {
        draw_vector(plane, moved(a, product, adding), INK_RESULT, 3);
        draw_vector(plane, moved(a, product, -adding), INK_RESULT, 3);
        draw_line(plane->scene, on_plane(plane, moved(a, product, -adding)),
                  on_plane(plane, moved(a, product, adding)), INK_B, 1.4);
    }
    draw_vector(plane, b, INK_B, 1.5);
    draw_vector(plane, product, INK_B, 3);
    draw_vector(plane, a, INK_A, 3);
    if (motion == 1) {
        name_point(plane, moved(a, product, 1), INK_RESULT, "a + Wb");
        name_point(plane, moved(a, product, -1), INK_RESULT, "a − Wb");
    }
    name_point(plane, a, INK_A, "a");
    name_point(plane, b, INK_B, angle == 0 ? "b = Wb" : "b");
    if (angle != 0 && turning == 1)
        name_point(plane, product, INK_B, "Wb");
}

static void draw_in_frequency(Plane *plane, Point a, Point b, double angle, double motion) {
    double adding = clamp(2 * motion, 0, 1);
    double turning = clamp(2 * motion - 1, 0, 1);
    Point difference = moved(a, b, -adding);
    draw_line(plane->scene, on_plane(plane, difference), on_plane(plane, moved(a, b, adding)),
              INK_B, 1.4);
    draw_turn(plane, difference, angle * turning);
    draw_vector(plane, difference, INK_RESULT, 1.5);
    draw_vector(plane, turned(difference, angle * turning), INK_RESULT, 3);
    draw_vector(plane, moved(a, b, adding), INK_RESULT, 3);
    draw_vector(plane, b, INK_B, 3);
    draw_vector(plane, a, INK_A, 3);
    if (motion == 1) {
        name_point(plane, moved(a, b, 1), INK_RESULT, "a + b");
        name_point(plane, turned(difference, angle), INK_RESULT, "(a − b)W");
    }
    name_point(plane, a, INK_A, "a");
    name_point(plane, b, INK_B, "b");
    if (angle != 0 && adding == 1)
        name_point(plane, difference, INK_RESULT, "a − b");
}

void draw_butterfly_plane(const Drawing *drawing, Rect box, double size) {
    const fftstep_step *step = &drawing->step;
    bool in_time = !drawing->phase->twiddle_after;
    long double unit = fmaxl(fftstep_magnitude(step->a), fftstep_magnitude(step->b));
    if (unit <= drawing->recording->residues[step->phase])
        unit = INFINITY;
    Point a = {(double)(step->a.re / unit), (double)(step->a.im / unit)};
    Point b = {(double)(step->b.re / unit), (double)(step->b.im / unit)};
    double turns = (trace_is_positive(drawing->trace) ? 1 : -1) * (double)step->exponent /
                   (double)drawing->recording->n;
    double angle = 2 * PI * turns;

    TextStyle style = {FONT_TEXT, 0.95 * size, INK_B, ALIGN_LEFT};
    Label degrees = format_real(360 * fabs(turns),
                                &(NumberStyle){.decimals = drawing->recording->n > 1024 ? 4 : 2});
    Label caption =
        label("%s turns by %s%s°", twiddle_name(drawing, step->phase, step->exponent).text,
              turns < 0 ? "−" : "", degrees.text);
    draw_text(drawing->scene, (Point){box.x, box.y + box.h - 0.6 * size}, style, caption.text);
    box.h -= 1.6 * size;

    Point turning = in_time ? b : moved(a, b, -1);
    Point added = in_time ? turned(b, angle) : b;
    Point extremes[] = {a,
                        b,
                        moved(a, added, 1),
                        moved(a, added, -1),
                        turned(turning, angle),
                        turned(turning, angle / 3),
                        turned(turning, 2 * angle / 3)};
    Plane plane = open_plane(drawing->scene, box, size, extremes, COUNT_OF(extremes));
    if (in_time)
        draw_in_time(&plane, a, b, angle, drawing->motion);
    else
        draw_in_frequency(&plane, a, b, angle, drawing->motion);
}
