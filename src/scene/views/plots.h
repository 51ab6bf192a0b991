/* The signal, and the spectrum's magnitude and phase, filling in as the steps finish them. */
#ifndef FFTSTEP_SCENE_VIEWS_PLOTS_H
#define FFTSTEP_SCENE_VIEWS_PLOTS_H

#include "document/pieces.h"
#include "scene/drawing.h"

#define HANDLE_REACH 16.0 /* how far above and below a plot's field its stems can be grabbed */

/* group_plots.c: during a stage, the small transform that the current group is building. */
bool current_group(const Drawing *drawing, Piece *piece);
Ink part_ink(size_t part);
/* `middle` may have no width. */
void draw_group_plots(const Drawing *drawing, const Piece *piece, Rect middle, Rect right);

void draw_plots(const Drawing *drawing, Rect area);

#endif
