/* The system's clipboard. Like SDL's own, there is one for the whole program. */
#ifndef FFTSTEP_WINDOW_CLIPBOARD_H
#define FFTSTEP_WINDOW_CLIPBOARD_H

#include "base/error.h"

#include <SDL.h>

/* Call it as soon as the window exists, since it may drop the events that are waiting. */
void clipboard_start(SDL_Window *window);
void clipboard_stop(void);

bool clipboard_copy(const char *text);
bool clipboard_paste(Text *text, Error *error); /* an empty clipboard is no failure */

#endif
