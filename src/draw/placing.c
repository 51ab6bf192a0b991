#include "draw/placing.h"

#include <math.h>

Rect place_rect(Rect box, double scale, bool snap) {
    box = (Rect){box.x * scale, box.y * scale, box.w * scale, box.h * scale};
    if (!snap)
        return box;
    double x = round(box.x);
    double y = round(box.y);
    return (Rect){x, y, fmax(1, round(box.x + box.w) - x), fmax(1, round(box.y + box.h) - y)};
}

/* A level or upright line becomes a block of whole pixels: crisp, and much the fastest. */
static Rect place_block(const Shape *shape, double scale) {
    Rect box = place_rect(shape->box, scale, false);
    double thickness = fmax(1, round(shape->stroke * scale));
    box = box.h == 0 ? rect_grown(box, 0, thickness / 2) : rect_grown(box, thickness / 2, 0);
    double x = round(box.x);
    double y = round(box.y);
    return (Rect){x, y, round(box.x + box.w) - x, round(box.y + box.h) - y};
}

Placed place_shape(const Shape *shape, double scale, bool snap) {
    if (snap && shape->kind == SHAPE_LINES && shape->box.w * shape->box.h == 0)
        return (Placed){SHAPE_RECT, place_block(shape, scale), 0, 0};
    bool is_rect = shape->kind == SHAPE_RECT;
    return (Placed){shape->kind, place_rect(shape->box, scale, snap && is_rect),
                    is_rect ? shape->size * scale : 0, shape->stroke * scale};
}
