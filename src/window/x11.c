#include "window/x11.h"

static bool sdl_is_full_screen(SDL_Window *window) {
    return (SDL_GetWindowFlags(window) & SDL_WINDOW_FULLSCREEN) != 0;
}

static void sdl_set_full_screen(SDL_Window *window, bool full) {
    SDL_SetWindowFullscreen(window, full ? SDL_WINDOW_FULLSCREEN_DESKTOP : 0);
}

#if defined(FFTSTEP_HAVE_X11) && defined(SDL_VIDEO_DRIVER_X11)
#include <SDL_syswm.h>
#include <X11/Xatom.h>
#include <X11/Xutil.h>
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

static bool has_full_screen_state(const SDL_SysWMinfo *info) {
    enum { MOST_STATES = 64 };
    Display *display = info->info.x11.display;
    Atom wanted = XInternAtom(display, "_NET_WM_STATE_FULLSCREEN", False);
    Atom type = None;
    int format = 0;
    unsigned long count = 0;
    unsigned long left = 0;
    unsigned char *states = NULL;
    if (XGetWindowProperty(display, info->info.x11.window,
                           XInternAtom(display, "_NET_WM_STATE", False), 0, MOST_STATES, False,
                           XA_ATOM, &type, &format, &count, &left, &states) != Success)
        return false;
    bool full = false;
    for (unsigned long i = 0; format == 32 && i < count; i++)
        full |= ((const Atom *)states)[i] == wanted;
    if (states)
        XFree(states);
    return full;
}

bool window_is_full_screen(SDL_Window *window) {
    SDL_SysWMinfo info;
    if (is_x11(window, &info))
        return has_full_screen_state(&info);
    return sdl_is_full_screen(window);
}

/* The request is the one that the Extended Window Manager Hints give under _NET_WM_STATE. */
void set_window_full_screen(SDL_Window *window, bool full) {
    enum { STATE_REMOVE = 0, STATE_ADD = 1, FROM_APPLICATION = 1 };
    SDL_SysWMinfo info;
    if (!is_x11(window, &info)) {
        sdl_set_full_screen(window, full);
        return;
    }
    Display *display = info.info.x11.display;
    XEvent request = {.xclient = {.type = ClientMessage,
                                  .window = info.info.x11.window,
                                  .message_type = XInternAtom(display, "_NET_WM_STATE", False),
                                  .format = 32}};
    request.xclient.data.l[0] = full ? STATE_ADD : STATE_REMOVE;
    request.xclient.data.l[1] = (long)XInternAtom(display, "_NET_WM_STATE_FULLSCREEN", False);
    request.xclient.data.l[3] = FROM_APPLICATION;
    XSendEvent(display, DefaultRootWindow(display), False,
               SubstructureNotifyMask | SubstructureRedirectMask, &request);
    XFlush(display);
}

bool send_picture(SDL_Window *window, const uint32_t *pixels, SDL_Point size, int stride) {
    SDL_SysWMinfo info;
    XWindowAttributes facts;
    if (!is_x11(window, &info) ||
        !XGetWindowAttributes(info.info.x11.display, info.info.x11.window, &facts) ||
        facts.depth != 24 || facts.visual->red_mask != 0xFF0000 || facts.visual->blue_mask != 0xFF)
        return false;
    Display *display = info.info.x11.display;
    XImage image = {.width = size.x,
                    .height = size.y,
                    .format = ZPixmap,
                    .data = (char *)pixels,
                    .byte_order = SDL_BYTEORDER == SDL_LIL_ENDIAN ? LSBFirst : MSBFirst,
                    .bitmap_unit = 32,
                    .bitmap_pad = 32,
                    .depth = 24,
                    .bytes_per_line = stride * 4,
                    .bits_per_pixel = 32};
    if (!XInitImage(&image))
        return false;
    GC context = XCreateGC(display, info.info.x11.window, 0, NULL);
    XPutImage(display, info.info.x11.window, context, &image, 0, 0, 0, 0, (unsigned)size.x,
              (unsigned)size.y);
    XFreeGC(display, context);
    XSync(display, False);
    return true;
}
#else
bool send_picture(SDL_Window *window, const uint32_t *pixels, SDL_Point size, int stride) {
    (void)window;
    (void)pixels;
    (void)size;
    (void)stride;
    return false;
}

bool window_is_full_screen(SDL_Window *window) {
    return sdl_is_full_screen(window);
}

void set_window_full_screen(SDL_Window *window, bool full) {
    sdl_set_full_screen(window, full);
}

void set_window_title(SDL_Window *window, const char *title) {
    SDL_SetWindowTitle(window, title);
}

void tolerate_x11_errors(void) {
}
#endif
