/* A scene onto a canvas. This also stands in for render's fonts.c and png.c. */
#ifndef FFTSTEP_WEB_PAINTER_H
#define FFTSTEP_WEB_PAINTER_H

#include "draw/scene.h"

/* `density` is the canvas's pixels to one of the scene's. False if there is no such canvas. */
bool paint_scene(const Scene *scene, const Theme *theme, double density, bool on_screen);

#endif
