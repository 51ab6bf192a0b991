/* One shape onto a Cairo surface. */
#ifndef FFTSTEP_RENDER_PAINT_H
#define FFTSTEP_RENDER_PAINT_H

#include "draw/scene.h"

#include <cairo.h>

typedef struct {
    cairo_t *cairo; /* its user space is pixels, or points */
    const Scene *scene;
    const Theme *theme;
    bool snap; /* put level and upright edges on whole pixels */
} Painter;

void paint_ink(const Painter *painter, Ink ink);
void paint_shape(const Painter *painter, const Shape *shape); /* any but a text */

#endif
