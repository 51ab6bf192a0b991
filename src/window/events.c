#include "window/events.h"

#include "app/editing.h"
#include "app/input.h"

static const struct {
    SDL_Keycode code;
    const char *name;
} named_keys[] = {
    {SDLK_RIGHT, "Right"},    {SDLK_LEFT, "Left"},
    {SDLK_UP, "Up"},          {SDLK_DOWN, "Down"},
    {SDLK_PAGEUP, "PageUp"},  {SDLK_PAGEDOWN, "PageDown"},
    {SDLK_HOME, "Home"},      {SDLK_END, "End"},
    {SDLK_ESCAPE, "Esc"},     {SDLK_RETURN, "Enter"},
    {SDLK_KP_ENTER, "Enter"}, {SDLK_TAB, "Tab"},
    {SDLK_DELETE, "Delete"},  {SDLK_BACKSPACE, "Backspace"},
};

/* AltGr reaches some systems as Ctrl+Alt, and it types characters. */
static bool is_control(unsigned held) {
    return (held & (KMOD_CTRL | KMOD_GUI)) && !(held & (KMOD_ALT | KMOD_MODE));
}

/* Keys that type something arrive as text, whatever the layout; this names the others. */
static Label key_name(SDL_Keysym key) {
    bool control = is_control(key.mod);
    Label name = label("%s%s", control ? "Ctrl+" : "", key.mod & KMOD_SHIFT ? "Shift+" : "");
    for (size_t i = 0; i < COUNT_OF(named_keys); i++)
        if (named_keys[i].code == key.sym)
            return label("%s%s", name.text, named_keys[i].name);
    if (key.sym >= SDLK_F1 && key.sym <= SDLK_F12)
        return label("%sF%d", name.text, key.sym - SDLK_F1 + 1);
    if (control && key.sym > ' ' && key.sym <= '~')
        return label("%s%c", SDL_isalpha(key.sym) ? name.text : "Ctrl+", SDL_toupper(key.sym));
    /* A layout with no Latin letters: go by where the key is. */
    if (control && key.scancode >= SDL_SCANCODE_A && key.scancode <= SDL_SCANCODE_Z)
        return label("%s%c", name.text, 'A' + (int)key.scancode - SDL_SCANCODE_A);
    return (Label){""};
}

static void handle_wheel(const SDL_MouseWheelEvent *wheel, Screen *screen) {
    Point turn = {wheel->preciseX, -wheel->preciseY};
    if (SDL_GetModState() & KMOD_SHIFT)
        turn = (Point){turn.y, turn.x};
    screen_wheel(screen, turn, is_control(SDL_GetModState()));
}

static void handle_button(const SDL_MouseButtonEvent *button, Display *display, Screen *screen) {
    screen_move(screen, display_pixel_at(display, button->x, button->y));
    if (button->button != SDL_BUTTON_LEFT)
        return;
    if (button->state == SDL_PRESSED)
        screen_press(screen);
    else
        screen_release(screen);
}

static void handle_window(const SDL_WindowEvent *window, Display *display, Screen *screen) {
    if (window->event == SDL_WINDOWEVENT_LEAVE)
        screen_leave(screen);
    if (window->event == SDL_WINDOWEVENT_EXPOSED || window->event == SDL_WINDOWEVENT_SIZE_CHANGED) {
        display_invalidate(display, false);
        screen->app->changed = true;
    }
}

/* A drag may mean a whole transform for each position, so only the latest is worth it. */
static bool motion_is_next(void) {
    SDL_Event next;
    return SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_FIRSTEVENT, SDL_LASTEVENT) == 1 &&
           next.type == SDL_MOUSEMOTION;
}

/* On a Greek or Cyrillic layout no key types an E, so a shortcut goes by where its key is. */
static void handle_key(SDL_Keysym key, App *app) {
    SDL_Event next;
    bool types = SDL_PeepEvents(&next, 1, SDL_PEEKEVENT, SDL_FIRSTEVENT, SDL_LASTEVENT) == 1 &&
                 next.type == SDL_TEXTINPUT;
    /* On a Greek or Cyrillic layout no key types an E, so a shortcut goes by where its key is. */
    bool foreign = types && (unsigned char)next.text.text[0] > 0x7F && !is_control(key.mod) &&
                   key.scancode >= SDL_SCANCODE_A && key.scancode <= SDL_SCANCODE_Z &&
                   !app_takes_typing(app);
    /* X11 sends an "=" after Ctrl+=, which would zoom as well. */
    if (foreign || (types && is_control(key.mod)))
        SDL_PeepEvents(&next, 1, SDL_GETEVENT, SDL_TEXTINPUT, SDL_TEXTINPUT);
    app_key(app,
            (foreign ? label("%c", 'A' + (int)key.scancode - SDL_SCANCODE_A) : key_name(key)).text);
}

static int drop_escape(void *found, SDL_Event *event) {
    bool escape = event->type == SDL_KEYDOWN && event->key.keysym.sym == SDLK_ESCAPE;
    *(bool *)found |= escape || event->type == SDL_QUIT;
    return !escape;
}

bool cancel_is_waiting(void) {
    bool found = false;
    SDL_PumpEvents();
    SDL_FilterEvents(drop_escape, &found);
    return found;
}

void handle_event(const SDL_Event *event, Display *display, Screen *screen) {
    App *app = screen->app;
    switch (event->type) {
    case SDL_QUIT:
        app->quit = true;
        break;
    case SDL_KEYDOWN:
        handle_key(event->key.keysym, app);
        break;
    case SDL_TEXTINPUT:
        app_type(app, event->text.text);
        break;
    case SDL_MOUSEMOTION:
        if (!motion_is_next())
            screen_move(screen, display_pixel_at(display, event->motion.x, event->motion.y));
        break;
    case SDL_DROPFILE:
    case SDL_DROPTEXT:
        app_try_load(app, event->drop.file, event->type == SDL_DROPFILE);
        SDL_free(event->drop.file);
        app->changed = true;
        break;
    case SDL_MOUSEBUTTONDOWN:
    case SDL_MOUSEBUTTONUP:
        handle_button(&event->button, display, screen);
        break;
    case SDL_MOUSEWHEEL:
        handle_wheel(&event->wheel, screen);
        break;
    case SDL_WINDOWEVENT:
        handle_window(&event->window, display, screen);
        break;
    case SDL_RENDER_TARGETS_RESET:
    case SDL_RENDER_DEVICE_RESET:
        display_invalidate(display, true);
        app->changed = true;
        break;
    default:
        break;
    }
}
