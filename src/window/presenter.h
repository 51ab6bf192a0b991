/* Gets finished pixels onto the screen. */
#ifndef FFTSTEP_WINDOW_PRESENTER_H
#define FFTSTEP_WINDOW_PRESENTER_H

#include "render/raster.h"

#include <SDL.h>

typedef struct {
    SDL_Window *window;
    SDL_Renderer *renderer; /* NULL where the window takes plain pixels */
    SDL_Texture *texture;
    size_t frames; /* shown so far */
} Presenter;

/* Those that return false leave the reason with SDL_GetError. */
bool presenter_open(Presenter *presenter, SDL_Window *window);
void presenter_close(Presenter *presenter);

SDL_Point presenter_size(const Presenter *presenter); /* in pixels */

/* After the size has changed, or the device has lost its textures. The next patch has to be the
 * whole picture. */
void presenter_forget(Presenter *presenter);

bool presenter_show(Presenter *presenter, Pixels pixels, const Patch *patches, size_t count);

#endif
