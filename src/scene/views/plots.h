/* The signal, and the spectrum's magnitude and phase, filling in as the steps finish them. */
#ifndef FFTSTEP_SCENE_VIEWS_PLOTS_H
#define FFTSTEP_SCENE_VIEWS_PLOTS_H

#include "scene/drawing.h"

#define HANDLE_REACH 16.0 /* how far above and below a plot's field its stems can be grabbed */

/* During a stage: the small transform that the current group is building. False at any other time.
 */
bool draw_group_plots(const Drawing *drawing, Rect area);

void draw_plots(const Drawing *drawing, Rect area);

#endif
