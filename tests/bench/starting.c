/* The real program, from fork until its window has a title, which it gets after its first frame.
 * X's events say when, since polling for it would slow the program down. */
#include "bench/starting.h"

#ifdef HAVE_X11
#include <X11/Xatom.h>
#include <X11/Xlib.h>
#include <X11/Xutil.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

enum { PATIENCE_MILLISECONDS = 10000 };

/* A window may be gone by the time that it is asked about. */
static int ignore_error(Display *display, XErrorEvent *error) {
    (void)display;
    (void)error;
    return 0;
}

static bool shows_first_step(Display *display, Window window) {
    XTextProperty name = {.value = NULL};
    bool shows = XGetWMName(display, window, &name) && name.value &&
                 strstr((const char *)name.value, "step 0 of");
    if (name.value)
        XFree(name.value);
    return shows;
}

static bool wait_for_title(Display *display) {
    struct pollfd connection = {.fd = ConnectionNumber(display), .events = POLLIN};
    while (XPending(display) > 0 || poll(&connection, 1, PATIENCE_MILLISECONDS) > 0) {
        XEvent event;
        XNextEvent(display, &event);
        if (event.type == CreateNotify)
            XSelectInput(display, event.xcreatewindow.window, PropertyChangeMask);
        if (event.type == PropertyNotify && event.xproperty.atom == XA_WM_NAME &&
            shows_first_step(display, event.xproperty.window))
            return true;
    }
    return false;
}

bool time_start(const char *program, double *milliseconds) {
    Display *display = XOpenDisplay(NULL);
    if (!display)
        return false;
    XSetErrorHandler(ignore_error);
    XSelectInput(display, DefaultRootWindow(display), SubstructureNotifyMask);
    XSync(display, False);
    double start = platform_seconds();
    pid_t child = fork();
    if (child == 0)
        _exit(execl(program, "fftstep", "--size", "1920x1080", NULL));
    bool shown = child > 0 && wait_for_title(display);
    *milliseconds = 1000 * (platform_seconds() - start);
    if (child > 0) {
        kill(child, SIGTERM);
        waitpid(child, NULL, 0);
    }
    XCloseDisplay(display);
    return shown;
}
#else
bool time_start(const char *program, double *milliseconds) {
    (void)program;
    *milliseconds = 0;
    return false;
}
#endif
