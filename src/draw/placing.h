/* Where a shape falls on a surface, for any painter. */
#ifndef FFTSTEP_DRAW_PLACING_H
#define FFTSTEP_DRAW_PLACING_H

#include "draw/scene.h"

/* Lines and polygons keep the scene's own points, which the painter scales. */
typedef struct {
    ShapeKind kind;
    Rect box;
    double radius, stroke; /* a stroke of 0 fills */
} Placed;

/* With `snap`, level and upright edges are put on whole pixels. */
Rect place_rect(Rect box, double scale, bool snap);
Placed place_shape(const Shape *shape, double scale, bool snap);

#endif
