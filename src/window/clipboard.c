#include "window/clipboard.h"

#include "window/x11_clipboard.h"

static bool driver_is(const char *name) {
    const char *driver = SDL_GetCurrentVideoDriver();
    return driver && SDL_strcmp(driver, name) == 0;
}

void clipboard_start(SDL_Window *window) {
#ifdef HAVE_X11_CLIPBOARD
    if (driver_is("x11"))
        x11_copy_start(window);
#else
    (void)window;
#endif
}

void clipboard_stop(void) {
#ifdef HAVE_X11_CLIPBOARD
    x11_copy_stop();
#endif
}

bool clipboard_copy(const char *text) {
#ifdef HAVE_X11_CLIPBOARD
    if (driver_is("x11") && x11_copy_is_needed(text))
        return x11_copy(text);
#endif
    return SDL_SetClipboardText(text) == 0;
}

bool clipboard_paste(Text *text, Error *error) {
#ifdef HAVE_X11_CLIPBOARD
    if (driver_is("x11"))
        return x11_paste(text, error);
#endif
    SDL_ClearError();
    char *pasted = SDL_GetClipboardText();
    /* On Wayland SDL gives up at a short pause, and returns the part that it has. Only its error
     * tells that from the whole. */
    bool cut = driver_is("wayland") && *SDL_GetError() && SDL_HasClipboardText();
    if (pasted && !cut)
        text_add(text, pasted);
    SDL_free(pasted);
    if (cut)
        return FAIL_SYSTEM(error, "The clipboard's text did not all arrive. Paste again, or open "
                                  "the values as a file (Ctrl+O).");
    return !text->failed || FAIL_MEMORY(error);
}
