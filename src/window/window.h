/* Runs an app in a window until it quits. */
#ifndef FFTSTEP_WINDOW_WINDOW_H
#define FFTSTEP_WINDOW_WINDOW_H

#include "app/app.h"

/* A size of 0 suits the screen. */
bool window_run(App *app, int width, int height, Error *error);

#endif
