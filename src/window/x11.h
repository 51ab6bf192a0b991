/* Things that SDL 2.26 gets wrong, or does slowly, on X11. Elsewhere these are plain SDL calls. */
#ifndef FFTSTEP_WINDOW_X11_H
#define FFTSTEP_WINDOW_X11_H

#include <SDL.h>
#include <stdbool.h>

void set_window_title(SDL_Window *window, const char *title);
void tolerate_x11_errors(void); /* before SDL_Init, which keeps the handler that it finds */

/* SDL does not notice when the window manager changes full screen, and then ignores a request to
 * change it back. These two deal with the window manager itself. */
bool window_is_full_screen(SDL_Window *window);
void set_window_full_screen(SDL_Window *window, bool full);

/* Sends a whole picture of 0x00RRGGBB through the connection. False where that cannot be done. */
bool send_picture(SDL_Window *window, const uint32_t *pixels, SDL_Point size, int stride);

#endif
