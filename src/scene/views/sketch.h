/* A small plot of any series of the trace, and round ticks for an axis. */
#ifndef FFTSTEP_SCENE_VIEWS_SKETCH_H
#define FFTSTEP_SCENE_VIEWS_SKETCH_H

#include "scene/drawing.h"

typedef struct {
    Series series;
    bool magnitudes; /* or else the real parts, and the imaginary ones if there are any */
    Ink ink;
    bool live; /* values that the steps have not made yet are faint, and the newest stand out */
    long double peak; /* what reaches the edge; 0 takes the column's own */
} Sketch;

void draw_sketch(const Drawing *drawing, Rect field, Sketch sketch);

/* 1, 2 or 5 times a power of ten: the least that is at least `least`. */
double round_step(double least);

/* A number with as many decimals as ticks `step` apart need. */
Label tick_text(double value, double step);

#endif
