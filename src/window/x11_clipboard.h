/* Long texts on X11's clipboard. SDL 2.26 pastes nothing when the owner sends its text in pieces,
 * as xclip does from 1 MB, and copies nothing that is longer than one request, 16 MB. The protocol
 * is in section 2 of the Inter-Client Communication Conventions Manual. */
#ifndef FFTSTEP_WINDOW_X11_CLIPBOARD_H
#define FFTSTEP_WINDOW_X11_CLIPBOARD_H

#include "base/error.h"

#include <SDL.h>

#if defined(FFTSTEP_HAVE_X11) && defined(SDL_VIDEO_DRIVER_X11)
#define HAVE_X11_CLIPBOARD

void x11_copy_start(SDL_Window *window); /* drops the events that are waiting */
void x11_copy_stop(void);                /* before SDL_Quit */

bool x11_copy_is_needed(const char *text);
bool x11_copy(const char *text);

/* Leaves `text` empty if the clipboard has no UTF-8 text. */
bool x11_paste(Text *text, Error *error);
#endif

#endif
