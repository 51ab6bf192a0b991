#include "window/x11.h"

#if defined(FFTSTEP_HAVE_X11) && defined(SDL_VIDEO_DRIVER_X11)
#include <SDL_syswm.h>
#include <stdio.h>

static bool is_x11(SDL_Window *window, SDL_SysWMinfo *info) {
    SDL_VERSION(&info->version);
    return SDL_GetWindowWMInfo(window, info) && info->subsystem == SDL_SYSWM_X11;
}

/* SDL converts a title through the C library's locale. In the C locale a dash then leaves the old
 * title standing, and in a UTF-8 one it gives a WM_NAME that tools cannot read. */
void set_window_title(SDL_Window *window, const char *title) {
    SDL_SysWMinfo info;
    if (!is_x11(window, &info)) {
        SDL_SetWindowTitle(window, title);
        return;
    }
    Display *display = info.info.x11.display;
    const char *const properties[] = {"WM_NAME", "_NET_WM_NAME"};
    for (size_t i = 0; i < SDL_arraysize(properties); i++)
        XChangeProperty(display, info.info.x11.window, XInternAtom(display, properties[i], False),
                        XInternAtom(display, "UTF8_STRING", False), 8, PropModeReplace,
                        (const unsigned char *)title, (int)SDL_strlen(title));
    XFlush(display);
}

/* SDL wakes its event loop over a second connection. A wake-up that arrives after the window has
 * gone is an X error, and Xlib's answer to any error is to end the program with status 1. */
static int report_error(Display *display, XErrorEvent *error) {
    char text[128] = "";
    if (error->error_code != BadWindow &&
        XGetErrorText(display, error->error_code, text, sizeof text) == 0)
        fprintf(stderr, "fftstep: the X server refused a request: %s\n", text);
    return 0;
}

void tolerate_x11_errors(void) {
    XSetErrorHandler(report_error);
}
#else
void set_window_title(SDL_Window *window, const char *title) {
    SDL_SetWindowTitle(window, title);
}

void tolerate_x11_errors(void) {
}
#endif
