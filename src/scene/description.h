/* The picture in words, for someone who cannot see it. */
#ifndef FFTSTEP_SCENE_DESCRIPTION_H
#define FFTSTEP_SCENE_DESCRIPTION_H

#include "scene/frame.h"

/* Appends markup, a paragraph to a line. It tells only what the frame in `scene` shows. */
void describe_picture(Scene *scene, const App *app, const Layout *layout, Text *words);

#endif
