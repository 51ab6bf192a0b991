/* What the picture holds, as text and controls for screen readers and on-screen keyboards. */
#ifndef FFTSTEP_WEB_ACCESS_H
#define FFTSTEP_WEB_ACCESS_H

#include "input/screen.h"

void publish_scene(const Scene *scene);
void publish_picture(Screen *screen);
void publish_field(App *app);

#endif
