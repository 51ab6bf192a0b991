#include "render/paint.h"

#include "base/numbers.h"

#include <math.h>

void paint_ink(const Painter *painter, Ink ink) {
    Color color = painter->theme->colors[ink];
    cairo_set_source_rgb(painter->cairo, color.red / 255.0, color.green / 255.0,
                         color.blue / 255.0);
}

static Rect on_surface(const Painter *painter, Rect box, bool snap) {
    double scale = painter->scene->scale;
    box = (Rect){box.x * scale, box.y * scale, box.w * scale, box.h * scale};
    if (!snap)
        return box;
    double x = round(box.x);
    double y = round(box.y);
    return (Rect){x, y, fmax(1, round(box.x + box.w) - x), fmax(1, round(box.y + box.h) - y)};
}

static void trace_rect(cairo_t *cairo, Rect box, double radius) {
    if (radius <= 0) {
        cairo_rectangle(cairo, box.x, box.y, box.w, box.h);
        return;
    }
    cairo_new_sub_path(cairo);
    cairo_arc(cairo, box.x + box.w - radius, box.y + radius, radius, -PI / 2, 0);
    cairo_arc(cairo, box.x + box.w - radius, box.y + box.h - radius, radius, 0, PI / 2);
    cairo_arc(cairo, box.x + radius, box.y + box.h - radius, radius, PI / 2, PI);
    cairo_arc(cairo, box.x + radius, box.y + radius, radius, PI, 3 * PI / 2);
    cairo_close_path(cairo);
}

/* A level or upright line becomes a block of whole pixels: crisp, and much the fastest. */
static void trace_block(const Painter *painter, const Shape *shape) {
    Rect box = on_surface(painter, shape->box, false);
    double thickness = fmax(1, round(shape->stroke * painter->scene->scale));
    box = box.h == 0 ? rect_grown(box, 0, thickness / 2) : rect_grown(box, thickness / 2, 0);
    double x = round(box.x);
    double y = round(box.y);
    cairo_rectangle(painter->cairo, x, y, round(box.x + box.w) - x, round(box.y + box.h) - y);
}

/* Returns the width to stroke the path with, or 0 to fill it. */
static double trace_shape(const Painter *painter, const Shape *shape) {
    cairo_t *cairo = painter->cairo;
    double scale = painter->scene->scale;
    if (shape->kind == SHAPE_RECT) {
        trace_rect(cairo, on_surface(painter, shape->box, painter->snap), shape->size * scale);
    } else if (shape->kind == SHAPE_CIRCLE) {
        Point center = rect_center(shape->box);
        cairo_arc(cairo, center.x * scale, center.y * scale, shape->box.w / 2 * scale, 0, 2 * PI);
    } else if (painter->snap && shape->kind == SHAPE_LINES && shape->box.w * shape->box.h == 0) {
        trace_block(painter, shape);
        return 0;
    } else {
        const Point *points = painter->scene->points + shape->first;
        for (size_t i = 0; i < shape->count; i++)
            cairo_line_to(cairo, points[i].x * scale, points[i].y * scale);
    }
    return shape->stroke * scale;
}

void paint_shape(const Painter *painter, const Shape *shape) {
    cairo_t *cairo = painter->cairo;
    bool clipped = shape_is_clipped(shape);
    if (clipped) {
        cairo_save(cairo);
        trace_rect(cairo, on_surface(painter, shape->clip, painter->snap), 0);
        cairo_clip(cairo);
    }
    paint_ink(painter, shape->ink);
    double stroke = trace_shape(painter, shape);
    if (stroke > 0) {
        cairo_set_line_width(cairo, stroke);
        cairo_set_line_join(cairo, CAIRO_LINE_JOIN_ROUND);
        cairo_stroke(cairo);
    } else {
        cairo_fill(cairo);
    }
    if (clipped)
        cairo_restore(cairo);
}
