/* The SDL window, and getting a scene onto it. */
#ifndef FFTSTEP_WINDOW_DISPLAY_H
#define FFTSTEP_WINDOW_DISPLAY_H

#include "draw/scene.h"
#include "render/fonts.h"

typedef struct Display Display;

/* A size of 0 suits the screen. */
Display *display_create(Fonts *fonts, int width, int height, Error *error);
void display_destroy(Display *display);

/* In pixels, of which a HiDPI screen has more than it has mouse positions. */
Point display_size(const Display *display);
Point display_pixel_at(const Display *display, int mouse_x, int mouse_y);

void display_set_title(Display *display, const char *title);
void display_set_full_screen(Display *display, bool full);
/* True, with the new state, if full screen has changed and not at our request. */
bool display_full_screen_changed(Display *display, bool *full);

/* For when the system has lost the picture, or with it the texture. */
void display_invalidate(Display *display, bool texture_lost);
bool display_show(Display *display, const Scene *scene, const Theme *theme, Error *error);

#endif
