/* A key press, whatever the layout, under the name that the command table gives it. */
#ifndef FFTSTEP_WINDOW_KEYS_H
#define FFTSTEP_WINDOW_KEYS_H

#include "app/app.h"

#include <SDL.h>

bool is_control(unsigned held);

/* Takes the key's text out of SDL's queue, if that is not to be typed. */
void handle_key(SDL_Keysym key, App *app);

#endif
