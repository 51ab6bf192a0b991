/* A convolution's overview: two transforms, a product, and the way back. */
#ifndef FFTSTEP_SCENE_VIEWS_ROUTE_H
#define FFTSTEP_SCENE_VIEWS_ROUTE_H

#include "scene/drawing.h"

void draw_route(const Drawing *drawing, Rect area);
Point route_figure_size(const Drawing *drawing);

#endif
