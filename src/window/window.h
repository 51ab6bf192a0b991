/* Runs an app in a window until it quits. */
#ifndef FFTSTEP_WINDOW_WINDOW_H
#define FFTSTEP_WINDOW_WINDOW_H

#include "app/app.h"

typedef struct Window Window;

/* Nothing opens until window_run, or until long work needs a place to show its progress.
 * A size of 0 suits the screen. `assets` must outlive the window. */
Window *window_create(int width, int height, const char *assets, Error *error);
void window_destroy(Window *window);

/* The clipboard, and progress that keeps the window answering. */
Host window_host(Window *window);
bool window_run(Window *window, App *app, Error *error);

/* Whether a window was opened on Wayland, where libdecor draws the title bar with Cairo and keeps
 * its fonts to the end. */
bool window_has_shared_cairo(void);

#endif
