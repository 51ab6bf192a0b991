/* Fetching the clipboard's text, whole or in pieces. */
#include "window/x11_clipboard.h"

#ifdef HAVE_X11_CLIPBOARD
#include "base/file.h"
#include "base/platform.h"

#include <X11/Xlib.h>

#define PATIENCE_SECONDS 5.0        /* for each answer */
#define MOST_BYTES (256 * MEBIBYTE) /* as for a text file */

/* It has a connection of its own, so that SDL takes none of its events. */
typedef struct {
    Display *display;
    Window window;
    Atom property; /* where the owner puts the text */
    Text *text;
    Error *error;
} Transfer;

static bool await_event(const Transfer *transfer, int type, XEvent *event) {
    double deadline = platform_seconds() + PATIENCE_SECONDS;
    while (!XCheckTypedWindowEvent(transfer->display, transfer->window, type, event)) {
        if (platform_seconds() > deadline)
            return FAIL_SYSTEM(transfer->error,
                               "The program that holds the clipboard does not answer. Copy again, "
                               "or open the values as a file (Ctrl+O).");
        SDL_PumpEvents(); /* the owner may be this very program */
        SDL_Delay(1);
    }
    return true;
}

/* Reading deletes the property, which tells the owner to send the next piece. */
static bool take_piece(const Transfer *transfer, Atom *type) {
    int format = 0;
    unsigned long count = 0;
    unsigned long left = 0;
    unsigned char *bytes = NULL;
    if (XGetWindowProperty(transfer->display, transfer->window, transfer->property, 0,
                           MOST_BYTES / 4, True, AnyPropertyType, type, &format, &count, &left,
                           &bytes) != Success)
        return FAIL_MEMORY(transfer->error);
    bool fits = left == 0 && count <= MOST_BYTES - transfer->text->length;
    if (fits && format == 8)
        text_add_bytes(transfer->text, (const char *)bytes, count);
    if (bytes)
        XFree(bytes);
    if (!fits)
        return FAIL(transfer->error,
                    "The clipboard is over the limit of %zu MiB. Copy only the part that you need.",
                    MOST_BYTES / MEBIBYTE);
    return !transfer->text->failed || FAIL_MEMORY(transfer->error);
}

/* An empty piece is the last. A missing one only means that the event was about a deletion, or
 * about a piece that is already taken. */
static bool take_pieces(const Transfer *transfer) {
    for (;;) {
        XEvent event;
        Atom type = None;
        size_t before = transfer->text->length;
        if (!await_event(transfer, PropertyNotify, &event) || !take_piece(transfer, &type))
            return false;
        if (type != None && transfer->text->length == before)
            return true;
    }
}

static bool fetch(const Transfer *transfer) {
    Display *display = transfer->display;
    XSelectInput(display, transfer->window, PropertyChangeMask);
    XConvertSelection(display, XInternAtom(display, "CLIPBOARD", False),
                      XInternAtom(display, "UTF8_STRING", False), transfer->property,
                      transfer->window, CurrentTime);
    XEvent event;
    if (!await_event(transfer, SelectionNotify, &event))
        return false;
    if (event.xselection.property == None)
        return true;
    Atom type = None;
    if (!take_piece(transfer, &type))
        return false;
    if (type == XInternAtom(display, "INCR", False))
        return take_pieces(transfer);
    return true;
}

bool x11_paste(Text *text, Error *error) {
    Display *display = XOpenDisplay(NULL);
    if (!display)
        return FAIL_SYSTEM(error, "The X server refused a connection for the clipboard. Open the "
                                  "values as a file (Ctrl+O).");
    Transfer transfer = {
        .display = display,
        .window = XCreateSimpleWindow(display, DefaultRootWindow(display), 0, 0, 1, 1, 0, 0, 0),
        .property = XInternAtom(display, "FFTSTEP_PASTE", False),
        .text = text,
        .error = error};
    bool ok = fetch(&transfer);
    XCloseDisplay(display);
    return ok;
}
#endif
